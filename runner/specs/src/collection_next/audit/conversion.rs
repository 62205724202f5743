//! What a client may make of a value that does not fit its field, and still lose nothing.

use std::{
    fmt::Write,
    time::{Duration, UNIX_EPOCH},
};

use foldhash::HashSet;
use formproof_reference::{Value, json::Number};

use super::given::as_text;

/// An option's value and its prompt.
pub(in super::super) type Offer<'a> = (Value, Option<&'a str>);

/// Each of `values` that may be converted, with all that it may become.
pub(in super::super) fn conversions<'a>(
    data_type: Option<&'a str>,
    options: &'a [Offer],
    values: &'a [Value],
) -> impl Iterator<Item = (&'a Value, Vec<Value>)> {
    let offered: HashSet<_> = options.iter().map(|(value, _)| value).collect();
    values.iter().filter_map(move |value| {
        let mut found = Vec::from_iter(data_type.and_then(|name| to_type(name, value)));
        if !offered.contains(value) {
            let meant = options.iter().filter(|option| names(value, option));
            found.extend(meant.map(|(option, _)| option.clone()));
        }
        found.retain(|it| it != value);
        (!found.is_empty()).then_some((value, found))
    })
}

fn to_type(data_type: &str, value: &Value) -> Option<Value> {
    let text = as_text(value)?;
    // HTML, whose types these are, strips line breaks from all three, and trims two.
    let one_line = || text.replace(['\r', '\n'], "");
    match (data_type, value) {
        ("number" | "integer", _) => Number::new(text).map(Value::Number),
        ("boolean", _) => match text {
            "1" | "true" => Some(Value::Bool(true)),
            "0" | "false" => Some(Value::Bool(false)),
            _ => None,
        },
        ("tel", Value::Text(_) | Value::Number(_)) => Some(Value::Text(one_line())),
        ("email" | "url", Value::Text(_)) => Some(Value::Text(one_line().trim_ascii().into())),
        ("datetime", Value::Text(_)) => {
            let joined = text.replacen(' ', "T", 1);
            Some(Value::Text(in_utc(&joined).unwrap_or(joined)))
        }
        _ => None,
    }
}

/// The same moment in UTC, for a time such as `2012-03-26T10:20:30+02:00`.
fn in_utc(text: &str) -> Option<String> {
    let (local, offset) = text.split_at_checked(text.len().checked_sub("+00:00".len())?)?;
    let local = humantime::parse_rfc3339(&format!("{local}Z")).ok()?;
    let (hours, minutes) = offset.get(1..)?.split_once(':')?;
    let (hours, minutes): (u8, u8) = (hours.parse().ok()?, minutes.parse().ok()?);
    let shift = Duration::from_secs(u64::from(hours) * 3600 + u64::from(minutes) * 60);
    let utc = match offset.as_bytes()[0] {
        b'+' => local.checked_sub(shift)?,
        b'-' => local.checked_add(shift)?,
        _ => return None,
    };
    // Only the years from 1970 to 9999 can be written.
    let mut written = String::new();
    utc.duration_since(UNIX_EPOCH).ok()?;
    write!(written, "{}", humantime::format_rfc3339(utc)).ok()?;
    Some(written)
}

/// Whether `value` is the option's prompt, or its value in another case or type.
fn names(value: &Value, (option, prompt): &Offer) -> bool {
    let text = as_text(value).filter(|text| !text.is_empty());
    let is = |other: Option<&str>| {
        text.zip(other)
            .is_some_and(|(a, b)| a.eq_ignore_ascii_case(b))
    };
    is(as_text(option)) || is(*prompt)
}
