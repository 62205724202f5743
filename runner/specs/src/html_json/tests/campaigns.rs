//! Campaigns against planted faults: each is found with no hint, shrunk, and replayed.

use std::ops::ControlFlow;

use formproof_core::{
    generate::Bounds,
    model::{
        Answer, Expect,
        FailureKind::{self, *},
        Identity, Level, Oracle,
        results::Outcome,
    },
};
use formproof_engine::{
    campaign::{Finding, Inputs, Plan, Subjects, Summary, campaign},
    run,
    subject::{Implementation, Reference, Subject},
    suite::{Source, Suite},
};

use super::planted::Planted::{self, *};

fn plan(runs: u64) -> Plan {
    Plan {
        inputs: Inputs::Random {
            seed: 0,
            runs: Some(runs),
        },
        ..Plan::default()
    }
}

trait Library: Implementation + Copy + Sync + 'static {}

impl<L: Implementation + Copy + Sync + 'static> Library for L {}

/// Runs until `enough` is found, and checks that each finding replays.
fn hunt(library: impl Library, plan: &Plan, enough: impl Fn(&Finding) -> bool) -> Summary {
    let summary = campaign(
        plan,
        Subjects::only(&|| Ok(Box::new(library))),
        &mut |progress| match progress.findings(&enough) > 0 {
            true => ControlFlow::Break(()),
            false => ControlFlow::Continue(()),
        },
    );
    let summary = summary.unwrap();
    for finding in summary.findings.iter().chain(&summary.set_aside) {
        let text = finding.case_file();
        let suite = Suite::from_sources(vec![Source::new("finding.yaml", text.clone())]);
        let case = &suite.unwrap().cases[0];
        let passes = |subject: &mut dyn Subject| {
            let answer = subject.ask(&run::request(case)).unwrap();
            run::judged(case, answer, Oracle::Differential).outcome == Outcome::Pass
        };
        assert!(
            passes(&mut Reference) && !passes(&mut { library }),
            "{text}"
        );
        assert_eq!(
            (case.level, case.stress),
            (finding.failure.level, finding.stress)
        );
    }
    summary
}

fn whole(library: impl Library, plan: &Plan) -> Summary {
    hunt(library, plan, |_| false)
}

/// A test for each fault, with the symptom, the cause and the most entries of its finding.
macro_rules! found {
    ($($test:ident: $fault:expr, $kind:expr, $cause:expr, $entries:expr;)*) => {$(
        #[test]
        fn $test() {
            assert_found($fault, &plan(20_000), $kind, $cause, $entries);
        }
    )*};
}

