//! `hypermedia-forms.read`: the forms of a document, with their defaults applied.

use formproof_reference::{
    Error,
    hypermedia_forms::{self, Form},
};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::features;
use crate::{compare, model::Check, operation::Operation};

/// A document that holds hypermedia forms.
#[derive(Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct HypermediaDocument {
    document: String,
    /// An XML or JSON media type.
    media_type: String,
}

/// The forms of a document, in its order.
#[derive(Clone, Serialize, Deserialize, JsonSchema)]
pub(super) struct HypermediaForms {
    forms: Vec<HypermediaForm>,
}

/// A form, with its defaults applied.
#[derive(Clone, Serialize, Deserialize, JsonSchema)]
struct HypermediaForm {
    /// As the form has it, not resolved.
    action: Option<String>,
    method: String,
    enctype: String,
    inputs: Vec<HypermediaInput>,
}

/// An input, with its defaults applied.
#[derive(Clone, Serialize, Deserialize, JsonSchema)]
struct HypermediaInput {
    name: String,
    /// One of the six keywords.
    #[serde(rename = "type")]
    input_type: String,
    required: bool,
    /// The initial value, before any stripping.
    value: Option<String>,
    error_type: Option<String>,
    /// The parent input's name, where the association is valid.
    parent: Option<String>,
    /// The options of an enumerated input, in document order.
    options: Option<Vec<HypermediaOption>>,
}

/// An option of an enumerated input.
#[derive(Clone, Serialize, Deserialize, JsonSchema)]
struct HypermediaOption {
    value: String,
    /// The parent input's value that enables it.
    parent: Option<String>,
}

impl From<&Form> for HypermediaForm {
    fn from(form: &Form) -> Self {
        let inputs = form.inputs.iter().map(|input| {
            let options = input.options.iter().map(|option| HypermediaOption {
                value: option.value.clone(),
                parent: option.parent.clone(),
            });
            HypermediaInput {
                name: input.name.clone(),
                input_type: input.input_type.keyword().into(),
                required: input.required,
                value: input.value.clone(),
                error_type: input.error_type.clone(),
                parent: input.parent.map(|index| form.inputs[index].name.clone()),
                options: Some(options.collect()),
            }
        });
        Self {
            action: form.action.clone(),
            method: form.method.into(),
            enctype: form.enctype.keyword().into(),
            inputs: inputs.collect(),
        }
    }
}

impl HypermediaForms {
    /// Evens out what libraries spell differently with one meaning: the letter case of keywords,
    /// the spaces around an action, and absent against empty.
    fn canonical(&self) -> Self {
        let unless_empty = |text: &mut Option<String>| drop(text.take_if(|text| text.is_empty()));
        let mut canonical = self.clone();
        for form in &mut canonical.forms {
            form.action = form.action.as_deref().map(|url| url.trim_ascii().into());
            unless_empty(&mut form.action);
            form.method.make_ascii_uppercase();
            form.enctype.make_ascii_lowercase();
            for input in &mut form.inputs {
                input.input_type.make_ascii_lowercase();
                unless_empty(&mut input.value);
                unless_empty(&mut input.error_type);
                unless_empty(&mut input.parent);
                for option in input.options.get_or_insert_default() {
                    unless_empty(&mut option.parent);
                }
            }
        }
        canonical
    }
}

pub(super) struct Read;

impl Operation for Read {
    const NAME: &'static str = "hypermedia-forms.read";
    const FEATURES: &'static [&'static str] = features::OF_DOCUMENTS;
    type Input = HypermediaDocument;
    type Output = HypermediaForms;

    fn reference(input: &HypermediaDocument) -> Result<HypermediaForms, Error> {
        let forms = hypermedia_forms::read(&input.document, &input.media_type)?;
        let forms = forms.iter().map(Into::into).collect();
        Ok(HypermediaForms { forms })
    }

    fn compare(
        _: &HypermediaDocument,
        expected: &HypermediaForms,
        actual: &HypermediaForms,
    ) -> Check {
        compare::json::same_value(&expected.canonical(), &actual.canonical())
    }

    fn features(input: &HypermediaDocument) -> Vec<&'static str> {
        features::rendering(&input.media_type).into_iter().collect()
    }
}

#[cfg(test)]
mod tests {
    use super::Read;
    use crate::{model::Check, operation::Op};

    const EXPECTED: &str = r#"{"forms": [{"action": "/s", "method": "POST",
        "enctype": "application/xml", "inputs": [
            {"name": "a", "type": "text", "required": false},
            {"name": "b", "type": "enumerated", "required": true, "value": "x",
             "options": [{"value": "x"}, {"value": "y", "parent": "p"}]}]}]}"#;

    fn with(from: &str, to: &str) -> Check {
        assert!(EXPECTED.contains(from), "{from}");
        let input = r#"{"document": "", "media_type": ""}"#;
        Op::of::<Read>().compare(input, EXPECTED, &EXPECTED.replacen(from, to, 1))
    }

    #[test]
    fn harmless_differences_pass() {
        for (from, to) in [
            ("POST", "post"),
            ("/s", " /s "),
            ("text", "Text"),
            (
                "false",
                r#"false, "value": "", "parent": null, "options": [], "label": 1"#,
            ),
            (
                "false",
                r#"false, "error_type": "", "parent": "", "options": null"#,
            ),
            (r#""x"}"#, r#""x", "parent": ""}"#),
        ] {
            assert_eq!(with(from, to), Ok(()), "{to}");
        }
    }

    #[test]
    fn small_real_differences_fail() {
        for (from, to) in [
            ("/s", "/S"),
            (r#""POST""#, "null"),
            (r#""a""#, r#""A""#),
            (r#""type": "text","#, ""),
            ("true", "false"),
            ("true", r#""true""#),
            (r#""x","#, r#""x ","#),
            (r#", "parent": "p""#, ""),
            ("false", r#"false, "error_type": "urn:e""#),
        ] {
            assert!(with(from, to).is_err(), "{from} as {to}");
        }
    }
}
