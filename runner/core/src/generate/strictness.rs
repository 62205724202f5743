//! How strictly the answer is judged, for one thing that an input may hold.

use crate::model::Level::{self, Advisory, Must, Should};

/// What may differ among the answers that the cases accept, beyond what `compare` allows.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Tolerance {
    #[default]
    None,
    /// How a value is written. The audit knows each way, and alone judges the answer.
    Spelling,
    /// Which values are sent. Any well-formed answer passes.
    Values,
}

/// What `must` still asks where the reference's answer is expected less firmly; the most first.
///
/// Most `should` cases have a twin at `must` that accepts more answers, and so has a campaign.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Minimum {
    /// One of a few answers, which the spec lists.
    #[default]
    Listed,
    /// A refusal, or each value in its place and no other.
    NothingLost,
    /// A refusal, or each value somewhere.
    ValuesKept,
    /// Nothing, since it takes a weaker clause to tell which values are to be sent.
    Nothing,
}

/// The most that a [`Grade`](super::Grade) can ask of an input that holds some one thing. The
/// fields are the grade's.
#[derive(Debug, Clone, Copy)]
pub struct Strictness {
    pub(super) answer: Level,
    pub(super) audit: Level,
    pub(super) minimum: Minimum,
    pub(super) tolerance: Tolerance,
    pub(super) refusable: Option<Level>,
    pub(super) is_large: bool,
}

/// The document requires the reference's answer.
pub const MUST: Strictness = Strictness::new(Must, Minimum::Listed);
/// It requires that answer, or a refusal by a limit of the implementation's own.
pub const LARGE: Strictness = MUST.or_refused();
/// It recommends that answer.
pub const SHOULD: Strictness = Strictness::at(Should);
/// That answer rests on a ruling of ours.
pub const RULING: Strictness = Strictness::at(Advisory);
/// Even which values are to be sent rests on a ruling.
pub const DISPUTED: Strictness = Strictness::new(Advisory, Minimum::Nothing);

impl Strictness {
    pub const fn new(answer: Level, minimum: Minimum) -> Self {
        let audit = match minimum {
            Minimum::Nothing => answer,
            _ => Must,
        };
        Self {
            answer,
            audit,
            minimum,
            tolerance: Tolerance::None,
            refusable: None,
            is_large: false,
        }
    }

    /// The reference's answer is expected at this level, and lost data fails at `must`.
    pub const fn at(answer: Level) -> Self {
        Self::new(answer, Minimum::ValuesKept)
    }

    /// The cases accept several spellings of the answer at every level.
    pub const fn several(minimum: Minimum) -> Self {
        Self::new(Advisory, minimum).tolerating(Tolerance::Spelling)
    }

    pub const fn tolerating(self, tolerance: Tolerance) -> Self {
        Self { tolerance, ..self }
    }

    /// The audit takes some fair answer for a loss, and so binds only at this level.
    pub const fn audited_at(self, audit: Level) -> Self {
        Self { audit, ..self }
    }

    /// A refusal passes at this level and the firmer ones.
    pub const fn refusable_at(self, level: Level) -> Self {
        Self {
            refusable: Some(level),
            ..self
        }
    }

    /// A refusal passes at every level, as that of a large input does.
    pub const fn or_refused(self) -> Self {
        Self {
            is_large: true,
            ..self
        }
    }
}
