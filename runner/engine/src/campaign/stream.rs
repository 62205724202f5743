//! The stream of inputs to the implementation. Failures go on to a thread of their own, so that
//! the stream need not wait for each shrink.

use std::{
    cell::RefCell,
    ops::ControlFlow,
    sync::{
        Mutex, PoisonError,
        mpsc::{self, Receiver, Sender},
    },
    thread,
};

use formproof_core::{
    model::{Answer, Oracle, Request},
    operation::{GeneratedInput, Op},
    system::{
        error::{Error, Result},
        interrupt,
    },
};

use super::{
    Counts, Finding, FindingStatus, Plan, Subjects,
    failed::FailedInput,
    groups::Groups,
    inputs::{Draw, InputSource},
    replay::Replayer,
    sequence::History,
    triage::{KnownCrashes, Occurrence, Triage},
};
use crate::subject::{Subject, exchange};

/// Among inputs that are not sent, every this many look at the clock.
const STEPS_PER_TICK: u64 = 256;

/// The stream waits for the triage after failures of this many bytes, which bounds their queue.
const MOST_QUEUED: usize = 16 << 20;

/// What a failure takes up beside its input.
const BYTES_PER_FAILURE: usize = 512;

pub struct Progress<'a> {
    /// How many inputs have been drawn, those of other shards too, and how many there are.
    pub step: u64,
    pub steps: Option<u64>,
    pub runs: u64,
    plan: &'a Plan,
    groups: &'a Mutex<Groups>,
}

impl Progress<'_> {
    /// How many of the findings so far count, are new, and are `wanted`.
    pub fn findings(&self, wanted: impl Fn(&Finding) -> bool) -> usize {
        let groups = self.groups.lock().unwrap_or_else(PoisonError::into_inner);
        let counts =
            |it: &Finding| it.status == FindingStatus::New && self.plan.counts(it.failure.level);
        groups
            .0
            .iter()
            .filter(|it| counts(it) && wanted(it))
            .count()
    }
}

