//! One POST over HTTP, to the one URL, within limits of time and size.

use std::{
    io::Read,
    net::SocketAddr,
    sync::Arc,
    time::{Duration, Instant},
};

use formproof_core::{
    model::LONGEST_LINE,
    system::{error::Result, interrupt},
};
use ureq::{
    Agent, SendBody,
    config::Config,
    http::{StatusCode, header},
    tls::{Certificate, RootCerts, TlsConfig},
    unversioned::transport::{Connector, RustlsConnector},
};

use super::{
    Post, Route,
    address::Address,
    reply::Reply,
    socket::{Connection, Dialer},
};

/// The most bytes in a result: as many as an adapter may give.
const LONGEST_RESULT: usize = LONGEST_LINE;

/// The most bytes that are read of any other page.
const LONGEST_PAGE: usize = 64 << 10;

/// How to reach a server. It is worked out once, so every connection goes to the same place.
#[derive(Clone)]
pub(super) struct Target {
    sockets: Vec<SocketAddr>,
    allow_remote: bool,
    config: Config,
}

impl Target {
    pub(super) fn to(address: &Address) -> Result<Self, String> {
        let mut config = Config::builder()
            .proxy(None)
            .max_redirects(0)
            .http_status_as_error(false)
            .user_agent(concat!("formproof/", env!("CARGO_PKG_VERSION")));
        if address.url.scheme() == "https" {
            config = config.tls_config(tls());
        }
        Ok(Self {
            sockets: address.sockets().map_err(|error| error.to_string())?,
            allow_remote: address.allow_remote,
            config: config.build(),
        })
    }

    fn agent(&self) -> (Agent, Dialer) {
        let dialer = Dialer::new(self.sockets.clone(), self.allow_remote);
        let connector = dialer.clone().chain(RustlsConnector::default());
        let agent = Agent::with_parts(self.config.clone(), connector, dialer.clone());
        (agent, dialer)
    }
}

/// Trusts what the system does, as curl will.
#[allow(
    deprecated,
    reason = "`ring` lacks post-quantum key exchange, which test forms do not need"
)]
fn tls() -> TlsConfig {
    let roots = rustls_native_certs::load_native_certs().certs;
    let roots = roots.iter().map(|c| Certificate::from_der(c).to_owned());
    TlsConfig::builder()
        .root_certs(RootCerts::Specific(Arc::new(roots.collect())))
        .unversioned_rustls_crypto_provider(Arc::new(rustls::crypto::ring::default_provider()))
        .build()
}

fn is_untrusted(error: &ureq::Error) -> bool {
    let tls = match error {
        ureq::Error::Rustls(error) => Some(error),
        ureq::Error::Io(error) => error.get_ref().and_then(|inner| inner.downcast_ref()),
        _ => None,
    };
    matches!(tls, Some(rustls::Error::InvalidCertificate(_)))
}

pub(super) struct Client {
    target: Target,
    /// It holds the connection that is kept alive.
    agent: Option<(Agent, Dialer)>,
}

impl Client {
    pub(super) fn new(target: Target) -> Self {
        Self {
            target,
            agent: None,
        }
    }

    pub(super) fn hang_up(&mut self) {
        self.agent = None;
    }

    /// Fails only on Ctrl-C.
    pub(super) fn send(&mut self, route: &Route, post: &Post, time: Duration) -> Result<Reply> {
        let (mut reply, stale) = self.attempt(route, post, time);
        if stale {
            self.hang_up();
            match self.attempt(route, post, time).0 {
                // Then the server has died, perhaps of this very request.
                Reply::Unreachable(_) => {}
                again => reply = again,
            }
        }
        // After any other answer, the server may take what it left of the body for a new request.
        let read_it = |status: StatusCode| status.is_success() || status == StatusCode::BAD_REQUEST;
        if !matches!(reply, Reply::Answered { status, .. } if read_it(status)) {
            self.hang_up();
        }
        interrupt::check().map(|()| reply)
    }

    /// The reply, and whether it may only mean that the server had closed an idle connection.
    fn attempt(&mut self, route: &Route, post: &Post, time: Duration) -> (Reply, bool) {
        let (agent, dialer) = self.agent.get_or_insert_with(|| self.target.agent());
        let deadline = Instant::now().checked_add(time);
        dialer.begin(deadline);
        let mut request = (agent.post(route.address.url.as_str()))
            .header(header::CONTENT_TYPE, &post.content_type)
            .header(header::CONTENT_LENGTH, post.length());
        if let Some(value) = &route.address.authorization {
            request = request.header(header::AUTHORIZATION, value);
        }
        for header in &route.headers {
            request = request.header(&header.name, &header.value);
        }
        let sent = request.send(SendBody::from_reader(&mut post.reader()));

        let connection = dialer.connection();
        let reused = matches!(connection, Connection::Not);
        let broken = |how: String| match deadline.is_some_and(|end| Instant::now() >= end) {
            true => Reply::Late(time),
            false => Reply::Broken(how),
        };
        let response = match (sent, connection) {
            (Ok(response), _) => response,
            (Err(_), Connection::Failed(why)) => return (Reply::Unreachable(why), false),
            (Err(error), _) if is_untrusted(&error) => {
                let how = format!("has a certificate that is not trusted ({error})");
                return (Reply::Untrusted(how), false);
            }
            (Err(ureq::Error::Io(error)), _) => {
                let reply = broken(format!("broke the connection with no answer ({error})"));
                let stale = reused && matches!(reply, Reply::Broken(_));
                return (reply, stale);
            }
            (Err(error), _) => return (broken(format!("gave no HTTP answer ({error})")), false),
        };
        let (head, body) = response.into_parts();
        let (status, location) = (head.status, head.headers.get(header::LOCATION));
        let location = location.map(|place| String::from_utf8_lossy(place.as_bytes()).into());
        let most = match status.is_success() {
            true => LONGEST_RESULT,
            false => LONGEST_PAGE,
        };
        let mut bytes = Vec::new();
        let mut reader = body.into_reader().take(most as u64 + 1);
        // Only a result has to be whole. For the others, the status says it all.
        let reply = match reader.read_to_end(&mut bytes) {
            Err(error) if status.is_success() => {
                broken(format!("broke the connection within its answer ({error})"))
            }
            Ok(length) if status.is_success() && length > most => {
                Reply::Broken(format!("answered past the limit of {} MiB", most >> 20))
            }
            _ => Reply::Answered {
                status,
                location,
                body: bytes,
            },
        };
        (reply, reused && status == StatusCode::REQUEST_TIMEOUT)
    }
}
