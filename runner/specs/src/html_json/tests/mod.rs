//! The tests of W3C HTML JSON form submission.

mod audit;
mod campaigns;
mod form;
mod gates;
mod levels;
mod names;
mod planted;
mod rewrites;
