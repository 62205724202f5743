//! Random properties, whose paths share parents and collide.

use std::ops::RangeInclusive;

use arbitrary::{Result, Unstructured};
use formproof_core::generate::{
    Profile, Syntax,
    draw::{self, one_in, pick, sometimes},
    text,
};
use formproof_reference::{Value, json::Json};

use super::DistinctTexts;
use crate::{
    features::{FILES, TYPED_VALUES},
    hal_forms::{
        features::{ABSENT_VALUES, DOTTED_PATHS, OPTIONS},
        model::field::{Attribute, Field, OptionSource, PATTERNS, TYPES, has_line_break},
        operations::Encoding,
    },
};

pub(super) struct Fields<'a> {
    profile: &'a Profile,
    encoding: Encoding,
    is_basic: bool,
    texts: DistinctTexts,
    drawn: Vec<Field>,
}

impl<'a> Fields<'a> {
    pub(super) fn new(profile: &'a Profile, encoding: Encoding, is_basic: bool) -> Self {
        Self {
            profile,
            encoding,
            is_basic,
            texts: DistinctTexts::default(),
            drawn: Vec::new(),
        }
    }

    pub(super) fn list(
        mut self,
        u: &mut Unstructured<'_>,
        count: RangeInclusive<usize>,
    ) -> Result<Vec<Field>> {
        draw::list(u, count, |u| self.add(u))?;
        Ok(self.drawn)
    }

    /// Whether `feature`, which only JSON needs, is at hand.
    fn has_for_json(&self, feature: &str) -> bool {
        self.encoding != Encoding::Json || self.profile.has(feature)
    }

    fn add(&mut self, u: &mut Unstructured<'_>) -> Result<()> {
        let name = self.name(u)?;
        let is_namesake = self.drawn.iter().any(|field| field.name == name);
        let mut field = match self.is_basic {
            _ if is_namesake && (self.is_basic || !one_in(u, 3)?) => return Ok(()),
            _ if is_namesake => Field {
                preset: Some(Json::String(self.text(u)?)),
                ..Field::new(name, None)
            },
            true => self.basic(u, name)?,
            false => self.any(u, name)?,
        };
        let is_absent = match &field.given {
            Some(given) => *given == Value::Null,
            None => field.presets().all(|it| *it == Json::Null),
        };
        if is_absent && !self.has_for_json(ABSENT_VALUES) {
            field.given = Some(Value::Text(self.text(u)?));
        }
        let clashes = |other: &Field| {
            let is_below =
                |a: &str, b: &str| a.strip_prefix(b).is_some_and(|it| it.starts_with('.'));
            let (a, b) = (&field.name, &other.name);
            field.has_value() && other.has_value() && (is_below(a, b) || is_below(b, a))
        };
        let is_refused = self.encoding == Encoding::Json && self.drawn.iter().any(clashes);
        if !is_refused || !self.is_basic && one_in(u, 2)? {
            self.drawn.push(field);
        }
        Ok(())
    }

    fn basic(&mut self, u: &mut Unstructured<'_>, name: String) -> Result<Field> {
        let mut field = Field::new(name, None);
        let has_options = self.profile.has(OPTIONS);
        if self.encoding == Encoding::UriList && has_options && one_in(u, 2)? {
            let mut urls = draw::list(u, 1..=4, |u| self.text(u))?;
            urls.sort();
            urls.dedup();
            field.given = Some(Value::List(urls.into_iter().map(Value::Text).collect()));
            field.options = Some(OptionSource::Link);
        } else if !one_in(u, 6)? {
            field.given = Some(Value::Text(self.text(u)?));
            if self.encoding != Encoding::UriList {
                field.kind = sometimes(u, 8, |u| pick(u, &["text", "textarea"]))?;
            }
        } else if self.encoding == Encoding::Json {
            field.attributes = Syntax::draw(u)?.only(|attribute| attribute == Attribute::Display);
            field.kind = sometimes(u, 4, |u| pick(u, &["number", "text"]))?;
            if has_options {
                field.options = sometimes(u, 6, |u| pick(u, OptionSource::ALL))?;
            }
        }
        Ok(field)
    }

