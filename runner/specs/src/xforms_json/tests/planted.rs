//! Planted faults, each of which a `must` case catches, and fair departures, which none does.

use std::collections::BTreeSet;

use formproof_core::{
    generate::{BYTES, Profile},
    model::{Answer, Level, Oracle},
    operation::GeneratedInput,
};

/// The reference, with the first text replaced by the second in the JSON of its input or result.
#[derive(Clone, Copy)]
enum Meddling {
    Before(&'static str, &'static str),
    After(&'static str, &'static str),
}

use Meddling::{After, Before};

fn is_accused(one: &GeneratedInput, meddling: Meddling) -> bool {
    let request = one.request();
    let reference = |input: &str| crate::find(request.op).unwrap().reference(input).unwrap();
    let answer = match meddling {
        Before(old, new) if request.input.contains(old) => {
            reference(&request.input.replace(old, new))
        }
        Before(..) => return false,
        After(old, new) => match reference(&request.input) {
            Answer::Ok(result) if result.contains(old) => Answer::Ok(result.replace(old, new)),
            _ => return false,
        },
    };
    let fault = one.examine(&answer, Oracle::Differential);
    fault.is_some_and(|fault| fault.level == Level::Must)
}

/// The tags of the first few inputs on which `meddling` is a fault at `must`, once shrunk.
fn causes(op: &str, meddling: Meddling) -> BTreeSet<String> {
    let target = crate::find(&format!("xforms-json.{op}")).unwrap().fuzz;
    let all = (0..800).filter_map(|seed| {
        let mut bytes = [0; BYTES];
        fastrand::Rng::with_seed(seed).fill(&mut bytes);
        target.generate(&bytes, &Profile::default())
    });
    let small = all.filter(|one| one.request().input.len() < 1_000);
    let shrunk = small
        .filter(|one| is_accused(one, meddling))
        .take(3)
        .map(|mut one| {
            while let Some(simpler) = one.shrink().into_iter().find(|it| is_accused(it, meddling)) {
                one = simpler;
            }
            one.tags().join(", ")
        });
    shrunk.collect()
}

#[test]
fn a_fault_is_found_and_known_by_its_cause() {
    #[rustfmt::skip]
    let faults = [
        ("from-calendar", Before(r"\r\n  ", r"\r\n "), "a folded line"),
        ("from-calendar", After("Oak", "oak"), "a capital in a value"),
        ("from-calendar", After("&amp;", "&"), "markup in a value"),
        ("from-calendar", After("  ", " "), "white space in text"),
        ("to-json", Before("<!-- note -->", " "), "a comment inside text"),
        ("to-json", Before(">loose<", "><"), "text in a container"),
        ("to-json", Before("<last>end\"", "</json>\""), "XML that is cut short"),
        ("to-xml", Before(":NaN", ":null"), "a bare NaN"),
        ("to-xml", After(r#" type=\"null\""#, ""), "a null"),
        ("serialize", After(r#"{\"\":"#, r#"{\"_\":"#), "an empty name"),
        ("serialize", After("text/xml", "application/xml"), "the media type text/xml"),
    ];
    for (op, meddling, cause) in faults {
        let causes = causes(op, meddling);
        assert!(
            !causes.is_empty() && causes.iter().all(|it| it.contains(cause)),
            "{cause}: {causes:?}"
        );
    }
}

#[test]
fn what_the_must_cases_allow_is_not_accused() {
    #[rustfmt::skip]
    let departures = [
        ("from-calendar", After("SUMMARY TYPE=", "SUMMARY type=")),
        ("from-calendar", After(r"\\;", ";")),
        ("to-json", Before("<last>end\"", "<last>end</last></json>\"")),
        ("to-xml", Before(r#"\"last\":\"first\","#, "")),
        ("to-xml", After(r#"name=\"\""#, r#"name=\"_\""#)),
    ];
    for (op, meddling) in departures {
        assert_eq!(causes(op, meddling), BTreeSet::new());
    }
}
