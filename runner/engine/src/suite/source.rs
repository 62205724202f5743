//! One YAML file of a suite: finding it, reading it, and pointing at a line of it.

use std::{
    borrow::Cow,
    ffi::OsStr,
    io, iter, mem,
    panic::resume_unwind,
    path::{Path, PathBuf},
    sync::atomic::{AtomicUsize, Ordering},
    thread,
};

use formproof_core::{
    model::wire::{self, ParseError},
    system::{
        error::{Error, Result},
        files,
    },
};
use formproof_reference::json::{Json, Object};
use formproof_specs as specs;
use serde::de::DeserializeOwned;
use serde_json::value::RawValue;
use walkdir::WalkDir;

use super::{
    case::{CaseFile, LazyContent, LazyContents},
    cost,
    expand::{Budget, Node},
    scenario, yaml,
};

/// The bytes in a file. Its text is parsed up to three times, and a longer input can use tags.
const LONGEST_FILE: usize = 32 << 20;

type Cases = (CaseFile, LazyContents);

pub struct Source {
    pub(super) path: PathBuf,
    pub(super) text: Cow<'static, str>,
    /// The project's tests check the built-in files in full, so that a run need not.
    pub(super) trusted: bool,
}

impl Source {
    pub(super) fn built_in() -> impl Iterator<Item = Self> {
        formproof_cases::FILES.iter().map(|&(path, text)| Self {
            path: path.into(),
            text: text.into(),
            trusted: true,
        })
    }

    pub fn new(path: impl Into<PathBuf>, text: String) -> Self {
        Self {
            path: path.into(),
            text: text.into(),
            trusted: false,
        }
    }

    /// The file at `root`, or every `.yaml` and `.yml` file below it that is not hidden.
    pub(super) fn find(root: &Path) -> Result<Vec<Self>> {
        let hidden = |name: &OsStr| name.as_encoded_bytes().starts_with(b".");
        let is_yaml = |end: &OsStr| ["yaml", "yml"].iter().any(|e| end.eq_ignore_ascii_case(e));
        if root.try_exists().is_ok_and(|exists| !exists) {
            let why = "there is no such file or folder (a campaign that finds nothing makes none)";
            return Err(Error::Read {
                path: root.into(),
                source: io::Error::new(io::ErrorKind::NotFound, why),
            });
        }
        let walk = WalkDir::new(root).follow_links(true).sort_by_file_name();
        let walk = walk.into_iter();
        let mut found = Vec::new();
        for entry in walk.filter_entry(|entry| entry.depth() == 0 || !hidden(entry.file_name())) {
            let entry = entry.map_err(|error| Error::Read {
                path: error.path().unwrap_or(root).into(),
                source: (error.into_io_error())
                    .unwrap_or_else(|| io::Error::other("a loop of links")),
            })?;
            let wanted = entry.depth() == 0 || entry.path().extension().is_some_and(is_yaml);
            if wanted && !entry.file_type().is_dir() {
                let text = files::read_text_within(entry.path(), LONGEST_FILE)?;
                found.push(Self::new(entry.path(), text));
            }
        }
        Ok(found)
    }

