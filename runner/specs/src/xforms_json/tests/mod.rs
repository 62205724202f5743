//! What the cases cannot show: the judge's verdicts, the page's selectors and error messages.

mod generators;
mod planted;

use formproof_core::{
    model::{Expect, wire},
    operation::Operation,
};
use formproof_engine::suite::Suite;
use formproof_reference::{
    limits::DEPTH,
    xforms_json::{
        Mapping::{self, MarkedStrings, Revised, Starts},
        from_calendar, serialize, to_json, to_xml,
    },
};
use serde_json::json;

use super::{
    compare::instances,
    operations::{InstanceXml, Submit},
};
use crate::shortcuts::Shortcuts;

pub(super) fn root(mapping: Mapping, content: &str) -> String {
    match mapping {
        Revised => format!("<root type='object'>{content}</root>"),
        _ => format!("<json>{content}</json>"),
    }
}

#[test]
fn harmless_differences_pass() {
    #[rustfmt::skip]
    let pairs = [
        (Starts, "<a>1</a><b>2</b>", "<b>2</b>\n<a>1</a>"),
        (Starts, "<a starts='array'>2</a><a>1</a><b/>", "<b/><a starts='array'>2</a><a>1</a>"),
        (Starts, "<_ name='*'>1</_><_>2</_>", "<_>2</_><_ name='*'>1</_>"),
        (Starts, "", "\n"),
        (Revised, "<__2A_/><__2B_/>", "<__2b_/><__002a_/>"),
        (Revised, "<a___2A__b/>", "<a___02a__b/>"),
        (Revised, "<a___2A_/>", "<a__5F___2A_/>"),
        (Revised, "<a/>", "<a nil='false'></a>"),
        (Revised, "<a type='array'/>", "<a type='array'>\n  </a>"),
    ];
    for (mapping, a, b) in pairs {
        let verdict = instances(mapping, &root(mapping, a), &root(mapping, b));
        assert_eq!(verdict, Ok(()), "{a} against {b}");
    }
}

#[test]
fn small_real_differences_fail() {
    #[rustfmt::skip]
    let pairs = [
        (Starts, "<a starts='array'/><a>1</a><a>2</a>", "<a starts='array'/><a>2</a><a>1</a>"),
        (Starts, "<a starts='array'/><a/>", "<a/><a starts='array'/>"),
        (MarkedStrings, "<a array='true'>1</a><a array='true'>2</a>", "<a array='true'>2</a><a array='true'>1</a>"),
        (Starts, "<a type='number'>1.0</a>", "<a type='number'>1</a>"),
        (Starts, "<a/>", "<a name='a'/>"),
        (Starts, "<a/>", "<a> </a>"),
        (Starts, "<a/>", "<a nil='false'/>"),
        (Starts, "<__2A_/>", "<__2a_/>"),
        (Revised, "<a type='array'><__>1</__><__>2</__></a>", "<a type='array'><__>2</__><__>1</__></a>"),
        (Revised, "<a/>", "<__61_/>"),
        (Revised, "<__5F___5F_/>", "<__/>"),
        (Revised, "<__2A__a_/>", "<__2A__A_/>"),
        (Revised, "<a/>", "<a nil='true'/>"),
        (Revised, "<a/>", "<a> </a>"),
        (Revised, "<a type='array'/>", "<a type='array'>x</a>"),
    ];
    for (mapping, a, b) in pairs {
        let verdict = instances(mapping, &root(mapping, a), &root(mapping, b));
        assert!(verdict.is_err(), "{a} against {b}");
    }
}

#[test]
fn a_submission_is_judged_by_its_label_and_its_source() {
    let passes = |media_type: &str, content_type: &str, body: &str| {
        let input = json!({"document": "", "media_type": media_type, "mapping": "starts"});
        let expected = json!({"content_type": "application/xml", "body": "<json><a/><b/></json>"});
        let actual = json!({"content_type": content_type, "body": body});
        let [input, expected, actual] = [input, expected, actual].map(|part| part.to_string());
        let op = crate::find(Submit::NAME).unwrap();
        op.compare(&input, &expected, &actual).is_ok()
    };
    let (same, swapped) = ("<json><a/><b/></json>", "<json><b/><a/></json>");
    assert!(passes("text/xml", "Application/XML; charset=UTF-8", same));
    assert!(!passes("text/xml", "text/xml", same));
    assert!(passes("application/json", "application/xml", swapped));
    assert!(!passes("application/xml", "application/xml", swapped));
}

