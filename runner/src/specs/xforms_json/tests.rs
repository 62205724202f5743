//! What the cases cannot show: the judge's verdicts, the page's selectors, error messages, and
//! seeded properties of the reference and of the generators.

use formproof_reference::{
    json::Json,
    limits::DEPTH,
    xforms_json::{
        Mapping::{self, MarkedNonStrings, MarkedStrings, Revised, Starts},
        from_calendar, serialize, to_json, to_xml,
    },
};
use serde_json::json;

use super::{
    audit::leaves::is_forbidden,
    compare::instances,
    features::MAPPING_FEATURES,
    model::{Format, Model, Spelling},
    operations::{InstanceXml, Submit, ToJson, ToXml},
};
use crate::{
    model::{
        Answer, Expect,
        Invariant::ValuesKept,
        Level::{Advisory, Must, Should},
        wire,
    },
    operation::{Fuzz, Operation},
    specs::{
        self,
        sampling::{samples, shrunk},
    },
    suite::Suite,
};

pub(super) fn root(mapping: Mapping, content: &str) -> String {
    match mapping {
        Revised => format!("<root type='object'>{content}</root>"),
        _ => format!("<json>{content}</json>"),
    }
}

#[test]
fn harmless_differences_pass() {
    #[rustfmt::skip]
    let pairs = [
        (Starts, "<a>1</a><b>2</b>", "<b>2</b>\n<a>1</a>"),
        (Starts, "<a starts='array'>2</a><a>1</a><b/>", "<b/><a starts='array'>2</a><a>1</a>"),
        (Starts, "<_ name='*'>1</_><_>2</_>", "<_>2</_><_ name='*'>1</_>"),
        (Starts, "", "\n"),
        (Revised, "<__2A_/><__2B_/>", "<__2b_/><__002a_/>"),
        (Revised, "<a___2A__b/>", "<a___02a__b/>"),
        (Revised, "<a___2A_/>", "<a__5F___2A_/>"),
        (Revised, "<a/>", "<a nil='false'></a>"),
        (Revised, "<a type='array'/>", "<a type='array'>\n  </a>"),
    ];
    for (mapping, a, b) in pairs {
        let verdict = instances(mapping, &root(mapping, a), &root(mapping, b));
        assert_eq!(verdict, Ok(()), "{a} against {b}");
    }
}

#[test]
fn small_real_differences_fail() {
    #[rustfmt::skip]
    let pairs = [
        (Starts, "<a starts='array'/><a>1</a><a>2</a>", "<a starts='array'/><a>2</a><a>1</a>"),
        (Starts, "<a starts='array'/><a/>", "<a/><a starts='array'/>"),
        (MarkedStrings, "<a array='true'>1</a><a array='true'>2</a>", "<a array='true'>2</a><a array='true'>1</a>"),
        (Starts, "<a type='number'>1.0</a>", "<a type='number'>1</a>"),
        (Starts, "<a/>", "<a name='a'/>"),
        (Starts, "<a/>", "<a> </a>"),
        (Starts, "<a/>", "<a nil='false'/>"),
        (Starts, "<__2A_/>", "<__2a_/>"),
        (Revised, "<a type='array'><__>1</__><__>2</__></a>", "<a type='array'><__>2</__><__>1</__></a>"),
        (Revised, "<a/>", "<__61_/>"),
        (Revised, "<__5F___5F_/>", "<__/>"),
        (Revised, "<__2A__a_/>", "<__2A__A_/>"),
        (Revised, "<a/>", "<a nil='true'/>"),
        (Revised, "<a/>", "<a> </a>"),
        (Revised, "<a type='array'/>", "<a type='array'>x</a>"),
    ];
    for (mapping, a, b) in pairs {
        let verdict = instances(mapping, &root(mapping, a), &root(mapping, b));
        assert!(verdict.is_err(), "{a} against {b}");
    }
}

