//! Fuzzing `submit`.

use arbitrary::{Result, Unstructured};

use super::{
    generate, level,
    model::{self, Form},
    operations::{HalSubmission, Submit},
    shrink,
};
use crate::{
    generate::{Grade, Profile},
    operation::Fuzz,
};

impl Fuzz for Submit {
    type Model = Form;

    fn generate(u: &mut Unstructured<'_>, profile: &Profile) -> Result<Form> {
        generate::form(u, profile)
    }

    fn input(form: &Form) -> HalSubmission {
        model::submission(form)
    }

    fn shrink(form: &Form) -> Vec<Form> {
        shrink::form(form)
    }

    fn grade(form: &Form) -> Grade {
        level::form(form)
    }
}
