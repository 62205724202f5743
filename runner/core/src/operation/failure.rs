//! What is wrong with one answer to a generated input, how firmly, and what a case should expect.

use std::cell::OnceCell;

use formproof_reference::{Error, ErrorKind};
use serde::Serialize;
use serde_json::value::to_raw_value;

use super::{Fuzz, Operation, judge::read_answer};
use crate::{
    generate::{Grade, Tolerance},
    model::{Answer, Check, Expect, Invariant, Level, Oracle, wire},
    system::text::clip,
};

/// The way in which an answer fails, gravest first. Shrinking keeps to one.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum FailureKind {
    DataLost,
    Crash,
    Timeout,
    Malformed,
    Different,
    Accepted,
    Refused,
}

impl FailureKind {
    /// Whether no answer came, which costs the implementation a restart.
    pub fn is_breakdown(self) -> bool {
        matches!(self, Self::Crash | Self::Timeout)
    }

    pub fn label(self) -> &'static str {
        match self {
            Self::DataLost => "data lost",
            Self::Crash => "crash",
            Self::Timeout => "timeout",
            Self::Malformed => "malformed answer",
            Self::Different => "wrong answer",
            Self::Accepted => "wrongly accepted",
            Self::Refused => "wrongly refused",
        }
    }
}

#[derive(Debug, Clone)]
pub struct Failure {
    pub kind: FailureKind,
    pub level: Level,
    /// No more than `level` allows us to demand. The answer does not meet it.
    pub expect: Expect,
    pub problem: String,
}

pub(super) fn audit_fully<O: Operation>(input: &O::Input, output: &O::Output) -> Check {
    O::AUDIT.map_or(Ok(()), |audit| audit(input, output, Invariant::NothingLost))
}

pub(super) fn examine<O: Fuzz>(
    model: &O::Model,
    grade: &OnceCell<Grade>,
    input: &O::Input,
    answer: &Answer,
    oracle: Oracle,
) -> Option<Failure> {
    let reference = (oracle == Oracle::Differential).then(|| O::reference(input));
    let exam = Exam::<O> {
        model,
        grade,
        input,
        reference,
    };
    match answer {
        Answer::Ok(text) => exam.result(text),
        Answer::Refused { message, .. } => exam.refusal(message),
        Answer::Crash { problem, .. } => Some(exam.breakdown(FailureKind::Crash, problem)),
        Answer::Timeout { problem, .. } => Some(exam.breakdown(FailureKind::Timeout, problem)),
    }
}

/// Whether a case of this input would be a `must` that allows no refusal.
pub(super) fn is_ordinary<O: Fuzz>(grade: &Grade, input: &O::Input) -> bool {
    grade.answer == Level::Must && !grade.is_large && O::reference(input).is_ok()
}

struct Exam<'a, O: Fuzz> {
    model: &'a O::Model,
    /// Stays empty for a right answer.
    grade: &'a OnceCell<Grade>,
    input: &'a O::Input,
    /// `None` where only lost data counts.
    reference: Option<Result<O::Output, Error>>,
}

