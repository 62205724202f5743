//! A JSON tree that may repeat a name, and the ways to spell it.

use formproof_core::{generate::Syntax, model::wire, syntax_variants};
use formproof_reference::Value;

/// The input of `read` and `check`.
#[derive(Clone, PartialEq)]
pub(in super::super) struct Document {
    pub(in super::super) root: Node,
    pub(in super::super) spelling: Syntax<JsonVariant>,
}

#[derive(Clone, PartialEq)]
pub(in super::super) enum Node {
    Scalar(Value),
    Array(Vec<Node>),
    Object(Members),
    /// This many arrays, one inside the other.
    Deep(usize),
}

pub(in super::super) type Members = Vec<(String, Node)>;

syntax_variants! {
    pub(in super::super) enum JsonVariant {
        CutShort => (400, "JSON that is cut short"),
        TextAfter => (400, "text after the JSON"),
        TrailingComma => (400, "a trailing comma"),
        ByteOrderMark => (150, "a byte-order mark"),
        Escaped => (10, "needless escapes"),
        Indented => (10, "white space between tokens"),
        Reversed => (5, "members in another order"),
    }
}

impl JsonVariant {
    pub(in super::super) fn is_malformed(spelling: &Syntax<Self>) -> bool {
        let faults = [Self::CutShort, Self::TextAfter, Self::TrailingComma];
        faults.into_iter().any(|fault| spelling.has(fault))
    }
}

impl From<&str> for Node {
    fn from(text: &str) -> Self {
        Self::Scalar(Value::Text(text.into()))
    }
}

impl From<&Value> for Node {
    fn from(value: &Value) -> Self {
        Self::Scalar(value.clone())
    }
}

impl From<bool> for Node {
    fn from(flag: bool) -> Self {
        Self::Scalar(Value::Bool(flag))
    }
}

impl From<i64> for Node {
    fn from(number: i64) -> Self {
        Self::Scalar(Value::Number(number.into()))
    }
}

impl Node {
    pub(in super::super) const NULL: Self = Self::Scalar(Value::Null);

    /// An object of the members that have a value.
    pub(in super::super) fn object<'a>(
        members: impl IntoIterator<Item = (&'a str, Option<Self>)>,
    ) -> Self {
        let member = |(key, node): (&str, Option<Self>)| Some((key.into(), node?));
        Self::Object(members.into_iter().filter_map(member).collect())
    }

    /// An array, unless it would be empty.
    pub(in super::super) fn filled(elements: impl IntoIterator<Item = Self>) -> Option<Self> {
        let elements = Vec::from_iter(elements);
        (!elements.is_empty()).then_some(Self::Array(elements))
    }

    /// The last member called `key`.
    pub(in super::super) fn get(&self, key: &str) -> Option<&Self> {
        let Self::Object(members) = self else {
            return None;
        };
        let found = members.iter().rfind(|(name, _)| name == key);
        found.map(|(_, node)| node)
    }

    pub(in super::super) fn scalar(&self) -> Option<&Value> {
        match self {
            Self::Scalar(value) => Some(value),
            _ => None,
        }
    }

    pub(in super::super) fn text(&self) -> Option<&str> {
        match self {
            Self::Scalar(Value::Text(text)) => Some(text),
            _ => None,
        }
    }

    /// None, if this is no array.
    pub(in super::super) fn elements(&self) -> &[Self] {
        match self {
            Self::Array(elements) => elements,
            _ => &[],
        }
    }

    /// Calls `see` on this node and on all within it.
    pub(in super::super) fn visit<'a>(&'a self, see: &mut impl FnMut(&'a Self)) {
        see(self);
        match self {
            Self::Array(elements) => elements.iter().for_each(|node| node.visit(see)),
            Self::Object(members) => members.iter().for_each(|(_, node)| node.visit(see)),
            Self::Scalar(_) | Self::Deep(_) => {}
        }
    }

    /// The text of a tree whose root is an array or an object.
    pub(in super::super) fn spell(&self, spelling: &Syntax<JsonVariant>) -> String {
        let mut text = String::new();
        text.extend(
            spelling
                .has(JsonVariant::ByteOrderMark)
                .then_some('\u{feff}'),
        );
        self.write(spelling, &mut text);
        let end = text.pop();
        text.extend(spelling.has(JsonVariant::TrailingComma).then_some(','));
        text.extend(end.filter(|_| !spelling.has(JsonVariant::CutShort)));
        text.extend(spelling.has(JsonVariant::TextAfter).then_some(" x"));
        text.extend(spelling.has(JsonVariant::Indented).then_some("\r\n"));
        text
    }

    fn write(&self, spelling: &Syntax<JsonVariant>, text: &mut String) {
        let gap = spelling.has(JsonVariant::Indented).then_some("\r\n\t ");
        let separate = |at: usize, text: &mut String| {
            text.extend((at > 0).then_some(','));
            text.extend(gap);
        };
        match self {
            Self::Scalar(Value::Text(string)) => write_string(string, spelling, text),
            Self::Scalar(value) => text.push_str(&wire::write(value)),
            Self::Deep(depth) => text.extend(["[".repeat(*depth), "]".repeat(*depth)]),
            Self::Array(elements) => {
                text.push('[');
                for (at, element) in elements.iter().enumerate() {
                    separate(at, text);
                    element.write(spelling, text);
                }
                text.push(']');
            }
            Self::Object(members) => {
                let mut members: Vec<_> = members.iter().collect();
                if spelling.has(JsonVariant::Reversed) {
                    members.reverse();
                }
                text.push('{');
                for (at, (key, node)) in members.into_iter().enumerate() {
                    separate(at, text);
                    write_string(key, spelling, text);
                    text.push_str(if gap.is_some() { " : " } else { ":" });
                    node.write(spelling, text);
                }
                text.push('}');
            }
        }
    }
}

fn write_string(string: &str, spelling: &Syntax<JsonVariant>, text: &mut String) {
    if !spelling.has(JsonVariant::Escaped) {
        return text.push_str(&wire::write(&string));
    }
    text.push('"');
    for unit in string.encode_utf16() {
        match u8::try_from(unit) {
            Ok(b'/') => text.push_str("\\/"),
            // Nearly every name of the format has an `a` or an `e`.
            Ok(byte) if byte.is_ascii_alphanumeric() && !b"ae".contains(&byte) => {
                text.push(byte.into());
            }
            _ => text.push_str(&format!("\\u{unit:04x}")),
        }
    }
    text.push('"');
}
