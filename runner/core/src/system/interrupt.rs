//! Ctrl-C, its kin, and the end of a time limit. They only raise a flag: loops notice it and
//! unwind, so children are ended by their owners and no file is left half written.

use std::{
    sync::{
        Arc, LazyLock,
        atomic::{AtomicBool, Ordering},
        mpsc::{self, RecvTimeoutError},
    },
    thread::{self, JoinHandle},
    time::Duration,
};

use signal_hook::consts;

use crate::system::error::{Error, Result};

static RAISED: LazyLock<Arc<AtomicBool>> = LazyLock::new(Arc::default);
static RINGING: AtomicBool = AtomicBool::new(false);

/// From now on, a signal to stop raises the flag instead of ending the process.
pub fn catch() {
    let signals = [
        consts::SIGINT,
        consts::SIGTERM,
        #[cfg(unix)]
        consts::SIGHUP,
        #[cfg(unix)]
        consts::SIGQUIT,
    ];
    for signal in signals {
        // If this fails the signal keeps its default action, which still stops the program.
        let _ = signal_hook::flag::register(signal, Arc::clone(&RAISED));
    }
}

pub fn check() -> Result<()> {
    match RAISED.load(Ordering::Relaxed) || RINGING.load(Ordering::Relaxed) {
        true => Err(Error::Interrupted),
        false => Ok(()),
    }
}

/// Makes [`check`] fail in the whole process, from when its time is up until it is dropped.
pub struct Alarm(Option<(mpsc::Sender<()>, JoinHandle<()>)>);

impl Alarm {
    pub fn set(time: Duration) -> Self {
        let (guard, dropped) = mpsc::channel();
        let clock = thread::spawn(move || {
            let is_due = dropped.recv_timeout(time) == Err(RecvTimeoutError::Timeout);
            RINGING.store(is_due, Ordering::Relaxed);
        });
        Self(Some((guard, clock)))
    }
}

impl Drop for Alarm {
    fn drop(&mut self) {
        if let Some((guard, clock)) = self.0.take() {
            drop(guard);
            let _ = clock.join();
        }
        RINGING.store(false, Ordering::Relaxed);
    }
}
