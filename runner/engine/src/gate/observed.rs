//! Working out how a case failed in this run, and holding that to a record.

use std::cmp::Reverse;

use formproof_core::{
    compare::difference::{Difference, differences},
    model::{
        Answer, Change, Expect,
        drift::Drift,
        results::{Answered, CaseResult, Outcome},
    },
    system::text::one_line,
};
use serde_json::json;

use super::recorded::{ChangedValues, RecordedFailure, Severity};
use crate::suite::Case;

/// How many values are named for the reader, and the most characters of each and of its place.
const NAMED: usize = 3;
const VALUE_WIDTH: usize = 24;
const PLACE_WIDTH: usize = 40;

/// A failure of this run.
pub(super) struct ObservedFailure {
    pub(super) failure: RecordedFailure,
    /// The most severe first.
    changed: Vec<(Severity, Difference)>,
}

impl ObservedFailure {
    pub(super) fn of(case: &Case, result: &CaseResult) -> Option<Self> {
        let failure = match (result.outcome, &result.answer) {
            (Outcome::Pass | Outcome::Skip, _) => return None,
            (Outcome::Crash | Outcome::Timeout, _) if case.stress => {
                RecordedFailure::CrashesOrHangs
            }
            (Outcome::Crash, _) => RecordedFailure::Crashes,
            (Outcome::Timeout, _) => RecordedFailure::Hangs,
            (Outcome::Fail, Some(Answered::Ok(answer))) => {
                let expect = result.expect.as_ref().unwrap_or(case.expect());
                return Some(Self::of_result(case, expect, answer.get()));
            }
            (Outcome::Fail, _) => RecordedFailure::Refuses,
        };
        let changed = Vec::new();
        Some(Self { failure, changed })
    }

    /// `expect` is what the oracle held the `answer` to.
    fn of_result(case: &Case, expect: &Expect, answer: &str) -> Self {
        // Always the first, so that a value keeps its position from run to run.
        let right = case.expect().first_result().map(String::from);
        let right = right.or_else(|| match case.op.reference(case.input().get()) {
            Ok(Answer::Ok(result)) => Some(result),
            _ => None,
        });
        let is_shape_free = !expect.names_a_result();
        let (mut changed, mut cut_off, mut added) = (Vec::new(), 0, 0);
        for difference in right.iter().flat_map(|right| differences(right, answer)) {
            match difference.change {
                Change::Moved | Change::Shifted | Change::Added if is_shape_free => {}
                change if change.is_extra() => added += 1,
                change => {
                    cut_off += usize::from(change == Change::Cut) * difference.shortfall;
                    changed.push((Severity::of(change), difference));
                }
            }
        }
        let dropped = dropped(case, right.as_deref(), answer).into_iter();
        changed.extend(dropped.map(|difference| (Severity::Dropped, difference)));
        changed.sort_by_key(|(severity, _)| *severity);
        let severities = changed
            .iter()
            .map(|(severity, difference)| (*severity, difference.position + 1));
        let failure = RecordedFailure::Answers(ChangedValues::new(severities, cut_off, added));
        Self { failure, changed }
    }

    /// The first few values that were changed, for the reader. Those that `old` lacks go first.
    pub(super) fn summary(&self, old: Option<&RecordedFailure>) -> String {
        let mut changed: Vec<_> = self.changed.iter().collect();
        changed.sort_by_cached_key(|it| Reverse(old.is_some_and(|old| is_new(old, it))));
        let mut named: Vec<_> = changed
            .iter()
            .take(NAMED)
            .map(|(severity, difference)| {
                let value = format!("\"{}\"", start(&difference.value, VALUE_WIDTH));
                let place = difference
                    .place
                    .strip_prefix("/json/")
                    .map(|rest| format!("/{rest}"));
                match severity {
                    Severity::Dropped => value,
                    _ => format!(
                        "{value} at {}",
                        start(place.as_ref().unwrap_or(&difference.place), PLACE_WIDTH)
                    ),
                }
            })
            .collect();
        named.extend((changed.len() > NAMED).then(|| "…".into()));
        named.join(", ")
    }

    /// How this differs from the `old` way, which has its own summary.
    pub(super) fn drift(&self, old: &RecordedFailure, summary: &str) -> Option<Drift> {
        let new_severity = self.changed.iter().find(|it| is_new(old, it));
        (self.failure != *old).then(|| Drift {
            worse: self
                .failure
                .is_worse_than(old, new_severity.map(|(severity, _)| *severity)),
            was: in_words(old, summary),
            now: in_words(&self.failure, &self.summary(Some(old))),
        })
    }
}

fn is_new(old: &RecordedFailure, (severity, difference): &(Severity, Difference)) -> bool {
    !old.covers(*severity, difference.position + 1)
}

fn in_words(failure: &RecordedFailure, summary: &str) -> String {
    match summary {
        "" => failure.to_string(),
        _ => format!("{failure} ({summary})"),
    }
}

fn start(text: &str, most: usize) -> String {
    match text.char_indices().nth(most) {
        Some((end, _)) => format!("{}…", one_line(&text[..end])),
        None => one_line(text).into(),
    }
}

/// The values that may stand anywhere in the `answer`, and do not: those that the `right` result
/// `keeps`, or where there is no such result, those that were submitted.
fn dropped(case: &Case, right: Option<&str>, answer: &str) -> Vec<Difference> {
    let values: Vec<String> = match right {
        Some(right) => case.op.open_ends(right).keeps,
        None if case.op.has_audit => {
            // Against no result at all, every value of the input is listed.
            let all = differences(case.input().get(), "").into_iter();
            let is_submitted = |difference: &Difference| {
                ["body", "json", "xml", "values"].contains(&difference.part())
                    || difference.route.ends_with("/value")
            };
            all.filter(is_submitted)
                .map(|difference| difference.value)
                .collect()
        }
        None => Vec::new(),
    };
    if values.is_empty() {
        return Vec::new();
    }
    // No result has this member, so values are paired by their text alone.
    let mut gone = differences(&json!({"loose": values}).to_string(), answer);
    gone.retain(|difference| difference.change == Change::Lost);
    gone
}
