//! Random documents: valid ones by the grammar, of which some are then enlarged or mutated.

use std::sync::LazyLock;

use arbitrary::{Result, Unstructured};
use formproof_core::generate::{Profile, Syntax};
use formproof_reference::{Value, collection_next::MEDIA_TYPE};

use super::{
    super::{
        audit::received::URLENCODED,
        model::{
            form::TYPES,
            grammar::{Kind, Member, Need, SITE, Shape, WRITES},
            tree::{Document, Members, Node},
        },
    },
    mutate::{has_firm_rule, is_single, set},
    value::Generator,
};

type Route = Vec<&'static Member>;

/// A place is drawn from these, so that a deep one comes up as often as any other.
static ROUTES: LazyLock<Vec<Route>> = LazyLock::new(|| Kind::Root.routes());

#[rustfmt::skip]
const ADDRESSES: &[&str] = &[
    "urn:example:notes", "mailto:a@example.org", "https://[2001:db8::1]:8443/a%20b?c=d#e",
    "HTTP://Example.org:80/a/../%7e?#f", "http://example.org", "http://example.org/c/?a=1&b=%26",
    "http://u@example.org/a;b=c,d/~e!$'()*+", "http://example.org/a.png",
];

const RELS: &[&str] = &[
    "form",
    "form",
    "form",
    "next",
    "search",
    "search",
    "format",
    "platform",
    "edit-form",
];

#[rustfmt::skip]
const MEDIA_TYPES: &[&str] = &[
    URLENCODED, "multipart/form-data", "text/html", "image/png", "application/xhtml+xml",
];

pub(in super::super) fn to_read(u: &mut Unstructured<'_>, profile: &Profile) -> Result<Document> {
    let generator = &mut Generator::new(u, profile);
    let mutations = generator.mostly_first(6, &[0, 1])?;
    generator.document(mutations)
}

pub(in super::super) fn to_check(u: &mut Unstructured<'_>, profile: &Profile) -> Result<Document> {
    let generator = &mut Generator::new(u, profile);
    let mutations = generator.pick(&[0, 0, 1, 1, 1, 1, 1, 2, 2, 3])?;
    generator.document(mutations)
}

impl Generator<'_, '_> {
    fn document(&mut self, mutations: usize) -> Result<Document> {
        let spelling = Syntax::draw(self.u)?;
        let (is_large, is_foreign) = (self.one_in(16)?, self.one_in(14)?);
        let oddity = self.u.int_in_range(0..=199)?;
        let mut root = self.object(Kind::Root, None)?;
        if is_large {
            self.enlarge_document(&mut root, mutations > 0)?;
        }
        if is_foreign {
            let route = self.route(|_| true)?;
            let markup = self.foreign()?;
            if let Some(members) = self.reach(&mut root, &route)? {
                members.insert(self.u.int_in_range(0..=members.len())?, markup);
            }
        }
        for _ in usize::from(is_large)..mutations {
            let is_firm = !self.one_in(4)?;
            // These few members have more ways to go wrong than the rest.
            let route = match self.u.int_in_range(0..=7)? {
                6 => self.route(|member| is_single(member.0))?,
                7 => self.route(|member| member.1 == Shape::Href)?,
                _ => self.route(|member| !is_firm || has_firm_rule(member))?,
            };
            if let Some(members) = self.reach(&mut root, &route)? {
                self.mutate(members, route[route.len() - 1], is_firm)?;
            }
        }
        let template = || root.get("collection")?.get("template").cloned();
        let root = match oddity {
            194..=198 if template().is_some() => Node::object([("template", template())]),
            199 => Node::Array(vec![root]),
            _ => root,
        };
        Ok(Document { root, spelling })
    }

    /// A route whose last member is `wanted`.
    fn route(&mut self, wanted: impl Fn(&Member) -> bool) -> Result<Route> {
        let ends_well = |route: &&Route| wanted(route[route.len() - 1]);
        let routes: Vec<_> = ROUTES.iter().filter(ends_well).collect();
        self.pick(&routes).cloned()
    }

