//! Sharing out the values of a body among inputs that each accept several spellings.

use std::collections::{HashMap, VecDeque};

use indexmap::IndexMap;

/// A name and a value.
type Key<'a> = (&'a str, &'a str);

pub(super) struct Stock<'a> {
    shelves: IndexMap<Key<'a>, Shelf>,
}

#[derive(Default)]
struct Shelf {
    left: usize,
    /// The takers that could be served elsewhere: the shelves that would do, and for how many.
    movable: IndexMap<Vec<usize>, usize>,
}

impl Shelf {
    fn admit(&mut self, taker: Vec<usize>) {
        *self.movable.entry(taker).or_default() += 1;
    }

    fn release(&mut self, position: usize) -> Vec<usize> {
        let (taker, count) = (self.movable.get_index_mut(position)).expect("it was found there");
        let taker = taker.clone();
        *count -= 1;
        if *count == 0 {
            self.movable.swap_remove_index(position);
        }
        taker
    }
}

impl<'a> Stock<'a> {
    pub(super) fn of(keys: impl Iterator<Item = Key<'a>>) -> Self {
        let mut shelves: IndexMap<_, Shelf> = IndexMap::new();
        keys.for_each(|key| shelves.entry(key).or_default().left += 1);
        Self { shelves }
    }

    /// Takes one of `keys`. Earlier takers move to another of their spellings if that makes room,
    /// since serving each with the first that fits could accuse a body that has enough for all.
    pub(super) fn take(&mut self, keys: impl Iterator<Item = Key<'a>>) -> bool {
        let wanted: Vec<_> = (keys.filter_map(|key| self.shelves.get_index_of(&key))).collect();
        // For each shelf that was reached, the shelf and the taker on it that would move there.
        let mut reached: HashMap<usize, Option<(usize, usize)>> =
            wanted.iter().map(|&shelf| (shelf, None)).collect();
        let mut pending: VecDeque<_> = wanted.iter().copied().collect();
        while let Some(mut shelf) = pending.pop_front() {
            if self.shelves[shelf].left > 0 {
                self.shelves[shelf].left -= 1;
                while let Some((from, taker)) = reached[&shelf] {
                    let moved = self.shelves[from].release(taker);
                    self.shelves[shelf].admit(moved);
                    shelf = from;
                }
                if wanted.len() > 1 {
                    self.shelves[shelf].admit(wanted);
                }
                return true;
            }
            for (taker, others) in self.shelves[shelf].movable.keys().enumerate() {
                for &other in others {
                    reached.entry(other).or_insert_with(|| {
                        pending.push_back(other);
                        Some((shelf, taker))
                    });
                }
            }
        }
        false
    }

    /// What nobody took, in the body's order.
    pub(super) fn left(&self) -> impl Iterator<Item = Key<'a>> {
        let left = self.shelves.iter().filter(|(_, shelf)| shelf.left > 0);
        left.map(|(&key, _)| key)
    }
}
