//! Seeded properties of the generator, the shrinks and the levels, shown on planted faults.

use std::collections::BTreeSet;

use formproof_reference::{Request, Value};

use crate::{
    model::{Invariant, Level, wire},
    operation::{Fuzz, Operation},
    specs::{
        hypermedia_forms::{
            audit, features,
            model::{FilledForm, FilledInput, JSON, XML},
            operations::Submit,
        },
        sampling::{assert_respects, assert_shrinking_ends, samples, shrunk},
    },
};

/// An implementation that answers as the reference would for a form that it has first changed.
type Habit = fn(&mut FilledForm);

fn answer(form: &FilledForm, habit: Habit) -> Option<Request> {
    let mut form = form.clone();
    habit(&mut form);
    Submit::reference(&form.submission()).ok()
}

/// Whether `habit` changes the form at all, which is far cheaper to know than the two answers.
fn is_touched(form: &FilledForm, habit: Habit) -> bool {
    let mut copy = form.clone();
    habit(&mut copy);
    copy != *form
}

fn differs(form: &FilledForm, habit: Habit) -> bool {
    match (answer(form, |_| {}), answer(form, habit)) {
        (Some(right), Some(other)) => Submit::compare(&form.submission(), &right, &other).is_err(),
        (right, other) => right.is_some() != other.is_some(),
    }
}

fn loses(form: &FilledForm, habit: Habit) -> bool {
    let audit = |request| audit::check(&form.submission(), &request, Invariant::ValuesKept);
    answer(form, habit).is_some_and(|request| audit(request).is_err())
}

fn edit_values(form: &mut FilledForm, edit: fn(&str) -> String) {
    for input in &mut form.inputs {
        if let Some(Value::Text(text)) = &mut input.given {
            *text = edit(text);
        }
    }
}

#[test]
fn the_reference_loses_nothing_and_most_forms_are_fit_to_accuse() {
    let (mut sent, mut must) = (0, 0);
    for form in samples::<Submit>(1_000, &[]) {
        must += usize::from(Submit::grade(&form).answer == Level::Must);
        let Some(request) = answer(&form, |_| {}) else {
            continue;
        };
        sent += 1;
        for invariant in [Invariant::ValuesKept, Invariant::NothingLost] {
            let audited = audit::check(&form.submission(), &request, invariant);
            assert_eq!(audited, Ok(()), "{form:?}");
        }
    }
    assert!(sent > 600 && must > 400, "{sent} sent, {must} at must");
}

#[test]
fn the_generator_respects_without() {
    for lacking in features::ALL {
        let needs = |form: FilledForm| Submit::features(&form.submission()).contains(lacking);
        assert!(samples::<Submit>(2_000, &[]).any(needs), "{lacking}");
        assert_respects::<Submit>(1_000, &[lacking]);
    }
}

#[test]
fn the_audit_fires_on_lossy_implementations() {
    let habits: [Habit; 7] = [
        |form| edit_values(form, |text| text.chars().take(65_535).collect()),
        |form| form.inputs.retain(|input| !input.is("hidden")),
        |form| edit_values(form, |text| text.trim().into()),
        |form| edit_values(form, |text| text.replace('<', "")),
        |form| edit_values(form, |text| text.chars().take(255).collect()),
        |form| form.inputs.retain(|input| input.held() != "0"),
        |form| form.fillers = form.fillers.min(1_000),
    ];
    for (number, habit) in habits.into_iter().enumerate() {
        let caught = |form: FilledForm| {
            is_touched(&form, habit)
                && loses(&form, habit)
                && Submit::grade(&form).audit == Level::Must
        };
        assert!(samples::<Submit>(10_000, &[]).any(caught), "habit {number}");
    }
}

