//! Several copies of an implementation that answer as one.

use std::{num::NonZero, sync::mpsc, thread};

use formproof_core::{
    model::{Answer, Identity, Request},
    system::error::{Error, Result},
};

use super::{Start, Subject, subprocess::WINDOW};

/// How many requests each copy has in hand. It draws a window of them before it answers any.
const AHEAD: usize = WINDOW + WINDOW / 4;

/// Deals requests out in turn and gives the answers in order, so that a copy's share does not
/// depend on timing.
pub struct Pool<'a> {
    first: Box<dyn Subject>,
    start: Start<'a>,
    jobs: NonZero<usize>,
    warnings: Vec<String>,
}

impl<'a> Pool<'a> {
    pub fn start(start: Start<'a>, jobs: NonZero<usize>) -> Result<Self> {
        Ok(Self {
            first: start()?,
            start,
            jobs,
            warnings: Vec::new(),
        })
    }
}

impl Subject for Pool<'_> {
    fn identity(&self) -> Identity {
        self.first.identity()
    }

    fn ask(&mut self, request: &Request) -> Result<Answer> {
        self.first.ask(request)
    }

    fn ask_all(
        &mut self,
        requests: &mut dyn Iterator<Item = Request>,
        sink: &mut dyn FnMut(Request, Answer) -> Result<()>,
    ) -> Result<()> {
        let (jobs, start) = (self.jobs.get(), self.start);
        if jobs == 1 {
            return self.first.ask_all(requests, sink);
        }
        thread::scope(|scope| {
            let (mut inboxes, mut outboxes, mut copies) = (Vec::new(), Vec::new(), Vec::new());
            for _ in 0..jobs {
                let (inbox, asked) = mpsc::channel();
                let (answered, outbox) = mpsc::channel();
                inboxes.push(inbox);
                outboxes.push(outbox);
                copies.push(scope.spawn(move || {
                    let mut copy = start()?;
                    // Nobody listens once another copy, or the sink, has failed.
                    let outcome = copy.ask_all(&mut asked.iter(), &mut |request, answer| {
                        answered.send((request, answer)).or(Err(Error::Interrupted))
                    });
                    outcome.map(|()| copy.warnings())
                }));
            }

            let (mut sent, mut received) = (0, 0);
            let failed = loop {
                while !inboxes.is_empty() && sent - received < jobs * AHEAD {
                    let Some(request) = requests.next() else {
                        inboxes.clear();
                        break;
                    };
                    // A copy that is gone shows when its answer is due.
                    let _ = inboxes[sent % jobs].send(request);
                    sent += 1;
                }
                if received == sent {
                    break None;
                }
                match outboxes[received % jobs].recv() {
                    Ok((request, answer)) => sink(request, answer)?,
                    Err(_) => break Some(received % jobs),
                }
                received += 1;
            };

            drop((inboxes, outboxes));
            copies.rotate_left(failed.unwrap_or(0));
            copies.into_iter().try_for_each(|copy| {
                let ended = copy.join().unwrap_or_else(|p| std::panic::resume_unwind(p));
                ended.map(|warnings| self.warnings.extend(warnings))
            })
        })
    }

    fn warnings(&self) -> Vec<String> {
        [self.first.warnings(), self.warnings.clone()].concat()
    }
}
