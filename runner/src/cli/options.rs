//! Arguments that several commands share.

use std::{
    ffi::OsString,
    path::{Path, PathBuf},
    sync::Arc,
    time::Duration,
};

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use formproof_core::{
    model::Oracle,
    system::{error::Result, text::shell_line},
};
use formproof_engine::{
    subject::{Launch, Reference, Subject, Subprocess},
    suite::Suite,
};

use super::endpoint::EndpointArgs;
use crate::endpoint::{Endpoint, Post, Route, Server};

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
    /// How long to wait for the implementation to start and greet, or an endpoint to echo one field
    // Long enough for a virtual machine to start on a busy CI host.
    #[arg(long, value_name = "TIME", value_parser = duration, default_value = "15s")]
    start_timeout: Duration,
    /// The implementation and its arguments; without it, the built-in reference
    #[arg(last = true, value_name = "CMD")]
    command: Vec<OsString>,
    #[command(flatten)]
    pub(super) endpoint: EndpointArgs,
    #[arg(skip)]
    server: Option<Arc<Server>>,
}

/// The command line of this program's `command`, as it was called.
pub(super) fn own_command(command: &str, arguments: Vec<String>) -> String {
    let program = std::env::args_os().next().unwrap_or("formproof".into());
    let start = [program.to_string_lossy().into(), command.into()];
    shell_line(start.into_iter().chain(arguments))
}

impl SubjectArgs {
    /// Checks the flags of an endpoint, which is to answer `ops`. It comes before all else here.
    pub(super) fn prepare(&mut self, ops: &[String]) -> Result<()> {
        let route = self
            .endpoint
            .route(ops, self.timeout(), self.start_timeout)?;
        self.server = route.map(|route| Arc::new(Server::new(route)));
        Ok(())
    }

    pub(super) fn route(&self) -> Option<&Route> {
        self.server.as_ref().map(|server| &server.route)
    }

    pub(super) fn is_reference(&self) -> bool {
        self.command.is_empty() && self.server.is_none()
    }

    /// For an endpoint, the `curl` command that sends `input`. `case` gives the id of a case with
    /// that input, and where it is kept unless it is built in.
    pub(super) fn curl(
        &self,
        op: &str,
        input: &str,
        case: Option<(&str, Option<&Path>)>,
    ) -> Option<String> {
        let route = self.route()?;
        let source = case.map(|(id, cases)| {
            let mut words = vec!["--body".into(), id.into()];
            words.extend(
                cases
                    .iter()
                    .flat_map(|at| ["--cases".into(), at.to_string_lossy().into()]),
            );
            own_command("show", words)
        });
        Some(route.curl(&Post::of(op, input).ok()?, source))
    }

    pub(super) fn launch(&self, isolate: bool) -> Option<Launch> {
        let (program, arguments) = self.command.split_first()?;
        Some(self.launch_of(program, arguments, isolate))
    }

    fn launch_of(&self, program: &OsString, arguments: &[OsString], isolate: bool) -> Launch {
        Launch {
            program: program.clone(),
            arguments: arguments.into(),
            timeout: self.timeout(),
            start_timeout: self.start_timeout,
            isolate,
        }
    }

    /// Starts another `command`, with the same patience.
    pub(super) fn start_other(&self, command: &Words) -> Result<Box<dyn Subject>> {
        let launch = self.launch_of(&command.program, &command.arguments, false);
        Ok(Box::new(Subprocess::start(launch)?))
    }

    pub(super) fn timeout(&self) -> Duration {
        self.timeout.unwrap_or(DEFAULT_TIMEOUT)
    }

    /// The `formproof run` command line that puts `arguments` to this implementation.
    pub(super) fn run_command(&self, mut words: Vec<String>) -> String {
        if let Some(timeout) = self.timeout {
            let timeout = humantime::format_duration(timeout).to_string();
            words.extend(["--timeout".into(), timeout]);
        }
        let line = own_command("run", words);
        match (self.launch(false), self.route()) {
            (Some(launch), _) => format!("{line} -- {}", launch.command_line()),
            (None, Some(route)) => format!("{line} {}", route.flags()),
            (None, None) => line,
        }
    }

    pub(super) fn start(&self, isolate: bool) -> Result<Box<dyn Subject>> {
        if let Some(server) = &self.server {
            return Ok(Box::new(Endpoint::start(server, isolate)?));
        }
        Ok(match self.launch(isolate) {
            Some(launch) => Box::new(Subprocess::start(launch)?),
            // `formproof run -- $ADAPTER` with the variable unset must not certify the reference.
            None if std::env::args_os().last().is_some_and(|last| last == "--") => {
                let why = "no command follows `--`; leave it out to test the built-in reference";
                return Err(formproof_core::system::error::Error::Usage(why.into()));
            }
            None => Box::new(Reference),
        })
    }
}

/// A command that was given as one string.
#[derive(Clone)]
pub(super) struct Words {
    program: OsString,
    arguments: Vec<OsString>,
}

/// Splits as a POSIX shell would, and expands nothing.
pub(super) fn words(text: &str) -> Result<Words, String> {
    let words = shlex::split(text).ok_or("a quote is not closed, or a backslash ends it")?;
    let mut words = words.into_iter().map(OsString::from);
    Ok(Words {
        program: words.next().ok_or("there is no command in it")?,
        arguments: words.collect(),
    })
}

/// A length of time above zero, such as `500ms` or `2s`.
pub(super) fn duration(text: &str) -> Result<Duration, String> {
    match humantime::parse_duration(text) {
        Ok(Duration::ZERO) => Err("the time must be more than zero".into()),
        parsed => parsed.map_err(|error| error.to_string()),
    }
}

/// Reads `--oracle`.
pub(super) fn oracle() -> impl TypedValueParser<Value = Oracle> {
    const NO_DATA_LOST: &str = "no-data-lost";
    let values = PossibleValuesParser::new([
        PossibleValue::new("differential").help("The answer that the document requires"),
        PossibleValue::new(NO_DATA_LOST)
            .help("Only that every value is kept: fair to parsers that never claimed the spec"),
    ]);
    values.map(|name| match name.as_str() {
        NO_DATA_LOST => Oracle::NoDataLost,
        _ => Oracle::Differential,
    })
}
