//! Departures from the plainest spelling of an input, which are drawn, tagged and shrunk by a
//! table.

use arbitrary::{Result, Unstructured};

use super::{draw::one_in, present};

pub trait SyntaxVariant: Copy + PartialEq + 'static {
    /// Each syntax variant, one in how many inputs has it, and its phrase as a tag; most telling first.
    const TABLE: &[(Self, u16, &str)];
}

/// Declares an enum of syntax variants with its [`SyntaxVariant::TABLE`], one row for each.
#[macro_export]
macro_rules! syntax_variants {
    (
        $(#[$doc:meta])*
        $visibility:vis enum $name:ident {
            $($(#[$note:meta])* $variant:ident => ($one_in:literal, $tag:literal),)*
        }
    ) => {
        $(#[$doc])*
        #[derive(Debug, Clone, Copy, PartialEq, Eq)]
        $visibility enum $name {
            $($(#[$note])* $variant,)*
        }

        impl $crate::generate::SyntaxVariant for $name {
            const TABLE: &[(Self, u16, &str)] = &[$((Self::$variant, $one_in, $tag),)*];
        }
    };
}

/// The syntax variants of one input.
#[derive(Debug, Clone, PartialEq)]
pub struct Syntax<H>(Vec<H>);

impl<H: SyntaxVariant> Syntax<H> {
    pub const NONE: Self = Self(Vec::new());

    pub fn draw(u: &mut Unstructured<'_>) -> Result<Self> {
        let mut syntax = Vec::new();
        for &(variant, rarity, _) in H::TABLE {
            syntax.extend(one_in(u, rarity)?.then_some(variant));
        }
        Ok(Self(syntax))
    }

    /// Those of these syntax variants that are `wanted`.
    pub fn only(mut self, wanted: impl Fn(H) -> bool) -> Self {
        self.0.retain(|variant| wanted(*variant));
        self
    }

    pub fn has(&self, variant: H) -> bool {
        self.0.contains(&variant)
    }

    pub fn tags(&self) -> Vec<&'static str> {
        present(
            H::TABLE
                .iter()
                .map(|&(variant, _, phrase)| (phrase, self.has(variant))),
        )
    }

    /// These syntax variants, less each one in turn.
    pub fn fewer(&self) -> impl Iterator<Item = Self> {
        (0..self.0.len()).map(|at| Self([&self.0[..at], &self.0[at + 1..]].concat()))
    }
}
