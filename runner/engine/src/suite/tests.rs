//! Scenarios: the cases that they give, and the mistakes in them.

use base64::{Engine, engine::general_purpose::STANDARD};
use formproof_core::model::{Level, wire};
use serde_json::{Value, json};

use super::{Case, Source, Suite};

const FILE: &str = r#"spec: web-forms
scenarios:
  - name: a
    about: A list.
    clauses: [append]
    input:
      notations: [append]
      fields:
        - ["t[]", "p q"]
        - ["t[]", '<"&é']
    expect:
      json: '{"t": ["p q", "<\"&é"]}'
"#;

const UPLOAD: &str = "{name: f.txt, type: text/plain, body: !base64 x}";

/// The cases of `text`, which are the same whether they are expanded at once or on demand.
fn cases(text: &str) -> Vec<Case> {
    let [checked, lazy] = [false, true].map(|trusted| {
        let source = Source {
            trusted,
            ..Source::new("t.yaml", text.into())
        };
        Suite::from_sources(vec![source]).unwrap().cases
    });
    let content = |case: &Case| (case.input().to_string(), wire::write(case.expect()));
    assert!(checked.iter().map(content).eq(lazy.iter().map(content)));
    checked
}

fn ids(cases: &[Case]) -> Vec<&str> {
    cases.iter().map(|case| case.id.as_str()).collect()
}

fn input(case: &Case) -> Value {
    serde_json::from_str(case.input().get()).unwrap()
}

#[test]
fn a_scenario_is_spelled_for_each_operation() {
    let parts = "------FormBoundaryX7\r\n\
        Content-Disposition: form-data; name=\"t[]\"\r\n\r\np q\r\n\
        ------FormBoundaryX7\r\n\
        Content-Disposition: form-data; name=\"t[]\"\r\n\r\n<\"&é\r\n\
        ------FormBoundaryX7--\r\n";
    let data = r#"{"t": ["p q", "<\"&é"]}"#;
    let expected = json!({
        "web-forms/entries-t/a": {
            "notations": ["append"],
            "entries": [{"name": "t[]", "value": "p q"}, {"name": "t[]", "value": "<\"&é"}],
        },
        "web-forms/form-t/a": {
            "notations": ["append"],
            "html": "<form><input name=\"t[]\" value=\"p q\">\
                <input name=\"t[]\" value=\"<&quot;&amp;é\"></form>",
        },
        "web-forms/multipart-t/a": {
            "notations": ["append"],
            "content_type": "multipart/form-data; boundary=----FormBoundaryX7",
            "chunks": [STANDARD.encode(parts)],
        },
        "web-forms/round-trip-t/a": {"json": data},
        "web-forms/urlencoded-t/a": {
            "notations": ["append"],
            "body": "t%5B%5D=p+q&t%5B%5D=%3C%22%26%C3%A9",
        },
    });
    let cases = cases(FILE);
    assert_eq!(cases.len(), 5);
    assert!(ids(&cases).is_sorted());
    for case in &cases {
        assert_eq!(input(case), expected[&case.id], "{}", case.id);
        assert_eq!(
            wire::write(case.expect()),
            json!({"json": data}).to_string()
        );
        assert_eq!((&*case.about, case.level), ("A list.", Level::Must));
        assert_eq!(case.clauses, ["append"]);
    }
}

#[test]
fn a_file_is_a_part_or_an_entry() {
    let cases = cases(&format!(
        "spec: web-forms\nops: [multipart, entries]\nscenarios:\n\
        - {{name: a, input: {{fields: [[f, {UPLOAD}]]}}, expect: {{refused: true}}}}"
    ));
    let file = json!({"name": "f.txt", "type": "text/plain", "body": "eA=="});
    assert_eq!(
        input(&cases[0])["entries"],
        json!([{"name": "f", "file": file}])
    );
    let parts = "------FormBoundaryX7\r\n\
        Content-Disposition: form-data; name=\"f\"; filename=\"f.txt\"\r\n\
        Content-Type: text/plain\r\n\r\nx\r\n\
        ------FormBoundaryX7--\r\n";
    assert_eq!(input(&cases[1])["chunks"], json!([STANDARD.encode(parts)]));
}

#[test]
fn a_long_body_is_cut_only_on_request() {
    for (chunked, lengths) in [(false, &[70_092][..]), (true, &[65_536, 4_556])] {
        let cases = cases(&format!(
            "spec: web-forms\nops: [multipart]\nscenarios:\n\
            - {{name: a, expect: {{refused: true}}, input: {{chunked: {chunked}, \
            fields: [[a, !join [!repeat {{times: 70000, item: x}}]]]}}}}"
        ));
        let chunks: Vec<String> =
            serde_json::from_value(input(&cases[0])["chunks"].take()).unwrap();
        let length = |chunk| STANDARD.decode(chunk).unwrap().len();
        assert_eq!(chunks.iter().map(length).collect::<Vec<_>>(), lengths);
    }
}

