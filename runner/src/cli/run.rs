//! `formproof run`.

use std::{io::Write, num::NonZero, path::PathBuf};

use formproof_core::{
    model::{Oracle, Shard, results::Settings},
    system::{
        error::{Error, Result},
        interrupt,
    },
};
use formproof_engine::{
    gate::{self, Gate},
    run,
    suite::Suite,
};
use formproof_report::{abridge::abridge, terminal};

use super::{
    Status,
    destinations::Destinations,
    masking,
    options::{FilterArgs, SubjectArgs, SuiteArgs},
    progress::RunBar,
};

#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  formproof run --strict --stress
  formproof run --spec html-json --json results.json -- node adapter.mjs
  formproof run --known-failures known-failures.txt --bless -- node adapter.mjs
  formproof run --url http://localhost:3000/echo --notations repeat,brackets
  formproof run --cases findings -- python3 adapter.py")]
pub(super) struct Args {
    #[command(flatten)]
    filter: FilterArgs,
    /// Only the cases of this operation; may be repeated
    #[arg(long = "op", value_name = "OP")]
    ops: Vec<String>,
    #[command(flatten)]
    suite: SuiteArgs,
    /// Fail on `should` and `advisory` cases too
    #[arg(long)]
    strict: bool,
    /// Also run the cases that can exhaust a naive implementation's memory
    #[arg(long)]
    stress: bool,
    /// What each answer is held to
    #[arg(long, value_parser = super::options::oracle(), default_value = "differential")]
    oracle: Oracle,
    /// Run only part I of N
    #[arg(long, value_name = "I/N")]
    shard: Option<Shard>,
    /// How many copies of the implementation to run, or connections to open, at once
    #[arg(short, long, value_name = "N", default_value = "1")]
    jobs: NonZero<usize>,
    /// Start a fresh process, or open a fresh connection, for every case
    #[arg(long)]
    isolate: bool,
    /// Expect the cases listed in this file to fail, and no others
    #[arg(long, value_name = "FILE")]
    known_failures: Option<PathBuf>,
    /// Write or update the file of known failures from this run
    #[arg(long, requires = "known_failures")]
    bless: bool,
    /// Give every case a line, and every failure its details
    #[arg(short, long)]
    verbose: bool,
    #[command(flatten)]
    subject: SubjectArgs,
    #[command(flatten)]
    destinations: Destinations,
}

pub(super) fn execute(mut args: Args, out: &mut dyn Write) -> Result<Status> {
    args.subject.prepare(&args.ops)?;
    args.destinations.check(args.known_failures.as_slice())?;
    let suite = args.suite.load()?;
    let list = args.known_failures.as_deref();
    let gate = list.map(|path| Gate::read(path, &suite, args.bless));
    let gate = gate.transpose()?;
    interrupt::catch();
    let settings = Settings {
        strict: args.strict,
        stress: args.stress,
        oracle: args.oracle,
        globs: args.filter.globs.clone(),
        specs: args.filter.specs.clone(),
        ops: args.ops.clone(),
        shard: args.shard,
        ..Settings::default()
    };
    let bar = RunBar::new();
    let mut results = run::run(
        &suite,
        settings,
        &|| args.subject.start(args.isolate),
        args.jobs,
        &|case, all| bar.show(case, all),
    )?;
    drop(bar);
    if let Some(route) = args.subject.route() {
        masking::results(route, &mut results);
    }
    let mut blessed = None;
    if let Some(path) = list.filter(|_| args.bless && !results.interrupted) {
        blessed = Some((path, gate::bless(path, &suite, &mut results)?));
    } else if let Some(gate) = gate {
        gate.apply(&suite, &mut results)?;
    }
    abridge(&mut results);
    let runs = std::slice::from_ref(&results);
    let status = args.destinations.write(runs, out, &|out| {
        if let Some((path, blessing)) = &blessed {
            terminal::blessing(out, path, blessing, args.verbose)?;
        }
        terminal::write(out, &results, &|id| args.rerun(&suite, id), args.verbose)
    })?;
    match results.interrupted {
        true => Err(Error::Interrupted),
        false => Ok(status),
    }
}

impl Args {
    /// The command that runs just the case `id` in the same way, and for an endpoint its `curl`.
    fn rerun(&self, suite: &Suite, id: &str) -> String {
        let mut words = vec![id.to_owned()];
        if let Some(cases) = &self.suite.cases {
            words.extend(["--cases".into(), cases.to_string_lossy().into()]);
        }
        words.extend(self.strict.then(|| "--strict".into()));
        words.extend(self.stress.then(|| "--stress".into()));
        if self.oracle == Oracle::NoDataLost {
            words.extend(["--oracle".into(), "no-data-lost".into()]);
        }
        let mut lines = vec![self.subject.run_command(words)];
        lines.extend(self.curl(suite, id));
        lines.join("\n")
    }

    fn curl(&self, suite: &Suite, id: &str) -> Option<String> {
        self.subject.route()?;
        let case = suite.cases.iter().find(|case| case.id == id)?;
        let kept = Some((id, self.suite.cases.as_deref()));
        self.subject.curl(case.op.name, case.input().get(), kept)
    }
}
