//! Rewrites of `text/uri-list` bodies (RFC 2483, 5).

use fastrand::Rng;

use super::{Effect::*, Rewrite, change_one, pick, replace_one, url};

#[rustfmt::skip]
pub(super) const REWRITES: &[Rewrite] = &[
    (Keeps, "no last line end", |text, _| text.strip_suffix("\r\n").map(Into::into)),
    (Keeps, "a comment", |text, random| line(text, random, |line, _| Some(format!("# é <a>\r\n{line}")))),
    (Keeps, "hex case", url::hex_case),
    (Keeps, "the case of scheme and host", |text, random| line(text, random, url::upper_origin)),
    (Keeps, "a default port", |text, random| line(text, random, url::default_port)),
    (Keeps, "an unreserved escape", |text, random| line(text, random, |line, random| {
        let (head, tail) = line.split_at(line.match_indices('/').nth(2)?.0);
        Some([head, &url::needless_escape(tail, random)?].concat())
    })),
    (Breaks, "another line end", |text, random| {
        let end = pick(random, &["\n", "\r", "\r\r\n"]);
        replace_one(text, "\r\n", end, random)
    }),
    (Breaks, "a byte-order mark", |text, _| Some(format!("\u{FEFF}{text}"))),
    (Breaks, "white space in a line", |text, random| line(text, random, |line, random| {
        let (head, tail) = line.split_at(random.usize(..line.len() - 1));
        Some([head, pick(random, &[" ", "\t"]), tail].concat())
    })),
    (Breaks, "a bare space", |text, random| url::bare(text, random, |byte| byte == b' ')),
    (Breaks, "a bare slash", |text, random| url::bare(text, random, |byte| byte == b'/')),
    (Breaks, "no slashes before the host", |text, random| line(text, random, |line, _| {
        Some(line.replacen("://", ":", 1))
    })),
    (Differs, "a URI made a comment", |text, random| line(text, random, |line, _| Some(format!("#{line}")))),
    (Differs, "a repeated URI", |text, random| line(text, random, |line, _| Some(line.repeat(2)))),
];

/// Changes one line, which comes with its end.
fn line(
    text: &str,
    random: &mut Rng,
    change: fn(&str, &mut Rng) -> Option<String>,
) -> Option<String> {
    change_one(
        &Vec::from_iter(text.split_inclusive("\r\n")),
        random,
        change,
    )
}
