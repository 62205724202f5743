//! What every spec and command stands on: plain data, the judge, and the toolkits of the specs.
//!
//! This crate is internal to `formproof`, and may change in any release.

#![allow(missing_docs, reason = "what is public here is no interface")]

pub mod compare;
pub mod generate;
pub mod model;
pub mod operation;
pub mod system;
