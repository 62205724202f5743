//! Arguments that several commands share.

use std::{ffi::OsString, path::PathBuf, time::Duration};

use crate::{
    subject::{Launch, Reference, Subject, Subprocess},
    suite::Suite,
    system::{error::Result, text::shell_line},
};

#[derive(clap::Args)]
pub(super) struct SuiteArgs {
    /// Use the cases in this folder or file, in place of the built-in ones
    #[arg(long, value_name = "DIR")]
    pub(super) cases: Option<PathBuf>,
}

impl SuiteArgs {
    pub(super) fn load(&self) -> Result<Suite> {
        Suite::load(self.cases.as_deref())
    }
}

#[derive(clap::Args)]
pub(super) struct FilterArgs {
    /// Only the cases whose id is, starts with or matches one of these
    #[arg(value_name = "GLOB")]
    pub(super) globs: Vec<String>,
    /// Only the cases of this spec; may be repeated
    #[arg(long = "spec", value_name = "ID")]
    pub(super) specs: Vec<String>,
}

pub(super) const DEFAULT_TIMEOUT: Duration = Duration::from_secs(2);

#[derive(clap::Args)]
pub(super) struct SubjectArgs {
    /// How long to wait for each answer [default: 2s]
    #[arg(long, value_name = "TIME", value_parser = duration)]
    pub(super) timeout: Option<Duration>,
    /// How long to wait for the implementation to start and greet
    // Long enough for a virtual machine to start on a busy CI host.
    #[arg(long, value_name = "TIME", value_parser = duration, default_value = "15s")]
    start_timeout: Duration,
    /// The implementation and its arguments; without it, the built-in reference
    #[arg(last = true, value_name = "CMD")]
    command: Vec<OsString>,
}

impl SubjectArgs {
    pub(super) fn launch(&self, isolate: bool) -> Option<Launch> {
        let (program, arguments) = self.command.split_first()?;
        Some(Launch {
            program: program.clone(),
            arguments: arguments.into(),
            timeout: self.timeout.unwrap_or(DEFAULT_TIMEOUT),
            start_timeout: self.start_timeout,
            isolate,
        })
    }

    /// The `formproof run` command line that puts `arguments` to this implementation.
    pub(super) fn run_command(&self, arguments: Vec<String>) -> String {
        let program = std::env::args_os().next().unwrap_or("formproof".into());
        let mut words = vec![program.to_string_lossy().into(), "run".into()];
        words.extend(arguments);
        if let Some(timeout) = self.timeout {
            let timeout = humantime::format_duration(timeout).to_string();
            words.extend(["--timeout".into(), timeout]);
        }
        match self.launch(false) {
            Some(launch) => format!("{} -- {}", shell_line(words), launch.command_line()),
            None => shell_line(words),
        }
    }

    pub(super) fn start(&self, isolate: bool) -> Result<Box<dyn Subject>> {
        Ok(match self.launch(isolate) {
            Some(launch) => Box::new(Subprocess::start(launch)?),
            // `formproof run -- $ADAPTER` with the variable unset must not certify the reference.
            None if std::env::args_os().last().is_some_and(|last| last == "--") => {
                let why = "no command follows `--`; leave it out to test the built-in reference";
                return Err(crate::system::error::Error::Usage(why.into()));
            }
            None => Box::new(Reference),
        })
    }
}

/// A length of time above zero, such as `500ms` or `2s`.
pub(super) fn duration(text: &str) -> Result<Duration, String> {
    match humantime::parse_duration(text) {
        Ok(Duration::ZERO) => Err("the time must be more than zero".into()),
        parsed => parsed.map_err(|error| error.to_string()),
    }
}
