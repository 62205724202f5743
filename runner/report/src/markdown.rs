//! Markdown for a job summary: the matrix, then what needs attention in each run.

use std::fmt::{self, Write};

use formproof_core::{
    model::{
        certificate::{DATA_ONLY, LINE},
        results::Results,
        verdict::Verdict,
    },
    system::text::{clip, count, one_line},
};
use indexmap::IndexMap;

use super::{
    matrix::{self, Matrix},
    terminal,
};

/// GitHub drops a job summary of over 1 MiB, and nobody reads one that long. These are the most
/// failures of a run that are shown in full, and the most items in any list.
const DETAILED: usize = 10;
const LISTED: usize = 50;

pub fn render(runs: &[Results]) -> String {
    let mut out = String::new();
    write(&mut out, runs).expect("writing to memory succeeds");
    out
}

fn write(out: &mut String, runs: &[Results]) -> fmt::Result {
    let suite = &runs[0].suite;
    let (name, digest) = (text(&suite.name()), text(&suite.digest));
    writeln!(
        out,
        "# formproof report\n\nResults on {name}, digest {digest}."
    )?;
    if let Some(notice) = suite.notice() {
        writeln!(out, "\n{notice}")?;
    }
    let tables = matrix::tables(runs);
    for matrix in &tables {
        table(out, matrix)?;
    }
    for row in tables.iter().flat_map(|matrix| &matrix.rows) {
        certificate(out, row.run)?;
        failures(out, row.run)?;
    }
    Ok(())
}

fn table(out: &mut String, matrix: &Matrix) -> fmt::Result {
    match matrix.data_only {
        true => write!(out, "\n{DATA_ONLY}\n\n| No data lost |")?,
        false => write!(out, "\n| Implementation |")?,
    }
    for spec in &matrix.specs {
        write!(out, " {} |", text(spec))?;
    }
    writeln!(out, "\n|---|{}", "---|".repeat(matrix.specs.len()))?;
    for row in &matrix.rows {
        write!(out, "| {} |", text(&row.run.who()))?;
        for cell in &row.cells {
            let score = format!("**{}**: {}", cell.verdict.label(), cell.score());
            match cell.not_run() {
                _ if cell.verdict == Verdict::Untested => write!(out, " – |")?,
                0 => write!(out, " {score} |")?,
                left_out => write!(out, " {score}, {left_out} left out |")?,
            }
        }
        writeln!(out)?;
    }
    Ok(())
}

fn certificate(out: &mut String, run: &Results) -> fmt::Result {
    let kind = if run.is_data_only() {
        " (no data lost)"
    } else {
        ""
    };
    writeln!(out, "\n## {}{kind}\n", text(&run.who()))?;
    for (label, fact) in run.facts() {
        writeln!(out, "- {label}: {}", text(&fact))?;
    }
    let (untested, tested): (Vec<_>, Vec<_>) =
        (run.scores().into_iter()).partition(|s| s.verdict == Verdict::Untested);
    for score in tested {
        let (spec, verdict) = (text(score.spec), score.verdict.label());
        writeln!(out, "- On {spec}: **{verdict}**; {}", score.tally())?;
        for line in score.omissions() {
            writeln!(out, "  - {}", text(&line))?;
        }
    }
    if !untested.is_empty() {
        let specs: Vec<_> = untested.iter().map(|s| text(s.spec)).collect();
        writeln!(out, "- Not tested: {}", specs.join(", "))?;
    }
    Ok(())
}

fn failures(out: &mut String, run: &Results) -> fmt::Result {
    let stale = run.stale.iter().map(ToString::to_string);
    list(out, "Stale listings", stale)?;

    let dropped = run.dropped_claims().map(ToString::to_string);
    list(out, "Dropped claims", dropped)?;

    let mut shown = terminal::Tracebacks::default();
    for case in run.new_failures().take(DETAILED) {
        writeln!(out, "\n### {} ({})\n", text(&case.id), case.level)?;
        let details = terminal::next_plain_failure(case, run.spec_cited_by(case), "", &mut shown);
        let longest_run = details.split(|c| c != '`').map(str::len).max();
        let fence = "`".repeat(longest_run.unwrap_or_default().max(2) + 1);
        writeln!(out, "{fence}text\n{details}{fence}")?;
    }
    let rest = run.new_failures().skip(DETAILED);
    let rest = rest.map(|case| format!("{}: {}", case.id, case.headline()));
    list(out, "More failures", rest)?;

    let mut causes: IndexMap<&str, Vec<&str>> = IndexMap::new();
    for case in run.known_failures() {
        let reason = case.reason.as_deref().unwrap_or("no reason is given");
        causes.entry(reason).or_default().push(&case.id);
    }
    causes.sort_by(|_, a, _, b| b.len().cmp(&a.len()));
    let causes = causes.iter().map(|(reason, ids)| {
        let (reason, first) = (clip(reason, LINE), ids[0]);
        match ids.len() {
            1 => format!("{reason} ({first})"),
            all => format!("{reason} ({}, such as {first})", count(all, "case")),
        }
    });
    list(out, "Known failures, by cause", causes)?;

    let milder = run
        .milder_failures()
        .map(|(case, drift)| format!("{}: {drift}", case.id));
    list(out, "Milder than listed", milder)?;

    let refused = run.ordinary_refusals();
    let refused = refused.map(|case| format!("{}: {}", case.id, case.headline()));
    list(out, "Refusals of ordinary input", refused)?;

    let tolerated = run.tolerated_failures();
    let tolerated = tolerated.map(|c| format!("{} ({}): {}", c.id, c.level, c.headline()));
    list(out, "Failures that count only in a strict run", tolerated)
}

fn list(out: &mut String, heading: &str, items: impl Iterator<Item = String>) -> fmt::Result {
    let mut items = items.peekable();
    if items.peek().is_some() {
        writeln!(out, "\n### {heading}\n")?;
    }
    for item in items.by_ref().take(LISTED) {
        writeln!(out, "- {}", start_of_block(&text(&item)))?;
    }
    match items.count() {
        0 => Ok(()),
        more => writeln!(out, "- … and {more} more"),
    }
}

/// Other people's text, on one line, with all that would be markup or a link escaped.
fn text(raw: &str) -> String {
    let raw = one_line(raw.trim());
    let mut out = String::with_capacity(raw.len());
    for (at, c) in raw.char_indices() {
        let (before, after) = (&raw.as_bytes()[..at], &raw[at + c.len_utf8()..]);
        let markup =
            match c {
                '\\' | '`' | '*' | '_' | '[' | ']' | '<' | '>' | '&' | '|' | '~' | '#' | '$'
                | '@' => true,
                // `https://…` and `:emoji:`.
                ':' => !after.starts_with(' '),
                '.' => (before.last_chunk())
                    .is_some_and(|end: &[u8; 3]| end.eq_ignore_ascii_case(b"www")),
                _ => false,
            };
        if markup {
            out.push('\\');
        }
        out.push(c);
    }
    out
}

/// Keeps escaped text from opening a list or a rule of its own.
fn start_of_block(text: &str) -> String {
    let rest = text.trim_start_matches(|c: char| c.is_ascii_digit());
    match rest.starts_with(['-', '+', '.', ')']) {
        true => format!("{}\\{rest}", &text[..text.len() - rest.len()]),
        false => text.into(),
    }
}
