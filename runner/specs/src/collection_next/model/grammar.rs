//! The objects of the two formats and their members, by which documents are made, shrunk and graded.

use self::Need::{Optional, Recommended, Required};
use super::tree::Node;

pub(in super::super) const SITE: &str = "http://example.org/";
pub(in super::super) const WRITES: [&str; 3] = ["POST", "PUT", "PATCH"];

#[derive(Clone, Copy, PartialEq)]
pub(in super::super) enum Kind {
    Root,
    /// The root of the body of a write.
    Body,
    Collection,
    Link,
    Item,
    Data,
    Query,
    Template,
    Field,
    List,
    Choice,
    Methods,
    Method,
    Enctypes,
    Enctype,
    Error,
    Message,
    Status,
}

#[derive(Clone, Copy, PartialEq)]
pub(in super::super) enum Shape {
    Object(Kind),
    Array(Kind),
    Version,
    Href,
    Name,
    Text,
    Rel,
    Render,
    LinkType,
    FieldType,
    Flag,
    Value,
    Default,
    Method,
    Enctype,
}

#[derive(Clone, Copy, PartialEq)]
pub(in super::super) enum Need {
    Required,
    Recommended,
    /// In how many of 100 objects it stands, and its phrase as a tag.
    Optional(u8, &'static str),
}

/// A member's name, what it holds, and whether it has to be there.
pub(in super::super) type Member = (&'static str, Shape, Need);

const PROMPT: Member = ("prompt", Shape::Text, Optional(25, "a prompt"));
const LABEL: Member = ("name", Shape::Name, Optional(30, "an optional name"));
const CODE: Member = ("code", Shape::Text, Optional(50, "a code"));
const VALUE: Member = ("value", Shape::Value, Optional(70, "a value"));

impl Kind {
    pub(in super::super) fn of_root(root: &Node) -> Self {
        match (root.get("collection"), root.get("template")) {
            (None, Some(_)) => Self::Body,
            _ => Self::Root,
        }
    }

    /// A member comes after those on which it depends.
    #[rustfmt::skip]
    pub(in super::super) fn members(self) -> &'static [Member] {
        use Shape::{Array, Object};
        match self {
            Self::Root => &[("collection", Object(Self::Collection), Required)],
            Self::Body => &[("template", Object(Self::Template), Required)],
            Self::Collection => &[
                ("version", Shape::Version, Recommended),
                ("href", Shape::Href, Recommended),
                ("links", Array(Self::Link), Optional(35, "a link")),
                ("items", Array(Self::Item), Optional(40, "an item")),
                ("queries", Array(Self::Query), Optional(30, "a query")),
                ("template", Object(Self::Template), Optional(40, "a template")),
                ("error", Object(Self::Error), Optional(25, "an error")),
                ("status", Object(Self::Status), Optional(25, "a status")),
            ],
            Self::Link => &[
                ("href", Shape::Href, Required),
                ("rel", Shape::Rel, Required),
                LABEL,
                PROMPT,
                ("render", Shape::Render, Optional(92, "a way to render")),
                ("type", Shape::LinkType, Optional(92, "a link's type")),
            ],
            Self::Item => &[
                ("href", Shape::Href, Recommended),
                ("data", Array(Self::Data), Optional(60, "an item's data")),
                ("links", Array(Self::Link), Optional(40, "an item's link")),
            ],
            Self::Data => &[("name", Shape::Name, Required), VALUE, PROMPT],
            Self::Query => &[
                ("href", Shape::Href, Required),
                ("rel", Shape::Rel, Required),
                LABEL,
                PROMPT,
                ("data", Array(Self::Field), Optional(70, "a query's field")),
            ],
            Self::Template => &[
                ("method", Object(Self::Methods), Optional(30, "a list of methods")),
                ("enctype", Object(Self::Enctypes), Optional(30, "a list of enctypes")),
                ("data", Array(Self::Field), Recommended),
            ],
            Self::Field => &[
                ("name", Shape::Name, Required),
                ("type", Shape::FieldType, Optional(30, "a type")),
                VALUE,
                PROMPT,
                ("required", Shape::Flag, Optional(25, "a word on being required")),
                ("list", Object(Self::List), Optional(30, "a list")),
            ],
            Self::List => &[
                ("options", Array(Self::Choice), Required),
                ("multiple", Shape::Flag, Optional(50, "a word on several choices")),
                ("default", Shape::Default, Optional(50, "a default")),
            ],
            Self::Choice => &[("value", Shape::Value, Required), PROMPT],
            Self::Methods => &[("options", Array(Self::Method), Recommended)],
            Self::Method => &[("value", Shape::Method, Required), PROMPT],
            Self::Enctypes => &[("options", Array(Self::Enctype), Recommended)],
            Self::Enctype => &[("value", Shape::Enctype, Required), PROMPT],
            Self::Error => &[
                ("title", Shape::Text, Optional(50, "a title")),
                CODE,
                ("message", Shape::Text, Optional(50, "an error's own message")),
                ("messages", Array(Self::Message), Optional(50, "a list of messages")),
            ],
            Self::Message => &[CODE, LABEL, ("message", Shape::Text, Required)],
            Self::Status => &[CODE, ("message", Shape::Text, Required)],
        }
    }

    pub(in super::super) fn member(self, key: &str) -> Option<&'static Member> {
        self.members().iter().find(|(name, ..)| *name == key)
    }

    /// The members without which an object of this kind breaks a rule.
    pub(in super::super) fn needed(self) -> impl Iterator<Item = &'static Member> {
        let members = self.members().iter();
        members.filter(|(.., need)| !matches!(need, Optional(..)))
    }

    /// Each chain of members that leads from here to a member.
    pub(in super::super) fn routes(self) -> Vec<Vec<&'static Member>> {
        let mut routes = Vec::new();
        for member @ (_, shape, _) in self.members() {
            routes.push(vec![member]);
            let further = shape.kind().map(Self::routes).unwrap_or_default();
            routes.extend(
                further
                    .into_iter()
                    .map(|rest| [vec![member], rest].concat()),
            );
        }
        routes
    }
}

impl Shape {
    /// The kind of the object, or of the array's elements.
    pub(in super::super) fn kind(self) -> Option<Kind> {
        match self {
            Self::Object(kind) | Self::Array(kind) => Some(kind),
            _ => None,
        }
    }

    /// The least that has this shape and breaks no rule.
    pub(in super::super) fn plain(self) -> Node {
        match self {
            Self::Object(kind) => {
                Node::object((kind.needed()).map(|(key, shape, _)| (*key, Some(shape.plain()))))
            }
            Self::Array(kind) => Node::Array(vec![Self::Object(kind).plain()]),
            Self::Version => "1.0".into(),
            Self::Href => SITE.into(),
            Self::Name => "a".into(),
            Self::Text | Self::Rel | Self::Value | Self::Default => "x".into(),
            Self::Render => "link".into(),
            Self::LinkType | Self::Enctype => "text/html".into(),
            Self::FieldType => "tel".into(),
            Self::Flag => true.into(),
            Self::Method => "POST".into(),
        }
    }
}

/// The names of the formats, which are out of place in an object that has no such member.
#[rustfmt::skip]
pub(in super::super) const VOCABULARY: &[&str] = &[
    "status", "error", "template", "type", "multiple", "default", "options", "required", "value",
];