    pub(super) fn stem(&self) -> Cow<'_, str> {
        self.path.file_stem().unwrap_or_default().to_string_lossy()
    }

    /// How the id of a case can start, if this is the built-in file `<spec>/<stem>.yaml`.
    pub(super) fn id_prefixes(&self) -> Vec<String> {
        let spec = self
            .path
            .parent()
            .and_then(Path::to_str)
            .unwrap_or_default();
        let ops = specs::scenario_format(spec).map_or(&[][..], |format| format.ops);
        let stems = ops.iter().map(|op| scenario::stem_for(op, &self.stem()));
        let stems = stems.chain([self.stem().into()]);
        stems.map(|stem| format!("{spec}/{stem}/")).collect()
    }

    /// The spec that this file describes, if it is `<spec>/spec.yaml`.
    pub(super) fn describes(&self) -> Option<&'static str> {
        let folder = self.path.parent().filter(|_| self.stem() == "spec")?;
        specs::ids().find(|id| folder.ends_with(id))
    }

    /// Reads the file as a `T`, and refuses a key that `T` would ignore.
    pub(super) fn parse<T: DeserializeOwned>(&self) -> Result<T> {
        let text: Box<RawValue> = self.read(self.yaml()?)?;
        wire::read_exactly(text.get()).map_err(|parse_error| self.error(&parse_error))
    }

    fn yaml(&self) -> Result<Node> {
        yaml::parse(&self.text, self.trusted).map_err(|error| Error::Content {
            path: self.path.clone(),
            line: error.line,
            problem: error.problem,
        })
    }

    fn read<T: DeserializeOwned>(&self, root: Node) -> Result<T> {
        let parsed = match root.into_json(&Budget::default()) {
            Ok(json @ Json::Object(_)) => wire::read(&wire::write(&json)),
            Ok(_) => Err(ParseError::new("expected a mapping with `op` and `cases`")),
            Err(problem) => Err(ParseError::new(problem)),
        };
        parsed.map_err(|parse_error| self.error(&parse_error))
    }

    fn cases(&self) -> Result<Cases> {
        let mut root = self.yaml()?;
        if let Node::Value(file) = &root {
            cost::check(file).map_err(|parse_error| self.error(&parse_error))?;
        }
        if let Some(defs) = root.member("defs") {
            *defs = placeholder();
        }
        let contents = LazyContents {
            cases: take_contents(root.member("cases")),
            scenarios: take_contents(root.member("scenarios")),
        };
        Ok((self.read(root)?, contents))
    }

    /// Parses each file, on all cores: reading YAML is most of the time of a run.
    pub(super) fn parse_all(files: &[&Self]) -> Vec<Result<Cases>> {
        let next = AtomicUsize::new(0);
        let work = || {
            let claimed = iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed));
            let parsed = claimed.map_while(|at| Some((at, files.get(at)?.cases())));
            parsed.collect::<Vec<_>>()
        };
        let cores = thread::available_parallelism().map_or(1, usize::from);
        let mut parsed = thread::scope(|scope| {
            // A thread that cannot start only leaves more files to the others.
            let spawn = |_| thread::Builder::new().spawn_scoped(scope, work).ok();
            let others: Vec<_> = (1..cores.min(files.len())).filter_map(spawn).collect();
            let mut parsed = work();
            for other in others {
                parsed.extend(other.join().unwrap_or_else(|panic| resume_unwind(panic)));
            }
            parsed
        });
        parsed.sort_by_key(|(at, _)| *at);
        parsed.into_iter().map(|(_, file)| file).collect()
    }

    pub(super) fn error(&self, parse_error: &ParseError) -> Error {
        Error::Content {
            path: self.path.clone(),
            line: yaml::line_of(&self.text, &parse_error.path).or(Some(1)),
            problem: parse_error.to_string(),
        }
    }
}

fn placeholder() -> Node {
    Node::Value(Object::default().into())
}

/// Takes the input and expectation out of each item of `list` that is not yet expanded, and leaves
/// placeholders, so that a case which is never run is never expanded. Only a trusted file has such.
fn take_contents(list: Option<&mut Node>) -> Vec<Option<LazyContent>> {
    let Some(Node::List(cases)) = list else {
        return Vec::new();
    };
    // A `!repeat` of cases would put the two lists out of step.
    if cases.iter().any(|case| matches!(case, Node::Repeat { .. })) {
        return Vec::new();
    }
    let content = |case: &mut Node| -> Option<LazyContent> {
        const KEYS: [&str; 2] = ["input", "expect"];
        KEYS.iter().try_for_each(|key| case.member(key).map(drop))?;
        let take = |key| {
            Some((
                String::from(key),
                mem::replace(case.member(key)?, placeholder()),
            ))
        };
        let content = Node::Map(KEYS.into_iter().filter_map(take).collect(), Vec::new());
        Some(Box::new(|| {
            let json = content.into_json(&Budget::default());
            let read = json
                .map_err(ParseError::new)
                .and_then(|json| wire::read(&wire::write(&json)));
            read.expect("the tests check the built-in cases")
        }))
    };
    cases.iter_mut().map(content).collect()
}
