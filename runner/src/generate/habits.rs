//! Departures from the plainest spelling of an input, which are drawn, named and shed by a table.

use arbitrary::{Result, Unstructured};

use super::{draw::one_in, present};

pub(crate) trait Habit: Copy + PartialEq + 'static {
    /// Each habit, one in how many inputs has it, and its phrase as a trait; most telling first.
    const TABLE: &[(Self, u16, &str)];
}

/// The habits of one input.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Habits<H>(Vec<H>);

impl<H: Habit> Habits<H> {
    pub(crate) const NONE: Self = Self(Vec::new());

    pub(crate) fn draw(u: &mut Unstructured<'_>) -> Result<Self> {
        let mut habits = Vec::new();
        for &(habit, rarity, _) in H::TABLE {
            habits.extend(one_in(u, rarity)?.then_some(habit));
        }
        Ok(Self(habits))
    }

    /// Those of these habits that are `wanted`.
    pub(crate) fn only(mut self, wanted: impl Fn(H) -> bool) -> Self {
        self.0.retain(|habit| wanted(*habit));
        self
    }

    pub(crate) fn has(&self, habit: H) -> bool {
        self.0.contains(&habit)
    }

    pub(crate) fn traits(&self) -> Vec<&'static str> {
        present(
            H::TABLE
                .iter()
                .map(|&(habit, _, phrase)| (phrase, self.has(habit))),
        )
    }

    /// These habits, less each one in turn.
    pub(crate) fn fewer(&self) -> impl Iterator<Item = Self> {
        (0..self.0.len()).map(|at| Self([&self.0[..at], &self.0[at + 1..]].concat()))
    }
}
