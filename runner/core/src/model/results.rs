//! The results of a run, as `--json` stores them and every reporter reads them.

use std::fmt;

use indexmap::IndexMap;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

pub use super::case_result::{Answered, CaseResult, Excerpt, Excerpts, Outcome, PassedBy};
use super::{
    Identity, Level, Oracle, Shard, Spec,
    drift::ClaimChange,
    verdict::{Refusals, Verdict},
    wire,
};

pub const RESULTS_FORMAT: u32 = 1;

/// One implementation's results on one suite.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
pub struct Results {
    /// The version of this format: 1.
    pub format: u32,
    pub implementation: Identity,
    pub suite: SuiteInfo,
    #[serde(default)]
    pub settings: Settings,
    /// Whether Ctrl-C stopped the run. The cases that it did not reach are skipped.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub interrupted: bool,
    /// Trouble that no case is blamed for.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub warnings: Vec<String>,
    /// The entries of the known-failure list that are not true of this run.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub stale: Vec<Stale>,
    /// Where the implementation claims less or more than the list has on record.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub claim_changes: Vec<ClaimChange>,
    /// Every selected case, in the suite's order.
    pub cases: Vec<CaseResult>,
}

/// One implementation's results on one suite.
#[derive(Serialize, JsonSchema)]
#[schemars(rename = "Results")]
pub struct StoredResults<'a> {
    #[serde(flatten)]
    results: &'a Results,
    /// The verdict on each spec. It is worked out from the cases, and never read back.
    #[serde(default)]
    verdicts: IndexMap<&'a str, Verdict>,
    /// Whether the exit status is 1. It too is never read back.
    #[serde(default)]
    at_fault: bool,
    /// Why the exit status is what it is, in words. It is never read back.
    #[serde(default)]
    gate: String,
    /// Under the no-data-lost oracle, the refusals on each spec. They are never read back.
    #[serde(default, skip_serializing_if = "IndexMap::is_empty")]
    refusals: IndexMap<&'a str, Refusals>,
}

/// The suite that was run, described well enough to report on without it.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct SuiteInfo {
    pub version: String,
    /// SHA-256 of the case files.
    pub digest: String,
    /// Whether the cases came from `--cases`, so that a verdict speaks of those alone.
    #[serde(default)]
    pub custom: bool,
    /// For a campaign, its seed and size. Each finding is then a failed case, and the right answers
    /// of each operation are one case that passed.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub campaign: Option<String>,
    #[serde(default)]
    pub specs: Vec<SpecInfo>,
}

/// A document, and how many cases the whole suite has for it.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct SpecInfo {
    pub spec: Spec,
    pub cases: usize,
    pub must_cases: usize,
}

/// The flags that decide what ran, and what counts as a failure.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
pub struct Settings {
    pub strict: bool,
    pub stress: bool,
    pub oracle: Oracle,
    pub globs: Vec<String>,
    pub specs: Vec<String>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub ops: Vec<String>,
    pub shard: Option<Shard>,
    /// Whether the run was held to a list of known failures.
    pub known_failures: bool,
}

/// An entry of the known-failure list that is not true.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema)]
pub struct Stale {
    /// Its line in the list, counted from 1.
    pub line: Option<usize>,
    /// Its id or glob.
    pub entry: String,
    /// The case of which it is not true.
    pub case: Option<String>,
    pub why: Staleness,
}

#[derive(
    Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema,
)]
#[serde(rename_all = "kebab-case")]
pub enum Staleness {
    /// The case passes.
    Passes,
    /// The implementation does not declare the case's operation, or declares that it lacks a feature.
    Skipped,
    /// The entry names no case.
    NoCase,
}

impl Stale {
    /// The case's id, or failing that the entry.
    pub fn name(&self) -> &str {
        self.case.as_deref().unwrap_or(&self.entry)
    }
}

impl fmt::Display for Stale {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} ", self.name())?;
        f.write_str(match self.why {
            Staleness::Passes => "now passes",
            Staleness::Skipped => "is skipped, as the implementation no longer claims it",
            Staleness::NoCase => "names no case",
        })?;
        f.write_str(", but is listed as a known failure")?;
        if let Some(line) = self.line {
            write!(f, " on line {line}")?;
        }
        match self.name() == self.entry {
            true => Ok(()),
            false => write!(f, ", by {}", self.entry),
        }
    }
}

impl Settings {
    /// Whether `case` is a failure that fails the run: one that counts and is not known, or one
    /// that is worse than it is known to be.
    pub fn is_new_failure(&self, case: &CaseResult) -> bool {
        let counts = self.strict || case.level == Level::Must;
        case.outcome.is_failure() && (case.is_worse() || (counts && !case.known))
    }
}

impl Results {
    /// Results that have yet to be held to a list of known failures.
    pub fn new(
        who: Identity,
        suite: SuiteInfo,
        settings: Settings,
        cases: Vec<CaseResult>,
    ) -> Self {
        Self {
            format: RESULTS_FORMAT,
            implementation: who,
            suite,
            settings,
            interrupted: false,
            warnings: Vec::new(),
            stale: Vec::new(),
            claim_changes: Vec::new(),
            cases,
        }
    }

    pub fn new_failures(&self) -> impl Iterator<Item = &CaseResult> {
        (self.cases.iter()).filter(|case| self.settings.is_new_failure(case))
    }

    /// The unlisted failures that only `--strict` would count.
    pub fn tolerated_failures(&self) -> impl Iterator<Item = &CaseResult> {
        let failures = self.cases.iter().filter(|case| case.outcome.is_failure());
        failures.filter(|case| !case.known && !self.settings.is_new_failure(case))
    }

    pub fn ordinary_refusals(&self) -> impl Iterator<Item = &CaseResult> {
        self.cases.iter().filter(|case| case.is_ordinary_refusal())
    }

    /// Whether refusals alone met the no-data-lost oracle, though some input was ordinary.
    pub fn refuses_everything(&self) -> bool {
        let mut passed = self.cases.iter().filter(|c| c.outcome == Outcome::Pass);
        !self.interrupted
            && passed.all(CaseResult::is_refusal)
            && self.ordinary_refusals().next().is_some()
    }

    /// Whether the implementation is at fault, which is exit status 1.
    pub fn at_fault(&self) -> bool {
        !self.stale.is_empty()
            || self.dropped_claims().next().is_some()
            || self.new_failures().next().is_some()
            || self.refuses_everything()
    }

    /// The text of a results file, on one line.
    pub fn to_json(&self) -> String {
        let scores = self.scores();
        let refusals = scores.iter().filter_map(|s| Some((s.spec, s.refusals?)));
        wire::write(&StoredResults {
            results: self,
            verdicts: scores.iter().map(|s| (s.spec, s.verdict)).collect(),
            at_fault: self.at_fault(),
            gate: self.gate(),
            refusals: refusals.collect(),
        })
    }
}
