//! A suite of cases: the built-in one, or a user's.

mod case;
mod cost;
mod draft;
mod emit;
mod expand;
#[cfg(test)]
mod lint;
mod prescan;
mod scenario;
mod select;
mod source;
#[cfg(test)]
mod tests;
mod yaml;

use std::{
    collections::{BTreeMap, HashMap},
    path::Path,
};

use formproof_core::{
    model::{
        Level, Spec,
        results::{SpecInfo, SuiteInfo},
    },
    system::error::{Error, Result},
};
use formproof_specs as specs;
use sha2::{Digest, Sha256};

pub use self::{
    case::{Case, CaseFile, Earlier},
    draft::Draft,
    emit::write_yaml,
    select::{Pattern, Selection},
    source::Source,
    yaml::read_yaml,
};

pub struct Suite {
    /// In the registry's order. A user's cases may cite the built-in clauses.
    pub specs: Vec<Spec>,
    /// By spec, then by file, then as written. A file of scenarios counts as one for each operation.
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

    /// The built-in cases of each file in which an id can start with one of `starts`. It saves
    /// reading the rest.
    pub fn built_in_around(starts: &[&str]) -> Result<Self> {
        let is_wanted = |file: &str| {
            (starts.iter()).any(|start| start.starts_with(file) || file.starts_with(start))
        };
        let sources = Source::built_in()
            .filter(|source| source.id_prefixes().iter().any(|file| is_wanted(file)));
        let mut suite = Self::from_sources(sources.collect())?;
        // A file of scenarios has brought the cases of its other operations.
        (suite.cases).retain(|case| is_wanted(case.id.trim_end_matches(|c| c != '/')));
        Ok(suite)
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
        let mut cases: BTreeMap<_, Vec<Case>> = BTreeMap::new();
        let mut defined_in: HashMap<String, &Path> = HashMap::new();
        let files = sources.iter().filter(|source| source.describes().is_none());
        let files: Vec<_> = files.collect();
        for (source, file) in files.iter().zip(Source::parse_all(&files)) {
            let (file, contents) = file?;
            let mut add = |stem: &str, case: Case| {
                if !source.trusted {
                    case.check(specs.iter().find(|spec| spec.id == case.op.spec()))?;
                }
                if let Some(first) = defined_in.insert(case.id.clone(), &source.path) {
                    let problem = format!("{} has the id {} already", first.display(), case.id);
                    return Err(case::parse_error("name", problem));
                }
                let spec = specs::ids().position(|id| id == case.op.spec());
                let path = source.path.with_file_name(format!("{stem}.yaml"));
                cases.entry((spec, path)).or_default().push(case);
                Ok(())
            };
            (file.expand(&source.stem(), contents, &mut add)).map_err(|m| source.error(&m))?;
        }

        Ok(Self {
            specs,
            cases: cases.into_values().flatten().collect(),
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
