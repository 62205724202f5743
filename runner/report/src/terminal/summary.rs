//! What stands around the failures: changes to the list, the verdicts and the gate.

use std::{
    io::{self, Write},
    path::Path,
};

use formproof_core::{
    model::{
        certificate::DATA_ONLY,
        results::Results,
        verdict::{SpecScore, Tone, Verdict},
    },
    system::text::{count, one_line},
};
use formproof_engine::gate::Blessing;
use formproof_specs as specs;
use indexmap::{IndexMap, IndexSet};

use super::{BAD, DIM, GOOD, NOTE, list};

/// The most lines of one kind, unless all are asked for.
const LISTED: usize = 6;

/// Blessing takes these out of the file, so more of them are shown.
const REMOVALS: usize = 24;

/// Writes the entries of the list that are not true, and the claims that have changed.
pub(crate) fn stale(out: &mut dyn Write, results: &Results, verbose: bool) -> io::Result<()> {
    let most = (LISTED, verbose);
    list(
        out,
        (BAD, "STALE"),
        results.stale.iter().map(ToString::to_string),
        most,
    )?;
    list(
        out,
        (BAD, "DROPPED"),
        results.dropped_claims().map(ToString::to_string),
        most,
    )?;
    let more = results.claim_changes.iter().filter(|it| !it.dropped);
    list(out, (NOTE, "note"), more.map(ToString::to_string), most)
}

/// Writes what blessing changed in the list at `path`.
pub fn blessing(
    out: &mut dyn Write,
    path: &Path,
    blessing: &Blessing,
    verbose: bool,
) -> io::Result<()> {
    let most = (LISTED, verbose);
    list(out, (NOTE, "added"), blessing.added.iter().cloned(), most)?;
    list(
        out,
        (GOOD, "removed"),
        removals(blessing, verbose),
        (REMOVALS, verbose),
    )?;
    let drifted = blessing
        .drifted
        .iter()
        .map(|(id, drift)| format!("{id}, {drift}"));
    let claims = blessing.claims.iter().map(ToString::to_string);
    list(out, (NOTE, "updated"), claims.chain(drifted), most)?;
    let updated = blessing.drifted.len() + blessing.claims.len();
    let (added, removed) = (blessing.added.len(), blessing.removed.len());
    let path = path.to_string_lossy();
    let path = one_line(&path);
    let recorded = count(blessing.recorded, "failure");
    writeln!(
        out,
        "Blessed {path}: {added} added, {removed} removed, {updated} updated, {recorded} newly on record"
    )
}

/// A line for each removal. Where they are too many, those with one reason share a line, and those
/// with none come last: a reason is the user's own text.
fn removals(blessing: &Blessing, verbose: bool) -> impl Iterator<Item = String> {
    let is_few = verbose || blessing.removed.len() <= REMOVALS;
    let mut alike: IndexMap<_, Vec<&str>> = IndexMap::new();
    for (at, it) in blessing.removed.iter().enumerate() {
        let key = (it.why, it.reason.as_str(), is_few.then_some(at));
        alike.entry(key).or_default().push(&it.name);
    }
    alike.sort_by_key(|(_, reason, _), _| !is_few && reason.is_empty());
    alike.into_iter().map(|((why, reason, _), names)| {
        let mut line = format!("{}, which {why}", names[0]);
        if names.len() > 1 {
            line = format!("{line}, and {} more", names.len() - 1);
        }
        match reason {
            "" => line,
            _ => format!("{line}; its reason was: {reason}"),
        }
    })
}

/// Writes the warnings, and the verdict on each spec.
pub(super) fn summary(out: &mut dyn Write, results: &Results, verbose: bool) -> io::Result<()> {
    list(
        out,
        (NOTE, "warning:"),
        results.warnings.iter().cloned(),
        (LISTED, verbose),
    )?;
    let heading = format!("{} on {}", results.who(), results.suite.heading());
    writeln!(out, "{}", one_line(&heading))?;
    let notes = [
        results.suite.notice(),
        results.is_data_only().then_some(DATA_ONLY),
    ];
    for note in notes.into_iter().flatten() {
        writeln!(out, "{DIM}{note}{DIM:#}")?;
    }
    let is_undeclared = |score: &SpecScore| {
        let mut cases = results.cases.iter().filter(|it| it.spec() == score.spec);
        score.verdict == Verdict::Untested && cases.all(|it| it.is_undeclared())
    };
    for score in results.scores() {
        if verbose || !is_undeclared(&score) {
            verdict(out, &score, verbose)?;
        }
    }
    undeclared(out, results)?;
    if let Some(advice) = specs::fairer_test(results) {
        writeln!(out, "{NOTE}hint{NOTE:#}: {advice}")?;
    }
    gate(out, results)
}

fn verdict(out: &mut dyn Write, score: &SpecScore, verbose: bool) -> io::Result<()> {
    let style = match score.verdict.tone() {
        Tone::Good => GOOD,
        Tone::Bad => BAD,
        Tone::Middling => NOTE,
        Tone::Blank => DIM,
    };
    let (spec, verdict) = (one_line(score.spec), score.verdict.label());
    let tally = score.tally();
    writeln!(out, "  {spec:<17} {style}{verdict:<10}{style:#} {tally}")?;
    let lines = match verbose {
        true => score.omissions(),
        false => vec![score.declared_omissions().join("; ")],
    };
    for line in lines.iter().filter(|line| !line.is_empty()) {
        writeln!(out, "{:31}{DIM}{}{DIM:#}", "", one_line(line))?;
    }
    Ok(())
}

/// One line for what the implementation declares, and for all that this leaves out.
fn undeclared(out: &mut dyn Write, results: &Results) -> io::Result<()> {
    let who = &results.implementation;
    let skipped = || results.cases.iter().filter(|case| case.is_undeclared());
    let mut line = format!("Declares {}", results.claims());
    match skipped().count() {
        0 if who.without.is_empty() && specs::ops().all(|op| who.answers(op.name)) => return Ok(()),
        0 => {}
        cases => line += &format!(". That leaves out {}", count(cases, "case")),
    }
    let mut whole: IndexSet<_> = skipped().map(|case| case.spec()).collect();
    for case in results.cases.iter().filter(|case| !case.is_undeclared()) {
        whole.shift_remove(case.spec());
    }
    if !whole.is_empty() {
        line += &format!("; not tested: {}", Vec::from_iter(whole).join(", "));
    }
    writeln!(out, "{DIM}{}{DIM:#}", one_line(&line))
}

/// Writes whether the run passes, where that is not plain.
pub(crate) fn gate(out: &mut dyn Write, results: &Results) -> io::Result<()> {
    if results.settings.known_failures || results.at_fault() || results.interrupted {
        let style = match (results.at_fault(), results.interrupted) {
            (true, _) => BAD,
            (false, true) => NOTE,
            (false, false) => GOOD,
        };
        writeln!(out, "{style}Gate {}{style:#}", results.gate())?;
    }
    let is_outdated = !results.stale.is_empty() || results.has_drifted();
    let has_regressed = results.new_failures().count() + results.dropped_claims().count() > 0;
    match (is_outdated, has_regressed) {
        (false, _) => Ok(()),
        (true, false) => writeln!(out, "Run again with --bless to update the list."),
        (true, true) => writeln!(
            out,
            "Fix what got worse. --bless would accept that too, so use it only for a deliberate change."
        ),
    }
}
