//! The little that features and the audit need to know of a template. It is read here afresh, so
//! that a fault in the reference cannot hide itself.

use formproof_reference::json::Json;

use crate::specs::hal_forms::operations::Encoding;

pub(super) fn has_body(method: &str) -> bool {
    let mut methods = ["POST", "PUT", "PATCH"].iter();
    methods.any(|known| known.eq_ignore_ascii_case(method))
}

/// A template; `null` where the document has no such thing.
pub(in super::super) struct Outline(Json);

impl Outline {
    pub(in super::super) fn read(document: &str, key: &str) -> Self {
        let find = || {
            let document = Json::parse(document).ok()?;
            let templates = document.get("_templates")?.as_object()?;
            let first = templates.values().next().filter(|_| key == "default");
            templates.get(key).or(first).cloned()
        };
        Self(find().unwrap_or(Json::Null))
    }

    /// The encoding that the template asks for.
    pub(in super::super) fn encoding(&self) -> Encoding {
        match has_body(text(&self.0, "method")) {
            true => Encoding::of_body(text(&self.0, "contentType")),
            false => Encoding::Query,
        }
    }

    /// The properties that have names, with their names.
    pub(in super::super) fn properties(&self) -> impl Iterator<Item = (&str, &Json)> {
        let properties = self.0.get("properties").and_then(Json::as_array);
        (properties.unwrap_or_default().iter())
            .map(|property| (text(property, "name"), property))
            .filter(|(name, _)| !name.is_empty())
    }
}

/// The string called `name` in `object`; empty if there is none.
pub(in super::super) fn text<'a>(object: &'a Json, name: &str) -> &'a str {
    object.get(name).and_then(Json::as_str).unwrap_or_default()
}
