//! The features of a page, and seeded properties of the generator of forms.

use std::collections::BTreeSet;

use formproof_core::{
    model::Level,
    operation::{Fuzz, Operation},
};
use formproof_reference::html_json::{Entry, EntryValue, form_data_set};

use crate::{
    features::{FILES, TYPED_VALUES},
    html_json::{
        level::sent,
        model::{self, Control, MARKUP_VARIANTS, MarkupVariant, Widget},
        operations::EncodeForm,
    },
    sampling::{assert_respects, samples, shrunk},
};

fn features(input: serde_json::Value) -> Vec<&'static str> {
    EncodeForm::features(&serde_json::from_value(input).unwrap())
}

#[test]
fn typed_values_are_needed_only_where_one_is_sent() {
    for (controls, typed) in [
        ("<input name=a type=NUMBER value=1>", true),
        ("<input name=a type=range>", true),
        ("<input name=a type=checkbox checked>", true),
        ("<input name=a type=checkbox>", false),
        ("<input name=a type=checkbox checked value=1>", false),
        ("<input name=a type=number value=1 disabled>", false),
        ("<input name=a value='type=number'>", false),
    ] {
        let needed = features(serde_json::json!({"html": format!("<form>{controls}")}));
        assert_eq!(needed == [TYPED_VALUES], typed, "{controls}");
    }
}

#[test]
fn files_are_needed_even_where_they_are_not_sent() {
    let files = serde_json::json!({"f": [{"name": "f", "type": "text/plain", "body": ""}]});
    for html in ["<form><input type=file name=f disabled>", "<form>"] {
        let needed = features(serde_json::json!({"html": html, "files": files}));
        assert_eq!(needed, [FILES], "{html}");
    }
}

pub(super) fn control(
    name: &str,
    value: &str,
    widget: Widget,
    variants: &[MarkupVariant],
) -> Control {
    let (name, value) = (name.into(), EntryValue::Text(value.into()));
    Control {
        entry: Entry { name, value },
        widget,
        variants: variants.into(),
    }
}

#[test]
fn every_variant_comes_up_and_most_forms_are_binding() {
    let forms: Vec<_> = samples::<EncodeForm>(1500, &[]).collect();
    let seen: BTreeSet<_> = forms
        .iter()
        .flat_map(|it| EncodeForm::grade(it).tags)
        .collect();
    for (_, phrase) in MARKUP_VARIANTS {
        assert!(seen.contains(phrase), "{phrase}");
    }
    let binding = forms
        .iter()
        .filter(|form| EncodeForm::grade(form).answer == Level::Must);
    assert!(binding.count() > forms.len() / 2);
}

#[test]
fn no_form_needs_a_feature_that_is_lacking() {
    assert_respects::<EncodeForm>(1500, &[FILES, TYPED_VALUES]);
}

#[test]
fn markup_in_a_name_or_value_stays_text() {
    let text = "\"'></textarea></select>&amp;<!--\u{85}é";
    let select = Widget::Select { multiple: false };
    let spellings = [
        MarkupVariant::SingleQuotes,
        MarkupVariant::References,
        MarkupVariant::OptionText,
    ];
    for widget in [Widget::Plain, Widget::Textarea, select] {
        for variants in [&[][..], &spellings[..1], &spellings] {
            let form = [control(text, text, widget, variants)];
            assert_eq!(sent(&form), [form[0].entry.clone()]);
        }
    }
}

#[test]
fn a_comment_or_a_second_form_changes_what_is_sent_as_html_says() {
    use MarkupVariant::{CommentInText, FormAttribute, InSecondForm, OptionText};
    let select = Widget::Select { multiple: false };
    for (widget, variants, value) in [
        (select, &[OptionText, CommentInText][..], Some("xy")),
        (Widget::Textarea, &[CommentInText], Some("x<!-- note -->y")),
        (Widget::Plain, &[InSecondForm], None),
        (Widget::Plain, &[InSecondForm, FormAttribute], Some("xy")),
    ] {
        let expected = value.map(|value| control("a", value, widget, &[]).entry);
        let form = [control("a", "xy", widget, variants)];
        assert_eq!(sent(&form), Vec::from_iter(expected));
    }
}

#[test]
fn what_html_leaves_open_is_advisory() {
    let radio = |name| control(name, "x", Widget::Typed("radio"), &[]);
    let one = |value, widget, variants| vec![control("a", value, widget, variants)];
    for (form, level) in [
        (one("x\ny", Widget::Plain, &[]), Level::Must),
        (one("x\ny", Widget::Textarea, &[]), Level::Advisory),
        (one("#00FF7F", Widget::Typed("color"), &[]), Level::Must),
        (one("red", Widget::Typed("color"), &[]), Level::Advisory),
        (one("x", Widget::Typed("number"), &[]), Level::Advisory),
        (
            one("x", Widget::Plain, &[MarkupVariant::Dirname]),
            Level::Advisory,
        ),
        (
            one("x", Widget::Plain, &[MarkupVariant::InDatalist]),
            Level::Advisory,
        ),
        (vec![radio("a"), radio("a")], Level::Must),
        (vec![radio("a"), radio("A")], Level::Advisory),
    ] {
        let html = model::page(&form).html;
        assert_eq!(EncodeForm::grade(&form).answer, level, "{html}");
    }
}

#[test]
fn forms_with_one_fault_shrink_to_one_page() {
    // It fails an implementation that knows nothing of fieldsets.
    let fails = |form: &Vec<Control>| {
        let page = model::page(form);
        let misread = page.html.replace("<fieldset disabled>", "<fieldset>");
        form_data_set(&page.html, &page.files) != form_data_set(&misread, &page.files)
    };
    let found = samples::<EncodeForm>(1500, &[]).filter(fails).take(20);
    let least = found.map(|form| shrunk::<EncodeForm>(form, fails));
    let pages: BTreeSet<_> = least.map(|form| model::page(&form).html).collect();
    let smallest = "<form id=f enctype='application/json' novalidate>\
        <fieldset disabled><input name=\"a\" value=\"p\"></fieldset></form>";
    assert_eq!(pages, BTreeSet::from([smallest.to_owned()]));
}