#[test]
fn json_that_comes_back_whole_is_right() {
    let passes = |body: &str| {
        let document = r#"{"a":{},"b":[],"c":"x\b"}"#;
        let input =
            json!({"document": document, "media_type": "application/json", "mapping": "starts"});
        let [expected, actual] = [r#"{"a":"","c":"x"}"#, body]
            .map(|body| json!({"content_type": "application/json", "body": body}).to_string());
        let op = crate::find(Submit::NAME).unwrap();
        op.compare(&input.to_string(), &expected, &actual).is_ok()
    };
    assert!(passes(r#"{"a":{},"b":[],"c":"x"}"#));
    assert!(!passes(r#"{"a":{},"b":[""],"c":"x"}"#));
    assert!(!passes(r#"{"a":{},"b":[],"c":"x\b"}"#));
}

#[test]
fn a_case_needs_the_feature_of_its_mapping() {
    let op = crate::find("xforms-json.to-xml").unwrap();
    for mapping in ["starts", "marked-strings", "marked-non-strings", "revised"] {
        let input = json!({"json": "{}", "mapping": mapping}).to_string();
        assert_eq!(op.features(&input), [format!("mapping:{mapping}")]);
    }
}

#[test]
fn the_selectors_find_the_first_place_in_the_expected_xml() {
    let suite = Suite::load(None).unwrap();
    for (id, selector) in [
        ("examples/company-to-xml", "location/places[1]"),
        ("structure/one-item", "location/places[1]"),
        ("revised-examples/company-to-xml", "location/places/*[1]"),
        ("revised/one-item", "location/places/*[1]"),
    ] {
        let id = format!("xforms-json/{id}");
        let case = suite.cases.iter().find(|case| case.id == id).unwrap();
        let Expect::Result(expected) = case.expect() else {
            panic!("{id} expects no result");
        };
        let InstanceXml { xml } = wire::read(expected.get()).unwrap();
        let package = sxd_document::parser::parse(&xml).unwrap();
        let document = package.as_document();
        // A bind's selector starts at the instance's root element.
        let selected = sxd_xpath::evaluate_xpath(&document, &format!("/*/{selector}")).unwrap();
        let sxd_xpath::Value::Nodeset(nodes) = selected else {
            panic!("{selector} selects no nodes");
        };
        let places: Vec<_> = nodes.iter().map(|node| node.string_value()).collect();
        assert_eq!(places, ["Amsterdam"], "{id}");
    }
}

#[test]
fn a_refusal_names_its_place() {
    let calendar = "BEGIN:A\r\nB:1\r\n 2\r\n\r\nC\r\n 3\r\nEND:A";
    for (error, place) in [
        (
            to_xml(r#"{"a/b":[{"c":[1,[]]}]}"#, Starts),
            r#"at "/a~1b/0/c/1": "#,
        ),
        (
            to_json("<json>\n <a/><a/></json>", Starts),
            "line 2, column 6: <a> ",
        ),
        (from_calendar(calendar), "line 5, column 1: "),
        (from_calendar("B:1"), "line 1, column 1: "),
        (
            serialize("{}", "application/json", Some("text/csv"), Starts).map(|s| s.body),
            r#"field "as": "#,
        ),
    ] {
        let message = error.unwrap_err().to_string();
        assert!(message.starts_with(place), "{message}");
    }
}

#[test]
fn the_deepest_documents_fit_a_small_stack() {
    let round_trips = || {
        let nest = |open: &str, close: &str, n| format!("{}1{}", open.repeat(n), close.repeat(n));
        for (mapping, json) in [
            (Starts, nest(r#"{"a":"#, "}", DEPTH - 1)),
            (Starts, nest(r#"{"a":["#, "]}", DEPTH / 2)),
            (Revised, nest(r#"{"a":"#, "}", DEPTH - 1)),
            (Revised, nest("[", "]", DEPTH - 1)),
        ] {
            let xml = to_xml(&json, mapping).unwrap();
            assert!(to_json(&xml, mapping).unwrap() == json);
        }
    };
    let thread = std::thread::Builder::new().stack_size(2 << 20);
    thread.spawn(round_trips).unwrap().join().unwrap();
}
