//! Each case as a libtest-mimic test, for `cargo test` and `cargo nextest run`.

use std::{
    env,
    io::{self, Write},
    path::PathBuf,
    process::ExitCode,
    sync::{Arc, Mutex, PoisonError},
};

use formproof_core::{
    model::{
        Answer, Identity, Request,
        results::{CaseResult, Outcome, Results, Settings},
    },
    system::{
        error::{Error, Result},
        text::{one_line, shell_line, visible},
    },
};
use formproof_engine::{
    gate::{self, Gate},
    run,
    subject::{Implementation, Subject},
    suite::Suite,
};
use formproof_report::terminal;
use formproof_specs as specs;
use libtest_mimic::{Arguments, Completion, Failed, Trial};

/// Stands for `--bless`, since the test harness owns the command line.
const BLESS: &str = "FORMPROOF_BLESS";

/// The test that fails if an entry of the list names no case, or a claim is dropped.
const LIST_TEST: &str = "known-failures";

/// How [`test_main`] runs the cases. The defaults are those of `formproof run`.
#[derive(Debug, Clone, Default)]
#[must_use]
pub struct TestOptions {
    strict: bool,
    stress: bool,
    known_failures: Option<PathBuf>,
}

impl TestOptions {
    /// Whether to fail on `should` and `advisory` cases too, like `--strict`.
    pub fn strict(self, strict: bool) -> Self {
        Self { strict, ..self }
    }

    /// Whether to run the cases that can exhaust a naive implementation's memory, like `--stress`.
    pub fn stress(self, stress: bool) -> Self {
        Self { stress, ..self }
    }

    /// Expects the cases listed in the file at `path` to fail, like `--known-failures`.
    ///
    /// Running the tests with `FORMPROOF_BLESS=1` in the environment writes or updates the file.
    pub fn known_failures(mut self, path: impl Into<PathBuf>) -> Self {
        self.known_failures = Some(path.into());
        self
    }
}

/// Runs every built-in case as a test of its own. Call it from the `main` of a test target that
/// has `harness = false`. Each case gets a fresh implementation from `new`.
///
/// A case that is skipped, or whose failure is known or does not count, shows as ignored.
pub fn test_main<I: Implementation>(
    new: impl Fn() -> I + Send + Sync + 'static,
    options: TestOptions,
) -> ExitCode {
    let identity = Implementation::identity(&new());
    let ask = move |request: &_| new().ask(request);
    let bless = env::var_os(BLESS).is_some_and(|value| !value.is_empty() && value != "0");
    let arguments = Arguments::from_args();
    run_tests(identity, Box::new(ask), &options, &arguments, bless).unwrap_or_else(|error| {
        let _ = writeln!(io::stderr(), "formproof: {}", visible(&error.to_string()));
        ExitCode::from(2)
    })
}

type Ask = Box<dyn Fn(&Request) -> Result<Answer> + Send + Sync>;

/// What the tests share.
struct Harness {
    suite: Suite,
    gate: Gate,
    settings: Settings,
    identity: Identity,
    ask: Ask,
    /// While blessing, each result goes here with its case's position, and no test fails.
    blessed: Option<Mutex<Vec<(usize, CaseResult)>>>,
}

fn run_tests(
    identity: Identity,
    ask: Ask,
    options: &TestOptions,
    arguments: &Arguments,
    bless: bool,
) -> Result<ExitCode> {
    let list = options.known_failures.as_deref();
    let blessing = list.filter(|_| bless);
    // nextest starts a process for each test, which need read only its own case's file.
    let one = (arguments.filter.as_deref()).filter(|_| arguments.exact && blessing.is_none());
    let part = one.map(|id| Suite::built_in_around(&[id])).transpose()?;
    let part = part.filter(|part| part.cases.iter().any(|case| Some(&*case.id) == one));
    let whole = part.is_none();
    let suite = part.map_or_else(|| Suite::load(None), Ok)?;
    let gate = list.map(|path| Gate::read(path, &suite, blessing.is_some()));
    let harness = Arc::new(Harness {
        gate: gate.transpose()?.unwrap_or_default(),
        suite,
        settings: Settings {
            strict: options.strict,
            stress: options.stress,
            ..Settings::default()
        },
        identity,
        ask,
        blessed: blessing.map(|_| Mutex::default()),
    });

    if whole {
        harness.check_claims()?;
    }
    let cases = 0..harness.suite.cases.len();
    let mut tests: Vec<_> = cases.map(|at| harness.test(at)).collect();
    if whole && list.is_some() && blessing.is_none() {
        let mut caseless = harness.results(false);
        harness.gate.apply(&harness.suite, &mut caseless)?;
        tests.push(Trial::test(LIST_TEST, move || {
            for gained in caseless.claim_changes.iter().filter(|it| !it.dropped) {
                let _ = writeln!(io::stderr(), "formproof: note: {gained}");
            }
            let stale = caseless.stale.iter().map(ToString::to_string);
            let dropped = caseless.dropped_claims().map(ToString::to_string);
            fail_if_any(&stale.chain(dropped).collect::<Vec<_>>())
        }));
    }
    let conclusion = libtest_mimic::run(arguments, tests);

    if let Some(path) = blessing.filter(|_| !arguments.list) {
        let mut results = harness.results(conclusion.num_filtered_out > 0);
        if !results.cases.is_empty() {
            let blessing = gate::bless(path, &harness.suite, &mut results)?;
            terminal::blessing(&mut anstream::stderr(), path, &blessing, true)?;
        }
    }
    Ok(conclusion.exit_code())
}

