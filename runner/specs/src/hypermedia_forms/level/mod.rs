//! Which answers to a generated page are fair, at each level.
//!
//! Most `must` cases accept several answers, and so does a campaign: a ruling about one input then
//! does not excuse a fault in another. Where the fair answers cannot be listed, the reference's is
//! expected at a weaker level. In doubt an answer is allowed, since it could be a right one.

mod choices;
mod document;
mod entries;
mod read;
mod relation;
mod submit;
mod tags;

use formproof_core::{
    generate::{Grade, REFUSED, Tolerance, any_of, same_as, strictness::RULING},
    model::{
        Expect, Invariant,
        Level::{self, Advisory, Must, Should},
    },
    operation::Fuzz,
};
use formproof_reference::ErrorKind;

use super::model::{Page, PageVariant, Task};

/// A page's fair answers at `must` and at `should`; `None` where they cannot be listed.
type Fair = [Option<Expect>; 2];

/// The grade's `answer` is the firmest level at which one answer is left, but for refusing what is
/// large.
fn assess(page: &Page) -> (Grade, Fair) {
    let enlarged = page.enlarged();
    let mut grade = document::grade(&enlarged);
    let mut fair = match page.task {
        Task::Read => read::fair(page, &enlarged, &mut grade),
        Task::Choices => choices::fair(&enlarged, &mut grade),
        Task::Submit => submit::fair(&enlarged, &mut grade),
    };
    for (level, fair) in [Must, Should].into_iter().zip(&mut fair) {
        fair.take_if(|_| level < grade.answer);
    }
    let is_settled = |(level, fair): &(Level, &Option<Expect>)| match fair {
        Some(Expect::Refused(_)) => true,
        Some(Expect::Result(_)) => Some(*level) > grade.refusable,
        _ => false,
    };
    let settled = [Must, Should].into_iter().zip(&fair).find(is_settled);
    grade.answer = settled.map_or(Advisory, |(level, _)| level);
    (grade, fair)
}

pub(super) fn grade(page: &Page) -> Grade {
    let (mut grade, _) = assess(page);
    grade.weaken(
        page.has(PageVariant::Entities),
        RULING.tolerating(Tolerance::Values),
    );
    grade.tag(tags::of(page));
    grade
}

/// `None` where the reference's answer and the grade say all that can be said.
pub(super) fn expectations<O: Fuzz<Model = Page>>(page: &Page) -> Option<Vec<(Level, Expect)>> {
    let (grade, fair) = assess(page);
    let has_entities = page.has(PageVariant::Entities);
    if grade.answer == Must && !has_entities {
        return None;
    }
    let reference = O::reference(&O::input(page));
    let is_past_limit = (reference.as_ref()).is_err_and(|it| it.kind() == ErrorKind::Limit);
    let is_ruled = !has_entities && !is_past_limit;
    let Some(at_must) = &fair[0] else {
        // The audit would call any answer to a document that it cannot read a loss.
        let is_unreadable = reference.is_err() && grade.audit == Advisory && is_ruled;
        return is_unreadable.then(|| vec![(grade.answer, REFUSED)]);
    };
    // A loss is looked for first, since it says more than a difference does.
    let is_audited =
        O::AUDIT.is_some() && grade.audit == Must && !matches!(at_must, Expect::Refused(_));
    let audit = is_audited.then_some((Must, Expect::RefusedOr(Invariant::ValuesKept)));
    let mut expectations = Vec::from_iter(audit);
    let ruling = is_ruled.then(|| same_as(&reference));
    let fair = fair.into_iter().chain([ruling]);
    for (level, fair) in [Must, Should, Advisory].into_iter().zip(fair) {
        let may_refuse = grade.allows_a_refusal(level);
        expectations.extend(fair.map(|fair| (level, any_of([fair], may_refuse))));
    }
    Some(expectations)
}
