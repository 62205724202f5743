//! Seeded properties of the generator, its shrinks and its levels.

use std::collections::BTreeSet;

use formproof_reference::{ErrorKind, Request};

use super::*;
use crate::{
    model::Invariant,
    operation::Operation,
    specs::hal_forms::{audit, features},
};

fn forms(profile: Profile, count: u64) -> impl Iterator<Item = Form> {
    (0..count).map(move |seed| {
        let mut bytes = [0; 1024];
        fastrand::Rng::with_seed(seed).fill(&mut bytes);
        Submit::generate(&mut Unstructured::new(&bytes), &profile).unwrap()
    })
}

/// The simplest form that still `fails`, as a campaign would find it.
fn shrunk(mut form: Form, fails: impl Fn(&Form) -> bool) -> Form {
    for _ in 0..2_000 {
        match Submit::shrink(&form).into_iter().find(&fails) {
            Some(simpler) => form = simpler,
            None => return form,
        }
    }
    panic!("shrinking does not end: {form:?}");
}

#[test]
fn every_feature_is_generated_unless_it_is_lacking() {
    let seen = |without: &[&str]| -> BTreeSet<&str> {
        let profile = Profile {
            without: without.iter().map(|name| (*name).into()).collect(),
            ..Profile::default()
        };
        let inputs = forms(profile, 300).map(|form| Submit::input(&form));
        inputs.flat_map(|input| Submit::features(&input)).collect()
    };
    for lacking in features::OF_SUBMIT {
        let others = features::OF_SUBMIT.iter().filter(|name| *name != lacking);
        assert_eq!(seen(&[lacking]), others.copied().collect());
    }
    assert_eq!(seen(features::OF_SUBMIT), BTreeSet::new());
}

#[test]
fn the_reference_loses_nothing_and_refuses_by_rulings_only_at_advisory() {
    let mut levels = BTreeSet::new();
    for form in forms(Profile::default(), 1_000) {
        let (input, level) = (Submit::input(&form), Submit::level(&form));
        levels.insert(level);
        match Submit::reference(&input) {
            Ok(request) => {
                let audit = audit::check(&input, &request, Invariant::NothingLost);
                assert_eq!(audit, Ok(()), "{form:?}");
            }
            Err(error) if error.kind() == ErrorKind::Required => {
                assert_ne!(level, Level::Must, "{form:?}");
            }
            Err(error) => assert_eq!(level, Level::Advisory, "{error}: {form:?}"),
        }
    }
    assert_eq!(levels.len(), 3);
}

/// The same form as another right client might read it: it takes each liberty that the documents
/// leave, where the reference takes the opposite one.
fn other_reading(form: &Form) -> Form {
    let mut other = form.clone();
    for field in &mut other.fields {
        if field.given.is_none() && field.preset.as_deref() == Some("") {
            field.preset = None;
        }
        let is_unset = field.given.is_none() && field.preset.is_none();
        match (&mut field.given, form.encoding) {
            (_, Encoding::Json) if is_unset && field.options => {
                field.given = Some(Value::List(Vec::new()));
            }
            (_, Encoding::Query | Encoding::Urlencoded | Encoding::Multipart) if is_unset => {
                (field.given, field.options) = (Some(Value::Text(String::new())), false);
            }
            (Some(Value::Text(text)), Encoding::Query | Encoding::Urlencoded) => {
                *text = text.replace('\n', "\r\n");
            }
            (Some(Value::List(items)), _) if items.is_empty() => {
                (field.given, field.preset) = (None, None);
            }
            (Some(Value::List(items)), _) => items.dedup(),
            _ => {}
        }
    }
    other
}

#[test]
fn another_right_client_differs_only_at_advisory() {
    let mut differences = 0;
    for form in forms(Profile::default(), 1_000) {
        let input = Submit::input(&form);
        let other = Submit::reference(&Submit::input(&other_reading(&form)));
        let agrees = match (Submit::reference(&input), other) {
            (Ok(ours), Ok(theirs)) => Submit::compare(&input, &ours, &theirs).is_ok(),
            (ours, theirs) => ours.is_err() && theirs.is_err(),
        };
        if !agrees {
            differences += 1;
            assert_eq!(Submit::level(&form), Level::Advisory, "{form:?}");
        }
    }
    assert!(differences > 50, "only {differences} forms differed");
}

/// A client that keeps two steps of a path, so that `a.b.c` lands on `a.b`.
fn two_steps_only(form: &Form) -> Option<Request> {
    let mut cut = form.clone();
    for field in &mut cut.fields {
        field.name = field.name.split('.').take(2).collect::<Vec<_>>().join(".");
    }
    Submit::reference(&Submit::input(&cut)).ok()
}

#[test]
fn a_client_that_cuts_paths_is_found_and_shrinks_to_one_input() {
    let fails = |form: &Form| {
        let input = Submit::input(form);
        let check = |request| audit::check(&input, &request, Invariant::NothingLost);
        Submit::level(form) != Level::Advisory
            && two_steps_only(form).is_some_and(|request| check(request).is_err())
    };
    let found = forms(Profile::default(), 200).filter(fails);
    let minimal: BTreeSet<String> = found
        .map(|form| serde_json::to_string(&Submit::input(&shrunk(form, fails)).values).unwrap())
        .collect();
    assert_eq!(Vec::from_iter(minimal), [r#"{"a.a.a":"x"}"#]);
}

#[test]
fn shrinking_ends_whichever_candidates_are_taken() {
    let small = forms(Profile::default(), 60).filter(|form| form.fields.len() < 6);
    for (seed, mut form) in (0..).zip(small) {
        let mut rng = fastrand::Rng::with_seed(seed);
        let ended = (0..2_000).any(|_| {
            let simpler = rng.choice(Submit::shrink(&form));
            simpler.map(|simpler| form = simpler).is_none()
        });
        assert!(ended, "{form:?}");
    }
}
