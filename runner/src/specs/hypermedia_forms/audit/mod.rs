//! "No data lost" for a submission: each value that an input accepted can be read back from the
//! request. It shares no code with the reference's forms, and judges nothing but loss: a value
//! that should have been refused, or stripped, passes if it is there.

mod fields;

use std::collections::HashMap;

use formproof_reference::{Request, Value, json::Json, xml};
use indexmap::IndexMap;

use self::fields::Field;
use super::{features, operations::HypermediaSubmission};
use crate::{
    compare,
    model::{Check, Invariant, Mismatch},
    system::text::clip,
};

/// How much of a name or value a message shows.
const SHOWN: usize = 80;

/// A value in the body, and its name. One that is nested deeper than an entry has the name `""`.
type Pair = (String, String);

pub(super) fn check(
    input: &HypermediaSubmission,
    request: &Request,
    invariant: Invariant,
) -> Check {
    let fields = fields::of(input)
        .ok_or_else(|| Mismatch::new("a request was made of a document that has no such form"))?;
    let sent = read_back(request)?;
    let held = held_values(input, &fields)?;
    let left_out = left_out(&fields, &held);

    let place = |name| {
        if invariant == Invariant::NothingLost {
            name
        } else {
            ""
        }
    };
    let mut unclaimed: IndexMap<(&str, &str), usize> = IndexMap::new();
    for (name, value) in &sent {
        *unclaimed.entry((place(name.as_str()), value)).or_default() += 1;
    }
    let mut claim = |name: &str, value: &str| {
        let index = unclaimed.get_index_of(&(name, value));
        let left = index.and_then(|index| unclaimed[index].checked_sub(1).map(|n| (index, n)));
        left.map(|(index, count)| unclaimed[index] = count)
            .is_some()
    };
    let mut claims: Vec<_> = (fields.iter().zip(&held).zip(left_out))
        .map(|((field, value), left_out)| {
            let stripped = stripped(field, value);
            (left_out || stripped.is_empty(), field, value, stripped)
        })
        .collect();
    // A value that need not be sent must not use up an equal one that has to be.
    claims.sort_by_key(|&(may_be_absent, ..)| may_be_absent);
    for (may_be_absent, field, value, stripped) in claims {
        let name = place(&field.name);
        if !(claim(name, &stripped) || claim(name, value) || may_be_absent) {
            let [name, value] = [field.name.as_str(), value].map(|text| clip(text, SHOWN));
            return Err(Mismatch::new(format!(
                "the value {value:?} of {name:?} is lost"
            )));
        }
    }
    // An empty entry is how an unset input is sent, and says nothing that the user did not.
    let extra = (unclaimed.iter()).find(|&((_, value), &count)| count > 0 && !value.is_empty());
    match (invariant, extra) {
        (Invariant::NothingLost, Some((&(name, value), _))) => {
            let [name, value] = [name, value].map(|text| clip(text, SHOWN));
            Err(Mismatch::new(format!(
                "no input accounts for {value:?} under {name:?}"
            )))
        }
        _ => Ok(()),
    }
}

/// What each input holds before it is stripped: the caller's value, or else its own.
fn held_values(input: &HypermediaSubmission, fields: &[Field]) -> Result<Vec<String>, Mismatch> {
    let lost = |what: &str, name: &str| {
        Mismatch::new(format!("{what} of {:?} is lost", clip(name, SHOWN)))
    };
    let mut seen: HashMap<&str, usize> = HashMap::new();
    let mut held = Vec::new();
    for field in fields {
        let position = seen.entry(&field.name).or_default();
        let given = match input.values.get(&field.name).map(Value::items) {
            _ if field.keyword == "hidden" => None,
            Some([only]) => Some(only),
            items => items.and_then(|items| items.get(*position)),
        };
        *position += 1;
        held.push(match given {
            None | Some(Value::Null) => field.initial.clone(),
            Some(Value::Text(text)) => text.clone(),
            Some(Value::Number(number)) => number.as_str().into(),
            Some(Value::Bool(value)) => value.to_string(),
            Some(Value::File(_) | Value::List(_)) => return Err(lost("the file", &field.name)),
        });
    }
    let surplus = |&(name, value): &(&String, &Value)| {
        (seen.get(name.as_str())).is_some_and(|&inputs| value.items().len() > inputs)
    };
    match input.values.iter().find(surplus) {
        Some((name, _)) => Err(lost("a further value", name)),
        None => Ok(held),
    }
}

