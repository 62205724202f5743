//! `formproof report`.

use std::{io::Write, path::PathBuf};

use formproof_core::system::error::{Error, Result};
use formproof_engine::gate::shards;
use formproof_report::terminal;

use super::{Status, destinations::Destinations};

#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  formproof report shard-1.json shard-2.json --junit junit.xml --badge badge.svg
  formproof report results/*.json --html matrix.html --markdown summary.md")]
pub(super) struct Args {
    /// Results from `--json`: all the shards of each implementation
    #[arg(value_name = "FILE", required = true)]
    files: Vec<PathBuf>,
    /// Give every case a line, and every failure its details
    #[arg(short, long)]
    verbose: bool,
    #[command(flatten)]
    destinations: Destinations,
}

pub(super) fn execute(args: &Args, out: &mut dyn Write) -> Result<Status> {
    args.destinations.check(&args.files)?;
    let runs = shards::read_all(&args.files)?;
    let status = args.destinations.write(&runs, out, &|out| {
        for (position, run) in runs.iter().enumerate() {
            if position > 0 {
                writeln!(out)?;
            }
            // The results do not hold the adapter's command.
            terminal::write(out, run, &|_| String::new(), args.verbose)?;
        }
        Ok(())
    })?;
    // A cancelled job must not pass for a green one.
    match (status, runs.iter().find(|run| run.interrupted)) {
        (Status::Clean, Some(run)) => Err(Error::Usage(format!(
            "the run of {} was interrupted, so it decides no gate; run it again",
            run.who()
        ))),
        (status, _) => Ok(status),
    }
}
