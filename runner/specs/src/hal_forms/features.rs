//! The features that an input needs. Each of ContentGrid's extensions is one, so that a client of
//! base HAL-FORMS can be scored on the base alone.

use formproof_core::generate::present;
use formproof_reference::{Value, json::Json, media_type::essence};

use super::{
    audit::outline::{Outline, text},
    operations::{Encoding, HalOptionsQuery, HalSubmission},
};
use crate::features::{FILES, TYPED_VALUES, of_values};

pub(super) const ABSENT_VALUES: &str = "absent-values";
pub(super) const DOTTED_PATHS: &str = "dotted-paths";
pub(super) const MULTIPART: &str = "multipart";
pub(super) const OPTIONS: &str = "options";
pub(super) const URI_LIST: &str = "uri-list";
pub(super) const CSV: &str = "csv";
pub(super) const CSV_COLUMNS: &str = "csv-columns";
pub(super) const HAL_OPTIONS: &str = "hal-options";
pub(super) const PAGING: &str = "paging";
pub(super) const REMOTE_OPTIONS: &str = "remote-options";
pub(super) const RESPONSE_TYPE: &str = "response-type";

pub(super) const OF_SUBMIT: &[&str] = &[
    ABSENT_VALUES,
    DOTTED_PATHS,
    FILES,
    MULTIPART,
    OPTIONS,
    TYPED_VALUES,
    URI_LIST,
];

pub(super) const OF_OPTIONS: &[&str] = &[
    CSV,
    CSV_COLUMNS,
    HAL_OPTIONS,
    PAGING,
    REMOTE_OPTIONS,
    RESPONSE_TYPE,
];

pub(super) fn of_submission(input: &HalSubmission) -> Vec<&'static str> {
    let outline = Outline::read(&input.document, &input.template);
    let encoding = outline.encoding();
    let json = encoding == Encoding::Json;
    let properties = || outline.properties();
    let is_absent = |(name, property): (&str, &Json)| match input.values.get(name) {
        Some(value) => *value == Value::Null,
        None => !has_preset(property),
    };
    let of_template = present([
        (ABSENT_VALUES, json && properties().any(is_absent)),
        (
            DOTTED_PATHS,
            json && properties().any(|(name, _)| name.contains('.')),
        ),
        (MULTIPART, encoding == Encoding::Multipart),
        (
            OPTIONS,
            properties().any(|(_, property)| property.get("options").is_some()),
        ),
        (URI_LIST, encoding == Encoding::UriList),
    ]);
    [of_values(&input.values), of_template].concat()
}

/// Whether the template gives the property a value, or makes its absence a refusal.
fn has_preset(property: &Json) -> bool {
    let selected = (property.get("options")).and_then(|options| options.get("selectedValues"));
    property.get("required") == Some(&Json::Bool(true))
        || property.get("value").is_some_and(|v| *v != Json::Null)
        || selected
            .and_then(Json::as_array)
            .is_some_and(|s| !s.is_empty())
}

pub(super) fn of_query(input: &HalOptionsQuery) -> Vec<&'static str> {
    let outline = Outline::read(&input.document, &input.template);
    let property = (outline.properties()).find(|(name, _)| *name == input.property);
    let options = property.and_then(|(_, property)| property.get("options"));
    let remote = options.filter(|options| options.get("inline").and_then(Json::as_array).is_none());
    let Some((options, link)) = remote.and_then(|options| Some((options, options.get("link")?)))
    else {
        return Vec::new();
    };
    let hint = match essence(text(link, "type")) {
        hint if hint.is_empty() => "application/json".into(),
        hint => hint,
    };
    let responses: Vec<_> = (input.responses.values())
        .map(|response| (essence(&response.content_type), &response.body))
        .collect();
    let hal = responses.iter().filter(|(media_type, _)| {
        ["application/hal+json", "application/prs.hal-forms+json"].contains(&media_type.as_str())
    });
    let csv = responses.iter().any(|(kind, _)| kind == "text/csv");
    let names_fields = options.get("promptField").or(options.get("valueField"));
    present([
        (CSV, csv),
        (CSV_COLUMNS, csv && names_fields.is_some()),
        (HAL_OPTIONS, hal.clone().next().is_some()),
        (PAGING, hal.into_iter().any(|(_, body)| is_a_page(body))),
        (REMOTE_OPTIONS, true),
        (
            RESPONSE_TYPE,
            responses.iter().any(|(kind, _)| *kind != hint),
        ),
    ])
}

fn is_a_page(body: &str) -> bool {
    let resource = Json::parse(body).unwrap_or(Json::Null);
    (resource.get("_links")).is_some_and(|links| links.get("next").or(links.get("prev")).is_some())
}
