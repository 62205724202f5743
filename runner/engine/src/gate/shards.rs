//! Reading results files, and joining them: shards into one run, implementations into a matrix.

use std::{
    collections::{BTreeSet, HashSet},
    path::{Path, PathBuf},
};

use formproof_core::{
    model::{
        Shard,
        results::{Outcome, RESULTS_FORMAT, Results, Settings, Stale, Staleness},
        wire,
    },
    system::{
        error::{Error, Result},
        files,
    },
};
use indexmap::{IndexMap, IndexSet};
use serde::Deserialize;
use serde_json::value::RawValue;

use crate::suite::Suite;

/// The most missing shards that a message lists.
const NAMED_SHARDS: usize = 8;

/// Results, with the file that they came from.
struct ResultsFile<'a> {
    path: &'a Path,
    results: Results,
}

/// A whole run for each implementation in the files, in the order given.
pub fn read_all(paths: &[PathBuf]) -> Result<Vec<Results>> {
    let mut parts = Vec::new();
    for path in paths {
        let runs = read(path)?.into_iter();
        parts.extend(runs.map(|results| ResultsFile { path, results }));
    }
    let suite = |part: &ResultsFile| {
        let suite = &part.results.suite;
        (suite.version.clone(), suite.digest.clone(), suite.custom)
    };
    if let Some(other) = parts.iter().find(|part| suite(part) != suite(&parts[0])) {
        let show = |part: &ResultsFile| part.results.suite.heading();
        return Err(differ("are from different suites", &parts[0], other, show));
    }

    let mut by_name: IndexMap<_, Vec<ResultsFile>> = IndexMap::new();
    for part in parts {
        let name = part.results.implementation.name.clone();
        by_name.entry(name).or_default().push(part);
    }
    let mut runs = Vec::new();
    for namesakes in by_name.into_values() {
        // Two versions of a library, or one under both oracles, make two rows of a matrix.
        let mut rows: IndexMap<_, Vec<ResultsFile>> = IndexMap::new();
        for part in namesakes {
            let version = part.results.implementation.version.clone();
            let row = (version, part.results.is_data_only());
            rows.entry(row).or_default().push(part);
        }
        let split = rows.len() > 1;
        for parts in rows.into_values() {
            check_shards(&parts, split)?;
            runs.push(join(parts)?);
        }
    }
    describe_suite(&mut runs)?;
    Ok(runs)
}

/// The results in one file: an object, or the list that `report --json` writes for a matrix.
fn read(path: &Path) -> Result<Vec<Results>> {
    #[derive(Deserialize)]
    struct Versioned {
        format: u64,
    }

    let refuse = |problem| Error::Content {
        path: path.into(),
        line: None,
        problem,
    };
    let foreign =
        |why: &dyn ToString| refuse(format!("not results from --json: {}", why.to_string()));
    let text = files::read_text(path)?;
    let whole: &RawValue = serde_json::from_str(&text).map_err(|error| foreign(&error))?;
    let items: Vec<&RawValue> = serde_json::from_str(whole.get()).unwrap_or_else(|_| vec![whole]);
    if items.is_empty() {
        return Err(foreign(&"the list is empty"));
    }
    let read_item = |item: &RawValue| {
        // The version comes first, since a newer format may differ in anything else.
        let Versioned { format } = wire::read(item.get()).map_err(|m| foreign(&m))?;
        if format != u64::from(RESULTS_FORMAT) {
            return Err(refuse(format!(
                "these results have format {format}, and this formproof reads format \
                 {RESULTS_FORMAT}; use the release that wrote them, or a later one"
            )));
        }
        let mut results: Results = wire::read(item.get()).map_err(|m| foreign(&m))?;
        let shard = results.settings.shard;
        if let Some(shard) = shard.filter(|shard| !(1..=shard.count).contains(&shard.index)) {
            return Err(refuse(format!("there can be no shard {shard}")));
        }
        results.cases.iter_mut().for_each(super::migrate::case);
        if results.stale.is_empty() {
            results.stale = passing_though_known(&results);
        }
        Ok(results)
    };
    items.into_iter().map(read_item).collect()
}

/// The stale entries that the cases imply, for a file that lists none.
fn passing_though_known(results: &Results) -> Vec<Stale> {
    let cases = results.cases.iter();
    let passing = cases.filter(|case| case.known && case.outcome == Outcome::Pass);
    let stale = passing.map(|case| Stale {
        line: None,
        entry: case.id.clone(),
        case: Some(case.id.clone()),
        why: Staleness::Passes,
    });
    stale.collect()
}

