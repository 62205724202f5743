//! What a campaign expects, shown on implementations with a planted fault or another ruling.

use std::collections::BTreeSet;

use formproof_core::{
    generate::{BYTES, Profile},
    model::{
        Answer, Expect, FailureKind,
        Level::{self, Advisory, Must, Should},
        Oracle, wire,
    },
    operation::{Failure, Fuzz, GeneratedInput, Op},
};
use formproof_reference::Value;

use crate::{
    hypermedia_forms::{
        model::{FilledInput, JSON, Page, PageVariant, XML},
        operations::{Choices, Read, Submit},
    },
    sampling::samples,
};

/// An implementation that answers as the reference would for a page that it has first changed.
type SyntaxVariant = fn(&mut Page);

/// The sample of this number, as a campaign holds it.
fn generated<O: Fuzz>(seed: u64) -> GeneratedInput {
    let mut bytes = [0; BYTES];
    fastrand::Rng::with_seed(seed).fill(&mut bytes);
    let target = Op::of::<O>().fuzz;
    target.generate(&bytes, &Profile::default()).unwrap()
}

fn faults<O: Fuzz<Model = Page>>(
    count: u64,
    variant: SyntaxVariant,
) -> impl Iterator<Item = (Failure, Page)> {
    (0..)
        .zip(samples::<O>(count, &[]))
        .filter_map(move |(seed, page)| {
            let mut seen = page.enlarged().into_owned();
            seen.large = None;
            let before = seen.clone();
            variant(&mut seen);
            let answer = (seen != before).then(|| O::reference(&O::input(&seen)))?;
            let answer = answer.map_or_else(Answer::from, |it| Answer::Ok(wire::write(&it)));
            let fault = generated::<O>(seed).examine(&answer, Oracle::Differential)?;
            Some((fault, page))
        })
}

fn assert_caught<O: Fuzz<Model = Page>>(syntax: &[SyntaxVariant]) {
    for (number, &variant) in syntax.iter().enumerate() {
        let is_caught = faults::<O>(6_000, variant).any(|(fault, _)| fault.level == Must);
        assert!(is_caught, "{}, habit {number}", O::NAME);
    }
}

/// Asserts that each syntax variant shows on some page, and never more firmly than at `level`.
fn assert_at_most<O: Fuzz<Model = Page>>(level: Level, syntax: &[SyntaxVariant]) {
    for (number, &variant) in syntax.iter().enumerate() {
        let shown: Vec<_> = faults::<O>(800, variant).take(40).collect();
        assert!(!shown.is_empty(), "{}, habit {number} never shows", O::NAME);
        for (fault, page) in shown {
            assert!(fault.level >= level, "habit {number}: {fault:?} {page:?}");
        }
    }
}

fn each_input(page: &mut Page, change: impl Fn(&mut FilledInput)) {
    page.inputs_mut().for_each(change);
}

fn keep_inputs(page: &mut Page, is_kept: impl Fn(&FilledInput) -> bool) {
    (page.forms.iter_mut()).for_each(|form| form.inputs.retain(&is_kept));
}

fn edit_typed(page: &mut Page, edit: fn(&str) -> String) {
    each_input(page, |input| {
        if let Some(Value::Text(text)) = &mut input.given {
            *text = edit(text);
        }
    });
}

fn finds_no_options_in_json(page: &mut Page) {
    if page.rendering == JSON {
        each_input(page, |input| input.options.clear());
    }
}

#[test]
fn a_fault_in_reading_is_a_must() {
    assert_caught::<Read>(&[
        |page| page.forms.truncate(1),
        |page| page.forms.truncate(256),
        |page| each_input(page, |input| input.options.sort()),
        |page| each_input(page, |input| input.options.truncate(1_024)),
        |page| each_input(page, |input| input.options.dedup_by(|a, b| a.0 == b.0)),
        |page| {
            each_input(page, |input| {
                input.required = input.required.filter(|&it| it == "true")
            })
        },
        |page| {
            each_input(page, |input| {
                input.initial = Some(input.own().trim().into())
            })
        },
    ]);
}

#[test]
fn a_fault_in_listing_choices_is_a_must() {
    assert_caught::<Choices>(&[
        |page| page.chosen = 0,
        |page| each_input(page, |input| input.parent = None),
        |page| each_input(page, |input| input.initial = None),
        |page| each_input(page, |input| input.options.truncate(1_000)),
        |page| each_input(page, |input| input.options.retain(|it| !it.0.is_empty())),
        |page| {
            let options = page.inputs_mut().flat_map(|input| &mut input.options);
            options.for_each(|option| drop(option.1.take_if(|it| it == "0")));
        },
    ]);
}

