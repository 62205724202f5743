//! The operations of W3C HTML JSON form submission.

mod audit;
mod form;
mod fuzz;

use formproof_reference::{
    Error,
    html_json::{self, Entry, EntryValue},
};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::features::{FILES, TYPED_VALUES};
use crate::{
    compare,
    model::Check,
    operation::{Audit, Op, Operation},
};

pub(super) const OPS: &[Op] = &[
    Op::of::<ParsePath>(),
    Op::fuzzed::<Encode>(),
    Op::fuzzed::<form::EncodeForm>(),
    Op::fuzzed::<Decode>(),
];

/// A control's name.
#[derive(Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
struct ControlName {
    name: String,
}

/// A name, parsed as a path.
#[derive(Serialize, Deserialize, JsonSchema)]
struct ParsedPath {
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

struct ParsePath;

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
        compare::json::same_value(expected, actual)
    }
}

/// A form data set.
#[derive(Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
struct Entries {
    entries: Vec<Entry>,
}

/// The submitted JSON, as text.
#[derive(Serialize, Deserialize, JsonSchema)]
struct Encoded {
    json: String,
}

impl Encoded {
    fn compare(expected: &Self, actual: &Self) -> Check {
        compare::json::same_text(&expected.json, &actual.json)
    }
}

fn features_of(entries: &[Entry]) -> Vec<&'static str> {
    let needed = entries.iter().filter_map(|entry| match entry.value {
        EntryValue::Text(_) => None,
        EntryValue::Number(_) | EntryValue::True => Some(TYPED_VALUES),
        EntryValue::File(_) => Some(FILES),
    });
    needed.collect()
}

struct Encode;

impl Operation for Encode {
    const NAME: &'static str = "html-json.encode";
    const FEATURES: &'static [&'static str] = &[FILES, TYPED_VALUES];
    const AUDIT: Option<Audit<Self>> =
        Some(|input, output, invariant| audit::check(&input.entries, &output.json, invariant));
    type Input = Entries;
    type Output = Encoded;

    fn reference(input: &Entries) -> Result<Encoded, Error> {
        html_json::encode(&input.entries).map(|json| Encoded { json })
    }

    fn compare(_: &Entries, expected: &Encoded, actual: &Encoded) -> Check {
        Encoded::compare(expected, actual)
    }

    fn features(input: &Entries) -> Vec<&'static str> {
        features_of(&input.entries)
    }
}

/// An `application/x-www-form-urlencoded` body.
#[derive(Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
struct UrlencodedBody {
    body: String,
}

impl UrlencodedBody {
    fn entries(&self) -> Vec<Entry> {
        let pairs = form_urlencoded::parse(self.body.as_bytes()).into_owned();
        let entry = |(name, value)| Entry {
            name,
            value: EntryValue::Text(value),
        };
        pairs.map(entry).collect()
    }
}

struct Decode;

impl Operation for Decode {
    const NAME: &'static str = "html-json.decode";
    const AUDIT: Option<Audit<Self>> =
        Some(|input, output, invariant| audit::check(&input.entries(), &output.json, invariant));
    type Input = UrlencodedBody;
    type Output = Encoded;

    fn reference(input: &UrlencodedBody) -> Result<Encoded, Error> {
        html_json::decode(&input.body).map(|json| Encoded { json })
    }

    fn compare(_: &UrlencodedBody, expected: &Encoded, actual: &Encoded) -> Check {
        Encoded::compare(expected, actual)
    }
}
