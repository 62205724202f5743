//! Short cuts from text to a judgement, for the specs' tests.

use formproof_core::{
    model::{Answer, Check, Expect, Invariant},
    operation::Op,
};

pub(crate) trait Shortcuts {
    fn features(&self, input: &str) -> Vec<&'static str>;
    fn compare(&self, input: &str, expected: &str, actual: &str) -> Check;
    fn audit(&self, input: &str, actual: &str, invariant: Invariant) -> Check;
}

impl Shortcuts for Op {
    fn features(&self, input: &str) -> Vec<&'static str> {
        self.parse_input(input).unwrap().features().into()
    }

    fn compare(&self, input: &str, expected: &str, actual: &str) -> Check {
        let expect = Expect::Result(serde_json::from_str(expected).unwrap());
        (self.parse_input(input).unwrap()).judge(&expect, &Answer::Ok(actual.into()))
    }

    fn audit(&self, input: &str, actual: &str, invariant: Invariant) -> Check {
        let expect = Expect::RefusedOr(invariant);
        (self.parse_input(input).unwrap()).judge(&expect, &Answer::Ok(actual.into()))
    }
}
