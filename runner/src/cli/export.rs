//! `formproof export`.

use std::{io::Write, path::PathBuf};

use formproof_core::system::{
    error::Result,
    files,
    text::{count, one_line},
};

use super::{Status, options::SuiteArgs};
use crate::cli::vectors;

#[derive(clap::Args)]
#[command(after_help = "Example:\n  formproof export tests/formproof")]
pub(super) struct Args {
    /// The folder that gets `vectors/` and `schemas/`
    #[arg(value_name = "DIR")]
    folder: PathBuf,
    #[command(flatten)]
    suite: SuiteArgs,
}

pub(super) fn execute(args: &Args, out: &mut dyn Write) -> Result<Status> {
    let suite = args.suite.load()?;
    for (name, text) in vectors::files(&suite) {
        let path = args.folder.join(name);
        files::write(&path, text)?;
        writeln!(out, "{}", one_line(&path.to_string_lossy()))?;
    }
    writeln!(out, "Exported {}.", count(suite.cases.len(), "case"))?;
    Ok(Status::Clean)
}
