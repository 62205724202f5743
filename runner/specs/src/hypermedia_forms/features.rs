//! The features that an input needs, for `without`.

use formproof_core::compare;
use formproof_reference::Values;

use crate::features::{FILES, TYPED_VALUES, of_values};

pub(super) const XML_RENDERING: &str = "rendering:xml";
pub(super) const JSON_RENDERING: &str = "rendering:json";
pub(super) const OF_DOCUMENTS: &[&str] = &[XML_RENDERING, JSON_RENDERING];
pub(super) const ALL: &[&str] = &[XML_RENDERING, JSON_RENDERING, FILES, TYPED_VALUES];

pub(super) fn rendering(media_type: &str) -> Option<&'static str> {
    let media_type = compare::request::media_type(media_type).ok()?;
    match media_type.suffix().unwrap_or(media_type.subtype()) {
        mime::XML => Some(XML_RENDERING),
        mime::JSON => Some(JSON_RENDERING),
        _ => None,
    }
}

pub(super) fn needed(media_type: &str, values: &Values) -> Vec<&'static str> {
    let mut needed = of_values(values);
    needed.extend(rendering(media_type));
    needed
}
