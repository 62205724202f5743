//! The tests of hypermedia forms.

mod audit;
mod cases;
mod fuzz;
mod levels;
mod operations;
mod rewrites;
