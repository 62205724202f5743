//! The values that went into a request, gathered from an input without the reference's reader.
//!
//! This is lenient: what it cannot find in a broken document is simply not there.

use foldhash::{HashMap, HashSet};
use formproof_reference::{
    Value, Values,
    json::{Json, Number},
};

use super::conversion::conversions;

pub(in super::super) type Pair = (String, Value);

/// The members that Collection.next+JSON adds to a field, and to a template.
const FIELD_EXTENSIONS: [&str; 3] = ["list", "type", "required"];
const TEMPLATE_EXTENSIONS: [&str; 2] = ["method", "enctype"];

#[derive(Default)]
pub(in super::super) struct Given {
    /// The user's values.
    pub(super) user: Vec<Pair>,
    /// The document's values that the user left alone, which only a PATCH may leave out.
    pub(super) own: Vec<Pair>,
    /// What a client may send or not, such as a list's default.
    pub(super) optional: Vec<Pair>,
    /// The user's values for a name that several fields have, with how many may send each again.
    pub(super) shared: Vec<(Pair, usize)>,
    /// What may stand in for a value that does not fit its field.
    pub(super) converted: HashMap<Pair, Vec<Value>>,
    /// The `href` of the query; for a template, of the collection.
    pub(in super::super) href: String,
    /// The fields with no list to which nobody gave a value.
    pub(in super::super) unfilled: HashSet<String>,
    /// The fields whose type is `boolean`.
    pub(in super::super) booleans: HashSet<String>,
    /// Whether the form uses anything beyond plain Collection+JSON.
    pub(in super::super) extended: bool,
}

impl Given {
    pub(in super::super) fn for_query(document: &str, rel: &str, values: &Values) -> Self {
        let json = Json::parse(document).unwrap_or(Json::Null);
        let mut queries = elements(json.get("collection"), "queries").iter();
        let query = queries.find(|query| query.get("rel").and_then(Json::as_str) == Some(rel));
        let mut given = Self::for_form(query, values);
        let names: HashSet<_> = elements(query, "data").iter().filter_map(name).collect();
        let href = query.and_then(|query| query.get("href")?.as_str());
        given.href = href.unwrap_or_default().into();
        for pair in href_pairs(href.unwrap_or_default()) {
            // A field may take the place of the pair of its name.
            match names.contains(&pair.0) {
                true => given.optional.push(pair),
                false => given.own.push(pair),
            }
        }
        given
    }

    pub(in super::super) fn for_template(document: &str, values: &Values) -> Self {
        let json = Json::parse(document).unwrap_or(Json::Null);
        let member = |key| json.get("collection")?.get(key);
        let template = member("template");
        let mut given = Self::for_form(template, values);
        given.extended |= template.is_some_and(|it| has_any(it, &TEMPLATE_EXTENSIONS));
        given.href = member("href")
            .and_then(Json::as_str)
            .unwrap_or_default()
            .into();
        given
    }

    pub(in super::super) fn for_data(data: &str) -> Self {
        let json = Json::parse(data).unwrap_or(Json::Null);
        let data = json.as_array().unwrap_or_default().iter();
        let user =
            data.filter_map(|element| Some(spread(&name(element)?, &value(element, "value")?)));
        Self {
            user: user.flatten().collect(),
            ..Self::default()
        }
    }

    fn for_form(form: Option<&Json>, values: &Values) -> Self {
        let fields = elements(form, "data");
        let user = values.iter().flat_map(|(name, value)| spread(name, value));
        let mut given = Self {
            user: user.collect(),
            extended: fields.iter().any(|field| has_any(field, &FIELD_EXTENSIONS)),
            ..Self::default()
        };
        let named = || fields.iter().filter_map(|it| Some((name(it)?, it)));
        let mut uses: HashMap<String, usize> = HashMap::default();
        named().for_each(|(name, _)| *uses.entry(name).or_default() += 1);
        for (name, entered) in values {
            let fields = uses.get(name).filter(|fields| **fields > 1);
            let pairs = fields.map(|&fields| {
                spread(name, entered)
                    .into_iter()
                    .map(move |it| (it, fields))
            });
            given.shared.extend(pairs.into_iter().flatten());
        }
        let mut kinds = HashSet::default();
        for (name, field) in named() {
            match (values.get(&name), uses[&name]) {
                (entered, 1) => given.add_field(name, field, entered),
                (None, _) => given.add_own(&name, field),
                // Nothing says which of the fields of one name takes the user's values, or whether all do.
                (Some(entered), _) => {
                    let list = field.get("list").map(Json::to_string);
                    if kinds.insert((name.clone(), data_type(field), list)) {
                        given.add_conversions(&name, field, entered);
                    }
                    let own = value(field, "value");
                    (given.optional).extend(own.iter().flat_map(|it| spread(&name, it)));
                }
            }
        }
        given
    }

