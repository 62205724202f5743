//! A header's value and a password are shown nowhere, and hiding them changes no judgement.

use std::fs;

use serde_json::json;
use walkdir::WalkDir;

use crate::{
    Desk, Ran, field,
    server::{Call, Server},
};

const HEADER: &str = "Cookie: theme=dark; session=Zq7cookie/Zq7<&>Zq7";
const PASSWORD: &str = "Zq7pass%2FZq7";
/// The start of `me:Zq7pass/Zq7` in base64.
const BASIC: &str = "bWU6WnE3";

fn url(server: &Server) -> String {
    format!(
        "http://me:{PASSWORD}@127.0.0.1:{}/echo?key=Zq7query",
        server.port()
    )
}

/// The request's head and its secrets, as debugging pages spell them.
fn dump(call: &Call<'_>) -> String {
    let head = &call.seen.head;
    let html = head.replace('&', "&amp;").replace('<', "&lt;");
    format!("Zq7pass/Zq7 {{'session': 'Zq7cookie\\/Zq7<\\u0026>Zq7'}} {html} {head}")
}

#[track_caller]
fn assert_hidden(desk: &Desk, ran: &Ran) {
    let files = WalkDir::new(desk.path("")).into_iter().map(Result::unwrap);
    let files = files.filter(|file| file.file_type().is_file());
    let texts = files.map(|file| fs::read_to_string(file.path()).unwrap());
    for text in texts.chain([ran.text.clone()]) {
        assert!(!text.contains("Zq7") && !text.contains(BASIC), "{text}");
    }
}

#[test]
fn no_report_of_a_run_has_a_secret_that_the_server_echoed() {
    let server = Server::after_probe(|call| {
        let (page, cookie) = (dump(call), call.seen.header("cookie").unwrap().to_owned());
        match &call.seen.body[2..] {
            b"right" => call.echo(),
            b"refusal" => call.answer(400, page),
            b"crash" => call.answer(500, page),
            b"page" => call.answer(200, page),
            b"redirect" => call
                .write("HTTP/1.1 302 X\r\nLocation: /?key=Zq7query\r\nContent-Length: 0\r\n\r\n"),
            b"key" => call.answer(200, json!({cookie: "1"}).to_string()),
            // Wherever a report cuts the text short, some secret lies across the cut.
            _ => call.answer(200, json!({"a": cookie.repeat(60)}).to_string()),
        }
    });
    let names = [
        "right", "refusal", "crash", "page", "redirect", "key", "value",
    ];
    let desk = Desk::new(&names.map(|name| field(name, name)));
    let reports = [
        "--junit=x",
        "--html=h",
        "--markdown=m",
        "--badge=b",
        "--known-failures=k",
        "--bless",
    ];
    for oracle in ["--oracle=differential", "--oracle=no-data-lost"] {
        let flags = [&reports[..], &["--header", HEADER, "--verbose", oracle]].concat();
        let ran = desk.run(&url(&server), &flags);
        ran.ends(
            0,
            &[
                "{'session': '${FORMPROOF_COOKIE}'}",
                "${FORMPROOF_PASSWORD}",
            ],
        );
        assert_hidden(&desk, &ran);
        assert!(desk.outcomes().ends_with(" crash fail crash fail fail"));
    }
    assert!(
        server.take()[0]
            .header("authorization")
            .unwrap()
            .contains(BASIC)
    );
}

#[test]
fn no_finding_has_one() {
    let server = Server::after_probe(|call| match call.seen.length() % 2 {
        0 => call.answer(500, dump(call)),
        _ => call.answer(200, json!({dump(call): dump(call)}).to_string()),
    });
    let desk = Desk::new(&[]);
    let ran = desk.fuzz(&url(&server), &["--header", HEADER, "--runs", "20"]);
    ran.ends(1, &["answer ", "${FORMPROOF_COOKIE}", "curl -q"]);
    assert!(fs::read_dir(desk.path("findings")).unwrap().count() > 1);
    assert_hidden(&desk, &ran);
}

#[test]
fn no_error_has_one() {
    let server = Server::new(|call| call.answer(403, dump(call)));
    let (desk, url) = (Desk::new(&[field("a", "1")]), url(&server));
    for (url, header) in [
        (&*url, HEADER),
        (&url, "Zq7cookie"),
        (&url, "Cookie Zq7:x"),
        (&url, "Cookie: Zq7\nX: y"),
        (&url, "Authorization: Zq7"),
        (&url.replace("/echo", "x/echo"), HEADER),
        (&url.replace("http://", ""), HEADER),
    ] {
        assert_hidden(&desk, desk.run(url, &["--header", header]).ends(2, &[]));
    }
}

#[test]
fn masking_changes_no_judgement() {
    let server = Server::after_probe(|call| match call.seen.has("PROOF") {
        // Once masked, this would be the right answer.
        true => call.answer(200, r#"{"a":"hidden-value"}"#),
        false => call.echo(),
    });
    let desk = Desk::new(&[field("same", "1"), field("masked", "${FORMPROOF_X_KEY}")]);
    let headers = [
        "--header=X-Key: hidden-value",
        "--header=X-A: a",
        "--header=X-B: 1",
        "--header=X-C: hello",
    ];
    let ran = desk.run(&server.url(), &headers);
    assert!(!ran.ends(1, &[]).text.contains("hidden-value"));
    assert_eq!(desk.outcomes(), "pass fail");
}
