//! An implementation in another process, and whom to blame when it breaks the protocol.
//!
//! Requests are sent ahead, so the request at which a fault shows need not have caused it: a
//! child can lose buffered answers as it dies, or write a stray line after a good answer. Nothing
//! is blamed until it has failed alone in a fresh process.

mod child;
mod session;

use std::{collections::VecDeque, time::Duration};

use formproof_core::{
    model::{Answer, Identity, Request},
    system::{
        error::{Error, Result},
        text::count,
    },
};
pub use session::Launch;
use session::{ProtocolError, Session, Shutdown};

use super::{HealthCheck, Subject};

/// The most requests that are sent ahead. It is topped up at half, so the child never runs dry.
pub(super) const WINDOW: usize = 512;

/// The window at the start and after a fault. It grows with each answer, so that a campaign can
/// still withhold the inputs that would hang as the last one did.
const FIRST_WINDOW: usize = 16;

/// The most bytes of input that are sent ahead, beyond one request.
const WINDOW_BYTES: usize = 4 << 20;

/// How long a child that never stops at the end of its input is watched for a stray line.
const BRIEF_WATCH: Duration = Duration::from_millis(50);

pub struct Subprocess {
    launch: Launch,
    identity: Identity,
    /// A child with no request outstanding.
    idle: Option<Session>,
    /// How a child parts that was only greeted. What it always does is no request's fault.
    usual_parting: Option<Shutdown>,
    /// How many faults no request caused alone, and the first of them.
    unexplained: Option<(usize, String)>,
}

