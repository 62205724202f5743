//! What each property has to send, in every fair reading of the documents.

use std::collections::HashSet;

use formproof_core::compare::{multipart, uri_list};
use formproof_reference::{File, Value, Values, json::Json};
use indexmap::IndexSet;

use super::{
    datum::{Datum, Owed, Place, Spelling, leaves, one_break, place},
    outline::{Outline, is_set, text},
};
use crate::hal_forms::operations::Encoding;

type Reading = Vec<Owed>;

pub(super) struct Claim {
    pub(super) name: String,
    pub(super) place: Place,
    /// One of these has to arrive in full. The likeliest is first.
    pub(super) readings: Vec<Reading>,
    /// The template's values that the user took away.
    pub(super) replaced: Reading,
}

impl Claim {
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
}

pub(super) fn of(outline: &Outline, values: &Values, encoding: Encoding) -> Vec<Claim> {
    let mut names = HashSet::new();
    let mut claims = Vec::new();
    for (name, json) in outline.properties() {
        let property = Property { json, encoding };
        let is_first = names.insert(name);
        match (values.get(name), json.get("value")) {
            (None, Some(object @ Json::Object(_))) => claims.extend(property.members(name, object)),
            (given, _) => claims.push(property.claim(name, given, is_first)),
        }
    }
    // The base document sends only what matches a property.
    for (name, value) in values
        .iter()
        .filter(|(name, _)| !names.contains(name.as_str()))
    {
        let json = &Json::Null;
        let given = Property { json, encoding }.given(value);
        claims.push(Claim::new(name, encoding, vec![given, Vec::new()]));
    }
    claims
}

struct Property<'a> {
    json: &'a Json,
    encoding: Encoding,
}

impl Property<'_> {
    fn claim(&self, name: &str, given: Option<&Value>, is_first_of_its_name: bool) -> Claim {
        let presets = self.presets();
        let Some(value) = given else {
            return Claim::new(name, self.encoding, presets);
        };
        let given = self.given(value);
        let mut readings = vec![given.clone()];
        if self.json.get("options").is_some() {
            // A selection is a set.
            readings.push(IndexSet::<Owed>::from_iter(given).into_iter().collect());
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
        Claim {
            replaced,
            ..Claim::new(name, self.encoding, readings)
        }
    }

    fn kind(&self) -> &str {
        text(self.json, "type")
    }

    /// The ways to say that there is no value.
    fn blanks(&self) -> Vec<Reading> {
        let blank = |datum| vec![self.owed(datum)];
        let mut blanks = vec![blank(Datum::Text(String::new()))];
        match self.kind() {
            "checkbox" => blanks.push(blank(Datum::Bool(false))),
            "file" => blanks.push(blank(Datum::File {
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
                vec![Owed::text(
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
        let data = leaves(json).into_iter().flat_map(|(_, data)| data);
        let owed = data
            .filter(|datum| self.has_a_form(datum))
            .map(|datum| match datum {
                Datum::Text(text)
                    if self.kind().is_empty() && ["true", "false"].contains(&&*text) =>
                {
                    Owed::text(&text, Spelling::Typed)
                }
                datum => self.owed(datum),
            });
        owed.collect()
    }

    /// The claims of a `value` that is an object, which only JSON can hold in place.
    fn members(&self, name: &str, object: &Json) -> impl Iterator<Item = Claim> {
        leaves(object).into_iter().map(move |(keys, data)| {
            let owed = data.into_iter().map(|datum| self.owed(datum));
            let mut claim = Claim::new(name, self.encoding, vec![owed.collect()]);
            claim.place.extend(keys);
            claim
        })
    }

    fn given(&self, value: &Value) -> Reading {
        let owed = value.items().iter().filter_map(|item| {
            let datum = match item {
                Value::Null | Value::List(_) => return None,
                Value::Text(text) => Datum::Text(text.clone()),
                Value::Number(number) => Datum::Number(number.clone()),
                Value::Bool(boolean) => Datum::Bool(*boolean),
                // Any text that holds the content in base64 keeps it, a data URL for one.
                Value::File(File { body, .. }) if self.encoding != Encoding::Multipart => {
                    return Some(Owed::text(body, Spelling::Within));
                }
                Value::File(file) => Datum::File {
                    name: file.name.clone(),
                    media_type: multipart::normalised_type(&file.media_type),
                    content: file.bytes()?,
                },
            };
            self.has_a_form(&datum).then(|| self.owed(datum))
        });
        owed.collect()
    }

    /// A URI list has no line for a blank.
    fn has_a_form(&self, datum: &Datum) -> bool {
        self.encoding != Encoding::UriList || *datum != Datum::Text(String::new())
    }

    fn owed(&self, datum: Datum) -> Owed {
        let spelling = match self.kind() {
            "number" | "range" | "checkbox" => Spelling::Typed,
            "textarea" => Spelling::AnyBreaks,
            _ => Spelling::Exact,
        };
        let datum = match (datum, self.encoding) {
            (datum, Encoding::Json) => datum,
            (Datum::Text(text), Encoding::UriList) => Datum::Text(uri_list::normalised(&text)),
            (Datum::Text(text), _) => Datum::Text(one_break(&text)),
            (datum, _) => datum,
        };
        Owed { datum, spelling }
    }
}
