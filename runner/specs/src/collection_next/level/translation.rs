//! What is expected of the translation of a `data` array.

use formproof_core::{
    generate::{
        Grade, Tolerance, any_of, present, same_as,
        strictness::{DISPUTED, LARGE, RULING},
    },
    model::{Expect, Invariant, Level},
    operation::Operation,
};
use formproof_reference::Value;
use serde_json::json;

use super::{
    super::{
        model::{
            page::{CollectionVariant, NAMELESS},
            request::{self, DataModel, Element},
        },
        operations::Urlencode,
    },
    MODEST, MODEST_TEXT,
    fair::{self, translated},
    form::is_large,
    number::{have_a_double_meaning, may_be_rounded},
    tags::{self, MANY},
};

fn values(elements: &[Element]) -> impl Iterator<Item = &Value> {
    elements.iter().flat_map(|(_, value)| value)
}

/// The rules set no order, so a map may sort the names, or put those of digits first.
fn is_in_order(elements: &[Element]) -> bool {
    let is_index = |name: &str| name.parse::<u64>().is_ok();
    elements.is_sorted_by(|(a, _), (b, _)| a == b || (a < b && !is_index(b)))
}

/// Whether each element has a scalar, and they are in order.
fn has_one_translation(elements: &[Element]) -> bool {
    let is_scalar = |(_, value): &Element| !matches!(value, None | Some(Value::List(_)));
    elements.iter().all(is_scalar) && is_in_order(elements)
}

fn firmness(DataModel { elements, page }: &DataModel) -> Grade {
    let name = |test: fn(&str) -> bool| elements.iter().any(|(name, _)| test(name));
    let of_a_name = |(name, _): &Element| {
        let alike = elements.iter().filter(|(other, _)| other == name);
        // Only a query may spell a boolean as a word.
        let values = alike.flat_map(|(_, value)| value);
        have_a_double_meaning(values.filter(|it| !matches!(it, Value::Bool(_))))
    };
    let is_number = |(_, value): &&Element| matches!(value, Some(Value::Number(_)));
    let is_ambiguous = elements.iter().filter(is_number).any(of_a_name);
    let mut grade = Grade::default();
    page.weaken(&mut grade);
    grade.weaken(
        !has_one_translation(elements) || name(str::is_empty),
        RULING,
    );
    grade.weaken(
        values(elements).any(may_be_rounded) || is_ambiguous,
        DISPUTED,
    );
    grade.weaken(is_ambiguous, RULING.tolerating(Tolerance::Values));
    grade.weaken(
        elements.len() > MODEST || values(elements).any(is_large),
        LARGE,
    );
    grade.weaken(name(|name| name.len() > MODEST_TEXT), LARGE);
    grade
}

pub(in super::super) fn grade(model: &DataModel) -> Grade {
    let elements = &model.elements;
    let names: Vec<_> = elements.iter().map(|(name, _)| name.as_str()).collect();
    let values: Vec<_> = values(elements).collect();
    let is_repeat = |(at, it): (usize, &Element)| elements[..at].contains(it);
    #[rustfmt::skip]
    let shape = [
        ("no value", values.len() < names.len()),
        ("an array as a value", values.iter().any(|it| matches!(it, Value::List(_)))),
        ("equal elements", elements.iter().take(MANY).enumerate().any(is_repeat)),
        ("names out of order", !is_in_order(elements)),
        ("several elements", elements.len() > 1),
    ];
    let mut grade = firmness(model);
    grade.tag((elements.len() >= MANY).then_some("many values"));
    grade.tag(model.page.tags());
    grade.tag(tags::of_pairs(&names, &values));
    grade.tag(present(shape));
    grade
}

pub(in super::super) fn expectations(model: &DataModel) -> Option<Vec<(Level, Expect)>> {
    let grade = firmness(model);
    if grade.answer == Level::Must || grade.audit != Level::Must {
        return None;
    }
    let nameless = (String::new(), Some(Value::Text(NAMELESS.into())));
    let nameless = model
        .page
        .has(CollectionVariant::Nameless)
        .then_some(nameless);
    let fair = match nameless {
        _ if has_one_translation(&model.elements) => {
            let elements = Vec::from_iter(nameless.into_iter().chain(model.elements.clone()));
            match is_in_order(&elements) {
                true => {
                    let body = json!({"body": translated(&elements)});
                    any_of([Expect::result(&body)], true)
                }
                false => Expect::RefusedOr(Invariant::ValuesKept),
            }
        }
        Some(_) => Expect::RefusedOr(Invariant::ValuesKept),
        None => Expect::RefusedOr(Invariant::NothingLost),
    };
    Some(fair::expectations(
        &grade,
        fair,
        same_as(&Urlencode::reference(&request::data_array(model))),
    ))
}
