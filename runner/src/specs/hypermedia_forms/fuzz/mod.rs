//! Fuzzing `hypermedia-forms.submit`.

mod generate;
mod level;
mod model;
mod simplify;
#[cfg(test)]
mod tests;

use arbitrary::Unstructured;

use super::submit::{HypermediaSubmission, Submit};
use crate::{generate::Profile, model::Level, operation::Fuzz};
use model::FilledForm;

impl Fuzz for Submit {
    type Model = FilledForm;

    fn generate(u: &mut Unstructured<'_>, profile: &Profile) -> arbitrary::Result<FilledForm> {
        generate::form(u, profile)
    }

    fn input(model: &FilledForm) -> HypermediaSubmission {
        model.submission()
    }

    fn shrink(model: &FilledForm) -> Vec<FilledForm> {
        simplify::form(model)
    }

    fn level(model: &FilledForm) -> Level {
        level::of(model)
    }

    fn audit_level(model: &FilledForm) -> Level {
        level::of_loss(model)
    }

    /// The document sets no limit on the number of inputs, so an implementation may have its own.
    fn is_large(model: &FilledForm) -> bool {
        model.fillers > 30
    }
}
