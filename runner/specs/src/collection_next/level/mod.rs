//! How firmly the answer to a generated input is expected, and what is notable in the input.
//!
//! Where a ruling or a SHOULD picks one answer, a `must` case still requires a refusal or an answer
//! that loses nothing. So does a campaign: it lists the fair answers.

pub(super) mod document;
mod fair;
pub(super) mod form;
mod inspection;
mod number;
pub(super) mod query;
mod tags;
pub(super) mod translation;
pub(super) mod write;

/// The most fields, options or elements that every implementation is asked to take.
const MODEST: usize = 31;

/// The same for the bytes of a text.
const MODEST_TEXT: usize = 200;
