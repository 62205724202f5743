//! What a generator has to know of the implementation under test.

/// What the implementation under test can be asked.
#[derive(Debug, Clone, Default)]
pub(crate) struct Profile {
    /// The features that it lacks. An input that needs one is thrown away, so avoid making it.
    pub(crate) without: Vec<String>,
    /// Whether inputs may be large enough to exhaust a naive implementation's memory.
    pub(crate) stress: bool,
}

impl Profile {
    pub(crate) fn lacking(features: &[&str]) -> Self {
        Self {
            without: features.iter().map(|&feature| feature.into()).collect(),
            stress: false,
        }
    }

    pub(crate) fn has(&self, feature: &str) -> bool {
        !self.without.iter().any(|lacking| lacking == feature)
    }
}
