//! "No data lost" between JSON and XML: the answer is well formed, and stands for the same value
//! as the input, up to the mapping's own losses.

pub(super) mod leaves;

use std::{fmt, hash::Hash};

use foldhash::HashMap;
use formproof_reference::{
    Error,
    json::{Json, Unbounded},
    xforms_json::Mapping,
    xml,
};

use self::leaves::{Leaf, Paths, Value};
use super::compare::is_json;
use crate::{
    compare,
    model::{Check, Invariant, Mismatch},
    system::text::clip,
};

/// A document, in one of the two formats.
#[derive(Clone, Copy)]
pub(super) enum Document<'a> {
    Json(&'a str),
    /// JSON that is parsed already.
    Tree(&'a Json),
    Xml(&'a str),
}

impl<'a> Document<'a> {
    pub(super) fn new(text: &'a str, media_type: &str) -> Self {
        match is_json(media_type) {
            true => Self::Json(text),
            false => Self::Xml(text),
        }
    }

    fn leaves(self, mapping: Mapping, paths: &mut Paths) -> Result<Vec<Leaf>, Error> {
        Ok(match self {
            Self::Json(text) => leaves::of_json(Unbounded::parse(text)?.root(), mapping, paths),
            Self::Tree(root) => leaves::of_json(root, mapping, paths),
            Self::Xml(text) => {
                leaves::of_xml(xml::parse_unbounded(text)?.root_element(), mapping, paths)
            }
        })
    }
}

pub(super) fn check(
    input: Document<'_>,
    answer: Document<'_>,
    mapping: Mapping,
    invariant: Invariant,
) -> Check {
    let mut paths = Paths::default();
    let mut found = (answer.leaves(mapping, &mut paths))
        .map_err(|error| Mismatch::new(format!("the answer is not valid: {error}")))?;
    // An input that is not well formed has no values to keep.
    let Ok(mut sent) = input.leaves(mapping, &mut paths) else {
        return Ok(());
    };
    let fail = |fault: &str, leaf: &Leaf, what: &str| {
        let place = match leaf.path {
            None => "the top".into(),
            path => paths.pointer(path),
        };
        let (value, place) = (&leaf.value, clip(&place, 200));
        Err(Mismatch::new(format!(
            "data {fault}: {value} at {place} {what}"
        )))
    };

    // Point 1. An empty object may have become one more blank value, which repeats nothing.
    let blank = blank(mapping);
    blur(&mut found, blank.as_ref());
    let is_value = |leaf: &&Leaf| !matches!(leaf.value, Value::EmptyArray | Value::EmptyObject);
    if let Some(lost) = surplus(sent.iter().filter(is_value), &found, |leaf| &leaf.value) {
        return fail("lost", lost, "is gone or changed");
    }
    let counted: foldhash::HashSet<_> = sent.iter().filter(is_value).map(|l| &l.value).collect();
    let again = (found.iter())
        .filter(|leaf| counted.contains(&leaf.value) && Some(&leaf.value) != blank.as_ref());
    if let Some(repeat) = surplus(again, &sent, |leaf| &leaf.value) {
        return fail("repeated", repeat, "stands more often than it was sent");
    }
    if invariant == Invariant::ValuesKept {
        return Ok(());
    }

    if let (Document::Xml(input), Document::Xml(answer)) = (input, answer) {
        // No mapping is involved, so attributes and order are data too.
        return compare::xml::same(input, answer)
            .map_err(|mismatch| mismatch.within("data changed"));
    }
    blur(&mut sent, blank.as_ref());
    // Point 3, then point 2.
    if let Some(moved) = surplus(&sent, &found, |leaf| (leaf.path, &leaf.value)) {
        return fail("misplaced", moved, "does not stand there");
    }
    match surplus(&found, &sent, |leaf| (leaf.path, &leaf.value)) {
        Some(extra) => fail("invented", extra, "was never sent"),
        None => Ok(()),
    }
}

/// The value that `mapping` writes just as it writes an empty object.
fn blank(mapping: Mapping) -> Option<Value> {
    match mapping {
        Mapping::Revised => None,
        Mapping::MarkedStrings => Some(Value::Null),
        _ => Some(Value::Text(String::new())),
    }
}

/// Makes each empty object below the root `blank`, as a trip through the mapping does.
fn blur(leaves: &mut [Leaf], blank: Option<&Value>) {
    for leaf in leaves {
        if let (Some(_), Value::EmptyObject, Some(blank)) = (leaf.path, &leaf.value, blank) {
            leaf.value = blank.clone();
        }
    }
}

/// The first of `leaves` for which `others` has no leaf left with the same `key`.
fn surplus<'a, K: Eq + Hash>(
    leaves: impl IntoIterator<Item = &'a Leaf>,
    others: &'a [Leaf],
    key: impl Fn(&'a Leaf) -> K,
) -> Option<&'a Leaf> {
    let mut left: HashMap<K, isize> = HashMap::default();
    for other in others {
        *left.entry(key(other)).or_default() += 1;
    }
    leaves.into_iter().find(|leaf| {
        let count = left.entry(key(leaf)).or_default();
        *count -= 1;
        *count < 0
    })
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Text(text) => Json::from(&*clip(text, 80)).fmt(f),
            Self::Number(number) => clip(number.as_str(), 80).fmt(f),
            Self::Bool(value) => value.fmt(f),
            Self::Null => f.write_str("null"),
            Self::EmptyArray => f.write_str("[]"),
            Self::EmptyObject => f.write_str("{}"),
        }
    }
}
