//! The inputs of a campaign: random ones from a seed, or every one in some spaces. Each has a
//! number, from which it can be drawn again.

use formproof_core::{
    generate::{BYTES, Bounds, Profile, Space},
    model::Shard,
    operation::{GeneratedInput, Op},
    system::error::{Error, Result},
};
use sha2::{Digest, Sha256};

/// How often a run is drawn again because the implementation may not be asked what came up.
const DRAWS: usize = 32;

#[derive(Debug, Clone, Copy)]
pub enum Inputs {
    /// With no number of `runs`, they never end.
    Random {
        seed: u64,
        runs: Option<u64>,
    },
    Exhaustive(Bounds),
}

impl Default for Inputs {
    fn default() -> Self {
        let (seed, runs) = (0, None);
        Self::Random { seed, runs }
    }
}

/// One step through the inputs.
pub(super) enum Draw {
    Input(&'static Op, GeneratedInput),
    /// It needs `--stress`, or a feature that the implementation lacks.
    Unsuitable,
    OtherShard,
}

pub(super) struct InputSource<'a> {
    /// How many steps there are, if they end.
    pub(super) steps: Option<u64>,
    pub(super) profile: &'a Profile,
    origin: Origin<'a>,
    shard: Option<Shard>,
}

enum Origin<'a> {
    Random { key: u64, ops: &'a [&'static Op] },
    Spaces(Vec<(&'static Op, Space<GeneratedInput>)>),
}

impl<'a> InputSource<'a> {
    pub(super) fn new(
        inputs: Inputs,
        ops: &'a [&'static Op],
        profile: &'a Profile,
        shard: Option<Shard>,
    ) -> Result<Self> {
        let (steps, origin) = match inputs {
            Inputs::Random { seed, runs } => {
                let key = fastrand::Rng::with_seed(seed).u64(..);
                (runs, Origin::Random { key, ops })
            }
            Inputs::Exhaustive(bounds) => {
                let spaces = ops.iter().flat_map(|&op| {
                    let spaces = op.fuzz.spaces(bounds, profile).into_iter();
                    spaces.map(move |space| (op, space))
                });
                let spaces: Vec<_> = spaces.collect();
                let sizes = spaces.iter().map(|(_, space)| space.size);
                let size = sizes.fold(0, u64::saturating_add);
                if size == u64::MAX {
                    let why =
                        "the space is too large to count; lower --max-length or --max-entries";
                    return Err(Error::Usage(why.into()));
                }
                (Some(size), Origin::Spaces(spaces))
            }
        };
        Ok(Self {
            steps,
            profile,
            origin,
            shard,
        })
    }

    /// The operation, description and size of each exhaustive space.
    pub(super) fn spaces(&self) -> Vec<(&'static str, String, u64)> {
        let Origin::Spaces(spaces) = &self.origin else {
            return Vec::new();
        };
        let spaces = spaces.iter();
        (spaces.map(|(op, space)| (op.name, space.description.clone(), space.size))).collect()
    }

    pub(super) fn draw(&self, step: u64) -> Draw {
        match &self.origin {
            Origin::Random { key, ops } => self.random(key.wrapping_add(step), ops),
            Origin::Spaces(spaces) => self.listed(step, spaces),
        }
    }

    fn random(&self, number: u64, ops: &[&'static Op]) -> Draw {
        let mut rng = fastrand::Rng::with_seed(number).fork();
        let op = ops[rng.u32(..ops.len() as u32) as usize];
        let Some(generated) = suitable(&mut rng, op, self.profile) else {
            return Draw::Unsuitable;
        };
        // Small inputs come up again and again, so only their content can keep shards apart.
        let number = || {
            let digest = Sha256::digest(generated.request().input);
            u32::from_le_bytes([digest[0], digest[1], digest[2], digest[3]]).into()
        };
        match self.shard.is_none_or(|shard| shard.holds(number())) {
            true => Draw::Input(op, generated),
            false => Draw::OtherShard,
        }
    }

    fn listed(&self, mut n: u64, spaces: &[(&'static Op, Space<GeneratedInput>)]) -> Draw {
        for (op, space) in spaces {
            if n >= space.size {
                n -= space.size;
            } else if self.shard.is_some_and(|shard| !shard.holds(n)) {
                break;
            } else {
                return match (space.nth)(n) {
                    generated if generated.suits(self.profile) => Draw::Input(op, generated),
                    _ => Draw::Unsuitable,
                };
            }
        }
        Draw::OtherShard
    }
}

fn suitable(rng: &mut fastrand::Rng, op: &Op, profile: &Profile) -> Option<GeneratedInput> {
    let mut bytes = [0; BYTES];
    (0..DRAWS).find_map(|_| {
        rng.fill(&mut bytes);
        let generated = op.fuzz.generate(&bytes, profile)?;
        generated.suits(profile).then_some(generated)
    })
}

/// Whether the operation has inputs for this profile: some need a feature in every one.
pub(super) fn any_suits(op: &Op, profile: &Profile) -> bool {
    let mut rng = fastrand::Rng::with_seed(0);
    (0..8).any(|_| suitable(&mut rng, op, profile).is_some())
}
