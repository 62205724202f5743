//! Seeded properties of the reference and of the generators.

use formproof_core::{
    generate::Syntax,
    model::{
        Invariant::ValuesKept,
        Level::{Advisory, Must, Should},
    },
    operation::{Fuzz, Operation},
};
use formproof_reference::{
    json::Json,
    xforms_json::{
        Mapping::{self, MarkedNonStrings, MarkedStrings, Revised, Starts},
        to_json, to_xml,
    },
};

use crate::{
    sampling::{assert_come_up, assert_respects, assert_shrinking_ends, samples, shrunk, tags_of},
    xforms_json::{
        audit::leaves::is_forbidden,
        features::MAPPING_FEATURES,
        model::{Format, InstanceVariant, MALFORMED, Model, calendar},
        operations::{FromCalendar, Submit, ToJson, ToXml},
    },
};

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
    for Model { value, mapping, .. } in samples::<ToXml>(600, &[]) {
        let Ok(xml) = to_xml(&value.to_string(), mapping) else {
            assert_ne!(mapping, Revised, "{value}");
            continue;
        };
        // Text is compared, so order and the spelling of numbers must survive too.
        let expected = after_losses(&value, mapping, true).to_string();
        assert_eq!(to_json(&xml, mapping), Ok(expected), "{xml}");
        trips += 1;
    }
    assert!(trips > 550, "{trips}");
}

#[test]
fn a_spelling_never_changes_the_answer() {
    fn check<O: Fuzz<Model = Model>>() {
        for model in samples::<O>(300, &[]) {
            let plain = Model {
                syntax: Syntax::NONE,
                ..model.clone()
            };
            let [input, plain] = [&model, &plain].map(O::input);
            match (O::reference(&plain), O::reference(&input)) {
                (Ok(a), Ok(b)) => assert_eq!(O::compare(&input, &a, &b), Ok(()), "{model:?}"),
                (a, b) => {
                    let kinds = [a, b].map(|it| it.err().map(|error| error.kind()));
                    assert_eq!(kinds[0], kinds[1], "{model:?}");
                    assert_eq!(O::grade(&model).answer, Advisory, "{model:?}");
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
    let found = samples::<ToXml>(1_000, &[]).filter(loses_data);
    let shrunk: Vec<_> = (found.filter(|model| model.mapping != Revised && model.is_carried()))
        .map(|model| shrunk::<ToXml>(model, loses_data))
        .map(|model| (ToXml::input(&model).json, model.mapping))
        .collect();
    assert!(shrunk.len() > 5);
    for (json, mapping) in shrunk {
        assert_eq!((json.as_str(), mapping), (r#"{"a":"\r"}"#, Starts));
    }
}

#[test]
fn every_kind_of_submission_comes_up() {
    #[rustfmt::skip]
    let kinds = [
        "names that differ in case", "a name that starts with another", "names that differ in punctuation",
        "many items", "many members", "a long value", "a long name", "deep nesting", "equal items",
        "a namesake under another tag", "items that stand apart", "text in a container",
        "a cleared number or boolean", "the media type text/xml", "a media type with a suffix",
    ];
    let variants = tags_of::<InstanceVariant>();
    let documents = MALFORMED.iter().map(|malformed| malformed.what);
    assert_come_up::<Submit>(6_000, variants.chain(documents).chain(kinds));
}

#[test]
fn every_kind_of_calendar_comes_up() {
    #[rustfmt::skip]
    let kinds = [
        "a folded line", "a second calendar", "a line outside any component", "a line with no colon",
        "a repeated property", "a repeated parameter", "a parameter that needs quotes", "many lines",
        "many parameters", "a long value", "a long parameter", "deep nesting",
    ];
    let variants = tags_of::<calendar::CalendarVariant>();
    assert_come_up::<FromCalendar>(1_500, variants.chain(kinds));
}

#[test]
fn a_plain_input_has_no_tags() {
    let value = Json::from_iter([("a", Json::from("x"))]);
    let model = Model::plain(value, Starts, Format::Json, Format::Xml);
    assert_eq!(ToXml::grade(&model).tags, [""; 0]);
    let plainest =
        shrunk::<FromCalendar>(samples::<FromCalendar>(1, &[]).next().unwrap(), |_| true);
    assert_eq!(
        plainest.spell(),
        "BEGIN:VEVENT\r\nSUMMARY:x\r\nEND:VEVENT\r\n"
    );
    assert_eq!(FromCalendar::grade(&plainest).tags, [""; 0]);
}

#[test]
fn the_shared_properties_hold() {
    assert_shrinking_ends::<Submit>(samples::<Submit>(60, &[]));
    assert_shrinking_ends::<FromCalendar>(samples::<FromCalendar>(40, &[]));
    assert_respects::<ToJson>(100, &MAPPING_FEATURES[..2]);
}
