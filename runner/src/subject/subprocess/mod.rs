//! An implementation in another process, and whom to blame when it breaks the protocol.
//!
//! Requests are sent ahead, so the request at which a fault shows need not have caused it: a
//! child can lose buffered answers as it dies, or write a stray line after a good answer. Nothing
//! is blamed until it has failed alone in a fresh process.

mod child;
mod session;

use std::{collections::VecDeque, time::Duration};

pub(crate) use session::Launch;
use session::{Fault, Parting, Session};

use super::Subject;
use crate::{
    model::{Answer, Identity, Request},
    system::{error::Result, text::count},
};

/// The most requests that are sent ahead. It is topped up at half, so the child never runs dry.
const WINDOW: usize = 512;

/// The most bytes of input that are sent ahead, beyond one request.
const WINDOW_BYTES: usize = 4 << 20;

/// How long a child that never stops at the end of its input is watched for a stray line.
const BRIEF_WATCH: Duration = Duration::from_millis(50);

pub(crate) struct Subprocess {
    launch: Launch,
    identity: Identity,
    /// A child with no request outstanding.
    idle: Option<Session>,
    /// How a child parts that was only greeted. What it always does is no request's fault.
    usual_parting: Option<Parting>,
    /// How many faults no request caused alone, and the first of them.
    unexplained: Option<(usize, String)>,
}

impl Subprocess {
    /// Starts the command, and greets it.
    pub(crate) fn start(launch: Launch) -> Result<Self> {
        let (session, identity) = Session::open(&launch)?;
        Ok(Self {
            launch,
            identity,
            idle: Some(session),
            usual_parting: None,
            unexplained: None,
        })
    }

    fn session(&mut self) -> Result<Session> {
        match self.idle.take() {
            Some(session) => Ok(session),
            None => Ok(Session::open(&self.launch)?.0),
        }
    }

    /// Ends a child's input. Returns what it then did wrong that it does not always do.
    fn part(&mut self, session: &mut Session) -> Result<Option<Fault>> {
        let parting = session.part(match &self.usual_parting {
            Some(usual) if usual.hung => BRIEF_WATCH,
            _ => self.launch.timeout,
        })?;
        if parting.lines == 0 && parting.failure.is_none() && !parting.hung {
            return Ok(None);
        }
        let usual = match self.usual_parting.take() {
            Some(usual) => usual,
            None => Session::open(&self.launch)?.0.part(self.launch.timeout)?,
        };
        let usual = self.usual_parting.insert(usual);
        let (problem, timed_out) = match parting.failure {
            _ if parting.lines > usual.lines => {
                (format!("wrote a stray line: {}", parting.first_line), false)
            }
            Some(status) if usual.failure.is_none() => (format!("died ({status})"), false),
            _ if parting.hung && !usual.hung => ("hung".into(), true),
            _ => return Ok(None),
        };
        let problem = format!("answered, and then {problem}");
        Ok(Some(Fault { problem, timed_out }))
    }

    /// Puts one request to a fresh process, and watches that to its end.
    fn ask_alone(&mut self, request: &Request) -> Result<Answer> {
        let mut session = self.session()?;
        session.send([request]);
        let fault = match session.receive(self.launch.timeout)? {
            Err(fault) => fault,
            Ok(answer) => match self.part(&mut session)? {
                None => return Ok(answer),
                Some(fault) => fault,
            },
        };
        Ok(session.blame(fault))
    }

    fn note_unexplained(&mut self, fault: Fault) {
        self.unexplained.get_or_insert((0, fault.problem)).0 += 1;
    }

    /// Tries the request `before` a fault again, alone. Returns whether it is to blame.
    fn retry(&mut self, before: &mut Option<(Request, Answer)>) -> Result<bool> {
        let Some((request, answer)) = before else {
            return Ok(false);
        };
        *answer = self.ask_alone(request)?;
        Ok(is_fault(answer))
    }
}

fn is_fault(answer: &Answer) -> bool {
    matches!(answer, Answer::Crash { .. } | Answer::Timeout { .. })
}

impl Subject for Subprocess {
    fn identity(&self) -> Identity {
        self.identity.clone()
    }

    fn ask(&mut self, request: &Request) -> Result<Answer> {
        if !self.launch.isolate {
            let mut session = self.session()?;
            session.send([request]);
            if let Ok(answer) = session.receive(self.launch.timeout)? {
                self.idle = Some(session);
                return Ok(answer);
            }
        }
        self.ask_alone(request)
    }

    fn ask_all(
        &mut self,
        requests: &mut dyn Iterator<Item = Request>,
        sink: &mut dyn FnMut(Request, Answer) -> Result<()>,
    ) -> Result<()> {
        let mut requests = requests.fuse();
        if self.launch.isolate {
            return requests.try_for_each(|request| {
                let answer = self.ask_alone(&request)?;
                sink(request, answer)
            });
        }
        let mut waiting: VecDeque<Request> = VecDeque::new();
        let mut waiting_bytes = 0;
        // The last answer is held back until what follows it shows that the child is sound.
        let mut held: Option<(Request, Answer)> = None;
        // A fault that nothing is blamed for yet, and how many requests may have caused it. They
        // go one at a time, so that the culprit cannot take others' answers with it again.
        let mut open_fault: Option<(Fault, usize)> = None;
        let mut release = |held: Option<(Request, Answer)>| held.map_or(Ok(()), |h| sink(h.0, h.1));
        let mut current: Option<Session> = None;
        loop {
            if waiting.len() <= WINDOW / 2 {
                while waiting.len() < WINDOW && waiting_bytes < WINDOW_BYTES {
                    let Some(request) = requests.next() else {
                        break;
                    };
                    waiting_bytes += request.input.len();
                    waiting.push_back(request);
                }
            }
            if let Some((fault, _)) = open_fault.take_if(|(_, suspects)| *suspects == 0) {
                self.note_unexplained(fault);
            }
            let Some(request) = waiting.pop_front() else {
                break;
            };
            waiting_bytes -= request.input.len();

            let session = match &mut current {
                Some(session) => session,
                None => current.insert(self.session()?),
            };
            let ahead = match &mut open_fault {
                Some((_, suspects)) => {
                    *suspects -= 1;
                    0
                }
                None => waiting.len(),
            };
            match session.outstanding() {
                0 => session.send(std::iter::once(&request).chain(waiting.range(..ahead))),
                sent => session.send(waiting.range(sent - 1..ahead)),
            }
            let fault = match session.receive(self.launch.timeout)? {
                Ok(answer) => {
                    release(held.replace((request, answer)))?;
                    continue;
                }
                Err(fault) => fault,
            };

            current = None;
            let answer = self.ask_alone(&request)?;
            // Both are tried: this request's own fault could hide that of the one before.
            if self.retry(&mut held)? || is_fault(&answer) {
                open_fault = None;
            } else if let Some((earlier, _)) = open_fault.replace((fault, waiting.len())) {
                self.note_unexplained(earlier);
            }
            release(held.take())?;
            release(Some((request, answer)))?;
        }
        if let Some(mut session) = current
            && let Some(fault) = self.part(&mut session)?
            && !self.retry(&mut held)?
        {
            self.note_unexplained(fault);
        }
        release(held)
    }

    fn warnings(&self) -> Vec<String> {
        let unexplained = self.unexplained.iter().map(|(times, first)| {
            format!(
                "{} broke the protocol {} with no request to blame, since none did it alone in \
                 a fresh process. The first time, it {first}",
                self.identity.name,
                count(*times, "time"),
            )
        });
        unexplained.collect()
    }
}
