//! The lines that `--bless` keeps in a list: what is declared, and how each listed case fails.

use std::{collections::BTreeMap, path::Path};

use formproof_core::{
    model::drift::{Declaration, Declared},
    system::error::{Error, Result},
};

use super::{
    claims::Claims,
    list::{line_for, split},
    recorded::RecordedFailure,
};

const CLAIMS: &str = "@claims ";
const FAILS: &str = "@fails ";
const HEADING: &str = "# Written by --bless: what is claimed, and how each listed case fails.";

const KINDS: [(Declared, &str); 3] = [
    (Declared::Op, "op "),
    (Declared::Notation, "notation "),
    (Declared::Without, "without "),
];

/// Sorted, so that shards and filters write what a whole run does.
#[derive(Debug, Clone, Default, PartialEq)]
pub(super) struct Records {
    pub(super) claims: Claims,
    /// By a case's id.
    pub(super) failures: BTreeMap<String, Record>,
}

#[derive(Debug, Clone, PartialEq)]
pub(super) struct Record {
    pub(super) failure: RecordedFailure,
    /// What follows `#`. It is for the reader alone.
    pub(super) summary: String,
}

/// Whether `line` is one of those that [`Records::lines`] writes.
pub(super) fn is_record(line: &str) -> bool {
    let text = split(line).0;
    text.starts_with(CLAIMS) || text.starts_with(FAILS) || line.trim() == HEADING
}

impl Records {
    pub(super) fn parse(path: &Path, text: &str) -> Result<Self> {
        let mut records = Self::default();
        for (line, written) in (1..).zip(text.lines()) {
            records.read(written).map_err(|problem| Error::Content {
                path: path.into(),
                line: Some(line),
                problem: format!("{problem}; remove the line, and bless again"),
            })?;
        }
        Ok(records)
    }

    fn read(&mut self, line: &str) -> Result<(), String> {
        let (text, summary) = split(line);
        if let Some(claim) = text.strip_prefix(CLAIMS) {
            let read = KINDS.iter().find_map(|&(kind, word)| {
                let name = claim.strip_prefix(word)?.trim().into();
                Some(Declaration { kind, name })
            });
            let unread = "`@claims` takes `op`, `notation` or `without`, and a name";
            self.claims.insert(read.ok_or(unread)?);
        } else if let Some(line) = text.strip_prefix(FAILS) {
            let unread = "`@fails` takes an id, `: ` and how the case fails";
            let (id, failure) = line.rsplit_once(": ").ok_or(unread)?;
            let (failure, summary): (RecordedFailure, _) = (failure.parse()?, summary.into());
            // A careless merge leaves two, and to pick one would hide the other.
            if self
                .failures
                .get(id)
                .is_some_and(|had| had.failure != failure)
            {
                return Err(format!(
                    "{id} is on record already, as failing in another way"
                ));
            }
            self.failures.insert(id.into(), Record { failure, summary });
        }
        Ok(())
    }

    pub(super) fn lines(&self) -> impl Iterator<Item = String> {
        let claims = KINDS.iter().flat_map(|(kind, word)| {
            let claims = self.claims.iter().filter(move |claim| claim.kind == *kind);
            claims.map(move |claim| line_for(&format!("{CLAIMS}{word}{}", claim.name), ""))
        });
        let failures = self
            .failures
            .iter()
            .map(|(id, Record { failure, summary })| {
                line_for(&format!("{FAILS}{id}: {failure}"), summary)
            });
        [HEADING.into()].into_iter().chain(claims).chain(failures)
    }
}
