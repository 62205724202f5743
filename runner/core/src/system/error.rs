//! The ways in which a command can end with nothing judged.

use std::{io, path::PathBuf};

/// Each message gives the culprit, the cause and, where there is one, the next step.
#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error("{0}")]
    Usage(String),
    /// Something is wrong with what a file says.
    #[error("{}{}: {problem}", path.display(), line.map_or(String::new(), |n| format!(":{n}")))]
    Content {
        path: PathBuf,
        line: Option<usize>,
        problem: String,
    },
    #[error("cannot read {}: {source}", path.display())]
    Read { path: PathBuf, source: io::Error },
    #[error("cannot write {}: {source}", path.display())]
    Write { path: PathBuf, source: io::Error },
    #[error("cannot write to standard output: {0}")]
    Output(#[from] io::Error),
    #[error("cannot start {program}: {source}")]
    Start { program: String, source: io::Error },
    #[error("{command} did not greet: {problem}")]
    Greeting { command: String, problem: String },
    /// A live endpoint does not echo, or no longer does.
    #[error("{0}")]
    Endpoint(String),
    /// An implementation crashes or hangs on everything. Whoever reports it last shows `stderr`.
    #[error("{why}")]
    Broken { why: String, stderr: String },
    #[error("nothing was judged: {0}")]
    NothingJudged(String),
    #[error("interrupted")]
    Interrupted,
}

pub type Result<T, E = Error> = std::result::Result<T, E>;
