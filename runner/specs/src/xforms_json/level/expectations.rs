//! What is expected where the reference's answer is only one of the fair ones. As in the cases, a
//! `must` asks that the data is kept or refused, and our own choice binds less firmly.

use std::iter::once;

use formproof_core::{
    generate::{Minimum, REFUSED, Strictness, any_of},
    model::{
        Expect,
        Invariant::{NothingLost, ValuesKept},
        Level::{self, Advisory, Must},
    },
};
use formproof_reference::{json::Json, xforms_json::Mapping};

use super::grade;
use crate::xforms_json::model::{Change, Format, Malformed, Model};

/// Firmest first, or `None` where the grade says it all. `reference` gives the reference's answer,
/// and `result` makes an answer of a document.
pub(in super::super) fn expectations(
    model: &Model,
    reference: impl FnOnce() -> Expect,
    result: impl Fn(String) -> Expect,
) -> Option<Vec<(Level, Expect)>> {
    let or_refused = |documents: Vec<String>| any_of(documents.into_iter().map(&result), true);
    if let Some(malformed) = model.malformed {
        let readings = readings(model, malformed);
        let first = readings.iter().flatten().next().cloned();
        let ours = match malformed.is_tolerated {
            true => first.map(|document| or_refused(vec![document])),
            false => Some(REFUSED),
        };
        let fair = readings.map(|documents| (Must, or_refused(documents)));
        return Some(
            fair.into_iter()
                .chain(ours.map(|it| (Advisory, it)))
                .collect(),
        );
    }
    let mut grade = grade(model);
    if grade.answer == Must {
        return None;
    }
    grade.weaken(
        has_several_answers(model),
        Strictness::several(Minimum::Listed),
    );
    let ours = reference();
    let fair = match grade.minimum {
        Minimum::Listed => Some(any_of([ours.clone()], true)),
        Minimum::NothingLost => Some(Expect::RefusedOr(NothingLost)),
        Minimum::ValuesKept => Some(Expect::RefusedOr(ValuesKept)),
        Minimum::Nothing => without_nulls(model).map(|documents| {
            let dropped = documents.into_iter().map(&result);
            any_of(once(Expect::RefusedOr(NothingLost)).chain(dropped), false)
        }),
    };
    Some(grade.expectations(fair.map(|it| (Must, it)), ours))
}

/// Whether even the advisory cases accept an answer other than the reference's.
fn has_several_answers(model: &Model) -> bool {
    match model.edit.map(|edit| edit.change) {
        Some(Change::TextInNull | Change::Typed("010")) => true,
        Some(Change::Typed(_)) => model.mapping == Mapping::MarkedStrings,
        _ => false,
    }
}

/// The fair results of a malformed document, if the page settles all else in it.
fn readings(model: &Model, malformed: &Malformed) -> Option<Vec<String>> {
    let sound = Model {
        malformed: None,
        ..model.clone()
    };
    let is_settled = model.from != model.to && grade(&sound).answer == Must;
    malformed.readings(&sound.written_as(model.to).filter(|_| is_settled)?)
}

/// The XML less its null members, its null items, or both, which is how the page prints the marked
/// versions. `None` unless the page settles all else in it.
fn without_nulls(model: &Model) -> Option<Vec<String>> {
    let less = |members, items| model.with_value(less_nulls(&model.value, members, items));
    let rest = less(true, true);
    let is_bare = rest.value.as_object().is_some_and(|it| it.is_empty());
    // A null's name counts too, and an empty root is no ruling here.
    let filled = model.with_value(filled(&model.value));
    let is_settled = model.to == Format::Xml
        && grade(&filled).answer == Must
        && (is_bare || grade(&rest).answer == Must);
    let variants = is_settled.then(|| [less(true, false), less(false, true), rest])?;
    variants
        .iter()
        .map(|it| it.written_as(Format::Xml))
        .collect()
}

fn less_nulls(value: &Json, members: bool, items: bool) -> Json {
    let inner = |it| less_nulls(it, members, items);
    match value {
        Json::Array(all) => {
            let kept = all.iter().filter(|it| !items || **it != Json::Null);
            Json::Array(kept.map(inner).collect())
        }
        Json::Object(all) => {
            let kept = all.iter().filter(|(_, it)| !members || **it != Json::Null);
            kept.map(|(name, it)| (name, inner(it))).collect()
        }
        scalar => scalar.clone(),
    }
}

/// `value` with `true` for each null.
fn filled(value: &Json) -> Json {
    match value {
        Json::Null => Json::Bool(true),
        Json::Array(items) => Json::Array(items.iter().map(filled).collect()),
        Json::Object(members) => members
            .iter()
            .map(|(name, it)| (name, filled(it)))
            .collect(),
        scalar => scalar.clone(),
    }
}