    /// A field that is the only one of its name.
    fn add_field(&mut self, name: String, field: &Json, entered: Option<&Value>) {
        if data_type(field) == Some("boolean") {
            self.booleans.insert(name.clone());
        }
        match entered {
            Some(entered) => self.add_conversions(&name, field, entered),
            None => self.add_own(&name, field),
        }
        let is_empty = match entered {
            Some(entered) => entered.items().is_empty(),
            None => value(field, "value").is_none(),
        };
        if is_empty && !has_any(field, &["list"]) {
            self.unfilled.insert(name);
        }
    }

    /// A field that the user left alone.
    fn add_own(&mut self, name: &str, field: &Json) {
        if let Some(own) = value(field, "value").filter(|own| !is_blank(own)) {
            self.add_conversions(name, field, &own);
            if admits(field, &own) {
                return self.own.extend(spread(name, &own));
            }
            self.optional.extend(spread(name, &own));
        }
        let default = field.get("list").and_then(|list| value(list, "default"));
        // An unticked box.
        let unticked = (data_type(field) == Some("boolean")).then_some(Value::Bool(false));
        let assumed = default.or(unticked);
        (self.optional).extend(assumed.iter().flat_map(|value| spread(name, value)));
    }

    fn add_conversions(&mut self, name: &str, field: &Json, chosen: &Value) {
        let options = elements(field.get("list"), "options").iter();
        let options = options.filter_map(|option| {
            let prompt = option.get("prompt").and_then(Json::as_str);
            Some((value(option, "value")?, prompt))
        });
        let options: Vec<_> = options.collect();
        let found = conversions(data_type(field), &options, chosen.items());
        (self.converted).extend(found.map(|(from, to)| ((name.into(), from.clone()), to)));
    }

    pub(in super::super) fn spellings(&self, booleans: Booleans) -> Spellings<'_> {
        let mut spellings = Spellings {
            booleans,
            values: HashSet::default(),
            numbers: HashMap::default(),
        };
        for (name, value) in self.user.iter().chain(&self.own).chain(&self.optional) {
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
    pub(in super::super) fn canonical(&self, name: &str, text: &str) -> String {
        let given = |value| self.values.contains(&(name, &value));
        let words = self.booleans == Booleans::DigitsOrWords;
        match text {
            _ if given(Value::Text(text.into())) => text.into(),
            "true" if words && given(Value::Bool(true)) => self.canonical(name, "1"),
            "false" if words && given(Value::Bool(false)) => self.canonical(name, "0"),
            _ => Number::new(text)
                .and_then(|number| Some(self.numbers.get(&(name, &number))?.to_string()))
                .unwrap_or_else(|| text.into()),
        }
    }
}

/// The pairs in the query of an `href`. A document may be careless where an answer may not.
pub(super) fn href_pairs(href: &str) -> impl Iterator<Item = Pair> {
    let sent_part = href.split_once('#').map_or(href, |(before, _)| before);
    let query = sent_part.split_once('?').map_or("", |(_, query)| query);
    let pairs = form_urlencoded::parse(query.as_bytes()).into_owned();
    pairs.map(|(name, value)| (name, Value::Text(value)))
}

/// A value as urlencoded text has it. A file has no text, so it can never be found again.
pub(super) fn as_text(value: &Value) -> Option<&str> {
    match value {
        Value::Null => Some(""),
        Value::Bool(value) => Some(if *value { "1" } else { "0" }),
        Value::Number(number) => Some(number.as_str()),
        Value::Text(text) => Some(text),
        Value::File(_) | Value::List(_) => None,
    }
}

pub(in super::super) fn is_blank(value: &Value) -> bool {
    as_text(value) == Some("")
}

/// A pair for each member of a list, or else for the value itself.
pub(super) fn spread(name: &str, value: &Value) -> Vec<Pair> {
    let items = value.items().iter();
    items.map(|item| (name.into(), item.clone())).collect()
}

fn name(element: &Json) -> Option<String> {
    element.get("name").map(name_text)
}

/// The member `key`, unless it is null.
fn value(object: &Json, key: &str) -> Option<Value> {
    let json = object.get(key).filter(|json| **json != Json::Null)?;
    Value::try_from(json.clone()).ok()
}

/// Whether a client can send `own` and keep to the rules on lists, integers and booleans.
fn admits(field: &Json, own: &Value) -> bool {
    let mut options = elements(field.get("list"), "options").iter();
    let is_offered = options.any(|option| value(option, "value").as_ref() == Some(own));
    let fits = match data_type(field) {
        Some("boolean") => matches!(own, Value::Bool(_)),
        Some("integer") => matches!(own, Value::Number(number) if number.is_integer()),
        _ => true,
    };
    fits && (is_offered || !has_any(field, &["list"]))
}

fn data_type(field: &Json) -> Option<&str> {
    field.get("type")?.as_str()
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
