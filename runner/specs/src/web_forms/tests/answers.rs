//! What the comparison and the audit make of right and wrong answers, and what the reference
//! makes of what the rules leave open.

use base64::{Engine, engine::general_purpose::STANDARD};
use formproof_core::model::Invariant;
use formproof_reference::{
    ErrorKind,
    web_forms::{self, Notation::*},
};
use serde_json::{Value, json};

use crate::shortcuts::Shortcuts;

fn input_of(op: &str) -> &'static str {
    match op {
        "multipart" => r#"{"content_type": "", "chunks": []}"#,
        "form" => r#"{"html": ""}"#,
        _ => r#"{"body": ""}"#,
    }
}

fn verdict(op: &str, mut expected: Value, actual: &Value) -> Result<(), String> {
    expected["json"] = expected["json"].to_string().into();
    let actual = json!({"json": actual.to_string()}).to_string();
    let found = crate::find(&format!("web-forms.{op}")).unwrap();
    (found.compare(input_of(op), &expected.to_string(), &actual)).map_err(|fault| fault.summary)
}

fn file(name: &str) -> Value {
    json!({"f": {"name": name, "type": "text/plain", "body": "eA=="}})
}

#[test]
fn each_fair_answer_passes_and_its_neighbours_fail() {
    let repeated = json!({"json": {"b": ["p", "q", "r"], "z": "1"}, "one_or_all": ["/b"]});
    let open = json!({"json": {"a": {"j": "1"}}, "at_least": true, "keeps": ["p"]});
    let exact = |json: Value| json!({"json": json});
    #[rustfmt::skip]
    let rows = [
        ("urlencoded", repeated,
         vec![json!({"b": "q", "z": "1"}), json!({"b": ["r"], "z": "1"}), json!({"b": ["p", "q", "r"], "z": "1"})],
         vec![json!({"b": "r"}), json!({"z": "1"}), json!({"b": ["p", "q"], "z": "1"}), json!({"b": "p,q,r", "z": "1"}),
              json!({"b": [["p", "q"], "r"], "z": "1"}), json!({"b": "r", "z": ["1"]})]),
        ("urlencoded", open,
         vec![json!({"a": {"j": "1", "s": [null, "p"]}}), json!({"a": {"j": "1"}, "s[": "p"})],
         vec![json!({"a": {"j": "1"}}), json!({"a": {"s": "p"}}), json!({"a": ["1", "p"]}), json!(["p"])]),
        ("urlencoded", exact(json!({"t": ["1", ""], "q\"": "x\r\n"})),
         vec![json!({"q\"": "x\r\n", "t": ["1", ""]})],
         vec![json!({"t": [1, ""], "q\"": "x\r\n"}), json!({"t": ["1", null], "q\"": "x\r\n"}),
              json!({"t": {"0": "1", "1": ""}, "q\"": "x\r\n"}), json!({"t": ["1", ""], "q%22": "x\r\n"}),
              json!({"t": ["1", ""], "q\"": "x\n"}), json!({"t": ["1", ""], "q\"": "x\r\n", "u": ""})]),
        ("multipart", exact(json!({"q\"": "1", "a%41": "2"})),
         vec![json!({"q%22": "1", "a%41": "2"})],
         vec![json!({"q": "1", "a%41": "2"}), json!({"q\"": "1", "aA": "2"}), json!({"q\"": "1", "q%22": "1", "a%41": "2"})]),
        ("multipart", exact(file("d/a%41\".txt")),
         vec![file("d/a%41%22.txt"), file("a%41\".txt"), file("aA\".txt")],
         vec![file("d"), file("a%41.txt"), json!({"f": "x"})]),
        ("form", exact(json!({"a": "x\ny"})),
         vec![json!({"a": "x\r\ny"})],
         vec![json!({"a": "xy"}), json!({"a": "x\n\ny"})]),
    ];
    for (op, expected, fair, wrong) in rows {
        for answer in fair {
            assert_eq!(verdict(op, expected.clone(), &answer), Ok(()), "{answer}");
        }
        for answer in wrong {
            assert!(verdict(op, expected.clone(), &answer).is_err(), "{answer}");
        }
    }
}

#[test]
fn the_value_that_rule_3_lets_go_is_not_what_is_blamed() {
    let expected = json!({"json": {"name": "Ann", "b": ["p", "q"]}, "one_or_all": ["/b"]});
    assert_eq!(
        verdict("urlencoded", expected, &json!({"b": "q"})).unwrap_err(),
        r#"data lost at /name: expected "Ann", got nothing"#
    );
}

