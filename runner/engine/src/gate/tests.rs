//! Which way of failing is the worse. `tests/cli/` has the lists and the reports.

use std::num::NonZero;

use formproof_core::model::{Answer, Oracle};
use serde_json::{Value, json};

use super::{recorded::RecordedFailure, *};
use crate::{
    run,
    subject::{Implementation, Reference},
    suite::Source,
};

/// A parser whose last value wins. If it is `careless`, a clash costs the other fields too.
struct LastWins {
    op: &'static str,
    notations: &'static [&'static str],
    careless: bool,
}

impl LastWins {
    fn sift<T: Clone>(&self, fields: &[T], name: impl Fn(&T) -> String) -> Vec<T> {
        let names: Vec<_> = fields.iter().map(name).collect();
        let clashes = |at: usize| names.iter().filter(|it| **it == names[at]).count() > 1;
        let drops_others = self.careless && (0..names.len()).any(clashes);
        let last = (0..names.len()).filter(|&at| !names[at + 1..].contains(&names[at]));
        let kept = last.filter(|&at| !drops_others || clashes(at));
        kept.map(|at| fields[at].clone()).collect()
    }
}

impl Implementation for LastWins {
    fn identity(&self) -> Identity {
        Identity::new("last-wins", "1", &[self.op]).notations(self.notations)
    }

    fn answer(&mut self, op: &str, input: &str) -> Answer {
        let mut input: Value = serde_json::from_str(input).unwrap();
        if let Some(body) = input["body"].as_str() {
            let fields: Vec<_> = body.split('&').collect();
            let kept = self.sift(&fields, |field| field.split('=').next().unwrap().into());
            input["body"] = kept.join("&").into();
        } else {
            let entries = input["entries"].as_array().unwrap();
            input["entries"] = self.sift(entries, |entry| entry["name"].to_string()).into();
        }
        Reference.answer(op, &input.to_string())
    }
}

#[test]
fn a_blessed_parser_that_starts_to_drop_other_fields_on_a_clash_turns_the_gate_red() {
    let files = [
        "html-json/decode",
        "html-json/clash/",
        "web-forms/urlencoded-lists/",
        "web-forms/urlencoded-repeated-names/",
    ];
    let suite = Suite::built_in_around(&files).unwrap();
    for (op, notations, is_listed) in [
        ("html-json.decode", &[][..], true),
        ("html-json.encode", &[], true),
        ("web-forms.urlencoded", &["repeat"], true),
        // A flat parser may keep the last value alone, so its failure is a new one.
        ("web-forms.urlencoded", &[], false),
    ] {
        let run = |careless| {
            let start = || {
                Ok(Box::new(LastWins {
                    op,
                    notations,
                    careless,
                }) as _)
            };
            run::run(
                &suite,
                Settings::default(),
                &start,
                NonZero::<usize>::MIN,
                &|_, _| (),
            )
            .unwrap()
        };
        let folder = tempfile::tempdir().unwrap();
        let list = folder.path().join("list");
        bless(&list, &suite, &mut run(false)).unwrap();
        let [same, worse] = [false, true].map(|careless| {
            let mut results = run(careless);
            Gate::read(&list, &suite, false)
                .unwrap()
                .apply(&suite, &mut results)
                .unwrap();
            results
        });
        assert!(!same.at_fault() && !same.has_drifted(), "{op}");
        assert!(worse.at_fault(), "{op}");
        assert_eq!(
            worse.cases.iter().any(CaseResult::is_worse),
            is_listed,
            "{op}"
        );
    }
}

/// How the one case of `expect` fails with the JSON `old`, and whether `new` is worse, if it differs.
fn drift(
    op: &str,
    body: &str,
    expect: &Value,
    oracle: Oracle,
    [old, new]: [&str; 2],
) -> (String, Option<bool>) {
    let file =
        json!({"op": op, "cases": [{"name": "x", "input": {"body": body}, "expect": expect}]});
    let suite = Suite::with_specs(Vec::new(), &[Source::new("t.yaml", file.to_string())]).unwrap();
    let case = &suite.cases[0];
    let [old, new] = [old, new].map(|text| {
        let (problem, stderr) = Default::default();
        let answer = match text {
            "crash" => Answer::crash(problem, stderr),
            "hang" => Answer::timeout(problem, stderr),
            "refuse" => Answer::Refused {
                message: problem,
                kind: None,
            },
            json => Answer::Ok(json!({"json": json}).to_string()),
        };
        ObservedFailure::of(case, &run::judged(case, answer, oracle)).expect(text)
    });
    let words = old.failure.to_string();
    let read: RecordedFailure = words.parse().unwrap();
    assert_eq!(read, old.failure);
    (words, new.drift(&read, "").map(|drift| drift.worse))
}

const DECODE: &str = "html-json.decode";
const WORSE: Option<bool> = Some(true);
const MILDER: Option<bool> = Some(false);

