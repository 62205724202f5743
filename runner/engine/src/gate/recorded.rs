//! How a case fails: the words for it in a list, and which of two ways is the worse.
//!
//! Nothing here comes from a message, a traceback or a wrong value, since those vary from run to
//! run. A value is named by its position in the right result, so that thousands fit on one line.

use std::{collections::BTreeMap, fmt, ops::RangeInclusive, str::FromStr};

use formproof_core::{
    model::{Change, FailureKind},
    system::text::count,
};

/// Values that are more scattered than this are recorded by their number and their bounds.
const MOST_RUNS: usize = 24;

#[derive(Debug, Clone, PartialEq, Eq)]
pub(super) enum RecordedFailure {
    Crashes,
    Hangs,
    /// Whether memory or time runs out first depends on the machine.
    CrashesOrHangs,
    Refuses,
    Answers(ChangedValues),
}

const PLAIN: [(RecordedFailure, &str); 5] = [
    (RecordedFailure::Crashes, "crashes"),
    (RecordedFailure::Hangs, "hangs"),
    (RecordedFailure::CrashesOrHangs, "crashes or hangs"),
    (RecordedFailure::Refuses, "refuses"),
    (
        RecordedFailure::Answers(ChangedValues::NONE),
        "answers wrongly",
    ),
];

/// What became of a value, as finely as a list tells, the most severe first.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Severity {
    /// It could have stood anywhere, and stands nowhere. Such values are numbered apart.
    Dropped,
    Of(Change),
}

const VERBS: [(Severity, &str); 7] = [
    (Severity::Dropped, "drops"),
    (Severity::Of(Change::Lost), "loses"),
    (Severity::Of(Change::Replaced), "replaces"),
    (Severity::Of(Change::Cut), "cuts"),
    (Severity::Of(Change::Case), "alters"),
    (Severity::Of(Change::Moved), "moves"),
    (Severity::Of(Change::Shifted), "shifts"),
];

impl Severity {
    /// That of the most severe verb which does not overstate `change`.
    pub(super) fn of(change: Change) -> Self {
        let mut all = VERBS.into_iter().map(|(severity, _)| severity);
        let found = all.find(|severity| *severity >= Self::Of(change));
        found.expect("the mildest change has a verb")
    }

    /// Whether `other` is about the same values, and is no more severe.
    fn includes(self, other: Self) -> bool {
        (self == Self::Dropped) == (other == Self::Dropped) && self <= other
    }
}

/// What a wrong result does to the values of the right one.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(super) struct ChangedValues {
    values: BTreeMap<Severity, Values>,
    /// How many characters the cut values lack in all.
    cut_off: usize,
    added: usize,
}

/// `count` of the positions in `runs`, which are counted from 1.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
struct Values {
    runs: Vec<RangeInclusive<usize>>,
    count: usize,
}

impl ChangedValues {
    const NONE: Self = Self {
        values: BTreeMap::new(),
        cut_off: 0,
        added: 0,
    };

    /// `severities` has the positions of each severity in order.
    pub(super) fn new(
        severities: impl Iterator<Item = (Severity, usize)>,
        cut_off: usize,
        added: usize,
    ) -> Self {
        let mut values: BTreeMap<Severity, Values> = BTreeMap::new();
        for (severity, at) in severities {
            let Values { runs, count } = values.entry(severity).or_default();
            let run = runs.pop_if(|run| run.end() + 1 == at);
            runs.push(run.map_or(at, |run| *run.start())..=at);
            *count += 1;
        }
        for Values { runs, .. } in values.values_mut() {
            if runs.len() > MOST_RUNS {
                let bounds = *runs[0].start()..=*runs[runs.len() - 1].end();
                *runs = vec![bounds];
            }
        }
        Self {
            values,
            cut_off,
            added,
        }
    }

    fn as_severe_as(&self, severity: Severity) -> impl Iterator<Item = &Values> {
        let as_severe = self
            .values
            .iter()
            .filter(move |(own, _)| own.includes(severity));
        as_severe.map(|(_, values)| values)
    }

    fn tally(&self, severity: Severity) -> usize {
        self.as_severe_as(severity)
            .fold(0, |sum, values| sum.saturating_add(values.count))
    }

    fn is_worse_than(&self, old: &Self, unlisted: Option<Severity>) -> bool {
        let is_serious = |severity: &Severity| *severity < Severity::Of(Change::Shifted);
        let mut serious = VERBS.iter().map(|(it, _)| *it).filter(is_serious);
        let is_mended = serious.clone().any(|it| self.tally(it) < old.tally(it));
        // A value that comes back can push others along, or come back cut or misnamed.
        let is_untidier =
            unlisted.is_some() || self.cut_off > old.cut_off || self.added > old.added;
        unlisted.as_ref().is_some_and(is_serious)
            || serious.any(|it| self.tally(it) > old.tally(it))
            || (is_untidier && !is_mended)
    }
}

