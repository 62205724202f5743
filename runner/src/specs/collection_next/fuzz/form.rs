//! The model of a filled-in form, whether a query or a template, and how firmly its answer is
//! demanded.

use foldhash::HashSet;
use formproof_reference::{Value, Values, json::Json};

use super::samples;
use crate::model::{Level, wire};

#[derive(Clone, Default)]
pub(crate) struct Form {
    pub(super) fields: Vec<Field>,
    /// A value for a name that may belong to no field.
    pub(super) stray: Option<(String, Value)>,
}

#[derive(Clone, Default)]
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

#[derive(Clone)]
pub(super) struct List {
    pub(super) multiple: bool,
    pub(super) default: Option<Value>,
    /// Never empty.
    pub(super) options: Vec<Value>,
}

/// Where a form's values go. The documents say different things of each.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Channel {
    Query,
    Body,
}

impl Form {
    pub(super) fn data(&self) -> Json {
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

    /// The most fields, or options of one field.
    pub(super) fn size(&self) -> usize {
        let lists = self.fields.iter().flat_map(|field| &field.list);
        let options = lists.map(|list| list.options.len());
        options.fold(self.fields.len(), usize::max)
    }

    /// Whether each of the user's values belongs to exactly one field.
    fn is_unambiguous(&self) -> bool {
        let values = self.values();
        let mut names = HashSet::default();
        let mut fields = self.fields.iter();
        let shared = fields.any(|it| !names.insert(&it.name) && values.contains_key(&it.name));
        !shared && self.stray.is_none()
    }

    /// `Advisory` where a client may convert, trim or pass over one of the user's values.
    pub(super) fn audit_level(&self, channel: Channel) -> Level {
        let kept = |it: &Field| {
            it.given
                .iter()
                .all(|given| it.is_sent_as_is(given, channel))
        };
        match self.is_unambiguous() && self.fields.iter().all(kept) {
            true => Level::Must,
            false => Level::Advisory,
        }
    }

    pub(super) fn level(&self, channel: Channel) -> Level {
        if !self.is_unambiguous() {
            return Level::Advisory;
        }
        let levels = self.fields.iter().map(|field| field.level(channel));
        levels.max().unwrap_or(match channel {
            Channel::Query => Level::Must,
            // A template is only recommended to have fields.
            Channel::Body => Level::Should,
        })
    }
}

impl List {
    fn offers<'a>(&self, values: impl IntoIterator<Item = &'a Value>) -> bool {
        let offered: HashSet<_> = self.options.iter().collect();
        values.into_iter().all(|value| offered.contains(value))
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

    /// `Must` only where a client that validates and one that does not send the same thing.
    fn level(&self, channel: Channel) -> Level {
        let chosen = match (&self.given, &self.own) {
            (Some(given), _) => given,
            // Only for queries does the document say that untouched values are sent.
            (None, Some(own)) if channel == Channel::Query && self.list.is_none() => own,
            _ => return Level::Advisory,
        };
        let settled = !chosen.items().is_empty()
            && self.is_sent_as_is(chosen, channel)
            && self.written().all(|value| self.is_sound(value));
        let as_list = matches!(chosen, Value::List(_));
        match &self.list {
            _ if !settled => Level::Advisory,
            Some(list) if !list.offers(self.own.iter().chain(&list.default)) => Level::Advisory,
            Some(list) if as_list && !list.multiple => Level::Should,
            // Nothing says that a field with no list takes several values.
            None if as_list => Level::Advisory,
            _ => self.name_level(channel),
        }
    }

    /// Whether a client that accepts `chosen` has no ground to change or leave out any of it.
    fn is_sent_as_is(&self, chosen: &Value, channel: Channel) -> bool {
        let items = chosen.items();
        let distinct: HashSet<_> = items.iter().collect();
        distinct.len() == items.len()
            && items.iter().all(|value| self.is_plain(value, channel))
            && self.list.iter().all(|list| list.offers(items))
    }

    /// A client may send a name of digits as a number: strings are only recommended.
    fn name_level(&self, channel: Channel) -> Level {
        match channel == Channel::Body && self.name.parse::<i64>().is_ok() {
            true => Level::Should,
            false => Level::Must,
        }
    }

    /// Whether every reader takes `value` in the same way, and as one that fits the type.
    fn is_sound(&self, value: &Value) -> bool {
        is_portable(value) && (self.data_type).is_none_or(|name| samples::is_ordinary(name, value))
    }

    /// Whether the documents settle how `value` is sent.
    fn is_plain(&self, value: &Value, channel: Channel) -> bool {
        let in_query = channel == Channel::Query;
        let open_to_rulings = match value {
            Value::Null => true,
            Value::Bool(value) => in_query || (self.required && !value),
            // A query is likened to an HTML form, which rewrites line breaks.
            Value::Text(text) => {
                text.is_empty()
                    || (in_query && text.contains(['\r', '\n']))
                    || (self.required && text.chars().all(is_trimmed_somewhere))
            }
            _ => false,
        };
        self.is_sound(value) && !open_to_rulings
    }
}

/// Whether the `trim` of JavaScript, Java or PHP removes `c`.
fn is_trimmed_somewhere(c: char) -> bool {
    c.is_whitespace() || c.is_control() || c == '\u{feff}'
}

/// Whether `value` is a scalar that survives a JSON library that has only doubles.
pub(super) fn is_portable(value: &Value) -> bool {
    const LARGEST_EXACT: f64 = 9_007_199_254_740_991.0;
    match value {
        Value::Number(number) => number.as_str().parse::<f64>().is_ok_and(|double| {
            double.abs() <= LARGEST_EXACT && (double + 0.0).to_string() == number.as_str()
        }),
        Value::File(_) | Value::List(_) => false,
        Value::Null | Value::Bool(_) | Value::Text(_) => true,
    }
}

pub(super) fn scalar(value: &Value) -> Json {
    match value {
        Value::Text(text) => text.as_str().into(),
        other => Json::parse(&wire::write(other)).expect("serde_json writes valid JSON"),
    }
}

/// An object of the members that have a value.
pub(super) fn object<const N: usize>(members: [(&str, Option<Json>); N]) -> Json {
    let present = members.into_iter();
    present
        .filter_map(|(key, json)| Some((key, json?)))
        .collect()
}
