//! The toolkit from which each spec builds its generators, shrinkers and grades.

pub mod draw;
mod grade;
mod profile;
pub mod shrink;
mod space;
mod syntax;
pub mod tags;
pub mod text;
mod variants;

pub use self::{
    grade::{Grade, Remark, Tolerance},
    profile::Profile,
    space::{Bounds, Space},
    syntax::{Syntax, SyntaxVariant},
    tags::{current_tag, present},
    variants::Variants,
};

/// The random bytes behind one input.
pub const BYTES: usize = 1024;
