//! The gate: holding results to a list of known failures.
//!
//! An entry promises that *every* case it names fails. Each case is therefore judged by itself, so
//! shards and filters agree with a whole run, and no passing case can regress under a glob.
//!
//! A list may also have on record how each case fails and what is claimed, neither of which may
//! get worse.

mod bless;
mod claims;
pub mod findings;
mod list;
mod migrate;
mod observed;
mod recorded;
mod records;
pub mod shards;
#[cfg(test)]
mod tests;

use std::{collections::HashMap, path::Path};

use formproof_core::{
    model::{
        Identity,
        results::{CaseResult, Outcome, Results, Settings, Stale, Staleness},
    },
    system::error::{Error, Result},
};
use formproof_specs as specs;

pub use self::{
    bless::{Blessing, bless},
    claims::dropped_since,
};
use self::{
    list::{Entry, Ids},
    observed::ObservedFailure,
    records::Records,
};
use crate::suite::{Case, Pattern, Suite};

/// A list of known failures, read against one suite.
#[derive(Default)]
pub struct Gate {
    text: String,
    entries: Vec<Entry>,
    records: Records,
    /// For a case's position in the suite, the positions of the entries that name it.
    naming: HashMap<usize, Vec<usize>>,
}

impl Gate {
    /// Reads the list. A missing file is an error, unless it is about to be blessed.
    pub fn read(path: &Path, suite: &Suite, blessing: bool) -> Result<Self> {
        Self::parse(path, list::read(path, blessing)?, suite)
    }

    fn parse(path: &Path, text: String, suite: &Suite) -> Result<Self> {
        let entries = list::parse(path, &text, suite)?;
        let mut naming: HashMap<usize, Vec<usize>> = HashMap::new();
        for (at, entry) in entries.iter().enumerate() {
            for &case in &entry.cases {
                naming.entry(case).or_default().push(at);
            }
        }
        Ok(Self {
            records: Records::parse(path, &text)?,
            text,
            entries,
            naming,
        })
    }

    /// Marks the listed cases in `results`, and notes all of the list that is no longer true.
    pub fn apply(&self, suite: &Suite, results: &mut Results) -> Result<()> {
        let ids = suite.cases.iter().map(|case| case.id.as_str());
        let positions: HashMap<&str, usize> = ids.zip(0..).collect();
        let mut stale = self.naming_no_case(suite, &results.settings)?;
        for result in &mut results.cases {
            let at = positions[result.id.as_str()];
            stale.extend(self.mark(suite, at, &results.implementation, result));
        }
        stale.sort();
        results.stale = stale;
        results.claim_changes = claims::changes(&self.records.claims, results);
        results.settings.known_failures = true;
        Ok(())
    }

    /// Whether an entry names the suite's case at `at`.
    pub fn lists(&self, at: usize) -> bool {
        self.naming.contains_key(&at)
    }

    /// Marks the `result` of the suite's case at `at`. Returns the entries that it proves stale.
    pub fn mark(
        &self,
        suite: &Suite,
        at: usize,
        identity: &Identity,
        result: &mut CaseResult,
    ) -> Vec<Stale> {
        let naming = self.naming.get(&at).into_iter().flatten();
        let entries = naming.map(|&entry| &self.entries[entry]);
        let explained = entries.clone().filter(|entry| !entry.reason.is_empty());
        let narrowest = explained.min_by_key(|entry| entry.cases.len());
        result.known = self.lists(at);
        result.reason = narrowest.map(|entry| entry.reason.clone());
        let record = self
            .records
            .failures
            .get(&result.id)
            .filter(|_| result.known);
        result.drift = record.and_then(|record| {
            ObservedFailure::of(&suite.cases[at], result)?.drift(&record.failure, &record.summary)
        });
        let why = match result.outcome {
            Outcome::Pass => Staleness::Passes,
            // Skipping for want of `--stress` is the run's choice; this is the implementation's.
            Outcome::Skip if result.known && !claims(identity, &suite.cases[at]) => {
                Staleness::Skipped
            }
            _ => return Vec::new(),
        };
        let stale = entries.map(|entry| entry.stale(Some(&result.id), why));
        stale.collect()
    }

    /// The entries that name no case, less those that are some other run's business.
    fn naming_no_case(&self, suite: &Suite, settings: &Settings) -> Result<Vec<Stale>> {
        let globs = settings.globs.iter().map(|glob| Pattern::new(glob));
        let globs: Vec<_> = globs.collect::<Result<_, _>>().map_err(Error::Usage)?;
        let within_filter = |entry: &&Entry| {
            let spec = entry.pattern.split('/').next().unwrap_or_default();
            // No filter would ever reach an entry whose spec is misspelled.
            specs::ids().all(|id| id != spec)
                // Nothing says which operation such an entry was for.
                || settings.ops.is_empty()
                    && (settings.specs.is_empty() || settings.specs.iter().any(|id| id == spec))
                    && (globs.is_empty() || globs.iter().any(|g| g.matches(&entry.pattern)))
        };
        let unmatched = self.entries.iter().filter(|entry| entry.cases.is_empty());
        let mut unmatched: Vec<_> = unmatched.filter(within_filter).collect();
        // Blessing a run of `--cases` must not wipe out the entries for the built-in ones.
        if !suite.built_in && !unmatched.is_empty() {
            let starts = unmatched.iter().map(|e| Pattern::literal_start(&e.pattern));
            let built_in = Suite::built_in_around(&starts.collect::<Vec<_>>())?;
            let ids = Ids::of(&built_in);
            unmatched.retain(|entry| ids.named_by(&entry.pattern).unwrap_or_default().is_empty());
        }
        let stale = unmatched.iter().map(|e| e.stale(None, Staleness::NoCase));
        Ok(stale.collect())
    }
}

/// Whether the implementation declares all that `case` needs.
pub fn claims(identity: &Identity, case: &Case) -> bool {
    identity.answers(case.op.name) && case.lacking(identity).is_none()
}

impl Entry {
    fn stale(&self, case: Option<&str>, why: Staleness) -> Stale {
        Stale {
            line: Some(self.line),
            entry: self.pattern.clone(),
            case: case.map(String::from),
            why,
        }
    }
}
