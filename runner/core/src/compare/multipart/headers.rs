//! The headers of one part (RFC 7578, 4.2 to 4.8).

use std::collections::BTreeMap;

use memchr::memmem;
use percent_encoding::percent_decode_str;

use super::Part;
use crate::{
    compare::media_type::{self, is_token, token},
    system::text::clip,
};

const SPACE: [char; 2] = [' ', '\t'];

/// Reads a part. `forbidden` gets the first fault that a receiver gets past.
pub(super) fn part(piece: &[u8], forbidden: &mut Option<String>) -> Result<Part, String> {
    let (head, content) = match memmem::find(piece, b"\r\n\r\n") {
        Some(end) => (&piece[..end], &piece[end + 4..]),
        // RFC 2046 lets a part with no content do without the empty line.
        None => (
            piece
                .strip_suffix(b"\r\n")
                .ok_or("a part's headers do not end")?,
            &[][..],
        ),
    };
    let head = str::from_utf8(head).map_err(|_| "a part's headers are not UTF-8")?;
    let unfolded = head.replace("\r\n ", " ").replace("\r\n\t", "\t");
    let mut forbid = |fault: String| _ = forbidden.get_or_insert(fault);
    let (mut disposition, mut content_type) = (None, None);
    for line in unfolded.split("\r\n") {
        let about = |fault: &str| format!("the header {:?} {fault}", clip(line, 200));
        let (name, value) = (line.split_once(':'))
            .filter(|(name, value)| is_token(name) && !value.contains(['\r', '\n']))
            .ok_or_else(|| about("is not a name, a colon, a value and CRLF"))?;
        if value.contains(|c: char| c.is_ascii_control() && c != '\t') {
            forbid(about("holds a control character"));
        }
        let value = value.trim_matches(SPACE);
        let slot = match name.to_ascii_lowercase().as_str() {
            "content-disposition" => &mut disposition,
            "content-type" => &mut content_type,
            "content-transfer-encoding" => match value.to_ascii_lowercase().as_str() {
                "7bit" | "8bit" | "binary" => continue,
                _ => {
                    return Err(about(
                        "makes some receivers decode the part, and others not",
                    ));
                }
            },
            _ => {
                forbid(about("is one that RFC 7578, 4.8, forbids"));
                continue;
            }
        };
        if slot.replace(value).is_some() {
            return Err(about("is the second of its name"));
        }
    }
    if let Some(Err(invalid)) = content_type.map(media_type::parse) {
        forbid(invalid.summary);
    }

    let disposition = disposition.ok_or("a part has no Content-Disposition")?;
    let about = |fault| {
        format!(
            "the Content-Disposition {:?} {fault}",
            clip(disposition, 200)
        )
    };
    let unnamed = || about("is not form-data with one name and at most one filename");
    // Most receivers also take MIME's escape for a quote.
    let respelled = disposition.replace("\\\"", "%22");
    let parameters = parameters(disposition).or_else(|| {
        forbid(about("escapes a quote with a backslash, not as %22"));
        parameters(&respelled)
    });
    let parameters = parameters.ok_or_else(unnamed)?;
    if parameters.keys().any(|key| key.contains('*')) {
        forbid(about(
            "has a starred parameter, which RFC 7578, 4.2, forbids",
        ));
    }
    // A receiver that knows the starred form prefers it.
    let get = |key: &str| {
        let starred = parameters
            .get(&format!("{key}*"))
            .and_then(|it| extended(it));
        starred.or_else(|| parameters.get(key).map(|value| (*value).into()))
    };
    Ok(Part {
        name: get("name").ok_or_else(unnamed)?,
        filename: get("filename"),
        content_type: content_type.map(String::from),
        content: content.into(),
    })
}

/// The parameters of a `form-data` disposition. In HTML's syntax a backslash is no escape, and the
/// next quote always ends a quoted value: browsers send a name such as `a\` as it is.
fn parameters(disposition: &str) -> Option<BTreeMap<String, &str>> {
    fn after(text: &str, mark: char) -> Option<&str> {
        let rest = text.trim_start_matches(SPACE).strip_prefix(mark)?;
        Some(rest.trim_start_matches(SPACE))
    }
    let (kind, mut rest) = token(disposition)?;
    let mut parameters = BTreeMap::new();
    while !rest.is_empty() {
        rest = after(rest, ';')?;
        let Some((key, tail)) = token(rest) else {
            continue;
        };
        let tail = after(tail, '=')?;
        let value;
        (value, rest) = match tail.strip_prefix('"') {
            Some(quoted) => quoted.split_once('"')?,
            None => token(tail)?,
        };
        if parameters.insert(key.to_ascii_lowercase(), value).is_some() {
            return None;
        }
    }
    kind.eq_ignore_ascii_case("form-data").then_some(parameters)
}

/// The text of an RFC 8187 value, as HTML would spell it in a header.
fn extended(value: &str) -> Option<String> {
    let (charset, rest) = value.split_once('\'')?;
    let text = percent_decode_str(rest.split_once('\'')?.1)
        .decode_utf8()
        .ok()?;
    let spelled = text
        .replace('"', "%22")
        .replace('\r', "%0D")
        .replace('\n', "%0A");
    media_type::reads_as_utf8(charset, text.as_bytes()).then_some(spelled)
}
