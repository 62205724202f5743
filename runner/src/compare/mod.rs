//! Documents, compared by meaning.

pub(crate) mod json;
pub(crate) mod multipart;
pub(crate) mod request;
pub(crate) mod uri_list;
pub(crate) mod url;
pub(crate) mod xml;
