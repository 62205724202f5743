//! The comparisons, features and audit. The generators' tests are in the modules below.

mod faults;
mod grades;
mod samples;

use std::convert::Infallible;

use base64::{Engine, engine::general_purpose::STANDARD};
use formproof_core::{
    model::{Invariant, wire},
    operation::Operation,
};
use formproof_reference::Request;
use futures_lite::{future, stream};
use serde_json::{Value as JsonValue, json};

use super::{
    audit,
    model::form::{JSON, MULTIPART, URI_LIST, URLENCODED},
    operations::{HalOptions, HalOptionsQuery, HalSubmission, ListOptions, Submit},
};

const URL: &str = "https://api.example/orders";

fn typed<T: serde::de::DeserializeOwned>(json: &JsonValue) -> T {
    wire::read(&json.to_string()).unwrap()
}

fn document(method: &str, content_type: &str, properties: JsonValue) -> String {
    let template = json!({"method": method, "contentType": content_type, "properties": properties});
    json!({"_templates": {"default": template}}).to_string()
}

fn submission(content_type: &str, properties: JsonValue, values: JsonValue) -> HalSubmission {
    let document = document("POST", content_type, properties);
    typed(&json!({"document": document, "template": "default", "base_url": URL, "values": values}))
}

fn posted(content_type: &str, body: &str) -> Request {
    typed(&json!({"method": "POST", "url": URL, "content_type": content_type, "body": body}))
}

fn upload(name: &str, content: &[u8]) -> JsonValue {
    json!({"file": {"name": name, "type": "image/png", "body": STANDARD.encode(content)}})
}

#[test]
fn an_outside_parser_reads_the_multipart_body_back() {
    let bytes: Vec<u8> = (0..=255).collect();
    let delimiters = "\r\n--formproof-0000000000\r\n--formproof-0000000001--\r\n";
    let input = submission(
        MULTIPART,
        json!([{"name": "say \"é\""}, {"name": "trap"}, {"name": "scans"}]),
        json!({
            "say \"é\"": "one\ntwo",
            "trap": delimiters,
            "scans": [upload("é\n.png", &bytes), upload("empty", b"")],
        }),
    );
    let request = Submit::reference(&input).unwrap();
    assert_eq!(request.body, None);
    let boundary = multer::parse_boundary(request.content_type.unwrap()).unwrap();
    let body = STANDARD.decode(request.body_base64.unwrap()).unwrap();
    let mut reader = multer::Multipart::new(stream::once(Ok::<_, Infallible>(body)), boundary);

    let png = Some("image/png");
    let expected: [(_, _, _, &[u8]); 4] = [
        ("say %22é%22", None, None, b"one\r\ntwo"),
        ("trap", None, None, delimiters.as_bytes()),
        ("scans", Some("é%0A.png"), png, &bytes),
        ("scans", Some("empty"), png, b""),
    ];
    future::block_on(async {
        for (name, filename, media_type, content) in expected {
            let part = reader.next_field().await.unwrap().unwrap();
            assert_eq!((part.name(), part.file_name()), (Some(name), filename));
            assert_eq!(part.content_type().map(AsRef::as_ref), media_type);
            assert_eq!(part.bytes().await.unwrap(), content);
        }
        assert!(reader.next_field().await.unwrap().is_none());
    });
}

#[test]
fn a_body_is_compared_as_its_media_type_says() {
    let input = submission(JSON, json!([]), json!({}));
    let part = |boundary: &str, text: &str| {
        let header = "Content-Disposition: form-data; name=\"a\"";
        let body = format!("--{boundary}\r\n{header}\r\n\r\n{text}\r\n--{boundary}--\r\n");
        posted(&format!("{MULTIPART}; boundary={boundary}"), &body)
    };
    let rows = [
        [
            r#"{"a":1,"b":2}"#,
            r#"{"b":2.0, "a":1}"#,
            r#"{"a":"1","b":2}"#,
        ]
        .map(|b| posted(JSON, b)),
        ["a=x+y&b=1", "b=1&a=x%20y", "a=x%2By&b=1"].map(|body| posted(URLENCODED, body)),
        ["urn:a\r\n", "urn:a", "urn:a\n"].map(|body| posted(URI_LIST, body)),
        [part("p", "x"), part("q", "x"), part("p", "x ")],
    ];
    for [expected, harmless, real] in rows {
        let compare = |actual| Submit::compare(&input, &expected, actual);
        assert_eq!(compare(&harmless), Ok(()));
        assert!(compare(&real).is_err(), "{real:?}");
        let elsewhere = Request {
            url: format!("{URL}/"),
            ..expected.clone()
        };
        assert!(compare(&elsewhere).is_err(), "{elsewhere:?}");
    }
}

