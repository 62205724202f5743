//! Finding the fewest earlier requests after which an input fails, where it does not fail alone.

use std::collections::VecDeque;

use formproof_core::{model::Request, operation::GeneratedInput, system::error::Result};

use super::{
    failed::FailedInput,
    inputs::{Draw, InputSource},
    replay::{Process, Replayer},
    shrink::Shrinker,
};

/// How many requests are remembered, over all copies of the implementation.
const REMEMBERED: usize = 50_000;

/// What dropping and simplifying earlier requests may cost: a few hundred starts of a process.
const BUDGET: usize = 60_000;

/// The step of each request that was answered, oldest first, or `None` where the process ended.
#[derive(Default)]
pub(super) struct History(VecDeque<Option<u64>>);

impl History {
    pub(super) fn push(&mut self, step: Option<u64>) {
        if self.0.len() == REMEMBERED {
            self.0.pop_front();
        }
        self.0.push_back(step);
    }

    pub(super) fn append(&mut self, later: Self) {
        later.0.into_iter().for_each(|step| self.push(step));
    }

    /// What the process that gave the last answer was sent before it, latest first, given that
    /// `jobs` copies took turns.
    pub(super) fn before_last(&self, jobs: usize) -> impl Iterator<Item = u64> {
        let own = self.0.iter().rev().step_by(jobs).skip(1);
        own.map_while(|step| *step)
    }
}

struct Search<'a, 'p> {
    replayer: &'a mut Replayer<'p>,
    failed: &'a FailedInput,
    limit: usize,
}

/// The earlier requests with which a fresh process repeats `failed`, which is shrunk too.
/// `steps` are those that came before it, latest first.
pub(super) fn find(
    replayer: &mut Replayer<'_>,
    source: &InputSource<'_>,
    failed: &mut FailedInput,
    steps: impl Iterator<Item = u64>,
) -> Result<Option<Vec<Request>>> {
    let drawn = steps.filter_map(|step| match source.draw(step) {
        Draw::Input(_, generated) => Some(generated),
        Draw::Unsuitable | Draw::OtherShard => None,
    });
    let mut search = Search {
        replayer,
        failed,
        limit: usize::MAX,
    };
    let Some(mut earlier) = search.latest_that_suffice(drawn)? else {
        return Ok(None);
    };
    search.limit = search.replayer.spent + BUDGET;
    search.make_plain(&mut earlier, source)?;
    search.drop_idle(&mut earlier)?;
    search.simplify(&mut earlier, source)?;

    let earlier = requests(&earlier);
    let process = Process::After(&earlier);
    Shrinker::new(replayer, source.profile, process).shrink(failed, None)?;
    // What goes wrong by chance would pass one test in so many.
    for _ in 0..3 {
        if !replayer.repeats(failed, process)? {
            return Ok(None);
        }
    }
    Ok(Some(earlier))
}

fn requests<'a>(inputs: impl IntoIterator<Item = &'a GeneratedInput>) -> Vec<Request> {
    inputs.into_iter().map(|it| it.request()).collect()
}

impl Search<'_, '_> {
    fn fails_after<'s>(
        &mut self,
        earlier: impl IntoIterator<Item = &'s GeneratedInput>,
    ) -> Result<bool> {
        Ok(self.replayer.spent < self.limit
            && (self.replayer).repeats(self.failed, Process::After(&requests(earlier)))?)
    }

    /// Goes twice as far back each time. `drawn` is latest first, and the result oldest first.
    fn latest_that_suffice(
        &mut self,
        mut drawn: impl Iterator<Item = GeneratedInput>,
    ) -> Result<Option<Vec<GeneratedInput>>> {
        let mut latest = Vec::new();
        loop {
            let had = latest.len();
            latest.extend(drawn.by_ref().take(had.max(1)));
            if latest.len() == had {
                return Ok(None);
            }
            if self.fails_after(latest.iter().rev())? {
                latest.reverse();
                return Ok(Some(latest));
            }
        }
    }

    /// Where only their number matters, the plainest input can stand for every one.
    fn make_plain(
        &mut self,
        earlier: &mut Vec<GeneratedInput>,
        source: &InputSource<'_>,
    ) -> Result<()> {
        let plain = self.failed.op.fuzz.generate(&[], source.profile);
        if let Some(plain) = plain.filter(|plain| plain.suits(source.profile))
            && self.fails_after(std::iter::repeat_n(&plain, earlier.len()))?
        {
            earlier.fill_with(|| plain.copy());
        }
        Ok(())
    }

    /// Drops runs of requests, ever shorter ones.
    fn drop_idle(&mut self, earlier: &mut Vec<GeneratedInput>) -> Result<()> {
        let mut run = earlier.len();
        while run > 1 {
            run = run.div_ceil(2);
            let mut start = 0;
            while start < earlier.len() && earlier.len() > 1 {
                let end = earlier.len().min(start + run);
                let (head, tail) = (&earlier[..start], &earlier[end..]);
                // Dropping a run that is like the one before it gives what was just tried.
                let inputs =
                    |from: &[GeneratedInput]| requests(from).into_iter().map(|it| it.input);
                let is_repeat =
                    start >= run && inputs(&head[start - run..]).eq(inputs(&earlier[start..end]));
                match !is_repeat && self.fails_after(head.iter().chain(tail))? {
                    true => drop(earlier.drain(start..end)),
                    false => start = end,
                }
            }
        }
        Ok(())
    }

    fn simplify(&mut self, earlier: &mut [GeneratedInput], source: &InputSource<'_>) -> Result<()> {
        for at in 0..earlier.len() {
            'step: while self.replayer.spent < self.limit {
                for simpler in earlier[at].shrink() {
                    let with = earlier[..at]
                        .iter()
                        .chain([&simpler])
                        .chain(&earlier[at + 1..]);
                    if simpler.suits(source.profile) && self.fails_after(with)? {
                        earlier[at] = simpler;
                        continue 'step;
                    }
                }
                break;
            }
        }
        Ok(())
    }
}
