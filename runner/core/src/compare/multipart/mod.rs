//! `multipart/form-data` bodies, as the parts that a server would read from them.

mod frame;
mod headers;

use std::fmt::Write;

use formproof_reference::Request;

use super::media_type;
use crate::{
    model::{Check, Mismatch},
    system::text::clip,
};

/// RFC 7578, 4.4.
const DEFAULT_TYPE: &str = "text/plain";

/// A part. Its name and filename are as the header spells them: HTML's escapes cannot be undone,
/// since it leaves `%` alone.
#[derive(Debug, PartialEq, Eq)]
pub struct Part {
    pub name: String,
    pub filename: Option<String>,
    pub content_type: Option<String>,
    pub content: Vec<u8>,
}

impl Part {
    /// The type that a receiver takes the part to have, as [`normalised_type`] spells it.
    pub fn media_type(&self) -> String {
        normalised_type(self.content_type.as_deref().unwrap_or(DEFAULT_TYPE))
    }

    /// The content, if it is UTF-8 and is not labelled as something that reads otherwise.
    pub fn text(&self) -> Result<&str, Mismatch> {
        let label = media_type::parse(self.content_type.as_deref().unwrap_or(DEFAULT_TYPE))?;
        let text = str::from_utf8(&self.content).ok();
        text.filter(|_| label.reads(&self.content)).ok_or_else(|| {
            let name = clip(&self.name, 200);
            Mismatch::new(format!("the part {name:?}, of type {label}, is not UTF-8"))
        })
    }
}

/// Compares the parts of two requests, in order. What RFC 7578 forbids a sender fails, even where
/// a receiver gets past it.
pub fn same(expected: &Request, actual: &Request) -> Check {
    let outline = |request| match read(request)? {
        (_, Some(forbidden)) => Err(malformed(&forbidden)),
        (parts, None) => Ok(outline(&parts)),
    };
    Mismatch::unless_same_lines(outline(expected)?, outline(actual)?)
}

/// The parts that arrive of a request's `body_base64`, or else of its `body`.
pub fn parts(request: &Request) -> Result<Vec<Part>, Mismatch> {
    read(request).map(|(parts, _)| parts)
}

/// The parts, and the first thing that is forbidden and yet costs no data.
fn read(request: &Request) -> Result<(Vec<Part>, Option<String>), Mismatch> {
    let label = media_type::parse(request.content_type.as_deref().unwrap_or_default())?;
    let (body, boundary) = (frame::bytes(request)?, frame::boundary(&label)?);
    let mut forbidden = None;
    let parts = frame::split(&body, boundary).and_then(|pieces| {
        let parts = pieces.into_iter();
        parts
            .map(|piece| headers::part(piece, &mut forbidden))
            .collect()
    });
    let parts: Vec<Part> = parts.map_err(|fault| malformed(&fault))?;
    // Servers that heed a charset on the whole body decode names and fields with it.
    let texts = parts.iter().flat_map(|part| {
        let rest = part
            .filename
            .as_ref()
            .map_or(&*part.content, String::as_bytes);
        [part.name.as_bytes(), rest]
    });
    if !texts.chain([&[][..]]).all(|text| label.reads(text)) {
        return Err(malformed(&format!("it is UTF-8, but is labelled {label}")));
    }
    Ok((parts, forbidden))
}

fn malformed(fault: &str) -> Mismatch {
    Mismatch::invalid(
        "multipart body",
        format!("not valid multipart/form-data: {fault}"),
    )
}

/// One spelling for all the ways to write a part's media type.
pub fn normalised_type(text: &str) -> String {
    media_type::parse(text).map_or_else(|_| text.into(), |parsed| parsed.to_string())
}

/// A line for each part's headers, and for each line of its content.
fn outline(parts: &[Part]) -> String {
    let mut text = String::new();
    for part in parts {
        let _ = write!(text, "a part named {:?}", part.name);
        if let Some(filename) = &part.filename {
            let _ = write!(text, " with the filename {filename:?}");
        }
        let media_type = part.media_type();
        let is_plain = media_type.split(';').next() == Some(DEFAULT_TYPE);
        if part.filename.is_some() || !is_plain || part.text().is_err() {
            let _ = write!(text, " of type {media_type:?}");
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
    use base64::{Engine, engine::general_purpose::STANDARD};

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
            (
                "Content-Type",
                "Content-Transfer-Encoding: Binary\r\nContent-Type",
            ),
            ("; filename", ";\r\n\tfilename"),
            ("\r\n\r\none", "\r\nContent-Type: text/plain\r\n\r\none"),
            (
                "\r\n\r\none",
                "\r\nContent-Type: text/plain ;charset=\"UTF-8\"\r\n\r\none",
            ),
            ("--b\r\n", "--b \t\r\n"),
            ("--b--\r\n", "--b-- \r\nan epilogue\r\n--b\r\n"),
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
            ("\r\n\r\none", "\r\nContent-Type: text/html\r\n\r\none"),
            (
                "\r\n\r\none",
                "\r\nContent-Type: text/plain; charset=utf-16\r\n\r\none",
            ),
            (
                "\r\n\r\none",
                "\r\nContent-Transfer-Encoding: base64\r\n\r\none",
            ),
            (
                "\r\n\r\none",
                "\r\nContent-Disposition: form-data; name=z\r\n\r\none",
            ),
            ("\r\nContent-Type", "\nContent-Type"),
            ("\"é\\\"", "é\\"),
            ("--b--\r\n", "--b--junk"),
            ("--b\r\n", "--bjunk\r\n"),
            ("--b--\r\n", ""),
            ("--b--\r\n", "--b"),
            ("--b", "--c"),
            ("\r\n", "\n"),
        ] {
            assert!(with(old, new).is_err(), "{new:?}");
        }
    }

    #[test]
    fn a_delimiter_starts_a_line() {
        let after = |preamble| request("b", &format!("{preamble}{BODY}"));
        assert!(same(&after(""), &after("junk")).is_err());
        assert_eq!(same(&after(""), &after("parts follow --b\r\n")), Ok(()));
    }

    #[test]
    fn a_boundary_is_at_most_70_of_the_characters_that_rfc_2046_lists() {
        let is_read = |boundary: &str| {
            let body = BODY.replace("--b", &format!("--{boundary}"));
            parts(&request(&format!("\"{boundary}\""), &body)).is_ok()
        };
        assert!(is_read(&"x".repeat(70)) && is_read("'()+_,-./:=? x"));
        for boundary in [&"x".repeat(71), "", "x ", "x*", "é"] {
            assert!(!is_read(boundary), "{boundary:?}");
        }
    }

    #[test]
    fn what_only_a_sender_is_forbidden_fails_but_loses_no_data() {
        for (old, new) in [
            ("name=\"f\"", "name=\"f\"; filename*=UTF-8''%C3%A9%5C"),
            ("Content-Type", "Content-Length: 1\r\nContent-Type"),
        ] {
            assert!(with(old, new).unwrap_err().summary.contains("RFC 7578"));
            let read = parts(&request("b", &BODY.replace(old, new)));
            assert_eq!(read, parts(&request("b", BODY)));
        }
    }

    #[test]
    fn a_file_with_no_type_is_plain_text() {
        let typed = |header| {
            let body = BODY.replace("Content-Type: text/csv; header=present\r\n", header);
            request("b", &body)
        };
        assert_eq!(
            same(&typed("Content-Type: text/plain\r\n"), &typed("")),
            Ok(())
        );
        assert_eq!(parts(&typed("")).unwrap()[1].media_type(), "text/plain");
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
