//! Random data in the notations that a parser declares. Most forms allow one oddity or none, so
//! that a common fault does not hide a rare one.

use arbitrary::{Result, Unstructured};
use formproof_core::generate::{
    Profile, Syntax,
    draw::{list, one_in, pick},
    large::numbered,
    text,
};
use formproof_reference::web_forms::Notation::{
    self, Append, Brackets, Dots, Indices, Repeat, Rows,
};

use super::{
    features::{BLANK_VALUES, FILES, NESTED_FILES, NOTATIONS},
    model::{
        AMBIGUOUS_STEM, COUNT, Data, Form, Leaf, Members, Upload,
        wire::{self, BOUNDARY, Cuts, WireVariant},
    },
    operations::Channel,
};

/// Levels of containers in an ordinary form.
const LEVELS: usize = 3;

pub(super) fn form(u: &mut Unstructured<'_>, profile: &Profile, channel: Channel) -> Result<Form> {
    let mut notations = Vec::new();
    for (notation, _, feature) in NOTATIONS {
        if profile.has(feature) && !(profile.reads_any_notation() && one_in(u, 2)?) {
            notations.push(notation);
        }
    }
    let mut form = Form {
        channel,
        notations,
        members: Vec::new(),
        ambiguous_names: Vec::new(),
        is_generated: true,
        syntax: Syntax::draw(u)?.only(|variant| suits(variant, channel)),
        cuts: cuts(u, channel)?,
    };
    let takes_files =
        matches!(channel, Channel::Multipart | Channel::Entries) && profile.has(FILES);
    let mut generator = Generator {
        form: &form,
        profile,
        odd_keys: one_in(u, 3)?,
        odd_texts: one_in(u, 3)?,
        files: takes_files && one_in(u, 3)?,
        made: 0,
    };
    let members = match one_in(u, 40)? {
        true => generator.sizeable(u)?,
        false => generator.members(u, LEVELS, true)?,
    };
    form.members = members;
    if channel != Channel::RoundTrip && one_in(u, 6)? {
        form.ambiguous_names = ambiguous_names(u, &form)?;
    }
    Ok(form)
}

fn suits(variant: WireVariant, channel: Channel) -> bool {
    use WireVariant::*;
    match variant {
        Interleaved => channel != Channel::RoundTrip,
        Textareas | Checkboxes | Selects => channel == Channel::Page,
        BareBrackets | EscapedSpaces | LowerCaseEscapes => channel == Channel::Urlencoded,
        BareNames | TypedText | LowerCaseHeaders | NoFinalLineBreak => {
            channel == Channel::Multipart
        }
    }
}

fn cuts(u: &mut Unstructured<'_>, channel: Channel) -> Result<Cuts> {
    Ok(match u.int_in_range(0..=7)? {
        _ if channel != Channel::Multipart => Cuts::Rare,
        0..=3 => Cuts::Rare,
        4 => Cuts::Every(pick(u, &[1, 2, 3, 5, 16, 23, 64])?),
        5 => Cuts::Around(u.int_in_range(-4..=BOUNDARY.len() as isize + 6)?),
        _ => Cuts::Around(u.int_in_range(0..=4)?),
    })
}

/// Names under rule 4, in the syntax that the parser gives a meaning to.
fn ambiguous_names(u: &mut Unstructured<'_>, form: &Form) -> Result<Vec<String>> {
    #[rustfmt::skip]
    const BRACKETED: &[&str] = &[
        "#", "#", "#[k]", "#[k]", "#[]", "#[0]", "#[3]", "#[25]", "#[-1]", "#[01]", "#[k][j]", "#[k][]",
        "#[0][k]", "#[][k]", "#[][]", "#[", "#]", "#[k", "#[k]x", "[#]", "#[[k]]",
    ];
    const DOTTED: &[&str] = &["#", "#.k", "#.k", "#.k.j", "#.0", "#.", ".#", "#..k"];
    // A path through `__proto__` is left to the cases: it can spoil every later answer.
    let mut shapes = vec!["__proto__"];
    shapes.extend(BRACKETED.iter().filter(|_| form.has_brackets()));
    shapes.extend(DOTTED.iter().filter(|_| form.declares(Dots)));
    list(u, 1..=shapes.len().min(3), |u| {
        Ok(pick(u, &shapes)?.replace('#', AMBIGUOUS_STEM))
    })
}

