//! Inputs in structured form: a whole document to read or check, and a filled-in form to send.

pub(super) mod form;
pub(super) mod grammar;
pub(super) mod page;
pub(super) mod request;
pub(super) mod tree;
