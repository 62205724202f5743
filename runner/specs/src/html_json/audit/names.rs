//! Which submitted names a place in the result stands under, found without the path parser.

use foldhash::HashMap;

/// The keys that a name spells, or the whole name if it is no path.
fn keys_of(name: &str) -> Vec<&str> {
    // In `a[[]` the last bracket closes the key `[`, and nothing is appended.
    let bare = name.strip_suffix("[]");
    let bare = (bare.filter(|bare| bare.ends_with(']') || !bare.contains('['))).unwrap_or(name);
    let split = match bare.split_once('[') {
        None => Some(vec![bare]),
        Some((first, rest)) => rest.strip_suffix(']').and_then(|inside| {
            let keys = inside.split("][").map(|key| match key {
                _ if key.is_empty() || key.contains(']') => None,
                _ if !key.bytes().all(|byte| byte.is_ascii_digit()) => Some(key),
                _ => Some(&key[key.find(|c| c != '0').unwrap_or(key.len() - 1)..]),
            });
            std::iter::once(Some(first)).chain(keys).collect()
        }),
    };
    (split.filter(|keys| !keys[0].is_empty())).unwrap_or_else(|| vec![name])
}

/// The start of one or more names, as a node of [`Names`]. 0 is the empty start.
pub(super) type Prefix = usize;

/// The submitted names as a trie, so that one walk of the result matches all of them.
#[derive(Default)]
pub(super) struct Names<'a> {
    next: HashMap<(Prefix, &'a str), Prefix>,
    /// For each prefix: how many ways it goes on, and whether a name ends there.
    nodes: Vec<(usize, bool)>,
}

impl<'a> Names<'a> {
    /// Adds the keys of `name`, followed by that for a `part` of a file.
    pub(super) fn add(&mut self, name: &'a str, part: Option<&'a str>) -> Prefix {
        self.nodes.resize(self.nodes.len().max(1), (0, false));
        let mut at = 0;
        for key in keys_of(name).into_iter().chain(part) {
            at = *self.next.entry((at, key)).or_insert_with(|| {
                self.nodes[at].0 += 1;
                self.nodes.push((0, false));
                self.nodes.len() - 1
            });
        }
        self.nodes[at].1 = true;
        at
    }

    /// The prefixes that have occurred once `key` follows those in `seen`.
    pub(super) fn advance(&self, seen: &[Prefix], key: &str) -> Vec<Prefix> {
        if self.nodes.is_empty() {
            return Vec::new();
        }
        let mut now = Vec::with_capacity(seen.len() + 1);
        for &at in seen {
            let next = self.next.get(&(at, key));
            now.extend(next);
            // Forgetting a prefix that has nothing more to offer keeps a deep path linear.
            if next.is_none() || self.nodes[at] != (1, false) {
                now.push(at);
            }
        }
        now.sort_unstable();
        now.dedup();
        now
    }
}
