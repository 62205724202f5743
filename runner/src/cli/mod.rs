//! The command line. This file only dispatches; each command has a file of its own.

mod completions;
mod coverage;
mod destinations;
mod endpoint;
mod export;
mod fuzz;
mod init;
mod list;
mod masking;
mod options;
mod output;
mod progress;
mod report;
mod run;
mod show;
mod try_input;
mod vectors;

use std::{
    io::{self, Write},
    process::ExitCode,
};

use clap::{Parser, Subcommand};
use formproof_core::system::{
    error::{Error, Result},
    text::visible,
};
use formproof_report::terminal::{BAD, stderr_field};

use self::output::Output;

/// Tells whether a form parser or encoder ever loses data, and whether it follows its specification.
#[derive(Parser)]
#[command(name = "formproof", version, after_help = EXAMPLES)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

const EXAMPLES: &str = "\
Examples:
  formproof try 'a[b][]=1'                   See what an input becomes
  formproof init node                        Write an adapter for your library
  formproof run -- node adapter.mjs          Certify a library through its adapter
  formproof run --url http://localhost:3000/echo
                                             Test a route that echoes the form it parsed
  formproof fuzz -- python3 adapter.py       Hunt for inputs on which it loses data
  formproof list 'html-json/*file*'          Find cases

Exit status:
  0  nothing is wrong
  1  the implementation is at fault
  2  nothing could be judged";

#[derive(Subcommand)]
enum Command {
    /// Show what one input becomes, in the reference or in an implementation
    Try(Box<try_input::Args>),
    /// Write an adapter that runs as it is, with a place for your library's call
    Init(init::Args),
    /// Run cases on an implementation
    Run(run::Args),
    /// Hunt for inputs on which an implementation loses data or goes wrong
    Fuzz(fuzz::Args),
    /// Answer the protocol on standard input and output, with the reference
    #[command(after_help = "Example:\n  formproof show --request ID | formproof serve")]
    Serve,
    /// List the ids of cases
    List(list::Args),
    /// Show one case, with its clauses, its expectation and its request line
    Show(show::Args),
    /// Show each clause and example with its cases, and fail if one has none
    Coverage(coverage::Args),
    /// Write the cases as plain JSON, and the JSON Schemas
    Export(export::Args),
    /// Merge JSON results: shards into one run, implementations into a matrix
    Report(report::Args),
    /// Print a script that completes formproof's arguments in a shell
    Completions(completions::Args),
}

/// How a command ended, when it could do its job.
enum Status {
    Clean,
    AtFault,
}

impl Status {
    fn at_fault_if(at_fault: bool) -> Self {
        if at_fault { Self::AtFault } else { Self::Clean }
    }
}

/// What shells report for a process that Ctrl-C ended.
const INTERRUPTED: u8 = 130;

/// Runs the `formproof` command with the arguments of this process.
pub fn main() -> ExitCode {
    match dispatch(Cli::parse().command) {
        Ok(Status::Clean) => ExitCode::SUCCESS,
        Ok(Status::AtFault) => ExitCode::from(1),
        Err(error) => {
            let message = error.to_string();
            let _ = writeln!(
                anstream::stderr(),
                "{BAD}error{BAD:#}: {}",
                visible(&message)
            );
            if let Error::Broken { stderr, .. } = &error {
                let _ = stderr_field(&mut anstream::stderr(), stderr);
            }
            ExitCode::from(match error {
                Error::Interrupted => INTERRUPTED,
                _ => 2,
            })
        }
    }
}

fn dispatch(command: Command) -> Result<Status> {
    let out = &mut Output::new();
    let status = match command {
        Command::Try(args) => try_input::execute(*args, out),
        Command::Init(args) => init::execute(&args, out),
        Command::Run(args) => run::execute(args, out),
        Command::Fuzz(args) => fuzz::execute(args, out),
        Command::Serve => serve(),
        Command::List(args) => list::execute(args, out),
        Command::Show(args) => show::execute(&args, out),
        Command::Coverage(args) => coverage::execute(args, out),
        Command::Export(args) => export::execute(&args, out),
        Command::Report(args) => report::execute(&args, out),
        Command::Completions(args) => completions::execute(&args, out),
    };
    out.flush()?;
    status
}

fn serve() -> Result<Status> {
    // glibc keeps twice as much freed memory as the largest block that it has taken back. Without
    // one, it hands each answer's pages to the system and faults them in again for the next.
    drop(std::hint::black_box(Vec::<u8>::with_capacity(4 << 20)));
    match formproof_engine::subject::serve::serve(io::stdin().lock(), io::stdout().lock()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(error.into()),
        _ => Ok(Status::Clean),
    }
}
