//! The document around a form, and the parts of it that a client has to pass over.

use formproof_core::{generate::Syntax, syntax_variants};
use formproof_reference::{Value, json::Number};

use super::{
    form::{Field, Form},
    grammar::SITE,
    tree::{JsonVariant, Node},
};

#[derive(Clone, PartialEq)]
pub(in super::super) struct Page {
    pub(in super::super) syntax: Syntax<CollectionVariant>,
    pub(in super::super) spelling: Syntax<JsonVariant>,
    /// How deep some foreign markup goes; 0 if there is none.
    pub(in super::super) depth: usize,
}

syntax_variants! {
    pub(in super::super) enum CollectionVariant {
        Misshapen => (250, "data that is no array"),
        Nameless => (150, "an element with no name"),
        BrokenLink => (200, "a broken link"),
        OtherVersion => (250, "another version"),
        NumericVersion => (120, "the version as a number"),
        NoVersion => (120, "no version"),
        NoAddress => (100, "a collection with no address"),
        Foreign => (20, "foreign markup"),
        Paged => (8, "a query in the collection's address"),
        Links => (8, "a link"),
        OtherForm => (6, "a form of the other kind"),
        ItemData => (3, "an item's data"),
        Options => (10, "a list beside a value"),
        FalseFlags => (6, "flags that are false"),
        Prompts => (4, "a prompt"),
    }
}

/// The name of a field that the form in hand lacks.
pub(in super::super) const OTHER_NAME: &str = "other-name";
pub(in super::super) const OTHER_VALUE: &str = "other-value";

/// The value of the element that has no name.
pub(in super::super) const NAMELESS: &str = "nameless";

/// How many of a form's names come again in the parts around it.
const ECHOED: usize = 4;

impl Page {
    pub(in super::super) const PLAIN: Self = Self {
        syntax: Syntax::NONE,
        spelling: Syntax::NONE,
        depth: 0,
    };

    pub(in super::super) fn has(&self, variant: CollectionVariant) -> bool {
        self.syntax.has(variant)
    }

    /// The text of a document whose collection has `parts`. A link may have the relation `rel`.
    pub(super) fn document(
        &self,
        href: &str,
        rel: &str,
        parts: [(&str, Option<Node>); 3],
    ) -> String {
        let version = match self.has(CollectionVariant::NumericVersion) {
            _ if self.has(CollectionVariant::OtherVersion) => Some("2.0".into()),
            _ if self.has(CollectionVariant::NoVersion) => None,
            true => Number::new("1.0").map(|it| Node::Scalar(Value::Number(it))),
            false => Some("1.0".into()),
        };
        let link = Node::object([
            ("href", Some(format!("{SITE}link").as_str().into())),
            ("rel", Some(rel.into())),
        ]);
        let broken = self
            .has(CollectionVariant::BrokenLink)
            .then(|| Node::object([]));
        let links = broken
            .into_iter()
            .chain(self.has(CollectionVariant::Links).then_some(link));
        let head = [
            ("version", version),
            (
                "href",
                (!self.has(CollectionVariant::NoAddress)).then(|| href.into()),
            ),
            self.deep(),
            self.foreign(),
            ("links", Node::filled(links)),
        ];
        let collection = Node::object(head.into_iter().chain(parts));
        Node::object([self.foreign(), ("collection", Some(collection))]).spell(&self.spelling)
    }

    pub(super) fn deep(&self) -> (&'static str, Option<Node>) {
        ("x-deep", (self.depth > 0).then_some(Node::Deep(self.depth)))
    }

    /// A member of another vocabulary, which holds names of this one.
    pub(super) fn foreign(&self) -> (&'static str, Option<Node>) {
        let markup = || {
            let data = Node::filled([element_named(OTHER_NAME)]);
            let (name, value) = (Some(OTHER_NAME.into()), Some(OTHER_VALUE.into()));
            Node::object([("name", name), ("value", value), ("data", data)])
        };
        ("x-data", self.has(CollectionVariant::Foreign).then(markup))
    }

    pub(super) fn prompt(&self, text: &str) -> (&'static str, Option<Node>) {
        (
            "prompt",
            self.has(CollectionVariant::Prompts).then(|| text.into()),
        )
    }

    /// A `data` array; nothing if it would be empty.
    pub(super) fn data(&self, elements: impl IntoIterator<Item = Node>) -> Option<Node> {
        let nameless = || Node::object([("value", Some(NAMELESS.into()))]);
        let first = self.has(CollectionVariant::Nameless).then(nameless);
        match self.has(CollectionVariant::Misshapen) {
            true => Some(element_named(OTHER_NAME)),
            false => Node::filled(first.into_iter().chain(elements)),
        }
    }

    pub(super) fn field(&self, field: &Field) -> Node {
        let flag = |is_set: bool| {
            (is_set || self.has(CollectionVariant::FalseFlags)).then(|| is_set.into())
        };
        let list = field.list.as_ref().map(|list| {
            Node::object([
                ("multiple", flag(list.multiple)),
                ("default", list.default.as_ref().map(Node::from)),
                ("options", self.options(list.options.iter().map(Node::from))),
            ])
        });
        Node::object([
            ("name", Some(field.name.as_str().into())),
            ("value", field.own.as_ref().map(Node::from)),
            self.prompt("Field"),
            ("type", field.data_type.map(Node::from)),
            ("required", flag(field.required)),
            ("list", list),
            self.foreign(),
        ])
    }

    pub(super) fn options(&self, values: impl Iterator<Item = Node>) -> Option<Node> {
        let option = |(at, value)| {
            Node::object([("value", Some(value)), self.prompt(&format!("Option {at}"))])
        };
        Node::filled(values.enumerate().map(option))
    }
}

/// The data of another form or of an item: the names of `form` and one more, with other values.
pub(super) fn other_data(form: &Form, has_rules: bool) -> Option<Node> {
    let names = form.fields.iter().take(ECHOED).map(|it| it.name.as_str());
    let has_rules = has_rules && !form.fields.iter().all(Field::is_basic);
    let element = |name: &str| match has_rules {
        false => element_named(name),
        true => Page::PLAIN.field(&Field {
            name: name.into(),
            own: Some(Value::Number(77.into())),
            required: true,
            data_type: Some("integer"),
            ..Field::default()
        }),
    };
    Node::filled(names.chain([OTHER_NAME]).map(element))
}

/// The data of the item that is changed. A client may fill untouched fields from it, so it has only
/// what the user replaces.
pub(super) fn old_data(form: &Form) -> Option<Node> {
    let replaced = form.fields.iter().filter(|field| field.given.is_some());
    Node::filled(
        replaced
            .take(ECHOED)
            .map(|field| element_named(&field.name)),
    )
}

pub(super) fn element_named(name: &str) -> Node {
    let value = Some(OTHER_VALUE.into());
    Node::object([("name", Some(name.into())), ("value", value)])
}
