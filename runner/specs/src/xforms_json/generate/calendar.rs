//! Random calendars and cards. Each value has a word of its own, since the audit counts words.

use arbitrary::{Result, Unstructured};
use formproof_core::generate::{
    Profile, Syntax,
    draw::{list, one_in, pick, sometimes},
    large::{LETTERS, numbered},
};

use super::large;
use crate::xforms_json::model::{
    COUNT, DEPTH,
    calendar::{Calendar, CalendarVariant, Part, Property},
};

const COMPONENTS: &[&str] = &["VEVENT", "VEVENT", "VCALENDAR", "VCARD", "VALARM"];

/// Some begin or end as `BEGIN` and `END` do, or as each other.
#[rustfmt::skip]
const PROPERTIES: &[&str] = &[
    "SUMMARY", "SUMMARY", "SUMMARY", "UID", "UID", "ATTENDEE", "ATTENDEE", "TEL", "DTEND", "X-A",
    "X-AB", "Summary", "ENDING", "BEGINNER", "item1.TEL",
];

const PARAMETERS: &[&str] = &["TYPE", "TYPE", "CN", "X-ROOM", "type"];

/// Text that a parameter can hold too.
#[rustfmt::skip]
const PIECES: &[&str] = &[
    " ", " ", "  ", ":", ";", ",", "=", "<b>", "&", "&amp;", "]]>", "'", "/", "%41", "\t", "Oak",
    "é", "日本", "😀", "\u{A0}", "\u{2028}", "mailto:a@example.com", "END:VEVENT", "BEGIN:VEVENT",
];

const IN_VALUES: &[&str] = &["\\,", "\\;", "\\n", "\\N", "\\\\", "\"", "\""];

/// Punctuation and spaces that no reading of a calendar gives a meaning to.
const PROSE: &[&str] = &[
    " ", "  ", ". ", " -", "\"", "<", ">", " & ", "(", "%)!", "'", "/",
];

pub(in super::super) fn calendar(u: &mut Unstructured<'_>, profile: &Profile) -> Result<Calendar> {
    let mut generator = Generator { made: 0 };
    match u.int_in_range(0..=31)? {
        31 => return sizeable(u, profile),
        28..=30 => {
            let summary = Part::property("SUMMARY", generator.text(u, &[PROSE])?.trim().into());
            return Ok(Calendar::plain(vec![event(vec![summary])]));
        }
        _ => {}
    }
    let fold = sometimes(u, 3, |u| pick(u, &[1, 2, 5, 9, 10, 11, 12, 13, 16, 24, 75]))?;
    let syntax =
        Syntax::draw(u)?.only(|variant| variant != CalendarVariant::TabFolds || fold.is_some());
    let mut parts = vec![generator.component(u, 2)?];
    match u.int_in_range(0..=47)? {
        44 | 45 => parts.push(generator.component(u, 0)?),
        46 => parts.insert(0, generator.property(u)?),
        47 => parts.push(generator.property(u)?),
        _ => {}
    }
    Ok(Calendar {
        parts,
        syntax,
        fold,
    })
}

fn event(parts: Vec<Part>) -> Part {
    Part::Component("VEVENT".into(), parts)
}

struct Generator {
    made: usize,
}

impl Generator {
    fn word(&mut self) -> String {
        self.made += 1;
        format!("v{}", self.made)
    }

    /// Words, and pieces from any of `tables`.
    fn text(&mut self, u: &mut Unstructured<'_>, tables: &[&[&'static str]]) -> Result<String> {
        let mut pieces = list(u, 0..=4, |u| {
            let table = pick(u, tables)?;
            match one_in(u, 3)? {
                true => Ok(self.word()),
                false => pick(u, table).map(String::from),
            }
        })?;
        pieces.insert(u.int_in_range(0..=pieces.len())?, self.word());
        Ok(pieces.concat())
    }

    fn component(&mut self, u: &mut Unstructured<'_>, levels: usize) -> Result<Part> {
        let name = pick(u, COMPONENTS)?.into();
        let lengths = if one_in(u, 16)? { 0..=0 } else { 1..=4 };
        let parts = list(u, lengths, |u| match u.int_in_range(0..=127)? {
            96..=125 if levels > 0 => self.component(u, levels - 1),
            126 => Ok(Part::NoColon(self.word())),
            127 => Ok(match one_in(u, 4)? {
                true => Part::property("SUMMARY", self.word() + "\u{FFFF}"),
                false => Part::property("1ST", self.word()),
            }),
            _ => self.property(u),
        })?;
        Ok(Part::Component(name, parts))
    }

    fn property(&mut self, u: &mut Unstructured<'_>) -> Result<Part> {
        let name = pick(u, PROPERTIES)?.into();
        let lengths = if one_in(u, 3)? { 1..=3 } else { 0..=0 };
        let parameters = list(u, lengths, |u| {
            let values = list(u, 1..=2, |u| match one_in(u, 2)? {
                true => self.text(u, &[PIECES]),
                false => Ok(self.word()),
            })?;
            Ok((pick(u, PARAMETERS)?.into(), values))
        })?;
        let value = match u.int_in_range(0..=15)? {
            0..=6 => self.word(),
            7 => String::new(),
            8 => pick(u, &["0", "same", "same"])?.into(),
            _ => self.text(u, &[PIECES, PIECES, IN_VALUES])?,
        };
        Ok(Part::Property(Property {
            name,
            parameters,
            value,
        }))
    }
}

fn sizeable(u: &mut Unstructured<'_>, profile: &Profile) -> Result<Calendar> {
    let words = |count| numbered("v", count);
    let uid = |word| Part::property("UID", word);
    let with = |parameters| {
        vec![Part::Property(Property {
            name: "TEL".into(),
            parameters,
            value: "x".into(),
        })]
    };
    let count = COUNT.draw(u, profile)?;
    let parts = match u.int_in_range(0..=7)? {
        0 => words(count).map(uid).collect(),
        1 => words(count).map(|word| event(vec![uid(word)])).collect(),
        2 => {
            // An XML parser takes quadratic time over the attributes of one element.
            let values = words(count.min(1_030)).map(|word| vec![word]);
            with(numbered("X-P", count).zip(values).collect())
        }
        3 => with(vec![("TYPE".into(), words(count).collect())]),
        4 => with(vec![("CN".into(), vec![large::text(u, profile, LETTERS)?])]),
        5 => words(DEPTH.draw(u, profile)?).fold(Vec::new(), |mut inner, word| {
            inner.insert(0, uid(word));
            vec![event(inner)]
        }),
        _ => vec![uid(large::text(u, profile, LETTERS)?)],
    };
    Ok(Calendar {
        fold: one_in(u, 3)?.then_some(50),
        ..Calendar::plain(vec![event(parts)])
    })
}
