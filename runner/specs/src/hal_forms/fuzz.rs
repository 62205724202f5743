//! Fuzzing both operations.

use formproof_core::generate::large::Large;

use super::{
    generate, level,
    model::{form::Form, listing::Listing},
    operations::{ListOptions, Submit},
    shrink,
};
use crate::fuzz::fuzz;

fuzz!(Submit: Form => {
    generate(u, profile) => generate::form(u, profile),
    input(form) => form.enlarged().submission(),
    shrink(form) => shrink::form(form),
    grade(form) => level::of_form(&form.enlarged()),
    expectations(form) => level::requests(&form.enlarged()),
    is_stress(form) => form.large.is_some_and(Large::is_stress),
});

fuzz!(ListOptions: Listing => {
    generate(u, profile) => generate::listing(u, profile),
    input(listing) => listing.enlarged().query(),
    shrink(listing) => shrink::listing(listing),
    grade(listing) => level::of_listing(&listing.enlarged()),
    expectations(listing) => level::lists(&listing.enlarged()),
    is_stress(listing) => listing.large.is_some_and(Large::is_stress),
});
