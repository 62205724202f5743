//! What an implementation says of itself.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::has_feature;

/// What an implementation is, and what it claims.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Identity {
    /// The library's name.
    pub name: String,
    /// The library's version.
    pub version: String,
    /// The operations that it answers.
    #[serde(default)]
    pub ops: Vec<String>,
    /// The features that it lacks.
    #[serde(default)]
    pub without: Vec<String>,
    /// For `web-forms`: the notations in which it reads names. With none, it is a flat parser.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub notations: Vec<String>,
}

impl Identity {
    /// A library that answers `ops`, and lacks no feature.
    pub fn new(name: &str, version: &str, ops: &[&str]) -> Self {
        Self {
            name: name.into(),
            version: version.into(),
            ops: ops.iter().map(|op| (*op).into()).collect(),
            without: Vec::new(),
            notations: Vec::new(),
        }
    }

    /// Declares features that the library lacks, so that the cases that need them are skipped.
    #[must_use]
    pub fn without(mut self, features: &[&str]) -> Self {
        (self.without).extend(features.iter().map(|feature| (*feature).into()));
        self
    }

    /// Declares the notations of `web-forms` that the library reads, such as `brackets`.
    #[must_use]
    pub fn notations(mut self, notations: &[&str]) -> Self {
        (self.notations).extend(notations.iter().map(|notation| (*notation).into()));
        self
    }

    #[doc(hidden)]
    pub fn answers(&self, op: &str) -> bool {
        self.ops.iter().any(|name| name == op)
    }

    #[doc(hidden)]
    pub fn has(&self, feature: &str) -> bool {
        has_feature(&self.without, &self.notations, feature)
    }
}
