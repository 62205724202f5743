//! Seeded properties of the generators, their shrinks and their levels.

use formproof_core::{
    model::{Invariant, Level, wire},
    operation::{Fuzz, Operation},
};
use formproof_reference::{Value, collection_next, json::Json};
use serde_json::json;

use crate::{
    collection_next::{
        audit::received::URLENCODED,
        level::form::Channel,
        model::{
            form::{Field, Form},
            request::QueryModel,
        },
        operations::{CheckRules, Query, Read, Submit, Urlencode},
    },
    sampling::{assert_respects, assert_shrinking_ends, samples, shrunk},
};

#[test]
fn generators_keep_to_what_an_implementation_has() {
    for without in [
        &["next-extensions"][..],
        &[
            "base-media-type",
            "urlencoded-enctype",
            "typed-values",
            "files",
        ],
    ] {
        assert_respects::<Query>(200, without);
        assert_respects::<Submit>(200, without);
    }
}

/// The name and value of each pair, from a client that does only what the documents require: it
/// checks nothing, knows no defaults, and sends no untouched field of a template.
fn least_client(form: &Form, channel: Channel) -> Vec<(String, Value)> {
    let values = form.values();
    let mut pairs = Vec::new();
    for field in form.fields.iter().rev() {
        let own = field.own.as_ref().filter(|_| channel == Channel::Query);
        let items = values.get(&field.name).or(own).map(Value::items);
        let items = items.unwrap_or_default().iter();
        pairs.extend(items.map(|value| (field.name.clone(), value.clone())));
    }
    pairs
}

/// Checks that `client` meets every `must`, and that there are plenty of those and of the rest.
fn only_rulings_differ<O: Fuzz>(client: impl Fn(&O::Model, &O::Output) -> O::Output) {
    let (mut required, mut differing) = (0, 0);
    for model in samples::<O>(600, &[]) {
        let input = O::input(&model);
        let Ok(expected) = O::reference(&input) else {
            continue;
        };
        let agrees = O::compare(&input, &expected, &client(&model, &expected)).is_ok();
        if O::grade(&model).answer == Level::Must {
            assert!(agrees, "{}", wire::write(&input));
            required += 1;
        }
        differing += usize::from(!agrees);
    }
    assert!(required > 100 && differing > 25, "{required}, {differing}");
}

#[test]
fn a_query_at_must_rests_on_no_ruling() {
    only_rulings_differ::<Query>(|model, _| {
        let mut url = form_urlencoded::Serializer::new(String::new());
        for (name, value) in least_client(&model.form, Channel::Query) {
            match value {
                Value::Null => continue,
                Value::Text(text) if text.is_empty() => continue,
                Value::Text(text) => url.append_pair(&name, &text.replace('\n', "\r\n")),
                other => url.append_pair(&name, &wire::write(&other).to_uppercase()),
            };
        }
        let (href, pairs) = (model.href.text(), url.finish());
        let url = if pairs.is_empty() {
            href
        } else {
            format!("{href}?{pairs}")
        };
        wire::read(&json!({"url": url}).to_string()).unwrap()
    });
}