fn fail_if_any(stale: &[impl ToString]) -> Result<(), Failed> {
    if stale.is_empty() {
        return Ok(());
    }
    let lines = stale
        .iter()
        .map(|stale| format!("{}\n", one_line(&stale.to_string())));
    let lines: String = lines.collect();
    Err(format!("{lines}Run the tests with {BLESS}=1 to update the list.").into())
}

impl Harness {
    /// Warns of claims that this release does not know, and refuses if they leave no case to run.
    fn check_claims(&self) -> Result<()> {
        for warning in specs::unknown_claims(&self.identity) {
            let _ = writeln!(io::stderr(), "formproof: warning: {}", one_line(&warning));
        }
        let mut cases = self.suite.cases.iter();
        match cases.all(|case| run::skip(case, &self.identity, &self.settings).is_some()) {
            true => Err(Error::NothingJudged("every case was skipped".into())),
            false => Ok(()),
        }
    }

    fn test(self: &Arc<Self>, at: usize) -> Trial {
        let case = &self.suite.cases[at];
        let claimed = gate::claims(&self.identity, case);
        let ignored = match claimed {
            true => case.stress && !self.settings.stress,
            // It has to run, to fail as a stale listing.
            false => !self.gate.lists(at),
        };
        let harness = Arc::clone(self);
        Trial::ignorable_test(&case.id, move || harness.judge(at)).with_ignored_flag(ignored)
    }

    fn judge(&self, at: usize) -> Result<Completion, Failed> {
        let case = &self.suite.cases[at];
        // Without `stress`, a stress case gets here only when ignored tests were asked for.
        let asked_for = Settings {
            stress: true,
            ..Settings::default()
        };
        let mut result = match run::skip(case, &self.identity, &asked_for) {
            Some(skip) => run::record(case).skipped(skip),
            None => run::judged(case, (self.ask)(&run::request(case))?, self.settings.oracle),
        };
        if let Some(blessed) = &self.blessed {
            let completion = match result.outcome {
                Outcome::Pass => Completion::Completed,
                _ => Completion::ignored_with(one_line(&result.headline())),
            };
            let mut blessed = blessed.lock().unwrap_or_else(PoisonError::into_inner);
            blessed.push((at, result));
            return Ok(completion);
        }
        fail_if_any(&self.gate.mark(&self.suite, at, &self.identity, &mut result))?;
        match result.outcome {
            Outcome::Pass => Ok(Completion::Completed),
            Outcome::Skip => Ok(Completion::ignored_with(result.headline())),
            _ if self.settings.is_new_failure(&result) => {
                let mut rerun = vec!["cargo", "test", "--", "--exact", &case.id];
                rerun.extend((case.stress && !self.settings.stress).then_some("--ignored"));
                let spec = self.suite.spec(case.op.spec());
                Err(terminal::plain_failure(&result, spec, &shell_line(rerun)).into())
            }
            _ => Ok(Completion::ignored_with(one_line(&result.excuse()))),
        }
    }

    /// The results that were gathered for blessing.
    fn results(&self, filtered: bool) -> Results {
        let gathered = self.blessed.iter().flat_map(|blessed| {
            std::mem::take(&mut *blessed.lock().unwrap_or_else(PoisonError::into_inner))
        });
        let mut gathered: Vec<_> = gathered.collect();
        gathered.sort_by_key(|(at, _)| *at);
        let cases: Vec<_> = gathered.into_iter().map(|(_, result)| result).collect();
        let mut settings = self.settings.clone();
        if filtered {
            settings.globs = cases.iter().map(|case| case.id.clone()).collect();
        }
        Results::new(self.identity.clone(), (&self.suite).into(), settings, cases)
    }
}

#[cfg(test)]
mod tests;
