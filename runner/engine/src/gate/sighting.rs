//! Working out how a case failed in this run, and holding that to a record.

use std::cmp::Reverse;

use formproof_core::{
    compare::difference::{Difference, differences},
    model::{
        Answer, Change, Expect,
        drift::Drift,
        results::{Answered, CaseResult, Outcome},
        wire,
    },
    system::text::one_line,
};
use serde::Deserialize;
use serde_json::json;

use super::manner::{Damage, Fate, Manner};
use crate::suite::Case;

/// How many values are named for the reader, and the most characters of each and of its place.
const NAMED: usize = 3;
const VALUE_WIDTH: usize = 24;
const PLACE_WIDTH: usize = 40;

/// A failure of this run.
pub(super) struct Sighting {
    pub(super) manner: Manner,
    /// Gravest first.
    harmed: Vec<(Fate, Difference)>,
}

impl Sighting {
    pub(super) fn of(case: &Case, result: &CaseResult) -> Option<Self> {
        let manner = match (result.outcome, &result.answer) {
            (Outcome::Pass | Outcome::Skip, _) => return None,
            (Outcome::Crash | Outcome::Timeout, _) if case.stress => Manner::CrashesOrHangs,
            (Outcome::Crash, _) => Manner::Crashes,
            (Outcome::Timeout, _) => Manner::Hangs,
            (Outcome::Fail, Some(Answered::Ok(answer))) => {
                let expect = result.expect.as_ref().unwrap_or(case.expect());
                return Some(Self::of_result(case, expect, answer.get()));
            }
            (Outcome::Fail, _) => Manner::Refuses,
        };
        let harmed = Vec::new();
        Some(Self { manner, harmed })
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
        let (mut harmed, mut cut_off, mut added) = (Vec::new(), 0, 0);
        for difference in right.iter().flat_map(|right| differences(right, answer)) {
            let fate = match difference.change {
                Change::Moved | Change::Shifted | Change::Added if is_shape_free => continue,
                Change::Repeated | Change::Added => {
                    added += 1;
                    continue;
                }
                Change::Lost => Fate::Loses,
                Change::Emptied | Change::Replaced => Fate::Replaces,
                Change::Cut => {
                    cut_off += difference.shortfall;
                    Fate::Cuts
                }
                Change::Retyped | Change::LineBreaks | Change::WhiteSpace | Change::Case => {
                    Fate::Alters
                }
                Change::Moved => Fate::Moves,
                Change::Shifted => Fate::Shifts,
            };
            harmed.push((fate, difference));
        }
        let dropped = dropped(case, right.as_deref(), answer).into_iter();
        harmed.extend(dropped.map(|difference| (Fate::Drops, difference)));
        harmed.sort_by_key(|(fate, _)| *fate);
        let fates = harmed
            .iter()
            .map(|(fate, difference)| (*fate, difference.position + 1));
        let manner = Manner::Answers(Damage::new(fates, cut_off, added));
        Self { manner, harmed }
    }

    /// The first few values that came to harm, for the reader. Those that `old` lacks go first.
    pub(super) fn summary(&self, old: Option<&Manner>) -> String {
        let mut harmed: Vec<_> = self.harmed.iter().collect();
        harmed.sort_by_cached_key(|it| Reverse(old.is_some_and(|old| is_fresh(old, it))));
        let mut named: Vec<_> = harmed
            .iter()
            .take(NAMED)
            .map(|(fate, difference)| {
                let value = format!("\"{}\"", start(&difference.value, VALUE_WIDTH));
                let place = difference
                    .place
                    .strip_prefix("/json/")
                    .map(|rest| format!("/{rest}"));
                match fate {
                    Fate::Drops => value,
                    _ => format!(
                        "{value} at {}",
                        start(place.as_ref().unwrap_or(&difference.place), PLACE_WIDTH)
                    ),
                }
            })
            .collect();
        named.extend((harmed.len() > NAMED).then(|| "…".into()));
        named.join(", ")
    }

    /// How this differs from the `old` way, which has its own summary.
    pub(super) fn drift(&self, old: &Manner, summary: &str) -> Option<Drift> {
        let fresh = self.harmed.iter().find(|it| is_fresh(old, it));
        (self.manner != *old).then(|| Drift {
            worse: self.manner.is_worse_than(old, fresh.map(|(fate, _)| *fate)),
            was: in_words(old, summary),
            now: in_words(&self.manner, &self.summary(Some(old))),
        })
    }
}

fn is_fresh(old: &Manner, (fate, difference): &(Fate, Difference)) -> bool {
    !old.covers(*fate, difference.position + 1)
}

fn in_words(manner: &Manner, summary: &str) -> String {
    match summary {
        "" => manner.to_string(),
        _ => format!("{manner} ({summary})"),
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
    #[derive(Deserialize)]
    struct Loose {
        keeps: Vec<String>,
    }

    let values: Vec<String> = match right {
        Some(right) => wire::read(right).map_or(Vec::new(), |loose: Loose| loose.keeps),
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
