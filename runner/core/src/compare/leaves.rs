//! Any operation's result as a flat list of values, with the documents inside it opened.

use foldhash::HashMap;
use formproof_reference::{
    Request,
    json::{Json, pointer_token},
};
use roxmltree::Node;
use sha2::{Digest, Sha256};

use super::{json, media_type, multipart, xml};
use crate::model::wire;

/// Past this many bytes a place is summed up, which keeps a deep result's list linear in size.
const LONGEST_PLACE: usize = 240;

const URLENCODED: &str = "application/x-www-form-urlencoded";

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub(super) struct Place {
    /// As in a JSON pointer.
    pub(super) exact: String,
    /// The same with no positions in lists, so that it survives the loss of a neighbour.
    pub(super) route: String,
}

impl Place {
    fn key(&self, key: &str) -> Self {
        let token = pointer_token(key);
        Self {
            exact: extended(&self.exact, &token),
            route: extended(&self.route, &token),
        }
    }

    fn item(&self, index: usize) -> Self {
        Self {
            exact: extended(&self.exact, &index.to_string()),
            route: self.route.clone(),
        }
    }
}

fn extended(place: &str, token: &str) -> String {
    let whole = format!("{place}/{token}");
    if whole.len() <= LONGEST_PLACE {
        return whole;
    }
    let part = whole.split('/').nth(1).unwrap_or_default();
    let digest = Sha256::digest(&whole);
    let digest: String = digest[..6].iter().map(|b| format!("{b:02x}")).collect();
    format!("/{part:.20}/…{digest}")
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub(super) struct Leaf {
    pub(super) place: Place,
    /// A string's characters, or the JSON of anything else.
    pub(super) text: String,
    pub(super) is_string: bool,
}

/// The values of `result`, in order, if it is JSON. A document that cannot be read is one value.
pub(super) fn of(result: &str) -> Option<Vec<Leaf>> {
    let tree = json::parse("the result", result).ok()?;
    let (tree, top) = (tree.root(), Place::default());
    let text = |member| tree.get(member).and_then(Json::as_str);
    let mut leaves = Leaves::default();
    if let Some(json) = text("json") {
        leaves.document(top.key("json"), "application/json", json);
    } else if let Some(xml) = text("xml") {
        leaves.document(top.key("xml"), "application/xml", xml);
    } else if ["url", "body"].iter().any(|member| text(member).is_some()) {
        leaves.message(text, result);
    } else {
        leaves.json(top, tree);
    }
    Some(leaves.0)
}

#[derive(Default)]
struct Leaves(Vec<Leaf>);

/// Gives each of the values of one name a place of its own.
#[derive(Default)]
struct Repeats(HashMap<String, usize>);

impl Repeats {
    fn place(&mut self, within: &Place, name: &str) -> Place {
        let seen = self.0.entry(name.into()).or_default();
        *seen += 1;
        match *seen {
            1 => within.key(name),
            nth => within.key(name).item(nth - 1),
        }
    }
}

impl Leaves {
    fn push(&mut self, place: Place, text: impl Into<String>, is_string: bool) {
        self.0.push(Leaf {
            place,
            text: text.into(),
            is_string,
        });
    }

    /// A request, or as much of one as the operation gives.
    fn message<'a>(&mut self, text: impl Fn(&'static str) -> Option<&'a str>, result: &str) {
        let top = Place::default();
        if let Some(method) = text("method") {
            self.push(top.key("method"), method, true);
        }
        if let Some(url) = text("url") {
            let url = url.split('#').next().unwrap_or(url);
            let (target, query) = url.split_once('?').unwrap_or((url, ""));
            let target = url::Url::parse(target).map_or(target.into(), String::from);
            self.push(top.key("url"), target, true);
            self.document(top.key("query"), URLENCODED, query);
        }
        let essence = text("content_type").map(|label| {
            let essence = media_type::parse(label).map_or(label.into(), |parsed| parsed.essence);
            self.push(top.key("content_type"), &essence, true);
            essence
        });
        let parts = (essence.as_deref() == Some("multipart/form-data"))
            .then(|| multipart::parts(&wire::read::<Request>(result).ok()?).ok());
        if let Some(parts) = parts.flatten() {
            self.parts(&top.key("body"), parts);
        } else if let Some(body) = text("body") {
            let essence = essence.as_deref().unwrap_or(URLENCODED);
            self.document(top.key("body"), essence, body);
        }
    }

    fn document(&mut self, place: Place, essence: &str, text: &str) {
        let mut repeats = Repeats::default();
        if essence == URLENCODED {
            for (name, value) in form_urlencoded::parse(text.as_bytes()) {
                self.push(repeats.place(&place, &name), value, true);
            }
        } else if essence == "text/uri-list" {
            for (index, line) in text.lines().enumerate() {
                self.push(place.item(index), line, true);
            }
        } else if essence.ends_with("json")
            && let Ok(tree) = json::parse("", text)
        {
            self.json(place, tree.root());
        } else if !essence.ends_with("xml")
            || xml::read("", text, |root| self.xml(&place, root)).is_err()
        {
            self.push(place, text, true);
        }
    }

    fn parts(&mut self, within: &Place, parts: Vec<multipart::Part>) {
        let mut repeats = Repeats::default();
        for part in parts {
            let place = repeats.place(within, &part.name);
            if let Some(filename) = &part.filename {
                self.push(place.key("filename"), filename, true);
                self.push(place.key("type"), part.media_type(), true);
            }
            let content = String::from_utf8(part.content);
            let bytes =
                |error: std::string::FromUtf8Error| error.as_bytes().escape_ascii().to_string();
            self.push(place, content.unwrap_or_else(bytes), true);
        }
    }

    fn json(&mut self, place: Place, root: &Json) {
        let mut pending = vec![(place, root)];
        while let Some((place, value)) = pending.pop() {
            match value {
                Json::Array(items) if !items.is_empty() => {
                    // Padding is no value, and there can be millions.
                    let items = items.iter().enumerate().rev();
                    let items = items.filter(|(_, item)| !matches!(item, Json::Null));
                    pending.extend(items.map(|(index, item)| (place.item(index), item)));
                }
                Json::Object(members) if !members.is_empty() => {
                    let members = members.iter().rev();
                    pending.extend(members.map(|(key, member)| (place.key(key), member)));
                }
                Json::String(text) => self.push(place, text, true),
                other => self.push(place, other.to_string(), false),
            }
        }
    }

    fn xml(&mut self, within: &Place, root: Node<'_, '_>) {
        let mut pending = vec![(within.key(root.tag_name().name()), root)];
        while let Some((place, element)) = pending.pop() {
            for attribute in element.attributes() {
                let place = place.key(&format!("@{}", attribute.name()));
                self.push(place, attribute.value(), true);
            }
            let mut repeats = Repeats::default();
            let children = element.children().filter(Node::is_element);
            let children = children.map(|it| (repeats.place(&place, it.tag_name().name()), it));
            let children: Vec<_> = children.collect();
            let texts = element.children().filter(Node::is_text);
            let text: String = texts.filter_map(|node| node.text()).collect();
            if children.is_empty() || !text.trim().is_empty() {
                self.push(place, text, true);
            }
            pending.extend(children.into_iter().rev());
        }
    }
}
