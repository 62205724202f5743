//! "No data lost" for requests: each value that a client accepted can be read back from what it
//! sent.

pub(super) mod given;
pub(super) mod sent;

use formproof_reference::Value;
use indexmap::IndexMap;

use self::{
    given::{Booleans, Given, Pair, Spellings},
    sent::Sent,
};
use crate::{
    model::{Check, Invariant, Mismatch, wire},
    system::text::clip,
};

/// How often one value occurs on each side.
#[derive(Default)]
struct Tally<'a> {
    /// A name that it stands under, for the message.
    name: &'a str,
    user: usize,
    own: usize,
    arrived: usize,
}

/// `ValuesKept` asks that each of the user's values arrives, as often as it was given.
/// `NothingLost` also asks that it is under its name, and that all else is the document's own.
pub(super) fn check(given: &Given, sent: Sent, invariant: Invariant) -> Check {
    let strict = invariant == Invariant::NothingLost;
    let spellings = sent.as_text.map(|booleans| given.spellings(booleans));
    let mut tallies = Tallies {
        by_name: strict,
        spellings,
        by_value: IndexMap::new(),
    };
    // A null says that there is no value, and so does an empty parameter of a query. Leaving
    // either out loses nothing.
    let in_query = sent.as_text == Some(Booleans::DigitsOrWords);
    let counts = |(_, value): &&Pair| *value != Value::Null && !(in_query && is_blank(value));
    for pair in given.user.iter().filter(counts) {
        tallies.of(pair).user += 1;
    }
    given.own.iter().for_each(|pair| tallies.of(pair).own += 1);
    (sent.pairs.iter()).for_each(|pair| tallies.of(pair).arrived += 1);

    // The user's values come first, so a loss is named before whatever stands in its place.
    for ((_, value), tally) in &tallies.by_value {
        let Tally { user, arrived, .. } = *tally;
        let what = || {
            let (value, name) = (wire::write(value), clip(tally.name, 80));
            format!("the value {} of {name:?}", clip(&value, 80))
        };
        // A client may send any number of fields blank.
        let surplus = arrived > user + tally.own && !is_blank(value);
        let message = match (user, arrived) {
            (1.., 0) => format!("data lost: {} is gone", what()),
            _ if arrived < user => {
                format!(
                    "data lost: {} was given {user} times, and {arrived} arrived",
                    what()
                )
            }
            (1.., _) if surplus => {
                format!(
                    "data repeated: {} stands {arrived} times, not {user}",
                    what()
                )
            }
            (0, _) if surplus && strict => format!("data added: {} was never given", what()),
            _ => continue,
        };
        return Err(Mismatch::new(message));
    }
    Ok(())
}

struct Tallies<'a> {
    by_name: bool,
    /// Present where every value travels as text.
    spellings: Option<Spellings<'a>>,
    by_value: IndexMap<(Option<&'a str>, Value), Tally<'a>>,
}

impl<'a> Tallies<'a> {
    fn of(&mut self, (name, value): &'a Pair) -> &mut Tally<'a> {
        let value = match self.spellings.as_ref().zip(as_text(value)) {
            Some((spellings, text)) => Value::Text(spellings.settle(name, text)),
            None => value.clone(),
        };
        let key = (self.by_name.then_some(name.as_str()), value);
        self.by_value.entry(key).or_insert_with(|| Tally {
            name,
            ..Tally::default()
        })
    }
}

/// A file has no text, so it can never be found again.
fn as_text(value: &Value) -> Option<&str> {
    match value {
        Value::Null => Some(""),
        Value::Bool(value) => Some(if *value { "1" } else { "0" }),
        Value::Number(number) => Some(number.as_str()),
        Value::Text(text) => Some(text),
        Value::File(_) | Value::List(_) => None,
    }
}

fn is_blank(value: &Value) -> bool {
    as_text(value) == Some("")
}
