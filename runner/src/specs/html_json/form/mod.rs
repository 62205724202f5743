//! The operation `html-json.encode-form`: from a page of HTML to JSON.

mod audit;
mod fuzz;
mod model;

use formproof_reference::{
    Error,
    html_json::{self, Files},
};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Encoded, FILES, TYPED_VALUES, features_of};
use crate::{
    model::Check,
    operation::{Audit, Operation},
};

/// A page whose first form is submitted, with no submitter and no validation.
#[derive(Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct HtmlPage {
    html: String,
    /// The files that the user chose, by the name of the file input.
    #[serde(default, skip_serializing_if = "Files::is_empty")]
    files: Files,
}

pub(super) struct EncodeForm;

impl Operation for EncodeForm {
    const NAME: &'static str = "html-json.encode-form";
    const FEATURES: &'static [&'static str] = &[FILES, TYPED_VALUES];
    const AUDIT: Option<Audit<Self>> =
        Some(|page, output, invariant| audit::check(page, &output.json, invariant));
    type Input = HtmlPage;
    type Output = Encoded;

    fn reference(page: &HtmlPage) -> Result<Encoded, Error> {
        html_json::encode_form(&page.html, &page.files).map(|json| Encoded { json })
    }

    fn compare(_: &HtmlPage, expected: &Encoded, actual: &Encoded) -> Check {
        Encoded::compare(expected, actual)
    }

    fn features(page: &HtmlPage) -> Vec<&'static str> {
        let entries = html_json::form_data_set(&page.html, &page.files);
        let mut needed = features_of(&entries.unwrap_or_default());
        // Even a file that is not sent has first to be put into its input.
        needed.extend((!page.files.is_empty()).then_some(FILES));
        needed.sort_unstable();
        needed.dedup();
        needed
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn features(input: serde_json::Value) -> Vec<&'static str> {
        EncodeForm::features(&serde_json::from_value(input).unwrap())
    }

    #[test]
    fn typed_values_are_needed_only_where_one_is_sent() {
        for (controls, typed) in [
            ("<input name=a type=NUMBER value=1>", true),
            ("<input name=a type=range>", true),
            ("<input name=a type=checkbox checked>", true),
            ("<input name=a type=checkbox>", false),
            ("<input name=a type=checkbox checked value=1>", false),
            ("<input name=a type=number value=1 disabled>", false),
            ("<input name=a value='type=number'>", false),
        ] {
            let needed = features(serde_json::json!({"html": format!("<form>{controls}")}));
            assert_eq!(needed == [TYPED_VALUES], typed, "{controls}");
        }
    }

    #[test]
    fn files_are_needed_even_where_they_are_not_sent() {
        let files = serde_json::json!({"f": [{"name": "f", "type": "text/plain", "body": ""}]});
        for html in ["<form><input type=file name=f disabled>", "<form>"] {
            let needed = features(serde_json::json!({"html": html, "files": files}));
            assert_eq!(needed, [FILES], "{html}");
        }
    }
}
