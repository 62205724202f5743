//! Rewrites of JSON text (RFC 8259).

use fastrand::Rng;
use formproof_reference::json::Json;

use super::{Effect::*, Rewrite, change_one, mixed_case, pick};

#[rustfmt::skip]
pub(super) const REWRITES: &[Rewrite] = &[
    (Keeps, "white space", |text, random| {
        let spaced = |token| [pick(random, &["", " ", "\t", "\r\n"]), token, "\n"].concat();
        Some(tokens(text).into_iter().map(spaced).collect())
    }),
    (Keeps, "escapes", |text, random| string(text, random, |inner, random| {
        let plain: String = serde_json::from_str(&format!("\"{inner}\"")).unwrap();
        let escape = |unit| format!("\\u{}", mixed_case(&format!("{unit:04x}"), random));
        plain.encode_utf16().map(escape).collect()
    })),
    (Keeps, "a number's spelling", |text, random| whole(text, random, &[".0", "e0", ".00E+0", "E-00"])),
    (Keeps, "key order", |text, _| Some(reversed(&Json::parse(text).ok()?).to_string())),
    (Breaks, "a byte-order mark", |text, _| Some(format!("\u{FEFF}{text}"))),
    (Breaks, "other white space", |text, random| {
        Some([pick(random, &["\u{C}", "\u{B}", "\u{A0}", "\u{2028}"]), text].concat())
    }),
    (Breaks, "text after the end", |text, random| {
        Some([text, pick(random, &["\0", " 1", ",", "]", "\"", " -", " tru", "//", "/**/"])].concat())
    }),
    (Breaks, "a cut", |text, _| text.trim_end().strip_suffix(['}', ']', '"']).map(Into::into)),
    (Breaks, "a comma before the end", |text, random| change_one(&tokens(text), random, |token, _| {
        matches!(token, "]" | "}").then(|| format!(",{token}"))
    })),
    (Breaks, "no comma or colon", |text, random| change_one(&tokens(text), random, |token, _| {
        matches!(token, "," | ":").then(|| " ".into())
    })),
    (Breaks, "a raw control or a broken escape", |text, random| string(text, random, |inner, random| {
        [inner, pick(random, &["\t", "\n", "\0", "\\'", "\\x41", "\\u+041", "\\u41"])].concat()
    })),
    (Breaks, "half a surrogate pair", |text, random| string(text, random, |inner, random| {
        [inner, pick(random, &["\\ud83d", "\\uDE00"])].concat()
    })),
    (Breaks, "a broken number", |text, random| whole(text, random, &[".", "e", ".e0", "L"])),
    (Breaks, "a leading zero or plus", |text, random| change_one(&tokens(text), random, |token, random| {
        is_whole(token).then(|| [pick(random, &["0", "+"]), token].concat())
    })),
    (Breaks, "a repeated key", |text, _| {
        let json = Json::parse(text).ok()?;
        let (key, value) = json.as_object()?.first()?;
        Some(text.replacen('{', &format!("{{{}:{value},", Json::from(&**key)), 1))
    }),
    (Differs, "a rounding error", |text, random| whole(text, random, &[".000000000000000000001"])),
    (Differs, "longer strings", |text, _| {
        let longer = |token: &str| match token.strip_prefix('"') {
            Some(rest) => format!("\" {rest}"),
            None => token.into(),
        };
        Some(tokens(text).into_iter().map(longer).collect())
    }),
];

/// Strings, words and single characters, which join up to `text`.
fn tokens(mut text: &str) -> Vec<&str> {
    let mut tokens = Vec::new();
    while !text.is_empty() {
        let mut is_escaped = true;
        let end = match text.starts_with('"') {
            true => text.find(|c| {
                let was_escaped = is_escaped;
                is_escaped = c == '\\' && !was_escaped;
                c == '"' && !was_escaped
            }),
            false => text.find(|c| "{}[],: \t\r\n".contains(c)),
        };
        let end = end.map_or(text.len(), |at| {
            (at + usize::from(text.starts_with('"'))).max(1)
        });
        tokens.push(&text[..end]);
        text = &text[end..];
    }
    tokens
}

/// Changes what stands between the quotes of one string.
fn string(text: &str, random: &mut Rng, change: fn(&str, &mut Rng) -> String) -> Option<String> {
    change_one(&tokens(text), random, |token, random| {
        let inner = token.strip_prefix('"')?.strip_suffix('"')?;
        Some(format!("\"{}\"", change(inner, random)))
    })
}

fn is_whole(token: &str) -> bool {
    token.bytes().all(|byte| byte.is_ascii_digit())
}

/// Gives one whole number one of `endings`.
fn whole(text: &str, random: &mut Rng, endings: &[&str]) -> Option<String> {
    change_one(&tokens(text), random, |token, random| {
        is_whole(token).then(|| [token, pick(random, endings)].concat())
    })
}

fn reversed(json: &Json) -> Json {
    match json {
        Json::Array(items) => Json::Array(items.iter().map(reversed).collect()),
        Json::Object(members) => (members.iter().rev())
            .map(|(key, value)| (key, reversed(value)))
            .collect(),
        scalar => scalar.clone(),
    }
}
