//! A finding, and the case file that replays it.

use std::{
    fs, io,
    path::{Path, PathBuf},
};

use formproof_reference::json::Json;
use serde::Serialize;
use serde_json::value::RawValue;
use sha2::{Digest, Sha256};

use super::reduce::Failure;
use crate::{
    model::{Answer, Expect, Level, wire},
    operation::{Fault, Op},
    suite::{self, CASE_FORMAT},
    system::{
        error::{Error, Result},
        files,
    },
};

/// A failing input, with what is wrong.
pub(crate) struct Finding {
    pub(crate) op: &'static Op,
    /// JSON text.
    pub(crate) input: String,
    pub(crate) answer: Answer,
    pub(crate) fault: Fault,
    /// The most telling trait of the input, if its operation names any.
    pub(crate) cause: Option<&'static str>,
    pub(crate) stress: bool,
}

#[derive(Serialize)]
struct CaseFile<'a> {
    format: u32,
    op: &'a str,
    cases: [Case<'a>; 1],
}

#[derive(Serialize)]
struct Case<'a> {
    name: String,
    about: &'a str,
    level: Level,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    stress: bool,
    input: &'a RawValue,
    expect: &'a Expect,
}

impl Finding {
    pub(super) fn new(op: &'static Op, failure: &Failure) -> Self {
        Self {
            op,
            input: failure.request.input.clone(),
            answer: failure.answer.clone(),
            fault: failure.fault.clone(),
            cause: failure.specimen.traits().first().copied(),
            stress: failure.specimen.is_stress(),
        }
    }

    /// A key that puts lost data first, and the simplest input first among equals.
    pub(super) fn rank(&self) -> impl Ord {
        let Self { fault, input, .. } = self;
        let simplicity = (self.stress, input.len(), input.as_str());
        (fault.symptom, fault.level, self.op.name, simplicity)
    }

    /// The flags without which `formproof run` would let the case pass.
    pub(crate) fn flags(&self) -> impl Iterator<Item = &'static str> + use<> {
        let strict = (self.fault.level != Level::Must).then_some("--strict");
        strict.into_iter().chain(self.stress.then_some("--stress"))
    }

    /// The text of a case file. It names no path or seed, so that it can be committed as it is.
    pub(crate) fn case_file(&self) -> String {
        let case = Case {
            name: self.fault.symptom.label().replace(' ', "-"),
            about: &self.fault.problem,
            level: self.fault.level,
            stress: self.stress,
            input: serde_json::from_str(&self.input).expect("we wrote the input"),
            expect: &self.fault.expect,
        };
        let file = wire::write(&CaseFile {
            format: CASE_FORMAT,
            op: self.op.name,
            cases: [case],
        });
        let yaml = suite::write_yaml(&Json::parse(&file).expect("we wrote the file"));
        let flags: String = self.flags().map(|flag| format!(" {flag}")).collect();
        format!("# To replay this finding: formproof run --cases FILE{flags} -- CMD\n{yaml}")
    }

    /// Writes the case into `folder`, and never over another file. Its name comes from its input,
    /// so shards and later campaigns can share a folder.
    pub(crate) fn save(&self, folder: &Path) -> Result<PathBuf> {
        let text = self.case_file();
        let digest = Sha256::digest(&self.input);
        let digest: String = digest[..4].iter().map(|b| format!("{b:02x}")).collect();
        let stem = format!("{}-{digest}", self.op.name);
        let (mut path, mut taken) = (folder.join(format!("{stem}.yaml")), 1);
        loop {
            match fs::symlink_metadata(&path) {
                Err(error) if error.kind() == io::ErrorKind::NotFound => {
                    return files::write(&path, text).map(|()| path);
                }
                Err(source) => return Err(Error::Write { path, source }),
                Ok(found)
                    if found.is_file() && files::read_text(&path).is_ok_and(|t| t == text) =>
                {
                    return Ok(path);
                }
                Ok(_) => taken += 1,
            }
            path = folder.join(format!("{stem}-{taken}.yaml"));
        }
    }
}
