//! The inputs, results and operations of hypermedia forms.

use formproof_core::{
    model::Check,
    operation::{Audit, Operation},
};
use formproof_reference::{
    Error, Request, Values,
    hypermedia_forms::{self, Form},
};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{audit, compare, features};

/// A document that holds hypermedia forms.
#[derive(Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct HypermediaDocument {
    pub(super) document: String,
    /// An XML or JSON media type.
    pub(super) media_type: String,
}

/// The forms of a document, in its order.
#[derive(Clone, Serialize, Deserialize, JsonSchema)]
pub(super) struct HypermediaForms {
    pub(super) forms: Vec<HypermediaForm>,
}

/// A form, with its defaults applied.
#[derive(Clone, Serialize, Deserialize, JsonSchema)]
pub(super) struct HypermediaForm {
    /// As the form has it, not resolved.
    pub(super) action: Option<String>,
    pub(super) method: String,
    pub(super) enctype: String,
    pub(super) inputs: Vec<HypermediaInput>,
}

/// An input, with its defaults applied.
#[derive(Clone, Serialize, Deserialize, JsonSchema)]
pub(super) struct HypermediaInput {
    pub(super) name: String,
    /// One of the six keywords.
    #[serde(rename = "type")]
    pub(super) input_type: String,
    pub(super) required: bool,
    /// The initial value, before any stripping.
    pub(super) value: Option<String>,
    pub(super) error_type: Option<String>,
    /// The parent input's name, where the association is valid.
    pub(super) parent: Option<String>,
    /// The options of an enumerated input, in document order.
    pub(super) options: Option<Vec<HypermediaOption>>,
}

/// An option of an enumerated input.
#[derive(Clone, Serialize, Deserialize, JsonSchema)]
pub(super) struct HypermediaOption {
    pub(super) value: String,
    /// The parent input's value that enables it.
    pub(super) parent: Option<String>,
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
        compare::forms(expected, actual)
    }

    fn features(input: &HypermediaDocument) -> Vec<&'static str> {
        features::rendering(&input.media_type).into_iter().collect()
    }
}

/// A half-filled hypermedia form, and one of its inputs.
#[derive(Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct HypermediaQuestion {
    pub(super) document: String,
    /// An XML or JSON media type.
    pub(super) media_type: String,
    /// Which of the document's forms, counted from 0. Absent for the first.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(super) form: Option<usize>,
    pub(super) values: Values,
    /// The name of an enumerated input.
    pub(super) input: String,
}

/// The values of the allowed options. Order and repetition mean nothing.
#[derive(Serialize, Deserialize, JsonSchema)]
pub(super) struct HypermediaChoices {
    pub(super) values: Vec<String>,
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
        compare::choices(&expected.values, &actual.values)
    }

    fn features(input: &HypermediaQuestion) -> Vec<&'static str> {
        features::needed(&input.media_type, &input.values)
    }
}

/// A hypermedia form, and what the user put into it.
#[derive(Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct HypermediaSubmission {
    pub(super) document: String,
    /// An XML or JSON media type.
    pub(super) media_type: String,
    /// Which of the document's forms, counted from 0. Absent for the first.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(super) form: Option<usize>,
    /// Where the document was fetched from.
    pub(super) base_url: String,
    pub(super) values: Values,
}

pub(super) struct Submit;

impl Operation for Submit {
    const NAME: &'static str = "hypermedia-forms.submit";
    const FEATURES: &'static [&'static str] = features::ALL;
    const AUDIT: Option<Audit<Self>> = Some(audit::check);
    type Input = HypermediaSubmission;
    type Output = Request;

    fn reference(input: &HypermediaSubmission) -> Result<Request, Error> {
        hypermedia_forms::submit(
            &input.document,
            &input.media_type,
            input.form.unwrap_or_default(),
            &input.base_url,
            &input.values,
        )
    }

    fn compare(_: &HypermediaSubmission, expected: &Request, actual: &Request) -> Check {
        compare::requests(expected, actual)
    }

    fn features(input: &HypermediaSubmission) -> Vec<&'static str> {
        features::needed(&input.media_type, &input.values)
    }
}
