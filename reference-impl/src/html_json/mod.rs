//! W3C HTML JSON form submission (Robin Berjon, editor's draft of December 2014).
//!
//! Numbers in comments are the steps of its three algorithms: [`parse_path`] is "parse a JSON
//! encoding path", and [`encode`] is the encoding algorithm with "set a JSON encoding value".

mod entry;
mod form;
mod index;
mod members;
mod merge;
mod path;
mod stringify;
mod tree;
mod urlencoded;

pub use entry::{Entry, EntryValue};
pub(crate) use form::form_entries_as_text;
pub use form::{Files, encode_form, form_data_set};
pub use index::Index;
pub use merge::encode;
pub use path::{Path, Step, parse_path};
pub use urlencoded::decode;
