//! Seeded properties of the generators and shrinkers.

use std::collections::BTreeSet;

use formproof_core::{
    model::{Invariant, Level, wire},
    operation::{Fuzz, Operation},
};
use formproof_reference::ErrorKind;

use crate::{
    hal_forms::{
        audit,
        model::{field::Attribute, form::TemplateVariant, frame::Layout, variant::ListVariant},
        operations::{ListOptions, Submit},
    },
    sampling::{assert_come_up, assert_respects, assert_shrinking_ends, samples, shrunk, tags_of},
};

fn assert_features<O: Fuzz>() {
    let inputs = samples::<O>(200, &[]).map(|model| O::input(&model));
    let seen: BTreeSet<_> = inputs.flat_map(|input| O::features(&input)).collect();
    assert_eq!(seen, O::FEATURES.iter().copied().collect());
    for lacking in O::FEATURES {
        assert_respects::<O>(100, &[lacking]);
    }
    assert_respects::<O>(100, O::FEATURES);
}

#[test]
fn every_feature_is_generated_unless_it_is_lacking() {
    assert_features::<Submit>();
    assert_features::<ListOptions>();
}

#[test]
fn the_reference_loses_nothing_and_refuses_by_rulings_only_at_advisory() {
    for form in samples::<Submit>(1_000, &[]) {
        let (input, grade) = (Submit::input(&form), Submit::grade(&form));
        let shown = || wire::write(&input);
        match Submit::reference(&input) {
            Ok(request) => {
                let audit = audit::check(&input, &request, Invariant::NothingLost);
                assert_eq!(audit, Ok(()), "{}", shown());
            }
            Err(error) => {
                let causes = [
                    "a regex",
                    "a document that is cut short",
                    "a document without templates",
                ];
                let is_recommended = error.kind() == ErrorKind::Required
                    || causes.iter().any(|it| grade.tags.contains(it));
                let firmest = [Level::Advisory, Level::Should][usize::from(is_recommended)];
                assert!(grade.answer >= firmest, "{error}: {}", shown());
            }
        }
    }
}

/// The model expands a template by itself, so this also holds the reference to RFC 6570.
#[test]
fn the_reference_lists_every_item_unless_a_ruling_refuses() {
    let mut firm = 0;
    for listing in samples::<ListOptions>(1_000, &[]) {
        let (input, grade) = (ListOptions::input(&listing), ListOptions::grade(&listing));
        let count = ListOptions::reference(&input).map(|it| it.options.len());
        if grade.answer != Level::Advisory && grade.audit == Level::Must {
            let expected = listing.enlarged().items().count();
            assert_eq!(count.ok(), Some(expected), "{}", wire::write(&input));
        }
        firm += usize::from(grade.answer == Level::Must);
    }
    assert!(firm > 500, "only {firm} are at must");
}

#[test]
fn every_kind_of_form_comes_up() {
    #[rustfmt::skip]
    let kinds = [
        "names that differ in case", "a name that starts with another", "a path through a value",
        "two properties of one name", "a value in the template", "a preselection", "a regex",
        "a hidden property", "a type of date or time", "an empty method", "a relative target",
        "many properties", "many templates", "many options", "a long list", "a long preselection",
        "a long value", "a long name", "a long target", "a long file name", "a large file",
        "a deep path",
    ];
    let syntax = tags_of::<Layout>()
        .chain(tags_of::<Attribute>())
        .chain(tags_of::<TemplateVariant>());
    assert_come_up::<Submit>(4_000, syntax.chain(kinds));
}

#[test]
fn every_kind_of_list_comes_up() {
    #[rustfmt::skip]
    let kinds = [
        "an earlier template", "a base URL with a query", "a reserved expansion",
        "a prefix of a variable", "a map as a variable", "a number as a variable",
        "an escape in a pointer", "a pointer into an array", "an empty pointer", "one value twice",
        "a plain value", "a long number", "an empty page", "many options", "many pages",
        "many properties", "a long value", "a high index", "a long pointer", "a deep prompt",
    ];
    // These need several pages or CSV, and are rare even then.
    let rare = ["a missing page", "a quote that is never closed"];
    let syntax = tags_of::<ListVariant>().filter(|it| !rare.contains(it));
    assert_come_up::<ListOptions>(4_000, syntax.chain(kinds));
}

#[test]
fn shrinking_ends_whichever_candidates_are_taken() {
    assert_shrinking_ends::<Submit>(samples::<Submit>(60, &[]));
    assert_shrinking_ends::<ListOptions>(samples::<ListOptions>(60, &[]));
}

#[test]
fn any_input_shrinks_to_one_without_tags() {
    let none: [&str; 0] = [];
    for form in samples::<Submit>(100, &[]).filter(|it| !it.fields.is_empty()) {
        let plain = shrunk::<Submit>(form, |it| !it.fields.is_empty());
        assert_eq!(Submit::grade(&plain).tags, none, "{plain:?}");
    }
    for listing in samples::<ListOptions>(100, &[]) {
        let plain = shrunk::<ListOptions>(listing, |_| true);
        assert_eq!(ListOptions::grade(&plain).tags, none, "{plain:?}");
    }
}
