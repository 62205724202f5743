//! The inputs of `query`, `submit` and `urlencode`, and how they are spelled.

use std::sync::OnceLock;

use formproof_reference::Value;

use super::{
    super::operations::{CollectionQuery, CollectionWrite, DataArray},
    form::Form,
    grammar::SITE,
    page::{self, CollectionVariant, OTHER_NAME, OTHER_VALUE, Page},
    tree::Node,
};

pub(in super::super) const REL: &str = "search";
const COLLECTION: &str = "http://example.org/c";

/// The address of a later query that has the same relation.
pub(in super::super) const TWIN: &str = "http://example.org/twin";

/// The addresses of queries, plainest first.
pub(in super::super) const QUERIES: &[&str] = &[
    "http://example.org/s",
    "https://find.example.org:8443/a%2Fb/C%20d/",
    "http://example.org/s?k=1",
    "http://example.org/s?a=old&k=1",
    "http://example.org/s?",
    "http://example.org/s?all=&flag",
    "http://example.org/s?key=a%26b+c&k=1&k=2",
    "http://example.org/s?sig=%FF%2B",
    "http://example.org/s#top",
    "http://example.org/s#a?b",
    "http://example.org/s?k=1#top",
    "s",
];

/// The addresses of collections that are written to.
pub(in super::super) const COLLECTIONS: &[&str] = &[
    COLLECTION,
    "http://example.org/c/",
    "https://www.example.org:8443/A%2Fb/c%20d",
    "http://example.org/c?key=k%26l",
    "http://example.org/c?a=old",
    "http://example.org/c?draft=&k=1",
];

/// The addresses of items that are changed.
pub(in super::super) const ITEMS: &[&str] = &[
    "http://example.org/c/1",
    "https://cdn.example.org:8443/A%2Fb/",
    "http://example.org/c?id=1",
    "http://example.org/c/1?key=k%26l",
    "1",
];

#[derive(Clone, PartialEq)]
pub(in super::super) struct Address {
    pub(in super::super) stem: &'static str,
    /// Characters that are added to the path.
    pub(in super::super) padding: usize,
    /// Pairs that are added to a stem with no query or fragment.
    pub(in super::super) pairs: usize,
}

impl Address {
    pub(in super::super) fn text(&self) -> String {
        let end = self.stem.find(['?', '#']).unwrap_or(self.stem.len());
        let (path, rest) = self.stem.split_at(end);
        let pairs = (0..self.pairs).filter(|_| rest.is_empty());
        let pairs = pairs.map(|at| format!("{}k{at}={at}", if at == 0 { '?' } else { '&' }));
        [
            path,
            &"p".repeat(self.padding),
            rest,
            &String::from_iter(pairs),
        ]
        .concat()
    }

    pub(in super::super) fn is_data_only(&self) -> bool {
        !self.stem.starts_with("http")
    }
}

/// The relations of the queries, or the addresses of the items, around the one that is asked for.
#[derive(Clone, PartialEq, Default)]
pub(in super::super) struct Neighbours {
    pub(in super::super) before: Vec<String>,
    pub(in super::super) after: Vec<String>,
    /// Whether the one that is asked for is missing.
    pub(in super::super) is_missing: bool,
}

impl Neighbours {
    pub(in super::super) fn count(&self) -> usize {
        self.before.len() + self.after.len()
    }

    pub(in super::super) fn all(&self) -> impl Iterator<Item = &String> {
        self.before.iter().chain(&self.after)
    }

    /// `other` is told whether a neighbour is among the nearest, which alone are filled in.
    fn around(&self, wanted: Node, other: impl Fn(&str, bool) -> Node) -> Vec<Node> {
        let before = self.before.iter().enumerate();
        let before = before.map(|(at, key)| other(key, at + 3 > self.before.len()));
        let after = self.after.iter().map(|key| other(key, true));
        let wanted = (!self.is_missing).then_some(wanted);
        before.chain(wanted).chain(after).collect()
    }
}

#[derive(Clone, PartialEq)]
pub(in super::super) struct QueryModel {
    pub(in super::super) href: Address,
    pub(in super::super) others: Neighbours,
    /// Whether a later query has the same relation and fields, and one field more.
    pub(in super::super) has_twin: bool,
    pub(in super::super) page: Page,
    pub(in super::super) form: Form,
}

#[derive(Clone, PartialEq)]
pub(in super::super) struct WriteModel {
    pub(in super::super) media_type: Option<&'static str>,
    pub(in super::super) href: Address,
    /// Those that the template lists, and the one that is picked.
    pub(in super::super) methods: Vec<&'static str>,
    pub(in super::super) method: Option<&'static str>,
    pub(in super::super) enctypes: Vec<&'static str>,
    pub(in super::super) enctype: Option<&'static str>,
    pub(in super::super) item: Address,
    /// Whether the caller names the item.
    pub(in super::super) names_item: bool,
    pub(in super::super) others: Neighbours,
    pub(in super::super) page: Page,
    pub(in super::super) form: Form,
}

