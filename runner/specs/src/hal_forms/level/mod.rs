//! How firmly the documents bind on an input, as the cases have it. When in doubt it is advisory.

mod field;
mod form;
mod frame;
mod link;
mod listing;
mod lists;
mod requests;
mod text;

use formproof_core::{
    generate::{Grade, Minimum, Strictness, any_of},
    model::{
        Expect,
        Level::{self, Must},
    },
};

pub(super) use self::{
    form::of as of_form, listing::of as of_listing, lists::expectations as lists,
    requests::expectations as requests,
};

/// The reference's answer is expected at `level`, and at `must` one that is listed or a refusal.
const fn listed_or_refused(level: Level) -> Strictness {
    Strictness::new(level, Minimum::Listed).refusable_at(Must)
}

/// The `fair` answers at `must` where they are listed, and then the reference's, which is the
/// first.
fn expectations(grade: &Grade, fair: &[impl serde::Serialize]) -> Vec<(Level, Expect)> {
    let is_listed = grade.answer != Must && grade.minimum == Minimum::Listed;
    let results = fair.iter().map(Expect::result);
    let listed = is_listed.then(|| (Must, any_of(results, grade.allows_a_refusal(Must))));
    grade.expectations(listed, Expect::result(&fair[0]))
}
