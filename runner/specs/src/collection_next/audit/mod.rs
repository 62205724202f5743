//! "No data lost" for requests: each value that a client accepted can be read back from what it
//! sent.

pub(super) mod conversion;
pub(super) mod given;
pub(super) mod received;

use formproof_core::{
    compare::pairing::Pairing,
    model::{Change, Check, Invariant, wire},
    system::text::clip,
};
use formproof_reference::{Request, Value};

use self::{
    given::{Given, Pair, as_text, href_pairs, is_blank},
    received::Received,
};

/// The body of a write, and the query that its address had in the document.
pub(super) fn request(
    given: &Given,
    item: Option<&str>,
    request: &Request,
    invariant: Invariant,
) -> Check {
    check(given, &Received::from_request(request)?, invariant)?;
    let href = match request.method.as_str() {
        "POST" => &given.href,
        _ => item.unwrap_or_default(),
    };
    let address = Given {
        own: href_pairs(href).collect(),
        ..Given::default()
    };
    // With no item named, the answer's query may come from an `href` that is not known here.
    match address.own.is_empty() {
        true => Ok(()),
        false => check(
            &address,
            &Received::from_url(href, &request.url)?,
            invariant,
        ),
    }
}

/// `ValuesKept` asks that each value of the user's, and each of the document's that the user left
/// alone, arrives as often as it was given. `NothingLost` also asks that it is under its name, and
/// that nothing is made up.
pub(super) fn check<'a>(given: &'a Given, received: &'a Received, invariant: Invariant) -> Check {
    let strict = invariant == Invariant::NothingLost;
    let spellings = received.as_text.map(|booleans| given.spellings(booleans));
    let key = |name: &'a str, value: &Value| {
        let value = match spellings.as_ref().zip(as_text(value)) {
            Some((spellings, text)) => Value::Text(spellings.canonical(name, text)),
            None => value.clone(),
        };
        (strict.then_some(name), value)
    };
    let keys = |pair @ (name, value): &'a Pair| {
        let converted = given.converted.get(pair).into_iter().flatten();
        std::iter::once(value)
            .chain(converted)
            .map(move |value| key(name, value))
    };
    let (own, optional_own) = match received.is_partial {
        true => (&[][..], &given.own[..]),
        false => (&given.own[..], &[][..]),
    };
    let user = (given.user.iter()).filter(|(_, value)| received.blanks_matter || !is_blank(value));
    let required = user.chain(own);

    let mut pairing = Pairing::new(received.pairs.iter().map(|(name, value)| key(name, value)));
    for pair in required.clone() {
        pairing.require(keys(pair));
    }
    for pair in optional_own.iter().chain(&given.optional) {
        pairing.allow(keys(pair));
    }
    for (pair, fields) in &given.shared {
        for _ in 0..*fields {
            if pairing.allow(keys(pair)).is_none() {
                break;
            }
        }
    }

    // A client may send any number of fields blank.
    let faults = pairing
        .unpaired()
        .filter(|((_, value), count)| match count.change() {
            Some(Change::Lost) => true,
            change => !is_blank(value) && (strict || change == Some(Change::Repeated)),
        });
    // A loss is named before whatever stands in its place.
    let Some((at, count)) = faults.min_by_key(|(_, count)| count.is_free()) else {
        return Ok(());
    };
    let mut pairs = received.pairs.iter().chain(required);
    let pair = pairs.find(|(name, value)| key(name, value) == *at);
    let (name, value) = (pair.map_or("", |(name, _)| name), wire::write(&at.1));
    let what = format!("the value {} of {:?}", clip(&value, 80), clip(name, 80));
    count.mismatch(what).map_or(Ok(()), Err)
}
