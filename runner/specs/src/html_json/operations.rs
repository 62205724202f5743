//! The inputs, results and operations of W3C HTML JSON form submission.

use std::sync::OnceLock;

use formproof_core::{
    compare::json::JsonText,
    model::{Check, Expect, Level},
    operation::{Audit, Operation, by_reference},
};
use formproof_reference::{
    Error,
    html_json::{self, Entry, Files},
};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{audit, compare, features, level};
use crate::{
    features::{FILES, TYPED_VALUES},
    typed,
};

/// A control's name.
#[derive(Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct ControlName {
    pub(super) name: String,
}

/// A name, parsed as a path.
#[derive(Serialize, Deserialize, JsonSchema)]
pub(super) struct ParsedPath {
    steps: Vec<PathStep>,
    append: bool,
}

/// A key, or an index in decimal digits.
#[derive(Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
enum PathStep {
    Key(String),
    Index(String),
}

pub(super) struct ParsePath;

impl Operation for ParsePath {
    const NAME: &'static str = "html-json.parse-path";
    type Input = ControlName;
    type Output = ParsedPath;

    fn reference(input: &ControlName) -> Result<ParsedPath, Error> {
        let path = html_json::parse_path(&input.name)?;
        let steps = path.steps.iter().map(|step| match step {
            html_json::Step::Key(key) => PathStep::Key((*key).into()),
            html_json::Step::Index(index) => PathStep::Index(index.to_string()),
        });
        Ok(ParsedPath {
            steps: steps.collect(),
            append: path.append,
        })
    }

    fn compare(_: &ControlName, expected: &ParsedPath, actual: &ParsedPath) -> Check {
        compare::paths(expected, actual)
    }

    fn expectation(input: &ControlName) -> Option<(Level, Expect)> {
        by_reference::<Self>(input, &level::lone_name(&input.name))
    }
}

/// A form data set.
#[derive(Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct Entries {
    pub(super) entries: Vec<Entry>,
}

/// The submitted JSON, as text.
#[derive(Serialize, Deserialize, JsonSchema)]
pub(super) struct Encoded {
    pub(super) json: JsonText,
}

impl Encoded {
    fn new(json: String) -> Self {
        Self { json: json.into() }
    }
}

pub(super) struct Encode;

impl Operation for Encode {
    const NAME: &'static str = "html-json.encode";
    const FEATURES: &'static [&'static str] = &[FILES, TYPED_VALUES];
    const AUDIT: Option<Audit<Self>> =
        Some(|input, output, invariant| audit::check(&input.entries, &output.json, invariant));
    type Input = Entries;
    type Output = Encoded;

    fn reference(input: &Entries) -> Result<Encoded, Error> {
        html_json::encode(&input.entries).map(Encoded::new)
    }

    fn compare(_: &Entries, expected: &Encoded, actual: &Encoded) -> Check {
        compare::encoded(expected, actual)
    }

    fn features(input: &Entries) -> Vec<&'static str> {
        features::of_entries(&input.entries)
    }

    fn readable(input: &Entries) -> Option<String> {
        Some(typed::entries(&input.entries))
    }

    fn expectation(input: &Entries) -> Option<(Level, Expect)> {
        by_reference::<Self>(input, &level::entries(&input.entries))
    }
}

/// An `application/x-www-form-urlencoded` body.
#[derive(Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct UrlencodedBody {
    pub(super) body: String,
    #[serde(skip)]
    entries: OnceLock<Vec<Entry>>,
}

impl UrlencodedBody {
    pub(super) fn new(body: String) -> Self {
        let entries = OnceLock::new();
        Self { body, entries }
    }

    pub(super) fn entries(&self) -> &[Entry] {
        self.entries.get_or_init(|| typed::fields_of(&self.body))
    }
}

pub(super) struct Decode;

impl Operation for Decode {
    const NAME: &'static str = "html-json.decode";
    const AUDIT: Option<Audit<Self>> =
        Some(|input, output, invariant| audit::check(input.entries(), &output.json, invariant));
    type Input = UrlencodedBody;
    type Output = Encoded;

    fn reference(input: &UrlencodedBody) -> Result<Encoded, Error> {
        html_json::decode(&input.body).map(Encoded::new)
    }

    fn compare(_: &UrlencodedBody, expected: &Encoded, actual: &Encoded) -> Check {
        compare::encoded(expected, actual)
    }

    fn expectation(input: &UrlencodedBody) -> Option<(Level, Expect)> {
        by_reference::<Self>(input, &level::entries(input.entries()))
    }
}

/// A page whose first form is submitted, with no submitter and no validation.
#[derive(Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct HtmlPage {
    pub(super) html: String,
    /// The files that the user chose, by the name of the file input.
    #[serde(default, skip_serializing_if = "Files::is_empty")]
    pub(super) files: Files,
    #[serde(skip)]
    entries: OnceLock<Option<Vec<Entry>>>,
}

impl HtmlPage {
    pub(super) fn new(html: String, files: Files) -> Self {
        let entries = OnceLock::new();
        Self {
            html,
            files,
            entries,
        }
    }

    /// The form data set, unless the reference refuses the page.
    pub(super) fn entries(&self) -> Option<&[Entry]> {
        let read = || html_json::form_data_set(&self.html, &self.files).ok();
        self.entries.get_or_init(read).as_deref()
    }
}

pub(super) struct EncodeForm;

impl Operation for EncodeForm {
    const NAME: &'static str = "html-json.encode-form";
    const FEATURES: &'static [&'static str] = &[FILES, TYPED_VALUES];
    const AUDIT: Option<Audit<Self>> =
        Some(|page, output, invariant| audit::page::check(page, &output.json, invariant));
    type Input = HtmlPage;
    type Output = Encoded;

    fn reference(page: &HtmlPage) -> Result<Encoded, Error> {
        html_json::encode_form(&page.html, &page.files).map(Encoded::new)
    }

    fn compare(_: &HtmlPage, expected: &Encoded, actual: &Encoded) -> Check {
        compare::encoded(expected, actual)
    }

    fn features(page: &HtmlPage) -> Vec<&'static str> {
        features::of_page(page)
    }

    fn expectation(page: &HtmlPage) -> Option<(Level, Expect)> {
        by_reference::<Self>(page, &level::entries(page.entries().unwrap_or_default()))
    }
}
