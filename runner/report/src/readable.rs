//! Inputs, expectations and results as a person would read them, and not as the protocol's JSON.
//!
//! This goes by the shapes that the protocol's results share. The text is not yet safe to show.

use base64::{Engine, engine::general_purpose::STANDARD};
use formproof_core::model::{
    Expect, Invariant,
    results::{Answered, CaseResult, Excerpt},
    wire,
};
use formproof_reference::{Request, collection_next::Violation, json::Json};
use formproof_specs::typed;
use indexmap::IndexMap;
use serde_json::value::RawValue;

/// JSON is laid out over lines if its length is within these bounds.
const LAID_OUT: std::ops::Range<usize> = 80..1 << 20;

type Members<'a> = IndexMap<String, &'a RawValue>;

/// What the results hold of one failure.
pub(super) struct FailureText {
    pub(super) input: Option<String>,
    pub(super) expect: Option<String>,
    /// Only a result: the problem quotes a refusal.
    pub(super) answer: Option<String>,
}

impl FailureText {
    pub(super) fn of(case: &CaseResult) -> Self {
        let or = |whole: Option<String>, excerpt: &Option<Excerpt>| {
            whole.or_else(|| excerpt.as_ref().map(ToString::to_string))
        };
        let answer = match &case.answer {
            Some(Answered::Ok(json)) => Some(result(json.get())),
            _ => None,
        };
        let given = case.input.as_ref().map(|json| input(&case.op, json.get()));
        Self {
            input: or(given, &case.excerpts.input),
            expect: or(case.expect.as_ref().map(expectation), &case.excerpts.expect),
            answer: or(answer, &case.excerpts.answer),
        }
    }
}

/// The input `json` of the operation `op`.
pub fn input(op: &str, json: &str) -> String {
    if let Some(text) = typed::input(op, json) {
        return delimited(&text);
    }
    let members: Members = serde_json::from_str(json).unwrap_or_default();
    let shown = |name: &str, value: &RawValue| match text_of(value) {
        Some(text) if ["document", "json"].contains(&name) && text.contains('\n') => {
            delimited(&compact(&text))
        }
        Some(text) => delimited(&text),
        None if name == "values" => typed::values(value.get()).unwrap_or(value.get().into()),
        None => value.get().into(),
    };
    let lines = members.iter().map(|(name, value)| match members.len() {
        1 => shown(name, value),
        _ => format!("{name}: {}", shown(name, value)),
    });
    match members.is_empty() {
        true => json.into(),
        false => lines.collect::<Vec<_>>().join("\n"),
    }
}

pub fn expectation(expect: &Expect) -> String {
    match expect {
        Expect::Result(json) => result(json.get()) + &tolerance(json.get()),
        Expect::Refused(kinds) if kinds.is_empty() => "a refusal".into(),
        Expect::Refused(kinds) => format!("a refusal ({})", kinds.join(" or ")),
        Expect::OneOf(allowed) => {
            let allowed: Vec<_> = allowed.iter().map(expectation).collect();
            allowed.join("\nor ")
        }
        Expect::RefusedOr(Invariant::ValuesKept) => "a refusal, or every value kept".into(),
        Expect::RefusedOr(Invariant::NothingLost) => {
            "a refusal, or every value kept under its name".into()
        }
    }
}

/// What an expectation of `web-forms` leaves open, or asks besides.
fn tolerance(json: &str) -> String {
    let members: Members = serde_json::from_str(json).unwrap_or_default();
    let notes = members
        .iter()
        .filter_map(|(name, value)| match name.as_str() {
            "at_least" if value.get() == "true" => {
                Some("the answer may have more than this".into())
            }
            "one_or_all" => Some(format!("any one item will do at {value}")),
            "keeps" => Some(format!("it also keeps {value} somewhere")),
            _ => None,
        });
    notes.map(|note: String| format!("  ({note})")).collect()
}

/// A result, in as few lines as it allows.
pub fn result(json: &str) -> String {
    shown(json, compact)
}

/// [`result`], with long JSON laid out over lines.
pub fn laid_out(json: &str) -> String {
    shown(json, |json| {
        let tree = LAID_OUT
            .contains(&json.len())
            .then(|| Json::parse(json).ok());
        let text = tree
            .flatten()
            .map(|tree| serde_json::to_string_pretty(&tree));
        text.and_then(Result::ok).unwrap_or_else(|| json.into())
    })
}