#[test]
fn a_fault_in_submitting_is_a_must() {
    assert_caught::<Submit>(&[
        |page| page.chosen = page.chosen.min(page.forms.len() - 1),
        |page| page.base_url = "http://example.com/",
        |page| page.forms[0].inputs.sort_by(|a, b| a.name.cmp(&b.name)),
        |page| page.syntax = page.syntax.clone().only(|it| it != PageVariant::CutShort),
        |page| each_input(page, |input| input.parent = None),
        // Ignores `required` in JSON.
        |page| {
            if page.rendering == JSON {
                each_input(page, |input| input.required = None);
            }
        },
        // Takes the first option for an input that nobody set.
        |page| {
            each_input(page, |input| {
                let first = input.listed().next().map(String::from);
                input.initial = input.initial.take().or(first);
            });
        },
    ]);
}

#[test]
fn a_lossy_implementation_is_told_so() {
    let syntax: [SyntaxVariant; 6] = [
        |page| edit_typed(page, |text| text.chars().take(65_535).collect()),
        |page| keep_inputs(page, |input| !input.is("hidden")),
        |page| edit_typed(page, |text| text.trim().into()),
        |page| edit_typed(page, |text| text.replace('<', "")),
        |page| keep_inputs(page, |input| input.held() != "0"),
        |page| page.forms[0].inputs.truncate(1_000),
    ];
    for (number, variant) in syntax.into_iter().enumerate() {
        let mut faults = faults::<Submit>(6_000, variant);
        let is_caught =
            faults.any(|(it, _)| (it.kind(), it.level) == (FailureKind::DataLost, Must));
        assert!(is_caught, "habit {number}");
    }
}

#[test]
fn a_different_ruling_is_only_ever_advisory() {
    assert_at_most::<Read>(Advisory, &[finds_no_options_in_json]);
    assert_at_most::<Choices>(Advisory, &[finds_no_options_in_json]);
    assert_at_most::<Submit>(
        Advisory,
        &[
            finds_no_options_in_json,
            // Omits unset optional inputs.
            |page| {
                let is_set = |it: &FilledInput| it.given.is_some() || it.initial.is_some();
                keep_inputs(page, |it| {
                    is_set(it) || it.is_required() || !it.options.is_empty()
                });
            },
            // Takes U+2028 and its like for line breaks.
            |page| {
                each_input(page, |input| {
                    let breaks = ['\u{c}', '\u{85}', '\u{2028}'];
                    if input
                        .keyword
                        .is_none_or(|it| it != "hidden" && it != "enumerated")
                    {
                        let held = input.typed().map(|it| it.replace(breaks, "\n"));
                        input.given = held.map(Value::Text).or(input.given.take());
                    }
                });
            },
            // Leaves an optional input unset when its value is not an option.
            |page| {
                each_input(page, |input| {
                    let is_unlisted = input.listed().all(|value| value != input.held());
                    if input.is("enumerated") && is_unlisted && !input.is_required() {
                        (input.initial, input.given) = (None, None);
                    }
                });
            },
        ],
    );
}

#[test]
fn ignoring_a_recommendation_is_never_a_must() {
    let defaults_to_json: SyntaxVariant = |page| {
        for form in &mut page.forms {
            form.enctype = form.enctype.filter(|&it| it == XML).or(Some(JSON));
        }
    };
    let drops_error_types: SyntaxVariant = |page| each_input(page, |input| input.error_type = None);
    assert_at_most::<Read>(Should, &[defaults_to_json, drops_error_types]);
    assert_at_most::<Submit>(
        Should,
        &[
            defaults_to_json,
            // Sends no initial text.
            |page| {
                each_input(page, |input| {
                    if !input.is("hidden") && !input.is("enumerated") {
                        input.initial = None;
                    }
                });
            },
            // Does not validate addresses.
            |page| {
                each_input(page, |input| {
                    if input.is("email") && !input.held().contains(char::is_whitespace) {
                        input.keyword = None;
                    }
                });
            },
        ],
    );
}

fn assert_expectations_agree<O: Fuzz<Model = Page>>(count: u64) {
    let mut levels = BTreeSet::new();
    for (seed, page) in (0..).zip(samples::<O>(count, &[])) {
        let generated = generated::<O>(seed);
        assert_ne!(
            generated.audit_reference().map(|it| it.is_ok()),
            Some(false),
            "{page:?}"
        );
        for (level, expect) in O::expectations(&page).unwrap_or_default() {
            let Expect::OneOf(allowed) = expect else {
                continue;
            };
            // The first is nearest to the reference's, and the last furthest from it.
            for expect in allowed.iter().rev().take(3) {
                let Expect::Result(result) = expect else {
                    continue;
                };
                let answer = Answer::Ok(result.get().into());
                let fault = generated.examine(&answer, Oracle::Differential);
                assert!(
                    fault.as_ref().is_none_or(|it| it.level > level),
                    "{fault:?} {page:?}"
                );
                levels.insert(level);
            }
        }
    }
    assert!(levels.contains(&Must) && levels.contains(&Should));
}

#[test]
fn an_answer_that_a_level_lists_passes_the_firmer_ones_and_the_audit() {
    assert_expectations_agree::<Read>(200);
    assert_expectations_agree::<Choices>(300);
    assert_expectations_agree::<Submit>(400);
}
