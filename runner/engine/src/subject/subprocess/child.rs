//! One child process: pipes that never block the runner, and an end that leaves nothing behind.

use std::{
    ffi::OsString,
    io::{self, BufReader, Read, Write},
    process::{ExitStatus, Stdio},
    sync::{
        Arc, Mutex, PoisonError,
        mpsc::{self, Receiver, RecvTimeoutError, Sender, SyncSender},
    },
    thread,
    time::{Duration, Instant},
};

use formproof_core::system::{error::Result, interrupt, traceback};
use process_wrap::std::{ChildWrapper, CommandWrap};

use crate::subject::protocol::{self, Line};

/// How often a wait looks for Ctrl-C, and for a child that died while others hold its pipes.
const POLL: Duration = Duration::from_millis(25);

/// How long to wait for a closing child's exit status or last words. A grandchild that left the
/// process group can hold a pipe open for ever.
const LINGER: Duration = Duration::from_millis(250);

/// How much of standard error is kept, at its start and at its end: the error's own line may stand
/// above a stack trace of any length.
const STDERR_BYTES: usize = 64 << 10;

/// The most lines of it that are handed on, and the most characters of each.
const STDERR_LINES: usize = 40;
const STDERR_WIDTH: usize = 500;

/// The size of a pipe on Linux, so that one read empties it.
const READ_BYTES: usize = 64 << 10;

/// Reads of output that may wait for the runner. Past that, a child that floods is made to wait.
const QUEUED_READS: usize = 4;

pub(super) enum Received {
    Line(Line),
    Timeout,
}

pub(super) struct Child {
    process: Box<dyn ChildWrapper>,
    input: Option<Sender<Vec<u8>>>,
    output: Receiver<Vec<Line>>,
    lines: std::vec::IntoIter<Line>,
    stderr: Arc<Mutex<Vec<u8>>>,
    /// Disconnects when standard error ends.
    stderr_open: Receiver<()>,
    killed: bool,
}

impl Child {
    pub(super) fn spawn(program: &OsString, arguments: &[OsString]) -> io::Result<Self> {
        let mut command = CommandWrap::with_new(located(program), |command| {
            command.args(arguments).stdin(Stdio::piped());
            command.stdout(Stdio::piped()).stderr(Stdio::piped());
        });
        #[cfg(unix)]
        command.wrap(process_wrap::std::ProcessGroup::leader());
        #[cfg(windows)]
        command.wrap(process_wrap::std::JobObject);
        let mut process = command.spawn()?;
        let mut stdin = process.stdin().take().expect("piped above");
        let stdout = process.stdout().take().expect("piped above");
        let stderr_pipe = process.stderr().take().expect("piped above");

        let (input, to_write) = mpsc::channel::<Vec<u8>>();
        let (read, output) = mpsc::sync_channel(QUEUED_READS);
        let (stderr_guard, stderr_open) = mpsc::channel();
        let stderr = Arc::default();
        // From here on, a failure drops `child`, which ends the process.
        let child = Self {
            process,
            input: Some(input),
            output,
            lines: Vec::new().into_iter(),
            stderr: Arc::clone(&stderr),
            stderr_open,
            killed: false,
        };
        let start = thread::Builder::new;
        // A failed write means that the child is gone, which its output shows too.
        start().spawn(move || {
            to_write
                .iter()
                .try_for_each(|bytes| stdin.write_all(&bytes))
        })?;
        start().spawn(move || forward_lines(stdout, &read))?;
        start().spawn(move || keep_ends(stderr_pipe, &stderr, stderr_guard))?;
        Ok(child)
    }

    pub(super) fn send(&self, bytes: Vec<u8>) {
        if let Some(input) = &self.input {
            let _ = input.send(bytes);
        }
    }

    pub(super) fn close_input(&mut self) {
        self.input = None;
    }

