//! JSON and XML in one flat form, which the audit compares: every leaf, with the path to it.
//!
//! Nothing here comes from the reference's mappings. XML is read with goodwill, since the question
//! is what can still be had from it. Answers may be of any depth, so nothing recurses.

use foldhash::HashMap;
use formproof_reference::{
    json::{Json, Number, pointer_token},
    xforms_json::Mapping,
};
use indexmap::IndexSet;
use roxmltree::Node;

use crate::specs::xforms_json::compare::replace_escapes;

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Value {
    Text(String),
    Number(Number),
    Bool(bool),
    Null,
    EmptyArray,
    EmptyObject,
}

pub(super) struct Leaf {
    pub(super) path: Path,
    pub(super) value: Value,
}

/// A position in [`Paths`]; the root has none.
pub(super) type Path = Option<usize>;

#[derive(PartialEq, Eq, Hash)]
enum Step {
    Member(String),
    Item(usize),
}

/// The paths of both documents, each stored as its last step, so that depth costs nothing extra.
#[derive(Default)]
pub(super) struct Paths(IndexSet<(Path, Step), foldhash::fast::RandomState>);

impl Paths {
    fn extend(&mut self, path: Path, step: Step) -> Path {
        Some(self.0.insert_full((path, step)).0)
    }

    pub(super) fn pointer(&self, mut path: Path) -> String {
        let mut tokens = Vec::new();
        while let Some((parent, step)) = path.map(|at| &self.0[at]) {
            tokens.push(match step {
                Step::Member(name) => format!("/{}", pointer_token(name)),
                Step::Item(index) => format!("/{index}"),
            });
            path = *parent;
        }
        tokens.into_iter().rev().collect()
    }
}

/// Whether XML 1.0 has no way to write `c`.
pub(in super::super) fn is_forbidden(c: char) -> bool {
    matches!(c, '\0'..='\u{8}' | '\u{B}' | '\u{C}' | '\u{E}'..='\u{1F}' | '\u{FFFE}' | '\u{FFFF}')
}

/// The leaves of `root`, less the characters and empty arrays that `mapping` itself leaves out.
pub(super) fn of_json(root: &Json, mapping: Mapping, paths: &mut Paths) -> Vec<Leaf> {
    let vanishes = |member: &Json| {
        mapping != Mapping::Revised && member.as_array().is_some_and(<[_]>::is_empty)
    };
    let mut leaves = Vec::new();
    let mut pending = vec![(None, root)];
    while let Some((path, json)) = pending.pop() {
        let before = pending.len();
        let value = match json {
            Json::String(text) => Value::Text(text.replace(is_forbidden, "")),
            Json::Number(number) => Value::Number(number.clone()),
            Json::Bool(value) => Value::Bool(*value),
            Json::Null => Value::Null,
            Json::Array(items) => {
                for (index, item) in items.iter().enumerate().rev() {
                    pending.push((paths.extend(path, Step::Item(index)), item));
                }
                Value::EmptyArray
            }
            Json::Object(members) => {
                for (name, member) in members.iter().rev().filter(|(_, m)| !vanishes(m)) {
                    pending.push((paths.extend(path, Step::Member(name.clone())), member));
                }
                Value::EmptyObject
            }
        };
        if pending.len() == before {
            leaves.push(Leaf { path, value });
        }
    }
    leaves
}

pub(super) fn of_xml(root: Node<'_, '_>, mapping: Mapping, paths: &mut Paths) -> Vec<Leaf> {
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
        let pieces = element.children().filter(Node::is_text);
        let text: String = pieces.filter_map(|piece| piece.text()).collect();
        if children.is_empty() || !text.trim_ascii().is_empty() {
            let value = value_of(element, text, mapping);
            leaves.push(Leaf { path, value });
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
    let is_root = element.parent_element().is_none();
    let type_name = match element.attribute("type") {
        None if is_root && mapping != Mapping::Revised => "object",
        None if mapping == Mapping::MarkedStrings => "any literal",
        named => named.unwrap_or("string"),
    };
    let is_nil = element.attribute("nil") == Some("true");
    match (type_name, text.as_str()) {
        ("object" | "array", _) if !text.trim_ascii().is_empty() => Value::Text(text),
        ("object" | "array", _) | (_, "") if is_nil => Value::Null,
        ("object", _) => Value::EmptyObject,
        ("array", _) => Value::EmptyArray,
        ("string", _) => Value::Text(text),
        (_, "") | ("null" | "any literal", "null") => Value::Null,
        ("boolean" | "any literal", "true" | "false") => Value::Bool(text == "true"),
        ("number" | "any literal", _) => {
            Number::new(&text).map_or(Value::Text(text), Value::Number)
        }
        _ => Value::Text(text),
    }
}
