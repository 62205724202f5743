//! Simpler entries, bodies and forms. A fault often needs two names to meet, so most changes to a
//! name are first tried on all names at once.

use formproof_core::generate::{Variants, shrink};
use formproof_reference::html_json::{Entry, EntryValue};
use indexmap::IndexSet;

use super::model::{Body, Control, Widget, plain_value};

/// A longer list only gets shorter: each candidate is a copy of it.
const SHORT: usize = 16;

/// Indices at which some integer type, array or way of printing numbers gives out.
#[rustfmt::skip]
const EDGES: [u128; 7] =
    [1 << 16, 1 << 31, (1 << 32) - 1, 1 << 32, (1 << 53) + 1, 1 << 64, 10_u128.pow(21)];

/// A name cut at its brackets, whether or not it is a path.
#[derive(Clone)]
struct Parts {
    /// The first key, then what each pair of brackets holds.
    keys: Vec<String>,
    /// From the first bracket that is not closed, or whatever follows a closed one.
    rest: String,
}

impl Parts {
    fn of(name: &str) -> Self {
        let (first, mut rest) = name.split_at(name.find('[').unwrap_or(name.len()));
        let mut keys = vec![first.to_owned()];
        while let Some((key, after)) = rest.strip_prefix('[').and_then(|r| r.split_once(']')) {
            keys.push(key.into());
            rest = after;
        }
        let rest = rest.into();
        Self { keys, rest }
    }

    fn spell(&self) -> String {
        let inner = self.keys[1..].iter().flat_map(|key| ["[", key, "]"]);
        let pieces = [&*self.keys[0]].into_iter().chain(inner);
        pieces.chain([&*self.rest]).collect()
    }
}

pub(super) fn entries(entries: &[Entry]) -> Vec<Vec<Entry>> {
    let mut simpler = shrink::fewer_but_some(entries);
    if entries.len() <= SHORT {
        simpler.extend(plainer_values(entries));
        simpler.extend(all_names(entries));
        simpler.extend(shrink::each(entries, |entry| {
            let mut renamed = Variants::of(entry);
            renamed.add_each(one_name(&entry.name), |it, name| it.name = name);
            renamed.finish()
        }));
    }
    simpler.retain(|candidate| candidate != entries);
    simpler
}

fn changed(entries: &[Entry], change: impl Fn(usize, &mut Entry)) -> Vec<Entry> {
    let mut entries = entries.to_vec();
    (entries.iter_mut().enumerate()).for_each(|(at, entry)| change(at, entry));
    entries
}

fn plainer_values(entries: &[Entry]) -> Vec<Vec<Entry>> {
    let mut simpler = vec![changed(entries, |at, entry| entry.value = plain_value(at))];
    for (at, Entry { value, .. }) in entries.iter().enumerate() {
        let mut values = vec![plain_value(at)];
        match value {
            _ if *value == values[0] => continue,
            EntryValue::Text(text) => {
                values.extend(shrink::towards(text, &[]).into_iter().map(EntryValue::Text));
            }
            EntryValue::Number(n) => {
                values.extend(shrink::number(n).into_iter().map(EntryValue::Number))
            }
            EntryValue::File(file) => {
                values.extend(shrink::file(file).into_iter().map(EntryValue::File))
            }
            EntryValue::True => {}
        }
        for new in values {
            // Alone, then with the later values that equal it, where being equal is the point.
            for last in [at, entries.len()] {
                simpler.push(changed(entries, |other, entry| {
                    if (at..=last).contains(&other) && entry.value == *value {
                        entry.value = new.clone();
                    }
                }));
            }
        }
    }
    simpler.dedup();
    simpler
}

