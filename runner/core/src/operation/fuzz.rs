//! What an operation supplies in order to be fuzzed.

use arbitrary::Unstructured;

use super::Operation;
use crate::{
    generate::{Bounds, Grade, Profile, Space},
    model::{Expect, Level},
};

/// An operation's generator, shrinker and grading. Without an [`Operation::AUDIT`], an answer is
/// only compared with the reference's.
pub trait Fuzz: Operation {
    /// An input in structured form: documents travel as text, which shrinks badly.
    type Model: Clone + Send + 'static;

    /// Builds a model. A campaign supplies about a kilobyte of uniformly random bytes.
    fn generate(u: &mut Unstructured<'_>, profile: &Profile) -> arbitrary::Result<Self::Model>;

    fn input(model: &Self::Model) -> Self::Input;

    /// Strictly simpler models, boldest first. Taking the first that still fails, over and over,
    /// should bring all inputs with one cause down to the same few.
    fn shrink(model: &Self::Model) -> Vec<Self::Model>;

    /// How firmly the answer is expected. Only an answer that departs from the reference's, or
    /// loses data, is graded, so this may be dear.
    fn grade(model: &Self::Model) -> Grade;

    /// What the answer has to meet, firmest first, where the model itself says so. The reference's
    /// answer then plays no part.
    fn expectations(_model: &Self::Model) -> Option<Vec<(Level, Expect)>> {
        None
    }

    /// Whether the input can exhaust a naive implementation. Without `--stress` it is never sent,
    /// not even as a step of shrinking. This is asked of every input, so it has to be cheap.
    fn is_stress(_model: &Self::Model) -> bool {
        false
    }

    /// The sets of inputs that `--exhaustive` goes through.
    fn spaces(_bounds: Bounds, _profile: &Profile) -> Vec<Space<Self::Model>> {
        Vec::new()
    }
}
