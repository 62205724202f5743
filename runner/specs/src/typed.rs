//! Fields as a person types them, which is as an urlencoded body with few escapes: `a[0]=p&b=q`.

use std::fmt::Write;

use formproof_core::system::text::{clip, one_line};
use formproof_reference::{
    Value, Values,
    html_json::{Entry, EntryValue},
};
use percent_encoding::percent_decode_str;

/// The input `json` of `op`, if that operation has a way of its own to show it.
pub fn input(op: &str, json: &str) -> Option<String> {
    super::find(op).ok()?.parse_input(json).ok()?.readable()
}

/// [`read_entries`] reads this back, unless it has a value that is no text. That stands in `‹›`.
pub(super) fn entries(entries: &[Entry]) -> String {
    let fields = entries.iter().map(|Entry { name, value }| {
        let value = match value {
            EntryValue::Text(text) => escaped(text, &[]),
            EntryValue::Number(number) => format!("‹the number {}›", number.as_str()),
            EntryValue::True => "‹true›".into(),
            EntryValue::File(file) => {
                let (name, kind, body) = (&file.name, &file.media_type, clip(&file.body, 24));
                format!("‹the file {name:?}, {kind:?}, in base64 {body:?}›")
            }
        };
        format!("{}={value}", escaped(name, &['=']))
    });
    fields.collect::<Vec<_>>().join("&")
}

/// The `values` in `json`, if fields can spell them.
pub fn values(json: &str) -> Option<String> {
    let values: Values = serde_json::from_str(json).ok()?;
    let mut fields = Vec::new();
    for (name, value) in &values {
        for item in value.items() {
            let Value::Text(text) = item else { return None };
            let (name, value) = (name.clone(), EntryValue::Text(text.clone()));
            fields.push(Entry { name, value });
        }
    }
    (!fields.is_empty() && gathered(&fields) == values).then(|| entries(&fields))
}

fn escaped(text: &str, also: &[char]) -> String {
    let mut out = String::with_capacity(text.len());
    for c in text.chars() {
        let mut buffer = [0; 4];
        let spelled = &*c.encode_utf8(&mut buffer);
        if c == ' ' {
            out.push('+');
        } else if "&+%‹".contains(c) || also.contains(&c) || one_line(spelled) != spelled {
            // Writing to a `String` does not fail.
            let _ = spelled
                .bytes()
                .try_for_each(|byte| write!(out, "%{byte:02X}"));
        } else {
            out.push(c);
        }
    }
    out
}

/// Bytes as text, with each line end spelled out, and each byte that is not UTF-8.
pub fn bytes(bytes: &[u8]) -> String {
    let runs = bytes.utf8_chunks().map(|run| {
        let text = run.valid().replace('\r', "\\r").replace('\n', "\\n\n");
        format!("{text}{}", run.invalid().escape_ascii())
    });
    runs.collect()
}

/// Unlike a server, this refuses an escape that is not UTF-8, since the entry could not hold it.
pub fn read_entries(text: &str) -> Result<Vec<Entry>, String> {
    match percent_decode_str(text).decode_utf8() {
        Ok(_) => Ok(fields_of(text)),
        Err(_) => Err("the fields have an escape that is not UTF-8".into()),
    }
}

/// The fields of an urlencoded `body`.
pub(super) fn fields_of(body: &str) -> Vec<Entry> {
    let pairs = form_urlencoded::parse(body.as_bytes()).into_owned();
    let entry = |(name, value)| Entry {
        name,
        value: EntryValue::Text(value),
    };
    pairs.map(entry).collect()
}

/// A repeated name makes a list.
pub fn gathered(entries: &[Entry]) -> Values {
    let mut lists: indexmap::IndexMap<&str, Vec<Value>> = Default::default();
    for Entry { name, value } in entries {
        lists.entry(name).or_default().push(match value.clone() {
            EntryValue::Text(text) => Value::Text(text),
            EntryValue::Number(number) => Value::Number(number),
            EntryValue::True => Value::Bool(true),
            EntryValue::File(file) => Value::File(file),
        });
    }
    let values = lists
        .into_iter()
        .map(|(name, mut items)| match items.len() {
            1 => (name.into(), items.remove(0)),
            _ => (name.into(), Value::List(items)),
        });
    values.collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_is_shown_can_be_typed() {
        let texts = ["", "a[0][]", "a b+c", "=&%41", "é\r\n\0\u{202E}", "‹true›"];
        let pairs = texts
            .iter()
            .flat_map(|name| texts.map(|value| (name, value)));
        let given = pairs.map(|(&name, value)| Entry {
            name: name.into(),
            value: EntryValue::Text(value.into()),
        });
        let given: Vec<_> = given.collect();
        let shown = entries(&given);
        assert_eq!(one_line(&shown), shown);
        assert_eq!(read_entries(&shown), Ok(given));
    }

    #[test]
    fn values_that_fields_cannot_spell_are_left_as_json() {
        assert_eq!(values(r#"{"a":"p","t":["x","y"]}"#).unwrap(), "a=p&t=x&t=y");
        for json in ["{}", r#"{"a":1}"#, r#"{"a":["p"]}"#, r#"{"a":[],"b":"p"}"#] {
            assert_eq!(values(json), None, "{json}");
        }
    }
}
