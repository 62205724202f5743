//! Telling an implementation that is broken from one that fails on a run of hard inputs.
//!
//! Crashes and hangs are held back until an answer shows that it works at all. So a broken adapter
//! earns no failed case and no finding, and nobody starts to shrink an input for it.

use formproof_core::{
    model::{Answer, Identity, Request},
    system::{
        error::{Error, Result},
        text::count,
    },
};
use formproof_specs as specs;

use super::Subject;

/// After this many crashes and hangs in a row, it has to answer something easy.
const STREAK: usize = 3;

/// The most easy requests that may time out, however many operations it declares.
const HUNG_PROBES: usize = 4;

pub(super) type Sink<'a> = &'a mut dyn FnMut(Request, Answer) -> Result<()>;

/// Stands between the answers of [`Subject::ask_all`] and their sink.
pub struct HealthCheck<'a> {
    /// `None` once it has failed, which ends the stream.
    sink: Option<Sink<'a>>,
    /// The crashes and hangs since the last answer.
    streak: Vec<(Request, Answer)>,
    /// A request that it has answered.
    answered: Option<Request>,
}

impl<'a> HealthCheck<'a> {
    /// Runs `stream`, which gives each answer to [`HealthCheck::pass`].
    pub(crate) fn watch(
        sink: Sink<'a>,
        stream: impl FnOnce(&mut Self) -> Result<()>,
    ) -> Result<()> {
        let mut health = Self {
            sink: Some(sink),
            streak: Vec::new(),
            answered: None,
        };
        match stream(&mut health) {
            Ok(()) => health.release(),
            // What was seen of a working implementation still counts.
            Err(Error::Interrupted) if health.answered.is_some() => {
                health.release().and(Err(Error::Interrupted))
            }
            failed => failed,
        }
    }

    /// [`Subject::ask_all`], for a subject that is asked one request at a time.
    pub(crate) fn ask_each<S: Subject + ?Sized>(
        subject: &mut S,
        ask: fn(&mut S, &Request) -> Result<Answer>,
        requests: &mut dyn Iterator<Item = Request>,
        sink: Sink<'a>,
    ) -> Result<()> {
        Self::watch(sink, |health| {
            for request in requests {
                let answer = ask(subject, &request)?;
                health.pass(request, answer)?;
                health.check(subject, ask)?;
            }
            Ok(())
        })
    }

    pub fn pass(&mut self, request: Request, answer: Answer) -> Result<()> {
        if answer.is_breakdown() {
            self.streak.push((request, answer));
            return Ok(());
        }
        self.answered.get_or_insert_with(|| request.clone());
        self.release()?;
        self.deliver(request, answer)
    }

    /// After a streak, fails unless `subject` answers an easy request.
    pub fn check<S: Subject + ?Sized>(
        &mut self,
        subject: &mut S,
        ask: fn(&mut S, &Request) -> Result<Answer>,
    ) -> Result<()> {
        if self.streak.len() < STREAK {
            return Ok(());
        }
        let who = subject.identity();
        let (mut failed, mut hangs) = (Vec::new(), 0);
        for probe in self.probes(&who) {
            let answer = ask(subject, &probe)?;
            if !answer.is_breakdown() {
                self.answered = Some(probe);
                return self.release();
            }
            hangs += usize::from(matches!(answer, Answer::Timeout { .. }));
            failed.push((probe, answer));
            if hangs == HUNG_PROBES {
                break;
            }
        }
        Err(self.broken(&who, &failed))
    }

    /// The likeliest first: what it has answered, the operation in hand, then the others.
    fn probes(&self, who: &Identity) -> Vec<Request> {
        let mut ops: Vec<_> = specs::ops().filter(|op| who.answers(op.name)).collect();
        ops.sort_by_key(|op| op.name != self.streak[0].0.op);
        let plain = ops
            .into_iter()
            .filter_map(|op| specs::plain_request(op, who));
        self.answered.clone().into_iter().chain(plain).collect()
    }

    fn broken(&self, who: &Identity, probes: &[(Request, Answer)]) -> Error {
        let plain = probes.get(usize::from(self.answered.is_some())..);
        let plain = plain.unwrap_or_default();
        let (request, answer) = plain.first().unwrap_or(&self.streak[0]);
        let (problem, stderr) = answer.breakdown().unwrap_or_default();
        let before = match self.answered {
            Some(_) => "a request that it had answered before and on ",
            None => "",
        };
        let advice = match answer {
            Answer::Timeout { .. } => {
                "\nFlush after every line, or allow more time with --timeout."
            }
            _ => "",
        };
        let why = format!(
            "{} seems broken, so the rest was not sent and there is no verdict. It crashed or hung \
             on {} in a row, then on {before}the plainest input of {}.\n\
             To {} {}, it {problem}{advice}",
            who.name,
            count(self.streak.len(), "request"),
            count(plain.len(), "operation"),
            request.op,
            request.input,
        );
        let stderr = stderr.into();
        Error::Broken { why, stderr }
    }

    fn release(&mut self) -> Result<()> {
        let mut streak = std::mem::take(&mut self.streak).into_iter();
        streak.try_for_each(|(request, answer)| self.deliver(request, answer))
    }

    fn deliver(&mut self, request: Request, answer: Answer) -> Result<()> {
        let Some(sink) = &mut self.sink else {
            return Ok(());
        };
        sink(request, answer).inspect_err(|_| self.sink = None)
    }
}
