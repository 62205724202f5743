//! Flat parsers that share nothing with the reference, in the cases and in a campaign.

use std::{num::NonZero, ops::ControlFlow};

use formproof_core::model::{
    Answer, FailureKind, Identity, Oracle,
    results::{Outcome, Results, Settings},
    verdict::Verdict,
};
use formproof_engine::{
    campaign::{Inputs, Plan, Subjects, Summary, campaign},
    run,
    subject::{Implementation, Reference, Subject},
    suite::{Source, Suite},
};
use serde_json::{Map, Value, json};

#[derive(Debug, Clone, Copy, PartialEq)]
enum Flat {
    KeepsAll,
    KeepsTheLast,
    /// A repeated name makes it forget the fields so far.
    Forgets,
}

impl Implementation for Flat {
    fn identity(&self) -> Identity {
        Identity::new("flat", "1", &["web-forms.urlencoded"])
    }

    fn answer(&mut self, _: &str, input: &str) -> Answer {
        let input: Value = serde_json::from_str(input).unwrap();
        let mut data = Map::new();
        for (name, value) in form_urlencoded::parse(input["body"].as_str().unwrap().as_bytes()) {
            let value = match (data.remove(&*name), *self) {
                (Some(Value::Array(earlier)), Self::KeepsAll) => {
                    [earlier, vec![value.into()]].concat().into()
                }
                (Some(first), Self::KeepsAll) => json!([first, value]),
                (Some(_), Self::Forgets) => {
                    data.clear();
                    value.into()
                }
                _ => value.into(),
            };
            data.insert(name.into(), value);
        }
        Answer::Ok(json!({"json": Value::Object(data).to_string()}).to_string())
    }
}

fn run_cases(parser: Flat) -> Results {
    let suite = Suite::built_in_around(&["web-forms/"]).unwrap();
    let start = || Ok(Box::new(parser) as Box<dyn Subject>);
    run::run(
        &suite,
        Settings::default(),
        &start,
        NonZero::<usize>::MIN,
        &|_, _| (),
    )
    .unwrap()
}

fn hunt(parser: Flat) -> Summary {
    let plan = Plan {
        inputs: Inputs::Random {
            seed: 0,
            runs: Some(1_500),
        },
        strict: true,
        ..Plan::default()
    };
    campaign(&plan, Subjects::only(&|| Ok(Box::new(parser))), &mut |_| {
        ControlFlow::Continue(())
    })
    .unwrap()
}

fn failed(results: &Results) -> Vec<&str> {
    let cases = results
        .cases
        .iter()
        .filter(|case| case.outcome.is_failure());
    cases.map(|case| case.id.as_str()).collect()
}

#[test]
fn a_right_flat_parser_conforms_whether_it_keeps_all_values_or_the_last() {
    for parser in [Flat::KeepsAll, Flat::KeepsTheLast] {
        let results = run_cases(parser);
        assert_eq!(failed(&results), [""; 0], "{parser:?}");
        assert_eq!(results.score("web-forms").verdict, Verdict::Conforms);
        let summary = hunt(parser);
        assert!(
            summary.findings.is_empty() && summary.counts.runs == 1_500,
            "{parser:?}"
        );
    }
}

#[test]
fn it_fails_once_a_repeated_name_costs_another_field() {
    let results = run_cases(Flat::Forgets);
    assert_eq!(results.score("web-forms").verdict, Verdict::Fails);
    assert!(
        failed(&results)
            .iter()
            .all(|id| id.contains("/urlencoded-repeated-names/"))
    );

    let findings = hunt(Flat::Forgets).findings;
    assert_eq!(findings[0].failure.kind(), FailureKind::DataLost);
    assert_eq!(findings[0].input, r#"{"body":"a=x&b=x&b=y"}"#);
    for finding in findings {
        let suite = Suite::from_sources(vec![Source::new("finding.yaml", finding.case_file())]);
        let case = &suite.unwrap().cases[0];
        let passes = |subject: &mut dyn Subject| {
            let answer = subject.ask(&run::request(case)).unwrap();
            run::judged(case, answer, Oracle::Differential).outcome == Outcome::Pass
        };
        assert!(passes(&mut Reference) && passes(&mut Flat::KeepsTheLast));
        assert!(!passes(&mut Flat::Forgets), "{}", finding.input);
    }
}

/// A parser that a field called `__proto__` spoils for good.
struct Pollutable(bool);

impl Implementation for Pollutable {
    fn identity(&self) -> Identity {
        Implementation::identity(&Flat::KeepsAll)
    }

    fn answer(&mut self, op: &str, input: &str) -> Answer {
        self.0 |= input.contains("__proto__");
        match self.0 {
            true => Answer::Ok(r#"{"json": "{}"}"#.into()),
            false => Flat::KeepsAll.answer(op, input),
        }
    }
}

#[test]
fn a_polluted_prototype_costs_only_the_case_that_did_it() {
    let suite = Suite::built_in_around(&["web-forms/urlencoded"]).unwrap();
    let start = || Ok(Box::new(Pollutable(false)) as Box<dyn Subject>);
    let results = run::run(
        &suite,
        Settings::default(),
        &start,
        NonZero::<usize>::MIN,
        &|_, _| (),
    )
    .unwrap();
    assert_eq!(failed(&results), ["web-forms/urlencoded-odd-names/proto"]);
    assert!(
        results
            .cases
            .iter()
            .map(|it| &it.id)
            .eq(suite.cases.iter().map(|it| &it.id))
    );
}
