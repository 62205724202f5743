//! Putting cases to an implementation, and judging its answers.

use std::{collections::HashMap, num::NonZero, thread};

use formproof_core::{
    model::{
        Answer, Expect, Identity, Invariant, Level, Oracle, Request, Skip,
        results::{CaseResult, Outcome, PassedBy, Results, Settings},
    },
    system::{
        error::{Error, Result},
        text::clip,
    },
};
use formproof_specs as specs;

use crate::{
    subject::{Start, Subject, exchange},
    suite::{Case, Selection, Suite},
};

/// Is told of each case that has been judged, with the number of cases that are to run.
pub type Watch<'a> = &'a (dyn Fn(&CaseResult, usize) + Sync);

/// Runs the cases that `settings` select, on up to `jobs` copies of the implementation. After
/// Ctrl-C, the results are those so far, if there are any.
pub fn run(
    suite: &Suite,
    settings: Settings,
    start: Start<'_>,
    jobs: NonZero<usize>,
    watch: Watch<'_>,
) -> Result<Results> {
    let cases = suite.select(&Selection {
        globs: settings.globs.clone(),
        specs: settings.specs.clone(),
        ops: settings.ops.clone(),
        shard: settings.shard,
    })?;
    let mut first = start()?;
    let identity = first.identity();
    let skips: Vec<_> = cases
        .iter()
        .map(|case| skip(case, &identity, &settings))
        .collect();
    let to_run = cases.iter().zip(&skips).filter(|(_, skip)| skip.is_none());
    let to_run: Vec<&Case> = to_run.map(|(case, _)| *case).collect();
    if to_run.is_empty() {
        let first = cases.first().zip(skips.first().and_then(Option::as_ref));
        let mut reasons = Vec::from_iter(first.map(|(case, skip)| skip.message(case.op.name)));
        reasons.extend(specs::unknown_claims(&identity));
        let why = format!("every selected case was skipped ({})", reasons.join("; "));
        return Err(Error::NothingJudged(why));
    }

    let judge = &|case: &Case, answer| {
        let result = judged(case, answer, settings.oracle);
        watch(&result, to_run.len());
        result
    };
    let mut shares = to_run.chunks(to_run.len().div_ceil(jobs.get()));
    let own = shares.next().unwrap_or_default();
    let done: Vec<_> = thread::scope(|scope| {
        let spawn = |share| {
            scope.spawn(move || match start() {
                Err(Error::Interrupted) => Ok(Default::default()),
                subject => run_share(&mut *subject?, share, judge),
            })
        };
        let others: Vec<_> = shares.map(spawn).collect();
        let own = run_share(&mut *first, own, judge);
        let others = others.into_iter().map(|other| other.join());
        let others = others.map(|done| done.unwrap_or_else(|p| std::panic::resume_unwind(p)));
        std::iter::once(own).chain(others).collect::<Result<_>>()
    })?;

    let (judged, warnings): (Vec<_>, Vec<_>) = done.into_iter().unzip();
    let judged = judged.into_iter().flatten();
    let mut judged: HashMap<_, _> = judged.map(|result| (result.id.clone(), result)).collect();
    if judged.is_empty() {
        return Err(Error::Interrupted);
    }
    let interrupted = judged.len() < to_run.len();
    let cases = cases.iter().zip(skips).map(|(case, skip)| {
        let skipped = || record(case).skipped(skip.unwrap_or(Skip::Interrupted));
        judged.remove(&case.id).unwrap_or_else(skipped)
    });
    Ok(Results {
        warnings: [specs::unknown_claims(&identity), warnings.concat()].concat(),
        interrupted,
        ..Results::new(
            identity.clone(),
            suite.into(),
            settings.clone(),
            cases.collect(),
        )
    })
}

/// When a case is sent, in the order of that.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Turn {
    Usual,
    /// It can leave its mark on the process, for which no other case should be blamed.
    Last,
    /// It has earlier requests, and so needs a process of its own.
    Alone,
}

