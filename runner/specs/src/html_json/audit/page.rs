//! "No data lost" for a page: the audit of entries, on a fair reading of its form data set.
//!
//! The values of a page can be known only by parsing it, so they come from the reference. What is
//! checked, that they all arrive, still owes nothing to its path parser or merge engine.

use foldhash::HashMap;
use formproof_core::{
    compare::{json::JsonText, pairing::Pairing},
    model::{Check, Invariant},
};
use formproof_reference::{
    html_json::{Entry, EntryValue},
    json::Json,
};

use super::{Names, Scalar, Submitted, check_values, received, submitted};
use crate::html_json::operations::HtmlPage;

const BLANK: Scalar = Scalar::Text("");

pub(in super::super) fn check(page: &HtmlPage, json: &JsonText, invariant: Invariant) -> Check {
    // A page that the reference refuses has no known values to miss.
    let Some(entries) = page.entries() else {
        return super::check(&[], json, Invariant::ValuesKept);
    };
    let json = json.tree("the answer")?;
    let audit = |entries: &[Entry]| {
        let sent = match invariant {
            Invariant::NothingLost => submitted(entries),
            Invariant::ValuesKept => as_a_relative_reads(submitted(entries), &page.html, json),
        };
        check_values(&sent, json, invariant)
    };
    audit(entries).or_else(|mismatch| {
        let respelled: Vec<_> = entries.iter().cloned().map(with_crlf).collect();
        audit(&respelled).map_err(|_| mismatch)
    })
}

/// The entry as the HTML of 2014 has it.
fn with_crlf(Entry { name, value }: Entry) -> Entry {
    let crlf = |text: &str| {
        let evened = text.replace("\r\n", "\n").replace('\r', "\n");
        evened.replace('\n', "\r\n")
    };
    let value = match value {
        EntryValue::Text(text) => EntryValue::Text(crlf(&text)),
        other => other,
    };
    let name = crlf(&name);
    Entry { name, value }
}

/// Point 1 is also put to libraries that never claimed the W3C document. They lose nothing of the
/// user's if they send a number as text or a checkbox as `on`, leave out what the browser would
/// have made up, or send a blank for a control that HTML skips. This fits the values to `answer`
/// in those respects, and leaves the verdict to the audit.
fn as_a_relative_reads<'a>(
    sent: Vec<Submitted<'a>>,
    html: &str,
    answer: &'a Json,
) -> Vec<Submitted<'a>> {
    let html = html.to_ascii_lowercase();
    let made_up = MadeUp {
        directions: html.contains("dirname"),
        blanks: html.contains("file"),
        colours: html.contains("color"),
    };
    let (optional, mut sent): (Vec<_>, Vec<_>) =
        sent.into_iter().partition(|it| made_up.may_be(it));

    let (received, _) = received(answer, &Names::default());
    let mut by_double: HashMap<u64, Vec<Scalar>> = HashMap::default();
    for found in &received {
        if let Some(bits) = double_bits(found.value) {
            by_double.entry(bits).or_default().push(found.value);
        }
    }
    let mut pairing = Pairing::new(received.iter().map(|it| it.value));
    let mut pair = |value: &Scalar<'a>| pairing.allow([value]).is_some();

    let inexact = (sent.iter_mut()).filter(|it| !pair(&it.value) && it.part.is_none());
    for it in inexact.collect::<Vec<_>>() {
        let stand_in = match (it.value, double_bits(it.value)) {
            (Scalar::Bool(true), _) => Some(Scalar::Text("on")).filter(&mut pair),
            (Scalar::Text("on"), _) => Some(Scalar::Bool(true)).filter(&mut pair),
            (Scalar::Number(_), Some(bits)) => match by_double.get_mut(&bits) {
                Some(alike) => std::iter::from_fn(|| alike.pop()).find(&mut pair),
                // Browsers blank a number that is too large for a double.
                None => Some(BLANK).filter(|it| f64::from_bits(bits).is_infinite() && pair(it)),
            },
            _ => None,
        };
        it.value = stand_in.unwrap_or(it.value);
    }
    sent.extend(optional.into_iter().filter(|it| pair(&it.value)));
    while pair(&BLANK) {
        sent.push(Submitted {
            name: "",
            part: None,
            value: BLANK,
        });
    }
    sent
}

/// Which values the page can have that no user gave. Entries do not say where they came from, so
/// this goes by words in the page, and errs on the side of accusing no one.
struct MadeUp {
    directions: bool,
    blanks: bool,
    colours: bool,
}

impl MadeUp {
    fn may_be(&self, sent: &Submitted<'_>) -> bool {
        let (Scalar::Text(text), None) = (sent.value, sent.part) else {
            return false;
        };
        match text {
            "ltr" | "rtl" => self.directions,
            "" => self.blanks,
            "#000000" => self.colours,
            "UTF-8" => sent.name.eq_ignore_ascii_case("_charset_"),
            _ => false,
        }
    }
}

/// The bits of the double that is nearest to a number, or to a text that spells one.
fn double_bits(value: Scalar<'_>) -> Option<u64> {
    let spelling = match value {
        Scalar::Text(text) => text,
        Scalar::Number(number) => number.as_str(),
        Scalar::Bool(_) => return None,
    };
    // Adding zero makes -0 into 0.
    (spelling.parse::<f64>().ok()).map(|number| (number + 0.0).to_bits())
}
