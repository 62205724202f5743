//! How firmly the reference's way to fill in a form is expected.

use foldhash::HashSet;
use formproof_core::{
    generate::{
        Grade, Strictness, Tolerance,
        strictness::{DISPUTED, LARGE, RULING, SHOULD},
    },
    model::Level,
};
use formproof_reference::{Value, json::Number};

use super::{
    super::{
        audit::{conversion::conversions, given::is_blank},
        model::{
            form::{Field, Form, List, is_ordinary},
            page::{CollectionVariant, Page},
            tree::JsonVariant,
        },
    },
    MODEST, MODEST_TEXT,
    number::{have_a_double_meaning, is_long_integer, may_be_rounded},
};

/// Where a form's values go. The documents say different things of each.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in super::super) enum Channel {
    Query,
    Json,
    Urlencoded,
}

impl Page {
    /// Whether only a ruling says what a client makes of the document.
    pub(super) fn is_open(&self) -> bool {
        use CollectionVariant::{BrokenLink, Misshapen, NumericVersion, OtherVersion};
        let syntax = [BrokenLink, Misshapen, NumericVersion, OtherVersion];
        syntax.into_iter().any(|variant| self.has(variant))
            || JsonVariant::is_malformed(&self.spelling)
            || self.spelling.has(JsonVariant::ByteOrderMark)
    }

    /// Whether a client may refuse the document, although it is in order.
    pub(super) fn may_be_refused(&self) -> bool {
        self.has(CollectionVariant::Foreign)
            || self.has(CollectionVariant::NoVersion)
            || self.has(CollectionVariant::Nameless)
    }

    pub(super) fn weaken(&self, grade: &mut Grade) {
        grade.weaken(self.may_be_refused(), SHOULD);
        grade.weaken(self.has(CollectionVariant::Nameless), RULING);
        grade.weaken(self.is_open(), DISPUTED);
        grade.weaken(self.depth > 0, LARGE);
    }

    pub(super) fn tags(&self) -> Vec<&'static str> {
        let deep = Vec::from_iter((self.depth > 0).then_some("deep nesting"));
        [deep, self.spelling.tags(), self.syntax.tags()].concat()
    }
}

impl Form {
    /// Whether the user gives a value for a name that several fields share.
    pub(super) fn fills_a_shared_name(&self) -> bool {
        let values = self.values();
        let mut names = HashSet::default();
        let mut fields = self.fields.iter();
        fields.any(|it| !names.insert(&it.name) && values.contains_key(&it.name))
    }

    /// Only a blank that has its name to itself compares the same when it is left out.
    fn shares_a_blank(&self) -> bool {
        let is_unfilled = |it: &&Field| it.given.is_none() && it.own.iter().all(is_blank);
        let is_shared = |it: &Field| {
            self.fields
                .iter()
                .filter(|other| other.name == it.name)
                .count()
                > 1
        };
        self.fields.iter().filter(is_unfilled).any(is_shared)
    }

    /// Whether a client may convert a value or refuse it, as it likes.
    fn is_convertible(&self) -> bool {
        let values = self.values();
        self.fields.iter().any(|field| {
            let chosen = values.get(&field.name).or(field.own.as_ref());
            !(field.conversions(chosen.map(Value::items).unwrap_or_default())).is_empty()
        })
    }

    /// Whether no list of answers can be drawn up, since a client has grounds to change a value.
    pub(super) fn is_open(&self, channel: Channel) -> bool {
        let is_open = |field: &Field| {
            let broken_name = channel == Channel::Query && field.name.contains(['\r', '\n']);
            // The choices of a list may be kept as a set.
            (field.list.is_some() && field.repeats_a_value())
                || broken_name
                || (field.values()).any(|it| may_be_rounded(it) || field.is_nearly_a_number(it))
        };
        self.fields.iter().any(is_open) || self.is_ambiguous(channel)
    }

    fn is_ambiguous(&self, channel: Channel) -> bool {
        let values = self.fields.iter().flat_map(Field::values);
        channel != Channel::Json && have_a_double_meaning(values)
    }

    pub(in super::super) fn grade(&self, channel: Channel) -> Grade {
        let levels = self.fields.iter().map(|field| field.level(channel));
        let is_large =
            |field: &Field| field.name.len() > MODEST_TEXT || field.values().any(is_large);
        let is_disputed = |field: &Field| field.is_disputed(channel);
        let has_no_one_answer = |field: &Field| field.given.is_none() && field.own_misfits();
        let mut grade = Grade::default();
        grade.weaken(true, Strictness::at(levels.max().unwrap_or_default()));
        // A template is only recommended to have fields.
        grade.weaken(self.fields.is_empty() && channel != Channel::Query, SHOULD);
        grade.weaken(
            self.fills_a_shared_name() || self.shares_a_blank() || self.unknown.is_some(),
            RULING,
        );
        grade.weaken(
            self.is_open(channel) || self.fields.iter().any(is_disputed),
            DISPUTED,
        );
        grade.weaken(
            self.is_convertible(),
            RULING.tolerating(Tolerance::Spelling),
        );
        grade.weaken(
            self.fields.iter().any(has_no_one_answer),
            RULING.tolerating(Tolerance::Spelling),
        );
        grade.weaken(
            self.is_ambiguous(channel),
            RULING.tolerating(Tolerance::Values),
        );
        grade.weaken(
            self.size() > MODEST || self.fields.iter().any(is_large),
            LARGE,
        );
        grade
    }
}

