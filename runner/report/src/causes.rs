//! Grouping the failures of a run by their likely cause.
//!
//! Some answers give their cause away: an error's wording, or a space that became a plus. The other
//! failures are grouped by the clause, file or operation in which they are densest.

use std::{cmp::Reverse, fmt, hash::Hash};

use foldhash::HashMap;
use formproof_core::{
    compare::difference::differences,
    model::{
        Change, Expect, FailureKind,
        results::{Answered, CaseResult, Outcome, Results},
    },
    system::{fingerprint::fingerprint, traceback::error_line},
};
use indexmap::IndexMap;

/// Where this share of a topic's cases fails, and they are no mere handful, they are taken to
/// have one cause, however they fail.
const NEARLY_ALL: f64 = 0.8;
const HANDFUL: f64 = 10.0;

/// Below this share, a topic says little about its failures.
const MANY: f64 = 0.5;

/// Past this many groups, those with little to show for themselves join one that fails alike.
const FEW_GROUPS: usize = 3;

/// Past this many, any group may, but for a crash with an error of its own.
const MOST_GROUPS: usize = 10;

/// The most topics that get a group. Each takes a pass over the failures.
const ROUNDS: usize = 40;

/// A result with this many values, or a value or place this long, may have met a cap.
const LARGE: usize = 20;
const LONG: usize = 200;

pub(super) struct Cause<'a> {
    /// What goes wrong in the first case, in words that follow "it".
    pub(super) headline: Headline,
    /// The firmest and smallest first.
    pub(super) cases: Vec<&'a CaseResult>,
}

/// What goes wrong, and where.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Headline(&'static str, &'static str);

impl fmt::Display for Headline {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", self.0, self.1)
    }
}

const IN_LARGE_INPUT: &str = " in a large input";

struct FailedCase<'a> {
    case: &'a CaseResult,
    headline: Headline,
    /// What in the answer gives the cause away.
    clue: Option<String>,
}

struct Group<'a> {
    failures: Vec<FailedCase<'a>>,
    is_weak: bool,
}

/// The causes of some of a run's failures, those with the most cases first.
pub(super) fn of<'a>(
    run: &'a Results,
    failures: impl Iterator<Item = &'a CaseResult>,
) -> Vec<Cause<'a>> {
    let (told, mut rest): (Vec<_>, Vec<_>) =
        failures.map(examine).partition(|it| it.clue.is_some());
    let mut groups = grouped(told, |it| it.clue.clone(), false);
    let shares = shares(run);
    for _ in 0..ROUNDS {
        groups.extend(take_densest(&mut rest, &shares));
    }
    groups.extend(grouped(rest, |it| it.headline, true));
    groups.sort_by_key(|group| Reverse(group.failures.len()));
    fold(&mut groups, FEW_GROUPS, |it| it.is_weak, |a, b| a == b);
    let is_no_crash = |it: &Group| it.failures[0].case.outcome != Outcome::Crash;
    fold(&mut groups, MOST_GROUPS, is_no_crash, |a, b| a.0 == b.0);

    let causes = groups.into_iter().map(|Group { mut failures, .. }| {
        failures.sort_by_key(|it| (!it.case.is_worse(), it.case.level, size(it.case)));
        Cause {
            headline: failures[0].headline,
            cases: failures.iter().map(|it| it.case).collect(),
        }
    });
    let mut causes: Vec<_> = causes.collect();
    causes.sort_by_key(|cause| (cause.cases[0].level, Reverse(cause.cases.len())));
    causes
}

fn size(case: &CaseResult) -> usize {
    case.input.as_ref().map_or(usize::MAX, |it| it.get().len())
}

fn examine(case: &CaseResult) -> FailedCase<'_> {
    let message = case.message.as_deref().unwrap_or_default();
    let told = |what, text| {
        (
            Headline(what, ""),
            Some(format!("{what}: {}", fingerprint(text))),
        )
    };
    let untold = |what| match case.input {
        Some(_) => (Headline(what, ""), None),
        None => (Headline(what, IN_LARGE_INPUT), None),
    };
    let refusal = match &case.answer {
        Some(Answered::Error(refusal)) => &refusal.message,
        _ => "",
    };
    let (headline, clue) = match (case.failure, &case.answer, &case.expect) {
        (Some(FailureKind::Timeout), ..) => told("hangs", ""),
        (Some(FailureKind::Crash), Some(Answered::Stderr(text)), _) => {
            told("crashes", error_line(text).unwrap_or(message))
        }
        (Some(FailureKind::Crash), ..) => told("crashes", message),
        (Some(FailureKind::WrongRefusal), ..) => untold("gives the wrong kind of refusal"),
        (Some(FailureKind::Refused), ..) => told("refuses a valid input", refusal),
        (Some(FailureKind::Accepted), ..) => untold("accepts an input to be refused"),
        (Some(FailureKind::Malformed), ..) => told("gives a malformed answer", ""),
        (_, Some(Answered::Ok(answer)), Some(expect))
            if let Some(found) = difference(expect, answer.get()) =>
        {
            found
        }
        _ => untold(case.change.map_or("gives a wrong answer", Change::words)),
    };
    FailedCase {
        case,
        headline,
        clue,
    }
}

