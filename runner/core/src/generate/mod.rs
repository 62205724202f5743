//! The toolkit from which each spec builds its generators, shrinkers and grades.

mod allowed;
pub mod draw;
mod grade;
pub mod large;
mod profile;
pub mod shrink;
mod space;
pub mod strictness;
mod syntax;
pub mod tags;
pub mod text;
mod variants;

pub use self::{
    allowed::{REFUSED, any_of, same_as},
    grade::Grade,
    profile::Profile,
    space::{Bounds, Space},
    strictness::{Minimum, Strictness, Tolerance},
    syntax::{Syntax, SyntaxVariant},
    tags::{current_tag, present},
    variants::Variants,
};

/// The random bytes behind one input.
pub const BYTES: usize = 1024;
