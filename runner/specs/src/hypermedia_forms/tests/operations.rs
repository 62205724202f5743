//! The comparisons on harmless and on real differences, and the features.

use formproof_core::{
    model::Check,
    operation::{Op, Operation},
};
use formproof_reference::Request;

use crate::{
    features::{FILES, TYPED_VALUES},
    hypermedia_forms::{
        features::{JSON_RENDERING, XML_RENDERING, needed},
        operations::{Choices, Read, Submit},
    },
    shortcuts::Shortcuts,
};

const EXPECTED: &str = r#"{"forms": [{"action": "/s", "method": "POST",
    "enctype": "application/xml", "inputs": [
        {"name": "a", "type": "text", "required": false},
        {"name": "b", "type": "enumerated", "required": true, "value": "x",
         "options": [{"value": "x"}, {"value": "y", "parent": "p"}]}]}]}"#;

fn with(from: &str, to: &str) -> Check {
    assert!(EXPECTED.contains(from), "{from}");
    let input = r#"{"document": "", "media_type": ""}"#;
    Op::of::<Read>().compare(input, EXPECTED, &EXPECTED.replacen(from, to, 1))
}

#[test]
fn harmless_differences_pass() {
    for (from, to) in [
        ("POST", "post"),
        ("/s", " /s "),
        ("text", "Text"),
        (
            "false",
            r#"false, "value": "", "parent": null, "options": [], "label": 1"#,
        ),
        (
            "false",
            r#"false, "error_type": "", "parent": "", "options": null"#,
        ),
        (r#""x"}"#, r#""x", "parent": ""}"#),
    ] {
        assert_eq!(with(from, to), Ok(()), "{to}");
    }
}

#[test]
fn small_real_differences_fail() {
    for (from, to) in [
        ("/s", "/S"),
        (r#""POST""#, "null"),
        (r#""a""#, r#""A""#),
        (r#""type": "text","#, ""),
        ("true", "false"),
        ("true", r#""true""#),
        (r#""x","#, r#""x ","#),
        (r#", "parent": "p""#, ""),
        ("false", r#"false, "error_type": "urn:e""#),
    ] {
        assert!(with(from, to).is_err(), "{from} as {to}");
    }
}

fn accepts_choices(values: &str) -> bool {
    let input = r#"{"document": "", "media_type": "", "values": {}, "input": "a"}"#;
    let actual = format!(r#"{{"values": {values}}}"#);
    (Op::of::<Choices>().compare(input, r#"{"values": ["a", "1"]}"#, &actual)).is_ok()
}

#[test]
fn order_and_repetition_are_harmless() {
    assert!(accepts_choices(r#"["1", "a", "1"]"#));
}

#[test]
fn a_missing_extra_or_changed_value_fails() {
    for values in [
        r#"["a"]"#,
        r#"["a", "1", ""]"#,
        r#"["A", "1"]"#,
        r#"["a", 1]"#,
    ] {
        assert!(!accepts_choices(values), "{values}");
    }
}

fn accepts(content_type: &str, expected: &str, actual: &str) -> bool {
    let input = r#"{"document": "", "media_type": "", "base_url": "", "values": {}}"#;
    let [expected, actual] = [expected, actual].map(|body| Request {
        method: "POST".into(),
        url: "http://example.com/".into(),
        content_type: Some(content_type.into()),
        body: Some(body.into()),
        body_base64: None,
    });
    Submit::compare(&serde_json::from_str(input).unwrap(), &expected, &actual).is_ok()
}

#[test]
fn an_xml_body_may_be_laid_out_freely_but_not_reordered_or_padded() {
    let accepts = |body| {
        accepts(
            "application/xml",
            "<request><a>&lt;</a><b/></request>",
            body,
        )
    };
    assert!(accepts(
        "<?xml version='1.0'?>\n<request>\n <a><![CDATA[<]]></a>\n <b></b>\n</request>"
    ));
    assert!(!accepts("<request><b/><a>&lt;</a></request>"));
    assert!(!accepts("<request><a>&lt;</a><b> </b></request>"));
    assert!(!accepts("<request><a>&lt;</a></request>"));
    assert!(!accepts("<request/>"));
}

#[test]
fn white_space_in_an_empty_request_is_layout() {
    let accepts = |body| accepts("application/xml", "<request/>", body);
    assert!(accepts("<request>\n</request>"));
    for body in [
        "<request>x</request>",
        "<request><a/></request>",
        "<request xmlns='urn:x'/>",
        "<request a=''/>",
        "<form/>",
        "",
    ] {
        assert!(!accepts(body), "{body}");
    }
}

#[test]
fn a_json_body_may_be_reordered_but_not_retyped() {
    let accepts = |body| accepts("application/json", r#"{"a":"1","b":"é"}"#, body);
    assert!(accepts(r#"{ "b": "\u00e9", "a": "1" }"#));
    assert!(!accepts(r#"{"a":1,"b":"é"}"#));
    assert!(!accepts(r#"{"a":"1","a":"1","b":"é"}"#));
}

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
