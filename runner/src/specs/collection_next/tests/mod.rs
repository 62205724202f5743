//! The tests of Collection.next+JSON.

mod fuzz;
mod operations;
