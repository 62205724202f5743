//! The inputs of both operations, in forms that can be generated and shrunk.

pub(super) mod field;
pub(super) mod form;
pub(super) mod frame;
pub(super) mod link;
pub(super) mod listing;
mod response;
pub(super) mod unit;
pub(super) mod variant;

use formproof_reference::json::Json;

pub(super) const ORIGIN: &str = "https://api.example";

fn object<const N: usize>(members: [(&str, Json); N]) -> Json {
    members.into_iter().collect()
}

fn number(number: usize) -> Json {
    Json::Number((number as i64).into())
}

fn href(url: &str) -> Json {
    object([("href", url.into())])
}

/// Gives an object a member, unless it has one of that name.
fn add(object: &mut Json, key: &str, value: impl Into<Json>) {
    if let Json::Object(members) = object {
        members.entry(key.into()).or_insert(value.into());
    }
}

/// A string itself, or any other value as JSON spells it.
pub(super) fn as_text(json: &Json) -> String {
    json.as_str().map_or_else(|| json.to_string(), Into::into)
}

/// JSON text, with white space wherever it may stand if `spaced`, and with every character that is
/// no ASCII letter or digit as an escape if `escaped`.
fn spell(json: &Json, spaced: bool, escaped: bool) -> String {
    let text = match spaced {
        true => serde_json::to_string_pretty(json).expect("JSON has only string keys"),
        false => json.to_string(),
    };
    let text = match spaced {
        true => format!(" {}\r\n", text.replace('\n', "\r\n\t")),
        false => text,
    };
    if !escaped {
        return text;
    }
    let (mut out, mut in_string, mut chars) = (String::new(), false, text.chars());
    while let Some(c) = chars.next() {
        in_string ^= c == '"';
        match c {
            '\\' => out.extend([c].into_iter().chain(chars.next())),
            _ if !in_string || c == '"' || c.is_ascii_alphanumeric() => out.push(c),
            '/' => out.push_str("\\/"),
            _ => out.extend((c.encode_utf16(&mut [0; 2]).iter()).map(|it| format!("\\u{it:04x}"))),
        }
    }
    out
}
