//! What each property has to send, in every fair reading of the documents.

use std::collections::HashSet;

use formproof_core::compare::{multipart, uri_list};
use formproof_reference::{File, Value, Values, json::Json};
use indexmap::IndexSet;

use super::{
    outline::{Outline, is_set, text},
    value::{FormValue, Place, SentValue, Spelling, leaves, one_break, place},
};
use crate::hal_forms::operations::Encoding;

type Reading = Vec<SentValue>;

pub(super) struct SentField {
    pub(super) name: String,
    pub(super) place: Place,
    /// One of these has to arrive in full. The likeliest is first.
    pub(super) readings: Vec<Reading>,
    /// The template's values that the user took away.
    pub(super) replaced: Reading,
}

impl SentField {
    pub(super) fn new(name: &str, encoding: Encoding, readings: Vec<Reading>) -> Self {
        Self {
            name: name.into(),
            place: place(name, encoding),
            readings,
            replaced: Vec::new(),
        }
    }

    pub(super) fn is_optional(&self) -> bool {
        self.readings.iter().any(Vec::is_empty)
    }

    /// Every value that the user or the template gave it, also as text.
    pub(super) fn values(&self) -> impl Iterator<Item = FormValue> {
        let all = self.readings.iter().flatten().chain(&self.replaced);
        all.flat_map(|sent| [Some(sent.value.clone()), sent.value.as_text()])
            .flatten()
    }
}

pub(super) fn of(outline: &Outline, values: &Values, encoding: Encoding) -> Vec<SentField> {
    let mut names = HashSet::new();
    let mut fields = Vec::new();
    for (name, json) in outline.properties() {
        let property = Property { json, encoding };
        let is_first = names.insert(name);
        match (values.get(name), json.get("value")) {
            (None, Some(object @ Json::Object(_))) => fields.extend(property.members(name, object)),
            (given, _) => fields.push(property.field(name, given, is_first)),
        }
    }
    // The base document sends only what matches a property.
    for (name, value) in values
        .iter()
        .filter(|(name, _)| !names.contains(name.as_str()))
    {
        let json = &Json::Null;
        let given = Property { json, encoding }.given(value);
        fields.push(SentField::new(name, encoding, vec![given, Vec::new()]));
    }
    fields
}

struct Property<'a> {
    json: &'a Json,
    encoding: Encoding,
}

