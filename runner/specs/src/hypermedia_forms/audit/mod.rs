//! "No data lost" for a submission: each value that an input accepted can be read back from the
//! request, once. It shares no code with the reference's forms, and judges nothing but loss: a
//! value that should have been refused, or stripped, passes if it is there.

mod body;
mod claims;
mod fields;
mod spellings;
mod stock;

use std::collections::HashSet;

use formproof_core::{
    compare::{self, url::Order},
    model::{Check, Invariant, Mismatch},
    system::text::clip,
};
use formproof_reference::Request;
use url::Url;

pub(super) use self::spellings::resembles;
use self::{body::Place, stock::Stock};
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
    let sent = body::read(request, &input.values, names.len() < form.fields.len())?;
    let mut claims = claims::of(&input.values, &form.fields);
    // A value that need not be sent must not use up an equal one that has to be.
    claims.sort_by_key(|claim| claim.is_optional);

    let by_name = invariant == Invariant::NothingLost;
    let mut stock = Stock::of(sent.iter().filter_map(|(place, value)| match place {
        Place::Entry(name) if by_name => Some((&**name, &**value)),
        Place::Attribute if by_name => None,
        _ => Some(("", &**value)),
    }));
    for claim in &claims {
        let name = if by_name { claim.name } else { "" };
        if !stock.take(claim.spellings.iter().map(|it| (name, &**it))) && !claim.is_optional {
            let [name, value] = [claim.name, &claim.held].map(|text| clip(text, SHOWN));
            return Err(Mismatch::new(format!(
                "data lost: the value {value:?} of {name:?} is gone"
            )));
        }
    }

    // A body in a shape of its own may give an input's name as text, which is no copy of a value.
    let labels: HashSet<&str> = (sent.iter())
        .filter(|(place, text)| !matches!(place, Place::Entry(_)) && names.contains(&**text))
        .map(|(_, text)| &**text)
        .collect();
    // An empty entry is how an unset input is sent, and says nothing that the user did not.
    let extras = stock.left().filter(|(_, value)| !value.is_empty());
    let mut seen = HashSet::new();
    for (name, value) in extras.filter(|(_, value)| by_name || !labels.contains(value)) {
        if by_name {
            let [name, value] = [name, value].map(|text| clip(text, SHOWN));
            return Err(Mismatch::new(format!(
                "no input accounts for {value:?} under {name:?}"
            )));
        }
        seen.insert(value);
    }
    claims.iter().try_for_each(|claim| {
        let doubled = claim.spellings.iter().find(|it| seen.contains(it.as_str()));
        let (value, fault) = match (doubled, claim.replaced.filter(|it| seen.contains(it))) {
            (Some(value), _) => (value.as_str(), "is doubled"),
            (None, Some(value)) => (value, "is sent, though it was replaced"),
            (None, None) => return Ok(()),
        };
        let [name, value] = [claim.name, value].map(|text| clip(text, SHOWN));
        Err(Mismatch::new(format!(
            "the value {value:?} of {name:?} {fault}"
        )))
    })
}

/// The action's query holds values of the document, as a hidden input does.
fn check_query(action: &str, base_url: &str, request: &Request) -> Check {
    let base = Url::parse(base_url).ok();
    let target = Url::options().base_url(base.as_ref()).parse(action).ok();
    let query = (target.as_ref().and_then(Url::query)).filter(|_| action.contains('?'));
    query.map_or(Ok(()), |query| {
        compare::url::same_pairs(query, compare::url::query(&request.url)?, Order::Any)
            .map_err(|mismatch| mismatch.within("the action's query"))
    })
}
