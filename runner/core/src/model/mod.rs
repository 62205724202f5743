//! Plain data, which every layer above shares. It knows no operation and no spec.

mod answer;
pub mod certificate;
mod change;
pub mod drift;
mod expect;
mod identity;
mod level;
mod mismatch;
pub mod results;
mod shard;
mod spec;
pub mod verdict;
pub mod wire;

pub use self::{
    answer::{Answer, LONGEST_LINE, Refusal, Request},
    change::Change,
    expect::{Expect, Invariant, Oracle},
    identity::{FROM_INPUT, Identity, has_feature},
    level::Level,
    mismatch::{Check, Mismatch},
    shard::Shard,
    spec::Spec,
};
