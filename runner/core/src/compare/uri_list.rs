//! `text/uri-list` bodies (RFC 2483), by the URIs that they list.

use std::fmt::Write;

use ::url::Url;

use super::url;
use crate::{
    model::{Check, Mismatch},
    system::text::clip,
};

/// The lines that are not comments, if each is valid as sent. Each ends in CRLF, the last one
/// optionally.
pub fn uris(body: &str) -> Result<Vec<&str>, Mismatch> {
    let lines = body.split_terminator("\r\n");
    if lines.clone().any(|line| line.contains(['\r', '\n'])) {
        return Err(Mismatch::invalid(
            "URI list",
            "a line ends in a bare CR or LF, not in CRLF",
        ));
    }
    let uris = lines.filter(|line| !line.starts_with('#'));
    uris.map(|line| check(line).map(|()| line)).collect()
}

/// A relative reference passes, since a user may give one and a server resolves it.
fn check(line: &str) -> Check {
    url::check_characters(line).map_err(|fault| {
        let line = clip(line, 200);
        Mismatch::invalid(
            "URI list",
            format!("the line {line:?} is not valid: {fault}"),
        )
    })
}

/// One spelling for all the ways to write a URI (RFC 3986, 6.2.2 and 6.2.3). It escapes what no
/// URI may hold, as befits a user's value: an answer's lines come through [`uris`] first.
pub fn normalised(line: &str) -> String {
    let parsed = match url::check_characters(line) {
        Ok(()) => url::parse("the line", line).ok(),
        Err(_) => Url::parse(line).ok(),
    };
    let mut rest = parsed.as_ref().map_or(line, Url::as_str);
    let mut out = String::new();
    while let Some(c) = rest.chars().next() {
        rest = &rest[c.len_utf8()..];
        let byte = match url::escaped_byte(rest).filter(|_| c == '%') {
            Some(byte) => {
                rest = &rest[2..];
                byte
            }
            None if "\"<>\\^`{|}[]".contains(c) => c as u8,
            None => {
                out.push(c);
                continue;
            }
        };
        match byte.is_ascii_alphanumeric() || b"-._~".contains(&byte) {
            true => out.push(byte.into()),
            false => drop(write!(out, "%{byte:02X}")),
        }
    }
    out
}

pub fn same(expected: &str, actual: &str) -> Check {
    let outline = |body| -> Result<String, Mismatch> {
        let uris = uris(body)?.into_iter();
        Ok(uris.map(|uri| format!("{:?}\n", normalised(uri))).collect())
    };
    Mismatch::unless_same_lines(outline(expected)?, outline(actual)?)
}

#[cfg(test)]
mod tests {
    use super::same;

    const LIST: &str = "http://x.test/a\r\nhttp://x.test/b#c\r\n";

    #[test]
    fn harmless_differences_pass() {
        for body in [
            "http://x.test/a\r\nhttp://x.test/b#c",
            "# two cooks\r\nhttp://x.test/a\r\nhttp://x.test/b#c\r\n",
            "HTTP://X.test:80/a\r\nhttp://x.test/b#c\r\n",
        ] {
            assert_eq!(same(LIST, body), Ok(()), "{body:?}");
        }
    }

    #[test]
    fn escapes_are_the_same_only_where_rfc_3986_says_so() {
        let right = "http://x.test/%C3%A9~a%2C%3C?%22";
        assert_eq!(same(right, "http://x.test/%c3%a9%7e%61%2c%3c?%22"), Ok(()));
        for (old, new) in [("%C3%A9", "é"), ("%2C", ","), ("%3C", "<"), ("%22", "\"")] {
            assert!(same(right, &right.replace(old, new)).is_err(), "{new}");
        }
    }

    #[test]
    fn small_real_differences_fail() {
        for body in [
            "http://x.test/a\nhttp://x.test/b#c\n",
            "http://x.test/a\r\nhttp://x.test/b#c\n",
            "http://x.test/b#c\r\nhttp://x.test/a\r\n",
            "http://x.test/a\r\nhttp://x.test/b\r\n",
            "http:x.test/a\r\nhttp://x.test/b#c\r\n",
            "http://x.test/a \r\nhttp://x.test/b#c\r\n",
            "http://x.test/a\r\n\r\nhttp://x.test/b#c\r\n",
            "http://x.test/a\r\n#http://x.test/b#c\r\n",
        ] {
            assert!(same(LIST, body).is_err(), "{body:?}");
        }
    }
}