    fn any(&mut self, u: &mut Unstructured<'_>, name: String) -> Result<Field> {
        let mut field = Field::new(name, None);
        let is_list = self.encoding == Encoding::UriList;
        match u.int_in_range(0..=15)? {
            8..=11 if self.profile.has(OPTIONS) => self.select(u, &mut field)?,
            12 | 13 if !is_list || one_in(u, 16)? => self.typed(u, &mut field)?,
            14 if !is_list => {
                let (regex, _, samples) = pick(u, PATTERNS)?;
                field.regex = Some(regex);
                self.fill(u, &mut field, samples)?;
            }
            _ => {
                field.preset = sometimes(u, 3, |u| self.preset(u))?;
                field.given = match u.int_in_range(0..=31)? {
                    0..=15 if field.preset.is_some() => None,
                    27..=29 => None,
                    30 if one_in(u, 2)? => Some(Value::Null),
                    31 => Some(self.values(u)?),
                    _ => Some(self.single(u)?),
                };
            }
        }
        let (has_options, is_given) = (field.options.is_some(), field.given.is_some());
        let keeps_read_only = !is_given || one_in(u, 6)?;
        field.attributes = Syntax::draw(u)?.only(|attribute: Attribute| match attribute {
            Attribute::ReadOnly => keeps_read_only,
            _ => has_options || !attribute.needs_options(),
        });
        Ok(field)
    }

    fn select(&mut self, u: &mut Unstructured<'_>, field: &mut Field) -> Result<()> {
        field.options = Some(pick(u, OptionSource::ALL)?);
        if one_in(u, 2)? {
            field.selected = draw::list(u, 1..=3, |u| self.scalar(u))?;
        }
        field.preset = sometimes(u, 12, |u| self.text(u).map(Json::String))?;
        field.given = match u.int_in_range(0..=15)? {
            0..=6 if !field.selected.is_empty() => None,
            13 => None,
            14 => Some(Value::Text(String::new())),
            15 => Some(Value::Text(self.text(u)?)),
            _ => Some(self.values(u)?),
        };
        if field.items().iter().any(|it| matches!(it, Value::File(_))) {
            (field.options, field.selected) = (None, Vec::new());
        }
        Ok(())
    }

    fn typed(&mut self, u: &mut Unstructured<'_>, field: &mut Field) -> Result<()> {
        let (kind, samples) = match one_in(u, 4)? {
            true => TYPES[1],
            false => pick(u, TYPES)?,
        };
        field.kind = Some(kind);
        if kind == "checkbox" && self.profile.has(TYPED_VALUES) {
            field.given = Some(Value::Bool(u.arbitrary()?));
            return Ok(());
        }
        self.fill(u, field, samples)
    }

