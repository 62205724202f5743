//! The TCP connection under ureq, and under TLS. ureq's own would lose an answer that comes before
//! the body is all sent, would let a slow drip outlast the deadline, and would not heed Ctrl-C.

use std::{
    io::{self, ErrorKind, Read, Write},
    net::{SocketAddr, TcpStream},
    sync::{Arc, Mutex, MutexGuard, PoisonError},
    time::{Duration, Instant},
};

use formproof_core::system::interrupt;
use ureq::{
    Error, Timeout,
    config::Config,
    http::Uri,
    unversioned::{
        resolver::{ResolvedSocketAddrs, Resolver},
        transport::{Buffers, ConnectionDetails, Connector, LazyBuffers, NextTimeout, Transport},
    },
};

use super::address::is_loopback;

/// How long a read or write blocks before it looks at the clock and for Ctrl-C.
const TICK: Duration = Duration::from_millis(50);

/// Whether the request in hand opened a connection.
#[derive(Debug, Clone, Default)]
pub(super) enum Connection {
    #[default]
    Not,
    Anew,
    Failed(String),
}

#[derive(Debug, Default)]
struct Call {
    deadline: Option<Instant>,
    connection: Connection,
}

/// Connects to the given addresses and no others, whatever ureq asks for.
#[derive(Debug, Clone)]
pub(super) struct Dialer {
    sockets: Vec<SocketAddr>,
    allow_remote: bool,
    call: Arc<Mutex<Call>>,
}

impl Dialer {
    pub(super) fn new(sockets: Vec<SocketAddr>, allow_remote: bool) -> Self {
        Self {
            sockets,
            allow_remote,
            call: Arc::default(),
        }
    }

    fn call(&self) -> MutexGuard<'_, Call> {
        self.call.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Starts a request, all of which has to be over by `deadline`.
    pub(super) fn begin(&self, deadline: Option<Instant>) {
        let connection = Connection::Not;
        *self.call() = Call {
            deadline,
            connection,
        };
    }

    pub(super) fn connection(&self) -> Connection {
        self.call().connection.clone()
    }

    fn time_left(&self) -> Result<Duration, Error> {
        let deadline = self.call().deadline;
        let left = deadline.map(|end| end.saturating_duration_since(Instant::now()));
        match left.unwrap_or(Duration::MAX) {
            left if left.is_zero() || interrupt::check().is_err() => {
                Err(Error::Timeout(Timeout::Global))
            }
            left => Ok(left),
        }
    }

    /// Failing every address, it gives the trouble with the first.
    fn dial(&self) -> io::Result<TcpStream> {
        let mut trouble = None;
        for (at, socket) in self.sockets.iter().enumerate() {
            if !self.allow_remote && !is_loopback(socket.ip()) {
                return Err(io::Error::other(format!("{socket} is not loopback")));
            }
            let left = self.time_left().map_err(Error::into_io)?;
            let share = left / u32::try_from(self.sockets.len() - at).unwrap_or(u32::MAX);
            match TcpStream::connect_timeout(socket, share.max(TICK)) {
                Ok(stream) => {
                    stream.set_nodelay(true)?;
                    stream.set_read_timeout(Some(TICK))?;
                    stream.set_write_timeout(Some(TICK))?;
                    return Ok(stream);
                }
                Err(error) => trouble = trouble.or(Some(error)),
            }
        }
        Err(trouble.unwrap_or_else(|| io::Error::other("the host has no address")))
    }
}

impl Resolver for Dialer {
    fn resolve(&self, _: &Uri, _: &Config, _: NextTimeout) -> Result<ResolvedSocketAddrs, Error> {
        Ok(self.empty())
    }
}

impl Connector for Dialer {
    type Out = Socket;

    fn connect(&self, details: &ConnectionDetails, _: Option<()>) -> Result<Option<Socket>, Error> {
        let stream = self.dial();
        self.call().connection = match &stream {
            Ok(_) => Connection::Anew,
            Err(error) => Connection::Failed(error.to_string()),
        };
        let config = details.config;
        Ok(Some(Socket {
            stream: stream?,
            buffers: LazyBuffers::new(config.input_buffer_size(), config.output_buffer_size()),
            dialer: self.clone(),
            unheard: false,
        }))
    }
}

#[derive(Debug)]
pub(super) struct Socket {
    stream: TcpStream,
    buffers: LazyBuffers,
    dialer: Dialer,
    /// Whether the server has stopped reading. The rest is dropped, so that its answer is reached.
    unheard: bool,
}

fn is_pause(error: &io::Error) -> bool {
    use ErrorKind::{Interrupted, TimedOut, WouldBlock};
    matches!(error.kind(), WouldBlock | TimedOut | Interrupted)
}

/// Looks at what has come, without waiting for it.
fn peek(stream: &TcpStream, buffer: &mut [u8]) -> io::Result<usize> {
    stream.set_nonblocking(true)?;
    let peeked = stream.peek(buffer);
    stream.set_nonblocking(false)?;
    peeked
}

/// Whether a status of 300 or more is waiting to be read.
fn has_declined(stream: &TcpStream) -> bool {
    let mut start = [0; b"HTTP/1.1 4".len()];
    peek(stream, &mut start).is_ok() && matches!(start, [b'H', b'T', b'T', b'P', .., b'3'..=b'5'])
}

impl Transport for Socket {
    fn buffers(&mut self) -> &mut dyn Buffers {
        &mut self.buffers
    }

    fn transmit_output(&mut self, amount: usize, _: NextTimeout) -> Result<(), Error> {
        let mut rest = &self.buffers.output()[..amount];
        while !rest.is_empty() && !self.unheard {
            self.dialer.time_left()?;
            match self.stream.write(rest) {
                Ok(written) => rest = &rest[written..],
                Err(error) => self.unheard = !is_pause(&error) || has_declined(&self.stream),
            }
        }
        Ok(())
    }

    fn await_input(&mut self, _: NextTimeout) -> Result<bool, Error> {
        loop {
            self.dialer.time_left()?;
            match self.stream.read(self.buffers.input_append_buf()) {
                Ok(amount) => {
                    self.buffers.input_appended(amount);
                    return Ok(amount > 0);
                }
                Err(error) if is_pause(&error) => {}
                Err(error) => return Err(error.into()),
            }
        }
    }

    fn is_open(&mut self) -> bool {
        !self.unheard && peek(&self.stream, &mut [0]).is_err_and(|error| is_pause(&error))
    }
}

#[cfg(test)]
mod tests {
    use std::net::{Ipv4Addr, TcpListener};

    use super::*;

    #[test]
    fn the_address_itself_has_to_be_loopback() {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let own = listener.local_addr().unwrap();
        // Were the guard to fail, this would lead to the same listener.
        let unspecified = (Ipv4Addr::UNSPECIFIED, own.port()).into();
        let refusal = Dialer::new(vec![unspecified], false).dial().unwrap_err();
        assert!(refusal.to_string().ends_with("is not loopback"));
        assert!(Dialer::new(vec![own], false).dial().is_ok());
    }
}
