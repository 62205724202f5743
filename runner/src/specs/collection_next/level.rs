//! How firmly the answer to a generated input is demanded, and what is notable in the input.

use foldhash::HashSet;
use formproof_reference::{Value, json::Number};

use super::{
    audit::conversion::conversions,
    model::{ADDRESSES, Element, Field, Form, List, QueryModel, RELATIVE, WriteModel, ordinary},
};
use crate::{
    generate::{Grade, present},
    model::Level,
};

/// The most fields, options or elements that every implementation is asked to take.
const MODEST: usize = 31;

/// The largest integer up to which a double holds them all.
const LARGEST_EXACT: f64 = 9_007_199_254_740_991.0;

pub(super) fn query(QueryModel { href, form }: &QueryModel) -> Grade {
    let is_unusual = *href != ADDRESSES[0];
    form.grade(Channel::Query)
        .advisory_if(is_unusual)
        .disputed_if(*href == RELATIVE)
        .noting(is_unusual.then_some("an unusual address"))
        .noting(of_form(form))
}

pub(super) fn write(model: &WriteModel) -> Grade {
    (model.form.grade(Channel::Body))
        // A client is only recommended to use the listed methods.
        .should_if(model.method == "PATCH")
        .noting(model.keyed.then_some("an address with a query"))
        .noting((model.method != "POST").then_some("a change to an item"))
        .noting(of_form(&model.form))
        .noting(model.urlencoded.then_some("an urlencoded body"))
}

/// A PATCH may send or leave out a field that the user left alone, so a campaign has no such field.
pub(super) fn is_open_patch(model: &WriteModel) -> bool {
    model.method == "PATCH" && model.form.fields.iter().any(|it| it.given.is_none())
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
        .disputed_if(values.iter().copied().any(may_be_rounded))
        .large_if(elements.len() > MODEST || values.iter().copied().any(is_long_integer))
        // An empty array may be refused as a large one may.
        .large_if(elements.is_empty())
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

    /// The first field with a value that a client may convert or refuse, as it likes. A campaign
    /// knows one right answer, so it sends no such form.
    pub(super) fn convertible_field(&self) -> Option<usize> {
        let values = self.values();
        self.fields.iter().position(|field| {
            let options = field.list.iter().flat_map(|list| &list.options);
            let options: Vec<_> = options.map(|value| (value.clone(), None)).collect();
            let chosen = values.get(&field.name).or(field.own.as_ref());
            let chosen = chosen.map(Value::items).unwrap_or_default();
            (conversions(field.data_type, &options, chosen).next()).is_some()
        })
    }

    pub(super) fn grade(&self, channel: Channel) -> Grade {
        let levels = self.fields.iter().map(|field| field.level(channel));
        let mut written = self.fields.iter().flat_map(Field::written);
        Grade::default()
            .at_most(levels.max().unwrap_or_default())
            // A template is only recommended to have fields.
            .should_if(self.fields.is_empty() && channel == Channel::Body)
            .advisory_if(!self.is_unambiguous())
            .disputed_if(self.fields.iter().any(|field| field.is_disputed(channel)))
            .large_if(self.size() > MODEST || written.any(is_long_integer))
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
            // Blank or left out, it compares the same. A boolean may be sent as false, too.
            (None, None) if self.list.is_none() && !self.required && self.data_type.is_none() => {
                return self.name_level(channel);
            }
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
            // A client may send several choices, and need not.
            Some(_) if chosen.items().len() > 1 => Level::Should,
            // Nothing says that a field with no list takes several values.
            None if as_list => Level::Advisory,
            _ => self.name_level(channel),
        }
    }

    /// Whether a client has a ground to change a value in a way that the audit calls a loss.
    fn is_disputed(&self, channel: Channel) -> bool {
        let given = self.given.as_ref().map(Value::items).unwrap_or_default();
        let distinct: HashSet<_> = given.iter().collect();
        // A query is likened to an HTML form, which rewrites line breaks.
        let rewritten = |value: &Value| channel == Channel::Query && has_line_break(value);
        let mut values = given.iter().chain(self.written());
        // The choices of a list may be kept as a set.
        (self.list.is_some() && distinct.len() < given.len())
            || values.any(|value| may_be_rounded(value) || rewritten(value))
    }

    /// Whether every client accepts `chosen`, and sends it in the same way.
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
        let is_scalar = !matches!(value, Value::File(_) | Value::List(_));
        is_scalar && (self.data_type).is_none_or(|name| is_ordinary(name, value))
    }

    /// Whether the documents settle how `value` is sent.
    fn is_plain(&self, value: &Value, channel: Channel) -> bool {
        let in_query = channel == Channel::Query;
        let open_to_rulings = match value {
            Value::Null => true,
            Value::Bool(value) => in_query || (self.required && !value),
            Value::Text(text) => {
                text.is_empty() || (self.required && text.chars().all(is_trimmed_somewhere))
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

fn has_line_break(value: &Value) -> bool {
    matches!(value, Value::Text(text) if text.contains(['\r', '\n']))
}

/// Whether `value` is a number that a JSON library with nothing but doubles may change.
fn is_fragile(value: &Value) -> bool {
    let Value::Number(number) = value else {
        return false;
    };
    !number.as_str().parse::<f64>().is_ok_and(|double| {
        double.abs() <= LARGEST_EXACT && Number::new(&double.to_string()).as_ref() == Some(number)
    })
}

/// Such a number is often an identifier, so it is kept or refused.
fn is_long_integer(value: &Value) -> bool {
    let is_plain = |number: &Number| !number.as_str().contains(['.', 'e', 'E']);
    matches!(value, Value::Number(number) if is_plain(number)) && is_fragile(value)
}

/// The nearest double is a fair reading of a fraction or a power of ten.
fn may_be_rounded(value: &Value) -> bool {
    is_fragile(value) && !is_long_integer(value)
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
        ("a number that a double changes", value(is_fragile)),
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
