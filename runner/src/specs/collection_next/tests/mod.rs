//! The tests of Collection.next+JSON.

mod audit;
mod fuzz;
mod operations;
