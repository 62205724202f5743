//! The text of a known-failure list: an id or glob a line, with a reason after `#`.

use std::path::Path;

use formproof_core::system::{
    error::{Error, Result},
    files,
};

use super::records::is_record;
use crate::suite::{Pattern, Suite};

/// Starts a line that belongs to campaigns. A run leaves it alone.
pub(super) const FINDING: &str = "@finding ";

/// A line that lists cases.
pub(super) struct Entry {
    /// Counted from 1.
    pub(super) line: usize,
    pub(super) pattern: String,
    pub(super) reason: String,
    /// The positions in the suite of the cases that it names, in order.
    pub(super) cases: Vec<usize>,
}

/// The text of the list. A missing file is an error, unless it is about to be blessed.
pub(super) fn read(path: &Path, blessing: bool) -> Result<String> {
    match files::read_text(path) {
        Err(Error::Read { source, .. }) if source.kind() == std::io::ErrorKind::NotFound => {
            blessing.then(String::new).ok_or_else(|| Error::Content {
                path: path.into(),
                line: None,
                problem: "there is no such list of known failures; write it with --bless \
                        (in a Rust test, with FORMPROOF_BLESS=1)"
                    .into(),
            })
        }
        read => read,
    }
}

/// The entries of `text`, each with the cases of `suite` that it names.
pub(super) fn parse(path: &Path, text: &str, suite: &Suite) -> Result<Vec<Entry>> {
    let ids = Ids::of(suite);
    let mut entries = Vec::new();
    for (line, written) in (1..).zip(text.lines()) {
        let (pattern, reason) = split(written);
        if pattern.is_empty() || pattern.starts_with(FINDING) || is_record(written) {
            continue;
        }
        let cases = ids.named_by(&pattern).map_err(|problem| Error::Content {
            path: path.into(),
            line: Some(line),
            problem,
        })?;
        entries.push(Entry {
            line,
            pattern,
            reason: reason.into(),
            cases,
        });
    }
    Ok(entries)
}

/// A line's pattern and reason. A file's name can put a `#` in an id, which is then spelled `\#`.
pub(super) fn split(line: &str) -> (String, &str) {
    let mut marks = line.match_indices('#').map(|(at, _)| at);
    let (pattern, reason) = match marks.find(|&at| !line[..at].ends_with('\\')) {
        Some(at) => (&line[..at], &line[at + 1..]),
        None => (line, ""),
    };
    // Joining two lists leaves a byte-order mark inside, and a paste may bring a zero-width space.
    let blank = |c: char| c.is_whitespace() || matches!(c, '\u{FEFF}' | '\u{200B}');
    (
        pattern.trim_matches(blank).replace("\\#", "#"),
        reason.trim(),
    )
}

/// The line that lists the case `id`.
pub(super) fn line_for(id: &str, reason: &str) -> String {
    let id = id.replace('#', "\\#").replace(['\n', '\r'], "?");
    match reason {
        "" => id,
        _ => format!("{id}  # {reason}"),
    }
}

/// A suite's ids with their positions, sorted so that an entry is tried only on the few that start
/// as it does.
pub(super) struct Ids<'a>(Vec<(&'a str, usize)>);

impl<'a> Ids<'a> {
    pub(super) fn of(suite: &'a Suite) -> Self {
        Self::new(suite.cases.iter().map(|case| case.id.as_str()))
    }

    pub(super) fn new(ids: impl Iterator<Item = &'a str>) -> Self {
        let mut ids: Vec<_> = ids.zip(0..).collect();
        ids.sort_unstable();
        Self(ids)
    }

    pub(super) fn named_by(&self, text: &str) -> Result<Vec<usize>, String> {
        // An id stands for itself alone, even where a file's name makes it look like a glob.
        if let Ok(at) = self.0.binary_search_by_key(&text, |(id, _)| id) {
            return Ok(vec![self.0[at].1]);
        }
        let pattern = Pattern::new(text)?;
        let start = Pattern::literal_start(text);
        let from = &self.0[self.0.partition_point(|(id, _)| *id < start)..];
        let near = from.iter().take_while(|(id, _)| id.starts_with(start));
        let named = near.filter(|(id, _)| pattern.matches(id));
        let mut named: Vec<_> = named.map(|(_, at)| *at).collect();
        named.sort_unstable();
        Ok(named)
    }
}
