//! Extensions, "Body encoded for text/uri-list", in the format of RFC 2483, section 5.

use super::{entry::Entry, template::Property};
use crate::{Error, ErrorKind};

/// A line for each value of the template's only property.
pub(super) fn encode(properties: &[Property], entries: &[Entry]) -> Result<String, Error> {
    if !matches!(properties, [only] if only.kind == Some("url")) {
        let message = "a text/uri-list template needs exactly one property, of type url";
        return Err(Error::new(ErrorKind::InvalidDocument, message));
    }
    let mut body = String::new();
    for entry in entries {
        for scalar in entry.scalars("text/uri-list")? {
            match scalar.as_str() {
                // A URL field that was left blank.
                Some("") => {}
                Some(uri) if stays_one_uri(uri) => body.extend([uri, "\r\n"]),
                _ => {
                    let message = format!("{scalar} cannot stand as a line of text/uri-list");
                    return Err(Error::new(ErrorKind::InvalidValue, message).in_field(entry.name));
                }
            }
        }
    }
    Ok(body)
}

/// Whether a reader of the list gets `text` back: URIs are visible ASCII, and `#` opens a comment.
fn stays_one_uri(text: &str) -> bool {
    let (sent, fragment) = text.split_once('#').unwrap_or((text, ""));
    let head = sent.split('?').next().unwrap_or_default();
    // Neither RFC 3986 nor a browser leaves these bare.
    let is_escaped = !text.contains(['"', '<', '>'])
        && !head.contains(['`', '{', '}', '\\'])
        && !fragment.contains('`');
    is_escaped && text.bytes().all(|byte| byte.is_ascii_graphic()) && !text.starts_with('#')
}
