//! The plainest input of each operation: one that any working implementation answers.

use formproof_core::{
    model::{Identity, Request},
    operation::Op,
};

/// An operation and its input a line. Where features exclude each other, each has a line. Those
/// that an endpoint can be sent are the field that it has to echo at the start.
const INPUTS: &str = include_str!("plain.txt");

fn inputs(op: &Op) -> impl Iterator<Item = &'static str> {
    let lines = INPUTS.lines().filter_map(|line| line.split_once(' '));
    lines.filter_map(|(name, input)| (name == op.name).then_some(input))
}

/// The plainest request of `op`, if possible one that needs no feature which `who` lacks.
pub fn plain_request(op: &Op, who: &Identity) -> Option<Request> {
    let suits = |input: &&str| {
        let parsed = op.parse_input(input);
        parsed.is_ok_and(|parsed| parsed.lacking(who).is_none())
    };
    let input = inputs(op).find(suits).or_else(|| inputs(op).next())?;
    Some(Request {
        op: op.name,
        input: input.into(),
    })
}

#[cfg(test)]
mod tests {
    use formproof_core::model::Answer;

    use super::*;

    #[test]
    fn every_operation_has_one_that_the_reference_accepts() {
        for op in crate::ops() {
            assert!(inputs(op).next().is_some(), "{}", op.name);
            for input in inputs(op) {
                let answer = op.reference(input);
                assert!(matches!(answer, Ok(Answer::Ok(_))), "{input}: {answer:?}");
            }
        }
    }

    #[test]
    fn it_needs_no_feature_that_is_lacking() {
        let who = Identity::new("x", "1", &[]).without(&["mapping:starts"]);
        let request = plain_request(crate::find("xforms-json.to-xml").unwrap(), &who);
        assert!(request.unwrap().input.contains("marked-strings"));
    }
}
