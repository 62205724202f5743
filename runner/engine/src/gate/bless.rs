//! `--bless`: changing a list of known failures just enough to be true of a run.

use std::{
    collections::{HashMap, HashSet},
    fs::File,
    path::Path,
};

use formproof_core::{
    model::{
        drift::{ClaimChange, Drift},
        results::{Outcome, Results, Settings, Staleness},
    },
    system::{error::Result, files},
};

use super::{
    Gate, claims,
    list::{self, Entry, Ids, line_for},
    observed::ObservedFailure,
    records::{Record, Records, is_record},
};
use crate::{
    run,
    suite::{Selection, Suite},
};

pub(super) const HEADING: &str =
    "# Known failures: an id or glob a line, with its reason after `#`.";

/// What blessing changed.
pub struct Blessing {
    /// The ids of the new failures.
    pub added: Vec<String>,
    pub removed: Vec<Removal>,
    /// The listed cases that now fail in another way.
    pub drifted: Vec<(String, Drift)>,
    pub claims: Vec<ClaimChange>,
    /// How many failures had no record before.
    pub recorded: usize,
}

/// A case that is listed no longer, or an entry that named none.
pub struct Removal {
    pub name: String,
    /// Words that follow the name.
    pub why: &'static str,
    /// The reason that the list gave, which may be empty.
    pub reason: String,
}

/// Rewrites the list at `path`, and holds `results` to the new one.
pub fn bless(path: &Path, suite: &Suite, results: &mut Results) -> Result<Blessing> {
    let _turn = take_turn(path);
    // Read anew: another shard, or the user, may have changed it during the run.
    let old = Gate::read(path, suite, true)?;
    old.apply(suite, results)?;
    let unlisted = results.new_failures().filter(|case| !case.known);
    let added: Vec<_> = unlisted.map(|case| case.id.clone()).collect();
    let mut new = NewList::of(&old, suite, results)?;
    new.append(&added);
    let listed = list::parse(path, &new.before.join("\n"), suite)?.into_iter();
    let listed = listed.chain(list::parse(path, &new.after.join("\n"), suite)?);
    let records = old
        .records
        .blessed(&listed.collect::<Vec<_>>(), suite, results);

    let drifted = results.cases.iter();
    let drifted = drifted.filter_map(|case| Some((case.id.clone(), case.drift.clone()?)));
    let ids = records.failures.keys();
    let blessing = Blessing {
        added,
        removed: std::mem::take(&mut new.removed),
        drifted: drifted.collect(),
        claims: results.claim_changes.clone(),
        recorded: ids
            .filter(|id| !old.records.failures.contains_key(*id))
            .count(),
    };
    if blessing.added.is_empty() && results.stale.is_empty() && records == old.records {
        return Ok(blessing);
    }
    let text = new.text(&records);
    files::write(path, &text)?;
    Gate::parse(path, text, suite)?.apply(suite, results)?;
    Ok(blessing)
}

/// Waits for other runs that bless into the same folder, where the system can lock one. The file
/// itself is replaced, so a lock on it would not hold.
pub(super) fn take_turn(path: &Path) -> Option<File> {
    let folder = File::open(std::path::absolute(path).ok()?.parent()?).ok()?;
    folder.lock().ok()?;
    Some(folder)
}

/// The lines of the new list, on either side of its records.
#[derive(Default)]
struct NewList {
    before: Vec<String>,
    after: Vec<String>,
    removed: Vec<Removal>,
}

