//! A filled-in form, whether a query or a template, and the documents that go around it.

use std::sync::OnceLock;

use formproof_reference::{Value, Values, collection_next, json::Json};

use super::{
    audit::sent::URLENCODED,
    operations::{CollectionQuery, CollectionWrite, DataArray},
};
use crate::model::wire;

const COLLECTION: &str = "http://example.org/c";
const ITEM: &str = "http://example.org/c/1";
const REL: &str = "search";

/// The addresses of queries. What happens to all but the first is a ruling.
pub(super) const ADDRESSES: &[&str] = &[
    "http://example.org/s",
    "http://example.org/s?a=x&all=",
    "http://example.org/s?",
    "http://example.org/s?k=a%26b+c#top",
    RELATIVE,
];

pub(super) const RELATIVE: &str = "s";

#[derive(Clone, PartialEq)]
pub(super) struct QueryModel {
    pub(super) href: &'static str,
    pub(super) form: Form,
}

#[derive(Clone, PartialEq)]
pub(super) struct WriteModel {
    /// Whether the document is served as plain Collection+JSON.
    pub(super) base: bool,
    pub(super) method: &'static str,
    pub(super) urlencoded: bool,
    /// Whether the addresses have a query.
    pub(super) keyed: bool,
    pub(super) form: Form,
}

/// An element of a `data` array: its name, and its value if it has one.
pub(super) type Element = (String, Option<Value>);

#[derive(Clone, PartialEq, Default)]
pub(super) struct Form {
    pub(super) fields: Vec<Field>,
    /// A value for a name that may belong to no field.
    pub(super) stray: Option<(String, Value)>,
}

#[derive(Clone, PartialEq, Default)]
pub(super) struct Field {
    pub(super) name: String,
    /// The document's `value`.
    pub(super) own: Option<Value>,
    pub(super) required: bool,
    pub(super) data_type: Option<&'static str>,
    pub(super) list: Option<List>,
    /// What the user enters.
    pub(super) given: Option<Value>,
}

#[derive(Clone, PartialEq)]
pub(super) struct List {
    pub(super) multiple: bool,
    pub(super) default: Option<Value>,
    /// Never empty.
    pub(super) options: Vec<Value>,
}

pub(super) fn query(QueryModel { href, form }: &QueryModel) -> CollectionQuery {
    let query = object([
        ("href", Some((*href).into())),
        ("rel", Some(REL.into())),
        ("data", (!form.fields.is_empty()).then(|| form.data())),
    ]);
    CollectionQuery {
        document: document(COLLECTION, [("queries", Some(Json::Array(vec![query])))]),
        rel: REL.into(),
        values: form.values(),
        given: OnceLock::new(),
    }
}

pub(super) fn write(model: &WriteModel) -> CollectionWrite {
    let enctype = model.urlencoded.then(|| URLENCODED.to_owned());
    let offering = |value: &str| {
        let option = object([("value", Some(value.into()))]);
        object([("options", Some(Json::Array(vec![option])))])
    };
    let patch = model.method == "PATCH";
    let template = object([
        ("method", patch.then(|| offering("PATCH"))),
        ("enctype", enctype.as_deref().map(offering)),
        ("data", Some(model.form.data())),
    ]);
    let changes = model.method != "POST";
    let key = if model.keyed { "?key=k%26l" } else { "" };
    let (href, item) = (format!("{COLLECTION}{key}"), format!("{ITEM}{key}"));
    let items = changes.then(|| Json::Array(vec![object([("href", Some(item.as_str().into()))])]));
    CollectionWrite {
        document: document(&href, [("items", items), ("template", Some(template))]),
        values: model.form.values(),
        method: changes.then(|| model.method.into()),
        enctype,
        given: OnceLock::new(),
        item: changes.then_some(item),
        media_type: model.base.then(|| collection_next::BASE_MEDIA_TYPE.into()),
    }
}

pub(super) fn data_array(elements: &[Element]) -> DataArray {
    let element = |(name, value): &Element| {
        let value = value.as_ref().map(scalar);
        object([("name", Some(name.as_str().into())), ("value", value)])
    };
    let json = Json::Array(elements.iter().map(element).collect()).to_string();
    let given = OnceLock::new();
    DataArray { json, given }
}

fn document<const N: usize>(href: &str, members: [(&str, Option<Json>); N]) -> String {
    let head = [("version", Some("1.0".into())), ("href", Some(href.into()))];
    let members = head.into_iter().chain(members);
    let collection = members.filter_map(|(key, json)| Some((key, json?)));
    object([("collection", Some(collection.collect()))]).to_string()
}

impl Form {
    fn data(&self) -> Json {
        Json::Array(self.fields.iter().map(Field::element).collect())
    }

    /// Of two values for one name, the first stands.
    pub(super) fn values(&self) -> Values {
        let given = (self.fields.iter()).filter_map(|it| Some((&it.name, it.given.as_ref()?)));
        let mut values = Values::new();
        for (name, value) in given.chain(self.stray.iter().map(|(name, value)| (name, value))) {
            values.entry(name.clone()).or_insert_with(|| value.clone());
        }
        values
    }
}

impl Field {
    fn element(&self) -> Json {
        let list = self.list.as_ref().map(|list| {
            let option = |value| object([("value", Some(scalar(value)))]);
            let options = Json::Array(list.options.iter().map(option).collect());
            object([
                ("multiple", list.multiple.then_some(Json::Bool(true))),
                ("default", list.default.as_ref().map(scalar)),
                ("options", Some(options)),
            ])
        });
        object([
            ("name", Some(self.name.as_str().into())),
            ("value", self.own.as_ref().map(scalar)),
            ("type", self.data_type.map(Json::from)),
            ("required", self.required.then_some(Json::Bool(true))),
            ("list", list),
        ])
    }

    /// The values that the document holds for this field.
    pub(super) fn written(&self) -> impl Iterator<Item = &Value> {
        let listed = (self.list.iter()).flat_map(|list| list.default.iter().chain(&list.options));
        self.own.iter().chain(listed)
    }
}

fn scalar(value: &Value) -> Json {
    match value {
        Value::Text(text) => text.as_str().into(),
        other => Json::parse(&wire::write(other)).expect("serde_json writes valid JSON"),
    }
}

/// An object of the members that have a value.
fn object<const N: usize>(members: [(&str, Option<Json>); N]) -> Json {
    let present = members.into_iter();
    present
        .filter_map(|(key, json)| Some((key, json?)))
        .collect()
}

/// Text that is plainly valid for the type, plainest first. None for a type that is not text.
pub(super) fn ordinary(data_type: &str) -> &'static [&'static str] {
    match data_type {
        "tel" => &["555-0100", "+44 20 7946 0000", "007"],
        "email" => &["a@example.org", "O'Neil.j+news@mail.example.org"],
        "url" => &[
            "http://example.org/",
            "https://example.org:8443/a%20b?c=d&e#f",
        ],
        "date" => &["2012-03-26", "2024-02-29", "2000-02-29", "1815-12-31"],
        "datetime" => &["2012-03-26T10:20:30Z", "2012-03-26T23:59:59.999Z"],
        "month" => &["2012-03", "1999-12"],
        _ => &[],
    }
}
