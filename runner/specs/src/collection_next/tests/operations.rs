//! The comparisons on harmless and on real differences, the audit on lossy answers, and features.

use formproof_core::{model::Invariant, operation::Op};
use serde_json::{Value, json};

use crate::{collection_next::audit::received::URLENCODED, shortcuts::Shortcuts};

const NEXT: &str = "application/vnd.collection.next+json";

fn op(name: &str) -> &'static Op {
    crate::find(&format!("collection-next.{name}")).unwrap()
}

/// What is wrong with `actual`; nothing if it means the same as `expected`.
fn difference(name: &str, input: &Value, expected: &Value, actual: &Value) -> String {
    let [input, expected, actual] = [input, expected, actual].map(Value::to_string);
    let compared = op(name).compare(&input, &expected, &actual);
    compared.err().map_or(String::new(), |it| it.summary)
}

fn loss(name: &str, input: &Value, actual: &Value, invariant: Invariant) -> String {
    let audited = op(name).audit(&input.to_string(), &actual.to_string(), invariant);
    audited.err().map_or(String::new(), |it| it.summary)
}

/// Checks that `found` holds `wanted`, or is empty if that is.
#[track_caller]
fn assert_says(found: String, wanted: &str) {
    assert!(
        found.contains(wanted) && found.is_empty() == wanted.is_empty(),
        "wanted {wanted:?}, found {found:?}"
    );
}

fn query(data: Value, values: Value) -> Value {
    let query = json!({"rel": "s", "href": "http://example.org/s?key=k", "data": data});
    let document = json!({"collection": {"queries": [query]}});
    json!({"document": document.to_string(), "rel": "s", "values": values})
}

fn url(query: &str) -> Value {
    json!({"url": format!("http://example.org/s?key=k&{query}")})
}

fn write(data: Value, values: Value) -> Value {
    let document = json!({"collection": {"template": {"data": data}}});
    json!({"document": document.to_string(), "values": values})
}

fn post(content_type: &str, body: &str) -> Value {
    let url = "http://example.org/c";
    json!({"method": "POST", "url": url, "content_type": content_type, "body": body})
}

