//! A form's inputs as the audit sees them: read a second time, so that a fault in the reference's
//! reader cannot hide a loss.

use formproof_reference::{json::Json, xml};
use roxmltree::Node;

use crate::hypermedia_forms::{features, operations::HypermediaSubmission};

pub(super) struct Form {
    pub(super) action: String,
    pub(super) fields: Vec<Field>,
}

/// An input's attributes. An absent one is `""`.
pub(super) struct Field {
    pub(super) name: String,
    /// The `type` attribute.
    pub(super) keyword: String,
    pub(super) initial: String,
    pub(super) parent: String,
    /// The `value` and the `parent` of each option.
    pub(super) options: Vec<(String, String)>,
}

impl Field {
    fn new(attribute: impl Fn(&str) -> String, options: Vec<(String, String)>) -> Self {
        Self {
            name: attribute("name"),
            keyword: attribute("type"),
            initial: attribute("value"),
            parent: attribute("parent"),
            options,
        }
    }

    pub(super) fn is(&self, keyword: &str) -> bool {
        self.keyword.eq_ignore_ascii_case(keyword)
    }
}

/// The submitted form, or `None` if the document has no such form.
pub(super) fn of(input: &HypermediaSubmission) -> Option<Form> {
    let index = input.form.unwrap_or_default();
    match features::rendering(&input.media_type)? {
        features::XML_RENDERING => from_xml(&input.document, index),
        _ => from_json(&input.document, index),
    }
}

fn from_xml(document: &str, index: usize) -> Option<Form> {
    fn inside<'a>(node: Node<'a, 'a>, name: &'a str) -> impl Iterator<Item = Node<'a, 'a>> {
        node.descendants().filter(move |n| n.has_tag_name(name))
    }
    let attribute = |node: Node<'_, '_>, name: &str| {
        let mut own = node.attributes().filter(|a| a.namespace().is_none());
        own.find(|a| a.name() == name)
            .map_or("", |a| a.value())
            .to_owned()
    };
    let document = xml::parse_unbounded(document).ok()?;
    let form = inside(document.root(), "form").nth(index)?;
    let fields = inside(form, "input").map(|input| {
        let options =
            inside(input, "option").map(|it| (attribute(it, "value"), attribute(it, "parent")));
        Field::new(|name| attribute(input, name), options.collect())
    });
    Some(Form {
        action: attribute(form, "action"),
        fields: fields.collect(),
    })
}

fn from_json(document: &str, index: usize) -> Option<Form> {
    fn items<'a>(object: &'a Json, key: &str) -> &'a [Json] {
        object.get(key).and_then(Json::as_array).unwrap_or_default()
    }
    let attribute = |object: &Json, name: &str| object.get(name).map(spelling).unwrap_or_default();
    let root = Json::parse(document).ok()?;
    let form = items(&root, "forms").get(index)?;
    let fields = items(form, "inputs").iter().map(|input| {
        let options = items(input, "options")
            .iter()
            .map(|it| (attribute(it, "value"), attribute(it, "parent")));
        Field::new(|name| attribute(input, name), options.collect())
    });
    Some(Form {
        action: attribute(form, "action"),
        fields: fields.collect(),
    })
}

/// The text that a scalar stands for; `""` for anything else.
pub(super) fn spelling(json: &Json) -> String {
    match json {
        Json::String(text) => text.clone(),
        Json::Number(_) | Json::Bool(_) => json.to_string(),
        Json::Null | Json::Array(_) | Json::Object(_) => String::new(),
    }
}
