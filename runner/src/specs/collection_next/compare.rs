//! Query URLs, write requests and urlencoded bodies, by meaning.
//!
//! Each takes the input's values lazily: they matter only once the plain comparison has failed.

use foldhash::HashMap;
use formproof_reference::{Request, Value, json::Json};
use url::Url;

use super::{
    given::{Booleans, Given, Spellings},
    sent::{URLENCODED, is_media_type, template_data},
};
use crate::{
    compare::{self, url::Order},
    model::{Check, Mismatch, wire},
    system::text::clip,
};

/// The document sets no order: its own sample reverses the options.
pub(super) fn urls(expected: &str, actual: &str, given: impl FnOnce() -> Given) -> Check {
    compare::url::same(expected, actual, Order::Any).or_else(|_| {
        let given = given();
        let spellings = given.spellings(Booleans::DigitsOrWords);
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

pub(super) fn requests(
    expected: &Request,
    actual: &Request,
    given: impl FnOnce() -> Given,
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
pub(super) fn translations(
    expected: &str,
    actual: &str,
    order: Order,
    given: impl FnOnce() -> Given,
) -> Check {
    let same = compare::url::same_pairs(expected, actual, order).or_else(|_| {
        let given = given();
        let spellings = given.spellings(Booleans::Digits);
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