#[test]
fn a_file_leaves_its_own_name_to_one_that_was_decoded_to_it() {
    let op = crate::find("web-forms.multipart").unwrap();
    let part = |name| {
        let head = format!("Content-Disposition: form-data; name=\"f\"; filename=\"{name}\"");
        format!("--b\r\n{head}\r\nContent-Type: text/plain\r\n\r\nx\r\n")
    };
    let body = format!("{}{}--b--\r\n", part("%41"), part("%2541"));
    let chunks = [STANDARD.encode(body)];
    let input = json!({"content_type": "multipart/form-data; boundary=b", "chunks": chunks});
    let files =
        ["A", "%41"].map(|name| json!({"name": name, "type": "text/plain", "body": "eA=="}));
    let answer = json!({"json": json!({"f": files}).to_string()});
    let verdict = op.audit(
        &input.to_string(),
        &answer.to_string(),
        Invariant::NothingLost,
    );
    assert_eq!(verdict, Ok(()));
}

#[test]
fn the_audit_takes_any_notation_and_misses_no_loss() {
    let op = crate::find("web-forms.urlencoded").unwrap();
    let passes = |answer: Value| {
        let answer = json!({"json": answer.to_string()}).to_string();
        [Invariant::ValuesKept, Invariant::NothingLost].map(|invariant| {
            op.audit(r#"{"body": "a[k][1]=p&b=p&c="}"#, &answer, invariant)
                .is_ok()
        })
    };
    for (answer, verdicts) in [
        (json!({"a[k][1]": "p", "b": "p", "c": ""}), [true, true]),
        (
            json!({"a": {"k": [null, "p"]}, "b": ["p"], "c": ""}),
            [true, true],
        ),
        (json!({"a": "p", "b": "p", "c": ""}), [true, false]),
        (
            json!({"a[k][1]": "p", "b": "p", "c": "", "d": "q"}),
            [true, false],
        ),
        (json!({"a[k][1]": "p", "c": ""}), [false, false]),
        (json!({"a[k][1]": "p", "b": "p", "c": null}), [false, false]),
        (
            json!({"a[k][1]": "p", "b": ["p", "p"], "c": ""}),
            [false, false],
        ),
    ] {
        assert_eq!(passes(answer.clone()), verdicts, "{answer}");
    }
}

#[test]
fn the_reference_keeps_odd_names_whole_and_refuses_a_clash() {
    let all = [Append, Indices, Brackets, Dots, Rows];
    for name in [
        "", "s[k", "s]", "[s]", "s[k]x", "s[[k]", "s[][]", "s[][0]", "s.", "s..k",
    ] {
        let read = web_forms::urlencoded(&format!("{name}=p"), &all).unwrap();
        assert_eq!(read, json!({name: "p"}).to_string());
    }
    assert_eq!(
        web_forms::urlencoded("s[k]=p", &[Append]).unwrap(),
        r#"{"s[k]":"p"}"#
    );
    assert_eq!(
        web_forms::urlencoded("s[1]=p&s[01]=q", &[Indices]).unwrap(),
        r#"{"s":{"1":"p"},"s[01]":"q"}"#
    );
    for body in ["s=p&s[k]=q", "s.k=p&s=q", "s[]=p&s[0]=q", "s[][k]=p&s[]=q"] {
        assert_eq!(
            web_forms::urlencoded(body, &all).unwrap_err().kind(),
            ErrorKind::Conflict
        );
    }
}

#[test]
fn the_reference_writes_any_key_and_refuses_what_is_no_text() {
    let data = r#"{"":{"0":"p","a[b]":["q"],"%5B_":"r"}}"#;
    assert_eq!(web_forms::round_trip(data).unwrap(), data);
    for data in [
        r#"{"a":{"b c":1}}"#,
        r#"{"a":{"b c":[]}}"#,
        r#"{"a":{"b c":{}}}"#,
    ] {
        let refusal = web_forms::round_trip(data).unwrap_err().to_string();
        assert_eq!(refusal, r#"field "a[b c]": a field holds only text"#);
    }
    let wide = json!({"k".repeat(100_000): vec!["x"; 101]}).to_string();
    assert_eq!(
        web_forms::round_trip(&wide).unwrap_err().kind(),
        ErrorKind::Limit
    );
}
