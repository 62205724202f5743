//! JSON values whose names, text and shapes strain the mappings.

use arbitrary::{Result, Unstructured};
use formproof_core::{
    generate::{
        draw::{self, one_in, pick},
        text,
    },
    model::Level,
};
use formproof_reference::{
    json::{Json, Number, Object},
    xforms_json::Mapping,
};

use crate::xforms_json::{
    level,
    model::{Format, Model},
};

/// Names that become one element, that look like an escape, or that mean something to a mapping, to
/// HTML or to other converters between JSON and XML.
#[rustfmt::skip]
const NAMES: &[&str] = &[
    "a b", "a_b", "a*b", "*", "_", "*a", "_a", "a_*", "**", "", "", "__", "a__b", "a___b", "__2A_",
    "_2A_", "*_41_", "a\n", "json", "root", "type", "name", "starts", "array", "nil", "item", "@a",
    "#text", "$", "xmlns", "xmlData", "xml:lang", "dc:title", "link", "Title", "userId", "&lt;",
    "-a", ".a", "0",
];

/// Characters on either side of the bounds of XML's names.
#[rustfmt::skip]
const NAME_CHARACTERS: &[char] = &[
    'a', 'a', 'b', 'Z', '1', '_', '_', '-', '.', ' ', '*', '"', '\'', '<', '>', '&', '\\', '/', '[',
    '^', '`', '{', '@', ':', '\t', '\n', '\r', '\0', '\u{2}', '\u{7F}', 'é', '名', '\u{B7}', '\u{301}',
    '\u{B5}', '×', '÷', '—', '\u{F0000}', '€', '😀',
];

/// Text on either side of the bounds of XML's characters, and text that is markup in some place.
#[rustfmt::skip]
const PIECES: &[&str] = &[
    "\u{1}", "\u{B}", "\u{E}", "\u{1F}", "\u{7F}", "\u{9F}", "\u{D7FF}", "\u{E000}", "\u{FFFE}",
    "\u{10000}", "\u{20000}", "©", "]]>", "]]\u{8}>", "</a>", "&lt;", "&nbsp;", "<![CDATA[", "<?a?>",
    "__2A_", "\\/", "\\b", "/* */", "//", ", ]", "\": 1.0", "$1", " ", "  ", "\r\n", "\r", "\t",
    "2010-11-17T16:41:00+01:00",
];

/// Numbers that need all of a double, or more.
#[rustfmt::skip]
const NUMBERS: &[&str] = &[
    "-0.1", "0.30000000000000004", "1290012060123", "123456.789012", "-9007199254740993",
    "3.14159265358979323846264338327", "25e-02", "-1.5e-10", "0.0000001", "1e-400",
];

/// Levels of containers in an ordinary value, below its root.
const LEVELS: usize = 3;

/// A value for `model`, with at most this many things in it that the page does not require.
pub(super) fn root(u: &mut Unstructured<'_>, model: &Model, rulings: usize) -> Result<Json> {
    let mut generator = Generator {
        model: Model::plain(Json::Null, model.mapping, model.from, model.to),
        rulings,
        made: 0,
    };
    let rarity = if model.mapping == Mapping::Revised {
        4
    } else {
        16
    };
    if one_in(u, rarity)? {
        let value = match one_in(u, 3)? {
            true => generator.scalar(u)?,
            false => generator.array(u, LEVELS)?,
        };
        let shape = if value.as_array().is_some() {
            Json::Array(vec!["x".into()])
        } else {
            "x".into()
        };
        if generator.admits(shape) {
            return Ok(value);
        }
    }
    match one_in(u, 48)? && generator.admits(Object::default().into()) {
        true => Ok(Object::default().into()),
        false => generator.object(u, LEVELS),
    }
}

struct Generator {
    /// The way and the mapping, against which each part is tried.
    model: Model,
    rulings: usize,
    /// How many plain values there are so far. No two are alike.
    made: usize,
}

