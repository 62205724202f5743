//! Simpler models, boldest first.

use formproof_reference::{json::Json, xforms_json::Mapping};

use super::model::{Model, Spelling};
use crate::generate::{Variants, shrink};

pub(super) fn model(model: &Model) -> Vec<Model> {
    let mut simpler = Variants::of(model);
    simpler.add(|it| it.spelling = Spelling::Plain);
    simpler.add(|it| it.names_target = false);
    if model.spelling.suits(Mapping::Starts) {
        simpler.add(|it| it.mapping = Mapping::Starts);
    }
    simpler.add_each(json(&model.value), |it, value| it.value = value);
    let mut simpler = simpler.finish();
    // A shrink must not slip from a fault into what only a ruling forbids.
    if model.is_carried() {
        simpler.retain(Model::is_carried);
    }
    simpler
}

/// How many parts of a container are tried in its place.
const PARTS: usize = 4;

/// Simpler values, down to `"x"`: a part in place of the whole, fewer parts, then simpler parts.
fn json(value: &Json) -> Vec<Json> {
    let mut simpler = Vec::new();
    if !matches!(value, Json::String(_)) {
        simpler.push(Json::from("x"));
    }
    match value {
        Json::String(text) => simpler.extend(shrink::text(text).into_iter().map(Json::String)),
        Json::Number(number) => {
            simpler.extend(shrink::number(number).into_iter().map(Json::Number))
        }
        Json::Bool(false) => simpler.push(Json::Bool(true)),
        Json::Bool(true) | Json::Null => {}
        Json::Array(items) => {
            simpler.extend(items.iter().take(PARTS).cloned());
            let lists = shrink::list(items, json).into_iter();
            simpler.extend(lists.filter(|items| !items.is_empty()).map(Json::Array));
        }
        Json::Object(members) => {
            simpler.extend(members.values().take(PARTS).cloned());
            let members = Vec::from_iter(members.iter().map(|(k, v)| (k.clone(), v.clone())));
            let mut lists = shrink::list(&members, member);
            lists.retain(|members| !members.is_empty());
            simpler.extend(lists.into_iter().map(Json::from_iter));
        }
    }
    simpler
}

fn member((name, value): &(String, Json)) -> Vec<(String, Json)> {
    let values = json(value).into_iter().map(|value| (name.clone(), value));
    // An asterisk stands for every illegal character, so that one cause gives one finding.
    let illegal = (!name.is_ascii()).then(|| "*".to_owned());
    let names = shrink::name(name).into_iter().chain(illegal);
    values
        .chain(names.map(|name| (name, value.clone())))
        .collect()
}
