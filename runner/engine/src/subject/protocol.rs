//! The lines of the subprocess protocol, version 1, for both of its ends.

use std::io::{self, BufRead, Read, Write};

use formproof_core::{
    model::{Answer, Identity, LONGEST_LINE, Refusal, wire},
    system::text::clip,
};
use formproof_reference::json::Json;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;

pub const VERSION: u32 = 1;

pub const HELLO: &str = "hello";

/// A line from the runner.
#[derive(Deserialize, JsonSchema)]
pub struct RequestLine<'a> {
    /// The answer repeats it.
    #[serde(borrow)]
    #[schemars(with = "u64")]
    pub id: &'a RawValue,
    pub op: String,
    #[serde(borrow)]
    #[schemars(with = "Json")]
    pub input: &'a RawValue,
}

/// A line from the implementation. It has either `ok` or `error`.
#[derive(Deserialize, JsonSchema)]
pub struct AnswerLine<'a> {
    /// The id of the request. Refusing a line that is no request, `formproof serve` gives whatever
    /// id that had, or null.
    #[serde(borrow)]
    #[schemars(with = "Json")]
    id: &'a RawValue,
    /// The operation's result.
    #[serde(borrow)]
    #[schemars(with = "Option<Json>")]
    ok: Option<&'a RawValue>,
    error: Option<Refusal>,
}

/// The result of `hello`.
#[derive(Serialize, Deserialize, JsonSchema)]
pub struct Greeting {
    /// The version of the protocol: 1.
    pub protocol: u32,
    #[serde(flatten)]
    pub identity: Identity,
}

/// Appends a request, in ASCII alone. `input` is JSON text on one line.
pub fn push_request(out: &mut Vec<u8>, id: u64, op: &str, input: &str) {
    // Writing to a `Vec` does not fail.
    let _ = write!(out, r#"{{"id":{id},"op":"{op}","input":"#);
    if input.is_ascii() {
        out.extend(input.as_bytes());
    } else {
        // Outside ASCII, JSON text can only be within a string.
        for unit in input.encode_utf16() {
            match u8::try_from(unit) {
                Ok(ascii @ ..0x80) => out.push(ascii),
                _ => drop(write!(out, "\\u{unit:04x}")),
            }
        }
    }
    out.extend(b"}\n");
}

/// The text of a line, less a byte-order mark and a final CR.
pub fn line_text(line: &[u8]) -> Result<&str, String> {
    let text = str::from_utf8(line).map_err(|error| format!("it is not UTF-8: {error}"))?;
    let text = text.strip_prefix('\u{FEFF}').unwrap_or(text);
    Ok(text.strip_suffix('\r').unwrap_or(text))
}

/// Reads the answer to the request `id`, or says how the line breaks the protocol.
pub fn read_answer(line: &[u8], id: u64) -> Result<Answer, String> {
    let read = || {
        let line: AnswerLine = wire::read(line_text(line)?).map_err(|m| m.to_string())?;
        let given = line.id.get();
        // Some languages have only floating-point numbers, and write 7 as 7.0.
        if given.parse() != Ok(id) && given.parse() != Ok(id as f64) {
            return Err(format!("it has the wrong id, {}", clip(given, 40)));
        }
        match (line.ok, line.error) {
            (Some(result), None) => Ok(Answer::Ok(result.get().into())),
            (None, Some(Refusal { message, kind })) => Ok(Answer::Refused { message, kind }),
            _ => Err("it needs either `ok` or `error`".to_owned()),
        }
    };
    read().map_err(|why| format!("wrote a line that is no answer ({why}): {}", quote(line)))
}

/// The start of a line, for a message.
pub fn quote(line: &[u8]) -> String {
    match clip(&String::from_utf8_lossy(line), 200) {
        text if text.trim().is_empty() => "an empty line".into(),
        text => text.into(),
    }
}

pub enum Line {
    /// A line, less its LF.
    Whole(Vec<u8>),
    /// A line past [`LONGEST_LINE`], whose rest is still unread.
    TooLong,
    End,
}

/// Reads up to the next LF. The last line may lack one.
pub(crate) fn read_line(reader: &mut impl BufRead) -> io::Result<Line> {
    let mut line = Vec::new();
    if reader
        .take(LONGEST_LINE as u64 + 1)
        .read_until(b'\n', &mut line)?
        == 0
    {
        return Ok(Line::End);
    }
    line.pop_if(|last| *last == b'\n');
    Ok(match line.len() > LONGEST_LINE {
        true => Line::TooLong,
        false => Line::Whole(line),
    })
}
