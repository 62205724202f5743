//! Random documents and forms. Most are valid and filled in correctly, since a refusal tests little.

pub(super) mod document;
mod form;
mod mutate;
pub(super) mod request;
mod value;
