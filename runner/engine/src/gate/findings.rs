//! A campaign's lines in a list of known failures, one for each symptom of a fault:
//!
//! ```text
//! @finding OP | WHAT GOES WRONG | A TAG; ANOTHER | AN INPUT THAT SHOWS IT  # reason
//! ```
//!
//! No campaign meets every fault, so a line is stale only once its own input is answered rightly.

use std::{fmt, path::Path};

use formproof_core::{
    generate::tags::current_tag,
    model::{
        Answer, Expect, Invariant, Oracle, Request,
        results::{Stale, Staleness},
    },
    operation::Op,
    system::{
        error::{Error, Result},
        files,
        text::one_line,
    },
};
use formproof_specs as specs;

use super::{
    bless::{HEADING, take_turn},
    list::{self, FINDING},
};
use crate::{
    campaign::{Finding, Known, Listed, Summary},
    subject::{Start, exchange},
};

/// A longer input would make the list hard to read, and is left out.
const LONGEST_EXAMPLE: usize = 1_000;

struct Listing {
    /// Counted from 1.
    line: Option<usize>,
    op: &'static Op,
    /// The entry as it is written, less its input.
    name: String,
    known: Known,
    example: Option<String>,
    reason: String,
}

/// The findings that a list knows.
#[derive(Default)]
pub struct FindingList(Vec<Listing>);

/// How to put an input to the implementation again.
#[derive(Clone, Copy)]
pub struct Recheck<'a> {
    pub start: Start<'a>,
    pub oracle: Oracle,
}

/// What blessing changed, a line of the list each.
pub struct ListChanges {
    pub added: Vec<String>,
    pub removed: Vec<String>,
}

impl FindingList {
    /// Reads the list. A missing file is an error, unless it is about to be blessed.
    pub fn read(path: &Path, blessing: bool) -> Result<Self> {
        Self::parse(path, &list::read(path, blessing)?)
    }

    fn parse(path: &Path, text: &str) -> Result<Self> {
        let listings = (1..).zip(text.lines()).filter_map(|(line, written)| {
            let (entry, reason) = list::split(written);
            let listing = Listing::parse(entry.strip_prefix(FINDING)?, line, reason);
            Some(listing.map_err(|problem| Error::Content {
                path: path.into(),
                line: Some(line),
                problem,
            }))
        });
        listings.collect::<Result<_>>().map(Self)
    }

    pub fn known(&self) -> Vec<Known> {
        self.0.iter().map(|it| it.known.clone()).collect()
    }

    /// The reason that the list gives for a finding.
    pub fn reason(&self, finding: &Finding) -> Option<&str> {
        let mut explained = self.0.iter().filter(|it| !it.reason.is_empty());
        explained
            .find(|it| it.is_met_in(finding))
            .map(|it| it.reason.as_str())
    }

    /// The lines that are no longer true, of those for `ops`, or of all if that is empty.
    pub fn stale(&self, summary: &Summary, ops: &[String], recheck: Recheck<'_>) -> Vec<Stale> {
        let chosen = |it: &&Listing| ops.is_empty() || ops.iter().any(|op| op == it.known.op);
        let (claimed, dropped): (Vec<_>, Vec<_>) =
            (self.0.iter().filter(chosen)).partition(|it| it.is_claimed(summary));
        let all = || {
            (summary.known.iter())
                .chain(&summary.findings)
                .chain(&summary.set_aside)
        };
        let unmet = claimed
            .into_iter()
            .filter(|it| !all().any(|found| it.is_met_in(found)));
        let mended = recheck
            .mended(unmet)
            .into_iter()
            .map(|it| it.stale(Staleness::Passes));
        let dropped = dropped.into_iter().map(|it| it.stale(Staleness::Skipped));
        let mut stale: Vec<_> = dropped.chain(mended).collect();
        stale.sort();
        stale
    }

    /// Adds the new findings of `summary` to the list at `path`, and takes the `stale` lines out.
    /// Every other line stays as it is.
    pub fn bless(
        path: &Path,
        summary: &Summary,
        stale: &[Stale],
        recheck: Recheck<'_>,
    ) -> Result<ListChanges> {
        let _turn = take_turn(path);
        // Read anew: another shard, or the user, may have changed it during the campaign.
        let text = list::read(path, true)?;
        let is_stale = |it: &Listing| stale.iter().any(|stale| stale.entry == it.name);
        let (removed, kept): (Vec<_>, Vec<_>) =
            Self::parse(path, &text)?.0.into_iter().partition(is_stale);
        let mut added = Self(kept).lacking(&summary.findings);
        // Only a finding's own input was confirmed in a fresh process.
        let fickle: Vec<_> = recheck
            .mended(added.iter())
            .iter()
            .map(|it| it.name.clone())
            .collect();
        added.retain(|it| !fickle.contains(&it.name));

        let is_kept = |(line, _): &(usize, &str)| removed.iter().all(|it| it.line != Some(*line));
        let lines = (1..)
            .zip(text.lines())
            .filter(is_kept)
            .map(|(_, written)| written);
        let mut lines: Vec<String> = lines.map(String::from).collect();
        lines.extend(text.is_empty().then(|| HEADING.into()));
        if !added.is_empty() && lines.last().is_some_and(|last| !last.trim().is_empty()) {
            lines.push(String::new());
        }
        lines.extend(added.iter().map(Listing::written));
        if text.is_empty() || !added.is_empty() || !removed.is_empty() {
            files::write(path, lines.join("\n") + "\n")?;
        }
        let shown = |all: Vec<Listing>| {
            let shown = all.iter().map(|it| list::line_for(&it.name, &it.reason));
            shown.collect()
        };
        Ok(ListChanges {
            added: shown(added),
            removed: shown(removed),
        })
    }

