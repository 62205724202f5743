//! What a generator has to know of the implementation under test.

use crate::model::{FROM_INPUT, Identity, has_feature};

/// What the implementation under test can be asked.
#[derive(Debug, Clone, Default)]
pub struct Profile {
    /// The features that it lacks. An input that needs one is thrown away, so avoid making it.
    pub without: Vec<String>,
    pub notations: Vec<String>,
    /// Whether inputs may be large enough to exhaust a naive implementation's memory.
    pub stress: bool,
}

impl Profile {
    pub fn of(who: &Identity, stress: bool) -> Self {
        Self {
            without: who.without.clone(),
            notations: who.notations.clone(),
            stress,
        }
    }

    /// Whether it reads each input in the notations that the input lists.
    pub fn reads_any_notation(&self) -> bool {
        self.notations.iter().any(|name| name == FROM_INPUT)
    }

    pub fn lacking(features: &[&str]) -> Self {
        Self {
            without: features.iter().map(|&feature| feature.into()).collect(),
            ..Self::default()
        }
    }

    pub fn has(&self, feature: &str) -> bool {
        has_feature(&self.without, &self.notations, feature)
    }
}
