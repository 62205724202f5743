//! Inputs that are just past the sizes at which libraries stop without a word.

use arbitrary::{Result, Unstructured};
use formproof_reference::Value;

use super::{
    Profile,
    draw::{one_in, pick},
    shrink,
};

/// The sizes to which one kind of thing is enlarged.
#[derive(Clone, Copy)]
pub struct Sizes {
    usual: &'static [usize],
    huge: Option<usize>,
    bearable: usize,
}

impl Sizes {
    /// Each is just past a cap that libraries are known to have. List the largest several times,
    /// since it trips every lower cap too.
    pub const fn new(usual: &'static [usize]) -> Self {
        Self {
            usual,
            huge: None,
            bearable: usize::MAX,
        }
    }

    /// Past `bearable`, a size can exhaust a naive implementation. Under `--stress`, every other
    /// size is `huge`.
    pub const fn with_stress(self, bearable: usize, huge: usize) -> Self {
        Self {
            huge: Some(huge),
            bearable,
            ..self
        }
    }

    pub fn draw(self, u: &mut Unstructured<'_>, profile: &Profile) -> Result<usize> {
        match self.huge {
            Some(huge) if profile.stress && one_in(u, 2)? => Ok(huge),
            _ => pick(u, self.usual),
        }
    }

    pub fn is_stress(self, size: usize) -> bool {
        size > self.bearable
    }
}

/// What can grow in an input.
pub trait Dimension: Copy {
    fn sizes(self) -> Sizes;
}

/// The large part of a model, kept as a number so that it is cheap to copy and shrinks by halves.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Large<D> {
    pub dimension: D,
    pub size: usize,
}

impl<D: Dimension> Large<D> {
    pub fn draw(u: &mut Unstructured<'_>, profile: &Profile, dimensions: &[D]) -> Result<Self> {
        let dimension = pick(u, dimensions)?;
        let size = dimension.sizes().draw(u, profile)?;
        Ok(Self { dimension, size })
    }

    pub fn is_stress(self) -> bool {
        self.dimension.sizes().is_stress(self.size)
    }

    /// Less by a half, a quarter and so on.
    pub fn smaller(self) -> impl Iterator<Item = Self> {
        let sizes = shrink::smaller(self.size).skip(1);
        sizes.map(move |size| Self { size, ..self })
    }
}

/// `stem` with each number below `count`.
pub fn numbered(stem: &str, count: usize) -> impl Iterator<Item = String> {
    (0..count).map(move |number| format!("{stem}{number}"))
}

/// Plain names and values, no two alike.
pub fn fillers(stem: &str, count: usize) -> impl Iterator<Item = (String, Value)> {
    numbered(stem, count).zip(numbered("v", count).map(Value::Text))
}

/// Letters whose repetition shows a cut, a fold or a doubled run.
pub const LETTERS: &str = "abcdefghij";

/// `length` characters of `piece`, over and over. It may not be empty.
pub fn repeated(piece: &str, length: usize) -> String {
    let period = piece.chars().count();
    let mut text = piece.repeat(length / period);
    text.extend(piece.chars().take(length % period));
    text
}
