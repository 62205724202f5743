//! The tests of Collection.next+JSON.

mod audit;
mod expectations;
mod fuzz;
mod operations;
mod reach;