impl<O: Fuzz> Exam<'_, O> {
    fn grade(&self) -> &Grade {
        self.grade.get_or_init(|| O::grade(self.model))
    }

    /// The kind of a refusal is not judged: a random input may have several faults to name.
    fn refusal(&self, message: &str) -> Option<Failure> {
        if !matches!(self.reference, Some(Ok(_))) || self.grade().is_large {
            return None;
        }
        let problem = format!("refused a valid input: {}", clip(message, 400));
        self.departure(FailureKind::Refused, problem)
    }

    fn result(&self, text: &str) -> Option<Failure> {
        let expected = self.reference.as_ref().and_then(|r| r.as_ref().ok());
        // Nearly every answer is right, and most are so to the letter.
        if let Some(expected) = expected.filter(|expected| wire::write(expected) == text) {
            return self.agreement(expected);
        }
        let actual = match read_answer::<O>(text) {
            Ok(actual) => actual,
            Err(mismatch) => return Some(self.breach(FailureKind::Malformed, mismatch.summary)),
        };
        let difference = match expected.map(|expected| O::compare(self.input, expected, &actual)) {
            Some(Ok(())) => return self.agreement(&actual),
            // Shrinking keeps to a symptom, so one fault has to have the same on every input.
            Some(Err(mismatch)) if O::compare(self.input, &actual, &actual).is_err() => {
                self.departure(FailureKind::Malformed, mismatch.summary)
            }
            Some(Err(mismatch)) => self.departure(FailureKind::Different, mismatch.summary),
            None => self.departure(
                FailureKind::Accepted,
                "accepted an input to be refused".into(),
            ),
        };
        // What an invalid input has lost is beside the point.
        if let Some(failure) = &difference
            && (failure.kind, failure.level) == (FailureKind::Accepted, Level::Must)
        {
            return difference;
        }
        let kept = O::AUDIT.map(|audit| audit(self.input, &actual, Invariant::ValuesKept));
        let Some(Err(loss)) = kept else {
            return difference;
        };
        Some(match O::compare(self.input, &actual, &actual) {
            Ok(()) if self.grade().tolerance == Tolerance::Values => return None,
            Ok(()) => self.breach(FailureKind::DataLost, loss.summary),
            Err(_) => self.breach(FailureKind::Malformed, loss.summary),
        })
    }

    /// Audits an answer that agrees with the reference, since both could be wrong.
    fn agreement(&self, output: &O::Output) -> Option<Failure> {
        let loss = audit_fully::<O>(self.input, output).err()?.summary;
        Some(Failure {
            kind: FailureKind::DataLost,
            level: self.grade().audit,
            expect: Expect::RefusedOr(Invariant::NothingLost),
            problem: format!("{loss}\nThe reference agrees, so this is a fault in formproof too."),
        })
    }

    /// The fault of not giving the reference's answer, if that is asked for at all. It is not
    /// past a limit of ours, which binds the reference alone, nor where the cases accept several.
    fn departure(&self, kind: FailureKind, problem: String) -> Option<Failure> {
        let refused = Expect::Refused(Vec::new());
        let (level, expect) = match self.reference.as_ref()? {
            Err(error) if error.kind() == ErrorKind::Limit => return None,
            _ if self.grade().tolerance != Tolerance::None => return None,
            Err(_) => (self.grade().answer, refused),
            Ok(output) => {
                let expect = match self.grade().is_large {
                    true => Expect::OneOf(vec![exactly(output), refused]),
                    false => exactly(output),
                };
                (self.grade().answer, expect)
            }
        };
        Some(Failure {
            kind,
            level,
            expect,
            problem,
        })
    }

    /// A crash or a time-out. It changes no data in silence, so it is only as grave as its input.
    fn breakdown(&self, kind: FailureKind, problem: &str) -> Failure {
        self.departure(kind, problem.into()).unwrap_or_else(|| {
            let is_past_limit =
                O::reference(self.input).is_err_and(|e| e.kind() == ErrorKind::Limit);
            let level = match is_past_limit {
                true => Level::Advisory,
                false => self.grade().answer,
            };
            self.unfair(kind, level, problem.into())
        })
    }

    /// The fault of neither refusing nor keeping every value, which no ruling excuses. Its case
    /// names the exact answer only where that is demanded as firmly.
    fn breach(&self, kind: FailureKind, problem: String) -> Failure {
        let level = self.grade().audit;
        match self.departure(kind, problem.clone()) {
            Some(exact) if exact.level <= level => exact,
            _ => self.unfair(kind, level, problem),
        }
    }

    /// The fault of giving none of the fair answers. Without an audit a case cannot name them all,
    /// so it names the reference's, and binds as a ruling does.
    fn unfair(&self, kind: FailureKind, level: Level, problem: String) -> Failure {
        let (level, expect) = match O::AUDIT {
            Some(_) => (level, Expect::RefusedOr(Invariant::ValuesKept)),
            None => {
                let result = O::reference(self.input).ok().map(|output| exactly(&output));
                let fair = result.into_iter().chain([Expect::Refused(Vec::new())]);
                (Level::Advisory, Expect::OneOf(fair.collect()))
            }
        };
        Failure {
            kind,
            level,
            expect,
            problem,
        }
    }
}

fn exactly(output: &impl Serialize) -> Expect {
    Expect::Result(to_raw_value(output).expect("our types have only string keys"))
}
