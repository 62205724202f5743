//! `formproof list`.

use std::io::Write;

use formproof_core::system::{error::Result, text::one_line};
use formproof_engine::suite::Selection;

use super::{
    Status,
    options::{FilterArgs, SuiteArgs},
};

#[derive(clap::Args)]
#[command(after_help = "Example:\n  formproof list --long 'html-json/*file*'")]
pub(super) struct Args {
    #[command(flatten)]
    filter: FilterArgs,
    #[command(flatten)]
    suite: SuiteArgs,
    /// Add each case's operation, level and point, separated by tabs
    #[arg(short, long)]
    long: bool,
}

pub(super) fn execute(args: Args, out: &mut dyn Write) -> Result<Status> {
    let suite = args.suite.load()?;
    let FilterArgs { globs, specs } = args.filter;
    let shard = None;
    for case in suite.select(&Selection {
        globs,
        specs,
        shard,
        ..Selection::default()
    })? {
        write!(out, "{}", one_line(&case.id))?;
        if args.long {
            let about = one_line(case.about.trim_end());
            write!(out, "\t{}\t{}\t{about}", case.op.name, case.level)?;
        }
        writeln!(out)?;
    }
    Ok(Status::Clean)
}
