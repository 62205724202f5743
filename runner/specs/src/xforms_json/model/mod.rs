//! A JSON value, its way from one format to another, and how its document is spelled or spoiled.

pub(super) mod calendar;
mod edit;
mod element;
mod label;
mod malformed;
mod spelling;

use formproof_core::generate::{Syntax, large::Sizes};
use formproof_reference::{
    json::Json,
    xforms_json::{Mapping, to_xml},
};

use self::element::Element;
pub(super) use self::{
    edit::{Change, Edit},
    label::Label,
    malformed::{MALFORMED, Malformed},
    spelling::InstanceVariant,
};
use super::audit::leaves::is_forbidden;

pub(super) const COUNT: Sizes =
    Sizes::new(&[12, 26, 101, 257, 1_030, 1_030]).with_stress(2_000, 66_000);
pub(super) const LENGTH: Sizes =
    Sizes::new(&[70, 260, 1_030, 8_200, 65_540, 65_540]).with_stress(100_000, 1_050_000);
pub(super) const DEPTH: Sizes = Sizes::new(&[12, 34, 70, 130, 270, 270]);

/// A value, and its way from one format to another.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Model {
    pub(super) value: Json,
    pub(super) mapping: Mapping,
    pub(super) from: Format,
    pub(super) to: Format,
    pub(super) syntax: Syntax<InstanceVariant>,
    /// What a form has done to the instance of `value`.
    pub(super) edit: Option<Edit>,
    pub(super) malformed: Option<&'static Malformed>,
    pub(super) source: Label,
    /// The label of `as`, which is left out only where the format stays.
    pub(super) target: Option<Label>,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Format {
    Json,
    Xml,
}

impl Model {
    pub(super) fn plain(value: Json, mapping: Mapping, from: Format, to: Format) -> Self {
        Self {
            value,
            mapping,
            from,
            to,
            syntax: Syntax::NONE,
            edit: None,
            malformed: None,
            source: Label::Plain,
            target: (from != to).then_some(Label::Plain),
        }
    }

    pub(super) fn with_value(&self, value: Json) -> Self {
        Self {
            value,
            syntax: self.syntax.clone(),
            ..*self
        }
    }

    /// The media type that the result is to have.
    pub(super) fn content_type(&self) -> String {
        self.target.unwrap_or(self.source).spell(self.to)
    }

    /// Whether no mapping takes part, so that any XML will do.
    pub(super) fn stays_xml(&self) -> bool {
        (self.from, self.to) == (Format::Xml, Format::Xml)
    }

    /// Whether the mapping has XML for the value.
    pub(super) fn is_carried(&self) -> bool {
        self.mapping == Mapping::Revised
            || (self.value.as_object().is_some() && has_flat_xml(&self.value))
    }

    /// Whether its parts go together.
    pub(super) fn is_sound(&self) -> bool {
        let may_be_malformed = self.mapping == Mapping::Starts
            && (self.value.as_object()).is_some_and(|members| !members.is_empty())
            && (&self.syntax, self.edit) == (&Syntax::NONE, None);
        let syntax = self.syntax.clone().only(|variant| variant.suits(self));
        syntax == self.syntax
            && (self.from == Format::Json || self.is_carried())
            && (self.malformed.is_none() || may_be_malformed)
            && (self.edit.is_none() || self.tree().is_some())
    }

    /// The input document. There is none in XML for a value that the mapping cannot carry.
    pub(super) fn document(&self) -> Option<String> {
        let plain = match self.from {
            Format::Json if self.malformed.is_none() => {
                return Some(spelling::json(&self.value, &self.syntax));
            }
            Format::Xml if self.edit.is_some() || self.syntax != Syntax::NONE => {
                return Some(spelling::xml(self.tree()?, &self.syntax));
            }
            format => self.written_as(format)?,
        };
        match self.malformed {
            Some(malformed) => malformed.document(&plain),
            None => Some(plain),
        }
    }

    /// The value in its plainest spelling.
    pub(super) fn written_as(&self, format: Format) -> Option<String> {
        match format {
            Format::Json => Some(self.value.to_string()),
            Format::Xml => to_xml(&self.value.to_string(), self.mapping).ok(),
        }
    }

    /// The instance after the edit, if that finds its place.
    fn tree(&self) -> Option<Element> {
        let mut root = Element::parse(&self.written_as(Format::Xml)?)?;
        let is_made = (self.edit).is_none_or(|edit| edit.make(&mut root, self.mapping));
        is_made.then_some(root)
    }
}

/// Whether `value` can be written by a mapping in which an array has no element of its own.
fn has_flat_xml(value: &Json) -> bool {
    match value {
        Json::Array(items) => (items.iter()).all(|it| it.as_array().is_none() && has_flat_xml(it)),
        Json::Object(members) => {
            (members.iter()).all(|(name, it)| !name.contains(is_forbidden) && has_flat_xml(it))
        }
        _ => true,
    }
}
