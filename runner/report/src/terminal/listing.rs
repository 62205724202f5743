//! The cases of a run: the smallest failure of each cause, or with `--verbose` all of them.

use std::io::{self, Write};

use anstyle::Style;
use formproof_core::{
    model::results::{CaseResult, Outcome, Results},
    system::text::{clip, count, one_line},
};

use super::{
    BAD, DIM, GOOD, NOTE, SHOWN,
    failure::{Room, Tracebacks, failure},
    field, list,
    summary::{stale, summary},
};
use crate::causes::{self, Cause};

/// The lines that a report aims at, and the most that it has.
const ONE_SCREEN: usize = 60;
const TWO_SCREENS: usize = 100;

/// The most lines for each kind of case that does not fail the run.
const NOTES: usize = 5;

/// The most cases of a cause that are named beside its smallest.
const NAMED: usize = 2;

/// The command that runs one case again.
type Rerun<'a> = &'a dyn Fn(&str) -> String;

/// Writes the report. With `verbose`, every case gets a line and every failure its details, even
/// one that does not fail the run.
pub fn write(
    out: &mut dyn Write,
    results: &Results,
    rerun: Rerun<'_>,
    verbose: bool,
) -> io::Result<()> {
    let mut end = Vec::new();
    // Whoever picks out one case wants to see it.
    let is_full = verbose || results.cases.len() == 1;
    if !is_full {
        notes(&mut end, results)?;
    }
    stale(&mut end, results, verbose)?;
    summary(&mut end, results, verbose)?;
    match is_full {
        true => every_case(out, results, rerun)?,
        false => out.write_all(&fitted(results, rerun, lines(&end))?)?,
    }
    out.write_all(&end)
}

fn lines(text: &[u8]) -> usize {
    memchr::memchr_iter(b'\n', text).count()
}

fn word(results: &Results, case: &CaseResult) -> (Style, &'static str) {
    match case.outcome {
        Outcome::Pass if case.is_ordinary_refusal() => (NOTE, "note"),
        _ if case.is_worse() => (BAD, "WORSE"),
        _ if case.drift.is_some() => (NOTE, "milder"),
        Outcome::Pass => (GOOD, "ok"),
        Outcome::Skip => (DIM, "skip"),
        _ if case.known => (NOTE, "known"),
        _ if !results.settings.is_new_failure(case) => (NOTE, "note"),
        Outcome::Fail if results.is_data_only() => (BAD, "LOST"),
        Outcome::Fail => (BAD, "FAIL"),
        Outcome::Crash => (BAD, "CRASH"),
        Outcome::Timeout => (BAD, "TIMEOUT"),
    }
}

fn title(case: &CaseResult) -> String {
    format!("{} ({})", one_line(&case.id), case.level)
}

/// A case on one line.
fn brief(case: &CaseResult) -> String {
    let why = match (
        &case.drift,
        case.message.as_ref().and_then(|it| it.lines().next()),
    ) {
        (Some(drift), _) => {
            let change = format!("it {}; on record, it {}", drift.now, drift.was);
            clip(&change, SHOWN).into_owned()
        }
        (None, Some(why)) => clip(why, 160).into(),
        (None, None) => return title(case),
    };
    format!("{}: {}", title(case), one_line(&why))
}

/// A cause on one line.
fn in_short(cause: &Cause) -> String {
    match cause.cases.len() - 1 {
        0 => brief(cause.cases[0]),
        more => format!("{} [and {more} more like it]", brief(cause.cases[0])),
    }
}

fn every_case(out: &mut dyn Write, results: &Results, rerun: Rerun<'_>) -> io::Result<()> {
    let mut tracebacks = Tracebacks::default();
    for case in &results.cases {
        let (style, word) = word(results, case);
        if case.outcome.is_failure() || case.is_ordinary_refusal() {
            writeln!(out, "{style}{word}{style:#} {}", title(case))?;
            let cited = (case, results.spec_cited_by(case));
            failure(out, cited, &rerun(&case.id), Room::AMPLE, &mut tracebacks)?;
            writeln!(out)?;
        } else {
            writeln!(out, "{style}{word}{style:#} {}", brief(case))?;
        }
    }
    Ok(())
}

/// Writes the cases that deserve a word and do not fail the run.
fn notes(out: &mut dyn Write, results: &Results) -> io::Result<()> {
    let most = (NOTES, false);
    let tolerated = causes::of(results, results.tolerated_failures());
    list(out, (NOTE, "note"), tolerated.iter().map(in_short), most)?;
    list(
        out,
        (NOTE, "note"),
        results.ordinary_refusals().map(brief),
        most,
    )?;
    let milder = results.milder_failures().map(|(case, _)| brief(case));
    list(out, (NOTE, "milder"), milder, most)
}

/// The new failures, in the most detail that leaves room for `taken` other lines.
fn fitted(results: &Results, rerun: Rerun<'_>, taken: usize) -> io::Result<Vec<u8>> {
    // That a listed case got worse is news of another kind, which a new failure must not hide.
    let of_kind = |worse| {
        causes::of(
            results,
            results
                .new_failures()
                .filter(move |it| it.is_worse() == worse),
        )
    };
    let causes: Vec<_> = [true, false].into_iter().flat_map(of_kind).collect();
    let all = causes.len();
    let one_screen = [Room::USUAL, Room::TIGHT].map(|room| (room, all, ONE_SCREEN));
    // No case takes fewer than five lines.
    let two_screens = (1..=all.min(TWO_SCREENS / 5))
        .rev()
        .map(|detailed| (Room::TIGHT, detailed, TWO_SCREENS));
    let mut text = Vec::new();
    for (room, detailed, most) in one_screen.into_iter().chain(two_screens) {
        text.clear();
        let (first, rest) = causes.split_at(detailed);
        let mut tracebacks = Tracebacks::default();
        for cause in first {
            in_full(&mut text, results, cause, rerun, room, &mut tracebacks)?;
        }
        list(
            &mut text,
            (BAD, "FAIL"),
            rest.iter().map(in_short),
            (2 * NOTES, false),
        )?;
        if let failures @ 2.. = results.new_failures().count()
            && failures > detailed
        {
            let causes = count(all, "likely cause");
            writeln!(
                text,
                "{failures} failures, with {causes}; --verbose shows each."
            )?;
        }
        if taken + lines(&text) <= most {
            break;
        }
    }
    Ok(text)
}

fn in_full<'a>(
    out: &mut dyn Write,
    results: &Results,
    cause: &Cause<'a>,
    rerun: Rerun<'_>,
    room: Room,
    tracebacks: &mut Tracebacks<'a>,
) -> io::Result<()> {
    let (case, others) = (cause.cases[0], &cause.cases[1..]);
    let (style, word) = word(results, case);
    write!(
        out,
        "{style}{word}{style:#} {}: it {}",
        title(case),
        cause.headline
    )?;
    match others.len() {
        0 => writeln!(out)?,
        more => writeln!(out, " [and {more} more like it]")?,
    }
    let cited = (case, results.spec_cited_by(case));
    failure(out, cited, &rerun(&case.id), room, tracebacks)?;
    if !others.is_empty() && room == Room::USUAL {
        let mut named: Vec<_> = others
            .iter()
            .take(NAMED)
            .map(|it| one_line(&it.id))
            .collect();
        named.extend((others.len() > NAMED).then(|| "…".into()));
        field(out, "like it", &named.join(", "))?;
    }
    writeln!(out)
}
