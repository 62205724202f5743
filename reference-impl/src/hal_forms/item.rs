//! A value that a property sends.

use super::attribute::scalar_text;
use crate::{File, json::Json};

/// One of a property's values.
pub(super) enum Item<'a> {
    /// A string, number or boolean.
    Scalar(Json),
    File(&'a File),
}

impl Item<'_> {
    /// The item as the text-based encodings send it; `None` for a file.
    pub(super) fn text(&self) -> Option<&str> {
        match self {
            Self::Scalar(scalar) => scalar_text(scalar),
            Self::File(_) => None,
        }
    }
}
