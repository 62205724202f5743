//! The grades of chosen inputs, against the levels of the cases that they resemble.

use formproof_core::{
    generate::Tolerance,
    model::Level::{self, Advisory, Must, Should},
    operation::{Fuzz, Operation},
};
use formproof_reference::{Value, json::Json};

use crate::{
    hal_forms::{
        model::{
            field::Field,
            form::{Form, JSON, MULTIPART, URLENCODED},
            link::{Expression, STEMS, Variable},
            listing::{Format, Item, Listing},
        },
        operations::{Encoding, ListOptions, Submit},
    },
    sampling::samples,
};

#[test]
fn a_form_is_graded_no_more_firmly_than_the_cases() {
    let grade = |content_type, method, name: &str, given: Option<&str>| {
        let field =
            |name, given: Option<&str>| Field::new(name, given.map(|it| Value::Text(it.into())));
        let grade = Submit::grade(&Form {
            method: Some(method),
            content_type: Some(content_type),
            ..Form::plain(vec![field("other", Some("x")), field(name, given)])
        });
        (
            grade.answer,
            grade.audit,
            grade.tolerance != Tolerance::None,
        )
    };
    assert_eq!(grade(JSON, "POST", "a", None), (Must, Must, false));
    assert_eq!(grade(JSON, "PATCH", "a", Some("y")), (Should, Must, false));
    assert_eq!(grade(URLENCODED, "POST", "a", None), (Advisory, Must, true));
    assert_eq!(
        grade(URLENCODED, "POST", "a", Some("\n")),
        (Advisory, Must, true)
    );
    assert_eq!(
        grade(MULTIPART, "POST", "\u{2}", None),
        (Advisory, Advisory, true)
    );
}

#[test]
fn a_list_is_graded_no_more_firmly_than_the_cases() {
    // The level of each expectation, and whether a refusal meets it.
    let expectations = |format, prompt: Option<&str>, value: &str| -> Vec<(Level, bool)> {
        let item = Item {
            prompt: prompt.map(Json::from),
            value: Json::parse(value).ok(),
            is_bare: false,
        };
        let listing = Listing::plain(format, vec![item]);
        match ListOptions::expectations(&listing) {
            Some(all) => all
                .iter()
                .map(|it| (it.0, it.1.allows_a_refusal()))
                .collect(),
            None => vec![(ListOptions::grade(&listing).answer, false)],
        }
    };
    let (red, whole) = (Some("Red"), [(Must, true), (Should, false)]);
    assert_eq!(expectations(Format::Json, red, r#""é""#), [(Must, false)]);
    assert_eq!(expectations(Format::Csv, red, r#""é""#), whole);
    assert_eq!(expectations(Format::Inline, red, r#""r""#), whole);
    assert_eq!(
        expectations(Format::Json, None, r#""r""#),
        [(Should, false)]
    );
    assert_eq!(
        expectations(Format::Json, Some(""), r#""r""#),
        [(Advisory, false)]
    );
    assert_eq!(
        expectations(Format::Json, red, "9007199254740993"),
        [(Must, true)]
    );
}

#[test]
fn a_null_in_a_list_may_be_sent_as_a_blank_outside_json() {
    let audit = |method| {
        let field = Field::new("a", Some(Value::List(vec![Value::Null])));
        Submit::grade(&Form {
            method: Some(method),
            ..Form::plain(vec![field])
        })
        .audit
    };
    assert_eq!([audit("POST"), audit("GET")], [Must, Advisory]);
}

#[test]
fn a_colon_in_the_first_segment_of_a_link_binds_no_one() {
    let level = |stem: &str| {
        let mut listing = Listing::plain(Format::Json, vec![Item::new("x", "y")]);
        listing.link.stem = *STEMS.iter().find(|it| it.0 == stem).unwrap();
        let variable = Variable {
            name: "q",
            value: Some(":".into()),
            explodes: false,
            prefix: None,
        };
        listing.link.expressions = vec![Expression {
            operator: "+",
            variables: vec![variable],
        }];
        ListOptions::grade(&listing).answer
    };
    assert_eq!([level("/list"), level("list")], [Must, Advisory]);
}

/// The same form as another right client might read it: it takes each liberty that the documents
/// leave, where the reference takes the opposite one.
fn other_reading(form: &Form) -> Form {
    let mut other = form.clone();
    for field in &mut other.fields {
        if field.given.is_none() && field.preset == Some("".into()) {
            field.preset = None;
        }
        let is_unset = !field.has_value() && field.attributes.tags().is_empty();
        match (&mut field.given, form.encoding()) {
            (_, Encoding::Json) if is_unset && field.options.is_some() => {
                field.given = Some(Value::List(Vec::new()));
            }
            (_, Encoding::Query | Encoding::Urlencoded | Encoding::Multipart) if is_unset => {
                (field.given, field.options) = (Some(Value::Text(String::new())), None);
            }
            (Some(Value::Text(text)), Encoding::Query | Encoding::Urlencoded) => {
                *text = text.replace('\n', "\r\n");
            }
            (Some(Value::List(items)), _) if items.is_empty() => {
                (field.given, field.preset, field.selected) = (None, None, Vec::new());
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
    for form in samples::<Submit>(1_000, &[]).filter(|it| it.large.is_none()) {
        let input = Submit::input(&form);
        let other = Submit::reference(&Submit::input(&other_reading(&form)));
        let agrees = match (Submit::reference(&input), other) {
            (Ok(ours), Ok(theirs)) => Submit::compare(&input, &ours, &theirs).is_ok(),
            (ours, theirs) => ours.is_err() && theirs.is_err(),
        };
        if !agrees {
            differences += 1;
            assert_eq!(Submit::grade(&form).answer, Advisory, "{form:?}");
        }
    }
    assert!(differences > 50, "only {differences} forms differed");
}
