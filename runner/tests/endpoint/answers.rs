//! What each kind of answer counts as, and who is blamed.

use std::{
    collections::BTreeSet,
    sync::{
        Arc,
        atomic::{AtomicUsize, Ordering::SeqCst},
    },
    thread,
    time::Duration,
};

use serde_json::Value;

use crate::{
    Desk, URLENCODED, field,
    server::{Call, Server, close},
    upload,
};

/// A case for each value, named after it.
fn fields(values: &str) -> Vec<Value> {
    values.split(' ').map(|value| field(value, value)).collect()
}

fn numbered(count: usize) -> Vec<Value> {
    (0..count)
        .map(|n| field(&format!("n{n}"), &format!("n{n}")))
        .collect()
}

#[test]
fn a_right_route_passes_the_suite_and_a_campaign() {
    let (server, desk) = (Server::echo(), Desk::new(&[]));
    let flags = [
        "--notations",
        "repeat,brackets,append",
        "--header",
        "X-Notations: brackets,append",
    ];
    let run = ["run", "--url", &server.url(), "--json", "r.json"];
    desk.patiently(&run, &flags).ends(0, &[]);
    let passed = desk.outcomes().matches("pass").count();
    assert!(passed > 100 && server.take().len() >= passed, "{passed}");
    let results = desk.results();
    assert_eq!(results["implementation"]["name"], server.url());
    assert_eq!(results["implementation"]["notations"][1], "brackets");

    let flags = [&flags[..], &["--runs", "200"]].concat();
    desk.fuzz(&server.url(), &flags).ends(0, &["no findings"]);
    assert!(server.take().len() > 100);
}

