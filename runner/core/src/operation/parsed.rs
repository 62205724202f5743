//! A written input behind a `dyn`: that of a case, of a finding, or of `try`.

use std::sync::OnceLock;

use super::{Operation, PROTO, judge::Judge};
use crate::model::{
    Answer, Check, Expect, Identity, Level,
    wire::{self, ParseError},
};

/// An input of some operation, parsed.
pub trait ParsedInput: Send + Sync {
    /// What it needs, of the features that an implementation may lack.
    fn features(&self) -> &[&'static str];

    /// A feature that it needs and `who` lacks.
    fn lacking(&self, who: &Identity) -> Option<&'static str> {
        self.features().iter().copied().find(|it| !who.has(it))
    }

    /// Whether it has the key [`PROTO`], in any encoding.
    fn may_pollute(&self) -> bool;

    /// See [`Operation::readable`].
    fn readable(&self) -> Option<String>;

    /// See [`Operation::expectation`].
    fn expectation(&self) -> Option<(Level, Expect)>;

    /// Checks that a case may expect this of it.
    fn check(&self, expect: &Expect) -> Result<(), ParseError>;

    /// A crash or a time-out meets no expectation.
    fn judge(&self, expect: &Expect, answer: &Answer) -> Check;
}

pub(super) struct Parsed<O: Operation> {
    input: O::Input,
    shows_proto: bool,
    features: OnceLock<Vec<&'static str>>,
}

impl<O: Operation> Parsed<O> {
    pub(super) fn read(json: &str) -> Result<Self, ParseError> {
        Ok(Self {
            input: wire::read(json)?,
            shows_proto: json.contains(PROTO),
            features: OnceLock::new(),
        })
    }

    fn check_result(&self, expected: &str) -> Result<(), ParseError> {
        let mut unknown = None;
        let mut deserializer = serde_json::Deserializer::from_str(expected);
        let read: Result<O::Output, _> = serde_ignored::deserialize(&mut deserializer, |path| {
            unknown.get_or_insert_with(|| path.to_string());
        });
        if let Some(path) = unknown {
            let path = path.split('.').filter(|segment| *segment != "?");
            return Err(
                ParseError::new(format!("unknown key in a result of {}", O::NAME)).within(path),
            );
        }
        // Only `wire` says where a fault is.
        let expected = read.or_else(|_| wire::read(expected))?;
        O::compare(&self.input, &expected, &expected)
            .map_err(|failure| ParseError::new(failure.summary))
    }
}

impl<O: Operation> ParsedInput for Parsed<O> {
    fn features(&self) -> &[&'static str] {
        self.features.get_or_init(|| O::features(&self.input))
    }

    fn may_pollute(&self) -> bool {
        self.shows_proto || O::hides_proto(&self.input)
    }

    fn readable(&self) -> Option<String> {
        O::readable(&self.input)
    }

    fn expectation(&self) -> Option<(Level, Expect)> {
        O::expectation(&self.input)
    }

    fn check(&self, expect: &Expect) -> Result<(), ParseError> {
        match expect {
            Expect::Result(expected) => self.check_result(expected.get()),
            Expect::OneOf(allowed) => allowed.iter().enumerate().try_for_each(|(index, expect)| {
                let within = ["one_of".into(), index.to_string()];
                self.check(expect).map_err(|m| m.within(within))
            }),
            Expect::RefusedOr(_) if O::AUDIT.is_none() => Err(ParseError::new(format!(
                "{} has no check for lost data",
                O::NAME
            ))),
            Expect::Refused(_) | Expect::RefusedOr(_) => Ok(()),
        }
    }

    fn judge(&self, expect: &Expect, answer: &Answer) -> Check {
        Judge::<O>::new(&self.input, answer).check(expect)
    }
}
