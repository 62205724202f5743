//! Properties of the readers of what a user stores or types. Nothing here makes contact.

use std::{
    error::Error as StdError, fs, io, net::IpAddr, path::PathBuf, slice, sync::LazyLock,
    time::Duration,
};

use formproof_core::{model::results::Results, system::error::Error};
use formproof_engine::{
    gate::{bless, findings::FindingList, shards},
    suite::{Source, Suite},
};
use formproof_report as report;
use serde_json::{Value, json};
use tempfile::TempDir;
use url::Url;

use crate::endpoint::{NoData, Options, Pointer, Route};

type Checked<T = ()> = Result<T, Box<dyn StdError>>;

pub(super) fn check(reader: &str, bytes: &[u8]) -> Result<(), String> {
    let text = String::from_utf8_lossy(bytes);
    let (first, second) = text.split_once('\0').unwrap_or((&text, ""));
    let checked = match reader {
        "known-failures" => known_failures(bytes),
        "results" => results(bytes),
        "address" => address(&text),
        "pointer" => pointer(first, second),
        _ => Err(format!("there is no reader {reader}").into()),
    };
    checked.map_err(|error| error.to_string())
}

/// A file that lasts as long as its folder is held.
fn stored(bytes: &[u8]) -> io::Result<(TempDir, PathBuf)> {
    let folder = tempfile::tempdir()?;
    let path = folder.path().join("stored");
    fs::write(&path, bytes).map(|()| (folder, path))
}

const TOY_CASES: &str = "\
op: html-json.decode
cases:
  - {name: a, input: {body: a}, expect: {refused_or: nothing-lost}}
  - {name: b, input: {body: b}, expect: {refused_or: nothing-lost}}
  - {name: c, input: {body: c}, expect: {refused_or: nothing-lost}}
";

/// A run of the toy cases, in which only `b` passes.
fn toy_results(suite: &Suite) -> Checked<Results> {
    let cases = suite.cases.iter().zip(["fail", "pass", "crash"]);
    let cases = cases.map(|(case, outcome)| {
        json!({
            "id": case.id, "op": case.op.name, "level": "must", "clauses": [],
            "outcome": outcome, "known": false,
        })
    });
    let results = json!({
        "format": 1,
        "implementation": {"name": "toy", "version": "1", "ops": ["html-json.decode"]},
        "suite": {"version": "1", "digest": "0", "custom": true},
        "cases": Vec::from_iter(cases),
    });
    Ok(serde_json::from_str(&results.to_string())?)
}

/// A list is refused by name, or else one blessing makes it true and a second changes nothing.
fn known_failures(bytes: &[u8]) -> Checked {
    static SUITE: LazyLock<Result<Suite, String>> = LazyLock::new(|| {
        let sources = vec![Source::new("toy.yaml", TOY_CASES.into())];
        Suite::from_sources(sources).map_err(|error| error.to_string())
    });
    let suite = SUITE.as_ref().map_err(String::as_str)?;
    let (_folder, list) = stored(bytes)?;
    // A campaign reads other lines of the same file.
    match FindingList::read(&list, false) {
        Err(Error::Content { path, .. }) if path == list => {}
        read => drop(read?),
    }
    let mut results = toy_results(suite)?;
    match bless(&list, suite, &mut results) {
        Err(Error::Content { path, .. }) if path == list => return Ok(()),
        blessed => blessed?,
    };
    let blessed = fs::read(&list)?;
    bless(&list, suite, &mut toy_results(suite)?)?;
    if results.at_fault() || fs::read(&list)? != blessed {
        let blessed = String::from_utf8_lossy(&blessed);
        return Err(format!("this blessed list is not true:\n{blessed}").into());
    }
    Ok(())
}

/// Results that are read can be shown by every reporter, and read back the same once written.
fn results(bytes: &[u8]) -> Checked {
    // Results that describe no spec have the built-in suite loaded, which would stall a fuzzer.
    let is_slow = |run: &Value| run["suite"].is_object() && run["suite"]["specs"][0].is_null();
    match serde_json::from_slice(bytes) {
        Ok(Value::Array(runs)) if runs.iter().any(is_slow) => return Ok(()),
        Ok(run) if is_slow(&run) => return Ok(()),
        _ => {}
    }
    let (_folder, path) = stored(bytes)?;
    let Ok(runs) = shards::read_all(slice::from_ref(&path)) else {
        return Ok(());
    };
    for render in [
        report::badge::render,
        report::html::render,
        report::junit::render,
        report::markdown::render,
    ] {
        render(&runs);
    }
    for run in &runs {
        for verbose in [false, true] {
            report::terminal::write(&mut io::sink(), run, &|_| String::new(), verbose)?;
        }
    }
    let written = report::json(&runs);
    fs::write(&path, &written)?;
    match report::json(&shards::read_all(&[path])?) == written {
        true => Ok(()),
        false => Err(format!("this does not read back:\n{written}").into()),
    }
}

/// Only a loopback host is let in unasked, and no password is ever shown.
fn address(text: &str) -> Checked {
    const PASSWORD: &str = "pa55w0rd";
    let route = |url| {
        Route::new(&Options {
            url,
            name: None,
            ops: &[],
            notations: &[],
            without: &[],
            pointer: None,
            headers: &[],
            allow_remote: false,
            timeout: Duration::ZERO,
            start_timeout: Duration::ZERO,
        })
    };
    let url = Url::parse(text).ok();
    let host = url.as_ref().and_then(Url::host_str).unwrap_or_default();
    let is_loopback = match host.trim_matches(['[', ']']).parse::<IpAddr>() {
        Ok(ip) => ip.to_canonical().is_loopback(),
        Err(_) => format!(".{}", host.trim_end_matches('.')).ends_with(".localhost"),
    };
    if route(text).is_ok() && !is_loopback {
        return Err(format!("{text:?} is let in").into());
    }
    if let Some(mut url) = url.filter(|url| !url.as_str().contains(PASSWORD))
        && url.set_password(Some(PASSWORD)).is_ok()
    {
        let route = route(url.as_str());
        let shown = route.map_or_else(|error| error.to_string(), |route| route.flags().into());
        if shown.contains(PASSWORD) {
            return Err(format!("the password of {url} shows in: {shown}").into());
        }
    }
    Ok(())
}

/// A pointer picks what `serde_json` finds there, unless a key on the way is repeated.
fn pointer(text: &str, answer: &str) -> Checked {
    let Ok(picked) = Pointer::new(text).map(|pointer| pointer.pick(answer)) else {
        return Ok(());
    };
    // `Value` gives a key that starts like this a meaning of its own.
    let whole = serde_json::from_str::<Value>(answer).ok();
    let Some(whole) = whole.filter(|_| !answer.contains("$serde_json")) else {
        return Ok(());
    };
    let found = match &picked {
        Ok(part) => Some(serde_json::from_str(part)?),
        Err(NoData::DuplicateKey(_)) => return Ok(()),
        Err(_) => None,
    };
    match whole.pointer(text) == found.as_ref() {
        true => Ok(()),
        false => Err(format!("{text:?} picks {picked:?} from {answer}").into()),
    }
}
