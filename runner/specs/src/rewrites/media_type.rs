//! Rewrites of media types (RFC 9110, 8.3).

use fastrand::Rng;

use super::{Effect::*, Rewrite, mixed_case, pick};

#[rustfmt::skip]
pub(super) const REWRITES: &[Rewrite] = &[
    (Keeps, "letter case", |text, random| {
        let (essence, rest) = text.split_at(text.find(';').unwrap_or(text.len()));
        Some(mixed_case(essence, random) + rest)
    }),
    (Keeps, "white space around it", |text, _| Some(format!(" {text}\t"))),
    (Keeps, "empty parameters", |text, random| ending(text, random, &[";", " ; ;", ";;\t"])),
    (Keeps, "a charset", |text, random| ending(text, random, &[
        " ; charset=utf-8", ";CharSet=UTF-8", "\t;\tcharset=\"Utf-8\"", ";; charset=\"utf\\-8\";",
    ])),
    (Keeps, "another parameter", |text, random| ending(text, random, &[
        "; x=1", "; x=\"\"", "; x=\"\\\"; charset=utf-16\"", "; x=\"a/b+xml\"",
    ])),
    (Breaks, "a charset that misreads", |text, random| ending(text, random, &[
        "; charset=utf-16", " ;CHARSET=\"UTF-32\"", "; charset=\"\"",
    ])),
    (Breaks, "a repeated parameter", |text, random| ending(text, random, &["; charset=utf-8; Charset=utf-16"])),
    (Breaks, "a broken parameter", |text, random| ending(text, random, &[
        "; x", "; x=", "; x =1", "; x= 1", "; x=\"1", "; x=a/b", "; =1", " x=1", "; x=\"1\"2",
    ])),
    (Breaks, "other white space", |text, random| ending(text, random, &["\n", "\r\n", "\u{A0}", "\u{C}"])),
    (Breaks, "a space at the slash", |text, random| Some(text.replacen('/', pick(random, &[" /", "/ "]), 1))),
    (Breaks, "a list", |text, _| Some(format!("{text}, {text}"))),
    (Differs, "another type", |text, _| Some(text.replacen('/', "/x-", 1))),
];

fn ending(text: &str, random: &mut Rng, endings: &[&str]) -> Option<String> {
    (!text.to_lowercase().contains("charset")).then(|| [text, pick(random, endings)].concat())
}
