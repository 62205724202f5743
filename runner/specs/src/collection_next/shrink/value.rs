//! Simpler names, values and sizes. Texts that differ go on differing, so that an answer shows
//! which of them is lost.

use foldhash::HashMap;
use formproof_core::generate::shrink;
use formproof_reference::Value;

use super::super::model::form::ordinary;

pub(super) const NAMES: &[&str] = &["a", "b", "c", "d", "e", "f"];
pub(super) const WORDS: &[&str] = &["x", "y", "z", "w", "p", "q", "r", "s", "t", "u"];

/// A longer text or list is only cut down, since each candidate is a copy.
pub(super) const DEAR: usize = 64;

/// How often each text stands in an input.
pub(super) struct TextCounts<'a>(HashMap<&'a str, usize>);

impl<'a> FromIterator<&'a str> for TextCounts<'a> {
    fn from_iter<I: IntoIterator<Item = &'a str>>(texts: I) -> Self {
        let mut counts = HashMap::default();
        for text in texts {
            *counts.entry(text).or_default() += 1;
        }
        Self(counts)
    }
}

impl TextCounts<'_> {
    /// Simpler texts that stand nowhere yet, down to the `plain` ones.
    pub(super) fn plainer(&self, old: &str, plain: &[&str]) -> Vec<String> {
        let is_free = |text: &str| !self.0.contains_key(text);
        let is_shared = self.0.get(old).is_some_and(|count| *count > 1);
        let earlier = plain.iter().take_while(|it| is_shared || **it != old);
        let first = earlier.copied().find(|it| is_free(it)).map(String::from);
        let chars: Vec<_> = old.chars().collect();
        let mut shorter = match chars.len() {
            _ if plain.contains(&old) => Vec::new(),
            ..=DEAR => shrink::towards(old, &[]),
            _ => (shrink::fewer(&chars).into_iter().map(String::from_iter)).collect(),
        };
        shorter.retain(|it| is_free(it));
        first.into_iter().chain(shorter).collect()
    }

    /// An ordinary value of a type stays one.
    pub(super) fn value(&self, old: &Value, data_type: Option<&str>) -> Vec<Value> {
        let ordinary = data_type.map_or(&[][..], ordinary);
        let texts = |texts: Vec<String>| texts.into_iter().map(Value::Text);
        match old {
            Value::Text(text) if ordinary.contains(&text.as_str()) => {
                texts(self.plainer(text, ordinary)).collect()
            }
            Value::Text(text) => texts(self.plainer(text, WORDS)).collect(),
            _ => {
                let others = shrink::scalar(old, WORDS).into_iter().skip(1);
                texts(self.plainer("", WORDS)).chain(others).collect()
            }
        }
    }
}

/// As [`shrink::each`], but of a long list only the ends, where all that is not filler stands.
pub(super) fn each<T: Clone>(items: &[T], item: impl Fn(&T) -> Vec<T>) -> Vec<Vec<T>> {
    const END: usize = 6;
    let places = (0..items.len()).filter(|at| *at < END || at + END >= items.len());
    let places = places.filter(|at| items.len() <= DEAR || *at == 0 || at + 1 == items.len());
    let changed = |at: usize| {
        let with = move |new| [&items[..at], &[new], &items[at + 1..]].concat();
        item(&items[at]).into_iter().map(with)
    };
    places.flat_map(changed).collect()
}

/// As [`shrink::fewer`]. A long list also loses short runs from its start, since what matters
/// often stands last.
pub(super) fn fewer<T: Clone>(items: &[T]) -> Vec<Vec<T>> {
    let mut simpler = shrink::fewer(items);
    let kept = shrink::smaller(items.len())
        .filter(|_| items.len() > 32)
        .skip(4);
    simpler.extend(kept.map(|kept| items[items.len() - kept..].to_vec()));
    simpler
}
