//! Clients with a planted fault are found at `must`, and clients that take a liberty are not.

use std::collections::BTreeSet;

use formproof_core::{
    generate::{BYTES, Profile},
    model::{Answer, Level, Oracle, wire},
    operation::{GeneratedInput, Operation},
};
use formproof_reference::{Request, json::Json};

use crate::hal_forms::operations::{
    HalOptions, HalOptionsQuery, HalSubmission, ListOptions, Submit,
};

/// The reference, with a change to what it is asked and one to what it answers.
struct Client<O: Operation>(fn(&mut O::Input), fn(&mut O::Output));

impl<O: Operation> Client<O> {
    fn level(&self, generated: &GeneratedInput) -> Option<Level> {
        let mut input = wire::read(&generated.request().input).unwrap();
        self.0(&mut input);
        let answer = O::reference(&input).map_or_else(Answer::from, |mut output| {
            self.1(&mut output);
            Answer::Ok(wire::write(&output))
        });
        Some(generated.examine(&answer, Oracle::Differential)?.level)
    }

    fn is_accused(&self, generated: &GeneratedInput) -> bool {
        self.level(generated) == Some(Level::Must)
    }

    /// The tags of the first few failures, once shrunk.
    fn causes(&self, count: usize) -> BTreeSet<String> {
        let failures = inputs::<O>(3_000).filter(|it| self.is_accused(it));
        let shrunk = failures.take(count).map(|mut best| {
            while let Some(next) = best.shrink().into_iter().find(|it| self.is_accused(it)) {
                best = next;
            }
            best.tags().join(", ")
        });
        shrunk.collect()
    }
}

fn inputs<O: Operation>(count: u64) -> impl Iterator<Item = GeneratedInput> {
    let target = crate::find(O::NAME).unwrap().fuzz;
    (0..count).map(move |seed| {
        let mut bytes = [0; BYTES];
        fastrand::Rng::with_seed(seed).fill(&mut bytes);
        target.generate(&bytes, &Profile::default()).unwrap()
    })
}

fn asking<O: Operation>(change: fn(&mut O::Input)) -> Client<O> {
    Client(change, |_| {})
}

fn answering<O: Operation>(change: fn(&mut O::Output)) -> Client<O> {
    Client(|_| {}, change)
}

fn in_bodies(query: &mut HalOptionsQuery, old: &str, new: &str) {
    for response in query.responses.values_mut() {
        response.body = response.body.replace(old, new);
    }
}

fn in_document(input: &mut HalSubmission, old: &str, new: &str) {
    input.document = input.document.replace(old, new);
}

#[test]
fn faults_in_listing_shrink_to_their_causes() {
    let rows: [(Client<ListOptions>, &str); 7] = [
        (
            answering(|it: &mut HalOptions| it.options.truncate(100)),
            "many options, several options",
        ),
        (
            answering(|it: &mut HalOptions| it.options.retain(|it| it.value != "".into())),
            "an empty value",
        ),
        (
            answering(|it: &mut HalOptions| it.options.retain(|it| it.value.to_string() != "0")),
            "zero or false",
        ),
        (
            asking(|it| in_bodies(it, r#""item":{"#, r#""lone":{"#)),
            "an item outside an array, a HAL response",
        ),
        (
            asking(|it: &mut HalOptionsQuery| {
                it.variables.retain(|_, value| value.to_string() != "0");
            }),
            "a number as a variable, a templated link",
        ),
        (
            asking(|it: &mut HalOptionsQuery| it.document = it.document.replace("~0", "~1")),
            "punctuation in a name, a promptField",
        ),
        (
            asking(|it| {
                in_bodies(
                    it,
                    r#"next":{"href":"https://api.example/pages/2/"#,
                    r#"z":{"z":""#,
                )
            }),
            "three or more pages, several pages, several options, a HAL response",
        ),
    ];
    let found: Vec<_> = rows.iter().map(|row| row.0.causes(2)).collect();
    let expected = rows.map(|row| BTreeSet::from([row.1.to_owned()]));
    assert_eq!(found, expected);
}

#[test]
fn faults_in_submitting_shrink_to_their_causes() {
    let rows: [(Client<Submit>, &str); 4] = [
        (
            asking(|it| in_document(it, "selectedValues", "unread")),
            "a preselection, options",
        ),
        (
            asking(|it| in_document(it, r#""hidden","value""#, r#""hidden","unread""#)),
            "a hidden property, a value in the template",
        ),
        (
            answering(|it: &mut Request| it.url = it.url.replace("/a%2Fb/", "/a/b/")),
            "a target with escapes, no properties",
        ),
        // The value is there, but not under its name.
        (
            answering(|it: &mut Request| {
                if let Some((head, query)) = it.url.split_once('?').filter(|_| it.method == "GET") {
                    let pairs = query.split('&').map(|pair| match pair.split_once('=') {
                        Some((name, value)) => format!("{}={value}", name.replace('.', "_")),
                        None => pair.into(),
                    });
                    it.url = format!("{head}?{}", pairs.collect::<Vec<_>>().join("&"));
                }
            }),
            "a dotted name, GET",
        ),
    ];
    let found: Vec<_> = rows.iter().map(|row| row.0.causes(3)).collect();
    let expected = rows.map(|row| BTreeSet::from([row.1.to_owned()]));
    assert_eq!(found, expected);
}

/// Asserts that a client differs on some inputs, and never at `must`.
fn assert_is_fair<O: Operation>(client: Client<O>) {
    let mut differences = 0;
    for generated in inputs::<O>(400) {
        let level = client.level(&generated);
        assert_ne!(level, Some(Level::Must), "{}", generated.request().input);
        differences += usize::from(level.is_some());
    }
    assert!(differences > 0);
}

#[test]
fn a_client_that_skips_what_is_recommended_is_not_accused() {
    assert_is_fair::<Submit>(asking(|it| {
        for attribute in ["required", "regex", "readOnly", "maxItems", "target"] {
            in_document(it, &format!("\"{attribute}\":"), "\"unread\":");
        }
        it.base_url = it.base_url.replace("_htarget", "unread");
    }));
    assert_is_fair::<Submit>(asking(|it: &mut HalSubmission| {
        if it
            .document
            .contains(r#""PATCH","contentType":"application/json""#)
        {
            in_document(it, "PATCH", "GET");
        }
    }));
    assert_is_fair::<ListOptions>(Client(
        |it| {
            in_bodies(
                it,
                "\"next\":{\"href\":\"https://api.example/pages/1/",
                "\"z\":{\"z\":\"",
            )
        },
        |it: &mut HalOptions| {
            for option in &mut it.options {
                if let Json::Number(_) | Json::Bool(_) = option.value {
                    option.value = Json::String(option.value.to_string());
                }
            }
        },
    ));
}
