//! What came of one case.

use std::fmt;

use formproof_reference::json::Json;
use indexmap::IndexMap;
use schemars::JsonSchema;
use serde::{Deserialize, Deserializer, Serialize, de::DeserializeOwned};
use serde_json::value::RawValue;

use super::{Answer, Change, Expect, FailureKind, Level, Mismatch, Refusal, Skip, drift::Drift};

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
    /// How the case failed.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[serde(deserialize_with = "unless_unknown")]
    pub failure: Option<FailureKind>,
    /// Where data was lost, what became of the value.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[serde(deserialize_with = "unless_unknown")]
    pub change: Option<Change>,
    /// Why the case did not run.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[serde(deserialize_with = "unless_unknown")]
    pub skip: Option<Skip>,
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
    /// Why the case failed, or was skipped or refused, in words.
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

/// Reads a member of results, for which a later release may have more values than this one.
fn unless_unknown<'de, D: Deserializer<'de>, T: DeserializeOwned>(
    deserializer: D,
) -> Result<Option<T>, D::Error> {
    let raw = Box::<RawValue>::deserialize(deserializer)?;
    Ok(serde_json::from_str(raw.get()).ok())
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
            failure: None,
            change: None,
            skip: None,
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

    pub fn skipped(self, skip: Skip) -> Self {
        Self {
            outcome: Outcome::Skip,
            message: Some(skip.message(&self.op)),
            skip: Some(skip),
            ..self
        }
    }

    /// The failure of `answer`, which `input` got, to meet `expect`.
    pub fn failed(self, input: &str, expect: &Expect, answer: Answer, why: &Mismatch) -> Self {
        Self {
            outcome: match why.kind {
                FailureKind::Crash => Outcome::Crash,
                FailureKind::Timeout => Outcome::Timeout,
                _ => Outcome::Fail,
            },
            failure: Some(why.kind),
            change: why.change,
            message: Some(why.summary.clone()),
            diff: why.diff(),
            input: serde_json::from_str(input).ok(),
            expect: Some(expect.clone()),
            answer: Some(answer.into()),
            ..self
        }
    }

    pub fn spec(&self) -> &str {
        self.id.split('/').next().unwrap_or_default()
    }

    pub fn is_undeclared(&self) -> bool {
        self.skip.as_ref().is_some_and(Skip::is_undeclared)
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
