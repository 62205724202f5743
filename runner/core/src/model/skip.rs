//! Why a case, or an operation of a campaign, is not put to an implementation.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::feature::Requirement;

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Skip {
    /// The implementation does not declare the operation.
    UndeclaredOp,
    /// It is written for parsers with other notations.
    OtherNotations,
    /// The implementation declares that it lacks this feature.
    Without(String),
    /// The oracle is "no data lost", for which the operation has no check.
    NoAudit,
    NeedsStress,
    Interrupted,
    /// The campaign is exhaustive, and the operation has no list of all small inputs.
    NoSpace,
    /// The implementation of `--against` does not declare the operation.
    NewOp,
    /// Every input that can be generated needs a feature that the implementation lacks.
    NoInput,
}

impl Skip {
    /// The skip for want of `feature`.
    pub fn lacking(feature: &str) -> Self {
        match Requirement::of(feature).is_notation() {
            true => Self::OtherNotations,
            false => Self::Without(feature.into()),
        }
    }

    /// Whether the case needs what the implementation does not declare. Any other skip is the
    /// run's choice.
    pub fn is_undeclared(&self) -> bool {
        matches!(
            self,
            Self::UndeclaredOp | Self::OtherNotations | Self::Without(_)
        )
    }

    /// The reason in words, for a case of the operation `op`.
    pub fn message(&self, op: &str) -> String {
        match self {
            Self::UndeclaredOp => format!("{op} is not declared"),
            Self::OtherNotations => "meant for other notations".into(),
            Self::Without(feature) => format!("declared without {feature}"),
            Self::NoAudit => format!("{op} has no check for lost data"),
            Self::NeedsStress => "needs --stress".into(),
            Self::Interrupted => "the run was interrupted".into(),
            Self::NoSpace => format!("{op} has no exhaustive space"),
            Self::NewOp => format!("{op} is not declared by the old implementation"),
            Self::NoInput => {
                format!("{op} has no input without a feature that the implementation lacks")
            }
        }
    }
}