/// For each input, whether it is a child that the document orders to be left out.
fn left_out(fields: &[Field], held: &[String]) -> Vec<bool> {
    let enumerated = || (0..fields.len()).filter(|&i| fields[i].keyword == "enumerated");
    let first: HashMap<_, _> = enumerated().rev().map(|i| (&fields[i].name, i)).collect();
    let offers = |child: usize, value: &str| {
        (fields[child].option_parents.iter()).any(|needed| needed.is_empty() || needed == value)
    };
    let mut children = vec![Vec::new(); fields.len()];
    let mut pending = Vec::new();
    for child in enumerated() {
        if let Some(&parent) = first.get(&fields[child].parent).filter(|&&p| p != child) {
            children[parent].push(child);
            pending.extend((!offers(child, &held[parent])).then_some(child));
        }
    }
    let mut left_out = vec![false; fields.len()];
    while let Some(index) = pending.pop() {
        left_out[index] = true;
        pending.extend(
            children[index]
                .drain(..)
                .filter(|&child| !offers(child, "")),
        );
    }
    left_out
}

/// `value`, less what the input's type orders to be taken out of it.
fn stripped(field: &Field, value: &str) -> String {
    let lines = value
        .split("\r\n")
        .flat_map(|part| part.split(['\r', '\n']));
    match field.keyword.as_str() {
        "hidden" | "enumerated" => value.into(),
        "multiline" => lines.collect::<Vec<_>>().join("\n"),
        "email" => lines
            .collect::<String>()
            .trim_matches([' ', '\t', '\x0C'])
            .into(),
        _ => lines.collect(),
    }
}

/// The values that a server would find in the body, going by the request's own content type.
fn read_back(request: &Request) -> Result<Vec<Pair>, Mismatch> {
    let body = compare::request::text_body(request)?;
    match request
        .content_type
        .as_deref()
        .and_then(features::rendering)
    {
        Some(features::XML_RENDERING) => xml_pairs(body),
        Some(_) => json_pairs(body),
        None => Err(Mismatch::new(
            "the body is labelled as neither XML nor JSON",
        )),
    }
}

fn xml_pairs(body: &str) -> Result<Vec<Pair>, Mismatch> {
    let document = xml::parse_unbounded(body)
        .map_err(|error| Mismatch::new(format!("the body: the answer is not valid: {error}")))?;
    let root = document.root_element();
    let elements = root.descendants().skip(1).filter(|node| node.is_element());
    let leaves = elements.filter(|element| element.first_element_child().is_none());
    let pairs = leaves.map(|leaf| {
        let name = if leaf.parent() == Some(root) {
            leaf.tag_name().name()
        } else {
            ""
        };
        let texts = leaf.children().filter(|node| node.is_text());
        (name.into(), texts.filter_map(|node| node.text()).collect())
    });
    Ok(pairs.collect())
}

fn json_pairs(body: &str) -> Result<Vec<Pair>, Mismatch> {
    let parsed = compare::json::parse("the answer", body).map_err(|m| m.within("the body"))?;
    let mut pending: Vec<(&str, &Json)> = match parsed.root() {
        Json::Object(members) => members
            .iter()
            .map(|(name, value)| (&**name, value))
            .collect(),
        other => vec![("", other)],
    };
    let mut pairs = Vec::new();
    while let Some((name, value)) = pending.pop() {
        match value {
            // A list under one name is a fair way to keep the values of inputs that share it.
            Json::Array(items) => pending.extend(items.iter().map(|item| (name, item))),
            Json::Object(members) => pending.extend(members.values().map(|value| ("", value))),
            scalar => pairs.push((name.into(), fields::spelling(scalar))),
        }
    }
    Ok(pairs)
}
