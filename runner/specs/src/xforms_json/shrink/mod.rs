//! Simpler models, boldest first.

pub(super) mod calendar;

use formproof_core::generate::{Variants, shrink};
use formproof_reference::{
    json::{Json, Number},
    xforms_json::Mapping,
};

use super::model::{Edit, Label, Model};

/// How many parts of a container are tried in its place.
const PARTS: usize = 4;

/// A longer list, or a deeper value, only gets smaller: each candidate is a copy of it.
const SHORT: usize = 8;

/// The plain texts, simplest first.
const LETTERS: [&str; 6] = ["x", "y", "z", "w", "v", "u"];

pub(super) fn model(model: &Model) -> Vec<Model> {
    let mut simpler = Variants::of(model);
    simpler.add_each(model.syntax.fewer(), |it, syntax| it.syntax = syntax);
    simpler.add(|it| it.malformed = None);
    simpler.add(|it| it.edit = None);
    simpler.add(|it| {
        it.edit = it.edit.map(|edit| Edit {
            is_last: false,
            ..edit
        })
    });
    simpler.add(|it| it.source = Label::Plain);
    simpler.add(|it| it.target = (it.from != it.to).then_some(Label::Plain));
    simpler.add(|it| it.target = it.target.and(Some(Label::Plain)));
    simpler.add(|it| it.mapping = Mapping::Starts);
    let mut texts = Vec::new();
    add_texts(&model.value, &mut texts);
    let values = json(&model.value, unused(&texts));
    let mut simpler = simpler.finish();
    simpler.extend(values.into_iter().map(|value| model.with_value(value)));
    // A shrink must not slip from a fault into what only a ruling forbids.
    let is_carried = model.is_carried();
    simpler.retain(|it| (it.is_carried() || !is_carried) && it.is_sound());
    simpler
}

fn add_texts<'a>(value: &'a Json, texts: &mut Vec<&'a str>) {
    texts.extend(value.as_str());
    parts(value).for_each(|part| add_texts(part, texts));
}

fn parts(value: &Json) -> impl Iterator<Item = &Json> {
    let members = value.as_object().into_iter().flat_map(|it| it.values());
    members.chain(value.as_array().unwrap_or_default())
}

/// The first plain text that is none of `texts`, so that a shrink keeps values apart.
fn unused(texts: &[&str]) -> &'static str {
    let free = LETTERS.into_iter().find(|letter| !texts.contains(letter));
    free.unwrap_or(LETTERS[0])
}

/// Simpler texts, down to the plain one that is `free`.
fn text(text: &str, free: &str) -> Vec<String> {
    if LETTERS.contains(&text) {
        let earlier = shrink::before(text, &LETTERS).filter(|it| *it == free);
        return earlier.map(String::from).collect();
    }
    let mut simpler = shrink::towards(text, &[]);
    simpler.retain(|it| !LETTERS.contains(&it.as_str()));
    simpler.insert(0, free.into());
    simpler
}

fn short_list<T: Clone>(items: &[T], item: impl Fn(&T) -> Vec<T>) -> Vec<Vec<T>> {
    let mut simpler = shrink::fewer_but_some(items);
    if items.len() <= SHORT {
        simpler.extend(shrink::each(items, item));
    }
    simpler
}

/// Of a chain of `levels`, those halfway down, a quarter down and so on, if it is deep. Each comes
/// with the next, as only one of them may be able to stand at the root.
fn shallower<T: Clone>(levels: &[&T]) -> Option<Vec<T>> {
    let steps = std::iter::successors(Some(levels.len() / 2), |it| (*it > 1).then_some(it / 2));
    let inner = steps.flat_map(|at| [levels[at + 1].clone(), levels[at].clone()]);
    (levels.len() > SHORT).then(|| inner.collect())
}

/// Simpler values, down to the text `free`: a part in place of the whole, fewer parts, then simpler
/// parts.
fn json(value: &Json, free: &str) -> Vec<Json> {
    let chain = std::iter::successors(Some(value), |it| parts(it).next());
    if let Some(inner) = shallower(&chain.collect::<Vec<_>>()) {
        return inner;
    }
    let mut simpler = vec![Json::from(free)];
    simpler.extend(parts(value).take(PARTS).cloned());
    match value {
        Json::String(old) => return text(old, free).into_iter().map(Json::String).collect(),
        Json::Number(old) => simpler.extend(number(old).into_iter().map(Json::Number)),
        Json::Bool(false) => simpler.push(Json::Bool(true)),
        Json::Bool(true) | Json::Null => {}
        Json::Array(items) => {
            let lists = short_list(items, |item| json(item, free));
            simpler.extend(lists.into_iter().map(Json::Array));
        }
        Json::Object(members) => {
            let members = Vec::from_iter(members.iter().map(|(k, v)| (k.clone(), v.clone())));
            let lists = short_list(&members, |it| member(it, free));
            simpler.extend(lists.into_iter().map(Json::from_iter));
        }
    }
    simpler
}

fn number(number: &Number) -> Vec<Number> {
    let mut simpler = shrink::number(number);
    let digits: Vec<char> = number.as_str().chars().collect();
    // Up to here, each length may have a cause of its own.
    if digits.len() > 32 {
        let shorter = shrink::fewer(&digits).into_iter().map(String::from_iter);
        simpler.extend(Number::new("9007199254740993"));
        simpler.extend(shorter.filter_map(|it| Number::new(&it)));
    }
    simpler
}

fn member((name, value): &(String, Json), free: &str) -> Vec<(String, Json)> {
    let values = json(value, free).into_iter().map(|it| (name.clone(), it));
    // An asterisk stands for every illegal character, so that one cause gives one finding.
    let is_illegal = |c: char| !c.is_ascii_alphanumeric() && !"_-.*".contains(c);
    let illegal = name
        .contains(is_illegal)
        .then(|| name.replace(is_illegal, "*"));
    let names = illegal.into_iter().chain(shrink::name(name));
    values.chain(names.map(|it| (it, value.clone()))).collect()
}
