//! What the page's script is given. `templates/report.mjs` declares the same types.

use formproof_core::{
    model::{
        Expect, Level,
        certificate::{LINE, NAME},
        results::{Answered, CaseResult, Excerpt, Outcome, Results},
        wire,
    },
    system::{
        text::{clip, one_line, visible},
        traceback,
    },
};
use formproof_specs as specs;
use indexmap::{IndexMap, IndexSet};
use serde::Serialize;
use serde_json::value::RawValue;

use crate::matrix;

/// The most characters shown of one value, and the most members of one object.
const SHOWN: usize = 1000;
const MEMBERS: usize = 12;
const STDERR_LINES: usize = 16;

#[derive(Serialize)]
pub(super) struct Data {
    runs: Vec<Run>,
    specs: Vec<Spec>,
    /// Each distinct result once: most are a pass, or one of a few reasons to skip.
    results: IndexSet<Shown>,
}

#[derive(Serialize)]
struct Run {
    name: String,
    /// The name without the version, unless that alone tells two runs apart.
    short: String,
    data_only: bool,
}

#[derive(Serialize)]
struct Spec {
    id: String,
    title: String,
    credit: String,
    clauses: Vec<Clause>,
    cases: Vec<Case>,
}

#[derive(Serialize)]
struct Clause {
    id: String,
    level: Level,
    place: String,
    says: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    untestable: Option<String>,
}

#[derive(Serialize)]
struct Case {
    /// The id, less its spec.
    name: String,
    level: Level,
    clauses: Vec<String>,
    /// For each run, a position in [`Data::results`].
    results: Vec<usize>,
    #[serde(skip_serializing_if = "String::is_empty")]
    about: String,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    input: Fields,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    expect: Fields,
}

/// A value as labelled pieces of text.
type Fields = Vec<(String, String)>;

#[derive(PartialEq, Eq, Hash, Serialize)]
struct Shown {
    outcome: Outcome,
    /// Whether it is a failure that turns the gate red.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    red: bool,
    /// Whether it passed "no data lost" only by a refusal.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    refused: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    message: Option<String>,
    /// The reason, perhaps empty, if the case is a known failure.
    #[serde(skip_serializing_if = "Option::is_none")]
    known: Option<String>,
    /// Whether a known failure is worse than listed, and how it differs.
    #[serde(skip_serializing_if = "Option::is_none")]
    drift: Option<(bool, String)>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    answer: Fields,
    #[serde(skip_serializing_if = "Option::is_none")]
    diff: Option<String>,
}

pub(super) fn of(runs: &[Results]) -> Data {
    // First, so that it is position 0.
    let mut results = IndexSet::from([Shown {
        outcome: Outcome::Skip,
        red: false,
        refused: false,
        message: Some("not selected".into()),
        known: None,
        drift: None,
        answer: Vec::new(),
        diff: None,
    }]);
    let specs = matrix::spec_ids(runs).into_iter();
    let specs = specs.filter_map(|id| spec(runs, id, &mut results));
    let run = |run: &Results| {
        let name = &run.implementation.name;
        let namesakes = runs.iter().filter(|run| run.implementation.name == *name);
        Run {
            name: line(&run.who()),
            short: match namesakes.count() {
                1 => line(&clip(name, NAME)),
                _ => line(&run.who()),
            },
            data_only: run.is_data_only(),
        }
    };
    Data {
        runs: runs.iter().map(run).collect(),
        specs: specs.collect(),
        results,
    }
}

/// The spec `id`, unless nobody ran a case of it.
fn spec(runs: &[Results], id: &str, results: &mut IndexSet<Shown>) -> Option<Spec> {
    let mut cases: IndexMap<&str, Case> = IndexMap::new();
    let mut tested = false;
    for (position, run) in runs.iter().enumerate() {
        for result in run.cases.iter().filter(|case| case.spec() == id) {
            let case = cases.entry(&result.id).or_insert_with(|| Case {
                name: line(result.id.split_once('/').map_or("", |(_, name)| name)),
                level: result.level,
                clauses: result.clauses.iter().map(|id| line(id)).collect(),
                results: vec![0; runs.len()],
                about: String::new(),
                input: Vec::new(),
                expect: Vec::new(),
            });
            case.results[position] = results.insert_full(shown(run, result)).0;
            if result.outcome != Outcome::Skip {
                tested = true;
                case.about = block(&result.about);
            }
            if let Some(input) = input(result) {
                case.input = input;
            }
            let expect = result.expect.as_ref().map(expectation);
            let expect = expect.or_else(|| excerpt(result.excerpts.expect.as_ref()));
            if let Some(expect) = expect.filter(|_| !run.is_data_only()) {
                case.expect = expect;
            }
        }
    }
    let about = runs.iter().find_map(|run| run.suite.spec(id));
    let clauses = about.iter().flat_map(|spec| &spec.clauses);
    let clauses = clauses.map(|clause| Clause {
        id: line(&clause.id),
        level: clause.level,
        place: line(&clause.place),
        says: block(&clause.says),
        untestable: clause.untestable.as_deref().map(block),
    });
    tested.then(|| Spec {
        id: line(id),
        title: line(about.map_or(id, |spec| &spec.title)),
        credit: line(about.map_or("", |spec| &spec.credit)),
        clauses: clauses.collect(),
        cases: cases.into_values().collect(),
    })
}

