//! The `curl` command that repeats a request. It is printable ASCII, so no terminal alters it.

use std::io::{self, Write};

use formproof_core::system::text::shell_line;

use super::{Post, Route};

/// The most bytes of a body that a command spells out.
const LONGEST_SPELLED: usize = 2_000;

/// Past this many bytes, some releases of curl ask the server's leave before they send a body.
const SENT_UNASKED: usize = 1_024;

fn is_printable(bytes: &[u8]) -> bool {
    bytes.iter().all(|byte| matches!(byte, b' '..=b'~'))
}

/// A POSIX command that writes `bytes`.
fn printf(bytes: &[u8]) -> String {
    let mut format = String::new();
    for &byte in bytes {
        match byte {
            b'\r' => format.push_str(r"\r"),
            b'\n' => format.push_str(r"\n"),
            b'\\' => format.push_str(r"\\"),
            b'%' => format.push_str("%%"),
            b' '..=b'~' if byte != b'\'' => format.push(byte.into()),
            _ => format.push_str(&format!("\\{byte:03o}")),
        }
    }
    format!("printf -- '{format}'")
}

/// Leaves `body` in a temporary file, and returns a command that writes it.
fn keep(body: &[u8]) -> io::Result<String> {
    let mut file = tempfile::NamedTempFile::with_prefix("formproof-body-")?;
    file.write_all(body)?;
    let (_, path) = file.keep()?;
    Ok(shell_line(["cat", &path.to_string_lossy()]))
}

impl Route {
    /// The command that sends `post`. `source` is one that writes its body, should that be too
    /// long to spell. With none, such a body is left in a temporary file.
    pub(crate) fn curl(&self, post: &Post, source: Option<String>) -> String {
        let body = post.body();
        let source = match body.len() > LONGEST_SPELLED {
            true => Some(source.unwrap_or_else(|| keep(&body).unwrap_or_else(|_| printf(&body)))),
            false => (!is_printable(&body)).then(|| printf(&body)),
        };
        // As with our own request: no settings from a file, no proxy, and the URL taken literally.
        let mut words = vec!["curl -q -sSig --noproxy '*'".to_owned()];
        if self.address.url.scheme() == "https" {
            words.push("--http1.1".into());
        }
        let content_type = format!("Content-Type: {}", post.content_type);
        words.push(match is_printable(content_type.as_bytes()) {
            true => shell_line(["-H", &content_type]),
            false => format!("-H \"$({})\"", printf(content_type.as_bytes())),
        });
        words.extend((body.len() > SENT_UNASKED).then(|| "-H Expect:".into()));
        words.extend(self.headers.iter().map(|h| format!("-H {}", h.word)));
        words.push(match source {
            Some(_) => "--data-binary @-".into(),
            None => shell_line(["--data-raw", &String::from_utf8_lossy(&body)]),
        });
        words.push(self.address.word.to_string());
        let mut command = source.map_or(String::new(), |source| source + " | ") + &words.join(" ");
        if let pieces @ 2.. = post.pieces.len() {
            // On a line of its own, since not every interactive shell knows comments.
            command += &format!("\n# curl joins the {pieces} pieces that formproof sends apart");
        }
        command
    }
}
