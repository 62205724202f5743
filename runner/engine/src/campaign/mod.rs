//! A campaign: one long stream of inputs to an implementation, and what came of it.

mod failed;
mod finding;
mod groups;
mod inputs;
mod replay;
mod results;
mod sampler;
mod scope;
mod sequence;
mod shrink;
mod signature;
mod stream;
mod symptom;
mod triage;

use std::{num::NonZero, time::Duration};

use formproof_core::{
    generate::Profile,
    model::{Identity, Level, Oracle, Request, Shard},
    operation::Op,
    system::{
        error::{Error, Result},
        interrupt::{self, Alarm},
    },
};
use formproof_specs as specs;
use indexmap::IndexMap;

pub use self::{
    finding::{Finding, FindingStatus, Replay},
    groups::Variant,
    inputs::Inputs,
    signature::{Known, Signature},
    stream::Progress,
    symptom::{Listed, Symptom},
};
use self::{inputs::InputSource, scope::Scope, stream::Watch};
use crate::subject::{Pool, Start, Subject};

#[derive(Default)]
pub struct Plan {
    /// The names of the operations; if empty, all that the implementation declares.
    pub ops: Vec<String>,
    pub inputs: Inputs,
    /// From the greeting on. It ends all work in the process, so only a command may set it.
    pub time: Option<Duration>,
    pub shard: Option<Shard>,
    pub oracle: Oracle,
    pub strict: bool,
    pub stress: bool,
    /// How many copies share the stream; by default one.
    pub jobs: Option<NonZero<usize>>,
    pub known: Vec<Known>,
    pub effort: Effort,
    /// Whether the implementation is the built-in reference, whose answers need not travel as text.
    pub built_in: bool,
    /// Whether a shrink may go on beside the stream. Copies of a server are one and the same, and
    /// could be blamed for each other's requests.
    pub overlap: bool,
}

/// How many failures are shrunk that seem to be explained already.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Effort {
    #[default]
    Usual,
    /// A known fault must not hide a new one.
    Gating,
    /// What this misses and a later campaign finds would turn the gate red for nothing.
    Blessing,
}

impl Effort {
    fn factor(self) -> usize {
        match self {
            Self::Usual => 1,
            Self::Gating => 3,
            Self::Blessing => 24,
        }
    }
}

impl Plan {
    /// Whether a fault at `level` is held against the implementation.
    fn counts(&self, level: Level) -> bool {
        self.strict || level == Level::Must
    }

    fn jobs(&self) -> usize {
        self.jobs.map_or(1, NonZero::get)
    }
}

/// How to start the implementation, and the older one that it may do no worse than.
#[derive(Clone, Copy)]
pub struct Subjects<'a> {
    pub start: Start<'a>,
    pub against: Option<Start<'a>>,
}

impl<'a> Subjects<'a> {
    pub fn only(start: Start<'a>) -> Self {
        let against = None;
        Self { start, against }
    }
}

#[derive(Debug, Clone, Default)]
pub struct Counts {
    /// Inputs whose answer was judged.
    pub runs: u64,
    /// Those with no fault at any level, for each operation.
    pub passed: IndexMap<&'static str, u64, foldhash::fast::RandomState>,
    pub refused: u64,
    /// Of those, the ordinary inputs. Only the no-data-lost oracle lets them by, and counts them.
    pub refused_ordinary: u64,
    /// Runs with a fault that counts.
    pub failed: u64,
    /// Of those, the ones on which the old implementation does no better.
    pub shared: u64,
    /// Inputs that need `--stress` or a feature that the implementation lacks.
    pub unsuitable: u64,
    /// Inputs that were not sent because they resemble a crash or a hang that is known.
    pub withheld: u64,
}

impl Counts {
    fn pass(&mut self, op: &Op) {
        self.runs += 1;
        *self.passed.entry(op.name).or_default() += 1;
    }
}

pub enum End {
    /// The inputs ran out.
    Complete,
    /// The time ran out, or the watcher had seen enough.
    Early,
    /// Ctrl-C, or an implementation that is broken.
    Stopped(Error),
}

pub struct Summary {
    pub identity: Identity,
    /// The implementation of `--against`.
    pub old: Option<Identity>,
    pub scope: Scope,
    /// The operation, description and size of each exhaustive space.
    pub spaces: Vec<(&'static str, String, u64)>,
    pub counts: Counts,
    /// The new ones, most severe first.
    pub findings: Vec<Finding>,
    /// Those that are on the list of known failures.
    pub known: Vec<Finding>,
    /// What would be findings under `--strict`.
    pub set_aside: Vec<Finding>,
    /// The shortest of [`Counts::refused_ordinary`], with the refusal's message.
    pub ordinary_refusal: Option<(Request, String)>,
    pub warnings: Vec<String>,
    pub end: End,
}

/// Runs a campaign. Once it has begun, an error ends it but keeps what was found.
pub fn campaign(plan: &Plan, subjects: Subjects<'_>, watch: Watch<'_>) -> Result<Summary> {
    let named = scope::named(plan)?;
    let mut subject = Pool::start(subjects.start, plan.jobs.unwrap_or(NonZero::<usize>::MIN))?;
    let identity = subject.identity();
    let old = subjects
        .against
        .map(|start| Ok::<_, Error>(start()?.identity()));
    let old = old.transpose()?;
    let mut profile = Profile::of(&identity, plan.stress);
    // Where the old one claimed nothing, the new one cannot do worse.
    (profile.without).extend(old.iter().flat_map(|old| old.without.clone()));
    let scope = scope::choose(plan, &named, &identity, old.as_ref(), &profile)?;
    let source = InputSource::new(plan.inputs, &scope.ops, &profile, plan.shard)?;

    let alarm = plan.time.map(Alarm::set);
    let done = stream::run(plan, &source, &mut subject, subjects, watch);
    drop(alarm);

    let mut all = done.groups.0;
    all.sort_by(|a, b| a.rank().cmp(&b.rank()));
    let (mut findings, mut known, mut set_aside) = (Vec::new(), Vec::new(), Vec::new());
    for finding in all {
        match finding.status {
            FindingStatus::Shared => {}
            FindingStatus::Known => known.push(finding),
            FindingStatus::New if plan.counts(finding.failure.level) => findings.push(finding),
            FindingStatus::New => set_aside.push(finding),
        }
    }
    let spaces = source.spaces();
    drop(source);
    Ok(Summary {
        warnings: [specs::unknown_claims(&identity), subject.warnings()].concat(),
        identity,
        old,
        scope,
        spaces,
        counts: done.counts,
        findings,
        known,
        set_aside,
        ordinary_refusal: done.ordinary_refusal,
        end: match done.outcome {
            Ok(()) => End::Complete,
            Err(Error::Interrupted) if interrupt::check().is_ok() => End::Early,
            Err(error) => End::Stopped(error),
        },
    })
}
