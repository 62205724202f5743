//! Finite, numbered sets of inputs, for `--exhaustive`.

/// How far an exhaustive campaign goes.
#[derive(Debug, Clone, Copy)]
pub struct Bounds {
    /// The most characters in a name.
    pub length: u32,
    /// The most entries in a sequence.
    pub entries: u32,
}

pub struct Space<T> {
    /// Exactly what is in it, in words.
    pub description: String,
    /// Saturates at `u64::MAX`.
    pub size: u64,
    pub nth: Box<dyn Fn(u64) -> T + Sync>,
}

impl<T: 'static> Space<T> {
    /// Every sequence of one to `longest` of `items`, shortest first, each made a `T` by `build`.
    pub fn sequences<I: Sync + 'static>(
        description: String,
        items: Vec<I>,
        longest: u32,
        build: impl Fn(&mut dyn Iterator<Item = &I>) -> T + Sync + 'static,
    ) -> Self {
        let base = items.len() as u64;
        let sizes = (1..=longest).map(|length| base.saturating_pow(length));
        Self {
            description,
            size: sizes.fold(0, u64::saturating_add),
            // The digits of n + 1 in bijective numeration, which has no zero and so no padding.
            nth: Box::new(move |n| {
                let mut rest = n + 1;
                build(&mut std::iter::from_fn(|| {
                    let below = rest.checked_sub(1)?;
                    rest = below / base;
                    Some(&items[(below % base) as usize])
                }))
            }),
        }
    }

    pub fn map<U>(self, change: impl Fn(T) -> U + Sync + 'static) -> Space<U> {
        Space {
            description: self.description,
            size: self.size,
            nth: Box::new(move |n| change((self.nth)(n))),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Space;

    #[test]
    fn each_sequence_comes_once() {
        let space = Space::sequences(String::new(), vec!['a', 'b'], 3, |s| String::from_iter(s));
        let all: Vec<String> = (0..space.size).map(&space.nth).collect();
        assert_eq!(
            all.join(" "),
            "a b aa ba ab bb aaa baa aba bba aab bab abb bbb"
        );
    }
}
