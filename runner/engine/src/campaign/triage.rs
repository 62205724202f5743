//! From failing inputs to findings: picking, shrinking, confirming and filing them.

use std::sync::{Mutex, MutexGuard, PoisonError};

use foldhash::{HashMap, HashSet};
use formproof_core::{
    operation::{GeneratedInput, Op},
    system::error::Result,
};

use super::{
    Finding, FindingStatus, Plan, Replay, Symptom,
    failed::FailedInput,
    groups::Groups,
    inputs::InputSource,
    replay::{self, ALONE, Process, Replayer},
    sampler::Sampler,
    sequence::{self, History},
    shrink::{self, Shrinker, Shrunk},
};

/// How many restarts an operation may cost before inputs like its known crashes are withheld.
const MOST_WASTE: usize = 60;

/// After this many failures, at an effort of 1, only one in [`SAMPLED_ONE_IN`] of those that have the
/// tags of a finding is looked into.
const ALL_READ: usize = 2_000;
const SAMPLED_ONE_IN: usize = 16;

/// How often the earlier requests that a failure needs are searched for in vain.
const MOST_SEARCHES: usize = 3;

/// A failure in the stream.
pub(super) struct Occurrence {
    pub(super) failed: FailedInput,
    /// The requests since the last one, this one's included.
    pub(super) history: History,
    pub(super) runs: u64,
}

/// The operation and tags of each crash or hang that has cost enough restarts.
#[derive(Default)]
pub(super) struct KnownCrashes(Vec<(&'static str, Vec<&'static str>)>);

impl KnownCrashes {
    /// Whether `generated` would most likely cost one more restart for a cause that is known.
    pub(super) fn include(&self, op: &Op, generated: &GeneratedInput) -> bool {
        let mut own = self
            .0
            .iter()
            .filter(|(name, _)| *name == op.name)
            .peekable();
        own.peek().is_some() && {
            let tags = generated.tags();
            own.any(|(_, needed)| needed.iter().all(|it| tags.contains(it)))
        }
    }
}

pub(super) struct Triage<'a> {
    plan: &'a Plan,
    source: &'a InputSource<'a>,
    replayer: Replayer<'a>,
    /// The stream reads them too, to show its progress.
    groups: &'a Mutex<Groups>,
    sampler: Sampler,
    history: History,
    waste: HashMap<&'static str, usize>,
    admitted: usize,
    searches: usize,
    /// Failures that count, and that the old implementation shares.
    pub(super) shared: u64,
}

impl<'a> Triage<'a> {
    pub(super) fn new(
        plan: &'a Plan,
        source: &'a InputSource<'a>,
        replayer: Replayer<'a>,
        groups: &'a Mutex<Groups>,
    ) -> Self {
        Self {
            plan,
            source,
            replayer,
            groups,
            sampler: Sampler::new(plan.effort.factor()),
            history: History::default(),
            waste: HashMap::default(),
            admitted: 0,
            searches: 0,
            shared: 0,
        }
    }

    fn groups(&self) -> MutexGuard<'a, Groups> {
        self.groups.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub(super) fn known_crashes(&self) -> KnownCrashes {
        let groups = self.groups();
        let variants = groups.variants(|finding| finding.failure.kind().is_breakdown());
        let signatures = variants
            .filter(|it| it.input.is_some())
            .map(|it| &it.signature);
        let costly =
            signatures.filter(|it| self.waste.get(it.op).is_some_and(|&w| w >= MOST_WASTE));
        KnownCrashes(costly.map(|it| (it.op, it.tags.clone())).collect())
    }

    pub(super) fn admit(&mut self, occurrence: Occurrence) -> Result<()> {
        let Occurrence {
            mut failed,
            history,
            runs,
        } = occurrence;
        let (op, kind, level) = (failed.op.name, failed.failure.kind(), failed.failure.level);
        self.history.append(history);
        *self.waste.entry(op).or_default() += replay::waste(kind);
        self.replayer.compare_with_old(&mut failed)?;
        let counts = self.plan.counts(level);
        self.shared += u64::from(failed.shared && counts);
        // A shared crash is shrunk all the same, so that its like can be withheld.
        if failed.shared && !kind.is_breakdown() {
            return Ok(());
        }

        let suspected = self.suspected_symptoms(&failed);
        self.admitted += 1;
        let is_flood = self.admitted > ALL_READ * self.plan.effort.factor();
        if is_flood && !self.admitted.is_multiple_of(SAMPLED_ONE_IN) && !suspected.is_empty() {
            return Ok(());
        }
        let symptoms = failed.symptoms(false);
        let explained = symptoms.iter().all(|symptom| suspected.contains(symptom));
        let runs = usize::try_from(runs).unwrap_or(usize::MAX);
        let Some((bucket, nth)) = self
            .sampler
            .pick(&failed, symptoms, explained, counts, runs)
        else {
            return Ok(());
        };
        let before = self.replayer.spent;
        match self.look_into(&mut failed, nth as usize) {
            Ok(taught) => self
                .sampler
                .record(&bucket, self.replayer.spent - before, taught),
            Err(error) => {
                self.keep_unshrunk(&failed);
                return Err(error);
            }
        }
        Ok(())
    }

