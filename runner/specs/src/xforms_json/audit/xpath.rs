//! The leaves of what XPath 3.1's `json-to-xml` writes. It is no mapping of the page's, but it is
//! the standard one, and it loses nothing.

use formproof_core::compare::walk::own_text;
use formproof_reference::json::Json;
use roxmltree::Node;

use super::{
    instance::typed,
    leaves::{Leaf, Paths, Step},
};

pub(super) fn is_root(element: Node<'_, '_>) -> bool {
    element.tag_name().namespace() == Some("http://www.w3.org/2005/xpath-functions")
}

pub(super) fn leaves(root: Node<'_, '_>, paths: &mut Paths) -> Vec<Leaf> {
    let mut leaves = Vec::new();
    let mut pending = vec![(None, root)];
    while let Some((path, element)) = pending.pop() {
        let children: Vec<_> = element.children().filter(Node::is_element).collect();
        if children.is_empty() {
            let type_name = match element.tag_name().name() {
                "map" => "object",
                other => other,
            };
            let text = unescaped(own_text(element), element.attribute("escaped"));
            leaves.push(Leaf::new(path, typed(type_name, text), None));
        }
        for (position, child) in children.into_iter().enumerate().rev() {
            let step = match child.attribute("key") {
                Some(key) => Step::Member(unescaped(key.into(), child.attribute("escaped-key"))),
                None => Step::Item(position),
            };
            pending.push((paths.extend(path, step), child));
        }
    }
    leaves
}

/// `text` with JSON's escapes undone, if its element's `flag` says that it has them.
fn unescaped(text: String, flag: Option<&str>) -> String {
    if !matches!(flag, Some("true" | "1")) {
        return text;
    }
    let (mut quoted, mut in_escape) = (String::from('"'), false);
    for c in text.chars() {
        // These may stand bare here, and not in JSON.
        match c {
            '"' | '\t' | '\n' | '\r' if !in_escape => {
                quoted.push_str(&format!("\\u{:04x}", u32::from(c)));
            }
            _ => quoted.push(c),
        }
        in_escape = c == '\\' && !in_escape;
    }
    match Json::parse(&(quoted + "\"")) {
        Ok(Json::String(plain)) => plain,
        _ => text,
    }
}
