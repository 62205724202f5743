//! The operations of HAL-FORMS with ContentGrid's extensions.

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

use self::operations::{ListOptions, Submit};

pub(super) const OPS: &[Op] = &[Op::of::<Submit>(), Op::of::<ListOptions>()];
