//! Copies of a model with one change each: what a shrinker gives.

pub struct Variants<'a, T> {
    original: &'a T,
    found: Vec<T>,
}

impl<'a, T: Clone> Variants<'a, T> {
    pub fn of(original: &'a T) -> Self {
        let found = Vec::new();
        Self { original, found }
    }

    /// A copy with `change` made, unless that changes nothing.
    pub fn add(&mut self, change: impl FnOnce(&mut T))
    where
        T: PartialEq,
    {
        let mut copy = self.original.clone();
        change(&mut copy);
        if copy != *self.original {
            self.found.push(copy);
        }
    }

    /// A copy for each of `values`, which have to be simpler than what `set` replaces. None is
    /// dropped, since `1` equals `1.0` and is simpler all the same.
    pub fn add_each<V>(&mut self, values: impl IntoIterator<Item = V>, set: impl Fn(&mut T, V)) {
        self.found.extend(values.into_iter().map(|value| {
            let mut copy = self.original.clone();
            set(&mut copy, value);
            copy
        }));
    }

    pub fn finish(self) -> Vec<T> {
        self.found
    }
}
