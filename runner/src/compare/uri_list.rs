//! `text/uri-list` bodies (RFC 2483), by the URIs that they list.

use url::Url;

use crate::model::{Check, Mismatch};

/// The lines that are not comments. Each ends in CRLF, the last one optionally.
pub(crate) fn uris(body: &str) -> Result<Vec<&str>, Mismatch> {
    let lines = body.split_terminator("\r\n");
    if lines.clone().any(|line| line.contains(['\r', '\n'])) {
        return Err(Mismatch::new("a line ends in a bare CR or LF, not in CRLF"));
    }
    Ok(lines.filter(|line| !line.starts_with('#')).collect())
}

/// One spelling for all the ways to write a URI.
pub(crate) fn normalised(line: &str) -> String {
    // The URL parser would hide stray spaces and tabs, and escape what is not ASCII.
    match Url::parse(line) {
        Ok(url) if line.bytes().all(|byte| byte.is_ascii_graphic()) => url.into(),
        _ => line.into(),
    }
}

pub(crate) fn same(expected: &str, actual: &str) -> Check {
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
    fn small_real_differences_fail() {
        for body in [
            "http://x.test/a\nhttp://x.test/b#c\n",
            "http://x.test/a\r\nhttp://x.test/b#c\n",
            "http://x.test/b#c\r\nhttp://x.test/a\r\n",
            "http://x.test/a\r\nhttp://x.test/b\r\n",
            "http://x.test/a \r\nhttp://x.test/b#c\r\n",
            "http://x.test/a\r\n\r\nhttp://x.test/b#c\r\n",
            "http://x.test/a\r\n#http://x.test/b#c\r\n",
        ] {
            assert!(same(LIST, body).is_err(), "{body:?}");
        }
    }
}
