//! Random JSON values whose names and shapes strain the mappings, and the spaces of `--exhaustive`.

use arbitrary::{Result, Unstructured};
use formproof_reference::{
    Error,
    json::Json,
    xforms_json::{Mapping, to_json, to_xml},
};

use super::{
    audit::leaves::is_forbidden,
    features::MAPPINGS,
    model::{Format, Model, Spelling},
};
use crate::generate::{
    Bounds, Profile, Space,
    draw::{self, one_in, pick},
    text,
};

/// Names that become one element, that look like an escape, or that mean something to a mapping or
/// to other converters between JSON and XML.
#[rustfmt::skip]
const NAMES: &[&str] = &[
    "a b", "a_b", "a*b", "*", "_", "*a", "_a", "a_*", "**", "", "__", "a__b", "__2A_", "_2A_", "a\n",
    "json", "root", "type", "name", "starts", "array", "nil", "item", "@a", "#text", "$", "xmlns",
    "A", "a\u{B7}", "\u{B5}", "a\u{F0000}",
];

/// Levels of containers in an ordinary value, below its root.
const LEVELS: usize = 3;

/// A model that goes one of `ways`.
pub(super) fn model(
    u: &mut Unstructured<'_>,
    profile: &Profile,
    ways: &[(Format, Format)],
) -> Result<Model> {
    let (from, to) = pick(u, ways)?;
    let names_target = from == to && one_in(u, 3)?;
    let mapping = pick(u, &mappings(profile))?;
    let spelling = spelling(u, from, mapping)?;
    // What a mapping cannot carry has no XML to start from, and is seldom worth asking for.
    let anything = mapping == Mapping::Revised || (from == Format::Json && one_in(u, 8)?);
    let mut value = root(u, anything)?;
    if from == Format::Xml {
        // What the mapping loses is not in the input, and must not be remarked on.
        value = through(&value, mapping).map_err(|_| arbitrary::Error::IncorrectFormat)?;
    }
    Ok(Model {
        spelling,
        names_target,
        ..Model::plain(value, mapping, from, to)
    })
}

fn mappings(profile: &Profile) -> Vec<Mapping> {
    let claimed = MAPPINGS.iter().filter(|(_, name)| profile.has(name));
    claimed.map(|(mapping, _)| *mapping).collect()
}

/// What comes back of `value` after a trip through `mapping`.
fn through(value: &Json, mapping: Mapping) -> Result<Json, Error> {
    Json::parse(&to_json(&to_xml(&value.to_string(), mapping)?, mapping)?)
}

fn spelling(u: &mut Unstructured<'_>, from: Format, mapping: Mapping) -> Result<Spelling> {
    let all = [
        Spelling::Indented,
        Spelling::Escaped,
        Spelling::Unusual,
        Spelling::Explicit,
    ];
    let spelling = match from {
        Format::Json => pick(u, &all[..2])?,
        Format::Xml => pick(u, &all)?,
    };
    let is_used = one_in(u, 2)? && spelling.suits(mapping);
    Ok(if is_used { spelling } else { Spelling::Plain })
}

/// An object that every mapping carries, or with `anything`, any value at all.
fn root(u: &mut Unstructured<'_>, anything: bool) -> Result<Json> {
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
                Json::Array(draw::list(u, lengths, |u| self.value(u, levels - 1, true))?)
            }
            _ => Json::String(text::text(u)?),
        })
    }

    fn object(self, u: &mut Unstructured<'_>, levels: usize) -> Result<Json> {
        let lengths = lengths(u)?;
        let members = draw::list(u, lengths, |u| {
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
        let numbered = draw::numbered("x", count);
        let within = |value| Json::from_iter([("a", value)]);
        Ok(match u.int_in_range(0..=4)? {
            0 => within(Json::Array(numbered.map(Json::String).collect())),
            1 => numbered.map(|name| (name, Json::from("x"))).collect(),
            2 => within(Json::String(numbered.collect::<Vec<_>>().join(" & é "))),
            3 => Json::from_iter([(numbered.collect::<String>(), Json::from("x"))]),
            // Within the 100 levels that Ruby's parser allows, and PHP's and libxml2's too.
            _ => (0..count.min(70)).fold(self.value(u, 0, false)?, |value, _| within(value)),
        })
    }
}

/// Empty containers are rare, since most mappings leave them to a ruling.
fn lengths(u: &mut Unstructured<'_>) -> Result<std::ops::RangeInclusive<usize>> {
    Ok(if one_in(u, 12)? { 0..=0 } else { 1..=4 })
}

/// Every name over a few characters that the escapes are made of, or are needed for.
pub(super) fn names(
    bounds: Bounds,
    profile: &Profile,
    from: Format,
    to: Format,
) -> Vec<Space<Model>> {
    const ALPHABET: [char; 5] = ['a', '_', '*', '2', 'A'];
    let claimed = MAPPINGS.iter().filter(|(_, name)| profile.has(name));
    let space = |&(mapping, feature): &(Mapping, &str)| {
        let (length, alphabet) = (bounds.length, String::from_iter(ALPHABET));
        let description =
            format!("every name of 1 to {length} characters from {alphabet}, in {feature}");
        Space::sequences(description, ALPHABET.into(), length, move |name| {
            let value = Json::from_iter([(name.collect::<String>(), Json::from("x"))]);
            Model::plain(value, mapping, from, to)
        })
    };
    claimed.map(space).collect()
}
