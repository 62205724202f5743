//! A property's options, inline or behind a link.

use std::borrow::Cow;

use formproof_core::generate::{
    Syntax,
    large::{Dimension, LETTERS, Large, Sizes, repeated},
};
use formproof_reference::json::{Json, pointer_token};

use super::{
    ORIGIN, add, frame::Frame, href, link::Link, number, object, unit::Unit, variant::ListVariant,
};
use crate::hal_forms::operations::HalOptionsQuery;

#[derive(Debug, Clone, Copy, PartialEq)]
pub(in super::super) enum Format {
    Inline,
    Json,
    Csv,
    Hal,
}

#[derive(Debug, Clone, PartialEq)]
pub(in super::super) enum Step {
    Key(String),
    Index(usize),
}

impl Step {
    pub(in super::super) fn text(&self) -> String {
        match self {
            Self::Key(key) => key.clone(),
            Self::Index(index) => index.to_string(),
        }
    }
}

/// Where an item holds its prompt or value: one key in JSON, one index in CSV, and in HAL any steps
/// that start with a key.
pub(in super::super) type FieldPath = Vec<Step>;

#[derive(Debug, Clone, PartialEq)]
pub(in super::super) struct Item {
    pub(in super::super) prompt: Option<Json>,
    pub(in super::super) value: Option<Json>,
    /// Whether the value stands alone, with no object or other cell. Never in HAL.
    pub(in super::super) is_bare: bool,
}