fn assert_found(fault: Planted, plan: &Plan, kind: FailureKind, cause: &str, entries: usize) {
    let wanted = |found: &Finding| (found.failure.kind(), found.cause) == (kind, Some(cause));
    let summary = hunt(fault, plan, wanted);
    let inputs: Vec<_> = summary.findings.iter().map(|found| &found.input).collect();
    let found = summary.findings.iter().find(|found| wanted(found));
    let input = &found
        .unwrap_or_else(|| panic!("found only {inputs:?}"))
        .input;
    let count = match input.starts_with(r#"{"body""#) {
        true => input.split('&').count(),
        false => input.matches(r#"{"name":"#).count() - input.matches(r#""file":{"#).count(),
    };
    assert!(count <= entries, "{input:.400}");
}

found! {
    last_value_wins: LastValueWins, DataLost, "a repeated name", 2;
    repeated_index: RepeatedIndexOverwrites, DataLost, "a repeated name", 2;
    repeated_index_in_object: RepeatedIndexInObjectOverwrites, DataLost, "a path through a value", 3;
    value_replaces_array: ValueReplacesArray, DataLost, "a repeated name", 3;
    value_wraps_object: ValueWrapsObject, Different, "a value where a path goes on", 2;
    appends_nest: AppendsNest, Different, "a repeated append", 2;
    empty_value: EmptyValueIsNull, DataLost, "an empty value", 1;
    digits_as_number: DigitsBecomeANumber, DataLost, "an odd value", 1;
    leading_bracket: LeadingBracketIgnored, Different, "a malformed name", 1;
    trailing_text: TrailingTextIgnored, Different, "a malformed name", 1;
    inner_append: InnerAppendAccepted, Different, "a malformed name", 1;
    inherited_name: InheritedNameDropped, DataLost, "a special key", 1;
    prototype_key: PrototypeKeyDropped, DataLost, "a special key", 1;
    high_index: HighIndexMakesObject, Different, "a high index", 1;
    depth_cap: DepthCapped, Different, "a deep path", 1;
    field_cap: FieldsCapped, DataLost, "many entries", 1_001;
    escaped_brackets: EscapedBracketsAreText, Different, "an escaped bracket", 1;
    file_name: FileNameIsLatin1, DataLost, "a file", 1;
}

#[test]
fn a_fault_against_a_ruling_counts_only_under_strict() {
    let mut plan = plan(20_000);
    plan.strict = true;
    assert_found(HugeIndexGetsExponent, &plan, Different, "a high index", 2);
    let runs = hunt(HugeIndexGetsExponent, &plan, |_| true).counts.runs;

    let lenient = whole(HugeIndexGetsExponent, &self::plan(runs));
    assert!(lenient.findings.is_empty());
    assert_eq!(lenient.set_aside[0].failure.level, Level::Advisory);
}

#[test]
fn a_loss_past_our_limit_counts_and_asks_only_for_the_values() {
    let mut plan = plan(20_000);
    plan.stress = true;
    let found = hunt(HugeIndexVanishes, &plan, |_| true).findings.remove(0);
    assert_eq!(
        (found.failure.kind(), found.failure.level),
        (DataLost, Level::Must)
    );
    assert!(found.stress && matches!(found.failure.expect, Expect::RefusedOr(_)));
}

#[test]
fn a_second_implementation_with_no_fault_is_not_accused() {
    let summary = whole(Nothing, &plan(3_000));
    assert!(summary.findings.is_empty() && summary.set_aside.is_empty());
    assert_eq!((summary.counts.runs, summary.counts.refused), (3_000, 0));
}

#[test]
fn the_lenient_oracle_sees_a_lost_value_and_not_another_shape() {
    let mut plan = plan(400);
    plan.oracle = Oracle::NoDataLost;
    assert!(whole(ValueWrapsObject, &plan).findings.is_empty());
    let findings = whole(LastValueWins, &plan).findings;
    assert!(matches!(findings[0].failure.expect, Expect::RefusedOr(_)));
}

#[test]
fn many_failures_of_one_cause_make_one_finding() {
    let mut plan = plan(2_000);
    plan.ops = vec!["html-json.encode".into()];
    let summary = whole(EmptyValueIsNull, &plan);
    assert!(summary.counts.failed > 10);
    let inputs: Vec<_> = summary.findings.iter().map(|found| &found.input).collect();
    assert_eq!(inputs, [r#"{"entries":[{"name":"a","value":""}]}"#]);
}

#[test]
fn an_exhaustive_campaign_covers_its_spaces() {
    let mut plan = plan(0);
    plan.inputs = Inputs::Exhaustive(Bounds {
        length: 3,
        entries: 2,
    });
    let names = 6 + 36 + 216;
    let clean = whole(Nothing, &plan);
    assert_eq!(
        clean.counts.runs,
        2 * names + (18 + 18 * 18) + (16 + 16 * 16)
    );
    assert!(clean.findings.is_empty());
    assert!(!whole(LeadingBracketIgnored, &plan).findings.is_empty());
    assert!(!whole(AppendsNest, &plan).findings.is_empty());
}

/// The reference, except that `.0` may put another answer in the place of its own.
#[derive(Clone, Copy)]
struct Meddling(fn(&str) -> Option<Answer>);

impl Implementation for Meddling {
    fn identity(&self) -> Identity {
        Identity::new("meddling", "0", &["html-json.encode"]).without(&["files"])
    }

    fn answer(&mut self, op: &str, input: &str) -> Answer {
        assert!(!input.contains(r#""file":"#), "it lacks files");
        self.0(input).unwrap_or_else(|| Reference.answer(op, input))
    }
}

fn refusal() -> Answer {
    Answer::Refused {
        message: "no".into(),
        kind: None,
    }
}

#[test]
fn each_symptom_is_told_apart_and_lost_data_comes_first() {
    let library = Meddling(|input| match input {
        _ if input.contains(r#""value":true"#) => Some(refusal()),
        _ if input.contains(r#""value":0"#) => panic!("zero"),
        _ if input.contains(r#""value":"""#) => Some(Answer::Ok(r#"{"json":"{"}"#.into())),
        _ if input.contains("[2][]") => Some(Answer::Ok(r#"{"json":"{}"}"#.into())),
        _ => None,
    });
    let findings = whole(library, &plan(1_000)).findings;
    let symptoms: Vec<_> = findings.iter().map(|found| found.failure.kind()).collect();
    assert_eq!(symptoms, [DataLost, Crash, Malformed, Refused]);
}

#[test]
fn a_limit_of_its_own_is_no_fault() {
    let library = Meddling(|input| (input.len() > 2_000 || input.contains("[256]")).then(refusal));
    let summary = whole(library, &plan(3_000));
    assert!(summary.counts.refused > 0 && summary.findings.is_empty());
}
