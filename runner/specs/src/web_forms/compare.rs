//! An answer against the data that was spelled, up to what the transport and the rules leave open.

use std::collections::BTreeSet;

use foldhash::{HashMap, HashSet};
use formproof_core::{
    compare::json::{difference, same_tree},
    model::{Change, Check, Mismatch},
    system::text::clip,
};
use formproof_reference::json::{Json, Object, pointer_token};
use percent_encoding::percent_decode_str;

use super::operations::{Channel, FormData};

pub(super) fn same(expected: &FormData, actual: &Json, channel: Channel) -> Check {
    let data = expected.json.tree("the expected JSON")?;
    if data.as_object().is_none() {
        return Err(Mismatch::new("the expected JSON is not an object").about("no object"));
    }
    let one_or_all = expected.one_or_all.iter().map(String::as_str).collect();
    let matcher = Matcher {
        expected,
        one_or_all,
        channel,
    };
    if let Some((pointer, wanted, got)) = matcher.first_difference(data, actual) {
        let mut mismatch = difference(&pointer, wanted, got);
        if wanted.is_some_and(|wanted| is_lost(wanted, actual)) {
            mismatch = mismatch.into_data(Change::Lost, " ");
        } else if !expected.at_least && got.is_some_and(|got| is_repeated(got, data, actual)) {
            mismatch = mismatch.into_data(Change::Repeated, " ");
        }
        // Where much is left open, a diff would show what is no fault.
        let is_exact = !expected.at_least && expected.one_or_all.is_empty();
        let diffed = is_exact.then(|| same_tree(data, actual).err()).flatten();
        return Err(mismatch.with_sides_of(diffed));
    }
    // An expectation is validated against itself, and does not hold what it `keeps`.
    if expected.keeps.is_empty() || std::ptr::eq(data, actual) {
        return Ok(());
    }
    let standing: HashSet<_> = texts(actual).collect();
    match (expected.keeps.iter()).find(|value| !standing.contains(value.as_str())) {
        Some(gone) => Err(Mismatch::data(
            Change::Lost,
            format!("the value {:?} is gone", clip(gone, 80)),
        )),
        None => Ok(()),
    }
}

struct Matcher<'a> {
    expected: &'a FormData,
    one_or_all: BTreeSet<&'a str>,
    channel: Channel,
}

/// A JSON pointer, with what should stand there and what does.
type Place<'a> = (String, Option<&'a Json>, Option<&'a Json>);

impl Matcher<'_> {
    /// It keeps a stack of its own, since either side may be of any depth.
    fn first_difference<'a>(&self, expected: &'a Json, actual: &'a Json) -> Option<Place<'a>> {
        // One pointer serves all, so that no member holds a copy of the keys above it.
        let mut pointer = String::new();
        let mut pending = vec![(0, String::new(), Some(expected), Some(actual))];
        while let Some((above, step, wanted, got)) = pending.pop() {
            pointer.truncate(above);
            pointer.push_str(&step);
            let below =
                |token: &str, wanted, got| (pointer.len(), format!("/{token}"), wanted, got);
            let start = pending.len();
            match wanted.zip(got) {
                Some((wanted, got)) if self.same_leaf(wanted, got) => {}
                Some((Json::Array(items), got)) if self.is_one_of(items, got, &pointer) => {}
                Some((Json::Array(items), Json::Array(given))) => {
                    let places = 0..items.len().max(given.len());
                    pending.extend(
                        places.map(|at| below(&at.to_string(), items.get(at), given.get(at))),
                    );
                }
                Some((Json::Object(members), Json::Object(given))) => {
                    let members = self.paired(members, given).into_iter();
                    pending.extend(members.map(|(key, a, b)| below(&pointer_token(key), a, b)));
                }
                _ => return Some((pointer, wanted, got)),
            }
            pending[start..].reverse();
        }
        None
    }

    /// Each expected member with the answer's, then the answer's others if those are a fault.
    fn paired<'a>(
        &self,
        expected: &'a Object,
        actual: &'a Object,
    ) -> Vec<(&'a str, Option<&'a Json>, Option<&'a Json>)> {
        let mut unclaimed = vec![true; actual.len()];
        let mut pairs = Vec::with_capacity(expected.len());
        for (key, wanted) in expected {
            let respelled = || {
                spellings(key, self.channel)
                    .iter()
                    .find_map(|it| actual.get_index_of(it))
            };
            let at = actual.get_index_of(key).or_else(respelled);
            let at = at.filter(|&at| std::mem::take(&mut unclaimed[at]));
            pairs.push((key.as_str(), Some(wanted), at.map(|at| &actual[at])));
        }
        let extras = actual.iter().zip(unclaimed);
        let extras = extras.filter(|(_, unclaimed)| *unclaimed && !self.expected.at_least);
        pairs.extend(extras.map(|((key, got), _)| (key.as_str(), None, Some(got))));
        pairs
    }

    /// Whether `actual` is one of `items`, alone or in a list of one, where that will do.
    fn is_one_of(&self, items: &[Json], actual: &Json, pointer: &str) -> bool {
        let one = match actual.as_array() {
            Some([only]) => only,
            _ => actual,
        };
        self.one_or_all.contains(pointer) && items.iter().any(|item| self.same_leaf(item, one))
    }

    fn same_leaf(&self, expected: &Json, actual: &Json) -> bool {
        match (expected, actual) {
            (Json::String(wanted), Json::String(got)) => {
                wanted == got || (self.channel == Channel::Page && lines(wanted) == lines(got))
            }
            (Json::Object(_), Json::Object(_)) => {
                (file(expected).zip(file(actual))).is_some_and(|(wanted, got)| {
                    wanted[1..] == got[1..]
                        && file_names(wanted[0], self.channel)
                            .iter()
                            .any(|it| it == got[0])
                })
            }
            (Json::Array(_) | Json::Object(_), _) => false,
            _ => expected == actual,
        }
    }
}

