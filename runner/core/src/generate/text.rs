//! Generators of awkward text, names, numbers and files, for every spec. Their counterparts that
//! make such things simpler are in [`super::shrink`].
//!
//! Each gives its plainest result once the bytes have run out, so recursion always ends.

use arbitrary::{Result, Unstructured};
use base64::{Engine, engine::general_purpose::STANDARD};
use formproof_reference::{File, json::Number};

use super::draw::{one_in, pick};

/// Text that a host language takes for nothing, or for a value of another type.
#[rustfmt::skip]
const RETYPED: &[&str] = &[
    "", "", "", "0", "1", "-0", "007", "1.0", "1.50", "1e3", "0x10", "1_000", "9007199254740993",
    "true", "false", "null", "undefined", "None", "NaN", "Infinity", "on", "[]", "{}", "[1]",
    "{\"a\":1}", "\"q\"", "2024-02-29", "a,b",
];

/// Text that means something to JSON, XML, URLs, multipart, CSV or a template.
#[rustfmt::skip]
const SYNTAX: &[&str] = &[
    "\"", "'", "\\", "\\n", "\\u0041", "/", "<", ">", "&", "&amp;", "&#65;", "]]>", "<!--", "<b>",
    "%", "%41", "%2", "%5B", "+", "=", "?", "#", ";", ":", ",", ".", "*", "~", "!", "(", ")", "@",
    "[", "]", "{", "}", "{0}", "%s", "$&", "${a}", "--", "_", "__", "-",
];

const SPACE: &[&str] = &[" ", " ", "  ", "\t", "\n", "\r", "\r\n", "\n\n"];

/// Characters that change under normalising, case folding, trimming or a narrower encoding.
#[rustfmt::skip]
const UNICODE: &[&str] = &[
    "é", "e\u{301}", "ß", "İ", "\u{212a}", "ﬁ", "ÿ", "€", "日本", "😀", "\u{10ffff}", "٣", "１", "²",
    "\u{a0}", "\u{85}", "\u{2028}", "\u{3000}", "\u{200b}", "\u{202e}", "\u{feff}", "\u{fffd}",
];

/// Characters that XML cannot carry, or that end a string in C.
const CONTROL: &[&str] = &["\0", "\u{2}", "\u{8}", "\u{c}", "\u{1b}", "\u{ffff}"];

/// Names that JavaScript, Python, PHP, Ruby or a web framework treats specially.
#[rustfmt::skip]
const SPECIAL_NAMES: &[&str] = &[
    "__proto__", "constructor", "prototype", "hasOwnProperty", "toString", "valueOf", "toJSON",
    "length", "push", "then", "__class__", "__dict__", "items", "keys", "self", "this", "GLOBALS",
    "_method", "null", "undefined", "true", "NaN", "name", "type", "body", "value",
];

/// Names that are nearly numbers, or that some format or parser rewrites.
#[rustfmt::skip]
const ODD_NAMES: &[&str] = &[
    "0", "1", "01", "-1", "+1", "1.5", "1e3", "0x1", " 1", "1 ", "1_0", "8a", "٣", "１", "²", "A",
    "a b", " a", "a ", "a.b", "a-b", "a_b", "a:b", "a/b", "é", "e\u{301}", "xml", "_",
];

/// One of a few plain letters, so that two words are often equal.
pub fn word(u: &mut Unstructured<'_>) -> Result<String> {
    pick(u, &["x", "y", "z", "w"]).map(String::from)
}

/// A value: half the time a [`word`], or else anything from empty to control characters.
pub fn text(u: &mut Unstructured<'_>) -> Result<String> {
    match u.int_in_range(0..=7)? {
        0..=3 => word(u),
        4 | 5 => pick(u, RETYPED).map(String::from),
        _ => awkward(u),
    }
}

/// [`text`] with no character that XML forbids. It may hold tabs and line breaks.
pub fn printable(u: &mut Unstructured<'_>) -> Result<String> {
    let mut text = text(u)?;
    text.retain(|c| matches!(c, '\t' | '\n' | '\r' | ' '..='\u{fffd}' | '\u{10000}'..));
    Ok(text)
}

