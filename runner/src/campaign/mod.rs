//! A campaign: one long stream of inputs to an implementation, and what came of it.

mod finding;
mod inputs;
mod reduce;
mod triage;

use std::{
    cell::RefCell,
    ops::ControlFlow,
    time::{Duration, Instant},
};

pub(crate) use self::{finding::Finding, inputs::Inputs};
use self::{
    inputs::{Draw, Fuzzed},
    reduce::{Failure, Reducer},
    triage::Triage,
};
use crate::{
    generate::Profile,
    model::{Answer, Identity, Level, Oracle, Request, Shard},
    operation::{Op, Specimen},
    specs,
    subject::{Start, exchange},
    system::{
        error::{Error, Result},
        interrupt,
    },
};

/// Among inputs that are not sent, every this many look at the clock.
const STEPS_PER_TICK: u64 = 256;

pub(crate) struct Plan {
    /// The names of the operations; if empty, all that the implementation declares.
    pub(crate) ops: Vec<String>,
    pub(crate) inputs: Inputs,
    pub(crate) time: Option<Duration>,
    pub(crate) shard: Option<Shard>,
    pub(crate) oracle: Oracle,
    pub(crate) strict: bool,
    pub(crate) stress: bool,
    /// Whether the implementation is the built-in reference, whose answers need not travel as text.
    pub(crate) built_in: bool,
}

impl Plan {
    /// Whether a fault at `level` is held against the implementation.
    fn counts(&self, level: Level) -> bool {
        self.strict || level == Level::Must
    }
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct Counts {
    /// Inputs whose answer was judged.
    pub(crate) runs: u64,
    pub(crate) refused: u64,
    /// Of those, the ordinary inputs. Only the no-data-lost oracle lets them by, and counts them.
    pub(crate) refused_ordinary: u64,
    /// Runs with a fault that counts.
    pub(crate) failed: u64,
    /// Inputs that need `--stress` or a feature that the implementation lacks.
    pub(crate) unsuitable: u64,
    /// Inputs that were not sent because they resemble a crash or a hang that is known.
    pub(crate) withheld: u64,
}

pub(crate) struct Progress<'a> {
    /// How many inputs have been drawn, those of other shards too, and how many there are.
    pub(crate) step: u64,
    pub(crate) steps: Option<u64>,
    pub(crate) runs: u64,
    pub(crate) findings: Vec<&'a Finding>,
}

pub(crate) enum End {
    /// The inputs ran out.
    Complete,
    /// The time ran out, or the watcher had seen enough.
    Early,
    /// Ctrl-C, or an implementation that would no longer start.
    Stopped(Error),
}

