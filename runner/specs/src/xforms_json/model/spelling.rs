//! Ways to write one document that mean the same.

use formproof_core::{generate::Syntax, syntax_variants};
use formproof_reference::{json::Json, xforms_json::Mapping};

use super::{Format, Model, element::Element};
use crate::xforms_json::compare::replace_escapes;

syntax_variants! {
    /// A departure from the plainest spelling.
    pub(in super::super) enum InstanceVariant {
        ByteOrderMark => (80, "a byte-order mark"),
        CommentInText => (40, "a comment inside text"),
        CommentBetween => (50, "a comment between elements"),
        UnusedNamespace => (80, "an unused namespace"),
        DocumentType => (120, "a document type"),
        OtherEncoding => (80, "another declared encoding"),
        NilTrue => (24, "content that is marked nil"),
        NilFalse => (32, "a nil attribute that is false"),
        StringType => (32, "a string that has a type"),
        PaddedEscapes => (4, "a padded escape in lower case"),
        Cdata => (8, "CDATA"),
        Prolog => (10, "a prolog"),
        OddTags => (8, "tags of unusual spelling"),
        EscapedLetters => (16, "an escaped letter or digit"),
        Escaped => (6, "needless escapes"),
        CrLf => (16, "lines that end in CRLF"),
        Indented => (5, "indentation"),
    }
}

impl InstanceVariant {
    pub(in super::super) fn suits(self, model: &Model) -> bool {
        use InstanceVariant::*;
        let is_xml = model.from == Format::Xml;
        match self {
            ByteOrderMark | Indented | CrLf | Escaped | EscapedLetters => true,
            PaddedEscapes | NilTrue | NilFalse | StringType => {
                is_xml && model.mapping == Mapping::Revised && model.edit.is_none()
            }
            _ => is_xml,
        }
    }
}

pub(super) fn json(value: &Json, syntax: &Syntax<InstanceVariant>) -> String {
    let mut text = match syntax.has(InstanceVariant::Indented) {
        true => serde_json::to_string_pretty(value).unwrap_or_default() + "\n",
        false => value.to_string(),
    };
    if syntax.has(InstanceVariant::Escaped) || syntax.has(InstanceVariant::EscapedLetters) {
        text = with_escapes(&text, syntax);
    }
    if syntax.has(InstanceVariant::CrLf) {
        text = format!("\n\t{text}").replace('\n', "\r\n");
    }
    with_byte_order_mark(text, syntax)
}

fn with_escapes(json: &str, syntax: &Syntax<InstanceVariant>) -> String {
    let (mut out, mut in_string, mut chars) = (String::new(), false, json.chars());
    while let Some(c) = chars.next() {
        in_string ^= c == '"';
        match c {
            '\\' => {
                let length = if chars.as_str().starts_with('u') {
                    5
                } else {
                    1
                };
                out.push(c);
                out.extend(chars.by_ref().take(length));
            }
            '/' if syntax.has(InstanceVariant::Escaped) => out.push_str("\\/"),
            _ if in_string && c != '"' && is_escaped(c, syntax) => {
                for unit in c.encode_utf16(&mut [0; 2]) {
                    out.push_str(&match *unit % 2 {
                        0 => format!("\\u{unit:04X}"),
                        _ => format!("\\u{unit:04x}"),
                    });
                }
            }
            _ => out.push(c),
        }
    }
    out
}

fn is_escaped(c: char, syntax: &Syntax<InstanceVariant>) -> bool {
    syntax.has(match c.is_ascii_alphanumeric() {
        true => InstanceVariant::EscapedLetters,
        false => InstanceVariant::Escaped,
    })
}

fn with_byte_order_mark(mut text: String, syntax: &Syntax<InstanceVariant>) -> String {
    if syntax.has(InstanceVariant::ByteOrderMark) {
        text.insert(0, '\u{FEFF}');
    }
    text
}

pub(super) fn xml(mut root: Element, syntax: &Syntax<InstanceVariant>) -> String {
    let out = String::new();
    let mut writer = Writer { out, syntax };
    if syntax.has(InstanceVariant::OtherEncoding) {
        writer.out += "<?xml version=\"1.0\" encoding=\"ISO-8859-1\"?>";
    } else {
        let declaration = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";
        writer.add_if(InstanceVariant::Prolog, declaration);
    }
    writer.add_if(InstanceVariant::Prolog, "<!-- saved -->\n<?app x?>\n");
    writer.add_if(
        InstanceVariant::DocumentType,
        &format!("<!DOCTYPE {}>", root.name),
    );
    if syntax.has(InstanceVariant::UnusedNamespace) {
        root.set("xmlns:xf", "http://www.w3.org/2002/xforms");
    }
    writer.element(root, 0);
    writer.add_if(InstanceVariant::Indented, "\n");
    if syntax.has(InstanceVariant::CrLf) {
        writer.out = writer.out.replace('\n', "\r\n");
    }
    with_byte_order_mark(writer.out, syntax)
}

