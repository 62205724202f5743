//! A template with the user's values, in a form that can be generated and shrunk.

use formproof_reference::Value;
use serde_json::json;

use super::operations::{Encoding, HalSubmission};

const URL: &str = "https://api.example/orders";

#[derive(Debug, Clone, PartialEq)]
pub(super) struct Form {
    /// One of [`methods`] for the encoding.
    pub(super) method: &'static str,
    pub(super) encoding: Encoding,
    /// Whether a JSON template leaves its `contentType` to the default.
    pub(super) implicit_type: bool,
    /// Whether the template has a target, with a query that a bodiless request has to replace.
    pub(super) targeted: bool,
    pub(super) fields: Vec<Field>,
}

#[derive(Debug, Clone, Default, PartialEq)]
pub(super) struct Field {
    pub(super) name: String,
    /// The user's value.
    pub(super) given: Option<Value>,
    /// The template's value.
    pub(super) preset: Option<String>,
    /// Whether the property has inline options, which then offer all that is given.
    pub(super) options: bool,
    pub(super) required: bool,
}

/// The methods that go with `encoding`, the plainest first.
pub(super) fn methods(encoding: Encoding) -> &'static [&'static str] {
    match encoding {
        Encoding::Query => &["GET", "DELETE", "HEAD"],
        _ => &["POST", "PUT", "PATCH"],
    }
}

impl Field {
    pub(super) fn items(&self) -> &[Value] {
        self.given.as_ref().map_or(&[], Value::items)
    }

    /// The user's texts, and the template's.
    pub(super) fn texts(&self) -> impl Iterator<Item = &str> {
        let given = self.items().iter().filter_map(|item| match item {
            Value::Text(text) => Some(text.as_str()),
            _ => None,
        });
        given.chain(self.preset.as_deref())
    }

    /// A type that suits the value, so that a client has no cause to refuse or sanitise it.
    pub(super) fn input_type(&self, encoding: Encoding) -> Option<&'static str> {
        match self.items().first() {
            _ if encoding == Encoding::UriList => Some("url"),
            Some(Value::File(_)) => Some("file"),
            Some(Value::Number(_)) => Some("number"),
            _ => self.texts().any(has_line_break).then_some("textarea"),
        }
    }

    fn property(&self, encoding: Encoding) -> serde_json::Value {
        let mut property = json!({"name": self.name});
        if let Some(input_type) = self.input_type(encoding) {
            property["type"] = input_type.into();
        }
        if self.required {
            property["required"] = true.into();
        }
        if self.options {
            let preset = self.preset.clone().map(Value::Text);
            let offered = (self.items().iter().chain(&preset))
                .filter(|item| !matches!(item, Value::Null | Value::File(_)));
            property["options"] = json!({"inline": offered.collect::<Vec<_>>()});
        }
        match &self.preset {
            Some(preset) if self.options => property["options"]["selectedValues"] = json!([preset]),
            Some(preset) => property["value"] = json!(preset),
            None => {}
        }
        property
    }
}

pub(super) fn has_line_break(text: &str) -> bool {
    text.contains(['\r', '\n'])
}

pub(super) fn submission(form: &Form) -> HalSubmission {
    let properties = form
        .fields
        .iter()
        .map(|field| field.property(form.encoding));
    let mut template = json!({"method": form.method, "properties": properties.collect::<Vec<_>>()});
    let content_type = match form.encoding {
        Encoding::Query => None,
        Encoding::Json => (!form.implicit_type).then_some("application/json"),
        Encoding::Urlencoded => Some("application/x-www-form-urlencoded"),
        Encoding::Multipart => Some("multipart/form-data"),
        Encoding::UriList => Some("text/uri-list"),
    };
    if let Some(content_type) = content_type {
        template["contentType"] = content_type.into();
    }
    if form.targeted {
        template["target"] = "https://api.example/find?a=old".into();
    }
    let document = json!({"_links": {"self": {"href": URL}}, "_templates": {"default": template}});
    let given = |field: &Field| Some((field.name.clone(), field.given.clone()?));
    HalSubmission {
        document: document.to_string(),
        template: "default".into(),
        base_url: URL.into(),
        values: form.fields.iter().filter_map(given).collect(),
    }
}
