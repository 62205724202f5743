//! Forms, choices and requests by meaning.

use std::collections::BTreeSet;

use formproof_reference::{Request, xml};

use super::operations::HypermediaForms;
use crate::{
    compare::{self, url::Order},
    model::{Check, Mismatch},
};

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
    compare::request::same(expected, actual, Order::Exact).or_else(|mismatch| {
        match is_empty_xml(expected) && is_empty_xml(actual) {
            true => compare::request::same_head(expected, actual, Order::Exact),
            false => Err(mismatch),
        }
    })
}

/// Whether the body is a `request` element with no entries. White space in it is layout, although
/// in any other element without children it would be a value.
fn is_empty_xml(request: &Request) -> bool {
    let body = request.body.as_deref().unwrap_or_default();
    xml::parse_unbounded(body).is_ok_and(|document| {
        let root = document.root_element();
        root.tag_name() == "request".into()
            && root.attributes().len() == 0
            && root.children().all(|node| {
                node.is_text() && node.text().is_some_and(|text| text.trim_ascii().is_empty())
            })
    })
}
