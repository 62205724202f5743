//! What the report formats say, and how they are written. `evaluation/browser/` renders them.

use roxmltree::Document;
use serde_json::json;

use crate::{Ran, toy::Toy};

const FORMATS: [&str; 5] = ["json", "junit", "html", "markdown", "badge"];
const ALL: &str = "--json json --junit junit --html html --markdown markdown --badge badge";

/// The name of each JUnit case that has a child called `kind`.
fn junit_cases(toy: &Toy, kind: &str) -> Vec<String> {
    let text = toy.read("junit");
    let document = Document::parse(&text).unwrap();
    let marks = document
        .descendants()
        .filter(|node| node.has_tag_name(kind));
    let names = marks.map(|mark| mark.parent().unwrap().attribute("name").unwrap());
    names.map(|id| id.replace("html-json/toy/", "")).collect()
}

#[test]
fn every_format_is_a_certificate_and_holds_nothing_of_this_machine() {
    let mut toy = Toy::new();
    toy.set(
        "HELLO",
        r#""name":"toy","version":"1.7","ops":["html-json.decode"],"without":["files"]"#,
    );
    toy.run(ALL, "a")
        .ends(1, &["toy 1.7", "html-json.decode; without files"]);
    let results = toy.json("json");
    let suite = ["version", "digest"].map(|key| results["suite"][key].as_str().unwrap());
    let left_out = [
        "needs --stress",
        "html-json.parse-path is not declared",
        "files",
    ];
    for format in FORMATS {
        let text = toy.read(format);
        let verdict = if format == "json" {
            "cases-fail"
        } else {
            "cases fail"
        };
        for said in [&["toy", "1.7", verdict, "custom"][..], &suite, &left_out].concat() {
            assert!(text.contains(said), "{format} lacks {said:?}");
        }
        assert!(
            !text.contains("toy library") && !text.contains("library.sh"),
            "{format}"
        );
    }
}

#[test]
fn junit_fails_exactly_what_fails_the_run() {
    let toy = Toy::new();
    toy.write("list", "html-json/toy/a # why\n");
    toy.run("--known-failures list --junit junit", "a soft")
        .ends(0, &[]);
    assert_eq!(junit_cases(&toy, "failure"), [""; 0]);
    assert_eq!(junit_cases(&toy, "skipped"), ["a", "soft", "big"]);
    assert!(toy.read("junit").contains("known failure: why"));

    toy.write("list", "html-json/toy/a\nhtml-json/toy/gone\n");
    toy.run("--known-failures list --junit junit --strict", "b soft")
        .ends(1, &[]);
    assert_eq!(junit_cases(&toy, "failure"), ["a", "b", "soft", "gone"]);
}

#[test]
fn junit_has_a_crash_as_an_error() {
    let mut toy = Toy::new();
    toy.set("WRONG", "not JSON");
    toy.run("--junit junit", "b").ends(1, &["CRASH"]);
    assert_eq!(junit_cases(&toy, "error"), ["b"]);
}

#[test]
fn a_stale_entry_alone_shows_in_every_format() {
    let toy = Toy::new();
    toy.write("list", "html-json/toy/gone\n");
    toy.run(&format!("--known-failures list {ALL}"), "")
        .ends(1, &[]);
    assert_eq!(toy.json("json")["stale"][0]["why"], "no-case");
    for format in ["junit", "html", "markdown"] {
        assert!(
            toy.read(format).contains("toy/gone names no case"),
            "{format}"
        );
    }
    assert!(toy.read("badge").contains("red: 1 stale listing"));
    toy.formproof("report json")
        .ends(1, &["toy/gone names no case"]);
}

#[test]
fn neither_no_data_lost_nor_custom_cases_get_a_verdict_on_the_spec() {
    let toy = Toy::new();
    for (flags, broken, verdict) in [
        ("--oracle no-data-lost", "", "keeps-data"),
        ("--oracle no-data-lost", "a", "loses-data"),
        ("--stress", "", "cases-pass"),
        ("--stress", "a", "cases-fail"),
    ] {
        let ran = toy.run(&format!("{flags} {ALL}"), broken);
        assert_eq!(toy.json("json")["verdicts"], json!({"html-json": verdict}));
        for text in [
            ran.stdout,
            toy.read("junit"),
            toy.read("markdown"),
            toy.read("badge"),
        ] {
            assert!(text.contains(&verdict.replace('-', " ")), "{text}");
            assert!(
                !text.contains("conforms") && !text.contains("fails"),
                "{text}"
            );
        }
    }
}

