//! `web-forms`: the data that a browser sends, read back in the notations that a parser declares.
//!
//! Each function gives JSON text in which every leaf is a string or a file. A repeated name keeps
//! all its values, so [`Notation::Repeat`] changes nothing here. A name that is malformed, or in a
//! notation that is not given, stands whole as one key. Indices with a gap become an object's keys.
//!
//! ```
//! use formproof_reference::web_forms::{self, Notation};
//!
//! let body = "pet.name=Hypatia&tags%5B%5D=cat";
//! let nested = web_forms::urlencoded(body, &[Notation::Dots, Notation::Append])?;
//! assert_eq!(nested, r#"{"pet":{"name":"Hypatia"},"tags":["cat"]}"#);
//! let flat = web_forms::urlencoded(body, &[])?;
//! assert_eq!(flat, r#"{"pet.name":"Hypatia","tags[]":"cat"}"#);
//! # Ok::<(), formproof_reference::Error>(())
//! ```
//!
//! # Errors
//!
//! Beside a fault in the input's own syntax, each function refuses names that clash, such as `a`
//! and `a[k]`, and a name of more than [`limits::DEPTH`](crate::limits::DEPTH) steps.

mod multipart;
mod path;
mod round_trip;
mod tree;

pub use multipart::multipart_entries;
pub use path::Notation;
pub use round_trip::round_trip;

use self::tree::Tree;
use crate::{
    Error,
    html_json::{self, Entry, EntryValue},
    json::Json,
};

/// Reads an `application/x-www-form-urlencoded` body, as the URL Standard does.
pub fn urlencoded(body: &str, notations: &[Notation]) -> Result<String, Error> {
    let mut tree = Tree::new(notations);
    for (name, value) in form_urlencoded::parse(body.as_bytes()) {
        tree.add(&name, Json::String(value.into()))?;
    }
    Ok(tree.finish().to_string())
}

/// Reads a `multipart/form-data` body.
pub fn multipart(content_type: &str, body: &[u8], notations: &[Notation]) -> Result<String, Error> {
    entries(&multipart_entries(content_type, body)?, notations)
}

/// Reads the first form in `html`, as a browser would submit it with no file chosen.
pub fn form(html: &str, notations: &[Notation]) -> Result<String, Error> {
    entries(&form_entries(html)?, notations)
}

/// The entries that [`form`] reads.
pub fn form_entries(html: &str) -> Result<Vec<Entry>, Error> {
    html_json::form_entries_as_text(html)
}

/// Reads a list of entries. A number is its spelling, and `true` is a checkbox's `on`.
pub fn entries(entries: &[Entry], notations: &[Notation]) -> Result<String, Error> {
    let mut tree = Tree::new(notations);
    for Entry { name, value } in entries {
        let leaf = match value {
            EntryValue::Text(text) => text.as_str().into(),
            EntryValue::Number(number) => number.as_str().into(),
            EntryValue::True => "on".into(),
            EntryValue::File(file) => Json::from_iter([
                ("name", file.name.as_str().into()),
                ("type", file.media_type.as_str().into()),
                ("body", file.body.as_str().into()),
            ]),
        };
        tree.add(name, leaf)?;
    }
    Ok(tree.finish().to_string())
}
