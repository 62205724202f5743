//! The inputs of a campaign, in order: random ones from a seed, or every one in some spaces.

use sha2::{Digest, Sha256};

use crate::{
    generate::{BYTES, Bounds, Profile, Space},
    model::Shard,
    operation::{Op, Specimen, Target},
    system::error::{Error, Result},
};

/// How often a run is drawn again because the implementation may not be asked what came up.
const DRAWS: usize = 32;

#[derive(Debug, Clone, Copy)]
pub(crate) enum Inputs {
    /// With no number of `runs`, they never end.
    Random {
        seed: u64,
        runs: Option<u64>,
    },
    Exhaustive(Bounds),
}

/// One step through the inputs.
pub(super) enum Draw {
    Input(&'static Op, Specimen),
    /// It needs `--stress`, or a feature that the implementation lacks.
    Unsuitable,
    OtherShard,
}

pub(super) struct Supply<'a> {
    /// How many steps `draws` has, if it ends.
    pub(super) steps: Option<u64>,
    /// The operation, description and size of each space.
    pub(super) spaces: Vec<(&'static str, String, u64)>,
    pub(super) draws: Box<dyn Iterator<Item = Draw> + 'a>,
}

pub(crate) type Fuzzed = (&'static Op, &'static dyn Target);

impl Inputs {
    pub(super) fn supply<'a>(
        self,
        ops: &'a [Fuzzed],
        profile: &'a Profile,
        shard: Option<Shard>,
    ) -> Result<Supply<'a>> {
        match self {
            Self::Random { seed, runs } => {
                let mut rng = fastrand::Rng::with_seed(seed);
                let draws = 0..runs.unwrap_or(u64::MAX);
                Ok(Supply {
                    steps: runs,
                    spaces: Vec::new(),
                    draws: Box::new(draws.map(move |_| random(&mut rng, ops, profile, shard))),
                })
            }
            Self::Exhaustive(bounds) => {
                let spaces = ops.iter().flat_map(|&(op, target)| {
                    let spaces = target.spaces(bounds, profile).into_iter();
                    spaces.map(move |space| (op, space))
                });
                exhaustive(spaces.collect(), profile, shard)
            }
        }
    }
}

fn random(
    rng: &mut fastrand::Rng,
    ops: &[Fuzzed],
    profile: &Profile,
    shard: Option<Shard>,
) -> Draw {
    let (op, target) = ops[rng.u32(..ops.len() as u32) as usize];
    let mut bytes = [0; BYTES];
    let suitable = (0..DRAWS).find_map(|_| {
        rng.fill(&mut bytes);
        let specimen = target.generate(&bytes, profile)?;
        specimen.suits(profile).then_some(specimen)
    });
    let Some(specimen) = suitable else {
        return Draw::Unsuitable;
    };
    // Small inputs come up again and again, so only their content can keep shards apart.
    let number = || {
        let digest = Sha256::digest(specimen.request().input);
        u32::from_le_bytes([digest[0], digest[1], digest[2], digest[3]]).into()
    };
    match shard.is_none_or(|shard| shard.holds(number())) {
        true => Draw::Input(op, specimen),
        false => Draw::OtherShard,
    }
}

/// Whether the operation has inputs for this profile: some need a feature in every one.
pub(super) fn any_suits(op: Fuzzed, profile: &Profile) -> bool {
    let mut rng = fastrand::Rng::with_seed(0);
    (0..8).any(|_| matches!(random(&mut rng, &[op], profile, None), Draw::Input(..)))
}

fn exhaustive<'a>(
    spaces: Vec<(&'static Op, Space<Specimen>)>,
    profile: &'a Profile,
    shard: Option<Shard>,
) -> Result<Supply<'a>> {
    let sizes = spaces.iter().map(|(_, space)| space.size);
    let size = sizes.fold(0, u64::saturating_add);
    if size == u64::MAX {
        let why = "the space is too large to count; lower --max-length or --max-entries";
        return Err(Error::Usage(why.into()));
    }
    let described = spaces.iter();
    let described = described.map(|(op, space)| (op.name, space.description.clone(), space.size));
    let described = described.collect();
    let draws = spaces.into_iter().flat_map(move |(op, space)| {
        (0..space.size).map(move |n| {
            if shard.is_some_and(|shard| !shard.holds(n)) {
                return Draw::OtherShard;
            }
            match (space.nth)(n) {
                specimen if specimen.suits(profile) => Draw::Input(op, specimen),
                _ => Draw::Unsuitable,
            }
        })
    });
    Ok(Supply {
        steps: Some(size),
        spaces: described,
        draws: Box::new(draws),
    })
}
