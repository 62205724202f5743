//! One failure, in as much detail as there is room for.

use std::{
    collections::HashMap,
    io::{self, Write},
};

use anstyle::{AnsiColor, Style};
use formproof_core::{
    model::{
        Spec,
        results::{Answered, CaseResult},
    },
    system::{
        text::{clip, ends, one_line},
        traceback,
    },
};

use super::{SHOWN, field};
use crate::readable;

const STDERR_LINES: usize = 12;

/// An expectation and an answer that each fit a line of this length need no diff.
const AT_A_GLANCE: usize = 100;

/// The most that is shown of each part of a failure.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Room {
    /// Of a line, in characters.
    width: usize,
    input_lines: usize,
    /// Of any other field.
    lines: usize,
    clauses: usize,
    diff_lines: usize,
}

impl Room {
    pub(super) const AMPLE: Self = Self {
        width: SHOWN,
        input_lines: 40,
        lines: 20,
        clauses: usize::MAX,
        diff_lines: usize::MAX,
    };
    pub(super) const USUAL: Self = Self {
        width: 180,
        input_lines: 10,
        lines: 4,
        clauses: 2,
        diff_lines: 14,
    };
    pub(super) const TIGHT: Self = Self {
        width: 240,
        input_lines: 1,
        lines: 1,
        clauses: 0,
        diff_lines: 0,
    };

    /// `text` in at most `lines` lines. The last takes in all the rest.
    fn fit(self, text: &str, lines: usize) -> String {
        let lines = text.trim_end_matches('\n').splitn(lines, '\n');
        // A multipart body has its line ends spelled out already.
        let joined = lines.map(|line| {
            line.replace("\\n\n", "\\n")
                .replace("\nor ", " or ")
                .replace('\n', " ⏎ ")
        });
        let fitted = joined.map(|line| ends(&line, self.width).into_owned());
        fitted.collect::<Vec<_>>().join("\n")
    }
}

/// Writes the lines that matter of an implementation's standard error, if it has any.
pub fn stderr_field(out: &mut dyn Write, text: &str) -> io::Result<()> {
    match text.is_empty() {
        true => Ok(()),
        false => field(
            out,
            "stderr",
            &traceback::abridged(text, STDERR_LINES, SHOWN),
        ),
    }
}

/// The tracebacks that a report has shown, each with its case.
#[derive(Default)]
pub(crate) struct Tracebacks<'a>(HashMap<&'a str, &'a str>);

impl<'a> Tracebacks<'a> {
    fn write(&mut self, out: &mut dyn Write, text: &'a str, id: &'a str) -> io::Result<()> {
        let first = *self.0.entry(text).or_insert(id);
        match traceback::error_line(text) {
            Some(error) if first != id && text.contains('\n') => {
                let (error, first) = (clip(error, SHOWN), one_line(first));
                field(
                    out,
                    "stderr",
                    &format!("{error}\nThe rest is as for {first}."),
                )
            }
            _ => stderr_field(out, text),
        }
    }
}

/// Writes the clauses that a case cites.
pub fn clauses(out: &mut dyn Write, spec: Option<&Spec>, ids: &[String]) -> io::Result<()> {
    for clause in ids.iter().filter_map(|id| spec?.clause(id)) {
        let text = format!("{} ({}): {}", clause.id, clause.place, clause.says);
        field(out, "clause", &text)?;
    }
    Ok(())
}

/// Writes one failure, below its heading. `rerun` may be empty.
pub(super) fn failure<'a>(
    out: &mut dyn Write,
    (case, spec): (&'a CaseResult, Option<&Spec>),
    rerun: &str,
    room: Room,
    tracebacks: &mut Tracebacks<'a>,
) -> io::Result<()> {
    let put = |out: &mut dyn Write, label, text: Option<&str>| match text {
        Some(text) if !text.is_empty() => field(out, label, &room.fit(text, room.lines)),
        _ => Ok(()),
    };
    let shown = readable::FailureText::of(case);
    put(out, "about", Some(&case.about))?;
    clauses(
        out,
        spec,
        &case.clauses[..case.clauses.len().min(room.clauses)],
    )?;
    if let Some(input) = &shown.input {
        field(out, "input", &room.fit(input, room.input_lines))?;
    }
    let is_plain = |side: &Option<String>| side.as_ref().is_some_and(|it| it.len() <= AT_A_GLANCE);
    let is_plain = is_plain(&shown.expect) && is_plain(&shown.answer);
    let has_room = |diff: &&str| !is_plain && diff.lines().count() <= room.diff_lines;
    let diff = (case.diff.as_deref()).filter(|diff| room == Room::AMPLE || has_room(diff));
    if is_plain || diff.is_none() {
        put(out, "expect", shown.expect.as_deref())?;
        put(out, "answer", shown.answer.as_deref())?;
    }
    match &case.answer {
        Some(Answered::Stderr(text)) if room == Room::TIGHT => {
            put(out, "stderr", traceback::error_line(text))?;
        }
        Some(Answered::Stderr(text)) => tracebacks.write(out, text, &case.id)?,
        _ => {}
    }
    let problem = case.message.as_deref().unwrap_or_default();
    let problem: Vec<_> = problem.lines().take(room.lines).collect();
    put(out, "problem", Some(&problem.join("\n")))?;
    put(out, "known", case.reason.as_deref())?;
    if let Some(drift) = &case.drift {
        let label = if drift.worse { "worse" } else { "milder" };
        let [now, was] = [&drift.now, &drift.was].map(|text| clip(text, SHOWN));
        field(
            out,
            label,
            &format!("it {}\non record, it {}", one_line(&now), one_line(&was)),
        )?;
    }
    if let Some(diff) = diff {
        write_diff(out, diff)?;
    }
    match rerun {
        "" => Ok(()),
        _ => field(out, "rerun", rerun),
    }
}

fn write_diff(out: &mut dyn Write, diff: &str) -> io::Result<()> {
    field(out, "diff", "- expected, + answered")?;
    for line in diff.lines() {
        let style = match line.as_bytes().first() {
            Some(b'-') => AnsiColor::Green.on_default(),
            Some(b'+') => AnsiColor::Red.on_default(),
            _ => Style::new(),
        };
        writeln!(out, "           {style}{}{style:#}", one_line(line))?;
    }
    Ok(())
}

/// [`failure`] without colour, to stand inside another format.
pub fn plain_failure(case: &CaseResult, spec: Option<&Spec>, rerun: &str) -> String {
    next_plain_failure(case, spec, rerun, &mut Tracebacks::default())
}

/// [`plain_failure`] among others, whose tracebacks it does not repeat.
pub(crate) fn next_plain_failure<'a>(
    case: &'a CaseResult,
    spec: Option<&Spec>,
    rerun: &str,
    shown: &mut Tracebacks<'a>,
) -> String {
    let mut text = anstream::StripStream::new(Vec::new());
    failure(&mut text, (case, spec), rerun, Room::AMPLE, shown)
        .expect("writing to memory succeeds");
    String::from_utf8_lossy(&text.into_inner()).into()
}
