//! The generator of lone names, and names that are nearly each other.

use std::collections::BTreeSet;

use formproof_core::{
    model::{
        Level::{Advisory, Must},
        wire,
    },
    operation::{Fuzz, Operation},
};

use crate::{
    html_json::operations::{Encode, ParsePath},
    sampling::{assert_shrinking_ends, samples, shrunk},
};

#[test]
fn a_name_binds_as_its_case_does() {
    for (name, level, is_large) in [
        ("a[4294967296]", Must, false),
        ("a[0000000000000000000000001]", Must, false),
        ("a[k]x", Must, false),
        (&format!("a{}", "[k]".repeat(39)), Must, false),
        (&format!("a{}", "[k]".repeat(40)), Must, true),
        ("a[100000000000000000000]", Must, true),
        ("a[9007199254740993]", Advisory, true),
        ("a[1000000000000000000000]", Advisory, true),
    ] {
        let grade = ParsePath::grade(&name.into());
        assert_eq!((grade.answer, grade.is_large), (level, is_large), "{name}");
    }
}

#[test]
fn a_parser_that_takes_a_sign_is_caught_on_one_name() {
    let parsed =
        |name: &String| wire::write(&ParsePath::reference(&ParsePath::input(name)).unwrap());
    let fails = |name: &String| parsed(name).contains(r#",{"key":"+1"}"#);
    let found = samples::<ParsePath>(2_000, &[]).filter(fails);
    let least: BTreeSet<_> = found.map(|name| shrunk::<ParsePath>(name, fails)).collect();
    assert_eq!(least, BTreeSet::from(["a[+1]".into()]));
    assert_shrinking_ends::<ParsePath>(samples::<ParsePath>(100, &[]));
}

#[test]
fn names_that_are_nearly_each_other_come_up() {
    let grades: Vec<_> = samples::<Encode>(1_000, &[])
        .map(|it| Encode::grade(&it))
        .collect();
    for what in ["keys that differ in case", "a key that starts with another"] {
        let count = grades.iter().filter(|it| it.tags.contains(&what)).count();
        assert!(count >= 5, "{what}: {count}");
    }
}
