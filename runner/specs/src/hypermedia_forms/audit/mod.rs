//! "No data lost" for a submission: each value that an input accepted can be read back from the
//! request, once. It shares no code with the reference's forms, and judges nothing but loss: a
//! value that should have been refused, or stripped, passes if it is there.

mod body;
mod fields;
mod sent;
mod spellings;

use std::collections::HashSet;

use formproof_core::{
    compare::{self, pairing::Pairing, url::Order},
    model::{Change, Check, Invariant, Mismatch},
    system::text::clip,
};
use formproof_reference::Request;
use url::Url;

use self::body::Place;
pub(super) use self::spellings::resembles;
use super::operations::HypermediaSubmission;

/// How much of a name or value a message shows.
const SHOWN: usize = 80;

pub(super) fn check(
    input: &HypermediaSubmission,
    request: &Request,
    invariant: Invariant,
) -> Check {
    let form = fields::of(input)
        .ok_or_else(|| Mismatch::new("a request was made of a document that has no such form"))?;
    check_query(&form.action, &input.base_url, request)?;
    let names: HashSet<&str> = form.fields.iter().map(|field| &*field.name).collect();
    let received = body::read(request, &input.values, names.len() < form.fields.len())?;
    let mut sent = sent::of(&input.values, &form.fields);
    sent.sort_by_key(|it| it.is_optional);

    let by_name = invariant == Invariant::NothingLost;
    let mut pairing = Pairing::new(received.iter().filter_map(|(place, value)| match place {
        Place::Entry(name) if by_name => Some((&**name, &**value)),
        Place::Attribute if by_name => None,
        _ => Some(("", &**value)),
    }));
    for it in &sent {
        let name = if by_name { it.name } else { "" };
        let keys = it.spellings.iter().map(|value| (name, &**value));
        if pairing.allow(keys).is_none() && !it.is_optional {
            return fail(Change::Lost, it.name, &it.held, "is gone");
        }
    }

    // An empty entry is how an unset input is sent, and says nothing that the user did not.
    let mut extras =
        (pairing.unpaired().map(|(key, _)| *key)).filter(|(_, value)| !value.is_empty());
    if by_name && let Some((name, value)) = extras.next() {
        let change = pairing
            .count(&(name, value))
            .change()
            .unwrap_or(Change::Added);
        let [name, value] = [name, value].map(|text| clip(text, SHOWN));
        let detail = format!("no input accounts for {value:?} under {name:?}");
        return Err(Mismatch::data(change, detail));
    }
    let mut extras: HashSet<&str> = extras.map(|(_, value)| value).collect();
    // A body in a shape of its own may give an input's name as text, which is no copy of a value.
    for (place, text) in &received {
        if !matches!(place, Place::Entry(_)) && names.contains(&**text) {
            extras.remove(&**text);
        }
    }
    sent.iter().try_for_each(|it| {
        let doubled = it.spellings.iter().find(|it| extras.contains(it.as_str()));
        match (doubled, it.replaced.filter(|it| extras.contains(it))) {
            (Some(value), _) => fail(Change::Repeated, it.name, value, "is doubled"),
            (_, Some(old)) => fail(
                Change::Added,
                it.name,
                old,
                "is sent, though it was replaced",
            ),
            (None, None) => Ok(()),
        }
    })
}

fn fail(change: Change, name: &str, value: &str, what: &str) -> Check {
    let [name, value] = [name, value].map(|text| clip(text, SHOWN));
    let detail = format!("the value {value:?} of {name:?} {what}");
    Err(Mismatch::data(change, detail))
}

/// The action's query holds values of the document, as a hidden input does.
fn check_query(action: &str, base_url: &str, request: &Request) -> Check {
    let base = Url::parse(base_url).ok();
    let target = Url::options().base_url(base.as_ref()).parse(action).ok();
    let query = (target.as_ref().and_then(Url::query)).filter(|_| action.contains('?'));
    query.map_or(Ok(()), |query| {
        compare::url::same_pairs(query, compare::url::query(&request.url)?, Order::Any).map_err(
            |mismatch| {
                mismatch
                    .within("the action's query")
                    .into_data(Change::Replaced, ": ")
            },
        )
    })
}
