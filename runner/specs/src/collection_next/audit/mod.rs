//! "No data lost" for requests: each value that a client accepted can be read back from what it
//! sent.

pub(super) mod conversion;
pub(super) mod given;
pub(super) mod sent;

use formproof_core::{
    model::{Check, Invariant, Mismatch, wire},
    system::text::clip,
};
use formproof_reference::{Request, Value};
use indexmap::IndexMap;

use self::{
    given::{Given, Pair, Spellings, as_text, href_pairs, is_blank},
    sent::Sent,
};

/// How often one value occurs on each side.
#[derive(Default)]
struct Tally<'a> {
    /// A name that it stands under, for the message.
    name: &'a str,
    owed: usize,
    optional: usize,
    arrived: usize,
}

/// The body of a write, and the query that its address had in the document.
pub(super) fn request(
    given: &Given,
    item: Option<&str>,
    request: &Request,
    invariant: Invariant,
) -> Check {
    check(given, Sent::from_request(request)?, invariant)?;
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
        false => check(&address, Sent::from_url(href, &request.url)?, invariant),
    }
}

/// `ValuesKept` asks that each value of the user's, and each of the document's that the user left
/// alone, arrives as often as it was given. `NothingLost` also asks that it is under its name, and
/// that nothing is made up.
pub(super) fn check(given: &Given, sent: Sent, invariant: Invariant) -> Check {
    let strict = invariant == Invariant::NothingLost;
    let mut tallies = Tallies {
        by_name: strict,
        spellings: sent.as_text.map(|booleans| given.spellings(booleans)),
        by_value: IndexMap::new(),
    };
    for (name, value) in &sent.pairs {
        tallies.of(name, value).arrived += 1;
    }
    for pair @ (_, value) in &given.user {
        if sent.blanks_matter || !is_blank(value) {
            tallies.of_converted(pair, given).owed += 1;
        }
    }
    for pair in &given.own {
        let tally = tallies.of_converted(pair, given);
        match sent.is_partial {
            true => tally.optional += 1,
            false => tally.owed += 1,
        }
    }
    for (pair, fields) in &given.shared {
        tallies.of_converted(pair, given).optional += fields;
    }
    for pair in &given.optional {
        tallies.of_converted(pair, given).optional += 1;
    }

    // A loss is named before whatever stands in its place.
    let all = || tallies.by_value.iter().map(|((_, value), it)| (value, it));
    let lost = all().find_map(|(value, tally)| tally.loss(value));
    let fault = lost.or_else(|| all().find_map(|(value, tally)| tally.surplus(value, strict)));
    fault.map_or(Ok(()), |message| Err(Mismatch::new(message)))
}

impl Tally<'_> {
    fn loss(&self, value: &Value) -> Option<String> {
        let Self { owed, arrived, .. } = *self;
        (arrived < owed).then(|| match (arrived, self.describe(value)) {
            (0, what) => format!("data lost: {what} is gone"),
            (_, what) => format!("data lost: {what} was given {owed} times, and {arrived} arrived"),
        })
    }

    /// A client may send any number of fields blank.
    fn surplus(&self, value: &Value, strict: bool) -> Option<String> {
        let (most, arrived) = (self.owed + self.optional, self.arrived);
        let is_fault = arrived > most && !is_blank(value) && (strict || most > 0);
        is_fault.then(|| match (most, self.describe(value)) {
            (0, what) => format!("data added: {what} was never given"),
            (_, what) => format!("data repeated: {what} stands {arrived} times, not {most}"),
        })
    }

    fn describe(&self, value: &Value) -> String {
        let (value, name) = (wire::write(value), clip(self.name, 80));
        format!("the value {} of {name:?}", clip(&value, 80))
    }
}

struct Tallies<'a> {
    by_name: bool,
    /// Present where every value travels as text.
    spellings: Option<Spellings<'a>>,
    by_value: IndexMap<(Option<&'a str>, Value), Tally<'a>>,
}

impl<'a> Tallies<'a> {
    fn of(&mut self, name: &'a str, value: &Value) -> &mut Tally<'a> {
        let value = match self.spellings.as_ref().zip(as_text(value)) {
            Some((spellings, text)) => Value::Text(spellings.settle(name, text)),
            None => value.clone(),
        };
        let key = (self.by_name.then_some(name), value);
        self.by_value.entry(key).or_insert_with(|| Tally {
            name,
            ..Tally::default()
        })
    }

    /// The tally of the value as it was given, unless only a fair conversion of it is there.
    fn of_converted(&mut self, pair @ (name, value): &'a Pair, given: &Given) -> &mut Tally<'a> {
        let converted = given.converted.get(pair).into_iter().flatten();
        let found = std::iter::once(value).chain(converted).find(|value| {
            let tally = self.of(name, value);
            tally.arrived > tally.owed
        });
        self.of(name, found.unwrap_or(value))
    }
}
