//! JSON by meaning: key order is ignored, numbers go by exact value, a duplicate key is a failure.

use std::{borrow::Cow, fmt::Write, sync::OnceLock};

use formproof_reference::json::{Json, Unbounded, pointer_token};
use schemars::{JsonSchema, Schema, SchemaGenerator};
use serde::{Deserialize, Serialize};

use crate::{
    model::{Check, Mismatch, wire},
    system::text::clip,
};

/// The most values that a diff lays out on each side. A larger tree is shown from further down.
const LAID_OUT: usize = 400;

/// Parses JSON of any depth, since an implementation need not share our limits. `what` names the
/// text in the message.
pub fn parse(what: &str, text: &str) -> Result<Unbounded, Mismatch> {
    read(text).map_err(|error| invalid(what, &error))
}

/// The reference skips a byte-order mark, as a reader may. A sender must not write one.
fn read(text: &str) -> Result<Unbounded, String> {
    if text.starts_with('\u{FEFF}') {
        let why = "the JSON starts with a byte-order mark, which RFC 8259, 8.1, forbids";
        return Err(why.into());
    }
    Unbounded::parse(text).map_err(|error| error.to_string())
}

fn invalid(what: &str, error: &str) -> Mismatch {
    Mismatch::invalid("JSON", format!("{what} is not valid: {error}"))
}

/// JSON that travels as a string. The comparison and the audit share one parse of it.
#[derive(Serialize, Deserialize)]
#[serde(transparent)]
pub struct JsonText {
    text: String,
    #[serde(skip)]
    tree: OnceLock<Result<Unbounded, String>>,
}

impl JsonText {
    pub fn as_str(&self) -> &str {
        &self.text
    }

    /// As [`parse`], but only the first call does the work.
    pub fn tree(&self, what: &str) -> Result<&Json, Mismatch> {
        let parsed = self.tree.get_or_init(|| read(self.as_str())).as_ref();
        parsed
            .map(Unbounded::root)
            .map_err(|error| invalid(what, error))
    }
}

impl From<String> for JsonText {
    fn from(text: String) -> Self {
        let tree = OnceLock::new();
        Self { text, tree }
    }
}

impl JsonSchema for JsonText {
    fn inline_schema() -> bool {
        true
    }

    fn schema_name() -> Cow<'static, str> {
        String::schema_name()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        String::json_schema(generator)
    }
}

pub fn same(expected: &JsonText, actual: &JsonText) -> Check {
    same_tree(
        expected.tree("the expected JSON")?,
        actual.tree("the answer")?,
    )
}

pub fn same_text(expected: &str, actual: &str) -> Check {
    let expected = parse("the expected JSON", expected)?;
    same_tree(expected.root(), parse("the answer", actual)?.root())
}

/// Compares two results by the JSON that they serialise to.
pub fn same_value<T: Serialize>(expected: &T, actual: &T) -> Check {
    same_text(&wire::write(expected), &wire::write(actual))
}

pub fn same_tree(expected: &Json, actual: &Json) -> Check {
    // The containers above the pair in hand, each with the position of its next member.
    let mut open: Vec<(&Json, &Json, usize)> = Vec::new();
    let mut pair = (Some(expected), Some(actual));
    loop {
        match pair {
            (Some(a @ Json::Array(_)), Some(b @ Json::Array(_)))
            | (Some(a @ Json::Object(_)), Some(b @ Json::Object(_))) => open.push((a, b, 0)),
            // With both sides containers of one kind ruled out, this does not recurse.
            (a, b) if a == b => {}
            _ => return Err(describe(&open, pair)),
        }
        pair = loop {
            let Some((a, b, position)) = open.last_mut() else {
                return Ok(());
            };
            *position += 1;
            match member(a, b, *position - 1) {
                Some((_, pair)) => break pair,
                None => open.pop(),
            };
        };
    }
}

type Pair<'a> = (Option<&'a Json>, Option<&'a Json>);

