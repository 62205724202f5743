//! What a campaign expects: of the reference, of planted faults, and of answers that the cases
//! accept.

use formproof_core::{
    generate::{Syntax, Tolerance},
    model::{Answer, Expect, Level, wire},
    operation::Fuzz,
};
use formproof_reference::{Value, json::Json};
use serde_json::{Value as Answered, json};

use crate::{
    collection_next::{
        model::{
            form::{Field, Form, List},
            page::Page,
            request::{Address, Neighbours, QueryModel},
            tree::{Document, Node},
        },
        operations::{CheckRules, Query, Read, Submit, Urlencode},
    },
    find,
    sampling::{samples, shrunk},
};

/// The level of the first expectation that `answer` does not meet.
fn verdict<O: Fuzz>(model: &O::Model, answer: &Answer) -> Option<Level> {
    let input = O::input(model);
    let of_reference = || {
        let result = O::reference(&input).map(|it| Expect::result(&it));
        let expect = result.unwrap_or(Expect::Refused(Vec::new()));
        vec![(O::grade(model).answer, expect)]
    };
    let parsed = find(O::NAME)
        .unwrap()
        .parse_input(&wire::write(&input))
        .unwrap();
    let mut expectations = O::expectations(model)
        .unwrap_or_else(of_reference)
        .into_iter();
    let unmet = expectations.find(|(_, expect)| {
        parsed.check(expect).unwrap();
        parsed.judge(expect, answer).is_err()
    });
    unmet.map(|(level, _)| level)
}

/// The reference's answer, with `change` made to a result.
fn answer<O: Fuzz>(model: &O::Model, change: impl Fn(&mut String)) -> Answer {
    O::reference(&O::input(model)).map_or_else(Answer::from, |result| {
        let mut text = wire::write(&result);
        change(&mut text);
        Answer::Ok(text)
    })
}

fn modest<O: Fuzz>(count: u64) -> impl Iterator<Item = O::Model> {
    samples::<O>(count, &[]).filter(|model| wire::write(&O::input(model)).len() < 5_000)
}

#[test]
fn the_reference_meets_every_expectation() {
    fn meets<O: Fuzz>() {
        for model in modest::<O>(300) {
            let level = verdict::<O>(&model, &answer::<O>(&model, |_| ()));
            assert_eq!(level, None, "{}", wire::write(&O::input(&model)));
        }
    }
    meets::<Read>();
    meets::<CheckRules>();
    meets::<Query>();
    meets::<Submit>();
    meets::<Urlencode>();
}

/// The tags that are left of the first inputs on which writing `wrong` for `right` breaks a `must`.
fn causes<O: Fuzz>(right: &str, wrong: &str) -> Vec<Vec<&'static str>> {
    let fails = |model: &O::Model| {
        let answer = answer::<O>(model, |text| *text = text.replace(right, wrong));
        verdict::<O>(model, &answer) == Some(Level::Must)
    };
    let failing = modest::<O>(300).filter(fails).take(3);
    let mut causes = Vec::from_iter(failing.map(|it| O::grade(&shrunk::<O>(it, fails)).tags));
    causes.dedup();
    causes
}

