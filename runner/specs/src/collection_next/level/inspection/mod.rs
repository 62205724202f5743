//! A walk through a document that notes each rule it breaks, and each ruling that it calls for. It
//! shares no code with the reference's checker.

mod scalar;

use std::collections::BTreeMap;

use foldhash::HashSet;
use formproof_core::model::Level::{self, Advisory, Must, Should};
use formproof_reference::{Value, collection_next::Severity, json::pointer_token};
use indexmap::IndexSet;

use super::{
    super::model::{
        grammar::{Kind, Member, Need, Shape, VOCABULARY, WRITES},
        tree::{Members, Node},
    },
    MODEST,
    tags::MANY,
};

/// How a checker may report a violation; `None` stands for not at all.
pub(super) type Report = Option<(String, Severity)>;

/// The reports of a violation at one place that the cases accept.
type Severities = &'static [Option<Severity>];

const MUST: Severities = &[Some(Severity::Must)];
const SHOULD: Severities = &[Some(Severity::Should)];
const EITHER: Severities = &[Some(Severity::Must), Some(Severity::Should)];
const AT_MOST_SHOULD: Severities = &[None, Some(Severity::Should)];

/// The members of a reading, other than those that it takes from the collection by name.
const OF_TEMPLATE: [(&str, &str); 3] = [
    ("data", "fields"),
    ("method", "methods"),
    ("enctype", "enctypes"),
];

#[derive(Default)]
pub(super) struct Inspection<'a> {
    /// For each violation, the ways to report it.
    pub(super) violations: Vec<Vec<Report>>,
    /// How firmly the list of violations is expected.
    pub(super) checking: Level,
    /// How firmly any of a reading is expected, and each member that is less firm.
    pub(super) reading: Level,
    pub(super) members: BTreeMap<&'static str, Level>,
    /// The repeated names that the walk meets, and those that lie where it does not go.
    pub(super) repeats: usize,
    pub(super) hidden_repeats: usize,
    pub(super) is_foreign: bool,
    pub(super) is_large: bool,
    /// Tags: what is wrong or large, and which parts there are.
    pub(super) oddities: IndexSet<&'static str>,
    pub(super) parts: IndexSet<&'static str>,
    pub(super) names: Vec<&'a str>,
    pub(super) values: Vec<&'a Value>,
    pub(super) types: Vec<&'a str>,
}

/// Where the walk is.
#[derive(Clone)]
struct Position<'a> {
    pointer: String,
    /// The member of a reading that shows it.
    part: &'static str,
    /// The type of the field that it is in.
    data_type: Option<&'a str>,
}

impl Position<'_> {
    fn within(&self, token: &str) -> Self {
        let pointer = format!("{}/{token}", self.pointer);
        Self { pointer, ..*self }
    }
}

impl<'a> Inspection<'a> {
    pub(super) fn of(root: &'a Node) -> Self {
        let mut inspection = Self::default();
        let place = Position {
            pointer: String::new(),
            part: "",
            data_type: None,
        };
        inspection.node(root, Shape::Object(Kind::of_root(root)), &place);
        let mut repeats = 0;
        root.visit(&mut |node| {
            if let Node::Object(members) = node {
                let is_repeat = |at: &usize| members[..*at].iter().any(|it| it.0 == members[*at].0);
                repeats += (1..members.len()).filter(is_repeat).count();
            }
        });
        inspection.hidden_repeats = repeats - inspection.repeats;
        inspection
    }

    fn weaken(&mut self, part: &'static str, level: Level) {
        let known = self.members.entry(part).or_default();
        *known = level.max(*known);
    }

    /// A violation that a checker has to report as firmly as `level`, and that no reader minds.
    fn note(&mut self, what: &'static str, place: &Position, allowed: Severities, level: Level) {
        let report = |it: &Option<Severity>| it.map(|severity| (place.pointer.clone(), severity));
        self.violations.push(allowed.iter().map(report).collect());
        self.checking = self.checking.max(level);
        self.oddities.insert(what);
    }

