//! `spec.yaml`: the clauses and examples of one document.
//!
//! Results files hold these too, and have to open with members that a later release adds. So it is
//! the reader of `spec.yaml` that refuses an unknown key.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::Level;

/// A document under test.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[schemars(deny_unknown_fields)]
pub struct Spec {
    /// In `spec.yaml`, the name of the folder stands for this.
    #[serde(default)]
    pub id: String,
    pub title: String,
    /// Who wrote the document, and so its examples.
    pub credit: String,
    /// Whether it holds an implementation only to what that declares, so that the cases for other
    /// operations, features and notations are no gap in a verdict.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub profile: bool,
    pub clauses: Vec<Clause>,
    pub examples: Vec<Example>,
}

/// A statement of the document, or a ruling on it.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[schemars(deny_unknown_fields)]
pub struct Clause {
    pub id: String,
    pub level: Level,
    /// Where the document says it.
    pub place: String,
    pub says: String,
    /// Why the protocol cannot show it, if it cannot.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub untestable: Option<String>,
}

/// An example that the document prints.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[schemars(deny_unknown_fields)]
pub struct Example {
    pub id: String,
    pub place: String,
    pub says: String,
    /// What had to be mended before it could be used.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub repaired: Option<String>,
}

impl Spec {
    pub fn clause(&self, id: &str) -> Option<&Clause> {
        self.clauses.iter().find(|clause| clause.id == id)
    }

    pub fn example(&self, id: &str) -> Option<&Example> {
        self.examples.iter().find(|example| example.id == id)
    }
}
