//! "No data lost" for any parser. It knows no notation, so it shares nothing with the reference's
//! reading of names: a value is under its name if the keys on the way to it spell the name's words.

use std::rc::Rc;

use formproof_core::{
    compare::{
        pairing::Pairing,
        walk::{Step, json_leaves},
    },
    model::{Change, Check, Invariant, Mismatch},
    system::text::clip,
};
use formproof_reference::{
    html_json::{Entry, EntryValue},
    json::Json,
};

use super::{
    compare::{file_names, lines, spellings},
    operations::Channel,
};

/// Each leaf of `json`, with the keys on the way to it run together.
pub(super) fn leaves(json: &Json) -> impl Iterator<Item = (String, &Json)> {
    // Deep keys are cut, or many leaves would each copy them all.
    let leaves = json_leaves(json, Rc::<str>::from(""), |keys, step, _| match step {
        Step::Member(key) if keys.len() < LONGEST_PLACE => Some([&**keys, key].concat().into()),
        _ => Some(keys.clone()),
    });
    leaves
        .filter(|(_, leaf)| !matches!(leaf, Json::Array(_) | Json::Object(_)))
        .map(|(keys, leaf)| (keys[..keys.floor_char_boundary(LONGEST_PLACE)].into(), leaf))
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
    let mut received = Vec::new();
    for (keys, leaf) in leaves(answer) {
        match leaf {
            Json::String(text) => received.push((place(&keys), even(text))),
            Json::Null => {}
            other if invariant == Invariant::NothingLost => {
                return Err(Mismatch::data(Change::Added, format!("{other} is no text")));
            }
            _ => {}
        }
    }

    let mut pairing = Pairing::new(received);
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
        let mut names = vec![name.clone()];
        names.extend(spellings(name, channel));
        names.dedup();
        for (part, mut texts) in parts {
            texts.dedup();
            let places = names.iter().map(|name| place(&format!("{name}{part}")));
            let fair =
                places.flat_map(|at| texts.iter().map(move |text| (at.clone(), text.clone())));
            if !pairing.require(fair) {
                let what = if part.is_empty() { "value" } else { part };
                let (text, name) = (clip(&texts[0], 80), clip(name, 80));
                let detail = format!("the {what} {text:?} of {name:?} is gone");
                return Err(Mismatch::data(Change::Lost, detail));
            }
        }
    }

    pairing.unpaired().try_for_each(|((_, text), count)| {
        let (change, words) = match (count.change(), invariant) {
            (Some(Change::Repeated), _) => (Change::Repeated, "the answer has a further"),
            (_, Invariant::NothingLost) => (Change::Added, "nobody sent"),
            (_, Invariant::ValuesKept) => return Ok(()),
        };
        Err(Mismatch::data(
            change,
            format!("{words} {:?}", clip(text, 80)),
        ))
    })
}