    /// The object that the last member of `route` belongs in, made if need be. An earlier mutation
    /// may bar the way.
    fn reach<'n>(
        &mut self,
        mut node: &'n mut Node,
        route: &[&Member],
    ) -> Result<Option<&'n mut Members>> {
        for (key, shape, _) in &route[..route.len() - 1] {
            let Node::Object(members) = node else {
                return Ok(None);
            };
            node = self.member(members, key, *shape)?;
            if let Node::Array(elements) = node {
                let Ok(at) = self.u.choose_index(elements.len()) else {
                    return Ok(None);
                };
                node = &mut elements[at];
            }
        }
        Ok(match node {
            Node::Object(members) => Some(members),
            _ => None,
        })
    }

    /// The member called `key`, made if need be.
    pub(super) fn member<'n>(
        &mut self,
        members: &'n mut Members,
        key: &str,
        shape: Shape,
    ) -> Result<&'n mut Node> {
        let at = members.iter().position(|(name, _)| name == key);
        let at = at.unwrap_or(members.len());
        if at == members.len() {
            let node = self.node(shape, members, None)?;
            members.push((key.into(), node));
        }
        Ok(&mut members[at].1)
    }

    /// An object that breaks no rule. Its fields' values are of the type `inherited`.
    fn object(&mut self, kind: Kind, inherited: Option<&str>) -> Result<Node> {
        let mut members = Members::new();
        for &(key, shape, need) in kind.members() {
            let share = match need {
                // Only a ruling says that a boolean may go without a value.
                _ if shape == Shape::Value && type_of(&members) == Some("boolean") => 97,
                Need::Optional(share, _) => share,
                Need::Required | Need::Recommended => 100,
            };
            if share == 100 || self.u.int_in_range(0..=99)? >= 100 - share {
                let node = self.node(shape, &members, inherited)?;
                members.push((key.into(), node));
            }
        }
        Ok(Node::Object(members))
    }

    /// What stands in a member that comes after `siblings`.
    fn node(&mut self, shape: Shape, siblings: &Members, inherited: Option<&str>) -> Result<Node> {
        let data_type = type_of(siblings).or(inherited);
        Ok(match shape {
            Shape::Object(kind) => self.object(kind, data_type)?,
            Shape::Array(kind) => Node::Array(self.elements(kind, data_type)?),
            Shape::Version => shape.plain(),
            Shape::Href if self.one_in(5)? => self.pick(ADDRESSES)?.into(),
            Shape::Href => format!("{SITE}{}", self.word()).as_str().into(),
            Shape::Name if self.one_in(20)? => "form".into(),
            Shape::Name => self.name(Some("a"))?.as_str().into(),
            Shape::Text => self.text()?.as_str().into(),
            Shape::Rel if self.one_in(50)? => self.pick(&["Form", "next form"])?.into(),
            Shape::Rel => self.pick(RELS)?.into(),
            Shape::Render => self.pick(&["link", "image"])?.into(),
            Shape::LinkType if self.one_in(12)? => {
                (self.pick(&[MEDIA_TYPE, MEDIA_TYPE, "text/html; charset=utf-8"])?).into()
            }
            Shape::LinkType | Shape::Enctype => self.pick(MEDIA_TYPES)?.into(),
            Shape::FieldType => {
                let known = TYPES.len() - usize::from(!self.one_in(4)?);
                self.pick(&TYPES[..known])?.into()
            }
            Shape::Flag => self.one_in(2)?.into(),
            Shape::Value => Node::Scalar(match data_type {
                Some(name) => self.fitting(name)?,
                None => self.written()?,
            }),
            Shape::Default => {
                let options = siblings.iter().find(|(key, _)| key == "options");
                let options = options.map_or(&[][..], |(_, node)| node.elements());
                let option = self.u.choose(options).ok();
                (option.and_then(|it| it.get("value")).cloned()).unwrap_or_else(|| shape.plain())
            }
            Shape::Method => self.pick(&WRITES)?.into(),
        })
    }

    fn elements(&mut self, kind: Kind, data_type: Option<&str>) -> Result<Vec<Node>> {
        let mut elements = self.list(1..=3, |generator| generator.object(kind, data_type))?;
        if matches!(kind, Kind::Method | Kind::Enctype) {
            let mut seen = Vec::new();
            elements.retain(|it| {
                let value = it.get("value").cloned();
                let is_new = !seen.contains(&value);
                seen.push(value);
                is_new
            });
        } else if self.one_in(10)? {
            elements.push(elements[0].clone());
        } else if kind == Kind::Choice && data_type.is_none() && self.one_in(8)? {
            let one = self.one_in(2)?;
            let digit = u8::from(one).to_string();
            let alike = [i64::from(one).into(), one.into(), digit.as_str().into()];
            elements.extend(alike.map(|value| Node::object([("value", Some(value))])));
        }
        Ok(elements)
    }

    /// Takes an array, some texts or the depth past a cap. A mutation goes past the cap too.
    fn enlarge_document(&mut self, root: &mut Node, is_mutated: bool) -> Result<()> {
        match self.u.int_in_range(0..=9)? {
            0 => {
                let depth = Node::Deep(self.depth()?);
                let route = self.route(|(key, ..)| *key == "version")?;
                if let Some(members) = self.reach(root, &route)? {
                    members.insert(0, ("x-deep".into(), depth));
                }
            }
            1..=3 => {
                let length = self.length()?;
                for _ in 0..if length < 10_000 { 8 } else { 3 } {
                    self.lengthen(root, length, is_mutated)?;
                }
            }
            _ => self.multiply(root, is_mutated)?,
        }
        Ok(())
    }

    fn lengthen(&mut self, root: &mut Node, length: usize, is_mutated: bool) -> Result<()> {
        let shapes = [Shape::Href, Shape::Name, Shape::Text, Shape::Value];
        let shape = self.pick(&shapes)?;
        let route = self.route(|member| member.1 == shape)?;
        let text = match shape {
            Shape::Href => {
                let end = if is_mutated && self.one_in(2)? {
                    " z"
                } else {
                    ""
                };
                format!("{SITE}{}{end}", "p".repeat(length))
            }
            _ => self.long_text(length)?,
        };
        if let Some(members) = self.reach(root, &route)? {
            members.retain(|(key, _)| key != "type" || shape != Shape::Value);
            set(members, route[route.len() - 1].0, text.as_str().into());
        }
        Ok(())
    }

    fn multiply(&mut self, root: &mut Node, is_mutated: bool) -> Result<()> {
        let is_open =
            |(_, shape, _): &Member| matches!(shape, Shape::Array(it) if *it != Kind::Method);
        let route = self.route(is_open)?;
        let &(key, shape, _) = route[route.len() - 1];
        let (Some(kind), Some(members)) = (shape.kind(), self.reach(root, &route)?) else {
            return Ok(());
        };
        let rel = self.pick(&["form", "next"])?;
        let fillers = (0..self.count()?).map(|at| filler(kind, at, rel));
        let mut fillers: Vec<_> = fillers.collect();
        if let Some(last) = fillers.last().and_then(|it| it.get("value"))
            && kind == Kind::Choice
        {
            set(members, "default", last.clone());
        }
        if is_mutated && let Some(member) = kind.members().iter().find(|it| has_firm_rule(it)) {
            let spared = if self.one_in(4)? {
                0
            } else {
                fillers.len() - 1
            };
            for filler in &mut fillers[spared..] {
                if let Node::Object(members) = filler {
                    match member.2 {
                        Need::Required => members.retain(|(key, _)| key != member.0),
                        _ => set(members, member.0, "urn:a b".into()),
                    }
                }
            }
            members.retain(|(key, _)| key != "default");
        }
        set(members, key, Node::Array(fillers));
        Ok(())
    }

    /// A member of another vocabulary, which may hold names of this one.
    fn foreign(&mut self) -> Result<(String, Node)> {
        let key = self.pick(&["x-meta", "x-data", "a/b~", "__proto__", "Href"])?;
        let node = match self.u.int_in_range(0..=4)? {
            0 => Node::Scalar(Value::Text(self.text()?)),
            1 => self.object(Kind::Collection, None)?,
            2 => Node::Array(vec![self.object(Kind::Link, None)?]),
            _ => Node::object([
                ("href", Some(5.into())),
                ("links", Some(Node::Array(Vec::new()))),
                ("value", Some(Node::object([]))),
                ("status", Some(1.into())),
                ("error", Some(Node::object([]))),
                ("template", Some(Node::NULL)),
            ]),
        };
        Ok((key.into(), node))
    }
}

/// The `type` among `members`, if it is that of a field.
fn type_of(members: &Members) -> Option<&'static str> {
    let (_, name) = members.iter().find(|(key, _)| key == "type")?;
    TYPES.iter().copied().find(|it| name.text() == Some(it))
}

/// The least element of its kind that is like no other, and leaves nothing to a default.
fn filler(kind: Kind, at: usize, rel: &str) -> Node {
    let member = |&(key, shape, need): &Member| {
        let text = match (shape, need) {
            (Shape::Render, _) => "link".into(),
            (Shape::LinkType, _) => "a/b".into(),
            (_, Need::Optional(..)) => return (key, None),
            (Shape::Href, _) => format!("urn:i{at}"),
            (Shape::Rel, _) => rel.into(),
            (Shape::Enctype, _) => format!("a/t{at}"),
            _ => format!("v{at}"),
        };
        (key, Some(text.as_str().into()))
    };
    Node::object(kind.members().iter().map(member))
}
