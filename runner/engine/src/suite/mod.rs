//! A suite of cases: the built-in one, or a user's.

mod case;
mod cost;
mod draft;
mod emit;
mod expand;
#[cfg(test)]
mod lint;
mod prescan;
mod select;
mod source;
mod yaml;

use std::{collections::HashMap, path::Path};

use formproof_core::{
    model::{
        Level, Spec,
        results::{SpecInfo, SuiteInfo},
        wire::ParseError,
    },
    system::error::{Error, Result},
};
use formproof_specs as specs;
use sha2::{Digest, Sha256};

pub use self::{
    case::{CASE_FORMAT, Case, CaseFile, Earlier},
    draft::Draft,
    emit::write_yaml,
    select::{Pattern, Selection},
    source::Source,
    yaml::read_yaml,
};

pub struct Suite {
    /// In the registry's order. A user's cases may cite the built-in clauses.
    pub specs: Vec<Spec>,
    /// By spec, then by file, then as written.
    pub cases: Vec<Case>,
    /// SHA-256 of the files' names and text, in hexadecimal. Encoding and line ends do not count.
    pub digest: String,
    pub built_in: bool,
}

impl Suite {
    /// The cases at `root`, or with `None` the built-in ones.
    pub fn load(root: Option<&Path>) -> Result<Self> {
        let Some(root) = root else {
            return Self::from_sources(Source::built_in().collect());
        };
        let suite = Self::from_sources(Source::find(root)?)?;
        if suite.cases.is_empty() {
            let why = format!("{} holds no case in a .yaml or .yml file", root.display());
            return Err(Error::NothingJudged(why));
        }
        Ok(suite)
    }

    /// The built-in files in which an id can start with one of `starts`. It saves reading the rest.
    pub fn built_in_around(starts: &[&str]) -> Result<Self> {
        let sources = Source::built_in().filter(|source| {
            let file = source.path.to_string_lossy().replace(".yaml", "/");
            (starts.iter()).any(|start| start.starts_with(&file) || file.starts_with(start))
        });
        Self::from_sources(sources.collect())
    }

    pub fn from_sources(sources: Vec<Source>) -> Result<Self> {
        let mut specs = Vec::new();
        let built_in: Vec<_> = Source::built_in().collect();
        for id in specs::ids() {
            let mut candidates = sources.iter().chain(&built_in);
            if let Some(source) = candidates.find(|source| source.describes() == Some(id)) {
                let id = id.into();
                specs.push(Spec {
                    id,
                    ..source.parse()?
                });
            }
        }

        Self::with_specs(specs, &sources)
    }

    /// The cases in `sources`, which may cite `specs`.
    pub fn with_specs(specs: Vec<Spec>, sources: &[Source]) -> Result<Self> {
        let mut cases = Vec::new();
        let mut defined_in: HashMap<String, &Path> = HashMap::new();
        let files = sources.iter().filter(|source| source.describes().is_none());
        let files: Vec<_> = files.collect();
        for (source, file) in files.iter().zip(Source::parse_all(&files)) {
            let (file, folded) = file?;
            let read = file.into_cases(&source.stem(), folded);
            for (index, case) in read.map_err(|m| source.error(&m))?.into_iter().enumerate() {
                let fail = |parse_error| source.error(&case::in_case(index, parse_error));
                if !source.trusted {
                    let spec = specs.iter().find(|spec| spec.id == case.op.spec());
                    case.check(spec).map_err(fail)?;
                }
                if let Some(first) = defined_in.insert(case.id.clone(), &source.path) {
                    return Err(fail(ParseError {
                        path: vec!["name".into()],
                        problem: format!("{} has the id {} already", first.display(), case.id),
                    }));
                }
                cases.push(case);
            }
        }
        cases.sort_by_cached_key(|case| specs::ids().position(|id| id == case.op.spec()));

        Ok(Self {
            specs,
            cases,
            digest: digest(sources),
            built_in: sources.iter().all(|source| source.trusted),
        })
    }

    pub fn spec(&self, id: &str) -> Option<&Spec> {
        self.specs.iter().find(|spec| spec.id == id)
    }
}

impl From<&Suite> for SuiteInfo {
    fn from(suite: &Suite) -> Self {
        let specs = suite.specs.iter().map(|spec| {
            let cases = || suite.cases.iter().filter(|case| case.op.spec() == spec.id);
            SpecInfo {
                spec: spec.clone(),
                cases: cases().count(),
                must_cases: cases().filter(|case| case.level == Level::Must).count(),
            }
        });
        Self {
            version: formproof_cases::VERSION.into(),
            digest: suite.digest.clone(),
            custom: !suite.built_in,
            campaign: None,
            specs: specs.filter(|info| info.cases > 0).collect(),
        }
    }
}

fn digest(sources: &[Source]) -> String {
    let mut hash = Sha256::new();
    for source in sources {
        // YAML text holds no NUL, so these cannot run together.
        for part in [&*source.stem(), "\0", &source.text, "\0"] {
            hash.update(part);
        }
    }
    hash.finalize().iter().map(|b| format!("{b:02x}")).collect()
}
