//! The operations of XML and JSON forms for hypermedia APIs.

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

use self::operations::{Choices, Read, Submit};

pub(super) const OPS: &[Op] = &[Op::of::<Read>(), Op::of::<Choices>(), Op::of::<Submit>()];
