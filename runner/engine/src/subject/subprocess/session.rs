//! A conversation with one child: the greeting, numbered requests, and how it shuts down.

use std::{ffi::OsString, time::Duration};

use formproof_core::{
    model::{Answer, Identity, LONGEST_LINE, Request, wire},
    system::{
        error::{Error, Result},
        text::{clip, shell_line},
    },
};
use humantime::format_duration;

use super::child::{Child, Received};
use crate::subject::protocol::{self, Greeting, Line};

/// How to start an implementation, and how long to wait for it.
#[derive(Debug, Clone)]
pub struct Launch {
    pub program: OsString,
    pub arguments: Vec<OsString>,
    /// For each answer, from when the one before it was read.
    pub timeout: Duration,
    /// For the answer to `hello`.
    pub start_timeout: Duration,
    /// Whether each request gets a process of its own.
    pub isolate: bool,
}

impl Launch {
    /// The command, quoted for a shell.
    pub fn command_line(&self) -> String {
        let words = std::iter::once(&self.program).chain(&self.arguments);
        shell_line(words.map(|word| word.to_string_lossy()))
    }
}

/// A breach of the protocol, after which nothing more that the child says can be trusted.
#[derive(Clone)]
pub(super) struct ProtocolError {
    pub(super) problem: String,
    pub(super) timed_out: bool,
}

/// What a child did once its input had ended.
pub(super) struct Shutdown {
    pub(super) lines: usize,
    pub(super) first_line: String,
    /// The exit status, where it is a failure.
    pub(super) failure: Option<String>,
    pub(super) hung: bool,
}

/// Counting stops here, so that a child that never stops writing still ends.
const MOST_LINES_AT_SHUTDOWN: usize = 1_000;

pub(super) struct Session {
    child: Child,
    sent: u64,
    received: u64,
}

impl Session {
    pub(super) fn open(launch: &Launch) -> Result<(Self, Identity)> {
        let child = Child::spawn(&launch.program, &launch.arguments);
        let child = child.map_err(|source| Error::Start {
            program: shell_line([launch.program.to_string_lossy()]),
            source,
        })?;
        let mut session = Self {
            child,
            sent: 0,
            received: 0,
        };
        session.send([&Request {
            op: protocol::HELLO,
            input: format!(r#"{{"protocol":{}}}"#, protocol::VERSION),
        }]);
        let mut problem = match session.receive(launch.start_timeout)? {
            Ok(answer) => match identity(answer) {
                Ok(identity) => return Ok((session, identity)),
                Err(problem) => problem,
            },
            Err(ProtocolError { problem, timed_out }) if timed_out => format!(
                "it {problem}; flush after every line, or allow more time with --start-timeout"
            ),
            Err(error) => format!("it {}", error.problem),
        };
        let stderr = session.child.stderr_tail();
        if !stderr.is_empty() {
            problem = format!("{problem}\nIts standard error:\n{stderr}");
        }
        let command = launch.command_line();
        Err(Error::Greeting { command, problem })
    }

    pub(super) fn send<'a>(&mut self, requests: impl IntoIterator<Item = &'a Request>) {
        let mut bytes = Vec::new();
        for request in requests {
            protocol::push_request(&mut bytes, self.sent, request.op, &request.input);
            self.sent += 1;
        }
        if !bytes.is_empty() {
            self.child.send(bytes);
        }
    }

    /// The number of requests that are sent and not yet answered.
    pub(super) fn outstanding(&self) -> usize {
        (self.sent - self.received) as usize
    }

    /// Whether it was sent just one request after `hello`.
    pub(super) fn had_one_request(&self) -> bool {
        self.sent == 2
    }

    /// Waits for the answer to the oldest outstanding request.
    pub(super) fn receive(&mut self, timeout: Duration) -> Result<Result<Answer, ProtocolError>> {
        let id = self.received;
        self.received += 1;
        let received = self.child.read_line(timeout)?;
        let timed_out = matches!(received, Received::Timeout);
        let answer = match received {
            Received::Line(Line::Whole(line)) => protocol::read_answer(&line, id),
            Received::Line(Line::TooLong) => Err(format!(
                "wrote a line past the limit of {} MiB",
                LONGEST_LINE >> 20
            )),
            Received::Line(Line::End) => Err(match self.child.status() {
                Some(status) => format!("ended without an answer ({status})"),
                None => "closed its output without an answer".into(),
            }),
            Received::Timeout => Err(format!("gave no answer in {}", format_duration(timeout))),
        };
        Ok(answer.map_err(|problem| ProtocolError { problem, timed_out }))
    }

    /// Ends the child's input, and watches what it does.
    pub(super) fn shut_down(&mut self, timeout: Duration) -> Result<Shutdown> {
        self.child.close_input();
        let mut shutdown = Shutdown {
            lines: 0,
            first_line: String::new(),
            failure: None,
            hung: false,
        };
        while shutdown.lines < MOST_LINES_AT_SHUTDOWN {
            let line = match self.child.read_line(timeout)? {
                Received::Line(Line::Whole(line)) => protocol::quote(&line),
                Received::Line(Line::TooLong) => "an endless line".into(),
                Received::Line(Line::End) => {
                    let failure = self.child.status().filter(|status| !status.success());
                    shutdown.failure = failure.map(|status| status.to_string());
                    break;
                }
                Received::Timeout => {
                    shutdown.hung = true;
                    break;
                }
            };
            if shutdown.lines == 0 {
                shutdown.first_line = line;
            }
            shutdown.lines += 1;
        }
        Ok(shutdown)
    }

    /// Ends the child, and gives `error` as its answer.
    pub(super) fn blame(self, ProtocolError { problem, timed_out }: ProtocolError) -> Answer {
        let stderr = self.child.stderr_tail();
        match timed_out {
            true => Answer::timeout(problem, stderr),
            false => Answer::crash(problem, stderr),
        }
    }
}

fn identity(answer: Answer) -> Result<Identity, String> {
    let Answer::Ok(result) = answer else {
        return Err("it refused `hello`".into());
    };
    let Greeting { protocol, identity } = wire::read(&result)
        .map_err(|parse_error| format!("{parse_error}, in {}", clip(&result, 200)))?;
    if protocol != protocol::VERSION {
        let ours = protocol::VERSION;
        return Err(format!(
            "it speaks protocol {protocol}, and we speak {ours}"
        ));
    }
    if identity.ops.is_empty() {
        return Err("it declares no operation in `ops`".into());
    }
    Ok(identity)
}