/// One to four pieces of syntax, white space, Unicode and control characters. Never empty.
pub fn awkward(u: &mut Unstructured<'_>) -> Result<String> {
    let mut text = String::new();
    for _ in 0..u.int_in_range(1..=4)? {
        let piece = match u.int_in_range(0..=15)? {
            0..=3 => pick(u, &["x", "Y", "1"])?,
            4..=8 => pick(u, SYNTAX)?,
            9..=11 => pick(u, SPACE)?,
            12 | 13 => pick(u, UNICODE)?,
            14 => pick(u, CONTROL)?,
            // Any character at all, so that a coverage-guided fuzzer is not held to our tables.
            _ => {
                text.push(char::from_u32(u.arbitrary::<u16>()?.into()).unwrap_or('x'));
                continue;
            }
        };
        text.push_str(piece);
    }
    Ok(text)
}

/// A name or key: mostly one of three letters, so that names collide. Never empty.
pub fn name(u: &mut Unstructured<'_>) -> Result<String> {
    match u.int_in_range(0..=3)? {
        0..=2 => pick(u, &["a", "b", "c"]).map(String::from),
        _ => odd_name(u),
    }
}

/// A host language's special name, a near miss of a number, or [`awkward`] text. Never empty.
pub fn odd_name(u: &mut Unstructured<'_>) -> Result<String> {
    match u.int_in_range(0..=4)? {
        0 | 1 => pick(u, SPECIAL_NAMES).map(String::from),
        2 | 3 => pick(u, ODD_NAMES).map(String::from),
        _ => awkward(u),
    }
}

/// A name that is nearly `name`: in the other case, a character longer, or a character shorter.
pub fn kin(u: &mut Unstructured<'_>, name: &str) -> Result<String> {
    let last = name.char_indices().last().map_or(0, |(at, _)| at);
    Ok(match u.int_in_range(0..=4)? {
        0 | 1 if name.contains(|c: char| c.is_ascii_uppercase()) => name.to_ascii_lowercase(),
        0 | 1 if name.contains(|c: char| c.is_ascii_lowercase()) => name.to_ascii_uppercase(),
        2 if last > 0 => name[..last].into(),
        _ => [name, pick(u, &["b", "1"])?].concat(),
    })
}

/// A number that can travel outside a document: a double holds it exactly, and every language
/// prints it as it is spelled here.
pub fn number(u: &mut Unstructured<'_>) -> Result<Number> {
    #[rustfmt::skip]
    const EXACT: &[&str] = &[
        "1", "0", "0", "2", "-1", "42", "1.5", "-0.25", "2147483648", "4294967296",
        "9007199254740991", "-9007199254740991",
    ];
    spelled(u, EXACT)
}

/// A number for the text of a document, where its spelling or its digits may not survive a double.
pub fn spelled_number(u: &mut Unstructured<'_>) -> Result<Number> {
    #[rustfmt::skip]
    const FRAGILE: &[&str] = &[
        "1.0", "1.50", "-0", "0.0", "0.1", "1e3", "1E+3", "1e-7", "1e21", "1e400",
        "9007199254740993", "18446744073709551616", "0.10000000000000000001",
    ];
    match one_in(u, 2)? {
        true => spelled(u, FRAGILE),
        false => number(u),
    }
}

fn spelled(u: &mut Unstructured<'_>, spellings: &[&str]) -> Result<Number> {
    Number::new(pick(u, spellings)?).ok_or(arbitrary::Error::IncorrectFormat)
}

/// A file with a name, a valid media type, and at most 57 bytes: one line of base64.
pub fn file(u: &mut Unstructured<'_>) -> Result<File> {
    #[rustfmt::skip]
    const NAMES: &[&str] = &[
        "f.txt", "f.txt", "g.png", "é.txt", "日本.txt", "a b.txt", "a\"b.txt", "a%22b", "a;b=c",
        "a\\b.txt", "a\nb", ".f", "0",
    ];
    const TYPES: &[&str] = &["text/plain", "image/png", "application/octet-stream"];
    #[rustfmt::skip]
    const BODIES: &[&[u8]] = &[
        b"x", b"", b"xy", b"xyz", b"a\nb\rc\r\n", b"\r\n--x--\r\n", b"\xef\xbb\xbfx", b"\0",
        // Not UTF-8, and its base64 has both `+` and `/`.
        b"\xfb\xff\xfe",
    ];
    let (name, media_type) = (pick(u, NAMES)?.into(), pick(u, TYPES)?.into());
    let body = match one_in(u, 8)? {
        true => {
            let length = u.int_in_range(0..=57)?.min(u.len());
            u.bytes(length)?
        }
        false => pick(u, BODIES)?,
    };
    Ok(File {
        name,
        media_type,
        body: STANDARD.encode(body),
    })
}
