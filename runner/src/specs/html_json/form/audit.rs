//! "No data lost" for a page: the audit of entries, on a fair reading of its form data set.
//!
//! The values of a page can be known only by parsing it, so they come from the reference. What is
//! checked, that they all arrive, still owes nothing to its path parser or merge engine.

use foldhash::HashMap;
use formproof_reference::{
    html_json::{Entry, EntryValue, form_data_set},
    json::{Json, Number},
};

use super::{super::audit, HtmlPage};
use crate::{
    compare,
    model::{Check, Invariant},
};

pub(super) fn check(page: &HtmlPage, json: &str, invariant: Invariant) -> Check {
    // A page that the reference refuses has no known values to miss.
    let Ok(entries) = form_data_set(&page.html, &page.files) else {
        return audit::check(&[], json, Invariant::ValuesKept);
    };
    let audit = |entries: Vec<Entry>| {
        let entries = match invariant {
            Invariant::NothingLost => entries,
            Invariant::ValuesKept => {
                let answer = compare::json::parse("the answer", json)?;
                as_a_relative_reads(entries, &page.html, answer.root())
            }
        };
        audit::check(&entries, json, invariant)
    };
    audit(entries.clone()).or_else(|mismatch| {
        audit(entries.into_iter().map(with_crlf).collect()).map_err(|_| mismatch)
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
fn as_a_relative_reads(entries: Vec<Entry>, html: &str, answer: &Json) -> Vec<Entry> {
    let html = html.to_ascii_lowercase();
    let made_up = MadeUp {
        directions: html.contains("dirname"),
        blanks: html.contains("file"),
        colours: html.contains("color"),
    };
    let (optional, mut entries): (Vec<_>, Vec<_>) =
        entries.into_iter().partition(|entry| made_up.may_be(entry));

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

#[cfg(test)]
mod tests {
    use super::*;

    fn verdict(controls: &str, json: &str, invariant: Invariant) -> Result<(), String> {
        let page = HtmlPage {
            html: format!("<form>{controls}</form>"),
            files: Default::default(),
        };
        check(&page, json, invariant).map_err(|mismatch| mismatch.summary)
    }

    /// Answers that keep the user's data, though they are not the W3C document's.
    const HARMLESS: &[(&str, &str)] = &[
        ("<input type=number name=a value=007>", r#"{"a":"007"}"#),
        ("<input type=range name=a>", r#"{"a":"50"}"#),
        (
            "<input type=number name=a value=1><input name=b value=1>",
            r#"{"a":"1","b":"1"}"#,
        ),
        (
            "<input type=number name=a value=9007199254740993>",
            r#"{"a":9007199254740992}"#,
        ),
        ("<input type=number name=a value=1e999>", r#"{"a":""}"#),
        ("<input type=checkbox name=a checked>", r#"{"a":"on"}"#),
        ("<input type=radio name=a checked>", r#"{"a":true}"#),
        ("<input name=a value=x dirname=d>", r#"{"a":"x"}"#),
        ("<input type=hidden name=_charset_>", r#"{"_charset_":""}"#),
        ("<input type=file name=f>", "{}"),
        (
            "<input type=color name=a value=red>",
            r##"{"a":"#ff0000"}"##,
        ),
        (
            "<input name=a><input type=checkbox name=b>",
            r#"{"a":"","b":""}"#,
        ),
    ];

    #[test]
    fn point_1_allows_other_readings_of_the_page() {
        for (controls, json) in HARMLESS {
            let verdict = verdict(controls, json, Invariant::ValuesKept);
            assert_eq!(verdict, Ok(()), "{controls}");
        }
    }

    #[test]
    fn all_three_points_do_not() {
        for (controls, json) in HARMLESS {
            let verdict = verdict(controls, json, Invariant::NothingLost);
            assert!(verdict.is_err(), "{controls}");
        }
    }

    #[test]
    fn line_breaks_may_be_lf_or_crlf_but_not_gone() {
        let controls = "<textarea name=a>x\ny</textarea>";
        for invariant in [Invariant::ValuesKept, Invariant::NothingLost] {
            assert_eq!(verdict(controls, r#"{"a":"x\ny"}"#, invariant), Ok(()));
            assert_eq!(verdict(controls, r#"{"a":"x\r\ny"}"#, invariant), Ok(()));
            assert!(verdict(controls, r#"{"a":"xy"}"#, invariant).is_err());
        }
    }

    #[test]
    fn point_1_still_catches_real_losses() {
        for (controls, json) in [
            (
                "<input name=a value=p><input name=a value=q>",
                r#"{"a":"q"}"#,
            ),
            ("<input name=a>", "{}"),
            ("<input name=a value=ltr>", "{}"),
            ("<input name=a value=007>", r#"{"a":7}"#),
            ("<input type=number name=a value=1.5>", r#"{"a":"1"}"#),
            (
                "<input type=number name=a value=1><input name=a value=1>",
                r#"{"a":"1"}"#,
            ),
            (
                "<input type=checkbox name=a checked><input type=checkbox name=a checked>",
                r#"{"a":"on"}"#,
            ),
        ] {
            let summary = verdict(controls, json, Invariant::ValuesKept).unwrap_err();
            assert!(summary.starts_with("data lost"), "{controls}: {summary}");
        }
    }

    #[test]
    fn point_1_still_catches_a_repeated_value() {
        let verdict = verdict(
            "<input name=a value=x>",
            r#"{"a":["x","x"]}"#,
            Invariant::ValuesKept,
        );
        assert!(verdict.unwrap_err().starts_with("data repeated"));
    }
}
