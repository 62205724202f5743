//! The one judge: whether an answer meets an expectation, and in what way it fails if not.
//!
//! A case and `try` have one expectation. A generated input has a list of them, each with its level.

use super::Operation;
use crate::{
    model::{Answer, Change, Check, Expect, FailureKind, Invariant, Level, Mismatch, wire},
    system::text::clip,
};

/// What an answer has to meet, and how firmly.
#[derive(Debug, Clone)]
pub(super) struct Expectation {
    pub(super) level: Level,
    pub(super) expect: Expect,
    /// The only kinds of failure that it stands against, where it is not all.
    pub(super) only: Option<&'static [FailureKind]>,
    /// Whether a wrong result is audited too, so that it counts as lost data if it is that.
    pub(super) is_audited: bool,
}

/// An entry of a spec's own list, which has the audit as another entry wherever that binds.
impl From<(Level, Expect)> for Expectation {
    fn from((level, expect): (Level, Expect)) -> Self {
        Self {
            level,
            expect,
            only: None,
            is_audited: false,
        }
    }
}

/// An expectation that an answer does not meet.
#[derive(Debug, Clone)]
pub struct Failure {
    pub level: Level,
    /// No more than `level` allows us to ask.
    pub expect: Expect,
    pub mismatch: Mismatch,
}

impl Failure {
    pub fn kind(&self) -> FailureKind {
        self.mismatch.kind
    }
}

/// An answer to an input, parsed once for all that it is held to.
pub(super) struct Judge<'a, O: Operation> {
    input: &'a O::Input,
    reply: Reply<'a, O::Output>,
}

enum Reply<'a, Output> {
    Result(Output),
    Refusal(&'a str, Option<&'a String>),
    /// A crash, a time-out or no result of the operation. It meets no expectation.
    Broken(Mismatch),
}

impl<'a, O: Operation> Judge<'a, O> {
    pub(super) fn new(input: &'a O::Input, answer: &'a Answer) -> Self {
        let broken = |kind, problem: &str| Reply::Broken(Mismatch::of(kind, problem));
        let reply = match answer {
            Answer::Ok(text) => match wire::read(text) {
                Ok(result) => Reply::Result(result),
                Err(error) => {
                    let problem = format!("the answer is no result of {}: {error}", O::NAME);
                    let mismatch = Mismatch::of(FailureKind::Malformed, problem);
                    Reply::Broken(mismatch.about("no result of the operation"))
                }
            },
            Answer::Refused { message, kind } => Reply::Refusal(message, kind.as_ref()),
            Answer::Crash { problem, .. } => broken(FailureKind::Crash, problem),
            Answer::Timeout { problem, .. } => broken(FailureKind::Timeout, problem),
        };
        Self { input, reply }
    }

    pub(super) fn result(&self) -> Option<&O::Output> {
        match &self.reply {
            Reply::Result(result) => Some(result),
            _ => None,
        }
    }

    /// The first of `expectations`, which are the firmest first, that the answer does not meet.
    pub(super) fn first_unmet(
        &self,
        expectations: impl IntoIterator<Item = Expectation>,
    ) -> Option<Failure> {
        expectations.into_iter().find_map(|it| {
            let mismatch = self.judge(&it.expect, it.is_audited).err()?;
            let applies = it.only.is_none_or(|kinds| kinds.contains(&mismatch.kind));
            applies.then_some(Failure {
                level: it.level,
                expect: it.expect,
                mismatch,
            })
        })
    }

    /// Checks the answer against an expectation that stands alone.
    pub(super) fn check(&self, expect: &Expect) -> Check {
        self.judge(expect, true)
    }

    /// Gives a failure the most severe kind that is true of it.
    fn judge(&self, expect: &Expect, is_audited: bool) -> Check {
        let Err(mismatch) = self.meets(expect) else {
            return Ok(());
        };
        let Some(actual) = self.result().filter(|_| mismatch.kind.has_values()) else {
            return Err(mismatch);
        };
        // Comparing stops at the first difference, which may come before what cannot be read.
        if let Err(unreadable) = O::compare(self.input, actual, actual) {
            return Err(mismatch.into_malformed(unreadable));
        }
        // A lost value matters more than where the first difference happens to be.
        if is_audited
            && O::AUDIT.is_some()
            && !O::EXCUSES_LOSS
            && expect.names_a_result()
            && let Err(loss) = audit::<O>(self.input, actual, Invariant::ValuesKept)
        {
            return Err(mismatch.behind(loss));
        }
        Err(mismatch)
    }

    fn meets(&self, expect: &Expect) -> Check {
        let fail = |kind, summary: String| Err(Mismatch::of(kind, summary));
        match (expect, &self.reply) {
            (_, Reply::Broken(mismatch)) => Err(mismatch.clone()),
            (Expect::OneOf(allowed), _) => self.meets_one_of(allowed),
            (Expect::Result(expected), Reply::Result(actual)) => match wire::read(expected.get()) {
                Ok(expected) => O::compare(self.input, &expected, actual),
                Err(error) => Err(Mismatch::new(format!("the case is broken: {error}"))),
            },
            (Expect::RefusedOr(invariant), Reply::Result(actual)) => {
                audit::<O>(self.input, actual, *invariant)
            }
            (Expect::Refused(_), Reply::Result(_)) => {
                let summary = "accepted an input to be refused";
                fail(FailureKind::Accepted, summary.into())
            }
            (Expect::Result(_), Reply::Refusal(message, _)) => {
                let summary = format!("refused a valid input: {}", clip(message, 400));
                fail(FailureKind::Refused, summary)
            }
            (Expect::Refused(kinds), Reply::Refusal(_, Some(kind)))
                if !kinds.is_empty() && !kinds.contains(kind) =>
            {
                let (kind, kinds) = (clip(kind, 80), kinds.join(" or "));
                let summary = format!("refused with the kind {kind:?}, not {kinds}");
                fail(FailureKind::WrongRefusal, summary)
            }
            (Expect::Refused(_) | Expect::RefusedOr(_), Reply::Refusal(..)) => Ok(()),
        }
    }

    /// Failing all, it names the first that is of the answer's kind: a result or a refusal.
    fn meets_one_of(&self, allowed: &[Expect]) -> Check {
        let mut nearest = None;
        for expect in allowed {
            let Err(mismatch) = self.meets(expect) else {
                return Ok(());
            };
            let alike = matches!(expect, Expect::Refused(_)) == self.result().is_none();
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

/// Runs the operation's check for "no data lost". Whatever that objects to is lost data.
pub(super) fn audit<O: Operation>(
    input: &O::Input,
    output: &O::Output,
    invariant: Invariant,
) -> Check {
    let audit = O::AUDIT.ok_or_else(|| Mismatch::new("the operation has no audit"))?;
    audit(input, output, invariant).map_err(|mut mismatch| {
        mismatch.kind = FailureKind::DataLost;
        mismatch.change.get_or_insert(Change::Lost);
        mismatch
    })
}
