//! Pairing the values that were sent with those that were received, for "no data lost".
//!
//! A key is whatever has to agree: a value alone, or a value with its place. A sent value lists
//! each key that is fair for it. Giving each the first that fits could accuse a right answer, so
//! this is a bipartite matching, by augmenting paths. Equal keys are counted, not listed, which
//! keeps it linear on many values of one name.

use std::{borrow::Borrow, collections::VecDeque, fmt::Display, hash::Hash};

use foldhash::{HashMap, HashSet, fast::RandomState};
use indexmap::{IndexMap, IndexSet};

use crate::model::{Change, Mismatch};

/// The received values, and which of them are paired so far.
///
/// A value that has a partner never loses it, so pair the required ones before the optional.
pub struct Pairing<K> {
    counts: IndexMap<K, Count, RandomState>,
    /// The choices of sent values that have several, as positions in `counts`.
    choices: IndexSet<Vec<usize>, RandomState>,
    /// For a position in `counts`: the `choices` of those that are paired there, with how many.
    movable: HashMap<usize, IndexMap<usize, usize, RandomState>>,
    /// The positions at which a search has failed to make room, and so would fail again.
    dead_ends: HashSet<usize>,
    /// The position that was paired last.
    last: usize,
}

/// How often one key occurs on each side.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Count {
    /// The sent values that are paired with it, and the required ones that miss it.
    pub sent: usize,
    pub received: usize,
}

/// A sent value that has a partner.
#[derive(Clone, Copy)]
pub struct Pair {
    /// Where it was paired at first. It has stayed there, unless it has `choices`.
    at: usize,
    choices: Option<usize>,
}

impl<K: Hash + Eq> Pairing<K> {
    pub fn new(received: impl IntoIterator<Item = K>) -> Self {
        let received = received.into_iter();
        let mut counts: IndexMap<K, Count, _> =
            IndexMap::with_capacity_and_hasher(received.size_hint().0, RandomState::default());
        received.for_each(|key| counts.entry(key).or_default().received += 1);
        Self {
            counts,
            choices: IndexSet::default(),
            movable: HashMap::default(),
            dead_ends: HashSet::default(),
            last: 0,
        }
    }

    /// Pairs a value that has to arrive, or else counts it as lost under the first of `keys`.
    pub fn require(&mut self, keys: impl IntoIterator<Item = K>) -> bool {
        let mut keys = keys.into_iter();
        let Some(plainest) = keys.next() else {
            return false;
        };
        let first = self.counts.get_index_of(&plainest);
        let others = keys.filter_map(|key| self.counts.get_index_of(&key));
        let mut positions = first.into_iter().chain(others);
        let is_paired = (positions.next().map(|first| (first, positions.collect())))
            .and_then(|(first, others)| self.pair(first, others))
            .is_some();
        if !is_paired {
            self.counts.entry(plainest).or_default().sent += 1;
        }
        is_paired
    }

    /// Pairs a value that need not arrive, if there is room. An earlier key is preferred.
    pub fn allow(&mut self, keys: impl IntoIterator<Item = impl Borrow<K>>) -> Option<Pair> {
        let mut positions =
            (keys.into_iter()).filter_map(|it| self.counts.get_index_of(it.borrow()));
        let (first, others) = (positions.next()?, positions.collect());
        self.pair(first, others)
    }

    /// Pairs, for good, a value whose fair keys cannot be listed. Answers keep the order as a
    /// rule, so the search starts at the last pair.
    pub fn allow_if(&mut self, is_fair: impl Fn(&K) -> bool) -> Option<Pair> {
        let at = (self.last..self.counts.len())
            .chain(0..self.last)
            .find(|&at| {
                let entry = self.counts.get_index(at);
                entry.is_some_and(|(key, count)| count.is_free() && is_fair(key))
            })?;
        self.pair(at, Vec::new())
    }