pub(crate) struct Summary {
    pub(crate) identity: Identity,
    pub(crate) ops: Vec<&'static str>,
    /// The operation, description and size of each exhaustive space.
    pub(crate) spaces: Vec<(&'static str, String, u64)>,
    pub(crate) counts: Counts,
    /// Gravest first.
    pub(crate) findings: Vec<Finding>,
    /// What would be findings under `--strict`.
    pub(crate) set_aside: Vec<Finding>,
    /// A wrong answer that counts, and that a fresh process did not repeat.
    pub(crate) unrepeatable: Option<Finding>,
    /// The shortest of [`Counts::refused_ordinary`], with the refusal's message.
    pub(crate) ordinary_refusal: Option<(Request, String)>,
    pub(crate) warnings: Vec<String>,
    pub(crate) end: End,
}

impl Summary {
    pub(crate) fn at_fault(&self) -> bool {
        !self.findings.is_empty() || self.unrepeatable.is_some()
    }
}

/// Sees the progress now and then, and may end the campaign.
pub(crate) type Watch<'a> = &'a mut dyn FnMut(&Progress<'_>) -> ControlFlow<()>;

/// Runs a campaign. Once it has begun, an error ends it but keeps what was found.
pub(crate) fn campaign(plan: &Plan, start: Start<'_>, watch: Watch<'_>) -> Result<Summary> {
    let named = plan.ops.iter().map(|name| fuzzed(name));
    let named: Vec<_> = named.collect::<Result<_, _>>().map_err(Error::Usage)?;
    let mut subject = start()?;
    let identity = subject.identity();
    let profile = Profile::of(&identity, plan.stress);
    let ops = choose(plan, &named, &identity, &profile)?;
    let supply = plan.inputs.supply(&ops, &profile, plan.shard)?;
    let state = RefCell::new(State {
        plan,
        watch,
        deadline: plan.time.and_then(|time| Instant::now().checked_add(time)),
        step: 0,
        steps: supply.steps,
        counts: Counts::default(),
        triage: Triage::new(Reducer::new(start, &profile, plan.oracle)),
        ordinary_refusal: None,
        end: None,
    });

    let work = supply.draws.map_while(|draw| state.borrow_mut().draw(draw));
    let outcome = exchange(
        &mut *subject,
        work.flatten(),
        |(op, specimen), request, answer| state.borrow_mut().judge(op, specimen, request, answer),
    );

    let state = state.into_inner();
    let (findings, unrepeatable) = state.triage.finish();
    let counts = |finding: &Finding| plan.counts(finding.fault.level);
    let (findings, set_aside) = findings.into_iter().partition(counts);
    Ok(Summary {
        warnings: [specs::unknown_claims(&identity), subject.warnings()].concat(),
        identity,
        ops: ops.iter().map(|(op, _)| op.name).collect(),
        spaces: supply.spaces,
        counts: state.counts,
        findings,
        set_aside,
        unrepeatable: unrepeatable.filter(counts),
        ordinary_refusal: state.ordinary_refusal,
        end: (state.end.or(outcome.err().map(End::Stopped))).unwrap_or(End::Complete),
    })
}

fn all_fuzzed() -> impl Iterator<Item = Fuzzed> {
    specs::ops().filter_map(|op| Some((op, op.fuzz?)))
}

fn names(ops: impl Iterator<Item = Fuzzed>) -> String {
    ops.map(|(op, _)| op.name).collect::<Vec<_>>().join(", ")
}

/// The operation called `name`, if it can be fuzzed.
pub(crate) fn fuzzed(name: &str) -> Result<Fuzzed, String> {
    let op = specs::find(name)?;
    let none = || format!("{name} has no generator; try {}", names(all_fuzzed()));
    Ok((op, op.fuzz.ok_or_else(none)?))
}

/// The operations of the campaign, in the registry's order.
fn choose(plan: &Plan, named: &[Fuzzed], who: &Identity, profile: &Profile) -> Result<Vec<Fuzzed>> {
    let fits = |(_, target): &Fuzzed| match plan.inputs {
        Inputs::Random { .. } => true,
        Inputs::Exhaustive(bounds) => !target.spaces(bounds, profile).is_empty(),
    };
    let possible = names(all_fuzzed().filter(fits));
    if let Some((op, _)) = named.iter().find(|op| !fits(op)) {
        let why = format!("{} has no exhaustive space; try {possible}", op.name);
        return Err(Error::Usage(why));
    }
    if let Some((op, _)) = named.iter().find(|(op, _)| !who.answers(op.name)) {
        let why = format!("{} does not declare {}", who.name, op.name);
        return Err(Error::NothingJudged(why));
    }
    let wanted = |op: &Op| named.is_empty() || named.iter().any(|(one, _)| one.name == op.name);
    let chosen = all_fuzzed().filter(|(op, _)| wanted(op) && who.answers(op.name));
    let mut chosen: Vec<_> = chosen.filter(fits).collect();
    if chosen.is_empty() {
        let why = format!("{} declares none of {possible}", who.name);
        return Err(Error::NothingJudged(why));
    }
    chosen.retain(|op| inputs::any_suits(*op, profile));
    if chosen.is_empty() {
        let why = format!("every input needs a feature that {} lacks", who.name);
        return Err(Error::NothingJudged(why));
    }
    Ok(chosen)
}

/// What both ends of the stream share.
struct State<'a, 'w> {
    plan: &'a Plan,
    watch: Watch<'w>,
    deadline: Option<Instant>,
    step: u64,
    steps: Option<u64>,
    counts: Counts,
    triage: Triage<'a>,
    ordinary_refusal: Option<(Request, String)>,
    end: Option<End>,
}

type Work = ((&'static Op, Specimen), Request);

impl State<'_, '_> {
    /// `None` to end the stream, or else the request to send, if there is one.
    fn draw(&mut self, draw: Draw) -> Option<Option<Work>> {
        self.step += 1;
        if self.step.is_multiple_of(STEPS_PER_TICK) {
            self.tick().ok()?;
        }
        match draw {
            Draw::OtherShard => {}
            Draw::Unsuitable => self.counts.unsuitable += 1,
            Draw::Input(op, specimen) if self.triage.withholds(op, &specimen) => {
                self.counts.withheld += 1;
            }
            Draw::Input(op, specimen) => {
                match self.plan.built_in.then(|| specimen.audit_reference()) {
                    Some(passed @ (None | Some(Ok(())))) => {
                        self.counts.runs += 1;
                        self.counts.refused += u64::from(passed.is_none());
                    }
                    None | Some(Some(Err(_))) => {
                        let request = specimen.request();
                        return Some(Some(((op, specimen), request)));
                    }
                }
            }
        }
        Some(None)
    }

    fn judge(
        &mut self,
        op: &'static Op,
        specimen: Specimen,
        request: Request,
        answer: Answer,
    ) -> Result<()> {
        self.counts.runs += 1;
        if let Answer::Refused { message, .. } = &answer {
            self.count_refusal(&specimen, &request, message);
        }
        if let Some(fault) = specimen.examine(&answer, self.plan.oracle) {
            self.counts.failed += u64::from(self.plan.counts(fault.level));
            let failure = Failure {
                specimen,
                request,
                answer,
                fault,
            };
            self.triage.admit(op, failure)?;
        }
        self.tick()
    }

    fn count_refusal(&mut self, specimen: &Specimen, request: &Request, message: &str) {
        self.counts.refused += 1;
        if self.plan.oracle == Oracle::NoDataLost && specimen.is_ordinary() {
            self.counts.refused_ordinary += 1;
            let is_longer = |(known, _): &(Request, _)| known.input.len() > request.input.len();
            if self.ordinary_refusal.as_ref().is_none_or(is_longer) {
                self.ordinary_refusal = Some((request.clone(), message.into()));
            }
        }
    }

    /// Fails once the campaign is over, so that the stream unwinds. `end` then says why.
    fn tick(&mut self) -> Result<()> {
        if self.end.is_none() {
            let findings = self.triage.findings();
            let counting = findings.filter(|finding| self.plan.counts(finding.fault.level));
            let seen = (self.watch)(&Progress {
                step: self.step,
                steps: self.steps,
                runs: self.counts.runs,
                findings: counting.collect(),
            });
            let late = self.deadline.is_some_and(|end| Instant::now() >= end);
            self.end = match interrupt::check() {
                Err(error) => Some(End::Stopped(error)),
                Ok(()) => (late || seen.is_break()).then_some(End::Early),
            };
        }
        match self.end {
            Some(_) => Err(Error::Interrupted),
            None => Ok(()),
        }
    }
}
