//! What a JSON library with nothing but doubles does to a number.

use foldhash::HashSet;
use formproof_reference::{Value, json::Number};

/// The largest integer up to which a double holds them all.
const LARGEST_EXACT: f64 = 9_007_199_254_740_991.0;

fn double(value: &Value) -> Option<(&Number, f64)> {
    match value {
        Value::Number(number) => Some((number, number.as_str().parse().ok()?)),
        _ => None,
    }
}

/// Such a number is often an identifier, so it is kept or refused.
pub(super) fn is_long_integer(value: &Value) -> bool {
    double(value).is_some_and(|(number, double)| {
        !number.as_str().contains(['.', 'e', 'E']) && double.abs() > LARGEST_EXACT
    })
}

/// The nearest double is a fair reading of a fraction or a power of ten.
pub(super) fn may_be_rounded(value: &Value) -> bool {
    let changes = |(number, double): (&Number, f64)| {
        Number::new(&double.to_string()).as_ref() != Some(number)
    };
    !is_long_integer(value) && double(value).is_some_and(changes)
}

/// Whether a text among `values` is another spelling of a number or boolean among them. Once all
/// are text, nobody can tell which is which.
pub(super) fn have_a_double_meaning<'a>(values: impl Iterator<Item = &'a Value>) -> bool {
    let (texts, others): (Vec<_>, Vec<_>) = values.partition(|it| matches!(it, Value::Text(_)));
    others
        .into_iter()
        .collect::<HashSet<_>>()
        .iter()
        .any(|other| {
            texts.iter().any(|text| match (text, other) {
                (Value::Text(text), Value::Bool(flag)) => *text == flag.to_string(),
                (Value::Text(text), Value::Number(number)) => {
                    text != number.as_str() && Number::new(text).as_ref() == Some(number)
                }
                _ => false,
            })
        })
}