    /// Waits for the next line of output.
    pub(super) fn read_line(&mut self, timeout: Duration) -> Result<Received> {
        let mut started = None;
        loop {
            interrupt::check()?;
            if let Some(line) = self.lines.next() {
                return Ok(Received::Line(line));
            }
            let waited = started.get_or_insert_with(Instant::now).elapsed();
            match self
                .output
                .recv_timeout(timeout.saturating_sub(waited).min(POLL))
            {
                Ok(lines) => self.lines = lines.into_iter(),
                Err(RecvTimeoutError::Disconnected) => return Ok(Received::Line(Line::End)),
                Err(RecvTimeoutError::Timeout) => {
                    let exited = matches!(self.exited(), Ok(Some(_)));
                    match (exited, waited >= timeout) {
                        (true, false) => self.kill(),
                        (true, true) => return Ok(Received::Line(Line::End)),
                        (false, true) => return Ok(Received::Timeout),
                        (false, false) => {}
                    }
                }
            }
        }
    }

    /// The exit status, if the child ends by itself about now.
    pub(super) fn status(&mut self) -> Option<ExitStatus> {
        let started = Instant::now();
        loop {
            match self.exited() {
                Ok(None) if started.elapsed() < LINGER => thread::sleep(Duration::from_millis(1)),
                status => return status.ok().flatten(),
            }
        }
    }

    /// Asks of the child alone, and not of those that it started.
    fn exited(&mut self) -> io::Result<Option<ExitStatus>> {
        self.process.inner_mut().try_wait()
    }

    /// Ends the child, and returns what matters of its standard error.
    pub(super) fn stderr_tail(mut self) -> String {
        self.kill();
        let _ = self.stderr_open.recv_timeout(LINGER);
        let kept = self.stderr.lock().unwrap_or_else(PoisonError::into_inner);
        let text = String::from_utf8_lossy(&kept);
        traceback::abridged(text.trim_end(), STDERR_LINES, STDERR_WIDTH)
    }

    /// Ends the child's whole process group, or on Windows its job.
    fn kill(&mut self) {
        if std::mem::replace(&mut self.killed, true) {
            return;
        }
        // These fail only where nothing is left to end.
        let _ = self.process.start_kill();
        // A child may have left its group.
        let _ = self.process.inner_mut().start_kill();
        let _ = self.process.wait();
    }
}

impl Drop for Child {
    fn drop(&mut self) {
        self.kill();
    }
}

/// Windows by itself tries only `.exe`, and so would not find `npx.cmd` from `npx`.
fn located(program: &OsString) -> OsString {
    let found = cfg!(windows).then(|| which::which(program).ok()).flatten();
    found.map_or_else(|| program.clone(), Into::into)
}

/// Sends the lines of each read together: waking the runner for every line would halve its speed.
fn forward_lines(stdout: impl Read, runner: &SyncSender<Vec<Line>>) {
    let mut reader = BufReader::with_capacity(READ_BYTES, stdout);
    let mut lines = Vec::new();
    loop {
        let line = protocol::read_line(&mut reader).unwrap_or(Line::End);
        let last = !matches!(line, Line::Whole(_));
        lines.push(line);
        let drained = memchr::memchr(b'\n', reader.buffer()).is_none();
        if last || drained {
            let sent = runner.send(std::mem::take(&mut lines));
            if last || sent.is_err() {
                return;
            }
        }
    }
}

fn keep_ends(mut stderr: impl Read, kept: &Mutex<Vec<u8>>, _open: Sender<()>) {
    let mut buffer = vec![0; READ_BYTES];
    while let Ok(length @ 1..) = stderr.read(&mut buffer) {
        let mut kept = kept.lock().unwrap_or_else(PoisonError::into_inner);
        kept.extend(&buffer[..length]);
        // Cutting moves the end, so it waits until there is as much again to cut.
        if kept.len() > 3 * STDERR_BYTES {
            let end = kept.len() - STDERR_BYTES;
            kept.drain(STDERR_BYTES..end);
            kept[STDERR_BYTES - 1] = b'\n';
        }
    }
}
