//! The tags, which spell a long or encoded input in a line, and the cap on how far tags and aliases
//! may inflate a case file.

use std::{cell::Cell, num::NonZero};

use base64::{Engine, engine::general_purpose::STANDARD};
use formproof_reference::json::{Json, Object};
use indexmap::IndexMap;

/// The memory that one file may take once expanded. Twice the longest protocol line leaves room
/// for the largest input with its expectation.
const MOST_BYTES: usize = 2 * formproof_core::model::LONGEST_LINE;

/// About what a node costs beside its text.
const NODE_BYTES: usize = 128;

/// Stands for the number of the copy in the strings of a `!repeat`.
const COUNTER: &str = "{i}";

/// Stands for the number of the next copy, so that copies can form a chain.
const SUCCESSOR: &str = "{i+1}";

fn with_number(text: &str, i: usize) -> String {
    (text.replace(COUNTER, &i.to_string())).replace(SUCCESSOR, &i.saturating_add(1).to_string())
}

/// The bytes of `text`, with each control character as the six that JSON spells it in.
pub(super) fn written_len(text: &str) -> usize {
    let is_escaped = |byte: &u8| *byte < b' ' && !matches!(byte, b'\t' | b'\n' | b'\r');
    text.len() + 5 * text.bytes().filter(is_escaped).count()
}

#[derive(Default)]
pub(super) struct Budget(Cell<usize>);

impl Budget {
    /// Accounts for a node with `text` bytes of its own.
    pub(super) fn spend(&self, text: usize) -> Result<(), String> {
        self.add(text.saturating_add(NODE_BYTES))
    }

    /// Accounts for `bytes` that are copied and not kept. Tags within tags do so at every level.
    pub(super) fn spend_on_copy(&self, bytes: usize) -> Result<(), String> {
        self.add(bytes / 16)
    }

    fn add(&self, bytes: usize) -> Result<(), String> {
        let spent = self.0.get().saturating_add(bytes);
        self.0.set(spent);
        if spent > MOST_BYTES {
            let most = MOST_BYTES >> 20;
            return Err(format!("the file expands past the limit of {most} MiB"));
        }
        Ok(())
    }
}

/// A YAML node, with its tags not yet expanded.
pub(super) enum Node {
    Value(Json),
    List(Vec<Node>),
    /// The members, and what `<<` merges into them.
    Map(IndexMap<String, Node>, Vec<Node>),
    Repeat {
        times: usize,
        item: Json,
    },
    Join(Vec<Node>),
    Base64(Vec<Node>),
    Chunks(Box<Node>),
    JsonText(Box<Node>),
}

impl Node {
    pub(super) fn tagged(tag: &str, content: Self, budget: &Budget) -> Result<Self, String> {
        match (tag, content) {
            ("repeat", content) => match content.into_json(budget)? {
                Json::Object(mut members) if members.len() == 2 => {
                    let times = members
                        .get("times")
                        .and_then(|n| n.to_string().parse().ok());
                    let repeat = times.zip(members.swap_remove("item"));
                    let (times, item) = repeat.ok_or(REPEAT_USAGE)?;
                    Ok(Self::Repeat { times, item })
                }
                _ => Err(REPEAT_USAGE.into()),
            },
            ("join", Self::List(nodes)) => Ok(Self::Join(nodes)),
            ("join", _) => Err(JOIN_USAGE.into()),
            ("base64", Self::List(nodes)) => Ok(Self::Base64(nodes)),
            ("base64", one) => Ok(Self::Base64(vec![one])),
            ("chunks", content) => Ok(Self::Chunks(content.into())),
            ("json", content) => Ok(Self::JsonText(content.into())),
            _ => Err(format!(
                "unknown tag !{tag}; quote text that starts with `!`"
            )),
        }
    }

    /// The member `key` of a mapping that is not yet expanded.
    pub(super) fn member(&mut self, key: &str) -> Option<&mut Self> {
        match self {
            Self::Map(members, _) => members.get_mut(key),
            _ => None,
        }
    }

    pub(super) fn into_json(self, budget: &Budget) -> Result<Json, String> {
        match self {
            Self::Value(json) => Ok(json),
            Self::List(nodes) => list(nodes, budget),
            Self::Map(members, merges) => mapping(members, merges, budget),
            Self::Repeat { .. } => Err("!repeat can only be an item of a list".into()),
            Self::Join(nodes) => join(nodes, JOIN_USAGE, budget).map(Json::String),
            Self::Base64(nodes) => encode(&bytes(nodes, budget)?, budget),
            Self::Chunks(content) => chunks(&content.into_json(budget)?, budget),
            Self::JsonText(content) => {
                let text = content.into_json(budget)?.to_string();
                budget.spend(text.len()).map(|()| Json::String(text))
            }
        }
    }
}

fn list(nodes: Vec<Node>, budget: &Budget) -> Result<Json, String> {
    let mut items = Vec::with_capacity(nodes.len());
    for node in nodes {
        match node {
            Node::Repeat { times, item } => {
                for i in 0..times {
                    items.push(numbered(&item, i, budget)?);
                }
            }
            node => items.push(node.into_json(budget)?),
        }
    }
    Ok(Json::Array(items))
}

