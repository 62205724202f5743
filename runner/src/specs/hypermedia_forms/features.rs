//! The features that an input needs, for `without`.

use formproof_reference::Values;

pub(super) use crate::specs::features::{FILES, TYPED_VALUES};
use crate::{compare, specs::features::of_values};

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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn features_come_from_the_media_type_and_the_values() {
        let needs = |media_type, values| needed(media_type, &serde_json::from_str(values).unwrap());
        assert_eq!(needs("Text/XML; a=b", r#"{"a": "1"}"#), [XML_RENDERING]);
        assert_eq!(
            needs("application/x+json", r#"{"a": ["x", 1]}"#),
            [TYPED_VALUES, JSON_RENDERING]
        );
        let file = r#"{"a": {"file": {"name": "n", "type": "t", "body": ""}}}"#;
        assert_eq!(needs("text/html", file), [FILES]);
    }
}
