//! What the cases of a file would cost the judge, which has no limits of its own. A document is one
//! string to YAML, so the cap on a file's expansion does not see what is in it.

use formproof_core::model::wire::ParseError;
use formproof_reference::{json::Json, limits::PARSER_STEPS, xml::Survey};

use super::case::in_case;

/// The parts of all the documents in one file.
const MOST_PARTS: usize = 6_000_000;

/// The bytes of keys, each counted for every item of its list, as it is in a request.
const MOST_KEY_BYTES: usize = 128 << 20;

#[derive(Default)]
struct Cost {
    parts: usize,
    key_bytes: usize,
    xml_steps: usize,
}

/// Refuses the case of `file` with which it passes a limit.
pub(super) fn check(file: &Json) -> Result<(), ParseError> {
    let cases = file.get("cases").and_then(Json::as_array);
    let mut cost = Cost::default();
    for (index, case) in cases.unwrap_or_default().iter().enumerate() {
        cost.add(case);
        for (count, limit, unit) in [
            (cost.parts, MOST_PARTS, "parts in its documents"),
            (
                cost.key_bytes,
                MOST_KEY_BYTES,
                "bytes of keys, each counted for every item of its list",
            ),
            (
                cost.xml_steps,
                PARSER_STEPS,
                "steps in parsing XML's attributes and namespaces",
            ),
        ] {
            if count > limit {
                let problem = format!("the file is past the limit of {limit} {unit}");
                return Err(in_case(index, ParseError::new(problem)));
            }
        }
    }
    Ok(())
}

impl Cost {
    fn add(&mut self, case: &Json) {
        let mut pending = vec![case];
        while let Some(json) = pending.pop() {
            match json {
                Json::String(text) => self.add_text(text),
                Json::Array(items) => pending.extend(items),
                Json::Object(members) => {
                    for (key, value) in members.iter() {
                        let items = value.as_array().map_or(0, <[Json]>::len);
                        self.key_bytes = self
                            .key_bytes
                            .saturating_add(key.len().saturating_mul(items));
                        pending.push(value);
                    }
                }
                Json::Null | Json::Bool(_) | Json::Number(_) => {}
            }
        }
    }

    /// The format is not known here, so this counts what can start a part in any of them.
    fn add_text(&mut self, text: &str) {
        let parts = text.bytes().map(|byte| match byte {
            // A container takes the memory of several values.
            b'{' => 4,
            b'[' => 2,
            b',' | b'<' | b'=' | b'&' | b';' | b'/' | b'\n' => 1,
            _ => 0,
        });
        self.parts += parts.sum::<usize>();
        if self.parts <= MOST_PARTS {
            self.xml_steps = self.xml_steps.saturating_add(Survey::of(text).steps);
        }
    }
}
