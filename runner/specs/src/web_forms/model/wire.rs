//! Fields as a browser sends them, or as another client would. Nothing here comes from a parser.

use std::fmt::Write;

use formproof_core::{generate::Syntax, syntax_variants};

use super::{Field, Leaf};

pub(in crate::web_forms) const BOUNDARY: &str = "----FormBoundaryX7";

syntax_variants! {
    /// A departure from how a browser sends the plainest form.
    pub(in crate::web_forms) enum WireVariant {
        BareBrackets => (8, "an unescaped bracket"),
        EscapedSpaces => (16, "a space written as an escape"),
        LowerCaseEscapes => (16, "a lower-case escape"),
        BareNames => (24, "a name without quotes"),
        TypedText => (24, "text that has a media type"),
        LowerCaseHeaders => (24, "a header in lower case"),
        NoFinalLineBreak => (24, "no final line break"),
        Textareas => (6, "a textarea"),
        Checkboxes => (6, "a checkbox"),
        Selects => (6, "a select"),
        Interleaved => (4, "fields that come in turns"),
    }
}

/// Where the network cuts a multipart body.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(in crate::web_forms) enum Cuts {
    /// Only where a socket's buffer is full.
    Rare,
    /// This far from the start of each CRLF.
    Around(isize),
    Every(usize),
}

const BUFFER: usize = 64 << 10;

impl Cuts {
    pub(in crate::web_forms) fn apply(self, body: &[u8]) -> Vec<&[u8]> {
        match self {
            Self::Every(size) if body.len() < BUFFER => body.chunks(size).collect(),
            Self::Around(offset) if body.len() < BUFFER => {
                let breaks = memchr::memmem::find_iter(body, b"\r\n");
                let inner = breaks.filter_map(|at| at.checked_add_signed(offset));
                let inner = inner.filter(|at| (1..body.len()).contains(at));
                let ends: Vec<_> = [0].into_iter().chain(inner).chain([body.len()]).collect();
                ends.array_windows()
                    .map(|&[start, end]| &body[start..end])
                    .collect()
            }
            _ => body.chunks(BUFFER).collect(),
        }
    }
}

/// A browser sends every line break in a name or a text as CRLF.
pub(in crate::web_forms) fn with_crlf(text: &str) -> String {
    let lines = text.split("\r\n").flat_map(|run| run.split(['\r', '\n']));
    lines.collect::<Vec<_>>().join("\r\n")
}

/// The URL Standard's urlencoded serializer. A file goes as its name.
pub(in crate::web_forms) fn urlencoded(fields: &[Field], syntax: &Syntax<WireVariant>) -> String {
    let escape = |text: &str| {
        let mut out = String::with_capacity(text.len());
        for byte in with_crlf(text).bytes() {
            let is_bare = byte.is_ascii_alphanumeric()
                || b"*-._".contains(&byte)
                || (b"[]".contains(&byte) && syntax.has(WireVariant::BareBrackets));
            // Writing to a `String` does not fail.
            let _ = match byte {
                _ if is_bare => out.write_char(byte.into()),
                b' ' if !syntax.has(WireVariant::EscapedSpaces) => out.write_char('+'),
                _ if syntax.has(WireVariant::LowerCaseEscapes) => write!(out, "%{byte:02x}"),
                _ => write!(out, "%{byte:02X}"),
            };
        }
        out
    };
    let pairs = fields.iter().map(|(name, leaf)| match leaf {
        Leaf::Text(text) => format!("{}={}", escape(name), escape(text)),
        Leaf::File(file) => format!("{}={}", escape(name), escape(&file.name)),
    });
    pairs.collect::<Vec<_>>().join("&")
}

/// HTML's multipart encoding algorithm.
pub(in crate::web_forms) fn multipart(
    fields: &[Field],
    boundary: &str,
    syntax: &Syntax<WireVariant>,
) -> Vec<u8> {
    let quoted = |name: &str| {
        let is_token = name.bytes().all(|byte| byte.is_ascii_alphanumeric());
        let escaped = name
            .replace('\n', "%0A")
            .replace('\r', "%0D")
            .replace('"', "%22");
        match is_token && syntax.has(WireVariant::BareNames) {
            true => escaped,
            false => format!("\"{escaped}\""),
        }
    };
    let header = |name: &str, value: &str| match syntax.has(WireVariant::LowerCaseHeaders) {
        true => format!("{}: {value}\r\n", name.to_ascii_lowercase()),
        false => format!("{name}: {value}\r\n"),
    };
    let mut body = Vec::new();
    for (name, leaf) in fields {
        let mut disposition = format!("form-data; name={}", quoted(&with_crlf(name)));
        let (media_type, content) = match leaf {
            Leaf::Text(text) => {
                let media_type = syntax
                    .has(WireVariant::TypedText)
                    .then_some("text/plain; charset=utf-8");
                (media_type, &with_crlf(text).into_bytes())
            }
            Leaf::File(file) => {
                disposition += &format!("; filename={}", quoted(&file.name));
                (Some(&*file.media_type), &file.content)
            }
        };
        let mut head = format!(
            "--{boundary}\r\n{}",
            header("Content-Disposition", &disposition)
        );
        head.extend(media_type.map(|media_type| header("Content-Type", media_type)));
        body.extend([head.as_bytes(), b"\r\n", content, b"\r\n"].concat());
    }
    let end = if syntax.has(WireVariant::NoFinalLineBreak) {
        ""
    } else {
        "\r\n"
    };
    body.extend(format!("--{boundary}--{end}").bytes());
    body
}

/// A form with a control for each text.
pub(in crate::web_forms) fn page(fields: &[Field], syntax: &Syntax<WireVariant>) -> String {
    let escape = |text: &str| -> String {
        let spelled = text.chars().map(|c| match c {
            '&' | '<' | '"' | '\r' | '\n' => format!("&#{};", u32::from(c)),
            _ => c.into(),
        });
        spelled.collect()
    };
    let controls = fields.iter().filter_map(|(name, leaf)| {
        let Leaf::Text(text) = leaf else { return None };
        let (name, value) = (escape(name), escape(text));
        Some(if syntax.has(WireVariant::Textareas) {
            // The parser drops a line feed that follows the tag.
            format!("<textarea name=\"{name}\">\n{value}</textarea>")
        } else if syntax.has(WireVariant::Checkboxes) {
            format!("<input type=checkbox name=\"{name}\" value=\"{value}\" checked>")
        } else if syntax.has(WireVariant::Selects) {
            format!("<select name=\"{name}\"><option>Other<option value=\"{value}\" selected>This</select>")
        } else if text.contains('\n') {
            format!("<input type=hidden name=\"{name}\" value=\"{value}\">")
        } else {
            format!("<input name=\"{name}\" value=\"{value}\">")
        })
    });
    format!("<form>{}</form>", controls.collect::<String>())
}
