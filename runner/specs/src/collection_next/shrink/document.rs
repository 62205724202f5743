//! Simpler documents. No step takes away a member that is needed, and some mend what is wrong.

use formproof_core::generate::{Variants, shrink};
use formproof_reference::Value;

use super::{
    super::model::{
        grammar::{Kind, Need, SITE, Shape},
        tree::{Document, Members, Node},
    },
    value::{self, DEAR, NAMES, TextCounts, WORDS},
};

pub(in super::super) fn simpler(document: &Document) -> Vec<Document> {
    let root = &document.root;
    let mut texts = Vec::new();
    root.visit(&mut |node| match node {
        Node::Object(members) => {
            // A default is one text with its option.
            let own = members.iter().filter(|(key, _)| key != "default");
            texts.extend(own.filter_map(|(_, node)| node.text()));
        }
        _ => texts.extend(node.elements().iter().filter_map(Node::text)),
    });
    let shrinker = Shrinker(texts.into_iter().collect());
    let mut simpler = Variants::of(document);
    simpler.add_each(document.spelling.fewer(), |it, fewer| it.spelling = fewer);
    let kind = Kind::of_root(root);
    if kind == Kind::Body {
        let mut collection = Shape::Object(Kind::Collection).plain();
        if let (Node::Object(members), Some(template)) = (&mut collection, root.get("template")) {
            members.push(("template".into(), template.clone()));
        }
        simpler.add(|it| it.root = Node::object([("collection", Some(collection))]));
    }
    let roots = shrinker.node(root, Shape::Object(kind), None).into_iter();
    let roots = roots.filter(|root| matches!(root, Node::Object(_) | Node::Array(_)));
    simpler.add_each(roots, |it, root| it.root = root);
    simpler.finish()
}

struct Shrinker<'a>(TextCounts<'a>);

impl Shrinker<'_> {
    fn node(&self, node: &Node, shape: Shape, data_type: Option<&str>) -> Vec<Node> {
        let texts = |texts: Vec<String>| texts.iter().map(|it| it.as_str().into()).collect();
        match (shape, node) {
            (Shape::Object(kind), Node::Object(members)) => {
                let data_type = node.get("type").and_then(Node::text).or(data_type);
                let simpler = self.object(members, kind, data_type).into_iter();
                simpler.map(Node::Object).collect()
            }
            (Shape::Array(kind), Node::Array(elements)) if !elements.is_empty() => {
                let mut simpler = value::fewer(elements);
                simpler.retain(|elements| !elements.is_empty());
                let element = |it: &Node| self.node(it, Shape::Object(kind), data_type);
                simpler.extend(value::each(elements, element));
                simpler.into_iter().map(Node::Array).collect()
            }
            (Shape::Value | Shape::Default, Node::Scalar(value)) => {
                let simpler = self.0.value(value, data_type).into_iter();
                simpler.map(Node::Scalar).collect()
            }
            (Shape::Href, Node::Scalar(Value::Text(href))) => texts(self.href(href)),
            (Shape::Name, Node::Scalar(Value::Text(name))) => texts(self.0.plainer(name, NAMES)),
            (Shape::Text | Shape::Rel, Node::Scalar(Value::Text(text))) => {
                texts(self.0.plainer(text, WORDS))
            }
            _ if *node == shape.plain() => Vec::new(),
            _ => [vec![shape.plain()], emptier(node)].concat(),
        }
    }

    fn object(&self, members: &Members, kind: Kind, data_type: Option<&str>) -> Vec<Members> {
        let mut simpler = Variants::of(members);
        for (at, (key, _)) in members.iter().enumerate() {
            let need = kind.member(key).map(|(.., need)| need);
            let is_repeated = members.iter().filter(|(name, _)| name == key).count() > 1;
            if is_repeated || matches!(need, None | Some(Need::Optional(..))) {
                simpler.add_each([at], |it, at| drop(it.remove(at)));
            }
        }
        for (key, shape, _) in kind.needed() {
            if members.iter().all(|(name, _)| name != key) {
                simpler.add(|it| it.push(((*key).into(), shape.plain())));
            }
        }
        let default = members.iter().find(|(key, _)| key == "default");
        if let Some((_, old @ Node::Scalar(value))) = default {
            let plainer = self.0.value(value, data_type).into_iter().map(Node::Scalar);
            simpler.add_each(plainer, |it, new| change_default(it, old, &new));
        }
        for (at, (key, node)) in members.iter().enumerate() {
            let nodes = match kind.member(key) {
                Some((_, shape, _)) => self.node(node, *shape, data_type),
                None => emptier(node),
            };
            simpler.add_each(nodes, |it, node| it[at].1 = node);
        }
        simpler.finish()
    }

    /// Only the path of a long address is cut, so that it stays one.
    fn href(&self, href: &str) -> Vec<String> {
        let plain = WORDS.iter().map(|word| format!("{SITE}{word}"));
        let plain: Vec<_> = std::iter::once(SITE.into()).chain(plain).collect();
        let plain: Vec<_> = plain.iter().map(String::as_str).collect();
        let mut simpler = self.0.plainer(href, &plain);
        simpler.retain(|it| plain.contains(&it.as_str()));
        if let Some(path) = href.strip_prefix(SITE).filter(|it| it.len() > DEAR) {
            let ends = shrink::smaller(path.len()).filter_map(|kept| path.get(path.len() - kept..));
            simpler.extend(ends.skip(1).map(|end| format!("{SITE}{end}")));
        }
        simpler
    }
}

/// Changes a list's default, and the option that it names.
fn change_default(list: &mut Members, old: &Node, new: &Node) {
    for (key, node) in list {
        match (key.as_str(), node) {
            ("default", node) => *node = new.clone(),
            ("options", Node::Array(options)) => {
                let named = options.iter_mut().find(|it| it.get("value") == Some(old));
                if let Some(Node::Object(members)) = named {
                    let values = members.iter_mut().filter(|(key, _)| key == "value");
                    values.for_each(|(_, value)| *value = new.clone());
                }
            }
            _ => {}
        }
    }
}

/// Simpler versions of what the grammar does not describe.
fn emptier(node: &Node) -> Vec<Node> {
    match node {
        Node::Scalar(Value::Text(text)) if text != "x" => vec!["x".into()],
        Node::Scalar(_) => Vec::new(),
        Node::Deep(depth) => {
            let shallower = shrink::smaller(*depth).skip(1).map(Node::Deep);
            std::iter::once("x".into()).chain(shallower).collect()
        }
        Node::Array(elements) => {
            let simpler = shrink::list(elements, emptier).into_iter();
            simpler.map(Node::Array).collect()
        }
        Node::Object(members) => {
            let member = |(key, node): &(String, Node)| {
                let nodes = emptier(node).into_iter();
                nodes.map(|node| (key.clone(), node)).collect()
            };
            let simpler = shrink::list(members, member).into_iter();
            simpler.map(Node::Object).collect()
        }
    }
}
