//! Urlencoded text, in a query or a body, as the pairs that a server would read from it.

use foldhash::HashSet;
use percent_encoding::percent_decode_str;

use crate::{
    model::{Check, Mismatch},
    system::text::clip,
};

/// How much of the order of name-value pairs means something.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Order {
    /// All of it.
    Exact,
    /// Only the order among the values of one name.
    PerName,
    /// None of it.
    Any,
}

/// The decoded pairs, if all is escaped that must be, and every escape is whole and is UTF-8.
pub fn pairs(text: &str) -> Result<Vec<(String, String)>, Mismatch> {
    pairs_beside("", text)
}

/// As [`pairs`], but broken escapes pass in a name or value that a query in `source` spells in the
/// same way: a client hands on the query of a document's URL, and is not its author.
pub fn pairs_beside(source: &str, text: &str) -> Result<Vec<(String, String)>, Mismatch> {
    check_beside(source, text)?;
    let pairs = form_urlencoded::parse(text.as_bytes());
    Ok(pairs.into_owned().collect())
}

fn check_beside(source: &str, text: &str) -> Check {
    let mut handed_on: Option<HashSet<String>> = None;
    // Whole escapes may be respelled. A stray one may not, or it would pass for `%25`.
    let spelling = |piece: &str| match has_stray_percent(piece) {
        true => piece.to_owned(),
        false => shown(piece),
    };
    for piece in text.split(['&', '=', '?']) {
        let fail = |fault: &str| {
            Err(Mismatch::invalid(
                "urlencoded text",
                format!("{:?} {fault}", clip(piece, 200)),
            ))
        };
        if let Some(bare) = super::url::first_bare(piece, "\"#<>") {
            return fail(&format!("has a bare {bare:?}, which must be escaped"));
        }
        let fault = if has_stray_percent(piece) {
            "has a % that starts no escape"
        } else if percent_decode_str(piece).decode_utf8().is_err() {
            "has escapes that are not UTF-8"
        } else {
            continue;
        };
        let pieces = || {
            source
                .split(['&', '=', '?', '#', '"'])
                .map(spelling)
                .collect()
        };
        if !handed_on
            .get_or_insert_with(pieces)
            .contains(&spelling(piece))
        {
            return fail(fault);
        }
    }
    Ok(())
}

fn has_stray_percent(text: &str) -> bool {
    let mut escapes = text.split('%').skip(1);
    escapes.any(|rest| super::url::escaped_byte(rest).is_none())
}

/// Compares by the decoded bytes of the pairs.
pub fn same(expected: &str, actual: &str, order: Order) -> Check {
    check_beside(expected, actual)?;
    let [expected, actual] = [expected, actual].map(|text| {
        let pairs = text.split('&').filter(|pair| !pair.is_empty());
        let mut pairs: Vec<_> = pairs
            .map(|pair| pair.split_once('=').unwrap_or((pair, "")))
            .map(|(name, value)| (shown(name), shown(value)))
            .collect();
        match order {
            Order::Exact => {}
            Order::PerName => pairs.sort_by(|a, b| a.0.cmp(&b.0)),
            Order::Any => pairs.sort(),
        }
        let line = |(name, value)| format!("{name} = {value}\n");
        pairs.into_iter().map(line).collect::<String>()
    });
    Mismatch::unless_same_lines(expected, actual)
}

fn shown(encoded: &str) -> String {
    let bytes: Vec<u8> = percent_decode_str(&encoded.replace('+', " ")).collect();
    match str::from_utf8(&bytes) {
        Ok(text) => format!("{text:?}"),
        Err(_) => format!("the bytes \"{}\"", bytes.escape_ascii()),
    }
}

#[cfg(test)]
mod tests {
    use super::{Order, pairs, pairs_beside, same};

    #[test]
    fn nothing_is_repaired() {
        for (right, wrong) in [
            ("a=x+y", "a=x y"),
            ("a=%C3%A9", "a=é"),
            ("a=%23", "a=#"),
            ("a=%0A", "a=\n"),
            ("a=100%25", "a=100%"),
            ("a=%25zz", "a=%zz"),
            ("a=%25%2B1", "a=%+1"),
            ("a=%EF%BF%BD", "a=%E9"),
        ] {
            assert!(pairs(right).is_ok() && pairs(wrong).is_err(), "{wrong:?}");
            assert!(same(right, wrong, Order::Any).is_err(), "{wrong:?}");
        }
    }

    #[test]
    fn broken_escapes_of_the_document_may_be_handed_on() {
        let document = r#"{"href": "/s?off=5%&k=%E9"}"#;
        assert!(pairs_beside(document, "off=5%&k=%E9&q=1").is_ok());
        assert!(pairs_beside(document, "off=5%&q=6%").is_err());
        assert_eq!(same("off=5%", "off=5%", Order::Any), Ok(()));
        assert_eq!(same("off=5%", "off=5%25", Order::Any), Ok(()));
        assert!(same("k=%E9", "k=%EF%BF%BD", Order::Any).is_err());
    }
}
