//! Shrinking a failing input to a minimal one that fails in the same way.
//!
//! Shrinking by the kind of failure alone ends at the commonest fault in the input, and hides any other. So a
//! shrink follows one changed value. If that value is changed only beside a smaller failure, as a
//! field is that is dropped because two others clash, the difference is a fault of its own.

use std::ops::Range;

use foldhash::HashMap;
use formproof_core::{
    compare::difference::Difference,
    generate::Profile,
    model::{Answer, Change, FailureKind},
    operation::Failure,
    system::{error::Result, fingerprint::fingerprint},
};

use super::{
    failed::{FailedInput, differences_of},
    replay::{Process, Replayer, Replies, is_like},
};

/// What one shrink may cost.
const BUDGET: usize = 30_000;

/// From this many bytes on, an input is too dear to try its boldest cuts again after every step.
pub(super) const LARGE: usize = 4 << 10;

/// Among more values than this, one is changed for where it stands, as past a cap, and not for what
/// stands beside it.
const MOST_NEIGHBOURS: usize = 48;

/// How many simpler inputs the relevant spans are looked for among.
const SPAN_TRIES: usize = 200;

/// What a shrink found out, beside the smaller input.
#[derive(Default)]
pub(super) struct Shrunk {
    /// A value that is changed though the input fails without it too.
    pub(super) bystander: Option<Difference>,
    /// The narrowest spans of the input that cannot be simplified without losing the failure.
    pub(super) relevant_spans: Vec<Range<usize>>,
}

pub(super) struct Shrinker<'a, 'p> {
    replayer: &'a mut Replayer<'p>,
    profile: &'a Profile,
    process: Process<'a>,
    asked: HashMap<String, Replies>,
    limit: usize,
}

/// The differences that a shrink can follow, by their positions.
pub(super) fn followable(failed: &FailedInput) -> Vec<usize> {
    let differences = failed.differences();
    let is_crowded = |it: &Difference| it.neighbours.0 + it.neighbours.1 > MOST_NEIGHBOURS;
    if differences.len() > MOST_NEIGHBOURS || differences.iter().any(is_crowded) {
        return Vec::new();
    }
    let telling = |at: &usize| differences[*at].change != Change::Shifted;
    (0..differences.len()).filter(telling).collect()
}

impl<'a, 'p> Shrinker<'a, 'p> {
    pub(super) fn new(
        replayer: &'a mut Replayer<'p>,
        profile: &'a Profile,
        process: Process<'a>,
    ) -> Self {
        Self {
            limit: replayer.spent + BUDGET,
            replayer,
            profile,
            process,
            asked: HashMap::default(),
        }
    }

    /// Replaces `best` with ever simpler failures, in which its difference at `followed` stays if one is
    /// given. On an error `best` holds the simplest so far.
    pub(super) fn shrink(
        mut self,
        best: &mut FailedInput,
        followed: Option<usize>,
    ) -> Result<Shrunk> {
        let mut shrunk = Shrunk::default();
        if let Some(mut at) = followed {
            self.descend(best, |from, to| {
                follow(from.differences(), at, to.differences())
                    .map(|next| at = next)
                    .is_some()
            })?;
            if self.is_bystander(best, at) {
                shrunk.bystander = Some(best.differences()[at].clone());
                return Ok(shrunk);
            }
        }
        self.descend(best, keeps_its_reason)?;
        shrunk.relevant_spans = self.relevant_spans(best);
        Ok(shrunk)
    }

