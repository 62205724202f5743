//! The operations of W3C HTML JSON form submission.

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

use self::operations::{Decode, Encode, EncodeForm, ParsePath};

pub(super) const OPS: &[Op] = &[
    Op::of::<ParsePath>(),
    Op::of::<Encode>(),
    Op::of::<EncodeForm>(),
    Op::of::<Decode>(),
];
