//! Generators and oracles, for ordinary tests, coverage-guided fuzzers and campaigns alike.
//!
//! Each function here checks one input, and returns a description of whatever is wrong.

mod check;
mod judge;
mod readers;
#[cfg(feature = "cli")]
mod settings;
#[cfg(test)]
mod tests;

pub use self::{
    check::{check, check_input, check_reference},
    readers::{check_case_file, check_protocol_lines, check_reader},
};
