//! From what was typed to the input of an operation. Its schema says which members it has.

use std::path::Path;

use base64::{Engine, engine::general_purpose::STANDARD};
use formproof_core::{
    model::wire,
    operation::Op,
    system::error::{Error, Result},
};
use formproof_reference::{
    File,
    html_json::{Entry, EntryValue, Files},
    json::{Json, Object},
};
use formproof_specs::{self as specs, typed};
use schemars::generate::SchemaSettings;
use serde::Serialize;

use super::source::Source;

/// The members that the argument itself can be. An input has one of them.
const MAIN: [&str; 9] = [
    "body", "entries", "chunks", "html", "name", "document", "json", "xml", "text",
];

/// The members to which `--file` can add.
const WITH_FILES: [&str; 4] = ["entries", "chunks", "files", "values"];

/// What stands for a member that is needed and not given, as JSON.
const DEFAULTS: [(&str, &str); 4] = [
    ("values", "{}"),
    ("responses", "{}"),
    ("template", "\"default\""),
    ("base_url", "\"http://example.com/\""),
];

#[derive(clap::Args)]
#[command(next_help_heading = "The other members of the input")]
pub(super) struct MemberArgs {
    /// What the user filled in: fields such as 'a=1&t=x&t=y', a JSON object, or a file of either
    #[arg(long, value_name = "VALUES")]
    values: Option<String>,
    /// A file that the user chose for the field NAME; may be repeated
    #[arg(long = "file", num_args = 2, value_names = ["NAME", "FILE"])]
    files: Vec<String>,
    /// xforms-json: starts, marked-strings, marked-non-strings or revised
    #[arg(long, value_name = "NAME")]
    mapping: Option<String>,
    /// xforms-json.serialize: the media type to submit as
    #[arg(long = "as", value_name = "TYPE")]
    submit_as: Option<String>,
    /// The type that the document was served as [default: JSON or XML, by its start]
    #[arg(long, value_name = "TYPE")]
    media_type: Option<String>,
    /// Where the document came from [default: http://example.com/]
    #[arg(long, value_name = "URL")]
    base_url: Option<String>,
    /// hypermedia-forms: which form, counted from 0
    #[arg(long, value_name = "N")]
    form: Option<usize>,
    /// hypermedia-forms.choices: the input whose choices are listed
    #[arg(long, value_name = "NAME")]
    input: Option<String>,
    /// collection-next.query: the relation of the query
    #[arg(long, value_name = "REL")]
    rel: Option<String>,
    /// collection-next.submit: one of the template's methods
    #[arg(long, value_name = "METHOD")]
    method: Option<String>,
    /// collection-next.submit: one of the template's content types
    #[arg(long, value_name = "TYPE")]
    enctype: Option<String>,
    /// collection-next.submit: the href of the item to change
    #[arg(long, value_name = "URL")]
    item: Option<String>,
    /// hal-forms: the key of the template [default: default]
    #[arg(long, value_name = "KEY")]
    template: Option<String>,
    /// hal-forms.options: the property whose options are listed
    #[arg(long, value_name = "NAME")]
    property: Option<String>,
    /// hal-forms.options: the file that a GET of URL gives, typed by its name; may be repeated
    #[arg(long = "response", num_args = 2, value_names = ["URL", "FILE"])]
    responses: Vec<String>,
    /// hal-forms.options: the variables of templated links, written as --values are
    #[arg(long, value_name = "VALUES")]
    variables: Option<String>,
    /// web-forms.multipart: the header [default: with the boundary of the body's first line]
    #[arg(long, value_name = "TYPE")]
    content_type: Option<String>,
}

/// What the flags give, with their files read.
pub(super) struct Given {
    members: Object,
    uploads: Vec<Entry>,
}

/// The members of an operation's input.
struct Shape {
    all: Vec<String>,
    required: Vec<String>,
}

impl MemberArgs {
    pub(super) fn read(&self, notations: &[String]) -> Result<Given> {
        let texts = [
            ("mapping", &self.mapping),
            ("as", &self.submit_as),
            ("media_type", &self.media_type),
            ("base_url", &self.base_url),
            ("input", &self.input),
            ("rel", &self.rel),
            ("method", &self.method),
            ("enctype", &self.enctype),
            ("item", &self.item),
            ("template", &self.template),
            ("property", &self.property),
            ("content_type", &self.content_type),
        ];
        let texts = texts
            .into_iter()
            .filter_map(|(name, text)| Some((name.into(), text.as_deref()?.into())));
        let mut members: Object = texts.collect();
        if let Some(form) = self.form {
            members.insert("form".into(), json(&form)?);
        }
        for (name, argument) in [("values", &self.values), ("variables", &self.variables)] {
            if let Some(argument) = argument {
                members.insert(name.into(), values(name, &Source::of(argument)?)?);
            }
        }
        if !self.responses.is_empty() {
            let responses = self.responses.as_chunks().0.iter().map(response);
            members.insert("responses".into(), responses.collect::<Result<_>>()?);
        }
        if !notations.is_empty() {
            members.insert("notations".into(), json(&notations)?);
        }
        let uploads = self.files.as_chunks().0.iter().map(upload);
        let uploads = uploads.collect::<Result<_>>()?;
        Ok(Given { members, uploads })
    }
}

