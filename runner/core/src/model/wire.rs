//! Our own types, to and from JSON text.

use std::io::{self, Write};

use serde::Serialize;

/// Why JSON text is not an operation's input or result.
#[derive(Debug)]
pub struct ParseError {
    /// The keys and indices that lead to the culprit.
    pub path: Vec<String>,
    pub problem: String,
}

impl ParseError {
    pub fn new(problem: impl Into<String>) -> Self {
        let (path, problem) = (Vec::new(), problem.into());
        Self { path, problem }
    }

    /// The same fault, seen from a document that holds the culprit's at `path`.
    pub fn within(mut self, path: impl IntoIterator<Item = impl Into<String>>) -> Self {
        self.path.splice(..0, path.into_iter().map(Into::into));
        self
    }
}

impl std::fmt::Display for ParseError {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self.path.is_empty() {
            true => write!(f, "{}", self.problem),
            false => write!(f, "{}: {}", self.path.join("."), self.problem),
        }
    }
}

/// Reads a JSON object as a `T`.
pub fn read<'a, T: serde::Deserialize<'a>>(json: &'a str) -> Result<T, ParseError> {
    let parse_error = |path, problem| ParseError { path, problem };
    // serde would take an array for a struct.
    if !json.trim_start().starts_with('{') {
        return Err(parse_error(Vec::new(), "expected an object".into()));
    }
    serde_json::from_str(json).map_err(|error| {
        let (problem, is_whole) = start_of(&error);
        if !is_whole {
            return parse_error(Vec::new(), problem);
        }
        // Tracking the path is slow, so it gets a pass of its own.
        let tracked =
            serde_path_to_error::deserialize::<_, T>(&mut serde_json::Deserializer::from_str(json));
        let segments = tracked.as_ref().err().into_iter().flat_map(|e| e.path());
        let path = segments.filter_map(|segment| match segment {
            serde_path_to_error::Segment::Seq { index } => Some(index.to_string()),
            serde_path_to_error::Segment::Map { key } => Some(key.clone()),
            _ => None,
        });
        // The position is in text that the user never sees.
        let position = format!(" at line {} column {}", error.line(), error.column());
        parse_error(path.collect(), problem.replace(&position, ""))
    })
}

/// The start of serde's complaint, and whether that is all. It quotes a key or a string in full.
fn start_of(error: &serde_json::Error) -> (String, bool) {
    let mut room = vec![0; 64 << 10];
    let mut cursor = io::Cursor::new(&mut room[..]);
    let is_whole = write!(cursor, "{error}").is_ok();
    let written = cursor.position() as usize;
    (String::from_utf8_lossy(&room[..written]).into(), is_whole)
}

/// [`read`], but a key that `T` would ignore is a fault.
pub fn read_exactly<'a, T: serde::Deserialize<'a>>(json: &'a str) -> Result<T, ParseError> {
    let mut unknown = None;
    let mut deserializer = serde_json::Deserializer::from_str(json);
    let value = serde_ignored::deserialize(&mut deserializer, |path| {
        unknown.get_or_insert_with(|| path.to_string());
    });
    match unknown {
        Some(path) => Err(ParseError::new("unknown key").within(path.split('.'))),
        None => value.or_else(|_| read(json)),
    }
}

/// `value` as JSON text.
pub fn write(value: &impl Serialize) -> String {
    serde_json::to_string(value).expect("our types have only string keys")
}
