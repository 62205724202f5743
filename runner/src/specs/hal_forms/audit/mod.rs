//! "No data lost" for a submission: each value that the user gave can be read back from the
//! request. The request is read as its own headers say, by code that shares nothing with the
//! reference's encoders.

pub(super) mod outline;

use std::collections::HashSet;

use formproof_reference::{
    File, Request, Value,
    json::{Json, Number},
};
use indexmap::IndexMap;
use url::Url;

use self::outline::Outline;
use super::operations::{Encoding, HalSubmission};
use crate::{
    compare::{self, multipart, uri_list},
    model::{Check, Invariant, Mismatch},
    system::text::clip,
};

/// How much of a name or value a message shows.
const SHOWN: usize = 120;

/// Where a value stands: keys in JSON, one name in pairs and parts, and nothing in a URI list.
type Place = Vec<String>;

/// A value, reduced to what its encoding has to keep.
#[derive(Debug, PartialEq, Eq, Hash)]
enum Datum {
    Text(String),
    Number(Number),
    Bool(bool),
    File {
        name: String,
        media_type: String,
        content: Vec<u8>,
    },
}

pub(super) fn check(input: &HalSubmission, request: &Request, invariant: Invariant) -> Check {
    let encoding = encoding_of(request);
    let locate = |place: Place| match invariant {
        Invariant::NothingLost => place,
        Invariant::ValuesKept => Place::new(),
    };
    let mut carried: IndexMap<Place, IndexMap<Datum, usize>> = IndexMap::new();
    for (place, data) in read(request, encoding)? {
        let counts = carried.entry(locate(place)).or_default();
        for datum in data {
            *counts.entry(datum).or_default() += 1;
        }
    }

    let outline = Outline::read(&input.document, &input.template);
    let checkboxes: HashSet<&str> = (outline.properties())
        .filter(|(_, property)| outline::text(property, "type") == "checkbox")
        .map(|(name, _)| name)
        .collect();
    for (name, value) in &input.values {
        let counts = carried.entry(locate(place(name, encoding))).or_default();
        for item in value.items() {
            let Some(datum) = datum(item, encoding) else {
                continue;
            };
            match counts.get_mut(&datum) {
                Some(count @ 1..) => *count -= 1,
                // As in HTML, an unchecked box may be left out.
                _ if *item == Value::Bool(false) && checkboxes.contains(name.as_str()) => {}
                _ => {
                    let (name, shown) = (clip(name, SHOWN), describe(&datum));
                    return Err(Mismatch::new(format!("data lost: {shown} of {name:?}")));
                }
            }
        }
    }
    if invariant == Invariant::ValuesKept {
        return Ok(());
    }

    // A property that the user's values did not claim may send the template's value.
    let mut claimed = HashSet::new();
    let presets: HashSet<Place> = (outline.properties())
        .filter(|(name, _)| !(input.values.contains_key(*name) && claimed.insert(*name)))
        .map(|(name, _)| place(name, encoding))
        .collect();
    let strays = carried.iter().filter(|(at, _)| !presets.contains(*at));
    for (at, counts) in strays {
        if let Some((datum, _)) = counts.iter().find(|(_, count)| **count > 0) {
            let (at, shown) = (at.join("."), describe(datum));
            let at = clip(&at, SHOWN);
            return Err(Mismatch::new(format!("nobody gave {shown} at {at:?}")));
        }
    }
    Ok(())
}

fn describe(datum: &Datum) -> String {
    match datum {
        Datum::Text(text) => format!("the value {:?}", clip(text, SHOWN)),
        Datum::Number(number) => format!("the value {}", clip(number.as_str(), SHOWN)),
        Datum::Bool(boolean) => format!("the value {boolean}"),
        Datum::File { name, .. } => format!("the file {:?}", clip(name, SHOWN)),
    }
}

fn encoding_of(request: &Request) -> Encoding {
    match is_bodiless(request) && !outline::has_body(&request.method) {
        true => Encoding::Query,
        false => Encoding::of_body(request.content_type.as_deref().unwrap_or_default()),
    }
}

fn is_bodiless(request: &Request) -> bool {
    let mut bodies = request.body.iter().chain(&request.body_base64);
    bodies.all(String::is_empty)
}

