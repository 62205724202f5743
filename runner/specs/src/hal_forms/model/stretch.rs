//! One size of an input, kept as a number so that it is cheap to copy and shrinks by halves.

use formproof_reference::limits;

#[derive(Debug, Clone, Copy, PartialEq)]
pub(in super::super) enum Unit {
    Items,
    Characters,
    Levels,
}

impl Unit {
    /// Past this size, an implementation may refuse.
    pub(in super::super) fn modest(self) -> usize {
        match self {
            Self::Items | Self::Levels => 30,
            Self::Characters => 255,
        }
    }

    pub(in super::super) fn is_large(self, size: usize) -> bool {
        size > self.modest()
    }

    /// Past this size, an input can exhaust a naive implementation.
    pub(in super::super) fn bearable(self) -> usize {
        match self {
            Self::Items => 2_000,
            Self::Characters => 100_000,
            Self::Levels => limits::DEPTH,
        }
    }
}

/// What can grow in an input.
pub(in super::super) trait Dimension: Copy + PartialEq {
    fn unit(self) -> Unit;
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(in super::super) struct Stretch<D> {
    pub(in super::super) dimension: D,
    pub(in super::super) size: usize,
}

impl<D: Dimension> Stretch<D> {
    pub(in super::super) fn is_stress(&self) -> bool {
        self.size > self.dimension.unit().bearable()
    }
}

/// Letters in which a cut, a fold or a doubled stretch shows.
pub(super) fn letters(length: usize) -> String {
    let mut text = "abcdefghij".repeat(length.div_ceil(10));
    text.truncate(length);
    text
}
