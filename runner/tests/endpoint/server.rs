//! A bare HTTP server, so that a test can make it break any rule.

use std::{
    io::{self, BufRead, BufReader, Read, Write},
    net::{SocketAddr, TcpListener, TcpStream},
    sync::{
        Arc, Mutex,
        atomic::{AtomicBool, Ordering::SeqCst},
    },
    thread::{self, JoinHandle},
};

use formproof::{Answer, Implementation, Reference};
use serde_json::{Value, json};

use crate::{BASE64_STANDARD, Engine, MULTIPART, URLENCODED};

#[derive(Debug, Clone, Default)]
pub(crate) struct Seen {
    /// The number of its connection, and its own number on that.
    pub(crate) connection: usize,
    pub(crate) turn: usize,
    pub(crate) head: String,
    pub(crate) body: Vec<u8>,
}

impl Seen {
    pub(crate) fn header(&self, name: &str) -> Option<&str> {
        let mut pairs = self.head.lines().filter_map(|line| line.split_once(": "));
        Some(pairs.find(|(key, _)| key.eq_ignore_ascii_case(name))?.1)
    }

    pub(crate) fn length(&self) -> usize {
        self.header("content-length").unwrap().parse().unwrap()
    }

    pub(crate) fn has(&self, text: &str) -> bool {
        memchr::memmem::find(&self.body, text.as_bytes()).is_some()
    }

    pub(crate) fn is_probe(&self) -> bool {
        self.has("formproof") && self.has("hello")
    }
}

pub(crate) trait Stream: Read + Write {}
impl<S: Read + Write> Stream for S {}

/// One request. A handler that returns an error closes the connection.
pub(crate) struct Call<'a> {
    pub(crate) seen: Seen,
    stream: &'a mut BufReader<Box<dyn Stream>>,
    state: &'a State,
}

pub(crate) fn close() -> io::Result<()> {
    Err(io::ErrorKind::Other.into())
}

impl Call<'_> {
    fn read_body(&mut self) -> io::Result<()> {
        self.seen.body = vec![0; self.seen.length()];
        self.stream.read_exact(&mut self.seen.body)?;
        self.state.seen.lock().unwrap().push(self.seen.clone());
        Ok(())
    }

    pub(crate) fn write(&mut self, bytes: impl AsRef<[u8]>) -> io::Result<()> {
        self.stream.get_mut().write_all(bytes.as_ref())?;
        self.stream.get_mut().flush()
    }

    pub(crate) fn answer(&mut self, status: u16, body: impl AsRef<[u8]>) -> io::Result<()> {
        let length = body.as_ref().len();
        let head = format!("HTTP/1.1 {status} X\r\nContent-Length: {length}\r\n\r\n");
        self.write([head.as_bytes(), body.as_ref()].concat())
    }

    /// The form as the reference reads it, in the notation `repeat` and any in `X-Notations`.
    pub(crate) fn form(&self) -> Option<String> {
        let content_type = self.seen.header("content-type").unwrap();
        let (op, mut input) = match content_type.starts_with("application/") {
            true => (
                URLENCODED,
                json!({"body": str::from_utf8(&self.seen.body).ok()?}),
            ),
            false => {
                let chunks = [BASE64_STANDARD.encode(&self.seen.body)];
                (
                    MULTIPART,
                    json!({"content_type": content_type, "chunks": chunks}),
                )
            }
        };
        let more = self.seen.header("x-notations").into_iter();
        input["notations"] =
            Vec::from_iter(more.flat_map(|m| m.split(',')).chain(["repeat"])).into();
        let Answer::Ok(result) = Reference.answer(op, &input.to_string()) else {
            return None;
        };
        let result: Value = serde_json::from_str(&result).unwrap();
        result["json"].as_str().map(String::from)
    }

    pub(crate) fn echo(&mut self) -> io::Result<()> {
        match self.form() {
            Some(form) => self.answer(200, form),
            None => self.answer(400, "no form"),
        }
    }

    /// Says nothing until the client hangs up.
    pub(crate) fn stall(&mut self) -> io::Result<()> {
        io::copy(self.stream, &mut io::sink())?;
        close()
    }

    /// Neither reads nor closes while the server lives.
    pub(crate) fn freeze(&self) -> io::Result<()> {
        while !self.state.dead.load(SeqCst) {
            thread::sleep(std::time::Duration::from_millis(20));
        }
        close()
    }

    pub(crate) fn die(&self) -> io::Result<()> {
        self.state.stop();
        close()
    }
}

