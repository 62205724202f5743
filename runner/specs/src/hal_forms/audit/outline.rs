//! The little that features and the audit need to know of a template. It is read here afresh, so
//! that a fault in the reference cannot hide itself.

use formproof_reference::json::Json;

use crate::hal_forms::operations::Encoding;

pub(in super::super) fn has_body(method: &str) -> bool {
    let mut methods = ["POST", "PUT", "PATCH"].iter();
    methods.any(|known| known.eq_ignore_ascii_case(method))
}

/// A template and its document's links; each `null` where the document has no such thing.
pub(in super::super) struct Outline {
    template: Json,
    links: Json,
}

impl Outline {
    pub(in super::super) fn read(document: &str, key: &str) -> Self {
        let document = Json::parse(document).unwrap_or(Json::Null);
        let find = || {
            let templates = document.get("_templates")?.as_object()?;
            let first = templates.values().next().filter(|_| key == "default");
            templates.get(key).or(first).cloned()
        };
        Self {
            template: find().unwrap_or(Json::Null),
            links: document.get("_links").cloned().unwrap_or(Json::Null),
        }
    }

    /// The target and the self link, for which `base_url` stands in if there are no links.
    pub(super) fn targets<'a>(&'a self, base_url: &'a str) -> impl Iterator<Item = &'a str> {
        let own = match self.links.get("self") {
            Some(link) if is_set(link, "templated") => text(link, "href").split('{').next(),
            Some(link) => Some(text(link, "href")),
            None => self.links.as_object().is_none().then_some(base_url),
        };
        [text(&self.template, "target")].into_iter().chain(own)
    }

    /// The encoding that the template asks for.
    pub(in super::super) fn encoding(&self) -> Encoding {
        match has_body(text(&self.template, "method")) {
            true => Encoding::of_body(text(&self.template, "contentType")),
            false => Encoding::Query,
        }
    }

    /// The properties that have names, with their names.
    pub(in super::super) fn properties(&self) -> impl Iterator<Item = (&str, &Json)> {
        let properties = self.template.get("properties").and_then(Json::as_array);
        (properties.unwrap_or_default().iter())
            .map(|property| (text(property, "name"), property))
            .filter(|(name, _)| !name.is_empty())
    }
}

/// Whether the flag called `name` is true, as a boolean or as the examples spell it.
pub(super) fn is_set(object: &Json, name: &str) -> bool {
    object.get(name) == Some(&Json::Bool(true)) || text(object, name) == "true"
}

/// The string called `name` in `object`; empty if there is none.
pub(in super::super) fn text<'a>(object: &'a Json, name: &str) -> &'a str {
    object.get(name).and_then(Json::as_str).unwrap_or_default()
}
