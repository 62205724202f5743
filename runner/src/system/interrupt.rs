//! Ctrl-C and its kin. They only raise a flag: loops notice it and unwind, so children are ended
//! by their owners and no file is left half written.

use std::sync::{
    Arc, LazyLock,
    atomic::{AtomicBool, Ordering},
};

use signal_hook::consts;

use crate::system::error::{Error, Result};

static RAISED: LazyLock<Arc<AtomicBool>> = LazyLock::new(Arc::default);

/// From now on, a signal to stop raises the flag instead of ending the process.
pub(crate) fn catch() {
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

pub(crate) fn check() -> Result<()> {
    match RAISED.load(Ordering::Relaxed) {
        true => Err(Error::Interrupted),
        false => Ok(()),
    }
}