struct State {
    address: SocketAddr,
    seen: Mutex<Vec<Seen>>,
    dead: AtomicBool,
    listening: Mutex<Option<JoinHandle<()>>>,
}

impl State {
    fn stop(&self) {
        let Some(listening) = self.listening.lock().unwrap().take() else {
            return;
        };
        self.dead.store(true, SeqCst);
        let _ = TcpStream::connect(self.address);
        listening.join().unwrap();
    }
}

type Handler = dyn Fn(&mut Call<'_>) -> io::Result<()> + Send + Sync;

pub(crate) struct Server(Arc<State>);

impl Server {
    pub(crate) fn echo() -> Self {
        Self::new(|call| call.echo())
    }

    /// `handler` gets every request.
    pub(crate) fn new(
        handler: impl Fn(&mut Call<'_>) -> io::Result<()> + Send + Sync + 'static,
    ) -> Self {
        Self::start(Arc::new(handler), usize::MAX, |stream| Box::new(stream))
    }

    /// `handler` gets every request but the probes, which are echoed.
    pub(crate) fn after_probe(
        handler: impl Fn(&mut Call<'_>) -> io::Result<()> + Send + Sync + 'static,
    ) -> Self {
        Self::new(move |call| match call.seen.is_probe() {
            true => call.echo(),
            false => handler(call),
        })
    }

    /// A body longer than `most` is left unread.
    pub(crate) fn start(
        handler: Arc<Handler>,
        most: usize,
        wrap: impl Fn(TcpStream) -> Box<dyn Stream> + Send + Sync + 'static,
    ) -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let state = Arc::new(State {
            address: listener.local_addr().unwrap(),
            seen: Mutex::default(),
            dead: AtomicBool::new(false),
            listening: Mutex::default(),
        });
        let (shared, wrap) = (Arc::clone(&state), Arc::new(wrap));
        let listening = thread::spawn(move || {
            for (connection, stream) in listener.incoming().enumerate() {
                if shared.dead.load(SeqCst) {
                    break;
                }
                let (state, handler, wrap) = (shared.clone(), handler.clone(), wrap.clone());
                thread::spawn(move || serve(wrap(stream?), connection, &state, &*handler, most));
            }
        });
        *state.listening.lock().unwrap() = Some(listening);
        Self(state)
    }

    pub(crate) fn port(&self) -> u16 {
        self.0.address.port()
    }

    pub(crate) fn url(&self) -> String {
        format!("http://{}/echo", self.0.address)
    }

    /// The requests since the last call.
    pub(crate) fn take_all(&self) -> Vec<Seen> {
        std::mem::take(&mut self.0.seen.lock().unwrap())
    }

    /// The same, less the probes.
    pub(crate) fn take(&self) -> Vec<Seen> {
        let all = self.take_all().into_iter();
        all.filter(|seen| !seen.is_probe()).collect()
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        self.0.stop();
    }
}

fn serve(
    stream: Box<dyn Stream>,
    connection: usize,
    state: &State,
    handler: &Handler,
    most: usize,
) -> io::Result<()> {
    let stream = &mut BufReader::new(stream);
    for turn in 0.. {
        let mut seen = Seen {
            connection,
            turn,
            ..Seen::default()
        };
        while !seen.head.ends_with("\r\n\r\n") {
            if stream.read_line(&mut seen.head)? == 0 || state.dead.load(SeqCst) {
                return Ok(());
            }
        }
        let mut call = Call {
            seen,
            stream,
            state,
        };
        if call.seen.length() <= most {
            call.read_body()?;
        }
        handler(&mut call)?;
    }
    Ok(())
}