impl Subprocess {
    /// Starts the command, and greets it.
    pub fn start(launch: Launch) -> Result<Self> {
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
    fn shut_down(&mut self, session: &mut Session) -> Result<Option<ProtocolError>> {
        let shutdown = session.shut_down(match &self.usual_parting {
            Some(usual) if usual.hung => BRIEF_WATCH,
            _ => self.launch.timeout,
        })?;
        if shutdown.lines == 0 && shutdown.failure.is_none() && !shutdown.hung {
            return Ok(None);
        }
        let usual = match self.usual_parting.take() {
            Some(usual) => usual,
            None => Session::open(&self.launch)?
                .0
                .shut_down(self.launch.timeout)?,
        };
        let usual = self.usual_parting.insert(usual);
        let (problem, timed_out) = match shutdown.failure {
            _ if shutdown.lines > usual.lines => (
                format!("wrote a stray line: {}", shutdown.first_line),
                false,
            ),
            Some(status) if usual.failure.is_none() => (format!("died ({status})"), false),
            _ if shutdown.hung && !usual.hung => ("hung".into(), true),
            _ => return Ok(None),
        };
        let problem = format!("answered, and then {problem}");
        Ok(Some(ProtocolError { problem, timed_out }))
    }

    /// Puts one request to a fresh process, and watches that to its end.
    fn ask_alone(&mut self, request: &Request) -> Result<Answer> {
        let mut session = self.session()?;
        session.send([request]);
        let error = match session.receive(self.launch.timeout)? {
            Err(error) => error,
            Ok(answer) => match self.shut_down(&mut session)? {
                None => return Ok(answer),
                Some(error) => error,
            },
        };
        Ok(session.blame(error))
    }

    /// The answer to a request at which `session` showed a `error`, once it has gone alone.
    fn confirm(
        &mut self,
        session: Option<Session>,
        request: &Request,
        error: ProtocolError,
    ) -> Result<Answer> {
        match session.filter(Session::had_one_request) {
            Some(session) => Ok(session.blame(error)),
            None => self.ask_alone(request),
        }
    }

    fn note_unexplained(&mut self, error: ProtocolError) {
        self.unexplained.get_or_insert((0, error.problem)).0 += 1;
    }

    /// Tries the request `before` a fault again, alone. Returns whether it is to blame.
    fn retry(&mut self, before: &mut Option<(Request, Answer)>) -> Result<bool> {
        let Some((request, answer)) = before else {
            return Ok(false);
        };
        *answer = self.ask_alone(request)?;
        Ok(answer.is_breakdown())
    }

    /// Sends requests ahead of their answers. The last answer is `held` back until what follows it
    /// shows that the child is sound.
    fn stream(
        &mut self,
        requests: &mut dyn Iterator<Item = Request>,
        health: &mut HealthCheck<'_>,
        held: &mut Option<(Request, Answer)>,
    ) -> Result<()> {
        let mut requests = requests.fuse();
        let mut waiting: VecDeque<Request> = VecDeque::new();
        let (mut window, mut waiting_bytes) = (FIRST_WINDOW, 0);
        // A fault that nothing is blamed for yet, and how many requests may have caused it. They
        // go one at a time, so that the culprit cannot take others' answers with it again.
        let mut open_fault: Option<(ProtocolError, usize)> = None;
        // Faults come in runs, and a request that goes alone need not be tried twice.
        let mut wary = false;
        let mut current: Option<Session> = None;
        loop {
            if waiting.len() <= window / 2 {
                while waiting.len() < window && waiting_bytes < WINDOW_BYTES {
                    let Some(request) = requests.next() else {
                        break;
                    };
                    waiting_bytes += request.input.len();
                    waiting.push_back(request);
                }
            }
            if let Some((error, _)) = open_fault.take_if(|(_, suspects)| *suspects == 0) {
                self.note_unexplained(error);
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
                None if wary => 0,
                None => waiting.len(),
            };
            match session.outstanding() {
                0 => session.send(std::iter::once(&request).chain(waiting.range(..ahead))),
                sent => session.send(waiting.range(sent - 1..ahead)),
            }
            let error = match session.receive(self.launch.timeout)? {
                Ok(answer) => {
                    (wary, window) = (false, WINDOW.min(window + 1));
                    if let Some((request, answer)) = held.replace((request, answer)) {
                        health.pass(request, answer)?;
                    }
                    continue;
                }
                Err(error) => error,
            };

            let answer = self.confirm(current.take(), &request, error.clone())?;
            (wary, window) = (answer.is_breakdown(), FIRST_WINDOW);
            // Both are tried: this request's own fault could hide that of the one before.
            if self.retry(held)? || wary {
                open_fault = None;
            } else if let Some((earlier, _)) = open_fault.replace((error, waiting.len())) {
                self.note_unexplained(earlier);
            }
            for (request, answer) in held.take().into_iter().chain([(request, answer)]) {
                health.pass(request, answer)?;
            }
            health.check(self, Self::ask_alone)?;
        }
        if let Some(mut session) = current
            && let Some(error) = self.shut_down(&mut session)?
            && !self.retry(held)?
        {
            self.note_unexplained(error);
        }
        Ok(())
    }
}

impl Subject for Subprocess {
    fn identity(&self) -> Identity {
        self.identity.clone()
    }

    fn ask(&mut self, request: &Request) -> Result<Answer> {
        if self.launch.isolate {
            return self.ask_alone(request);
        }
        let mut session = self.session()?;
        session.send([request]);
        match session.receive(self.launch.timeout)? {
            Ok(answer) => {
                self.idle = Some(session);
                Ok(answer)
            }
            Err(error) => self.confirm(Some(session), request, error),
        }
    }

    fn ask_all(
        &mut self,
        requests: &mut dyn Iterator<Item = Request>,
        sink: &mut dyn FnMut(Request, Answer) -> Result<()>,
    ) -> Result<()> {
        if self.launch.isolate {
            return HealthCheck::ask_each(self, Self::ask_alone, requests, sink);
        }
        HealthCheck::watch(sink, |health| {
            let mut held = None;
            let outcome = self.stream(requests, health, &mut held);
            if let (Ok(()) | Err(Error::Interrupted), Some((request, answer))) = (&outcome, held) {
                health.pass(request, answer)?;
            }
            outcome
        })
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
