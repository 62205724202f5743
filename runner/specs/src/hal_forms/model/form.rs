//! A template with the user's values.

use std::borrow::Cow;

use base64::{Engine, engine::general_purpose::STANDARD};
use formproof_core::{
    generate::{
        Syntax,
        large::{Dimension, LETTERS, Large, Sizes, numbered, repeated},
    },
    syntax_variants,
};
use formproof_reference::{File, Value, Values, json::Json};

use super::{
    ORIGIN, add,
    field::{Field, OptionSource},
    frame::Frame,
    object,
    unit::Unit,
};
use crate::hal_forms::{
    audit::outline::has_body,
    operations::{Encoding, HalSubmission},
};

pub(in super::super) const JSON: &str = "application/json";
pub(in super::super) const URLENCODED: &str = "application/x-www-form-urlencoded";
pub(in super::super) const MULTIPART: &str = "multipart/form-data";
pub(in super::super) const URI_LIST: &str = "text/uri-list";

/// The plainest is first, here and in the next two lists.
#[rustfmt::skip]
pub(in super::super) const METHODS: &[Option<&str>] = &[
    Some("POST"), Some("PUT"), Some("PATCH"), Some("GET"), Some("DELETE"), Some("HEAD"),
    Some("post"), Some("patch"), Some("delete"), Some(""), Some("SEND IT"), Some("BREW"),
    Some("OPTIONS"), None,
];

#[rustfmt::skip]
pub(in super::super) const CONTENT_TYPES: &[Option<&str>] = &[
    Some(JSON), Some(URLENCODED), Some(MULTIPART), Some(URI_LIST), None, Some(""),
    Some("application/json; charset=utf-8"), Some("application/x-no-such-format"),
    Some("application/merge-patch+json"), Some("application/x-www-form-urlencoded ; charset=UTF-8"),
    Some("Application/X-WWW-Form-URLEncoded"),
];

#[rustfmt::skip]
pub(in super::super) const TARGETS: &[&str] = &[
    "https://api.example/in", "https://api.example/in?a=old", "https://api.example/a%2Fb/c%20d",
    "https://api.example/in?k=1&k=2&e=&p=1%2B1%26", "https://api.example/in#top",
    "http://kitchen.example:8080/In/", "/in", "drafts", "../v2/./orders/", "//kitchen.example/in",
    "?k=1", "", " ", "http://[oops/", "/café", "mailto:cook@example.org",
];