struct Generator<'a> {
    form: &'a Form,
    profile: &'a Profile,
    odd_keys: bool,
    odd_texts: bool,
    files: bool,
    /// How many plain values there are so far. No two are alike.
    made: usize,
}

impl Generator<'_> {
    fn keys(&self, u: &mut Unstructured<'_>, top: bool) -> Result<Vec<String>> {
        let mut keys = list(u, 1..=if top { 4 } else { 3 }, |u| {
            let key = match self.odd_keys && one_in(u, 2)? {
                true => self.on_the_wire(&text::odd_name(u)?),
                false => pick(u, &["a", "b", "c", "ab", "A"])?.into(),
            };
            Ok(if self.form.allows_key(&key, top) {
                key
            } else {
                "k".into()
            })
        })?;
        let mut seen = foldhash::HashSet::default();
        keys.retain(|key| seen.insert(key.clone()));
        Ok(keys)
    }

    fn on_the_wire(&self, text: &str) -> String {
        match self.form.channel {
            Channel::Entries | Channel::RoundTrip => text.into(),
            _ => wire::with_crlf(text),
        }
    }

    fn members(&mut self, u: &mut Unstructured<'_>, levels: usize, top: bool) -> Result<Members> {
        let keys = self.keys(u, top)?.into_iter();
        keys.map(|key| Ok((key, self.data(u, levels, top, true)?)))
            .collect()
    }

    /// The notations at hand. Rule 3 lets a name be repeated for any parser that reads fields.
    fn notations(&self, may_repeat: bool) -> Vec<Notation> {
        let mut notations = self.form.notations.clone();
        notations.extend(
            (self.form.channel != Channel::RoundTrip && !self.form.declares(Repeat))
                .then_some(Repeat),
        );
        notations.retain(|notation| may_repeat || *notation != Repeat);
        notations
    }

    fn data(
        &mut self,
        u: &mut Unstructured<'_>,
        levels: usize,
        top: bool,
        may_repeat: bool,
    ) -> Result<Data> {
        let notations = self.notations(may_repeat);
        let is_leaf = levels == 0 || notations.is_empty() || !one_in(u, if top { 2 } else { 3 })?;
        let notation = if is_leaf {
            None
        } else {
            Some(pick(u, &notations)?)
        };
        let is_flat = top && matches!(notation, None | Some(Repeat));
        let of_files = self.files && (is_flat || self.profile.has(NESTED_FILES)) && one_in(u, 2)?;
        let Some(notation) = notation else {
            return self.leaf(u, of_files);
        };
        Ok(match notation {
            Brackets | Dots => Data::Object(notation, self.members(u, levels - 1, false)?),
            Rows => self.rows(u, levels)?,
            Indices if levels > 1 && one_in(u, 2)? => {
                let mut inner = Generator {
                    files: false,
                    ..*self
                };
                let items = list(u, 1..=3, |u| inner.data(u, levels - 1, true, false))?;
                self.made = inner.made;
                Data::List(Indices, items)
            }
            _ => {
                let least = if notation == Repeat { 2 } else { 1 };
                Data::List(notation, list(u, least..=4, |u| self.leaf(u, of_files))?)
            }
        })
    }

    /// Rows of the same keys. A cell may be an object, and after the first an appended list.
    fn rows(&mut self, u: &mut Unstructured<'_>, levels: usize) -> Result<Data> {
        let mut columns = Vec::new();
        for (at, key) in self.keys(u, false)?.into_iter().enumerate() {
            let notation = pick(u, &[None, None, Some(Brackets), Some(Append)])?;
            let fits =
                |it: &Notation| levels > 2 && self.form.declares(*it) && (at > 0 || *it != Append);
            columns.push((key, notation.filter(fits)));
        }
        let rows = list(u, 1..=3, |u| {
            let mut cells = Vec::new();
            for (key, notation) in &columns {
                let cell = match notation {
                    None => self.leaf(u, false)?,
                    Some(Append) => Data::List(Append, list(u, 1..=2, |u| self.leaf(u, false))?),
                    Some(_) => Data::Object(Brackets, vec![("k".into(), self.leaf(u, false)?)]),
                };
                cells.push((key.clone(), cell));
            }
            Ok(Data::Object(Brackets, cells))
        })?;
        Ok(Data::List(Rows, rows))
    }

    fn leaf(&mut self, u: &mut Unstructured<'_>, is_file: bool) -> Result<Data> {
        if is_file {
            return Ok(Data::Leaf(Leaf::File(file(u)?)));
        }
        let text = match u.int_in_range(0..=7)? {
            0..=2 => None,
            6 if self.form.channel == Channel::Multipart && self.odd_texts => Some(edgy(u)?),
            7 if self.profile.has(BLANK_VALUES) => Some(String::new()),
            _ if self.odd_texts => Some(text::text(u)?),
            _ => None,
        };
        let is_fair = |text: &String| {
            self.form.allows_text(text) && (!text.is_empty() || self.profile.has(BLANK_VALUES))
        };
        let text = text.map(|text| self.on_the_wire(&text)).filter(is_fair);
        self.made += 1;
        Ok(Data::text(
            text.unwrap_or_else(|| format!("v{}", self.made)),
        ))
    }

    /// Data that is just past a cap that parsers often have, and otherwise plain.
    fn sizeable(&mut self, u: &mut Unstructured<'_>) -> Result<Members> {
        let count = COUNT.draw(u, self.profile)?;
        let texts = || numbered("v", count).map(Data::text);
        let notations = self.notations(true);
        let notation = if notations.is_empty() {
            None
        } else {
            Some(pick(u, &notations)?)
        };
        let data = match (u.int_in_range(0..=7)?, notation) {
            (0, _) | (_, None) => return Ok(numbered("f", count).zip(texts()).collect()),
            (1, _) => Data::text("0123456789".repeat(pick(u, &[26, 103, 820, 7_000])?)),
            (2, _) => {
                return Ok(vec![(
                    "n".repeat(pick(u, &[101, 200, 257, 1_025])?),
                    Data::text("x"),
                )]);
            }
            (3, _) if self.files => {
                let mut file = file(u)?;
                let filler =
                    vec![b'x'; (64 << 10) - u.int_in_range(0..=255)? + pick(u, &[0, 5_000])?];
                file.content = [edgy(u)?.into_bytes(), filler, edgy(u)?.into_bytes()].concat();
                Data::Leaf(Leaf::File(file))
            }
            (4, Some(notation @ (Brackets | Dots | Indices))) => {
                (0..pick(u, &[5, 6, 11, 33, 65, 300])?).fold(Data::text("x"), |inner, _| {
                    match notation {
                        Indices => Data::List(Indices, vec![inner]),
                        _ => Data::Object(notation, vec![("k".into(), inner)]),
                    }
                })
            }
            (_, Some(notation @ (Brackets | Dots))) => {
                Data::Object(notation, numbered("k", count).zip(texts()).collect())
            }
            (_, Some(Rows)) => {
                let row = |text| Data::Object(Brackets, vec![("k".into(), text)]);
                Data::List(Rows, texts().map(row).collect())
            }
            (_, Some(notation)) => Data::List(notation, texts().collect()),
        };
        let mut members = vec![("a".into(), data)];
        members.extend(one_in(u, 2)?.then(|| ("b".into(), Data::text("end"))));
        Ok(members)
    }
}

/// Line breaks, hyphens and near misses of the delimiter, in any order.
fn edgy(u: &mut Unstructured<'_>) -> Result<String> {
    let near_miss = format!(
        "\r\n--{}",
        &BOUNDARY[..u.int_in_range(0..=BOUNDARY.len() - 1)?]
    );
    let pieces = ["x", "x", "\r\n", "\r\n", "\r", "\n", "--", &near_miss];
    Ok(list(u, 1..=4, |u| pick(u, &pieces))?.concat())
}

fn file(u: &mut Unstructured<'_>) -> Result<Upload> {
    let file = text::file(u)?;
    let content = match one_in(u, 3)? {
        true => edgy(u)?.into_bytes(),
        false => file.bytes().unwrap_or_default(),
    };
    Ok(Upload {
        name: file.name,
        media_type: file.media_type,
        content,
    })
}
