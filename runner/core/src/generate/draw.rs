//! Choices and lists from random bytes. Each gives its plainest result once they run out.

use arbitrary::{Result, Unstructured};

/// Whether a chance of one in `n` came up. Never once the bytes have run out.
pub fn one_in(u: &mut Unstructured<'_>, n: u16) -> Result<bool> {
    Ok(u.int_in_range(1..=n)? == n)
}

/// One of `choices`; the first once the bytes have run out.
pub fn pick<T: Copy>(u: &mut Unstructured<'_>, choices: &[T]) -> Result<T> {
    u.choose(choices).copied()
}

/// A list whose length is in `lengths`, and more often short than long.
pub fn list<'a, T>(
    u: &mut Unstructured<'a>,
    lengths: std::ops::RangeInclusive<usize>,
    mut item: impl FnMut(&mut Unstructured<'a>) -> Result<T>,
) -> Result<Vec<T>> {
    let longest = u.int_in_range(lengths.clone())?;
    let length = match one_in(u, 2)? {
        true => longest,
        false => u.int_in_range(*lengths.start()..=longest)?,
    };
    (0..length).map(|_| item(u)).collect()
}

/// Something, once in `n` times.
pub fn sometimes<'a, T>(
    u: &mut Unstructured<'a>,
    n: u16,
    make: impl FnOnce(&mut Unstructured<'a>) -> Result<T>,
) -> Result<Option<T>> {
    one_in(u, n)?.then(|| make(u)).transpose()
}

/// Something, except once in `n` times.
pub fn usually<'a, T>(
    u: &mut Unstructured<'a>,
    n: u16,
    make: impl FnOnce(&mut Unstructured<'a>) -> Result<T>,
) -> Result<Option<T>> {
    (!one_in(u, n)?).then(|| make(u)).transpose()
}
