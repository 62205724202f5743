//! Data, with the notation in which each part of it is spelled. What a parser has to give is read
//! off the data, and never off a parser.

mod sound;
mod typed;
pub(super) mod wire;

use base64::{Engine, engine::general_purpose::STANDARD};
use formproof_core::generate::{Syntax, large::Sizes};
use formproof_reference::{
    json::{Json, pointer_token},
    web_forms::Notation,
};

pub use self::typed::multipart_body;
use self::wire::{Cuts, WireVariant};
use super::operations::Channel;

/// The members of a large form or object, or the items of a large list.
pub(super) const COUNT: Sizes =
    Sizes::new(&[21, 22, 22, 22, 33, 100, 101, 257, 1_025]).with_stress(2_000, 20_000);

/// The stem of the names that fall under rule 4. No other name holds it.
pub(super) const AMBIGUOUS_STEM: &str = "zz";

#[derive(Debug, Clone, PartialEq)]
pub(super) struct Form {
    pub(super) channel: Channel,
    /// What the parser is taken to declare.
    pub(super) notations: Vec<Notation>,
    pub(super) members: Members,
    /// Names that clash, are malformed or leave gaps.
    pub(super) ambiguous_names: Vec<String>,
    /// Whether we made it up and have yet to send it, where a typed one is read from its fields.
    pub(super) is_generated: bool,
    pub(super) syntax: Syntax<WireVariant>,
    pub(super) cuts: Cuts,
}

pub(super) type Members = Vec<(String, Data)>;

#[derive(Debug, Clone, PartialEq)]
pub(super) enum Data {
    Leaf(Leaf),
    Object(Notation, Members),
    /// In [`Notation::Repeat`] it may stand even where that is not declared, for rule 3.
    List(Notation, Vec<Data>),
}

#[derive(Debug, Clone, PartialEq)]
pub(super) enum Leaf {
    Text(String),
    File(Upload),
}

#[derive(Debug, Clone, PartialEq)]
pub(super) struct Upload {
    pub(super) name: String,
    pub(super) media_type: String,
    pub(super) content: Vec<u8>,
}

pub(super) type Field = (String, Leaf);

impl Data {
    pub(super) fn text(text: impl Into<String>) -> Self {
        Self::Leaf(Leaf::Text(text.into()))
    }

    /// The parts one level down, each with its key if it has one.
    pub(super) fn parts(&self) -> Vec<(Option<&str>, &Self)> {
        match self {
            Self::Leaf(_) => Vec::new(),
            Self::Object(_, members) => {
                members.iter().map(|(key, it)| (Some(&**key), it)).collect()
            }
            Self::List(_, items) => items.iter().map(|item| (None, item)).collect(),
        }
    }

    fn spell(&self, name: &str, fields: &mut Vec<Field>) {
        match self {
            Self::Leaf(leaf) => fields.push((name.into(), leaf.clone())),
            Self::Object(notation, _) | Self::List(notation, _) => {
                for (at, (key, part)) in self.parts().into_iter().enumerate() {
                    let step = step(*notation, at, key.unwrap_or_default());
                    part.spell(&format!("{name}{step}"), fields);
                }
            }
        }
    }

    fn json(&self) -> Json {
        match self {
            Self::Leaf(Leaf::Text(text)) => text.as_str().into(),
            Self::Leaf(Leaf::File(file)) => Json::from_iter([
                ("name", file.name.as_str().into()),
                ("type", file.media_type.as_str().into()),
                ("body", Json::String(STANDARD.encode(&file.content))),
            ]),
            Self::Object(_, members) => object(members),
            Self::List(_, items) => Json::Array(items.iter().map(Self::json).collect()),
        }
    }
}

/// What a name gains on the way to a part: to the item `at`, or the member `key`.
fn step(notation: Notation, at: usize, key: &str) -> String {
    match notation {
        Notation::Dots => format!(".{key}"),
        Notation::Brackets => format!("[{key}]"),
        Notation::Indices => format!("[{at}]"),
        Notation::Repeat => String::new(),
        _ => "[]".into(),
    }
}

fn object(members: &Members) -> Json {
    members
        .iter()
        .map(|(key, data)| (key, data.json()))
        .collect()
}

/// A part of the data, and where it stands.
pub(super) struct Location<'a> {
    pub(super) pointer: String,
    pub(super) key: Option<&'a str>,
    /// 1 for a member of the form itself.
    pub(super) depth: usize,
    pub(super) data: &'a Data,
}

impl Form {
    pub(super) fn declares(&self, notation: Notation) -> bool {
        self.notations.contains(&notation)
    }

    pub(super) fn has_brackets(&self) -> bool {
        self.notations
            .iter()
            .any(|notation| notation.has_brackets())
    }

    /// The data, less the ambiguous names.
    pub(super) fn json(&self) -> Json {
        object(&self.members)
    }

    pub(super) fn ambiguous_values(&self) -> impl Iterator<Item = String> + use<> {
        (0..self.ambiguous_names.len()).map(|at| format!("stray{at}"))
    }

    /// The fields, in the order in which they are sent. The ambiguous names follow the first
    /// member.
    pub(super) fn fields(&self) -> Vec<Field> {
        let spelled = |(name, data): &(String, Data)| {
            let mut fields = Vec::new();
            data.spell(name, &mut fields);
            fields
        };
        let mut groups: Vec<_> = self.members.iter().map(spelled).collect();
        let ambiguous_names =
            (self.ambiguous_names.iter().cloned()).zip(self.ambiguous_values().map(Leaf::Text));
        groups.insert(groups.len().min(1), ambiguous_names.collect());
        let mut fields: Vec<_> = groups
            .into_iter()
            .flat_map(|group| group.into_iter().enumerate())
            .collect();
        if self.syntax.has(WireVariant::Interleaved) {
            fields.sort_by_key(|(turn, _)| *turn);
        }
        fields.into_iter().map(|(_, field)| field).collect()
    }

    /// Every part of the data, at every level.
    pub(super) fn locations(&self) -> Vec<Location<'_>> {
        let top = self.members.iter().map(|(key, data)| Location {
            pointer: format!("/{}", pointer_token(key)),
            key: Some(key),
            depth: 1,
            data,
        });
        let mut locations: Vec<_> = top.collect();
        let mut next = 0;
        while let Some(Location {
            pointer,
            depth,
            data,
            ..
        }) = locations.get(next)
        {
            let parts = data.parts().into_iter().enumerate();
            let below = parts.map(|(at, (key, data))| Location {
                pointer: format!(
                    "{pointer}/{}",
                    key.map_or_else(|| at.to_string(), pointer_token)
                ),
                key,
                depth: depth + 1,
                data,
            });
            let below: Vec<_> = below.collect();
            locations.extend(below);
            next += 1;
        }
        locations
    }
}
