//! The operations of `web-forms`, which holds any form parser to the notations that it declares.

mod audit;
mod compare;
mod features;
mod fuzz;
mod generate;
mod level;
mod model;
mod operations;
mod scenario;
mod shrink;
#[cfg(test)]
mod tests;

use formproof_core::operation::Op;

pub use self::model::multipart_body;
use self::operations::{EntryList, Multipart, Page, Parse, RoundTrip, Urlencoded};
pub(super) use self::{features::NOTATIONS, scenario::SCENARIOS};

pub(super) const OPS: &[Op] = &[
    Op::of::<Parse<Urlencoded>>(),
    Op::of::<Parse<Multipart>>(),
    Op::of::<Parse<EntryList>>(),
    Op::of::<Parse<Page>>(),
    Op::of::<Parse<RoundTrip>>(),
];