/// Sees the progress now and then, and may end the campaign.
pub(super) type Watch<'a> = &'a mut dyn FnMut(&Progress<'_>) -> ControlFlow<()>;

/// What the stream has to show for itself.
pub(super) struct Streamed {
    pub(super) groups: Groups,
    pub(super) counts: Counts,
    pub(super) ordinary_refusal: Option<(Request, String)>,
    /// Why it ended before the inputs did. The watcher and the time limit interrupt it too.
    pub(super) outcome: Result<()>,
}

enum Message {
    Occurrence(Box<Occurrence>),
    /// Asks for the known crashes, once all before it is dealt with.
    Wait,
}

pub(super) fn run(
    plan: &Plan,
    source: &InputSource<'_>,
    subject: &mut dyn Subject,
    subjects: Subjects<'_>,
    watch: Watch<'_>,
) -> Streamed {
    let groups = Mutex::default();
    let (to_triage, inbox) = mpsc::channel();
    let (outbox, from_triage) = mpsc::channel();
    let (counts, ordinary_refusal, outcome) = thread::scope(|scope| {
        // Shrinkers and audits recurse as deep here as they would on the main thread.
        let thread = thread::Builder::new().stack_size(8 << 20);
        let triage = thread.spawn_scoped(scope, || {
            let replayer = Replayer::new(subjects.start, subjects.against, plan.oracle);
            let triage = Triage::new(plan, source, replayer, &groups);
            work_through(triage, subjects.against.is_some(), inbox, outbox)
        });
        let triage = triage.expect("a thread can be started");
        let stream = RefCell::new(Stream {
            plan,
            source,
            groups: &groups,
            watch,
            to_triage,
            from_triage,
            step: 0,
            counts: Counts::default(),
            history: History::default(),
            known_crashes: KnownCrashes::default(),
            queued: 0,
            ordinary_refusal: None,
            stopped: false,
        });
        let steps = 0..source.steps.unwrap_or(u64::MAX);
        let work = steps.map_while(|step| stream.borrow_mut().draw(step));
        let outcome = exchange(subject, work.flatten(), |drawn, request, answer| {
            stream.borrow_mut().judge(drawn, request, answer)
        });
        let Stream {
            mut counts,
            ordinary_refusal,
            stopped,
            to_triage,
            ..
        } = stream.into_inner();
        drop(to_triage);
        let outcome = outcome.and(if stopped {
            Err(Error::Interrupted)
        } else {
            Ok(())
        });
        let (shared, sifted) = triage
            .join()
            .unwrap_or_else(|p| std::panic::resume_unwind(p));
        counts.shared = shared;
        (counts, ordinary_refusal, sifted.and(outcome))
    });
    Streamed {
        groups: groups.into_inner().unwrap_or_else(PoisonError::into_inner),
        counts,
        ordinary_refusal,
        outcome,
    }
}

/// Works through the messages. Returns how many failures were shared, and the first error, after
/// which nothing more is asked of anyone.
fn work_through(
    mut triage: Triage<'_>,
    has_old: bool,
    inbox: Receiver<Message>,
    outbox: Sender<KnownCrashes>,
) -> (u64, Result<()>) {
    let outcome = inbox.iter().try_for_each(|message| match message {
        Message::Occurrence(occurrence) => triage.admit(*occurrence),
        Message::Wait => outbox.send(triage.known_crashes()).or(Ok(())),
    });
    drop(outbox);
    for message in inbox {
        if let (Message::Occurrence(occurrence), false) = (message, has_old) {
            triage.keep_unshrunk(&occurrence.failed);
        }
    }
    (triage.shared, outcome)
}

type Drawn = (&'static Op, GeneratedInput, u64);

struct Stream<'a, 'w> {
    plan: &'a Plan,
    source: &'a InputSource<'a>,
    groups: &'a Mutex<Groups>,
    watch: Watch<'w>,
    to_triage: Sender<Message>,
    from_triage: Receiver<KnownCrashes>,
    step: u64,
    counts: Counts,
    history: History,
    known_crashes: KnownCrashes,
    /// The bytes of the failures since the last wait.
    queued: usize,
    ordinary_refusal: Option<(Request, String)>,
    stopped: bool,
}

impl Stream<'_, '_> {
    /// `None` to end the stream, or else the request to send, if there is one.
    fn draw(&mut self, step: u64) -> Option<Option<(Drawn, Request)>> {
        self.step = step + 1;
        if self.step.is_multiple_of(STEPS_PER_TICK) {
            self.tick().ok()?;
        }
        match self.source.draw(step) {
            Draw::OtherShard => {}
            Draw::Unsuitable => self.counts.unsuitable += 1,
            Draw::Input(op, generated) if self.known_crashes.include(op, &generated) => {
                self.counts.withheld += 1;
            }
            Draw::Input(op, generated) => {
                match self.plan.built_in.then(|| generated.audit_reference()) {
                    Some(passed @ (None | Some(Ok(())))) => {
                        self.counts.pass(op);
                        self.counts.refused += u64::from(passed.is_none());
                    }
                    None | Some(Some(Err(_))) => {
                        let request = generated.request();
                        return Some(Some(((op, generated, step), request)));
                    }
                }
            }
        }
        Some(None)
    }

    fn judge(
        &mut self,
        (op, generated, step): Drawn,
        request: Request,
        answer: Answer,
    ) -> Result<()> {
        let broke = answer.is_breakdown();
        self.history.push((!broke).then_some(step));
        if let Answer::Refused { message, .. } = &answer {
            self.count_refusal(&generated, &request, message);
        }
        let Some(failed) = FailedInput::of(op, generated, request, answer, self.plan.oracle) else {
            self.counts.pass(op);
            return self.tick();
        };
        self.counts.runs += 1;
        self.counts.failed += u64::from(self.plan.counts(failed.failure.level));
        self.queued += BYTES_PER_FAILURE + failed.request.input.len();
        let occurrence = Occurrence {
            failed,
            history: std::mem::take(&mut self.history),
            runs: self.counts.runs,
        };
        let _ = self.to_triage.send(Message::Occurrence(occurrence.into()));
        if broke || !self.plan.overlap || self.queued > MOST_QUEUED {
            self.wait()?;
        }
        self.tick()
    }

    /// Lets the triage catch up. What is withheld changes only here, and so not with timing.
    fn wait(&mut self) -> Result<()> {
        self.queued = 0;
        let _ = self.to_triage.send(Message::Wait);
        // Where the triage has stopped, its own error is the one that is reported.
        self.known_crashes = self.from_triage.recv().or(Err(Error::Interrupted))?;
        Ok(())
    }

    fn count_refusal(&mut self, generated: &GeneratedInput, request: &Request, message: &str) {
        self.counts.refused += 1;
        if self.plan.oracle == Oracle::NoDataLost && generated.is_ordinary() {
            self.counts.refused_ordinary += 1;
            let is_longer = |(known, _): &(Request, _)| known.input.len() > request.input.len();
            if self.ordinary_refusal.as_ref().is_none_or(is_longer) {
                self.ordinary_refusal = Some((request.clone(), message.into()));
            }
        }
    }

    /// Fails once the campaign is over, so that the stream unwinds.
    fn tick(&mut self) -> Result<()> {
        if !self.stopped {
            let seen = (self.watch)(&Progress {
                step: self.step,
                steps: self.source.steps,
                runs: self.counts.runs,
                plan: self.plan,
                groups: self.groups,
            });
            self.stopped = seen.is_break() || interrupt::check().is_err();
        }
        match self.stopped {
            true => Err(Error::Interrupted),
            false => Ok(()),
        }
    }
}
