//! `run`, `list`, `show`, `coverage` and `completions`.

use std::process::{Command, Stdio};

use serde_json::Value;

use crate::{Cases, FORMPROOF, ONE_CASE, Ran, fed, formproof};

fn failing(level: &str) -> Cases {
    let file = ONE_CASE.replace("\"first\",", "\"other\",");
    let cited = format!("    level: {level}\n    clauses: [set-8.4]\n    input:");
    Cases::new("t.yaml", file.replace("    input:", &cited))
}

#[test]
fn the_reference_conforms_in_process_and_as_a_subprocess() {
    let all = ["run", "--strict", "--stress", "--timeout", "5m"];
    let direct = formproof(&all);
    let verdicts: Vec<_> = direct.ends(0, &[]).stdout.lines().skip(1).collect();
    assert_eq!(verdicts.len(), 6, "{}", direct.stdout);
    assert!(verdicts.iter().all(|line| line.contains(" conforms ")));
    let served = formproof(&[&all[..], &["--", FORMPROOF, "serve"]].concat());
    assert_eq!(served.ends(0, &[]).stdout, direct.stdout);
}

#[test]
fn a_run_that_leaves_cases_out_is_partial() {
    formproof(&["run", "--spec", "html-json"]).ends(0, &["partial", "needs --stress"]);
    formproof(&["run", "html-json/examples"]).ends(0, &["partial", "not selected"]);
}

#[test]
fn a_failure_shows_its_diff_its_clause_and_a_command_that_reruns_it() {
    let cases = failing("must").and("other.yaml", ONE_CASE);
    let ran = cases.run(&["--", FORMPROOF, "serve"]);
    let shown = [
        "FAIL html-json/t/",
        "input    a=first&a[k]=sécond",
        r#"expect   {"a":{"":"other","k":"sécond"}}"#,
        r#"answer   {"a":{"":"first","k":"sécond"}}"#,
        "set-8.4 (",
    ];
    ran.ends(1, &shown)
        .ends(1, &["cases fail", "1 passed, 1 failed"]);
    assert!(!ran.stdout.contains("html-json/other/"));

    let rerun = ran
        .stdout
        .lines()
        .find_map(|line| line.trim().strip_prefix("rerun"));
    let again = Ran::from(
        Command::new("sh")
            .args(["-c", rerun.unwrap()])
            .output()
            .unwrap(),
    );
    again.ends(1, &shown).ends(
        1,
        &[
            "0 passed, 1 failed",
            "-     \"\": \"other\"",
            "+     \"\": \"first\"",
        ],
    );
}

#[test]
fn only_must_fails_a_run_unless_it_is_strict() {
    for level in ["should", "advisory"] {
        failing(level)
            .run(&[])
            .ends(0, &[&format!("1 failed at {level}")]);
        failing(level).run(&["--strict"]).ends(1, &["FAIL"]);
    }
}

#[test]
fn a_library_can_be_held_to_keeping_data_alone() {
    failing("must")
        .run(&["--oracle", "no-data-lost"])
        .ends(0, &["keeps data"]);
}

#[test]
fn json_results_carry_the_failure() {
    let cases = failing("must");
    let path = format!("{}/new/results.json", cases.path());
    cases.run(&["--json", &path]).ends(1, &[]);
    let results: Value = std::fs::read_to_string(path).unwrap().parse().unwrap();
    assert_eq!(results["format"], 1);
    assert_eq!(results["implementation"]["name"], "formproof-reference");
    assert_eq!(results["suite"]["digest"].as_str().unwrap().len(), 64);
    let case = &results["cases"][0];
    assert_eq!(case["id"], "html-json/t/scalar-then-key");
    assert_eq!(case["outcome"], "fail");
    assert_eq!(case["known"], false);
    assert_eq!(case["input"]["entries"][0]["value"], "first");
    assert!(case["expect"]["json"].as_str().unwrap().contains("other"));
    assert_eq!(
        case["answer"]["ok"]["json"],
        r#"{"a":{"":"first","k":"sécond"}}"#
    );
}

#[test]
fn bad_usage_names_the_culprit() {
    for (arguments, named) in [
        (&["run", "--frobnicate"][..], "--frobnicate"),
        (&["run", "--spec", "html"], "unknown spec \"html\""),
        (&["run", "html-json/nothing/*"], "html-json/nothing/*"),
        (&["run", "a[b"], "a[b"),
        (&["run", "--shard", "0/2"], "0/2"),
        (&["run", "--timeout", "soon"], "soon"),
        (&["run", "--"], "no command follows"),
        (
            &["run", "--", "./no such program"],
            "cannot start './no such program'",
        ),
        (
            &["run", "--spec", "hal-forms", "html-json"],
            "no case is selected",
        ),
        (&["show", "examples/basic-keys"], "did you mean"),
    ] {
        formproof(arguments).ends(2, &[named]);
    }
}

#[test]
fn a_shown_request_replays() {
    let cases = Cases::new("t.yaml", ONE_CASE);
    let listed = formproof(&["list", "--cases", cases.path()]);
    assert_eq!(listed.stdout, "html-json/t/scalar-then-key\n");
    let show = ["show", listed.stdout.trim(), "--cases", cases.path()];
    let request = formproof(&[&show[..], &["--request"]].concat()).stdout;
    assert!(request.contains(r"s\u00e9cond"));
    formproof(&show).ends(0, &[&request, "A scalar moves", "expect"]);
    fed(Command::new(FORMPROOF).arg("serve"), request).ends(0, &[r#"{"id":1,"ok":{"json":"#]);
}

#[test]
fn coverage_fails_on_a_clause_or_example_with_no_case() {
    formproof(&["coverage"]).ends(0, &["untestable:"]);
    let ran = formproof(&["coverage", "--cases", failing("must").path()]);
    let gaps = ran.ends(1, &[]).stdout.lines().last().unwrap();
    assert!(gaps.contains("html-json set-7.2") && gaps.contains("html-json basic-keys"));
    assert!(!gaps.contains("set-8.4,"));
}

#[test]
fn completions_name_the_flags() {
    for shell in ["bash", "zsh", "fish"] {
        formproof(&["completions", shell]).ends(0, &["known-failures"]);
    }
}

#[test]
fn a_closed_pipe_keeps_the_exit_status() {
    for (cases, status) in [(failing("must"), 1), (failing("should"), 0)] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let mut command = Command::new(FORMPROOF);
        command
            .args(["run", "--cases", cases.path()])
            .stdout(writer);
        let ran = Ran::from(command.stderr(Stdio::piped()).output().unwrap());
        assert_eq!(ran.ends(status, &[]).stderr, "");
    }
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_is_an_error_and_leaves_the_old_report() {
    let cases = Cases::new("t.yaml", ONE_CASE).and("out/results.json", "old");
    let mut command = Command::new(FORMPROOF);
    command.args(["list", "--cases", cases.path()]);
    command.stdout(std::fs::File::create("/dev/full").unwrap());
    Ran::from(command.output().unwrap()).ends(2, &["No space left"]);

    // A cap on the size of files fails a write half way, as a full disk does.
    let script = r#"trap '' XFSZ; ulimit -f 1; exec "$0" run --cases . --json out/results.json"#;
    let mut command = Command::new("sh");
    command
        .current_dir(cases.path())
        .args(["-c", script, FORMPROOF]);
    Ran::from(command.output().unwrap()).ends(2, &["cannot write out/results.json"]);
    let out = cases.0.path().join("out");
    assert_eq!(
        std::fs::read_to_string(out.join("results.json")).unwrap(),
        "old"
    );
    assert_eq!(out.read_dir().unwrap().count(), 1);
}
