//! How firmly the answer to a generated input is demanded, and what is notable in the input.

use foldhash::HashSet;
use formproof_reference::Value;

use super::model::{ADDRESSES, Element, Field, Form, List, QueryModel, WriteModel, ordinary};
use crate::{
    generate::{Grade, present},
    model::Level,
};

/// The most fields, options or elements that every implementation is asked to take.
const MODEST: usize = 31;

pub(super) fn query(QueryModel { href, form }: &QueryModel) -> Grade {
    let is_unusual = *href != ADDRESSES[0];
    form.grade(Channel::Query)
        .disputed_if(is_unusual)
        .noting(is_unusual.then_some("an unusual address"))
        .noting(of_form(form))
}

pub(super) fn write(model: &WriteModel) -> Grade {
    (model.form.grade(Channel::Body))
        .noting((model.method != "POST").then_some("a change to an item"))
        .noting(of_form(&model.form))
        .noting(model.urlencoded.then_some("an urlencoded body"))
}

pub(super) fn elements(elements: &[Element]) -> Grade {
    let names: Vec<_> = elements.iter().map(|(name, _)| name.as_str()).collect();
    let values: Vec<_> = elements.iter().flat_map(|(_, value)| value).collect();
    let lacks_a_value = values.len() < names.len();
    // The rules set no order, so a map may sort the names, or put those of digits first.
    let is_index = |name: &str| name.parse::<u64>().is_ok();
    let in_order = names.is_sorted_by(|a, b| a == b || (a < b && !is_index(b)));
    Grade::default()
        // A `data` array is only recommended to have elements.
        .should_if(elements.is_empty())
        .advisory_if(lacks_a_value || !in_order)
        // The document's own sample code rounds a number to a double.
        .disputed_if(!values.iter().copied().all(is_portable))
        .large_if(elements.len() > MODEST)
        .noting(of_pairs(&names, &values))
        .noting(lacks_a_value.then_some("no value"))
}

/// Where a form's values go. The documents say different things of each.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Channel {
    Query,
    Body,
}

impl Form {
    /// The most fields, or options of one field.
    fn size(&self) -> usize {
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

    /// The values are disputed where a client may convert, trim or pass over one of the user's.
    pub(super) fn grade(&self, channel: Channel) -> Grade {
        let kept = |it: &Field| {
            it.given
                .iter()
                .all(|given| it.is_sent_as_is(given, channel))
        };
        let levels = self.fields.iter().map(|field| field.level(channel));
        Grade::default()
            .at_most(levels.max().unwrap_or_default())
            // A template is only recommended to have fields.
            .should_if(self.fields.is_empty() && channel == Channel::Body)
            .disputed_if(!self.is_unambiguous() || !self.fields.iter().all(kept))
            .large_if(self.size() > MODEST)
    }
}

impl List {
    fn offers<'a>(&self, values: impl IntoIterator<Item = &'a Value>) -> bool {
        let offered: HashSet<_> = self.options.iter().collect();
        values.into_iter().all(|value| offered.contains(value))
    }
}

impl Field {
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
        is_portable(value) && (self.data_type).is_none_or(|name| is_ordinary(name, value))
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
fn is_portable(value: &Value) -> bool {
    const LARGEST_EXACT: f64 = 9_007_199_254_740_991.0;
    match value {
        Value::Number(number) => number.as_str().parse::<f64>().is_ok_and(|double| {
            double.abs() <= LARGEST_EXACT && (double + 0.0).to_string() == number.as_str()
        }),
        Value::File(_) | Value::List(_) => false,
        Value::Null | Value::Bool(_) | Value::Text(_) => true,
    }
}

/// Whether `value` is plainly of the type.
fn is_ordinary(data_type: &str, value: &Value) -> bool {
    match (data_type, value) {
        ("number", Value::Number(_)) | ("boolean", Value::Bool(_)) => true,
        ("integer", Value::Number(number)) => number.is_integer(),
        (_, Value::Text(text)) => ordinary(data_type).contains(&text.as_str()),
        _ => false,
    }
}

/// Sizes and oddities come first, since a shrunk input keeps one only if it matters.
fn of_pairs(names: &[&str], values: &[&Value]) -> Vec<&'static str> {
    let name = |test: fn(&str) -> bool| names.iter().copied().any(test);
    let value = |test: fn(&Value) -> bool| values.iter().copied().any(test);
    let text = |test: fn(&str) -> bool| {
        (values.iter()).any(|value| matches!(value, Value::Text(text) if test(text)))
    };
    let distinct: HashSet<_> = names.iter().collect();
    #[rustfmt::skip]
    let traits = [
        ("many values", names.len().max(values.len()) > 20),
        ("a name of digits", name(|name| name.parse::<i64>().is_ok())),
        ("a special name", name(|name| name.len() > 2 && is_word(name))),
        ("an odd name", name(|name| !is_word(name))),
        ("a file", value(|value| matches!(value, Value::File(_)))),
        ("a null", value(|value| *value == Value::Null)),
        ("a boolean", value(|value| matches!(value, Value::Bool(_)))),
        ("a number that a double changes", value(|it| matches!(it, Value::Number(_)) && !is_portable(it))),
        ("a number", value(|value| matches!(value, Value::Number(_)))),
        ("an empty value", text(str::is_empty)),
        ("white space", text(|text| text.contains(char::is_whitespace))),
        ("a control character", text(|text| text.contains(char::is_control))),
        ("text beyond ASCII", text(|text| !text.is_ascii())),
        ("punctuation", text(|text| text.contains(|c: char| c.is_ascii_punctuation()))),
        ("text other than a letter", text(|text| !matches!(text, "" | "x" | "y" | "z" | "w"))),
        ("a repeated name", distinct.len() < names.len()),
    ];
    present(traits)
}

fn of_form(form: &Form) -> Vec<&'static str> {
    let field = |test: fn(&Field) -> bool| form.fields.iter().any(test);
    let names: Vec<_> = form.fields.iter().map(|it| it.name.as_str()).collect();
    let given = form.fields.iter().flat_map(|it| &it.given);
    let written = form.fields.iter().flat_map(Field::written);
    let values: Vec<_> = given.flat_map(Value::items).chain(written).collect();
    #[rustfmt::skip]
    let (before, after) = (
        [
            ("a value for no field", form.stray.is_some()),
            ("a type", field(|it| it.data_type.is_some())),
            ("a required field", field(|it| it.required)),
        ],
        [
            ("several values", field(|it| matches!(it.given, Some(Value::List(_))))),
            ("a list", field(|it| it.list.is_some())),
            ("an untouched field", field(|it| it.given.is_none())),
            ("a value in the document", field(|it| it.own.is_some())),
        ],
    );
    [present(before), of_pairs(&names, &values), present(after)].concat()
}

fn is_word(name: &str) -> bool {
    name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
}
