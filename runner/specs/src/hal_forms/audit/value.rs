//! A value as the audit sees it, and the spellings of it that lose nothing.

use std::fmt;

use formproof_core::system::text::clip;
use formproof_reference::json::{Json, Number};
use percent_encoding::percent_decode_str;

use crate::hal_forms::operations::Encoding;

/// How much of a name or value a message shows.
pub(super) const SHOWN: usize = 120;

/// Where a value stands: keys in JSON, one name in pairs and parts, and nothing in a URI list.
pub(super) type Place = Vec<String>;

/// Where the value of the property `name` belongs.
pub(super) fn place(name: &str, encoding: Encoding) -> Place {
    match encoding {
        Encoding::Json => name.split('.').map(String::from).collect(),
        Encoding::Query | Encoding::Urlencoded => vec![one_break(name)],
        Encoding::Multipart => vec![one_break(&from_header(name))],
        Encoding::UriList => Place::new(),
    }
}

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(super) enum FormValue {
    Text(String),
    Number(Number),
    Bool(bool),
    File {
        name: String,
        /// Empty if it is not known.
        media_type: String,
        content: Vec<u8>,
    },
}

impl FormValue {
    pub(super) fn of_scalar(json: &Json) -> Option<Self> {
        match json {
            Json::String(text) => Some(Self::Text(text.clone())),
            Json::Number(number) => Some(Self::Number(number.clone())),
            Json::Bool(boolean) => Some(Self::Bool(*boolean)),
            Json::Null | Json::Array(_) | Json::Object(_) => None,
        }
    }

    /// A number or boolean, as text.
    pub(super) fn as_text(&self) -> Option<Self> {
        match self {
            Self::Number(number) => Some(Self::Text(number.to_string())),
            Self::Bool(boolean) => Some(Self::Text(boolean.to_string())),
            Self::Text(_) | Self::File { .. } => None,
        }
    }
}

impl fmt::Display for FormValue {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Text(text) => write!(f, "the value {:?}", clip(text, SHOWN)),
            Self::Number(number) => write!(f, "the value {}", clip(number.as_str(), SHOWN)),
            Self::Bool(boolean) => write!(f, "the value {boolean}"),
            Self::File { name, .. } => write!(f, "the file {:?}", clip(name, SHOWN)),
        }
    }
}

/// How text may arrive, besides to the letter.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Spelling {
    Exact,
    /// As the number or boolean that it spells.
    Typed,
    /// With its line breaks respelled, as by a textarea.
    AnyBreaks,
    /// Inside a longer text.
    Within,
}

/// A value that has to arrive.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(super) struct SentValue {
    pub(super) value: FormValue,
    pub(super) spelling: Spelling,
}

impl SentValue {
    pub(super) fn text(text: &str, spelling: Spelling) -> Self {
        let value = FormValue::Text(text.into());
        Self { value, spelling }
    }

    pub(super) fn is_loose(&self) -> bool {
        self.spelling != Spelling::Exact || !matches!(self.value, FormValue::Text(_))
    }

    /// Whether `received` is this value in another spelling.
    pub(super) fn is_met_by(&self, received: &FormValue) -> bool {
        use FormValue::{Bool, File, Number as Numeric, Text};
        match (&self.value, received, self.spelling) {
            (Numeric(number), Text(text), _) | (Text(text), Numeric(number), Spelling::Typed) => {
                Number::new(text).as_ref() == Some(number)
            }
            (Bool(boolean), Text(text), _) => {
                let words = match boolean {
                    true => ["true", "1", "on"],
                    false => ["false", "0", "off"],
                };
                words.iter().any(|word| word.eq_ignore_ascii_case(text))
            }
            (Text(text), Bool(boolean), Spelling::Typed) => *text == boolean.to_string(),
            (Text(own), Text(text), Spelling::AnyBreaks) => one_break(own) == one_break(text),
            (Text(own), Text(text), Spelling::Within) => text.contains(own),
            (
                File {
                    name,
                    media_type,
                    content,
                },
                File {
                    name: spelled,
                    media_type: label,
                    content: bytes,
                },
                _,
            ) => {
                let more = label.strip_prefix(media_type);
                content == bytes
                    && is_filename(name, spelled)
                    && (media_type.is_empty()
                        || more.is_some_and(|it| it.is_empty() || it.starts_with(';')))
            }
            _ => false,
        }
    }
}

/// HTML escapes three characters, RFC 7578 lets any be escaped, and MIME doubles a backslash.
fn is_filename(name: &str, spelled: &str) -> bool {
    let own = one_break(&from_header(name));
    let readings = [
        from_header(spelled),
        from_header(spelled).replace(r"\\", r"\"),
    ];
    readings.iter().any(|reading| one_break(reading) == own)
        || percent_decode_str(spelled).eq(name.bytes())
}

/// HTML's encodings may respell a line break, which loses nothing that they promise to keep.
pub(super) fn one_break(text: &str) -> String {
    let lines = text.split("\r\n").flat_map(|run| run.split(['\r', '\n']));
    lines.collect::<Vec<_>>().join("\r\n")
}

/// A name or filename as a receiver reads it from a header. It cannot tell `%22` from a quote.
fn from_header(name: &str) -> String {
    (name.replace("%22", "\"").replace("%0D", "\r")).replace("%0A", "\n")
}

/// The scalars of a JSON value, by the keys on the way to them.
pub(super) fn leaves(root: &Json) -> Vec<(Place, Vec<FormValue>)> {
    let mut found = Vec::new();
    let mut keys: Vec<&str> = Vec::new();
    let mut pending = vec![(0, None, root)];
    while let Some((depth, key, node)) = pending.pop() {
        keys.truncate(depth);
        keys.extend(key);
        let mut values = Vec::new();
        for item in node.as_array().unwrap_or(std::slice::from_ref(node)) {
            match item {
                Json::Array(_) => pending.push((keys.len(), None, item)),
                Json::Object(members) => {
                    let members = members.iter();
                    pending.extend(members.map(|(key, child)| (keys.len(), Some(&**key), child)));
                }
                scalar => values.extend(FormValue::of_scalar(scalar)),
            }
        }
        if !values.is_empty() {
            found.push((keys.iter().map(|key| (*key).to_owned()).collect(), values));
        }
    }
    found
}
