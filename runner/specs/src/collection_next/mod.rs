//! The operations of Collection.next+JSON.

mod audit;
mod compare;
mod features;
mod fuzz;
mod generate;
mod level;
mod model;
mod operations;
mod shrink;
#[cfg(test)]
mod tests;

use formproof_core::operation::Op;

use self::operations::{CheckRules, Query, Read, Submit, Urlencode};

pub(super) const OPS: &[Op] = &[
    Op::of::<Read>(),
    Op::of::<CheckRules>(),
    Op::of::<Query>(),
    Op::of::<Submit>(),
    Op::of::<Urlencode>(),
];
