//! What is notable in a generated input, and how much the page demands of each such thing.

pub(super) mod calendar;
mod document;
mod expectations;
mod value;

use formproof_core::{
    generate::{Grade, Remark},
    model::Level::{self, Must},
};
use formproof_reference::{json::Json, xforms_json::Mapping};

pub(super) use self::expectations::expectations;
use super::model::Model;

/// Sizes that only the cases with `stress` go past.
const STRESS_COUNT: usize = 2_000;
const STRESS_LENGTH: usize = 100_000;

/// What the `must` cases ask, short of a refusal, of an answer that is otherwise ours to rule on.
/// Firmest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Kept {
    /// The reference's answer.
    Answer,
    /// Every value, in its place.
    Places,
    Values,
    Nothing,
}

pub(super) fn grade(model: &Model) -> Grade {
    Survey::of(model).remarks.into()
}

pub(super) fn is_stress(value: &Json) -> bool {
    match value {
        Json::String(text) => text.len() > STRESS_LENGTH,
        Json::Number(number) => number.as_str().len() > STRESS_LENGTH,
        Json::Array(items) => items.len() > STRESS_COUNT || items.iter().any(is_stress),
        Json::Object(members) => {
            members.len() > STRESS_COUNT
                || (members.iter()).any(|(name, it)| name.len() > STRESS_LENGTH || is_stress(it))
        }
        Json::Bool(_) | Json::Null => false,
    }
}

struct Survey<'a> {
    model: &'a Model,
    remarks: Vec<Remark>,
    kept: Kept,
    /// Whether even the advisory cases accept an answer other than the reference's.
    is_open: bool,
}

impl<'a> Survey<'a> {
    fn of(model: &'a Model) -> Self {
        let mut survey = Self {
            model,
            remarks: Vec::new(),
            kept: Kept::Answer,
            is_open: false,
        };
        survey.document();
        survey.root();
        survey
    }

    fn add(&mut self, remark: Remark) {
        if !self.remarks.contains(&remark) {
            self.remarks.push(remark);
        }
    }

    /// Notes something that the page settles.
    fn note(&mut self, what: &'static str) {
        self.add(Remark::new(what, Must));
    }

    /// Notes something that most inputs have.
    fn common(&mut self, what: &'static str) {
        self.add(Remark::new(what, Must).common());
    }

    /// Notes something whose answer binds at `level`. Below `must`, only `kept` is left to demand.
    fn rule(&mut self, what: &'static str, level: Level, kept: Kept) {
        if level != Must {
            self.kept = self.kept.max(kept);
        }
        self.add(match kept {
            Kept::Nothing => Remark::weak(what, level),
            _ => Remark::new(what, level),
        });
    }

    /// As [`Self::rule`], for what is in question only where the mapping takes part.
    fn mapped(&mut self, what: &'static str, level: Level, kept: Kept) {
        self.rule(
            what,
            if self.model.stays_xml() { Must } else { level },
            kept,
        );
    }

    fn is_revised(&self) -> bool {
        self.model.mapping == Mapping::Revised
    }

    fn is_marked(&self) -> bool {
        !self.is_revised() && self.model.mapping != Mapping::Starts
    }
}