#[test]
fn a_scenario_picks_its_operations_and_says_what_differs() {
    let more = "    ops: [entries]
    for:
      urlencoded:
        about: Its own.
        level: should
        clauses: [urlencoded]
        input: {fields: [[b, c]]}
        expect: {refused: true}";
    let cases = cases(&format!("ops: [form]\n{FILE}{more}"));
    assert_eq!(
        ids(&cases),
        ["web-forms/entries-t/a", "web-forms/urlencoded-t/a"]
    );
    let (plain, own) = (&cases[0], &cases[1]);
    assert_eq!((&*plain.about, plain.level), ("A list.", Level::Must));
    assert_eq!((&*own.about, own.level), ("Its own.", Level::Should));
    assert_eq!(own.clauses, ["urlencoded"]);
    assert_eq!(input(own), json!({"body": "b=c"}));
    assert_eq!(wire::write(own.expect()), r#"{"refused":true}"#);
}

#[test]
fn a_built_in_scenario_is_found_by_the_id_of_one_case() {
    let suite = Suite::built_in_around(&["web-forms/form-fields/one"]).unwrap();
    let ids = ids(&suite.cases);
    assert!(ids.contains(&"web-forms/form-fields/one"));
    assert!(
        ids.iter()
            .all(|id| id.starts_with("web-forms/form-fields/"))
    );
}

#[test]
fn a_built_in_scenario_is_expanded_only_on_demand() {
    let text = FILE.replace(
        r#""p q"]"#,
        "!join [!repeat {times: 999999999999, item: x}]]",
    );
    let source = Source {
        trusted: true,
        ..Source::new("t.yaml", text)
    };
    assert_eq!(Suite::from_sources(vec![source]).unwrap().cases.len(), 5);
}

#[test]
fn a_mistake_in_a_scenario_is_named_with_its_line() {
    let replaced = |from: &str, to: &str| FILE.replacen(from, to, 1);
    let value = |to: &str| replaced("\"p q\"", to);
    let with = |more: &str| format!("{FILE}{more}");
    let for_form = |more: &str| with(&format!("    for:\n      form:\n        {more}"));
    let plain = "cases: []\nop: web-forms.form\n";
    let again = "  - {name: a, input: {fields: []}, expect: {json: '{}'}}";
    for (text, line, named) in [
        ("op: web-forms.form".into(), 1, "`cases` or `scenarios`"),
        (format!("{plain}spec: web-forms"), 3, "with `scenarios`"),
        (format!("{plain}ops: [form]"), 3, "with `scenarios`"),
        (replaced("spec: web-forms", "format: 1"), 2, "no `spec`"),
        (replaced("web-forms", "html-json"), 1, "try web-forms"),
        (with("ops: [page]"), 13, "\"page\"; try urlencoded, "),
        (with("    ops: [page]"), 13, "unknown operation \"page\""),
        (with("    ops: []"), 13, "has no operation"),
        (with("    for: {page: {}}"), 13, "unknown operation"),
        (with(again), 13, "has the id web-forms/urlencoded-t/a"),
        (replaced("name: a", "name: a/b"), 3, "a name is"),
        (replaced("[append]", "[nope]"), 5, "lists no \"nope\""),
        (replaced("notations:", "notation:"), 7, "unknown field"),
        (replaced(", \"p q\"", ""), 9, "[name, value]"),
        (value("1"), 9, "quoted text, or a file"),
        (value(UPLOAD), 9, "urlencoded cannot carry a file"),
        (
            value("{name: f, type: a/b, body: x}") + "ops: [entries]",
            9,
            "body is base64",
        ),
        (
            value("!join [!repeat {times: 9000000, item: x}]"),
            3,
            "bytes in its scenarios",
        ),
        (
            replaced("json: ", "refused: true # "),
            11,
            "round-trip needs a `json`",
        ),
        (replaced("json: ", "jsno: "), 12, "jsno"),
        (for_form("name: b"), 15, "unknown field `name`"),
        (for_form("clauses: [nope]"), 15, "lists no \"nope\""),
        (for_form("input: {}"), 15, "missing field `fields`"),
        (for_form("expect: {json: '{'}"), 15, "malformed JSON"),
    ] {
        let suite = Suite::from_sources(vec![Source::new("t.yaml", text.clone())]);
        let error = suite.err().expect(&text).to_string();
        let is_named = error.contains(&format!("t.yaml:{line}:")) && error.contains(named);
        assert!(is_named, "{text}\n{error}");
    }
}
