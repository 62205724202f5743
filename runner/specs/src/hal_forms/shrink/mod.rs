//! Simpler inputs, boldest first.

mod form;
mod listing;

use std::collections::HashSet;

use formproof_core::generate::{Variants, shrink};
use formproof_reference::json::Json;

pub(super) use self::{form::form, listing::listing};
use super::model::{
    frame::Frame,
    stretch::{Dimension, Stretch},
};

/// The plainest values; several, since those of one input differ.
const PLAIN: &[&str] = &["x", "y", "z", "w", "v", "t", "s", "r"];

/// Up to this size a stretch is written out, and then shrinks as any other part of the input does.
const SMALL: usize = 3;

fn frame(frame: &Frame) -> Vec<Frame> {
    let mut simpler = Variants::of(frame);
    simpler.add(|it| *it = Frame::PLAIN);
    simpler.add_each(frame.layout.fewer(), |it, layout| it.layout = layout);
    simpler.add_each(0..frame.fillers, |it, fillers| it.fillers = fillers);
    simpler.finish()
}

/// No stretch, then less by a half, a quarter and so on.
fn stretch<D: Dimension>(stretch: &Option<Stretch<D>>) -> Vec<Option<Stretch<D>>> {
    shrink::option(stretch, |&Stretch { dimension, size }| {
        let cuts = std::iter::successors(Some(size / 2), |cut| Some(cut / 2));
        let sizes = cuts.take_while(|cut| *cut > 0).map(|cut| size - cut);
        let sizes = (size > SMALL).then_some(SMALL).into_iter().chain(sizes);
        sizes.map(|size| Stretch { dimension, size }).collect()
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
