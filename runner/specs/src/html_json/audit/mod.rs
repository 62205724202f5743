//! The three points of "no data lost". Nothing here comes from the path parser or merge engine.

pub(super) mod page;

use std::{borrow::Cow, collections::VecDeque};

use foldhash::{HashMap, HashMapExt, HashSet};
use formproof_core::{
    compare::json::JsonText,
    model::{Check, Invariant, Mismatch},
    system::text::clip,
};
use formproof_reference::{
    html_json::{Entry, EntryValue},
    json::{Json, Number},
};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Scalar<'a> {
    Text(&'a str),
    Number(&'a Number),
    Bool(bool),
}

impl std::fmt::Display for Scalar<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Text(text) => Json::from(&*clip(text, 80)).fmt(f),
            Self::Number(number) => number.fmt(f),
            Self::Bool(value) => value.fmt(f),
        }
    }
}

/// A submitted value, or one of the three parts of a file.
struct Submitted<'a> {
    name: &'a str,
    part: Option<&'static str>,
    value: Scalar<'a>,
}

impl std::fmt::Display for Submitted<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let name = Scalar::Text(self.name);
        match self.part {
            Some(part) => write!(f, "the {part} {} of the file {name}", self.value),
            None => write!(f, "the value {} of {name}", self.value),
        }
    }
}

/// The bodies of the submitted files.
struct Bodies<'a>(HashSet<&'a str>);

impl<'a> Bodies<'a> {
    fn of(entries: &'a [Entry]) -> Self {
        let bodies = entries.iter().filter_map(|entry| match &entry.value {
            EntryValue::File(file) => Some(file.body.as_str()),
            _ => None,
        });
        Self(bodies.collect())
    }

    /// The body that `text` is but for the line breaks of RFC 2045, or else `text`.
    fn unwrapped(&self, text: &'a str) -> &'a str {
        let joined = text
            .contains('\n')
            .then(|| text.lines().collect::<String>());
        let body = joined.and_then(|joined| self.0.get(joined.as_str()).copied());
        body.unwrap_or(text)
    }
}

/// A scalar in the result, with the names whose steps occur on the way to it.
struct Standing<'a> {
    value: Scalar<'a>,
    names: Vec<Prefix>,
}

pub(super) fn check(entries: &[Entry], json: &JsonText, invariant: Invariant) -> Check {
    let json = json.tree("the answer")?;
    let submitted = submitted(entries);
    let mut names = Names::default();
    let ends: Vec<Prefix> = match invariant {
        Invariant::NothingLost => submitted.iter().map(|value| names.add(value)).collect(),
        Invariant::ValuesKept => Vec::new(),
    };
    let (mut standing, filler) = survey(json, &names);

    let mut counts: HashMap<Scalar, (usize, usize)> = HashMap::with_capacity(submitted.len());
    for sent in &submitted {
        counts.entry(sent.value).or_default().0 += 1;
    }
    let bodies = Bodies::of(entries);
    for found in &mut standing {
        if let Scalar::Text(text) = found.value
            && counts
                .get(&found.value)
                .is_none_or(|(wanted, _)| *wanted == 0)
        {
            found.value = Scalar::Text(bodies.unwrapped(text));
        }
        counts.entry(found.value).or_default().1 += 1;
    }
    // One pass over the table spares a right answer two look-ups for each value.
    let is_even = counts.values().all(|(wanted, found)| wanted == found);
    // Point 1
    for sent in submitted.iter().filter(|_| !is_even) {
        let message = match counts[&sent.value] {
            (wanted, found) if wanted == found => continue,
            (_, 0) => format!("data lost: {sent} is gone"),
            (wanted, found) if found < wanted => {
                format!("data lost: {sent} was sent {wanted} times, and {found} arrived")
            }
            (wanted, found) => format!("data repeated: {sent} stands {found} times, not {wanted}"),
        };
        return Err(Mismatch::new(message));
    }
    if invariant == Invariant::ValuesKept {
        return Ok(());
    }
    // Point 2
    let unsent = standing
        .iter()
        .find(|found| !is_even && counts[&found.value].0 == 0);
    if let Some(extra) = (unsent.map(|found| found.value.to_string())).or(filler.map(Into::into)) {
        let message = format!("data invented: nobody submitted {extra}");
        return Err(Mismatch::new(message));
    }
    // Point 3
    match first_misplaced(&submitted, &ends, &standing) {
        Some(sent) => Err(Mismatch::new(format!(
            "data misplaced: {sent} does not stand under the steps of its name"
        ))),
        None => Ok(()),
    }
}

