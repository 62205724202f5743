mod answers;
mod browser;
mod failures;
mod parsers;
mod typed;

use arbitrary::Unstructured;
use formproof_core::{
    generate::{BYTES, Profile},
    model::{Identity, Oracle, wire},
    operation::Fuzz,
};
use formproof_engine::subject::{Implementation, Reference};

use super::{
    model::Form,
    operations::{EntryList, Multipart, Page, Parse, RoundTrip, Urlencoded},
};
use crate::{sampling::assert_shrinking_ends, shortcuts::Shortcuts};

fn seeded(seed: u64) -> [u8; BYTES] {
    let mut bytes = [0; BYTES];
    fastrand::Rng::with_seed(seed).fill(&mut bytes);
    bytes
}

/// Forms in every mix of notations.
fn forms<O: Fuzz<Model = Form>>(count: u64) -> impl Iterator<Item = Form> {
    let profile = Profile::of(&Reference.identity(), false);
    (0..count)
        .map(move |seed| O::generate(&mut Unstructured::new(&seeded(seed)), &profile).unwrap())
}

#[test]
fn every_generated_form_is_sound_and_shrinks_to_an_end() {
    fn check<O: Fuzz<Model = Form>>() {
        for form in forms::<O>(1_000) {
            assert!(form.is_sound(), "{form:?}");
        }
        assert_shrinking_ends::<O>(forms::<O>(40).filter(|form| form.fields().len() < 30));
    }
    check::<Parse<Urlencoded>>();
    check::<Parse<Multipart>>();
    check::<Parse<EntryList>>();
    check::<Parse<Page>>();
    check::<Parse<RoundTrip>>();
}

#[test]
fn the_reference_gives_the_data_that_was_spelled_and_passes_the_audit() {
    let profile = Profile::of(&Reference.identity(), false);
    for op in super::OPS {
        for seed in 0..600 {
            let one = op.fuzz.generate(&seeded(seed), &profile).unwrap();
            let input = one.request().input;
            assert!(
                !matches!(one.audit_reference(), Some(Err(_))),
                "{input:.2000}"
            );
            let answer = Reference.answer(op.name, &input);
            assert!(
                one.examine(&answer, Oracle::Differential).is_none(),
                "{input:.2000}"
            );
        }
    }
}

#[test]
fn nearly_every_form_suits_the_parser_that_it_was_made_for() {
    for notations in [
        &[][..],
        &["repeat"],
        &["dots", "indices"],
        &["append", "brackets", "rows"],
    ] {
        let profile = Profile::of(&Identity::new("p", "1", &[]).notations(notations), false);
        for op in super::OPS {
            let made = (0..200).filter_map(|seed| op.fuzz.generate(&seeded(seed), &profile));
            let suitable = made.filter(|one| one.suits(&profile)).count();
            assert!(suitable > 150, "{} in {notations:?}: {suitable}", op.name);
        }
    }
}

#[test]
fn a_case_runs_only_where_its_names_mean_what_it_says() {
    let op = crate::find("web-forms.urlencoded").unwrap();
    #[rustfmt::skip]
    let rows: [(&str, &[&str], &[&str], bool); 10] = [
        ("a=1", &[], &["dots", "rows"], true),
        ("a.k=1", &["dots"], &[], false),
        ("a.k=1", &["dots"], &["dots", "append"], true),
        ("a.k=1", &[], &["brackets"], true),
        ("a.k=1", &[], &["dots"], false),
        ("a%5B0%5D=1", &[], &["dots", "repeat"], true),
        ("a%5B0%5D=1", &[], &["append"], false),
        ("a=1&a=2", &[], &["repeat"], false),
        ("a[]=1&a[]=2", &["append"], &["append", "repeat"], true),
        ("a[0]=1&a[0]=2", &["indices"], &["indices", "repeat"], true),
    ];
    for (body, notations, declared, runs) in rows {
        let input = wire::write(&serde_json::json!({"body": body, "notations": notations}));
        let who = Identity::new("p", "1", &[]).notations(declared);
        assert_eq!(
            op.features(&input).iter().all(|it| who.has(it)),
            runs,
            "{body} for {declared:?}"
        );
    }
}

#[test]
fn an_unknown_notation_earns_a_warning() {
    let who = Identity::new("p", "1", &[]).notations(&["dots", "bracket"]);
    let warnings = crate::unknown_claims(&who);
    assert!(matches!(&warnings[..], [only] if only.contains(r#"unknown notation "bracket""#)));
}