    /// The fewest lines with which the list would know every variant of `findings`.
    fn lacking(mut self, findings: &[Finding]) -> Vec<Listing> {
        let had = self.0.len();
        let mut variants: Vec<_> = findings.iter().flat_map(|it| &it.variants).collect();
        variants.sort_by_key(|it| (it.signature.tags.len(), it.input.as_ref().map(String::len)));
        for variant in variants {
            let signature = &variant.signature;
            for symptom in signature.beyond(self.0.iter().map(|it| &it.known)) {
                self.0.push(Listing {
                    line: None,
                    op: specs::find(signature.op).expect("it was fuzzed"),
                    name: name(signature.op, symptom, &signature.tags),
                    known: signature.known(symptom),
                    example: variant
                        .input
                        .clone()
                        .filter(|it| it.len() <= LONGEST_EXAMPLE),
                    reason: String::new(),
                });
            }
        }
        let mut added = self.0.split_off(had);
        added.sort_by(|a, b| a.name.cmp(&b.name));
        added
    }
}

fn name(op: &str, symptom: impl fmt::Display, tags: &[&str]) -> String {
    let name = format!("{FINDING}{op} | {symptom} | {}", tags.join("; "));
    name.trim_end_matches([' ', '|']).into()
}

impl Listing {
    fn parse(entry: &str, line: usize, reason: &str) -> Result<Self, String> {
        let mut fields = entry.splitn(4, '|').map(str::trim);
        let op = specs::find(fields.next().unwrap_or_default())?;
        let symptom = fields.next().filter(|it| !it.is_empty()).ok_or_else(|| {
            format!("a finding is `{FINDING}OP | WHAT GOES WRONG | TAGS | INPUT`; fuzz --bless writes it")
        })?;
        let tags = fields.next().unwrap_or_default().split(';').map(str::trim);
        let tags: Vec<_> = tags.filter(|it| !it.is_empty()).collect();
        let example = fields.next().filter(|it| !it.is_empty());
        if let Some(Err(parse_error)) = example.map(|input| op.parse_input(input)) {
            return Err(format!(
                "the finding's input is not one of {}: {parse_error}",
                op.name
            ));
        }
        Ok(Self {
            line: Some(line),
            op,
            name: name(op.name, symptom, &tags),
            known: Known {
                op: op.name,
                symptom: Listed::read(symptom),
                tags: tags.iter().map(|it| current_tag(it).into()).collect(),
            },
            example: example.map(String::from),
            reason: reason.into(),
        })
    }

    fn written(&self) -> String {
        let entry = match &self.example {
            Some(input) if self.known.tags.is_empty() => {
                format!("{} | | {}", self.name, one_line(input))
            }
            Some(input) => format!("{} | {}", self.name, one_line(input)),
            None => self.name.clone(),
        };
        list::line_for(&entry, &self.reason)
    }

    fn is_met_in(&self, finding: &Finding) -> bool {
        (finding.variants.iter()).any(|variant| self.known.is_part_of(&variant.signature))
    }

    fn is_claimed(&self, summary: &Summary) -> bool {
        let who = &summary.identity;
        let parsed = self
            .example
            .as_ref()
            .and_then(|input| self.op.parse_input(input).ok());
        who.answers(self.op.name) && parsed.is_none_or(|it| it.lacking(who).is_none())
    }

    fn stale(&self, why: Staleness) -> Stale {
        Stale {
            line: self.line,
            entry: self.name.clone(),
            case: None,
            why,
        }
    }

    /// Whether `answer` is right for certain. Another fair answer than the reference's is not seen.
    fn is_mended_by(&self, input: &str, answer: &Answer, oracle: Oracle) -> bool {
        let (Ok(parsed), Ok(reference)) = (self.op.parse_input(input), self.op.reference(input))
        else {
            return false;
        };
        let is_loss = oracle == Oracle::NoDataLost && self.known.symptom.is_loss();
        let expect = match reference {
            _ if is_loss && self.op.has_audit => Expect::RefusedOr(Invariant::ValuesKept),
            Answer::Ok(result) => {
                Expect::Result(serde_json::from_str(&result).expect("we wrote it"))
            }
            _ => Expect::Refused(Vec::new()),
        };
        parsed.judge(&expect, answer).is_ok()
    }
}

impl Recheck<'_> {
    /// Those of `listings` whose input is now answered rightly. If the implementation breaks down
    /// or the time runs out, the rest are taken to fail as before.
    fn mended<'l>(self, listings: impl Iterator<Item = &'l Listing>) -> Vec<&'l Listing> {
        let work = listings.filter_map(|listing| {
            let (op, input) = (listing.op.name, listing.example.clone()?);
            Some((listing, Request { op, input }))
        });
        let (mut work, mut mended) = (work.peekable(), Vec::new());
        if work.peek().is_some()
            && let Ok(mut subject) = (self.start)()
        {
            let _ = exchange(
                &mut *subject,
                work,
                |listing: &'l Listing, request, answer| {
                    if listing.is_mended_by(&request.input, &answer, self.oracle) {
                        mended.push(listing);
                    }
                    Ok(())
                },
            );
        }
        mended
    }
}
