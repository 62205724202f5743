//! Asking copies of the implementation other than the campaign's, which is busy with its stream.

use formproof_core::{
    model::{Answer, FailureKind, Oracle, Request},
    operation::{GeneratedInput, Op},
    system::error::Result,
};

use super::failed::FailedInput;
use crate::subject::{Start, Subject, exchange};

/// Effort is counted in small requests and not in seconds, so that a seed gives the same findings
/// on any machine. A request costs one more for each of this many bytes.
const BYTES_PER_COST: usize = 256;
const PROCESS_COST: usize = 200;
const TIMEOUT_COST: usize = 3_000;

/// Which process a request is put to.
#[derive(Clone, Copy)]
pub(super) enum Process<'a> {
    /// The copy in hand, which has answered others before.
    Warm,
    /// A fresh one that is sent these first, and is watched to its end.
    After(&'a [Request]),
}

pub(super) const ALONE: Process<'static> = Process::After(&[]);

/// A copy of an implementation that is started when it is first asked.
struct Spare<'a> {
    start: Start<'a>,
    subject: Option<Box<dyn Subject>>,
}

impl Spare<'_> {
    fn ask(&mut self, request: &Request, process: Process<'_>) -> Result<Answer> {
        let Process::After(earlier) = process else {
            let subject = match &mut self.subject {
                Some(subject) => subject,
                None => self.subject.insert((self.start)()?),
            };
            return subject.ask(request);
        };
        let mut last = None;
        let work = earlier.iter().chain([request]).map(|it| ((), it.clone()));
        exchange(&mut *(self.start)()?, work, |(), _, answer| {
            last = Some(answer);
            Ok(())
        })?;
        Ok(last.expect("every request gets an answer"))
    }
}

/// What the implementation answered, and with `--against` what the old one did, once it matters.
#[derive(Clone)]
pub(super) struct Replies {
    pub(super) answer: Answer,
    old: Option<Answer>,
}

pub(super) struct Replayer<'a> {
    new: Spare<'a>,
    old: Option<Spare<'a>>,
    pub(super) oracle: Oracle,
    /// The cost of all that was asked so far.
    pub(super) spent: usize,
}

impl<'a> Replayer<'a> {
    pub(super) fn new(start: Start<'a>, old: Option<Start<'a>>, oracle: Oracle) -> Self {
        let spare = |start| Spare {
            start,
            subject: None,
        };
        Self {
            new: spare(start),
            old: old.map(spare),
            oracle,
            spent: 0,
        }
    }

    /// Lets the copy in hand go, since earlier requests may have left their mark on it.
    pub(super) fn refresh(&mut self) {
        self.new.subject = None;
    }

    pub(super) fn ask(&mut self, request: &Request, process: Process<'_>) -> Result<Replies> {
        let answer = self.new.ask(request, process)?;
        self.spent += cost(request, &answer, process);
        Ok(Replies { answer, old: None })
    }

    /// The failure in `replies`, if there is one.
    pub(super) fn examine(
        &mut self,
        op: &'static Op,
        generated: GeneratedInput,
        request: Request,
        replies: &mut Replies,
        process: Process<'_>,
    ) -> Result<Option<FailedInput>> {
        let answer = replies.answer.clone();
        let Some(mut failed) = FailedInput::of(op, generated, request, answer, self.oracle) else {
            return Ok(None);
        };
        self.compare_once(&mut failed, &mut replies.old, process)?;
        Ok(Some(failed))
    }

    /// Finds out whether the old implementation, if there is one, shares `failed`.
    pub(super) fn compare_with_old(&mut self, failed: &mut FailedInput) -> Result<()> {
        self.compare_once(failed, &mut None, Process::Warm)
    }

    fn compare_once(
        &mut self,
        failed: &mut FailedInput,
        known: &mut Option<Answer>,
        process: Process<'_>,
    ) -> Result<()> {
        if let Some(old) = &mut self.old {
            let answer = match known {
                Some(answer) => answer,
                None => known.insert(old.ask(&failed.request, process)?),
            };
            failed.compare_with_old(answer);
        }
        Ok(())
    }

    /// Whether the input of `failed` fails in the same way when it is asked again.
    pub(super) fn repeats(&mut self, failed: &FailedInput, process: Process<'_>) -> Result<bool> {
        let (generated, request) = (failed.generated.copy(), failed.request.clone());
        let mut replies = self.ask(&request, process)?;
        let again = self.examine(failed.op, generated, request, &mut replies, process)?;
        Ok(again.is_some_and(|again| is_like(&again, failed)))
    }
}

/// A shrink may shed a ruling that played no part, but may not slip into one.
pub(super) fn is_like(failed: &FailedInput, original: &FailedInput) -> bool {
    (failed.failure.kind(), failed.shared) == (original.failure.kind(), original.shared)
        && failed.failure.level <= original.failure.level
}

fn cost(request: &Request, answer: &Answer, process: Process<'_>) -> usize {
    let size = |request: &Request| 1 + request.input.len() / BYTES_PER_COST;
    let process = match (answer, process) {
        (Answer::Timeout { .. }, _) => TIMEOUT_COST,
        (Answer::Crash { .. }, _) => PROCESS_COST,
        // These are sent ahead, which is several times as fast.
        (_, Process::After(earlier)) => PROCESS_COST + earlier.iter().map(size).sum::<usize>() / 4,
        (_, Process::Warm) => 0,
    };
    process + size(request)
}

/// How many processes' worth of time an answer that fails in this way wastes.
pub(super) fn waste(kind: FailureKind) -> usize {
    match kind {
        FailureKind::Crash => 1,
        FailureKind::Timeout => TIMEOUT_COST / PROCESS_COST,
        _ => 0,
    }
}
