//! The flags that say where each report goes, which `run`, `fuzz` and `report` share.

use std::{
    fs,
    io::{self, Write},
    path::{Path, PathBuf},
};

use formproof_core::{
    model::results::Results,
    system::{
        error::{Error, Result},
        files,
    },
};
use formproof_report as report;

use super::{Status, output::unless_closed};

#[derive(clap::Args)]
#[command(next_help_heading = "Reports (`-` is standard output)")]
pub(super) struct Destinations {
    /// Write the results as JSON
    #[arg(long, value_name = "FILE")]
    json: Option<PathBuf>,
    /// Write JUnit XML
    #[arg(long, value_name = "FILE")]
    junit: Option<PathBuf>,
    /// Write a self-contained HTML page
    #[arg(long, value_name = "FILE")]
    html: Option<PathBuf>,
    /// Write a Markdown summary
    #[arg(long, value_name = "FILE")]
    markdown: Option<PathBuf>,
    /// Write an SVG badge
    #[arg(long, value_name = "FILE")]
    badge: Option<PathBuf>,
}

type Render = fn(&[Results]) -> String;

fn is_stdout(path: &Path) -> bool {
    ["-", "/dev/stdout"].iter().any(|name| path == *name)
}

/// What two spellings of a path have in common.
fn resolved(path: &Path) -> PathBuf {
    match is_stdout(path) {
        true => "-".into(),
        false => (fs::canonicalize(path).or_else(|_| std::path::absolute(path)))
            .unwrap_or_else(|_| path.into()),
    }
}

impl Destinations {
    fn wanted(&self) -> impl Iterator<Item = (&'static str, &Path, Render)> {
        let all: [(_, _, Render); 5] = [
            ("--json", &self.json, report::json),
            ("--junit", &self.junit, report::junit::render),
            ("--html", &self.html, report::html::render),
            ("--markdown", &self.markdown, report::markdown::render),
            ("--badge", &self.badge, report::badge::render),
        ];
        (all.into_iter()).filter_map(|(flag, path, render)| Some((flag, path.as_deref()?, render)))
    }

    /// Refuses a report that would replace another, or one of the command's `inputs`.
    pub(super) fn check(&self, inputs: &[PathBuf]) -> Result<()> {
        let inputs = inputs.iter().map(|path| ("an input", resolved(path)));
        let mut taken: Vec<_> = inputs.collect();
        for (flag, path, _) in self.wanted() {
            let place = resolved(path);
            let is_device = !is_stdout(path) && fs::metadata(path).is_ok_and(|at| !at.is_file());
            if let Some((owner, _)) = taken.iter().find(|(_, at)| *at == place && !is_device) {
                let why = format!("{flag} would overwrite {owner}: {}", path.display());
                return Err(Error::Usage(why));
            }
            taken.push(("another report", place));
        }
        Ok(())
    }

    /// Writes each report, and the one for the terminal. One that cannot be written stops no other.
    pub(super) fn write(
        &self,
        runs: &[Results],
        out: &mut dyn Write,
        terminal: &dyn Fn(&mut dyn Write) -> io::Result<()>,
    ) -> Result<Status> {
        let mut written = match self.wanted().any(|(_, path, _)| is_stdout(path)) {
            true => unless_closed(terminal(&mut anstream::stderr()), ()),
            false => terminal(out),
        }
        .map_err(Error::Output);
        for (_, path, render) in self.wanted() {
            let text = render(runs);
            written = written.and(match is_stdout(path) {
                // Not through `out`, which strips what looks like a terminal's codes.
                true => unless_closed(io::stdout().write_all(text.as_bytes()), ())
                    .map_err(Error::Output),
                false => files::write(path, text),
            });
        }
        written.map(|()| Status::at_fault_if(runs.iter().any(Results::at_fault)))
    }
}