/// The members of two containers at `position`, with their key if they are in objects.
fn member<'a>(a: &'a Json, b: &'a Json, position: usize) -> Option<(Option<&'a str>, Pair<'a>)> {
    match (a, b) {
        (Json::Array(a), Json::Array(b)) => {
            (position < a.len().max(b.len())).then(|| (None, (a.get(position), b.get(position))))
        }
        (Json::Object(a), Json::Object(b)) => {
            // Once all of `a` has matched, any key of `b` that is left over is a difference.
            let extra = || b.keys().find(|key| !a.contains_key(*key));
            let key = a.get_index(position).map(|(key, _)| key).or_else(extra)?;
            Some((Some(key), (a.get(key), b.get(key))))
        }
        _ => None,
    }
}

fn describe(open: &[(&Json, &Json, usize)], (expected, actual): Pair<'_>) -> Mismatch {
    let token = |&(a, b, next): &(&Json, &Json, usize)| match member(a, b, next - 1) {
        Some((Some(key), _)) => format!("/{}", pointer_token(key)),
        _ => format!("/{}", next - 1),
    };
    let pointer: String = open.iter().map(token).collect();
    let mismatch = difference(&pointer, expected, actual);

    let inside_out = (expected.zip(actual).into_iter())
        .chain(open.iter().rev().map(|&(a, b, _)| (a, b)))
        .take_while(|(a, b)| is_small(a) && is_small(b));
    match inside_out.last() {
        Some((a, b)) => mismatch.with_sides(layout(a), layout(b)),
        None => mismatch,
    }
}

/// The mismatch of two values at a JSON pointer. Either may be absent.
pub fn difference(pointer: &str, expected: Option<&Json>, actual: Option<&Json>) -> Mismatch {
    let place = match pointer {
        "" => "the top".into(),
        _ => clip(pointer, 200),
    };
    let (wanted, got) = (brief(expected), brief(actual));
    let topic = match (type_of(expected), type_of(actual)) {
        (wanted, got) if wanted == got => format!("{got} differs"),
        (wanted, got) => format!("{got} in place of {wanted}"),
    };
    Mismatch::new(format!("at {place}: expected {wanted}, got {got}")).about(topic)
}

fn type_of(json: Option<&Json>) -> &'static str {
    match json {
        None => "nothing",
        Some(Json::Null) => "null",
        Some(Json::Bool(_)) => "a boolean",
        Some(Json::Number(_)) => "a number",
        Some(Json::String(_)) => "a string",
        Some(Json::Array(_)) => "an array",
        Some(Json::Object(_)) => "an object",
    }
}

fn brief(json: Option<&Json>) -> String {
    match json {
        None => "nothing".into(),
        Some(json @ Json::Array(_)) if !is_small(json) => "a large array".into(),
        Some(json @ Json::Object(_)) if !is_small(json) => "a large object".into(),
        Some(json) => clip(&json.to_string(), 120).into(),
    }
}

fn is_small(json: &Json) -> bool {
    let mut pending = vec![json];
    for _ in 0..=LAID_OUT {
        match pending.pop() {
            None => return true,
            Some(Json::Array(items)) => pending.extend(items.iter().take(LAID_OUT)),
            Some(Json::Object(members)) => pending.extend(members.values().take(LAID_OUT)),
            Some(_) => {}
        }
    }
    false
}

