//! What is expected of an input for which neither a case nor its spec lists the answers: the
//! reference's answer, as firmly as the input's grade says.

use formproof_reference::{Error, ErrorKind};

use super::{
    Operation,
    judge::{self, Expectation, Failure, Judge},
};
use crate::{
    generate::{Grade, REFUSED, Tolerance, any_of, same_as},
    model::{Answer, Check, Expect, FailureKind, Invariant, Level, Oracle, wire},
};

type ReferenceAnswer<O> = Result<<O as Operation>::Output, Error>;

const VALUES_KEPT: Expect = Expect::RefusedOr(Invariant::ValuesKept);

/// The one expectation for an input that someone typed. `None` where nothing can be asked.
pub fn by_reference<O: Operation>(input: &O::Input, grade: &Grade) -> Option<(Level, Expect)> {
    let exact = exact::<O>(&O::reference(input), grade).map(|it| (grade.answer, it));
    exact.or(O::AUDIT.map(|_| (grade.audit, VALUES_KEPT)))
}

/// Judges the answer to a generated input. `grade` can be dear, so a right answer never calls it.
pub(super) fn judge<'g, O: Operation>(
    input: &O::Input,
    grade: impl Fn() -> &'g Grade,
    answer: &Answer,
    oracle: Oracle,
) -> Option<Failure> {
    let reference = (oracle == Oracle::Differential).then(|| O::reference(input));
    // Nearly every answer is right, and most are so to the letter.
    if let (Some(Ok(expected)), Answer::Ok(text)) = (&reference, answer)
        && wire::write(expected) == *text
    {
        return audit_agreement::<O>(input, expected, grade);
    }
    let judge = Judge::<O>::new(input, answer);
    let is_surely_right = match (&reference, judge.result()) {
        (Some(Ok(expected)), Some(actual)) if O::compare(input, expected, actual).is_ok() => {
            return audit_agreement::<O>(input, actual, grade);
        }
        (Some(Ok(_)), _) => false,
        (Some(refusal), _) if !is_past_limit::<O>(refusal) => judge.check(&REFUSED).is_ok(),
        _ => judge.check(&VALUES_KEPT).is_ok(),
    };
    if is_surely_right {
        return None;
    }
    let reference = reference.unwrap_or_else(|| O::reference(input));
    judge.first_unmet(expectations::<O>(&reference, grade(), oracle))
}

/// The firmest first.
fn expectations<O: Operation>(
    reference: &ReferenceAnswer<O>,
    grade: &Grade,
    oracle: Oracle,
) -> Vec<Expectation> {
    use FailureKind::{Crash, DataLost, Malformed, Timeout};

    let exact = exact::<O>(reference, grade).filter(|_| oracle == Oracle::Differential);
    let exact = exact.map(|expect| Expectation {
        is_audited: true,
        ..(grade.answer, expect).into()
    });
    // Without an audit a case cannot name every fair answer, so it names the reference's, and binds
    // as a ruling does.
    let any_fair = |level, only| {
        let (level, expect) = match O::AUDIT {
            Some(_) => (level, VALUES_KEPT),
            None => (Level::Advisory, any_of([same_as(reference)], true)),
        };
        Expectation {
            only: Some(only),
            ..(level, expect).into()
        }
    };
    // No ruling excuses a result that loses data or cannot be read.
    let sound = match O::AUDIT.is_none() || grade.tolerance == Tolerance::Values {
        true => any_fair(grade.audit, &[Malformed]),
        false => any_fair(grade.audit, &[DataLost, Malformed]),
    };
    // A crash changes no data in silence, so it is only as severe as its input.
    let alive = match is_past_limit::<O>(reference) {
        true => any_fair(Level::Advisory, &[Crash, Timeout]),
        false => any_fair(grade.answer, &[Crash, Timeout]),
    };
    // Lost data comes before a refusal that is only recommended.
    let mut all: Vec<_> = match reference.is_err() && grade.answer != Level::Must {
        true => [sound].into_iter().chain(exact).chain([alive]).collect(),
        false => exact.into_iter().chain([sound, alive]).collect(),
    };
    all.sort_by_key(|expectation| expectation.level);
    all
}

/// The reference's answer, if that is asked for at all. It is not past a limit of ours, which binds
/// the reference alone, nor where the cases accept several. The kind of a refusal is left open,
/// since a random input may have several faults to name.
fn exact<O: Operation>(reference: &ReferenceAnswer<O>, grade: &Grade) -> Option<Expect> {
    let is_asked = !is_past_limit::<O>(reference) && grade.tolerance == Tolerance::None;
    is_asked.then(|| any_of([same_as(reference)], grade.is_large))
}

fn is_past_limit<O: Operation>(reference: &ReferenceAnswer<O>) -> bool {
    (reference.as_ref()).is_err_and(|error| error.kind() == ErrorKind::Limit)
}

/// Whether a case of this input would be a `must` that allows no refusal.
pub(super) fn is_ordinary<O: Operation>(grade: &Grade, input: &O::Input) -> bool {
    grade.answer == Level::Must && !grade.is_large && O::reference(input).is_ok()
}

pub(super) fn audit_fully<O: Operation>(input: &O::Input, output: &O::Output) -> Check {
    match O::AUDIT {
        Some(_) => judge::audit::<O>(input, output, Invariant::NothingLost),
        None => Ok(()),
    }
}

/// Audits an answer that agrees with the reference, since both could be wrong.
fn audit_agreement<'g, O: Operation>(
    input: &O::Input,
    output: &O::Output,
    grade: impl Fn() -> &'g Grade,
) -> Option<Failure> {
    let mut mismatch = audit_fully::<O>(input, output).err()?;
    mismatch.summary += "\nThe reference agrees, so this is a fault in formproof too.";
    Some(Failure {
        level: grade().audit,
        expect: Expect::RefusedOr(Invariant::NothingLost),
        mismatch,
    })
}
