//! XML as a tree. Attribute order, quoting, references, CDATA, comments and white space between
//! elements are ignored. The text of an element with no child elements is compared to the letter.

mod read;

use base64::{Engine, engine::general_purpose::STANDARD};
use foldhash::HashMap;
use roxmltree::{Attribute, Node};
use sha2::{Digest, Sha256};

pub use self::read::{read, read_beside};
use crate::model::{Check, Mismatch};

/// Deeper levels are numbered instead, which keeps a deep document's outline linear in size.
const DEEPEST_INDENT: usize = 20;

/// What else means nothing in one XML format. By default, nothing else.
pub trait Format {
    /// Orders the child elements of `parent`, where some of their order means nothing.
    fn arrange(&self, _parent: Node<'_, '_>, _children: &mut Vec<Node<'_, '_>>) {}

    /// One spelling for all the local names that mean the same as `name`.
    fn spell(&self, name: &str) -> String {
        name.to_owned()
    }

    /// Whether `attribute` says only what would hold without it.
    fn is_default(&self, _attribute: Attribute<'_, '_>) -> bool {
        false
    }

    /// Whether white space in `element` is indentation even if it has no child elements.
    fn is_container(&self, _element: Node<'_, '_>) -> bool {
        false
    }
}

/// A format that is known by its [`Format::arrange`] alone.
struct Arranged<F>(F);

impl<F: Fn(Node<'_, '_>, &mut Vec<Node<'_, '_>>)> Format for Arranged<F> {
    fn arrange(&self, parent: Node<'_, '_>, children: &mut Vec<Node<'_, '_>>) {
        self.0(parent, children);
    }
}

pub fn same(expected: &str, actual: &str) -> Check {
    same_after(expected, actual, |_, _| {})
}

/// Compares after `arrange` has ordered the children of each element, which it gets first: for
/// formats in which some of the order means nothing.
pub(crate) fn same_after(
    expected: &str,
    actual: &str,
    arrange: impl Fn(Node<'_, '_>, &mut Vec<Node<'_, '_>>),
) -> Check {
    same_in(&Arranged(arrange), expected, actual)
}

pub fn same_in(format: &impl Format, expected: &str, actual: &str) -> Check {
    let outline = |what, text| read_beside(expected, what, text, |root| outline(root, format));
    let wanted = outline("the expected XML", expected)?;
    Mismatch::unless_same_lines(wanted, outline("the answer", actual)?)
}

/// A line per element, such that two documents have one outline only if they have one tree.
fn outline(root: Node<'_, '_>, format: &impl Format) -> String {
    let mut out = String::new();
    let mut namespaces = Namespaces::default();
    let mut pending = vec![(root, 0)];
    while let Some((element, depth)) = pending.pop() {
        out.push_str(&"  ".repeat(depth.min(DEEPEST_INDENT)));
        if depth > DEEPEST_INDENT {
            out.push_str(&format!("({depth}) "));
        }
        let mut children: Vec<_> = element.children().filter(Node::is_element).collect();
        out.push_str(&start_tag(element, format, &mut namespaces));
        // One run of text before each child element, and one at the end.
        let mut runs = vec![String::new()];
        for node in element.children() {
            match runs.last_mut() {
                Some(run) if node.is_text() => run.push_str(node.text().unwrap_or_default()),
                _ if node.is_element() => runs.push(String::new()),
                _ => {}
            }
        }
        for (position, run) in runs.iter().enumerate() {
            if children.is_empty() && !run.is_empty() && !format.is_container(element) {
                out.push_str(&format!(" {run:?}"));
            } else if !run.trim_matches([' ', '\t', '\r', '\n']).is_empty() {
                out.push_str(&format!(" {run:?} after {position} children"));
            }
        }
        out.push('\n');
        format.arrange(element, &mut children);
        pending.extend(children.into_iter().rev().map(|child| (child, depth + 1)));
    }
    out
}

/// How an outline spells each namespace, by where the parser keeps it. Every name repeats its
/// namespace, so a long one is spelled as its digest.
#[derive(Default)]
struct Namespaces(HashMap<*const str, String>);

impl Namespaces {
    fn spell(&mut self, uri: &str) -> &str {
        const LONGEST: usize = 100;
        self.0
            .entry(uri)
            .or_insert_with(|| match format!("{uri:?}") {
                quoted if quoted.len() <= LONGEST => quoted,
                quoted => {
                    let digest = STANDARD.encode(Sha256::digest(uri));
                    format!(
                        "{}… {digest}",
                        &quoted[..quoted.floor_char_boundary(LONGEST / 2)]
                    )
                }
            })
    }
}

fn start_tag(element: Node<'_, '_>, format: &impl Format, namespaces: &mut Namespaces) -> String {
    let mut named = |namespace: Option<&str>, name: &str| match namespace {
        None | Some("") => name.to_owned(),
        Some(namespace) => format!("{{{}}}{name}", namespaces.spell(namespace)),
    };
    let mut attributes: Vec<_> = (element.attributes())
        .filter(|&a| !format.is_default(a))
        .map(|a| format!(" {}={:?}", named(a.namespace(), a.name()), a.value()))
        .collect();
    attributes.sort();
    let tag = element.tag_name();
    format!(
        "<{}{}>",
        named(tag.namespace(), &format.spell(tag.name())),
        attributes.concat()
    )
}

#[cfg(test)]
mod tests {
    use super::same;

    #[test]
    fn harmless_differences_pass() {
        for (a, b) in [
            (
                "<a x='1' y='2'/>",
                "<?xml version=\"1.0\"?>\n<a y=\"2\" x=\"1\"></a>",
            ),
            ("<a>\n&lt;\n</a>", "<a>\r&lt;\r</a>"),
            (
                "<a><b>1</b></a>",
                "<!DOCTYPE a><a>\n  <b>1</b><!-- note -->\n</a>",
            ),
            (
                "<a>&lt;é&#xD;</a>",
                "<a><![CDATA[<]]><!---->&#233;&#13;</a>",
            ),
        ] {
            assert_eq!(same(a, b), Ok(()));
        }
    }

    #[test]
    fn long_namespaces_are_told_apart_by_their_ends() {
        let document = |end| format!("<a xmlns='urn:{}{end}'><b/></a>", "x".repeat(200));
        assert_eq!(same(&document(1), &document(1)), Ok(()));
        assert!(same(&document(1), &document(2)).is_err());
    }

    #[test]
    fn small_real_differences_fail() {
        for (a, b) in [
            ("<a>x</a>", "<a> x</a>"),
            ("<a/>", "<a> </a>"),
            ("<a>&#xD;</a>", "<a>\r</a>"),
            ("<a>&#xD;&lt;</a>", "<a>\r&lt;</a>"),
            ("<a>&lt;&#xD;</a>", "<a>&lt;\r</a>"),
            ("<a>&#xD;\n</a>", "<a>\n</a>"),
            ("<a x='&#xA;'/>", "<a x='\n'/>"),
            ("<a><b/><c/></a>", "<a><c/><b/></a>"),
            ("<a><b/><c/></a>", "<a><b><c/></b></a>"),
            ("<a><b/></a>", "<a><b/>x</a>"),
            ("<a/>", "<a xmlns='urn:x'/>"),
            ("<a/>", "<a x=''/>"),
            ("<a/>", "<a>"),
            ("<a>x</a>", "<!DOCTYPE a [<!ENTITY e 'x'>]><a>&e;</a>"),
        ] {
            assert!(same(a, b).is_err(), "{a} against {b}");
        }
    }
}
