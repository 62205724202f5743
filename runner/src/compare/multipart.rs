//! `multipart/form-data` bodies, as the parts that a server would read from them.

use std::{borrow::Cow, convert::Infallible, fmt::Write};

use base64::{Engine, engine::general_purpose::STANDARD};
use formproof_reference::Request;
use futures_lite::{future, stream};

use super::request;
use crate::model::{Check, Mismatch};

/// A part. Its name and filename are as the header spells them: HTML's escapes cannot be undone,
/// since it leaves `%` alone.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Part {
    pub(crate) name: String,
    pub(crate) filename: Option<String>,
    pub(crate) content_type: Option<String>,
    pub(crate) content: Vec<u8>,
}

/// Compares the parts of two requests, in order. RFC 7578 has a reader ignore other headers.
pub(crate) fn same(expected: &Request, actual: &Request) -> Check {
    Mismatch::unless_same_lines(outline(&parts(expected)?), outline(&parts(actual)?))
}

/// The parts of a request's `body_base64`, or else of its `body`.
pub(crate) fn parts(request: &Request) -> Result<Vec<Part>, Mismatch> {
    let body = match &request.body_base64 {
        Some(encoded) => (STANDARD.decode(encoded))
            .map_err(|error| Mismatch::new(format!("`body_base64` is not base64: {error}")))?,
        None => request::text_body(request)?.into(),
    };
    let content_type = request.content_type.as_deref().unwrap_or_default();
    let boundary = multer::parse_boundary(content_type.trim()).map_err(malformed)?;
    let mut reader = multer::Multipart::new(stream::once(Ok::<_, Infallible>(body)), boundary);
    future::block_on(async {
        let mut parts = Vec::new();
        while let Some(field) = reader.next_field().await.map_err(malformed)? {
            let header = |name| {
                let value = field.headers().get(name)?;
                Some(String::from_utf8_lossy(value.as_bytes()))
            };
            let disposition = header("content-disposition").unwrap_or_default();
            let (name, filename) = names(&disposition).ok_or_else(|| {
                let problem = "is not form-data with one name and at most one filename";
                Mismatch::new(format!("the Content-Disposition {disposition:?} {problem}"))
            })?;
            let content_type = header("content-type").map(Cow::into_owned);
            parts.push(Part {
                name,
                filename,
                content_type,
                content: field.bytes().await.map_err(malformed)?.into(),
            });
        }
        Ok(parts)
    })
}

fn malformed(error: multer::Error) -> Mismatch {
    Mismatch::new(format!("not valid multipart/form-data: {error}"))
}

/// The name and filename in a `Content-Disposition`. multer looks for them by substring and takes
/// a backslash for an escape, so it misreads names that browsers send, such as `my filename` and
/// `a\`. In HTML's syntax the next quote always ends a quoted value.
fn names(disposition: &str) -> Option<(String, Option<String>)> {
    let (kind, mut rest) = disposition.split_once(';')?;
    let (mut name, mut filename) = (None, None);
    while !rest.trim_ascii().is_empty() {
        let (key, tail) = rest.split_once('=')?;
        let tail = tail.trim_ascii();
        let (value, tail) = match tail.strip_prefix('"') {
            Some(quoted) => quoted.split_once('"')?,
            None => tail.split_at(tail.find([';', ' ']).unwrap_or(tail.len())),
        };
        rest = match tail.trim_ascii() {
            "" => "",
            more => more.strip_prefix(';')?,
        };
        let slot = match key.trim_ascii().to_ascii_lowercase().as_str() {
            "name" => &mut name,
            "filename" => &mut filename,
            // RFC 7578 forbids `filename*`, and defines no other parameter.
            _ => return None,
        };
        if slot.replace(value.to_owned()).is_some() {
            return None;
        }
    }
    let is_form_data = kind.trim_ascii().eq_ignore_ascii_case("form-data");
    is_form_data.then_some((name?, filename))
}

/// One spelling for all the ways to write a part's media type.
pub(crate) fn normalised_type(text: &str) -> String {
    let Ok(media_type) = request::media_type(text) else {
        return text.into();
    };
    let mut parameters: Vec<_> = (media_type.params())
        .map(|(name, value)| format!("; {name}={value}"))
        .collect();
    parameters.sort();
    media_type.essence_str().to_owned() + &parameters.concat()
}