#[test]
fn the_status_tells_a_result_from_a_refusal_and_a_crash() {
    let server = Server::after_probe(|call| match &call.seen.body[2..] {
        b"created" => call.answer(201, r#"{"a":"created"}"#),
        b"wrong" => call.answer(200, r#"{"a":"other"}"#),
        b"page" => call.answer(200, "<html>"),
        b"refused" => call.answer(422, "not today"),
        b"error" => call.answer(500, "TypeError:\n  oops"),
        b"closed" => close(),
        b"cut" => call
            .write("HTTP/1.1 200 OK\r\nContent-Length: 99\r\n\r\n{\"a\":\"cut\"}")
            .and(close()),
        b"noise" => call.write("SSH-2.0\r\n\r\n").and(close()),
        b"latin" => call.answer(200, b"{\"a\":\"\xe9\"}"),
        _ => call.echo(),
    });
    let desk = Desk::new(&fields(
        "created wrong page refused error closed cut noise latin last",
    ));
    desk.run(&server.url(), &[]).ends(
        1,
        &[
            "refused a valid input: answered 422 Unprocessable Entity: not today",
            "answered 500 Internal Server Error",
            "TypeError: oops",
            "broke the connection with no answer",
            "broke the connection within its answer",
            "gave no HTTP answer",
            "not UTF-8",
        ],
    );
    assert_eq!(
        desk.outcomes(),
        "pass fail fail fail crash crash crash crash crash pass"
    );
}

#[test]
fn connections_are_kept_alive_shared_out_or_fresh() {
    let (server, desk) = (Server::echo(), Desk::new(&numbered(6)));
    for (flags, connections) in [(&[][..], 1), (&["--jobs", "3"], 3), (&["--isolate"], 6)] {
        desk.run(&server.url(), flags).ends(0, &["6 passed"]);
        let (probes, cases): (Vec<_>, Vec<_>) =
            server.take_all().into_iter().partition(|s| s.is_probe());
        let used: BTreeSet<_> = cases.iter().map(|seen| seen.connection).collect();
        assert_eq!((probes.len(), cases.len(), used.len()), (2, 6, connections));
    }
}

#[test]
fn a_connection_that_was_closed_while_idle_is_no_crash() {
    let at_once = Server::new(|call| call.echo().and(close()));
    // The close crosses the next request on the wire.
    let late = Server::new(|call| {
        if call.seen.turn == 0 {
            call.echo()
        } else {
            close()
        }
    });
    let with_notice = Server::new(|call| match call.seen.turn {
        0 => call.echo(),
        _ => call.answer(408, "").and(close()),
    });
    for server in [at_once, late, with_notice] {
        let ran = Desk::new(&numbered(5)).run(&server.url(), &[]);
        assert!(!ran.ends(0, &["5 passed"]).text.contains("warning"));
    }
}

#[test]
fn an_answer_that_comes_before_the_body_is_sent_is_heard() {
    // More than the buffers of both ends can hold.
    let desk = Desk::new(&[field("long", &"x".repeat(12 << 20)), field("next", "1")]);
    for closes in [true, false] {
        let handler = move |call: &mut Call<'_>| {
            if call.seen.length() <= 1000 {
                return call.echo();
            }
            call.answer(413, "too large")?;
            if closes { close() } else { call.freeze() }
        };
        let server = Server::start(Arc::new(handler), 1000, |stream| Box::new(stream));
        (desk.run(&server.url(), &[])).ends(1, &["refused a valid input: answered 413"]);
        assert_eq!(desk.outcomes(), "fail pass");
    }
}

#[test]
fn an_answer_is_capped_in_time_however_it_drips() {
    let server = Server::after_probe(|call| {
        match &call.seen.body[2..] {
            b"silent" => return call.stall(),
            b"head" => call.write("HTTP/1.1 200 OK\r\nX: ")?,
            _ => call.write("HTTP/1.1 200 OK\r\n\r\n")?,
        }
        loop {
            call.write("x")?;
            thread::sleep(Duration::from_millis(10));
        }
    });
    let desk = Desk::new(&fields("silent head body"));
    (desk.run(&server.url(), &["--timeout", "200ms"])).ends(1, &["no whole answer in 200ms"]);
    assert_eq!(desk.outcomes(), "timeout timeout timeout");
}

#[test]
fn an_answer_is_capped_in_size() {
    let server = Server::after_probe(|call| {
        let status = if call.seen.has("result") { 200 } else { 400 };
        call.write(format!("HTTP/1.1 {status} X\r\n\r\n"))?;
        loop {
            call.write([b'x'; 1 << 16])?;
        }
    });
    let desk = Desk::new(&fields("result refusal"));
    let ran = desk.run(&server.url(), &[]);
    assert!(ran.ends(1, &["past the limit of 64 MiB"]).text.len() < 5000);
    assert_eq!(desk.outcomes(), "crash fail");
}

#[test]
fn a_server_that_dies_ends_the_run_and_the_last_request_is_shown() {
    let desk = Desk::new(&numbered(40));
    for (answers_first, jobs) in [(false, "1"), (true, "1"), (false, "4")] {
        let server = Server::after_probe(move |call| match call.seen.body == b"a=n3" {
            false => call.echo(),
            true if answers_first => {
                let _ = call.die();
                call.write("HTTP/1.1 200 OK\r\nConnection: close\r\nContent-Length: 10\r\n\r\n{\"a\":\"n3\"}").and(close())
            }
            true => call.die(),
        });
        let ran = desk.run(&server.url(), &["--start-timeout", "2s", "--jobs", jobs]);
        ran.ends(2, &["stopped echoing", "could not be reached"]);
        assert!(!ran.text.contains("CRASH") && !desk.path("r.json").exists());
        assert!(jobs != "1" || ran.text.contains("a=n3"), "{}", ran.text);
    }
}

#[test]
fn a_route_that_turns_to_failing_everything_ends_a_run_or_a_campaign() {
    for (status, fuzzing) in [(502, false), (403, false), (502, true)] {
        let count = AtomicUsize::new(0);
        let server = Server::new(move |call| match count.fetch_add(1, SeqCst) {
            ..5 => call.echo(),
            _ => call.answer(status, "gone"),
        });
        let (desk, flags) = (Desk::new(&numbered(40)), ["--start-timeout", "2s"]);
        let ran = match fuzzing {
            true => desk.fuzz(&server.url(), &flags),
            false => desk.run(&server.url(), &flags),
        };
        ran.ends(2, &["stopped echoing", &format!("it answered {status}")]);
        assert_eq!(server.take().len(), 4);
    }
}

#[test]
fn a_server_that_comes_back_has_only_the_culprit_blamed() {
    let down_for = AtomicUsize::new(0);
    let server = Server::new(move |call| {
        if call.seen.body == b"a=n3" {
            down_for.store(6, SeqCst);
        }
        match down_for.fetch_update(SeqCst, SeqCst, |left| left.checked_sub(1)) {
            Ok(_) => close(),
            Err(_) => call.echo(),
        }
    });
    let desk = Desk::new(&numbered(30));
    (desk.run(&server.url(), &["--jobs", "3"])).ends(1, &["CRASH web-forms/t/n3 ", "29 passed"]);
}

#[test]
fn a_break_that_does_not_repeat_is_a_warning() {
    let count = AtomicUsize::new(0);
    let server = Server::after_probe(move |call| match count.fetch_add(1, SeqCst) {
        0 => close(),
        _ => call.echo(),
    });
    let ran = Desk::new(&numbered(2)).run(&server.url(), &[]);
    ran.ends(0, &["failed 1 time with no request to blame", "2 passed"]);
}

#[test]
fn a_rate_limit_is_no_refusal() {
    let server = Server::after_probe(|call| call.answer(429, ""));
    (Desk::new(&numbered(2)).run(&server.url(), &[])).ends(2, &["rate limit"]);
}

#[test]
fn a_pointer_hands_on_the_data_unrepaired() {
    let twice = r#"{"a":"lost", "a":"twice"}"#;
    let number = r#"{"a":12345678901234567890.10}"#;
    let server = Server::new(move |call| match &call.seen.body[2..] {
        b"bare" => call.echo(),
        b"twice" => call.answer(200, format!(r#"{{"form":{twice}}}"#)),
        b"number" => call.answer(200, format!(r#"{{"form":{number}}}"#)),
        _ => call.answer(200, format!(r#"{{"n":1,"form":{}}}"#, call.form().unwrap())),
    });
    let desk = Desk::new(&fields("right twice number bare"));
    (desk.run(&server.url(), &["--pointer", "/form"])).ends(1, &["duplicate", "nothing at /form"]);
    assert_eq!(desk.outcomes(), "pass fail fail crash");
    let cases = &desk.results()["cases"];
    assert_eq!(cases[1]["answer"]["ok"]["json"], twice);
    assert_eq!(cases[2]["answer"]["ok"]["json"], number);
}

#[test]
fn a_body_has_a_length_and_op_narrows_what_is_sent() {
    let (server, desk) = (
        Server::echo(),
        Desk::new(&[field("text", "1"), upload("file", b"x")]),
    );
    desk.run(&server.url(), &[]).ends(0, &["2 passed"]);
    for seen in server.take() {
        assert_eq!(seen.header("transfer-encoding"), None);
        assert!(seen.head.starts_with("POST /echo HTTP/1.1\r\n"));
    }
    let flags = ["--op", URLENCODED, "--name", "@my/app@1.2"];
    desk.run(&server.url(), &flags)
        .ends(0, &["@my/app 1.2 on", "1 passed"]);
    assert!(server.take_all().iter().all(|seen| !seen.has("form-data")));
    assert_eq!(
        desk.results()["implementation"]["ops"],
        Value::from([URLENCODED])
    );
}

#[test]
#[cfg(unix)]
fn ctrl_c_ends_the_wait_for_an_answer() {
    use rustix::process::{Pid, Signal, kill_process};

    let (asked, waiting) = std::sync::mpsc::channel();
    let server = Server::after_probe(move |call| {
        let _ = asked.send(());
        call.stall()
    });
    let mut child = std::process::Command::new(crate::FORMPROOF)
        .args([
            "run",
            "--timeout=1h",
            "--start-timeout=1h",
            "--url",
            &server.url(),
        ])
        .stderr(std::process::Stdio::null())
        .spawn()
        .unwrap();
    waiting.recv_timeout(Duration::from_secs(300)).unwrap();
    kill_process(Pid::from_child(&child), Signal::INT).unwrap();
    assert_eq!(child.wait().unwrap().code(), Some(130));
}
