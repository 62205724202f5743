//! The branches and loops of a pattern that the engine has accepted, which it does not show.

use regress::Regex;

use super::FLAGS;

pub(super) enum Node {
    /// One character, of those that the engine finds to match.
    Character(Regex),
    /// `^`, `$`, `\b` or `\B`.
    Boundary(Regex),
    Backreference,
    /// Alternatives, each a sequence.
    Group(Vec<Vec<Node>>),
    Look {
        behind: bool,
        body: Box<Node>,
    },
    Loop {
        min: usize,
        max: usize,
        body: Box<Node>,
    },
}

impl Node {
    /// The most characters that it can match.
    fn width(&self) -> usize {
        match self {
            Self::Character(_) => 1,
            Self::Boundary(_) | Self::Look { .. } => 0,
            Self::Backreference => usize::MAX,
            Self::Group(alternatives) => (alternatives.iter())
                .map(|nodes| nodes.iter().map(Self::width).fold(0, usize::saturating_add))
                .fold(0, usize::max),
            Self::Loop { max, body, .. } => max.saturating_mul(body.width()),
        }
    }
}

pub(super) struct Shape {
    pub(super) root: Node,
    /// The most characters that a backreference can stand for.
    pub(super) widest_capture: usize,
    /// The loops and captures, which the engine copies at each branch.
    pub(super) registers: usize,
}

impl Shape {
    /// `None` where the engine was lenient, and ECMAScript would have rejected the pattern.
    pub(super) fn read(regex: &str) -> Option<Self> {
        let mut reader = Reader {
            rest: regex,
            modifiers: Vec::new(),
            widest_capture: 0,
            registers: 0,
        };
        Some(Self {
            root: reader.alternatives()?,
            widest_capture: reader.widest_capture,
            registers: reader.registers,
        })
    }
}

struct Reader<'a> {
    rest: &'a str,
    /// The openings, such as `(?i:`, of the groups around that change what a character matches.
    modifiers: Vec<&'a str>,
    widest_capture: usize,
    registers: usize,
}

impl<'a> Reader<'a> {
    fn take(&mut self, bytes: usize) -> Option<&'a str> {
        let taken;
        (taken, self.rest) = self.rest.split_at_checked(bytes)?;
        Some(taken)
    }

    fn take_through(&mut self, end: char) -> Option<&'a str> {
        self.take(self.rest.find(end)? + 1)
    }

    fn skip(&mut self, prefix: &str) -> bool {
        self.rest.starts_with(prefix) && self.take(prefix.len()).is_some()
    }

    /// Reads through the parenthesis that closes the group, or to the end.
    fn alternatives(&mut self) -> Option<Node> {
        let mut alternatives = vec![Vec::new()];
        while !self.rest.is_empty() && !self.skip(")") {
            if self.skip("|") {
                alternatives.push(Vec::new());
            } else {
                let atom = self.atom()?;
                alternatives.last_mut()?.push(self.quantified(atom)?);
            }
        }
        Some(Node::Group(alternatives))
    }

    fn atom(&mut self) -> Option<Node> {
        let bytes = match self.rest.as_bytes() {
            [b'(', ..] => return self.group(),
            [b'^' | b'$', ..] => return self.leaf(1).map(Node::Boundary),
            [b'\\', b'b' | b'B', ..] => return self.leaf(2).map(Node::Boundary),
            [b'\\', b'k', ..] => return self.take_through('>').map(|_| Node::Backreference),
            [b'\\', b'1'..=b'9', ..] => {
                self.rest = self.rest[1..].trim_start_matches(|c: char| c.is_ascii_digit());
                return Some(Node::Backreference);
            }
            [b'\\', b'p' | b'P' | b'u', b'{', ..] => self.rest.find('}')? + 1,
            [b'\\', b'u', ..] if starts_with_a_surrogate_pair(self.rest) => 12,
            [b'\\', b'u', ..] => 6,
            [b'\\', b'x', ..] => 4,
            [b'\\', b'c', ..] => 3,
            [b'\\', ..] => 2,
            [b'[', ..] => class_length(self.rest)?,
            _ => self.rest.chars().next()?.len_utf8(),
        };
        self.leaf(bytes).map(Node::Character)
    }

    fn leaf(&mut self, bytes: usize) -> Option<Regex> {
        let (open, close) = (self.modifiers.concat(), ")".repeat(self.modifiers.len()));
        Regex::with_flags(&format!("{open}{}{close}", self.take(bytes)?), FLAGS).ok()
    }

    fn group(&mut self) -> Option<Node> {
        for opening in ["(?=", "(?!", "(?<=", "(?<!"] {
            if self.skip(opening) {
                let (behind, body) = (opening.contains('<'), self.alternatives()?.into());
                return Some(Node::Look { behind, body });
            }
        }
        if self.skip("(?:") {
            return self.alternatives();
        }
        if self.skip("(?<") {
            self.take_through('>')?;
        } else if self.rest.starts_with("(?") {
            let opening = self.take_through(':')?;
            self.modifiers.push(opening);
            let group = self.alternatives();
            self.modifiers.pop();
            return group;
        } else {
            self.take(1)?;
        }
        let capture = self.alternatives()?;
        self.widest_capture = self.widest_capture.max(capture.width());
        self.registers += 1;
        Some(capture)
    }

    fn quantified(&mut self, atom: Node) -> Option<Node> {
        let (min, max) = if self.skip("*") {
            (0, usize::MAX)
        } else if self.skip("+") {
            (1, usize::MAX)
        } else if self.skip("?") {
            (0, 1)
        } else if self.skip("{") {
            let counts = self.take_through('}')?.trim_end_matches('}');
            let (min, max) = counts.split_once(',').unwrap_or((counts, counts));
            let count = |digits: &str| digits.parse().unwrap_or(usize::MAX);
            (count(min), count(max))
        } else {
            return Some(atom);
        };
        if matches!(atom, Node::Boundary(_)) {
            return None;
        }
        self.registers += 1;
        // A lazy loop has the same paths, in another order.
        self.skip("?");
        let body = atom.into();
        Some(Node::Loop { min, max, body })
    }
}

/// Whether `text` opens with two `\u` escapes that stand for one character.
fn starts_with_a_surrogate_pair(text: &str) -> bool {
    let unit = |at: usize| {
        let digits = text.get(at..at + 6)?.strip_prefix(r"\u")?;
        u16::from_str_radix(digits, 16).ok()
    };
    matches!(
        (unit(0), unit(6)),
        (Some(0xD800..=0xDBFF), Some(0xDC00..=0xDFFF))
    )
}

/// The bytes of the class that opens `text`. Under the `v` flag classes nest.
fn class_length(text: &str) -> Option<usize> {
    let (mut depth, mut is_escaped) = (0, false);
    let end = text.bytes().position(|byte| {
        match byte {
            b'[' if !is_escaped => depth += 1,
            b']' if !is_escaped => depth -= 1,
            _ => {}
        }
        is_escaped = byte == b'\\' && !is_escaped;
        depth == 0
    });
    Some(end? + 1)
}
