//! Well-formed XML that no mapping writes: an instance after a form has changed it.

use formproof_reference::xforms_json::Mapping::{self, MarkedStrings, Revised, Starts};

use super::element::Element;

#[derive(Debug, Clone, Copy, PartialEq)]
pub(in super::super) struct Edit {
    pub(in super::super) change: Change,
    /// Whether it is made at the last place that suits it, and not the first. Unlike a position,
    /// this still means the same place when a shrink drops others.
    pub(in super::super) is_last: bool,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(in super::super) enum Change {
    NamesakeBefore,
    NamesakeAfter,
    MarkedNamesake,
    /// A namesake under another tag.
    Alias,
    ItemsApart,
    LooseText,
    Attribute,
    Prefix,
    DefaultNamespace,
    UnknownType,
    ElementInScalar,
    TextInNull,
    /// What a user typed over a number or a boolean.
    Typed(&'static str),
    EmptiedAndNil,
    UntypedParent,
    RootName,
    ItemName,
    HugeEscape,
}

impl Edit {
    /// Whether it found a place.
    pub(super) fn make(self, root: &mut Element, mapping: Mapping) -> bool {
        self.make_below(root, true, mapping)
    }

    fn make_below(self, element: &mut Element, is_root: bool, mapping: Mapping) -> bool {
        let below = |child: &mut Element| self.make_below(child, false, mapping);
        let here = |it: &mut Element| self.change.make(it, is_root, mapping).is_some();
        match self.is_last {
            true => element.children.iter_mut().rev().any(below) || here(element),
            false => here(element) || element.children.iter_mut().any(below),
        }
    }
}

impl Change {
    /// Changes `it`, or gives `None` and leaves it as it is.
    fn make(self, it: &mut Element, is_root: bool, mapping: Mapping) -> Option<()> {
        let kind = it.get("type").unwrap_or_default().to_owned();
        let has_members = !it.children.is_empty() && kind != "array";
        let is_container = !it.children.is_empty()
            || matches!(&*kind, "array" | "object")
            || (is_root && mapping != Revised);
        let is_literal = matches!(&*kind, "number" | "boolean")
            || (mapping == MarkedStrings && kind.is_empty() && !it.text.is_empty());
        match self {
            Self::NamesakeBefore | Self::NamesakeAfter | Self::MarkedNamesake | Self::Alias
                if has_members =>
            {
                let namesake = self.namesake(&it.children[0], mapping)?;
                let at = usize::from(self != Self::NamesakeBefore);
                it.children.insert(at, namesake);
            }
            Self::ItemsApart if mapping != Revised => {
                let mut pairs = it.children.array_windows();
                let at = pairs.position(|[a, b]| a.member() == b.member())?;
                it.children.insert(at + 1, string("between", mapping));
            }
            Self::LooseText if is_container => it.text = "loose".into(),
            Self::Attribute => it.set("unit", "\"per\tday\""),
            Self::Prefix if !is_root => {
                it.name.insert_str(0, "o:");
                it.set("xmlns:o", "urn:example:other");
            }
            Self::DefaultNamespace => it.set("xmlns", "urn:example:other"),
            Self::UnknownType if kind == "number" => it.set("type", "integer"),
            Self::ElementInScalar if !is_container && !kind.is_empty() => {
                it.text.clear();
                it.children.push(string("inner", mapping));
            }
            Self::TextInNull if kind == "null" => it.text = "typed".into(),
            Self::Typed(text) if is_literal => it.text = text.into(),
            Self::EmptiedAndNil if mapping == Revised && !is_root && !kind.is_empty() => {
                (it.children, it.text) = Default::default();
                it.set("nil", "true");
            }
            Self::UntypedParent if mapping == Revised && has_members => it.unset("type"),
            Self::RootName if is_root => it.name = "data".into(),
            Self::ItemName if kind == "array" => it.children.first_mut()?.name = "item".into(),
            Self::HugeEscape if mapping == Revised && has_members => {
                it.children[0].name = "__100000041_".into();
            }
            _ => return None,
        }
        Some(())
    }

    /// Another element for the member that `sibling` stands for.
    fn namesake(self, sibling: &Element, mapping: Mapping) -> Option<Element> {
        let mut new = string("namesake", mapping);
        match (self, mapping) {
            (Self::Alias, Revised) => {
                let rest = (sibling.name).strip_prefix(|c: char| c.is_ascii_alphabetic())?;
                new.name = format!("__{:X}_{rest}", sibling.name.as_bytes()[0]);
            }
            (Self::Alias, _) => new.set("name", sibling.member()),
            _ => {
                new.name.clone_from(&sibling.name);
                if let Some(name) = sibling.get("name") {
                    new.set("name", name);
                }
            }
        }
        match (self, mapping) {
            (Self::MarkedNamesake, Revised) => return None,
            (Self::MarkedNamesake, Starts) => new.set("starts", "array"),
            (Self::MarkedNamesake, _) => new.set("array", "true"),
            _ => {}
        }
        Some(new)
    }
}

/// A member that has `word` for its name and its value.
fn string(word: &str, mapping: Mapping) -> Element {
    let mut element = Element {
        name: word.into(),
        text: word.into(),
        ..Element::default()
    };
    if mapping == MarkedStrings {
        element.set("type", "string");
    }
    element
}
