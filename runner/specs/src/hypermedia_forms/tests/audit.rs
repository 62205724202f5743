//! The audit on sound and on lossy requests.

use formproof_core::model::Invariant;
use formproof_reference::Request;

use crate::hypermedia_forms::{audit::check, operations::HypermediaSubmission};

const FORM: &str = r#"<form action="/s">
    <input name="t"/><input name="m" type="multiline"/><input name="e" type="Email"/>
    <input name="h" type="hidden" value="a&#13;b"/>
    <input name="p" type="enumerated"><option value="x"/><option value="y"/></input>
    <input name="c" type="enumerated" parent="p"><option value="k" parent="x"/></input>
    <input name="g" type="enumerated" parent="c"><option value="l" parent="k"/></input>
</form>"#;

const HIDDEN: &str = "<h>a&#13;b</h>";

/// The audit's complaint about `body`, under each invariant, the weaker first.
fn complaints(values: &str, body: &str) -> [Option<String>; 2] {
    complaints_about(FORM, values, body)
}

fn complaints_about(form: &str, values: &str, body: &str) -> [Option<String>; 2] {
    let input = HypermediaSubmission {
        document: form.into(),
        media_type: "application/xml".into(),
        form: None,
        base_url: "http://example.com/".into(),
        values: serde_json::from_str(values).unwrap(),
    };
    let (content_type, body) = match body.starts_with('{') {
        true => ("application/json", body.into()),
        false => ("application/xml", format!("<request>{body}</request>")),
    };
    let request = Request {
        method: "POST".into(),
        url: "http://example.com/s".into(),
        content_type: Some(content_type.into()),
        body: Some(body),
        body_base64: None,
    };
    [Invariant::ValuesKept, Invariant::NothingLost]
        .map(|invariant| check(&input, &request, invariant).err().map(|m| m.summary))
}

#[test]
fn what_the_document_orders_is_no_loss() {
    for (values, entries) in [
        (
            r#"{"t": "a\r\nb", "e": " a@b\n"}"#,
            "<t>ab</t><e>a@b</e><m/>",
        ),
        (r#"{"m": "a\r\nb\rc"}"#, "<m>a\nb\nc</m>"),
        (r#"{"t": "a\nb"}"#, "<t>a\nb</t>"),
        (r#"{"p": "y", "c": "k", "g": "l"}"#, "<p>y</p>"),
        (
            r#"{"p": "y", "c": "l", "g": "l", "t": "l"}"#,
            "<t>l</t><p>y</p>",
        ),
        (r#"{"h": "other", "nobody": "x", "t": ""}"#, ""),
        (r#"{"p": "unlisted"}"#, "<p/>"),
        (r#"{"p": "X"}"#, "<p>x</p>"),
        (r#"{"t": ["a", "b"]}"#, "<t>a</t><t>b</t>"),
        (r#"{"t": false}"#, "<t>False</t>"),
        (
            r#"{"t": "a\u2028b", "e": "\u00a0a@b"}"#,
            "<t>ab</t><e>a@b</e>",
        ),
        // The first spelling that fits the one is all that is left for the other.
        (r#"{"t": "a\nb", "m": "a\nb"}"#, "<t>ab</t><m>a\nb</m>"),
    ] {
        let body = format!("{entries}{HIDDEN}");
        assert_eq!(complaints(values, &body), [None, None], "{values}");
    }
}

#[test]
fn a_dropped_or_changed_value_is_named() {
    for (values, entries, complaint) in [
        (
            r#"{"t": "0"}"#,
            "<t/>",
            r#"data lost: the value "0" of "t" is gone"#,
        ),
        (
            r#"{"t": " a"}"#,
            "<t>a</t>",
            r#"data lost: the value " a" of "t" is gone"#,
        ),
        (
            r#"{"t": "&lt;"}"#,
            "<t>&lt;</t>",
            r#"data lost: the value "&lt;" of "t" is gone"#,
        ),
        (
            r#"{"m": "a\nb"}"#,
            "<m>ab</m>",
            r#"data lost: the value "a\nb" of "m" is gone"#,
        ),
        (
            r#"{"t": "a", "m": "a"}"#,
            "<t>a</t>",
            r#"data lost: the value "a" of "m" is gone"#,
        ),
        (
            r#"{"p": "x", "c": "k", "g": "l"}"#,
            "<p>x</p><c>k</c>",
            r#"data lost: the value "l" of "g" is gone"#,
        ),
        (
            r#"{"t": ["a", "b"]}"#,
            "<t>a</t>",
            r#"data lost: the value "b" of "t" is gone"#,
        ),
    ] {
        let both = [Some(complaint.to_owned()), Some(complaint.to_owned())];
        assert_eq!(complaints(values, &format!("{entries}{HIDDEN}")), both);
    }
}

#[test]
fn a_value_is_read_as_the_server_would_read_it() {
    let hidden_lost = Some(r#"data lost: the value "a\rb" of "h" is gone"#.to_owned());
    assert_eq!(complaints("{}", "<h>a\rb</h>")[0], hidden_lost);
    assert_eq!(complaints("{}", r#"{"h": "a\rb"}"#), [None, None]);
    assert!(complaints(r#"{"t": "007"}"#, r#"{"h": "a\rb", "t": 7}"#)[0].is_some());
    assert!(complaints(r#"{"t": "&"}"#, &format!("<t>&</t>{HIDDEN}"))[0].is_some());
}

#[test]
fn a_doubled_value_fails_both_invariants() {
    for entries in ["<t>a</t><t>a</t>", "<t>a</t><m>a</m>", "<t>a</t>a"] {
        let [weak, strong] = complaints(r#"{"t": "a"}"#, &format!("{entries}{HIDDEN}"));
        assert_eq!(
            weak.unwrap(),
            r#"data repeated: the value "a" of "t" is doubled"#
        );
        assert!(strong.is_some(), "{entries}");
    }
}

#[test]
fn a_name_that_stands_as_text_is_no_second_value() {
    let body = format!("<entry><name>t</name><value>t</value></entry>{HIDDEN}");
    assert_eq!(complaints(r#"{"t": "t"}"#, &body)[0], None);
}

#[test]
fn a_replaced_value_must_not_come_back() {
    let form = r#"<form action="/s"><input name="a" value="x"/></form>"#;
    let [weak, _] = complaints_about(form, r#"{"a": ""}"#, "<a>x</a>");
    assert_eq!(
        weak.unwrap(),
        r#"data invented: the value "x" of "a" is sent, though it was replaced"#
    );
}

#[test]
fn a_key_may_repeat_only_where_inputs_share_a_name() {
    let form = r#"<form action="/s"><input name="a" value="x"/><input name="a" value="y"/></form>"#;
    for body in [r#"{"a": "x", "a": "y"}"#, r#"{"a": ["x", "y"]}"#] {
        assert_eq!(complaints_about(form, "{}", body), [None, None]);
    }
    for body in [r#"{"a": "y"}"#, r#"{"a": "x", "a": "y"} x"#] {
        assert!(complaints_about(form, "{}", body)[0].is_some(), "{body}");
    }
    assert!(complaints("{}", r#"{"h": "a\rb", "h": ""}"#)[0].is_some());
}

#[test]
fn only_the_stronger_invariant_minds_names_and_extras() {
    for entries in [
        "<m>a</m>",
        "<x><t>a</t></x>",
        "<entry name='t' value='a'/>",
        "<t>a</t><m>null</m>",
    ] {
        let [weak, strong] = complaints(r#"{"t": "a"}"#, &format!("{entries}{HIDDEN}"));
        assert!(weak.is_none() && strong.is_some(), "{entries}");
    }
}
