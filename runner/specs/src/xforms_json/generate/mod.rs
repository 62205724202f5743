//! Random documents around a JSON value, and the spaces of `--exhaustive`.

pub(super) mod calendar;
mod large;
mod value;

use arbitrary::{Result, Unstructured};
use formproof_core::generate::{
    Bounds, Profile, Space, Syntax,
    draw::{one_in, pick},
};
use formproof_reference::{
    json::Json,
    xforms_json::{Mapping, to_json},
};

use super::{
    features::MAPPINGS,
    model::{Change, Edit, Format, InstanceVariant, Label, MALFORMED, Model},
};

#[rustfmt::skip]
const CHANGES: &[Change] = {
    use Change::*;
    &[
        NamesakeBefore, NamesakeAfter, MarkedNamesake, Alias, ItemsApart, LooseText, Attribute,
        Prefix, DefaultNamespace, UnknownType, ElementInScalar, TextInNull, EmptiedAndNil,
        UntypedParent, RootName, ItemName, HugeEscape,
    ]
};

/// What a user may type into a field for a number or a boolean. Clearing it is the likeliest.
#[rustfmt::skip]
const TYPED: &[&str] = &[
    "", "", "", "", "", "", "yes", "12px", " 5 ", "+010", "010", ".5", "1", "Infinity",
    "1,\"admin\":true", "{\"admin\":true}",
];

/// A model that goes one of `directions`. It seldom has more than one thing that needs a ruling,
/// since each weakens the whole.
pub(super) fn model(
    u: &mut Unstructured<'_>,
    profile: &Profile,
    directions: &[(Format, Format)],
) -> Result<Model> {
    let (from, to) = pick(u, directions)?;
    let mapping = pick(u, &mappings(profile))?;
    let mut model = Model::plain(Json::Null, mapping, from, to);
    // Only a submission has a choice of directions, and media types to say which.
    if directions.len() > 1 {
        label(u, &mut model)?;
    }
    if one_in(u, 32)? {
        model.value = large::value(u, profile, &model)?;
        return Ok(model);
    }
    let syntax = Syntax::draw(u)?;
    let is_malformed = mapping == Mapping::Starts && one_in(u, 12)?;
    let is_edited = from == Format::Xml && one_in(u, if model.stays_xml() { 2 } else { 6 })?;
    let rulings = match is_malformed || is_edited {
        true => 0,
        false => pick(u, &[0, 0, 0, 0, 1, 1, 1, 8])?,
    };
    model.value = value::root(u, &model, rulings)?;
    if from == Format::Xml {
        // What the mapping loses is not in the input, and must not be tagged.
        model.value = through(&model).ok_or(arbitrary::Error::IncorrectFormat)?;
    }
    if is_malformed {
        let documents: Vec<_> = MALFORMED.iter().filter(|it| it.format == from).collect();
        model.malformed = Some(pick(u, &documents)?);
        model.malformed = model.malformed.filter(|_| model.is_sound());
        return Ok(model);
    }
    if is_edited {
        edit(u, &mut model)?;
    }
    model.syntax = syntax.only(|variant: InstanceVariant| variant.suits(&model));
    Ok(model)
}

/// The mappings that are claimed. Those that the page describes in full stand twice.
fn mappings(profile: &Profile) -> Vec<Mapping> {
    let claimed = MAPPINGS.iter().filter(|(_, name)| profile.has(name));
    let weighted = claimed.flat_map(|&(mapping, _)| match mapping {
        Mapping::Starts | Mapping::Revised => vec![mapping; 2],
        _ => vec![mapping],
    });
    weighted.collect()
}

/// What comes back of the value after a trip through the mapping.
fn through(model: &Model) -> Option<Json> {
    let back = to_json(&model.written_as(Format::Xml)?, model.mapping);
    Json::parse(&back.ok()?).ok()
}

fn label(u: &mut Unstructured<'_>, model: &mut Model) -> Result<()> {
    let mut draw = |format| {
        Ok(match u.int_in_range(0..=95)? {
            72..=79 => Label::Charset,
            80..=85 => Label::UpperCase,
            86..=90 if format == Format::Xml => Label::TextXml,
            91 | 92 => Label::Suffix,
            93 => Label::SpacedParameter,
            94 => Label::OtherCharset,
            95 => Label::Unknown,
            _ => Label::Plain,
        })
    };
    let (source, target) = (draw(model.from)?, draw(model.to)?);
    model.source = source;
    model.target = (model.from != model.to || one_in(u, 3)?).then_some(target);
    Ok(())
}

/// Makes the first of a few random edits that finds a place.
fn edit(u: &mut Unstructured<'_>, model: &mut Model) -> Result<()> {
    for _ in 0..4 {
        let change = match one_in(u, 3)? {
            true => Change::Typed(pick(u, TYPED)?),
            false => pick(u, CHANGES)?,
        };
        let is_last = u.arbitrary()?;
        model.edit = Some(Edit { change, is_last });
        if model.is_sound() {
            return Ok(());
        }
    }
    model.edit = None;
    Ok(())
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
