//! What the sizes of an input count.

use formproof_core::generate::large::Sizes;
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

    pub(in super::super) fn sizes(self) -> Sizes {
        match self {
            Self::Items => {
                Sizes::new(&[22, 101, 257, 1_030, 1_030, 1_030]).with_stress(2_000, 66_000)
            }
            Self::Characters => Sizes::new(&[300, 1_100, 4_200, 66_000, 66_000, 66_000])
                .with_stress(100_000, 1_200_000),
            Self::Levels => Sizes::new(&[7, 22, 40, 70, 130, 300, 300])
                .with_stress(limits::DEPTH, limits::DEPTH + 1),
        }
    }
}
