//! JUnit XML. It has a failure or an error exactly when the exit status is 1.

use std::collections::HashMap;

use quick_junit::{NonSuccessKind, Report, TestCase, TestCaseStatus, TestSuite};

use super::terminal;
use crate::{
    model::{
        certificate::{CUSTOM, RELATIVES},
        results::{CaseResult, Outcome, Results, Stale},
        verdict::Standing,
    },
    system::text::one_line,
};

pub(crate) fn render(runs: &[Results]) -> String {
    let mut report = Report::new("formproof");
    for run in runs {
        let by_case = run.stale.iter().map(|stale| (stale.case.as_deref(), stale));
        let mut stale: HashMap<_, _> = by_case.collect();
        let refuses_everything = run.refuses_everything();
        for standing in run.standings() {
            let mut suite = test_suite(run, standing.spec);
            describe(&mut suite, &standing);
            for case in run.cases.iter().filter(|case| case.spec() == standing.spec) {
                let stale = stale.remove(&Some(case.id.as_str()));
                let status =
                    stale.map_or_else(|| status(run, case, refuses_everything), stale_status);
                suite.add_test_case(test_case(&suite, &case.id, status));
            }
            report.add_test_suite(suite);
        }
        if !stale.is_empty() {
            let mut suite = test_suite(run, "known failures");
            let caseless = |entry: &&Stale| stale.contains_key(&entry.case.as_deref());
            for entry in run.stale.iter().filter(caseless) {
                suite.add_test_case(test_case(&suite, entry.name(), stale_status(entry)));
            }
            report.add_test_suite(suite);
        }
    }
    report.to_string().expect("writing to memory succeeds")
}

fn test_suite(run: &Results, subject: &str) -> TestSuite {
    let mut name = format!("{}: {subject}", run.who());
    let mut properties = vec![
        ("implementation", run.implementation.name.clone()),
        ("implementation-version", run.implementation.version.clone()),
        ("suite-version", run.suite.version.clone()),
        ("suite-digest", run.suite.digest.clone()),
    ];
    if run.is_relative() {
        name.push_str(" (no data lost)");
        properties.push(("note", RELATIVES.into()));
    }
    if run.suite.custom {
        name.push_str(" (custom cases)");
        properties.push(("note", CUSTOM.into()));
    }
    let mut suite = TestSuite::new(&*one_line(&name));
    for (label, value) in properties.into_iter().chain(run.facts()) {
        let name = label.to_lowercase().replace(' ', "-");
        suite.add_property((&*name, &*one_line(&value)));
    }
    suite
}

fn describe(suite: &mut TestSuite, standing: &Standing) {
    suite.add_property(("verdict", standing.verdict.label()));
    suite.add_property(("tally", &*standing.tally()));
    for line in standing.omissions() {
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
    let mut status = TestCaseStatus::non_success(NonSuccessKind::Failure);
    let message = stale.to_string();
    status.set_type("stale").set_message(&*one_line(&message));
    status
}

/// JUnit has no expected failure, so a failure that does not fail the run shows as skipped. So
/// does a relative's refusal, which shows nothing to be kept.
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
    if case.outcome.is_failure() {
        status.set_description(terminal::plain_failure(case, run.spec_cited_by(case), ""));
    }
    status
}