fn all_names(entries: &[Entry]) -> Vec<Vec<Entry>> {
    let names: Vec<Parts> = entries.iter().map(|entry| Parts::of(&entry.name)).collect();
    let mut simpler = Vec::new();
    let mut add = |change: &dyn Fn(&mut Parts)| {
        simpler.push(changed(entries, |at, entry| {
            let mut parts = names[at].clone();
            change(&mut parts);
            entry.name = parts.spell();
        }));
    };
    let longest = names.iter().map(|name| name.keys.len()).max().unwrap_or(0);
    for at in 1..longest.min(SHORT) {
        add(&|name| {
            name.keys
                .splice(at.min(name.keys.len())..(at + 1).min(name.keys.len()), [])
                .for_each(drop)
        });
    }
    add(&|name| name.rest.clear());
    // A first key is never an index, so it is renamed apart from the same text in brackets.
    let keys = names.iter().flat_map(|name| name.keys.iter().enumerate());
    let keys: IndexSet<(bool, &String)> = keys.map(|(at, key)| (at == 0, key)).collect();
    for (first, old) in keys {
        for new in key(old, first) {
            add(&|name| {
                let keys = name.keys.iter_mut().enumerate();
                let same = keys.filter(|(at, key)| (*at == 0) == first && *key == old);
                same.for_each(|(_, key)| key.clone_from(&new));
            });
        }
    }
    simpler
}

pub(super) fn one_name(name: &str) -> Vec<String> {
    let parts = Parts::of(name);
    let mut simpler = Variants::of(&parts);
    simpler.add_each(shrink::fewer(&parts.keys[1..]), |it, inner| {
        it.keys.splice(1.., inner);
    });
    if !parts.rest.is_empty() {
        let rests = [String::new()].into_iter().chain(shrink::text(&parts.rest));
        simpler.add_each(rests, |it, rest| it.rest = rest);
    }
    for (at, old) in parts.keys.iter().enumerate().take(SHORT) {
        simpler.add_each(key(old, at == 0), |it, new| it.keys[at] = new);
    }
    simpler.finish().iter().map(Parts::spell).collect()
}

/// Simpler keys. An index becomes a lower one, or a plain key where being an index played no part.
fn key(key: &str, first: bool) -> Vec<String> {
    let is_index = !first && key.bytes().all(|byte| byte.is_ascii_digit());
    let Some(index) = key.parse::<u128>().ok().filter(|_| is_index) else {
        return match key.is_empty() && !first {
            true => Vec::new(),
            false => shrink::name(key),
        };
    };
    let mut lower: IndexSet<u128> = [0, 1, 2].into_iter().chain(EDGES).collect();
    lower.insert(index / 10);
    // Higher up, bisecting takes thousands of requests to arrive at one of the edges.
    if index < 1 << 16 {
        lower.extend((1..16).map(|halvings| index - (index >> halvings)));
    }
    let lower = lower.into_iter().filter(|lower| *lower < index);
    let mut simpler: Vec<String> = lower.map(|lower| lower.to_string()).collect();
    simpler.extend(Some(index.to_string()).filter(|bare| bare != key));
    simpler.extend(["a", "b"].map(String::from));
    simpler
}

pub(super) fn body(body: &Body) -> Vec<Body> {
    let mut simpler = Variants::of(body);
    simpler.add_each(body.syntax.fewer(), |it, syntax| it.syntax = syntax);
    simpler.add_each(entries(&body.entries), |it, entries| it.entries = entries);
    simpler.finish()
}

pub(super) fn controls(controls: &[Control]) -> Vec<Vec<Control>> {
    let mut simpler = shrink::fewer_but_some(controls);
    simpler.extend(shrink::each(controls, |control| {
        let mut plainer = Variants::of(control);
        plainer.add_each(shrink::fewer(&control.variants), |it, fewer| {
            it.variants = fewer
        });
        plainer.add(|it| it.widget = Widget::Plain);
        plainer.finish()
    }));
    let held: Vec<Entry> = controls.iter().map(|c| c.entry.clone()).collect();
    let mut renamed = entries(&held);
    renamed.retain(|entries| entries.len() == controls.len());
    simpler.extend(renamed.into_iter().map(|entries| {
        let holding = |(entry, control): (Entry, &Control)| Control {
            entry,
            ..control.clone()
        };
        entries.into_iter().zip(controls).map(holding).collect()
    }));
    simpler
}
