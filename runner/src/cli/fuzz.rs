//! `formproof fuzz`.

use std::{
    io::Write,
    num::NonZero,
    ops::ControlFlow,
    path::{Path, PathBuf},
    time::{Duration, Instant},
};

use indicatif::{ProgressBar, ProgressStyle};

use super::{
    Status, masking,
    options::{SubjectArgs, duration},
};
use crate::{
    campaign::{End, Finding, Inputs, Plan, Progress, Summary, campaign},
    generate::Bounds,
    model::{Oracle, Shard},
    report,
    suite::Suite,
    system::{
        error::{Error, Result},
        interrupt,
        text::count,
    },
};

const DEFAULT_RUNS: u64 = 20_000;

/// Drawing the bar takes longer than a run does.
const REDRAW: Duration = Duration::from_millis(100);

#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  formproof fuzz -- node adapter.mjs
  formproof fuzz --oracle no-data-lost --time 60s --seed 7 -- php adapter.php
  formproof fuzz --runs 1000000 --shard 2/4 -- python3 adapter.py
  formproof fuzz --url http://localhost:3000/echo --notations repeat,brackets
  formproof fuzz --exhaustive --max-entries 4 -- node adapter.mjs")]
pub(super) struct Args {
    /// Only this operation; may be repeated [default: all that can be fuzzed]
    #[arg(long = "op", value_name = "OP")]
    ops: Vec<String>,
    /// What each answer is held to
    #[arg(long, value_enum, default_value_t)]
    oracle: Oracle,
    /// The same seed gives the same inputs and findings
    #[arg(
        long,
        value_name = "N",
        default_value_t = 0,
        conflicts_with = "exhaustive"
    )]
    seed: u64,
    /// How many inputs, over all operations and shards [default: 20000, unless --time is given]
    #[arg(long, value_name = "N", conflicts_with = "exhaustive")]
    runs: Option<NonZero<u64>>,
    /// Stop after this long
    #[arg(long, value_name = "TIME", value_parser = duration)]
    time: Option<Duration>,
    /// Go through every small input, in place of random ones
    #[arg(long)]
    exhaustive: bool,
    /// With --exhaustive: the most characters in a name
    #[arg(long, value_name = "N", default_value_t = 6, requires = "exhaustive", value_parser = bound())]
    max_length: u32,
    /// With --exhaustive: the most entries in a sequence
    #[arg(long, value_name = "N", default_value_t = 3, requires = "exhaustive", value_parser = bound())]
    max_entries: u32,
    /// Send only part I of N of the inputs
    #[arg(long, value_name = "I/N")]
    shard: Option<Shard>,
    /// Write each finding into this folder, as a case. Nothing in it is replaced
    #[arg(long, value_name = "DIR", default_value = "findings")]
    out: PathBuf,
    /// Also report what the document only recommends, and our own rulings and limits
    #[arg(long)]
    strict: bool,
    /// Also send inputs that can exhaust a naive implementation's memory
    #[arg(long)]
    stress: bool,
    #[command(flatten)]
    subject: SubjectArgs,
}

/// With two items or more, no longer sequences could be counted.
fn bound() -> clap::builder::RangedI64ValueParser<u32> {
    clap::value_parser!(u32).range(..=64)
}

pub(super) fn execute(mut args: Args, out: &mut dyn Write) -> Result<Status> {
    args.subject.prepare(&args.ops)?;
    check_writable(&args.out)?;
    interrupt::catch();
    let plan = args.plan();
    let mut bar = Bar::new(args.time);
    let summary = campaign(&plan, &|| args.subject.start(false), &mut |progress| {
        bar.show(progress);
        ControlFlow::Continue(())
    });
    bar.bar.finish_and_clear();
    let mut summary = summary?;
    if let Some(route) = args.subject.route() {
        masking::findings(route, &mut summary);
    }

    // A finding that cannot be saved is still shown.
    let saved = summary.findings.iter().map(|found| found.save(&args.out));
    let saved: Vec<Result<PathBuf>> = saved.collect();
    let replays = (summary.findings.iter().zip(&saved))
        .map(|(finding, path)| args.replay(finding, path.as_deref().ok()));
    let unrepeatable = summary.unrepeatable.iter().map(|f| args.replay(f, None));
    let replays: Vec<_> = replays.chain(unrepeatable).collect();
    report::campaign::write(out, &plan, &summary, &replays, bar.started.elapsed())?;
    saved.into_iter().try_for_each(|path| path.map(drop))?;
    status(summary)
}

