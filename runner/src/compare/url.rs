//! URLs and urlencoded text, by what a server would read from them.

use percent_encoding::percent_decode_str;
use url::{Position, Url};

use crate::model::{Check, Mismatch};

/// How much of the order of name-value pairs means something.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Order {
    /// All of it.
    Exact,
    /// Only the order among the values of one name.
    PerName,
    /// None of it.
    Any,
}

/// Compares two absolute URLs. Their fragments, which are never sent, are ignored.
pub(crate) fn same(expected: &str, actual: &str, order: Order) -> Check {
    let parse = |what: &str, text: &str| {
        let url = Url::parse(text);
        url.map_err(|error| Mismatch::new(format!("{what} {text:?} is not valid: {error}")))
    };
    let (expected, actual) = (
        parse("the expected URL", expected)?,
        parse("the URL", actual)?,
    );
    let [a, b] = [&expected, &actual].map(|url| {
        let segments = url.path().split('/').map(percent_decode_str);
        let segments: Vec<Vec<u8>> = segments.map(Iterator::collect).collect();
        (&url[..Position::BeforePath], segments)
    });
    if a != b {
        let [a, b] = [&expected, &actual].map(|url| &url[..Position::AfterPath]);
        return Mismatch::unless_equal("the URL, up to its query,", a, b);
    }
    let [a, b] = [&expected, &actual].map(|url| url.query().unwrap_or_default());
    same_pairs(a, b, order).map_err(|mismatch| mismatch.within("the URL's query"))
}

/// Compares urlencoded text by its decoded pairs.
pub(crate) fn same_pairs(expected: &str, actual: &str, order: Order) -> Check {
    let [expected, actual] = [expected, actual].map(|text| {
        let mut pairs: Vec<_> = form_urlencoded::parse(text.as_bytes()).collect();
        match order {
            Order::Exact => {}
            Order::PerName => pairs.sort_by(|a, b| a.0.cmp(&b.0)),
            Order::Any => pairs.sort(),
        }
        let lines = pairs
            .iter()
            .map(|(name, value)| format!("{name:?} = {value:?}\n"));
        lines.collect::<String>()
    });
    Mismatch::unless_same_lines(expected, actual)
}

#[cfg(test)]
mod tests {
    use super::{Order, same};

    #[test]
    fn harmless_differences_pass() {
        for (a, b) in [
            ("http://x.test/?q=a%20b", "HTTP://X.test:80?q=a+b#top"),
            ("http://x.test/~a%2f", "http://x.test/b/../%7Ea%2F?"),
            ("http://x.test/?a=1&b=2&a=3", "http://x.test/?b=2&a=1&a=3"),
        ] {
            assert_eq!(same(a, b, Order::PerName), Ok(()));
        }
    }

    #[test]
    fn small_real_differences_fail() {
        for (a, b) in [
            ("http://x.test/a", "https://x.test/a"),
            ("http://x.test/a", "http://x.test/a/"),
            ("http://x.test/a/b", "http://x.test/a%2Fb"),
            ("http://x.test/a", "/a"),
            ("http://x.test/?q=%2B", "http://x.test/?q=+"),
            ("http://x.test/?q=a%26b", "http://x.test/?q=a&b"),
            ("http://x.test/?a=1&a=2", "http://x.test/?a=2&a=1"),
        ] {
            assert!(same(a, b, Order::PerName).is_err(), "{a} against {b}");
        }
    }
}