struct Writer<'a> {
    out: String,
    syntax: &'a Syntax<InstanceVariant>,
}

impl Writer<'_> {
    fn add_if(&mut self, variant: InstanceVariant, text: &str) {
        self.out.extend(self.syntax.has(variant).then_some(text));
    }

    fn element(&mut self, mut it: Element, depth: usize) {
        self.restate(&mut it);
        let is_odd = self.syntax.has(InstanceVariant::OddTags);
        let [before, equals, after] = match is_odd {
            true => ["\n\t", " = '", "'"],
            false => [" ", "=\"", "\""],
        };
        if is_odd {
            it.attributes.reverse();
        }
        self.out.extend(["<", &it.name]);
        for (name, value) in &it.attributes {
            self.out.extend([before, name, equals]);
            self.characters(value, true);
            self.out.push_str(after);
        }
        if is_odd && it.is_empty() {
            return self.out.push_str(" />");
        }
        self.out.push('>');
        let indent = |depth: usize| format!("\n{}", "  ".repeat(depth.min(8)));
        let ends_in_a_child = !it.children.is_empty() && it.text.is_empty();
        for child in it.children {
            self.add_if(InstanceVariant::CommentBetween, "<!-- <a>old</a> -->");
            self.add_if(InstanceVariant::Indented, &indent(depth + 1));
            self.element(child, depth + 1);
        }
        self.text(&it.text);
        if ends_in_a_child {
            self.add_if(InstanceVariant::Indented, &indent(depth));
        }
        self.out
            .extend(["</", &it.name, if is_odd { " >" } else { ">" }]);
    }

    /// Says in the revised mapping what would hold unsaid.
    fn restate(&self, it: &mut Element) {
        if self.syntax.has(InstanceVariant::PaddedEscapes) {
            it.name = replace_escapes(&it.name, |c| format!("__{:04x}_", u32::from(c)));
        }
        if it.get("nil").is_some() {
            return;
        }
        if self.syntax.has(InstanceVariant::StringType) && it.get("type").is_none() {
            it.set("type", "string");
        }
        if self.syntax.has(InstanceVariant::NilTrue) && !it.is_empty() {
            it.set("nil", "true");
        } else if self.syntax.has(InstanceVariant::NilFalse) {
            it.set("nil", "false");
        }
    }

    /// Writes `text` as its first character, its middle and its last, so that markup can part them.
    fn text(&mut self, text: &str) {
        let Some(first) = text.chars().next() else {
            return;
        };
        let (first, rest) = text.split_at(first.len_utf8());
        let last = rest.char_indices().skip(1).last();
        let (middle, last) = rest.split_at(last.map_or(rest.len(), |(at, _)| at));
        // A lone character is the middle.
        let (first, middle) = if rest.is_empty() {
            ("", first)
        } else {
            (first, middle)
        };
        self.characters(first, false);
        self.add_if(InstanceVariant::CommentInText, "<!-- note -->");
        // CDATA can hold neither its own end nor a carriage return.
        match self.syntax.has(InstanceVariant::Cdata)
            && !middle.contains("]]>")
            && !middle.contains('\r')
        {
            true => self.out.extend(["<![CDATA[", middle, "]]>"]),
            false => self.characters(middle, false),
        }
        self.add_if(InstanceVariant::CommentInText, "<?app y?>");
        self.characters(last, false);
    }

    fn characters(&mut self, text: &str, in_attribute: bool) {
        for c in text.chars() {
            let is_fragile = c == '\r' || (in_attribute && matches!(c, '\t' | '\n'));
            match (c, u32::from(c)) {
                (_, code) if is_fragile || is_escaped(c, self.syntax) => {
                    self.out.push_str(&match code % 3 {
                        0 => format!("&#x{code:x};"),
                        1 => format!("&#x{code:04X};"),
                        _ => format!("&#{code};"),
                    });
                }
                ('<', _) => self.out.push_str("&lt;"),
                ('>', _) if !in_attribute => self.out.push_str("&gt;"),
                ('&', _) => self.out.push_str("&amp;"),
                ('"', _) => self.out.push_str("&quot;"),
                ('\'', _) => self.out.push_str("&apos;"),
                _ => self.out.push(c),
            }
        }
    }
}