fn shown(run: &Results, result: &CaseResult) -> Shown {
    let answer = match &result.answer {
        Some(Answered::Ok(answer)) => fields(answer.get()),
        Some(Answered::Error(refusal)) => {
            let kind = refusal.kind.iter().map(|kind| ("kind".into(), line(kind)));
            let message = ("refused".into(), block(&refusal.message));
            [message].into_iter().chain(kind).collect()
        }
        Some(Answered::Stderr(text)) if !text.is_empty() => {
            let text = traceback::abridged(text, STDERR_LINES, LINE);
            vec![("stderr".into(), visible(&text).into())]
        }
        _ => excerpt(result.excerpts.answer.as_ref()).unwrap_or_default(),
    };
    let reason = || line(result.reason.as_deref().unwrap_or_default());
    Shown {
        outcome: result.outcome,
        red: run.settings.is_new_failure(result),
        refused: result.is_refusal(),
        message: result.message.as_deref().map(block),
        known: result.known.then(reason),
        drift: (result.drift.as_ref()).map(|drift| (drift.worse, line(&drift.to_string()))),
        answer,
        diff: result.diff.as_deref().map(block),
    }
}

fn input(result: &CaseResult) -> Option<Fields> {
    let Some(input) = &result.input else {
        return excerpt(result.excerpts.input.as_ref());
    };
    Some(match specs::typed::input(&result.op, input.get()) {
        Some(typed) => vec![(String::new(), block(&typed))],
        None => fields(input.get()),
    })
}

fn excerpt(excerpt: Option<&Excerpt>) -> Option<Fields> {
    excerpt.map(|excerpt| vec![(String::new(), block(&excerpt.to_string()))])
}

fn expectation(expect: &Expect) -> Fields {
    match expect {
        Expect::Result(result) => fields(result.get()),
        Expect::Refused(kinds) if kinds.is_empty() => vec![("refused".into(), "any kind".into())],
        Expect::Refused(kinds) => vec![("refused".into(), kinds.join(" or "))],
        Expect::RefusedOr(_) => fields(&wire::write(expect)),
        Expect::OneOf(allowed) => {
            let numbered = (1..).zip(allowed).flat_map(|(n, expect)| {
                let fields = expectation(expect).into_iter();
                fields.map(move |(label, text)| (format!("choice {n}: {label}"), text))
            });
            numbered.collect()
        }
    }
}

/// The members of the JSON text `json`: a document as its own text, and a list an item a line.
fn fields(json: &str) -> Fields {
    let members = serde_json::from_str::<IndexMap<String, &RawValue>>(json).ok();
    let Some(members) = members.filter(|members| (1..=MEMBERS).contains(&members.len())) else {
        return vec![(String::new(), block(json))];
    };
    let text = |value: &str| {
        if let Ok(items) = serde_json::from_str::<Vec<&RawValue>>(value)
            && items.len() > 1
        {
            let items: Vec<_> = items.into_iter().map(RawValue::get).collect();
            return block(&format!("[{}]", items.join(",\n ")));
        }
        // Quotes stay where they show what would otherwise be missed.
        let plain = |text: &String| !text.is_empty() && text.trim_end_matches('\n') == text.trim();
        let unquoted = serde_json::from_str(value).ok().filter(plain);
        block(unquoted.as_deref().unwrap_or(value))
    };
    let members = members.iter();
    members.map(|(key, v)| (line(key), text(v.get()))).collect()
}

pub(super) fn line(text: &str) -> String {
    one_line(&clip(text, 2 * LINE)).into()
}

pub(super) fn block(text: &str) -> String {
    visible(&clip(text.trim_end_matches('\n'), SHOWN)).into()
}
