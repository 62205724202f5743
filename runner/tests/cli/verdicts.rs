//! Verdicts that could flatter: on a library that refuses, on part of the cases, in a strict run.

use serde_json::json;

use crate::toy::Toy;

const FILES: [&str; 4] = ["junit", "html", "markdown", "badge"];
const ALL: &str = "--json json --junit junit --html html --markdown markdown --badge badge";
const ORACLE: &str = "--oracle no-data-lost";
const GREEN: &str = "#1a7f37";

/// The toy, refusing the names that it is given. Its case `fair` allows that.
fn refuser() -> Toy {
    let mut toy = Toy::new();
    toy.set("WRONG", r#""error":{"message":"not today"}"#);
    toy.write(
        "cases/more.yaml",
        "op: html-json.decode\ncases:\n- {name: fair, input: {body: fair=v}, \
         expect: {one_of: [{json: '{\"fair\":\"v\"}'}, {refused: true}]}}",
    );
    toy
}

#[track_caller]
fn every_file_says(toy: &Toy, text: &str) {
    for file in FILES {
        assert!(toy.read(file).contains(text), "{file} lacks {text:?}");
    }
}

#[test]
fn fair_refusals_are_counted_and_cost_no_verdict() {
    let toy = refuser();
    let tally = "3 cases kept the data, 2 refused";
    toy.run(&format!("{ORACLE} {ALL}"), "fair soft")
        .ends(0, &["keeps data", tally]);
    every_file_says(&toy, tally);
    let refusals = json!({"html-json": {"all": 2, "ordinary": 0}});
    assert_eq!(toy.json("json")["refusals"], refusals);
    let badge = toy.read("badge");
    assert!(badge.contains("keeps data (5 cases, 2 refused)</text>") && badge.contains(GREEN));
}

#[test]
fn refusing_ordinary_input_earns_no_keeps_data() {
    let toy = refuser();
    let tally = "2 refused (1 of them ordinary input)";
    let named = "toy/a (must): refused ordinary input: not today";
    let ran = toy.run(&format!("{ORACLE} {ALL}"), "a fair");
    assert!(!ran.ends(0, &[tally, named]).stdout.contains("keeps data"));
    every_file_says(&toy, tally);
    assert_eq!(
        toy.json("json")["verdicts"],
        json!({"html-json": "refuses"})
    );
    assert!(!toy.read("badge").contains(GREEN));
    assert!(!toy.read("junit").contains("<failure"));
    assert_eq!(toy.formproof("report json").stdout, ran.stdout);
}

#[test]
fn refusing_everything_fails_the_run_and_no_list_excuses_it() {
    let toy = refuser();
    let why = "nothing passed but by a refusal";
    for flags in ["", "--known-failures list --bless"] {
        toy.run(&format!("{ORACLE} {ALL} {flags}"), "a b c soft fair")
            .ends(1, &["0 cases kept the data", why]);
        every_file_says(&toy, why);
        assert_eq!(toy.read("junit").matches("<failure").count(), 1);
        assert!(!toy.read("badge").contains(GREEN));
        toy.formproof("report json").ends(1, &[why]);
    }
}

#[test]
fn a_filter_or_a_shard_is_partial_and_merged_shards_are_whole() {
    let toy = refuser();
    let verdict = |file: &str| toy.json(file)["verdicts"]["html-json"].clone();
    toy.run(&format!("{ORACLE} html-json/toy {ALL}"), "")
        .ends(0, &["partial"]);
    assert!(!toy.read("badge").contains(GREEN));
    for (refused, whole) in [("fair", "keeps-data"), ("a", "refuses")] {
        for n in 1..=2 {
            toy.run(&format!("{ORACLE} --shard {n}/2 --json {n}.json"), refused);
            assert_ne!(verdict(&format!("{n}.json")), "keeps-data");
        }
        toy.formproof("report 1.json 2.json --json merged")
            .ends(0, &["1 refused"]);
        assert_eq!(verdict("merged"), whole);
    }
}

#[test]
fn an_answer_that_the_case_accepts_loses_no_data() {
    let mut toy = Toy::new();
    toy.write(
        "cases/more.yaml",
        "op: html-json.decode\ncases:\n- {name: either, input: {body: either=v}, \
         expect: {one_of: [{json: '{\"either\":\"v\"}'}, {json: '{}'}]}}",
    );
    toy.run(ORACLE, "either").ends(0, &["keeps data"]);
    toy.set("WRONG", r#""ok":{"json":"[]"}"#);
    toy.run(ORACLE, "either").ends(1, &["loses data"]);
}

#[test]
fn results_that_record_no_refusals_say_so() {
    let toy = refuser();
    toy.run(&format!("{ORACLE} --json json"), "")
        .ends(0, &["0 refused"]);
    toy.write(
        "bare",
        toy.read("json").replace(r#""passed_by":"keeping","#, ""),
    );
    let ran = toy.formproof("report bare");
    ran.ends(0, &["do not say whether inputs were refused"]);
    assert!(!ran.stdout.contains("0 refused"));
}

#[test]
fn a_good_verdict_and_a_red_gate_are_reconciled_in_every_report() {
    let toy = Toy::new();
    let why = "--strict counts 1 failure below must, which no verdict does";
    toy.run(&format!("--strict {ALL}"), "soft")
        .ends(1, &["cases pass", "Gate red", why]);
    every_file_says(&toy, why);
    assert!(toy.read("json").contains(why));
    assert!(
        toy.read("badge")
            .contains("strict: 1 failure below must</text>")
    );
    let ran = toy.run("--strict", "a");
    assert!(!ran.ends(1, &["Gate red"]).stdout.contains("below must"));
}
