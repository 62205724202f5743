//! Fuzzing both operations.

use arbitrary::{Result, Unstructured};
use formproof_core::{
    generate::{Grade, Profile},
    model::{Expect, Level},
    operation::Fuzz,
};

use super::{
    generate, level,
    model::{form::Form, listing::Listing},
    operations::{HalOptionsQuery, HalSubmission, ListOptions, Submit},
    shrink,
};

impl Fuzz for Submit {
    type Model = Form;

    fn generate(u: &mut Unstructured<'_>, profile: &Profile) -> Result<Form> {
        generate::form(u, profile)
    }

    fn input(form: &Form) -> HalSubmission {
        form.in_full().submission()
    }

    fn shrink(form: &Form) -> Vec<Form> {
        shrink::form(form)
    }

    fn grade(form: &Form) -> Grade {
        level::of_form(&form.in_full())
    }

    fn expectations(form: &Form) -> Option<Vec<(Level, Expect)>> {
        level::requests(&form.in_full())
    }

    fn is_stress(form: &Form) -> bool {
        form.stretch.is_some_and(|stretch| stretch.is_stress())
    }
}

impl Fuzz for ListOptions {
    type Model = Listing;

    fn generate(u: &mut Unstructured<'_>, profile: &Profile) -> Result<Listing> {
        generate::listing(u, profile)
    }

    fn input(listing: &Listing) -> HalOptionsQuery {
        listing.in_full().query()
    }

    fn shrink(listing: &Listing) -> Vec<Listing> {
        shrink::listing(listing)
    }

    fn grade(listing: &Listing) -> Grade {
        level::of_listing(&listing.in_full())
    }

    fn expectations(listing: &Listing) -> Option<Vec<(Level, Expect)>> {
        level::lists(&listing.in_full())
    }

    fn is_stress(listing: &Listing) -> bool {
        listing.stretch.is_some_and(|stretch| stretch.is_stress())
    }
}
