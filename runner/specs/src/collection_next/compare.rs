//! Readings, violations, query URLs, write requests and urlencoded bodies, by meaning.
//!
//! An answer is never rewritten. Where it may spell a value in several ways, the expectation is
//! put into the answer's spelling, and the two are compared again.

use std::collections::{BTreeMap, VecDeque};

use foldhash::{HashMap, HashSet};
use formproof_core::{
    compare::{self, url::Order, urlencoded},
    model::{Check, Mismatch, wire},
    system::text::clip,
};
use formproof_reference::{Request, Value, collection_next::Violation, json::Json};
use percent_encoding::percent_decode_str;
use serde::Serialize;

use super::{
    audit::{
        given::{Booleans, Given, is_blank},
        received::{TextPairs, URLENCODED, is_media_type, query_pairs, template_data},
    },
    operations::{CollectionReading, Violations},
};

pub(super) fn readings(a: &CollectionReading, b: &CollectionReading) -> Check {
    let members = [
        member("version", &a.version, &b.version),
        member("href", &a.href, &b.href),
        member("status", &a.status, &b.status),
        member("error", &a.error, &b.error),
        member("links", &a.links, &b.links),
        member("forms", &sorted(&a.forms), &sorted(&b.forms)),
        member("items", &a.items, &b.items),
        member("queries", &a.queries, &b.queries),
        member("methods", &sorted(&a.methods), &sorted(&b.methods)),
        member("enctypes", &sorted(&a.enctypes), &sorted(&b.enctypes)),
        member("fields", &a.fields, &b.fields),
    ];
    let compared = members.into_iter().flatten().reduce(Result::and);
    compared.unwrap_or_else(|| Err(Mismatch::new("the expectation names no member")))
}

/// Compares one member, if it is expected. One that the answer leaves out is null or empty.
fn member<T>(name: &str, expected: &Option<T>, actual: &Option<T>) -> Option<Check>
where
    T: Serialize + Default,
{
    let empty = T::default();
    let compared = compare::json::same_value(expected.as_ref()?, actual.as_ref().unwrap_or(&empty));
    Some(compared.map_err(|mismatch| mismatch.within(&format!("`{name}`"))))
}

fn sorted<T: Serialize>(list: &Option<Vec<T>>) -> Option<Vec<&T>> {
    let mut list: Vec<_> = list.as_ref()?.iter().collect();
    list.sort_by_cached_key(wire::write);
    Some(list)
}

pub(super) fn violations(expected: &Violations, actual: &Violations) -> Check {
    Mismatch::unless_same_lines(outline(&expected.violations), outline(&actual.violations))
}

/// A line for each pointer, with the strictest level that is reported there. How many rules
/// one wrong member breaks is a matter of taste.
fn outline(violations: &[Violation]) -> String {
    let mut strictest = BTreeMap::new();
    for Violation { pointer, level, .. } in violations {
        let known = strictest.entry(pointer).or_insert(level);
        *known = level.max(known);
    }
    let line = |(pointer, level)| format!("{} at {pointer:?}\n", wire::write(level));
    strictest.into_iter().map(line).collect()
}

/// The document sets no order: its own sample reverses the options.
pub(super) fn urls<'a>(expected: &str, actual: &str, given: impl FnOnce() -> &'a Given) -> Check {
    compare::url::same(expected, actual, Order::Any).or_else(|_| {
        // Escapes that are not UTF-8 would not survive as text, so their pairs stay as they are.
        let pairs = compare::url::query(expected)?.split('&');
        let (text, bytes): (Vec<_>, Vec<_>) =
            pairs.partition(|pair| percent_decode_str(pair).decode_utf8().is_ok());
        let wanted = urlencoded::pairs_beside(expected, &text.join("&"))?;
        let got = query_pairs(expected, actual)?;
        let query = respelled(wanted, &got, given(), Booleans::DigitsOrWords);
        let query = [&[query.as_str()], &bytes[..]].concat().join("&");
        let address = expected.split(['?', '#']).next().unwrap_or_default();
        compare::url::same(&format!("{address}?{query}"), actual, Order::Any)
    })
}

pub(super) fn requests<'a>(
    expected: &Request,
    actual: &Request,
    given: impl FnOnce() -> &'a Given,
) -> Check {
    compare::request::same_head(expected, actual, Order::Any)?;
    let wanted = compare::request::text_body(expected)?;
    let got = compare::request::text_body(actual)?;
    match is_media_type(&expected.content_type, URLENCODED) {
        true => translations(wanted, got, Order::Any, given),
        false => templates(wanted, got, given()),
    }
}

