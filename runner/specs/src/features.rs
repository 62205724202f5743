//! The features that several specs share, for `without`.

use formproof_reference::{Value, Values};

pub(super) const FILES: &str = "files";
pub(super) const TYPED_VALUES: &str = "typed-values";

/// The features that the user's values need.
pub(super) fn of_values(values: &Values) -> Vec<&'static str> {
    let items = values.values().flat_map(Value::items);
    let needed = items.filter_map(|item| match item {
        Value::Bool(_) | Value::Number(_) => Some(TYPED_VALUES),
        Value::File(_) => Some(FILES),
        Value::Null | Value::Text(_) | Value::List(_) => None,
    });
    needed.collect()
}
