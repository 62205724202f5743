//! The levels of cases, clauses and findings.

use std::fmt;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// How firmly an answer is required, firmest first.
#[derive(
    Debug,
    Clone,
    Copy,
    Default,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Hash,
    Serialize,
    Deserialize,
    JsonSchema,
)]
#[serde(rename_all = "lowercase")]
pub enum Level {
    /// The document requires it.
    #[default]
    Must,
    /// The document recommends it.
    Should,
    /// A ruling or a limit of formproof, not the document's word.
    Advisory,
}

impl fmt::Display for Level {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Must => "must",
            Self::Should => "should",
            Self::Advisory => "advisory",
        })
    }
}
