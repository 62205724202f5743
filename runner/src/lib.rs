//! A conformance suite and fuzzing harness for the ways forms become structured data.
//!
//! Most users run the `formproof` command. A Rust library can instead be tested in its own process:
//! implement [`Implementation`], and call [`test_main`] from a test target with `harness = false`.
//! Each case becomes a test, and [`TestOptions`] has the known failures and the other settings.
//!
//! The modules below stand in layers, and each uses only those that are listed after it.

// Ways in.
mod cli;
pub mod fuzz;
mod trials;

// Output formats.
mod export;
mod report;

// Known failures and shards.
mod gate;

// Putting inputs to a subject.
mod campaign;
mod run;

// The cases, and the thing under test.
mod subject;
mod suite;

// The operations of each spec.
mod specs;

// The traits that a spec implements.
mod operation;

// The specs' toolkits.
mod compare;
mod generate;

// Plain data.
mod model;

// Errors, files, signals and text.
mod system;

pub use cli::main as cli_main;
pub use model::{Answer, Identity};
pub use subject::{Implementation, Reference};
pub use trials::{TestOptions, test_main};

/// Runs the manual's examples as tests.
#[cfg(doctest)]
#[doc = include_str!("../../docs/rust.md")]
struct Manual;