impl Property<'_> {
    fn field(&self, name: &str, given: Option<&Value>, is_first_of_its_name: bool) -> SentField {
        let presets = self.presets();
        let Some(value) = given else {
            return SentField::new(name, self.encoding, presets);
        };
        let given = self.given(value);
        let mut readings = vec![given.clone()];
        if self.json.get("options").is_some() {
            // A selection is a set.
            readings.push(
                IndexSet::<SentValue>::from_iter(given)
                    .into_iter()
                    .collect(),
            );
        }
        // A blank is no value to the base document, and HTML leaves an unchecked box out.
        let is_blank = value.items().is_empty()
            || matches!(value, Value::Text(text) if text.is_empty())
            || *value == Value::Null
            || *value == Value::Bool(false) && self.kind() == "checkbox";
        if is_blank || !is_first_of_its_name {
            readings.extend(self.blanks());
        }
        let mut replaced = Vec::new();
        match *value == Value::Null || is_set(self.json, "readOnly") || !is_first_of_its_name {
            true => readings.extend(presets),
            false => replaced.extend(presets.into_iter().flatten()),
        }
        // An empty reading always fits, so it has to come last.
        readings.sort_by_key(Vec::is_empty);
        readings.dedup();
        SentField {
            replaced,
            ..SentField::new(name, self.encoding, readings)
        }
    }

    fn kind(&self) -> &str {
        text(self.json, "type")
    }

    /// The ways to say that there is no value.
    fn blanks(&self) -> Vec<Reading> {
        let blank = |value| vec![self.sent(value)];
        let mut blanks = vec![blank(FormValue::Text(String::new()))];
        match self.kind() {
            "checkbox" => blanks.push(blank(FormValue::Bool(false))),
            "file" => blanks.push(blank(FormValue::File {
                name: String::new(),
                media_type: String::new(),
                content: Vec::new(),
            })),
            _ => {}
        }
        blanks.push(Vec::new());
        blanks
    }

    /// What may be sent if the user gives nothing.
    fn presets(&self) -> Vec<Reading> {
        let options = self.json.get("options");
        let option = |name| options?.get(name);
        let has_list = option("inline").and_then(Json::as_array).is_some()
            || option("link").is_some_and(|link| !text(link, "href").is_empty());
        let selected = option("selectedValues").filter(|it| it.as_array().is_some());
        let selected = selected.map(|it| self.scalars(it)).unwrap_or_default();
        let value = match self.json.get("value") {
            Some(Json::String(text)) if text.is_empty() => Vec::new(),
            // No document says what the variables are, so only the text before them is known.
            Some(Json::String(template)) if is_set(self.json, "templated") => {
                let mut literals = template.split(|c: char| !c.is_ascii_alphanumeric() && c != '/');
                vec![SentValue::text(
                    literals.next().unwrap_or_default(),
                    Spelling::Within,
                )]
            }
            value => value.map(|it| self.scalars(it)).unwrap_or_default(),
        };
        let may_be_blank = match has_list {
            true => selected.is_empty(),
            false => value.is_empty(),
        };
        let mut readings = vec![selected, value];
        readings.retain(|reading| !reading.is_empty());
        readings.extend(may_be_blank.then(|| self.blanks()).into_iter().flatten());
        readings
    }

    /// The template's values. It has to spell a boolean as text, where the examples send `false`.
    fn scalars(&self, json: &Json) -> Reading {
        let values = leaves(json).into_iter().flat_map(|(_, values)| values);
        let sent = values
            .filter(|value| self.has_a_form(value))
            .map(|value| match value {
                FormValue::Text(text)
                    if self.kind().is_empty() && ["true", "false"].contains(&&*text) =>
                {
                    SentValue::text(&text, Spelling::Typed)
                }
                value => self.sent(value),
            });
        sent.collect()
    }

    /// The fields of a `value` that is an object, which only JSON can hold in place.
    fn members(&self, name: &str, object: &Json) -> impl Iterator<Item = SentField> {
        leaves(object).into_iter().map(move |(keys, values)| {
            let sent = values.into_iter().map(|value| self.sent(value));
            let mut field = SentField::new(name, self.encoding, vec![sent.collect()]);
            field.place.extend(keys);
            field
        })
    }

    fn given(&self, value: &Value) -> Reading {
        let sent = value.items().iter().filter_map(|item| {
            let value = match item {
                Value::Null | Value::List(_) => return None,
                Value::Text(text) => FormValue::Text(text.clone()),
                Value::Number(number) => FormValue::Number(number.clone()),
                Value::Bool(boolean) => FormValue::Bool(*boolean),
                // Any text that holds the content in base64 keeps it, a data URL for one.
                Value::File(File { body, .. }) if self.encoding != Encoding::Multipart => {
                    return Some(SentValue::text(body, Spelling::Within));
                }
                Value::File(file) => FormValue::File {
                    name: file.name.clone(),
                    media_type: multipart::normalised_type(&file.media_type),
                    content: file.bytes()?,
                },
            };
            self.has_a_form(&value).then(|| self.sent(value))
        });
        sent.collect()
    }

    /// A URI list has no line for a blank.
    fn has_a_form(&self, value: &FormValue) -> bool {
        self.encoding != Encoding::UriList || *value != FormValue::Text(String::new())
    }

    fn sent(&self, value: FormValue) -> SentValue {
        let spelling = match self.kind() {
            "number" | "range" | "checkbox" => Spelling::Typed,
            "textarea" => Spelling::AnyBreaks,
            _ => Spelling::Exact,
        };
        let value = match (value, self.encoding) {
            (value, Encoding::Json) => value,
            (FormValue::Text(text), Encoding::UriList) => {
                FormValue::Text(uri_list::normalised(&text))
            }
            (FormValue::Text(text), _) => FormValue::Text(one_break(&text)),
            (value, _) => value,
        };
        SentValue { value, spelling }
    }
}
