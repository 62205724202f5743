//! The values in a document, for audits. An answer may be of any depth, so nothing recurses.

use formproof_reference::json::Json;
use roxmltree::Node;

/// The way from an array or object to something in it.
#[derive(Clone, Copy)]
pub enum Step<'a> {
    Member(&'a str),
    Item(usize),
}

/// Each scalar of `root` and each empty array or object, in order, with its place.
///
/// A place is whatever the caller needs to know of the way from `top`. `below` takes it a step
/// further, to a child, or leaves that child out.
pub fn json_leaves<'a, P>(
    root: &'a Json,
    top: P,
    mut below: impl FnMut(&P, Step<'a>, &'a Json) -> Option<P>,
) -> impl Iterator<Item = (P, &'a Json)> {
    let mut pending = vec![(top, root)];
    std::iter::from_fn(move || {
        loop {
            let (place, json) = pending.pop()?;
            let before = pending.len();
            let mut descend =
                |step, child| pending.extend(below(&place, step, child).zip(Some(child)));
            match json {
                Json::Array(items) => (items.iter().enumerate().rev())
                    .for_each(|(index, item)| descend(Step::Item(index), item)),
                Json::Object(members) => (members.iter().rev())
                    .for_each(|(key, member)| descend(Step::Member(key), member)),
                _ => {}
            }
            if pending.len() == before {
                return Some((place, json));
            }
        }
    })
}

/// The text of `element`, less that of the elements in it.
pub fn own_text(element: Node<'_, '_>) -> String {
    let pieces = element.children().filter(Node::is_text);
    pieces.filter_map(|piece| piece.text()).collect()
}
