//! What an operation supplies in order to be fuzzed.

use arbitrary::Unstructured;

use super::Operation;
use crate::{
    generate::{Bounds, Profile, Space},
    model::Level,
};

/// An operation that turns values into a document or request. It has an [`Operation::AUDIT`].
pub(crate) trait Fuzz: Operation {
    /// An input in structured form: documents travel as text, which shrinks badly.
    type Model: Clone + Send + 'static;

    /// Builds a model. A campaign supplies about a kilobyte of uniformly random bytes.
    fn generate(u: &mut Unstructured<'_>, profile: &Profile) -> arbitrary::Result<Self::Model>;

    fn input(model: &Self::Model) -> Self::Input;

    /// Strictly simpler models, boldest first. Taking the first that still fails, over and over,
    /// should bring all inputs with one cause down to the same few.
    fn shrink(model: &Self::Model) -> Vec<Self::Model>;

    /// How firmly the document demands the reference's answer: `Advisory` where that rests on a
    /// ruling or a limit of ours, or where the document allows an answer that `compare` does not.
    fn level(model: &Self::Model) -> Level;

    /// How firmly the audit binds. Lost data is a fault whatever [`Fuzz::level`] says, unless it
    /// takes a ruling of ours to tell which values were submitted, or what counts as keeping them.
    fn audit_level(_model: &Self::Model) -> Level {
        Level::Must
    }

    /// Whether the input is so large that an implementation may refuse it by a limit of its own.
    fn is_large(_model: &Self::Model) -> bool {
        false
    }

    /// Whether the input can exhaust a naive implementation. Without `--stress` it is never sent,
    /// not even as a step of shrinking.
    fn is_stress(_model: &Self::Model) -> bool {
        false
    }

    /// What is notable in the input, most telling first, in phrases such as "a repeated name".
    ///
    /// The first trait of a shrunk input names its cause, and groups findings. A failing input
    /// that has every trait of a known finding is seldom shrunk. With no traits, both go by the
    /// wording of the mismatch.
    fn traits(_model: &Self::Model) -> Vec<&'static str> {
        Vec::new()
    }

    /// The sets of inputs that `--exhaustive` goes through.
    fn spaces(_bounds: Bounds, _profile: &Profile) -> Vec<Space<Self::Model>> {
        Vec::new()
    }
}
