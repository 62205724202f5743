//! How a run differs from what its list of known failures has on record.

use std::fmt;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::model::results::{CaseResult, Results};

/// A listed case fails in another way than the list records.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
pub struct Drift {
    /// Whether it is worse, which fails the run. Otherwise it is milder.
    pub worse: bool,
    /// How it failed, in words.
    pub was: String,
    /// How it fails, in words.
    pub now: String,
}

impl fmt::Display for Drift {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let how = if self.worse { "worse" } else { "milder" };
        write!(
            f,
            "{how} than listed: it {}; on record, it {}",
            self.now, self.was
        )
    }
}

/// One thing that an implementation declares in `hello`.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema)]
pub struct Declaration {
    pub kind: Declared,
    pub name: String,
}

#[derive(
    Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema,
)]
#[serde(rename_all = "lowercase")]
pub enum Declared {
    Op,
    Notation,
    Without,
}

/// The implementation claims less or more than the list records.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema)]
pub struct ClaimChange {
    #[serde(flatten)]
    pub what: Declaration,
    /// Whether it claims less, which fails the run. Otherwise it claims more.
    pub dropped: bool,
}

impl fmt::Display for ClaimChange {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let noun = match self.what.kind {
            Declared::Op => "operation",
            Declared::Notation => "notation",
            Declared::Without => "feature",
        };
        let when = if self.dropped { "no longer" } else { "newly" };
        write!(f, "the {noun} {} is {when} claimed", self.what.name)?;
        match (self.what.kind, self.dropped) {
            (Declared::Without, true) => f.write_str(", as `without` now lists it"),
            _ => Ok(()),
        }
    }
}

impl CaseResult {
    pub fn is_worse(&self) -> bool {
        self.drift.as_ref().is_some_and(|drift| drift.worse)
    }
}

impl Results {
    pub fn dropped_claims(&self) -> impl Iterator<Item = &ClaimChange> {
        self.claim_changes.iter().filter(|change| change.dropped)
    }

    pub fn milder_failures(&self) -> impl Iterator<Item = (&CaseResult, &Drift)> {
        let drifts = self
            .cases
            .iter()
            .filter_map(|c| Some((c, c.drift.as_ref()?)));
        drifts.filter(|(_, drift)| !drift.worse)
    }

    /// Whether blessing would change what the list has on record.
    pub fn has_drifted(&self) -> bool {
        !self.claim_changes.is_empty() || self.cases.iter().any(|case| case.drift.is_some())
    }
}
