//! What became of each value of a right result in a wrong one, for any operation.
//!
//! This judges nothing, and knows no spec's freedoms. It tells two faults apart once the judge has
//! found them.

use std::{collections::VecDeque, hash::Hash};

use foldhash::{HashMap, HashSet};

use super::leaves::{self, Leaf};
use crate::model::Change;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Difference {
    pub change: Change,
    /// As a JSON pointer into the right result, or for an extra value into the wrong one. Its first
    /// step is the part of the result, such as `json`, `query` or `body`.
    pub place: String,
    /// `place` without its positions in lists.
    pub route: String,
    /// A string's characters, or the JSON of anything else.
    pub value: String,
    /// How many values of that part of the right result come before this one, and after it.
    pub neighbours: (usize, usize),
    /// How many values of the whole right result come before this one.
    pub position: usize,
    /// By how many characters the value that stands for it is shorter.
    pub shortfall: usize,
    /// The first character that differs in the value, or else in its route, and what stands there.
    pub swap: Option<(char, char)>,
}

impl Difference {
    pub fn part(&self) -> &str {
        part(&self.route)
    }
}

fn part(route: &str) -> &str {
    route.split('/').nth(1).unwrap_or_default()
}

/// The differences in the order of `expected`, then the extra values. Both are results, as JSON text.
pub fn differences(expected: &str, actual: &str) -> Vec<Difference> {
    let [expected, actual] = [expected, actual].map(|it| leaves::of(it).unwrap_or_default());
    let mut pairs = Pairs {
        expected: &expected,
        actual: &actual,
        partner: vec![None; expected.len()],
        taken: vec![false; actual.len()],
    };
    pairs.join_by(|leaf| (&leaf.place.exact, content(leaf)));
    pairs.join_by(|leaf| (&leaf.place.route, content(leaf)));
    pairs.join_by(|leaf| (&leaf.place.exact, &leaf.text));
    pairs.join_by(|leaf| (part(&leaf.place.route), content(leaf)));
    pairs.join_by(|leaf| &leaf.place.exact);
    pairs.join_by(|leaf| &leaf.place.route);
    pairs.join_by(content);

    let mut sizes: HashMap<&str, (usize, usize)> = HashMap::default();
    for leaf in &expected {
        sizes.entry(part(&leaf.place.route)).or_default().1 += 1;
    }
    let mut differences = Vec::new();
    for (position, (leaf, partner)) in expected.iter().zip(&pairs.partner).enumerate() {
        let (before, rest) = sizes.entry(part(&leaf.place.route)).or_default();
        let neighbours = (*before, *rest - 1);
        (*before, *rest) = (*before + 1, *rest - 1);
        let change = partner.map_or(Some(Change::Lost), |at| change_between(leaf, &actual[at]));
        let length = |leaf: &Leaf| leaf.text.chars().count();
        differences.extend(change.map(|change| Difference {
            position,
            shortfall: length(leaf).saturating_sub(partner.map_or(0, |at| length(&actual[at]))),
            swap: partner.and_then(|at| swap(leaf, &actual[at])),
            ..difference(change, leaf, neighbours)
        }));
    }
    let known: HashSet<_> = expected.iter().map(content).collect();
    let extra = actual
        .iter()
        .zip(&pairs.taken)
        .filter(|(_, taken)| !**taken);
    differences.extend(extra.map(|(leaf, _)| match known.contains(&content(leaf)) {
        true => difference(Change::Repeated, leaf, (0, 0)),
        false => difference(Change::Added, leaf, (0, 0)),
    }));
    differences
}

fn content(leaf: &Leaf) -> (&str, bool) {
    (&leaf.text, leaf.is_string)
}

fn difference(change: Change, leaf: &Leaf, neighbours: (usize, usize)) -> Difference {
    Difference {
        change,
        place: leaf.place.exact.clone(),
        route: leaf.place.route.clone(),
        value: leaf.text.clone(),
        neighbours,
        position: 0,
        shortfall: 0,
        swap: None,
    }
}

fn swap(right: &Leaf, wrong: &Leaf) -> Option<(char, char)> {
    let (was, is) = match right.text == wrong.text {
        true => (&right.place.route, &wrong.place.route),
        false => (&right.text, &wrong.text),
    };
    was.chars().zip(is.chars()).find(|(was, is)| was != is)
}

/// Which value of the wrong result stands for which of the right one.
struct Pairs<'a> {
    expected: &'a [Leaf],
    actual: &'a [Leaf],
    partner: Vec<Option<usize>>,
    taken: Vec<bool>,
}

