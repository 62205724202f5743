//! A filled-in form, whether a query or a template.

use formproof_reference::{Value, Values};

#[derive(Clone, PartialEq, Default)]
pub(in super::super) struct Form {
    pub(in super::super) fields: Vec<Field>,
    /// A value for a name that may belong to no field.
    pub(in super::super) unknown: Option<(String, Value)>,
}

#[derive(Clone, PartialEq, Default)]
pub(in super::super) struct Field {
    pub(in super::super) name: String,
    /// The document's `value`.
    pub(in super::super) own: Option<Value>,
    pub(in super::super) required: bool,
    pub(in super::super) data_type: Option<&'static str>,
    pub(in super::super) list: Option<List>,
    /// What the user enters.
    pub(in super::super) given: Option<Value>,
}

#[derive(Clone, PartialEq)]
pub(in super::super) struct List {
    pub(in super::super) multiple: bool,
    pub(in super::super) default: Option<Value>,
    /// Never empty.
    pub(in super::super) options: Vec<Value>,
}

impl Form {
    /// Of two values for one name, the first stands.
    pub(in super::super) fn values(&self) -> Values {
        let given = (self.fields.iter()).filter_map(|it| Some((&it.name, it.given.as_ref()?)));
        let mut values = Values::new();
        for (name, value) in given.chain(self.unknown.iter().map(|(name, value)| (name, value))) {
            values.entry(name.clone()).or_insert_with(|| value.clone());
        }
        values
    }

    /// The most fields, or values of one field.
    pub(in super::super) fn size(&self) -> usize {
        let lists = self.fields.iter().flat_map(|field| &field.list);
        let given = self.fields.iter().flat_map(|field| &field.given);
        let counts = (lists.map(|list| list.options.len())).chain(given.map(|it| it.items().len()));
        counts.fold(self.fields.len(), usize::max)
    }
}

impl Field {
    /// The values that the document holds for this field.
    pub(in super::super) fn written(&self) -> impl Iterator<Item = &Value> {
        let listed = (self.list.iter()).flat_map(|list| list.default.iter().chain(&list.options));
        self.own.iter().chain(listed)
    }

    /// The user's values, and then the document's.
    pub(in super::super) fn values(&self) -> impl Iterator<Item = &Value> {
        let given = self.given.iter().flat_map(Value::items);
        given.chain(self.written())
    }

    /// Whether a client of plain Collection+JSON knows all of it.
    pub(in super::super) fn is_basic(&self) -> bool {
        !self.required && self.data_type.is_none() && self.list.is_none()
    }
}

pub(in super::super) fn text_of(value: &Value) -> Option<&str> {
    match value {
        Value::Text(text) => Some(text),
        _ => None,
    }
}

/// The types of the two tables, and last, one that they lack.
pub(in super::super) const TYPES: &[&str] = &[
    "tel", "email", "url", "date", "datetime", "month", "number", "integer", "boolean", "color",
];

/// Text that is plainly valid for the type, plainest first. None for a type that is not text.
#[rustfmt::skip]
pub(in super::super) fn ordinary(data_type: &str) -> &'static [&'static str] {
    match data_type {
        "tel" => &["555-0100", "+44 20 7946 0000", "007", "+1 (800) FLOWERS ext. 5"],
        "email" => &["a@example.org", "O'Neil.j+news@mail.example.org", "B.C@example.museum"],
        "url" => &[
            "http://example.org/", "https://example.org:8443/a%20b?c=d&e#f", "mailto:a@example.org",
        ],
        "date" => &[
            "2012-03-26", "2024-02-29", "2000-02-29", "1815-12-31", "2023-04-30", "2023-02-28",
            "2040-01-01",
        ],
        "datetime" => &[
            "2012-03-26T10:20:30Z", "2012-03-26T23:59:59.999Z", "2012-03-26T00:00Z",
            "2012-03-26T10:20:30.5Z",
        ],
        "month" => &["2012-03", "1999-12", "2023-01"],
        _ => &[],
    }
}

/// Whether `value` is plainly of the type.
pub(in super::super) fn is_ordinary(data_type: &str, value: &Value) -> bool {
    match (data_type, value) {
        ("number", Value::Number(_)) | ("boolean", Value::Bool(_)) => true,
        ("integer", Value::Number(number)) => !number.as_str().contains(['.', 'e', 'E']),
        (_, Value::Text(text)) => ordinary(data_type).contains(&text.as_str()),
        _ => false,
    }
}
