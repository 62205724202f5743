//! YAML to a JSON tree, with no scalar silently retyped. Only this file imports `serde_yaml`.

use std::{
    cell::{Cell, RefCell},
    fmt,
};

use formproof_reference::json::{Json, Number};
use indexmap::IndexMap;
use serde::de::{
    self, DeserializeSeed, Deserializer, EnumAccess, IgnoredAny, MapAccess, SeqAccess,
    VariantAccess, Visitor,
};

use super::{
    expand::{Budget, Node, written_len},
    prescan::prescan,
};

#[derive(Debug)]
pub(super) struct YamlError {
    pub(super) line: Option<usize>,
    pub(super) problem: String,
}

impl From<serde_yaml::Error> for YamlError {
    fn from(error: serde_yaml::Error) -> Self {
        Self {
            line: error.location().map(|location| location.line()),
            problem: error.to_string(),
        }
    }
}

/// Parses one document. In one that is not `trusted`, an unquoted scalar that YAML reads as a
/// number, boolean or null is an error unless it is spelled just as JSON would write that value,
/// and tags are expanded on the spot, where an error has a line.
pub(super) fn parse(text: &str, trusted: bool) -> Result<Node, YamlError> {
    let scanned = if trusted { Ok(0) } else { prescan(text) };
    let longest_number = scanned.map_err(|(offset, problem)| YamlError {
        line: Some(1 + text[..offset].matches('\n').count()),
        problem,
    })?;
    let walk = Walk {
        is_lazy: trusted,
        longest_number,
        ..Walk::default()
    };
    let root = Build(&walk).deserialize(serde_yaml::Deserializer::from_str(text))?;
    // serde_yaml gives a scalar's type or its spelling, never both, so that takes a second pass.
    if !trusted && !walk.typed.borrow().is_empty() && !matches!(root, Node::Value(Json::Null)) {
        let again = Walk {
            is_lazy: true,
            spellings: RefCell::new(walk.typed.take().into_iter().rev().collect()),
            ..Walk::default()
        };
        Build(&again).deserialize(serde_yaml::Deserializer::from_str(text))?;
    }
    Ok(root)
}

/// What a user's file says, if it is YAML that we accept.
pub fn read_yaml(text: &str) -> Option<Json> {
    parse(text, false).ok()?.into_json(&Budget::default()).ok()
}

#[derive(Default)]
struct Walk {
    is_lazy: bool,
    /// Each alias has a number read again from its spelling, whose length is not told.
    longest_number: usize,
    /// How many nodes have been entered.
    nodes: Cell<usize>,
    /// The scalars so far that are not strings, each with the number of its node.
    typed: RefCell<Vec<(usize, Json)>>,
    /// Those of an earlier pass whose spelling is still to be checked, last first.
    spellings: RefCell<Vec<(usize, Json)>>,
    budget: Budget,
}

#[derive(Clone, Copy)]
struct Build<'a>(&'a Walk);

impl Build<'_> {
    fn expand_unless_lazy<E: de::Error>(self, node: Node) -> Result<Node, E> {
        match self.0.is_lazy {
            true => Ok(node),
            false => (node.into_json(&self.0.budget).map(Node::Value)).map_err(E::custom),
        }
    }

    fn typed<E>(self, value: Json) -> Result<Node, E> {
        let node = self.0.nodes.get();
        self.0.typed.borrow_mut().push((node, value.clone()));
        Ok(Node::Value(value))
    }

    fn number<E: de::Error>(self, value: impl fmt::Display) -> Result<Node, E> {
        self.0
            .budget
            .spend_on_copy(self.0.longest_number)
            .map_err(E::custom)?;
        let number = Number::new(&value.to_string());
        let number = number.ok_or_else(|| E::custom("JSON has no such number; quote it for text"));
        self.typed(Json::Number(number?))
    }
}

impl<'de> DeserializeSeed<'de> for Build<'_> {
    type Value = Node;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Node, D::Error> {
        let node = self.0.nodes.get() + 1;
        self.0.nodes.set(node);
        self.0.budget.spend(0).map_err(de::Error::custom)?;
        let earlier = self.0.spellings.borrow_mut().pop_if(|(at, _)| *at == node);
        match earlier {
            Some((_, value)) => deserializer.deserialize_str(Spelled(value)),
            None => deserializer.deserialize_any(self),
        }
    }
}

