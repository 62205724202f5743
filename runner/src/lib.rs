//! A conformance suite and fuzzing harness for the ways forms become structured data.
//!
//! Most users run the `formproof` command. A Rust library can instead be tested in its own process:
//! implement [`Implementation`], and call [`test_main`] from a test target with `harness = false`.
//! Each case becomes a test, and [`TestOptions`] has the known failures and the other settings.
//!
//! The default feature `cli` adds the command, and with it HTTP, TLS and templates. Testing a Rust
//! library needs none of those, so it can set `default-features = false`.

#[cfg(feature = "cli")]
mod cli;
#[cfg(feature = "cli")]
mod endpoint;
pub mod fuzz;
mod harness;

#[cfg(feature = "cli")]
pub use cli::main as cli_main;
pub use formproof_core::model::{Answer, Identity};
pub use formproof_engine::subject::{Implementation, Reference};
pub use harness::{TestOptions, test_main};

/// Runs the manual's examples as tests.
#[cfg(doctest)]
#[doc = include_str!("../../docs/rust.md")]
struct Manual;