/// Whether an implementation may refuse `value` by a limit of its own.
pub(super) fn is_large(value: &Value) -> bool {
    is_long_integer(value) || matches!(value, Value::Text(text) if text.len() > MODEST_TEXT)
}

impl List {
    pub(super) fn offers<'a>(&self, values: impl IntoIterator<Item = &'a Value>) -> bool {
        let offered: HashSet<_> = self.options.iter().collect();
        values.into_iter().all(|value| offered.contains(value))
    }
}

impl Field {
    pub(super) fn entered(&self) -> &[Value] {
        self.given.as_ref().map(Value::items).unwrap_or_default()
    }

    pub(super) fn is_boolean(&self) -> bool {
        self.data_type == Some("boolean")
    }

    pub(super) fn repeats_a_value(&self) -> bool {
        self.entered().iter().collect::<HashSet<_>>().len() < self.entered().len()
    }

    pub(super) fn offers_what_is_given(&self) -> bool {
        self.list.iter().all(|list| list.offers(self.entered()))
    }

    /// Each of `values` that may be converted, with all that it may become.
    pub(super) fn conversions(&self, values: &[Value]) -> Vec<(Value, Vec<Value>)> {
        let options = self.list.iter().flat_map(|list| &list.options);
        let options: Vec<_> = options.map(|value| (value.clone(), None)).collect();
        let found = conversions(self.data_type, &options, values);
        found.map(|(from, to)| (from.clone(), to)).collect()
    }

    /// Whether the field's own value breaks the rule on integers or booleans.
    pub(super) fn own_misfits(&self) -> bool {
        let ruled = (self.data_type).filter(|name| matches!(*name, "boolean" | "integer"));
        (ruled.zip(self.own.as_ref())).is_some_and(|(name, own)| !is_ordinary(name, own))
    }

    /// Text such as `007`, which a client may take for a number although JSON does not.
    fn is_nearly_a_number(&self, value: &Value) -> bool {
        let is_near =
            |text: &str| text.trim().parse::<f64>().is_ok() && Number::new(text).is_none();
        matches!(self.data_type, Some("number" | "integer"))
            && matches!(value, Value::Text(text) if is_near(text))
    }

    /// `Must` only where a client that validates and one that does not send the same thing.
    pub(super) fn level(&self, channel: Channel) -> Level {
        let chosen = match (&self.given, &self.own) {
            (Some(given), _) => given,
            // Blank or left out, it compares the same.
            (None, None | Some(Value::Null)) if self.is_basic() => return self.name_level(channel),
            // Only for queries does the document say that untouched values are sent.
            (None, Some(own)) if channel == Channel::Query && self.list.is_none() => own,
            _ => return Level::Advisory,
        };
        let items = chosen.items();
        let settled = !items.is_empty()
            && !self.repeats_a_value()
            && items.iter().all(|value| self.is_plain(value, channel))
            && self.written().all(|value| self.is_sound(value));
        let as_list = matches!(chosen, Value::List(_));
        let own = self.own.iter();
        match &self.list {
            _ if !settled => Level::Advisory,
            Some(list) if !list.offers(own.chain(&list.default)) => Level::Advisory,
            Some(list) if !list.offers(items) || (as_list && !list.multiple) => Level::Should,
            // A client may send several choices, and need not.
            Some(_) if items.len() > 1 => Level::Should,
            // Nothing says that a field with no list takes several values.
            None if as_list => Level::Advisory,
            _ => self.name_level(channel),
        }
    }

    /// Whether one of the fair answers is one in which the audit sees a loss.
    fn is_disputed(&self, channel: Channel) -> bool {
        self.values().any(|value| {
            let is_text = |test: fn(&str) -> bool| matches!(value, Value::Text(text) if test(text));
            // A query is likened to an HTML form, which rewrites line breaks.
            (channel == Channel::Query && is_text(|text| text.contains(['\r', '\n'])))
                || (self.is_boolean() && is_blank(value))
                || (self.data_type == Some("datetime") && is_text(|text| text.contains('+')))
        })
    }

    /// A client may send a name of digits as a number: strings are only recommended.
    pub(super) fn name_level(&self, channel: Channel) -> Level {
        match channel == Channel::Json && self.name.parse::<i64>().is_ok() {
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
