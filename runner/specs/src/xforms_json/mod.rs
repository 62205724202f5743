//! The operations of XForms instances and submissions in JSON.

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

use self::operations::{FromCalendar, Submit, ToJson, ToXml};

pub(super) const OPS: &[Op] = &[
    Op::of::<ToXml>(),
    Op::of::<ToJson>(),
    Op::of::<Submit>(),
    Op::of::<FromCalendar>(),
];
