//! A finding, and the case file that replays it.

use std::{
    fs, io,
    ops::Range,
    path::{Path, PathBuf},
};

use formproof_core::{
    model::{Answer, Level, Request},
    operation::{Failure, Op},
    system::{
        error::{Error, Result},
        files,
        text::clip,
    },
};
use sha2::{Digest, Sha256};

use super::{
    Plan, Signature, Variant,
    failed::FailedInput,
    shrink::Shrunk,
    symptom::{Effect, Symptom},
};
use crate::suite::{Draft, Earlier};

/// What a fresh process needs in order to repeat a failure.
pub enum Replay {
    Alone,
    /// The campaign ended before that was tried, or the input was shrunk to the end.
    Unshrunk,
    After(Vec<Request>),
    /// Not even the requests that came before it would do.
    Never,
}

/// Whether a finding is news.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum FindingStatus {
    New,
    /// It is on the list of known failures.
    Known,
    /// The implementation of `--against` has it too.
    Shared,
}

/// A failing input, with what is wrong.
pub struct Finding {
    pub op: &'static Op,
    /// JSON text.
    pub input: String,
    pub answer: Answer,
    pub failure: Failure,
    /// The most telling tag of the input, if its operation names any.
    pub cause: Option<&'static str>,
    pub stress: bool,
    pub signature: Signature,
    /// Every way in which this cause has shown, in any operation of the spec.
    pub variants: Vec<Variant>,
    /// The spans of `input` that the failure turns on, in order.
    pub relevant_spans: Vec<Range<usize>>,
    pub replay: Replay,
    pub status: FindingStatus,
    /// What the list of known failures says of it.
    pub reason: Option<String>,
    names_a_cause: bool,
}

impl Finding {
    pub(super) fn new(failed: &FailedInput, shrunk: Shrunk, replay: Replay, plan: &Plan) -> Self {
        let (op, input) = (failed.op, failed.request.input.clone());
        let mut failure = failed.failure.clone();
        let is_dependent = matches!(replay, Replay::After(_) | Replay::Never);
        let (symptoms, tags) = match &shrunk.bystander {
            _ if is_dependent => (vec![Effect::DependsOnEarlier.into()], Vec::new()),
            Some(difference) => {
                let (effect, what) = match difference.change.is_gone() {
                    true => (Effect::AlsoLoses, "is gone too"),
                    false => (Effect::AlsoAdds, "is one too many"),
                };
                let (value, place) = (clip(&difference.value, 80), &difference.place);
                failure.mismatch.summary +=
                    &format!("\n{value:?} at {place:?} {what}, though it fails without that");
                (vec![effect.into()], failed.generated.tags())
            }
            None => (failed.symptoms(true), failed.generated.tags()),
        };
        let signature = Signature {
            op: op.name,
            symptoms,
            tags,
        };
        Self {
            op,
            answer: failed.answer.clone(),
            failure,
            cause: signature.tags.first().copied(),
            stress: failed.generated.is_stress(),
            status: match signature.beyond(plan.known.iter()).is_empty() {
                _ if failed.shared => FindingStatus::Shared,
                true => FindingStatus::Known,
                false => FindingStatus::New,
            },
            variants: vec![Variant {
                signature: signature.clone(),
                input: (!is_dependent).then(|| input.clone()),
                rough_symptoms: failed.symptoms(false),
            }],
            input,
            signature,
            relevant_spans: shrunk.relevant_spans,
            replay,
            reason: None,
            names_a_cause: shrunk.bystander.is_some() || failed.names_a_cause(),
        }
    }

    pub(super) fn is_dependent(&self) -> bool {
        matches!(self.replay, Replay::After(_) | Replay::Never)
    }

    /// What all the findings of one cause agree in.
    pub(super) fn key(&self) -> (&Symptom, Option<&str>) {
        let cause = self.cause.filter(|_| !self.names_a_cause);
        (&self.signature.symptoms[0], cause)
    }

    /// The least of a group stands for it.
    pub(super) fn size(&self) -> impl Ord + use<> {
        let has_no_case = matches!(self.replay, Replay::Never);
        (
            has_no_case,
            self.failure.level,
            self.stress,
            self.input.len(),
        )
    }

    /// The other operations in which the cause has shown.
    pub fn other_ops(&self) -> Vec<&'static str> {
        let ops = self.variants.iter().map(|variant| variant.signature.op);
        let mut ops: Vec<_> = ops.filter(|op| *op != self.op.name).collect();
        ops.sort_unstable();
        ops.dedup();
        ops
    }

    /// The requests that have to come first.
    pub fn earlier(&self) -> &[Request] {
        match &self.replay {
            Replay::After(earlier) => earlier,
            _ => &[],
        }
    }

    /// The name of its file, less the extension. It comes from the input, so that shards and later
    /// campaigns can share a folder.
    fn stem(&self) -> String {
        let digest = Sha256::digest(&self.input);
        let digest: String = digest[..4].iter().map(|b| format!("{b:02x}")).collect();
        format!("{}-{digest}", self.op.name)
    }

    /// The id of its case.
    pub(super) fn id(&self) -> String {
        format!("{}/{}/{}", self.op.spec(), self.stem(), self.case_name())
    }

    /// What went wrong, and on what kind of input.
    pub fn headline(&self) -> String {
        let cause = self.cause.map(|cause| format!(", with {cause}"));
        self.signature.words() + &cause.unwrap_or_default()
    }

    fn case_name(&self) -> String {
        self.failure.kind().label().replace(' ', "-")
    }

    /// A key that puts lost data first, and the simplest input first among equals.
    pub(super) fn rank(&self) -> impl Ord {
        let Self { failure, input, .. } = self;
        let simplicity = (self.stress, input.len(), input.as_str());
        (failure.kind(), failure.level, self.op.name, simplicity)
    }

    /// The flags without which `formproof run` would let the case pass.
    pub fn flags(&self) -> impl Iterator<Item = &'static str> + use<> {
        let strict = (self.failure.level != Level::Must).then_some("--strict");
        strict.into_iter().chain(self.stress.then_some("--stress"))
    }

    /// The text of a case file. It names no path or seed, so that it can be committed as it is.
    pub fn case_file(&self) -> String {
        let case = Draft {
            name: &self.case_name(),
            about: &self.failure.mismatch.summary,
            level: self.failure.level,
            stress: self.stress,
            after: self.earlier().iter().map(Earlier::from).collect(),
            input: serde_json::from_str(&self.input).expect("we wrote the input"),
            expect: &self.failure.expect,
        };
        let yaml = case
            .file(self.op.name)
            .expect("no generated input is near a limit");
        let flags: String = self.flags().map(|flag| format!(" {flag}")).collect();
        format!("# To replay this finding: formproof run --cases FILE{flags} -- CMD\n{yaml}")
    }

    /// Writes the case into `folder`, and never over another file.
    pub fn save(&self, folder: &Path) -> Result<PathBuf> {
        let (text, stem) = (self.case_file(), self.stem());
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
