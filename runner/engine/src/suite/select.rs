//! Choosing cases by id, glob, spec, operation and shard.

use formproof_core::{
    model::Shard,
    system::error::{Error, Result},
};
use formproof_specs as specs;
use globset::{Glob, GlobMatcher};

use super::{Case, Suite};

/// The characters that make a pattern a glob.
const WILD: [char; 5] = ['*', '?', '[', '{', '\\'];

/// How many bytes of a mistyped id may be wrong for the right one to be suggested.
const SLIP: usize = 3;

/// A case's id, the start of one up to a `/`, or a glob in which `*` crosses `/`.
pub struct Pattern {
    text: String,
    /// Compiling a glob is slow, so a plain id has none.
    glob: Option<GlobMatcher>,
}

impl Pattern {
    pub fn new(text: &str) -> Result<Self, String> {
        let glob = text.contains(WILD).then(|| Glob::new(text));
        let glob = glob.transpose().map_err(|error| error.to_string())?;
        Ok(Self {
            text: text.trim_end_matches('/').into(),
            glob: glob.map(|glob| glob.compile_matcher()),
        })
    }

    /// What every id that matches the pattern `text` starts with.
    pub(crate) fn literal_start(text: &str) -> &str {
        text.trim_end_matches('/')
            .split(WILD)
            .next()
            .unwrap_or_default()
    }

    pub fn matches(&self, id: &str) -> bool {
        let rest = id.strip_prefix(&self.text);
        rest.is_some_and(|rest| rest.is_empty() || rest.starts_with('/'))
            || self.glob.as_ref().is_some_and(|glob| glob.is_match(id))
    }
}

/// An empty list puts no bounds on the choice.
#[derive(Default)]
pub struct Selection {
    pub globs: Vec<String>,
    pub specs: Vec<String>,
    pub ops: Vec<String>,
    pub shard: Option<Shard>,
}

impl Suite {
    /// The chosen cases, in the suite's order. A spec or pattern that names nothing is an error.
    pub fn select(&self, selection: &Selection) -> Result<Vec<&Case>> {
        let unknown = |spec: &&String| specs::ids().all(|id| id != *spec);
        if let Some(spec) = selection.specs.iter().find(unknown) {
            let known = specs::ids().collect::<Vec<_>>().join(", ");
            return Err(Error::Usage(format!("unknown spec {spec:?}; try {known}")));
        }
        for op in &selection.ops {
            specs::find(op).map_err(Error::Usage)?;
        }
        let mut patterns = Vec::new();
        for text in &selection.globs {
            let pattern = Pattern::new(text).map_err(Error::Usage)?;
            if !self.cases.iter().any(|case| pattern.matches(&case.id)) {
                return Err(self.no_such_case(text));
            }
            patterns.push(pattern);
        }
        let chosen = self.cases.iter().filter(|case| {
            let Selection { specs, ops, .. } = selection;
            (specs.is_empty() || specs.iter().any(|spec| spec == case.op.spec()))
                && (ops.is_empty() || ops.iter().any(|op| op == case.op.name))
                && (patterns.is_empty() || patterns.iter().any(|p| p.matches(&case.id)))
        });
        let chosen: Vec<_> = (chosen.zip(0..))
            .filter(|(_, n)| selection.shard.is_none_or(|shard| shard.holds(*n)))
            .map(|(case, _)| case)
            .collect();
        if chosen.is_empty() {
            return Err(Error::NothingJudged("no case is selected".into()));
        }
        Ok(chosen)
    }

    pub fn no_such_case(&self, text: &str) -> Error {
        // A slip in one place leaves the two ends of an id as they should be.
        let same = |(a, b): &(u8, u8)| a == b;
        let agreement = |id: &&str| {
            let start = id.bytes().zip(text.bytes()).take_while(same);
            let end = id.bytes().rev().zip(text.bytes().rev()).take_while(same);
            start.count() + end.count()
        };
        let ids = self.cases.iter().map(|case| case.id.as_str());
        let near = ids.max_by_key(agreement);
        let near = near.filter(|id| agreement(id) + SLIP >= text.len().max(2 * SLIP));
        let hint = near.map_or("see `formproof list`".into(), |id| {
            format!("did you mean {id}?")
        });
        Error::Usage(format!("no case matches {text:?}; {hint}"))
    }
}