#[test]
fn hostile_text_stays_text_in_xml_and_on_the_terminal() {
    let hostile = "]]></text><x y=\"'&amp;\u{1b}[2J\u{0}\u{FFFF}\r\u{202E}";
    let shown = r#"]]></text><x y="'&amp;\u001b[2J\u0000\uffff\u000d\u202e"#;
    let quoted = json!(hostile);
    let mut toy = Toy::new();
    toy.set(
        "HELLO",
        format!(r#""name":{quoted},"version":{quoted},"ops":["html-json.decode",{quoted}]"#),
    );
    toy.set(
        "WRONG",
        format!(r#""error":{{"message":{quoted},"kind":{quoted}}}"#),
    );
    let mut command = toy.runner(ALL, "a");
    let ran = Ran::from(command.env("CLICOLOR_FORCE", "1").output().unwrap());
    ran.ends(1, &[shown]);
    assert!(!ran.stdout.contains("\u{1b}[2J") && !ran.stdout.contains(['\0', '\r', '\u{202E}']));
    for format in ["junit", "badge"] {
        let text = toy.read(format);
        let document = Document::parse(&text).unwrap();
        assert!(document.descendants().all(|node| !node.has_tag_name("x")));
        let mut texts = document.descendants().filter_map(|node| node.text());
        assert!(texts.any(|text| text.contains(shown)), "{text}");
    }
    assert_eq!(toy.json("json")["implementation"]["name"], hostile);
}

#[test]
fn a_long_answer_is_whole_in_json_and_clipped_elsewhere() {
    let mut toy = Toy::new();
    let long = "x".repeat(100_000);
    toy.set("WRONG", format!(r#""ok":{{"json":"[\"{long}\"]"}}"#));
    toy.run(ALL, "a b c").ends(1, &[]);
    for format in FORMATS {
        assert_eq!(
            toy.read(format).contains(&long[..2000]),
            format == "json",
            "{format}"
        );
    }
}

#[test]
fn a_report_on_standard_output_has_it_to_itself() {
    let toy = Toy::new();
    let ran = toy.run("--json -", "a");
    let results: serde_json::Value = serde_json::from_str(&ran.ends(1, &[]).stdout).unwrap();
    assert_eq!(results["at_fault"], true);
    assert!(ran.stderr.contains("FAIL html-json/toy/a"));
    toy.run("--json - --html -", "")
        .ends(2, &["--html would overwrite another report"]);
}

#[test]
fn a_report_that_cannot_be_written_is_named_and_stops_no_other() {
    let toy = Toy::new();
    let mut places = vec!["cases", "cases/toy.yaml/below"];
    places.extend(cfg!(target_os = "linux").then_some("/dev/full"));
    for place in places {
        let _ = std::fs::remove_file(toy.path("badge"));
        let ran = toy.run(&format!("--json {place} --badge badge"), "");
        ran.ends(2, &[&format!("cannot write {place}")]);
        assert!(toy.path("badge").exists());
    }
}

#[test]
fn a_closed_pipe_changes_neither_the_files_nor_the_status() {
    let toy = Toy::new();
    for flags in ["-v --json json", "--html - --json json"] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let ran = Ran::from(toy.runner(flags, "a").stdout(writer).output().unwrap());
        assert!(!ran.ends(1, &[]).stderr.contains("error"));
        std::fs::remove_file(toy.path("json")).unwrap();
    }
}

#[test]
fn junit_has_what_its_readers_need_and_nothing_that_they_refuse() {
    let mut toy = Toy::new();
    let other =
        "{op: web-forms.urlencoded, cases: [{name: x, input: {body: ''}, expect: {json: '{}'}}]}";
    toy.write("cases/other.yaml", other);
    toy.write("list", "html-json/toy/gone\n");
    toy.set(
        "HELLO",
        r#""name":"toy.js","version":"1.7","ops":["html-json.decode"]"#,
    );
    toy.run("--known-failures list --junit junit", "a")
        .ends(1, &[]);
    // Neither the other spec nor the other operation.
    assert_eq!(junit_cases(&toy, "skipped"), ["big"]);
    let text = toy.read("junit");
    let document = Document::parse(&text).unwrap();
    for node in document.descendants().filter(|node| node.is_element()) {
        let mut attributes: Vec<_> = node.attributes().map(|it| it.name()).collect();
        attributes.sort_unstable();
        let names = [node.attribute("name"), node.attribute("classname")];
        assert!(
            names
                .iter()
                .flatten()
                .all(|name| !name.contains("1.7") && !name.contains("1_7"))
        );
        match node.tag_name().name() {
            "testsuites" => assert_eq!(attributes, ["errors", "failures", "name", "tests", "time"]),
            "testsuite" => {
                assert_eq!(
                    attributes,
                    ["errors", "failures", "name", "skipped", "tests", "time"]
                );
                assert_ne!(node.attribute("tests"), Some("0"));
            }
            "testcase" => assert_eq!(attributes, ["classname", "name", "time"]),
            "failure" => assert!(node.text().is_some()),
            _ => {}
        }
    }
}

#[test]
fn a_line_break_in_a_key_stays_on_the_problem_line() {
    for op in ["html-json.decode", "web-forms.urlencoded"] {
        let mut toy = Toy::new();
        let case =
            json!({"name": "a", "input": {"body": "a=v"}, "expect": {"json": r#"{"a":"v"}"#}});
        toy.write(
            "cases/toy.yaml",
            json!({"op": op, "cases": [case]}).to_string(),
        );
        toy.set(
            "HELLO",
            format!(r#""name":"toy","version":"1","ops":["{op}"]"#),
        );
        let answer = json!({"json": json!({"a": "v", "x\ny": "w"}).to_string()});
        toy.set("WRONG", format!(r#""ok":{answer}"#));
        toy.run("", "a")
            .ends(1, &[r"at /x\u000ay: expected nothing"]);
    }
}