/// The most severe change that `answer` does, and any clue in that.
fn difference(expect: &Expect, answer: &str) -> Option<(Headline, Option<String>)> {
    let differences = differences(expect.first_result()?, answer).into_iter();
    let difference = differences.min_by_key(|difference| difference.change)?;
    let class = |c: char| match c {
        _ if !c.is_ascii() => 'é',
        _ if c.is_ascii_alphanumeric() => 'a',
        _ => c,
    };
    // A mark that turns into another is one fault, whether it stands in a name or in a value.
    let swap = difference.swap.map(|(was, is)| [was, is].map(class));
    let swap = swap.filter(|swap| !swap.contains(&'a') || swap[0] == 'é');
    let clue = match difference.change.names_a_cause() {
        true => Some(difference.change.words().into()),
        false => swap.map(|[was, _]| format!("swaps {was}")),
    };
    let is_large = difference.neighbours.0 + difference.neighbours.1 >= LARGE
        || difference.value.len().max(difference.place.len()) >= LONG;
    let place = match difference.change {
        _ if is_large => IN_LARGE_INPUT,
        Change::Lost if difference.value.is_empty() => " that is empty",
        _ => "",
    };
    Some((Headline(difference.change.words(), place), clue))
}

fn grouped<'a, K: Hash + Eq>(
    failures: Vec<FailedCase<'a>>,
    key: impl Fn(&FailedCase<'a>) -> K,
    is_weak: bool,
) -> Vec<Group<'a>> {
    let mut groups: IndexMap<K, Vec<FailedCase<'a>>> = IndexMap::new();
    for failure in failures {
        groups.entry(key(&failure)).or_default().push(failure);
    }
    let groups = groups.into_values();
    groups.map(|failures| Group { failures, is_weak }).collect()
}

/// A spec, and a clause, file or operation of it.
type Topic<'a> = (&'a str, &'a str);

fn topics(case: &CaseResult) -> impl Iterator<Item = Topic<'_>> {
    let file = case.id.rsplit_once('/').map_or("", |(file, _)| file);
    let names = case.clauses.iter().map(String::as_str);
    names
        .chain([file, &case.op])
        .map(|name| (case.spec(), name))
}

#[derive(Default)]
struct Share {
    failed: f64,
    ran: f64,
}

impl Share {
    fn get(&self) -> f64 {
        self.failed / self.ran
    }
}

/// For each topic, the share of its cases that fail, of those that ran.
fn shares(run: &Results) -> HashMap<Topic<'_>, Share> {
    let mut shares: HashMap<Topic<'_>, Share> = HashMap::default();
    for case in run.cases.iter().filter(|it| it.outcome != Outcome::Skip) {
        for topic in topics(case) {
            let share = shares.entry(topic).or_default();
            share.failed += f64::from(case.outcome.is_failure());
            share.ran += 1.0;
        }
    }
    shares
}

/// Takes the failures of the topic that accounts for the most of them with the fewest passes.
fn take_densest<'a>(
    rest: &mut Vec<FailedCase<'a>>,
    shares: &HashMap<Topic<'a>, Share>,
) -> Option<Group<'a>> {
    let key = |topic, failure: &FailedCase<'a>| {
        let share = &shares[&topic];
        let is_whole = share.get() >= NEARLY_ALL && share.ran >= HANDFUL;
        (topic, (!is_whole).then_some(failure.headline))
    };
    let mut scores: IndexMap<_, f64> = IndexMap::new();
    for failure in rest.iter() {
        for topic in topics(failure.case) {
            *scores.entry(key(topic, failure)).or_default() += shares[&topic].get();
        }
    }
    let (best, _) = scores.into_iter().max_by(|a, b| a.1.total_cmp(&b.1))?;
    let belongs = |it: &mut FailedCase<'a>| topics(it.case).any(|topic| key(topic, it) == best);
    let failures: Vec<_> = rest.extract_if(.., belongs).collect();
    let is_weak = shares[&best.0].get() < MANY || failures.len() == 1;
    Some(Group { failures, is_weak })
}

/// While there are more than `most` groups, the smallest that `may_go` joins the largest that has
/// its fault.
fn fold<'a>(
    groups: &mut Vec<Group<'a>>,
    most: usize,
    may_go: fn(&Group<'_>) -> bool,
    alike: fn(Headline, Headline) -> bool,
) {
    for at in (0..groups.len()).rev() {
        if groups.len() <= most || !may_go(&groups[at]) {
            continue;
        }
        let headline = groups[at].failures[0].headline;
        let is_alike =
            |group: &Group<'a>| group.failures.iter().any(|it| alike(it.headline, headline));
        if let Some(host) = groups[..at].iter().position(is_alike) {
            let guest = groups.remove(at);
            groups[host].failures.extend(guest.failures);
        }
    }
}
