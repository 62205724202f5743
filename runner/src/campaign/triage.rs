//! From a flood of failing inputs to a handful of findings: which to shrink, and which belong
//! together. Everything that is kept here has a bound, however long the campaign.

use std::collections::{BTreeSet, HashMap};

use super::{
    Finding,
    reduce::{self, Failure, Reducer},
};
use crate::{
    model::Level,
    operation::{Op, Specimen, Symptom},
    system::error::Result,
};

/// How many shrinks of one kind may bring nothing new before it is only sampled.
const PATIENCE: u32 = 6;

/// The same for crashes and time-outs. Those that a finding explains are never shrunk.
const COSTLY_PATIENCE: u32 = 2;

/// Past this many kinds, the wording of a mismatch makes no new one.
const MOST_KINDS: usize = 256;

/// The most findings of one operation, symptom and level. Further causes join the last of them.
const MOST_ALIKE: usize = 12;

/// The most sets of traits that a finding remembers.
const MOST_VARIANTS: usize = 64;

/// How many restarts an operation may cost before inputs like its known crashes are withheld.
const MOST_WASTE: usize = 60;

/// Failing inputs that look alike before they are shrunk.
#[derive(PartialEq, Eq, Hash)]
struct Kind {
    op: &'static str,
    symptom: Symptom,
    level: Level,
    /// `None` for those that a known finding seems to explain.
    wording: Option<String>,
}

#[derive(Default)]
struct Tally {
    seen: u64,
    /// Shrinks since the last that taught us something.
    fruitless: u32,
}

/// Shrunk inputs with one cause.
struct Group {
    /// The simplest of them.
    finding: Finding,
    cause: String,
    /// The traits of each.
    variants: BTreeSet<Vec<&'static str>>,
}

impl Group {
    fn covers(&self, traits: &[&str]) -> bool {
        let within = |variant: &Vec<&str>| variant.iter().all(|known| traits.contains(known));
        self.variants.iter().any(within)
    }
}

pub(super) struct Triage<'a> {
    reducer: Reducer<'a>,
    kinds: HashMap<Kind, Tally>,
    groups: Vec<Group>,
    waste: HashMap<&'static str, usize>,
    /// The firmest failure that a fresh process did not repeat.
    unrepeatable: Option<Finding>,
}

impl<'a> Triage<'a> {
    pub(super) fn new(reducer: Reducer<'a>) -> Self {
        Self {
            reducer,
            kinds: HashMap::new(),
            groups: Vec::new(),
            waste: HashMap::new(),
            unrepeatable: None,
        }
    }

    pub(super) fn findings(&self) -> impl Iterator<Item = &Finding> {
        self.groups.iter().map(|group| &group.finding)
    }

    /// The findings, gravest first, and a failure that could not be repeated.
    pub(super) fn finish(self) -> (Vec<Finding>, Option<Finding>) {
        let mut findings: Vec<_> = self.groups.into_iter().map(|g| g.finding).collect();
        findings.sort_by(|a, b| a.rank().cmp(&b.rank()));
        (findings, self.unrepeatable)
    }

    /// Whether `specimen` would most likely cost one more restart for a cause that is known.
    pub(super) fn withholds(&self, op: &Op, specimen: &Specimen) -> bool {
        if self.waste.get(op.name).is_none_or(|&w| w < MOST_WASTE) {
            return false;
        }
        let traits = specimen.traits();
        self.groups.iter().any(|group| {
            let Finding { fault, .. } = &group.finding;
            let costly = reduce::waste(fault.symptom) > 0;
            costly && group.finding.op.name == op.name && group.covers(&traits)
        })
    }

    pub(super) fn admit(&mut self, op: &'static Op, mut failure: Failure) -> Result<()> {
        *self.waste.entry(op.name).or_default() += reduce::waste(failure.fault.symptom);
        let kind = self.classify(op, &failure);
        let explained = kind.wording.is_none();
        if explained && failure.request.input.len() >= reduce::LARGE {
            return Ok(());
        }
        let mut tally = self.kinds.remove(&kind).unwrap_or_default();
        tally.seen += 1;
        let sampled = tally.seen.is_power_of_two();
        let due = match reduce::waste(kind.symptom) {
            0 => tally.fruitless < PATIENCE || sampled,
            _ => !explained && (tally.fruitless < COSTLY_PATIENCE || sampled),
        };
        let mut outcome = Ok(());
        if due {
            let original = Finding::new(op, &failure);
            let shrunk = self.reducer.shrink(&mut failure);
            let confirmed = shrunk.and_then(|()| match self.would_lead(op, &failure) {
                true => self.reducer.confirm(&failure),
                false => Ok(true),
            });
            // Ctrl-C keeps an input that is only half shrunk.
            let taught = if matches!(confirmed, Ok(false)) {
                let firmer = |known: &Finding| original.fault.level < known.fault.level;
                if self.unrepeatable.as_ref().is_none_or(firmer) {
                    self.unrepeatable = Some(original);
                }
                false
            } else {
                self.file(op, &failure)
            };
            tally.fruitless = if taught { 0 } else { tally.fruitless + 1 };
            outcome = confirmed.map(drop);
        }
        self.kinds.insert(kind, tally);
        outcome
    }

