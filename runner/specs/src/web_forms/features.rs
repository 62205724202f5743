//! What an input needs of a parser: notations that it declares, notations that it does not, and
//! the features that a library's own docs may disclaim.

use foldhash::HashSet;
use formproof_core::generate::present;
use formproof_reference::{
    html_json::{Entry, EntryValue},
    json::Json,
    web_forms::Notation,
};

pub(super) use crate::features::FILES;
use crate::features::TYPED_VALUES;

/// Each notation, with its name in `hello` and the feature that asks for it.
pub(crate) const NOTATIONS: [(Notation, &str, &str); 6] = [
    (Notation::Repeat, "repeat", "notation:repeat"),
    (Notation::Append, "append", "notation:append"),
    (Notation::Indices, "indices", INDICES),
    (Notation::Brackets, "brackets", "notation:brackets"),
    (Notation::Dots, "dots", "notation:dots"),
    (Notation::Rows, "rows", "notation:rows"),
];

const INDICES: &str = "notation:indices";
const ANY_LIST: &str = "notation:repeat|append|indices";
const ANY_LIST_OF_ONE: &str = "notation:append|indices";
const ANY_LIST_OF_OBJECTS: &str = "notation:indices|rows";
const ANY_OBJECT: &str = "notation:brackets|dots";
const NO_REPEAT: &str = "no-notation:repeat";
const NO_DOTS: &str = "no-notation:dots";
const NO_BRACKETS: &str = "no-notation:append|indices|brackets|rows";

pub(super) const NESTED_FILES: &str = "nested-files";
pub(super) const BLANK_VALUES: &str = "blank-values";
pub(super) const PROTOTYPE_NAMES: &str = "prototype-names";
pub(super) const DOTS_IN_NAMES: &str = "dots-in-names";
pub(super) const SPACES_IN_NAMES: &str = "spaces-in-names";

#[rustfmt::skip]
pub(super) const ALL: &[&str] = &[
    FILES, NESTED_FILES, TYPED_VALUES, BLANK_VALUES, PROTOTYPE_NAMES, DOTS_IN_NAMES, SPACES_IN_NAMES,
    NOTATIONS[0].2, NOTATIONS[1].2, NOTATIONS[2].2, NOTATIONS[3].2, NOTATIONS[4].2, NOTATIONS[5].2,
    ANY_LIST, ANY_LIST_OF_ONE, ANY_LIST_OF_OBJECTS, ANY_OBJECT, NO_REPEAT, NO_DOTS, NO_BRACKETS,
];

/// What JavaScript's objects inherit, and what guards against polluting them also block.
#[rustfmt::skip]
const PROTOTYPE: &[&str] = &[
    "constructor", "prototype", "hasOwnProperty", "isPrototypeOf", "propertyIsEnumerable",
    "toLocaleString", "toString", "valueOf",
];

pub(super) fn is_prototype_name(key: &str) -> bool {
    PROTOTYPE.contains(&key)
}