fn json(value: &impl Serialize) -> Result<Json> {
    let parsed = Json::parse(&wire::write(value));
    parsed.map_err(|error| Error::Usage(format!("the input is too large: {error}")))
}

fn flag(member: &str) -> String {
    match member {
        "responses" => "--response".into(),
        _ => format!("--{}", member.replace('_', "-")),
    }
}

fn values(member: &str, source: &Source) -> Result<Json> {
    let refuse = |why: String| Error::Usage(format!("{}: {why}", flag(member)));
    let text = source.text()?;
    match text.trim_start().starts_with('{') {
        true => Json::parse(&text).map_err(|error| refuse(error.to_string())),
        false => {
            let fields = typed::read_entries(&source.line()?).map_err(refuse)?;
            json(&typed::gathered(&fields))
        }
    }
}

fn response([url, path]: &[String; 2]) -> Result<(String, Json)> {
    let source = Source::file(Path::new(path))?;
    let content_type = source.media_type().unwrap_or("application/json");
    let members = [
        ("content_type", content_type.into()),
        ("body", Json::String(source.text()?)),
    ];
    Ok((url.clone(), members.into_iter().collect()))
}

fn upload([name, path]: &[String; 2]) -> Result<Entry> {
    let path = Path::new(path);
    let source = Source::file(path)?;
    let file = File {
        name: path
            .file_name()
            .unwrap_or_default()
            .to_string_lossy()
            .into(),
        media_type: source
            .media_type()
            .unwrap_or("application/octet-stream")
            .into(),
        body: STANDARD.encode(&source.bytes),
    };
    let (name, value) = (name.clone(), EntryValue::File(file));
    Ok(Entry { name, value })
}

impl Shape {
    fn of(op: &Op) -> Self {
        let settings = SchemaSettings::default().with(|it| it.inline_subschemas = true);
        let (input, _) = op.schemas(&mut settings.into_generator());
        let all = input.get("properties").and_then(|it| it.as_object());
        let required = input.get("required").and_then(|it| it.as_array());
        let required = required.into_iter().flatten().filter_map(|it| it.as_str());
        Self {
            all: all
                .into_iter()
                .flatten()
                .map(|(name, _)| name.clone())
                .collect(),
            required: required.map(String::from).collect(),
        }
    }