impl RecordedFailure {
    /// Whether the value at `at` has `severity` already, or a more severe one.
    pub(super) fn covers(&self, severity: Severity, at: usize) -> bool {
        let Self::Answers(changed) = self else {
            return false;
        };
        let mut runs = changed
            .as_severe_as(severity)
            .flat_map(|values| &values.runs);
        runs.any(|run| run.contains(&at))
    }

    /// Whether this is worse than `old`. `unlisted` is the most severe thing that befalls a value
    /// and that `old` does not cover.
    pub(super) fn is_worse_than(&self, old: &Self, unlisted: Option<Severity>) -> bool {
        let now = match (self, old) {
            (Self::Answers(new), Self::Answers(old)) => return new.is_worse_than(old, unlisted),
            (Self::Answers(_), _) if unlisted.is_some_and(|it| it <= Severity::Of(Change::Cut)) => {
                FailureKind::DataLost
            }
            // Either of the two is as good as the milder on this side, and as the worse on the other.
            (Self::CrashesOrHangs, _) => FailureKind::Crash,
            _ => self.kind(),
        };
        now.is_worse_than(old.kind())
    }

    fn kind(&self) -> FailureKind {
        match self {
            Self::Crashes => FailureKind::Crash,
            Self::Hangs | Self::CrashesOrHangs => FailureKind::Timeout,
            Self::Refuses => FailureKind::Refused,
            Self::Answers(_) => FailureKind::Different,
        }
    }
}

impl fmt::Display for Values {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let runs = self.runs.iter().map(|run| match run.start() == run.end() {
            true => run.start().to_string(),
            false => format!("{}-{}", run.start(), run.end()),
        });
        let runs = runs.collect::<Vec<_>>().join(", ");
        match self.count {
            some if some < span(&self.runs) => write!(f, "{some} of values {runs}"),
            1 => write!(f, "value {runs}"),
            _ => write!(f, "values {runs}"),
        }
    }
}

fn span(runs: &[RangeInclusive<usize>]) -> usize {
    runs.iter().fold(0, |sum, run| {
        sum.saturating_add(run.end() - run.start() + 1)
    })
}

impl Values {
    fn read(text: &str) -> Option<Self> {
        let (some, text) = match text.split_once(" of ") {
            Some((some, text)) => (Some(some.parse().ok()?), text),
            None => (None, text),
        };
        let runs = text
            .strip_prefix("values ")
            .or(text.strip_prefix("value "))?;
        let runs = runs.split(',').map(str::trim).map(|run| {
            let (first, last) = run.split_once('-').unwrap_or((run, run));
            let (first, last) = (first.parse().ok()?, last.parse().ok()?);
            (1..=last).contains(&first).then_some(first..=last)
        });
        let runs: Vec<_> = runs.collect::<Option<_>>()?;
        let count = some.unwrap_or_else(|| span(&runs));
        Some(Self { runs, count })
    }
}

impl fmt::Display for RecordedFailure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let plain = PLAIN.into_iter().filter(|(failure, _)| failure == self);
        let mut clauses: Vec<String> = plain.map(|(_, words)| words.into()).collect();
        if let Self::Answers(ChangedValues {
            values,
            cut_off,
            added,
        }) = self
        {
            let clause = |(severity, verb): &(Severity, &str)| {
                Some(format!("{verb} {}", values.get(severity)?))
            };
            clauses.extend(VERBS.iter().filter_map(clause));
            clauses.extend(
                (*cut_off > 0).then(|| format!("cuts off {}", count(*cut_off, "character"))),
            );
            clauses.extend((*added > 0).then(|| format!("adds {}", count(*added, "value"))));
        }
        f.write_str(&clauses.join(" and "))
    }
}

impl FromStr for RecordedFailure {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        if let Some((failure, _)) = PLAIN.into_iter().find(|(_, words)| *words == text) {
            return Ok(failure);
        }
        let mut changed = ChangedValues::NONE;
        let number = |text: &str| text.split_once(' ')?.0.parse().ok();
        for clause in text.split(" and ") {
            let mut read = || {
                if let Some(rest) = clause.strip_prefix("cuts off ") {
                    changed.cut_off = number(rest)?;
                } else if let Some(rest) = clause.strip_prefix("adds ") {
                    changed.added = number(rest)?;
                } else {
                    let (verb, rest) = clause.split_once(' ')?;
                    let (severity, _) = VERBS.iter().find(|(_, known)| *known == verb)?;
                    changed.values.insert(*severity, Values::read(rest)?);
                }
                Some(())
            };
            read().ok_or_else(|| format!("{clause:?} is no way for a case to fail"))?;
        }
        Ok(Self::Answers(changed))
    }
}
