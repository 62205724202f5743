//! The answers that pass at one level, as an expectation.

use formproof_reference::Error;
use serde::Serialize;

use crate::model::Expect;

/// Any refusal.
pub const REFUSED: Expect = Expect::Refused(Vec::new());

/// Any of `answers`, or a refusal if that is allowed or there is no other answer.
pub fn any_of(answers: impl IntoIterator<Item = Expect>, may_refuse: bool) -> Expect {
    let mut all = Vec::new();
    for answer in answers {
        match answer {
            Expect::OneOf(inner) => all.extend(inner),
            single => all.push(single),
        }
    }
    if (may_refuse || all.is_empty()) && !all.iter().any(Expect::allows_a_refusal) {
        all.push(REFUSED);
    }
    match all.len() {
        1 => all.remove(0),
        _ => Expect::OneOf(all),
    }
}

/// The reference's result, or any refusal if it has none.
pub fn same_as(reference: &Result<impl Serialize, Error>) -> Expect {
    reference.as_ref().map_or(REFUSED, Expect::result)
}
