//! The ways in which one member of a document goes wrong.

use arbitrary::Result;

use super::{
    super::model::{
        grammar::{Kind, Member, Need, Shape, VOCABULARY},
        tree::{Members, Node},
    },
    value::{Generator, spelled},
};

#[rustfmt::skip]
const BROKEN_ADDRESSES: &[&str] = &[
    "http://example.org/a b", "http://example.org/a|b", "http://example.org/a^b",
    "http://example.org/café", "http://example.org/<a>", "http://example.org/s{?q}",
    "http://example.org/c\n", "http://example.org/c ", " http://example.org/c",
    "http://example.org/?a=b c", "http://example.org/#a b", "http://example.org/a\\b", "urn:a b",
];

const BROKEN_ESCAPES: &[&str] = &[
    "http://example.org/100%",
    "http://example.org/%zz",
    "http://example.org/?a=%2",
];

/// Whether some MUST binds the member.
pub(super) fn has_firm_rule((_, shape, need): &Member) -> bool {
    *need == Need::Required || is_firm(*shape)
}

/// Whether some MUST binds what has this shape.
fn is_firm(shape: Shape) -> bool {
    use Shape::{Default, Flag, LinkType, Name, Rel, Text};
    !matches!(shape, Default | Flag | LinkType | Name | Rel | Text)
}

/// Whether there MUST NOT be two members of this name.
pub(super) fn is_single(key: &str) -> bool {
    matches!(key, "collection" | "template" | "error" | "status")
}

pub(super) fn set(members: &mut Members, key: &str, node: Node) {
    match members.iter_mut().find(|(name, _)| name == key) {
        Some((_, old)) => *old = node,
        None => members.push((key.into(), node)),
    }
}

impl Generator<'_, '_> {
    /// Unless it `breaks_a_must`, it breaks a SHOULD or calls for a ruling.
    pub(super) fn mutate(
        &mut self,
        members: &mut Members,
        &(key, shape, need): &Member,
        breaks_a_must: bool,
    ) -> Result<()> {
        let old = self.member(members, key, shape)?.clone();

        let (lacks, repeats) = match (breaks_a_must, need) {
            (true, Need::Required) => (!is_firm(shape) || self.one_in(2)?, false),
            (false, Need::Recommended) => (self.one_in(2)?, self.one_in(8)?),
            (false, _) => (false, self.one_in(10)?),
            (true, _) => (false, false),
        };
        if repeats || (breaks_a_must && is_single(key) && !self.one_in(3)?) {
            let second = if self.one_in(2)? { old } else { shape.plain() };
            members.push((key.into(), second));
        } else if lacks {
            members.retain(|(name, _)| name != key);
        } else if shape == Shape::FieldType && (breaks_a_must || self.one_in(2)?) {
            self.mistype(members, breaks_a_must)?;
        } else if breaks_a_must {
            set(members, key, self.forbidden(shape, old)?);
        } else if self.one_in(12)? {
            let misplaced = self.pick(VOCABULARY)?;
            let node = self
                .pick(&[Shape::Object(Kind::Status), Shape::Flag])?
                .plain();
            set(members, misplaced, node);
        } else {
            set(members, key, self.unwise(shape, old)?);
        }
        Ok(())
    }

    /// Gives a field a value that is not of its type.
    fn mistype(&mut self, members: &mut Members, breaks_a_must: bool) -> Result<()> {
        let (name, value) = match breaks_a_must {
            true => {
                let values = ["true".into(), "".into(), 0.into(), 1.into(), Node::NULL];
                ("boolean", self.u.choose(&values)?.clone())
            }
            false => {
                let name = self.pick(&["integer", "integer", "integer", "date", "number"])?;
                let number = spelled(self.pick(&["2.5", "15e-1", "2.0"])?)?;
                let values = [Node::Scalar(number), "2".into(), true.into()];
                (name, self.u.choose(&values)?.clone())
            }
        };
        members.retain(|(key, _)| key != "list");
        set(members, "type", name.into());
        set(members, "value", value);
        Ok(())
    }

    /// What a MUST forbids in place of `old`. Falsy values are among them.
    fn forbidden(&mut self, shape: Shape, old: Node) -> Result<Node> {
        let (array, object) = (Node::Array(Vec::new()), Node::object([]));
        let scalars = || ["x".into(), "".into(), 202.into(), 0.into(), false.into()];
        let choices: Vec<Node> = match shape {
            Shape::Object(_) => [&[array, Node::Array(vec![old])][..], &scalars()].concat(),
            Shape::Array(_) => {
                let first = old.elements().first().cloned().unwrap_or(object.clone());
                [&[object, first.clone(), first][..], &scalars()].concat()
            }
            Shape::Version => {
                let texts = ["2.0", "1.1", "1.0\n", "1.01"].map(Node::from);
                [&texts[..], &[2.into(), true.into()]].concat()
            }
            Shape::Href if self.one_in(5)? => vec![7.into(), Node::NULL, Node::Array(vec![old])],
            Shape::Href if self.one_in(3)? => {
                BROKEN_ESCAPES.iter().copied().map(Node::from).collect()
            }
            Shape::Href => BROKEN_ADDRESSES.iter().copied().map(Node::from).collect(),
            Shape::Render => {
                let texts = ["embed", "IMAGE", "link\n", "", "images"].map(Node::from);
                [&texts[..], &[5.into()]].concat()
            }
            _ => {
                let holding = Node::object([("id", Some(1.into()))]);
                vec![array, object, holding, Node::Array(vec![old])]
            }
        };
        self.u.choose(&choices).cloned()
    }

    /// What a SHOULD advises against in place of `old`, or what no rule speaks of.
    fn unwise(&mut self, shape: Shape, old: Node) -> Result<Node> {
        let texts = |texts: &[&str]| texts.iter().copied().map(Node::from).collect();
        let choices: Vec<Node> = match shape {
            _ if self.one_in(8)? => vec![Node::NULL],
            Shape::Object(_) => vec![Node::object([])],
            Shape::Array(_) => {
                let with_text = [old.elements(), &["x".into()]].concat();
                let empty = Node::Array(Vec::new());
                vec![empty.clone(), empty, Node::Array(with_text)]
            }
            Shape::Version => vec![Node::Scalar(spelled("1.0")?)],
            Shape::Href => texts(&["/notes", "notes", ""]),
            Shape::Flag => vec!["true".into(), "false".into(), 1.into(), 0.into()],
            Shape::Default => vec![
                "absent".into(),
                0.into(),
                true.into(),
                Node::Array(vec![old]),
            ],
            Shape::Method => texts(&["GET", "DELETE", "post", "POST\n"]),
            Shape::LinkType if self.one_in(2)? => texts(&["png", "image/"]),
            Shape::Render | Shape::Value | Shape::Enctype => vec![Node::NULL],
            _ => vec![404.into(), 0.into(), true.into(), Node::Array(vec![old])],
        };
        self.u.choose(&choices).cloned()
    }
}
