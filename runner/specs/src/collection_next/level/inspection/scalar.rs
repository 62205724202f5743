//! The rules for the members that hold text or a value.

use formproof_core::model::{
    Level::{Advisory, Must, Should},
    wire,
};
use formproof_reference::{Value, collection_next::MEDIA_TYPE};

use super::{
    super::{
        super::model::{
            form::{TYPES, is_ordinary},
            grammar::{SITE, Shape},
            tree::Node,
        },
        MODEST_TEXT,
        form::is_large,
        number::may_be_rounded,
        tags::is_usual,
    },
    AT_MOST_SHOULD, EITHER, Inspection, MUST, Position, SHOULD,
};

impl<'a> Inspection<'a> {
    pub(super) fn version(&mut self, node: &Node, place: &Position) {
        if *node == Node::from(1) {
            self.violation("the version as a number", place, AT_MOST_SHOULD, Advisory);
        } else if node.text() != Some("1.0") {
            let level = if *node == Node::NULL { Advisory } else { Must };
            self.violation("another version", place, EITHER, level);
        }
    }

    pub(super) fn href(&mut self, node: &Node, place: &Position) {
        let Some(href) = node.text() else {
            let level = if *node == Node::NULL { Advisory } else { Must };
            return self.violation("an address that is no string", place, MUST, level);
        };
        let is_escape =
            |rest: &str| rest.bytes().take(2).filter(u8::is_ascii_hexdigit).count() == 2;
        let is_allowed = |c: char| c.is_ascii_graphic() && !"\"<>\\^`{|}".contains(c);
        if !href.chars().all(is_allowed) || !href.split('%').skip(1).all(is_escape) {
            self.violation("an address that is no URI", place, MUST, Must);
        } else if !href.contains(':') {
            self.violation("a relative address", place, MUST, Advisory);
        } else if !(href.strip_prefix(SITE)).is_some_and(|it| it.chars().all(char::is_alphanumeric))
        {
            self.oddities.insert("an unusual address");
        }
        if href.len() > MODEST_TEXT {
            self.is_large = true;
            self.oddities.insert("a long address");
        }
    }

    pub(super) fn relation(&mut self, node: &'a Node, place: &Position<'a>) {
        let rel = node.text().unwrap_or_default();
        if rel == "form" {
            self.parts.insert("a link to a form");
            return;
        }
        if (rel.split_whitespace()).any(|word| word.eq_ignore_ascii_case("form")) {
            self.weaken("forms", Advisory);
        }
        self.node(node, Shape::Rel, place);
    }

    pub(super) fn text(&mut self, value: &'a Value, text: &'a str, shape: Shape, place: &Position) {
        self.is_large |= is_large(value);
        let is_media_type = text.split_once('/').is_some_and(|(_, sub)| !sub.is_empty());
        match shape {
            Shape::Name => self.names.push(text),
            Shape::Text | Shape::Rel => self.values.push(value),
            Shape::Method => self.weaken(place.part, Should),
            Shape::LinkType if !is_media_type => {
                self.violation("a type that is no media type", place, SHOULD, Should);
            }
            Shape::LinkType if text.contains(';') => {
                self.oddities.insert("a media type with a parameter");
                self.checking = self.checking.max(Should);
            }
            Shape::Enctype if !is_media_type || text == MEDIA_TYPE => {
                self.ruling("an odd enctype", place);
            }
            Shape::FieldType => {
                self.types.push(text);
                if !TYPES[..TYPES.len() - 1].contains(&text) {
                    self.ruling("a type of neither table", place);
                }
            }
            _ => {}
        }
    }

    pub(super) fn value(&mut self, value: &'a Value, place: &Position) {
        self.is_large |= is_large(value);
        if may_be_rounded(value) {
            self.ruling("a number that may be rounded", place);
        }
        if place
            .data_type
            .is_some_and(|name| !is_ordinary(name, value))
        {
            self.ruling("a value that is not plainly of its type", place);
        }
        if !is_usual(place.data_type, value) {
            self.values.push(value);
        }
    }

    /// Of the nine types, only two come with a rule, and that is for a field's own value.
    pub(super) fn own_value(&mut self, value: &'a Value, place: &Position) {
        let is_whole = matches!(value, Value::Number(number) if number.is_integer());
        match place.data_type {
            Some("boolean") if !matches!(value, Value::Bool(_)) => {
                self.violation("a boolean field with no literal", place, MUST, Must);
            }
            Some("integer") if !is_whole => {
                let level = if *value == Value::Null {
                    Advisory
                } else {
                    Should
                };
                self.violation("an integer field with no integer", place, SHOULD, level);
            }
            _ => return self.value(value, place),
        }
        self.values.push(value);
    }

    pub(super) fn default_of(&mut self, list: &Node, default: &Node, place: &Position) {
        let options = list.get("options").map(Node::elements).unwrap_or_default();
        let offered = Vec::from_iter(options.iter().map(|it| it.get("value")?.scalar()));
        let Some(value) = default.scalar() else {
            return self.violation("a default that is no scalar", place, EITHER, Should);
        };
        let spelled = wire::write(value);
        match offered.iter().flatten().find(|it| **it == value) {
            Some(option) if wire::write(option) == spelled && *value != Value::Null => {}
            Some(_) => self.ruling("a default that is null or spelled otherwise", place),
            // A checker need not compare it with options that it has found wrong.
            None if offered.is_empty() || offered.contains(&None) => {
                self.violation("a default that is no option", place, AT_MOST_SHOULD, Must);
            }
            None => self.violation("a default that is no option", place, SHOULD, Should),
        }
    }
}
