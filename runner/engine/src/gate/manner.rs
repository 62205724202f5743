//! How a case fails: the words for it in a list, and which of two ways is the worse.
//!
//! Nothing here comes from a message, a traceback or a wrong value, since those vary from run to
//! run. A value is named by its position in the right result, so that thousands fit on one line.

use std::{collections::BTreeMap, fmt, ops::RangeInclusive, str::FromStr};

use formproof_core::system::text::count;

/// Values that are more scattered than this are recorded by their number and their bounds.
const MOST_RUNS: usize = 24;

#[derive(Debug, Clone, PartialEq, Eq)]
pub(super) enum Manner {
    Crashes,
    Hangs,
    /// Whether memory or time runs out first depends on the machine.
    CrashesOrHangs,
    Refuses,
    Answers(Damage),
}

const PLAIN: [(Manner, &str); 5] = [
    (Manner::Crashes, "crashes"),
    (Manner::Hangs, "hangs"),
    (Manner::CrashesOrHangs, "crashes or hangs"),
    (Manner::Refuses, "refuses"),
    (Manner::Answers(Damage::NONE), "answers wrongly"),
];

/// What became of a value, gravest first.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Fate {
    /// It could have stood anywhere, and stands nowhere. Such values are numbered apart.
    Drops,
    Loses,
    /// Another value, or an empty one, stands in its place.
    Replaces,
    Cuts,
    /// Its type, case or white space differs.
    Alters,
    /// It stands under other names.
    Moves,
    /// It stands at another position in its list.
    Shifts,
}

const FATES: [(Fate, &str); 7] = [
    (Fate::Drops, "drops"),
    (Fate::Loses, "loses"),
    (Fate::Replaces, "replaces"),
    (Fate::Cuts, "cuts"),
    (Fate::Alters, "alters"),
    (Fate::Moves, "moves"),
    (Fate::Shifts, "shifts"),
];

impl Fate {
    /// Whether `other` befalls the same values, and is no graver.
    fn includes(self, other: Self) -> bool {
        (self == Self::Drops) == (other == Self::Drops) && self <= other
    }
}

/// What a wrong result does to the values of the right one.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(super) struct Damage {
    values: BTreeMap<Fate, Values>,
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

impl Damage {
    const NONE: Self = Self {
        values: BTreeMap::new(),
        cut_off: 0,
        added: 0,
    };

    /// `fates` has the positions of each fate in order.
    pub(super) fn new(
        fates: impl Iterator<Item = (Fate, usize)>,
        cut_off: usize,
        added: usize,
    ) -> Self {
        let mut values: BTreeMap<Fate, Values> = BTreeMap::new();
        for (fate, at) in fates {
            let Values { runs, count } = values.entry(fate).or_default();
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

    fn as_grave_as(&self, fate: Fate) -> impl Iterator<Item = &Values> {
        let graver = self
            .values
            .iter()
            .filter(move |(own, _)| own.includes(fate));
        graver.map(|(_, values)| values)
    }

    fn tally(&self, fate: Fate) -> usize {
        self.as_grave_as(fate)
            .fold(0, |sum, values| sum.saturating_add(values.count))
    }
}

impl Manner {
    /// Whether the value at `at` has `fate` already, or a graver one.
    pub(super) fn covers(&self, fate: Fate, at: usize) -> bool {
        let Self::Answers(damage) = self else {
            return false;
        };
        let mut runs = damage.as_grave_as(fate).flat_map(|values| &values.runs);
        runs.any(|run| run.contains(&at))
    }

    /// Whether this is worse than `old`. `fresh` is the gravest fate that `old` does not cover.
    pub(super) fn is_worse_than(&self, old: &Self, fresh: Option<Fate>) -> bool {
        match (old, self) {
            (_, Self::Refuses)
            | (Self::Hangs | Self::CrashesOrHangs, Self::Crashes | Self::Hangs)
            | (Self::Hangs | Self::CrashesOrHangs | Self::Crashes, Self::CrashesOrHangs)
            | (Self::Crashes, Self::Crashes) => false,
            (_, Self::Crashes | Self::Hangs | Self::CrashesOrHangs) | (Self::Refuses, _) => true,
            // A crash at least told somebody.
            (Self::Crashes | Self::Hangs | Self::CrashesOrHangs, Self::Answers(_)) => {
                fresh.is_some_and(|fate| fate <= Fate::Cuts)
            }
            (Self::Answers(old), Self::Answers(new)) => {
                let mut grave = FATES
                    .iter()
                    .map(|(fate, _)| *fate)
                    .filter(|fate| *fate < Fate::Shifts);
                let is_mended = grave.clone().any(|fate| new.tally(fate) < old.tally(fate));
                // A value that comes back can push others along, or come back cut or misnamed.
                let is_untidier =
                    fresh.is_some() || new.cut_off > old.cut_off || new.added > old.added;
                fresh.is_some_and(|fate| fate < Fate::Shifts)
                    || grave.any(|fate| new.tally(fate) > old.tally(fate))
                    || (is_untidier && !is_mended)
            }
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

impl fmt::Display for Manner {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let plain = PLAIN.into_iter().filter(|(manner, _)| manner == self);
        let mut clauses: Vec<String> = plain.map(|(_, words)| words.into()).collect();
        if let Self::Answers(Damage {
            values,
            cut_off,
            added,
        }) = self
        {
            let clause =
                |(fate, verb): &(Fate, &str)| Some(format!("{verb} {}", values.get(fate)?));
            clauses.extend(FATES.iter().filter_map(clause));
            clauses.extend(
                (*cut_off > 0).then(|| format!("cuts off {}", count(*cut_off, "character"))),
            );
            clauses.extend((*added > 0).then(|| format!("adds {}", count(*added, "value"))));
        }
        f.write_str(&clauses.join(" and "))
    }
}

impl FromStr for Manner {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        if let Some((manner, _)) = PLAIN.into_iter().find(|(_, words)| *words == text) {
            return Ok(manner);
        }
        let mut damage = Damage::NONE;
        let number = |text: &str| text.split_once(' ')?.0.parse().ok();
        for clause in text.split(" and ") {
            let mut read = || {
                if let Some(rest) = clause.strip_prefix("cuts off ") {
                    damage.cut_off = number(rest)?;
                } else if let Some(rest) = clause.strip_prefix("adds ") {
                    damage.added = number(rest)?;
                } else {
                    let (verb, rest) = clause.split_once(' ')?;
                    let (fate, _) = FATES.iter().find(|(_, known)| *known == verb)?;
                    damage.values.insert(*fate, Values::read(rest)?);
                }
                Some(())
            };
            read().ok_or_else(|| format!("{clause:?} is no way for a case to fail"))?;
        }
        Ok(Self::Answers(damage))
    }
}
