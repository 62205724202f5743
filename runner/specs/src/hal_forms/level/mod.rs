//! How firmly the documents bind on an input, as the cases have it. When in doubt it is advisory.
//!
//! Most `should` cases have a twin at `must` that accepts more answers. So each notable thing in an
//! input has a [`Hold`] of two parts: how firmly the reference's answer is demanded, and what is
//! demanded at `must` all the same.

mod field;
mod form;
mod frame;
mod link;
mod listing;
mod lists;
mod requests;
mod text;

use formproof_core::{
    generate::{Grade, Syntax, SyntaxVariant, Tolerance},
    model::{
        Expect,
        Level::{self, Advisory, Must, Should},
    },
};
use indexmap::IndexSet;

pub(super) use self::{
    form::of as of_form, listing::of as of_listing, lists::expectations as lists,
    requests::expectations as requests,
};
use super::model::stretch::Unit;

/// What is demanded at `must`, from the most to the least.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Floor {
    /// One of the few fair answers.
    Fair,
    FairOrRefused,
    /// A refusal, or a request with each value in its place and no other.
    Placed,
    /// No more than that a request keeps its values.
    Open,
}

#[derive(Debug, Clone, Copy)]
struct Hold {
    exact: Level,
    floor: Floor,
    tolerance: Tolerance,
    /// Whether even `--strict` accepts a refusal.
    may_refuse: bool,
    audit: Level,
}

impl Hold {
    const fn new(exact: Level, floor: Floor) -> Self {
        Self {
            exact,
            floor,
            tolerance: Tolerance::None,
            may_refuse: false,
            audit: Must,
        }
    }

    /// The cases accept several answers at every level.
    const fn several(floor: Floor) -> Self {
        Self {
            tolerance: Tolerance::Spelling,
            ..Self::new(Advisory, floor)
        }
    }

    /// It takes a clause at this level to tell which values are to be sent.
    const fn disputed(level: Level) -> Self {
        Self {
            audit: level,
            ..Self::new(level, Floor::Open)
        }
    }

    const fn or_refused(self) -> Self {
        Self {
            may_refuse: true,
            ..self
        }
    }
}

const MUST: Hold = Hold::new(Must, Floor::Fair);
const LARGE: Hold = Hold::new(Must, Floor::FairOrRefused).or_refused();
const SHOULD: Hold = Hold::new(Should, Floor::Open);
const RULING: Hold = Hold::new(Advisory, Floor::Open);

/// The tags of an input, and the weakest hold among them.
pub(super) struct Notes {
    hold: Hold,
    /// Sizes come first, as the most telling.
    sizes: IndexSet<&'static str>,
    tags: IndexSet<&'static str>,
}

impl Notes {
    fn new() -> Self {
        Self {
            hold: MUST,
            sizes: IndexSet::new(),
            tags: IndexSet::new(),
        }
    }

    fn weaken(&mut self, is_so: bool, hold: Hold) {
        if is_so {
            self.hold = Hold {
                exact: self.hold.exact.max(hold.exact),
                floor: self.hold.floor.max(hold.floor),
                tolerance: self.hold.tolerance.max(hold.tolerance),
                may_refuse: self.hold.may_refuse || hold.may_refuse,
                audit: self.hold.audit.max(hold.audit),
            };
        }
    }

    fn note(&mut self, is_so: bool, what: &'static str, hold: Hold) {
        self.weaken(is_so, hold);
        self.tags.extend(is_so.then_some(what));
    }

    fn size(&mut self, size: usize, unit: Unit, what: &'static str) {
        let is_large = size > unit.modest();
        self.weaken(is_large, LARGE);
        self.sizes.extend(is_large.then_some(what));
    }

    fn syntax<H: SyntaxVariant>(&mut self, syntax: &Syntax<H>, hold: impl Fn(H) -> Hold) {
        for &(variant, _, what) in H::TABLE.iter().filter(|row| syntax.has(row.0)) {
            self.note(true, what, hold(variant));
        }
    }

    pub(super) fn grade(self) -> Grade {
        Grade {
            answer: self.hold.exact,
            audit: self.hold.audit,
            is_large: self.hold.may_refuse,
            tolerance: self.hold.tolerance,
            tags: self.sizes.into_iter().chain(self.tags).collect(),
        }
    }
}

fn one_of(mut answers: Vec<Expect>, or_refused: bool) -> Expect {
    answers.extend(or_refused.then(|| Expect::Refused(Vec::new())));
    match answers.len() {
        1 => answers.remove(0),
        _ => Expect::OneOf(answers),
    }
}

/// The demands of a `hold`, given the fair answers, the reference's first.
fn ladder(hold: Hold, fair: &[impl serde::Serialize]) -> Vec<(Level, Expect)> {
    let results = |count| fair.iter().take(count).map(Expect::result).collect();
    let mut expectations = Vec::new();
    if hold.exact != Must && hold.floor <= Floor::FairOrRefused {
        let or_refused = hold.floor == Floor::FairOrRefused;
        expectations.push((Must, one_of(results(fair.len()), or_refused)));
    }
    if hold.tolerance == Tolerance::None {
        expectations.push((hold.exact, one_of(results(1), hold.may_refuse)));
    }
    expectations
}