    /// Takes a pair back.
    pub fn undo(&mut self, Pair { at, choices }: Pair) {
        let at = choices.map_or(at, |choices| {
            let is_there = |at: &usize| {
                self.movable
                    .get(at)
                    .is_some_and(|it| it.contains_key(&choices))
            };
            let at = self.choices[choices].iter().copied().find(is_there);
            let at = at.expect("it is paired at one of its choices");
            self.leave(at, choices);
            at
        });
        self.counts[at].sent -= 1;
        self.dead_ends = HashSet::default();
    }

    pub fn count(&self, key: &K) -> Count {
        self.counts.get(key).copied().unwrap_or_default()
    }

    /// Each key that occurs more often on one side: those received, in their order, then the rest.
    pub fn unpaired(&self) -> impl Iterator<Item = (&K, Count)> {
        let counts = self.counts.iter().map(|(key, count)| (key, *count));
        counts.filter(|(_, count)| count.change().is_some())
    }

    /// Pairs a value with the key at `first`, or at one of `others`.
    fn pair(&mut self, first: usize, mut others: Vec<usize>) -> Option<Pair> {
        others.retain(|&at| at != first);
        let (at, choices) = if others.is_empty() {
            (self.make_room(&[first])?, None)
        } else {
            others.insert(0, first);
            let at = self.make_room(&others)?;
            let choices = self.choices.insert_full(others).0;
            self.enter(at, choices);
            (at, Some(choices))
        };
        self.counts[at].sent += 1;
        self.last = at;
        Some(Pair { at, choices })
    }

    /// One of `wanted` that is free, if need be once earlier values have moved to other choices.
    fn make_room(&mut self, wanted: &[usize]) -> Option<usize> {
        if let Some(&free) = wanted.iter().find(|&&at| self.counts[at].is_free()) {
            return Some(free);
        }
        // For each position reached: from where a value would move to it, and with which choices.
        let mut moves: HashMap<_, _> = wanted.iter().map(|&at| (at, None)).collect();
        let Some(mut at) = self.search(wanted, &mut moves) else {
            self.dead_ends.extend(moves.into_keys());
            return None;
        };
        while let Some((from, choices)) = moves[&at] {
            self.leave(from, choices);
            self.counts[from].sent -= 1;
            self.enter(at, choices);
            self.counts[at].sent += 1;
            at = from;
        }
        Some(at)
    }

    /// The nearest free position to which `moves` lead from `wanted`.
    fn search(
        &self,
        wanted: &[usize],
        moves: &mut HashMap<usize, Option<(usize, usize)>>,
    ) -> Option<usize> {
        let mut pending: VecDeque<_> = wanted.iter().copied().collect();
        while let Some(from) = pending.pop_front() {
            let movable = self.movable.get(&from);
            let movable = movable.filter(|_| !self.dead_ends.contains(&from));
            for &choices in movable.into_iter().flat_map(IndexMap::keys) {
                for &to in &self.choices[choices] {
                    moves.entry(to).or_insert_with(|| {
                        pending.push_back(to);
                        Some((from, choices))
                    });
                    if self.counts[to].is_free() {
                        return Some(to);
                    }
                }
            }
        }
        None
    }

    fn enter(&mut self, at: usize, choices: usize) {
        *self
            .movable
            .entry(at)
            .or_default()
            .entry(choices)
            .or_default() += 1;
    }

    fn leave(&mut self, at: usize, choices: usize) {
        let movable = self.movable.entry(at).or_default();
        movable[&choices] -= 1;
        if movable[&choices] == 0 {
            movable.swap_remove(&choices);
        }
    }
}

impl Count {
    /// Whether a received value has no partner.
    pub fn is_free(self) -> bool {
        self.sent < self.received
    }

    /// How the two sides differ, if they do.
    pub fn change(self) -> Option<Change> {
        match self.sent {
            sent if sent == self.received => None,
            sent if sent > self.received => Some(Change::Lost),
            0 => Some(Change::Added),
            _ => Some(Change::Repeated),
        }
    }

