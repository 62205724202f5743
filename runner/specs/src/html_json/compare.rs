//! Paths and encodings are JSON, and the document leaves nothing open beyond what JSON does.

use formproof_core::{compare::json, model::Check};

use super::operations::{Encoded, ParsedPath};

pub(super) fn paths(expected: &ParsedPath, actual: &ParsedPath) -> Check {
    json::same_value(expected, actual)
}

pub(super) fn encoded(expected: &Encoded, actual: &Encoded) -> Check {
    json::same(&expected.json, &actual.json)
}
