//! `formproof fuzz`.

use std::{
    io::Write,
    num::NonZero,
    ops::ControlFlow,
    path::{Path, PathBuf},
    time::{Duration, Instant},
};

use formproof_core::{
    generate::Bounds,
    model::{Oracle, Shard, results::Stale},
    system::{
        error::{Error, Result},
        interrupt::{self, Alarm},
    },
};
use formproof_engine::{
    campaign::{
        Effort, End, Finding, FindingStatus, Inputs, Plan, Replay, Subjects, Summary, campaign,
    },
    gate::{
        self,
        findings::{FindingList, ListChanges, Recheck},
    },
    subject::Start,
    suite::Suite,
};
use formproof_report::{self as report, campaign::Report};

use super::{
    Status,
    destinations::Destinations,
    masking,
    options::{SubjectArgs, Words, duration, words},
    progress::CampaignBar,
};

const DEFAULT_RUNS: u64 = 20_000;

/// A list has to know the rare faults that a campaign of the default size may meet on any seed.
const BLESSING_RUNS: u64 = 5 * DEFAULT_RUNS;

#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  formproof fuzz -- node adapter.mjs
  formproof fuzz --oracle no-data-lost --time 60s --seed 7 -- php adapter.php
  formproof fuzz --runs 1000000 --shard 2/4 -- python3 adapter.py
  formproof fuzz --known-failures known-failures.txt --bless -- node adapter.mjs
  formproof fuzz --against 'node old/adapter.mjs' -- node adapter.mjs
  formproof fuzz --url http://localhost:3000/echo --notations repeat,brackets
  formproof fuzz --exhaustive --max-entries 4 -- node adapter.mjs")]
pub(super) struct Args {
    /// Only this operation; may be repeated [default: all that are declared]
    #[arg(long = "op", value_name = "OP")]
    ops: Vec<String>,
    /// What each answer is held to
    #[arg(long, value_parser = super::options::oracle(), default_value = "differential")]
    oracle: Oracle,
    /// The same seed gives the same inputs and findings
    #[arg(
        long,
        value_name = "N",
        default_value_t = 0,
        conflicts_with = "exhaustive"
    )]
    seed: u64,
    /// How many inputs, over all operations and shards [default: 20000, or 100000 with --bless,
    /// unless --time is given]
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
    /// How many copies of the implementation to run, or connections to open, at once
    #[arg(short, long, value_name = "N", default_value = "1")]
    jobs: NonZero<usize>,
    /// Report only the findings that this file does not list
    #[arg(long, value_name = "FILE")]
    known_failures: Option<PathBuf>,
    /// Add this campaign's findings to the file of known failures, and drop those that are mended
    #[arg(long, requires = "known_failures", conflicts_with = "against")]
    bless: bool,
    /// Report only where the implementation does worse than this command, which no shell sees
    #[arg(long, value_name = "OLD CMD", value_parser = words)]
    against: Option<Words>,
    #[command(flatten)]
    subject: SubjectArgs,
    #[command(flatten)]
    destinations: Destinations,
}

/// With two items or more, no longer sequences could be counted.
fn bound() -> clap::builder::RangedI64ValueParser<u32> {
    clap::value_parser!(u32).range(..=64)
}

