//! "No data lost" for any parser. It knows no notation, so it shares nothing with the reference's
//! reading of names: a value is under its name if the keys on the way to it spell the name's words.

use formproof_core::{
    model::{Check, Invariant, Mismatch},
    system::text::clip,
};
use formproof_reference::{
    html_json::{Entry, EntryValue},
    json::Json,
};
use indexmap::IndexMap;

use super::{
    compare::{file_names, lines, spellings},
    operations::Channel,
};

/// Each leaf of `json`, with the keys on the way to it run together.
pub(super) fn leaves(json: &Json) -> impl Iterator<Item = (String, &Json)> {
    let mut keys = String::new();
    let mut pending = vec![(0, "", json)];
    std::iter::from_fn(move || {
        loop {
            let (above, key, json) = pending.pop()?;
            keys.truncate(above);
            keys.push_str(key);
            match json {
                Json::Array(items) => {
                    pending.extend(items.iter().rev().map(|it| (keys.len(), "", it)))
                }
                Json::Object(members) => {
                    let members = members.iter().rev();
                    pending.extend(members.map(|(key, it)| (keys.len(), key.as_str(), it)));
                }
                // Deep keys are cut, or many leaves would each copy them all.
                leaf => {
                    return Some((keys[..keys.floor_char_boundary(LONGEST_PLACE)].into(), leaf));
                }
            }
        }
    })
}

/// How many bytes of a value's keys are held to its name.
const LONGEST_PLACE: usize = 4 << 10;

/// What is left of a name, or of the keys to a value, whichever notation it is read in.
fn words(name: &str) -> String {
    let kept = name
        .chars()
        .filter(|c| !matches!(c, '[' | ']' | '.' | '0'..='9'));
    kept.take(64).collect()
}

pub(super) fn check(
    fields: &[Entry],
    channel: Channel,
    answer: &Json,
    invariant: Invariant,
) -> Check {
    let place = |name: &str| match invariant {
        Invariant::NothingLost => words(name),
        Invariant::ValuesKept => String::new(),
    };
    let even = |text: &str| match channel {
        Channel::Page => lines(text),
        _ => text.into(),
    };
    // For each place and value: how many stand there unclaimed, and whether any was sent.
    let mut standing: IndexMap<(String, String), (usize, bool)> = IndexMap::new();
    for (keys, leaf) in leaves(answer) {
        match leaf {
            Json::String(text) => standing.entry((place(&keys), even(text))).or_default().0 += 1,
            Json::Null => {}
            other if invariant == Invariant::NothingLost => {
                return Err(Mismatch::new(format!("data invented: {other} is no text")));
            }
            _ => {}
        }
    }

    for Entry { name, value } in fields {
        let parts = match value {
            EntryValue::Text(text) => vec![("", vec![even(text)])],
            EntryValue::Number(number) => vec![("", vec![number.to_string()])],
            EntryValue::True => vec![("", vec!["on".into()])],
            EntryValue::File(file) => vec![
                ("name", file_names(&file.name, channel)),
                ("type", vec![file.media_type.clone()]),
                ("body", vec![file.body.clone()]),
            ],
        };
        let names: Vec<_> = std::iter::once(name.clone())
            .chain(spellings(name, channel))
            .collect();
        for (part, texts) in parts {
            let places = names.iter().map(|name| place(&format!("{name}{part}")));
            let mut fair =
                places.flat_map(|at| texts.iter().map(move |text| (at.clone(), text.clone())));
            let Some(found) = fair.find(|it| standing.get(it).is_some_and(|(left, _)| *left > 0))
            else {
                let what = if part.is_empty() { "value" } else { part };
                let (text, name) = (clip(&texts[0], 80), clip(name, 80));
                return Err(Mismatch::new(format!(
                    "data lost: the {what} {text:?} of {name:?} is gone"
                )));
            };
            standing[&found] = (standing[&found].0 - 1, true);
        }
    }

    for ((_, text), (left, was_sent)) in &standing {
        let fault = match (left, was_sent, invariant) {
            (0, ..) | (_, false, Invariant::ValuesKept) => continue,
            (_, true, _) => "data repeated: the answer has a further",
            (_, false, Invariant::NothingLost) => "data invented: nobody sent",
        };
        return Err(Mismatch::new(format!("{fault} {:?}", clip(text, 80))));
    }
    Ok(())
}
