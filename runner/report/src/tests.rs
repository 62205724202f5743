//! The first report on libraries with planted faults: how it groups, and how long it is.

use std::{num::NonZero, sync::LazyLock};

use formproof_core::model::{
    Answer, Identity,
    results::{Results, Settings},
};
use formproof_engine::{
    run,
    subject::{Implementation, Reference, Subject},
    suite::Suite,
};
use serde_json::{Value, json};

use super::{abridge::abridge, causes, terminal};

/// Changes a body on its way to the reference, or gives an answer in its place.
type Fault = fn(&mut String) -> Option<Answer>;

const KEEPS_PLUS: Fault = |body| replace(body, "+", "%2B");
const DROPS_BLANKS: Fault = |body| keep(body, |_, field| !field.ends_with('='));
const CAPS_FIELDS: Fault = |body| keep(body, |at, _| at < 50);
const DROPS_THE_FIRST: Fault = |body| keep(body, |at, _| at > 0);
const REFUSES_ACCENTS: Fault = |body| {
    let (message, kind) = ("not ASCII".into(), None);
    body.contains("%C3")
        .then_some(Answer::Refused { message, kind })
};

fn replace(body: &mut String, old: &str, new: &str) -> Option<Answer> {
    *body = body.replace(old, new);
    None
}

fn keep(body: &mut String, wanted: fn(usize, &str) -> bool) -> Option<Answer> {
    let fields = body
        .split('&')
        .enumerate()
        .filter(|(at, it)| wanted(*at, it));
    *body = fields.map(|(_, it)| it).collect::<Vec<_>>().join("&");
    None
}

#[derive(Clone)]
struct Library {
    op: &'static str,
    faults: Vec<Fault>,
    /// Whether it reads every body as a parser of brackets does, which never claimed html-json.
    is_foreign: bool,
}

impl Implementation for Library {
    fn identity(&self) -> Identity {
        Identity::new("planted", "1", &[self.op]).notations(&["from-input"])
    }

    fn answer(&mut self, mut op: &str, input: &str) -> Answer {
        let mut input: Value = serde_json::from_str(input).unwrap();
        if self.is_foreign {
            op = "web-forms.entries";
            input["notations"] = json!(["append", "indices", "brackets", "rows"]);
        }
        if let Some(Value::String(body)) = input.get_mut("body")
            && let Some(answer) = self.faults.iter().find_map(|fault| fault(body))
        {
            return answer;
        }
        Reference.answer(op, &input.to_string())
    }
}

fn results_of(library: Library) -> Results {
    static SUITE: LazyLock<Suite> = LazyLock::new(|| Suite::load(None).unwrap());
    let start = || Ok(Box::new(library.clone()) as Box<dyn Subject>);
    let one = NonZero::<usize>::MIN;
    let mut results = run::run(&SUITE, Settings::default(), &start, one, &|_, _| ()).unwrap();
    abridge(&mut results);
    results
}

fn with(op: &'static str, faults: &[Fault]) -> Results {
    let (faults, is_foreign) = (faults.into(), false);
    results_of(Library {
        op,
        faults,
        is_foreign,
    })
}

fn printed(results: &Results, verbose: bool) -> String {
    let mut text = anstream::StripStream::new(Vec::new());
    terminal::write(
        &mut text,
        results,
        &|id| format!("formproof run {id}"),
        verbose,
    )
    .unwrap();
    String::from_utf8(text.into_inner()).unwrap()
}

#[test]
fn one_fault_fits_one_screen_however_many_cases_it_fails() {
    for op in ["web-forms.urlencoded", "html-json.decode"] {
        for fault in [
            KEEPS_PLUS,
            DROPS_BLANKS,
            CAPS_FIELDS,
            DROPS_THE_FIRST,
            REFUSES_ACCENTS,
        ] {
            let results = with(op, &[fault]);
            let text = printed(&results, false);
            assert!(results.at_fault() && text.lines().count() <= 60, "{text}");
            assert!(
                text.contains("  input ") && text.contains("  rerun "),
                "{text}"
            );
            assert!(!text.contains("hint"), "{text}");
            let about_claims = text
                .lines()
                .filter(|it| it.to_lowercase().contains("declare") && !it.starts_with("  "));
            assert_eq!(about_claims.count(), 1, "{text}");
        }
    }
}

#[test]
fn each_of_several_faults_is_shown_by_a_case_that_it_alone_would_fail() {
    let (op, faults) = (
        "web-forms.urlencoded",
        [KEEPS_PLUS, DROPS_BLANKS, CAPS_FIELDS, REFUSES_ACCENTS],
    );
    let results = with(op, &faults);
    let text = printed(&results, false);
    assert!(text.lines().count() <= 100, "{text}");
    for fault in faults {
        let alone = with(op, &[fault]);
        let is_shown = |id: &str| text.contains(&format!("rerun    formproof run {id}\n"));
        assert!(
            alone.new_failures().any(|case| is_shown(&case.id)),
            "{text}"
        );
    }

    let causes = causes::of(&results, results.new_failures());
    let grouped: usize = causes.iter().map(|cause| cause.cases.len()).sum();
    assert_eq!(grouped, results.new_failures().count());
    let all = printed(&results, true);
    assert!(
        results
            .new_failures()
            .all(|case| all.contains(&format!("FAIL {} ", case.id)))
    );
}

#[test]
fn a_parser_that_never_claimed_html_json_is_pointed_to_web_forms() {
    let results = results_of(Library {
        op: "html-json.encode",
        faults: Vec::new(),
        is_foreign: true,
    });
    let text = printed(&results, false);
    assert!(text.contains("web-forms may be the fair test"), "{text}");
    assert!(text.lines().count() <= 100, "{text}");
}

#[test]
fn no_report_passes_two_screens() {
    let mut results = with("web-forms.urlencoded", &[DROPS_THE_FIRST]);
    results.warnings = vec!["a warning".into(); 300];
    for (at, case) in results
        .cases
        .iter_mut()
        .enumerate()
        .filter(|(_, it)| it.outcome.is_failure())
    {
        let word: String = format!("{at:05}")
            .bytes()
            .map(|digit| char::from(digit + 49))
            .collect();
        case.outcome = formproof_core::model::results::Outcome::Crash;
        case.failure = Some(formproof_core::model::FailureKind::Crash);
        case.message = Some(format!("{word}\n").repeat(200));
        case.about = "line\n".repeat(200);
    }
    let text = printed(&results, false);
    assert!((61..=100).contains(&text.lines().count()), "{text}");
}

#[test]
fn results_hold_an_excerpt_of_a_huge_answer() {
    let floods: Fault = |body| {
        let json = format!(r#"{{"a":[{}0]}}"#, "null,".repeat(200_000));
        (body == "a=a+b").then(|| Answer::Ok(json!({"json": json}).to_string()))
    };
    let results = with("web-forms.urlencoded", &[floods]);
    let stored: Value = results.to_json().parse().unwrap();
    let mut cases = stored["cases"].as_array().unwrap().iter();
    let case = cases.find(|case| case["outcome"] == "fail").unwrap();
    assert!(case.to_string().len() < 10_000 && case.get("answer").is_none());
    assert_eq!(case["input"]["body"], "a=a+b");
    assert!(case["excerpts"]["answer"]["bytes"].as_u64().unwrap() > 1_000_000);
    assert!(printed(&results, false).contains(r#"bytes) {"a":[null,null,"#));
}
