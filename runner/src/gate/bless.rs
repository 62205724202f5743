//! `--bless`: changing a list of known failures just enough to be true of a run.

use std::{
    collections::{HashMap, HashSet},
    fs::File,
    path::Path,
};

use super::{Gate, list::line_for};
use crate::{
    model::results::{Results, Stale},
    suite::Suite,
    system::{error::Result, files},
};

const HEADING: &str = "# Known failures: an id or glob a line, with its reason after `#`.";

/// What blessing changed.
pub(crate) struct Blessing {
    /// The ids of the new failures.
    pub(crate) added: Vec<String>,
    pub(crate) removed: Vec<Stale>,
}

/// Rewrites the list at `path`, and holds `results` to the new one.
pub(crate) fn bless(path: &Path, suite: &Suite, results: &mut Results) -> Result<Blessing> {
    let _turn = take_turn(path);
    // Read anew: another shard, or the user, may have changed it during the run.
    let old = Gate::read(path, suite, true)?;
    old.apply(suite, results)?;
    let blessing = Blessing {
        added: results.new_failures().map(|case| case.id.clone()).collect(),
        removed: results.stale.clone(),
    };
    if blessing.added.is_empty() && blessing.removed.is_empty() && path.exists() {
        return Ok(blessing);
    }
    let text = old.rewritten(suite, &blessing);
    files::write(path, &text)?;
    Gate::parse(path, text, suite)?.apply(suite, results)?;
    Ok(blessing)
}

/// Waits for other runs that bless into the same folder, where the system can lock one. The file
/// itself is replaced, so a lock on it would not hold.
fn take_turn(path: &Path) -> Option<File> {
    let folder = File::open(std::path::absolute(path).ok()?.parent()?).ok()?;
    folder.lock().ok()?;
    Some(folder)
}

impl Gate {
    /// The text with the blessing's changes. Every line that is still true stays as it is.
    fn rewritten(&self, suite: &Suite, blessing: &Blessing) -> String {
        let removed = || blessing.removed.iter();
        let stale_lines: HashSet<usize> = removed().filter_map(|stale| stale.line).collect();
        let stale_ids: HashSet<&str> = removed().filter_map(|s| s.case.as_deref()).collect();
        let (stale, sound): (Vec<_>, Vec<_>) =
            (self.entries.iter()).partition(|entry| stale_lines.contains(&entry.line));
        let stale: HashMap<usize, _> = stale.iter().map(|entry| (entry.line, entry)).collect();
        let sound = sound.iter().map(|e| (&*e.pattern, &*e.reason));
        let mut listed: HashMap<&str, &str> = sound.collect();

        let mut lines = Vec::new();
        for (line, written) in (1..).zip(self.text.lines()) {
            let Some(entry) = stale.get(&line) else {
                lines.push(written.to_owned());
                continue;
            };
            // A glob gives way to the ids of which it is still true, or that this run did not try.
            for id in entry.cases.iter().map(|&at| suite.cases[at].id.as_str()) {
                let says_more = |had: &&str| had.is_empty() && !entry.reason.is_empty();
                if !stale_ids.contains(id) && listed.get(id).is_none_or(says_more) {
                    listed.insert(id, &entry.reason);
                    lines.push(line_for(id, &entry.reason));
                }
            }
        }

        if self.text.is_empty() {
            lines.push(HEADING.into());
        }
        // Set apart, so that they do not seem to belong under the last comment.
        if !blessing.added.is_empty() && lines.last().is_some_and(|last| !last.trim().is_empty()) {
            lines.push(String::new());
        }
        lines.extend(blessing.added.iter().map(|id| line_for(id, "")));
        lines.into_iter().map(|line| line + "\n").collect()
    }
}
