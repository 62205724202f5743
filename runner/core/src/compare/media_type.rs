//! Media types, by the grammar of RFC 9110, 8.3.1. The `mime` crate refuses some of its white
//! space and quoting, and accepts an empty subtype.

use std::{collections::BTreeMap, fmt};

use crate::{model::Mismatch, system::text::clip};

const SPACE: [char; 2] = [' ', '\t'];

/// A media type. It displays in one spelling for all the ways to write it.
#[derive(Debug, PartialEq, Eq)]
pub struct MediaType {
    /// `type/subtype`, in lower case.
    pub essence: String,
    parameters: BTreeMap<String, String>,
}

impl MediaType {
    /// The unquoted value of a parameter, by its name in lower case. A charset is in lower case.
    pub fn parameter(&self, name: &str) -> Option<&str> {
        self.parameters.get(name).map(String::as_str)
    }

    /// Whether a receiver that heeds the charset gets the characters of UTF-8 `text`.
    pub fn reads(&self, text: &[u8]) -> bool {
        (self.parameter("charset")).is_none_or(|charset| reads_as_utf8(charset, text))
    }
}

impl fmt::Display for MediaType {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.essence)?;
        (self.parameters.iter()).try_for_each(|(name, value)| match is_token(value) {
            true => write!(f, "; {name}={value}"),
            false => write!(f, "; {name}={value:?}"),
        })
    }
}

/// Whether decoding `text` as `charset` gives what decoding it as UTF-8 does.
pub(super) fn reads_as_utf8(charset: &str, text: &[u8]) -> bool {
    match charset.to_ascii_lowercase().as_str() {
        "utf-8" => true,
        "us-ascii" | "ascii" | "iso-8859-1" | "latin1" | "windows-1252" => text.is_ascii(),
        _ => false,
    }
}

pub fn parse(text: &str) -> Result<MediaType, Mismatch> {
    read(text).map_err(|fault| {
        let text = clip(text, 200);
        Mismatch::invalid(
            "media type",
            format!("the media type {text:?} is not valid: {fault}"),
        )
    })
}

fn read(text: &str) -> Result<MediaType, &'static str> {
    let no_essence = "it does not start with type/subtype";
    let (kind, rest) = token(text.trim_matches(SPACE)).ok_or(no_essence)?;
    let (subtype, mut rest) = rest.strip_prefix('/').and_then(token).ok_or(no_essence)?;
    let mut parameters = BTreeMap::new();
    while !rest.is_empty() {
        let after = rest.trim_start_matches(SPACE).strip_prefix(';');
        rest = (after.ok_or("it has text where a `;` belongs")?).trim_start_matches(SPACE);
        let Some((name, tail)) = token(rest) else {
            continue;
        };
        let value = tail.strip_prefix('=').and_then(value);
        let (mut value, tail) = value.ok_or("a parameter is not name=token or name=\"text\"")?;
        let name = name.to_ascii_lowercase();
        if name == "charset" {
            value.make_ascii_lowercase();
        }
        // RFC 6838, 4.3. Receivers disagree on which of the two counts.
        if parameters.insert(name, value).is_some() {
            return Err("a parameter is given twice");
        }
        rest = tail;
    }
    Ok(MediaType {
        essence: format!("{kind}/{subtype}").to_ascii_lowercase(),
        parameters,
    })
}

pub(super) fn is_token(text: &str) -> bool {
    matches!(token(text), Some((_, "")))
}

/// The token that `text` starts with, and the rest.
pub(super) fn token(text: &str) -> Option<(&str, &str)> {
    let is_tchar = |c: char| c.is_ascii_alphanumeric() || "!#$%&'*+-.^_`|~".contains(c);
    let end = text.find(|c| !is_tchar(c)).unwrap_or(text.len());
    (end > 0).then(|| text.split_at(end))
}

/// The token or quoted string that `text` starts with, and the rest.
fn value(text: &str) -> Option<(String, &str)> {
    let Some(quoted) = text.strip_prefix('"') else {
        return token(text).map(|(value, rest)| (value.into(), rest));
    };
    let (mut value, mut chars) = (String::new(), quoted.chars());
    loop {
        let c = match chars.next()? {
            '"' => return Some((value, chars.as_str())),
            '\\' => chars.next()?,
            c => c,
        };
        if c.is_ascii_control() && c != '\t' {
            return None;
        }
        value.push(c);
    }
}

#[cfg(test)]
mod tests {
    use super::parse;

    #[test]
    fn every_spelling_gives_one_media_type() {
        for text in [
            "application/json ; charset=utf-8",
            " Application/JSON\t;\tCHARSET=\"UTF-8\" ",
            "application/json;; ;charset=\"utf\\-8\";",
        ] {
            let spelled = parse(text).unwrap().to_string();
            assert_eq!(spelled, "application/json; charset=utf-8");
        }
        let quoted = parse(r#"a/b; x=""; y="; \"Z""#).unwrap();
        assert_eq!(quoted.parameter("x"), Some(""));
        assert_eq!(quoted.parameter("y"), Some("; \"Z"));
    }

    #[test]
    fn what_the_grammar_lacks_fails() {
        for text in [
            "",
            "a/",
            "a /b",
            "a/b\n",
            "\u{A0}a/b",
            "a/b, a/b",
            "a/b; x",
            "a/b; x=",
            "a/b; x =1",
            "a/b; x= 1",
            "a/b; x=1 2",
            "a/b; x=é",
            "a/b; x=\"1",
            "a/b; x=\"\r\n\"",
            "a/b; x=1; X=1",
            "a/b; =1",
        ] {
            assert!(parse(text).is_err(), "{text:?}");
        }
    }
}
