//! What is notable in the names and values of an input, and in the form that holds them.

use foldhash::HashSet;
use formproof_core::generate::{
    present,
    tags::{BEYOND_ASCII, CONTROL, EMPTY, LINE_BREAK, PUNCTUATION, is_plain},
};
use formproof_reference::Value;

use super::{
    super::model::{
        form::{Field, Form, ordinary, text_of},
        request::{Address, Neighbours},
    },
    MODEST_TEXT,
    number::{is_long_integer, may_be_rounded},
};

/// From here on, a count is past the lowest cap that libraries have.
pub(super) const MANY: usize = 21;

/// Names are compared in pairs only up to this many.
const COMPARED: usize = 16;

/// Sizes and oddities come first, since a shrunk input keeps one only if it matters.
pub(super) fn of_pairs(names: &[&str], values: &[&Value]) -> Vec<&'static str> {
    let name = |test: fn(&str) -> bool| names.iter().copied().any(test);
    let value = |test: fn(&Value) -> bool| values.iter().copied().any(test);
    let texts: Vec<_> = values.iter().filter_map(|value| text_of(value)).collect();
    let text = |test: fn(&str) -> bool| texts.iter().copied().any(test);
    let first = &names[..names.len().min(COMPARED)];
    let kin = |test: fn(&str, &str) -> bool| {
        (first.iter()).any(|a| first.iter().any(|b| a != b && test(a, b)))
    };
    let distinct: HashSet<_> = names.iter().collect();
    #[rustfmt::skip]
    let tags = [
        ("a long name", name(|name| name.len() > MODEST_TEXT)),
        ("a long value", text(|text| text.len() > MODEST_TEXT)),
        EMPTY.in_names(names),
        ("a name of digits", name(|name| name.parse::<i64>().is_ok())),
        ("a special name", name(|name| is_word(name) && !is_plain(name))),
        ("an odd name", name(|name| !is_word(name))),
        ("names that differ in case", kin(str::eq_ignore_ascii_case)),
        ("a name that starts with another", names.len() < MANY && kin(|a, b| a.starts_with(b))),
        ("a file", value(|value| matches!(value, Value::File(_)))),
        ("a null", value(|value| *value == Value::Null)),
        ("a boolean", value(|value| matches!(value, Value::Bool(_)))),
        ("a number that a double changes", value(|it| is_long_integer(it) || may_be_rounded(it))),
        ("a zero", value(|value| *value == Value::Number(0.into()))),
        ("a fraction", value(|value| matches!(value, Value::Number(it) if !it.is_integer()))),
        ("a number", value(|value| matches!(value, Value::Number(_)))),
        EMPTY.in_values(&texts),
        LINE_BREAK.in_values(&texts),
        ("white space", text(|text| text.contains(char::is_whitespace))),
        CONTROL.in_values(&texts),
        BEYOND_ASCII.in_values(&texts),
        PUNCTUATION.in_values(&texts),
        ("text other than a letter", text(|text| !text.is_empty() && !is_plain(text))),
        ("a repeated name", distinct.len() < names.len()),
    ];
    present(tags)
}

pub(super) fn of_form(form: &Form) -> Vec<&'static str> {
    let field = |test: fn(&Field) -> bool| form.fields.iter().any(test);
    let names = form.fields.iter().map(|it| &it.name);
    let names = names.chain(form.unknown.iter().map(|(name, _)| name));
    let names: Vec<_> = names.map(String::as_str).collect();
    let values = form.fields.iter().flat_map(|field| {
        let is_usual = |value: &Value| is_usual(field.data_type, value);
        field.values().filter(move |value| !is_usual(value))
    });
    #[rustfmt::skip]
    let (before, after) = (
        [
            ("many values", form.size() >= MANY),
            ("no fields", form.fields.is_empty()),
            ("a value for no field", form.unknown.is_some()),
            ("a required field", field(|it| it.required)),
        ],
        [
            ("no choice", field(|it| it.given == Some(Value::List(Vec::new())))),
            ("a choice that is not offered", field(|it| !it.offers_what_is_given())),
            ("a value that is given twice", field(Field::repeats_a_value)),
            ("several values", field(|it| matches!(it.given, Some(Value::List(_))))),
            ("a default", field(|it| it.list.iter().any(|list| list.default.is_some()))),
            ("a list", field(|it| it.list.is_some())),
            ("an untouched field", field(|it| it.given.is_none())),
            ("a value in the document", field(|it| it.own.is_some())),
            ("several fields", form.fields.len() > 1),
        ],
    );
    let types = form.fields.iter().filter_map(|field| field.data_type);
    let pairs = of_pairs(&names, &Vec::from_iter(values));
    [present(before), of_types(types), pairs, present(after)].concat()
}

/// Whether `value` is the plainest text of its type, which has a tag already.
pub(super) fn is_usual(data_type: Option<&str>, value: &Value) -> bool {
    let first = data_type.and_then(|name| ordinary(name).first());
    matches!(value, Value::Text(text) if first == Some(&text.as_str()))
}

pub(super) fn of_types<'a>(types: impl Iterator<Item = &'a str>) -> Vec<&'static str> {
    let phrase = |name| match name {
        "boolean" => "the type boolean",
        "integer" => "the type integer",
        "number" => "the type number",
        "tel" | "email" | "url" => "a type of address",
        "date" | "datetime" | "month" => "a type of date",
        _ => "an unknown type",
    };
    let mut phrases: Vec<_> = types.map(phrase).collect();
    phrases.sort_unstable();
    phrases.dedup();
    phrases
}

/// `plainest` is the stem that has no tag.
pub(super) fn of_address(address: &Address, plainest: &str) -> Vec<&'static str> {
    let (sent, fragment) = (address.stem.split('#').next(), address.stem.contains('#'));
    let has_query = sent.is_some_and(|it| it.contains('?')) || address.pairs > 0;
    present([
        ("a long address", address.padding > 0),
        ("many pairs in the address", address.pairs >= MANY),
        ("a relative address", address.is_data_only()),
        ("an address with a fragment", fragment),
        ("an address with an escape", address.stem.contains('%')),
        ("an address with a query", has_query),
        ("an unusual address", address.stem != plainest),
    ])
}

/// `phrases` are for many, for one before, and for one after.
pub(super) fn of_neighbours(others: &Neighbours, phrases: [&'static str; 3]) -> Vec<&'static str> {
    let flags = [
        others.count() >= MANY,
        !others.before.is_empty(),
        !others.after.is_empty(),
    ];
    present(phrases.into_iter().zip(flags))
}

fn is_word(name: &str) -> bool {
    name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
}
