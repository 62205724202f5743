//! Simpler versions of text, lists, numbers and files, boldest first, for every spec.
//!
//! Every step goes down a finite order, so shrinking ends. The simplest text is a plain letter and
//! not the empty string, which has faults of its own that a shrink should not slip into.

use formproof_reference::{File, Value, json::Number};

use super::Variants;

/// A list up to this long loses each single item in turn. A longer one loses only runs of items,
/// because each candidate is a copy.
const FINEST: usize = 32;

/// The runs to leave out of `length` items: halves, then quarters, and so on.
fn cuts(length: usize) -> impl Iterator<Item = std::ops::Range<usize>> {
    let halved = |size: &usize| (*size > 1).then(|| size.div_ceil(2));
    let sizes = std::iter::successors((length > 0).then(|| length.div_ceil(2)), halved);
    sizes.flat_map(move |size| {
        let starts = (0..length).step_by(size);
        // One cut of each fine size still finds the exact length at which a cap bites.
        let is_dear = length > FINEST && starts.len() > 8;
        let kept = if is_dear { 1 } else { FINEST };
        let starts = starts.rev().take(kept);
        starts.map(move |start| start..length.min(start + size))
    })
}

/// `items` with some left out.
pub fn fewer<T: Clone>(items: &[T]) -> Vec<Vec<T>> {
    let without = |cut: std::ops::Range<usize>| [&items[..cut.start], &items[cut.end..]].concat();
    cuts(items.len()).map(without).collect()
}

/// [`fewer`], but never none.
pub fn fewer_but_some<T: Clone>(items: &[T]) -> Vec<Vec<T>> {
    let mut simpler = fewer(items);
    simpler.retain(|items| !items.is_empty());
    simpler
}

/// Nothing, a half, three quarters, and so on up to one less.
pub fn smaller(size: usize) -> impl Iterator<Item = usize> {
    let cuts = std::iter::successors(Some(size), |cut| Some(cut / 2));
    cuts.take_while(|cut| *cut > 0).map(move |cut| size - cut)
}

/// The `choices` that stand before `chosen`, given the plainest first.
pub fn before<T: Copy + PartialEq>(chosen: T, choices: &[T]) -> impl Iterator<Item = T> {
    choices.iter().copied().take_while(move |it| *it != chosen)
}

/// `items` with one of them made simpler by `item`.
pub fn each<T: Clone>(items: &[T], item: impl Fn(&T) -> Vec<T>) -> Vec<Vec<T>> {
    let mut simpler = Vec::new();
    for (at, original) in items.iter().enumerate().take(FINEST) {
        simpler.extend(item(original).into_iter().map(|replacement| {
            let mut items = items.to_vec();
            items[at] = replacement;
            items
        }));
    }
    simpler
}

/// [`fewer`], then [`each`].
pub fn list<T: Clone>(items: &[T], item: impl Fn(&T) -> Vec<T>) -> Vec<Vec<T>> {
    let mut simpler = fewer(items);
    simpler.extend(each(items, item));
    simpler
}

/// Nothing, then `value` made simpler by `item`.
pub fn option<T>(value: &Option<T>, item: impl Fn(&T) -> Vec<T>) -> Vec<Option<T>> {
    let Some(value) = value else {
        return Vec::new();
    };
    let simpler = item(value).into_iter().map(Some);
    std::iter::once(None).chain(simpler).collect()
}

/// Simpler values, down to `x`. None is empty.
pub fn text(text: &str) -> Vec<String> {
    towards(text, &["x"])
}

/// Simpler names, down to `a`, `b` and `c`, so that names that must differ can. None is empty.
pub fn name(name: &str) -> Vec<String> {
    towards(name, &["a", "b", "c"])
}

/// Text that is simpler than `text`, given the `plain` ones from the simplest on. None is empty.
pub fn towards(text: &str, plain: &[&str]) -> Vec<String> {
    let mut simpler: Vec<String> = before(text, plain).map(String::from).collect();
    if simpler.len() < plain.len() {
        return simpler;
    }
    let chars: Vec<char> = text.chars().collect();
    if chars.len() > 1 {
        simpler.extend(fewer(&chars).into_iter().map(String::from_iter));
    }
    // One character stands for its class, so that one cause gives one finding.
    let plainer = |c: &char| match c {
        'x' | '1' | 'é' => vec![],
        '0'..='9' => vec!['1'],
        '\0'..='\x7f' => vec!['x'],
        _ => vec!['x', 'é'],
    };
    simpler.extend(each(&chars, plainer).into_iter().map(String::from_iter));
    simpler
}

/// Simpler numbers, down to 1.
pub fn number(number: &Number) -> Vec<Number> {
    let plainer = before(number.as_str(), &["1", "2", "-1", "1.5"]);
    plainer.filter_map(Number::new).collect()
}

/// Simpler files, down to `f.txt` holding an `x`.
pub fn file(file: &File) -> Vec<File> {
    let mut simpler = Variants::of(file);
    simpler.add(|file| file.media_type = "text/plain".into());
    simpler.add(|file| file.body = "eA==".into());
    let names = towards(&file.name, &["f.txt", "g.txt"]);
    simpler.add_each(names, |file, name| file.name = name);
    simpler.finish()
}

/// Simpler scalars, down to the `plain` texts, of which there is at least one.
pub fn scalar(value: &Value, plain: &[&str]) -> Vec<Value> {
    let mut simpler = vec![Value::Text(plain[0].into())];
    match value {
        Value::Text(old) => return towards(old, plain).into_iter().map(Value::Text).collect(),
        Value::Number(old) => simpler.extend(number(old).into_iter().map(Value::Number)),
        Value::File(old) => simpler.extend(file(old).into_iter().map(Value::File)),
        Value::Bool(false) => simpler.push(Value::Bool(true)),
        Value::Bool(true) | Value::Null | Value::List(_) => {}
    }
    simpler
}

/// As [`scalar`], except that a list stays one.
pub fn value(old: &Value, plain: &[&str]) -> Vec<Value> {
    let Value::List(items) = old else {
        return scalar(old, plain);
    };
    let lists = list(items, |item| value(item, plain));
    lists.into_iter().map(Value::List).collect()
}
