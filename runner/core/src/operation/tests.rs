//! How a fault is graded, on a made-up operation.

use std::cell::OnceCell;

use arbitrary::Unstructured;
use formproof_reference::{Error, json::Json};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{
    Audit, Failure, Fuzz, Operation,
    reference::{self, is_ordinary},
};
use crate::{
    generate::{
        Grade, Profile, Tolerance,
        strictness::{DISPUTED, LARGE, RULING, SHOULD},
    },
    model::{Answer, Check, Expect, FailureKind, Level, Mismatch, Oracle},
};

#[derive(Clone, Serialize, Deserialize, JsonSchema)]
struct Text {
    text: String,
}

/// An operation that gives its text back, and whose input tells the oracle what to make of it.
struct Echo;

impl Operation for Echo {
    const NAME: &'static str = "test.echo";
    const AUDIT: Option<Audit<Self>> = Some(|input, output, _| {
        let kept = output.text.contains(&input.text);
        kept.then_some(()).ok_or_else(|| Mismatch::new("lost"))
    });
    type Input = Text;
    type Output = Text;

    fn reference(input: &Text) -> Result<Text, Error> {
        let text = match &*input.text {
            "invalid" | "invalid by ruling" => Json::parse("")?.to_string(),
            "past our limit" => Json::parse(&"[".repeat(2_000))?.to_string(),
            "lost by the reference" => String::new(),
            text => text.into(),
        };
        Ok(Text { text })
    }

    fn compare(_: &Text, expected: &Text, actual: &Text) -> Check {
        Mismatch::unless_equal("the text", &expected.text, &actual.text)
    }
}

impl Fuzz for Echo {
    type Model = &'static str;

    fn generate(_: &mut Unstructured<'_>, _: &Profile) -> arbitrary::Result<&'static str> {
        Ok("plain")
    }

    fn input(text: &&'static str) -> Text {
        let text = (*text).into();
        Text { text }
    }

    fn shrink(_: &&'static str) -> Vec<&'static str> {
        Vec::new()
    }

    fn grade(text: &&'static str) -> Grade {
        let mut grade = Grade::default();
        grade.weaken(text.contains("ruling"), RULING);
        grade.weaken(text.contains("values by"), DISPUTED);
        grade.weaken(text.contains("recommended"), SHOULD);
        grade.weaken(text.contains("large"), LARGE);
        grade.weaken(
            text.contains("any spelling"),
            RULING.tolerating(Tolerance::Spelling),
        );
        grade.weaken(
            text.contains("any values"),
            RULING.tolerating(Tolerance::Values),
        );
        grade
    }
}

fn examine(
    model: &'static str,
    grade: &OnceCell<Grade>,
    input: &Text,
    answer: &Answer,
    oracle: Oracle,
) -> Option<Failure> {
    let grade = || grade.get_or_init(|| Echo::grade(&model));
    reference::judge::<Echo>(input, grade, answer, oracle)
}

#[test]
fn a_fault_is_as_firm_as_its_grounds() {
    use FailureKind::*;
    use Level::*;
    #[rustfmt::skip]
    let rows = [
        ("plain", Some("plain"), None),
        ("plain", Some("plain!"), Some((Different, Must, "result"))),
        ("plain", Some(""), Some((DataLost, Must, "result"))),
        ("plain", None, Some((Refused, Must, "result"))),
        ("ruling", Some("ruling!"), Some((Different, Advisory, "result"))),
        ("ruling", Some(""), Some((DataLost, Must, "refused_or"))),
        ("ruling", None, Some((Refused, Advisory, "result"))),
        ("values by ruling", Some(""), Some((DataLost, Advisory, "result"))),
        ("any spelling", Some("any spelling!"), None),
        ("any spelling", Some(""), Some((DataLost, Must, "refused_or"))),
        ("any values", Some(""), None),
        ("invalid", None, None),
        ("invalid", Some(""), Some((Accepted, Must, "refused"))),
        ("invalid by ruling", Some("invalid by ruling"), Some((Accepted, Advisory, "refused"))),
        ("invalid by ruling", Some(""), Some((DataLost, Must, "refused_or"))),
        ("past our limit", Some("past our limit"), None),
        ("past our limit", None, None),
        ("past our limit", Some(""), Some((DataLost, Must, "refused_or"))),
        ("lost by the reference", Some(""), Some((DataLost, Must, "refused_or"))),
    ];
    for (model, answered, wanted) in rows {
        let answer = match answered {
            Some(text) => Answer::Ok(format!(r#"{{"text":"{text}"}}"#)),
            None => Json::parse("").unwrap_err().into(),
        };
        let (grade, input) = (OnceCell::new(), Echo::input(&model));
        let failure = examine(model, &grade, &input, &answer, Oracle::Differential);
        // It takes the grade to know that another answer than the reference's is right too.
        let is_graded = grade.get().is_some() && !model.starts_with("any");
        assert!(
            failure.is_some() || !is_graded,
            "{model}: graded though right"
        );
        let got = failure.map(|failure| {
            let expect = match &failure.expect {
                Expect::Result(_) | Expect::OneOf(_) => "result",
                Expect::Refused(_) => "refused",
                Expect::RefusedOr(_) => "refused_or",
            };
            (failure.kind(), failure.level, expect)
        });
        assert_eq!(got, wanted, "{model}: {answered:?}");
    }
}

#[test]
fn a_crash_or_a_time_out_has_the_level_of_its_input() {
    let (problem, stderr) = (String::new, String::new);
    let crash = Answer::Crash {
        problem: problem(),
        stderr: stderr(),
    };
    let timeout = Answer::Timeout {
        problem: problem(),
        stderr: stderr(),
    };
    for (model, level) in [
        ("plain", Level::Must),
        ("large", Level::Must),
        ("invalid", Level::Must),
        ("recommended", Level::Should),
        ("ruling", Level::Advisory),
        ("invalid by ruling", Level::Advisory),
        ("past our limit", Level::Advisory),
    ] {
        for oracle in [Oracle::Differential, Oracle::NoDataLost] {
            for answer in [&crash, &timeout] {
                let input = Echo::input(&model);
                let failure = examine(model, &OnceCell::new(), &input, answer, oracle);
                assert_eq!(failure.unwrap().level, level, "{model}, {oracle:?}");
            }
        }
    }
}

#[test]
fn input_is_ordinary_only_where_no_refusal_would_be_fair() {
    let ordinary = |model| is_ordinary::<Echo>(&Echo::grade(&model), &Echo::input(&model));
    assert!(ordinary("plain"));
    for model in [
        "large",
        "invalid",
        "recommended",
        "ruling",
        "past our limit",
    ] {
        assert!(!ordinary(model), "{model}");
    }
}