fn submitted(entries: &[Entry]) -> Vec<Submitted<'_>> {
    let mut all = Vec::with_capacity(entries.len());
    for Entry { name, value } in entries {
        let mut add = |part, value| all.push(Submitted { name, part, value });
        match value {
            EntryValue::Text(text) => add(None, Scalar::Text(text)),
            EntryValue::Number(number) => add(None, Scalar::Number(number)),
            EntryValue::True => add(None, Scalar::Bool(true)),
            EntryValue::File(file) => {
                add(Some("name"), Scalar::Text(&file.name));
                add(Some("type"), Scalar::Text(&file.media_type));
                add(Some("body"), Scalar::Text(&file.body));
            }
        }
    }
    all
}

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
type Prefix = usize;

/// The submitted names as a trie, so that one walk of the result matches all of them.
#[derive(Default)]
struct Names<'a> {
    next: HashMap<(Prefix, &'a str), Prefix>,
    /// For each prefix: how many ways it goes on, and whether a name ends there.
    nodes: Vec<(usize, bool)>,
}

impl<'a> Names<'a> {
    fn add(&mut self, value: &Submitted<'a>) -> Prefix {
        self.nodes.resize(self.nodes.len().max(1), (0, false));
        let mut at = 0;
        for key in keys_of(value.name).into_iter().chain(value.part) {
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
    fn advance(&self, seen: &[Prefix], key: &str) -> Vec<Prefix> {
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

/// Every scalar of the result, and the first thing in it that is neither a value nor padding.
fn survey<'a>(root: &'a Json, names: &Names<'_>) -> (Vec<Standing<'a>>, Option<&'static str>) {
    let (mut standing, mut filler) = (Vec::new(), None);
    let mut pending = vec![(root, vec![0])];
    while let Some((json, seen)) = pending.pop() {
        let mut descend = |key: Cow<'_, str>, to| pending.push((to, names.advance(&seen, &key)));
        let value = match json {
            Json::String(text) => Scalar::Text(text),
            Json::Number(number) => Scalar::Number(number),
            Json::Bool(value) => Scalar::Bool(*value),
            Json::Null => {
                filler = Some("a null outside an array");
                continue;
            }
            Json::Array(items) => {
                if items.iter().all(|item| matches!(item, Json::Null)) {
                    filler = Some("an array with no value");
                }
                let items = items.iter().enumerate();
                for (index, item) in items.filter(|(_, item)| !matches!(item, Json::Null)) {
                    descend(index.to_string().into(), item);
                }
                continue;
            }
            Json::Object(members) => {
                if members.is_empty() && !std::ptr::eq(json, root) {
                    filler = Some("an empty object");
                }
                members.iter().for_each(|(key, to)| descend(key.into(), to));
                continue;
            }
        };
        standing.push(Standing { value, names: seen });
    }
    (standing, filler)
}

/// Gives each submitted value a scalar of its own to stand at. Equal values can swap places, so
/// this is a bipartite matching, by augmenting paths.
fn first_misplaced<'s, 'a>(
    submitted: &'s [Submitted<'a>],
    ends: &[Prefix],
    standing: &[Standing<'a>],
) -> Option<&'s Submitted<'a>> {
    // Values with one name and one content are interchangeable, and form a class.
    let mut classes = HashMap::with_capacity(submitted.len());
    let class_of = submitted.iter().zip(ends).map(|(sent, &end)| {
        let fresh = classes.len();
        *classes.entry((end, sent.value)).or_insert(fresh)
    });
    let class_of: Vec<usize> = class_of.collect();
    let mut places = vec![Vec::new(); classes.len()];
    for (place, found) in standing.iter().enumerate() {
        for &end in &found.names {
            if let Some(&class) = classes.get(&(end, found.value)) {
                places[class].push(place);
            }
        }
    }

    let mut holder: Vec<Option<usize>> = vec![None; standing.len()];
    // A place that is taken stays taken, so each class looks at each of its places once.
    let mut unseen: Vec<_> = places.iter().map(|places| places.iter()).collect();
    'values: for (sent, &start) in submitted.iter().zip(&class_of) {
        // For each class reached: the place that it would give up, and to whom.
        let mut yields: HashMap<usize, (usize, usize)> = HashMap::new();
        let (mut queue, mut next) = (VecDeque::new(), Some(start));
        while let Some(mut class) = next {
            if let Some(&free) = unseen[class].find(|&&place| holder[place].is_none()) {
                holder[free] = Some(class);
                while let Some(&(place, to)) = yields.get(&class) {
                    holder[place] = Some(to);
                    class = to;
                }
                continue 'values;
            }
            for &place in &places[class] {
                if let Some(other) = holder[place].filter(|&o| o != start)
                    && !yields.contains_key(&other)
                {
                    yields.insert(other, (place, class));
                    queue.push_back(other);
                }
            }
            next = queue.pop_front();
        }
        return Some(sent);
    }
    None
}
