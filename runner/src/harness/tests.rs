//! The tests follow the same rules as `formproof run`.

use std::fs;

use formproof_core::model::Level;
use formproof_engine::{subject::Reference, suite::Case};

use super::*;

const OP: &str = "html-json.decode";

/// Runs the tests on an implementation of `op` that gets every case wrong if it is `broken`.
/// Returns whether they passed, and what they printed.
fn tests(op: &str, broken: bool, options: &TestOptions, words: &[&str]) -> (bool, String) {
    let log = tempfile::NamedTempFile::new().unwrap();
    let blessing = words.contains(&BLESS);
    let words = words.iter().copied().filter(|word| *word != BLESS);
    let mut arguments = Arguments::from_iter(["test"].into_iter().chain(words));
    arguments.logfile = Some(log.path().to_str().unwrap().into());
    let ask: Ask = Box::new(move |request| match broken {
        true => Ok(Answer::Ok("no result".into())),
        false => Reference.ask(request),
    });
    let identity = Identity::new("toy", "1", &[op]);
    let status = run_tests(identity, ask, options, &arguments, blessing).unwrap();
    (
        status == ExitCode::SUCCESS,
        fs::read_to_string(log).unwrap(),
    )
}

fn first_case(wanted: impl Fn(&Case) -> bool) -> String {
    let mut cases = Suite::load(None).unwrap().cases.into_iter();
    let found = cases.find(|case| case.op.name == OP && wanted(case));
    found.unwrap().id
}

#[test]
fn only_must_counts_and_stress_is_left_out_unless_asked_for() {
    let soft = first_case(|case| case.level != Level::Must && !case.stress);
    let stress = first_case(|case| case.stress);
    let (lenient, strict) = (TestOptions::default(), TestOptions::default().strict(true));
    let (passed, log) = tests(OP, true, &lenient, &["--exact", &soft]);
    assert!(passed && log.contains("fails at"), "{log}");
    let (passed, log) = tests(OP, true, &strict, &["--exact", &soft]);
    assert!(!passed && log.contains(&format!("--exact {soft}")), "{log}");
    assert!(tests(OP, true, &strict, &["--exact", &stress]).0);
    assert!(!tests(OP, true, &strict, &["--exact", &stress, "--ignored"]).0);
    assert!(!tests(OP, true, &strict.stress(true), &["--exact", &stress]).0);
}

#[test]
fn a_list_is_blessed_and_then_gates() {
    let folder = tempfile::tempdir().unwrap();
    let list = folder.path().join("list");
    let options = TestOptions::default().known_failures(&list);
    let id = first_case(|case| case.level == Level::Must && !case.stress);
    let only = ["--exact", &id];
    let fails_saying = |(passed, log): (bool, String), text: &str| {
        assert!(!passed && log.contains(text), "{log}");
    };

    fs::write(&list, "html-json/gone\n").unwrap();
    assert!(tests(OP, true, &options, &[BLESS, "--exact", &id]).0);
    let blessed = fs::read_to_string(&list).unwrap();
    assert!(blessed.starts_with(&format!("html-json/gone\n\n{id}\n\n# Written")));
    assert!(tests(OP, true, &options, &only).0);
    fails_saying(tests(OP, false, &options, &only), "now passes");
    fails_saying(
        tests("html-json.encode", true, &options, &only),
        "is skipped",
    );
    let list_trial = ["--exact", LIST_TEST];
    fails_saying(tests(OP, true, &options, &list_trial), "gone names no case");

    fails_saying(
        tests("html-json.encode", true, &options, &list_trial),
        "html-json.decode is no longer claimed",
    );
    let (above, _) = blessed.split_once("@fails").unwrap();
    fs::write(&list, format!("{above}@fails {id}: refuses\n")).unwrap();
    fails_saying(tests(OP, true, &options, &only), "on record, it refuses");

    assert!(tests(OP, false, &options, &[BLESS]).0);
    assert!(!fs::read_to_string(&list).unwrap().contains("html-json/"));
}
