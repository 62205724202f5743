//! What is notable in a generated input, and how much the page requires of each such thing.

pub(super) mod calendar;
mod document;
mod expectations;
mod value;

use formproof_core::{
    generate::{Grade, Minimum, Strictness, strictness::MUST},
    model::Level::{self, Must},
};
use formproof_reference::{json::Json, xforms_json::Mapping};

pub(super) use self::expectations::expectations;
use super::model::{COUNT, LENGTH, Model};

pub(super) fn grade(model: &Model) -> Grade {
    let mut grader = Grader {
        model,
        grade: Grade::default(),
    };
    grader.document();
    grader.root();
    grader.grade.sort_tags();
    grader.grade
}

pub(super) fn is_stress(value: &Json) -> bool {
    match value {
        Json::String(text) => LENGTH.is_stress(text.len()),
        Json::Number(number) => LENGTH.is_stress(number.as_str().len()),
        Json::Array(items) => COUNT.is_stress(items.len()) || items.iter().any(is_stress),
        Json::Object(members) => {
            COUNT.is_stress(members.len())
                || (members.iter()).any(|(name, it)| LENGTH.is_stress(name.len()) || is_stress(it))
        }
        Json::Bool(_) | Json::Null => false,
    }
}

/// A walk through a model that notes all that is in it.
struct Grader<'a> {
    model: &'a Model,
    grade: Grade,
}

impl Grader<'_> {
    /// Notes something that the page settles.
    fn note(&mut self, what: &'static str) {
        self.grade.note(true, what, MUST);
    }

    /// Notes something that most inputs have.
    fn common(&mut self, what: &'static str) {
        self.grade.tag([what]);
    }

    /// Notes something whose answer binds at `level`. Below `must`, only `minimum` is left to
    /// require.
    fn rule(&mut self, what: &'static str, level: Level, minimum: Minimum) {
        match level {
            Must => self.note(what),
            _ => self.grade.note(true, what, Strictness::new(level, minimum)),
        }
    }

    /// As [`Self::rule`], for what is in question only where the mapping takes part.
    fn mapped(&mut self, what: &'static str, level: Level, minimum: Minimum) {
        self.rule(
            what,
            if self.model.stays_xml() { Must } else { level },
            minimum,
        );
    }

    fn is_revised(&self) -> bool {
        self.model.mapping == Mapping::Revised
    }

    fn is_marked(&self) -> bool {
        !self.is_revised() && self.model.mapping != Mapping::Starts
    }
}
