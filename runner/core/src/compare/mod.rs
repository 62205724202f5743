//! Documents, read as a receiver reads them and compared by meaning.
//!
//! The readers repair nothing, and audits share them: [`json::parse`], [`xml::read`],
//! [`url::query`], [`urlencoded::pairs`], [`media_type::parse`], [`multipart::parts`],
//! [`uri_list::uris`] and [`request::text_body`].

pub mod difference;
pub mod json;
mod leaves;
pub mod media_type;
pub mod multipart;
pub mod pairing;
pub mod request;
pub mod uri_list;
pub mod url;
pub mod urlencoded;
pub mod walk;
pub mod xml;
