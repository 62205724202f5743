//! A template with the user's values, in a form that can be generated and shrunk.

mod generate;
mod level;
mod simplify;

use arbitrary::Unstructured;
use formproof_reference::Value;
use serde_json::json;

use super::{HalSubmission, Submit, outline::Encoding};
use crate::{generate::Profile, model::Level, operation::Fuzz};

const URL: &str = "https://api.example/orders";

#[derive(Debug, Clone, PartialEq)]
pub(super) struct Form {
    /// One of [`methods`] for the encoding.
    method: &'static str,
    encoding: Encoding,
    /// Whether a JSON template leaves its `contentType` to the default.
    implicit_type: bool,
    /// Whether the template has a target, with a query that a bodiless request has to replace.
    targeted: bool,
    fields: Vec<Field>,
}

#[derive(Debug, Clone, PartialEq)]
struct Field {
    name: String,
    /// The user's value.
    given: Option<Value>,
    /// The template's value.
    preset: Option<String>,
    /// Whether the property has inline options, which then offer all that is given.
    options: bool,
    required: bool,
}

/// The methods that go with `encoding`, the plainest first.
fn methods(encoding: Encoding) -> &'static [&'static str] {
    match encoding {
        Encoding::Query => &["GET", "DELETE", "HEAD"],
        _ => &["POST", "PUT", "PATCH"],
    }
}

impl Field {
    fn items(&self) -> &[Value] {
        self.given.as_ref().map_or(&[], Value::items)
    }

    /// The user's texts, and the template's.
    fn texts(&self) -> impl Iterator<Item = &str> {
        let given = self.items().iter().filter_map(|item| match item {
            Value::Text(text) => Some(text.as_str()),
            _ => None,
        });
        given.chain(self.preset.as_deref())
    }

    /// A type that suits the value, so that a client has no cause to refuse or sanitise it.
    fn input_type(&self, encoding: Encoding) -> Option<&'static str> {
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

fn has_line_break(text: &str) -> bool {
    text.contains(['\r', '\n'])
}

/// Past this many properties, selected options or levels, an implementation may refuse.
const MODEST: usize = 30;

impl Fuzz for Submit {
    type Model = Form;

    fn generate(u: &mut Unstructured<'_>, profile: &Profile) -> arbitrary::Result<Form> {
        generate::form(u, profile)
    }

    fn input(form: &Form) -> HalSubmission {
        let properties = form
            .fields
            .iter()
            .map(|field| field.property(form.encoding));
        let mut template =
            json!({"method": form.method, "properties": properties.collect::<Vec<_>>()});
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
        let document =
            json!({"_links": {"self": {"href": URL}}, "_templates": {"default": template}});
        let given = |field: &Field| Some((field.name.clone(), field.given.clone()?));
        HalSubmission {
            document: document.to_string(),
            template: "default".into(),
            base_url: URL.into(),
            values: form.fields.iter().filter_map(given).collect(),
        }
    }

    fn shrink(form: &Form) -> Vec<Form> {
        simplify::form(form)
    }

    fn level(form: &Form) -> Level {
        level::of(form)
    }

    fn audit_level(form: &Form) -> Level {
        level::of_loss(form)
    }

    fn is_large(form: &Form) -> bool {
        let is_large =
            |field: &Field| field.items().len().max(field.name.split('.').count()) > MODEST;
        form.fields.len() > MODEST || form.fields.iter().any(is_large)
    }
}

#[cfg(test)]
mod tests;
