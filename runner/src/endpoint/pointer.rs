//! `--pointer`: cutting the data out of a larger answer, with its text left as it is.

use std::fmt;

use serde::{
    Deserializer,
    de::{MapAccess, Visitor},
};
use serde_json::value::RawValue;

/// A JSON Pointer of RFC 6901.
pub(crate) struct Pointer {
    text: String,
    tokens: Vec<String>,
}

/// What an answer is, in place of one with data at a pointer.
#[derive(Debug, thiserror::Error)]
pub(crate) enum NoData {
    #[error("text that is not JSON ({0})")]
    NotJson(#[from] serde_json::Error),
    #[error("nothing at {0}")]
    Absent(String),
    #[error("a duplicate key on the way to {0}")]
    DuplicateKey(String),
}

impl Pointer {
    pub(crate) fn new(text: &str) -> Result<Self, String> {
        let escapes = text.split('~').skip(1).all(|r| r.starts_with(['0', '1']));
        if !escapes || !(text.is_empty() || text.starts_with('/')) {
            return Err(format!(
                "--pointer {text:?} is no JSON Pointer: it starts with `/`, as in /form, and \
                 spells `~` as `~0`"
            ));
        }
        let tokens = text.split('/').skip(1);
        let tokens = tokens.map(|token| token.replace("~1", "/").replace("~0", "~"));
        Ok(Self {
            text: text.into(),
            tokens: tokens.collect(),
        })
    }

    pub(super) fn as_str(&self) -> &str {
        &self.text
    }

    /// The part of `answer` that is pointed at, or what the answer is instead.
    pub(crate) fn pick<'a>(&self, answer: &'a str) -> Result<&'a str, NoData> {
        if self.tokens.is_empty() {
            return Ok(answer);
        }
        let answer = answer.strip_prefix('\u{FEFF}').unwrap_or(answer);
        let mut value: &RawValue = serde_json::from_str(answer)?;
        for token in &self.tokens {
            let found = match value.get().as_bytes().first() {
                Some(b'{') => value.deserialize_map(Members(token))?,
                Some(b'[') => {
                    let items: Vec<_> = serde_json::from_str(value.get())?;
                    let index = token.parse().ok();
                    let index = index.filter(|index: &usize| index.to_string() == *token);
                    Vec::from_iter(index.and_then(|index| items.get(index).copied()))
                }
                _ => Vec::new(),
            };
            value = match found[..] {
                [one] => one,
                [] => return Err(NoData::Absent(self.text.clone())),
                _ => return Err(NoData::DuplicateKey(self.text.clone())),
            };
        }
        Ok(value.get())
    }
}

/// Collects every member of one name, where a map would keep only the last.
struct Members<'a>(&'a str);

impl<'de> Visitor<'de> for Members<'_> {
    type Value = Vec<&'de RawValue>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Self::Value, A::Error> {
        let mut found = Vec::new();
        while let Some((key, value)) = map.next_entry::<String, &RawValue>()? {
            found.extend((key == self.0).then_some(value));
        }
        Ok(found)
    }
}

#[cfg(test)]
mod tests {
    use super::Pointer;

    fn pick<'a>(pointer: &str, answer: &'a str) -> Result<&'a str, String> {
        let picked = Pointer::new(pointer).unwrap().pick(answer);
        picked.map_err(|error| error.to_string())
    }

    #[test]
    fn the_data_keeps_its_text() {
        let data = r#"{"n": 1.10000000000000000001e400, "k":"\ud800", "k":2}"#;
        let answer = format!(r#" {{"a/b~": [0, {{"": {data}}}]}} "#);
        assert_eq!(pick("/a~1b~0/1/", &answer), Ok(data));
        assert_eq!(pick("", "not JSON"), Ok("not JSON"));
    }

    #[test]
    fn a_doubtful_way_leads_nowhere() {
        for (pointer, answer, why) in [
            ("/f", r#"{"f":1,"\u0066":2}"#, "a duplicate key"),
            ("/f", r#"{"f":1} x"#, "not JSON"),
            ("/01", "[1,2]", "nothing at /01"),
            ("/f/g", r#"{"f":"g"}"#, "nothing at /f/g"),
        ] {
            assert!(pick(pointer, answer).unwrap_err().contains(why), "{answer}");
        }
    }
}