fn status(summary: Summary) -> Result<Status> {
    let nothing = |why: &str| Err(Error::NothingJudged(why.into()));
    match summary.end {
        _ if summary.at_fault() => Ok(Status::AtFault),
        End::Stopped(error) => Err(error),
        _ if summary.counts.runs == 0 => nothing("no input was answered"),
        _ if summary.counts.refused == summary.counts.runs => nothing("every input was refused"),
        End::Complete | End::Early => Ok(Status::Clean),
    }
}

/// Finds out before a long campaign, and without making the folder, that findings can be saved.
fn check_writable(folder: &Path) -> Result<()> {
    let tried = std::path::absolute(folder).and_then(|folder| {
        let nearest = folder.ancestors().find(|above| above.exists());
        tempfile::tempfile_in(nearest.unwrap_or(&folder))
    });
    tried.map(drop).map_err(|error| Error::Write {
        path: folder.into(),
        source: error.kind().into(),
    })
}

impl Args {
    fn plan(&self) -> Plan {
        let default_runs = self.time.is_none().then_some(DEFAULT_RUNS);
        Plan {
            ops: self.ops.clone(),
            inputs: match self.exhaustive {
                true => Inputs::Exhaustive(Bounds {
                    length: self.max_length,
                    entries: self.max_entries,
                }),
                false => Inputs::Random {
                    seed: self.seed,
                    runs: self.runs.map(NonZero::get).or(default_runs),
                },
            },
            time: self.time,
            shard: self.shard,
            oracle: self.oracle,
            strict: self.strict,
            stress: self.stress,
            built_in: self.subject.is_reference(),
        }
    }

    /// The command that replays `finding` from its file, if it has one, and an endpoint's `curl`.
    fn replay(&self, finding: &Finding, path: Option<&Path>) -> Option<String> {
        let run = path.map(|path| {
            let mut words = vec!["--cases".into(), path.to_string_lossy().into()];
            words.extend(finding.flags().map(String::from));
            self.subject.run_command(words)
        });
        let lines: Vec<_> = run.into_iter().chain(self.curl(finding, path)).collect();
        (!lines.is_empty()).then(|| lines.join("\n"))
    }

    fn curl(&self, finding: &Finding, path: Option<&Path>) -> Option<String> {
        self.subject.route()?;
        let saved = path.and_then(|path| Suite::load(Some(path)).ok());
        let case = saved.as_ref().and_then(|suite| suite.cases.first());
        let kept = case.map(|case| (case.id.as_str(), path));
        self.subject.curl(finding.op.name, &finding.input, kept)
    }
}

/// The progress bar, which draws only where standard error is a terminal.
struct Bar {
    bar: ProgressBar,
    time: Option<Duration>,
    started: Instant,
    drawn: Instant,
}

impl Bar {
    const LENGTH: f64 = 1e6;

    fn new(time: Option<Duration>) -> Self {
        let style = ProgressStyle::with_template("{bar:30} {percent:>3}% {msg}, {eta} left");
        let bar = ProgressBar::new(Self::LENGTH as u64);
        Self {
            bar: bar.with_style(style.expect("the template is well formed")),
            time,
            started: Instant::now(),
            drawn: Instant::now(),
        }
    }

    fn show(&mut self, progress: &Progress<'_>) {
        if self.drawn.elapsed() < REDRAW {
            return;
        }
        self.drawn = Instant::now();
        let by_steps = (progress.steps).map_or(0.0, |all| progress.step as f64 / all as f64);
        let by_time = (self.time).map_or(0.0, |all| self.started.elapsed().div_duration_f64(all));
        let found = count(progress.findings.len(), "finding");
        (self.bar).set_message(format!("{} runs, {found}", progress.runs));
        (self.bar).set_position((by_steps.max(by_time) * Self::LENGTH) as u64);
    }
}
