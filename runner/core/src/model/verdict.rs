//! The verdict on each spec, worked out from the results.

use indexmap::{IndexMap, IndexSet};
use schemars::JsonSchema;
use serde::Serialize;

use super::certificate::LINE;
use crate::{
    model::{
        Level,
        results::{CaseResult, Outcome, Results},
    },
    system::text::{clip, count},
};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Verdict {
    /// Every `must` case ran and passed.
    Conforms,
    /// The `must` cases that ran passed, and some did not run.
    Partial,
    /// A `must` case failed.
    Fails,
    /// Under the no-data-lost oracle, every `must` case was selected, those that ran passed, and
    /// no ordinary input was refused.
    KeepsData,
    /// Under the no-data-lost oracle, no `must` case failed, but ordinary input was refused, or
    /// every input was.
    Refuses,
    /// Under the no-data-lost oracle, a `must` case failed.
    LosesData,
    /// Of cases from `--cases`, every `must` case that ran passed.
    CasesPass,
    /// Of cases from `--cases`, a `must` case failed.
    CasesFail,
    /// A whole campaign found nothing at `must`.
    NoFindings,
    /// A campaign has a finding at `must`.
    Findings,
    /// No case ran.
    Untested,
}

/// How a verdict is coloured.
#[derive(Clone, Copy)]
pub enum Tone {
    Good,
    Middling,
    Bad,
    Blank,
}

impl Verdict {
    pub fn label(self) -> &'static str {
        match self {
            Self::Conforms => "conforms",
            Self::Partial => "partial",
            Self::Fails => "fails",
            Self::KeepsData => "keeps data",
            Self::Refuses => "refuses",
            Self::LosesData => "loses data",
            Self::CasesPass => "cases pass",
            Self::CasesFail => "cases fail",
            Self::NoFindings => "no findings",
            Self::Findings => "findings",
            Self::Untested => "not tested",
        }
    }

    pub fn tone(self) -> Tone {
        match self {
            Self::Conforms | Self::KeepsData | Self::CasesPass | Self::NoFindings => Tone::Good,
            Self::Partial | Self::Refuses => Tone::Middling,
            Self::Fails | Self::LosesData | Self::CasesFail | Self::Findings => Tone::Bad,
            Self::Untested => Tone::Blank,
        }
    }
}

/// The cases that passed the no-data-lost oracle by a refusal.
#[derive(Debug, Clone, Copy, Default, Serialize, JsonSchema)]
pub struct Refusals {
    pub all: usize,
    /// Those that are a `must`, and whose own expectation allows no refusal.
    pub ordinary: usize,
}

impl Refusals {
    /// `None` if a pass does not say how it came about, which a results file need not.
    fn among<'a>(cases: impl Iterator<Item = &'a CaseResult>) -> Option<Self> {
        let mut passes = cases.filter(|case| case.outcome == Outcome::Pass);
        passes.try_fold(Self::default(), |so_far, case| {
            case.passed_by.map(|_| Self {
                all: so_far.all + usize::from(case.is_refusal()),
                ordinary: so_far.ordinary + usize::from(case.is_ordinary_refusal()),
            })
        })
    }
}

/// Why cases did not run.
#[derive(Debug, PartialEq, Eq, Hash)]
struct Omission<'a> {
    why: &'a str,
    is_undeclared: bool,
}

/// How one implementation did on one spec.
#[derive(Debug)]
pub struct SpecScore<'a> {
    pub spec: &'a str,
    pub verdict: Verdict,
    /// Refusals under the no-data-lost oracle are among them.
    passed: usize,
    data_only: bool,
    /// Its failures are then findings, and its passes whole operations.
    campaign: bool,
    /// They are counted only under that oracle.
    pub refusals: Option<Refusals>,
    /// Failures at each level that has any.
    failed: IndexMap<Level, usize>,
    /// Each reason for which cases did not run, with their number.
    left_out: IndexMap<Omission<'a>, usize>,
    /// Whether the results say how many cases the suite has.
    counted: bool,
}

