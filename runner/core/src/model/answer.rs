//! A request, and what came of it.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// The most bytes in a line of the protocol, its end aside. It bounds what an endless line costs.
pub const LONGEST_LINE: usize = 64 << 20;

/// What came of one request.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Answer {
    /// The operation's result, as JSON text.
    Ok(String),
    /// A deliberate refusal.
    Refused {
        /// Why.
        message: String,
        /// One of the protocol's kinds. Where it is given, it must be the one that is expected.
        kind: Option<String>,
    },
    /// The implementation died or broke the protocol. Only the runner gives this answer.
    #[non_exhaustive]
    Crash {
        /// What happened.
        problem: String,
        /// The end of its standard error.
        stderr: String,
    },
    /// The implementation did not answer in time. Only the runner gives this answer.
    #[non_exhaustive]
    Timeout {
        /// What happened.
        problem: String,
        /// The end of its standard error.
        stderr: String,
    },
}

// The inner crates need these, and users do not.
#[doc(hidden)]
impl Answer {
    pub fn crash(problem: String, stderr: String) -> Self {
        Self::Crash { problem, stderr }
    }

    pub fn timeout(problem: String, stderr: String) -> Self {
        Self::Timeout { problem, stderr }
    }

    /// For a crash or a time-out, what happened and what stood in standard error.
    pub fn breakdown(&self) -> Option<(&str, &str)> {
        match self {
            Self::Crash { problem, stderr } | Self::Timeout { problem, stderr } => {
                Some((problem, stderr))
            }
            Self::Ok(_) | Self::Refused { .. } => None,
        }
    }

    pub fn is_breakdown(&self) -> bool {
        self.breakdown().is_some()
    }
}

impl From<formproof_reference::Error> for Answer {
    fn from(error: formproof_reference::Error) -> Self {
        Self::Refused {
            message: error.to_string(),
            kind: Some(error.kind().as_str().into()),
        }
    }
}

/// One request to an implementation.
#[derive(Debug, Clone)]
pub struct Request {
    pub op: &'static str,
    /// JSON text on one line.
    pub input: String,
}

/// A deliberate refusal.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[serde(expecting = "an object with a `message`")]
pub struct Refusal {
    pub message: String,
    /// Optional. Where it is given, it must be the kind that the case expects.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub kind: Option<String>,
}