/// The name, type and body, if `json` is a file.
fn file(json: &Json) -> Option<[&str; 3]> {
    let members = json.as_object().filter(|members| members.len() == 3)?;
    let part = |key| members.get(key)?.as_str();
    Some([part("name")?, part("type")?, part("body")?])
}

/// In a page a line ends in LF, and on the wire in CRLF. A serialiser may give either.
pub(super) fn lines(text: &str) -> String {
    text.replace("\r\n", "\n").replace('\r', "\n")
}

/// What else `name` may arrive as. Multipart escapes a quote and line breaks but not `%`, so a
/// parser cannot know whether to undo that.
pub(super) fn spellings(name: &str, channel: Channel) -> Vec<String> {
    const ESCAPES: [(&str, &str); 3] = [("\"", "%22"), ("\r", "%0D"), ("\n", "%0A")];
    let with = |swap: fn(&str, (&str, &str)) -> String| {
        let escapes = ESCAPES.iter();
        escapes.fold(name.to_owned(), |name, escape| swap(&name, *escape))
    };
    match channel {
        Channel::Multipart => {
            let escaped = with(|name, (bare, escaped)| name.replace(bare, escaped));
            // Some parsers undo only the quote's.
            let quoted = escaped.replace("%22", "\"");
            vec![
                escaped,
                quoted,
                with(|name, (bare, escaped)| name.replace(escaped, bare)),
            ]
        }
        Channel::Page => vec![lines(name), lines(name).replace('\n', "\r\n")],
        _ => Vec::new(),
    }
}

/// All that the name of a file may arrive as. RFC 7578, 4.2, has a receiver drop any folders, and
/// lets a sender percent-encode.
pub(super) fn file_names(name: &str, channel: Channel) -> Vec<String> {
    let mut names = vec![name.to_owned()];
    if channel == Channel::Multipart {
        names.extend(spellings(name, channel));
        names.extend(percent_decode_str(name).decode_utf8().map(String::from));
        let cuts = names
            .iter()
            .flat_map(|name| [name.rsplit_once('/'), name.rsplit_once(['/', '\\'])]);
        let bare: Vec<String> = cuts.flatten().map(|(_, bare)| bare.into()).collect();
        names.extend(bare);
    }
    names
}

/// Every string in `json`.
fn texts(json: &Json) -> impl Iterator<Item = &str> {
    let mut pending = vec![json];
    std::iter::from_fn(move || {
        loop {
            match pending.pop()? {
                Json::String(text) => return Some(text.as_str()),
                Json::Array(items) => pending.extend(items),
                Json::Object(members) => pending.extend(members.values()),
                Json::Null | Json::Bool(_) | Json::Number(_) => {}
            }
        }
    })
}

/// How often each string stands in `json`.
fn tally(json: &Json) -> HashMap<&str, usize> {
    let mut tally = HashMap::default();
    texts(json).for_each(|text| *tally.entry(text).or_default() += 1);
    tally
}

/// Whether a string of `part` stands less often in all the `answer` than in that part alone.
fn is_lost(part: &Json, answer: &Json) -> bool {
    let received = tally(answer);
    (tally(part).iter()).any(|(text, sent)| received.get(text).unwrap_or(&0) < sent)
}

/// Whether a string of `part`, which is in the `answer`, was sent and came more often than that.
fn is_repeated(part: &Json, data: &Json, answer: &Json) -> bool {
    let (sent, received) = (tally(data), tally(answer));
    texts(part).any(|text| sent.get(text).is_some_and(|sent| received[text] > *sent))
}
