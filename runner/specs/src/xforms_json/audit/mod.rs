//! "No data lost" between JSON and XML: the answer is well formed, and stands for the same value
//! as the input, up to the mapping's own losses.

pub(super) mod calendar;
mod instance;
pub(super) mod leaves;
#[cfg(test)]
mod tests;
mod xpath;

use foldhash::{HashMap, HashSet};
use formproof_core::{
    compare::{self, pairing::Pairing},
    model::{Change, Check, Invariant, Mismatch},
    system::text::clip,
};
use formproof_reference::{
    json::{Json, Unbounded},
    xforms_json::Mapping,
    xml,
};

use self::leaves::{AllowedLosses, Leaf, Path, Paths, Value, is_forbidden};
use super::compare::is_json;

/// A document, in one of the two formats.
#[derive(Clone, Copy)]
pub(super) enum Document<'a> {
    Json(&'a str),
    /// JSON that is parsed already.
    Tree(&'a Json),
    Xml(&'a str),
}

impl<'a> Document<'a> {
    pub(super) fn new(text: &'a str, media_type: &str) -> Self {
        match is_json(media_type) {
            true => Self::Json(text),
            false => Self::Xml(text),
        }
    }
}

pub(super) fn check(
    input: Document<'_>,
    answer: Document<'_>,
    mapping: Mapping,
    invariant: Invariant,
) -> Check {
    let mut audit = Audit {
        mapping,
        invariant,
        paths: Paths::default(),
        found: Vec::new(),
        hint: "",
    };
    audit.found = match answer {
        Document::Json(text) => audit.of_json(compare::json::parse("the answer", text)?.root()),
        Document::Tree(root) => audit.of_json(root),
        Document::Xml(text) => {
            let source = match input {
                Document::Xml(source) => source,
                _ => "",
            };
            compare::xml::read_beside(source, "the answer", text, |root| {
                audit.note_notation(root);
                audit.of_xml(root)
            })?
        }
    };
    // An input that is not well formed has no values to keep.
    match input {
        Document::Json(text) => Unbounded::parse(text).map_or(Ok(()), |it| audit.json(it.root())),
        Document::Tree(root) => audit.json(root),
        Document::Xml(text) => {
            // An input is text already, whatever encoding it declares.
            let lines = text.replace("\r\n", "\n").replace('\r', "\n");
            let Ok(document) = xml::parse_unbounded(&lines) else {
                return Ok(());
            };
            let sent = audit.of_xml(document.root_element());
            audit.values(&sent)?;
            let root = &lines[document.root_element().range()];
            match (invariant, answer) {
                // No mapping is involved, so names, marks and order are data too.
                (Invariant::NothingLost, Document::Xml(answer)) => compare::xml::same(root, answer)
                    .map_err(|mismatch| mismatch.into_data(Change::Replaced, ": ")),
                _ => audit.places(&sent),
            }
        }
    }
}

struct Audit {
    mapping: Mapping,
    invariant: Invariant,
    paths: Paths,
    /// The answer's leaves.
    found: Vec<Leaf>,
    /// What to add to a verdict that may come of a notation that the audit cannot read.
    hint: &'static str,
}

impl Audit {
    fn of_json(&mut self, root: &Json) -> Vec<Leaf> {
        leaves::of_json(
            root,
            self.mapping,
            AllowedLosses::default(),
            &mut self.paths,
        )
    }

    fn of_xml(&mut self, root: roxmltree::Node<'_, '_>) -> Vec<Leaf> {
        match xpath::is_root(root) {
            true => xpath::leaves(root, &mut self.paths),
            false => instance::leaves(root, self.mapping, &mut self.paths),
        }
    }

    fn note_notation(&mut self, root: roxmltree::Node<'_, '_>) {
        let name = root.tag_name();
        let is_ours = matches!((name.namespace(), name.name()), (None, "json" | "root"));
        if !is_ours && !xpath::is_root(root) {
            self.hint = ". This check needs XML in the input's mapping or in that of XPath's \
                json-to-xml, and may misread any other";
        }
    }

    /// Passes if the answer holds `root` whole, or after losses that XML or the mapping forces.
    fn json(&mut self, root: &Json) -> Check {
        let whole = self.of_json(root);
        let mut verdict = self.values(&whole).and_then(|()| self.places(&whole));
        let has_forbidden = (whole.iter())
            .any(|leaf| matches!(&leaf.value, Value::Text(text) if text.contains(is_forbidden)));
        let has_empty_arrays = self.mapping != Mapping::Revised
            && whole.iter().any(|leaf| leaf.value == Value::EmptyArray);
        // The page's own losses come last, so that a failure is worded by them.
        for forbidden in [None, Some("\u{FFFD}"), Some("")] {
            for empty_arrays in [false, true] {
                let losses = AllowedLosses {
                    forbidden,
                    empty_arrays,
                };
                let applies = (has_forbidden || forbidden.is_none())
                    && (has_empty_arrays || !empty_arrays)
                    && losses != AllowedLosses::default();
                if verdict.is_err() && applies {
                    let sent = leaves::of_json(root, self.mapping, losses, &mut self.paths);
                    verdict = self.values(&sent).and_then(|()| self.places(&sent));
                }
            }
        }
        verdict
    }

    /// Point 1: each string, number, boolean and null stands once.
    fn values(&self, sent: &[Leaf]) -> Check {
        let (lost, extra) = unpaired(sent, &self.found, |_| None);
        if let Some(lost) = lost.iter().find(|leaf| leaf.value.is_scalar()) {
            return self.fail(Change::Lost, lost, "is gone or changed");
        }
        if extra.is_empty() {
            return Ok(());
        }
        let values: HashSet<_> = sent.iter().map(|leaf| &leaf.value).collect();
        let is_repeat = |leaf: &Leaf| {
            leaf.value.is_scalar() && !leaf.is_attribute && values.contains(&leaf.value)
        };
        match extra.iter().find(|it| is_repeat(it)) {
            Some(repeat) => self.fail(
                Change::Repeated,
                repeat,
                "stands more often than it was sent",
            ),
            None => Ok(()),
        }
    }

    /// Point 3, then point 2, if the invariant asks for them.
    fn places(&self, sent: &[Leaf]) -> Check {
        if self.invariant == Invariant::ValuesKept {
            return Ok(());
        }
        let (moved, extra) = unpaired(sent, &self.found, |leaf| leaf.path);
        match (moved.first(), extra.first()) {
            (Some(moved), _) => self.fail(Change::Moved, moved, "does not stand there"),
            (_, Some(extra)) => self.fail(Change::Added, extra, "was never sent"),
            _ => Ok(()),
        }
    }

    fn fail(&self, change: Change, leaf: &Leaf, what: &str) -> Check {
        let place = match leaf.path {
            None => "the top".into(),
            path => self.paths.pointer(path),
        };
        let (value, place, hint) = (&leaf.value, clip(&place, 200), self.hint);
        Err(Mismatch::data(
            change,
            format!("{value} at {place} {what}{hint}"),
        ))
    }
}

/// Pairs leaves of one value and `place`, and returns what is left of `sent` and of `found`.
fn unpaired<'a>(
    sent: &'a [Leaf],
    found: &'a [Leaf],
    place: impl Fn(&Leaf) -> Path,
) -> (Vec<&'a Leaf>, Vec<&'a Leaf>) {
    // An empty root is an empty object, but stands for no empty element below it.
    let key = |leaf: &Leaf, value: &'a Value| {
        let is_empty_root = leaf.path.is_none() && *value == Value::EmptyObject;
        (place(leaf), value, is_empty_root)
    };
    // Most answers keep the order, and what pairs off at the start needs no table. Unless all
    // does, a leaf with another reading may yet have to make room.
    let is_pair =
        |(a, b): &(&'a Leaf, &'a Leaf)| !b.is_attribute && key(a, &a.value) == key(b, &b.value);
    let paired = match sent.iter().zip(found).take_while(is_pair).count() {
        all if all == sent.len() => all,
        some => (sent[..some].iter().take_while(|leaf| leaf.also.is_none())).count(),
    };
    let (sent, found) = (&sent[paired..], &found[paired..]);

    let own_key = |leaf: &'a Leaf| key(leaf, &leaf.value);
    let keys = |leaf: &'a Leaf| {
        std::iter::once(&leaf.value)
            .chain(&leaf.also)
            .map(move |it| key(leaf, it))
    };
    let mut pairing = Pairing::new(found.iter().map(own_key));
    // What stands as it was sent goes first, or it would be the one that is named as lost.
    let mut left: Vec<_> = sent.iter().collect();
    left.retain(|leaf| {
        !pairing.count(&own_key(leaf)).is_free() || pairing.allow(keys(leaf)).is_none()
    });
    left.retain(|leaf| !leaf.value.is_scalar() || pairing.allow(keys(leaf)).is_none());
    left.retain(|leaf| pairing.allow(keys(leaf)).is_none());

    // Of equal leaves the last are extra, and attributes first: one may only happen to spell a value.
    let mut surplus: HashMap<_, _> = (pairing.unpaired())
        .map(|(key, count)| (*key, 0..count.received - count.sent))
        .collect();
    let mut extra: Vec<_> = (0..found.len()).rev().collect();
    extra.sort_by_key(|&at| !found[at].is_attribute);
    extra.retain(|&at| {
        surplus
            .get_mut(&own_key(&found[at]))
            .and_then(Iterator::next)
            .is_some()
    });
    extra.sort_unstable();
    (left, extra.into_iter().map(|at| &found[at]).collect())
}
