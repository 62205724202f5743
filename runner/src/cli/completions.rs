//! `formproof completions`.

use std::io::Write;

use clap::CommandFactory;
use formproof_core::system::error::Result;

use super::{Cli, Status};

#[derive(clap::Args)]
#[command(after_help = "Example:\n  source <(formproof completions bash)")]
pub(super) struct Args {
    shell: clap_complete::Shell,
}

pub(super) fn execute(args: &Args, out: &mut dyn Write) -> Result<Status> {
    // The generator panics where it cannot write.
    let mut script = Vec::new();
    clap_complete::generate(args.shell, &mut Cli::command(), "formproof", &mut script);
    out.write_all(&script)?;
    Ok(Status::Clean)
}
