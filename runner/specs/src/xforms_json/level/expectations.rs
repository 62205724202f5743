//! What is demanded where the reference's answer is only one of the fair ones. As in the cases, a
//! `must` asks that the data is kept or refused, and our own choice binds less firmly.

use formproof_core::{
    generate::Grade,
    model::{
        Expect,
        Invariant::{NothingLost, ValuesKept},
        Level::{self, Advisory, Must},
    },
};
use formproof_reference::json::Json;

use super::{Kept, Survey, grade};
use crate::xforms_json::model::{Flaw, Format, Model};

const REFUSED: Expect = Expect::Refused(Vec::new());

/// Firmest first, or `None` where the grade says it all. `reference` gives the reference's answer,
/// and `result` makes an answer of a document.
pub(in super::super) fn expectations(
    model: &Model,
    reference: impl FnOnce() -> Expect,
    result: impl Fn(String) -> Expect,
) -> Option<Vec<(Level, Expect)>> {
    let any_of = |documents: Vec<String>| {
        let fair: Vec<_> = documents.into_iter().map(&result).collect();
        or_refused(fair)
    };
    if let Some(flaw) = model.flaw {
        let readings = readings(model, flaw);
        let first = readings.iter().flatten().next().cloned();
        let ours = match flaw.is_tolerated {
            true => first.map(|document| any_of(vec![document])),
            false => Some(REFUSED),
        };
        let fair = readings.map(|documents| (Must, any_of(documents)));
        return Some(
            fair.into_iter()
                .chain(ours.map(|it| (Advisory, it)))
                .collect(),
        );
    }
    let Survey {
        remarks,
        kept,
        is_open,
        ..
    } = Survey::of(model);
    let grade = Grade::from(remarks);
    if grade.answer == Must {
        return None;
    }
    let ours = reference();
    let lenient = || match &ours {
        Expect::Refused(_) => REFUSED,
        result => or_refused(vec![result.clone()]),
    };
    let fair = match kept {
        Kept::Answer => Some(lenient()),
        Kept::Places => Some(Expect::RefusedOr(NothingLost)),
        Kept::Values => Some(Expect::RefusedOr(ValuesKept)),
        Kept::Nothing => without_nulls(model).map(|documents| {
            let dropped = documents.into_iter().map(&result);
            Expect::OneOf(
                [Expect::RefusedOr(NothingLost)]
                    .into_iter()
                    .chain(dropped)
                    .collect(),
            )
        }),
    };
    let ours = (!is_open).then(|| {
        if grade.is_large {
            lenient()
        } else {
            ours.clone()
        }
    });
    let expectations = [(Must, fair), (grade.answer, ours)].into_iter();
    Some(
        expectations
            .filter_map(|(level, it)| Some((level, it?)))
            .collect(),
    )
}

fn or_refused(mut results: Vec<Expect>) -> Expect {
    if results.is_empty() {
        return REFUSED;
    }
    results.push(REFUSED);
    Expect::OneOf(results)
}

/// The fair results of a flawed document, if the page settles all else in it.
fn readings(model: &Model, flaw: &Flaw) -> Option<Vec<String>> {
    let sound = Model {
        flaw: None,
        ..model.clone()
    };
    let is_settled = model.from != model.to && grade(&sound).answer == Must;
    flaw.readings(&sound.written_as(model.to).filter(|_| is_settled)?)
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
