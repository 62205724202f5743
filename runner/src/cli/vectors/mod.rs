//! The suite as plain JSON files: vectors for a loop in anyone's tests, and JSON Schemas.

mod schemas;

use std::collections::BTreeSet;

use formproof_core::model::{Expect, Level, Spec};
use formproof_engine::suite::{Case, Earlier, Suite};
use formproof_reference::json::Json;
use formproof_specs as specs;
use schemars::JsonSchema;
use serde::Serialize;
use serde_json::value::RawValue;

const VECTORS_FORMAT: u32 = 1;

/// The cases of one spec.
#[derive(Serialize, JsonSchema)]
struct Vectors<'a> {
    /// The version of this format: 1.
    format: u32,
    suite: SuiteVersion<'a>,
    spec: Option<&'a Spec>,
    cases: Vec<Vector<'a>>,
}

/// The suite that the vectors are from.
#[derive(Serialize, JsonSchema)]
struct SuiteVersion<'a> {
    version: &'a str,
    /// SHA-256 of the case files.
    digest: &'a str,
    /// Whether the cases came from `--cases`.
    custom: bool,
}

/// One case, with every default filled in and every shorthand spelled out.
#[derive(Serialize, JsonSchema)]
struct Vector<'a> {
    id: &'a str,
    op: &'a str,
    /// The point that the case makes.
    about: &'a str,
    level: Level,
    /// Ids among the spec's clauses.
    clauses: &'a [String],
    /// The id of the document's example that the case reproduces.
    example: Option<&'a str>,
    /// Whether the case can exhaust a naive implementation's memory.
    stress: bool,
    /// What the case needs, of the features that an implementation may be without.
    features: BTreeSet<&'a str>,
    /// Requests to send first, to a fresh copy of the implementation. No built-in case has any.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    after: Vec<Earlier>,
    /// The operation's input, as in the protocol.
    #[schemars(with = "Json")]
    input: &'a RawValue,
    expect: &'a Expect,
}

impl<'a> From<&'a Case> for Vector<'a> {
    fn from(case: &'a Case) -> Self {
        Self {
            id: &case.id,
            op: case.op.name,
            about: &case.about,
            level: case.level,
            clauses: &case.clauses,
            example: case.example.as_deref(),
            stress: case.stress,
            features: case.parsed_input().features().iter().copied().collect(),
            after: case.after.iter().map(Earlier::from).collect(),
            input: case.input(),
            expect: case.expect(),
        }
    }
}

/// Each file of an export: its path within the folder, and its text.
pub(crate) fn files(suite: &Suite) -> Vec<(String, String)> {
    let mut files = Vec::new();
    for id in specs::ids() {
        let cases = suite.cases.iter().filter(|case| case.op.spec() == id);
        let vectors = Vectors {
            format: VECTORS_FORMAT,
            suite: SuiteVersion {
                version: formproof_cases::VERSION,
                digest: &suite.digest,
                custom: !suite.built_in,
            },
            spec: suite.spec(id),
            cases: cases.map(Vector::from).collect(),
        };
        if !vectors.cases.is_empty() {
            files.push((format!("vectors/{id}.json"), laid_out(&vectors)));
        }
    }
    for (name, schema) in schemas::all() {
        files.push((format!("schemas/{name}.schema.json"), laid_out(&schema)));
    }
    files
}

fn laid_out(value: &impl Serialize) -> String {
    serde_json::to_string_pretty(value).expect("our types have only string keys") + "\n"
}
