//! Sending inputs to an implementation: runs of cases, campaigns, and the gate over both.
//!
//! This crate is internal to `formproof`, and may change in any release.

#![allow(missing_docs, reason = "what is public here is no interface")]

pub mod campaign;
pub mod gate;
pub mod run;
pub mod subject;
pub mod suite;
