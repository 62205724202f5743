//! Reading text as people save it, and writing files whole or not at all.

use std::{
    fs,
    io::{self, Read, Write},
    path::Path,
};

use crate::system::error::{Error, Result};

/// Reads UTF-8 or UTF-16 text. The byte-order mark is dropped, and every line ends in LF.
pub fn read_text(path: &Path) -> Result<String> {
    let bytes = fs::read(path).map_err(|source| Error::Read {
        path: path.into(),
        source,
    })?;
    decode(path, &bytes)
}

/// [`read_text`], for a file that may have no more than `most` bytes.
pub fn read_text_within(path: &Path, most: usize) -> Result<String> {
    decode(path, &read_within(path, fs::File::open(path), most)?)
}

/// The bytes of `file`, which is called `path` and may have no more than `most`.
pub fn read_within(path: &Path, file: io::Result<impl Read>, most: usize) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    match file.and_then(|file| file.take(most as u64 + 1).read_to_end(&mut bytes)) {
        Ok(length) if length <= most => Ok(bytes),
        Ok(_) => Err(Error::Content {
            path: path.into(),
            line: None,
            problem: format!("the file is past the limit of {} MiB", most >> 20),
        }),
        Err(source) => Err(Error::Read {
            path: path.into(),
            source,
        }),
    }
}

/// [`read_text`] for bytes that are already in memory.
pub fn decode(path: &Path, bytes: &[u8]) -> Result<String> {
    let refuse = |line, problem: &str| Error::Content {
        path: path.into(),
        line,
        problem: format!("{problem}; save the file as UTF-8"),
    };
    // Without a mark, UTF-16 shows in the zero byte of its first character, which is ASCII.
    let unit: Option<fn([u8; 2]) -> u16> = match bytes {
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, ..] => return Err(refuse(None, "this looks like UTF-32")),
        [0xFF, 0xFE, ..] | [_, 0, ..] => Some(u16::from_le_bytes),
        [0xFE, 0xFF, ..] | [0, _, ..] => Some(u16::from_be_bytes),
        _ => None,
    };
    let text = match unit {
        Some(unit) => {
            let (pairs, odd) = bytes.as_chunks();
            let units: Vec<u16> = pairs.iter().copied().map(unit).collect();
            let text = String::from_utf16(&units).ok().filter(|_| odd.is_empty());
            text.ok_or_else(|| refuse(None, "this is broken UTF-16"))?
        }
        None => match str::from_utf8(bytes) {
            Ok(text) => text.to_owned(),
            Err(error) => {
                let at = error.valid_up_to();
                let line = memchr::memchr_iter(b'\n', &bytes[..at]).count() + 1;
                let problem = format!("the byte 0x{:02X} is not UTF-8", bytes[at]);
                return Err(refuse(Some(line), &problem));
            }
        },
    };
    let text = text.trim_start_matches('\u{FEFF}');
    Ok(text.replace("\r\n", "\n").replace('\r', "\n"))
}

/// Writes `path`, and the folders above it. A reader sees the old file or the new, never a part.
pub fn write(path: &Path, contents: impl AsRef<[u8]>) -> Result<()> {
    replace(path, contents.as_ref()).map_err(|source| Error::Write {
        path: path.into(),
        source,
    })
}

/// Fails if there is anything at `path`, even a link that leads nowhere.
pub fn check_free(path: &Path) -> Result<()> {
    match fs::symlink_metadata(path) {
        Ok(_) => Err(Error::Usage(format!(
            "{} exists already, and formproof overwrites nothing; move it away first",
            path.display()
        ))),
        Err(_) => Ok(()),
    }
}

/// [`write`], but never over another file.
pub fn create(path: &Path, contents: impl AsRef<[u8]>) -> Result<()> {
    check_free(path)?;
    let made = std::path::absolute(path).and_then(|path| {
        let draft = draft(&path)?;
        draft.as_file().write_all(contents.as_ref())?;
        Ok(draft.persist_noclobber(&path)?)
    });
    made.map(drop).map_err(|source| Error::Write {
        path: path.into(),
        source,
    })
}

/// A temporary file beside the absolute `path`.
fn draft(path: &Path) -> io::Result<tempfile::NamedTempFile> {
    let folder = path.parent().unwrap_or(path);
    fs::create_dir_all(folder)?;
    tempfile::Builder::new()
        .prefix(".formproof")
        .make_in(folder, |draft| fs::File::create_new(draft))
}

fn replace(path: &Path, contents: &[u8]) -> io::Result<()> {
    let existing = fs::metadata(path).ok();
    // Renaming over `/dev/stdout`, a pipe or a device would replace it, not write to it.
    let special = existing.as_ref().is_some_and(|found| !found.is_file());
    if special || path.starts_with("/dev/stdout") || path.starts_with("/dev/fd") {
        let mut stream = fs::OpenOptions::new().append(true).open(path)?;
        return stream.write_all(contents);
    }
    // A symbolic link stays a link.
    let path = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
    let draft = draft(&path)?;
    if let Some(existing) = existing {
        draft.as_file().set_permissions(existing.permissions())?;
    }
    draft.as_file().write_all(contents)?;
    draft.persist(&path)?;
    Ok(())
}
