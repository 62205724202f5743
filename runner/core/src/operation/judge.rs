//! Deciding whether an answer meets an expectation.

use std::sync::OnceLock;

use super::Operation;
use crate::{
    model::{
        Answer, Check, Expect, Invariant, Level, Mismatch,
        wire::{self, ParseError},
    },
    system::text::clip,
};

/// An input of some operation, parsed.
pub trait ParsedInput: Send + Sync {
    /// What it needs, of the features that an implementation may lack.
    fn features(&self) -> &[&'static str];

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
    features: OnceLock<Vec<&'static str>>,
}

impl<O: Operation> Parsed<O> {
    pub(super) fn new(input: O::Input) -> Self {
        let features = OnceLock::new();
        Self { input, features }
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
        let reply = Reply::<O>::read(answer);
        let Err(mut mismatch) = reply.meets(&self.input, expect) else {
            return Ok(());
        };
        // A lost value matters more than where the first difference happens to be.
        if matches!(reply, Reply::Result(_))
            && O::AUDIT.is_some()
            && !O::EXCUSES_LOSS
            && expect.names_a_result()
            && let Err(loss) = reply.meets(&self.input, &Expect::RefusedOr(Invariant::ValuesKept))
            && loss.summary != mismatch.summary
        {
            mismatch.summary = format!("{}\n{}", loss.summary, mismatch.summary);
        }
        Err(mismatch)
    }
}

/// An answer, with its result parsed.
pub(super) enum Reply<'a, O: Operation> {
    Result(Result<O::Output, Mismatch>),
    Refusal(&'a str, Option<&'a String>),
    Broken(&'a str),
}

impl<'a, O: Operation> Reply<'a, O> {
    pub(super) fn read(answer: &'a Answer) -> Self {
        match answer {
            Answer::Ok(text) => Self::Result(read_answer::<O>(text)),
            Answer::Refused { message, kind } => Self::Refusal(message, kind.as_ref()),
            Answer::Crash { problem, .. } | Answer::Timeout { problem, .. } => {
                Self::Broken(problem)
            }
        }
    }

    pub(super) fn meets(&self, input: &O::Input, expect: &Expect) -> Check {
        let fail = |summary: String| Err(Mismatch::new(summary));
        match (expect, self) {
            (_, Self::Broken(problem)) => fail((*problem).into()),
            (Expect::OneOf(allowed), _) => self.meets_one_of(input, allowed),
            (Expect::Refused(_), Self::Result(_)) => fail("accepted an input to be refused".into()),
            (_, Self::Result(Err(malformed))) => Err(malformed.clone()),
            (Expect::Result(expected), Self::Result(Ok(actual))) => {
                match wire::read(expected.get()) {
                    Ok(expected) => O::compare(input, &expected, actual),
                    Err(parse_error) => fail(format!("the case is broken: {parse_error}")),
                }
            }
            (Expect::RefusedOr(invariant), Self::Result(Ok(actual))) => {
                audit::<O>(input, actual, *invariant)
            }
            (Expect::Result(_), Self::Refusal(message, _)) => {
                fail(format!("refused a valid input: {}", clip(message, 400)))
            }
            (Expect::Refused(kinds), Self::Refusal(_, Some(kind)))
                if !kinds.is_empty() && !kinds.contains(kind) =>
            {
                let (kind, kinds) = (clip(kind, 80), kinds.join(" or "));
                fail(format!("refused with the kind {kind:?}, not {kinds}"))
            }
            (Expect::Refused(_) | Expect::RefusedOr(_), Self::Refusal(..)) => Ok(()),
        }
    }

    /// Failing all, it names the first that is of the answer's kind: a result or a refusal.
    fn meets_one_of(&self, input: &O::Input, allowed: &[Expect]) -> Check {
        let mut nearest = None;
        for expect in allowed {
            let Err(mismatch) = self.meets(input, expect) else {
                return Ok(());
            };
            let alike = matches!(expect, Expect::Refused(_)) == matches!(self, Self::Refusal(..));
            if nearest.as_ref().is_none_or(|(_, was)| alike && !was) {
                nearest = Some((mismatch, alike));
            }
        }
        let context = format!("none of the {} allowed answers", allowed.len());
        Err(match (nearest, allowed) {
            // Where a refusal is the only other way out, the one result is what was missed.
            (Some((only, _)), [Expect::Result(_), Expect::Refused(_)]) => only,
            (Some((first, _)), _) => first.within(&context),
            (None, _) => Mismatch::new(context),
        })
    }
}

/// Reads the result that an implementation gave.
pub(super) fn read_answer<O: Operation>(actual: &str) -> Result<O::Output, Mismatch> {
    wire::read(actual).map_err(|parse_error| {
        Mismatch::new(format!(
            "the answer is no result of {}: {parse_error}",
            O::NAME
        ))
    })
}

pub(super) fn audit<O: Operation>(
    input: &O::Input,
    output: &O::Output,
    invariant: Invariant,
) -> Check {
    let audit = O::AUDIT.ok_or_else(|| Mismatch::new("the operation has no audit"))?;
    audit(input, output, invariant)
}