syntax_variants! {
    /// What a template or its values hold beside the fields.
    pub(in super::super) enum TemplateVariant {
        UnknownValue => (100, "a value for no property"),
        Nameless => (80, "a property with no name"),
        EmptyName => (80, "a property with an empty name"),
        NotAnObject => (200, "a property that is no object"),
        /// An empty list of properties is not written.
        NoMember => (2, "no properties member"),
    }
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(in super::super) enum Size {
    Properties,
    Selection,
    Preselection,
    Options,
    Templates,
    Files,
    Lines,
    Value,
    Preset,
    Name,
    Target,
    File,
    Filename,
    Path,
}

impl Dimension for Size {
    fn sizes(self) -> Sizes {
        use Size::*;
        let unit = match self {
            Properties | Selection | Preselection | Options | Templates | Files | Lines => {
                Unit::Items
            }
            Value | Preset | Name | Target | File | Filename => Unit::Characters,
            Path => Unit::Levels,
        };
        unit.sizes()
    }
}

#[derive(Debug, Clone, PartialEq)]
pub(in super::super) struct Form {
    pub(in super::super) frame: Frame,
    pub(in super::super) method: Option<&'static str>,
    pub(in super::super) content_type: Option<&'static str>,
    pub(in super::super) target: Option<String>,
    /// Of those with one name, only the first has a value from the user.
    pub(in super::super) fields: Vec<Field>,
    pub(in super::super) syntax: Syntax<TemplateVariant>,
    pub(in super::super) large: Option<Large<Size>>,
}

impl Form {
    /// JSON, posted to the self link.
    pub(in super::super) fn plain(fields: Vec<Field>) -> Self {
        Self {
            frame: Frame::PLAIN,
            method: METHODS[0],
            content_type: CONTENT_TYPES[0],
            target: None,
            fields,
            syntax: Syntax::NONE,
            large: None,
        }
    }

    pub(in super::super) fn encoding(&self) -> Encoding {
        match has_body(self.method.unwrap_or_default()) {
            true => Encoding::of_body(self.content_type.unwrap_or_default()),
            false => Encoding::Query,
        }
    }

    /// The same form, with its large part written out.
    pub(in super::super) fn enlarged(&self) -> Cow<'_, Self> {
        let Some(Large { dimension, size }) = self.large else {
            return Cow::Borrowed(self);
        };
        let mut form = self.clone();
        form.large = None;
        match dimension {
            Size::Templates => form.frame.fillers = size,
            Size::Target => form.target = Some(format!("{ORIGIN}/{}", repeated(LETTERS, size))),
            Size::Properties => {
                let fillers = numbered("field", size).zip(numbered("u", size));
                let fillers = fillers.map(|(name, it)| Field::new(name, Some(Value::Text(it))));
                form.fields.splice(..0, fillers);
            }
            _ => form.fields.push(self.large_field(dimension, size)),
        }
        Cow::Owned(form)
    }

    fn large_field(&self, dimension: Size, size: usize) -> Field {
        let stem = match self.encoding() {
            Encoding::UriList => "https://api.example/u",
            _ => "u",
        };
        let file = |name, content: &[u8]| {
            Value::File(File {
                name,
                media_type: "application/octet-stream".into(),
                body: STANDARD.encode(content),
            })
        };
        let mut field = Field::new("big", Some(Value::Text(stem.into())));
        let mut give = |value| field.given = Some(value);
        match dimension {
            Size::Value if stem == "u" => give(Value::Text(repeated(LETTERS, size - 1) + "é")),
            Size::Value => give(Value::Text(format!("{stem}{}", repeated(LETTERS, size)))),
            Size::Lines => give(Value::Text("u\n".repeat(size))),
            Size::Selection => give(Value::List(numbered(stem, size).map(Value::Text).collect())),
            Size::Options => give(Value::List(vec![Value::Text(stem.into())])),
            Size::Filename => give(file(repeated(LETTERS, size), b"u")),
            Size::Files => give(Value::List(
                numbered("f", size).map(|name| file(name, b"u")).collect(),
            )),
            Size::File => give(file("f.bin".into(), &b"\0\n\xff\r\n-".repeat(size)[..size])),
            Size::Name => field.name = format!("n{}", repeated(LETTERS, size)),
            Size::Path => field.name = vec!["k"; size].join("."),
            Size::Preset => {
                field.given = None;
                field.preset = Some(Json::String(format!("{stem}{}", repeated(LETTERS, size))));
            }
            Size::Preselection => {
                field.given = None;
                field.selected = numbered(stem, size).map(Json::String).collect();
            }
            Size::Properties | Size::Templates | Size::Target => {}
        }
        match dimension {
            Size::Selection | Size::Preselection => field.options = Some(OptionSource::Link),
            Size::Options => (field.options, field.spare) = (Some(OptionSource::Values), size),
            _ => {}
        }
        field
    }

    fn template(&self) -> Json {
        let unnamed = [
            (
                TemplateVariant::Nameless,
                object([("value", "nameless".into())]),
            ),
            (
                TemplateVariant::EmptyName,
                object([("name", "".into()), ("value", "unnamed".into())]),
            ),
            (TemplateVariant::NotAnObject, Json::Null),
        ];
        let unnamed = unnamed.into_iter();
        let unnamed =
            unnamed.filter_map(|(variant, json)| self.syntax.has(variant).then_some(json));
        let encoding = self.encoding();
        let named = self.fields.iter().map(|field| field.property(encoding));
        let properties: Vec<_> = unnamed.chain(named).collect();
        let attributes = [
            ("method", self.method),
            ("contentType", self.content_type),
            ("target", self.target.as_deref()),
        ];
        let attributes = attributes.into_iter();
        let mut template: Json = attributes
            .filter_map(|(key, text)| Some((key, text?.into())))
            .collect();
        if !(properties.is_empty() && self.syntax.has(TemplateVariant::NoMember)) {
            add(&mut template, "properties", Json::Array(properties));
        }
        template
    }

    /// The input for a form that is [enlarged](Self::enlarged).
    pub(in super::super) fn submission(&self) -> HalSubmission {
        let given = |field: &Field| Some((field.name.clone(), field.given.clone()?));
        // Backwards, so that the order of the request cannot come from that of the values.
        let mut values: Values = self.fields.iter().rev().filter_map(given).collect();
        if self.syntax.has(TemplateVariant::UnknownValue) {
            values.insert("admin".into(), Value::Text("stray".into()));
        }
        let names: Vec<_> = self.fields.iter().map(|field| &*field.name).collect();
        HalSubmission {
            document: self.frame.document(self.template(), &names),
            template: self.frame.key().into(),
            base_url: self.frame.base_url(),
            values,
        }
    }
}
