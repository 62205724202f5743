//! What comes up in a campaign, and how often.

use formproof_core::{
    model::{Level, wire},
    operation::Fuzz,
};

use crate::{
    collection_next::operations::{CheckRules, Query, Read, Submit, Urlencode},
    sampling::{assert_come_up, samples},
};

const COUNT: u64 = 800;

/// Asserts that each of the `wanted` tags comes up, and that most inputs are small and are
/// answered, and more than `firm` in 100 bind at `must`.
fn reaches<O: Fuzz>(firm: u64, wanted: &[&str]) {
    assert_come_up::<O>(COUNT, wanted.iter().copied());
    let mut levels = [0; 3];
    let (mut refused, mut bytes) = (0, 0);
    for model in samples::<O>(COUNT, &[]) {
        let (input, grade) = (O::input(&model), O::grade(&model));
        assert!(!O::is_stress(&model));
        levels[grade.answer as usize] += 1;
        refused += u64::from(O::reference(&input).is_err());
        bytes += wire::write(&input).len() as u64;
    }
    let shares = format!("{levels:?}, {refused} refused, {} bytes", bytes / COUNT);
    assert!(
        levels[Level::Must as usize] * 100 > firm * COUNT,
        "{shares}"
    );
    assert!(refused < COUNT / 4 && bytes / COUNT < 6_000, "{shares}");
}

#[test]
#[rustfmt::skip]
fn of_read() {
    reaches::<Read>(60, &[
        "a link to a form", "an item's link", "a query's field", "a list of messages", "a status",
        "a list of enctypes", "a default", "elements that are alike", "foreign markup",
        "many elements", "a long value", "deep nesting", "a missing member", "needless escapes",
        "a number that a double changes",
    ]);
}

#[test]
#[rustfmt::skip]
fn of_check() {
    reaches::<CheckRules>(55, &[
        "a missing member", "a member that is no array", "a member that is no object",
        "an address that is no URI", "a value that is no scalar", "an unknown way to render",
        "a boolean field with no literal", "a second object of which one is allowed",
        "another version", "an empty array", "the body of a write", "many elements",
        "a long address",
    ]);
}

#[test]
#[rustfmt::skip]
fn of_query() {
    reaches::<Query>(25, &[
        "an earlier query", "no query of the relation", "two queries of one relation",
        "an address with a query", "an address with a fragment", "names that differ in case",
        "a name that starts with another", "a form of the other kind", "a value in the document",
        "a default", "many values", "a long value",
    ]);
}

#[test]
#[rustfmt::skip]
fn of_submit() {
    reaches::<Submit>(20, &[
        "an earlier item", "an item that is not shown", "a partial change", "an item's data",
        "a method that is not offered", "another enctype on offer", "a stated media type",
        "the base media type", "an address with a query", "the type boolean", "a type of date",
        "a choice that is not offered", "an untouched field", "many items", "many values",
    ]);
}

#[test]
#[rustfmt::skip]
fn of_urlencode() {
    reaches::<Urlencode>(60, &[
        "no value", "an empty name", "an array as a value", "equal elements", "a prompt",
        "a list beside a value", "names out of order", "many values", "a long value",
    ]);
}
