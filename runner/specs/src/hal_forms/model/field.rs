//! One property of a template, with the user's value for it.

use formproof_core::{
    generate::Syntax,
    model::Level::{self, Advisory, Should},
    syntax_variants,
};
use formproof_reference::{Value, json::Json};

use super::{add, href, number, object};
use crate::hal_forms::operations::Encoding;

/// Each `type`, with the values that suit it if not all text does. The plainest is first.
#[rustfmt::skip]
pub(in super::super) const TYPES: &[(&str, &[&str])] = &[
    ("text", &[]), ("hidden", &[]), ("textarea", &[]), ("password", &[]), ("search", &[]),
    ("tel", &[]), ("x-slider", &[]),
    ("number", &["7", "0", "-1.5", "9007199254740993"]),
    ("range", &["7", "0"]),
    ("checkbox", &["true"]),
    ("email", &["Ada+b@example.org"]),
    ("url", &["https://api.example/a%2Fb?c=d+e"]),
    ("date", &["2024-02-29", "0987-01-02"]),
    ("month", &["2024-02"]),
    ("week", &["2020-W53"]),
    ("time", &["09:30:15"]),
    ("datetime-local", &["2024-03-01T09:30:15"]),
    ("color", &["#00ff7f"]),
];

/// Each `regex`, how firmly its meaning is settled, and values on either side of it.
#[rustfmt::skip]
pub(in super::super) const PATTERNS: &[(&str, Level, &[&str])] = &[
    ("[a-z0-9]+", Should, &["a1", "a1!", "!a1", "A"]),
    ("[0-9]{4}", Should, &["1234", "12345", "x1234"]),
    ("X|XL", Should, &["XL", "XS", "LX"]),
    (r"\d+", Should, &["42", "٤٢"]),
    (r"[\w\-]+", Should, &["a-b", "café"]),
    (r"\\d", Should, &[r"\d", "1"]),
    ("(?=.*[0-9])[a-z0-9]+", Should, &["ab1", "abc"]),
    ("[^<>&]+", Should, &["a b", "a<b"]),
    ("", Should, &["a"]),
    ("[a-", Should, &["b"]),
    ("a)(b", Should, &["c"]),
    (".", Advisory, &["😀", "ab"]),
    (r"[\w-]+", Advisory, &["café"]),
    (r"[\w--\d]+", Advisory, &["ab", "a1"]),
    (r"[\p{L}\p{N} ]{1,255}", Advisory, &["Zoë 7", "<>"]),
];

syntax_variants! {
    pub(in super::super) enum Attribute {
        Required => (14, "a required property"),
        ReadOnly => (14, "a read-only property"),
        Templated => (50, "a templated value"),
        NotTemplated => (40, "templated set to false"),
        TightBounds => (16, "bounds on a length or a number"),
        OddFlags => (60, "unrecognised flags"),
        Display => (10, "attributes for display"),
        AtMostOne => (8, "a maxItems of 1"),
        AtLeastTwo => (30, "a minItems of 2"),
        ExactCount => (12, "a selection at its bounds"),
        Unlisted => (12, "a value that is not offered"),
        Reversed => (8, "options in another order"),
    }
}

impl Attribute {
    pub(in super::super) fn needs_options(self) -> bool {
        use Attribute::*;
        matches!(
            self,
            AtMostOne | AtLeastTwo | ExactCount | Unlisted | Reversed
        )
    }
}

/// Where a property's options are. An inline list offers all that is given or preselected.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(in super::super) enum OptionSource {
    Link,
    Values,
    Pairs,
    NamedFields,
}

impl OptionSource {
    pub(in super::super) const ALL: &[Self] =
        &[Self::Link, Self::Values, Self::Pairs, Self::NamedFields];
}

#[derive(Debug, Clone, PartialEq)]
pub(in super::super) struct Field {
    pub(in super::super) name: String,
    /// The user's value.
    pub(in super::super) given: Option<Value>,
    /// The template's value.
    pub(in super::super) preset: Option<Json>,
    /// One of [`TYPES`], where the type does not follow from the value.
    pub(in super::super) kind: Option<&'static str>,
    /// One of [`PATTERNS`].
    pub(in super::super) regex: Option<&'static str>,
    pub(in super::super) attributes: Syntax<Attribute>,
    pub(in super::super) options: Option<OptionSource>,
    /// `selectedValues`; empty without `options`.
    pub(in super::super) selected: Vec<Json>,
    /// How many more options an inline list starts with.
    pub(in super::super) spare: usize,
}

impl Field {
    pub(in super::super) fn new(name: impl Into<String>, given: Option<Value>) -> Self {
        Self {
            name: name.into(),
            given,
            preset: None,
            kind: None,
            regex: None,
            attributes: Syntax::NONE,
            options: None,
            selected: Vec::new(),
            spare: 0,
        }
    }

    pub(in super::super) fn has(&self, attribute: Attribute) -> bool {
        self.attributes.has(attribute)
    }

