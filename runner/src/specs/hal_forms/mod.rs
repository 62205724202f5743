//! The operations of HAL-FORMS with ContentGrid's extensions.

mod audit;
mod features;
mod fuzz;
mod outline;

use formproof_reference::{
    Error, Request, Values,
    hal_forms::{self, Choice, Responses, Variables},
};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use self::outline::Encoding;
use crate::{
    compare::{self, multipart, request, uri_list, url::Order},
    model::Check,
    operation::{Audit, Op, Operation},
};

pub(super) const OPS: &[Op] = &[Op::fuzzed::<Submit>(), Op::of::<ListOptions>()];

/// A HAL-FORMS template, and what the user put into it.
#[derive(Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
struct HalSubmission {
    /// The HAL-FORMS document, as text.
    document: String,
    /// A key of `_templates`. Where there is no key `default`, that word means the first.
    template: String,
    /// The URL that the document came from.
    base_url: String,
    /// The user's values by property name. Other properties keep the template's value.
    values: Values,
}

struct Submit;

impl Operation for Submit {
    const NAME: &'static str = "hal-forms.submit";
    const FEATURES: &'static [&'static str] = features::OF_SUBMIT;
    const AUDIT: Option<Audit<Self>> = Some(audit::check);
    type Input = HalSubmission;
    type Output = Request;

    fn reference(input: &HalSubmission) -> Result<Request, Error> {
        let HalSubmission {
            document,
            template,
            base_url,
            values,
        } = input;
        hal_forms::submit(document, template, base_url, values)
    }

    fn compare(_: &HalSubmission, expected: &Request, actual: &Request) -> Check {
        // The base document's examples follow the template's order, but its text does not ask it.
        let order = Order::PerName;
        let encoding = expected.content_type.as_deref().map(Encoding::of_body);
        let body = match (encoding, &expected.body) {
            (Some(Encoding::Multipart), _) => multipart::same(expected, actual),
            (Some(Encoding::UriList), Some(list)) => {
                request::text_body(actual).and_then(|body| uri_list::same(list, body))
            }
            _ => return request::same(expected, actual, order),
        };
        request::same_head(expected, actual, order)?;
        body.map_err(|mismatch| mismatch.within("the body"))
    }

    fn features(input: &HalSubmission) -> Vec<&'static str> {
        features::of_submission(input)
    }
}

/// A property of a HAL-FORMS template, and the network that its options may come from.
#[derive(Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
struct HalOptionsQuery {
    /// The HAL-FORMS document, as text.
    document: String,
    /// A key of `_templates`. Where there is no key `default`, that word means the first.
    template: String,
    /// The property's name.
    property: String,
    /// The URL that the document came from.
    base_url: String,
    /// The answer to a GET request, by absolute URL.
    responses: Responses,
    /// The variables of templated links.
    #[serde(default, skip_serializing_if = "Variables::is_empty")]
    variables: Variables,
}

/// The values that a HAL-FORMS property may take, in order.
#[derive(Serialize, Deserialize, JsonSchema)]
struct HalOptions {
    options: Vec<Choice>,
}

struct ListOptions;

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
        compare::json::same_value(expected, actual)
    }

    fn features(input: &HalOptionsQuery) -> Vec<&'static str> {
        features::of_query(input)
    }
}

#[cfg(test)]
mod tests;
