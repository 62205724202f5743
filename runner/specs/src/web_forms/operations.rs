//! The five operations. They differ only in how the form arrives.

use std::marker::PhantomData;

use base64::{Engine, engine::general_purpose::STANDARD};
use formproof_core::{
    compare::json::JsonText,
    model::{Check, Expect, Invariant, Level},
    operation::{Audit, OpenEnds, Operation, PROTO},
};
use formproof_reference::{
    Error, ErrorKind,
    html_json::{Entry, EntryValue},
    json::Json,
    web_forms::{self, Notation},
};
use percent_encoding::percent_decode_str;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize, de::DeserializeOwned};

use super::{audit, compare, features, level, model::Form};
use crate::typed;

/// How a form arrives.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Channel {
    Urlencoded,
    Multipart,
    Entries,
    Page,
    RoundTrip,
}

/// The data that a form stands for.
#[derive(Serialize, Deserialize, JsonSchema)]
pub(super) struct FormData {
    /// An object in which every leaf is a string, or a file as `{name, type, body}`.
    pub(super) json: JsonText,
    /// Only in a case: the answer's objects may have further members.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub(super) at_least: bool,
    /// Only in a case: JSON pointers to lists of which any one item will do too.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(super) one_or_all: Vec<String>,
    /// Only in a case: further values that have to stand somewhere in the answer.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(super) keeps: Vec<String>,
}

impl From<String> for FormData {
    fn from(json: String) -> Self {
        Self {
            json: json.into(),
            at_least: false,
            one_or_all: Vec::new(),
            keeps: Vec::new(),
        }
    }
}

/// The input of one of the operations.
pub(super) trait Source:
    Serialize + DeserializeOwned + JsonSchema + Send + Sync + 'static
{
    const NAME: &'static str;
    const CHANNEL: Channel;

    /// The reference's answer.
    fn read(&self) -> Result<String, Error>;

    /// The names and values that it holds; none if it is malformed.
    fn fields(&self) -> Vec<Entry>;

    /// Whether it has fields that [`Source::fields`] cannot know, being past the reference's limits.
    fn is_unread(&self) -> bool {
        false
    }

    fn features(&self) -> Vec<&'static str>;

    /// Its body with any encoding undone, if it has a body.
    fn decoded(&self) -> Vec<u8> {
        Vec::new()
    }

    fn readable(&self) -> String;

    /// The data that its fields spell.
    fn form(&self) -> Form;
}

pub(super) struct Parse<S>(PhantomData<S>);

impl<S: Source> Operation for Parse<S> {
    const NAME: &'static str = S::NAME;
    const FEATURES: &'static [&'static str] = features::ALL;
    const AUDIT: Option<Audit<Self>> = Some(|input, output, invariant| {
        let answer = output.json.tree("the answer")?;
        let checked = audit::check(&input.fields(), S::CHANNEL, answer, invariant);
        checked.or_else(|mismatch| input.is_unread().then_some(()).ok_or(mismatch))
    });
    // A parser may keep one value of a repeated name, and `compare` names any real loss itself.
    const EXCUSES_LOSS: bool = true;
    type Input = S;
    type Output = FormData;

    fn reference(input: &S) -> Result<FormData, Error> {
        input.read().map(FormData::from)
    }

    fn compare(_: &S, expected: &FormData, actual: &FormData) -> Check {
        compare::same(expected, actual.json.tree("the answer")?, S::CHANNEL)
    }

    fn features(input: &S) -> Vec<&'static str> {
        input.features()
    }

    fn open_ends(expected: FormData) -> OpenEnds {
        OpenEnds {
            allows_more: expected.at_least,
            keeps: expected.keeps,
        }
    }

    fn hides_proto(input: &S) -> bool {
        memchr::memmem::find(&input.decoded(), PROTO.as_bytes()).is_some()
    }

    fn readable(input: &S) -> Option<String> {
        Some(input.readable())
    }

    fn expectation(input: &S) -> Option<(Level, Expect)> {
        match input.read().map_err(|error| error.kind()) {
            Ok(_) | Err(ErrorKind::Conflict) => {
                level::expectations(&input.form()).into_iter().next()
            }
            Err(_) => Some((Level::Should, Expect::RefusedOr(Invariant::ValuesKept))),
        }
    }
}

/// An `application/x-www-form-urlencoded` body.
#[derive(Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(rename = "WebFormBody")]
pub(super) struct Urlencoded {
    pub(super) body: String,
    /// The notations that the names are in. An adapter ignores this.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(super) notations: Vec<Notation>,
}

impl Source for Urlencoded {
    const NAME: &'static str = "web-forms.urlencoded";
    const CHANNEL: Channel = Channel::Urlencoded;

    fn read(&self) -> Result<String, Error> {
        web_forms::urlencoded(&self.body, &self.notations)
    }

    fn fields(&self) -> Vec<Entry> {
        typed::fields_of(&self.body)
    }

    fn features(&self) -> Vec<&'static str> {
        features::of_fields(&self.fields(), &self.notations)
    }

    fn decoded(&self) -> Vec<u8> {
        percent_decode_str(&self.body).collect()
    }

    fn readable(&self) -> String {
        let bare = self.body.replace("%5B", "[").replace("%5D", "]");
        match bare == self.body {
            true => bare,
            false => format!("{bare}  (sent with %5B for [ and %5D for ])"),
        }
    }

    fn form(&self) -> Form {
        Form::of_fields(Self::CHANNEL, &self.notations, self.fields())
    }
}

fn text_field(name: String, value: String) -> Entry {
    let value = EntryValue::Text(value);
    Entry { name, value }
}

