//! A second implementation of `encode` and `decode`, with a switch for each kind of fault that
//! published libraries have shown. It shares no code with the reference.

use std::collections::BTreeMap;

use formproof_core::model::{Answer, Identity, wire};
use formproof_engine::subject::Implementation;
use formproof_reference::{
    html_json::{Entry, EntryValue},
    json::{Json, Number},
};

use crate::html_json::operations::{Entries, UrlencodedBody};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Planted {
    Nothing,
    LastValueWins,
    RepeatedIndexOverwrites,
    RepeatedIndexInObjectOverwrites,
    ValueReplacesArray,
    ValueWrapsObject,
    AppendsNest,
    EmptyValueIsNull,
    DigitsBecomeANumber,
    LeadingBracketIgnored,
    TrailingTextIgnored,
    InnerAppendAccepted,
    InheritedNameDropped,
    PrototypeKeyDropped,
    HighIndexMakesObject,
    HugeIndexGetsExponent,
    HugeIndexVanishes,
    DepthCapped,
    FieldsCapped,
    EscapedBracketsAreText,
    FileNameIsLatin1,
}

enum Node {
    Leaf(Json),
    Array(BTreeMap<u128, Node>),
    Object(BTreeMap<String, Node>),
}

#[derive(Clone)]
enum Step {
    Key(String),
    Index(u128),
}

impl Implementation for Planted {
    fn identity(&self) -> Identity {
        Identity::new("planted", "0", &["html-json.encode", "html-json.decode"])
    }

    fn answer(&mut self, op: &str, input: &str) -> Answer {
        let (entries, whole_names) = if op == "html-json.encode" {
            (wire::read::<Entries>(input).unwrap().entries, false)
        } else {
            let input: UrlencodedBody = wire::read(input).unwrap();
            let blind = *self == Self::EscapedBracketsAreText && input.body.contains("%5B");
            (input.entries().to_vec(), blind)
        };
        let mut root = Node::Object(BTreeMap::new());
        let most = if *self == Self::FieldsCapped {
            1_000
        } else {
            usize::MAX
        };
        for Entry { name, value } in entries.into_iter().take(most) {
            let path = self.parse(&name).filter(|_| !whole_names);
            let (steps, append) = path.unwrap_or((vec![Step::Key(name)], false));
            let has = |name| {
                steps
                    .iter()
                    .any(|step| matches!(step, Step::Key(key) if key == name))
            };
            match self {
                _ if steps.len() > 1_000 => return refusal(),
                Self::InheritedNameDropped if has("hasOwnProperty") => {}
                Self::PrototypeKeyDropped if has("__proto__") => {}
                _ => self.set(&mut root, &steps, append, self.node(value)),
            }
        }
        match self.json(root) {
            Some(json) => Answer::Ok(serde_json::json!({"json": json.to_string()}).to_string()),
            None => refusal(),
        }
    }
}

fn refusal() -> Answer {
    Answer::Refused {
        message: "too large".into(),
        kind: None,
    }
}

fn array(items: impl IntoIterator<Item = Node>) -> Node {
    Node::Array((0..).zip(items).collect())
}

fn object<const N: usize>(members: [(&str, Node); N]) -> Node {
    Node::Object(members.map(|(key, node)| (key.into(), node)).into())
}

impl Planted {
    fn parse(self, name: &str) -> Option<(Vec<Step>, bool)> {
        let (first, mut rest) = name.split_at(name.find('[').unwrap_or(name.len()));
        let mut steps = vec![Step::Key(first.into())];
        if first.is_empty() && self != Self::LeadingBracketIgnored {
            return None;
        }
        let mut append = false;
        while let Some((inside, after)) = rest.strip_prefix('[').and_then(|r| r.split_once(']')) {
            if append && self != Self::InnerAppendAccepted {
                return None;
            }
            if steps.len() > 5 && self == Self::DepthCapped {
                steps.push(Step::Key(rest.into()));
                return Some((steps, false));
            }
            match inside.parse() {
                _ if inside.is_empty() => append = true,
                Ok(21..) if self == Self::HighIndexMakesObject => {
                    steps.push(Step::Key(inside.into()))
                }
                Ok(index) if !inside.starts_with('+') => steps.push(Step::Index(index)),
                _ => steps.push(Step::Key(inside.into())),
            }
            rest = after;
        }
        if first.is_empty() && steps.len() > 1 {
            steps.remove(0);
        }
        (rest.is_empty() || self == Self::TrailingTextIgnored).then_some((steps, append))
    }

