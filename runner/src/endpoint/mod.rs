//! A live HTTP route that echoes the form it parsed, and whom to blame when it fails.
//!
//! We cannot restart a server, and one that is down fails every request. So a refusal or a fault
//! is blamed on a request only if the route still echoes a plain field afterwards.

mod address;
mod client;
mod curl;
mod pointer;
mod post;
mod probe;
mod reply;
mod route;
mod secrets;
mod socket;

use std::{
    sync::{Arc, OnceLock, PoisonError, RwLock},
    thread,
    time::{Duration, Instant},
};

use formproof_core::{
    model::{Answer, Identity, Request},
    system::{
        error::{Error, Result},
        interrupt,
        text::count,
    },
};
use formproof_engine::subject::Subject;
use humantime::format_duration;

use self::{
    client::{Client, Target},
    reply::Reply,
};
pub(crate) use self::{
    pointer::{NoData, Pointer},
    post::Post,
    route::{Options, Route},
};

/// The pause between two looks at a server that is down.
const PAUSE: Duration = Duration::from_millis(100);

/// What all the connections to one route share.
pub(crate) struct Server {
    pub(crate) route: Route,
    /// The way to it once it has passed the opening probe, or why it did not.
    target: OnceLock<Result<Target, String>>,
    /// Why it was given up, if it was. Whoever holds this for writing has the server to itself.
    floor: RwLock<Option<String>>,
}

impl Server {
    /// Contacts nothing yet.
    pub(crate) fn new(route: Route) -> Self {
        Self {
            route,
            target: OnceLock::new(),
            floor: RwLock::default(),
        }
    }
}

/// One connection to a [`Server`], which is kept alive.
pub(crate) struct Endpoint {
    server: Arc<Server>,
    client: Client,
    /// Whether each request gets a connection of its own.
    isolate: bool,
    /// The request before the one in hand.
    previous: Option<Post>,
    /// How many faults no request caused alone, and the first of them.
    unexplained: Option<(usize, String)>,
}

impl Endpoint {
    /// The first call for a server probes it.
    pub(crate) fn start(server: &Arc<Server>, isolate: bool) -> Result<Self> {
        let target = server.target.get_or_init(|| probe::open(&server.route));
        interrupt::check()?;
        Ok(Self {
            client: Client::new(target.clone().map_err(Error::Endpoint)?),
            server: Arc::clone(server),
            isolate,
            previous: None,
            unexplained: None,
        })
    }

    fn send(&mut self, route: &Route, post: &Post) -> Result<Reply> {
        if self.isolate {
            self.client.hang_up();
        }
        self.client.send(route, post, route.timeout)
    }

    /// Whether `reply` is the request's own doing, with no need to ask again.
    fn stands(&mut self, route: &Route, post: &Post, reply: &Reply) -> Result<bool> {
        match reply {
            Reply::Answered { status, .. } if status.is_success() => Ok(true),
            // "Too Many Requests" speaks of the others.
            Reply::Answered { status, .. } if *status != 429 => {
                let plain = probe::plain(post.op);
                let echo = self.client.send(route, &plain, route.timeout)?;
                Ok(probe::check(route, &echo).is_ok())
            }
            _ => Ok(false),
        }
    }

    /// Waits until the route echoes a plain field again, as it may once it has been restarted.
    /// Failing that, says what became of it, and shows the `last` requests that it may have got.
    fn recover(&mut self, route: &Route, op: &str, last: &[&Post]) -> Result<()> {
        let (plain, began) = (probe::plain(op), Instant::now());
        let mut first = None;
        let state = loop {
            self.client.hang_up();
            let left = route.start_timeout.saturating_sub(began.elapsed());
            let echo = self.client.send(route, &plain, left.max(route.timeout))?;
            let Err(miss) = probe::check(route, &echo) else {
                return Ok(());
            };
            let state = first.get_or_insert(miss.what);
            if began.elapsed() >= route.start_timeout {
                break state;
            }
            thread::sleep(PAUSE);
        };
        let mut lines = vec![format!(
            "{} stopped echoing, and was not back within {}, so the rest was not sent. To one \
             plain field, it {state}",
            route.identity.name,
            format_duration(route.start_timeout),
        )];
        let lead = "What this connection sent last, in order, which may be the cause:";
        lines.extend((!last.is_empty()).then(|| lead.into()));
        lines.extend(last.iter().map(|post| route.curl(post, None)));
        Err(Error::Endpoint(lines.join("\n")))
    }

    /// Asks again, on a fresh connection to a server that is well and has nothing else to do.
    fn send_alone(&mut self, route: &Route, post: &Post, first: Reply) -> Result<Reply> {
        let previous = self.previous.take();
        // A server can die just after its answer, so the request before is a suspect too.
        let delivered = (!matches!(first, Reply::Unreachable(_))).then_some(post);
        let suspects: Vec<_> = previous.iter().chain(delivered).collect();
        self.recover(route, post.op, &suspects)?;
        self.client.hang_up();
        let second = self.send(route, post)?;
        match (first.into_answer(route), &second) {
            (
                Answer::Crash { problem, .. } | Answer::Timeout { problem, .. },
                Reply::Answered { status, .. },
            ) if status.is_success() || status.is_client_error() => {
                self.unexplained.get_or_insert((0, problem)).0 += 1;
            }
            _ => {}
        }
        if !matches!(&second, Reply::Answered { status, .. } if status.is_success()) {
            self.recover(route, post.op, &[post])?;
        }
        match second {
            Reply::Unreachable(why) => Err(Error::Endpoint(format!(
                "{} comes and goes: it could not be reached ({why})",
                route.identity.name
            ))),
            Reply::Answered { status, .. } if status == 429 => Err(Error::Endpoint(format!(
                "{} answers {status}; lift its rate limit for this route",
                route.identity.name
            ))),
            second => Ok(second),
        }
    }

    fn settle(&mut self, server: &Server, post: &Post) -> Result<Reply> {
        let Server { route, floor, .. } = server;
        let unless_lost = |lost: &Option<String>| match lost {
            Some(why) => Err(Error::Endpoint(why.clone())),
            None => Ok(()),
        };
        let shared = floor.read().unwrap_or_else(PoisonError::into_inner);
        unless_lost(&shared)?;
        let first = self.send(route, post)?;
        if self.stands(route, post, &first)? {
            return Ok(first);
        }
        drop(shared);
        let mut lost = floor.write().unwrap_or_else(PoisonError::into_inner);
        unless_lost(&lost)?;
        let second = self.send_alone(route, post, first);
        if let Err(Error::Endpoint(why)) = &second {
            *lost = Some(why.clone());
        }
        second
    }
}

impl Subject for Endpoint {
    fn identity(&self) -> Identity {
        self.server.route.identity.clone()
    }

    fn ask(&mut self, request: &Request) -> Result<Answer> {
        let post = Post::of(request.op, &request.input)?;
        let server = Arc::clone(&self.server);
        let reply = self.settle(&server, &post)?;
        self.previous = Some(post);
        Ok(reply.into_answer(&server.route))
    }

    fn warnings(&self) -> Vec<String> {
        let unexplained = self.unexplained.iter().map(|(times, first)| {
            format!(
                "{} failed {} with no request to blame, since none did it again alone on a fresh \
                 connection. The first time, it {first}",
                self.server.route.identity.name,
                count(*times, "time"),
            )
        });
        unexplained.collect()
    }
}
