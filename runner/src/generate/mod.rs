//! The toolkit from which each spec builds its generators, shrinkers and grades.

pub(crate) mod draw;
mod grade;
mod habits;
mod profile;
pub(crate) mod shrink;
mod space;
pub(crate) mod text;
mod variants;

pub(crate) use self::{
    grade::{Grade, Leeway, Remark, present},
    habits::{Habit, Habits},
    profile::Profile,
    space::{Bounds, Space},
    variants::Variants,
};

/// The random bytes behind one input.
pub(crate) const BYTES: usize = 1024;
