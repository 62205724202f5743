//! The results of a run, as `--json` stores them and every reporter reads them.

use std::fmt;

use formproof_reference::json::Json;
use indexmap::IndexMap;
use schemars::JsonSchema;
use serde::{Deserialize, Deserializer, Serialize};
use serde_json::value::RawValue;

use crate::model::{
    Answer, Expect, Identity, Level, Oracle, Refusal, Shard, Spec,
    drift::{ClaimChange, Drift},
    verdict::{Refusals, Verdict},
    wire,
};

pub const RESULTS_FORMAT: u32 = 1;

/// Why a case is skipped that is written for parsers of another kind.
pub const OTHER_NOTATIONS: &str = "meant for other notations";

/// The words after an operation, and before a feature, in why a case is skipped.
pub const NOT_DECLARED: &str = " is not declared";
pub const DECLARED_WITHOUT: &str = "declared without ";

/// Whether a case that is skipped for this reason needs what the implementation does not declare.
pub(super) fn is_undeclared(reason: &str) -> bool {
    reason == OTHER_NOTATIONS
        || reason.ends_with(NOT_DECLARED)
        || reason.starts_with(DECLARED_WITHOUT)
}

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

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum Outcome {
    Pass,
    Fail,
    Crash,
    Timeout,
    Skip,
}

impl Outcome {
    pub fn is_failure(self) -> bool {
        matches!(self, Self::Fail | Self::Crash | Self::Timeout)
    }
}

/// How a case was passed under the no-data-lost oracle, which any refusal meets.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum PassedBy {
    /// Every value was kept.
    Keeping,
    /// The input was refused, and the case is below `must` or allows that.
    Refusing,
    /// The input was refused, and the case is a `must` that allows no refusal.
    RefusingOrdinary,
}

#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
pub struct CaseResult {
    pub id: String,
    pub op: String,
    pub level: Level,
    pub clauses: Vec<String>,
    pub outcome: Outcome,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub passed_by: Option<PassedBy>,
    /// Whether the case is on the list of known failures.
    pub known: bool,
    /// The reason that the list gives.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reason: Option<String>,
    /// How the failure differs from the one that the list has on record.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub drift: Option<Drift>,
    /// The point that the case makes.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub about: String,
    /// Why the case failed, or was skipped or refused.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub message: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schemars(with = "Option<Json>")]
    pub input: Option<Box<RawValue>>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[serde(deserialize_with = "Expect::read_stored")]
    pub expect: Option<Expect>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[serde(deserialize_with = "Answered::read_stored")]
    pub answer: Option<Answered>,
    /// `-` marks the expectation and `+` the answer.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub diff: Option<String>,
    /// What stands for `input`, `expect` or `answer` where that is too large to keep.
    #[serde(default, skip_serializing_if = "Excerpts::is_empty")]
    pub excerpts: Excerpts,
}

#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
pub struct Excerpts {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub input: Option<Excerpt>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub expect: Option<Excerpt>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub answer: Option<Excerpt>,
}

impl Excerpts {
    fn is_empty(&self) -> bool {
        self.input.is_none() && self.expect.is_none() && self.answer.is_none()
    }
}

#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
pub struct Excerpt {
    /// The size of the whole, as JSON.
    pub bytes: usize,
    /// Its start and its end, as a person would read them.
    pub text: String,
}

impl fmt::Display for Excerpt {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "({} bytes) {}", self.bytes, self.text)
    }
}

impl CaseResult {
    /// A result that says no more than its outcome.
    pub fn bare(id: String, op: &str, level: Level, outcome: Outcome) -> Self {
        Self {
            id,
            op: op.into(),
            level,
            clauses: Vec::new(),
            outcome,
            passed_by: None,
            known: false,
            reason: None,
            drift: None,
            about: String::new(),
            message: None,
            input: None,
            expect: None,
            answer: None,
            diff: None,
            excerpts: Excerpts::default(),
        }
    }

    pub fn spec(&self) -> &str {
        self.id.split('/').next().unwrap_or_default()
    }

    pub fn is_undeclared(&self) -> bool {
        self.outcome == Outcome::Skip && self.message.as_deref().is_some_and(is_undeclared)
    }

    /// Whether it passed the no-data-lost oracle only by a refusal.
    pub fn is_refusal(&self) -> bool {
        self.passed_by.is_some_and(|by| by != PassedBy::Keeping)
    }

    pub fn is_ordinary_refusal(&self) -> bool {
        self.passed_by == Some(PassedBy::RefusingOrdinary)
    }
}

/// What the implementation gave.
#[derive(Debug, Clone, Serialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum Answered {
    Ok(#[schemars(with = "Json")] Box<RawValue>),
    Error(Refusal),
    /// It crashed or timed out; this is its standard error, abridged.
    Stderr(String),
}

impl Answered {
    /// Unlike serde's own reading of an enum, this lets a later release's members by.
    fn read_stored<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Option<Self>, D::Error> {
        let members = Option::<IndexMap<String, Box<RawValue>>>::deserialize(deserializer)?;
        let known = members
            .into_iter()
            .flatten()
            .find_map(|(key, value)| match key.as_str() {
                "ok" => Some(Ok(Self::Ok(value))),
                "error" => Some(serde_json::from_str(value.get()).map(Self::Error)),
                "stderr" => Some(serde_json::from_str(value.get()).map(Self::Stderr)),
                _ => None,
            });
        known.transpose().map_err(serde::de::Error::custom)
    }
}

impl From<Answer> for Answered {
    fn from(answer: Answer) -> Self {
        match answer {
            // Only an implementation in this process can give a result that is not even JSON.
            Answer::Ok(result) => Self::Ok(serde_json::from_str(&result).unwrap_or_else(|_| {
                serde_json::value::to_raw_value(&result).expect("a string is JSON")
            })),
            Answer::Refused { message, kind } => Self::Error(Refusal { message, kind }),
            Answer::Crash { stderr, .. } | Answer::Timeout { stderr, .. } => Self::Stderr(stderr),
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
