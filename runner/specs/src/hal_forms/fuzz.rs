//! Fuzzing both operations.

use arbitrary::{Result, Unstructured};
use formproof_core::{
    generate::{Grade, Profile, large::Large},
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
        form.enlarged().submission()
    }

    fn shrink(form: &Form) -> Vec<Form> {
        shrink::form(form)
    }

    fn grade(form: &Form) -> Grade {
        level::of_form(&form.enlarged())
    }

    fn expectations(form: &Form) -> Option<Vec<(Level, Expect)>> {
        level::requests(&form.enlarged())
    }

    fn is_stress(form: &Form) -> bool {
        form.large.is_some_and(Large::is_stress)
    }
}

impl Fuzz for ListOptions {
    type Model = Listing;

    fn generate(u: &mut Unstructured<'_>, profile: &Profile) -> Result<Listing> {
        generate::listing(u, profile)
    }

    fn input(listing: &Listing) -> HalOptionsQuery {
        listing.enlarged().query()
    }

    fn shrink(listing: &Listing) -> Vec<Listing> {
        shrink::listing(listing)
    }

    fn grade(listing: &Listing) -> Grade {
        level::of_listing(&listing.enlarged())
    }

    fn expectations(listing: &Listing) -> Option<Vec<(Level, Expect)>> {
        level::lists(&listing.enlarged())
    }

    fn is_stress(listing: &Listing) -> bool {
        listing.large.is_some_and(Large::is_stress)
    }
}
