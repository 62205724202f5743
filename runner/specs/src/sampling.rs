//! Seeded samples of a generator, and the properties that each spec's tests ask of it.

use std::collections::BTreeSet;

use arbitrary::Unstructured;
use formproof_core::{
    generate::{BYTES, Profile, SyntaxVariant, current_tag},
    model::wire,
    operation::Fuzz,
};

/// More steps than any shrink of a sample takes.
const STEPS: usize = 2_000;

/// The same `count` models each time, for an implementation that is `without` some features.
pub(super) fn samples<O: Fuzz>(
    count: u64,
    without: &[&str],
) -> impl Iterator<Item = O::Model> + use<O> {
    let profile = Profile::lacking(without);
    (0..count).map(move |seed| {
        let mut bytes = [0; BYTES];
        fastrand::Rng::with_seed(seed).fill(&mut bytes);
        O::generate(&mut Unstructured::new(&bytes), &profile).unwrap()
    })
}

/// The simplest model that still `fails`, as a campaign would find it.
pub(super) fn shrunk<O: Fuzz>(model: O::Model, fails: impl Fn(&O::Model) -> bool) -> O::Model {
    descend::<O>(model, |simpler| simpler.into_iter().find(&fails))
}

/// Asserts that shrinking ends whichever candidates are taken.
pub(super) fn assert_shrinking_ends<O: Fuzz>(models: impl Iterator<Item = O::Model>) {
    for (seed, model) in (0..).zip(models) {
        let mut random = fastrand::Rng::with_seed(seed);
        descend::<O>(model, |simpler| random.choice(simpler));
    }
}

/// Asserts that none of `count` samples needs a feature that is lacking.
pub(super) fn assert_respects<O: Fuzz>(count: u64, without: &[&str]) {
    for input in samples::<O>(count, without).map(|model| O::input(&model)) {
        let is_respected = O::features(&input).iter().all(|it| !without.contains(it));
        assert!(is_respected, "{without:?}: {}", wire::write(&input));
    }
}

/// Asserts that each of the `wanted` tags comes up in `count` samples, and that a list of known
/// findings can hold every tag that does.
pub(super) fn assert_come_up<'a, O: Fuzz>(count: u64, wanted: impl IntoIterator<Item = &'a str>) {
    let mut missing = BTreeSet::from_iter(wanted);
    for tag in samples::<O>(count, &[]).flat_map(|model| O::grade(&model).tags) {
        assert!(!tag.contains([';', '|', '#']), "{tag}");
        assert_eq!(current_tag(tag), tag);
        missing.remove(tag);
    }
    assert!(missing.is_empty(), "{missing:?}");
}

/// The tags of all the variants `V`.
pub(super) fn tags_of<V: SyntaxVariant>() -> impl Iterator<Item = &'static str> {
    V::TABLE.iter().map(|(.., tag)| *tag)
}

fn descend<O: Fuzz>(
    mut model: O::Model,
    mut choose: impl FnMut(Vec<O::Model>) -> Option<O::Model>,
) -> O::Model {
    for _ in 0..STEPS {
        match choose(O::shrink(&model)) {
            Some(simpler) => model = simpler,
            None => return model,
        }
    }
    panic!("shrinking does not end: {}", wire::write(&O::input(&model)));
}