    /// Gives a field a value of the template's, the user's or both, from `samples` if there are any.
    fn fill(
        &mut self,
        u: &mut Unstructured<'_>,
        field: &mut Field,
        samples: &[&str],
    ) -> Result<()> {
        let mut text = |u: &mut Unstructured<'_>| match samples {
            [] => self.text(u),
            _ => pick(u, samples).map(String::from),
        };
        field.preset = sometimes(u, 2, &mut text)?.map(Json::String);
        if field.preset.is_none() || one_in(u, 4)? {
            field.given = Some(Value::Text(text(u)?));
        }
        Ok(())
    }

    fn name(&self, u: &mut Unstructured<'_>) -> Result<String> {
        #[rustfmt::skip]
        const ODD_STEPS: &[&str] = &[
            "_links", "_embedded", "a[0]", "a[]", "a[b]", "007", "4294967295", "a\\", "c~1d", "$",
            "*", "a。b", "c%2Ed", "a=b&c d", "a\"; filename=\"b",
        ];
        let step = |u: &mut Unstructured<'_>| match one_in(u, 20)? {
            true => pick(u, ODD_STEPS).map(String::from),
            false => text::name(u),
        };
        let most = if self.encoding == Encoding::Json {
            4
        } else {
            2
        };
        let name = match self.drawn.last().map(|field| field.name.as_str()) {
            Some(last) if one_in(u, 3)? => {
                let (parent, leaf) = last.rsplit_once('.').unwrap_or((last, last));
                match u.int_in_range(0..=7)? {
                    0..=2 => format!("{parent}.{}", step(u)?),
                    3 => text::kin(u, last)?,
                    4 => format!("{last}{}", pick(u, &["b", "b.c", " ", "0"])?),
                    5 => format!("{}.{last}", step(u)?),
                    6 => leaf.into(),
                    _ => last.into(),
                }
            }
            _ => draw::list(u, 1..=most, step)?.join("."),
        };
        let name = match u.int_in_range(0..=59)? {
            57 => format!(".{name}"),
            58 => format!("{name}."),
            59 => format!("{name}..a"),
            _ => name,
        };
        let has_gap = name.split('.').any(str::is_empty);
        Ok(match name.is_empty() {
            true => "a".into(),
            false if self.is_basic && has_gap || !self.has_for_json(DOTTED_PATHS) => {
                name.replace('.', "_")
            }
            false => name,
        })
    }

    /// A value that a document holds.
    fn scalar(&mut self, u: &mut Unstructured<'_>) -> Result<Json> {
        #[rustfmt::skip]
        const NUMBERS: &[&str] = &[
            "0", "7", "-1.5", "9007199254740993", "0.12345678901234567890123", "false", "true",
        ];
        match self.encoding != Encoding::UriList && one_in(u, 7)? {
            true => Ok(Json::parse(pick(u, NUMBERS)?).expect("these are JSON")),
            false => self.text(u).map(Json::String),
        }
    }

    fn preset(&mut self, u: &mut Unstructured<'_>) -> Result<Json> {
        Ok(match u.int_in_range(0..=39)? {
            36 | 37 => Json::Array(draw::list(u, 1..=3, |u| self.scalar(u))?),
            38 => [("id", self.scalar(u)?)].into_iter().collect(),
            39 => Json::Null,
            _ => self.scalar(u)?,
        })
    }

    fn values(&mut self, u: &mut Unstructured<'_>) -> Result<Value> {
        let any_kind = one_in(u, 4)?;
        let least = usize::from(!one_in(u, 5)?);
        let items = draw::list(u, least..=4, |u| match any_kind {
            true if one_in(u, 30)? => Ok(Value::Null),
            true => self.single(u),
            false => self.text(u).map(Value::Text),
        });
        items.map(Value::List)
    }

    fn single(&mut self, u: &mut Unstructured<'_>) -> Result<Value> {
        let typed = self.profile.has(TYPED_VALUES) && self.encoding != Encoding::UriList;
        let files = self.profile.has(FILES);
        Ok(match u.int_in_range(0..=11)? {
            5 if typed => Value::Bool(u.arbitrary()?),
            6 if typed && one_in(u, 4)? => {
                let fraction = formproof_reference::json::Number::new("51.123456789");
                Value::Number(fraction.expect("it is a number"))
            }
            6 | 7 if typed => Value::Number(text::number(u)?),
            8..=11 if files && (self.encoding == Encoding::Multipart || one_in(u, 30)?) => {
                let mut file = text::file(u)?;
                if one_in(u, 6)? {
                    file.media_type = pick(u, &["", "text/csv; header=present"])?.into();
                }
                Value::File(file)
            }
            _ => Value::Text(self.text(u)?),
        })
    }

    fn text(&mut self, u: &mut Unstructured<'_>) -> Result<String> {
        #[rustfmt::skip]
        const TAILS: &[&str] = &[
            "", "", "/", "/1", "%20a", "%2F", ",b", ";v=1", "?q=a+b&r=", "#top", "(1)", "=", "A",
        ];
        const BOUNDARIES: &str = "a\r\n--AaB03x\r\n--boundary\r\n--BOUNDARY\r\n--foo\r\n--xyzzy\r\n\
            --X\r\n------WebKitFormBoundary\r\n--formproof-0000000000--\r\nz";
        match self.encoding {
            Encoding::UriList if self.is_basic || !one_in(u, 16)? => {}
            Encoding::Multipart if one_in(u, 24)? => return Ok(BOUNDARIES.into()),
            _ if self.is_basic => {
                return (self.texts).such_that(u, |it| !it.is_empty() && !has_line_break(it));
            }
            _ => return self.texts.next(u),
        }
        let tail = match !self.is_basic && one_in(u, 12)? {
            true => text::awkward(u)?,
            false => pick(u, TAILS)?.into(),
        };
        let stem = match one_in(u, 8)? {
            true => pick(u, &["urn:isbn:", "http://other.example:8080/"])?,
            false => "https://api.example/",
        };
        let url = format!("{stem}{}{tail}", text::word(u)?);
        self.texts.distinct(u, url)
    }
}
