//! Paths and encodings are JSON, and the document leaves nothing open beyond what JSON does.

use super::operations::{Encoded, ParsedPath};
use crate::{compare::json, model::Check};

pub(super) fn paths(expected: &ParsedPath, actual: &ParsedPath) -> Check {
    json::same_value(expected, actual)
}

pub(super) fn encoded(expected: &Encoded, actual: &Encoded) -> Check {
    json::same(&expected.json, &actual.json)
}
