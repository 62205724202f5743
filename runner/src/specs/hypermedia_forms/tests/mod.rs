//! The tests of hypermedia forms.

mod audit;
mod cases;
mod fuzz;
mod operations;
mod rewrites;
