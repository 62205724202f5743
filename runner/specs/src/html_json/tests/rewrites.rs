//! The audit on the reference's answers to seeded inputs, rewritten to keep the data or to lose it.

use fastrand::Rng;
use formproof_core::{
    model::{
        Invariant::{NothingLost, ValuesKept},
        wire,
    },
    operation::Fuzz,
};
use formproof_reference::json::{Json, Number};

use crate::{
    html_json::operations::{Decode, Encode, EncodeForm, Encoded},
    sampling::samples,
};

const SAMPLES: u64 = 600;

fn text(text: &str) -> Json {
    text.into()
}

/// `json` in another shape, with each value still under the steps of its name.
fn reshaped(json: &Json, is_body: bool, random: &mut Rng) -> Json {
    let same = match json {
        Json::Null => return Json::Null,
        Json::Object(members) => {
            let is_file = members.len() == 3 && members.contains_key("type");
            let mut members: Vec<_> = members.iter().collect();
            random.shuffle(&mut members);
            let members = members.into_iter().map(|(key, value)| {
                (
                    key.clone(),
                    reshaped(value, is_file && key == "body", random),
                )
            });
            return members.collect();
        }
        Json::Array(items) if random.bool() => {
            let items = items.iter().enumerate();
            let items = items.filter(|(_, item)| !matches!(item, Json::Null));
            items
                .map(|(at, item)| (at.to_string(), reshaped(item, false, random)))
                .collect()
        }
        Json::Array(items) => Json::Array(
            items
                .iter()
                .map(|item| reshaped(item, false, random))
                .collect(),
        ),
        Json::String(body)
            if is_body
                && body.len() >= 8
                && body.is_ascii()
                && !body.contains(['\r', '\n'])
                && body.len() % 4 == 0 =>
        {
            text(&format!("{}\r\n{}", &body[..4], &body[4..]))
        }
        Json::Number(number) if !number.as_str().contains(['e', 'E']) => {
            Json::Number(Number::new(&format!("{number}e0")).unwrap())
        }
        scalar => scalar.clone(),
    };
    match random.u8(..4) {
        0 => Json::Array(vec![same]),
        1 => [("", same)].into_iter().collect(),
        _ => same,
    }
}

/// Each way to lose, double or change `value`.
fn lossy(value: &Json) -> Vec<Json> {
    let mut all = vec![Json::Null, Json::Array(vec![value.clone(); 2])];
    match value {
        Json::String(was) => {
            all.push(text(&format!("{was} ")));
            all.extend(was.char_indices().last().map(|(at, _)| text(&was[..at])));
            all.extend((was.to_uppercase() != *was).then(|| text(&was.to_uppercase())));
            all.extend(Number::new(was).map(Json::Number));
        }
        Json::Number(_) => all.push(Json::Number(Number::new("77.25").unwrap())),
        _ => all.push(Json::Bool(false)),
    }
    all
}

fn scalars(json: &Json) -> Vec<&Json> {
    match json {
        Json::Null => Vec::new(),
        Json::Array(items) => items.iter().flat_map(scalars).collect(),
        Json::Object(members) => members.values().flat_map(scalars).collect(),
        scalar => vec![scalar],
    }
}

/// `json` with `new` in the place of the very node `old`.
fn replaced(json: &Json, old: &Json, new: &Json) -> Json {
    match json {
        _ if std::ptr::eq(json, old) => new.clone(),
        Json::Array(items) => {
            Json::Array(items.iter().map(|item| replaced(item, old, new)).collect())
        }
        Json::Object(members) => members
            .iter()
            .map(|(key, value)| (key.clone(), replaced(value, old, new)))
            .collect(),
        scalar => scalar.clone(),
    }
}

/// `is_optional` tells the values that "values kept" lets an answer leave out or add.
fn assert_audit_tells_them_apart<O: Fuzz<Output = Encoded>>(is_optional: fn(&Json) -> bool) {
    let (mut random, mut caught) = (Rng::with_seed(0), 0);
    for input in samples::<O>(SAMPLES, &[]).map(|model| O::input(&model)) {
        let Ok(answer) = O::reference(&input) else {
            continue;
        };
        let right = Json::parse(answer.json.as_str()).unwrap();
        let audit = |json: &Json, invariant| {
            let json = json.to_string().into();
            O::AUDIT.unwrap()(&input, &Encoded { json }, invariant)
        };
        let input = wire::write(&input);
        let kept = reshaped(&right, false, &mut random);
        for invariant in [ValuesKept, NothingLost] {
            assert_eq!(audit(&kept, invariant), Ok(()), "{input}\n{kept}");
        }
        let Some(victim) = random.choice(scalars(&right)) else {
            continue;
        };
        for difference in lossy(victim) {
            let wrong = replaced(&right, victim, &difference);
            assert!(audit(&wrong, NothingLost).is_err(), "{input}\n{wrong}");
            assert!(
                is_optional(victim) || audit(&wrong, ValuesKept).is_err(),
                "{input}\n{wrong}"
            );
            caught += 1;
        }
    }
    assert!(caught > 2 * SAMPLES);
}

#[test]
fn the_audit_of_entries_passes_what_is_kept_and_fails_what_is_not() {
    assert_audit_tells_them_apart::<Encode>(|_| false);
}

#[test]
fn the_audit_of_a_body_passes_what_is_kept_and_fails_what_is_not() {
    assert_audit_tells_them_apart::<Decode>(|_| false);
}

#[test]
fn the_audit_of_a_page_passes_what_is_kept_and_fails_what_is_not() {
    assert_audit_tells_them_apart::<EncodeForm>(|value| {
        matches!(
            value.as_str(),
            Some("" | "ltr" | "rtl" | "#000000" | "UTF-8")
        )
    });
}