/// A line for each part's headers, and for each line of its content.
fn outline(parts: &[Part]) -> String {
    let mut text = String::new();
    for part in parts {
        let _ = write!(text, "a part named {:?}", part.name);
        if let Some(filename) = &part.filename {
            let _ = write!(text, " with the filename {filename:?}");
        }
        if let Some(content_type) = &part.content_type {
            let _ = write!(text, " of type {:?}", normalised_type(content_type));
        }
        text.push('\n');
        for line in part.content.split_inclusive(|byte| *byte == b'\n') {
            let _ = match str::from_utf8(line) {
                Ok(line) => writeln!(text, "  {line:?}"),
                Err(_) => writeln!(text, "  the bytes \"{}\"", line.escape_ascii()),
            };
        }
    }
    text
}

#[cfg(test)]
mod tests {
    use super::*;

    const BODY: &str = "--b\r\nContent-Disposition: form-data; name=\"a%22\"\r\n\r\none\r\ntwo\r\n\
        --b\r\nContent-Disposition: form-data; name=\"f\"; filename=\"é\\\"\r\n\
        Content-Type: text/csv; header=present\r\n\r\nx\r\n--b--\r\n";

    fn request(boundary: &str, body: &str) -> Request {
        Request {
            method: "POST".into(),
            url: "http://x.test/".into(),
            content_type: Some(format!("multipart/form-data; boundary={boundary}")),
            body: Some(body.into()),
            body_base64: None,
        }
    }

    fn with(old: &str, new: &str) -> Check {
        assert!(BODY.contains(old));
        same(&request("b", BODY), &request("b", &BODY.replace(old, new)))
    }

    #[test]
    fn the_boundary_and_the_transport_are_free() {
        let body = format!("a preamble\r\n{}", BODY.replace("--b", "--x y"));
        let other = Request {
            body: None,
            body_base64: Some(STANDARD.encode(body)),
            ..request("\"x y\"", "")
        };
        assert_eq!(same(&request("b", BODY), &other), Ok(()));
    }

    #[test]
    fn harmless_differences_pass() {
        for (old, new) in [
            (
                "Content-Disposition: form-data",
                "content-disposition:Form-Data",
            ),
            ("name=\"f\"; filename=\"é\\\"", "filename=\"é\\\";NAME=f"),
            ("text/csv; header=present", "Text/CSV;header=\"present\""),
            ("Content-Type", "Content-Length: 1\r\nContent-Type"),
            ("--b--\r\n", "--b--"),
        ] {
            assert_eq!(with(old, new), Ok(()), "{new:?}");
        }
    }

    #[test]
    fn small_real_differences_fail() {
        for (old, new) in [
            ("one\r\n", "one\n"),
            ("two\r\n", "two\r\n\r\n"),
            ("a%22", "a\\\""),
            ("é", "%C3%A9"),
            ("; filename=\"é\\\"", ""),
            ("name=\"f\"", "name=\"f\"; filename*=UTF-8''x"),
            ("name=\"f\"", "name=\"g\"; name=\"f\""),
            ("form-data", "attachment"),
            ("; header=present", ""),
            ("\r\n\r\none", "\r\nContent-Type: text/plain\r\n\r\none"),
            ("--b--\r\n", ""),
            ("--b--\r\n", "--b"),
            ("--b", "--c"),
            ("\r\n", "\n"),
        ] {
            assert!(with(old, new).is_err(), "{new:?}");
        }
    }

    #[test]
    fn parts_in_another_order_fail() {
        let body = |names: [&str; 2]| {
            let parts = names.map(|name| {
                format!("--b\r\nContent-Disposition: form-data; name={name}\r\n\r\nx\r\n")
            });
            request("b", &(parts.concat() + "--b--\r\n"))
        };
        assert!(same(&body(["p", "q"]), &body(["q", "p"])).is_err());
    }

    #[test]
    fn a_body_cut_anywhere_is_an_error() {
        for (end, _) in BODY.trim_end().char_indices() {
            assert!(parts(&request("b", &BODY[..end])).is_err(), "{end}");
        }
    }
}
