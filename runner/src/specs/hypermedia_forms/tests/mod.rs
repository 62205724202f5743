//! The tests of hypermedia forms.

mod audit;
mod fuzz;
mod operations;
