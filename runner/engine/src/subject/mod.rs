//! The thing under test, in this process, in another, or behind a URL.

mod health;
mod input_size;
mod pool;
pub mod protocol;
mod reference;
pub mod serve;
mod subprocess;

use std::{
    cell::RefCell,
    collections::VecDeque,
    panic::{AssertUnwindSafe, catch_unwind},
};

use formproof_core::{
    model::{Answer, Identity, Request},
    system::{error::Result, interrupt},
};
pub use pool::Pool;
pub use reference::Reference;
pub(crate) use reference::bad_request;
pub use subprocess::{Launch, Subprocess};

pub use self::health::HealthCheck;

/// A library that formproof can judge. It mirrors the subprocess protocol.
pub trait Implementation {
    /// What the library is and what it claims, like the answer to `hello`.
    fn identity(&self) -> Identity;

    /// Answers the operation `op`, whose `input` is JSON text. A panic counts as a crash.
    fn answer(&mut self, op: &str, input: &str) -> Answer;
}

/// Starts one more copy of the implementation under test.
pub type Start<'a> = &'a (dyn Fn() -> Result<Box<dyn Subject>> + Sync);

/// An implementation as the runner drives it: every [`Implementation`], a [`Subprocess`], and a
/// live endpoint.
pub trait Subject {
    fn identity(&self) -> Identity;

    /// Answers one request, and stays ready for the next.
    fn ask(&mut self, request: &Request) -> Result<Answer>;

    /// Answers each request, in order. Requests may be drawn well ahead of their answers, and a
    /// subprocess is let go at the end, so give it all the work in one call. It fails if the
    /// subject [crashes or hangs on everything](health), which [`Subject::ask`] never does.
    fn ask_all(
        &mut self,
        requests: &mut dyn Iterator<Item = Request>,
        sink: &mut dyn FnMut(Request, Answer) -> Result<()>,
    ) -> Result<()> {
        HealthCheck::ask_each(self, Self::ask, requests, sink)
    }

    /// Faults so far that could be blamed on no request.
    fn warnings(&self) -> Vec<String> {
        Vec::new()
    }
}

impl<I: Implementation> Subject for I {
    fn identity(&self) -> Identity {
        Implementation::identity(self)
    }

    fn ask(&mut self, request: &Request) -> Result<Answer> {
        interrupt::check()?;
        let answered = catch_unwind(AssertUnwindSafe(|| self.answer(request.op, &request.input)));
        Ok(answered.unwrap_or_else(|panic| {
            let text = panic.downcast_ref::<String>().map(String::as_str);
            let text = text.or(panic.downcast_ref::<&str>().copied());
            let problem = format!("panicked: {}", text.unwrap_or("with no message"));
            Answer::crash(problem, String::new())
        }))
    }
}

/// [`Subject::ask_all`], with a value of the caller's carried from each request to its answer.
pub fn exchange<T>(
    subject: &mut dyn Subject,
    work: impl Iterator<Item = (T, Request)>,
    mut sink: impl FnMut(T, Request, Answer) -> Result<()>,
) -> Result<()> {
    let carried = RefCell::new(VecDeque::new());
    let mut requests = work.map(|(value, request)| {
        carried.borrow_mut().push_back(value);
        request
    });
    subject.ask_all(&mut requests, &mut |request, answer| {
        let value = carried.borrow_mut().pop_front();
        sink(value.expect("an answer follows a request"), request, answer)
    })
}