    /// Takes the first simpler input that fails alike and that `keeps` allows, until there is none.
    fn descend(
        &mut self,
        best: &mut FailedInput,
        mut keeps: impl FnMut(&FailedInput, &FailedInput) -> bool,
    ) -> Result<()> {
        let mut resume = 0;
        'step: loop {
            let mut candidates: Vec<_> = best.generated.shrink().into_iter().enumerate().collect();
            let skipped = resume.min(candidates.len());
            candidates.rotate_left(skipped);
            for (position, generated) in candidates {
                if self.replayer.spent >= self.limit {
                    return Ok(());
                }
                if !generated.suits(self.profile) {
                    continue;
                }
                let request = generated.request();
                // A simpler model may spell an input that was asked, and then has fewer tags.
                if !self.asked.contains_key(&request.input) {
                    let replies = self.replayer.ask(&request, self.process)?;
                    self.asked.insert(request.input.clone(), replies);
                } else if request.input.len() >= LARGE && request.input != best.request.input {
                    continue;
                }
                let replies = self.asked.get_mut(&request.input).expect("it was asked");
                let failed =
                    (self.replayer).examine(best.op, generated, request, replies, self.process)?;
                let Some(failed) = failed.filter(|failed| is_like(failed, best)) else {
                    continue;
                };
                if keeps(best, &failed) {
                    let is_large = failed.request.input.len() >= LARGE;
                    resume = if is_large { position } else { 0 };
                    *best = failed;
                    continue 'step;
                }
            }
            return Ok(());
        }
    }

    /// Whether the difference at `at`, in an input that is minimal for it, is a fault of its own: some
    /// simpler input fails with just the others, and in none does the judge let this one by.
    fn is_bystander(&self, best: &FailedInput, at: usize) -> bool {
        let (differences, oracle) = (best.differences(), self.replayer.oracle);
        let followed = &differences[at];
        let is_within = |a: &Difference, b: &Difference| {
            let rest = a.place.strip_prefix(&b.place);
            rest.is_some_and(|rest| rest.starts_with('/') && a.route != b.route)
        };
        // An element's attributes, say, go with it.
        let is_apart = differences
            .iter()
            .all(|it| !is_within(it, followed) && !is_within(followed, it));
        let is_possible =
            best.op.has_audit && followed.change != Change::Moved && differences.len() > 1;
        if !is_possible || !is_apart || self.replayer.spent >= self.limit {
            return false;
        }
        let mut fails_without = false;
        for simpler in best.generated.shrink() {
            let Some(Replies { answer, .. }) = self.asked.get(&simpler.request().input) else {
                continue;
            };
            let theirs = differences_of(best.op, &simpler, answer, oracle);
            if follow(differences, at, &theirs).is_some() {
                return false;
            }
            let is_old = |difference: &Difference| {
                let is_twin = |it: &Difference| {
                    (it.change, &it.value) == (difference.change, &difference.value)
                };
                difference.change == Change::Shifted || differences.iter().any(is_twin)
            };
            let is_alike = |failure: Failure| {
                failure.kind() == best.failure.kind() && failure.level <= best.failure.level
            };
            fails_without |= theirs.len() < differences.len()
                && theirs.iter().all(is_old)
                && simpler.examine(answer, oracle).is_some_and(is_alike);
        }
        fails_without
    }

    fn relevant_spans(&self, best: &FailedInput) -> Vec<Range<usize>> {
        let input = best.request.input.as_str();
        let simpler = best.generated.shrink().into_iter().take(SPAN_TRIES);
        let simpler = simpler.map(|it| it.request().input);
        let tried = simpler.filter(|other| self.asked.contains_key(other));
        let spans = tried.map(|other| differing_span(input, &other));
        let mut spans: Vec<_> = spans.filter(|it| !it.is_empty()).collect();
        spans.sort_by_key(Range::len);
        let mut apart: Vec<Range<usize>> = Vec::new();
        for span in spans {
            if apart
                .iter()
                .all(|it| it.end <= span.start || span.end <= it.start)
            {
                apart.push(span);
            }
        }
        apart.sort_by_key(|span| span.start);
        apart
    }
}

/// Where the difference at `at` of `from` stands in `to`, which are the differences of a simpler input.
fn follow(from: &[Difference], at: usize, to: &[Difference]) -> Option<usize> {
    let followed = &from[at];
    let class = |it: &Difference| match it.change {
        _ if it.change.is_gone() => Change::Lost,
        Change::Repeated => Change::Added,
        kind => kind,
    };
    let is_alike = |it: &Difference| class(it) == class(followed);
    let twins = |differences: &[Difference], value: &str| {
        let twins = differences
            .iter()
            .filter(|it| is_alike(it) && it.value == value);
        twins.count()
    };
    let among = |it: &Difference| it.neighbours.0 + it.neighbours.1;
    let same = to
        .iter()
        .position(|it| is_alike(it) && it.value == followed.value);
    // Or else the value was respelled, and nothing else has changed.
    let respelled = (to.len() == from.len())
        .then_some(at)
        .filter(|&at| is_alike(&to[at]) && among(&to[at]) == among(followed));
    // With one more of its spelling, the next step could mistake one for the other.
    (same.or(respelled)).filter(|&next| twins(to, &to[next].value) <= twins(from, &followed.value))
}

/// Whether a crash or a refusal still gives the reason that it gave.
fn keeps_its_reason(from: &FailedInput, to: &FailedInput) -> bool {
    match (&from.answer, &to.answer) {
        (Answer::Refused { message: was, .. }, Answer::Refused { message, .. }) => {
            fingerprint(was) == fingerprint(message)
        }
        _ if matches!(
            from.failure.kind(),
            FailureKind::Crash | FailureKind::Accepted
        ) =>
        {
            from.symptoms(false) == to.symptoms(false)
        }
        _ => true,
    }
}

/// The bytes of `text` between what it shares with `other` at the start and at the end.
fn differing_span(text: &str, other: &str) -> Range<usize> {
    fn shared(a: impl Iterator<Item = char>, b: impl Iterator<Item = char>) -> usize {
        a.zip(b)
            .take_while(|(a, b)| a == b)
            .map(|(a, _)| a.len_utf8())
            .sum()
    }
    let start = shared(text.chars(), other.chars());
    start..text.len() - shared(text[start..].chars().rev(), other[start..].chars().rev())
}