    fn node(self, value: EntryValue) -> Node {
        let text = |text: String| Node::Leaf(Json::String(text));
        match value {
            EntryValue::Text(empty) if empty.is_empty() && self == Self::EmptyValueIsNull => {
                Node::Leaf(Json::Null)
            }
            EntryValue::Text(digits) => match digits.parse::<i64>() {
                // As a double would hold it, and only where that changes it.
                Ok(n) if n as f64 as i64 != n && self == Self::DigitsBecomeANumber => {
                    Node::Leaf(Json::Number(Number::from(n as f64 as i64)))
                }
                _ => text(digits),
            },
            EntryValue::Number(number) => Node::Leaf(Json::Number(number)),
            EntryValue::True => Node::Leaf(Json::Bool(true)),
            EntryValue::File(mut file) => {
                if self == Self::FileNameIsLatin1 {
                    file.name = file.name.bytes().map(char::from).collect();
                }
                let (name, body) = (text(file.name), text(file.body));
                object([
                    ("name", name),
                    ("type", text(file.media_type)),
                    ("body", body),
                ])
            }
        }
    }

    fn key(self, step: &Step) -> String {
        match step {
            Step::Index(index)
                if *index >= 10_u128.pow(21) && self == Self::HugeIndexGetsExponent =>
            {
                format!("{index:e}").replace('e', "e+")
            }
            Step::Index(index) => index.to_string(),
            Step::Key(key) => key.clone(),
        }
    }

    fn set(self, context: &mut Node, steps: &[Step], append: bool, value: Node) {
        let (step, rest) = steps.split_first().unwrap();
        let in_object = matches!(context, Node::Object(_));
        let current = match (&mut *context, step) {
            (Node::Array(items), Step::Index(index)) => items.remove(index),
            (Node::Object(members), step) => members.remove(&self.key(step)),
            _ => unreachable!("the context was made to suit the step"),
        };
        let overwrites = match (self, step, &current) {
            (Self::LastValueWins, _, Some(Node::Leaf(_))) => true,
            (Self::RepeatedIndexOverwrites, Step::Index(_), Some(Node::Leaf(_))) => !in_object,
            (Self::RepeatedIndexInObjectOverwrites, Step::Index(_), Some(Node::Leaf(_))) => {
                in_object
            }
            (Self::ValueReplacesArray, _, Some(Node::Array(_))) => !append,
            _ => false,
        };
        let new = match rest.first() {
            None => self.merge(current.filter(|_| !overwrites), append, value),
            Some(next) => {
                let mut inner = self.container(current, next);
                self.set(&mut inner, rest, append, value);
                inner
            }
        };
        match (context, step) {
            (Node::Array(items), Step::Index(index)) => items.insert(*index, new),
            (Node::Object(members), step) => members.insert(self.key(step), new),
            _ => unreachable!("the context was made to suit the step"),
        };
    }

    fn merge(self, current: Option<Node>, append: bool, value: Node) -> Node {
        match current {
            None if append => array([value]),
            None => value,
            Some(Node::Array(mut items)) => {
                let (last, item) = items.pop_last().unwrap();
                match append && self == Self::AppendsNest {
                    true => items.extend([(last, array([item, value]))]),
                    false => items.extend([(last, item), (last + 1, value)]),
                }
                Node::Array(items)
            }
            Some(mut current @ Node::Object(_))
                if matches!(value, Node::Leaf(_)) && self != Self::ValueWrapsObject =>
            {
                self.set(&mut current, &[Step::Key(String::new())], false, value);
                current
            }
            Some(current) => array([current, value]),
        }
    }

    fn container(self, current: Option<Node>, next: &Step) -> Node {
        match (current, next) {
            (None, Step::Index(_)) => array([]),
            (None, Step::Key(_)) => object([]),
            (Some(Node::Array(items)), Step::Key(_)) => {
                let keyed = |(index, item)| (self.key(&Step::Index(index)), item);
                Node::Object(items.into_iter().map(keyed).collect())
            }
            (Some(leaf @ Node::Leaf(_)), _) => object([("", leaf)]),
            (Some(container), _) => container,
        }
    }

    /// `None` where an array would be too long.
    fn json(self, node: Node) -> Option<Json> {
        match node {
            Node::Leaf(json) => Some(json),
            Node::Object(members) => {
                let members = members.into_iter();
                members
                    .map(|(key, node)| Some((key, self.json(node)?)))
                    .collect()
            }
            Node::Array(items) => {
                let mut dense = Vec::new();
                for (index, item) in items {
                    if index >= u32::MAX.into() && self == Self::HugeIndexVanishes {
                        continue;
                    }
                    dense.resize(u16::try_from(index).ok()?.into(), Json::Null);
                    dense.push(self.json(item)?);
                }
                Some(Json::Array(dense))
            }
        }
    }
}
