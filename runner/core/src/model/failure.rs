//! The kinds of failure, and which of two is the worse.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// The way in which an answer fails, the most severe first. [`Change`](super::Change) tells
/// wrong results apart more finely.
#[derive(
    Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, JsonSchema,
)]
#[serde(rename_all = "kebab-case")]
pub enum FailureKind {
    /// The result breaks "no data lost": a value is gone, changed or repeated.
    DataLost,
    Crash,
    Timeout,
    /// The result cannot be read.
    Malformed,
    /// The result is wrong in some other way.
    Different,
    /// It gave a result for an input that has to be refused.
    Accepted,
    /// It refused a valid input.
    Refused,
    /// It rightly refused, but named another kind of refusal.
    WrongRefusal,
}

impl FailureKind {
    /// Whether no answer came, which costs the implementation a restart.
    pub fn is_breakdown(self) -> bool {
        matches!(self, Self::Crash | Self::Timeout)
    }

    /// Whether a result came that can be read, so that its values can be compared.
    pub fn has_values(self) -> bool {
        matches!(self, Self::DataLost | Self::Different)
    }

    /// Whether failing in this way is a regression from failing in the `old` way. A new crash
    /// always is, and so is silent loss in place of a crash, which at least told somebody.
    pub fn is_worse_than(self, old: Self) -> bool {
        match self {
            Self::Crash => !old.is_breakdown(),
            Self::Timeout => old != self,
            _ => self < old,
        }
    }

    pub fn label(self) -> &'static str {
        match self {
            Self::DataLost => "data lost",
            Self::Crash => "crash",
            Self::Timeout => "timeout",
            Self::Malformed => "malformed answer",
            Self::Different => "wrong answer",
            Self::Accepted => "wrongly accepted",
            Self::Refused => "wrongly refused",
            Self::WrongRefusal => "wrong kind of refusal",
        }
    }
}
