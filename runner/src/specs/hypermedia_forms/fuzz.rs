//! Fuzzing `submit`.

use arbitrary::{Result, Unstructured};

use super::{
    generate, level,
    model::FilledForm,
    operations::{HypermediaSubmission, Submit},
    shrink,
};
use crate::{
    generate::{Grade, Profile},
    operation::Fuzz,
};

impl Fuzz for Submit {
    type Model = FilledForm;

    fn generate(u: &mut Unstructured<'_>, profile: &Profile) -> Result<FilledForm> {
        generate::form(u, profile)
    }

    fn input(form: &FilledForm) -> HypermediaSubmission {
        form.submission()
    }

    fn shrink(form: &FilledForm) -> Vec<FilledForm> {
        shrink::form(form)
    }

    fn grade(form: &FilledForm) -> Grade {
        level::form(form)
    }
}