/// An element of a `data` array: its name, and its value if it has one.
pub(in super::super) type Element = (String, Option<Value>);

#[derive(Clone, PartialEq)]
pub(in super::super) struct DataModel {
    pub(in super::super) elements: Vec<Element>,
    pub(in super::super) page: Page,
}

impl From<Vec<Element>> for DataModel {
    fn from(elements: Vec<Element>) -> Self {
        let page = Page::PLAIN;
        Self { elements, page }
    }
}

fn relation(href: &str, rel: &str, rest: [(&str, Option<Node>); 3]) -> Node {
    let head = [("href", Some(href.into())), ("rel", Some(rel.into()))];
    Node::object(head.into_iter().chain(rest))
}

pub(in super::super) fn query(model: &QueryModel) -> CollectionQuery {
    let QueryModel { page, form, .. } = model;
    let fields = || form.fields.iter().map(|field| page.field(field));
    let own = |href: &str, data| {
        relation(
            href,
            REL,
            [page.prompt("Find"), page.foreign(), ("data", data)],
        )
    };
    let other = |rel: &str, is_near: bool| {
        let data = is_near.then(|| page::other_data(form, true)).flatten();
        let name = is_near.then(|| REL.into());
        let rest = [("name", name), page.prompt("Other"), ("data", data)];
        relation(&format!("{SITE}other"), rel, rest)
    };
    let wanted = own(&model.href.text(), page.data(fields()));
    let mut queries = model.others.around(wanted, other);
    let twin = || {
        own(
            TWIN,
            page.data(fields().chain([page::element_named(OTHER_NAME)])),
        )
    };
    queries.extend(model.has_twin.then(twin));
    let template = || Node::object([("data", page::other_data(form, true))]);
    let parts = [
        ("items", None),
        (
            "template",
            page.has(CollectionVariant::OtherForm).then(template),
        ),
        ("queries", Node::filled(queries)),
    ];
    let paging = if page.has(CollectionVariant::Paged) {
        "?page=2"
    } else {
        ""
    };
    CollectionQuery {
        document: page.document(&format!("{COLLECTION}{paging}"), REL, parts),
        rel: REL.into(),
        values: form.values(),
        given: OnceLock::new(),
    }
}

pub(in super::super) fn write(model: &WriteModel) -> CollectionWrite {
    let WriteModel { page, form, .. } = model;
    let offering = |values: &[&str]| {
        let options = page.options(values.iter().copied().map(Node::from))?;
        Some(Node::object([("options", Some(options))]))
    };
    let data = page.data(form.fields.iter().map(|field| page.field(field)));
    let template = Node::object([
        ("method", offering(&model.methods)),
        ("enctype", offering(&model.enctypes)),
        page.foreign(),
        ("data", data.or(Some(Node::Array(Vec::new())))),
    ]);
    let item = |href: &str, data: Option<Node>| {
        let data = data.filter(|_| page.has(CollectionVariant::ItemData));
        Node::object([("href", Some(href.into())), ("data", data)])
    };
    let other = |href: &str, is_near: bool| {
        item(
            href,
            is_near.then(|| page::other_data(form, false)).flatten(),
        )
    };
    let wanted = item(&model.item.text(), page::old_data(form));
    let query = page.has(CollectionVariant::OtherForm).then(|| {
        let data = ("data", page::other_data(form, true));
        relation(QUERIES[0], REL, [page.prompt("Find"), page.foreign(), data])
    });
    let parts = [
        ("items", Node::filled(model.others.around(wanted, other))),
        ("queries", Node::filled(query)),
        ("template", Some(template)),
    ];
    CollectionWrite {
        document: page.document(&model.href.text(), "form", parts),
        values: form.values(),
        method: model.method.map(String::from),
        enctype: model.enctype.map(String::from),
        given: OnceLock::new(),
        item: model.names_item.then(|| model.item.text()),
        media_type: model.media_type.map(String::from),
    }
}

pub(in super::super) fn data_array(DataModel { elements, page }: &DataModel) -> DataArray {
    let element = |(at, (name, value)): (usize, &Element)| {
        let offered = value.iter().flat_map(Value::items).map(Node::from);
        let list = page.has(CollectionVariant::Options).then(|| {
            let options = page.options([OTHER_VALUE.into()].into_iter().chain(offered));
            Node::object([("default", Some(OTHER_VALUE.into())), ("options", options)])
        });
        Node::object([
            Some(page.deep()).filter(|_| at == 0).unwrap_or_default(),
            ("name", Some(name.as_str().into())),
            ("value", value.as_ref().map(Node::from)),
            page.prompt("Field"),
            ("list", list.filter(|_| value.is_some())),
            page.foreign(),
        ])
    };
    let data = page.data(elements.iter().enumerate().map(element));
    let json = (data.unwrap_or(Node::Array(Vec::new()))).spell(&page.spelling);
    let given = OnceLock::new();
    DataArray { json, given }
}