impl SpecScore<'_> {
    pub fn ran(&self) -> usize {
        self.passed + self.failed.values().sum::<usize>()
    }

    pub fn not_run(&self) -> usize {
        self.left_out.values().sum()
    }

    pub fn refused(&self) -> usize {
        self.refusals.map_or(0, |refusals| refusals.all)
    }

    /// The passes that count to its credit, which refusals under that oracle do not.
    pub fn earned(&self) -> usize {
        self.passed - self.refused()
    }

    /// The tally in short, for a cell of a table.
    pub fn score(&self) -> String {
        let (earned, ran) = (self.earned(), self.ran());
        match self.refused() {
            _ if self.campaign => count(ran - self.passed, "finding"),
            0 => format!("{earned} of {ran} pass"),
            refused => format!("{earned} of {ran} pass, {refused} refused"),
        }
    }

    /// The passes and failures, in words.
    pub fn tally(&self) -> String {
        let failed = self.failed.iter();
        let words: Vec<_> = match self.verdict {
            Verdict::Untested => vec![format!("{} left out", count(self.not_run(), "case"))],
            _ if self.campaign && self.failed.is_empty() => vec![self.score()],
            _ if self.campaign => {
                let found = failed.map(|(level, &n)| format!("{} at {level}", count(n, "finding")));
                found.collect()
            }
            _ if self.data_only => {
                let lost = failed.map(|(level, n)| match level {
                    Level::Must => format!("{n} did not"),
                    _ => format!("{n} at {level} did not"),
                });
                let kept = format!("{} kept the data", count(self.earned(), "case"));
                let refused = self
                    .refusals
                    .map(|Refusals { all, ordinary }| match ordinary {
                        0 => format!("{all} refused"),
                        _ => format!("{all} refused ({ordinary} of them ordinary input)"),
                    });
                [kept].into_iter().chain(lost).chain(refused).collect()
            }
            _ => {
                let failed = failed.map(|(level, n)| format!("{n} failed at {level}"));
                let passed = format!("{} passed", self.passed);
                [passed].into_iter().chain(failed).collect()
            }
        };
        words.join(", ")
    }

    /// A line for each reason for which cases of a tested spec did not run.
    pub fn omissions(&self) -> Vec<String> {
        self.omissions_for(|_| true)
    }

    /// [`Self::omissions`], of what the implementation does declare.
    pub fn declared_omissions(&self) -> Vec<String> {
        self.omissions_for(|omission| !omission.is_undeclared)
    }

    fn omissions_for(&self, wanted: fn(&Omission) -> bool) -> Vec<String> {
        if self.verdict == Verdict::Untested {
            return Vec::new();
        }
        let lines = (self.left_out.iter().filter(|(it, _)| wanted(it)))
            .map(|(it, &n)| format!("{} left out: {}", count(n, "case"), clip(it.why, LINE)));
        let unknown = "the results do not say whether the suite has more cases";
        let uncounted = "the results do not say whether inputs were refused";
        lines
            .chain((!self.counted).then(|| unknown.into()))
            .chain((self.data_only && self.refusals.is_none()).then(|| uncounted.into()))
            .collect()
    }
}

impl Results {
    /// A score for each spec that has a selected case.
    pub fn scores(&self) -> Vec<SpecScore<'_>> {
        let specs: IndexSet<&str> = self.cases.iter().map(|case| case.spec()).collect();
        specs.into_iter().map(|spec| self.score(spec)).collect()
    }

    pub fn score<'a>(&'a self, spec: &'a str) -> SpecScore<'a> {
        let (mut passed, mut must_passed, mut selected) = (0, 0, 0);
        let (mut failed, mut left_out) = (IndexMap::new(), IndexMap::new());
        let cases = || self.cases.iter().filter(|case| case.spec() == spec);
        for case in cases() {
            selected += 1;
            match case.outcome {
                Outcome::Pass => {
                    passed += 1;
                    must_passed += usize::from(case.level == Level::Must);
                }
                Outcome::Skip => {
                    let omission = Omission {
                        why: case.message.as_deref().unwrap_or("skipped"),
                        is_undeclared: case.is_undeclared(),
                    };
                    *left_out.entry(omission).or_default() += 1;
                }
                _ => *failed.entry(case.level).or_default() += 1,
            }
        }
        failed.sort_keys();
        let whole = self.suite.specs.iter().find(|info| info.spec.id == spec);
        if let Some(unselected @ 1..) = whole.map(|info| info.cases.saturating_sub(selected)) {
            let (why, is_undeclared) = ("not selected", false);
            left_out.insert(Omission { why, is_undeclared }, unselected);
        }
        let data_only = self.is_data_only();
        let refusals = data_only.then(|| Refusals::among(cases())).flatten();
        let refused = refusals.unwrap_or_default();
        // That oracle holds to no spec, so what it does not declare leaves no gap. A filter does.
        let must_selected = cases().filter(|case| case.level == Level::Must).count();
        let unfiltered = whole.is_some_and(|info| info.must_cases == must_selected);
        // Nor does a profile, which has no `must` case under `--stress`.
        let complete = whole.is_some_and(|info| {
            info.must_cases == must_passed || (info.spec.profile && unfiltered && must_passed > 0)
        });
        let campaign = self.suite.campaign.is_some();
        let is_shard = self.settings.shard.is_some_and(|shard| shard.count > 1);
        let verdict = match failed.contains_key(&Level::Must) {
            _ if passed == 0 && failed.is_empty() => Verdict::Untested,
            true if campaign => Verdict::Findings,
            true if data_only => Verdict::LosesData,
            false if refused.ordinary > 0 => Verdict::Refuses,
            false if self.interrupted || (campaign && is_shard) => Verdict::Partial,
            false if campaign => Verdict::NoFindings,
            false if data_only && !unfiltered => Verdict::Partial,
            false if refused.all > 0 && refused.all == passed => Verdict::Refuses,
            false if data_only => Verdict::KeepsData,
            true if self.suite.custom => Verdict::CasesFail,
            false if self.suite.custom => Verdict::CasesPass,
            true => Verdict::Fails,
            false if complete => Verdict::Conforms,
            false => Verdict::Partial,
        };
        SpecScore {
            spec,
            verdict,
            passed,
            data_only,
            campaign,
            refusals,
            failed,
            left_out,
            counted: whole.is_some() || campaign,
        }
    }
}