fn mapping(
    members: IndexMap<String, Node>,
    merges: Vec<Node>,
    budget: &Budget,
) -> Result<Json, String> {
    let mut all = Object::default();
    let spend = |inherited: &Object| {
        budget.spend_on_copy(inherited.keys().map(|key| key.len() + 2 * NODE_BYTES).sum())
    };
    for merge in merges {
        match merge.into_json(budget)? {
            Json::Object(inherited) => {
                spend(&inherited)?;
                all.extend(*inherited);
            }
            // A list of mappings, such as a `!repeat` makes. In YAML the earlier ones win.
            Json::Array(sources) => {
                for source in sources {
                    let Json::Object(inherited) = source else {
                        return Err("`<<` merges only mappings".into());
                    };
                    spend(&inherited)?;
                    for (key, value) in *inherited {
                        all.entry(key).or_insert(value);
                    }
                }
            }
            _ => unreachable!("a scalar under `<<` is an ordinary member"),
        }
    }
    for (key, value) in members {
        all.insert(key, value.into_json(budget)?);
    }
    Ok(all.into())
}

const REPEAT_USAGE: &str = "expected !repeat {times: NUMBER, item: VALUE}";
const JOIN_USAGE: &str = "expected !join and a list of strings";

/// `usage` is the error for a node that is no text.
fn join(nodes: Vec<Node>, usage: &str, budget: &Budget) -> Result<String, String> {
    let mut text = String::new();
    for node in nodes {
        match node {
            Node::Repeat {
                times,
                item: Json::String(part),
            } => {
                let longest = written_len(&with_number(&part, times));
                budget.spend(longest.saturating_mul(times))?;
                if part.contains(COUNTER) || part.contains(SUCCESSOR) {
                    budget.spend_on_copy(times.saturating_mul(2 * NODE_BYTES))?;
                    text.extend((0..times).map(|i| with_number(&part, i)));
                } else {
                    text.push_str(&part.repeat(times));
                }
            }
            Node::Repeat { .. } => return Err(usage.into()),
            node => {
                let part = node.into_json(budget)?;
                let part = part.as_str().ok_or(usage)?;
                budget.spend_on_copy(part.len())?;
                text.push_str(part);
            }
        }
    }
    Ok(text)
}

const BASE64_USAGE: &str = "expected !base64 and a list of strings, and of bytes from 0 to 255";
const CHUNKS_USAGE: &str = "expected !chunks {size: NUMBER, of: BASE64}, with a size above 0";

fn bytes(nodes: Vec<Node>, budget: &Budget) -> Result<Vec<u8>, String> {
    let mut bytes = Vec::new();
    for node in nodes {
        match node {
            Node::Value(Json::Number(byte)) => {
                bytes.push(byte.as_str().parse().map_err(|_| BASE64_USAGE)?);
            }
            text => bytes.extend(join(vec![text], BASE64_USAGE, budget)?.bytes()),
        }
    }
    Ok(bytes)
}

fn encode(bytes: &[u8], budget: &Budget) -> Result<Json, String> {
    budget.spend(bytes.len().div_ceil(3) * 4)?;
    Ok(Json::String(STANDARD.encode(bytes)))
}

fn chunks(content: &Json, budget: &Budget) -> Result<Json, String> {
    let read = || {
        let members = content.as_object().filter(|members| members.len() == 2)?;
        let size: NonZero<usize> = members.get("size")?.to_string().parse().ok()?;
        Some((size, STANDARD.decode(members.get("of")?.as_str()?).ok()?))
    };
    let (size, bytes) = read().ok_or(CHUNKS_USAGE)?;
    let chunks = bytes.chunks(size.get()).map(|chunk| encode(chunk, budget));
    chunks.collect::<Result<_, _>>().map(Json::Array)
}

/// A copy of `item` with `i` in place of the counter.
fn numbered(item: &Json, i: usize, budget: &Budget) -> Result<Json, String> {
    let text = |text: &str| {
        budget
            .spend(written_len(text))
            .map(|()| with_number(text, i))
    };
    let copy = |item| numbered(item, i, budget);
    budget.spend(0)?;
    match item {
        Json::String(string) => text(string).map(Json::String),
        Json::Array(items) => items
            .iter()
            .map(copy)
            .collect::<Result<_, _>>()
            .map(Json::Array),
        Json::Object(members) => members
            .iter()
            .map(|(k, v)| Ok((text(k)?, copy(v)?)))
            .collect(),
        scalar => Ok(scalar.clone()),
    }
}

#[cfg(test)]
mod tests {
    use crate::suite::{read_yaml, yaml};

    #[test]
    fn each_tag_gives_what_the_manual_says() {
        for (text, json) in [
            ("!base64 é", r#""w6k=""#),
            (
                "!base64 [a, 255, !repeat {times: 2, item: '{i}'}]",
                r#""Yf8wMQ==""#,
            ),
            ("!chunks {size: 2, of: !base64 abc}", r#"["YWI=","Yw=="]"#),
            (
                "!json {t: [!repeat {times: 2, item: 'v{i}'}]}",
                r#""{\"t\":[\"v0\",\"v1\"]}""#,
            ),
            ("!join [a, !base64 a, !json [1]]", r#""aYQ==[1]""#),
        ] {
            assert_eq!(read_yaml(text).unwrap().to_string(), json, "{text}");
        }
    }

    #[test]
    fn a_misused_tag_is_named() {
        for (text, usage) in [
            ("!base64 [256]", "!base64"),
            ("!base64 [{a: b}]", "!base64"),
            ("!chunks {size: 0, of: YQ==}", "!chunks"),
            ("!chunks {size: 1, of: not base64}", "!chunks"),
            ("!base64 [!repeat {times: 99999999999, item: x}]", "limit"),
        ] {
            let problem = yaml::parse(text, false).err().unwrap().problem;
            assert!(problem.contains(usage), "{text}: {problem}");
        }
    }
}
