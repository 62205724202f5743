//! How an answer differs from what was expected.

use std::fmt;

use similar::{
    algorithms::{Capture, Compact, Replace, myers},
    group_diff_ops,
};

use super::{Change, FailureKind};
use crate::system::text::{clip, one_line};

/// The lines on each side that are diffed. Diffing is quadratic, and nobody reads more.
const DIFFED_LINES: usize = 60;
const CONTEXT_LINES: usize = 3;
const LINE_WIDTH: usize = 200;

pub type Check = Result<(), Mismatch>;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Mismatch {
    pub kind: FailureKind,
    /// Where data is lost, what became of the value.
    pub change: Option<Change>,
    /// What it is about, in words that are the same on every input, such as "invalid JSON". It may
    /// be empty. Users' lists of known findings hold it, so it has no `|` or `#`.
    pub topic: String,
    /// What is wrong, in a line or two. It is for people: nothing is decided by it.
    pub summary: String,
    /// The expectation and the answer, laid out so that harmless differences do not show.
    sides: Option<Box<(String, String)>>,
}

impl Mismatch {
    /// A result that is wrong.
    pub fn new(summary: impl Into<String>) -> Self {
        Self::of(FailureKind::Different, summary)
    }

    /// A line break in `summary` can only be from the text that it quotes, and so is spelled out.
    pub fn of(kind: FailureKind, summary: impl Into<String>) -> Self {
        let mut summary = summary.into();
        if summary.contains(['\n', '\r']) {
            summary = one_line(&summary).into();
        }
        Self {
            kind,
            change: None,
            topic: String::new(),
            summary,
            sides: None,
        }
    }

    /// A breach of "no data lost". `detail` says which value, and where.
    pub fn data(change: Change, detail: impl fmt::Display) -> Self {
        Self::new(detail.to_string()).into_data(change, ": ")
    }

    /// The same difference, seen to be a breach of "no data lost". In the summary, `separator`
    /// follows the words that say so.
    pub fn into_data(self, change: Change, separator: &str) -> Self {
        let word = match change {
            Change::Lost => "lost",
            Change::Moved | Change::Shifted => "misplaced",
            Change::Repeated => "repeated",
            Change::Added => "invented",
            _ => "changed",
        };
        Self {
            kind: FailureKind::DataLost,
            change: Some(change),
            summary: format!("data {word}{separator}{}", self.summary),
            ..self
        }
    }

    /// Text that breaks the grammar of its `format`.
    pub fn invalid(format: &str, summary: impl Into<String>) -> Self {
        Self::new(summary).about(format!("invalid {format}"))
    }

    pub fn about(self, topic: impl Into<String>) -> Self {
        let topic = topic.into();
        Self { topic, ..self }
    }

    /// The same, found in a result that is `unreadable` in itself.
    pub(crate) fn into_malformed(self, unreadable: Self) -> Self {
        Self {
            kind: FailureKind::Malformed,
            change: None,
            topic: unreadable.topic,
            ..self
        }
    }

    /// The same, found in a result that has a `loss` as well, which comes first.
    pub fn behind(self, mut loss: Self) -> Self {
        if loss.summary != self.summary {
            loss.summary = format!("{}\n{}", loss.summary, self.summary);
        }
        loss.with_sides_of(Some(self))
    }

    pub fn with_sides_of(self, other: Option<Self>) -> Self {
        let sides = other.and_then(|other| other.sides);
        Self { sides, ..self }
    }

    pub(crate) fn with_sides(self, expected: String, actual: String) -> Self {
        let sides = Some(Box::new((expected, actual)));
        Self { sides, ..self }
    }

    /// Says which part of a larger answer differs.
    pub fn within(self, part: &str) -> Self {
        let summary = format!("{}: {}", one_line(part), self.summary);
        Self { summary, ..self }
    }

    /// Compares two pieces of text that must be the same to the letter.
    pub(crate) fn unless_equal(what: &'static str, expected: &str, actual: &str) -> Check {
        if expected == actual {
            return Ok(());
        }
        let [wanted, got] = [expected, actual].map(|text| clip(text, LINE_WIDTH));
        let mismatch = Self::new(format!("{what} is {got:?}, not {wanted:?}"));
        Err(mismatch.about(what.trim_end_matches(',')))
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
        let (expected, actual) = self.sides.as_deref().filter(|(a, b)| a != b)?;
        let pairs = expected.lines().zip(actual.lines());
        let shared = pairs.take_while(|(a, b)| a == b).count();
        let [expected, actual] = [expected, actual].map(|side| {
            let mut lines = side.lines().skip(shared.saturating_sub(CONTEXT_LINES));
            let mut window: Vec<&str> = lines.by_ref().take(DIFFED_LINES).collect();
            window.extend(lines.next().map(|_| "…"));
            window
        });
        // Naming the one algorithm spares compiling the crate's others.
        let (old, new) = (&expected[..], &actual[..]);
        let mut steps = Compact::new(Replace::new(Capture::new()), old, new);
        let Ok(()) = myers::diff(&mut steps, old, 0..old.len(), new, 0..new.len());
        let steps = steps.into_inner().into_inner().into_ops();
        let hunks = group_diff_ops(steps, CONTEXT_LINES)
            .into_iter()
            .map(|hunk| {
                let changes = hunk.iter().flat_map(|op| op.iter_changes(old, new));
                let lines =
                    changes.map(|c| format!("{} {}\n", c.tag(), clip(c.value(), LINE_WIDTH)));
                lines.collect::<String>()
            });
        Some(hunks.collect::<Vec<_>>().join("  …\n"))
    }
}
