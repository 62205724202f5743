//! `formproof show`.

use std::{
    collections::BTreeSet,
    io::{self, Write},
};

use formproof_core::{
    model::wire,
    system::{error::Result, text::one_line},
};
use formproof_engine::{run, subject::protocol};
use formproof_report::terminal::{clauses, field};

use super::{Status, options::SuiteArgs, output::unless_closed};
use crate::endpoint::Post;

#[derive(clap::Args)]
#[command(after_help = "Example:\n  formproof show --request ID | node adapter.mjs")]
pub(super) struct Args {
    /// The case's id
    id: String,
    #[command(flatten)]
    suite: SuiteArgs,
    /// Print only the request line, to pipe into an implementation
    #[arg(long)]
    request: bool,
    /// Print only the body that an endpoint is sent, to pipe into curl
    #[arg(long, conflicts_with = "request")]
    body: bool,
}

pub(super) fn execute(args: &Args, out: &mut dyn Write) -> Result<Status> {
    let suite = args.suite.load()?;
    let case = suite.cases.iter().find(|case| case.id == args.id);
    let case = case.ok_or_else(|| suite.no_such_case(&args.id))?;
    if args.body {
        let body = Post::of(case.op.name, case.input().get())?.body();
        // Not through `out`, which strips what looks like a terminal's codes.
        unless_closed(io::stdout().write_all(&body), ())?;
        return Ok(Status::Clean);
    }
    let mut request = Vec::new();
    for (id, it) in (1..).zip(case.after.iter().chain([&run::request(case)])) {
        protocol::push_request(&mut request, id, it.op, &it.input);
    }
    if args.request {
        out.write_all(&request)?;
        return Ok(Status::Clean);
    }

    writeln!(out, "{}", one_line(&case.id))?;
    field(out, "about", &case.about)?;
    field(out, "level", &case.level.to_string())?;
    let mut needs = BTreeSet::from_iter(case.parsed_input().features().iter().copied());
    needs.extend(case.stress.then_some("--stress"));
    if !needs.is_empty() {
        field(out, "needs", &Vec::from_iter(needs).join(", "))?;
    }
    let spec = suite.spec(case.op.spec());
    clauses(out, spec, &case.clauses)?;
    if let Some(example) = case.example.as_ref().and_then(|id| spec?.example(id)) {
        field(
            out,
            "example",
            &format!("{}: {}", example.place, example.says),
        )?;
        if let Some(repair) = &example.repaired {
            field(out, "repaired", repair)?;
        }
    }
    field(out, "expect", &wire::write(case.expect()))?;
    field(out, "request", &String::from_utf8_lossy(&request))?;
    Ok(Status::Clean)
}