    /// The same, for a violation that leaves the reading of the whole document to a ruling.
    fn violation(
        &mut self,
        what: &'static str,
        place: &Position,
        allowed: Severities,
        level: Level,
    ) {
        self.note(what, place, allowed, level);
        self.reading = Advisory;
    }

    /// Something that is in order only by a ruling.
    fn ruling(&mut self, what: &'static str, place: &Position) {
        self.checking = Advisory;
        self.weaken(place.part, Advisory);
        self.oddities.insert(what);
    }

    fn node(&mut self, node: &'a Node, shape: Shape, place: &Position<'a>) {
        // Servers write null for a member that they lack.
        let unless_null = if *node == Node::NULL { Advisory } else { Must };
        match (shape, node) {
            (Shape::Object(kind), Node::Object(members)) => self.object(node, members, kind, place),
            (Shape::Array(kind), Node::Array(elements)) => self.array(elements, kind, place),
            // The rule that it be there is a SHOULD, and may be what is reported.
            (Shape::Array(kind), _) => {
                let is_advised = place.pointer.ends_with("/template/data")
                    || matches!(kind, Kind::Method | Kind::Enctype);
                let allowed = if is_advised { EITHER } else { MUST };
                self.violation("a member that is no array", place, allowed, unless_null);
            }
            (Shape::Object(_), _) => {
                self.violation("a member that is no object", place, MUST, unless_null)
            }
            (Shape::Version, _) => self.version(node, place),
            (Shape::Href, _) => self.href(node, place),
            (Shape::Render, _) if matches!(node.text(), Some("link" | "image")) => {}
            (Shape::Render, _) => {
                self.violation("an unknown way to render", place, MUST, unless_null)
            }
            (Shape::Flag, Node::Scalar(Value::Bool(_))) => {}
            (Shape::Flag, _) => {
                self.violation(
                    "a flag that is no boolean",
                    place,
                    EITHER,
                    unless_null.max(Should),
                );
            }
            (Shape::Default, _) => {}
            (Shape::Value | Shape::Method | Shape::Enctype, _) if node.scalar().is_none() => {
                self.violation("a value that is no scalar", place, MUST, Must);
            }
            (Shape::Value, Node::Scalar(value)) => self.value(value, place),
            (Shape::Method, _) if !node.text().is_some_and(|it| WRITES.contains(&it)) => {
                self.violation("a method that does not write", place, SHOULD, Should);
            }
            (_, Node::Scalar(value @ Value::Text(text))) => self.text(value, text, shape, place),
            (Shape::Enctype, _) => {
                self.ruling("an enctype that is no string", place);
                self.reading = Advisory;
            }
            _ => self.violation(
                "a member that is no string",
                place,
                SHOULD,
                unless_null.max(Should),
            ),
        }
    }

    fn object(&mut self, node: &'a Node, members: &'a Members, kind: Kind, place: &Position<'a>) {
        let mut place = place.clone();
        if kind == Kind::Field {
            place.data_type = node.get("type").and_then(Node::text);
        }
        for member in kind.members().iter().filter(|it| node.get(it.0).is_none()) {
            self.absent(member, node, kind, &place);
        }
        for (at, (key, value)) in members.iter().enumerate() {
            let mut inner = place.within(&pointer_token(key));
            if members[..at].iter().any(|(earlier, _)| earlier == key) {
                self.repeat(key, kind, &inner);
            }
            let Some(&(key, shape, need)) = kind.member(key) else {
                self.foreign(key, value, &inner);
                continue;
            };
            inner.part = match (kind, OF_TEMPLATE.iter().find(|it| it.0 == key)) {
                (Kind::Template, Some((_, part))) => part,
                (Kind::Collection, _) => key,
                _ => place.part,
            };
            if let Need::Optional(_, phrase) = need {
                self.parts.insert(phrase);
            }
            match (kind, shape, value) {
                (Kind::Field, Shape::Value, Node::Scalar(value)) => self.own_value(value, &inner),
                (Kind::Link | Kind::Query, Shape::Href, &Node::NULL) => {
                    self.violation("an address that is no string", &inner, MUST, Must);
                    let as_missing = Some((place.pointer.clone(), Severity::Must));
                    self.violations
                        .last_mut()
                        .into_iter()
                        .for_each(|it| it.push(as_missing.clone()));
                }
                (Kind::List, Shape::Default, _) => self.default_of(node, value, &inner),
                (Kind::Link, Shape::Rel, _) => self.relation(value, &inner),
                _ => self.node(value, shape, &inner),
            }
        }
    }