#[test]
fn more_changes_or_other_changes_are_worse_and_fewer_are_milder() {
    let expect = json!({"json": r#"{"name":"Annie","b":["p","q"]}"#});
    let last = r#"{"name":"Annie","b":"q"}"#;
    let cut = r#"{"name":"Ann","b":["p","q"]}"#;
    let moved = r#"{"Name":"Annie","b":["p","q"]}"#;
    let added = r#"{"name":"Annie","b":["p","q"],"t":"1"}"#;
    for (old, new, words, trend) in [
        (
            last,
            r#"{"b":"q","name":"Annie"}"#,
            "loses value 2 and shifts value 3",
            None,
        ),
        (last, r#"{"b":"q"}"#, "", WORSE),
        (last, r#"{"name":"Annie","b":"p"}"#, "", WORSE),
        (last, r#"{"name":"Annie","b":"q","t":"1"}"#, "", WORSE),
        (last, r#"{"name":"Annie","b":["q","p"]}"#, "", MILDER),
        (last, "crash", "", WORSE),
        (last, "hang", "", WORSE),
        (last, "refuse", "", MILDER),
        (
            r#"{"b":"q"}"#,
            last,
            "loses values 1-2 and shifts value 3",
            MILDER,
        ),
        (
            cut,
            r#"{"name":"An","b":["p","q"]}"#,
            "cuts value 1 and cuts off 2 characters",
            WORSE,
        ),
        (cut, r#"{"name":"Anni","b":["p","q"]}"#, "", MILDER),
        (cut, r#"{"b":["p","q"]}"#, "", WORSE),
        (moved, cut, "moves value 1", WORSE),
        (
            added,
            r#"{"name":"Annie","b":["p","q"],"t":"2"}"#,
            "adds 1 value",
            None,
        ),
        ("refuse", moved, "refuses", WORSE),
        ("refuse", "crash", "", WORSE),
        ("crash", "hang", "crashes", WORSE),
        ("crash", last, "", WORSE),
        ("crash", moved, "", MILDER),
        ("hang", "crash", "hangs", MILDER),
    ] {
        let seen = drift(
            DECODE,
            "name=Annie&b=p&b=q",
            &expect,
            Oracle::Differential,
            [old, new],
        );
        assert_eq!(seen.1, trend, "{old} to {new}");
        assert!(words.is_empty() || seen.0 == words, "{old}: {}", seen.0);
    }
}

#[test]
fn where_no_one_result_is_expected_only_the_values_count() {
    let exact = json!({"json": r#"{"a":"x","b":["p","q"]}"#});
    let fair = json!({"refused_or": "values-kept"});
    let keeps = json!({"json": r#"{"a":"x"}"#, "at_least": true, "keeps": ["p", "q"]});
    for (op, body, expect, oracle, words) in [
        (
            DECODE,
            "a=x&b=p&b=q",
            &exact,
            Oracle::NoDataLost,
            "loses value 2",
        ),
        (
            DECODE,
            "a=x&b=p&b=q",
            &fair,
            Oracle::Differential,
            "loses value 2",
        ),
        // The reference refuses this one.
        (
            DECODE,
            "a=x&b[99999999999]=p&b=q",
            &fair,
            Oracle::Differential,
            "drops value 2",
        ),
        (
            "web-forms.urlencoded",
            "a=x&b=p&b[k]=q",
            &keeps,
            Oracle::Differential,
            "drops value 1 and adds 1 value",
        ),
    ] {
        let after = |new| drift(op, body, expect, oracle, [r#"{"a":"x","b":"q"}"#, new]);
        assert_eq!(after(r#"{"a":"x","c":["q"]}"#), (words.into(), None));
        assert_eq!(after(r#"{"a":"x"}"#).1, WORSE, "{words}");
    }
}

#[test]
fn thousands_of_values_fit_on_a_line_and_are_still_told_apart() {
    let list = |keep: fn(usize) -> bool| {
        let members = (1..=2000)
            .filter(|n| keep(*n))
            .map(|n| format!(r#""k{n}":"v{n}""#));
        format!("{{{}}}", members.collect::<Vec<_>>().join(","))
    };
    let expect = json!({"json": list(|_| true)});
    let between = |old, new| {
        drift(
            DECODE,
            "",
            &expect,
            Oracle::Differential,
            [&list(old), &list(new)],
        )
    };
    let tail = "loses values 1001-2000".to_owned();
    assert_eq!(between(|n| n <= 1000, |n| n <= 1500), (tail, MILDER));
    assert_eq!(between(|n| n <= 1000, |n| n > 500).1, WORSE);
    let odd = "loses 1000 of values 1-1999".to_owned();
    assert_eq!(between(|n| n % 2 == 0, |n| n % 4 == 0), (odd, WORSE));
}
