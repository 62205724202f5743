//! The leaves of XML in one of the page's mappings. It is read with goodwill, since the question is
//! what can still be had from it.

use foldhash::HashMap;
use formproof_core::compare::walk::own_text;
use formproof_reference::{json::Number, xforms_json::Mapping};
use roxmltree::Node;

use super::leaves::{Leaf, Paths, Step, Value};
use crate::xforms_json::compare::replace_escapes;

/// The attributes that say what an element is, in any mapping. All others hold data.
const MARKS: [&str; 5] = ["type", "nil", "name", "starts", "array"];

pub(super) fn leaves(root: Node<'_, '_>, mapping: Mapping, paths: &mut Paths) -> Vec<Leaf> {
    let mut leaves = Vec::new();
    let mut pending = vec![(None, root)];
    while let Some((path, element)) = pending.pop() {
        let mut children = Vec::new();
        // How many items each array has so far, where arrays are repeated elements.
        let mut lengths: HashMap<&str, usize> = HashMap::default();
        for (position, child) in element.children().filter(Node::is_element).enumerate() {
            let below = match (mapping, element.attribute("type")) {
                (Mapping::Revised, Some("array")) => paths.extend(path, Step::Item(position)),
                (Mapping::Revised, _) => paths.extend(path, Step::Member(unescaped(child))),
                _ => {
                    let name = child.attribute("name").unwrap_or(child.tag_name().name());
                    let member = paths.extend(path, Step::Member(name.to_owned()));
                    match item_index(child, name, mapping, &mut lengths) {
                        Some(index) => paths.extend(member, Step::Item(index)),
                        None => member,
                    }
                }
            };
            children.push((below, child));
        }
        for attribute in element.attributes().filter(|a| !MARKS.contains(&a.name())) {
            let path = paths.extend(path, Step::Member(format!("@{}", attribute.name())));
            let text = attribute.value();
            leaves.push(Leaf {
                is_attribute: true,
                ..Leaf::new(path, Value::Text(text.into()), literal(text))
            });
        }
        if children.is_empty() {
            let value = value_of(element, own_text(element), mapping);
            let also = other_reading(element, &value, mapping);
            leaves.push(Leaf::new(path, value, also));
        } else {
            let runs = element.children().filter(Node::is_text);
            for run in runs.filter_map(|run| run.text()) {
                let [whole, trimmed] = [run, run.trim_ascii()].map(|it| Value::Text(it.into()));
                if !run.trim_ascii().is_empty() {
                    leaves.push(Leaf::new(path, whole, Some(trimmed)));
                }
            }
        }
        pending.extend(children.into_iter().rev());
    }
    leaves
}

fn unescaped(element: Node<'_, '_>) -> String {
    match element.tag_name().name() {
        "__" => String::new(),
        name => replace_escapes(name, String::from),
    }
}

/// Where `element` stands in the array called `name`, if it is an item.
fn item_index<'a>(
    element: Node<'_, '_>,
    name: &'a str,
    mapping: Mapping,
    lengths: &mut HashMap<&'a str, usize>,
) -> Option<usize> {
    if mapping == Mapping::Starts && element.attribute("starts") == Some("array") {
        lengths.insert(name, 0);
    } else if mapping != Mapping::Starts {
        element.attribute("array").filter(|&mark| mark == "true")?;
        lengths.entry(name).or_default();
    }
    let length = lengths.get_mut(name)?;
    *length += 1;
    Some(*length - 1)
}

fn value_of(element: Node<'_, '_>, text: String, mapping: Mapping) -> Value {
    let is_bare_root = element.parent_element().is_none() && text.trim_ascii().is_empty();
    let type_name = match element.attribute("type") {
        None if is_bare_root && mapping != Mapping::Revised => "object",
        None if mapping == Mapping::MarkedStrings => "any literal",
        named => named.unwrap_or("string"),
    };
    match element.attribute("nil") == Some("true") {
        true if text.is_empty() => Value::Null,
        true if matches!(type_name, "object" | "array") && text.trim_ascii().is_empty() => {
            Value::Null
        }
        _ => typed(type_name, text),
    }
}

/// `text` as a value of the type called `type_name`, or as a string if it spells none.
pub(super) fn typed(type_name: &str, text: String) -> Value {
    match (type_name, text.as_str()) {
        ("object", _) if text.trim_ascii().is_empty() => Value::EmptyObject,
        ("array", _) if text.trim_ascii().is_empty() => Value::EmptyArray,
        ("string", _) => Value::Text(text),
        (_, "") | ("null" | "any literal", "null") => Value::Null,
        ("boolean" | "any literal", "true" | "false") => Value::Bool(text == "true"),
        ("number" | "any literal", _) => {
            Number::new(&text).map_or(Value::Text(text), Value::Number)
        }
        _ => Value::Text(text),
    }
}

/// What else a leaf that was read as `value` may fairly be taken for.
fn other_reading(element: Node<'_, '_>, value: &Value, mapping: Mapping) -> Option<Value> {
    let mut types = element.attributes().filter(|a| a.name() == "type");
    let type_name = types.next().map(|attribute| attribute.value());
    let may_be_nil = element.attribute("nil").is_some_and(|nil| nil != "false");
    match (value, type_name) {
        (Value::Text(text), _) if may_be_nil && text.trim_ascii().is_empty() => Some(Value::Null),
        (_, None) if Value::blank(mapping).as_ref() == Some(value) => Some(Value::EmptyObject),
        (_, Some("string")) => None,
        (Value::Text(text), Some("boolean")) if matches!(text.trim_ascii(), "0" | "1") => {
            Some(Value::Bool(text.trim_ascii() == "1"))
        }
        (Value::Text(text), Some("boolean")) => literal(&text.to_ascii_lowercase()),
        (Value::Text(text), Some(_)) => literal(text),
        (Value::Text(text), None) if mapping == Mapping::MarkedStrings => literal(text),
        // A cleared field. That it means null is only recommended.
        (Value::Null, Some("number" | "boolean")) if !may_be_nil => {
            Some(Value::Text(String::new()))
        }
        // A type of another namespace may be ignored.
        (Value::Number(_) | Value::Bool(_), Some(_)) if is_foreign(element) => {
            Some(Value::Text(own_text(element)))
        }
        _ => None,
    }
}

fn is_foreign(element: Node<'_, '_>) -> bool {
    (element.attributes()).any(|a| a.name() == "type" && a.namespace().is_some())
}

/// The number, boolean or null that `text` spells in JSON or in XML Schema, as ` +010. ` does.
fn literal(text: &str) -> Option<Value> {
    let text = text.trim_ascii();
    if let value @ (Value::Number(_) | Value::Bool(_) | Value::Null) =
        typed("any literal", text.into())
    {
        return Some(value);
    }
    text.parse::<f64>().ok()?;
    let sign = if text.starts_with('-') { "-" } else { "" };
    let unsigned = text.trim_start_matches(['+', '-']);
    let (digits, exponent) = unsigned.split_once(['e', 'E']).unwrap_or((unsigned, "0"));
    let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
    let whole = whole.trim_start_matches('0');
    Number::new(&format!("{sign}{whole:0>1}.{fraction}0e{exponent}")).map(Value::Number)
}
