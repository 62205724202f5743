//! A wrong answer to a generated input, and what went wrong in it.

use std::{cell::OnceCell, collections::BTreeSet};

use formproof_core::{
    compare::difference::{Difference, differences},
    model::{Answer, Change, FailureKind, Oracle, Request},
    operation::{Failure, GeneratedInput, Op},
    system::{fingerprint::fingerprint, traceback::error_line},
};

use super::symptom::{Effect, Symptom};

/// An input with the answer that it got, and what is wrong with that.
pub(super) struct FailedInput {
    pub(super) op: &'static Op,
    pub(super) generated: GeneratedInput,
    pub(super) request: Request,
    pub(super) answer: Answer,
    pub(super) failure: Failure,
    /// Whether the implementation of `--against` does no better.
    pub(super) shared: bool,
    oracle: Oracle,
    differences: OnceCell<Vec<Difference>>,
}

impl Clone for FailedInput {
    fn clone(&self) -> Self {
        Self {
            generated: self.generated.copy(),
            request: self.request.clone(),
            answer: self.answer.clone(),
            failure: self.failure.clone(),
            differences: self.differences.clone(),
            ..*self
        }
    }
}

/// The differences of `answer` that `oracle` could hold against it.
pub(super) fn differences_of(
    op: &Op,
    generated: &GeneratedInput,
    answer: &Answer,
    oracle: Oracle,
) -> Vec<Difference> {
    let Answer::Ok(actual) = answer else {
        return Vec::new();
    };
    let expected = match generated.reference() {
        Answer::Ok(expected) => Some(expected),
        // The reference may refuse where a result is fair too. The same fault then has its usual symptoms.
        _ => (generated.examine(answer, oracle))
            .and_then(|it| it.expect.first_result().map(String::from)),
    };
    // A result that others may join says too little of what is one too many.
    let expected = expected.filter(|result| !op.open_ends(result).allows_more);
    let mut found = expected.map_or_else(Vec::new, |expected| differences(&expected, actual));
    found.retain(|it| oracle == Oracle::Differential || it.change.is_gone());
    found
}

impl FailedInput {
    /// The failure, unless the answer is right.
    pub(super) fn of(
        op: &'static Op,
        generated: GeneratedInput,
        request: Request,
        answer: Answer,
        oracle: Oracle,
    ) -> Option<Self> {
        Some(Self {
            failure: generated.examine(&answer, oracle)?,
            op,
            generated,
            request,
            answer,
            shared: false,
            oracle,
            differences: OnceCell::new(),
        })
    }

    pub(super) fn differences(&self) -> &[Difference] {
        self.differences.get_or_init(|| {
            if !self.failure.kind().has_values() {
                return Vec::new();
            }
            let mut found = differences_of(self.op, &self.generated, &self.answer, self.oracle);
            found.retain(|it| self.op.has_audit || !is_spelled_default(it));
            found
        })
    }

    /// Finds out whether the `old` implementation's answer is as bad, and keeps only the
    /// differences that are new.
    pub(super) fn compare_with_old(&mut self, old: &Answer) {
        if *old == self.answer {
            self.shared = true;
            return;
        }
        let theirs = self.generated.examine(old, self.oracle);
        let Some(theirs) = theirs.filter(|theirs| theirs.level <= self.failure.level) else {
            return;
        };
        let (was, now) = (theirs.kind(), self.failure.kind());
        self.shared = !now.is_worse_than(was);
        if self.shared && was.has_values() {
            let known = differences_of(self.op, &self.generated, old, self.oracle);
            let new = new_differences(self.differences(), &known, was == now);
            self.shared = new.is_empty();
            self.differences = new.into();
        }
    }

    /// What went wrong, the most severe first. `exact` adds where a lost value stood, which means
    /// something only in a shrunk input.
    pub(super) fn symptoms(&self, exact: bool) -> Vec<Symptom> {
        let all = self.differences();
        let mut telling: Vec<_> = all
            .iter()
            .filter(|it| it.change != Change::Shifted)
            .collect();
        // Losing one value shifts the next, so a shift is a fault only where it stands alone.
        telling.extend(all.first().filter(|_| telling.is_empty()));
        let symptoms = telling
            .iter()
            .map(|it| (it.change, self.symptom(it, exact)));
        let symptoms: BTreeSet<_> = symptoms.collect();
        match symptoms.is_empty() {
            true => vec![self.symptom_of_whole()],
            false => symptoms.into_iter().map(|(_, symptom)| symptom).collect(),
        }
    }

    /// Whether the first symptom names a cause by itself, whatever the input looks like.
    pub(super) fn names_a_cause(&self) -> bool {
        match self.differences().iter().map(|it| it.change).min() {
            Some(change) => change.names_a_cause(),
            None => self.failure.kind() == FailureKind::Crash,
        }
    }

    fn symptom(&self, difference: &Difference, exact: bool) -> Symptom {
        let is_placed = difference.change == Change::Lost && exact && self.op.has_audit;
        let symptom = Symptom::from(match difference.neighbours {
            (_, 1..) if is_placed => Effect::LosesEarlier,
            (1.., 0) if is_placed => Effect::LosesLast,
            _ => Effect::Value(difference.change),
        });
        match difference.part() {
            "json" | "xml" => symptom,
            // These results have the protocol's own names, where the others have the input's.
            _ if !self.op.has_audit => {
                let steps = difference.route.split('/').filter(|step| is_member(step));
                symptom.within(&steps.collect::<Vec<_>>().join("."))
            }
            part => symptom.within(part),
        }
    }

    fn symptom_of_whole(&self) -> Symptom {
        let kind = self.failure.kind();
        let topic = match (kind, &self.answer) {
            (
                _,
                Answer::Crash {
                    problem, stderr, ..
                },
            ) => fingerprint(error_line(stderr).unwrap_or(problem)),
            (FailureKind::Accepted, _) => match self.generated.reference() {
                Answer::Refused { kind, .. } => kind.unwrap_or_default(),
                _ => String::new(),
            },
            (FailureKind::DataLost, _) => String::new(),
            _ => self.failure.mismatch.topic.clone(),
        };
        Symptom::from(Effect::Answer(kind)).about(&topic)
    }
}

/// Whether a member of a result is only written out, or left out, where it has its default.
fn is_spelled_default(it: &Difference) -> bool {
    let is_changed = it.change.is_gone() && it.change != Change::Lost;
    !is_changed && ["null", "[]", "false"].contains(&&*it.value)
}

fn is_member(step: &str) -> bool {
    !step.is_empty() && step.bytes().all(|b| b.is_ascii_lowercase() || b == b'_')
}

/// Those of `found` that are more severe than what `known` has for the same value. Where the two
/// answers do not fail `alike`, the new one is the milder, and only a value that is gone counts.
fn new_differences(found: &[Difference], known: &[Difference], alike: bool) -> Vec<Difference> {
    let extras = |all: &[Difference]| all.iter().filter(|it| it.change.is_extra()).count();
    let has_more_extras = extras(found) > extras(known);
    let known = known.iter().filter(|it| !it.change.is_extra());
    let known: foldhash::HashMap<_, _> = known.map(|it| (&it.place, it.change)).collect();
    // Where less is lost, what comes back may well stand in the wrong place.
    let is_new = |it: &&Difference| match known.get(&it.place) {
        _ if it.change.is_extra() => alike && has_more_extras,
        Some(was) => it.change.is_gone() && !was.is_gone(),
        None => it.change.is_gone() || (alike && it.change == Change::Moved),
    };
    found.iter().filter(is_new).cloned().collect()
}
