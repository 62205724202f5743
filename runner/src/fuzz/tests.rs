//! Seeded properties of every fuzzed operation.

use std::collections::HashSet;

use formproof_core::{
    generate::{BYTES, Profile},
    operation::{GeneratedInput, Op},
};
use formproof_engine::suite::{read_yaml, write_yaml};
use formproof_reference::json::Json;
use formproof_specs as specs;

use super::{check, check_case_file, check_protocol_lines, check_reader, check_reference};
use crate::{Answer, Identity, Implementation, Reference};

fn random_bytes(count: usize) -> impl Iterator<Item = [u8; BYTES]> {
    let mut rng = fastrand::Rng::with_seed(1);
    (0..count).map(move |_| {
        let mut bytes = [0; BYTES];
        rng.fill(&mut bytes);
        bytes
    })
}

fn inputs(op: &Op, profile: &Profile, count: usize) -> Vec<GeneratedInput> {
    let generate = |bytes: [u8; BYTES]| op.fuzz.generate(&bytes, profile);
    let all = random_bytes(count).filter_map(generate);
    all.filter(|generated| generated.suits(profile)).collect()
}

#[test]
fn the_reference_loses_no_data() {
    for op in specs::ops() {
        for (n, bytes) in random_bytes(500).enumerate() {
            // A coverage-guided fuzzer also gives too few bytes.
            let bytes = if n < 50 { &bytes[..n] } else { &bytes };
            check_reference(op.name, bytes).unwrap_or_else(|why| panic!("{}: {why}", op.name));
        }
    }
}

#[test]
fn inputs_vary_and_most_are_accepted() {
    for op in specs::ops() {
        let all = inputs(op, &Profile::default(), 200);
        let accepted = all.iter().filter(|one| one.audit_reference().is_some());
        let distinct: HashSet<_> = accepted.map(|one| one.request().input).collect();
        assert!(distinct.len() >= 80, "{}: {}", op.name, distinct.len());
    }
}

#[test]
fn inputs_need_no_feature_that_is_lacking() {
    for op in specs::ops() {
        for feature in op.all_features {
            let all = inputs(op, &Profile::lacking(&[feature]), 50);
            // Some operations are nothing but a feature.
            assert!(
                !(1..10).contains(&all.len()),
                "{} without {feature}",
                op.name
            );
            for one in all {
                let parsed = op.parse_input(&one.request().input).unwrap();
                assert!(!parsed.features().contains(feature));
            }
        }
    }
}

#[test]
fn every_input_reads_back_from_a_case_file() {
    for op in specs::ops() {
        for one in inputs(op, &Profile::default(), 200) {
            let input = Json::parse(&one.request().input).unwrap();
            let yaml = write_yaml(&input);
            let again = read_yaml(&yaml).map(|json| json.to_string());
            assert_eq!(again, Some(input.to_string()), "{yaml}");
        }
    }
}

#[test]
fn shrinking_ends_whichever_candidates_fail() {
    let mut rng = fastrand::Rng::with_seed(2);
    for op in specs::ops() {
        let all = inputs(op, &Profile::default(), 12).into_iter();
        for mut one in all.filter(|one| one.request().input.len() < 2_000) {
            let mut steps = 0;
            while let Some(simpler) = rng.choice(one.shrink()) {
                (one, steps) = (simpler, steps + 1);
                assert!(steps < 500, "{}: {}", op.name, one.request().input);
            }
        }
    }
}

#[test]
fn the_readers_survive_damaged_input() {
    let request = r#"{"id":1,"op":"hello","input":{"é":[1]}}"#;
    let lines = format!("{request}\r\n{}\n", r#"{"id":1,"ok":{"json":"{}"}}"#);
    let file = "defs: &a {x: [1, 'y']}\ncases:\n  - <<: *a\n    name: !join [\"a\\n\", b]\n";
    let mut rng = fastrand::Rng::with_seed(3);
    let mut damaged = |text: &str| {
        let mut bytes = text.as_bytes().to_vec();
        let (to, from) = (rng.usize(..bytes.len()), rng.usize(..bytes.len()));
        bytes[to] = if rng.bool() { bytes[from] } else { rng.u8(..) };
        bytes
    };
    for _ in 0..100 {
        check_protocol_lines(&damaged(&lines)).unwrap();
        check_case_file(&damaged(file)).unwrap();
    }
    for (reader, text) in [
        ("xml", "<a x='1'>&lt;<b/></a>\0<a x='1'>&#60;<b/></a>"),
        ("known-failures", "html-json/toy/[ab]  # why\n"),
        ("address", "http://me@localhost:81/a?key=k"),
        ("pointer", "/a~1/0\0{\"a/\": [1]}"),
    ] {
        for _ in 0..20 {
            check_reader(reader, &damaged(text)).unwrap();
        }
    }
}

#[test]
fn blessing_replaces_the_record_of_a_case_that_was_not_listed() {
    let list = b"@fails html-json/toy/c: loses value 1\n";
    assert_eq!(check_reader("known-failures", list), Ok(()));
}

#[test]
fn a_malformed_answer_has_that_symptom_on_every_input() {
    use formproof_core::{
        generate::{BYTES, Profile},
        model::{Answer, FailureKind, Oracle},
    };

    let op = formproof_specs::find("collection-next.urlencode").unwrap();
    let mut symptoms = Vec::new();
    for seed in 0..500 {
        let mut bytes = [0; BYTES];
        fastrand::Rng::with_seed(seed).fill(&mut bytes);
        let generated = op.fuzz.generate(&bytes, &Profile::default()).unwrap();
        if let Answer::Ok(right) = generated.reference() {
            let bare = Answer::Ok(right.replace("%27", "'"));
            let fault = generated.examine(&bare, Oracle::Differential);
            symptoms.extend(fault.map(|fault| fault.kind()));
        }
    }
    symptoms.dedup();
    assert_eq!(symptoms, [FailureKind::Malformed]);
}

#[test]
fn one_input_is_judged_as_a_campaign_would() {
    struct Forgetful;

    impl Implementation for Forgetful {
        fn identity(&self) -> Identity {
            Identity::new("forgetful", "1", &["html-json.encode"])
        }

        fn answer(&mut self, _: &str, _: &str) -> Answer {
            Answer::Ok(r#"{"json":"{}"}"#.into())
        }
    }

    let op = "html-json.encode";
    let problem = random_bytes(100).find_map(|bytes| check(&mut Forgetful, op, &bytes).err());
    assert!(problem.unwrap().starts_with("data lost"));
    assert!(random_bytes(100).all(|bytes| check(&mut Reference, op, &bytes).is_ok()));
}
