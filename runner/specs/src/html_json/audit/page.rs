//! "No data lost" for a page: the audit of entries, on a fair reading of its form data set.
//!
//! The values of a page can be known only by parsing it, so they come from the reference. What is
//! checked, that they all arrive, still owes nothing to its path parser or merge engine.

use foldhash::HashMap;
use formproof_core::{
    compare::json::JsonText,
    model::{Check, Invariant},
};
use formproof_reference::{
    html_json::{Entry, EntryValue},
    json::{Json, Number},
};

use crate::html_json::operations::HtmlPage;

pub(in super::super) fn check(page: &HtmlPage, json: &JsonText, invariant: Invariant) -> Check {
    // A page that the reference refuses has no known values to miss.
    let Some(entries) = page.entries() else {
        return super::check(&[], json, Invariant::ValuesKept);
    };
    let audit = |entries: &[Entry]| match invariant {
        Invariant::NothingLost => super::check(entries, json, invariant),
        Invariant::ValuesKept => {
            let fitted = as_a_relative_reads(entries, &page.html, json.tree("the answer")?);
            super::check(&fitted, json, invariant)
        }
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
/// have made up, or send a blank for a control that HTML skips. This fits the entries to `answer`
/// in those respects, and leaves the verdict to the audit.
fn as_a_relative_reads(entries: &[Entry], html: &str, answer: &Json) -> Vec<Entry> {
    let html = html.to_ascii_lowercase();
    let made_up = MadeUp {
        directions: html.contains("dirname"),
        blanks: html.contains("file"),
        colours: html.contains("color"),
    };
    let (optional, mut entries): (Vec<_>, Vec<_>) = entries
        .iter()
        .cloned()
        .partition(|entry| made_up.may_be(entry));

    let mut unclaimed = Unclaimed::of(answer);
    let inexact = (entries.iter_mut()).filter(|entry| !unclaimed.claim(&entry.value));
    for entry in inexact.collect::<Vec<_>>() {
        if let Some(value) = unclaimed.claim_stand_in(&entry.value) {
            entry.value = value;
        }
    }
    let present = |entry: &Entry| unclaimed.claim(&entry.value);
    entries.extend(optional.into_iter().filter(present));
    let blank = Entry {
        name: String::new(),
        value: EntryValue::Text(String::new()),
    };
    while unclaimed.claim(&blank.value) {
        entries.push(blank.clone());
    }
    entries
}

/// Which values the page can have that no user gave. Entries do not say where they came from, so
/// this goes by words in the page, and errs on the side of accusing no one.
struct MadeUp {
    directions: bool,
    blanks: bool,
    colours: bool,
}

impl MadeUp {
    fn may_be(&self, entry: &Entry) -> bool {
        let EntryValue::Text(text) = &entry.value else {
            return false;
        };
        match text.as_str() {
            "ltr" | "rtl" => self.directions,
            "" => self.blanks,
            "#000000" => self.colours,
            "UTF-8" => entry.name.eq_ignore_ascii_case("_charset_"),
            _ => false,
        }
    }
}

/// The scalars of an answer that no entry accounts for yet.
#[derive(Default)]
struct Unclaimed<'a> {
    texts: HashMap<&'a str, usize>,
    numbers: HashMap<&'a Number, usize>,
    trues: usize,
    /// The numbers, and the texts that spell one, by the bits of the nearest double.
    by_double: HashMap<u64, Vec<EntryValue>>,
}

impl<'a> Unclaimed<'a> {
    fn of(answer: &'a Json) -> Self {
        let mut all = Self::default();
        let mut pending = vec![answer];
        while let Some(json) = pending.pop() {
            match json {
                Json::Array(items) => pending.extend(items),
                Json::Object(members) => pending.extend(members.values()),
                Json::Null => {}
                Json::Bool(value) => all.trues += usize::from(*value),
                Json::String(text) => {
                    *all.texts.entry(text).or_default() += 1;
                    all.note_double(text, || EntryValue::Text(text.clone()));
                }
                Json::Number(number) => {
                    *all.numbers.entry(number).or_default() += 1;
                    all.note_double(number.as_str(), || EntryValue::Number(number.clone()));
                }
            }
        }
        all
    }

    fn note_double(&mut self, spelling: &str, value: impl Fn() -> EntryValue) {
        if let Some(bits) = double_bits(spelling) {
            self.by_double.entry(bits).or_default().push(value());
        }
    }

    fn claim(&mut self, value: &EntryValue) -> bool {
        match value {
            EntryValue::Text(text) => take_one(self.texts.get_mut(text.as_str())),
            EntryValue::Number(number) => take_one(self.numbers.get_mut(number)),
            EntryValue::True => take_one(Some(&mut self.trues)),
            EntryValue::File(file) => [&file.name, &file.media_type, &file.body]
                .into_iter()
                .all(|part| take_one(self.texts.get_mut(part.as_str()))),
        }
    }

    /// Another value that a control may fairly have sent in place of `value`.
    fn claim_stand_in(&mut self, value: &EntryValue) -> Option<EntryValue> {
        let on = EntryValue::Text("on".into());
        match value {
            EntryValue::True => self.claim(&on).then_some(on),
            _ if *value == on => self.claim(&EntryValue::True).then_some(EntryValue::True),
            EntryValue::Number(number) => {
                let bits = double_bits(number.as_str())?;
                // Browsers blank a number that is too large for a double.
                if f64::from_bits(bits).is_infinite() && !self.by_double.contains_key(&bits) {
                    let blank = EntryValue::Text(String::new());
                    return self.claim(&blank).then_some(blank);
                }
                loop {
                    let candidate = self.by_double.get_mut(&bits)?.pop()?;
                    if self.claim(&candidate) {
                        return Some(candidate);
                    }
                }
            }
            _ => None,
        }
    }
}

fn take_one(count: Option<&mut usize>) -> bool {
    let available = count.filter(|count| **count > 0);
    available.map(|count| *count -= 1).is_some()
}

fn double_bits(spelling: &str) -> Option<u64> {
    // Adding zero makes -0 into 0.
    (spelling.parse::<f64>().ok()).map(|number| (number + 0.0).to_bits())
}
