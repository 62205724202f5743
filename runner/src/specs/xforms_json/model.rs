//! A JSON value, its way from one format to another, and how its document is spelled.

use formproof_reference::{
    json::Json,
    xforms_json::{Mapping, to_xml},
    xml::parse_unbounded,
};
use roxmltree::Node;

/// A value, and its way from one format to another.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Model {
    pub(super) value: Json,
    pub(super) mapping: Mapping,
    pub(super) spelling: Spelling,
    pub(super) from: Format,
    pub(super) to: Format,
    /// Whether `as` is given even where it is the default.
    pub(super) names_target: bool,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Format {
    Json,
    Xml,
}

impl Format {
    pub(super) fn media_type(self) -> String {
        match self {
            Self::Json => "application/json".into(),
            Self::Xml => "application/xml".into(),
        }
    }
}

impl Model {
    pub(super) fn plain(value: Json, mapping: Mapping, from: Format, to: Format) -> Self {
        Self {
            value,
            mapping,
            spelling: Spelling::Plain,
            from,
            to,
            names_target: false,
        }
    }

    fn instance(&self) -> Option<String> {
        to_xml(&self.value.to_string(), self.mapping).ok()
    }

    pub(super) fn is_carried(&self) -> bool {
        self.mapping == Mapping::Revised || self.instance().is_some()
    }

    /// The input document. There is none in XML for a value that the mapping cannot carry.
    pub(super) fn document(&self) -> Option<String> {
        match self.from {
            Format::Json => Some(self.spelling.json(&self.value)),
            Format::Xml => self.spelling.xml(&self.instance()?),
        }
    }
}

/// Ways to write one document that no parser may tell apart.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Spelling {
    Plain,
    /// A line for each value.
    Indented,
    /// Escapes or character references where none is needed.
    Escaped,
    /// XML only: a declaration, CDATA, single quotes, empty-element tags, attributes in reverse.
    Unusual,
    /// The revised mapping only: `type="string"`, and a `nil` wherever it has no effect.
    Explicit,
}

impl Spelling {
    pub(super) fn suits(self, mapping: Mapping) -> bool {
        self != Self::Explicit || mapping == Mapping::Revised
    }

    pub(super) fn json(self, value: &Json) -> String {
        // Each of these characters can stand only inside a string.
        let escape = |c: char| match c {
            '/' => "\\/".to_owned(),
            '<' | '>' | '&' | '\'' | '\u{7F}'.. => (c.encode_utf16(&mut [0; 2]).iter())
                .map(|unit| format!("\\u{unit:04x}"))
                .collect(),
            _ => c.into(),
        };
        match self {
            Self::Indented => serde_json::to_string_pretty(value).unwrap_or_default(),
            Self::Escaped => value.to_string().chars().map(escape).collect(),
            _ => value.to_string(),
        }
    }

    /// The instance `xml`, written again.
    pub(super) fn xml(self, xml: &str) -> Option<String> {
        let mut out = match self {
            Self::Plain => return Some(xml.to_owned()),
            Self::Unusual => "<?xml version='1.0' encoding='UTF-8'?>\n".to_owned(),
            _ => String::new(),
        };
        self.write(&mut out, parse_unbounded(xml).ok()?.root_element(), 0);
        Some(out)
    }

    fn write(self, out: &mut String, element: Node<'_, '_>, depth: usize) {
        let name = element.tag_name().name();
        let quote = if self == Self::Unusual { "'" } else { "\"" };
        out.extend(["<", name]);
        for (name, value) in self.attributes(element) {
            out.extend([" ", name, "=", quote, &self.text(value), quote]);
        }
        if self == Self::Unusual && !element.has_children() {
            return out.push_str(" />");
        }
        out.push('>');
        let indent = |depth| match self {
            Self::Indented => format!("\n{}", "  ".repeat(depth)),
            _ => String::new(),
        };
        for child in element.children() {
            match child.text().filter(|_| child.is_text()) {
                // CDATA can hold neither its own end nor a carriage return.
                Some(text)
                    if self == Self::Unusual && !text.contains("]]>") && !text.contains('\r') =>
                {
                    out.extend(["<![CDATA[", text, "]]>"]);
                }
                Some(text) => out.push_str(&self.text(text)),
                None => {
                    out.push_str(&indent(depth + 1));
                    self.write(out, child, depth + 1);
                }
            }
        }
        if element.first_element_child().is_some() {
            out.push_str(&indent(depth));
        }
        out.extend(["</", name, ">"]);
    }

    fn attributes<'a>(self, element: Node<'a, 'a>) -> Vec<(&'a str, &'a str)> {
        let mut all: Vec<_> = element
            .attributes()
            .map(|a| (a.name(), a.value()))
            .collect();
        if self == Self::Unusual {
            all.reverse();
        }
        if self == Self::Explicit && !element.has_attribute("type") {
            all.push(("type", "string"));
        }
        if self == Self::Explicit && !element.has_attribute("nil") {
            all.push((
                "nil",
                if element.has_children() {
                    "true"
                } else {
                    "false"
                },
            ));
        }
        all
    }

    fn text(self, text: &str) -> String {
        let spell = |c: char| match c {
            '<' | '>' | '&' | '"' | '\'' | '\t' | '\n' | '\r' => format!("&#{};", u32::from(c)),
            _ if self == Self::Escaped && !c.is_ascii_alphanumeric() => {
                format!("&#x{:x};", u32::from(c))
            }
            _ => c.into(),
        };
        text.chars().map(spell).collect()
    }
}
