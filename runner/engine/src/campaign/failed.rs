//! A wrong answer to a generated input, and what went wrong in it.

use std::{cell::OnceCell, collections::BTreeSet};

use formproof_core::{
    compare::difference::{Difference, differences},
    model::{Answer, Change, Oracle, Request},
    operation::{Failure, FailureKind, GeneratedInput, Op},
    system::{traceback::error_line, wording::wording},
};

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
    generated: &GeneratedInput,
    answer: &Answer,
    oracle: Oracle,
) -> Vec<Difference> {
    let Answer::Ok(actual) = answer else {
        return Vec::new();
    };
    let expected = match generated.reference() {
        Answer::Ok(expected) => Some(expected),
        // The reference may refuse where a result is fair too. The same fault then has its usual marks.
        _ => (generated.examine(answer, oracle))
            .and_then(|it| it.expect.first_result().map(String::from)),
    };
    // A result that others may join says too little of what is one too many.
    let expected = expected.filter(|result| !result.contains(r#""at_least":true"#));
    let mut found = expected.map_or_else(Vec::new, |expected| differences(&expected, actual));
    found.retain(|difference| oracle == Oracle::Differential || is_gone(difference));
    found
}

/// Whether the value is no longer to be had.
pub(super) fn is_gone(difference: &Difference) -> bool {
    difference.change.is_gone()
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
        self.differences.get_or_init(|| match self.failure.kind {
            FailureKind::DataLost | FailureKind::Different => {
                let mut differences = differences_of(&self.generated, &self.answer, self.oracle);
                differences
                    .retain(|difference| self.op.has_audit || !is_spelled_default(difference));
                differences
            }
            _ => Vec::new(),
        })
    }

    /// Compares with the answer of the old implementation, and keeps only the differences that are new.
    pub(super) fn weigh_against(&mut self, old: &Answer) {
        let (new, same) = (self.failure.kind, *old == self.answer);
        if same {
            self.shared = true;
            return;
        }
        let theirs = self.generated.examine(old, self.oracle);
        let Some(theirs) = theirs.filter(|theirs| theirs.level <= self.failure.level) else {
            return;
        };
        self.shared = match (theirs.kind, new) {
            (FailureKind::Timeout, FailureKind::Crash | FailureKind::Timeout) => true,
            (was, FailureKind::Crash | FailureKind::Timeout) => was == new,
            (was, _) if new < was => false,
            (FailureKind::DataLost | FailureKind::Different, _) => {
                let known = differences_of(&self.generated, old, self.oracle);
                let fresh = fresh_harms(self.differences(), &known, theirs.kind == new);
                let is_shared = fresh.is_empty();
                self.differences = fresh.into();
                is_shared
            }
            _ => true,
        };
    }

    /// What went wrong, gravest first, in words that do not depend on the input's names and values.
    /// `exact` adds where a lost value stood, which means something only in a shrunk input.
    pub(super) fn marks(&self, exact: bool) -> Vec<String> {
        let telling = |difference: &&Difference| difference.change != Change::Shifted;
        let mut differences: Vec<_> = self.differences().iter().filter(telling).collect();
        // Losing one value shifts the next, so a shift is a fault only where it stands alone.
        differences.extend(
            self.differences()
                .first()
                .filter(|_| differences.is_empty()),
        );
        let marks = differences
            .iter()
            .map(|difference| (difference.change, self.mark(difference, exact)));
        let marks: BTreeSet<_> = marks.collect();
        match marks.is_empty() {
            true => vec![self.mark_of_whole()],
            false => marks.into_iter().map(|(_, mark)| mark).collect(),
        }
    }

    /// Whether the gravest mark names a cause by itself, whatever the input looks like.
    pub(super) fn speaks_for_itself(&self) -> bool {
        match self
            .differences()
            .iter()
            .map(|difference| difference.change)
            .min()
        {
            Some(kind) => kind.names_a_cause(),
            None => self.failure.kind == FailureKind::Crash,
        }
    }

    fn mark(&self, difference: &Difference, exact: bool) -> String {
        let is_placed = difference.change == Change::Lost && exact && self.op.has_audit;
        let what = match difference.neighbours {
            (_, 1..) if is_placed => "loses an earlier value",
            (1.., 0) if is_placed => "loses the last value",
            _ => difference.change.words(),
        };
        match difference.part() {
            "json" | "xml" => what.into(),
            // These results have the protocol's own names, where the others have the input's.
            _ if !self.op.has_audit => {
                let steps = difference.route.split('/').filter(|step| is_member(step));
                format!("{what} in {}", steps.collect::<Vec<_>>().join("."))
            }
            part => format!("{what} in {part}"),
        }
    }

    fn mark_of_whole(&self) -> String {
        // How many answers an input allows says nothing about the fault.
        let problem = self.failure.problem.as_str();
        let problem = problem
            .split_once(" allowed answers: ")
            .map_or(problem, |it| it.1);
        let (what, detail) = match (self.failure.kind, &self.answer) {
            (_, Answer::Crash { stderr, .. }) => {
                ("crashes", wording(error_line(stderr).unwrap_or(problem)))
            }
            (FailureKind::Timeout, _) => ("hangs", String::new()),
            (FailureKind::Refused, _) => ("refuses", String::new()),
            (FailureKind::Accepted, _) => match self.generated.reference() {
                Answer::Refused { kind, .. } => ("misses a refusal", kind.unwrap_or_default()),
                _ => ("misses a refusal", String::new()),
            },
            (FailureKind::Malformed, _) => ("is malformed", wording(problem)),
            (FailureKind::DataLost, _) => ("loses a value", String::new()),
            _ => ("differs", wording(problem)),
        };
        match detail.is_empty() {
            true => what.into(),
            false => format!("{what}: {detail}"),
        }
    }
}

/// Whether a member of a result is only written out, or left out, where it has its default.
fn is_spelled_default(difference: &Difference) -> bool {
    (difference.change == Change::Lost || !difference.change.is_gone())
        && ["null", "[]", "false"].contains(&&*difference.value)
}

fn is_member(step: &str) -> bool {
    !step.is_empty() && step.bytes().all(|b| b.is_ascii_lowercase() || b == b'_')
}

/// Those of `differences` that befall a value more gravely than `known` does. Where the answers are not
/// `alike` in symptom, the new one is the milder, and only a value that is gone speaks against it.
fn fresh_harms(differences: &[Difference], known: &[Difference], alike: bool) -> Vec<Difference> {
    let is_extra =
        |difference: &Difference| matches!(difference.change, Change::Added | Change::Repeated);
    let extras = |differences: &[Difference]| {
        differences
            .iter()
            .filter(|difference| is_extra(difference))
            .count()
    };
    let has_more_extras = extras(differences) > extras(known);
    let known = known.iter().filter(|difference| !is_extra(difference));
    let known: foldhash::HashMap<_, _> = known
        .map(|difference| (&difference.place, difference))
        .collect();
    // Where less is lost, what comes back may well stand in the wrong place.
    let is_fresh = |difference: &&Difference| match known.get(&difference.place) {
        _ if is_extra(difference) => alike && has_more_extras,
        Some(was) => is_gone(difference) && !is_gone(was),
        None => is_gone(difference) || (alike && difference.change == Change::Moved),
    };
    differences.iter().filter(is_fresh).cloned().collect()
}
