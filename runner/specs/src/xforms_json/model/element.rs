//! An instance as a tree that can be changed.

use formproof_reference::xml::parse_unbounded;
use roxmltree::Node;

#[derive(Default)]
pub(super) struct Element {
    pub(super) name: String,
    pub(super) attributes: Vec<(String, String)>,
    pub(super) children: Vec<Element>,
    /// It follows the children.
    pub(super) text: String,
}

impl Element {
    /// Reads XML that a mapping wrote, which has no namespace and no text beside elements.
    pub(super) fn parse(xml: &str) -> Option<Self> {
        Some(Self::of(parse_unbounded(xml).ok()?.root_element()))
    }

    fn of(node: Node<'_, '_>) -> Self {
        let attributes = (node.attributes()).map(|it| (it.name().into(), it.value().into()));
        let children = node.children().filter(Node::is_element);
        Self {
            name: node.tag_name().name().into(),
            attributes: attributes.collect(),
            children: children.map(Self::of).collect(),
            text: node.text().unwrap_or_default().into(),
        }
    }

    pub(super) fn get(&self, name: &str) -> Option<&str> {
        let found = self.attributes.iter().find(|(known, _)| known == name);
        found.map(|(_, value)| value.as_str())
    }

    pub(super) fn set(&mut self, name: &str, value: &str) {
        self.unset(name);
        self.attributes.push((name.into(), value.into()));
    }

    pub(super) fn unset(&mut self, name: &str) {
        self.attributes.retain(|(known, _)| known != name);
    }

    pub(super) fn is_empty(&self) -> bool {
        self.children.is_empty() && self.text.is_empty()
    }

    /// The name of the member that it stands for, outside the revised mapping.
    pub(super) fn member(&self) -> &str {
        self.get("name").unwrap_or(&self.name)
    }
}
