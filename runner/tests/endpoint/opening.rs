//! Before the first case: the flags, where we may connect, and the probe.

use std::{fs, net::TcpStream, sync::Arc};

use crate::{
    Desk, FORMPROOF, MULTIPART, URLENCODED, field,
    server::{Server, close},
    upload,
};

fn desk() -> Desk {
    Desk::new(&[field("text", "1"), upload("file", b"x")])
}

#[test]
fn a_route_that_does_not_echo_is_quoted_with_the_next_step() {
    for (status, page, expected) in [
        (
            404,
            "Cannot POST",
            ["404 Not Found: Cannot POST", "Check the path"],
        ),
        (
            403,
            "CSRF failed",
            ["403 Forbidden: CSRF failed", "--header"],
        ),
        (500, "boom", ["Error: boom", "log"]),
        (200, "<p>Thanks", ["200 OK: <p>Thanks", "as JSON"]),
        (
            200,
            r#"{"formproof":["hello"]}"#,
            [r#"["hello"]"#, "as a string"],
        ),
        (
            200,
            r#"{"a/b":[{"formproof":"hello"}]}"#,
            ["200 OK", "--pointer '/a~1b/0'"],
        ),
    ] {
        let server = Server::new(move |call| call.answer(status, page));
        for ran in [
            desk().run(&server.url(), &[]),
            desk().fuzz(&server.url(), &[]),
        ] {
            ran.ends(2, &expected)
                .ends(2, &["did not echo one plain field", "curl "]);
        }
        assert!(server.take().is_empty());
    }
    let server = Server::echo();
    (desk().run(&server.url(), &["--pointer", "/form"])).ends(2, &["Leave out --pointer"]);
}

#[test]
fn a_route_for_one_encoding_is_told_of_op() {
    for (kind, op) in [("application/", URLENCODED), ("multipart/", MULTIPART)] {
        let server = Server::new(move |call| match call.seen.header("content-type") {
            Some(given) if given.starts_with(kind) => call.echo(),
            _ => call.answer(200, "{}"),
        });
        (desk().run(&server.url(), &[])).ends(2, &[&format!("add --op {op}")]);
        (desk().run(&server.url(), &["--op", op])).ends(0, &["1 passed"]);
    }
}

#[test]
fn a_server_that_is_absent_silent_or_abrupt_is_named() {
    let silent = Server::new(|call| call.stall());
    (desk().run(&silent.url(), &["--start-timeout", "100ms"])).ends(2, &["--start-timeout"]);
    let abrupt = Server::new(|_| close());
    (desk().run(&abrupt.url(), &[])).ends(2, &["broke the connection"]);
    // A port that is ours, and on which nothing listens.
    let held = TcpStream::connect(("127.0.0.1", abrupt.port())).unwrap();
    let url = format!("http://{}/", held.local_addr().unwrap());
    (desk().run(&url, &[])).ends(2, &["could not be reached", "Start the server"]);
}

#[test]
fn no_redirect_is_followed_and_no_proxy_used() {
    let other = Server::echo();
    let redirect = format!(
        "HTTP/1.1 307 X\r\nLocation: {}\r\nContent-Length: 0\r\n\r\n",
        other.url()
    );
    let mut desk = desk().with("NO_PROXY", "").with("no_proxy", "");
    for variable in ["http_proxy", "HTTP_PROXY", "ALL_PROXY", "all_proxy"] {
        desk = desk.with(variable, &format!("http://127.0.0.1:{}", other.port()));
    }
    let head = redirect.clone();
    let always = Server::new(move |call| call.write(&head));
    (desk.run(&always.url(), &[])).ends(2, &[&other.url(), "Give the final URL"]);

    let later = Server::after_probe(move |call| call.write(&redirect));
    let ran = desk.run(&later.url(), &[]);
    ran.ends(1, &["that was not followed"]);
    assert_eq!(desk.outcomes(), "crash crash");
    desk.shell(ran.commands("curl -q")[0]).ends(0, &["307"]);
    assert!(other.take_all().is_empty());
}

/// The unspecified address is not loopback, yet on Linux it leads to the test's own server.
#[test]
#[cfg(target_os = "linux")]
fn another_host_needs_leave() {
    let server = Server::echo();
    let url = format!("http://0.0.0.0:{}/echo", server.port());
    for ran in [desk().run(&url, &[]), desk().fuzz(&url, &[])] {
        ran.ends(2, &["0.0.0.0 is not a loopback address", "--allow-remote"]);
    }
    desk().run(&url, &["--allow-remote"]).ends(0, &["2 passed"]);
    assert_eq!(server.take_all()[0].connection, 0);
}

#[test]
#[allow(deprecated, reason = "`ring` is the provider that formproof has")]
fn https_trusts_what_the_system_does() {
    let made = rcgen::generate_simple_self_signed(["localhost".into()]).unwrap();
    let key = rustls::pki_types::PrivatePkcs8KeyDer::from(made.signing_key.serialize_der());
    let config = rustls::ServerConfig::builder_with_provider(
        rustls::crypto::ring::default_provider().into(),
    );
    let config = config
        .with_safe_default_protocol_versions()
        .unwrap()
        .with_no_client_auth();
    let config = config.with_single_cert(vec![made.cert.der().clone()], key.into());
    let config = Arc::new(config.unwrap());
    let server = Server::start(Arc::new(|call| call.echo()), usize::MAX, move |stream| {
        let connection = rustls::ServerConnection::new(config.clone()).unwrap();
        Box::new(rustls::StreamOwned::new(connection, stream))
    });
    let url = format!("https://localhost:{}/echo", server.port());
    desk().run(&url, &[]).ends(2, &["SSL_CERT_FILE"]);
    assert!(server.take_all().is_empty());

    let desk = desk().with("SSL_CERT_FILE", "own.pem");
    fs::write(desk.path("own.pem"), made.cert.pem()).unwrap();
    desk.run(&url, &[]).ends(0, &["2 passed"]);
    assert_eq!(server.take()[1].turn, 1);
}

#[test]
fn flags_that_make_no_sense_are_refused_before_any_contact() {
    let (server, desk) = (Server::echo(), desk());
    for (flags, why) in [
        (&["--", "true"][..], "cannot be used with"),
        (&["--notations", "repeat,bracket"], "unknown notation"),
        (&["--notations", "from-input"], "the body alone"),
        (&["--without", "file"], "unknown feature"),
        (&["--op", "web-forms.entries"], "--url cannot send"),
        (&["--pointer", "form"], "no JSON Pointer"),
        (&["--header", "Content-Length: 1"], "cannot set"),
        (&["--header", "Cookie:"], "has no value"),
        (&["--name", "app@"], "NAME@VERSION"),
    ] {
        desk.run(&server.url(), flags).ends(2, &[why]);
        desk.fuzz(&server.url(), flags).ends(2, &[why]);
    }
    let bare = format!("localhost:{}/echo", server.port());
    desk.run(&bare, &[]).ends(2, &["must start with http://"]);
    assert!(server.take_all().is_empty());
    for flag in [
        "--notations=dots",
        "--without=files",
        "--pointer=/a",
        "--header=A: b",
        "--allow-remote",
        "--name=n",
    ] {
        desk.execute(FORMPROOF, &["run", flag]).ends(2, &["--url"]);
        (desk.execute(FORMPROOF, &["fuzz", flag, "--", "true"])).ends(2, &["cannot be used with"]);
    }
}

#[test]
fn op_is_a_filter_for_any_subject_and_the_gate_leaves_the_rest_alone() {
    let desk = desk();
    let run = |flags: &[&str]| desk.patiently(&["run", "--cases", "my cases"], flags);
    run(&["--op", "web-forms.nope"]).ends(2, &["unknown operation"]);
    let list = "web-forms/t/file\nweb-forms/t/gone\n";
    fs::write(desk.path("known"), list).unwrap();
    run(&["--known-failures", "known"]).ends(1, &["now passes", "names no case"]);
    let narrow = [
        "--known-failures",
        "known",
        "--op",
        URLENCODED,
        "--json",
        "r.json",
    ];
    run(&narrow).ends(0, &["1 passed"]);
    assert_eq!(desk.results()["settings"]["ops"][0], URLENCODED);
}

#[test]
fn narrowing_an_endpoint_drops_no_claim_at_the_gate() {
    let server = Server::after_probe(|call| call.answer(200, "{}"));
    let (desk, url) = (desk(), server.url());
    desk.run(&url, &["--known-failures", "known", "--bless"])
        .ends(0, &["2 added"]);
    let narrow = ["--known-failures", "known", "--op", URLENCODED];
    desk.run(&url, &narrow).ends(0, &[]);
    let blessed = fs::read(desk.path("known")).unwrap();
    desk.run(&url, &[&narrow[..], &["--bless"]].concat())
        .ends(0, &[]);
    assert_eq!(fs::read(desk.path("known")).unwrap(), blessed);
}
