//! A failure is the same thing to a run, a campaign and a list of known failures.

use std::{num::NonZero, ops::ControlFlow};

use base64::{Engine, engine::general_purpose::STANDARD};
use formproof_core::model::{
    Answer, Change, FailureKind, Identity, Oracle,
    results::{Results, Settings},
};
use formproof_engine::{
    campaign::{Inputs, Known, Plan, Subjects, Summary, campaign},
    gate::findings::FindingList,
    run,
    subject::{Implementation, Reference},
    suite::Suite,
};
use serde_json::{Value, json};

const URLENCODED: &str = "web-forms.urlencoded";

/// The reference as a flat parser, with the text of its data rewritten.
#[derive(Clone, Copy)]
struct Rewriting(fn(&str) -> String);

impl Implementation for Rewriting {
    fn identity(&self) -> Identity {
        Identity::new("rewriting", "1", &[URLENCODED])
    }

    fn answer(&mut self, op: &str, input: &str) -> Answer {
        match Reference.answer(op, input) {
            Answer::Ok(result) => {
                let result: Value = result.parse().unwrap();
                Answer::Ok(json!({"json": self.0(result["json"].as_str().unwrap())}).to_string())
            }
            refusal => refusal,
        }
    }
}

/// Has each member a second time, under the keys that `rename` gives.
fn twice(data: &str, rename: fn(&str) -> String) -> String {
    let data: serde_json::Map<_, _> = serde_json::from_str(data).unwrap();
    let members = data.iter().flat_map(|(key, value)| {
        [key.clone(), rename(key)].map(|key| format!("{}:{value}", json!(key)))
    });
    format!("{{{}}}", members.collect::<Vec<_>>().join(","))
}

const REPEATS: Rewriting = Rewriting(|data| twice(data, |key| format!("{key} again")));
const DUPLICATES_KEYS: Rewriting = Rewriting(|data| twice(data, str::to_owned));

fn run_cases<P>(parser: P, start: &str, oracle: Oracle) -> Results
where
    P: Implementation + Copy + Sync + 'static,
{
    let suite = Suite::built_in_around(&[start]).unwrap();
    let settings = Settings {
        oracle,
        ..Settings::default()
    };
    let (start, one) = (|| Ok(Box::new(parser) as _), NonZero::<usize>::MIN);
    run::run(&suite, settings, &start, one, &|_, _| ()).unwrap()
}

fn hunt(parser: Rewriting, oracle: Oracle, known: Vec<Known>) -> Summary {
    let (seed, runs) = (0, Some(100));
    let plan = Plan {
        inputs: Inputs::Random { seed, runs },
        oracle,
        known,
        ..Plan::default()
    };
    let start = || Ok(Box::new(parser) as _);
    campaign(&plan, Subjects::only(&start), &mut |_| {
        ControlFlow::Continue(())
    })
    .unwrap()
}

#[test]
fn a_repeated_value_is_lost_data_to_cases_and_campaigns_under_both_oracles() {
    for oracle in [Oracle::Differential, Oracle::NoDataLost] {
        let results = run_cases(REPEATS, "web-forms/urlencoded-fields/", oracle);
        let one = results.cases.iter().find(|it| it.id.ends_with("/one"));
        assert_eq!(
            one.map(|it| (it.failure, it.change)),
            Some((Some(FailureKind::DataLost), Some(Change::Repeated)))
        );
        let failure = &hunt(REPEATS, oracle, Vec::new()).findings[0].failure;
        assert_eq!(failure.kind(), FailureKind::DataLost, "{oracle:?}");
        assert_eq!(failure.mismatch.change, Some(Change::Repeated));
    }
}

#[test]
fn a_findings_key_is_whole_words_and_the_released_key_still_matches() {
    let findings = hunt(DUPLICATES_KEYS, Oracle::Differential, Vec::new()).findings;
    let keys: Vec<_> = findings.iter().map(|it| it.signature.words()).collect();
    assert_eq!(keys, ["gives a malformed answer: invalid JSON"]);

    let folder = tempfile::tempdir().unwrap();
    let list = folder.path().join("list");
    let released = "is malformed: the answer is not valid at the JSON has duplicate key";
    std::fs::write(&list, format!("@finding {URLENCODED} | {released}\n")).unwrap();
    let known = || FindingList::read(&list, false).unwrap().known();
    let gated = hunt(DUPLICATES_KEYS, Oracle::Differential, known());
    assert_eq!((gated.findings.len(), gated.known.len()), (0, 1));
    let other = hunt(REPEATS, Oracle::Differential, known());
    assert!(!other.findings.is_empty());
}

/// A parser that a multipart body with `__proto__` in a name spoils for good.
#[derive(Clone, Copy)]
struct Pollutable(bool);

impl Implementation for Pollutable {
    fn identity(&self) -> Identity {
        Identity::new("pollutable", "1", &["web-forms.multipart"]).notations(&["from-input"])
    }

    fn answer(&mut self, op: &str, input: &str) -> Answer {
        let request: Value = input.parse().unwrap();
        let chunks = request["chunks"].as_array().unwrap().iter();
        let body = chunks.flat_map(|it| STANDARD.decode(it.as_str().unwrap()).unwrap());
        self.0 |= String::from_utf8_lossy(&Vec::from_iter(body)).contains("__proto__");
        match self.0 {
            true => Answer::Ok(r#"{"json": "{}"}"#.into()),
            false => Reference.answer(op, input),
        }
    }
}

#[test]
fn a_prototype_that_is_polluted_through_base64_costs_no_other_case() {
    let results = run_cases(
        Pollutable(false),
        "web-forms/multipart",
        Oracle::Differential,
    );
    let failed: Vec<_> = results
        .cases
        .iter()
        .filter(|it| it.outcome.is_failure())
        .collect();
    assert!(!failed.is_empty());
    for case in failed {
        assert!(case.id.contains("proto"), "{}", case.id);
    }
}
