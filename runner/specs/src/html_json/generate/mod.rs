//! Names and entries that are likely to meet, and to go wrong when they do, and the spaces of
//! `--exhaustive`.

mod form;

use arbitrary::{Result, Unstructured};
use formproof_core::generate::{
    Bounds, Profile, Space, Syntax,
    draw::{one_in, pick},
    text,
};
use formproof_reference::{
    File,
    html_json::{Entry, EntryValue},
};

pub(super) use self::form::controls;
use super::model::{Body, plain_value};
use crate::features::{FILES, TYPED_VALUES};

/// What may be odd in one input. Most inputs allow one oddity or none, so that a common fault does
/// not hide a rare one.
struct Oddities {
    keys: bool,
    syntax: bool,
    values: bool,
    types: bool,
    files: bool,
}

fn plain_entries(names: impl IntoIterator<Item = String>) -> Vec<Entry> {
    let entry = |(position, name)| Entry {
        name,
        value: plain_value(position),
    };
    names.into_iter().enumerate().map(entry).collect()
}

pub(super) fn entries(u: &mut Unstructured<'_>, profile: &Profile) -> Result<Vec<Entry>> {
    if profile.stress && one_in(u, 100)? {
        return exhausting(u).map(plain_entries);
    }
    if one_in(u, 64)? {
        return sizeable(u);
    }
    let odd = Oddities {
        keys: one_in(u, 4)?,
        syntax: one_in(u, 6)?,
        values: one_in(u, 4)?,
        types: one_in(u, 6)? && profile.has(TYPED_VALUES),
        files: one_in(u, 6)? && profile.has(FILES),
    };
    let most = if one_in(u, 16)? { 8 } else { 4 };
    let mut entries: Vec<Entry> = Vec::with_capacity(most);
    for position in 0..u.int_in_range(1..=most)? {
        let earlier = match position > 0 && !one_in(u, 4)? {
            true => Some(u.choose(&entries)?),
            false => None,
        };
        let name = name(u, earlier.map(|entry| &*entry.name), &odd)?;
        let value = match earlier {
            Some(earlier) if one_in(u, 10)? => earlier.value.clone(),
            _ => value(u, position, &odd)?,
        };
        entries.push(Entry { name, value });
    }
    Ok(entries)
}

/// A fresh name, or one that starts as `earlier` does.
fn name(u: &mut Unstructured<'_>, earlier: Option<&str>, odd: &Oddities) -> Result<String> {
    let mut name = String::with_capacity(24);
    match earlier {
        Some(earlier) if one_in(u, 4)? => return Ok(earlier.into()),
        Some(earlier) if odd.keys && one_in(u, 4)? => return with_a_kindred_key(u, earlier),
        Some(earlier) => {
            let stem = earlier.strip_suffix("[]").unwrap_or(earlier);
            let mut ends = stem.match_indices('[').map(|(at, _)| at);
            name += &stem[..ends.nth(u.int_in_range(0..=2)?).unwrap_or(stem.len())];
        }
        None if odd.keys && one_in(u, 2)? => name += &text::odd_name(u)?,
        None => name += pick(u, &["a", "a", "b"])?,
    }
    for _ in 0..pick(u, &[0, 0, 0, 1, 1, 1, 2, 3])? {
        name.push('[');
        match odd.keys && one_in(u, 2)? {
            true if one_in(u, 4)? => name += pick(u, &["00", "007", "010", "10", "21", "22"])?,
            true => name += &text::odd_name(u)?,
            false => name += pick(u, &["0", "0", "1", "2", "a", "b", "b", "c"])?,
        }
        name.push(']');
    }
    if one_in(u, 5)? {
        name += "[]";
    }
    if odd.syntax && one_in(u, 2)? {
        malform(u, &mut name)?;
    }
    Ok(name)
}

