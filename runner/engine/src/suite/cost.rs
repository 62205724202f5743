//! What the cases of a file would cost the judge, which has no limits of its own. A document is one
//! string to YAML, so the cap on a file's expansion does not see what is in it.

use formproof_core::model::wire::ParseError;
use formproof_reference::{json::Json, limits::PARSER_STEPS, xml::Survey};
use formproof_specs as specs;

use super::case::in_item;

/// The parts of all the documents in one file.
const MOST_PARTS: usize = 6_000_000;

/// The bytes of keys, each counted for every item of its list, as it is in a request.
const MOST_KEY_BYTES: usize = 128 << 20;

/// The bytes of a file's scenarios as JSON. Each is copied for every operation, and grows by escapes.
const MOST_SCENARIO_BYTES: usize = 8 << 20;

#[derive(Default)]
struct Cost {
    parts: usize,
    key_bytes: usize,
    xml_steps: usize,
    scenario_bytes: usize,
}

/// Refuses the case or scenario of `file` with which it passes a limit.
pub(super) fn check(file: &Json) -> Result<(), ParseError> {
    let items = |list| file.get(list).and_then(Json::as_array).unwrap_or_default();
    let mut cost = Cost::default();
    for (index, case) in items("cases").iter().enumerate() {
        cost.add(case);
        cost.check().map_err(|m| in_item("cases", index, m))?;
    }
    let spec = file.get("spec").and_then(Json::as_str).unwrap_or_default();
    let ops = specs::scenario_format(spec).map_or(0, |format| format.ops.len());
    for (index, scenario) in items("scenarios").iter().enumerate() {
        cost.scenario_bytes += scenario.to_string().len();
        (0..ops).for_each(|_| cost.add(scenario));
        cost.check().map_err(|m| in_item("scenarios", index, m))?;
    }
    Ok(())
}

impl Cost {
    fn check(&self) -> Result<(), ParseError> {
        for (count, limit, unit) in [
            (self.parts, MOST_PARTS, "parts in its documents"),
            (
                self.key_bytes,
                MOST_KEY_BYTES,
                "bytes of keys, each counted for every item of its list",
            ),
            (
                self.xml_steps,
                PARSER_STEPS,
                "steps in parsing XML's attributes and namespaces",
            ),
            (
                self.scenario_bytes,
                MOST_SCENARIO_BYTES,
                "bytes in its scenarios",
            ),
        ] {
            if count > limit {
                let problem = format!("the file is past the limit of {limit} {unit}");
                return Err(ParseError::new(problem));
            }
        }
        Ok(())
    }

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
