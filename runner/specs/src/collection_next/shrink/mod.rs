//! Simpler documents and forms, boldest first.

pub(super) mod document;
mod form;
pub(super) mod request;
mod value;