/// A `multipart/form-data` body.
#[derive(Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(rename = "WebFormParts")]
pub(super) struct Multipart {
    pub(super) content_type: String,
    /// The body in pieces, each in base64. A streaming parser is fed them one by one.
    #[schemars(with = "Vec<String>")]
    pub(super) chunks: Vec<Chunk>,
    /// The notations that the names are in. An adapter ignores this.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(super) notations: Vec<Notation>,
}

#[derive(Clone, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub(super) struct Chunk(pub(super) Vec<u8>);

impl TryFrom<String> for Chunk {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        let bytes = STANDARD.decode(text);
        bytes
            .map(Self)
            .map_err(|error| format!("a chunk is base64: {error}"))
    }
}

impl From<Chunk> for String {
    fn from(chunk: Chunk) -> Self {
        STANDARD.encode(chunk.0)
    }
}

impl Multipart {
    pub(super) fn body(&self) -> Vec<u8> {
        let chunks: Vec<&[u8]> = self.chunks.iter().map(|chunk| &*chunk.0).collect();
        chunks.concat()
    }
}

impl Source for Multipart {
    const NAME: &'static str = "web-forms.multipart";
    const CHANNEL: Channel = Channel::Multipart;

    fn read(&self) -> Result<String, Error> {
        web_forms::multipart(&self.content_type, &self.body(), &self.notations)
    }

    fn fields(&self) -> Vec<Entry> {
        web_forms::multipart_entries(&self.content_type, &self.body()).unwrap_or_default()
    }

    fn features(&self) -> Vec<&'static str> {
        // A body that cannot be read may still start a file.
        let starts_a_file = memchr::memmem::find(&self.body(), b"; filename=\"").is_some();
        let mut needed = features::of_fields(&self.fields(), &self.notations);
        needed.extend(starts_a_file.then_some(features::FILES));
        needed
    }

    fn decoded(&self) -> Vec<u8> {
        self.body()
    }

    /// The header and the body, with a bar where one piece ends.
    fn readable(&self) -> String {
        let pieces: Vec<_> = self.chunks.iter().map(|it| typed::bytes(&it.0)).collect();
        format!("{}\n{}", self.content_type, pieces.join("┃"))
    }

    fn form(&self) -> Form {
        let mut form = Form::of_fields(Self::CHANNEL, &self.notations, self.fields());
        // A file input that was left empty may come out in any way.
        let has_no_file = memchr::memmem::find(&self.body(), b"; filename=\"\"").is_some();
        form.ambiguous_names.extend(has_no_file.then(String::new));
        form
    }
}

/// The entries of a `FormData`.
#[derive(Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(rename = "WebFormEntries")]
pub(super) struct EntryList {
    pub(super) entries: Vec<Entry>,
    /// The notations that the names are in. An adapter ignores this.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(super) notations: Vec<Notation>,
}

impl Source for EntryList {
    const NAME: &'static str = "web-forms.entries";
    const CHANNEL: Channel = Channel::Entries;

    fn read(&self) -> Result<String, Error> {
        web_forms::entries(&self.entries, &self.notations)
    }

    fn fields(&self) -> Vec<Entry> {
        self.entries.clone()
    }

    fn features(&self) -> Vec<&'static str> {
        features::of_fields(&self.entries, &self.notations)
    }

    fn readable(&self) -> String {
        typed::entries(&self.entries)
    }

    fn form(&self) -> Form {
        Form::of_fields(Self::CHANNEL, &self.notations, self.fields())
    }
}

/// A page with one plain form.
#[derive(Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(rename = "WebFormPage")]
pub(super) struct Page {
    pub(super) html: String,
    /// The notations that the names are in. An adapter ignores this.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(super) notations: Vec<Notation>,
}

impl Source for Page {
    const NAME: &'static str = "web-forms.form";
    const CHANNEL: Channel = Channel::Page;

    fn read(&self) -> Result<String, Error> {
        web_forms::form(&self.html, &self.notations)
    }

    fn fields(&self) -> Vec<Entry> {
        web_forms::form_entries(&self.html).unwrap_or_default()
    }

    fn is_unread(&self) -> bool {
        web_forms::form_entries(&self.html).is_err_and(|error| error.kind() == ErrorKind::Limit)
    }

    fn features(&self) -> Vec<&'static str> {
        features::of_fields(&self.fields(), &self.notations)
    }

    fn readable(&self) -> String {
        self.html.clone()
    }

    fn form(&self) -> Form {
        let form = Form::of_fields(Self::CHANNEL, &self.notations, self.fields());
        let html = self.html.to_ascii_lowercase();
        match html.contains("checkbox") || html.contains("multiple") {
            true => form.with_lone_choices(),
            false => form,
        }
    }
}

/// Data for a library to write as fields, and to read back.
#[derive(Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(rename = "WebFormData")]
pub(super) struct RoundTrip {
    /// An object in which every leaf is a string.
    pub(super) json: JsonText,
}

impl Source for RoundTrip {
    const NAME: &'static str = "web-forms.round-trip";
    const CHANNEL: Channel = Channel::RoundTrip;

    fn read(&self) -> Result<String, Error> {
        web_forms::round_trip(self.json.as_str())
    }

    fn fields(&self) -> Vec<Entry> {
        let leaves = self.json.tree("").into_iter().flat_map(audit::leaves);
        let texts = leaves.filter_map(|(keys, leaf)| Some(text_field(keys, leaf.as_str()?.into())));
        texts.collect()
    }

    fn features(&self) -> Vec<&'static str> {
        self.json
            .tree("")
            .map(features::of_data)
            .unwrap_or_default()
    }

    fn readable(&self) -> String {
        self.json.as_str().into()
    }

    fn form(&self) -> Form {
        Form::of_data(self.json.tree("").unwrap_or(&Json::Null))
    }
}
