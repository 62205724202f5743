//! `hypermedia-forms.choices`: the options that an enumerated input allows now.

use std::collections::BTreeSet;

use formproof_reference::{Error, Values, hypermedia_forms};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::features;
use crate::{
    model::{Check, Mismatch},
    operation::Operation,
};

/// A half-filled hypermedia form, and one of its inputs.
#[derive(Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct HypermediaQuestion {
    document: String,
    /// An XML or JSON media type.
    media_type: String,
    /// Which of the document's forms, counted from 0. Absent for the first.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    form: Option<usize>,
    values: Values,
    /// The name of an enumerated input.
    input: String,
}

/// The values of the allowed options. Order and repetition mean nothing.
#[derive(Serialize, Deserialize, JsonSchema)]
pub(super) struct HypermediaChoices {
    values: Vec<String>,
}

pub(super) struct Choices;

impl Operation for Choices {
    const NAME: &'static str = "hypermedia-forms.choices";
    const FEATURES: &'static [&'static str] = features::ALL;
    type Input = HypermediaQuestion;
    type Output = HypermediaChoices;

    fn reference(input: &HypermediaQuestion) -> Result<HypermediaChoices, Error> {
        let values = hypermedia_forms::choices(
            &input.document,
            &input.media_type,
            input.form.unwrap_or_default(),
            &input.values,
            &input.input,
        )?;
        Ok(HypermediaChoices { values })
    }

    fn compare(
        _: &HypermediaQuestion,
        expected: &HypermediaChoices,
        actual: &HypermediaChoices,
    ) -> Check {
        let [expected, actual] = [expected, actual].map(|choices| {
            let values: BTreeSet<_> = choices.values.iter().collect();
            values.iter().map(|value| format!("{value:?}\n")).collect()
        });
        Mismatch::unless_same_lines(expected, actual)
    }

    fn features(input: &HypermediaQuestion) -> Vec<&'static str> {
        features::needed(&input.media_type, &input.values)
    }
}

#[cfg(test)]
mod tests {
    use super::Choices;
    use crate::operation::Op;

    fn accepts(values: &str) -> bool {
        let input = r#"{"document": "", "media_type": "", "values": {}, "input": "a"}"#;
        let actual = format!(r#"{{"values": {values}}}"#);
        (Op::of::<Choices>().compare(input, r#"{"values": ["a", "1"]}"#, &actual)).is_ok()
    }

    #[test]
    fn order_and_repetition_are_harmless() {
        assert!(accepts(r#"["1", "a", "1"]"#));
    }

    #[test]
    fn a_missing_extra_or_changed_value_fails() {
        for values in [
            r#"["a"]"#,
            r#"["a", "1", ""]"#,
            r#"["A", "1"]"#,
            r#"["a", 1]"#,
        ] {
            assert!(!accepts(values), "{values}");
        }
    }
}
