//! Rewrites of URLs and of urlencoded text (RFC 3986 and the WHATWG URL Standard).

use fastrand::Rng;
use percent_encoding::percent_decode_str;

use super::{Effect::*, Rewrite, change_one, mixed_case, pick, replace_one};

#[rustfmt::skip]
pub(super) const OF_URLS: &[Rewrite] = &[
    (Keeps, "the case of scheme and host", upper_origin),
    (Keeps, "a default port", default_port),
    (Keeps, "escapes in the path", |text, random| {
        let (origin, rest) = origin(text)?;
        let (path, rest) = rest.split_at(rest.find(['?', '#']).unwrap_or(rest.len()));
        Some([origin, &needless_escape(path, random)?, rest].concat())
    }),
    (Keeps, "a fragment", |text, _| (!text.contains('#')).then(|| format!("{text}#a?b=[|]"))),
    (Breaks, "white space around it", |text, random| {
        let space = pick(random, &[" ", "\n", "\t", "\0"]);
        Some(if random.bool() { [space, text] } else { [text, space] }.concat())
    }),
    (Breaks, "a tab or line break in it", |text, random| {
        let (head, tail) = text.split_at(random.usize(..text.len()));
        Some([head, pick(random, &["\t", "\n", "\r"]), tail].concat())
    }),
    (Breaks, "other slashes", |text, random| {
        Some(text.replacen("://", pick(random, &[":", ":/", ":///", ":\\\\"]), 1))
    }),
    (Breaks, "a backslash for a slash", |text, _| {
        let (origin, rest) = origin(text)?;
        Some(format!("{origin}\\{}", rest.strip_prefix('/')?))
    }),
    (Breaks, "a host that needs mapping", |text, _| {
        let (origin, rest) = origin(text)?;
        Some(origin.replacen('.', "\u{3002}", 1) + rest)
    }),
    (Breaks, "a relative reference", |text, _| Some(origin(text)?.1.into())),
    (Differs, "another host", |text, _| Some(text.replacen("://", "://x", 1))),
    (Differs, "another path", |text, _| origin(text).map(|(origin, rest)| format!("{origin}/x{rest}"))),
];

#[rustfmt::skip]
pub(super) const OF_PAIRS: &[Rewrite] = &[
    (Keeps, "hex case", hex_case),
    (Keeps, "a needless escape", needless_escape),
    (Breaks, "a bare space", |text, random| replace_one(&text.replace('+', "%20"), "%20", " ", random)),
    (Breaks, "bare characters past ASCII", bare_past_ascii),
    (Breaks, "a bare quote, angle bracket or control", |text, random| {
        bare(text, random, |byte| b"\"<>".contains(&byte) || byte.is_ascii_control())
    }),
    (Breaks, "a stray %", |text, random| {
        text.contains('=').then(|| [text, pick(random, &["%", "%z", "%+1"])].concat())
    }),
    (Breaks, "an escape that is not UTF-8", |text, _| text.contains('=').then(|| format!("{text}%E9"))),
    (Differs, "a bare & or +", |text, random| bare(text, random, |byte| b"&+".contains(&byte))),
    (Differs, "escaping twice", |text, random| replace_one(text, "%", "%25", random)),
    (Differs, "one pair fewer", |text, _| {
        text.split_once('&').filter(|(first, _)| !first.ends_with('=')).map(|(_, rest)| rest.into())
    }),
];

#[rustfmt::skip]
pub(super) const LEFT_BARE: &[Rewrite] = &[
    (Keeps, "%20 for a space", |text, _| Some(text.replace('+', "%20"))),
    (Keeps, "+ for a space", |text, _| Some(text.replace('+', "%20").replacen("%20", "+", 1))),
    (Keeps, "what RFC 3986 leaves bare", |text, random| {
        bare(text, random, |byte| b"~!$'()*,:@/?".contains(&byte))
    }),
    (Keeps, "what WHATWG leaves bare", |text, random| bare(text, random, |byte| b"[]{}|\\^`".contains(&byte))),
];

/// A URL's scheme and authority, and the rest.
fn origin(text: &str) -> Option<(&str, &str)> {
    let start = text.find("://")? + 3;
    let length = text[start..].find(['/', '?', '#', '\r']);
    Some(text.split_at(length.map_or(text.len(), |length| start + length)))
}

pub(super) fn upper_origin(text: &str, random: &mut Rng) -> Option<String> {
    let (origin, rest) = origin(text).filter(|(origin, _)| !origin.contains(['@', '\r']))?;
    Some(mixed_case(origin, random) + rest)
}

pub(super) fn default_port(text: &str, _: &mut Rng) -> Option<String> {
    let (origin, rest) = origin(text).filter(|(origin, _)| origin.matches(':').count() == 1)?;
    match origin.split(':').next()? {
        "http" => Some(format!("{origin}:80{rest}")),
        "https" => Some(format!("{origin}:443{rest}")),
        _ => None,
    }
}

/// Escapes and single characters, which join up to ASCII `text`.
fn tokens(mut text: &str) -> Vec<&str> {
    let mut tokens = Vec::new();
    while !text.is_empty() {
        let escape = text
            .get(..3)
            .filter(|it| percent_decode_str(it).count() == 1);
        let token = escape.unwrap_or(&text[..1]);
        text = &text[token.len()..];
        tokens.push(token);
    }
    tokens
}

pub(super) fn hex_case(text: &str, random: &mut Rng) -> Option<String> {
    let respell = |token: &str| match token.starts_with('%') {
        true => mixed_case(token, random),
        false => token.into(),
    };
    Some(tokens(text).into_iter().map(respell).collect())
}

pub(super) fn needless_escape(text: &str, random: &mut Rng) -> Option<String> {
    change_one(&tokens(text), random, |token, _| {
        let byte = token.as_bytes()[0];
        (byte.is_ascii_alphanumeric() || b"-_~".contains(&byte)).then(|| format!("%{byte:02X}"))
    })
}

/// Undoes one escape of a byte that is `wanted`.
pub(super) fn bare(text: &str, random: &mut Rng, wanted: fn(u8) -> bool) -> Option<String> {
    change_one(&tokens(text), random, |token, _| {
        let byte = u8::from_str_radix(token.strip_prefix('%')?, 16).ok()?;
        wanted(byte).then(|| char::from(byte).into())
    })
}

fn bare_past_ascii(text: &str, _: &mut Rng) -> Option<String> {
    let bytes = tokens(text).into_iter().flat_map(|token| {
        let decoded: Vec<u8> = percent_decode_str(token).collect();
        if decoded.is_ascii() {
            token.into()
        } else {
            decoded
        }
    });
    String::from_utf8(bytes.collect()).ok()
}