    pub(in super::super) fn has_value(&self) -> bool {
        self.given.is_some() || self.preset.is_some() || !self.selected.is_empty()
    }

    /// The user's values.
    pub(in super::super) fn items(&self) -> &[Value] {
        self.given.as_ref().map_or(&[], Value::items)
    }

    /// The template's values.
    pub(in super::super) fn presets(&self) -> impl Iterator<Item = &Json> {
        let value = self.preset.iter();
        let value = value.flat_map(|it| it.as_array().unwrap_or(std::slice::from_ref(it)));
        self.selected.iter().chain(value)
    }

    /// The user's texts, and the template's.
    pub(in super::super) fn texts(&self) -> impl Iterator<Item = &str> {
        let given = self.items().iter().filter_map(|item| match item {
            Value::Text(text) => Some(text.as_str()),
            _ => None,
        });
        given.chain(self.presets().filter_map(Json::as_str))
    }

    /// A type that suits the value, so that a client has no cause to refuse or sanitise it.
    pub(in super::super) fn input_type(&self, encoding: Encoding) -> Option<&'static str> {
        match self.items().first() {
            _ if encoding == Encoding::UriList => self.kind.or(Some("url")),
            Some(Value::File(_)) => Some("file"),
            Some(Value::Number(_)) if self.kind.is_none() => Some("number"),
            _ if self.kind != Some("hidden") && self.texts().any(has_line_break) => {
                Some("textarea")
            }
            _ => self.kind,
        }
    }

    pub(super) fn property(&self, encoding: Encoding) -> Json {
        let mut property = object([("name", self.name.as_str().into())]);
        let mut set = |key, value: Option<Json>| {
            if let Some(value) = value {
                add(&mut property, key, value);
            }
        };
        let with = |attribute, value: Json| self.has(attribute).then_some(value);
        set("type", self.input_type(encoding).map(Json::from));
        set("value", self.preset.clone());
        set("regex", self.regex.map(Json::from));
        set("required", with(Attribute::Required, Json::Bool(true)));
        set("readOnly", with(Attribute::ReadOnly, Json::Bool(true)));
        set("templated", with(Attribute::Templated, Json::Bool(true)));
        set(
            "templated",
            with(Attribute::NotTemplated, Json::Bool(false)),
        );
        for key in ["maxLength", "min", "max", "step"] {
            set(key, with(Attribute::TightBounds, number(1)));
        }
        for key in ["required", "readOnly"] {
            set(key, with(Attribute::OddFlags, "maybe".into()));
        }
        for key in ["prompt", "placeholder"] {
            set(key, with(Attribute::Display, key.into()));
        }
        if self.input_type(encoding) == Some("textarea") {
            set("cols", with(Attribute::Display, number(1)));
            set("rows", with(Attribute::Display, number(1)));
        }
        set("options", self.options.map(|source| self.options(source)));
        property
    }

    fn options(&self, source: OptionSource) -> Json {
        let mut options = match source {
            OptionSource::Link => object([("link", href("/all"))]),
            _ => object([("inline", Json::Array(self.offered(source)))]),
        };
        if source == OptionSource::NamedFields {
            add(&mut options, "valueField", "id");
        }
        if !self.selected.is_empty() {
            let selected = Json::Array(self.selected.clone());
            add(&mut options, "selectedValues", selected);
        }
        let count = match self.given {
            Some(_) => self.items().len(),
            None => self.selected.len(),
        };
        for (attribute, key, bound) in [
            (Attribute::AtMostOne, "maxItems", 1),
            (Attribute::AtLeastTwo, "minItems", 2),
            (Attribute::ExactCount, "minItems", count),
            (Attribute::ExactCount, "maxItems", count.max(2)),
        ] {
            if self.has(attribute) {
                add(&mut options, key, number(bound));
            }
        }
        options
    }

    fn offered(&self, source: OptionSource) -> Vec<Json> {
        let listed = self
            .items()
            .iter()
            .skip(self.has(Attribute::Unlisted).into());
        let given = listed.filter_map(|item| match item {
            Value::Text(text) => Some(text.as_str().into()),
            Value::Number(number) => Some(Json::Number(number.clone())),
            Value::Bool(boolean) => Some(Json::Bool(*boolean)),
            Value::Null | Value::File(_) | Value::List(_) => None,
        });
        let spare = (0..=self.spare).map(|at| Json::String(format!("spare{at}")));
        let mut values: Vec<_> = spare.chain(given).chain(self.presets().cloned()).collect();
        if self.has(Attribute::Reversed) {
            values.reverse();
        }
        let option = |(at, value)| {
            let label = Json::String(format!("label{at}"));
            match source {
                OptionSource::Pairs => object([("prompt", label), ("value", value)]),
                OptionSource::NamedFields => object([("value", label), ("id", value)]),
                OptionSource::Link | OptionSource::Values => value,
            }
        };
        values.into_iter().enumerate().map(option).collect()
    }
}

pub(in super::super) fn has_line_break(text: &str) -> bool {
    text.contains(['\r', '\n'])
}
