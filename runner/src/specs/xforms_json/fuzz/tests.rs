//! Seeded properties of the reference and of the generators, and the levels that inputs get.

use arbitrary::Unstructured;
use formproof_reference::{
    json::Json,
    xforms_json::{
        Mapping::{self, MarkedNonStrings, MarkedStrings, Revised, Starts},
        to_json, to_xml,
    },
};

use super::{
    super::{Submit, ToJson, ToXml, leaves::is_forbidden},
    Format, Model, Spelling,
};
use crate::{
    generate::Profile,
    model::{
        Invariant,
        Level::{Advisory, Must, Should},
    },
    operation::{Fuzz, Operation},
};

fn models<O: Fuzz<Model = Model>>(count: u64, profile: Profile) -> impl Iterator<Item = Model> {
    (0..count).map(move |seed| {
        let mut bytes = [0; 1024];
        fastrand::Rng::with_seed(seed).fill(&mut bytes);
        O::generate(&mut Unstructured::new(&bytes), &profile).unwrap()
    })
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
    for Model { value, mapping, .. } in models::<ToXml>(1500, Profile::default()) {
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
        for model in models::<O>(500, Profile::default()) {
            let plain = Model {
                spelling: Spelling::Plain,
                ..model.clone()
            };
            let [input, plain] = [&model, &plain].map(O::input);
            match (O::reference(&plain), O::reference(&input)) {
                (Ok(a), Ok(b)) => assert_eq!(O::compare(&input, &a, &b), Ok(()), "{model:?}"),
                (a, b) => {
                    assert_eq!(a.err(), b.err(), "{model:?}");
                    assert_eq!((model.from, O::level(&model)), (Format::Json, Advisory));
                }
            }
        }
    }
    check::<ToXml>();
    check::<ToJson>();
}

#[test]
fn only_claimed_mappings_are_generated_and_many_inputs_bind() {
    let without = ["marked-strings", "marked-non-strings", "revised"];
    let profile = Profile {
        without: without.map(|name| format!("mapping:{name}")).into(),
        ..Profile::default()
    };
    let models: Vec<_> = models::<Submit>(500, profile).collect();
    assert!(models.iter().all(|model| model.mapping == Starts));
    let binding = models.iter().filter(|model| Submit::level(model) == Must);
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
        assert_eq!(Submit::level(&model), level, "{json} in {mapping:?}");
    }
}

#[test]
fn a_lossy_writer_is_caught_and_shrunk_to_one_input() {
    let loses_data = |model: &Model| {
        let input = ToXml::input(model);
        ToXml::reference(&input).is_ok_and(|mut output| {
            output.xml = output.xml.replace("&#xD;", "\r");
            ToXml::AUDIT.unwrap()(&input, &output, Invariant::ValuesKept).is_err()
        })
    };
    let found = models::<ToXml>(600, Profile::default()).filter(loses_data);
    let shrunk: Vec<_> = (found.filter(|model| model.mapping != Revised))
        .map(|mut model| {
            while let Some(simpler) = model.shrink().into_iter().find(loses_data) {
                model = simpler;
            }
            (ToXml::input(&model).json, model.mapping)
        })
        .collect();
    assert!(shrunk.len() > 5);
    for (json, mapping) in shrunk {
        assert_eq!((json.as_str(), mapping), (r#"{"a":"\r"}"#, Starts));
    }
}