/// A value a line, with keys sorted and no commas, so that only real differences show.
fn layout(json: &Json) -> String {
    fn lay(out: &mut String, indent: usize, label: &str, json: &Json) -> std::fmt::Result {
        write!(out, "{:indent$}{label}", "")?;
        match json {
            Json::Array(items) if !items.is_empty() => {
                writeln!(out, "[")?;
                (items.iter()).try_for_each(|item| lay(out, indent + 2, "", item))?;
                writeln!(out, "{:indent$}]", "")
            }
            Json::Object(members) if !members.is_empty() => {
                writeln!(out, "{{")?;
                let mut members: Vec<_> = members.iter().collect();
                members.sort_by_key(|(key, _)| *key);
                for (key, value) in members {
                    lay(out, indent + 2, &format!("{}: ", Json::from(&**key)), value)?;
                }
                writeln!(out, "{:indent$}}}", "")
            }
            leaf => writeln!(out, "{leaf}"),
        }
    }
    let mut out = String::new();
    // Writing to a `String` does not fail.
    let _ = lay(&mut out, 0, "", json);
    out
}

#[cfg(test)]
mod tests {
    use super::{JsonText, same_text};

    #[test]
    fn json_text_is_a_string_that_is_parsed_once() {
        let json: JsonText = serde_json::from_str(r#""[1, 2]""#).unwrap();
        assert!(std::ptr::eq(
            json.tree("a").unwrap(),
            json.tree("b").unwrap()
        ));
        assert_eq!(serde_json::to_string(&json).unwrap(), r#""[1, 2]""#);
        let broken = JsonText::from("[".to_owned());
        for what in ["a", "b"] {
            let summary = broken.tree(what).unwrap_err().summary;
            assert!(summary.starts_with(&format!("{what} is not valid")));
        }
    }

    #[test]
    fn harmless_differences_pass() {
        for (a, b) in [
            (r#"{"a":1,"b":2}"#, "{ \"b\": 2,\n\"a\": 1 }"),
            ("[1, 100, 0.5, 0]", "[1.0, 1e2, 50E-2, -0.0]"),
            (r#""é/😀""#, r#""\u00e9\/\ud83d\ude00""#),
        ] {
            assert_eq!(same_text(a, b), Ok(()));
        }
    }

    #[test]
    fn small_real_differences_are_named() {
        for (a, b, named) in [
            ("9007199254740993", "9007199254740992", "at the top"),
            ("[0.1]", "[0.10000000000000001]", "at /0"),
            ("[1]", "[-1]", "at /0"),
            ("[10]", "[1]", "at /0"),
            (r#"{"a":1}"#, r#"{"a":"1"}"#, r#"expected 1, got "1""#),
            (r#"{"a":[]}"#, r#"{"a":{}}"#, "at /a"),
            ("[1,2]", "[2,1]", "at /0"),
            ("[1]", "[1,null]", "at /1: expected nothing, got null"),
            ("{}", r#"{"a/b":null}"#, "at /a~1b"),
            (r#"{"a":1}"#, r#"{"a":1,"a":1}"#, "duplicate key"),
            ("{}", "{} {}", "not valid"),
            ("{}", "\u{FEFF}{}", "byte-order mark"),
            ("{}", "", "not valid"),
            ("[1]", "[1", "not valid"),
        ] {
            let summary = same_text(a, b).unwrap_err().summary;
            assert!(summary.contains(named), "{a} against {b}: {summary}");
        }
    }

    #[test]
    fn depth_overflows_no_stack() {
        let deep = |leaf| format!("{}{leaf}{}", "[".repeat(200_000), "]".repeat(200_000));
        assert_eq!(same_text(&deep(1), &deep(1)), Ok(()));
        assert!(same_text(&deep(1), &deep(2)).is_err());
        assert!(same_text("1", &format!("[{},", deep(1))).is_err());
        let objects = format!("{}1{}", r#"{"k":"#.repeat(100_000), "}".repeat(100_000));
        assert_eq!(same_text(&objects, &objects), Ok(()));
    }

    #[test]
    fn the_diff_shows_only_what_differs() {
        let mismatch = same_text(r#"{"a":1,"b":2}"#, r#"{"b":3,"a":1}"#).unwrap_err();
        let diff = "  {\n    \"a\": 1\n-   \"b\": 2\n+   \"b\": 3\n  }\n";
        assert_eq!(mismatch.diff().unwrap(), diff);
    }
}
