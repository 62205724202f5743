//! The spaces of `--exhaustive`: every short name, and every short sequence of colliding entries.

use formproof_reference::{
    File,
    html_json::{Entry, EntryValue},
};

use super::generate::{plain_entries, plain_value};
use crate::generate::{Bounds, Space};

/// A letter, the brackets, two digits, and a sign that an integer parser would accept.
const ALPHABET: &str = "a[]01-";

/// Values, appends, indices and keys that meet at `a` and one level below it.
#[rustfmt::skip]
const PATHS: &[&str] = &[
    "a", "a[]", "a[0]", "a[1]", "a[2]", "a[k]", "a[0][]", "a[k][]", "a[0][0]", "a[0][1]",
    "a[0][k]", "a[1][0]", "a[1][k]", "a[k][0]", "a[k][1]", "a[k][k]",
];

const FILE_PATHS: &[&str] = &["a", "a[0]"];

pub(super) fn within(bounds: Bounds, with_files: bool) -> Vec<Space<Vec<Entry>>> {
    let Bounds { length, entries } = bounds;
    let files = if with_files { FILE_PATHS } else { &[] };
    let mut spaces = Vec::new();
    if length > 0 {
        let what = format!("every name of 1 to {length} characters from {ALPHABET}");
        spaces.push(Space::sequences(
            what,
            ALPHABET.chars().collect(),
            length,
            |chars| plain_entries([chars.collect()]),
        ));
    }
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
