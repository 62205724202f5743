//! The inputs, results and operations of HAL-FORMS.

use formproof_core::{
    compare::json,
    model::Check,
    operation::{Audit, Operation},
};
use formproof_reference::{
    Error, Request, Values,
    hal_forms::{self, Choice, Responses, Variables},
    media_type::essence,
};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{audit, compare, features};

/// A HAL-FORMS template, and what the user put into it.
#[derive(Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct HalSubmission {
    /// The HAL-FORMS document, as text.
    pub(super) document: String,
    /// A key of `_templates`. Where there is no key `default`, that word means the first.
    pub(super) template: String,
    /// The URL that the document came from.
    pub(super) base_url: String,
    /// The user's values by property name. Other properties keep the template's value.
    pub(super) values: Values,
}

pub(super) struct Submit;

impl Operation for Submit {
    const NAME: &'static str = "hal-forms.submit";
    const FEATURES: &'static [&'static str] = features::OF_SUBMIT;
    const AUDIT: Option<Audit<Self>> = Some(audit::check);
    type Input = HalSubmission;
    type Output = Request;

    fn reference(input: &HalSubmission) -> Result<Request, Error> {
        let (document, template) = (&input.document, &input.template);
        hal_forms::submit(document, template, &input.base_url, &input.values)
    }

    fn compare(_: &HalSubmission, expected: &Request, actual: &Request) -> Check {
        compare::requests(expected, actual)
    }

    fn features(input: &HalSubmission) -> Vec<&'static str> {
        features::of_submission(input)
    }
}

/// A property of a HAL-FORMS template, and the network that its options may come from.
#[derive(Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct HalOptionsQuery {
    /// The HAL-FORMS document, as text.
    pub(super) document: String,
    /// A key of `_templates`. Where there is no key `default`, that word means the first.
    pub(super) template: String,
    /// The property's name.
    pub(super) property: String,
    /// The URL that the document came from.
    pub(super) base_url: String,
    /// The answer to a GET request, by absolute URL.
    pub(super) responses: Responses,
    /// The variables of templated links.
    #[serde(default, skip_serializing_if = "Variables::is_empty")]
    pub(super) variables: Variables,
}

/// The values that a HAL-FORMS property may take, in order.
#[derive(Serialize, Deserialize, JsonSchema)]
pub(super) struct HalOptions {
    pub(super) options: Vec<Choice>,
}

pub(super) struct ListOptions;

impl Operation for ListOptions {
    const NAME: &'static str = "hal-forms.options";
    const FEATURES: &'static [&'static str] = features::OF_OPTIONS;
    type Input = HalOptionsQuery;
    type Output = HalOptions;

    fn reference(input: &HalOptionsQuery) -> Result<HalOptions, Error> {
        let options = hal_forms::options(
            &input.document,
            &input.template,
            &input.property,
            &input.base_url,
            &input.responses,
            &input.variables,
        )?;
        Ok(HalOptions { options })
    }

    fn compare(_: &HalOptionsQuery, expected: &HalOptions, actual: &HalOptions) -> Check {
        json::same_value(expected, actual)
    }

    fn features(input: &HalOptionsQuery) -> Vec<&'static str> {
        features::of_query(input)
    }
}

/// How a request carries its values.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Encoding {
    Json,
    Query,
    Urlencoded,
    Multipart,
    UriList,
}

impl Encoding {
    /// The encoding of a body. A type that HAL-FORMS does not know counts as JSON.
    pub(super) fn of_body(content_type: &str) -> Self {
        match essence(content_type).as_str() {
            "application/x-www-form-urlencoded" => Self::Urlencoded,
            "multipart/form-data" => Self::Multipart,
            "text/uri-list" => Self::UriList,
            _ => Self::Json,
        }
    }
}
