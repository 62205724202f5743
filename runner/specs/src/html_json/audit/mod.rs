//! The three points of "no data lost". Nothing here comes from the path parser or merge engine.

mod names;
pub(super) mod page;

use foldhash::HashSet;
use formproof_core::{
    compare::{
        json::JsonText,
        pairing::Pairing,
        walk::{Step, json_leaves},
    },
    model::{Change, Check, Invariant, Mismatch},
    system::text::clip,
};
use formproof_reference::{
    html_json::{Entry, EntryValue},
    json::{Json, Number},
};

use self::names::{Names, Prefix};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Scalar<'a> {
    Text(&'a str),
    Number(&'a Number),
    Bool(bool),
}

impl std::fmt::Display for Scalar<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Text(text) => Json::from(&*clip(text, 80)).fmt(f),
            Self::Number(number) => number.fmt(f),
            Self::Bool(value) => value.fmt(f),
        }
    }
}

/// A submitted value, or one of the three parts of a file.
struct Submitted<'a> {
    name: &'a str,
    part: Option<&'static str>,
    value: Scalar<'a>,
}

impl std::fmt::Display for Submitted<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let name = Scalar::Text(self.name);
        match self.part {
            Some(part) => write!(f, "the {part} {} of the file {name}", self.value),
            None => write!(f, "the value {} of {name}", self.value),
        }
    }
}

/// A scalar in the result, with the names whose steps occur on the way to it.
struct Received<'a> {
    value: Scalar<'a>,
    names: Vec<Prefix>,
}

pub(super) fn check(entries: &[Entry], json: &JsonText, invariant: Invariant) -> Check {
    check_values(&submitted(entries), json.tree("the answer")?, invariant)
}

fn check_values<'a>(submitted: &[Submitted<'a>], json: &'a Json, invariant: Invariant) -> Check {
    let mut names = Names::default();
    let ends: Vec<Prefix> = match invariant {
        Invariant::NothingLost => submitted
            .iter()
            .map(|it| names.add(it.name, it.part))
            .collect(),
        Invariant::ValuesKept => Vec::new(),
    };
    let (mut received, filler) = received(json, &names);
    unwrap_bodies(submitted, &mut received);

    let misplaced = first_misplaced(submitted, &ends, &received);
    // Where each value is in its place and nothing else is there, all three points hold.
    let is_all = filler.is_none() && received.len() == submitted.len();
    if invariant == Invariant::NothingLost && misplaced.is_none() && is_all {
        return Ok(());
    }

    // Point 1
    let mut values = Pairing::new(received.iter().map(|it| it.value));
    for sent in submitted {
        values.require([sent.value]);
    }
    let unpaired = values.unpaired().next();
    let mismatch = |sent: &Submitted<'a>| values.count(&sent.value).mismatch(sent);
    if let Some(mismatch) = unpaired.and_then(|_| submitted.iter().find_map(mismatch)) {
        return Err(mismatch);
    }
    if invariant == Invariant::ValuesKept {
        return Ok(());
    }
    // Point 2
    if let Some(extra) = (unpaired.map(|(value, _)| value.to_string())).or(filler.map(Into::into)) {
        let detail = format!("nobody submitted {extra}");
        return Err(Mismatch::data(Change::Added, detail));
    }
    // Point 3
    misplaced.map_or(Ok(()), |sent| {
        let detail = format!("{sent} does not stand under the steps of its name");
        Err(Mismatch::data(Change::Moved, detail))
    })
}

/// `ends` has the name of each submitted value, or is empty if names do not matter.
fn first_misplaced<'s, 'a>(
    submitted: &'s [Submitted<'a>],
    ends: &[Prefix],
    received: &[Received<'a>],
) -> Option<&'s Submitted<'a>> {
    ends.first()?;
    let keys = || {
        ends.iter()
            .zip(submitted)
            .map(|(&end, sent)| (end, sent.value))
    };
    // A scalar can stand under several names, so here it is the result that has the choices.
    let mut places = Pairing::new(keys());
    for found in received {
        places.allow(found.names.iter().map(|&end| (end, found.value)));
    }
    let (unfilled, _) = places.unpaired().next()?;
    submitted.get(keys().position(|key| key == *unfilled)?)
}

fn submitted(entries: &[Entry]) -> Vec<Submitted<'_>> {
    let mut all = Vec::with_capacity(entries.len());
    for Entry { name, value } in entries {
        let mut add = |part, value| all.push(Submitted { name, part, value });
        match value {
            EntryValue::Text(text) => add(None, Scalar::Text(text)),
            EntryValue::Number(number) => add(None, Scalar::Number(number)),
            EntryValue::True => add(None, Scalar::Bool(true)),
            EntryValue::File(file) => {
                add(Some("name"), Scalar::Text(&file.name));
                add(Some("type"), Scalar::Text(&file.media_type));
                add(Some("body"), Scalar::Text(&file.body));
            }
        }
    }
    all
}

/// Every scalar of the result, and the first thing in it that is neither a value nor padding.
fn received<'a>(root: &'a Json, names: &Names<'_>) -> (Vec<Received<'a>>, Option<&'static str>) {
    let leaves = json_leaves(root, vec![0], |seen, step, child| match (step, child) {
        (Step::Item(_), Json::Null) => None,
        (Step::Item(index), _) => Some(names.advance(seen, &index.to_string())),
        (Step::Member(key), _) => Some(names.advance(seen, key)),
    });
    let (mut received, mut filler) = (Vec::new(), None);
    for (names, leaf) in leaves {
        let add = |value| received.push(Received { value, names });
        match leaf {
            Json::String(text) => add(Scalar::Text(text)),
            Json::Number(number) => add(Scalar::Number(number)),
            Json::Bool(value) => add(Scalar::Bool(*value)),
            Json::Null => filler = filler.or(Some("a null outside an array")),
            Json::Array(_) => filler = filler.or(Some("an array with no value")),
            Json::Object(_) if std::ptr::eq(leaf, root) => {}
            Json::Object(_) => filler = filler.or(Some("an empty object")),
        }
    }
    (received, filler)
}

/// Takes the line breaks of RFC 2045 out of the bodies of files.
fn unwrap_bodies<'a>(submitted: &[Submitted<'a>], received: &mut [Received<'a>]) {
    let bodies = submitted.iter().filter_map(|it| match (it.part, it.value) {
        (Some("body"), Scalar::Text(body)) => Some(body),
        _ => None,
    });
    let bodies: HashSet<_> = bodies.collect();
    if bodies.is_empty() {
        return;
    }
    let mut exact: Option<HashSet<_>> = None;
    for found in received.iter_mut() {
        if let Scalar::Text(text) = found.value
            && text.contains('\n')
            && let Some(body) = bodies.get(text.lines().collect::<String>().as_str())
            && !exact
                .get_or_insert_with(|| submitted.iter().map(|it| it.value).collect())
                .contains(&found.value)
        {
            found.value = Scalar::Text(body);
        }
    }
}