/// The same pairs, and in the answer, escaped as the document's translation demands.
pub(super) fn translations<'a>(
    expected: &str,
    actual: &str,
    order: Order,
    given: impl FnOnce() -> &'a Given,
) -> Check {
    let same = urlencoded::same(expected, actual, order).or_else(|_| {
        let (wanted, got) = (urlencoded::pairs(expected)?, urlencoded::pairs(actual)?);
        let expected = respelled(wanted, &got, given(), Booleans::Digits);
        urlencoded::same(&expected, actual, order)
    });
    let checked = fully_escaped(actual).and(same);
    checked.map_err(|mismatch| mismatch.within("the body"))
}

/// The `expected` pairs, with each value spelled as in the answer, and each unfilled field present
/// only if it is there.
fn respelled(expected: TextPairs, actual: &TextPairs, given: &Given, booleans: Booleans) -> String {
    let spellings = given.spellings(booleans);
    let mut spelled: HashMap<(&str, String), VecDeque<&str>> = HashMap::default();
    for (name, value) in actual {
        let key = (name.as_str(), spellings.canonical(name, value));
        spelled.entry(key).or_default().push_back(value);
    }
    let mut text = form_urlencoded::Serializer::new(String::new());
    for (name, value) in &expected {
        let answered = spelled.get_mut(&(name.as_str(), spellings.canonical(name, value)));
        match answered.and_then(VecDeque::pop_front) {
            None if value.is_empty() && given.unfilled.contains(name) => continue,
            spelling => text.append_pair(name, spelling.unwrap_or(value)),
        };
    }
    let named: HashSet<_> = expected.iter().map(|(name, _)| name).collect();
    for name in given.unfilled.iter().filter(|name| !named.contains(name)) {
        if spelled.contains_key(&(name.as_str(), String::new())) {
            text.append_pair(name, "");
        }
    }
    text.finish()
}

/// Needless escapes and lower-case hex digits pass: RFC 3986, 2.1 and 2.3, calls them equivalent.
fn fully_escaped(body: &str) -> Check {
    for pair in body.split('&').filter(|_| !body.is_empty()) {
        let fail = |fault: String| Err(Mismatch::new(format!("{:?} {fault}", clip(pair, 200))));
        let Some((name, value)) = pair.split_once('=') else {
            return fail("is not of the form name=value".into());
        };
        if let Some(bare) = [name, value].into_iter().find_map(first_bare) {
            return fail(format!("has a bare {bare:?}, which RFC 3986 escapes"));
        }
    }
    Ok(())
}

/// The first character that is neither unreserved nor the start of an escape.
fn first_bare(text: &str) -> Option<char> {
    let allowed = |&(at, c): &(usize, char)| match c {
        '%' => (text.as_bytes().get(at + 1..at + 3))
            .is_some_and(|digits| digits.iter().all(u8::is_ascii_hexdigit)),
        _ => c.is_ascii_alphanumeric() || "-._~".contains(c),
    };
    text.char_indices().find(|c| !allowed(c)).map(|(_, c)| c)
}

/// The same names and values, as often, in any order.
fn templates(expected: &str, actual: &str, given: &Given) -> Check {
    let (expected, actual) = (elements(expected, given)?, elements(actual, given)?);
    // Equal numbers get one spelling, so that sorted lines can stand for the elements.
    let mut spelled: HashMap<&Value, String> = HashMap::default();
    let [expected, actual] = [&expected, &actual].map(|data: &Vec<(Json, Value)>| {
        let mut lines = Vec::new();
        for (name, value) in data {
            let value = (spelled.entry(value)).or_insert_with(|| wire::write(value));
            lines.push(format!("{name} = {value}\n"));
        }
        lines.sort();
        lines.concat()
    });
    Mismatch::unless_same_lines(expected, actual).map_err(|mismatch| mismatch.within("the body"))
}

/// The elements of a body, less one blank for each unfilled field. No value counts as null.
fn elements(body: &str, given: &Given) -> Result<Vec<(Json, Value)>, Mismatch> {
    let mut unfilled: HashSet<_> = given.unfilled.iter().map(String::as_str).collect();
    let mut elements = Vec::new();
    for (name, value) in template_data(body)? {
        let text = name.as_str();
        if text.is_some_and(|name| given.booleans.contains(name))
            && let Some(value) = value.as_ref().filter(|value| is_blank(value))
        {
            let value = wire::write(value);
            let fault =
                format!("the boolean field {name} has the value {value}, not true or false");
            return Err(Mismatch::new(fault));
        }
        let value = value.unwrap_or(Value::Null);
        if !(is_blank(&value) && text.is_some_and(|name| unfilled.remove(name))) {
            elements.push((name, value));
        }
    }
    Ok(elements)
}
