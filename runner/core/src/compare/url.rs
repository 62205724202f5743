//! URLs, by what a server would read from them.
//!
//! The `url` crate escapes, trims and guesses as an address bar does, so it sees a URL only once
//! that is known to be valid as sent: a character may stand bare where RFC 3986 allows it, or
//! where the WHATWG serialiser leaves it.

use percent_encoding::percent_decode_str;
use url::{Position, Url};

pub use super::urlencoded::{Order, same as same_pairs};
use crate::{
    model::{Check, Mismatch},
    system::text::clip,
};

/// An absolute URL, if it is valid as sent. `what` names it in the message.
pub fn parse(what: &str, text: &str) -> Result<Url, Mismatch> {
    let read = || {
        check_characters(text)?;
        let url = Url::parse(text).map_err(|error| error.to_string())?;
        check_authority(text, &url).map(|()| url)
    };
    read().map_err(|fault: String| {
        Mismatch::invalid(
            "URL",
            format!("{what} {:?} is not valid: {fault}", clip(text, 200)),
        )
    })
}

/// The query of a URL that is valid as sent, to the letter; empty if there is none.
pub fn query(url: &str) -> Result<&str, Mismatch> {
    parse("the URL", url).map(|_| split(url)[1])
}

/// What comes before the query, the query, and the fragment.
fn split(text: &str) -> [&str; 3] {
    let (sent, fragment) = text.split_once('#').unwrap_or((text, ""));
    let (head, query) = sent.split_once('?').unwrap_or((sent, ""));
    [head, query, fragment]
}

/// Checks a URL or a relative reference.
pub(super) fn check_characters(text: &str) -> Result<(), String> {
    let mut parts = split(text).into_iter().zip(["\"<>`{}\\", "\"<>", "\"<>`"]);
    match parts.find_map(|(part, barred)| first_bare(part, barred)) {
        Some(bare) => Err(format!("it has a bare {bare:?}, which must be escaped")),
        None => Ok(()),
    }
}

/// The first character that is `barred`, or is not visible ASCII.
pub(super) fn first_bare(text: &str, barred: &str) -> Option<char> {
    (text.chars())
        .find(|&c| !c.is_ascii_alphanumeric() && (!c.is_ascii_graphic() || barred.contains(c)))
}

/// The byte that the two hex digits at the start of `text` stand for.
pub(super) fn escaped_byte(text: &str) -> Option<u8> {
    let digits = text.get(..2).filter(|digits| !digits.starts_with('+'))?;
    u8::from_str_radix(digits, 16).ok()
}

/// The parser finds a host in `http:x` and `http:///x`, and an address in `0x7f.1`.
fn check_authority(text: &str, url: &Url) -> Result<(), String> {
    let Some(host) = url.host_str() else {
        return Ok(());
    };
    let after_scheme = split(text)[0].split_once(':').unwrap_or_default().1;
    let authority = after_scheme.strip_prefix("//").unwrap_or_default();
    let authority = authority.split('/').next().unwrap_or_default();
    let (user, place) = authority.rsplit_once('@').unwrap_or(("", authority));
    if let Some(bare) = first_bare(user, "@[]^|") {
        return Err(format!(
            "its user has a bare {bare:?}, which must be escaped"
        ));
    }
    let [written, read] = [place, host].map(|text| {
        let name = text.split(':').next().unwrap_or_default();
        (percent_decode_str(name).collect::<Vec<u8>>()).to_ascii_lowercase()
    });
    match written == read || place.starts_with('[') {
        true => Ok(()),
        false => Err(format!("it does not spell out //{host}")),
    }
}

/// Compares two absolute URLs. Their fragments, which are never sent, are ignored.
pub fn same(expected: &str, actual: &str, order: Order) -> Check {
    let urls = [
        parse("the expected URL", expected)?,
        parse("the URL", actual)?,
    ];
    let [a, b] = urls.each_ref().map(|url| {
        // A % that starts no escape is not the same as %25 to a strict server.
        let strays = url.path().split('%').skip(1);
        let strays = strays.filter(|rest| escaped_byte(rest).is_none()).count();
        let segments = url.path().split('/').map(percent_decode_str);
        let segments: Vec<Vec<u8>> = segments.map(Iterator::collect).collect();
        ((&url[..Position::BeforePath], segments), strays)
    });
    if a.0 != b.0 || a.1 < b.1 {
        let [a, b] = urls.each_ref().map(|url| &url[..Position::AfterPath]);
        return Mismatch::unless_equal("the URL, up to its query,", a, b);
    }
    let compared = same_pairs(split(expected)[1], split(actual)[1], order);
    compared.map_err(|mismatch| mismatch.within("the URL's query"))
}

#[cfg(test)]
mod tests {
    use super::{Order, query, same};

    #[test]
    fn harmless_differences_pass() {
        for (a, b) in [
            ("http://x.test/?q=a%20b", "HTTP://X.test:80?q=a+b#top"),
            ("http://x.test/~a%2f", "http://x.test/b/../%7Ea%2F?"),
            ("http://x.test/%5B%7C%5D", "http://x.test/[|]"),
            (
                "http://x.test/?%5B%5D=%7B%7C%5C%5E%60%27",
                "http://x.test/?[]={|\\^`'",
            ),
            ("http://[::1]/", "http://[0:0:0:0:0:0:0:1]:/"),
            ("http://x.test/?a=1&b=2&a=3", "http://x.test/?b=2&a=1&a=3"),
        ] {
            assert_eq!(same(a, b, Order::PerName), Ok(()));
        }
    }

    #[test]
    fn nothing_is_repaired() {
        for (right, wrong) in [
            (
                "http://x.test/?a=x+%C3%A9%22%3C%3E",
                "http://x.test/?a=x é\"<>",
            ),
            ("http://x.test/a%20b", "http://x.test/a b"),
            ("http://x.test/%7B", "http://x.test/{"),
            ("http://x.test/a", " http://x.test/a"),
            ("http://x.test/ab", "http://x.test/a\tb"),
            ("http://x.test/a", "http://x.test/a#x y"),
            ("http://x.test/a", "http://x.test\\a"),
            ("http://x.test/", "http:x.test/"),
            ("http://x.test/", "http:/x.test/"),
            ("http://x.test/", "http:///x.test/"),
            ("http://127.0.0.1/", "http://0x7f.1/"),
            ("http://xn--9ca.test/", "http://é.test/"),
            ("http://a%40b@x.test/", "http://a@b@x.test/"),
        ] {
            assert!(query(right).is_ok() && query(wrong).is_err(), "{wrong:?}");
            assert!(same(right, wrong, Order::Any).is_err(), "{wrong:?}");
        }
        assert!(same("http://x.test/5%25", "http://x.test/5%", Order::Any).is_err());
        assert_eq!(query("http://x.test/?a='#b?c"), Ok("a='"));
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
