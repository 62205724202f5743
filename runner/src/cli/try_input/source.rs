//! What an argument of `try` stands for: its own text, a file as people save them, or standard input.

use std::{
    fs::File,
    io,
    path::{Path, PathBuf},
    sync::atomic::{AtomicBool, Ordering},
};

use formproof_core::{
    model::LONGEST_LINE,
    system::{
        error::{Error, Result},
        files,
    },
};
use formproof_specs as specs;

/// An argument that ends in one of these, and has no `=`, is meant for a file.
const EXTENSIONS: [&str; 9] = [
    "html", "htm", "json", "xml", "txt", "ics", "vcf", "csv", "yaml",
];

pub(super) struct Source {
    pub(super) bytes: Vec<u8>,
    /// `None` for text that stands on the command line.
    path: Option<PathBuf>,
}

impl Source {
    pub(super) fn literal(text: &str) -> Self {
        let (bytes, path) = (text.into(), None);
        Self { bytes, path }
    }

    pub(super) fn file(path: &Path) -> Result<Self> {
        let bytes = files::read_within(path, File::open(path), LONGEST_LINE)?;
        let path = Some(path.into());
        Ok(Self { bytes, path })
    }

    pub(super) fn of(argument: &str) -> Result<Self> {
        let path = Path::new(argument);
        if argument == "-" {
            static IS_READ: AtomicBool = AtomicBool::new(false);
            if IS_READ.swap(true, Ordering::Relaxed) {
                return Err(Error::Usage("only one argument can be `-`".into()));
            }
            let path = PathBuf::from("standard input");
            let bytes = files::read_within(&path, Ok(io::stdin()), LONGEST_LINE)?;
            let path = Some(path);
            Ok(Self { bytes, path })
        } else if path.symlink_metadata().is_ok() {
            Self::file(path)
        } else if is_like_a_path(argument) {
            let why =
                format!("there is no file {argument}; to try those very characters, add --text");
            Err(Error::Usage(why))
        } else {
            Ok(Self::literal(argument))
        }
    }

    pub(super) fn extension(&self) -> String {
        self.path.as_deref().map(extension).unwrap_or_default()
    }

    /// The type that the file's name suggests.
    pub(super) fn media_type(&self) -> Option<&'static str> {
        mime_guess::from_path(self.path.as_ref()?).first_raw()
    }

    /// Text from the command line stays as it is. That of a file is as [`files::decode`] gives it.
    pub(super) fn text(&self) -> Result<String> {
        match &self.path {
            Some(path) => files::decode(path, &self.bytes),
            None => Ok(String::from_utf8_lossy(&self.bytes).into()),
        }
    }

    /// [`Self::text`], but a multipart body may hold any bytes.
    pub(super) fn rough_text(&self) -> Result<String> {
        match specs::is_multipart(&self.bytes) {
            true => Ok(String::from_utf8_lossy(&self.bytes).into()),
            false => self.text(),
        }
    }

    /// [`Self::text`], for a body or a name. The line end that an editor adds is no part of that.
    pub(super) fn line(&self) -> Result<String> {
        let text = self.text()?;
        let Some(path) = &self.path else {
            return Ok(text);
        };
        match text.split_once('\n').unwrap_or((&text, "")) {
            (_, rest) if !rest.trim().is_empty() => Err(Error::Content {
                path: path.clone(),
                line: Some(2),
                problem: "this is read as one line, and has several; join the fields with &, and \
                          write a line break as %0D%0A"
                    .into(),
            }),
            (line, _) => Ok(line.into()),
        }
    }

    /// [`Self::text`], for a format whose lines end in CRLF.
    pub(super) fn text_with_crlf(&self) -> Result<String> {
        Ok(self.text()?.replace("\r\n", "\n").replace('\n', "\r\n"))
    }
}

fn extension(path: &Path) -> String {
    let extension = path.extension().unwrap_or_default();
    extension.to_string_lossy().to_ascii_lowercase()
}

fn is_like_a_path(argument: &str) -> bool {
    let is_anchored = ["./", "../", "/", "~/"]
        .iter()
        .any(|start| argument.starts_with(start));
    !argument.contains(['=', '<', '{', '[', '\n'])
        && (is_anchored || EXTENSIONS.contains(&&*extension(Path::new(argument))))
}