fn template(data: &str) -> Value {
    post(NEXT, &format!(r#"{{"template": {{"data": [{data}]}}}}"#))
}

#[test]
fn read_compares_only_what_the_case_names() {
    let input = json!({"document": ""});
    let field = json!({"name": "v", "value": 0});
    let expected = json!({"status": null, "methods": ["GET", "PUT"], "fields": [field]});
    let differs = |actual| difference("read", &input, &expected, &actual);
    let answer = |status: Value, methods: Value, field: Value| json!({"href": "x", "status": status, "methods": methods, "fields": [field]});
    let both = || json!(["PUT", "GET"]);

    let spelled_out = json!({"name": "v", "value": 0.0, "required": false, "list": null, "x": 1});
    assert_says(differs(answer(Value::Null, both(), spelled_out)), "");
    let status = json!({"message": ""});
    assert_says(differs(answer(status, both(), field.clone())), "`status`");
    let one = json!(["GET"]);
    assert_says(differs(answer(Value::Null, one, field)), "`methods`");
    let falsy = json!({"name": "v", "value": false});
    assert_says(differs(answer(Value::Null, both(), falsy)), "/0/value");
    assert_says(differs(json!({"methods": both()})), "`fields`");
    let nothing = json!({});
    assert_says(difference("read", &input, &nothing, &nothing), "no member");
}

#[test]
fn check_takes_the_strictest_level_at_each_pointer() {
    let violations = |list: &[(&str, &str)]| {
        let list = list.iter().map(|(p, l)| json!({"pointer": p, "level": l}));
        json!({"violations": list.collect::<Vec<_>>()})
    };
    let expected = violations(&[("/a", "must"), ("/b", "should")]);
    let input = json!({"document": ""});
    let differs = |actual| difference("check", &input, &expected, &violations(actual));
    assert_says(
        differs(&[("/b", "should"), ("/a", "must"), ("/a", "should")]),
        "",
    );
    assert_says(differs(&[("/a", "must"), ("/b", "must")]), "/b");
    assert_says(differs(&[("/a", "must")]), "nothing more");
    assert_says(differs(&[("/a/0", "must"), ("/b", "should")]), "/a/0");
}

#[test]
fn a_query_may_respell_only_numbers_and_booleans() {
    let values = json!({"n": 1.5, "on": true, "t": ["1", "a b"]});
    let input = query(json!([]), values);
    let expected = url("n=1.5&on=1&t=1&t=a%20b");
    let differs = |actual| difference("query", &input, &expected, &url(actual));
    assert_says(differs("t=a+b&t=%31&on=true&n=1.50"), "");
    assert_says(differs("n=1.5&on=1&t=1.0&t=a+b"), "1.0");
    assert_says(differs("n=1.5&on=1&t=true&t=a+b"), "a b");
    assert_says(differs("n=1.5&on=True&t=1&t=a+b"), "True");
    assert_says(differs("n=1.51&on=1&t=1&t=a+b"), "1.51");
}

#[test]
fn a_template_is_its_names_and_values() {
    let input = write(json!([]), json!({}));
    let expected = template(r#"{"name": "a", "value": 1}, {"name": "b"}"#);
    let differs = |actual| difference("submit", &input, &expected, &actual);
    let echoed = r#"{"name": "b", "value": null, "prompt": "B"}, {"value": 1.0, "name": "a"}"#;
    assert_says(differs(template(echoed)), "");
    for (data, fault) in [
        (
            r#"{"name": "a", "value": "1"}, {"name": "b"}"#,
            r#""a" = "1""#,
        ),
        (r#"{"name": "a", "value": [1]}, {"name": "b"}"#, "[1]"),
        (
            r#"{"name": "a", "value": 1}, {"name": "b"}, {"name": "b"}"#,
            "nothing more",
        ),
        (
            r#"{"name": "a", "value": 2, "value": 1}, {"name": "b"}"#,
            "duplicate",
        ),
        (r#"{"value": 1}, {"name": "b"}"#, "no name"),
    ] {
        assert_says(differs(template(data)), fault);
    }
    assert_says(differs(post(NEXT, r#"{"data": []}"#)), "/template/data");
    let mut as_plain_json = expected.clone();
    as_plain_json["content_type"] = json!("application/json");
    assert_says(differs(as_plain_json), "content type");
}

#[test]
fn a_respelled_query_is_still_read_as_it_was_sent() {
    let input = query(json!([]), json!({"on": true, "t": "x é\"<>"}));
    let expected = url("on=1&t=x%20%C3%A9%22%3C%3E");
    let escaped = url("on=true&t=x+%c3%a9%22%3c%3e");
    assert_says(difference("query", &input, &expected, &escaped), "");
    for bare in ["on=true&t=x é\"<>", "on=tr\nue&t=x%20%C3%A9%22%3C%3E"] {
        assert_ne!(difference("query", &input, &expected, &url(bare)), "");
        assert_ne!(loss("query", &input, &url(bare), Invariant::ValuesKept), "");
    }
}

#[test]
fn an_unfilled_field_is_blank_or_left_out_but_a_boolean_is_never_blank() {
    let fields = json!([{"name": "t"}, {"name": "b", "type": "boolean"}]);
    let input = write(fields.clone(), json!({}));
    let expected = template(r#"{"name": "t"}, {"name": "b"}"#);
    for (data, fault) in [
        ("", ""),
        (r#"{"name": "t", "value": ""}, {"name": "b"}"#, ""),
        (r#"{"name": "t"}, {"name": "t"}"#, r#""t" = null"#),
        (r#"{"name": "b", "value": null}"#, "not true or false"),
        (r#"{"name": "b", "value": ""}"#, "not true or false"),
    ] {
        assert_says(
            difference("submit", &input, &expected, &template(data)),
            fault,
        );
    }
    let input = query(fields, json!({}));
    let differs = |actual| difference("query", &input, &url("t="), &url(actual));
    assert_says(differs("b="), "");
    assert_says(differs("t=None"), "None");
    assert_ne!(differs("b=&b="), "");
}

#[test]
fn the_audit_accepts_a_conversion_that_keeps_the_value() {
    let sizes = json!({"options": [{"value": "s", "prompt": "Small"}, {"value": 1}]});
    for (mut field, given, kept, changed) in [
        (json!({"type": "integer"}), json!("12"), json!(12), json!(1)),
        (json!({"type": "integer"}), json!(1.5), json!(1.5), json!(1)),
        (json!({"type": "number"}), json!(12), json!(12), json!("12")),
        (
            json!({"type": "boolean"}),
            json!("false"),
            json!(false),
            json!(true),
        ),
        (
            json!({"type": "tel"}),
            json!(" 5\n5"),
            json!(" 55"),
            json!(" 5"),
        ),
        (
            json!({"type": "email"}),
            json!(" A@b"),
            json!("A@b"),
            json!("a@b"),
        ),
        (
            json!({"type": "datetime"}),
            json!("2012-03-26T01:20:30+02:00"),
            json!("2012-03-25T23:20:30Z"),
            json!("2012-03-26T01:20:30Z"),
        ),
        (json!({"list": sizes}), json!("Small"), json!("s"), json!(1)),
        (json!({"list": sizes}), json!("1"), json!(1), json!("s")),
    ] {
        field["name"] = json!("v");
        let input = write(json!([field]), json!({"v": given}));
        let audit = |value| {
            let sent = template(&json!({"name": "v", "value": value}).to_string());
            loss("submit", &input, &sent, Invariant::NothingLost)
        };
        assert_says(audit(kept), "");
        assert_says(audit(changed), "is gone");
    }
}

#[test]
fn a_translation_has_only_the_equivalences_of_rfc_3986() {
    let data = json!([{"name": "b", "value": "~ *"}, {"name": "a", "value": ""},
        {"name": "n", "value": 10}, {"name": "on", "value": true}]);
    let input = json!({"json": data.to_string()});
    let expected = json!({"body": "b=~%20%2A&a=&n=10&on=1"});
    let differs = |body| difference("urlencode", &input, &expected, &json!({"body": body}));
    assert_says(differs("b=%7e%20%2a&a=&n=1e1&on=1"), "");
    assert_says(differs("b=~+%2A&a=&n=10&on=1"), "bare '+'");
    assert_says(differs("b=~%20*&a=&n=10&on=1"), "bare '*'");
    assert_says(differs("b=~%20%2A&a&n=10&on=1"), "name=value");
    assert_says(differs("b=~%20%2A&a=&n=10&on=true"), "true");
    assert_says(differs("a=&b=~%20%2A&n=10&on=1"), "expected \"b\"");

    let input = write(json!([]), json!({}));
    let expected = post(URLENCODED, "a=%25&b=1");
    let differs = |body| difference("submit", &input, &expected, &post(URLENCODED, body));
    assert_says(differs("b=1&a=%25"), "");
    assert_says(differs("a=%&b=1"), "bare '%'");
}

#[test]
fn the_audit_fires_on_a_lossy_query() {
    let fields = json!([{"name": "q", "value": "old"}, {"name": "page", "value": 1}]);
    let input = query(fields, json!({"q": ["a&b", "c", "c", false]}));
    for (pairs, strictly, loosely) in [
        ("q=a%26b&q=c&q=c&q=false&page=1", "", ""),
        ("q=c&q=0&q=a%26b&q=c&blank=&page=1.0", "", ""),
        (
            "q=a&b&q=c&q=c&q=0&page=1",
            r#""a&b" of "q" is gone"#,
            "is gone",
        ),
        (
            "q=a%26b&q=c&q=0&page=1",
            "2 times, and 1 arrived",
            "data lost",
        ),
        ("q=a%26b&q=c&q=c&q=&page=1", "is gone", "is gone"),
        ("q=a%26b&q=c&q=c&q=0", r#"of "page" is gone"#, "is gone"),
        (
            "q=a%26b&q=c&q=c&q=c&q=0&page=1",
            "data repeated",
            "data repeated",
        ),
        ("r=a%26b&r=c&r=c&r=0&page=1", "is gone", ""),
        ("q=old&q=a%26b&q=c&q=c&q=0&page=1", "data invented", ""),
    ] {
        let audit = |invariant| loss("query", &input, &url(pairs), invariant);
        assert_says(audit(Invariant::NothingLost), strictly);
        assert_says(audit(Invariant::ValuesKept), loosely);
    }
}

#[test]
fn the_audit_fires_on_a_dropped_empty_pair_of_the_href() {
    let query = json!({"rel": "s", "href": "http://example.org/s?key=k&all="});
    let document = json!({"collection": {"queries": [query]}}).to_string();
    let input = json!({"document": document, "rel": "s", "values": {}});
    let audit = |pairs| loss("query", &input, &url(pairs), Invariant::ValuesKept);
    assert_says(audit("all"), "");
    assert_says(audit(""), r#"of "all" is gone"#);
}

#[test]
fn an_own_value_gives_way_to_the_default_only_if_it_is_no_option() {
    for (own, fault) in [("c", ""), ("b", "is gone")] {
        let list = json!({"default": "a", "options": [{"value": "a"}, {"value": "b"}]});
        let input = write(
            json!([{"name": "v", "value": own, "list": list}]),
            json!({}),
        );
        let sent = template(r#"{"name": "v", "value": "a"}"#);
        assert_says(loss("submit", &input, &sent, Invariant::NothingLost), fault);
    }
}

#[test]
fn a_value_leaves_its_own_spelling_to_one_that_was_converted_to_it() {
    let fields = json!([{"name": "a", "type": "number"}, {"name": "b"}]);
    let input = write(fields, json!({"a": "1", "b": "1"}));
    let sent = template(r#"{"name": "a", "value": 1}, {"name": "b", "value": "1"}"#);
    for invariant in [Invariant::ValuesKept, Invariant::NothingLost] {
        assert_says(loss("submit", &input, &sent, invariant), "");
    }
}

#[test]
fn the_audit_fires_on_a_lossy_write() {
    let fields = json!([{"name": "v"}, {"name": "w", "list": {"default": "d"}}]);
    let input = write(fields, json!({"v": [0, ""]}));
    let audit = |actual| loss("submit", &input, &actual, Invariant::NothingLost);
    let empty = r#"{"name": "v", "value": ""}"#;
    let with = |data: &str| template(&format!("{empty}, {data}"));
    assert_says(
        audit(with(
            r#"{"name": "v", "value": 0}, {"name": "w", "value": "d"}"#,
        )),
        "",
    );
    assert_says(
        audit(with(r#"{"name": "v", "value": "0"}"#)),
        "the value 0 of",
    );
    let mut without_the_blank = template(r#"{"name": "v", "value": 0}"#);
    assert_says(audit(without_the_blank.clone()), "");
    without_the_blank["method"] = json!("PATCH");
    assert_says(audit(without_the_blank), r#"the value "" of"#);
    assert_says(audit(post(URLENCODED, "v=0&v=")), "");
    assert_says(audit(post(URLENCODED, "v=&v=")), "is gone");

    let file = json!({"file": {"name": "a", "type": "text/plain", "body": ""}});
    let input = write(json!([{"name": "v"}]), json!({"v": file}));
    let sent = post(URLENCODED, "v=a");
    assert_says(
        loss("submit", &input, &sent, Invariant::ValuesKept),
        "is gone",
    );
}

#[test]
fn the_audit_fires_on_a_lossy_translation() {
    let data = r#"[{"name": "a", "value": "1+1"}, {"name": "a", "value": 9007199254740993}]"#;
    let input = json!({"json": data});
    let audit = |body| {
        loss(
            "urlencode",
            &input,
            &json!({"body": body}),
            Invariant::ValuesKept,
        )
    };
    assert_says(audit("a=1%2B1&a=9007199254740993"), "");
    assert_says(audit("a=1+1&a=9007199254740993"), "1+1");
    assert_says(audit("a=1%2B1&a=9007199254740992"), "9007199254740993");
}

#[test]
fn features_come_from_the_input() {
    let features = |name, input: Value| op(name).features(&input.to_string());
    let (plain, typed) = (
        json!([{"name": "v"}]),
        json!([{"name": "v", "type": "tel"}]),
    );
    let as_base = |mut input: Value| {
        input["media_type"] = json!("application/vnd.collection+json; charset=utf-8");
        input
    };
    let none = || json!({});
    let mut urlencoded = write(plain.clone(), none());
    urlencoded["enctype"] = json!(URLENCODED);
    assert_eq!(
        features("submit", urlencoded),
        ["urlencoded-enctype", "next-extensions"]
    );
    assert!(features("query", query(plain.clone(), json!({"v": "x"}))).is_empty());
    assert_eq!(
        features("query", query(plain.clone(), json!({"v": [1]}))),
        ["typed-values"]
    );
    assert_eq!(
        features("query", query(typed.clone(), none())),
        ["next-extensions"]
    );
    assert_eq!(
        features("submit", write(plain.clone(), none())),
        ["next-extensions"]
    );
    assert_eq!(
        features("submit", as_base(write(plain, none()))),
        ["base-media-type"]
    );
    assert_eq!(
        features("submit", as_base(write(typed, none()))),
        ["base-media-type", "next-extensions"]
    );
}
