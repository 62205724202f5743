//! Random JSON values whose names and shapes strain the mappings, and simpler versions of them.

use arbitrary::{Result, Unstructured};
use formproof_reference::json::Json;

use super::super::leaves::is_forbidden;
use crate::generate::{
    shrink,
    text::{self, list, one_in, pick},
};

/// Names that become one element, that look like an escape, or that mean something to a mapping or
/// to other converters between JSON and XML.
#[rustfmt::skip]
const NAMES: &[&str] = &[
    "a b", "a_b", "a*b", "*", "_", "*a", "_a", "a_*", "**", "", "__", "a__b", "__2A_", "_2A_", "a\n",
    "json", "root", "type", "name", "starts", "array", "nil", "item", "@a", "#text", "$", "xmlns",
    "a\u{B7}", "\u{B5}", "a\u{F0000}",
];

/// Levels of containers in an ordinary value, below its root.
const LEVELS: usize = 3;

/// An object that every mapping carries, or with `anything`, any value at all.
pub(super) fn generate(u: &mut Unstructured<'_>, anything: bool) -> Result<Json> {
    let maker = Maker { anything };
    if one_in(u, 64)? {
        return maker.large(u);
    }
    match anything && one_in(u, 4)? {
        true => maker.value(u, LEVELS, false),
        false => maker.object(u, LEVELS),
    }
}

#[derive(Clone, Copy)]
struct Maker {
    anything: bool,
}

impl Maker {
    fn value(self, u: &mut Unstructured<'_>, levels: usize, is_item: bool) -> Result<Json> {
        Ok(match u.int_in_range(0..=11)? {
            4 => Json::Number(text::number(u)?),
            5 => Json::Number(text::spelled_number(u)?),
            6 => Json::Bool(u.arbitrary()?),
            7 => Json::Null,
            8 | 9 if levels > 0 => self.object(u, levels - 1)?,
            10 | 11 if levels > 0 && (self.anything || !is_item) => {
                let lengths = lengths(u)?;
                Json::Array(list(u, lengths, |u| self.value(u, levels - 1, true))?)
            }
            _ => Json::String(text::text(u)?),
        })
    }

    fn object(self, u: &mut Unstructured<'_>, levels: usize) -> Result<Json> {
        let lengths = lengths(u)?;
        let members = list(u, lengths, |u| {
            Ok((self.name(u)?, self.value(u, levels, false)?))
        })?;
        Ok(members.into_iter().collect())
    }

    fn name(self, u: &mut Unstructured<'_>) -> Result<String> {
        let mut name = match one_in(u, 6)? {
            true => pick(u, NAMES)?.into(),
            false => text::name(u)?,
        };
        name.retain(|c| self.anything || !is_forbidden(c));
        Ok(name)
    }

    /// Just past the sizes at which libraries stop without a word.
    fn large(self, u: &mut Unstructured<'_>) -> Result<Json> {
        let count = pick(u, &[12, 22, 34, 70, 130, 260, 1030])?;
        let numbered = (0..count).map(|n| format!("x{n}"));
        let within = |value| Json::from_iter([("a", value)]);
        Ok(match u.int_in_range(0..=3)? {
            0 => within(Json::Array(numbered.map(Json::String).collect())),
            1 => numbered.map(|name| (name, Json::from("x"))).collect(),
            2 => within(Json::String(numbered.collect::<Vec<_>>().join(" & é "))),
            // Within the 100 levels that Ruby's parser allows, and PHP's and libxml2's too.
            _ => (0..count.min(70)).fold(self.value(u, 0, false)?, |value, _| within(value)),
        })
    }
}

/// Empty containers are rare, since most mappings leave them to a ruling.
fn lengths(u: &mut Unstructured<'_>) -> Result<std::ops::RangeInclusive<usize>> {
    Ok(if one_in(u, 12)? { 0..=0 } else { 1..=4 })
}

/// Simpler values, down to `"x"`: a part in place of the whole, fewer parts, then simpler parts.
pub(super) fn shrink(value: &Json) -> Vec<Json> {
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
            let lists = shrink::list(items, shrink).into_iter();
            simpler.extend(lists.filter(|items| !items.is_empty()).map(Json::Array));
        }
        Json::Object(members) => {
            simpler.extend(members.values().take(PARTS).cloned());
            let members: Vec<_> = members
                .iter()
                .map(|(k, v)| (k.clone(), v.clone()))
                .collect();
            let lists = shrink::list(&members, shrink_member).into_iter();
            simpler.extend(
                lists
                    .filter(|members| !members.is_empty())
                    .map(Json::from_iter),
            );
        }
    }
    simpler
}

/// How many parts of a container are tried in its place.
const PARTS: usize = 4;

fn shrink_member((name, value): &(String, Json)) -> Vec<(String, Json)> {
    let values = shrink(value).into_iter().map(|value| (name.clone(), value));
    // An asterisk stands for every illegal character, so that one cause gives one finding.
    let illegal = (!name.is_ascii()).then(|| "*".to_owned());
    let names = shrink::name(name).into_iter().chain(illegal);
    values
        .chain(names.map(|name| (name, value.clone())))
        .collect()
}
