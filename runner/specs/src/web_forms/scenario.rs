//! A scenario's fields as each operation's input. The writers are the generator's, so nothing here
//! comes from a parser.

use formproof_core::{
    generate::Syntax,
    model::{
        Expect,
        wire::{self, ParseError},
    },
    operation::Op,
};
use formproof_reference::{File, web_forms::Notation};
use schemars::{JsonSchema, SchemaGenerator};
use serde::{Deserialize, Serialize};
use serde_json::value::{RawValue, to_raw_value};

use super::{
    OPS,
    model::{Data, Form, Leaf, Upload, wire::Cuts},
    operations::{
        Channel, Chunk, EntryList, FormData, Multipart, Page, RoundTrip, Source, Urlencoded,
    },
};
use crate::ScenarioFormat;

pub(crate) const SCENARIOS: ScenarioFormat = ScenarioFormat {
    ops: OPS,
    input_for,
    input_schema: SchemaGenerator::subschema_for::<Input>,
};

/// A form, however it is sent.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(rename = "WebFormScenario")]
struct Input {
    /// The notations that the names are in.
    #[serde(default)]
    notations: Vec<Notation>,
    /// In the order in which they are sent.
    fields: Vec<Field>,
    /// Whether a multipart body arrives in chunks of 64 KiB, and not in one.
    #[serde(default)]
    chunked: bool,
}

/// A name and a value.
#[derive(Deserialize, JsonSchema)]
#[serde(expecting = "a field, as [name, value]")]
#[schemars(rename = "WebFormField")]
struct Field(String, Value);

#[derive(Deserialize, JsonSchema)]
#[serde(
    untagged,
    expecting = "a value is quoted text, or a file as {name, type, body}"
)]
#[schemars(inline)]
enum Value {
    Text(String),
    File(File),
}

fn input_for(op: &Op, input: &RawValue, expect: &Expect) -> Result<Box<RawValue>, ParseError> {
    let input: Input = wire::read(input.get()).map_err(|m| m.within(["input"]))?;
    let form = |channel| input.form(op, channel);
    Ok(match op.name {
        Urlencoded::NAME => input.write(Urlencoded::from(&form(Channel::Urlencoded)?)),
        Multipart::NAME => {
            let mut multipart = Multipart::from(&form(Channel::Multipart)?);
            if !input.chunked {
                multipart.chunks = vec![Chunk(multipart.body())];
            }
            input.write(multipart)
        }
        EntryList::NAME => input.write(EntryList::from(&form(Channel::Entries)?)),
        Page::NAME => {
            let mut page = Page::from(&form(Channel::Page)?);
            // People read these pages, so they get the references that a person would write.
            for (numeric, usual) in [("&#34;", "&quot;"), ("&#38;", "&amp;"), ("&#60;", "<")] {
                page.html = page.html.replace(numeric, usual);
            }
            input.write(page)
        }
        _ => {
            form(Channel::RoundTrip)?;
            raw(&round_trip(expect).map_err(|m| m.within(["expect"]))?)
        }
    })
}

/// A library picks its own names, so it is given the data that the fields stand for.
fn round_trip(expect: &Expect) -> Result<RoundTrip, ParseError> {
    let problem = "round-trip needs a `json` to write; list the other operations in `ops`";
    let result = expect.first_result().ok_or(ParseError::new(problem))?;
    let FormData { json, .. } = wire::read(result)?;
    Ok(RoundTrip { json })
}

fn raw(input: &impl Serialize) -> Box<RawValue> {
    to_raw_value(input).expect("our types have only string keys")
}

impl Input {
    /// The fields as a flat form, in which each name stands as it is written.
    fn form(&self, op: &Op, channel: Channel) -> Result<Form, ParseError> {
        let leaf = |value: &Value| match (value, channel) {
            (Value::Text(text), _) => Ok(Leaf::Text(text.clone())),
            (Value::File(file), Channel::Multipart | Channel::Entries) => Ok(Leaf::File(Upload {
                name: file.name.clone(),
                media_type: file.media_type.clone(),
                content: file
                    .bytes()
                    .ok_or("a file's body is base64; write !base64 before text")?,
            })),
            (Value::File(_), _) => Err(format!(
                "{} cannot carry a file; write `ops: [multipart, entries]`",
                op.name
            )),
        };
        let members = self
            .fields
            .iter()
            .enumerate()
            .map(|(index, Field(name, value))| {
                let at = || ["input".into(), "fields".into(), index.to_string()];
                let leaf = leaf(value).map_err(|problem| ParseError::new(problem).within(at()))?;
                Ok((name.clone(), Data::Leaf(leaf)))
            });
        Ok(Form {
            channel,
            notations: Vec::new(),
            members: members.collect::<Result<_, ParseError>>()?,
            ambiguous_names: Vec::new(),
            is_generated: false,
            syntax: Syntax::NONE,
            cuts: Cuts::Rare,
        })
    }

    /// An operation's input as JSON, with the notations ahead of what may be a long body.
    fn write(&self, rest: impl Serialize) -> Box<RawValue> {
        #[derive(Serialize)]
        struct WithNotations<'a, T> {
            #[serde(skip_serializing_if = "<[_]>::is_empty")]
            notations: &'a [Notation],
            #[serde(flatten)]
            rest: T,
        }

        let notations = &self.notations;
        raw(&WithNotations { notations, rest })
    }
}
