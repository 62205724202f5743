//! A campaign accepts each reading that the cases accept, and lets no loss by on that account.

use formproof_core::{
    generate::{Grade, Tolerance},
    model::Level::{Advisory, Must},
    operation::Fuzz,
};
use formproof_reference::html_json::{Entry, EntryValue};

use super::form::control;
use crate::{
    html_json::{
        model::{self, Body, BodyVariant, MarkupVariant, Widget},
        operations::{Decode, EncodeForm},
    },
    sampling::samples,
};

#[test]
fn a_form_has_leeway_where_its_case_has_several_answers() {
    use MarkupVariant::{AfterTheForm, Unchecked, UnknownForm};
    let radio =
        |name, variants: &[MarkupVariant]| control(name, "x", Widget::Typed("radio"), variants);
    let after_a_radio =
        |name, variants: &[MarkupVariant]| vec![radio("a", &[]), radio(name, variants)];
    let one = |name, value, kind| vec![control(name, value, Widget::Typed(kind), &[])];
    let mut nameless_file = one("", "", "file");
    nameless_file[0].entry =
        serde_json::from_str(r#"{"name":"","file":{"name":"n","type":"t","body":""}}"#).unwrap();
    for (form, tolerance) in [
        (nameless_file, Tolerance::Values),
        (after_a_radio("a", &[UnknownForm]), Tolerance::Values),
        (
            after_a_radio("a", &[UnknownForm, Unchecked]),
            Tolerance::None,
        ),
        (
            after_a_radio("a", &[UnknownForm, AfterTheForm]),
            Tolerance::None,
        ),
        (after_a_radio("b", &[UnknownForm]), Tolerance::None),
        (after_a_radio("A", &[]), Tolerance::Values),
        (
            vec![radio("a", &[UnknownForm]), radio("a", &[])],
            Tolerance::None,
        ),
        (one("a", "x\ny", "hidden"), Tolerance::Spelling),
        (one("a", "x\ny", "text"), Tolerance::None),
        (one("_charset_", "x", "hidden"), Tolerance::Values),
        (one("a", "red", "color"), Tolerance::Values),
        (one("a", "9007199254740993", "number"), Tolerance::Spelling),
        (one("a", "1e999", "number"), Tolerance::Spelling),
        (one("a", "12", "number"), Tolerance::None),
    ] {
        let html = model::page(&form).html;
        assert_eq!(EncodeForm::grade(&form).tolerance, tolerance, "{html}");
    }
}

#[test]
fn a_value_may_not_vanish_from_a_body_that_no_browser_sends() {
    for (name, value, variant, audit) in [
        ("a", "p q", BodyVariant::BareText, Must),
        ("a", "p;q", BodyVariant::BareText, Advisory),
        ("a", "p", BodyVariant::EmptyFields, Must),
        ("a", "", BodyVariant::NoEqualsSign, Advisory),
        ("", "p", BodyVariant::PlusForSpace, Must),
    ] {
        let (name, value) = (name.into(), EntryValue::Text(value.into()));
        let mut drawn = samples::<Decode>(1500, &[]).map(|body| body.syntax);
        let body = Body {
            entries: vec![Entry { name, value }],
            syntax: drawn
                .find(|it| it.has(variant) && it.tags().len() == 1)
                .unwrap(),
        };
        let Grade {
            answer, audit: got, ..
        } = Decode::grade(&body);
        assert_eq!((answer, got), (Advisory, audit), "{}", body.spell());
    }
}