#[test]
fn a_write_at_must_rests_on_no_ruling() {
    only_rulings_differ::<Submit>(|model, expected| {
        let pairs = least_client(&model.form, Channel::Json).into_iter();
        let data: Vec<_> = pairs.map(|(name, value)| (name, Some(value))).collect();
        let data = Urlencode::input(&data.into()).json;
        let mut request = expected.clone();
        request.body = match model.enctype == Some(URLENCODED) {
            true => collection_next::urlencode(&data).ok(),
            false => Some(format!(r#"{{"template": {{"data": {data}}}}}"#)),
        };
        request
    });
}

#[test]
fn a_long_integer_is_kept_or_refused_and_a_fraction_may_be_rounded() {
    let grade = |number| {
        let value = Value::try_from(Json::parse(number).unwrap()).unwrap();
        let grade = Urlencode::grade(&vec![("a".into(), Some(value))].into());
        (grade.answer, grade.audit, grade.is_large)
    };
    for number in ["0", "-0", "-0.250", "1e3", "1e+21", "9007199254740991"] {
        assert_eq!(grade(number), (Level::Must, Level::Must, false), "{number}");
    }
    assert_eq!(grade("9007199254740993"), (Level::Must, Level::Must, true));
    for number in ["1e400", "0.10000000000000000001"] {
        assert_eq!(grade(number), (Level::Advisory, Level::Advisory, false));
    }
}

#[test]
fn an_order_that_a_map_would_change_is_advisory() {
    let level = |names: [&str; 3]| {
        let elements = names.map(|name| (name.into(), Some(Value::Null)));
        Urlencode::grade(&elements.to_vec().into()).answer
    };
    assert_eq!(level(["1", "a", "a"]), Level::Must);
    assert_eq!(level(["a", "b", "a"]), Level::Advisory);
    assert_eq!(level(["10", "9", "a"]), Level::Advisory);
}

#[test]
fn a_value_that_does_not_fit_is_still_lost_at_must() {
    let form = |data_type, given: &str| {
        let field = Field {
            name: "a".into(),
            data_type,
            given: Some(Value::try_from(Json::parse(given).unwrap()).unwrap()),
            ..Field::default()
        };
        let (fields, unknown) = (vec![field], None);
        Form { fields, unknown }
    };
    let grade = form(Some("integer"), "1.5").grade(Channel::Json);
    assert_eq!((grade.answer, grade.audit), (Level::Advisory, Level::Must));
    let grade = form(None, r#""a\nb""#).grade(Channel::Query);
    assert_eq!(grade.audit, Level::Advisory);
}

#[test]
fn patch_and_several_choices_are_only_recommended() {
    let mut seen = [0, 0];
    for model in samples::<Submit>(300, &[]) {
        let several = |it: &Field| it.given.iter().any(|given| given.items().len() > 1);
        let has = [
            model.method == Some("PATCH"),
            model.form.fields.iter().any(several),
        ];
        for (seen, _) in seen.iter_mut().zip(has).filter(|(_, has)| *has) {
            assert_ne!(Submit::grade(&model).answer, Level::Must);
            *seen += 1;
        }
    }
    assert!(seen.iter().all(|count| *count > 10), "{seen:?}");
}

#[test]
fn every_loss_of_a_second_choice_shrinks_to_two_plain_options() {
    // A client that keeps its values in a map, and so sends only the last of each name.
    let loses = |model: &QueryModel| {
        let input = Query::input(model);
        let mut kept = Query::input(model);
        for value in kept.values.values_mut() {
            *value = value.items().last().cloned().unwrap_or(Value::Null);
        }
        let audit = Query::AUDIT.unwrap();
        Query::grade(model).answer <= Level::Should
            && Query::reference(&kept)
                .is_ok_and(|url| audit(&input, &url, Invariant::ValuesKept).is_err())
    };
    let found: Vec<_> = samples::<Query>(600, &[]).filter(loses).collect();
    assert!(found.len() >= 3, "{}", found.len());
    for model in found {
        let least = shrunk::<Query>(model, loses);
        let input = Query::input(&least);
        let mut sent: Vec<_> = input.values["a"].items().iter().map(wire::write).collect();
        sent.sort();
        assert_eq!(sent, [r#""x""#, r#""y""#], "{}", wire::write(&input));
        assert_eq!(input.values.len(), 1);
        assert_eq!(Query::grade(&least).tags, ["several values", "a list"]);
    }
}

#[test]
fn shrinking_ends_whatever_the_fault_and_a_plain_input_has_no_tags() {
    fn ends<O: Fuzz>() {
        let size = |model: &O::Model| wire::write(&O::input(model)).len();
        let modest = || samples::<O>(30, &[]).filter(|model| size(model) < 1_500);
        assert_shrinking_ends::<O>(modest());
        for model in modest() {
            let plainest = shrunk::<O>(model, |it| O::grade(it).answer == Level::Must);
            let grade = O::grade(&plainest);
            let is_plain = grade.tags.iter().all(|it| *it == "no fields");
            assert!(is_plain || grade.answer != Level::Must, "{:?}", grade.tags);
        }
    }
    ends::<Read>();
    ends::<CheckRules>();
    ends::<Query>();
    ends::<Submit>();
    ends::<Urlencode>();
}

#[test]
fn a_document_at_must_breaks_no_rule() {
    for model in samples::<Submit>(200, &[]) {
        if Submit::grade(&model).answer == Level::Must {
            let document = Submit::input(&model).document;
            assert_eq!(collection_next::check(&document).unwrap(), [], "{document}");
        }
    }
}
