//! The flat form in which the audit compares documents: every leaf, with the path to it.
//!
//! Nothing here comes from the reference's mappings. Answers may be of any depth, so nothing
//! recurses.

use std::fmt;

use formproof_core::{
    compare::walk::{self, json_leaves},
    system::text::clip,
};
use formproof_reference::{
    json::{Json, Number, pointer_token},
    xforms_json::Mapping,
};
use indexmap::IndexSet;

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Value {
    Text(String),
    Number(Number),
    Bool(bool),
    Null,
    EmptyArray,
    EmptyObject,
}

impl Value {
    pub(super) fn is_scalar(&self) -> bool {
        !matches!(self, Self::EmptyArray | Self::EmptyObject)
    }

    /// The value that `mapping` writes just as it writes an empty object.
    pub(super) fn blank(mapping: Mapping) -> Option<Self> {
        match mapping {
            Mapping::Revised => None,
            Mapping::MarkedStrings => Some(Self::Null),
            _ => Some(Self::Text(String::new())),
        }
    }
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Text(text) => Json::from(&*clip(text, 80)).fmt(f),
            Self::Number(number) => clip(number.as_str(), 80).fmt(f),
            Self::Bool(value) => value.fmt(f),
            Self::Null => f.write_str("null"),
            Self::EmptyArray => f.write_str("[]"),
            Self::EmptyObject => f.write_str("{}"),
        }
    }
}

pub(super) struct Leaf {
    pub(super) path: Path,
    pub(super) value: Value,
    /// What else may fairly stand for a leaf of the input. An answer is taken at its word.
    pub(super) also: Option<Value>,
    /// An attribute that no mapping defines. It may be data, or another notation's mark.
    pub(super) is_attribute: bool,
}

impl Leaf {
    pub(super) fn new(path: Path, value: Value, also: Option<Value>) -> Self {
        Self {
            path,
            value,
            also,
            is_attribute: false,
        }
    }
}

/// A position in [`Paths`]; the root has none.
pub(super) type Path = Option<usize>;

#[derive(PartialEq, Eq, Hash)]
pub(super) enum Step {
    Member(String),
    Item(usize),
}

/// The paths of both documents, each stored as its last step, so that depth costs nothing extra.
#[derive(Default)]
pub(super) struct Paths(IndexSet<(Path, Step), foldhash::fast::RandomState>);

impl Paths {
    pub(super) fn extend(&mut self, path: Path, step: Step) -> Path {
        Some(self.0.insert_full((path, step)).0)
    }

    pub(super) fn pointer(&self, mut path: Path) -> String {
        let mut tokens = Vec::new();
        while let Some((parent, step)) = path.map(|at| &self.0[at]) {
            tokens.push(match step {
                Step::Member(name) => format!("/{}", pointer_token(name)),
                Step::Item(index) => format!("/{index}"),
            });
            path = *parent;
        }
        tokens.into_iter().rev().collect()
    }
}

/// Whether XML 1.0 has no way to write `c`.
pub(in super::super) fn is_forbidden(c: char) -> bool {
    matches!(c, '\0'..='\u{8}' | '\u{B}' | '\u{C}' | '\u{E}'..='\u{1F}' | '\u{FFFE}' | '\u{FFFF}')
}

/// What JSON may lose on its way into XML, with nobody to blame.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct AllowedLosses {
    /// What stands in a string for each character that XML forbids, if not the character itself.
    pub(super) forbidden: Option<&'static str>,
    /// Whether members whose value is `[]` are gone.
    pub(super) empty_arrays: bool,
}

/// The leaves of `root`, after `losses`.
pub(super) fn of_json(
    root: &Json,
    mapping: Mapping,
    losses: AllowedLosses,
    paths: &mut Paths,
) -> Vec<Leaf> {
    let vanishes = |member: &Json| losses.empty_arrays && member.as_array() == Some(&[]);
    let blank = Value::blank(mapping);
    // A place is a path, and whether it ends in a member.
    let leaves = json_leaves(root, (None, false), |&(path, _), step, child| match step {
        walk::Step::Item(index) => Some((paths.extend(path, Step::Item(index)), false)),
        walk::Step::Member(_) if vanishes(child) => None,
        walk::Step::Member(name) => Some((paths.extend(path, Step::Member(name.into())), true)),
    });
    let leaves = leaves.map(|((path, is_member), json)| {
        let value = match json {
            Json::String(text) => Value::Text(match losses.forbidden {
                Some(stand_in) => text.replace(is_forbidden, stand_in),
                None => text.clone(),
            }),
            Json::Number(number) => Value::Number(number.clone()),
            Json::Bool(value) => Value::Bool(*value),
            Json::Null => Value::Null,
            Json::Array(_) => Value::EmptyArray,
            Json::Object(_) => Value::EmptyObject,
        };
        // Each of these is an empty element with no mark.
        let also = match &value {
            Value::EmptyObject if path.is_some() => blank.clone(),
            Value::EmptyArray if is_member => blank.clone(),
            value => (blank.as_ref() == Some(value)).then_some(Value::EmptyObject),
        };
        Leaf::new(path, value, also)
    });
    leaves.collect()
}
