//! The toolkit from which each spec builds its generators and shrinkers.

mod profile;
pub(crate) mod shrink;
mod space;
pub(crate) mod text;

pub(crate) use self::{
    profile::Profile,
    space::{Bounds, Space},
};

/// The random bytes behind one input.
pub(crate) const BYTES: usize = 1024;
