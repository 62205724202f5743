//! Properties of the runner's own readers, which take whatever adapters and users write.

use std::{path::Path, sync::LazyLock};

use formproof_core::{
    model::{Answer, Spec, wire},
    system::{error::Error, files},
};
use formproof_engine::{
    subject::{
        protocol::{self, RequestLine},
        serve::serve,
    },
    suite::{self, Source, Suite},
};
use formproof_reference::json::Json;
use serde_json::value::RawValue;

use super::judge::FORMATS;

/// Gives `bytes` to one of the judge's readers, such as `xml`, or to that of `known-failures`,
/// `results`, an `address` or a `pointer`. Where a check takes two texts, a zero byte parts them.
///
/// This is for our own targets, and is not part of the stable interface.
///
/// # Errors
///
/// The property that does not hold, or that there is no such reader.
#[doc(hidden)]
pub fn check_reader(reader: &str, bytes: &[u8]) -> Result<(), String> {
    let text = String::from_utf8_lossy(bytes);
    let (first, second) = text.split_once('\0').unwrap_or((&text, ""));
    match FORMATS.iter().find(|format| format.name == reader) {
        Some(format) => format.check(first, second),
        #[cfg(feature = "cli")]
        None => super::settings::check(reader, bytes),
        #[cfg(not(feature = "cli"))]
        None => Err(format!(
            "there is no reader {reader} without the feature `cli`"
        )),
    }
}

/// Reads `bytes` at both ends of the protocol. The reference must give each line exactly one
/// answer, a request must keep its meaning in ASCII, and a result that is accepted must be JSON.
///
/// # Errors
///
/// The property that does not hold.
pub fn check_protocol_lines(bytes: &[u8]) -> Result<(), String> {
    let mut served = Vec::new();
    serve(bytes, &mut served).map_err(|error| error.to_string())?;
    let mut answers = served.split_inclusive(|byte| *byte == b'\n');
    for line in bytes.split_inclusive(|byte| *byte == b'\n') {
        let line = line.strip_suffix(b"\n").unwrap_or(line);
        let answer = answers.next().ok_or("a line got no answer")?;
        let answer = str::from_utf8(answer).map_err(|error| error.to_string())?;
        wire::read::<protocol::AnswerLine>(answer).map_err(|m| format!("{m}: {answer}"))?;

        if let Ok(Answer::Ok(result)) = protocol::read_answer(line, 1) {
            RawValue::from_string(result).map_err(|error| error.to_string())?;
        }
        if let Ok(Ok(request)) = protocol::line_text(line).map(wire::read::<RequestLine>) {
            resend(request.input.get())?;
        }
    }
    match answers.next() {
        Some(extra) => Err(format!("an extra answer: {}", protocol::quote(extra))),
        None => Ok(()),
    }
}

fn resend(input: &str) -> Result<(), String> {
    let Ok(meant) = Json::parse(input) else {
        return Ok(());
    };
    let mut line = Vec::new();
    protocol::push_request(&mut line, 1, "op", input);
    let sent = str::from_utf8(&line).ok().filter(|line| line.is_ascii());
    let sent = sent.and_then(|line| wire::read::<RequestLine>(line).ok());
    match sent.map(|request| Json::parse(request.input.get())) {
        Some(Ok(arrived)) if arrived == meant => Ok(()),
        _ => Err(format!("{input} was sent as {}", protocol::quote(&line))),
    }
}

/// Reads `bytes` as a case file. A refusal must name the file, and whatever is read as YAML must
/// come back the same once it has been written as a finding would be.
///
/// # Errors
///
/// The property that does not hold.
pub fn check_case_file(bytes: &[u8]) -> Result<(), String> {
    // Reading these takes far longer than reading a small file does.
    static SPECS: LazyLock<Vec<Spec>> =
        LazyLock::new(|| Suite::from_sources(Vec::new()).map_or(Vec::new(), |suite| suite.specs));
    let name = Path::new("case.yaml");
    let text = files::decode(name, bytes);
    if let Some(read) = text.as_deref().ok().and_then(suite::read_yaml) {
        let written = suite::write_yaml(&read);
        let again = files::decode(name, written.as_bytes()).ok();
        if again.as_deref().and_then(suite::read_yaml) != Some(read) {
            return Err(format!("this does not read back:\n{written}"));
        }
    }
    match text.and_then(|text| Suite::with_specs(SPECS.clone(), &[Source::new(name, text)])) {
        Ok(_) => Ok(()),
        Err(Error::Content { path, .. }) if path == name => Ok(()),
        Err(error) => Err(format!("a refusal that does not name the file: {error}")),
    }
}