    fn classify(&self, op: &'static Op, failure: &Failure) -> Kind {
        let Failure { fault, .. } = failure;
        let (traits, wording) = (failure.specimen.traits(), wording(&fault.problem));
        let explained = self.groups.iter().any(|group| {
            let known = &group.finding;
            (known.op.name, known.fault.symptom) == (op.name, fault.symptom)
                && known.fault.level <= fault.level
                && match known.cause {
                    Some(_) => group.covers(&traits),
                    None => group.cause == wording,
                }
        });
        let mut kind = Kind {
            op: op.name,
            symptom: fault.symptom,
            level: fault.level,
            wording: (!explained).then_some(wording),
        };
        if self.kinds.len() >= MOST_KINDS && !self.kinds.contains_key(&kind) {
            kind.wording = kind.wording.map(|_| String::new());
        }
        kind
    }

    /// The position of the group that `finding` belongs to, or else the cause of a new one.
    fn place(&self, finding: &Finding) -> Result<usize, String> {
        let cause = (finding.cause).map_or_else(|| wording(&finding.fault.problem), String::from);
        let class = |f: &Finding| (f.op.name, f.fault.symptom, f.fault.level);
        let alike = |at: &usize| class(&self.groups[*at].finding) == class(finding);
        let alike = (0..self.groups.len()).filter(alike);
        let same = alike.clone().find(|&at| self.groups[at].cause == cause);
        same.or(alike.clone().nth(MOST_ALIKE - 1)).ok_or(cause)
    }

    /// Whether `failure` would stand for its group.
    fn would_lead(&self, op: &'static Op, failure: &Failure) -> bool {
        let finding = Finding::new(op, failure);
        match self.place(&finding) {
            Ok(at) => finding.rank() < self.groups[at].finding.rank(),
            Err(_) => true,
        }
    }

    /// Adds a shrunk failure to its group. Returns whether it was unlike all before it.
    fn file(&mut self, op: &'static Op, failure: &Failure) -> bool {
        let (finding, traits) = (Finding::new(op, failure), failure.specimen.traits());
        match self.place(&finding) {
            Ok(at) => {
                let group = &mut self.groups[at];
                if finding.rank() < group.finding.rank() {
                    group.finding = finding;
                }
                group.variants.len() < MOST_VARIANTS && group.variants.insert(traits)
            }
            Err(cause) => {
                self.groups.push(Group {
                    finding,
                    cause,
                    variants: [traits].into(),
                });
                true
            }
        }
    }
}

/// What stays of a message once the names, values and positions are gone.
fn wording(problem: &str) -> String {
    let mut bare = String::new();
    let (mut quoted, mut depth) = (false, 0_usize);
    let mut chars = problem.lines().next().unwrap_or_default().chars();
    while let Some(c) = chars.next() {
        match c {
            '\\' if quoted => drop(chars.next()),
            '"' => quoted = !quoted,
            _ if quoted => {}
            '[' | '{' | '<' => {
                bare.extend((depth == 0).then_some(c));
                depth += 1;
            }
            ']' | '}' | '>' => depth = depth.saturating_sub(1),
            _ if depth == 0 => bare.push(c),
            _ => {}
        }
    }
    let words = bare.split(' ').map(|w| w.trim_end_matches([',', ':', ';']));
    let is_fixed = |word: &&str| {
        matches!(*word, "[" | "{" | "<")
            || (word.len() > 1 && word.bytes().all(|byte| byte.is_ascii_alphabetic()))
    };
    let words: Vec<_> = words.filter(is_fixed).take(16).collect();
    words.join(" ")
}

#[cfg(test)]
mod tests {
    use super::wording;

    #[test]
    fn wording_keeps_the_kind_of_mismatch_and_drops_its_details() {
        let first = wording(r#"at /a/0: expected "x", got ["x",{"k":"]"}]"#);
        assert_eq!(first, wording(r#"at /key: expected "a \" b", got [1]"#));
        assert_ne!(first, wording(r#"at /a/0: expected "x", got {"k":"x"}"#));
        assert_ne!(first, wording(r#"at /a/0: expected "x", got null"#));
    }
}
