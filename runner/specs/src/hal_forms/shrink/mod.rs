//! Simpler inputs, boldest first.

mod form;
mod listing;

use std::collections::HashSet;

use formproof_core::generate::{
    Variants,
    large::{Dimension, Large},
    shrink,
};
use formproof_reference::json::Json;

pub(super) use self::{form::form, listing::listing};
use super::model::frame::Frame;

/// The plainest values; several, since those of one input differ.
const PLAIN: &[&str] = &["x", "y", "z", "w", "v", "t", "s", "r"];

/// Up to this size a large part is written out, and then shrinks as any other part of the input
/// does.
const SMALL: usize = 3;

fn frame(frame: &Frame) -> Vec<Frame> {
    let mut simpler = Variants::of(frame);
    simpler.add(|it| *it = Frame::PLAIN);
    simpler.add_each(frame.layout.fewer(), |it, layout| it.layout = layout);
    simpler.add_each(0..frame.fillers, |it, fillers| it.fillers = fillers);
    simpler.finish()
}

/// No large part, then a small one, and then less by a half, a quarter and so on.
fn large<D: Dimension>(large: &Option<Large<D>>) -> Vec<Option<Large<D>>> {
    shrink::option(large, |&large| {
        let small = (large.size > SMALL).then_some(Large {
            size: SMALL,
            ..large
        });
        small.into_iter().chain(large.smaller()).collect()
    })
}

/// Simpler values of a document, down to the `plain` texts.
fn json(old: &Json, plain: &[&str]) -> Vec<Json> {
    let mut simpler: Vec<Json> = plain.iter().map(|text| (*text).into()).collect();
    match old {
        Json::String(text) => {
            let texts = shrink::towards(text, plain);
            return texts.into_iter().map(Json::String).collect();
        }
        Json::Number(old) => simpler.extend(shrink::number(old).into_iter().map(Json::Number)),
        Json::Array(items) => {
            let lists = shrink::list(items, |item| json(item, plain)).into_iter();
            simpler.extend(lists.map(Json::Array));
        }
        Json::Object(members) => {
            let members: Vec<_> = members
                .iter()
                .map(|(k, v)| (k.clone(), v.clone()))
                .collect();
            let simplify = |(key, value): &(String, Json)| {
                let values = json(value, plain).into_iter();
                values.map(|value| (key.clone(), value)).collect()
            };
            simpler.extend(
                shrink::list(&members, simplify)
                    .into_iter()
                    .map(Json::from_iter),
            );
        }
        Json::Bool(false) => simpler.push(Json::Bool(true)),
        Json::Bool(true) | Json::Null => {}
    }
    simpler
}

/// How many of `texts` equal an earlier one. A shrink adds none, or it could slip into another fault.
fn repeats<'a>(texts: impl Iterator<Item = &'a str>) -> usize {
    let mut seen = HashSet::new();
    texts.filter(|text| !seen.insert(*text)).count()
}

fn dotted_name(name: &str) -> Vec<String> {
    let steps: Vec<String> = name.split('.').map(String::from).collect();
    let paths = shrink::list(&steps, |step| shrink::name(step)).into_iter();
    let names = paths.map(|steps| steps.join("."));
    names.filter(|name| !name.is_empty()).collect()
}