#[test]
fn findings_of_one_cause_shrink_to_one_input() {
    let fails = |form: &FilledForm| {
        loses(form, |form| form.inputs.retain(|input| input.held() != "0"))
            && Submit::grade(form).answer == Level::Must
    };
    let findings = samples::<Submit>(3_000, &[]).filter(fails).take(20);
    let shrunk = findings.map(|form| wire::write(&shrunk::<Submit>(form, fails).submission()));
    let shrunk: BTreeSet<_> = shrunk.collect();
    assert_eq!(shrunk.len(), 1, "{shrunk:#?}");
    let only = shrunk.first().unwrap();
    assert!(only.contains(r#"<input name=\"a\"/></form>"#) && only.ends_with(r#"{"a":"0"}}"#));
}

#[test]
fn shrinking_ends_whichever_steps_are_taken() {
    assert_shrinking_ends::<Submit>(samples::<Submit>(80, &[]));
}

fn each_input(form: &mut FilledForm, change: fn(&mut FilledInput)) {
    form.inputs.iter_mut().for_each(change);
}

/// Asserts that `habit` shows on some form, and never on one whose level is among `too_firm`.
fn shows_only_below(too_firm: &[Level], habits: &[Habit]) {
    let forms: Vec<_> = samples::<Submit>(2_500, &[])
        .filter(|f| f.fillers == 0)
        .collect();
    for (number, &habit) in habits.iter().enumerate() {
        let changed = |form: &&FilledForm| is_touched(form, habit) && differs(form, habit);
        let shown: Vec<_> = forms.iter().filter(changed).collect();
        assert!(!shown.is_empty(), "habit {number} never shows");
        for form in shown {
            assert!(
                !too_firm.contains(&Submit::grade(form).answer),
                "habit {number}: {form:?}"
            );
        }
    }
}

#[test]
fn a_different_ruling_is_only_ever_advisory() {
    shows_only_below(
        &[Level::Must, Level::Should],
        &[
            // Omits unset optional inputs.
            |form| {
                let has_children = form.inputs.iter().any(|input| input.parent.is_some());
                let is_set = |i: &FilledInput| i.given.is_some() || i.initial.is_some();
                form.inputs
                    .retain(|i| has_children || is_set(i) || i.required.is_some());
            },
            // Keeps only the first input of a name.
            |form| {
                let mut seen = BTreeSet::new();
                form.inputs.retain(|input| seen.insert(input.name.clone()));
            },
            // Takes U+2028 for a line break.
            |form| {
                each_input(form, |input| {
                    if input.options.is_empty() && input.held().contains('\u{2028}') {
                        input.given = Some(Value::Text(input.held().replace('\u{2028}', "\n")));
                    }
                });
            },
            // Does not know `options` in JSON.
            |form| {
                if form.rendering == JSON {
                    each_input(form, |input| input.options.clear());
                }
            },
            // Matches keywords in lower case only.
            |form| {
                form.enctype
                    .take_if(|keyword| keyword.contains(char::is_uppercase));
                each_input(form, |input| {
                    input
                        .keyword
                        .take_if(|keyword| keyword.contains(char::is_uppercase));
                });
            },
            // Leaves an optional input unset when its value is not an option.
            |form| {
                each_input(form, |input| {
                    let unlisted = input.options.iter().all(|(value, _)| value != input.held());
                    let is_optional = input.required.is_none();
                    if input.is("enumerated") && unlisted && is_optional && input.given.is_some() {
                        input.given = Some(Value::Text(String::new()));
                    }
                });
            },
        ],
    );
}

#[test]
fn breaking_a_rule_is_a_must_on_some_form() {
    let habits: [Habit; 3] = [
        // Ignores `required` in JSON.
        |form| {
            if form.rendering == JSON {
                each_input(form, |input| input.required = None);
            }
        },
        // Takes a required enumeration for text.
        |form| {
            each_input(form, |input| {
                let is_unlisted = input.options.iter().all(|(value, _)| value != input.held());
                if input.is("enumerated") && input.required.is_some() && is_unlisted {
                    input.options.push((input.held().into(), None));
                }
            });
        },
        // Gives a second form the first one's enctype.
        |form| {
            form.enctype = if form.is_second {
                Some(JSON)
            } else {
                form.enctype
            }
        },
    ];
    for (number, habit) in habits.into_iter().enumerate() {
        let caught = |form: FilledForm| {
            is_touched(&form, habit)
                && differs(&form, habit)
                && Submit::grade(&form).answer == Level::Must
        };
        assert!(samples::<Submit>(20_000, &[]).any(caught), "habit {number}");
    }
}

#[test]
fn ignoring_a_recommendation_is_never_a_must() {
    shows_only_below(
        &[Level::Must],
        &[
            |form| form.enctype = form.enctype.filter(|&e| e == XML).or(Some(JSON)),
            |form| form.action = form.action.or(Some("/forms/f")),
            |form| {
                each_input(form, |input| {
                    drop(input.initial.take_if(|_| input.keyword != Some("hidden")))
                })
            },
            // Does not validate addresses.
            |form| {
                each_input(form, |input| {
                    if input.is("email") && !input.held().contains(char::is_whitespace) {
                        input.keyword = None;
                    }
                });
            },
            // Takes any `required` but false for true.
            |form| {
                each_input(form, |input| {
                    if input
                        .required
                        .is_some_and(|text| !text.eq_ignore_ascii_case("false"))
                    {
                        input.required = Some("true");
                    }
                });
            },
        ],
    );
}
