//! What the cases leave open to others, and the reference is still held to.

use crate::{model::Answer, suite::Suite};

/// A large case accepts a refusal, so it would not notice if a limit of ours shrank.
#[test]
fn the_reference_answers_all_that_is_within_its_limits() {
    let past_a_limit = include_str!("../../../../tests/reference-limits.txt");
    let suite = Suite::built_in_around(&["html-json/"]).unwrap();
    let cases = suite
        .cases
        .iter()
        .filter(|case| case.op.spec() == "html-json");
    let refused = cases.filter(|case| {
        let answer = case.op.reference(case.input().get()).unwrap();
        matches!(answer, Answer::Refused { kind: Some(kind), .. } if kind == "limit")
    });
    let mut refused: Vec<_> = refused.map(|case| case.id.as_str()).collect();
    let mut listed: Vec<_> = past_a_limit
        .lines()
        .filter(|id| id.starts_with("html-json/"))
        .collect();
    refused.sort_unstable();
    listed.sort_unstable();
    assert_eq!(refused, listed);
}