pub(super) fn execute(mut args: Args, out: &mut dyn Write) -> Result<Status> {
    args.subject.prepare(&args.ops)?;
    args.destinations.check(args.known_failures.as_slice())?;
    check_writable(&args.out)?;
    let list = args.known_failures.as_deref();
    let list = list.map(|path| FindingList::read(path, args.bless));
    let list = list.transpose()?.unwrap_or_default();
    interrupt::catch();
    let plan = args.plan(&list);
    let started = Instant::now();
    let mut summary = args.hunt(&plan)?;
    if let Some(route) = args.subject.route() {
        masking::findings(route, &mut summary);
    }

    // A finding that cannot be saved is still shown.
    let has_case = |found: &&Finding| !matches!(found.replay, Replay::Never);
    let saved =
        (summary.findings.iter()).map(|it| Some(it).filter(has_case).map(|it| it.save(&args.out)));
    let saved: Vec<Option<Result<PathBuf>>> = saved.collect();
    let replays = (summary.findings.iter().zip(&saved)).map(|(finding, path)| {
        args.replay(finding, path.as_ref().and_then(|it| it.as_deref().ok()))
    });
    let replays: Vec<_> = replays.collect();
    let (stale, changes) = args.hold_to(&list, &mut summary)?;

    let mut results = summary.results(&plan);
    results.settings.known_failures = args.known_failures.is_some();
    results.stale = stale;
    if let Some(old) = &summary.old {
        results.claim_changes = gate::dropped_since(old, &results);
    }
    report::abridge::abridge(&mut results);
    let report = Report {
        plan: &plan,
        summary: &summary,
        results: &results,
        replays: &replays,
        elapsed: started.elapsed(),
    };
    let unjudged = unjudged(&summary).filter(|_| !results.at_fault());
    let runs = std::slice::from_ref(&results);
    let terminal = |out: &mut dyn Write| {
        if let (Some(path), Some(changes)) = (&args.known_failures, &changes) {
            report::campaign::blessing(out, path, changes)?;
        }
        report.write(out)
    };
    let status = match unjudged {
        // A page or a badge would pass for a verdict.
        Some(_) => terminal(out).map(|()| Status::Clean)?,
        None => args.destinations.write(runs, out, &terminal)?,
    };
    saved
        .into_iter()
        .flatten()
        .try_for_each(|path| path.map(drop))?;
    match (summary.end, unjudged) {
        (End::Stopped(error), _) if !results.at_fault() => Err(error),
        (_, Some(why)) => Err(Error::NothingJudged(why.into())),
        _ => Ok(status),
    }
}

/// Why a campaign with no finding shows nothing, if that is so.
fn unjudged(summary: &Summary) -> Option<&'static str> {
    match summary.counts.runs {
        0 => Some("no input was answered"),
        runs if runs == summary.counts.refused => Some("every input was refused"),
        _ => None,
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
    fn hunt(&self, plan: &Plan) -> Result<Summary> {
        let start_old = (self.against.as_ref()).map(|old| || self.subject.start_other(old));
        let subjects = Subjects {
            start: &|| self.subject.start(false),
            against: start_old.as_ref().map(|start| start as Start<'_>),
        };
        let mut bar = CampaignBar::new(self.time);
        campaign(plan, subjects, &mut |progress| {
            bar.show(progress);
            ControlFlow::Continue(())
        })
    }

    /// The stale lines of the list, or else what blessing has changed in it.
    fn hold_to(
        &self,
        list: &FindingList,
        summary: &mut Summary,
    ) -> Result<(Vec<Stale>, Option<ListChanges>)> {
        for finding in &mut summary.known {
            finding.reason = list.reason(finding).map(String::from);
        }
        let is_whole = !matches!(summary.end, End::Stopped(_));
        let Some(path) = self.known_failures.as_ref().filter(|_| is_whole) else {
            return Ok((Vec::new(), None));
        };
        let _alarm = self.time.map(|_| Alarm::set(self.subject.timeout()));
        let recheck = Recheck {
            start: &|| self.subject.start(false),
            oracle: self.oracle,
        };
        let stale = list.stale(summary, &self.ops, recheck);
        if !self.bless || unjudged(summary).is_some() {
            return Ok((stale, None));
        }
        let changes = FindingList::bless(path, summary, &stale, recheck)?;
        for mut finding in summary.findings.drain(..) {
            finding.status = FindingStatus::Known;
            summary.known.push(finding);
        }
        Ok((Vec::new(), Some(changes)))
    }

    fn plan(&self, list: &FindingList) -> Plan {
        let default_runs = if self.bless {
            BLESSING_RUNS
        } else {
            DEFAULT_RUNS
        };
        let default_runs = self.time.is_none().then_some(default_runs);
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
            jobs: Some(self.jobs),
            known: list.known(),
            effort: match self.known_failures {
                _ if self.bless => Effort::Blessing,
                Some(_) => Effort::Gating,
                None => Effort::Usual,
            },
            built_in: self.subject.is_reference(),
            overlap: self.subject.route().is_none(),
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
