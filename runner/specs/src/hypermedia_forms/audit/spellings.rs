//! The texts that count as a value, under every fair reading of what its type takes out of it.

use base64::{Engine, engine::general_purpose::STANDARD};
use formproof_reference::Value;
use indexmap::IndexSet;

use super::fields::Field;

/// What some count as line breaks and others do not. A client takes each group or leaves it.
const DISPUTED_BREAKS: [&[char]; 5] = [
    &['\r'],
    &['\x0B'],
    &['\x0C'],
    &['\u{85}'],
    &['\u{2028}', '\u{2029}'],
];

/// The ways to write a value of the caller's as text, the plainest first; none for no value.
pub(super) fn of_given(value: &Value) -> Vec<String> {
    match value {
        Value::Null | Value::List(_) => Vec::new(),
        Value::Text(text) => vec![text.clone()],
        Value::Number(number) => vec![number.as_str().into()],
        Value::Bool(true) => ["true", "True", "1"].map(Into::into).into(),
        Value::Bool(false) => ["false", "False", "0"].map(Into::into).into(),
        Value::File(file) => {
            let bytes = STANDARD.decode(&file.body).ok();
            let text = bytes.and_then(|bytes| String::from_utf8(bytes).ok());
            [file.body.clone()].into_iter().chain(text).collect()
        }
    }
}

/// What `field` may send while it holds `value`.
pub(super) fn as_sent(field: &Field, value: &str) -> IndexSet<String> {
    let mut spellings = IndexSet::from([value.to_owned()]);
    if field.is("enumerated") && !field.options.iter().any(|(option, _)| option == value) {
        let options = field.options.iter().map(|(option, _)| option);
        spellings.extend(options.filter(|option| resembles(option, value)).cloned());
    }
    // A keyword in capitals may be taken for an unknown one, and so for text.
    let is_stripped = !matches!(&*field.keyword, "hidden" | "enumerated" | "multiline");
    for breaks in readings_of_breaks(value) {
        let lines = || value.split("\r\n").flat_map(|part| part.split(&*breaks));
        if field.is("multiline") {
            let lines: Vec<_> = lines().collect();
            spellings.extend([lines.join("\n"), lines.join("\r\n")]);
        }
        if is_stripped {
            let line: String = lines().collect();
            if field.is("email") {
                let trimmed = [
                    line.trim_matches([' ', '\t', '\r']),
                    line.trim_ascii(),
                    line.trim(),
                    line.trim_matches(|c: char| c.is_whitespace() || c == '\u{FEFF}'),
                ];
                spellings.extend(trimmed.map(String::from));
            }
            spellings.insert(line);
        }
    }
    spellings
}

/// Each set of characters at which a client might break `value`.
fn readings_of_breaks(value: &str) -> Vec<Vec<char>> {
    let mut readings = vec![vec!['\n']];
    for group in DISPUTED_BREAKS.into_iter().filter(|&it| value.contains(it)) {
        let wider: Vec<_> = readings.iter().map(|it| [it, group].concat()).collect();
        readings.extend(wider);
    }
    readings
}

/// Whether a client might take `value` for a slip, and send `option` in its place.
pub(in super::super) fn resembles(option: &str, value: &str) -> bool {
    let [option, value] = [option, value].map(|it| it.replace(['\r', '\n'], "").to_lowercase());
    let [option, value] = [option.trim(), value.trim()];
    option == value || (option.parse::<f64>()).is_ok_and(|number| value.parse() == Ok(number))
}