impl NewList {
    /// The `old` list less its stale entries. Every line that is still true stays as it is.
    fn of(old: &Gate, suite: &Suite, results: &Results) -> Result<Self> {
        let stale_lines: HashSet<_> = results.stale.iter().filter_map(|it| it.line).collect();
        let (stale, sound): (Vec<_>, Vec<_>) =
            (old.entries.iter()).partition(|entry| stale_lines.contains(&entry.line));
        let stale: HashMap<usize, _> = stale.iter().map(|entry| (entry.line, entry)).collect();
        let sound = sound.iter().map(|e| (&*e.pattern, &*e.reason));
        let mut listed: HashMap<&str, &str> = sound.collect();
        let untrue: HashMap<_, _> = results.stale.iter().map(|it| (it.name(), it.why)).collect();
        let failing = failing(old, suite, results)?;
        let is_listed_elsewhere = |at| {
            let mut naming = old.naming[at].iter().map(|&entry| old.entries[entry].line);
            naming.any(|line| !stale_lines.contains(&line))
        };

        let mut new = Self::default();
        let mut past_records = false;
        for (line, written) in (1..).zip(old.text.lines()) {
            let lines = match past_records {
                true => &mut new.after,
                false => &mut new.before,
            };
            let Some(entry) = stale.get(&line) else {
                match is_record(written) {
                    true => past_records = true,
                    false => lines.push(written.to_owned()),
                }
                continue;
            };
            let mut remove = |name: &str| {
                let why = match untrue.get(name) {
                    Some(Staleness::Passes) => "now passes",
                    Some(Staleness::Skipped) => "is no longer claimed",
                    Some(Staleness::NoCase) => "names no case",
                    None => "did not run, and its glob is no longer true",
                };
                let (name, reason) = (name.into(), entry.reason.clone());
                new.removed.push(Removal { name, why, reason });
            };
            if entry.cases.is_empty() {
                remove(&entry.pattern);
            }
            for at in &entry.cases {
                let id = suite.cases[*at].id.as_str();
                let says_more = |had: &&str| had.is_empty() && !entry.reason.is_empty();
                if untrue.contains_key(id) || !(failing.contains(id) || is_listed_elsewhere(at)) {
                    remove(id);
                } else if failing.contains(id) && listed.get(id).is_none_or(says_more) {
                    listed.insert(id, &entry.reason);
                    lines.push(line_for(id, &entry.reason));
                }
            }
        }
        if old.text.is_empty() {
            new.before.push(HEADING.into());
        }
        Ok(new)
    }

    fn append(&mut self, ids: &[String]) {
        if !ids.is_empty() {
            self.set_apart();
        }
        self.before.extend(ids.iter().map(|id| line_for(id, "")));
    }

    /// So that what follows does not seem to belong under the last comment.
    fn set_apart(&mut self) {
        if self
            .before
            .last()
            .is_some_and(|last| !last.trim().is_empty())
        {
            self.before.push(String::new());
        }
    }

    fn text(mut self, records: &Records) -> String {
        self.set_apart();
        let lines = self
            .before
            .into_iter()
            .chain(records.lines())
            .chain(self.after);
        lines.map(|line| line + "\n").collect()
    }
}

/// The ids that a stale glob may give way to: those that this run or an earlier blessing saw fail.
/// The other shards are part of this run, and each of them removes what is not true of its own.
fn failing<'a>(old: &'a Gate, suite: &'a Suite, results: &'a Results) -> Result<HashSet<&'a str>> {
    let seen = results
        .cases
        .iter()
        .filter(|case| case.outcome.is_failure());
    let ids = seen.map(|case| &case.id).chain(old.records.failures.keys());
    let mut ids: HashSet<_> = ids.map(String::as_str).collect();
    let Settings {
        globs,
        specs,
        ops,
        shard,
        ..
    } = results.settings.clone();
    if shard.is_some() {
        let whole = suite.select(&Selection {
            globs,
            specs,
            ops,
            shard: None,
        })?;
        let runs = |case| run::skip(case, &results.implementation, &results.settings).is_none();
        ids.extend(
            whole
                .into_iter()
                .filter(|case| runs(case))
                .map(|case| case.id.as_str()),
        );
    }
    Ok(ids)
}

impl Records {
    /// The records that are true of the run, for the cases that `entries` name.
    fn blessed(&self, entries: &[Entry], suite: &Suite, results: &Results) -> Self {
        let mut failures = self.failures.clone();
        let cases: HashMap<_, _> = suite.cases.iter().map(|case| (&case.id, case)).collect();
        let ran = results
            .cases
            .iter()
            .filter(|it| it.outcome != Outcome::Skip);
        for result in ran {
            // A record that had lost its entry was not held to this run.
            let is_on_record =
                result.known && failures.contains_key(&result.id) && result.drift.is_none();
            if !is_on_record && let Some(observed) = ObservedFailure::of(cases[&result.id], result)
            {
                let (summary, failure) = (observed.summary(None), observed.failure);
                failures.insert(result.id.clone(), Record { failure, summary });
            }
        }
        // By name, since a list may also have entries for another suite's cases.
        let ids = Ids::new(failures.keys().map(String::as_str));
        let named = entries
            .iter()
            .flat_map(|entry| ids.named_by(&entry.pattern).unwrap_or_default());
        let named: HashSet<_> = named.collect();
        let failures = failures
            .into_iter()
            .enumerate()
            .filter(|(at, _)| named.contains(at));
        Self {
            claims: claims::blessed(&self.claims, results),
            failures: failures.map(|(_, failure)| failure).collect(),
        }
    }
}
