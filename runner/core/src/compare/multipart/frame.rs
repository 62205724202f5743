//! A body, cut at its delimiters by the grammar of RFC 2046, 5.1.1. Parsers made for servers look
//! for the boundary anywhere in a line, which both finds false delimiters and forgives broken ones.

use std::borrow::Cow;

use base64::{Engine, engine::general_purpose::STANDARD};
use formproof_reference::Request;
use memchr::memmem;

use super::malformed;
use crate::{compare::media_type::MediaType, model::Mismatch, system::text::clip};

pub(super) fn bytes(request: &Request) -> Result<Cow<'_, [u8]>, Mismatch> {
    match &request.body_base64 {
        Some(encoded) => (STANDARD.decode(encoded).map(Cow::Owned))
            .map_err(|error| Mismatch::new(format!("`body_base64` is not base64: {error}"))),
        None => (request.body.as_ref().map(|body| body.as_bytes().into()))
            .ok_or_else(|| Mismatch::new("the request has no `body` or `body_base64`")),
    }
}

pub(super) fn boundary(media_type: &MediaType) -> Result<&str, Mismatch> {
    Mismatch::unless_equal(
        "the content type",
        "multipart/form-data",
        &media_type.essence,
    )?;
    let boundary = media_type.parameter("boundary");
    let boundary = boundary.ok_or_else(|| malformed("the content type names no boundary"))?;
    let is_bchar = |c: char| c.is_ascii_alphanumeric() || "'()+_,-./:=? ".contains(c);
    let fits = (1..=70).contains(&boundary.len()) && !boundary.ends_with(' ');
    if !fits || !boundary.chars().all(is_bchar) {
        let boundary = clip(boundary, 200);
        return Err(malformed(&format!(
            "RFC 2046 allows no boundary {boundary:?}"
        )));
    }
    Ok(boundary)
}

/// What lies between the delimiters. A closing delimiter alone is how browsers send no parts.
pub(super) fn split<'a>(body: &'a [u8], boundary: &str) -> Result<Vec<&'a [u8]>, String> {
    let delimiter = format!("\n--{boundary}");
    let opening = body.starts_with(&delimiter.as_bytes()[1..]).then_some(0);
    let later = memmem::find_iter(body, delimiter.as_bytes()).map(|at| at + 1);
    let (mut pieces, mut open) = (Vec::new(), None);
    for line in opening.into_iter().chain(later) {
        // Receivers disagree on whether this is a delimiter or content.
        if line > 0 && !body[..line].ends_with(b"\r\n") {
            return Err("the boundary follows a bare LF, not CRLF".into());
        }
        if let Some(start) = open {
            pieces.push(body.get(start..line - 2).ok_or("a part has no headers")?);
        }
        let rest = &body[line + delimiter.len() - 1..];
        let closed = rest.strip_prefix(b"--");
        let mut rest = closed.unwrap_or(rest);
        while let [b' ' | b'\t', after @ ..] = rest {
            rest = after;
        }
        match (closed, rest) {
            (Some(_), [] | [b'\r', b'\n', ..]) => return Ok(pieces),
            (None, [b'\r', b'\n', part @ ..]) => open = Some(body.len() - part.len()),
            _ => {
                return Err("a line starts with the boundary, but is no delimiter and CRLF".into());
            }
        }
    }
    Err("there is no closing delimiter".into())
}
