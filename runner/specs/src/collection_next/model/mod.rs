//! Inputs in structured form: a whole document to read or check, and a filled-in form to send.

pub(super) mod form;
pub(super) mod grammar;
pub(super) mod page;
pub(super) mod request;
pub(super) mod tree;

use formproof_core::generate::large::Sizes;

pub(super) const COUNT: Sizes =
    Sizes::new(&[21, 33, 101, 257, 1_025, 1_025, 1_025, 1_025]).with_stress(10_000, 66_000);
pub(super) const LENGTH: Sizes = Sizes::new(&[257, 1_025, 1_025, 4_097, 65_537, 65_537]);
pub(super) const DEPTH: Sizes = Sizes::new(&[33, 65, 129, 257, 300]);