/// For fields whose names are in `notations`. Other punctuation stands for itself, so it needs a
/// parser that gives it no meaning.
pub(super) fn of_fields(fields: &[Entry], notations: &[Notation]) -> Vec<&'static str> {
    let has = |notation| notations.contains(&notation);
    let brackets = notations.iter().any(|notation| notation.has_brackets());
    let name = |test: &dyn Fn(&str) -> bool| fields.iter().any(|field| test(&field.name));
    let value = |test: fn(&EntryValue) -> bool| fields.iter().any(|field| test(&field.value));
    let is_nested = |name: &str| {
        (brackets && name.contains('[')) || (has(Notation::Dots) && name.contains('.'))
    };
    let mut seen = HashSet::default();
    let names = fields.iter().map(|field| &field.name);
    let is_repeated =
        (names.filter(|name| !(brackets && name.contains("[]")))).any(|name| !seen.insert(name));
    let has_bare_dot = !has(Notation::Dots) && name(&|name| name.contains('.'));
    let files = || {
        fields
            .iter()
            .filter(|field| matches!(field.value, EntryValue::File(_)))
    };

    let declared = NOTATIONS.map(|(notation, _, feature)| (feature, has(notation)));
    present(declared.into_iter().chain([
        (
            NO_REPEAT,
            is_repeated && !has(Notation::Repeat) && !repeats_an_index(fields, brackets),
        ),
        (NO_DOTS, has_bare_dot),
        (
            NO_BRACKETS,
            !brackets && name(&|name| name.contains(['[', ']'])),
        ),
        (FILES, files().next().is_some()),
        (NESTED_FILES, files().any(|file| is_nested(&file.name))),
        (
            TYPED_VALUES,
            value(|value| matches!(value, EntryValue::Number(_) | EntryValue::True)),
        ),
        (
            BLANK_VALUES,
            value(|value| matches!(value, EntryValue::Text(text) if text.is_empty())),
        ),
        (
            PROTOTYPE_NAMES,
            name(&|name| name.split(['[', ']', '.']).any(is_prototype_name)),
        ),
        (DOTS_IN_NAMES, has_bare_dot),
        (SPACES_IN_NAMES, name(&|name| name.contains(' '))),
    ]))
}

/// Whether an index comes twice, which is a clash even where `repeat` is declared.
fn repeats_an_index(fields: &[Entry], brackets: bool) -> bool {
    let ends_in_index = |name: &&str| {
        let last = name
            .strip_suffix(']')
            .and_then(|name| name.rsplit_once('['));
        last.is_some_and(|(_, inside)| inside.parse::<u64>().is_ok())
    };
    let mut seen = HashSet::default();
    let names = fields.iter().map(|field| field.name.as_str());
    brackets && names.filter(ends_in_index).any(|name| !seen.insert(name))
}

/// For data that the library spells as it likes: any notation that can carry each shape will do.
pub(super) fn of_data(root: &Json) -> Vec<&'static str> {
    let mut needed = Vec::new();
    let mut pending = vec![root];
    while let Some(json) = pending.pop() {
        let more = match json {
            Json::Object(members) => {
                pending.extend(members.values());
                let key = |test: fn(&str) -> bool| members.keys().any(|key| test(key));
                present([
                    (ANY_OBJECT, !std::ptr::eq(json, root)),
                    (NO_BRACKETS, key(|key| key.contains(['[', ']']))),
                    (PROTOTYPE_NAMES, key(is_prototype_name)),
                    (DOTS_IN_NAMES, key(|key| key.contains('.'))),
                    (SPACES_IN_NAMES, key(|key| key.contains(' '))),
                ])
            }
            Json::Array(items) => {
                pending.extend(items);
                match &items[..] {
                    // `repeat` cannot tell a list of one from its item.
                    [Json::String(_)] => vec![ANY_LIST_OF_ONE, NO_REPEAT],
                    _ if items.iter().all(|item| item.as_str().is_some()) => vec![ANY_LIST],
                    _ if is_table(items) => vec![ANY_LIST_OF_OBJECTS],
                    _ => vec![INDICES],
                }
            }
            Json::String(text) => present([(BLANK_VALUES, text.is_empty())]),
            Json::Null | Json::Bool(_) | Json::Number(_) => vec![TYPED_VALUES],
        };
        for feature in more {
            if !needed.contains(&feature) {
                needed.push(feature);
            }
        }
    }
    needed
}

/// Whether the items are objects of text with the same keys, which `rows` can tell apart.
fn is_table(items: &[Json]) -> bool {
    let first = items.first().and_then(Json::as_object);
    items.iter().all(|item| {
        (item.as_object().zip(first)).is_some_and(|(row, first)| {
            row.keys().eq(first.keys()) && row.values().all(|cell| cell.as_str().is_some())
        })
    })
}