impl<'de> Visitor<'de> for Build<'_> {
    type Value = Node;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a value that JSON can hold")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Node, E> {
        self.0.budget.spend(written_len(text)).map_err(E::custom)?;
        Ok(Node::Value(text.into()))
    }

    fn visit_none<E>(self) -> Result<Node, E> {
        Ok(Node::Value(Json::Null))
    }

    fn visit_unit<E>(self) -> Result<Node, E> {
        self.typed(Json::Null)
    }

    fn visit_bool<E>(self, value: bool) -> Result<Node, E> {
        self.typed(Json::Bool(value))
    }

    fn visit_i64<E: de::Error>(self, value: i64) -> Result<Node, E> {
        self.number(value)
    }

    fn visit_u64<E: de::Error>(self, value: u64) -> Result<Node, E> {
        self.number(value)
    }

    fn visit_i128<E: de::Error>(self, value: i128) -> Result<Node, E> {
        self.number(value)
    }

    fn visit_u128<E: de::Error>(self, value: u128) -> Result<Node, E> {
        self.number(value)
    }

    fn visit_f64<E: de::Error>(self, value: f64) -> Result<Node, E> {
        self.number(format_args!("{value:?}"))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut seq: A) -> Result<Node, A::Error> {
        let mut nodes = Vec::new();
        while let Some(node) = seq.next_element_seed(self)? {
            nodes.push(node);
        }
        Ok(Node::List(nodes))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Node, A::Error> {
        let (mut members, mut merges) = (IndexMap::new(), Vec::new());
        while let Some((key, is_merge)) = map.next_key_seed(NewKey(&members))? {
            self.0
                .budget
                .spend(written_len(&key))
                .map_err(de::Error::custom)?;
            match self.expand_unless_lazy(map.next_value_seed(self)?)? {
                value @ (Node::Map(..)
                | Node::List(_)
                | Node::Value(Json::Object(_) | Json::Array(_)))
                    if is_merge =>
                {
                    merges.push(value)
                }
                value => drop(members.insert(key, value)),
            }
        }
        self.expand_unless_lazy(Node::Map(members, merges))
    }

    fn visit_enum<A: EnumAccess<'de>>(self, tagged: A) -> Result<Node, A::Error> {
        let (tag, content): (String, _) = tagged.variant()?;
        let content = content.newtype_variant_seed(self)?;
        match Node::tagged(&tag, content, &self.0.budget).map_err(de::Error::custom)? {
            // It is expanded once it is known whether its list is joined.
            repeat @ Node::Repeat { .. } => Ok(repeat),
            node => self.expand_unless_lazy(node),
        }
    }
}

/// Takes a scalar that was read as this value, if it is spelled like it.
struct Spelled(Json);

impl Visitor<'_> for Spelled {
    type Value = Node;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a scalar")
    }

    fn visit_str<E: de::Error>(self, spelling: &str) -> Result<Node, E> {
        let value = self.0.to_string();
        match spelling {
            _ if spelling == value => Ok(Node::Value(self.0)),
            "" => Err(E::custom("the value is missing; write '' or null")),
            _ => Err(E::custom(format!(
                "YAML would turn {spelling} into {value}; write '{spelling}' for text, or {value}"
            ))),
        }
    }
}

/// Takes a key as it is spelled, unless the mapping has it already, and tells whether it merges.
struct NewKey<'a>(&'a IndexMap<String, Node>);

impl<'de> DeserializeSeed<'de> for NewKey<'_> {
    type Value = (String, bool);

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Self::Value, D::Error> {
        deserializer.deserialize_str(self)
    }
}

impl<'de> Visitor<'de> for NewKey<'_> {
    type Value = (String, bool);

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(KEY_USAGE)
    }

    fn visit_str<E: de::Error>(self, key: &str) -> Result<Self::Value, E> {
        match self.0.contains_key(key) {
            true => Err(E::custom(format!("the key {key:?} is given twice"))),
            false => Ok((key.to_owned(), false)),
        }
    }

    /// serde_yaml does not tell whether a key was quoted, but lends only one without escapes. So
    /// `"\x3c<"` is the way to write an ordinary key `<<`.
    fn visit_borrowed_str<E: de::Error>(self, key: &'de str) -> Result<Self::Value, E> {
        let (owned, _) = self.visit_str(key)?;
        Ok((owned, key == "<<"))
    }
}

const KEY_USAGE: &str = "text as a key (quote a value that holds brackets or braces)";

/// Hands a key to a function, whose error then carries the key's line.
struct Key<F>(F);

impl<'de, T, F: FnOnce(&str) -> Result<T, String>> Visitor<'de> for Key<F> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(KEY_USAGE)
    }

    fn visit_str<E: de::Error>(self, key: &str) -> Result<T, E> {
        self.0(key).map_err(E::custom)
    }
}

impl<'de, T, F: FnOnce(&str) -> Result<T, String>> DeserializeSeed<'de> for Key<F> {
    type Value = T;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<T, D::Error> {
        deserializer.deserialize_str(self)
    }
}

/// The line of the node at `path`, or of the nearest one above it that the text spells out.
pub(super) fn line_of(text: &str, path: &[String]) -> Option<usize> {
    let stopped = Seek(path).deserialize(serde_yaml::Deserializer::from_str(text));
    stopped.err()?.location().map(|location| location.line())
}

/// Follows a path and fails at its end, since only an error tells where the parser is.
struct Seek<'a>(&'a [String]);

impl<'de> DeserializeSeed<'de> for Seek<'_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        deserializer.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for Seek<'_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a list or a mapping")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut seq: A) -> Result<(), A::Error> {
        if let Some((Ok(index), rest)) = self.0.split_first().map(|(i, rest)| (i.parse(), rest)) {
            for _ in 0_usize..index {
                seq.next_element::<IgnoredAny>()?;
            }
            seq.next_element_seed(Seek(rest))?;
        }
        Err(de::Error::custom("here"))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<(), A::Error> {
        if let Some((wanted, rest)) = self.0.split_first() {
            let is_wanted = |key: &str| match key == wanted {
                true if rest.is_empty() => Err("here".into()),
                found => Ok(found),
            };
            while let Some(found) = map.next_key_seed(Key(is_wanted))? {
                match found {
                    true => map.next_value_seed(Seek(rest))?,
                    false => drop(map.next_value::<IgnoredAny>()?),
                }
            }
        }
        Err(de::Error::custom("here"))
    }
}
