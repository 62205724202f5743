//! An operation's input as the body of a POST.

use std::{
    io::{self, Read},
    thread,
    time::Duration,
};

use base64::{Engine, prelude::BASE64_STANDARD};
use formproof_core::{
    model::wire,
    system::error::{Error, Result},
};
use serde::Deserialize;
use ureq::http::HeaderValue;

pub(super) const URLENCODED: &str = "web-forms.urlencoded";
pub(super) const MULTIPART: &str = "web-forms.multipart";

/// The operations whose input is a request's body.
pub(super) const OPS: [&str; 2] = [URLENCODED, MULTIPART];

/// TCP joins pieces that a server is not yet waiting for, so a cut is followed by a pause…
const PAUSE: Duration = Duration::from_millis(1);
/// …unless there are so many that the pauses would add up.
const MOST_PAUSES: usize = 8;

pub(crate) struct Post {
    pub(super) op: &'static str,
    pub(super) content_type: String,
    /// None is empty.
    pub(super) pieces: Vec<Vec<u8>>,
}

#[derive(Deserialize)]
struct Urlencoded {
    body: String,
}

#[derive(Deserialize)]
struct Multipart {
    content_type: String,
    chunks: Vec<String>,
}

impl Post {
    /// `input` is JSON text.
    pub(crate) fn of(op: &str, input: &str) -> Result<Self> {
        let read = || match op {
            URLENCODED => {
                let Urlencoded { body } = wire::read(input).map_err(|m| m.to_string())?;
                Ok(Self::urlencoded(body))
            }
            MULTIPART => {
                let input: Multipart = wire::read(input).map_err(|m| m.to_string())?;
                if HeaderValue::from_str(&input.content_type).is_err() {
                    return Err(format!("{:?} cannot be a header", input.content_type));
                }
                let pieces = input.chunks.iter().map(|c| BASE64_STANDARD.decode(c));
                let pieces = pieces.collect::<Result<_, _>>().map_err(|e| e.to_string());
                Ok(Self::new(MULTIPART, input.content_type, pieces?))
            }
            _ => Err(format!("only {} have a body", OPS.join(" and "))),
        };
        read().map_err(|why| Error::Usage(format!("cannot post an input of {op}: {why}")))
    }

    pub(super) fn urlencoded(body: String) -> Self {
        let content_type = mime::APPLICATION_WWW_FORM_URLENCODED.to_string();
        Self::new(URLENCODED, content_type, vec![body.into()])
    }

    pub(super) fn new(op: &'static str, content_type: String, mut pieces: Vec<Vec<u8>>) -> Self {
        pieces.retain(|piece| !piece.is_empty());
        Self {
            op,
            content_type,
            pieces,
        }
    }

    pub(crate) fn body(&self) -> Vec<u8> {
        self.pieces.concat()
    }

    pub(super) fn length(&self) -> usize {
        self.pieces.iter().map(Vec::len).sum()
    }

    /// The body, in reads that never cross a cut.
    pub(super) fn reader(&self) -> impl Read + '_ {
        Pieces {
            current: self.pieces.first().map_or(&[], Vec::as_slice),
            later: self.pieces.get(1..).unwrap_or_default(),
            pauses: self.pieces.len() <= MOST_PAUSES + 1,
        }
    }
}

struct Pieces<'a> {
    current: &'a [u8],
    later: &'a [Vec<u8>],
    pauses: bool,
}

impl Read for Pieces<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.current.is_empty()
            && let Some(next) = self.later.split_off_first()
        {
            self.current = next;
            if self.pauses {
                thread::sleep(PAUSE);
            }
        }
        self.current.read(buffer)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_piece_is_one_read_and_an_empty_one_does_not_end_the_body() {
        let input = r#"{"content_type":"t","chunks":["","YWI=","","Yw==","ZGU="]}"#;
        let post = Post::of(MULTIPART, input).unwrap();
        let (mut reader, mut buffer) = (post.reader(), [0; 64]);
        for piece in ["ab", "c", "de", ""] {
            let length = reader.read(&mut buffer).unwrap();
            assert_eq!(&buffer[..length], piece.as_bytes());
        }
    }
}
