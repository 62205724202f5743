//! Readings, violations, query URLs, write requests and urlencoded bodies, by meaning.
//!
//! The last three take the input's values lazily: they matter only once the plain comparison has
//! failed.

use std::collections::BTreeMap;

use foldhash::HashMap;
use formproof_reference::{Request, Value, collection_next::Violation, json::Json};
use serde::Serialize;
use url::Url;

use super::{
    audit::{
        given::{Booleans, Given, Spellings},
        sent::{URLENCODED, is_media_type, template_data},
    },
    operations::{CollectionReading, Violations},
};
use crate::{
    compare::{self, url::Order},
    model::{Check, Mismatch, wire},
    system::text::clip,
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
        let spellings = given().spellings(Booleans::DigitsOrWords);
        let [expected, actual] = [expected, actual].map(|text| match Url::parse(text) {
            Ok(mut url) => {
                let query = settle(url.query().unwrap_or_default(), &spellings);
                url.set_query(Some(&query));
                url.into()
            }
            Err(_) => text.to_owned(),
        });
        compare::url::same(&expected, &actual, Order::Any)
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
        false => templates(wanted, got),
    }
}

/// The same pairs, and in the answer, escaped as the document's translation demands.
pub(super) fn translations<'a>(
    expected: &str,
    actual: &str,
    order: Order,
    given: impl FnOnce() -> &'a Given,
) -> Check {
    let same = compare::url::same_pairs(expected, actual, order).or_else(|_| {
        let spellings = given().spellings(Booleans::Digits);
        let [expected, actual] = [expected, actual].map(|text| settle(text, &spellings));
        compare::url::same_pairs(&expected, &actual, order)
    });
    let checked = same.and_then(|()| fully_escaped(actual));
    checked.map_err(|mismatch| mismatch.within("the body"))
}

fn settle(pairs: &str, spellings: &Spellings) -> String {
    let mut settled = form_urlencoded::Serializer::new(String::new());
    for (name, value) in form_urlencoded::parse(pairs.as_bytes()) {
        settled.append_pair(&name, &spellings.settle(&name, &value));
    }
    settled.finish()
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
fn templates(expected: &str, actual: &str) -> Check {
    let (expected, actual) = (template_data(expected)?, template_data(actual)?);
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
