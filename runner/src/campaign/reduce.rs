//! Shrinking a failing input to a minimal one that fails in the same way, and confirming it.

use std::collections::HashSet;

use crate::{
    generate::Profile,
    model::{Answer, Oracle, Request},
    operation::{Fault, Specimen, Symptom},
    subject::{Start, Subject, exchange},
    system::error::Result,
};

/// What one shrink may spend. It is counted in small requests and not in seconds, so that a seed
/// gives the same findings on any machine.
const BUDGET: usize = 30_000;
/// A request costs one more for each of this many bytes.
const BYTES_PER_COST: usize = 256;
const PROCESS_COST: usize = 200;
const TIMEOUT_COST: usize = 3_000;

/// From this many bytes on, an input is too dear to try its boldest cuts again after every step.
pub(super) const LARGE: usize = 4 << 10;

/// An input with the answer that it got, and what is wrong with that.
pub(super) struct Failure {
    pub(super) specimen: Specimen,
    pub(super) request: Request,
    pub(super) answer: Answer,
    pub(super) fault: Fault,
}

/// Asks a copy of the implementation of its own, since the campaign's is busy with its stream.
pub(super) struct Reducer<'a> {
    start: Start<'a>,
    profile: &'a Profile,
    oracle: Oracle,
    subject: Option<Box<dyn Subject>>,
}

impl<'a> Reducer<'a> {
    pub(super) fn new(start: Start<'a>, profile: &'a Profile, oracle: Oracle) -> Self {
        Self {
            start,
            profile,
            oracle,
            subject: None,
        }
    }

    /// Replaces `best` with ever simpler failures. On an error it holds the simplest so far.
    pub(super) fn shrink(&mut self, best: &mut Failure) -> Result<()> {
        // A stray line or a death after a good answer shows only when the process is let go.
        let alone = !self.fails_like(best, false)?;
        if alone && !self.fails_like(best, true)? {
            return Ok(());
        }
        let mut tried = HashSet::from([best.request.input.clone()]);
        let (mut spent, mut resume) = (0, 0);
        'step: loop {
            let mut candidates: Vec<_> = best.specimen.shrink().into_iter().enumerate().collect();
            let skipped = resume.min(candidates.len());
            candidates.rotate_left(skipped);
            for (position, specimen) in candidates {
                if spent >= BUDGET {
                    break;
                }
                let request = specimen.request();
                // A simpler model may spell the same input, and then has fewer traits.
                let answer = if request.input == best.request.input {
                    spent += 1;
                    best.answer.clone()
                } else if specimen.suits(self.profile) && tried.insert(request.input.clone()) {
                    let answer = self.ask(&request, alone)?;
                    spent += cost(&request, &answer, alone);
                    answer
                } else {
                    continue;
                };
                let fault = specimen.examine(&answer, self.oracle);
                if let Some(fault) = fault.filter(|fault| is_like(fault, &best.fault)) {
                    resume = if request.input.len() < LARGE {
                        0
                    } else {
                        position
                    };
                    *best = Failure {
                        specimen,
                        request,
                        answer,
                        fault,
                    };
                    continue 'step;
                }
            }
            return Ok(());
        }
    }

    /// Whether a fresh process fails in the same way, as it has to when the case is replayed.
    pub(super) fn confirm(&mut self, failure: &Failure) -> Result<bool> {
        self.fails_like(failure, true)
    }

    fn fails_like(&mut self, failure: &Failure, alone: bool) -> Result<bool> {
        let answer = self.ask(&failure.request, alone)?;
        let fault = failure.specimen.examine(&answer, self.oracle);
        Ok(fault.is_some_and(|fault| is_like(&fault, &failure.fault)))
    }

    fn ask(&mut self, request: &Request, alone: bool) -> Result<Answer> {
        if !alone {
            let subject = match &mut self.subject {
                Some(subject) => subject,
                None => self.subject.insert((self.start)()?),
            };
            return subject.ask(request);
        }
        // Earlier requests may have left their mark on the copy in hand.
        self.subject = None;
        let mut last = None;
        let work = std::iter::once(((), request.clone()));
        exchange(&mut *(self.start)()?, work, |(), _, answer| {
            last = Some(answer);
            Ok(())
        })?;
        Ok(last.expect("every request gets an answer"))
    }
}

/// A shrink may shed a ruling that played no part, but may not slip into one.
fn is_like(fault: &Fault, original: &Fault) -> bool {
    fault.symptom == original.symptom && fault.level <= original.level
}

fn cost(request: &Request, answer: &Answer, alone: bool) -> usize {
    let base = match answer {
        Answer::Timeout { .. } => TIMEOUT_COST,
        Answer::Crash { .. } => PROCESS_COST,
        _ if alone => PROCESS_COST,
        _ => 1,
    };
    base + request.input.len() / BYTES_PER_COST
}

/// How many processes' worth of time an answer with this symptom wastes.
pub(super) fn waste(symptom: Symptom) -> usize {
    match symptom {
        Symptom::Crash => 1,
        Symptom::Timeout => TIMEOUT_COST / PROCESS_COST,
        _ => 0,
    }
}
