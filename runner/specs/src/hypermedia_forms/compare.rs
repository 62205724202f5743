//! Forms, choices and requests by meaning.

use std::collections::BTreeSet;

use formproof_core::{
    compare::{self, request, url::Order, xml::Format},
    model::{Check, Mismatch},
};
use formproof_reference::Request;
use roxmltree::Node;

use super::{features, operations::HypermediaForms};

pub(super) fn forms(expected: &HypermediaForms, actual: &HypermediaForms) -> Check {
    compare::json::same_value(&canonical(expected), &canonical(actual))
}

/// Evens out what libraries spell differently with one meaning: the letter case of keywords,
/// the spaces around an action, and absent against empty.
fn canonical(forms: &HypermediaForms) -> HypermediaForms {
    let unless_empty = |text: &mut Option<String>| drop(text.take_if(|text| text.is_empty()));
    let mut canonical = forms.clone();
    for form in &mut canonical.forms {
        form.action = form.action.as_deref().map(|url| url.trim_ascii().into());
        unless_empty(&mut form.action);
        form.method.make_ascii_uppercase();
        form.enctype.make_ascii_lowercase();
        for input in &mut form.inputs {
            input.input_type.make_ascii_lowercase();
            unless_empty(&mut input.value);
            unless_empty(&mut input.error_type);
            unless_empty(&mut input.parent);
            for option in input.options.get_or_insert_default() {
                unless_empty(&mut option.parent);
            }
        }
    }
    canonical
}

pub(super) fn choices(expected: &[String], actual: &[String]) -> Check {
    let [expected, actual] = [expected, actual].map(|choices| {
        let values: BTreeSet<_> = choices.iter().collect();
        values.iter().map(|value| format!("{value:?}\n")).collect()
    });
    Mismatch::unless_same_lines(expected, actual)
}

pub(super) fn requests(expected: &Request, actual: &Request) -> Check {
    let rendering = (expected.content_type.as_deref()).and_then(features::rendering);
    if rendering != Some(features::XML_RENDERING) {
        return request::same(expected, actual, Order::Exact);
    }
    request::same_head(expected, actual, Order::Exact)?;
    let bodies = (request::text_body(expected)?, request::text_body(actual)?);
    compare::xml::same_in(&XmlBody, bodies.0, bodies.1).map_err(|it| it.within("the body"))
}

struct XmlBody;

impl Format for XmlBody {
    /// White space in the `request` element is layout, even where it has no entries.
    fn is_container(&self, element: Node<'_, '_>) -> bool {
        element.parent_element().is_none()
    }
}
