//! The reference at the implementation's end of the protocol.

use std::io::{self, BufRead, BufReader, BufWriter, Read, Write};

use formproof_core::model::{Answer, LONGEST_LINE, Refusal, wire};
use formproof_reference::ErrorKind;
use serde::Deserialize;
use serde_json::value::RawValue;

use crate::subject::{
    Implementation, Reference, bad_request,
    protocol::{self, Greeting, Line, RequestLine},
};

const BUFFER_BYTES: usize = 64 << 10;

/// Answers every line of `input`, until it ends.
pub fn serve(input: impl Read, output: impl Write) -> io::Result<()> {
    let mut input = BufReader::with_capacity(BUFFER_BYTES, input);
    let mut output = BufWriter::with_capacity(BUFFER_BYTES, output);
    loop {
        match protocol::read_line(&mut input)? {
            Line::End => return output.flush(),
            Line::Whole(line) => {
                let (id, answer) = answer(&line);
                write_answer(&mut output, id, answer)?;
            }
            Line::TooLong => {
                write_answer(&mut output, "null", too_long("request"))?;
                output.flush()?;
                input.skip_until(b'\n')?;
            }
        }
        // The answers can wait for as long as the next request does not have to.
        if memchr::memrchr(b'\n', input.buffer()).is_none() {
            output.flush()?;
        }
    }
}

/// The id, as JSON text, and the answer.
fn answer(line: &[u8]) -> (&str, Answer) {
    #[derive(Deserialize)]
    struct Numbered<'a> {
        #[serde(borrow)]
        id: &'a RawValue,
    }

    let text = match protocol::line_text(line) {
        Ok(text) => text,
        Err(why) => return ("null", bad_request(format!("bad request: {why}"))),
    };
    let request: RequestLine = match wire::read(text) {
        Ok(request) => request,
        Err(why) => {
            let id = wire::read(text).map_or("null", |line: Numbered| line.id.get());
            return (id, bad_request(format!("bad request: {why}")));
        }
    };
    let answer = match request.op.as_str() {
        protocol::HELLO => Answer::Ok(wire::write(&Greeting {
            protocol: protocol::VERSION,
            identity: Reference.identity(),
        })),
        op => Reference.answer(op, request.input.get()),
    };
    (request.id.get(), answer)
}

fn too_long(what: &str) -> Answer {
    let most = LONGEST_LINE >> 20;
    Answer::Refused {
        message: format!("the {what} is past the limit of {most} MiB in a line"),
        kind: Some(ErrorKind::Limit.as_str().into()),
    }
}

fn write_answer(output: &mut impl Write, id: &str, answer: Answer) -> io::Result<()> {
    let (key, json) = match answer {
        Answer::Ok(result) => ("ok", result),
        Answer::Refused { message, kind } => ("error", wire::write(&Refusal { message, kind })),
        _ => return Err(io::Error::other(answer.breakdown().unwrap_or_default().0)),
    };
    let start = format!(r#"{{"id":{id},"{key}":"#);
    if start.len() + json.len() >= LONGEST_LINE {
        // An id that leaves no room for even the refusal is not repeated.
        let id = if id.len() < BUFFER_BYTES { id } else { "null" };
        return write_answer(output, id, too_long("answer"));
    }
    [&start, &json, "}\n"]
        .iter()
        .try_for_each(|part| output.write_all(part.as_bytes()))
}