/// `name`, with its first or last key in another case, longer or shorter.
fn with_a_kindred_key(u: &mut Unstructured<'_>, name: &str) -> Result<String> {
    let stem = name.strip_suffix("[]").unwrap_or(name);
    let start = match stem.rfind('[') {
        Some(bracket) if one_in(u, 2)? => bracket + 1,
        _ => 0,
    };
    let (before, rest) = name.split_at(start);
    let (key, after) = rest.split_at(rest.find(['[', ']']).unwrap_or(rest.len()));
    Ok([before, &text::kin(u, key)?, after].concat())
}

/// A name that is only parsed, so that no index or depth in it is dear.
pub(super) fn lone_name(u: &mut Unstructured<'_>) -> Result<String> {
    let odd = Oddities {
        keys: one_in(u, 2)?,
        syntax: one_in(u, 2)?,
        values: false,
        types: false,
        files: false,
    };
    let mut name = name(u, None, &odd)?;
    let steps = match u.int_in_range(0..=127)? {
        120..=124 => format!("[{}]", pick(u, HIGH_INDICES)?),
        125 => format!("[{}7]", "0".repeat(pick(u, &[25, 300])?)),
        126 => pick(u, &["[b]", "[0]"])?.repeat(pick(u, &[11, 33, 65, 300])?),
        127 => format!("[{}]", "k".repeat(pick(u, &[65, 257, 1_025, 65_537])?)),
        _ => return Ok(name),
    };
    name.insert_str(name.find('[').unwrap_or(name.len()), &steps);
    Ok(name)
}

/// Makes a name nearly a path.
fn malform(u: &mut Unstructured<'_>, name: &mut String) -> Result<()> {
    const ENDS: &[&str] = &[
        "x", "[", "]", "[][]", "[][0]", "[][b]", "[0]x", "[b", " ", "\n", ".b",
    ];
    let places = name.char_indices().map(|(at, _)| at);
    let place = places.take(u.int_in_range(1..=12)?).last();
    match (u.int_in_range(0..=5)?, place) {
        (0..=2, _) | (_, None) => *name += pick(u, ENDS)?,
        (3, Some(at)) => name.insert_str(at, pick(u, &["[", "]", "[]", "[a]", " "])?),
        (4, Some(at)) => drop(name.remove(at)),
        _ => drop(name.drain(..name.find('[').unwrap_or(name.len()))),
    }
    Ok(())
}

fn value(u: &mut Unstructured<'_>, position: usize, odd: &Oddities) -> Result<EntryValue> {
    Ok(if odd.files && one_in(u, 2)? {
        EntryValue::File(text::file(u)?)
    } else if odd.types && one_in(u, 2)? {
        match one_in(u, 3)? {
            true => EntryValue::True,
            false => EntryValue::Number(text::number(u)?),
        }
    } else if odd.values && !one_in(u, 4)? {
        EntryValue::Text(text::text(u)?)
    } else {
        plain_value(position)
    })
}

#[rustfmt::skip]
const HIGH_INDICES: &[&str] = &[
    "1200000", "2147483648", "4294967295", "4294967296", "9007199254740993",
    "18446744073709551616", "100000000000000000000", "1000000000000000000000",
];

/// An input just past a cap that parsers often have, and otherwise plain.
fn sizeable(u: &mut Unstructured<'_>) -> Result<Vec<Entry>> {
    let names = match u.int_in_range(0..=5)? {
        0 => {
            let index = pick(u, &[21, 21, 33, 101, 256, 1_025])?;
            vec![format!("a[{index}]{}", pick(u, &["", "[b]", "[]"])?)]
        }
        1 => vec![deep(pick(u, &[6, 11, 11, 33, 65, 80])?, u)?],
        2 => many(pick(u, &[12, 22, 22, 30, 101, 1_025])?, u)?,
        3 => {
            vec!["a[b]".into(), format!("a[{}]", pick(u, HIGH_INDICES)?)]
        }
        4 => vec![format!(
            "a[{}]",
            "k".repeat(pick(u, &[65, 257, 257, 1_025])?)
        )],
        _ => {
            let value =
                EntryValue::Text("x".repeat(pick(u, &[257, 257, 1_025, 1_025, 8_193, 65_537])?));
            let name = "a".into();
            return Ok(vec![Entry { name, value }]);
        }
    };
    Ok(plain_entries(names))
}

