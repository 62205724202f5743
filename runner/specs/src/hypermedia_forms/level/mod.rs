//! Which answers to a generated page are fair, at each level.
//!
//! Most `must` cases accept several answers, and so does a campaign: a ruling about one input then
//! does not excuse a fault in another. Where the fair answers cannot be listed, the reference's is
//! demanded at a weaker level. In doubt an answer is allowed, since it could be a right one.

mod choices;
mod entries;
mod latitude;
mod read;
mod standing;
mod submit;
mod tags;

use formproof_core::{
    generate::{Grade, Tolerance},
    model::{
        Expect, Invariant,
        Level::{self, Advisory, Must, Should},
    },
    operation::Fuzz,
};
use formproof_reference::ErrorKind;

use self::latitude::Latitude;
use super::model::{Bulk, Page, Quirk, Task};

/// The most that a default run's cases have of inputs, options or forms, and of links or levels.
const MOST_ITEMS: usize = 1_100;
const MOST_LEVELS: usize = 300;

pub(super) fn is_stress(page: &Page) -> bool {
    match page.bulk {
        Some((Bulk::Inputs | Bulk::Options | Bulk::Forms, count)) => count > MOST_ITEMS,
        Some((Bulk::Links | Bulk::Levels, count)) => count > MOST_LEVELS,
        _ => false,
    }
}

/// The answers that pass at one level.
#[derive(Default)]
struct Fair {
    results: Vec<Expect>,
    /// Whether an input's value is a fair reason to refuse.
    is_refusable: bool,
}

impl Fair {
    fn refusal() -> Self {
        Self {
            results: Vec::new(),
            is_refusable: true,
        }
    }
}

/// A page's fair answers at `must` and at `should`; `None` where they cannot be listed.
pub(super) struct Graded {
    latitude: Latitude,
    fair: [Option<Fair>; 2],
}

impl Graded {
    pub(super) fn of(page: &Page) -> Self {
        let expanded = page.expanded();
        let mut latitude = Latitude::of(&expanded);
        let mut fair = match page.task {
            Task::Read => read::fair(page, &expanded, &mut latitude),
            Task::Choices => choices::fair(&expanded, &mut latitude),
            Task::Submit => submit::fair(&expanded, &mut latitude),
        };
        for (level, fair) in [Must, Should].into_iter().zip(&mut fair) {
            fair.take_if(|_| latitude.is_open(level));
        }
        Self { latitude, fair }
    }

    /// The firmest level at which one answer is left, but for refusing what is large.
    fn settled_at(&self) -> Level {
        let is_settled = |(level, fair): &(Level, &Option<Fair>)| {
            fair.as_ref().is_some_and(|fair| match &*fair.results {
                [] => true,
                [Expect::Result(_)] => !fair.is_refusable && !self.latitude.is_refusable(*level),
                _ => false,
            })
        };
        let mut levels = [Must, Should].into_iter().zip(&self.fair);
        levels.find(is_settled).map_or(Advisory, |(level, _)| level)
    }

    pub(super) fn grade(&self, page: &Page) -> Grade {
        let grade = Grade {
            answer: self.settled_at(),
            audit: self.latitude.audit,
            ..Grade::default()
        };
        grade
            .large_if(self.latitude.is_beyond_duty)
            .tolerance_if(page.has(Quirk::Entities), Tolerance::Values)
            .noting(tags::of(page))
    }

    /// `None` where the reference's answer and the grade say all that can be said.
    pub(super) fn expectations<O: Fuzz<Model = Page>>(
        self,
        page: &Page,
    ) -> Option<Vec<(Level, Expect)>> {
        let refused = || Expect::Refused(Vec::new());
        let has_entities = page.has(Quirk::Entities);
        if self.settled_at() == Must && !has_entities {
            return None;
        }
        let (latitude, reference) = (&self.latitude, O::reference(&O::input(page)));
        let is_past_limit = (reference.as_ref()).is_err_and(|it| it.kind() == ErrorKind::Limit);
        let is_ruled = !has_entities && !is_past_limit;
        let Some(at_must) = &self.fair[0] else {
            // The audit would call any answer to a document that it cannot read a loss.
            let is_unreadable = reference.is_err() && latitude.audit == Advisory && is_ruled;
            return is_unreadable.then(|| vec![(self.settled_at(), refused())]);
        };
        // A loss is looked for first, since it says more than a difference does.
        let is_audited =
            O::AUDIT.is_some() && latitude.audit == Must && !at_must.results.is_empty();
        let audit = is_audited.then_some((Must, Expect::RefusedOr(Invariant::ValuesKept)));
        let mut expectations = Vec::from_iter(audit);
        let ruling = is_ruled.then(|| Fair {
            is_refusable: reference.is_err(),
            results: reference.iter().map(Expect::result).collect(),
        });
        let fair = self.fair.into_iter().chain([ruling]);
        for (level, fair) in [Must, Should, Advisory].into_iter().zip(fair) {
            let Some(mut fair) = fair else {
                continue;
            };
            let is_refusable =
                fair.is_refusable || latitude.is_beyond_duty || latitude.is_refusable(level);
            if is_refusable && !fair.results.iter().any(Expect::allows_a_refusal) {
                fair.results.push(refused());
            }
            expectations.push(match fair.results.len() {
                1 => (level, fair.results.remove(0)),
                _ => (level, Expect::OneOf(fair.results)),
            });
        }
        Some(expectations)
    }
}
