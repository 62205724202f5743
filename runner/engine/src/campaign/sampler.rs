//! Which of a flood of failing inputs are worth shrinking. What is kept here has a bound, however
//! long the campaign.

use foldhash::{HashMap, HashSet};
use formproof_core::model::{FailureKind, Level};

use super::{Symptom, failed::FailedInput, shrink::LARGE};

/// How many shrinks from one bucket may bring nothing new before it is only sampled.
const PATIENCE: u32 = 6;

/// The same for crashes, time-outs and large inputs. Those that are explained are never shrunk.
const COSTLY_PATIENCE: u32 = 2;

/// Past this many buckets, the symptoms of a failure make no new one.
const MOST_BUCKETS: usize = 512;

/// What shrinks that nothing else calls for may cost, at an effort of 1: as much as the runs so far
/// up to this, and a hundredth of them on top.
const ALLOWANCE: usize = 4_000;

/// Failing inputs that look alike before they are shrunk.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Bucket {
    op: &'static str,
    kind: FailureKind,
    level: Level,
    shared: bool,
    is_large: bool,
    symptoms: Vec<Symptom>,
    /// Whether faults that are known would account for those symptoms on such an input.
    explained: bool,
}

#[derive(Default)]
struct Tally {
    seen: u64,
    /// Shrinks since the last that taught us something.
    fruitless: u32,
}

pub(super) struct Sampler {
    effort: usize,
    buckets: HashMap<Bucket, Tally>,
    /// Each tag that a shrink has started from, with the operation and kind of failure.
    started_from: HashSet<(&'static str, FailureKind, &'static str)>,
    /// What has gone on failures that were not explained, and on those that were.
    spent: [usize; 2],
}

impl Sampler {
    pub(super) fn new(effort: usize) -> Self {
        Self {
            effort,
            buckets: HashMap::default(),
            started_from: HashSet::default(),
            spent: [0; 2],
        }
    }

    /// The bucket of `failed` and how many have been in it, if this one is to be shrunk. `counts` is
    /// whether its level is held against the implementation.
    pub(super) fn pick(
        &mut self,
        failed: &FailedInput,
        symptoms: Vec<Symptom>,
        explained: bool,
        counts: bool,
        runs: usize,
    ) -> Option<(Bucket, u64)> {
        let (op, kind) = (failed.op.name, failed.failure.kind());
        let mut bucket = Bucket {
            op,
            kind,
            level: failed.failure.level,
            shared: failed.shared,
            is_large: failed.request.input.len() >= LARGE,
            symptoms,
            explained,
        };
        // A note on a ruling is worth a glance, and no search for what it might hide.
        let is_aside = !counts && bucket.level == Level::Advisory;
        if is_aside || (self.buckets.len() >= MOST_BUCKETS && !self.buckets.contains_key(&bucket)) {
            bucket.symptoms.clear();
        }
        let tally = self.buckets.entry(bucket.clone()).or_default();
        tally.seen += 1;
        let sampled = tally.seen.is_power_of_two();
        let due = if kind.is_breakdown() || bucket.is_large || is_aside {
            !explained && (tally.fruitless < COSTLY_PATIENCE || sampled)
        } else if !counts {
            !explained && (tally.fruitless < PATIENCE || sampled)
        } else {
            let tags = failed.generated.tags().into_iter();
            let novel = tags.filter(|&it| self.started_from.insert((op, kind, it)));
            let allowance = (runs.min(ALLOWANCE) + runs / 100) * self.effort;
            novel.count() > 0
                || self.spent[usize::from(explained)] < allowance
                || if explained {
                    tally.seen == 1
                } else {
                    tally.fruitless < PATIENCE || sampled
                }
        };
        due.then_some((bucket, tally.seen))
    }

    /// Notes what the shrink of a failure from this bucket has cost, and whether it was new.
    pub(super) fn record(&mut self, bucket: &Bucket, cost: usize, taught: bool) {
        self.spent[usize::from(bucket.explained)] += cost;
        if let Some(tally) = self.buckets.get_mut(bucket) {
            tally.fruitless = if taught { 0 } else { tally.fruitless + 1 };
        }
    }
}