impl Turn {
    fn of(case: &Case) -> Self {
        match case.after.is_empty() {
            false => Self::Alone,
            true if case.parsed_input().may_pollute() => Self::Last,
            true => Self::Usual,
        }
    }
}

/// The results of `cases`, or of those before Ctrl-C, and the subject's warnings.
fn run_share(
    subject: &mut dyn Subject,
    cases: &[&Case],
    judge: &dyn Fn(&Case, Answer) -> CaseResult,
) -> Result<(Vec<CaseResult>, Vec<String>)> {
    let mut ordered: Vec<_> = cases.into();
    ordered.sort_by_cached_key(|case| Turn::of(case));
    let (together, alone) =
        ordered.split_at(ordered.partition_point(|c| Turn::of(c) < Turn::Alone));
    let mut results = Vec::with_capacity(cases.len());
    // Each exchange has a process of its own.
    let mut batches = std::iter::once(together).chain(alone.chunks(1));
    let outcome = batches.try_for_each(|batch| {
        let work = batch.iter().flat_map(|&case| {
            let earlier = case.after.iter().map(|request| (None, request.clone()));
            earlier.chain([(Some(case), request(case))])
        });
        exchange(subject, work, |case, _, answer| {
            results.extend(case.map(|case| judge(case, answer)));
            Ok(())
        })
    });
    match outcome {
        Ok(()) | Err(Error::Interrupted) => Ok((results, subject.warnings())),
        Err(error) => Err(error),
    }
}

pub fn request(case: &Case) -> Request {
    Request {
        op: case.op.name,
        input: case.input().get().into(),
    }
}

/// Why `case` is not put to this implementation, if it is not.
pub fn skip(case: &Case, identity: &Identity, settings: &Settings) -> Option<Skip> {
    if !identity.answers(case.op.name) {
        Some(Skip::UndeclaredOp)
    } else if settings.oracle == Oracle::NoDataLost && !case.op.has_audit {
        Some(Skip::NoAudit)
    } else if case.stress && !settings.stress {
        // Before the features, for which the input would have to be expanded.
        Some(Skip::NeedsStress)
    } else {
        case.lacking(identity).map(Skip::lacking)
    }
}

pub fn judged(case: &Case, answer: Answer, oracle: Oracle) -> CaseResult {
    let expect = match oracle {
        Oracle::Differential => case.expect(),
        Oracle::NoDataLost => &Expect::RefusedOr(Invariant::ValuesKept),
    };
    let judge = |expect| case.parsed_input().judge(expect, &answer);
    // The audit knows one reading of an input, and the case every fair one.
    let is_right = || oracle == Oracle::NoDataLost && judge(case.expect()).is_ok();
    match (judge(expect).err().filter(|_| !is_right()), oracle) {
        (Some(mismatch), _) => record(case).failed(case.input().get(), expect, answer, &mismatch),
        (None, Oracle::Differential) => record(case),
        (None, Oracle::NoDataLost) => lossless(case, answer),
    }
}

/// The pass of an answer that lost no data. A refusal loses none, and so has to be told apart.
fn lossless(case: &Case, answer: Answer) -> CaseResult {
    let pass = |by, message| CaseResult {
        passed_by: Some(by),
        message,
        ..record(case)
    };
    let Answer::Refused { message, .. } = &answer else {
        return pass(PassedBy::Keeping, None);
    };
    let why = clip(message, 400).into_owned();
    if case.level != Level::Must || case.expect().allows_a_refusal() {
        return pass(PassedBy::Refusing, Some(format!("refused: {why}")));
    }
    let why = format!("refused ordinary input: {why}");
    CaseResult {
        input: Some(case.input().to_owned()),
        answer: Some(answer.into()),
        ..pass(PassedBy::RefusingOrdinary, Some(why))
    }
}

/// The result of `case`, as a plain pass.
pub fn record(case: &Case) -> CaseResult {
    CaseResult {
        clauses: case.clauses.clone(),
        about: case.about.clone(),
        ..CaseResult::bare(case.id.clone(), case.op.name, case.level, Outcome::Pass)
    }
}