impl Item {
    pub(in super::super) fn new(prompt: &str, value: &str) -> Self {
        Self {
            prompt: Some(prompt.into()),
            value: Some(value.into()),
            is_bare: false,
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(in super::super) enum Size {
    Options,
    Pages,
    Properties,
    /// Of a column or an array.
    Index,
    Members,
    Prompt,
    Value,
    FieldName,
    Pointer,
    Nesting,
}

impl Dimension for Size {
    fn sizes(self) -> Sizes {
        use Size::*;
        let unit = match self {
            Options | Properties | Index | Members => Unit::Items,
            Prompt | Value | FieldName => Unit::Characters,
            // The reference has the same limit on pages as on depth.
            Pages | Pointer | Nesting => Unit::Levels,
        };
        unit.sizes()
    }
}

impl Size {
    pub(in super::super) fn suits(self, format: Format) -> bool {
        match self {
            Self::Options | Self::Properties | Self::Prompt | Self::Value => true,
            Self::Index => matches!(format, Format::Csv | Format::Hal),
            Self::FieldName => format != Format::Csv,
            Self::Pages | Self::Members | Self::Pointer | Self::Nesting => format == Format::Hal,
        }
    }
}

#[derive(Debug, Clone, PartialEq)]
pub(in super::super) struct Listing {
    pub(in super::super) frame: Frame,
    pub(in super::super) name: String,
    pub(in super::super) format: Format,
    pub(in super::super) link: Link,
    pub(in super::super) prompt_field: Option<FieldPath>,
    pub(in super::super) value_field: Option<FieldPath>,
    /// At least one, and more only in HAL.
    pub(in super::super) pages: Vec<Vec<Item>>,
    pub(in super::super) syntax: Syntax<ListVariant>,
    /// How many more properties come first.
    pub(in super::super) fillers: usize,
    pub(in super::super) large: Option<Large<Size>>,
}

impl Listing {
    pub(in super::super) fn plain(format: Format, items: Vec<Item>) -> Self {
        Self {
            frame: Frame::PLAIN,
            name: "a".into(),
            format,
            link: Link::PLAIN,
            prompt_field: None,
            value_field: None,
            pages: vec![items],
            syntax: Syntax::NONE,
            fillers: 0,
            large: None,
        }
    }

    pub(in super::super) fn has(&self, variant: ListVariant) -> bool {
        self.syntax.has(variant)
    }

    pub(in super::super) fn items(&self) -> impl Iterator<Item = &Item> {
        self.pages.iter().flatten()
    }

    /// Where the prompt and the value are written. By default HAL's prompt is the whole item and
    /// its value is a link, so what is written there is only a part of the prompt.
    pub(in super::super) fn places(&self) -> [FieldPath; 2] {
        let defaults = match self.format {
            Format::Csv => [0, 1].map(Step::Index),
            _ => ["prompt", "value"].map(|key| Step::Key(key.into())),
        };
        let place = |field: &Option<FieldPath>, default| {
            let named = field.clone().filter(|steps| !steps.is_empty());
            named.unwrap_or(vec![default])
        };
        let [prompt, value] = defaults;
        [
            place(&self.prompt_field, prompt),
            place(&self.value_field, value),
        ]
    }

    /// The same list, with its large part written out.
    pub(in super::super) fn enlarged(&self) -> Cow<'_, Self> {
        let Some(Large { dimension, size }) = self.large else {
            return Cow::Borrowed(self);
        };
        let mut full = self.clone();
        full.large = None;
        let filler = |at| Item::new(&format!("label{at}"), &format!("u{at}"));
        let key = |key: &str| Step::Key(key.into());
        let mut last = filler(size);
        match dimension {
            Size::Options => drop(full.pages[0].splice(..0, (1..size).map(filler))),
            Size::Pages => drop(full.pages.splice(..0, (1..size).map(|at| vec![filler(at)]))),
            Size::Properties => full.fillers = size,
            Size::Prompt => last.prompt = Some(Json::String(repeated(LETTERS, size))),
            Size::Value => last.value = Some(Json::String(repeated(LETTERS, size))),
            Size::FieldName => {
                full.prompt_field = Some(vec![key(&format!("n{}", repeated(LETTERS, size)))])
            }
            Size::Pointer => full.prompt_field = Some(vec![key("k"); size]),
            Size::Index if self.format == Format::Csv => {
                full.prompt_field = Some(vec![Step::Index(size)]);
            }
            Size::Index => full.prompt_field = Some(vec![key("k"), Step::Index(size)]),
            Size::Members => {
                last.prompt = Some((0..size).map(|at| (format!("k{at}"), number(at))).collect());
            }
            Size::Nesting => {
                last.prompt = Some((0..size).fold("u".into(), |it, _| Json::Array(vec![it])));
            }
        }
        if let Some(page) = full.pages.last_mut() {
            page.push(last);
        }
        Cow::Owned(full)
    }

    fn field(&self, place: &FieldPath) -> Json {
        match (self.format, &place[..]) {
            (Format::Csv, [Step::Index(column)]) if self.has(ListVariant::NumberColumns) => {
                number(*column)
            }
            (Format::Hal, steps) => {
                let tokens = steps
                    .iter()
                    .map(|it| format!("/{}", pointer_token(&it.text())));
                Json::String(tokens.collect())
            }
            (_, steps) => Json::String(steps.iter().map(Step::text).collect()),
        }
    }

    fn link(&self) -> Json {
        let fragment = if self.has(ListVariant::Fragment) {
            "#top"
        } else {
            ""
        };
        let mut link = href(&(self.link.href() + fragment));
        if self.link.is_templated() {
            add(&mut link, "templated", Json::Bool(true));
        }
        let hint = match self.format {
            _ if !self.has(ListVariant::WrongHint) => self.media_type(),
            Format::Json if self.has(ListVariant::NoHint) => "text/csv",
            Format::Json => "application/hal+json",
            _ => "application/json",
        };
        if self.has(ListVariant::WrongHint) || !self.has(ListVariant::NoHint) {
            add(&mut link, "type", hint);
        }
        if self.has(ListVariant::Profile) {
            add(
                &mut link,
                "profile",
                Json::String(format!("{ORIGIN}/profile")),
            );
        }
        link
    }

    fn options(&self) -> Json {
        let mut options = object([]);
        if self.format != Format::Inline || self.has(ListVariant::LinkBesideInline) {
            add(&mut options, "link", self.link());
        }
        if self.format == Format::Inline {
            add(&mut options, "inline", self.array(&self.pages[0]));
        } else if self.has(ListVariant::UnparsableInline) {
            add(&mut options, "inline", "r,g");
        }
        for (key, place) in [
            ("promptField", &self.prompt_field),
            ("valueField", &self.value_field),
        ] {
            if let Some(place) = place {
                add(&mut options, key, self.field(place));
            }
        }
        if self.has(ListVariant::Selection) {
            let last = self.items().last().and_then(|item| item.value.clone());
            add(
                &mut options,
                "selectedValues",
                Json::Array(Vec::from_iter(last)),
            );
            add(&mut options, "maxItems", number(1));
        }
        options
    }

    fn template(&self) -> Json {
        let neighbour = |name: String| {
            let options = object([
                ("promptField", "other".into()),
                ("valueField", "other".into()),
                ("inline", Json::Array(vec!["neighbour".into()])),
            ]);
            object([("name", Json::String(name)), ("options", options)])
        };
        let mut properties: Vec<_> = (0..self.fillers)
            .map(|at| neighbour(format!("field{at}")))
            .collect();
        let name = self.name.as_str();
        let similar = match self.has(ListVariant::Neighbours) {
            true => vec![
                format!("{name}s"),
                name.to_uppercase(),
                name.rsplit('.').next().unwrap_or_default().into(),
                name.split('.').next().unwrap_or_default().into(),
            ],
            false => Vec::new(),
        };
        let similar = similar
            .into_iter()
            .filter(|it| it != name && !it.is_empty());
        properties.extend(
            indexmap::IndexSet::<_>::from_iter(similar)
                .into_iter()
                .map(neighbour),
        );
        properties.push(object([("name", name.into()), ("options", self.options())]));
        if self.has(ListVariant::Neighbours) {
            properties.push(neighbour(format!("{name}2")));
        }
        let mut template = object([("method", "POST".into())]);
        if self.has(ListVariant::Target) {
            add(&mut template, "target", "https://kitchen.example/in/");
        }
        add(&mut template, "properties", Json::Array(properties));
        template
    }

    /// The input for a list that is [enlarged](Self::enlarged).
    pub(in super::super) fn query(&self) -> HalOptionsQuery {
        HalOptionsQuery {
            document: self.frame.document(self.template(), &[&self.name]),
            template: self.frame.key().into(),
            property: match self.has(ListVariant::UnknownProperty) {
                true => "unknown".into(),
                false => self.name.clone(),
            },
            base_url: self.frame.base_url(),
            responses: self.responses(),
            variables: self.link.variables(),
        }
    }
}
