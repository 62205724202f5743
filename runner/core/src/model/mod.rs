//! Plain data, which every layer above shares. It knows no operation and no spec.

mod answer;
mod case_result;
pub mod certificate;
mod change;
pub mod drift;
mod expect;
mod failure;
mod feature;
mod identity;
mod level;
mod mismatch;
pub mod results;
mod shard;
mod skip;
mod spec;
pub mod verdict;
pub mod wire;

pub(crate) use self::feature::has_feature;
pub use self::{
    answer::{Answer, LONGEST_LINE, Refusal, Request},
    change::Change,
    expect::{Expect, Invariant, Oracle},
    failure::FailureKind,
    feature::{FROM_INPUT, Requirement},
    identity::Identity,
    level::Level,
    mismatch::{Check, Mismatch},
    shard::Shard,
    skip::Skip,
    spec::Spec,
};
