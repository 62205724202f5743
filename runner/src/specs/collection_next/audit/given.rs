//! The values that went into a request, gathered from an input without the reference's reader.
//!
//! This is lenient: what it cannot find in a broken document is simply not there.

use foldhash::{HashMap, HashSet};
use formproof_reference::{
    Value, Values,
    json::{Json, Number},
};

pub(in super::super) type Pair = (String, Value);

/// The members that Collection.next+JSON adds to a field, and to a template.
const FIELD_EXTENSIONS: [&str; 3] = ["list", "type", "required"];
const TEMPLATE_EXTENSIONS: [&str; 2] = ["method", "enctype"];

#[derive(Default)]
pub(in super::super) struct Given {
    /// The user's values, which have to arrive.
    pub(in super::super) user: Vec<Pair>,
    /// The document's values that the user left alone, which may arrive.
    pub(in super::super) own: Vec<Pair>,
    /// Whether the form uses anything beyond plain Collection+JSON.
    pub(in super::super) extended: bool,
}

impl Given {
    pub(in super::super) fn for_query(document: &str, rel: &str, values: &Values) -> Self {
        let json = Json::parse(document).unwrap_or(Json::Null);
        let mut queries = elements(json.get("collection"), "queries").iter();
        let query = queries.find(|query| query.get("rel").and_then(Json::as_str) == Some(rel));
        let mut given = Self::for_form(query, values);
        let href = query.and_then(|query| query.get("href")?.as_str());
        let sent_part = href.and_then(|href| href.split('#').next());
        if let Some((_, pairs)) = sent_part.and_then(|href| href.split_once('?')) {
            given.own.extend(text_pairs(pairs));
        }
        given
    }

    pub(in super::super) fn for_template(document: &str, values: &Values) -> Self {
        let json = Json::parse(document).unwrap_or(Json::Null);
        let template = json.get("collection").and_then(|it| it.get("template"));
        let mut given = Self::for_form(template, values);
        given.extended |= template.is_some_and(|it| has_any(it, &TEMPLATE_EXTENSIONS));
        given
    }

    pub(in super::super) fn for_data(data: &str) -> Self {
        let json = Json::parse(data).unwrap_or(Json::Null);
        let data = json.as_array().unwrap_or_default().iter();
        let user = data.flat_map(|datum| pairs(datum, datum.get("value")));
        Self {
            user: user.collect(),
            ..Self::default()
        }
    }

    fn for_form(form: Option<&Json>, values: &Values) -> Self {
        let fields = elements(form, "data");
        let own = fields.iter().flat_map(|field| {
            let default = field.get("list").and_then(|list| list.get("default"));
            pairs(field, field.get("value")).chain(pairs(field, default))
        });
        let user = values.iter().flat_map(|(name, value)| spread(name, value));
        Self {
            user: user.collect(),
            own: own.filter(|(name, _)| !values.contains_key(name)).collect(),
            extended: fields.iter().any(|field| has_any(field, &FIELD_EXTENSIONS)),
        }
    }

    pub(in super::super) fn spellings(&self, booleans: Booleans) -> Spellings<'_> {
        let mut spellings = Spellings {
            booleans,
            values: HashSet::default(),
            numbers: HashMap::default(),
        };
        for (name, value) in self.user.iter().chain(&self.own) {
            spellings.values.insert((name, value));
            if let Value::Number(number) = value {
                spellings.numbers.entry((name, number)).or_insert(number);
            }
        }
        spellings
    }
}

/// How a boolean may be written as text.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in super::super) enum Booleans {
    /// `0` and `1`, as the translation to urlencoded demands.
    Digits,
    /// Also `false` and `true`: nothing is said of queries.
    DigitsOrWords,
}

/// Which pieces of text stand for one value. `1.50` is `1.5` only where a number was given.
pub(in super::super) struct Spellings<'a> {
    booleans: Booleans,
    values: HashSet<(&'a str, &'a Value)>,
    numbers: HashMap<(&'a str, &'a Number), &'a Number>,
}

impl Spellings<'_> {
    /// One spelling for all the ways to write the value that `text` stands for.
    pub(in super::super) fn settle(&self, name: &str, text: &str) -> String {
        let given = |value| self.values.contains(&(name, &value));
        let words = self.booleans == Booleans::DigitsOrWords;
        match text {
            _ if given(Value::Text(text.into())) => text.into(),
            "true" if words && given(Value::Bool(true)) => self.settle(name, "1"),
            "false" if words && given(Value::Bool(false)) => self.settle(name, "0"),
            _ => Number::new(text)
                .and_then(|number| Some(self.numbers.get(&(name, &number))?.to_string()))
                .unwrap_or_else(|| text.into()),
        }
    }
}

/// The pairs of urlencoded text, as a server reads them.
pub(super) fn text_pairs(text: &str) -> impl Iterator<Item = Pair> {
    let pairs = form_urlencoded::parse(text.as_bytes()).into_owned();
    pairs.map(|(name, value)| (name, Value::Text(value)))
}

/// A pair for each member of a list, or else for the value itself.
pub(super) fn spread(name: &str, value: &Value) -> Vec<Pair> {
    let items = value.items().iter();
    items.map(|item| (name.into(), item.clone())).collect()
}

/// The pairs of `value` under the name of `element`.
fn pairs(element: &Json, value: Option<&Json>) -> impl Iterator<Item = Pair> {
    let name = element.get("name").map(name_text);
    let value = value.and_then(|json| Value::try_from(json.clone()).ok());
    let pairs = name.zip(value).map(|(name, value)| spread(&name, &value));
    pairs.into_iter().flatten()
}

/// A name is only recommended to be a string.
pub(super) fn name_text(name: &Json) -> String {
    name.as_str().map_or_else(|| name.to_string(), String::from)
}

fn elements<'a>(object: Option<&'a Json>, key: &str) -> &'a [Json] {
    let array = object.and_then(|object| object.get(key)?.as_array());
    array.unwrap_or_default()
}

fn has_any(object: &Json, keys: &[&str]) -> bool {
    keys.iter().any(|key| object.get(key).is_some())
}