fn shown(json: &str, layout: fn(&str) -> String) -> String {
    let members: Members = serde_json::from_str(json).unwrap_or_default();
    let text = |name: &str| text_of(members.get(name)?);
    let list = |name: &str| serde_json::from_str::<Vec<&RawValue>>(members.get(name)?.get()).ok();
    let lines = |items: Vec<String>, none: &str| match items.is_empty() {
        true => none.into(),
        false => items.join("\n"),
    };
    if let Ok(request) = wire::read(json) {
        http(&request)
    } else if let (Some(content_type), Some(body)) = (text("content_type"), text("body")) {
        format!("Content-Type: {content_type}\n{}", delimited(&body))
    } else if let Some(json) = text("json") {
        delimited(&layout(&json))
    } else if let Some(text) = ["xml", "url", "body"].into_iter().find_map(text) {
        delimited(&text)
    } else if let Some(violations) = violations(json) {
        lines(violations.iter().map(violation).collect(), "no violations")
    } else if let Some(steps) = list("steps") {
        let appends = members.get("append").is_some_and(|it| it.get() == "true");
        let steps = steps.into_iter().map(step);
        let steps: Vec<_> = steps.chain(appends.then(|| "append".into())).collect();
        steps.join(", ")
    } else if let Some(items) = list("values").or_else(|| list("options")) {
        lines(items.iter().map(|it| compact(it.get())).collect(), "none")
    } else {
        layout(json)
    }
}

/// The violations that a result lists, if it is of that kind.
pub fn violations(json: &str) -> Option<Vec<Violation>> {
    let members: Members = serde_json::from_str(json).ok()?;
    serde_json::from_str(members.get("violations")?.get()).ok()
}

fn violation(violation: &Violation) -> String {
    let level = wire::write(&violation.level);
    let place = match violation.pointer.as_str() {
        "" => "the top",
        pointer => pointer,
    };
    let line = format!(
        "{} at {place}: {}",
        level.trim_matches('"'),
        violation.message
    );
    line.trim_end_matches(": ").into()
}

fn step(step: &RawValue) -> String {
    let members: Members = serde_json::from_str(step.get()).unwrap_or_default();
    match members.first() {
        Some((kind, digits)) if kind == "index" => {
            format!("index {}", digits.get().trim_matches('"'))
        }
        Some((kind, key)) => format!("{kind} {key}"),
        None => step.get().into(),
    }
}

fn http(request: &Request) -> String {
    let bytes = request
        .body_base64
        .as_ref()
        .map(|text| match STANDARD.decode(text) {
            Ok(bytes) => typed::bytes(&bytes),
            Err(_) => text.clone(),
        });
    let start = format!("{} {}", request.method, request.url);
    let header = request
        .content_type
        .as_ref()
        .map(|it| format!("Content-Type: {it}"));
    let body = request.body.as_deref().map(delimited).or(bytes);
    let lines: Vec<_> = [start].into_iter().chain(header).chain(body).collect();
    lines.join("\n")
}

fn text_of(value: &RawValue) -> Option<String> {
    serde_json::from_str(value.get()).ok()
}

/// `text`, in quotes where it is empty or a space at an end would not be seen.
fn delimited(text: &str) -> String {
    match text.is_empty() || text.starts_with([' ', '\n']) || text.ends_with([' ', '\t']) {
        true => wire::write(&text),
        false => text.into(),
    }
}

/// JSON less its layout, and other text as it is. Each string and number keeps its spelling.
fn compact(text: &str) -> String {
    if serde_json::from_str::<&RawValue>(text).is_err() {
        return text.into();
    }
    let (mut quoted, mut escaped) = (false, false);
    let mut kept = text.to_owned();
    kept.retain(|c| {
        quoted ^= c == '"' && !escaped;
        escaped = c == '\\' && !escaped;
        quoted || !c.is_ascii_whitespace()
    });
    kept
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    #[test]
    fn an_input_reads_as_it_would_be_typed() {
        let entries = [("a[0]", "p"), ("a[0][]", "q")].map(|(n, v)| json!({"name": n, "value": v}));
        let filled = json!({"document": "{\n \"a b\": \"\\\" \"\n}\n", "rel": "", "values": {"t": ["x", "y z"]}});
        for (op, given, shown) in [
            (
                "html-json.encode",
                json!({"entries": entries}),
                "a[0]=p&a[0][]=q",
            ),
            (
                "web-forms.entries",
                json!({"entries": entries}),
                "a[0]=p&a[0][]=q",
            ),
            ("html-json.decode", json!({"body": "a=1 "}), "\"a=1 \""),
            (
                "collection-next.query",
                filled,
                "document: {\"a b\":\"\\\" \"}\nrel: \"\"\nvalues: t=x&t=y+z",
            ),
            ("a later operation", json!([1]), "[1]"),
        ] {
            assert_eq!(input(op, &given.to_string()), shown);
        }
    }

    #[test]
    fn a_result_of_the_wrong_shape_is_shown_as_it_came() {
        for wrong in [r#"{"json":{"a":"p"}}"#, r#"{"violations":[1]}"#, "null"] {
            assert_eq!(result(wrong), wrong);
        }
    }
}