fn query(options: JsonValue, content_type: &str, body: &str) -> HalOptionsQuery {
    typed(&json!({
        "document": document("POST", JSON, json!([{"name": "a", "options": options}])),
        "template": "default",
        "property": "a",
        "base_url": URL,
        "responses": {URL: {"content_type": content_type, "body": body}},
    }))
}

#[test]
fn options_are_compared_in_order_and_by_exact_value() {
    let input = query(json!({}), JSON, "");
    let list = |items: &[&str]| -> HalOptions {
        wire::read(&format!(r#"{{"options": [{}]}}"#, items.join(","))).unwrap()
    };
    let first = r#"{"prompt": {"p": 1, "q": 2}, "value": 9007199254740993}"#;
    let second = r#"{"prompt": "x", "value": "x"}"#;
    let compare =
        |items: &[&str]| ListOptions::compare(&input, &list(&[first, second]), &list(items));
    let respelled = r#"{"value": 9007199254740993, "prompt": {"q": 2.0, "p": 1}, "more": 0}"#;
    assert_eq!(compare(&[respelled, second]), Ok(()));
    assert!(compare(&[&first.replace("993", "992"), second]).is_err());
    assert!(compare(&[second, first]).is_err());
    assert!(compare(&[first]).is_err());
}

#[test]
fn a_submission_needs_only_the_features_that_it_uses() {
    let features = |content_type, property, values| {
        Submit::features(&submission(content_type, json!([property]), values))
    };
    let (plain, dotted) = (|| json!({"name": "a"}), || json!({"name": "a.b"}));
    let none: [&str; 0] = [];
    assert_eq!(features(JSON, plain(), json!({"a": "x.y"})), none);
    assert_eq!(
        features(JSON, json!({"name": "a", "value": ""}), json!({})),
        none
    );
    assert_eq!(features(URLENCODED, dotted(), json!({})), none);
    assert_eq!(
        features("", dotted(), json!({"a.b": "x"})),
        ["dotted-paths"]
    );
    assert_eq!(features(JSON, plain(), json!({})), ["absent-values"]);
    assert_eq!(features(JSON, plain(), json!({"a": [0]})), ["typed-values"]);
    assert_eq!(features(URI_LIST, plain(), json!({})), ["uri-list"]);
    let file = json!({"a": upload("f", b"")});
    assert_eq!(features(MULTIPART, plain(), file), ["files", "multipart"]);
    let select = json!({"name": "a", "options": {"inline": ["x"], "selectedValues": ["x"]}});
    assert_eq!(features(JSON, select, json!({})), ["options"]);
}

#[test]
fn options_need_only_the_features_that_they_use() {
    let features = |options, media_type, body| {
        ListOptions::features(&query(options, media_type, body)).join(" ")
    };
    let (csv, hal) = ("text/csv", "application/hal+json");
    let link = |hint| json!({"link": {"href": URL, "type": hint}});
    let columns = json!({"link": {"href": URL, "type": csv}, "valueField": "0"});
    let paged = r#"{"_links": {"next": {"href": "2"}}}"#;
    assert_eq!(features(json!({"inline": [], "link": {}}), hal, paged), "");
    assert_eq!(features(link(""), JSON, "[]"), "remote-options");
    assert_eq!(
        features(link(JSON), csv, ""),
        "csv remote-options response-type"
    );
    assert_eq!(features(columns, csv, ""), "csv csv-columns remote-options");
    assert_eq!(features(link(hal), hal, "{}"), "hal-options remote-options");
    assert_eq!(
        features(link(hal), hal, paged),
        "hal-options paging remote-options"
    );
}

/// Whether the answer passes as `[values-kept, nothing-lost]`.
fn audited(input: &HalSubmission, answer: &Request) -> [bool; 2] {
    let invariants = [Invariant::ValuesKept, Invariant::NothingLost];
    invariants.map(|invariant| audit::check(input, answer, invariant).is_ok())
}

const SOUND: [bool; 2] = [true, true];
const MISPLACED: [bool; 2] = [true, false];
const LOST: [bool; 2] = [false, false];

#[test]
fn the_audit_fires_on_lossy_json() {
    let input = submission(
        JSON,
        json!([{"name": "a.b.c"}, {"name": "tags"}, {"name": "n"}, {"name": "t", "value": "k"}]),
        json!({"a.b.c": "x", "tags": ["x", ""], "n": 0}),
    );
    for (body, verdict) in [
        (
            r#"{"a":{"b":{"c":"x"}},"tags":["x",""],"n":0,"t":"k"}"#,
            SOUND,
        ),
        (
            r#"{"a":{"b":"x"},"tags":["x",""],"n":0,"t":"k"}"#,
            MISPLACED,
        ),
        (r#"{"a":{"b":{"c":"x"}},"tags":["x",""],"n":0}"#, LOST),
        (
            r#"{"a":{"b":{"c":"x"}},"tags":["x","x",""],"n":0,"t":"k"}"#,
            LOST,
        ),
        (
            r#"{"a":{"b":{"c":"x"}},"tags":["x",""],"n":0,"t":"k","z":1}"#,
            MISPLACED,
        ),
        (r#"{"a":{},"tags":["x",""],"n":0,"t":"k"}"#, LOST),
        (r#"{"a":{"b":{"c":"x"}},"tags":["x"],"n":0,"t":"k"}"#, LOST),
        (
            r#"{"a":{"b":{"c":"x"}},"tags":["x",""],"n":false,"t":"k"}"#,
            LOST,
        ),
        ("", LOST),
    ] {
        assert_eq!(audited(&input, &posted(JSON, body)), verdict, "{body}");
    }
    let lossy = posted(JSON, r#"{"a":{"b":{"c":"x"}},"tags":["x",""],"t":"k"}"#);
    let loss = audit::check(&input, &lossy, Invariant::ValuesKept).unwrap_err();
    assert_eq!(loss.summary, r#"data lost: the value 0 of "n""#);
}

#[test]
fn the_audit_fires_on_lossy_pairs_and_lines() {
    let input = submission(URLENCODED, json!([{"name": "a"}]), json!({"a": "1+1\n"}));
    for (pairs, verdict) in [
        ("a=1%2B1%0A", SOUND),
        ("a=1%2B1%0D%0A", SOUND),
        ("a[]=1%2B1%0A", MISPLACED),
        ("a=1+1%0A", LOST),
        ("a=1%2B1", LOST),
    ] {
        assert_eq!(audited(&input, &posted(URLENCODED, pairs)), verdict);
        let get = typed(&json!({"method": "GET", "url": format!("{URL}?{pairs}")}));
        assert_eq!(audited(&input, &get), verdict);
    }
    let input = submission(
        URI_LIST,
        json!([{"name": "a"}]),
        json!({"a": ["u:1", "u:2"]}),
    );
    assert_eq!(audited(&input, &posted(URI_LIST, "u:1\r\nu:2")), SOUND);
    assert_eq!(audited(&input, &posted(URI_LIST, "u:1,u:2")), LOST);
}

#[test]
fn the_audit_fires_on_a_damaged_file() {
    let file = json!({"f": upload("é.png", b"a\nb")});
    let input = submission(MULTIPART, json!([{"name": "f"}]), file);
    let body = "--b\r\nContent-Disposition: form-data; name=\"f\"; filename=\"é.png\"\r\n\
        Content-Type: image/png\r\n\r\na\nb\r\n--b--\r\n";
    for (old, new, verdict) in [
        ("", "", SOUND),
        ("\"f\"", "\"g\"", MISPLACED),
        ("a\nb", "a\r\nb", LOST),
        ("é", "Ã©", LOST),
        ("image/png", "text/plain", LOST),
    ] {
        let answer = posted("multipart/form-data; boundary=b", &body.replace(old, new));
        assert_eq!(audited(&input, &answer), verdict, "{new}");
    }
}