    fn first_of(&self, names: &[&'static str]) -> Option<&'static str> {
        let mut names = names.iter().copied();
        names.find(|name| self.all.iter().any(|own| own == name))
    }

    fn flags(&self) -> Vec<String> {
        let others = self
            .all
            .iter()
            .filter(|name| !MAIN.contains(&name.as_str()) && *name != "files");
        let file = self.first_of(&WITH_FILES).map(|_| "--file".into());
        others.map(|name| flag(name)).chain(file).collect()
    }
}

impl Given {
    /// Fails if a flag was given that `op` has no use for.
    pub(super) fn check_fit(&self, op: &Op) -> Result<()> {
        let taken = Shape::of(op).flags();
        let file = self.uploads.first().map(|_| "--file".into());
        let mut given = self.members.keys().map(|name| flag(name)).chain(file);
        let Some(idle) = given.find(|flag| !taken.contains(flag)) else {
            return Ok(());
        };
        Err(Error::Usage(match taken.is_empty() {
            true => format!("{} takes no {idle}, nor any other member", op.name),
            false => format!("{} takes no {idle}, but {}", op.name, taken.join(", ")),
        }))
    }

    /// The input of `op`, as JSON text. `declared` stands in for `--notations`.
    pub(super) fn input(&self, op: &Op, source: &Source, declared: &[String]) -> Result<String> {
        self.check_fit(op)?;
        let shape = Shape::of(op);
        let main = shape.first_of(&MAIN).expect("every input has one");
        let mut members = self.main(main, source)?;
        members.extend(self.members.clone());
        self.add_uploads(&shape, &mut members)?;
        if shape.first_of(&["notations"]).is_some() && !declared.is_empty() {
            members
                .entry("notations".into())
                .or_insert(json(&declared)?);
        }
        for name in &shape.required {
            if !members.contains_key(name) {
                let missing = || {
                    Error::Usage(format!(
                        "{} needs {}; see formproof try --help",
                        op.name,
                        flag(name)
                    ))
                };
                let value = default(name, &members[main]).ok_or_else(missing)?;
                members.insert(name.clone(), value);
            }
        }
        let input = Json::from(members).to_string();
        let checked = op.parse_input(&input).map(|_| input.clone());
        checked.map_err(|parse_error| {
            Error::Usage(format!("this is no input of {}: {parse_error}", op.name))
        })
    }

    fn main(&self, name: &str, source: &Source) -> Result<Object> {
        let value = match name {
            "chunks" => return self.multipart(source),
            "entries" => json(&self.entries(source)?)?,
            "body" | "name" => Json::String(source.line()?),
            "text" => Json::String(source.text_with_crlf()?),
            _ => Json::String(source.text()?),
        };
        Ok(Object::from_iter([(name.into(), value)]))
    }

    /// Fields, or for values that are no text, the protocol's JSON list.
    fn entries(&self, source: &Source) -> Result<Vec<Entry>> {
        let text = source.text()?;
        let is_list = Json::parse(&text)
            .is_ok_and(|json| json.as_array().is_some_and(|list| !list.is_empty()));
        let entries = match is_list {
            true => serde_json::from_str(&text)
                .map_err(|why| format!("this is no list of entries: {why}")),
            false => typed::read_entries(&source.line()?),
        };
        Ok([entries.map_err(Error::Usage)?, self.uploads.clone()].concat())
    }

    /// A body as it came, a body that an editor has saved, or fields to write as a browser does.
    fn multipart(&self, source: &Source) -> Result<Object> {
        let refuse = |why: &str| Error::Usage(why.into());
        let raw = source
            .bytes
            .strip_prefix("\u{FEFF}".as_bytes())
            .unwrap_or(&source.bytes);
        let first_line = raw.split(|byte| *byte == b'\n').next().unwrap_or_default();
        let is_raw = self.members.contains_key("content_type") || specs::is_multipart(raw);
        let whole = match is_raw && first_line.ends_with(b"\r") {
            true => Some(raw.to_vec()),
            false => Some(source.text_with_crlf()?.into_bytes())
                .filter(|it| is_raw || specs::is_multipart(it)),
        };
        let body = match whole {
            Some(_) if !self.uploads.is_empty() => {
                return Err(refuse("--file adds to fields, and this is a whole body"));
            }
            Some(body) => body,
            None => specs::multipart_body(&self.entries(source)?)
                .ok_or_else(|| refuse("a part holds text or a file"))?,
        };
        let boundary = body
            .get(2..)
            .unwrap_or_default()
            .split(|byte| *byte == b'\r')
            .next();
        let boundary = String::from_utf8_lossy(boundary.unwrap_or_default());
        // A body with no part opens with its closing delimiter.
        let boundary = match specs::is_multipart(&body) {
            true => boundary.trim_end(),
            false => boundary.trim_end_matches("--"),
        };
        let quote = if boundary.contains(|c| "(),/:=? ".contains(c)) {
            "\""
        } else {
            ""
        };
        let content_type = format!("multipart/form-data; boundary={quote}{boundary}{quote}");
        Ok(Object::from_iter([
            ("content_type".into(), Json::String(content_type)),
            ("chunks".into(), json(&[STANDARD.encode(body)])?),
        ]))
    }

    /// Adds the files of `--file` where they do not go into the main member.
    fn add_uploads(&self, shape: &Shape, members: &mut Object) -> Result<()> {
        match shape
            .first_of(&WITH_FILES)
            .filter(|_| !self.uploads.is_empty())
        {
            Some("files") => {
                let mut files = Files::new();
                for Entry { name, value } in &self.uploads {
                    if let EntryValue::File(file) = value {
                        files.entry(name.clone()).or_default().push(file.clone());
                    }
                }
                members.insert("files".into(), json(&files)?);
            }
            Some("values") => {
                let values = members
                    .entry("values".into())
                    .or_insert(Object::default().into());
                if let Json::Object(values) = values {
                    for (name, files) in typed::gathered(&self.uploads) {
                        join(values, name, json(&files)?);
                    }
                }
            }
            _ => {}
        }
        Ok(())
    }
}

/// Puts `value` under `name`, in one list with what stands there already.
fn join(values: &mut Object, name: String, value: Json) {
    let items = |json: &Json| {
        json.as_array()
            .map_or_else(|| vec![json.clone()], Vec::from)
    };
    let joined = values
        .get(&name)
        .map(|old| Json::Array([items(old), items(&value)].concat()));
    values.insert(name, joined.unwrap_or(value));
}

fn default(member: &str, main: &Json) -> Option<Json> {
    if member == "media_type" {
        let is_xml = main.as_str()?.trim_start().starts_with('<');
        return Some(
            if is_xml {
                "application/xml"
            } else {
                "application/json"
            }
            .into(),
        );
    }
    let (_, value) = DEFAULTS.iter().find(|(name, _)| *name == member)?;
    Json::parse(value).ok()
}
