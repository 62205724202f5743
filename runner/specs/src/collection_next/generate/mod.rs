//! Random documents and forms. Most are valid and filled in correctly, since a refusal tests little.

mod damage;
pub(super) mod document;
mod form;
pub(super) mod request;
mod value;
