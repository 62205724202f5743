//! How an answer differs from what was expected.

use std::fmt;

use similar::TextDiff;

use super::Change;
use crate::system::text::{clip, one_line};

/// The lines on each side that are diffed. Diffing is quadratic, and nobody reads more.
const DIFFED_LINES: usize = 60;
const CONTEXT_LINES: usize = 3;
const LINE_WIDTH: usize = 200;

pub type Check = Result<(), Mismatch>;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Mismatch {
    /// What is wrong, in a line or two.
    pub summary: String,
    /// How the answer breaks "no data lost", if it does.
    pub loss: Option<Change>,
    /// The expectation and the answer, laid out so that harmless differences do not show.
    sides: Option<(String, String)>,
}

impl Mismatch {
    /// A line break in `summary` can only be from the text that it quotes, and so is spelled out.
    pub fn new(summary: impl Into<String>) -> Self {
        let mut summary = summary.into();
        if summary.contains(['\n', '\r']) {
            summary = one_line(&summary).into();
        }
        Self {
            summary,
            loss: None,
            sides: None,
        }
    }

    /// A breach of "no data lost". `detail` says which value, and where.
    pub fn data(change: Change, detail: impl fmt::Display) -> Self {
        let word = match change {
            Change::Lost => "lost",
            Change::Moved | Change::Shifted => "misplaced",
            Change::Repeated => "repeated",
            Change::Added => "invented",
            _ => "changed",
        };
        Self {
            loss: Some(change),
            ..Self::new(format!("data {word}: {detail}"))
        }
    }

    /// The same sides, under another summary.
    pub fn reworded(self, summary: String) -> Self {
        let sides = self.sides;
        Self {
            sides,
            ..Self::new(summary)
        }
    }

    pub fn with_sides(self, expected: String, actual: String) -> Self {
        let sides = Some((expected, actual));
        Self { sides, ..self }
    }

    /// Says which part of a larger answer differs.
    pub fn within(self, part: &str) -> Self {
        let summary = format!("{}: {}", one_line(part), self.summary);
        Self { summary, ..self }
    }

    /// Compares two pieces of text that must be the same to the letter.
    pub fn unless_equal(what: &str, expected: &str, actual: &str) -> Check {
        if expected == actual {
            return Ok(());
        }
        let [wanted, got] = [expected, actual].map(|text| clip(text, LINE_WIDTH));
        Err(Self::new(format!("{what} is {got:?}, not {wanted:?}")))
    }

    /// Compares two outlines that have an item a line, and names the first item that differs.
    pub fn unless_same_lines(expected: String, actual: String) -> Check {
        if expected == actual {
            return Ok(());
        }
        let [a, b] = [&expected, &actual].map(|side| side.lines().chain(["nothing more"]));
        let (wanted, got) = a.zip(b).find(|(a, b)| a != b).unwrap_or_default();
        let [wanted, got] = [wanted, got].map(|line| clip(line.trim_start(), LINE_WIDTH));
        Err(Self::new(format!("expected {wanted}, got {got}")).with_sides(expected, actual))
    }

    /// A diff around the first difference: `-` marks the expectation and `+` the answer.
    pub fn diff(&self) -> Option<String> {
        let (expected, actual) = self.sides.as_ref().filter(|(a, b)| a != b)?;
        let pairs = expected.lines().zip(actual.lines());
        let shared = pairs.take_while(|(a, b)| a == b).count();
        let [expected, actual] = [expected, actual].map(|side| {
            let mut lines = side.lines().skip(shared.saturating_sub(CONTEXT_LINES));
            let mut window: Vec<&str> = lines.by_ref().take(DIFFED_LINES).collect();
            window.extend(lines.next().map(|_| "…"));
            window
        });
        let diff = TextDiff::from_slices(&expected, &actual);
        let hunks = diff.grouped_ops(CONTEXT_LINES).into_iter().map(|hunk| {
            let changes = hunk.iter().flat_map(|op| diff.iter_changes(op));
            let lines = changes.map(|c| format!("{} {}\n", c.tag(), clip(c.value(), LINE_WIDTH)));
            lines.collect::<String>()
        });
        Some(hunks.collect::<Vec<_>>().join("  …\n"))
    }
}