/// Names that can exhaust the memory or the stack of a naive implementation.
fn exhausting(u: &mut Unstructured<'_>) -> Result<Vec<String>> {
    #[rustfmt::skip]
    const INDICES: &[&str] = &[
        "70000", "1200000", "999999999", "2147483648", "4294967294", "4294967295", "4294967296",
        "18446744073709551615", "18446744073709551616", "1000000000000000000000",
    ];
    Ok(match u.int_in_range(0..=7)? {
        0..=5 => {
            let mut names = vec![format!("a[{}]", pick(u, INDICES)?)];
            names.extend(pick(u, &[None, None, Some("a[b]"), Some("a[]")])?.map(String::from));
            names
        }
        6 => vec![deep(pick(u, &[129, 520, 999, 1_000, 20_000])?, u)?],
        _ => many(10_001, u)?,
    })
}

fn deep(steps: usize, u: &mut Unstructured<'_>) -> Result<String> {
    Ok(format!("a{}", pick(u, &["[b]", "[0]"])?.repeat(steps)))
}

fn many(count: usize, u: &mut Unstructured<'_>) -> Result<Vec<String>> {
    let pattern = pick(u, &["f#", "f#", "a[]", "a", "a[#]", "a[k#]"])?;
    let name = |n: usize| pattern.replace('#', &n.to_string());
    Ok((0..count).map(name).collect())
}

pub(super) fn body(u: &mut Unstructured<'_>, profile: &Profile) -> Result<Body> {
    let only_text = Profile {
        stress: profile.stress,
        ..Profile::lacking(&[FILES, TYPED_VALUES])
    };
    Ok(Body {
        entries: entries(u, &only_text)?,
        syntax: Syntax::draw(u)?,
    })
}

/// A letter, the brackets, two digits, and a sign that an integer parser would accept.
const ALPHABET: &str = "a[]01-";

/// Values, appends, indices and keys that meet at `a` and one level below it.
#[rustfmt::skip]
const PATHS: &[&str] = &[
    "a", "a[]", "a[0]", "a[1]", "a[2]", "a[k]", "a[0][]", "a[k][]", "a[0][0]", "a[0][1]",
    "a[0][k]", "a[1][0]", "a[1][k]", "a[k][0]", "a[k][1]", "a[k][k]",
];

const FILE_PATHS: &[&str] = &["a", "a[0]"];

pub(super) fn names(Bounds { length, .. }: Bounds) -> Option<Space<String>> {
    let what = format!("every name of 1 to {length} characters from {ALPHABET}");
    let alphabet = ALPHABET.chars().collect();
    (length > 0).then(|| Space::sequences(what, alphabet, length, |chars| chars.collect()))
}

/// Every short name, and every short sequence of colliding entries.
pub(super) fn spaces(bounds: Bounds, with_files: bool) -> Vec<Space<Vec<Entry>>> {
    let entries = bounds.entries;
    let files = if with_files { FILE_PATHS } else { &[] };
    let mut spaces = Vec::new();
    spaces.extend(names(bounds).map(|space| space.map(|name| plain_entries([name]))));
    if entries > 0 {
        let mut what =
            format!("every sequence of 1 to {entries} entries, each a value of its own at ");
        what += &PATHS.join(" ");
        if with_files {
            what += &format!(" or a file at {}", files.join(" "));
        }
        let texts = PATHS.iter().map(|name| (*name, false));
        let items = texts
            .chain(files.iter().map(|name| (*name, true)))
            .collect();
        spaces.push(Space::sequences(what, items, entries, |items| {
            items.enumerate().map(entry).collect()
        }));
    }
    spaces
}

fn entry((position, &(name, is_file)): (usize, &(&str, bool))) -> Entry {
    let value = match is_file {
        true => EntryValue::File(File {
            name: format!("{position}.txt"),
            media_type: "text/plain".into(),
            body: "eA==".into(),
        }),
        false => plain_value(position),
    };
    let name = name.into();
    Entry { name, value }
}
