//! A JSON tree as YAML that [`super::yaml`] reads back exactly.
//!
//! An emitter chooses a style for each scalar, and some styles retype text or fold its line
//! breaks. Here text is always quoted, on one line, with whatever is invisible escaped.

use formproof_core::system::text::one_line;
use formproof_reference::json::Json;

/// A list or mapping up to this long stays on one line.
const WIDTH: usize = 80;

/// YAML allows a key without `?` at most 1,024 characters.
const LONGEST_KEY: usize = 200;

/// Writes a document. A number must be spelled as the reader demands, or it refuses the file.
pub fn write_yaml(json: &Json) -> String {
    let mut out = String::new();
    block(&mut out, json, 0);
    out
}

/// Writes `json` from the current position, which is at `indent`, to the end of a line.
fn block(out: &mut String, json: &Json, indent: usize) {
    let margin =
        |out: &mut String, first| out.push_str(&" ".repeat(if first { 0 } else { indent }));
    match json {
        Json::Array(items) if !items.is_empty() => {
            for (position, item) in items.iter().enumerate() {
                margin(out, position == 0);
                out.push_str("- ");
                match short(item) {
                    Some(line) => out.extend([&line, "\n"]),
                    None => block(out, item, indent + 2),
                }
            }
        }
        Json::Object(members) if !members.is_empty() => {
            for (position, (name, value)) in members.iter().enumerate() {
                margin(out, position == 0);
                match key(name) {
                    key if key.len() > LONGEST_KEY => {
                        out.extend(["? ", &key, "\n"]);
                        margin(out, false);
                    }
                    key => out.push_str(&key),
                }
                match short(value) {
                    Some(line) => out.extend([": ", &line, "\n"]),
                    None => {
                        out.extend([":\n", &" ".repeat(indent + 2)]);
                        block(out, value, indent + 2);
                    }
                }
            }
        }
        leaf => out.extend([&flow(leaf), "\n"]),
    }
}

/// `json` on one line, if it is a scalar or a short collection of them.
fn short(json: &Json) -> Option<String> {
    let is_scalar = |json: &Json| !matches!(json, Json::Array(_) | Json::Object(_));
    let is_flat = match json {
        Json::Array(items) => items.iter().all(is_scalar),
        Json::Object(members) => members.values().all(is_scalar),
        scalar => return Some(flow(scalar)),
    };
    is_flat
        .then(|| flow(json))
        .filter(|line| line.len() <= WIDTH)
}

fn flow(json: &Json) -> String {
    match json {
        Json::String(text) => quote(text),
        Json::Array(items) => {
            let items: Vec<_> = items.iter().map(flow).collect();
            format!("[{}]", items.join(", "))
        }
        Json::Object(members) => {
            let members = members.iter();
            let members = members.map(|(name, value)| format!("{}: {}", key(name), flow(value)));
            format!("{{{}}}", members.collect::<Vec<_>>().join(", "))
        }
        scalar => scalar.to_string(),
    }
}

fn key(name: &str) -> String {
    // Other YAML readers take these for booleans and null.
    const KEYWORDS: &[&str] = &["true", "false", "null", "y", "n", "yes", "no", "on", "off"];
    let is_word = name.bytes().all(|b| b.is_ascii_lowercase() || b == b'_');
    match name {
        // Even in quotes it would merge.
        "<<" => r#""\x3c<""#.into(),
        _ if is_word && !name.is_empty() && !KEYWORDS.contains(&name) => name.into(),
        _ => quote(name),
    }
}

fn quote(text: &str) -> String {
    // Single quotes leave a JSON or XML document readable.
    if text.contains(['"', '\\']) && one_line(text) == text {
        return format!("'{}'", text.replace('\'', "''"));
    }
    // YAML's double quotes have all of JSON's escapes.
    one_line(&Json::from(text).to_string()).into()
}

#[cfg(test)]
mod tests {
    use formproof_core::system::files;
    use formproof_reference::json::Json;

    use super::write_yaml;
    use crate::suite::read_yaml;

    fn assert_reads_back(json: &Json) {
        let yaml = write_yaml(json);
        let text = files::decode("file".as_ref(), yaml.as_bytes()).unwrap();
        assert_eq!(read_yaml(&text).as_ref(), Some(json), "{yaml:.2000}");
    }

    fn as_key_and_value(text: &str) -> Json {
        let member = |value: Json| Json::from_iter([(text.to_owned(), value)]);
        let values = vec![text.into(), member(text.into()), Json::Array(vec![])];
        member(member(Json::Array(values)))
    }

    #[test]
    fn text_that_yaml_would_change_reads_back() {
        #[rustfmt::skip]
        let texts = [
            "", " ", "007", "1e3", "no", "null", "true", "~", "<<", "!repeat", "*a", "&a", "- a",
            "a: b", "a #b", "---", "'", "\"'", "\\", " \"a\" ", "a\r\nb\r", "\n", "\"\t", "{i}",
            "\"\u{85}", "\"\u{2028} ", "\u{feff}", "\0",
        ];
        for text in texts {
            assert_reads_back(&as_key_and_value(text));
        }
        assert_reads_back(&as_key_and_value(&"long key ".repeat(200)));
    }

    #[test]
    fn every_character_of_the_first_plane_and_the_last_reads_back() {
        let all: Vec<char> = ('\0'..='\u{ffff}')
            .chain('\u{10ff00}'..=char::MAX)
            .collect();
        let texts = all.chunks(16).map(String::from_iter);
        let both = texts.flat_map(|text| [format!("\"{text}"), text]);
        assert_reads_back(&Json::Array(both.map(Json::String).collect()));
    }
}
