//! The values that a server would find in a body, going by the request's own content type.

use std::fmt;

use formproof_core::{
    compare::{self, walk::own_text},
    model::Mismatch,
};
use formproof_reference::{
    Request, Value, Values,
    json::{Json, Number},
};
use roxmltree::Node;
use serde::de::{Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;

use super::fields;
use crate::hypermedia_forms::features;

pub(super) enum Place {
    /// Where the document puts the value of the input of this name.
    Entry(String),
    Attribute,
    Elsewhere,
}

type Found = Vec<(Place, String)>;

/// Where inputs share a name, the document's steps for JSON repeat a key, so that is no fault.
pub(super) fn read(
    request: &Request,
    given: &Values,
    shares_names: bool,
) -> Result<Found, Mismatch> {
    let body = compare::request::text_body(request)?;
    let found = match (request.content_type.as_deref()).and_then(features::rendering) {
        Some(features::XML_RENDERING) => compare::xml::read("the answer", body, in_xml),
        Some(_) => match shares_names.then(|| members(body)).flatten() {
            Some(members) => (members.into_iter())
                .map(|(name, value)| in_json(Some(&name), value.get(), given))
                .collect::<Result<Vec<_>, _>>()
                .map(|found| found.into_iter().flatten().collect()),
            None => in_json(None, body, given),
        },
        None => Err(Mismatch::new("it is labelled as neither XML nor JSON")),
    };
    found.map_err(|mismatch| mismatch.within("the body"))
}

fn in_xml(root: Node<'_, '_>) -> Found {
    let mut found = Vec::new();
    for element in root.descendants().filter(Node::is_element) {
        found.extend((element.attributes()).map(|it| (Place::Attribute, it.value().into())));
        let text = own_text(element);
        let is_leaf = element != root && element.first_element_child().is_none();
        if is_leaf && element.parent() == Some(root) {
            found.push((Place::Entry(element.tag_name().name().into()), text));
        } else if is_leaf || !text.trim_ascii().is_empty() {
            found.push((Place::Elsewhere, text));
        }
    }
    found
}

/// The values in `text`, which is the member `name` or else the whole body.
fn in_json(name: Option<&str>, text: &str, given: &Values) -> Result<Found, Mismatch> {
    let parsed = compare::json::parse("the answer", text)?;
    let mut pending: Vec<(Option<&str>, &Json)> = match (name, parsed.root()) {
        (None, Json::Object(members)) => (members.iter())
            .map(|(name, value)| (Some(&**name), value))
            .collect(),
        other => vec![other],
    };
    let mut found = Vec::new();
    while let Some((name, value)) = pending.pop() {
        match value {
            // A list under one name is a fair way to keep the values of inputs that share it.
            Json::Array(items) => pending.extend(items.iter().map(|item| (name, item))),
            Json::Object(members) => pending.extend(members.values().map(|value| (None, value))),
            scalar => {
                let place = name.map_or(Place::Elsewhere, |name| Place::Entry(name.into()));
                // JSON has many spellings for a number that the user gave, typed or as digits.
                let text = match (scalar, name.and_then(|name| given.get(name))) {
                    (Json::Number(sent), Some(Value::Number(own))) if sent == own => {
                        own.to_string()
                    }
                    (Json::Number(sent), Some(Value::Text(own)))
                        if !own.contains(['.', 'e', 'E'])
                            && Number::new(own).as_ref() == Some(sent) =>
                    {
                        own.clone()
                    }
                    _ => fields::spelling(scalar),
                };
                found.push((place, text));
            }
        }
    }
    Ok(found)
}

/// The members of a JSON object, repeated keys included; `None` for any other text.
fn members(text: &str) -> Option<Vec<(String, &RawValue)>> {
    struct Members;

    impl<'de> Visitor<'de> for Members {
        type Value = Vec<(String, &'de RawValue)>;

        fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.write_str("an object")
        }

        fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Self::Value, A::Error> {
            std::iter::from_fn(|| map.next_entry().transpose()).collect()
        }
    }

    let mut reader = serde_json::Deserializer::from_str(text);
    let members = reader.deserialize_map(Members).ok()?;
    reader.end().ok().map(|()| members)
}
