//! A campaign accepts each reading that the cases accept, and lets no loss by on that account.

use formproof_reference::html_json::{Entry, EntryValue};

use super::form::control;
use crate::{
    generate::{Grade, Leeway},
    model::Level::{Advisory, Must},
    operation::Fuzz,
    specs::{
        html_json::{
            model::{self, Body, Habit, Quirk, Widget},
            operations::{Decode, EncodeForm},
        },
        sampling::samples,
    },
};

#[test]
fn a_form_has_leeway_where_its_case_has_several_answers() {
    use Quirk::{AfterTheForm, Unchecked, UnknownForm};
    let radio = |name, quirks: &[Quirk]| control(name, "x", Widget::Typed("radio"), quirks);
    let after_a_radio = |name, quirks: &[Quirk]| vec![radio("a", &[]), radio(name, quirks)];
    let one = |name, value, kind| vec![control(name, value, Widget::Typed(kind), &[])];
    let mut nameless_file = one("", "", "file");
    nameless_file[0].entry =
        serde_json::from_str(r#"{"name":"","file":{"name":"n","type":"t","body":""}}"#).unwrap();
    for (form, leeway) in [
        (nameless_file, Leeway::Values),
        (after_a_radio("a", &[UnknownForm]), Leeway::Values),
        (after_a_radio("a", &[UnknownForm, Unchecked]), Leeway::None),
        (
            after_a_radio("a", &[UnknownForm, AfterTheForm]),
            Leeway::None,
        ),
        (after_a_radio("b", &[UnknownForm]), Leeway::None),
        (after_a_radio("A", &[]), Leeway::Values),
        (
            vec![radio("a", &[UnknownForm]), radio("a", &[])],
            Leeway::None,
        ),
        (one("a", "x\ny", "hidden"), Leeway::Spelling),
        (one("a", "x\ny", "text"), Leeway::None),
        (one("_charset_", "x", "hidden"), Leeway::Values),
        (one("a", "red", "color"), Leeway::Values),
        (one("a", "9007199254740993", "number"), Leeway::Spelling),
        (one("a", "1e999", "number"), Leeway::Spelling),
        (one("a", "12", "number"), Leeway::None),
    ] {
        let html = model::page(&form).html;
        assert_eq!(EncodeForm::grade(&form).leeway, leeway, "{html}");
    }
}

#[test]
fn a_value_may_not_vanish_from_a_body_that_no_browser_sends() {
    for (name, value, habit, audit) in [
        ("a", "p q", Habit::BareText, Must),
        ("a", "p;q", Habit::BareText, Advisory),
        ("a", "p", Habit::EmptyFields, Must),
        ("a", "", Habit::NoEqualsSign, Advisory),
        ("", "p", Habit::PlusForSpace, Must),
    ] {
        let (name, value) = (name.into(), EntryValue::Text(value.into()));
        let mut drawn = samples::<Decode>(1500, &[]).map(|body| body.habits);
        let body = Body {
            entries: vec![Entry { name, value }],
            habits: drawn
                .find(|it| it.has(habit) && it.traits().len() == 1)
                .unwrap(),
        };
        let Grade {
            answer, audit: got, ..
        } = Decode::grade(&body);
        assert_eq!((answer, got), (Advisory, audit), "{}", body.spell());
    }
}
