//! Seeded properties of the generator and the shrinker.

use std::collections::BTreeSet;

use formproof_core::{
    model::{Invariant, Level, wire},
    operation::{Fuzz, Operation},
};

use crate::{
    hypermedia_forms::{
        audit, features,
        model::{FilledInput, Page},
        operations::{Choices, Read, Submit},
    },
    sampling::{assert_come_up, assert_respects, assert_shrinking_ends, samples, shrunk},
};

fn assert_mostly_firm<O: Fuzz<Model = Page>>() {
    let (mut firm, mut refused) = (0, 0);
    for page in samples::<O>(500, &[]) {
        let firmest = O::expectations(&page).map_or_else(|| O::grade(&page).answer, |all| all[0].0);
        firm += usize::from(firmest == Level::Must);
        refused += usize::from(O::reference(&O::input(&page)).is_err());
    }
    assert!(
        firm > 275 && refused < 175,
        "{}: {firm}, {refused}",
        O::NAME
    );
}

#[test]
fn most_pages_are_valid_and_fit_to_accuse() {
    assert_mostly_firm::<Read>();
    assert_mostly_firm::<Choices>();
    assert_mostly_firm::<Submit>();
}

#[test]
fn the_reference_loses_nothing() {
    for input in samples::<Submit>(1_000, &[]).map(|page| page.submission()) {
        let Ok(request) = Submit::reference(&input) else {
            continue;
        };
        for invariant in [Invariant::ValuesKept, Invariant::NothingLost] {
            let audited = audit::check(&input, &request, invariant);
            assert_eq!(audited, Ok(()), "{}", wire::write(&input));
        }
    }
}

#[test]
fn the_generator_respects_without() {
    for lacking in features::ALL {
        let needs = |page: Page| Submit::features(&page.submission()).contains(lacking);
        assert!(samples::<Submit>(5_000, &[]).any(needs), "{lacking}");
        assert_respects::<Submit>(500, &[lacking]);
        assert_respects::<Choices>(200, &[lacking]);
        assert_respects::<Read>(50, &[lacking]);
    }
}

#[test]
fn what_the_cases_have_comes_up() {
    #[rustfmt::skip]
    let wanted = [
        "many inputs", "many options", "many forms", "a long chain of parents", "a long value",
        "a long name", "a long action", "a document that is cut short", "a declared entity",
        "markup in comments", "a literal break in an attribute", "needless escapes",
        "a declared encoding", "another media type", "no such form", "a later form",
        "a value for no input", "an invalid action", "no enctype", "another method",
        "a query in the action", "another base URL", "an empty name", "inputs of one name",
        "names that differ in case", "a name that starts with another", "a cycle of parents",
        "an invalid parent", "a parent after its child", "a chain of parents",
        "a child with no option", "a disabled option chosen", "an option listed twice",
        "a replaced initial value", "a value for a hidden input", "an invalid address",
        "an errorType", "an unknown type", "a null member", "a character that XML forbids",
    ];
    assert_come_up::<Submit>(4_000, wanted);
}

#[test]
fn only_stress_passes_the_sizes_of_a_default_run() {
    assert!(!samples::<Read>(2_000, &[]).any(|page| Read::is_stress(&page)));
    assert!(!samples::<Submit>(2_000, &[]).any(|page| Submit::is_stress(&page)));
}

/// The tags of what the first few pages that `fail` shrink to.
fn causes<O: Fuzz<Model = Page>>(fails: impl Fn(&Page) -> bool) -> BTreeSet<Vec<&'static str>> {
    let failing = samples::<O>(3_000, &[]).filter(&fails).take(10);
    (failing.map(|page| O::grade(&shrunk::<O>(page, &fails)).tags)).collect()
}

#[test]
fn a_page_shrinks_to_one_with_no_tags() {
    let none = BTreeSet::from([Vec::new()]);
    let has_input = |page: &Page| page.form().is_some_and(|it| !it.inputs.is_empty());
    assert_eq!(causes::<Read>(has_input), none);
    assert_eq!(causes::<Submit>(has_input), none);
    assert_eq!(
        causes::<Choices>(|it| Choices::reference(&it.choices_input()).is_ok()),
        none
    );
}

#[test]
fn findings_of_one_cause_shrink_to_the_same_tags() {
    let has_zero = |page: &Page| {
        let is_zero = |input: &FilledInput| input.held() == "0" && input.options.is_empty();
        page.form().is_some_and(|it| it.inputs.iter().any(is_zero))
    };
    let expected = BTreeSet::from([vec!["a numeral or literal"]]);
    assert_eq!(causes::<Submit>(has_zero), expected);
}

#[test]
fn a_large_page_shrinks_to_the_cap() {
    let is_past = |page: &Page| page.enlarged().inputs().count() > 100 && page.forms.len() == 1;
    let page = samples::<Read>(3_000, &[]).find(is_past).unwrap();
    let page = shrunk::<Read>(page, is_past);
    assert_eq!(page.enlarged().inputs().count(), 101);
}

#[test]
fn shrinking_ends_whichever_steps_are_taken() {
    assert_shrinking_ends::<Read>(samples::<Read>(20, &[]));
    assert_shrinking_ends::<Choices>(samples::<Choices>(20, &[]));
    assert_shrinking_ends::<Submit>(samples::<Submit>(60, &[]));
}