#[test]
fn a_submission_is_judged_by_its_label_and_its_source() {
    let passes = |media_type: &str, content_type: &str, body: &str| {
        let input = json!({"document": "", "media_type": media_type, "mapping": "starts"});
        let expected = json!({"content_type": "application/xml", "body": "<json><a/><b/></json>"});
        let actual = json!({"content_type": content_type, "body": body});
        let [input, expected, actual] = [input, expected, actual].map(|part| part.to_string());
        let op = specs::find(Submit::NAME).unwrap();
        op.compare(&input, &expected, &actual).is_ok()
    };
    let (same, swapped) = ("<json><a/><b/></json>", "<json><b/><a/></json>");
    assert!(passes("text/xml", "Application/XML; charset=UTF-8", same));
    assert!(!passes("text/xml", "text/xml", same));
    assert!(passes("application/json", "application/xml", swapped));
    assert!(!passes("application/xml", "application/xml", swapped));
}

#[test]
fn json_that_comes_back_whole_is_right() {
    let passes = |body: &str| {
        let document = r#"{"a":{},"b":[],"c":"x\b"}"#;
        let input =
            json!({"document": document, "media_type": "application/json", "mapping": "starts"});
        let [expected, actual] = [r#"{"a":"","c":"x"}"#, body]
            .map(|body| json!({"content_type": "application/json", "body": body}).to_string());
        let op = specs::find(Submit::NAME).unwrap();
        op.compare(&input.to_string(), &expected, &actual).is_ok()
    };
    assert!(passes(r#"{"a":{},"b":[],"c":"x"}"#));
    assert!(!passes(r#"{"a":{},"b":[""],"c":"x"}"#));
    assert!(!passes(r#"{"a":{},"b":[],"c":"x\b"}"#));
}

#[test]
fn a_case_needs_the_feature_of_its_mapping() {
    let op = specs::find("xforms-json.to-xml").unwrap();
    for mapping in ["starts", "marked-strings", "marked-non-strings", "revised"] {
        let input = json!({"json": "{}", "mapping": mapping}).to_string();
        assert_eq!(op.features(&input), [format!("mapping:{mapping}")]);
    }
}

#[test]
fn the_selectors_find_the_first_place_in_the_expected_xml() {
    let suite = Suite::load(None).unwrap();
    for (id, selector) in [
        ("examples/company-to-xml", "location/places[1]"),
        ("structure/one-item", "location/places[1]"),
        ("revised-examples/company-to-xml", "location/places/*[1]"),
        ("revised/one-item", "location/places/*[1]"),
    ] {
        let id = format!("xforms-json/{id}");
        let case = suite.cases.iter().find(|case| case.id == id).unwrap();
        let Expect::Result(expected) = case.expect() else {
            panic!("{id} expects no result");
        };
        let InstanceXml { xml } = wire::read(expected.get()).unwrap();
        let package = sxd_document::parser::parse(&xml).unwrap();
        let document = package.as_document();
        // A bind's selector starts at the instance's root element.
        let selected = sxd_xpath::evaluate_xpath(&document, &format!("/*/{selector}")).unwrap();
        let sxd_xpath::Value::Nodeset(nodes) = selected else {
            panic!("{selector} selects no nodes");
        };
        let places: Vec<_> = nodes.iter().map(|node| node.string_value()).collect();
        assert_eq!(places, ["Amsterdam"], "{id}");
    }
}

/// The cases let any implementation refuse what is large, so they cannot hold the reference to this.
#[test]
fn the_reference_answers_every_size_within_its_limits() {
    let past: Vec<_> = include_str!("../../../tests/reference-limits.txt")
        .lines()
        .collect();
    let mut answered = 0;
    for case in Suite::load(None).unwrap().cases {
        let is_within = !past.contains(&case.id.as_str()) && !case.id.ends_with("entity-bomb");
        if case.id.starts_with("xforms-json/sizes") && is_within {
            let answer = case.op.reference(case.input().get()).unwrap();
            assert!(matches!(answer, Answer::Ok(_)), "{}", case.id);
            answered += 1;
        }
    }
    assert!(answered > 40, "{answered}");
}

#[test]
fn a_refusal_names_its_place() {
    let calendar = "BEGIN:A\r\nB:1\r\n 2\r\n\r\nC\r\n 3\r\nEND:A";
    for (error, place) in [
        (
            to_xml(r#"{"a/b":[{"c":[1,[]]}]}"#, Starts),
            r#"at "/a~1b/0/c/1": "#,
        ),
        (
            to_json("<json>\n <a/><a/></json>", Starts),
            "line 2, column 6: <a> ",
        ),
        (from_calendar(calendar), "line 5, column 1: "),
        (from_calendar("B:1"), "line 1, column 1: "),
        (
            serialize("{}", "application/json", Some("text/csv"), Starts).map(|s| s.body),
            r#"field "as": "#,
        ),
    ] {
        let message = error.unwrap_err().to_string();
        assert!(message.starts_with(place), "{message}");
    }
}

#[test]
fn the_deepest_documents_fit_a_small_stack() {
    let round_trips = || {
        let nest = |open: &str, close: &str, n| format!("{}1{}", open.repeat(n), close.repeat(n));
        for (mapping, json) in [
            (Starts, nest(r#"{"a":"#, "}", DEPTH - 1)),
            (Starts, nest(r#"{"a":["#, "]}", DEPTH / 2)),
            (Revised, nest(r#"{"a":"#, "}", DEPTH - 1)),
            (Revised, nest("[", "]", DEPTH - 1)),
        ] {
            let xml = to_xml(&json, mapping).unwrap();
            assert!(to_json(&xml, mapping).unwrap() == json);
        }
    };
    let thread = std::thread::Builder::new().stack_size(2 << 20);
    thread.spawn(round_trips).unwrap().join().unwrap();
}

/// `value` after the losses that the manual lists for `mapping`.
fn after_losses(value: &Json, mapping: Mapping, is_root: bool) -> Json {
    let inner = |value| after_losses(value, mapping, false);
    match value {
        Json::String(text) => Json::String(text.replace(is_forbidden, "")),
        Json::Array(items) => Json::Array(items.iter().map(inner).collect()),
        Json::Object(members) => {
            let stays = |value: &Json| mapping == Revised || *value != Json::Array(Vec::new());
            let kept: Vec<_> = members.iter().filter(|(_, value)| stays(value)).collect();
            match mapping {
                Starts | MarkedNonStrings if kept.is_empty() && !is_root => Json::from(""),
                MarkedStrings if kept.is_empty() && !is_root => Json::Null,
                _ => kept
                    .into_iter()
                    .map(|(name, value)| (name, inner(value)))
                    .collect(),
            }
        }
        other => other.clone(),
    }
}

#[test]
fn json_comes_back_but_for_the_documented_losses() {
    let mut trips = 0;
    for Model { value, mapping, .. } in samples::<ToXml>(1500, &[]) {
        let Ok(xml) = to_xml(&value.to_string(), mapping) else {
            assert_ne!(mapping, Revised, "{value}");
            continue;
        };
        // Text is compared, so order and the spelling of numbers must survive too.
        let expected = after_losses(&value, mapping, true).to_string();
        assert_eq!(to_json(&xml, mapping), Ok(expected), "{xml}");
        trips += 1;
    }
    assert!(trips > 1400, "{trips}");
}

#[test]
fn a_spelling_never_changes_the_answer() {
    fn check<O: Fuzz<Model = Model>>() {
        for model in samples::<O>(500, &[]) {
            let plain = Model {
                spelling: Spelling::Plain,
                ..model.clone()
            };
            let [input, plain] = [&model, &plain].map(O::input);
            match (O::reference(&plain), O::reference(&input)) {
                (Ok(a), Ok(b)) => assert_eq!(O::compare(&input, &a, &b), Ok(()), "{model:?}"),
                (a, b) => {
                    assert_eq!(a.err(), b.err(), "{model:?}");
                    assert_eq!(
                        (model.from, O::grade(&model).answer),
                        (Format::Json, Advisory)
                    );
                }
            }
        }
    }
    check::<ToXml>();
    check::<ToJson>();
}

#[test]
fn only_claimed_mappings_are_generated_and_many_inputs_bind() {
    let models: Vec<_> = samples::<Submit>(500, &MAPPING_FEATURES[1..]).collect();
    assert!(models.iter().all(|model| model.mapping == Starts));
    let binding = models
        .iter()
        .filter(|model| Submit::grade(model).answer == Must);
    assert!(binding.count() > 200);
}

#[test]
fn what_rests_on_a_ruling_is_not_a_must() {
    use Format::{Json as J, Xml as X};
    #[rustfmt::skip]
    let rows = [
        (r#"{"*a":[1,-0.25,"<",null,{}],"é":""}"#, Starts, X, Must),
        (r#"{"a":9007199254740993}"#, Starts, X, Must),
        (r#"{"a":"\r"}"#, Starts, X, Should),
        (r#"{"a":"\uffff"}"#, Starts, X, Advisory),
        (r#"{"a":1.50}"#, Starts, X, Advisory),
        (r#"{"a":1.50}"#, Starts, J, Must),
        (r#"{"a":""}"#, Starts, J, Advisory),
        (r#"{"a":{}}"#, Starts, J, Advisory),
        (r#"{"a":[]}"#, Starts, X, Advisory),
        (r#"{"a":[[1]]}"#, Starts, X, Advisory),
        (r#"{"8a":1}"#, Starts, X, Advisory),
        (r#"{"a:b":1}"#, Starts, X, Advisory),
        (r#"{"€":1}"#, Starts, X, Advisory),
        (r#"{"a":[1,""]}"#, MarkedStrings, J, Must),
        (r#"{"a":null}"#, MarkedStrings, X, Advisory),
        (r#"{"*a":1}"#, MarkedNonStrings, X, Advisory),
        (r#"[{"8a":[[]],"":{},"\u0000":""}]"#, Revised, J, Must),
        (r#"{"a__b":1}"#, Revised, X, Advisory),
        ("1", Revised, X, Advisory),
    ];
    for (json, mapping, to, level) in rows {
        let model = Model::plain(Json::parse(json).unwrap(), mapping, J, to);
        assert_eq!(Submit::grade(&model).answer, level, "{json} in {mapping:?}");
    }
}

#[test]
fn lost_data_is_a_must_unless_the_page_itself_can_be_read_so() {
    use Format::{Json as J, Xml as X};
    #[rustfmt::skip]
    let rows = [
        (r#"{"a":["\r\n\t\b\uffff",[],[1],{}]}"#, Starts, J, X, Must),
        (r#"[1]"#, MarkedStrings, J, X, Must),
        (r#"{"a":null}"#, MarkedNonStrings, X, J, Must),
        (r#"{"a":null}"#, MarkedNonStrings, J, X, Advisory),
        (r#"{"a:b":1}"#, Starts, J, J, Must),
        (r#"{"a:b":1}"#, Starts, J, X, Advisory),
    ];
    for (json, mapping, from, to, level) in rows {
        let model = Model::plain(Json::parse(json).unwrap(), mapping, from, to);
        assert_eq!(Submit::grade(&model).audit, level, "{json} in {mapping:?}");
    }
}

#[test]
fn a_lossy_writer_is_caught_and_shrunk_to_one_input() {
    let loses_data = |model: &Model| {
        let input = ToXml::input(model);
        ToXml::reference(&input).is_ok_and(|mut output| {
            output.xml = output.xml.replace("&#xD;", "\r");
            ToXml::AUDIT.unwrap()(&input, &output, ValuesKept).is_err()
        })
    };
    let found = samples::<ToXml>(600, &[]).filter(loses_data);
    let shrunk: Vec<_> = (found.filter(|model| model.mapping != Revised))
        .map(|model| shrunk::<ToXml>(model, loses_data))
        .map(|model| (ToXml::input(&model).json, model.mapping))
        .collect();
    assert!(shrunk.len() > 5);
    for (json, mapping) in shrunk {
        assert_eq!((json.as_str(), mapping), (r#"{"a":"\r"}"#, Starts));
    }
}
