//! Reporters: each turns results into one format, and decides nothing.
//!
//! A reporter takes a run for each implementation, at least one and all of the same suite. Its
//! output depends on them alone, so that reports can be committed and compared.
//!
//! This crate is internal to `formproof`, and may change in any release.

#![allow(missing_docs, reason = "what is public here is no interface")]

pub mod abridge;
#[cfg(feature = "templates")]
pub mod badge;
pub mod campaign;
mod causes;
#[cfg(feature = "templates")]
pub mod html;
pub mod junit;
pub mod markdown;
mod matrix;
pub mod readable;
pub mod terminal;
#[cfg(test)]
mod tests;

use formproof_core::model::results::Results;

/// The results file of one run, or a list of them.
pub fn json(runs: &[Results]) -> String {
    let each: Vec<_> = runs.iter().map(Results::to_json).collect();
    match &each[..] {
        [only] => format!("{only}\n"),
        _ => format!("[{}]\n", each.join(",\n")),
    }
}