    /// The usual words for the difference, of which `what` is the subject.
    pub fn mismatch(self, what: impl Display) -> Option<Mismatch> {
        let (Self { sent, received }, change) = (self, self.change()?);
        let detail = match change {
            Change::Lost if received == 0 => format!("{what} is gone"),
            Change::Lost => format!("{what} was sent {sent} times, and {received} arrived"),
            Change::Added => format!("{what} was never sent"),
            _ => format!("{what} stands {received} times, not {sent}"),
        };
        Some(Mismatch::data(change, detail))
    }
}

#[cfg(test)]
mod tests {
    use super::Pairing;
    use crate::model::Change;

    /// Each letter is a key, and each word of `sent` a required value.
    fn changes(sent: &str, received: &str) -> Vec<(char, Change)> {
        let mut pairing = Pairing::new(received.chars());
        for keys in sent.split_whitespace() {
            pairing.require(keys.chars());
        }
        let unpaired = pairing.unpaired();
        unpaired
            .map(|(key, count)| (*key, count.change().unwrap()))
            .collect()
    }

    #[test]
    fn each_difference_has_its_kind() {
        assert_eq!(changes("a b a", "aab"), []);
        assert_eq!(changes("a a", "a"), [('a', Change::Lost)]);
        assert_eq!(changes("a", "aa"), [('a', Change::Repeated)]);
        assert_eq!(
            changes("ab", "c"),
            [('c', Change::Added), ('a', Change::Lost)]
        );
        assert_eq!(changes("ab", "ba"), [('b', Change::Added)]);
    }

    #[test]
    fn earlier_values_make_room_where_the_first_fit_would_accuse() {
        assert_eq!(changes("ab a", "ab"), []);
        assert_eq!(changes("ab bc cd a", "abcd"), []);
        assert_eq!(changes("ab a a", "ab"), [('a', Change::Lost)]);
    }

    #[test]
    fn as_many_are_paired_as_by_trying_every_way() {
        fn most(sent: &[Vec<u32>], received: &[u32], taken: u32) -> usize {
            let Some((keys, rest)) = sent.split_first() else {
                return 0;
            };
            let fits = (0..received.len())
                .filter(|&at| taken & (1 << at) == 0 && keys.contains(&received[at]));
            let paired = fits.map(|at| 1 + most(rest, received, taken | (1 << at)));
            paired.fold(most(rest, received, taken), usize::max)
        }
        // Every four sets of three keys.
        for bits in 0..1 << 12 {
            let keys = |nth: u32| {
                (0..3)
                    .filter(|key| bits >> (3 * nth + key) & 1 == 1)
                    .collect()
            };
            let sent: Vec<Vec<u32>> = (0..4).map(keys).collect();
            for received in [&[0, 1, 2][..], &[0, 0, 1, 2]] {
                let mut pairing = Pairing::new(received.iter().copied());
                let paired = sent.iter().filter_map(|keys| pairing.allow(keys));
                assert_eq!(paired.count(), most(&sent, received, 0), "{sent:?}");
            }
        }
    }

    #[test]
    fn a_pair_is_taken_back_from_wherever_it_has_moved() {
        let mut pairing = Pairing::new(['a', 'b']);
        let moved = pairing.allow(['a', 'b']).unwrap();
        assert!(pairing.require(['a']));
        assert!(pairing.allow_if(|_| true).is_none());
        pairing.undo(moved);
        assert!(pairing.allow_if(|key| *key == 'a').is_none());
        assert!(pairing.allow_if(|key| *key == 'b').is_some());
        assert_eq!(pairing.unpaired().count(), 0);
    }

    /// It would not end in good time if moving, or failing, searched through all that is paired.
    #[test]
    fn many_values_of_one_name_are_paired_in_linear_time() {
        const MANY: usize = 50_000;
        let mut pairing = Pairing::new((1..=MANY).flat_map(|own| [0, own]));
        assert!((1..=MANY).all(|own| pairing.require([0, own])));
        assert!((0..MANY / 2).all(|_| pairing.require([0])));
        let fillers = (1..=MANY).filter(|&own| pairing.allow([own]).is_some());
        assert_eq!(fillers.count(), MANY / 2);
        assert!((0..MANY).all(|_| pairing.allow([0]).is_none()));
    }
}
