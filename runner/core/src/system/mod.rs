//! What faces the machine: errors, files, signals, and text that is safe to show.

pub mod error;
pub mod files;
pub mod fingerprint;
pub mod interrupt;
pub mod text;
pub mod traceback;
