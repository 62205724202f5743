//! Values that are just past the sizes at which libraries stop without a word, and otherwise plain.
//! The highest size comes up most, since it trips every lower cap too.

use arbitrary::{Result, Unstructured};
use formproof_core::generate::{
    Profile,
    draw::{numbered, one_in, past_a_cap, pick},
};
use formproof_reference::{
    json::{Json, Number},
    xforms_json::Mapping,
};

use crate::xforms_json::model::Model;

pub(super) fn count(u: &mut Unstructured<'_>, profile: &Profile) -> Result<usize> {
    past_a_cap(u, profile, &[12, 26, 101, 257, 1_030, 1_030], 66_000)
}

pub(super) fn depth(u: &mut Unstructured<'_>) -> Result<usize> {
    pick(u, &[12, 34, 70, 130, 270, 270])
}

/// `piece`, as often as it takes to pass a length.
pub(super) fn text(u: &mut Unstructured<'_>, profile: &Profile, piece: &str) -> Result<String> {
    let length = past_a_cap(
        u,
        profile,
        &[70, 260, 1_030, 8_200, 65_540, 65_540],
        1_050_000,
    )?;
    Ok(piece.repeat(length.div_ceil(piece.chars().count())))
}

pub(super) fn value(u: &mut Unstructured<'_>, profile: &Profile, model: &Model) -> Result<Json> {
    let within = |value| Json::from_iter([("a", value)]);
    let shows_odd_names = matches!(model.mapping, Mapping::Starts | Mapping::Revised);
    Ok(match u.int_in_range(0..=11)? {
        0 | 1 => {
            let items = numbered("v", count(u, profile)?).map(Json::String);
            within(Json::Array(items.collect()))
        }
        2 | 3 => {
            let count = count(u, profile)?;
            let values = numbered("v", count).map(Json::String);
            numbered("m", count).zip(values).collect()
        }
        4 | 5 => {
            let piece = pick(u, &["abcdefghij", "one <é> & \"two\"."])?;
            within(Json::String(text(u, profile, piece)?))
        }
        6 | 7 => {
            let is_odd = shows_odd_names && one_in(u, 2)?;
            let name = text(u, profile, if is_odd { "abcdefghi*" } else { "abcdefghij" })?;
            Json::from_iter([(name, "x".into())])
        }
        8 => {
            let digits = text(u, profile, "1234567891")?;
            within(Number::new(&digits).map_or(Json::Null, Json::Number))
        }
        _ => {
            let has_arrays = one_in(u, 2)?;
            let wrap = |inner, level: usize| match has_arrays && level.is_multiple_of(2) {
                true => Json::Array(vec![inner]),
                false => within(inner),
            };
            // Every depth is even, so the outermost level is an object.
            (0..depth(u)?).fold("x".into(), wrap)
        }
    })
}
