//! The report for a terminal: the failures by cause, then a verdict per spec.

mod failure;
mod listing;
mod summary;

use std::io::{self, Write};

use anstyle::{AnsiColor, Style};
use formproof_core::system::text::{one_line, visible};

pub(super) use self::{
    failure::{Tracebacks, next_plain_failure},
    summary::{gate, stale},
};
pub use self::{
    failure::{clauses, plain_failure, stderr_field},
    listing::write,
    summary::blessing,
};

pub const BAD: Style = AnsiColor::Red.on_default().bold();
pub const GOOD: Style = AnsiColor::Green.on_default().bold();
pub const NOTE: Style = AnsiColor::Yellow.on_default().bold();
pub const DIM: Style = Style::new().dimmed();

/// The most characters shown of an input or an answer. `show` has a case whole.
pub const SHOWN: usize = 600;

/// Writes a labelled value, indenting its further lines.
pub fn field(out: &mut dyn Write, label: &str, text: &str) -> io::Result<()> {
    let text = visible(text.trim_end()).replace('\n', "\n           ");
    writeln!(out, "  {DIM}{label:<8}{DIM:#} {text}")
}

/// Writes each of `lines` after a `word`. Unless `verbose`, those past `most` are only counted.
fn list(
    out: &mut dyn Write,
    (style, word): (Style, &str),
    mut lines: impl Iterator<Item = String>,
    (most, verbose): (usize, bool),
) -> io::Result<()> {
    for line in (&mut lines).take(if verbose { usize::MAX } else { most }) {
        writeln!(out, "{style}{word}{style:#} {}", one_line(&line))?;
    }
    match lines.count() {
        0 => Ok(()),
        more => writeln!(
            out,
            "{style}{word}{style:#} {more} more, which --verbose lists"
        ),
    }
}