impl Generator {
    /// Whether what is odd in `root` may come up. It uses up a ruling if it needs one.
    fn admits(&mut self, root: Json) -> bool {
        self.model.value = root;
        if self.model.from == Format::Xml && !self.model.is_carried() {
            return false;
        }
        let is_free = level::grade(&self.model).answer == Level::Must;
        let is_admitted = is_free || self.rulings > 0;
        self.rulings = self.rulings.saturating_sub(usize::from(!is_free));
        is_admitted
    }

    fn admitted(&mut self, value: Json) -> Json {
        match self.admits(Json::from_iter([("a", value.clone())])) {
            true => value,
            false => self.plain(),
        }
    }

    fn plain(&mut self) -> Json {
        self.made += 1;
        Json::String(format!("v{}", self.made))
    }

    fn value(&mut self, u: &mut Unstructured<'_>, levels: usize, is_item: bool) -> Result<Json> {
        let matrix = || Json::from_iter([("a", Json::Array(vec![Json::Array(vec!["x".into()])]))]);
        Ok(match u.int_in_range(0..=31)? {
            21 => self.admitted(Object::default().into()),
            22 if !is_item || self.admits(matrix()) => self.admitted(Json::Array(Vec::new())),
            23..=26 if levels > 0 => self.object(u, levels - 1)?,
            27..=31 if levels > 0 && (!is_item || self.admits(matrix())) => {
                self.array(u, levels - 1)?
            }
            _ => self.scalar(u)?,
        })
    }

    fn scalar(&mut self, u: &mut Unstructured<'_>) -> Result<Json> {
        let value = match u.int_in_range(0..=15)? {
            0..=3 => return Ok(self.plain()),
            4 | 5 => Json::Number(text::number(u)?),
            6 => Json::Number(text::spelled_number(u)?),
            7 => Number::new(pick(u, NUMBERS)?).map_or(Json::Null, Json::Number),
            8 | 9 => Json::Bool(u.arbitrary()?),
            10 => Json::Null,
            11 => {
                let pieces = draw::list(u, 1..=3, |u| pick(u, PIECES))?;
                Json::String(pieces.join(pick(u, &["", "x"])?))
            }
            12 => Json::String(text::awkward(u)?),
            _ => Json::String(text::text(u)?),
        };
        Ok(self.admitted(value))
    }

    fn array(&mut self, u: &mut Unstructured<'_>, levels: usize) -> Result<Json> {
        let mut items = draw::list(u, 1..=4, |u| self.value(u, levels, true))?;
        if one_in(u, 8)? {
            items.push(u.choose(&items)?.clone());
        }
        Ok(Json::Array(items))
    }

    fn object(&mut self, u: &mut Unstructured<'_>, levels: usize) -> Result<Json> {
        let mut members: Vec<(String, Json)> = Vec::new();
        let is_indexed = one_in(u, 32)? && self.admits(Json::from_iter([("0", "x".into())]));
        for position in 0..pick(u, &[1, 1, 2, 2, 3, 4])? {
            let name = match members.last() {
                _ if is_indexed => position.to_string(),
                last => self.name(u, last.map(|(name, _)| &**name))?,
            };
            members.push((name, self.value(u, levels, false)?));
        }
        Ok(members.into_iter().collect())
    }

    fn name(&mut self, u: &mut Unstructured<'_>, sibling: Option<&str>) -> Result<String> {
        let plain = pick(u, &["a", "b", "c", "d"])?.to_owned();
        let name = match (u.int_in_range(0..=15)?, sibling) {
            (7 | 8, _) => pick(u, NAMES)?.into(),
            (9 | 10, _) => String::from_iter(draw::list(u, 1..=4, |u| pick(u, NAME_CHARACTERS))?),
            (11, _) => text::odd_name(u)?,
            (12 | 13, Some(sibling)) => text::kin(u, sibling)?,
            // The main mapping gives both one element.
            (14 | 15, Some(sibling)) if sibling.contains(|c: char| !c.is_alphanumeric()) => {
                sibling.replace(|c: char| !c.is_alphanumeric(), pick(u, &["_", "*", " "])?)
            }
            _ => return Ok(plain),
        };
        let is_admitted = self.admits(Json::from_iter([(name.clone(), "x".into())]));
        Ok(if is_admitted { name } else { plain })
    }
}