/// All that the request carries.
fn read(request: &Request, encoding: Encoding) -> Result<Vec<(Place, Vec<Datum>)>, Mismatch> {
    let pairs = |text: &str| {
        let pairs = form_urlencoded::parse(text.as_bytes());
        let pairs = pairs.map(|(name, value)| (vec![one_break(&name)], vec![form_text(&value)]));
        pairs.collect()
    };
    let body = || compare::request::text_body(request);
    Ok(match encoding {
        Encoding::Query => {
            let url = Url::parse(&request.url)
                .map_err(|error| Mismatch::new(format!("the URL is not valid: {error}")))?;
            pairs(url.query().unwrap_or_default())
        }
        _ if is_bodiless(request) => Vec::new(),
        Encoding::Urlencoded => pairs(body()?),
        Encoding::Json => leaves(compare::json::parse("the body", body()?)?.root()),
        Encoding::UriList => {
            let uris = uri_list::uris(body()?)?.into_iter();
            let uris = uris.map(|uri| Datum::Text(uri_list::normalised(uri)));
            vec![(Place::new(), uris.collect())]
        }
        Encoding::Multipart => {
            let parts = multipart::parts(request)?.into_iter().map(|part| {
                let media_type = part.content_type.as_deref().unwrap_or_default();
                let datum = match part.filename {
                    Some(filename) => file(filename, media_type, part.content),
                    None => form_text(&String::from_utf8_lossy(&part.content)),
                };
                (vec![part.name], vec![datum])
            });
            parts.collect()
        }
    })
}

/// The scalars of a JSON body, by the keys on the way to them.
fn leaves(root: &Json) -> Vec<(Place, Vec<Datum>)> {
    let mut found = Vec::new();
    let mut keys: Vec<&str> = Vec::new();
    let mut pending = vec![(0, None, root)];
    while let Some((depth, key, node)) = pending.pop() {
        keys.truncate(depth);
        keys.extend(key);
        let mut data = Vec::new();
        for item in node.as_array().unwrap_or(std::slice::from_ref(node)) {
            match item {
                Json::Null => {}
                Json::Bool(boolean) => data.push(Datum::Bool(*boolean)),
                Json::Number(number) => data.push(Datum::Number(number.clone())),
                Json::String(text) => data.push(Datum::Text(text.clone())),
                Json::Array(_) => pending.push((keys.len(), None, item)),
                Json::Object(members) => {
                    let members = members.iter();
                    pending.extend(members.map(|(key, child)| (keys.len(), Some(&**key), child)));
                }
            }
        }
        if !data.is_empty() {
            found.push((keys.iter().map(|key| (*key).to_owned()).collect(), data));
        }
    }
    found
}

/// Where the value of the property `name` belongs.
fn place(name: &str, encoding: Encoding) -> Place {
    match encoding {
        Encoding::Json => name.split('.').map(String::from).collect(),
        Encoding::Query | Encoding::Urlencoded => vec![one_break(name)],
        Encoding::Multipart => vec![in_header(&one_break(name))],
        Encoding::UriList => Place::new(),
    }
}

/// What has to arrive of one of the user's values, if anything.
fn datum(value: &Value, encoding: Encoding) -> Option<Datum> {
    Some(match (value, encoding) {
        (Value::Null | Value::List(_), _) => return None,
        (Value::File(given @ File { name, .. }), _) => {
            file(in_header(name), &given.media_type, given.bytes()?)
        }
        (Value::Text(text), Encoding::Json) => Datum::Text(text.clone()),
        (Value::Number(number), Encoding::Json) => Datum::Number(number.clone()),
        (Value::Bool(boolean), Encoding::Json) => Datum::Bool(*boolean),
        (Value::Text(text), Encoding::UriList) if text.is_empty() => return None,
        (Value::Text(text), Encoding::UriList) => Datum::Text(uri_list::normalised(text)),
        (Value::Text(text), _) => form_text(text),
        (Value::Number(number), _) => Datum::Text(number.to_string()),
        (Value::Bool(boolean), _) => Datum::Text(boolean.to_string()),
    })
}

fn file(name: String, media_type: &str, content: Vec<u8>) -> Datum {
    let media_type = match media_type {
        "" => "application/octet-stream".into(),
        known => multipart::normalised_type(known),
    };
    Datum::File {
        name,
        media_type,
        content,
    }
}

fn form_text(text: &str) -> Datum {
    Datum::Text(one_break(text))
}

/// HTML's encodings may respell a line break, which loses nothing that they promise to keep.
fn one_break(text: &str) -> String {
    let lines = text.split("\r\n").flat_map(|run| run.split(['\r', '\n']));
    lines.collect::<Vec<_>>().join("\r\n")
}

/// A name or filename as HTML spells it in a header.
fn in_header(name: &str) -> String {
    let spelled = name.chars().map(|character| match character {
        '\r' | '\n' | '"' => format!("%{:02X}", u32::from(character)),
        other => other.into(),
    });
    spelled.collect()
}