    /// The symptoms that the findings so far would lead one to expect on the input of `failed`.
    fn suspected_symptoms(&self, failed: &FailedInput) -> HashSet<Symptom> {
        let (failure, tags) = (&failed.failure, failed.generated.tags());
        let groups = self.groups();
        let alike = groups.variants(|finding| {
            let is_shared = finding.status == FindingStatus::Shared;
            (finding.failure.kind(), is_shared) == (failure.kind(), failed.shared)
                && finding.failure.level <= failure.level
        });
        let alike = alike.filter(|variant| variant.may_explain(failed.op.name, &tags));
        alike.flat_map(|it| it.rough_symptoms.clone()).collect()
    }

    /// Files a failure that there was no time to shrink, unless a known fault may be behind it. Its
    /// symptoms and tags are too many to tell that by.
    pub(super) fn keep_unshrunk(&mut self, failed: &FailedInput) {
        let (op, tags) = (failed.op.name, failed.generated.tags());
        let is_alike = |finding: &Finding| {
            (finding.op.spec(), finding.failure.kind()) == (failed.op.spec(), failed.failure.kind())
                && finding.failure.level <= failed.failure.level
        };
        let is_listed = self.plan.known.iter().any(|it| it.may_explain(op, &tags));
        if !is_listed && !self.groups().0.iter().any(is_alike) {
            let finding = Finding::new(failed, Shrunk::default(), Replay::Unshrunk, self.plan);
            self.groups().file(finding);
        }
    }

    /// Shrinks and files the `nth` failure of some kind. Returns whether it was unlike all before.
    fn look_into(&mut self, failed: &mut FailedInput, nth: usize) -> Result<bool> {
        let mut process = Process::Warm;
        if !self.replayer.repeats(failed, process)? {
            // A stray line or a death after a good answer shows only when the process is let go.
            let is_worth_a_process =
                failed.failure.kind().is_breakdown() || !self.is_settled(failed.op);
            if !is_worth_a_process || !self.replayer.repeats(failed, ALONE)? {
                return self.trace_back(failed);
            }
            process = ALONE;
        }
        let followable = shrink::followable(failed);
        let followed = followable.get(nth % followable.len().max(1)).copied();
        let original = failed.clone();
        let mut finding = self.shrink(failed, followed, process)?;
        // Its case file will be put to a fresh process.
        let is_shown = finding.status == FindingStatus::New && self.groups().would_lead(&finding);
        if is_shown && matches!(process, Process::Warm) && !self.replayer.repeats(failed, ALONE)? {
            self.replayer.refresh();
            *failed = original;
            if !self.replayer.repeats(failed, ALONE)? {
                return self.trace_back(failed);
            }
            finding = self.shrink(failed, followed, ALONE)?;
        }
        Ok(self.groups().file(finding))
    }

    fn shrink(
        &mut self,
        failed: &mut FailedInput,
        followed: Option<usize>,
        process: Process<'_>,
    ) -> Result<Finding> {
        let shrinker = Shrinker::new(&mut self.replayer, self.source.profile, process);
        let shrunk = shrinker.shrink(failed, followed)?;
        Ok(Finding::new(failed, shrunk, Replay::Alone, self.plan))
    }

    /// Whether no more is to be learnt of how the answers to `op` depend on earlier requests.
    fn is_settled(&self, op: &Op) -> bool {
        self.groups().0.iter().any(|finding| match finding.replay {
            Replay::After(_) => finding.op.name == op.name,
            Replay::Never => {
                let is_over =
                    self.searches >= MOST_SEARCHES || finding.status != FindingStatus::New;
                finding.op.name == op.name && is_over
            }
            Replay::Alone | Replay::Unshrunk => false,
        })
    }

    /// Files a failure that a fresh process does not repeat, with what has to come before it.
    fn trace_back(&mut self, failed: &mut FailedInput) -> Result<bool> {
        if !self.plan.counts(failed.failure.level) || self.is_settled(failed.op) {
            return Ok(false);
        }
        let unrepeated = Finding::new(failed, Shrunk::default(), Replay::Never, self.plan);
        let is_new = unrepeated.status == FindingStatus::New;
        let taught = self.groups().file(unrepeated);
        // A crash was tried alone as it happened, so what it depends on is chance.
        if !is_new || failed.failure.kind().is_breakdown() || self.searches >= MOST_SEARCHES {
            return Ok(taught);
        }
        let steps = self.history.before_last(self.plan.jobs());
        match sequence::find(&mut self.replayer, self.source, failed, steps)? {
            Some(earlier) => {
                let found =
                    Finding::new(failed, Shrunk::default(), Replay::After(earlier), self.plan);
                Ok(self.groups().file(found))
            }
            None => {
                self.searches += 1;
                Ok(taught)
            }
        }
    }
}