impl<'a> Pairs<'a> {
    /// Pairs off, in order, those that are still single and agree in `key`.
    fn join_by<K: Hash + Eq>(&mut self, key: impl Fn(&'a Leaf) -> K) {
        let mut single: HashMap<K, VecDeque<usize>> = HashMap::default();
        for at in (0..self.actual.len()).filter(|&at| !self.taken[at]) {
            single
                .entry(key(&self.actual[at]))
                .or_default()
                .push_back(at);
        }
        for (leaf, partner) in self.expected.iter().zip(&mut self.partner) {
            if partner.is_none()
                && let Some(at) = single.get_mut(&key(leaf)).and_then(VecDeque::pop_front)
            {
                (*partner, self.taken[at]) = (Some(at), true);
            }
        }
    }
}

fn change_between(right: &Leaf, wrong: &Leaf) -> Option<Change> {
    if content(right) != content(wrong) {
        Some(change_of_content(right, wrong))
    } else if right.place.route != wrong.place.route {
        Some(Change::Moved)
    } else {
        (right.place.exact != wrong.place.exact).then_some(Change::Shifted)
    }
}

fn change_of_content(right: &Leaf, wrong: &Leaf) -> Change {
    let (was, is) = (right.text.as_str(), wrong.text.as_str());
    let same_without =
        |ignored: fn(char) -> bool| was.replace(ignored, "") == is.replace(ignored, "");
    if was == is {
        Change::Retyped
    } else if same_without(|c| matches!(c, '\r' | '\n')) {
        Change::LineBreaks
    } else if same_without(char::is_whitespace) {
        Change::WhiteSpace
    } else if is.is_empty() || content(wrong) == ("null", false) {
        Change::Emptied
    } else if was.to_lowercase() == is.to_lowercase() {
        Change::Case
    } else if right.is_string && was.starts_with(is) {
        Change::Cut
    } else {
        Change::Replaced
    }
}

#[cfg(test)]
mod tests {
    use serde_json::{Value, json};

    use super::{Change::*, *};

    fn between(expected: Value, actual: Value) -> Vec<(Change, String, String)> {
        let differences = differences(&expected.to_string(), &actual.to_string()).into_iter();
        differences
            .map(|it| (it.change, it.place, it.value))
            .collect()
    }

    fn changes(expected: &str, actual: &str) -> Vec<Change> {
        let differences = between(json!({"json": expected}), json!({"json": actual}));
        differences.into_iter().map(|(change, ..)| change).collect()
    }

    #[test]
    fn each_change_to_a_value_is_told_apart() {
        for (expected, actual, expected_changes) in [
            (
                r#"{"a":"p","b":[null,"q"]}"#,
                r#"{"b":[null,"q"],"a":"p"}"#,
                &[][..],
            ),
            (r#"{"b":["p","q"]}"#, r#"{"b":"q"}"#, &[Lost, Shifted]),
            (
                r#"{"a":"x","b":["p","q"]}"#,
                r#"{"b":"q"}"#,
                &[Lost, Lost, Shifted],
            ),
            (r#"{"a":"p"}"#, r#"{"A":"p"}"#, &[Moved]),
            (
                r#"{"a":"p"}"#,
                r#"{"a":"p","b":"p","c":"q"}"#,
                &[Repeated, Added],
            ),
            (r#"{"a":"1"}"#, r#"{"a":1}"#, &[Retyped]),
            (r#"{"a":"p"}"#, r#"{"a":null}"#, &[Emptied]),
            (r#"{"a":"p\r\n"}"#, r#"{"a":"p\n"}"#, &[LineBreaks]),
            (r#"{"a":" p"}"#, r#"{"a":"p"}"#, &[WhiteSpace]),
            (r#"{"a":"p"}"#, r#"{"a":"P"}"#, &[Case]),
            (r#"{"a":"pq"}"#, r#"{"a":"p"}"#, &[Cut]),
            (r#"{"a":"p"}"#, r#"{"a":"q"}"#, &[Replaced]),
        ] {
            assert_eq!(changes(expected, actual), expected_changes, "{actual}");
        }
    }

    #[test]
    fn the_documents_in_a_request_are_opened() {
        let request = |url: &str, content_type: &str, body: &str| json!({"method": "POST", "url": url, "content_type": content_type, "body": body});
        let lost = |place: &str, value: &str| (Lost, place.to_owned(), value.to_owned());
        let xml = between(
            request(
                "http://x.test/?t=1&t=2",
                "application/xml",
                "<r><a>p</a><b>q</b></r>",
            ),
            request(
                "http://X.test:80/?t=1",
                "Application/XML; charset=utf-8",
                "<r> <b>q</b> </r>",
            ),
        );
        assert_eq!(xml, [lost("/query/t/1", "2"), lost("/body/r/a", "p")]);

        let multipart = |boundary: &str, names: &[&str]| {
            let part = |name| {
                format!(
                    "--{boundary}\r\nContent-Disposition: form-data; name={name}\r\n\r\n{name}\r\n"
                )
            };
            let parts: String = names.iter().map(part).collect();
            let label = format!("multipart/form-data; boundary={boundary}");
            request(
                "http://x.test/",
                &label,
                &format!("{parts}--{boundary}--\r\n"),
            )
        };
        let parts = between(multipart("x", &["a", "b"]), multipart("y", &["b"]));
        assert_eq!(parts, [lost("/body/a", "a")]);
    }

    #[test]
    fn a_deep_place_stays_short_and_distinct() {
        let deep = |key: &str| {
            format!(
                r#"{{"{key}":{}"p"{}}}"#,
                "[".repeat(5_000),
                "]".repeat(5_000)
            )
        };
        let differences = between(json!({"json": deep("a")}), json!({"json": deep("b")}));
        assert!(matches!(&differences[..], [(Moved, place, _)] if place.len() < 300));
    }
}
