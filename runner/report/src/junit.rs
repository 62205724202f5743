//! JUnit XML. It has a failure or an error exactly when the run does not pass.

use std::{collections::HashMap, time::Duration};

use formproof_core::{
    model::{
        Skip,
        certificate::{DATA_ONLY, NAME},
        results::{CaseResult, Outcome, Results, Stale},
        verdict::SpecScore,
    },
    system::text::{clip, one_line},
};
use quick_junit::{NonSuccessKind, Report, TestCase, TestCaseStatus, TestSuite};

use super::terminal;

/// Some readers need a `time` on every element. Requests overlap, so no case has one of its own.
const NO_TIME: Duration = Duration::ZERO;

pub fn render(runs: &[Results]) -> String {
    let mut report = Report::new("formproof");
    for run in runs {
        report.add_test_suites(suites(run, &name(run, runs)));
    }
    xml(report)
}

/// The text of `report`, as the schemas of Jenkins allow it.
pub(super) fn xml(mut report: Report) -> String {
    report.set_time(NO_TIME);
    for suite in &mut report.test_suites {
        suite.set_time(NO_TIME);
        for case in &mut suite.test_cases {
            case.set_time(NO_TIME);
        }
    }
    let text = report.to_string().expect("writing to memory succeeds");
    // The root comes first, and is the one element that may not count its skips.
    text.replacen(&format!(" skipped=\"{}\"", report.skipped), "", 1)
}

/// Readers follow a test from run to run by its names, so these have a version only if they must.
fn name(run: &Results, runs: &[Results]) -> String {
    let key = |run: &Results| (run.implementation.name.clone(), run.is_data_only());
    match runs.iter().filter(|other| key(other) == key(run)).count() {
        1 => clip(&run.implementation.name, NAME).into(),
        _ => run.who(),
    }
}

fn suites(run: &Results, name: &str) -> Vec<TestSuite> {
    let by_case = run.stale.iter().map(|stale| (stale.case.as_deref(), stale));
    let mut stale: HashMap<_, _> = by_case.collect();
    let refuses_everything = run.refuses_everything();
    let mut suites = Vec::new();
    for score in run.scores() {
        let mut suite = test_suite(run, name, score.spec);
        describe(&mut suite, &score);
        for case in run.cases.iter().filter(|case| case.spec() == score.spec) {
            let status = match stale.remove(&Some(case.id.as_str())) {
                Some(stale) => stale_status(stale),
                None if is_for_others(run, case) => continue,
                None => status(run, case, refuses_everything),
            };
            suite.add_test_case(test_case(&suite, &case.id, status));
        }
        suites.push(suite);
    }

    let mut gate = test_suite(run, name, "gate");
    let caseless = |entry: &&Stale| stale.contains_key(&entry.case.as_deref());
    for entry in run.stale.iter().filter(caseless) {
        gate.add_test_case(test_case(&gate, entry.name(), stale_status(entry)));
    }
    for claim in run.dropped_claims() {
        let why = claim.to_string();
        let status = fault(NonSuccessKind::Failure, "dropped", &why);
        gate.add_test_case(test_case(&gate, &why, status));
    }
    if run.interrupted {
        let why = "the run was interrupted, so not every case was judged";
        let status = fault(NonSuccessKind::Error, "interrupted", why);
        gate.add_test_case(test_case(&gate, "the run is whole", status));
    }
    suites.push(gate);
    suites.retain(|suite| !suite.test_cases.is_empty());
    suites
}

/// Whether the case is for an operation or a notation that the implementation never claimed.
fn is_for_others(run: &Results, case: &CaseResult) -> bool {
    case.outcome == Outcome::Skip
        && (!run.implementation.answers(&case.op) || case.skip == Some(Skip::OtherNotations))
}

fn test_suite(run: &Results, name: &str, subject: &str) -> TestSuite {
    let mut name = format!("{name}: {subject}");
    let mut properties = vec![
        ("implementation", run.implementation.name.clone()),
        ("implementation-version", run.implementation.version.clone()),
        ("suite-version", run.suite.version.clone()),
        ("suite-digest", run.suite.digest.clone()),
    ];
    if run.is_data_only() {
        name.push_str(" (no data lost)");
        properties.push(("note", DATA_ONLY.into()));
    }
    if let Some(notice) = run.suite.notice() {
        name.push_str(match run.suite.campaign {
            Some(_) => " (campaign)",
            None => " (custom cases)",
        });
        properties.push(("note", notice.into()));
    }
    let mut suite = TestSuite::new(&*one_line(&name));
    for (label, value) in properties.into_iter().chain(run.facts()) {
        let name = label.to_lowercase().replace(' ', "-");
        suite.add_property((&*name, &*one_line(&value)));
    }
    suite
}

fn describe(suite: &mut TestSuite, score: &SpecScore) {
    suite.add_property(("verdict", score.verdict.label()));
    suite.add_property(("tally", &*score.tally()));
    for line in score.omissions() {
        suite.add_property(("left-out", &*one_line(&line)));
    }
}

fn test_case(suite: &TestSuite, name: &str, status: TestCaseStatus) -> TestCase {
    let mut case = TestCase::new(&*one_line(name), status);
    // Some readers split a class name into packages at each dot.
    case.set_classname(suite.name.as_str().replace('.', "_"));
    case
}

fn stale_status(stale: &Stale) -> TestCaseStatus {
    fault(NonSuccessKind::Failure, "stale", &stale.to_string())
}

/// GitLab shows the text of the element, and not its `message`.
fn fault(kind: NonSuccessKind, what: &str, message: &str) -> TestCaseStatus {
    let (mut status, message) = (TestCaseStatus::non_success(kind), one_line(message));
    status
        .set_type(what)
        .set_message(&*message)
        .set_description(&*message);
    status
}

/// JUnit has no expected failure, so a failure that does not fail the run shows as skipped. So
/// does a refusal under "no data lost", which shows nothing to be kept.
fn status(run: &Results, case: &CaseResult, refuses_everything: bool) -> TestCaseStatus {
    let (mut status, message) = match case.outcome {
        Outcome::Pass if refuses_everything && case.is_ordinary_refusal() => {
            let status = TestCaseStatus::non_success(NonSuccessKind::Failure);
            (status, case.headline())
        }
        Outcome::Pass if case.is_refusal() => (TestCaseStatus::skipped(), case.headline()),
        Outcome::Pass => return TestCaseStatus::success(),
        Outcome::Skip => (TestCaseStatus::skipped(), case.headline()),
        _ if !run.settings.is_new_failure(case) => (TestCaseStatus::skipped(), case.excuse()),
        Outcome::Fail => {
            let status = TestCaseStatus::non_success(NonSuccessKind::Failure);
            (status, case.headline())
        }
        Outcome::Crash | Outcome::Timeout => {
            let status = TestCaseStatus::non_success(NonSuccessKind::Error);
            (status, case.headline())
        }
    };
    status.set_message(&*one_line(&message));
    if case.outcome.is_failure() || case.is_ordinary_refusal() {
        status.set_description(terminal::plain_failure(case, run.spec_cited_by(case), ""));
    }
    status
}