fn differ(
    how: &str,
    a: &ResultsFile,
    b: &ResultsFile,
    show: impl Fn(&ResultsFile) -> String,
) -> Error {
    let [a, b] = [a, b].map(|part| format!("{} ({})", part.path.display(), show(part)));
    Error::Usage(format!("{a} and {b} {how}"))
}

fn shard_of(part: &ResultsFile) -> Shard {
    let whole = Shard { index: 1, count: 1 };
    part.results.settings.shard.unwrap_or(whole)
}

/// Checks that `parts` are the shards of one run, each once. `split` is whether other files have
/// the same library in another row.
fn check_shards(parts: &[ResultsFile], split: bool) -> Result<()> {
    let first = &parts[0];
    let who = first.results.who();
    let settings = |part: &ResultsFile| Settings {
        shard: None,
        ..part.results.settings.clone()
    };
    let mut seen = IndexMap::new();
    for part in parts {
        if part.results.implementation != first.results.implementation {
            let show = |part: &ResultsFile| part.results.claims();
            let how = format!("disagree on what {who} declares");
            return Err(differ(&how, first, part, show));
        }
        if settings(part) != settings(first) || shard_of(part).count != shard_of(first).count {
            let show = |part: &ResultsFile| part.results.settings.flags();
            let how = format!("are runs of {who} with different settings");
            return Err(differ(&how, first, part, show));
        }
        if let Some(earlier) = seen.insert(shard_of(part).index, part.path) {
            let (earlier, later) = (earlier.display(), part.path.display());
            let what = part.results.settings.shard;
            let what = what.map_or("the whole run".into(), |shard| format!("shard {shard}"));
            let why = format!("{what} of {who} is repeated, in {earlier} and {later}");
            return Err(Error::Usage(why));
        }
    }

    let count = shard_of(first).count;
    let missing = (1..=count).filter(|index| !seen.contains_key(index));
    let missing = missing.map(|index| Shard { index, count }.to_string());
    let named: Vec<_> = missing.take(NAMED_SHARDS).collect();
    let mut why = match count - seen.len() as u64 {
        0 => return Ok(()),
        1 => format!("shard {} of {who} is missing", named[0]),
        all if all > named.len() as u64 => {
            format!("{all} shards of {who} are missing: {}, …", named.join(", "))
        }
        _ => format!("shards {} of {who} are missing", named.join(", ")),
    };
    if split {
        why.push_str("; other files have this library at another version or under another oracle");
    }
    Err(Error::Usage(why))
}

/// The run that the shards would have been, unsharded.
fn join(mut parts: Vec<ResultsFile>) -> Result<Results> {
    parts.sort_by_key(|part| shard_of(part).index);
    let mut ids = HashSet::new();
    let (mut cases, mut stale, mut warnings) = (Vec::new(), Vec::new(), IndexSet::new());
    let mut claim_changes = BTreeSet::new();
    for part in &mut parts {
        for (turn, case) in part.results.cases.drain(..).enumerate() {
            if !ids.insert(case.id.clone()) {
                // Shards of a campaign come down to the same small inputs.
                if part.results.suite.campaign.is_some() {
                    continue;
                }
                return Err(Error::Content {
                    path: part.path.into(),
                    line: None,
                    problem: format!("the case {} has a result already", case.id),
                });
            }
            cases.push((turn, case));
        }
        stale.append(&mut part.results.stale);
        claim_changes.extend(part.results.claim_changes.drain(..));
        warnings.extend(part.results.warnings.drain(..));
    }
    // Cases were dealt to the shards in turn, and the sort is stable.
    cases.sort_by_key(|(turn, _)| *turn);
    // Every shard reports an entry that names no case.
    stale.sort();
    stale.dedup();

    let interrupted = parts.iter().any(|part| part.results.interrupted);
    let ResultsFile { path, mut results } = parts.swap_remove(0);
    if cases.iter().all(|(_, case)| case.outcome == Outcome::Skip) {
        let why = format!("no case ran in {}", path.display());
        return Err(Error::NothingJudged(why));
    }
    results.settings.shard = None;
    Ok(Results {
        cases: cases.into_iter().map(|(_, case)| case).collect(),
        warnings: warnings.into_iter().collect(),
        stale,
        claim_changes: claim_changes.into_iter().collect(),
        interrupted,
        ..results
    })
}

/// Gives the clauses and case counts to results that lack them, if they are of the built-in suite.
fn describe_suite(runs: &mut [Results]) -> Result<()> {
    if runs.iter().any(|run| run.suite.specs.is_empty()) {
        let built_in = Suite::load(None)?;
        for run in runs.iter_mut().filter(|run| run.suite.specs.is_empty()) {
            if run.suite.digest == built_in.digest && !run.suite.custom {
                run.suite = (&built_in).into();
            }
        }
    }
    Ok(())
}
