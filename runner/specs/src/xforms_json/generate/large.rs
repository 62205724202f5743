//! Values that are just past the sizes at which libraries stop without a word, and otherwise plain.

use arbitrary::{Result, Unstructured};
use formproof_core::generate::{
    Profile,
    draw::{one_in, pick},
    large::{LETTERS, numbered},
};
use formproof_reference::{
    json::{Json, Number},
    xforms_json::Mapping,
};

use crate::xforms_json::model::{COUNT, DEPTH, LENGTH, Model};

/// `piece`, as often as it takes to pass a length.
pub(super) fn text(u: &mut Unstructured<'_>, profile: &Profile, piece: &str) -> Result<String> {
    let length = LENGTH.draw(u, profile)?;
    Ok(piece.repeat(length.div_ceil(piece.chars().count())))
}

pub(super) fn value(u: &mut Unstructured<'_>, profile: &Profile, model: &Model) -> Result<Json> {
    let within = |value| Json::from_iter([("a", value)]);
    let shows_odd_names = matches!(model.mapping, Mapping::Starts | Mapping::Revised);
    Ok(match u.int_in_range(0..=11)? {
        0 | 1 => {
            let items = numbered("v", COUNT.draw(u, profile)?).map(Json::String);
            within(Json::Array(items.collect()))
        }
        2 | 3 => {
            let count = COUNT.draw(u, profile)?;
            let values = numbered("v", count).map(Json::String);
            numbered("m", count).zip(values).collect()
        }
        4 | 5 => {
            let piece = pick(u, &[LETTERS, "one <é> & \"two\"."])?;
            within(Json::String(text(u, profile, piece)?))
        }
        6 | 7 => {
            let is_odd = shows_odd_names && one_in(u, 2)?;
            let name = text(u, profile, if is_odd { "abcdefghi*" } else { LETTERS })?;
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
            (0..DEPTH.draw(u, profile)?).fold("x".into(), wrap)
        }
    })
}