#[test]
fn a_fault_in_reading_shrinks_to_its_cause() {
    let found = causes::<Read>(r#""item":0"#, r#""item":null"#);

    let form = [
        "a link to a form",
        "a link's type",
        "an item",
        "an item's link",
    ];
    assert_eq!(found, [form]);
    let causes = causes::<Read>(r#""title":""#, r#""name":""#);
    assert_eq!(causes, [["a title", "an error"]]);
}

#[test]
fn a_fault_in_checking_shrinks_to_its_cause() {
    let found = causes::<CheckRules>(r#"/render","level":"must""#, r#"/render","level":"should""#);
    assert!(!found.is_empty());
    for tags in found {
        assert_eq!(tags[..1], ["an unknown way to render"], "{tags:?}");
        assert!(tags.len() <= 4, "{tags:?}");
    }
}

#[test]
fn what_is_only_recommended_is_no_fault_at_must() {
    assert!(causes::<Read>(r#""HEAD""#, r#""OPTIONS""#).is_empty());
    assert!(causes::<CheckRules>(r#"/prompt","level""#, r#"/other","level""#).is_empty());
}

fn tree(json: &Json) -> Node {
    match json {
        Json::Array(elements) => Node::Array(elements.iter().map(tree).collect()),
        Json::Object(members) => {
            Node::object(members.iter().map(|(k, v)| (k.as_str(), Some(tree(v)))))
        }
        scalar => Node::Scalar(scalar.clone().try_into().unwrap()),
    }
}

/// A document whose collection has these members beside its version and address.
fn document(members: &str) -> Document {
    let text = format!(r#"{{"collection": {{"version": "1.0", "href": "urn:c", {members}}}}}"#);
    Document {
        root: tree(&Json::parse(&text).unwrap()),
        spelling: Syntax::NONE,
    }
}

fn ok(result: &Answered) -> Answer {
    Answer::Ok(result.to_string())
}

#[test]
fn a_checker_may_report_a_flaw_in_each_way_that_the_cases_accept() {
    let null_href = r#""links": [{"href": null, "rel": "a"}]"#;
    for (members, pointer, level, expected) in [
        (r#""items": []"#, "items", "should", None),
        (r#""items": []"#, "items", "must", Some(Level::Must)),
        (
            r#""template": {"data": {}}"#,
            "template/data",
            "should",
            None,
        ),
        (r#""queries": {}"#, "queries", "should", Some(Level::Must)),
        (r#""links": []"#, "other", "should", Some(Level::Should)),
        (r#""error": null"#, "other", "must", Some(Level::Advisory)),
        (null_href, "links/0", "must", None),
        (null_href, "links/0/href", "must", None),
        (null_href, "links", "must", Some(Level::Must)),
    ] {
        let violation = json!({"pointer": format!("/collection/{pointer}"), "level": level});
        let answer = ok(&json!({"violations": [violation]}));
        let found = verdict::<CheckRules>(&document(members), &answer);
        assert_eq!(found, expected, "{members}: {violation}");
    }
}

#[test]
fn a_default_of_a_link_weakens_only_the_links() {
    let model = document(r#""links": [{"href": "urn:a", "rel": "a"}], "status": {"message": "m"}"#);
    for (right, wrong, level) in [
        (r#""link""#, r#""image""#, Level::Should),
        (r#""m""#, r#""n""#, Level::Must),
        (r#""GET""#, r#""PUT""#, Level::Advisory),
    ] {
        let answer = answer::<Read>(&model, |text| *text = text.replace(right, wrong));
        assert_eq!(verdict::<Read>(&model, &answer), Some(level), "{right}");
    }
}

fn query(stem: &'static str, field: Field) -> QueryModel {
    let (padding, pairs, fields) = (0, 0, vec![field]);
    QueryModel {
        href: Address {
            stem,
            padding,
            pairs,
        },
        others: Neighbours::default(),
        has_twin: false,
        page: Page::PLAIN,
        form: Form {
            fields,
            unknown: None,
        },
    }
}

#[test]
fn a_query_is_held_at_must_to_one_of_the_fair_answers() {
    let text = |text: &str| Value::Text(text.into());
    let field = |data_type, given: Option<&str>| Field {
        name: "a".into(),
        data_type,
        given: given.map(text),
        ..Field::default()
    };
    let mut unchosen = field(None, None);
    unchosen.list = Some(List {
        multiple: false,
        default: Some(text("y")),
        options: vec![text("x"), text("y")],
    });
    let mut contradictory = field(Some("boolean"), Some("x"));
    contradictory.list.clone_from(&unchosen.list);
    let (must, advisory) = (Some(Level::Must), Some(Level::Advisory));
    let plain = "http://example.org/s";
    #[rustfmt::skip]
    let rows = [
        (plain, unchosen, vec![("a=y", None), ("", advisory), ("a=", advisory), ("a=x", must)]),
        (plain, field(None, Some("x\ny")), vec![("a=x%0D%0Ay", advisory), ("a=xy", must)]),
        (plain, field(Some("boolean"), Some("false")), vec![("a=0", None), ("a=1", must)]),
        (plain, field(Some("boolean"), Some("maybe")), vec![("a=maybe", must)]),
        (plain, contradictory, vec![("a=x", advisory), ("a=1", must)]),
        (
            "http://example.org/s?a=old&k=1", field(None, Some("x")),
            vec![("k=1&a=x", advisory), ("a=x", must), ("a=old&k=1?a=x", must)],
        ),
        (
            "http://example.org/s?sig=%FF", field(None, None),
            vec![("sig=%FF", None), ("sig=%FF&a=", None), ("sig=%EF%BF%BD&a=", must)],
        ),
    ];
    for (stem, field, answers) in rows {
        let model = query(stem, field);
        for (pairs, expected) in answers {
            let answer = ok(&json!({"url": format!("{plain}?{pairs}")}));
            assert_eq!(
                verdict::<Query>(&model, &answer),
                expected,
                "{stem}: {pairs}"
            );
        }
    }
}

#[test]
fn a_patch_that_becomes_a_put_is_a_fault_at_must() {
    let causes = causes::<Submit>(r#""PATCH""#, r#""PUT""#);
    assert!(!causes.is_empty());
    assert!(
        causes.iter().all(|it| it.contains(&"a partial change")),
        "{causes:?}"
    );
}

#[test]
fn a_patch_may_erase_a_typed_value_with_null() {
    let mut model = shrunk::<Submit>(modest::<Submit>(9).next().unwrap(), |_| true);
    (model.method, model.methods) = (Some("PATCH"), vec!["PATCH"]);
    model.form.fields = vec![Field {
        name: "a".into(),
        data_type: Some("integer"),
        given: Some(Value::Text(String::new())),
        ..Field::default()
    }];
    for (value, level) in [("null", Level::Advisory), ("0", Level::Must)] {
        let answer = answer::<Submit>(&model, |text| *text = text.replace(r#"\"\""#, value));
        assert_eq!(verdict::<Submit>(&model, &answer), Some(level), "{value}");
    }
    // Beside another value, a blank erases nothing.
    let values = [Value::Number(1.into()), Value::Text(String::new())];
    model.form.fields[0].given = Some(Value::List(values.into()));
    let blank = r#",{\"name\":\"a\",\"value\":\"\"}"#;
    let answer = answer::<Submit>(&model, |text| *text = text.replace(blank, ""));
    assert_eq!(verdict::<Submit>(&model, &answer), Some(Level::Advisory));
}

#[test]
fn a_repeated_name_that_a_checker_need_not_reach_is_not_expected() {
    let mut model = document(r#""links": []"#);
    let twice = Node::object([("error", Some(Node::NULL)), ("error", Some(Node::NULL))]);
    let sound = document(r#""error": {}"#).root.get("collection").cloned();
    let mut hidden = sound.clone();
    if let Some(Node::Object(members)) = &mut hidden {
        members.push(("error".into(), Node::object([])));
    }
    let two_collections = Node::object([("collection", hidden), ("collection", sound)]);
    for root in [Node::Array(vec![twice]), two_collections] {
        model.root = root;
        assert!(CheckRules::expectations(&model).is_none());
        assert_eq!(CheckRules::grade(&model).tolerance, Tolerance::Values);
    }
}