    fn absent(&mut self, &(key, _, need): &Member, node: &Node, kind: Kind, place: &Position) {
        match (need, kind, key) {
            (Need::Required, ..) => self.violation("a missing member", place, MUST, Must),
            (Need::Recommended, _, "version") => {
                self.note("no version", place, SHOULD, Should);
                self.reading = self.reading.max(Should);
            }
            (Need::Recommended, _, "href") => {
                self.note("no address", place, SHOULD, Should);
                if kind == Kind::Collection {
                    self.weaken("href", Should);
                }
            }
            (Need::Recommended, ..) => self.violation("a missing array", place, SHOULD, Should),
            (_, Kind::Link, "render" | "type") => {
                self.weaken(place.part, Should);
                if key == "type" && node.get("rel").and_then(Node::text) == Some("form") {
                    self.weaken("forms", Should);
                }
            }
            (_, Kind::Collection, "template") => {
                self.weaken("methods", Advisory);
                self.weaken("enctypes", Advisory);
            }
            (_, Kind::Template, "method") => self.weaken("methods", Advisory),
            (_, Kind::Field, "value") if place.data_type == Some("boolean") => {
                self.checking = Advisory;
            }
            _ => {}
        }
    }

    fn repeat(&mut self, key: &str, kind: Kind, place: &Position) {
        self.repeats += 1;
        match kind.member(key).map(|_| key) {
            Some("collection" | "template" | "error" | "status") => {
                self.violation("a second object of which one is allowed", place, MUST, Must);
            }
            Some(_) => self.violation("a repeated member", place, SHOULD, Should),
            None => self.violation("a repeated member", place, AT_MOST_SHOULD, Should),
        }
    }

    fn foreign(&mut self, key: &str, node: &Node, place: &Position) {
        if VOCABULARY.contains(&key) {
            self.ruling("a member out of its place", place);
            self.reading = Advisory;
        }
        self.is_foreign = true;
        self.is_large |= matches!(node, Node::Deep(_));
        self.oddities.insert(match node {
            Node::Deep(_) => "deep nesting",
            _ => "foreign markup",
        });
    }

    fn array(&mut self, elements: &'a [Node], kind: Kind, place: &Position<'a>) {
        match (elements.len(), kind) {
            (0, Kind::Item) => self.note("an empty array", place, AT_MOST_SHOULD, Must),
            (0, _) => self.violation("an empty array", place, SHOULD, Should),
            (1, _) => {}
            (..MANY, _) => drop(self.parts.insert("several elements")),
            _ => drop(self.oddities.insert("many elements")),
        }
        self.is_large |= elements.len() > MODEST;
        for key in ["href", "rel", "value", "message"] {
            let mut seen = HashSet::default();
            let mut values = elements.iter().filter_map(|it| it.get(key)?.scalar());
            if elements.len() < MANY && values.any(|it| !seen.insert(it)) {
                self.oddities.insert("elements that are alike");
                if matches!(kind, Kind::Method | Kind::Enctype) {
                    self.weaken(place.part, Advisory);
                }
            }
        }
        for (at, element) in elements.iter().enumerate() {
            let place = place.within(&at.to_string());
            match element {
                Node::Object(members) => self.object(element, members, kind, &place),
                _ => self.violation("an element that is no object", &place, EITHER, Should),
            }
        }
    }
}
