//! The built-in reference as an [`Implementation`].

use super::Implementation;
use crate::{
    model::{Answer, FROM_INPUT, Identity},
    specs,
};

/// The reference implementation of every operation.
#[derive(Debug, Clone, Copy, Default)]
pub struct Reference;

impl Implementation for Reference {
    fn identity(&self) -> Identity {
        let ops: Vec<_> = specs::ops().map(|op| op.name).collect();
        Identity::new("formproof-reference", env!("CARGO_PKG_VERSION"), &ops)
            .notations(&[FROM_INPUT])
    }

    fn answer(&mut self, op: &str, input: &str) -> Answer {
        let answer = specs::find(op).and_then(|op| {
            let answer = op.reference(input);
            answer.map_err(|misfit| format!("bad input for {}: {misfit}", op.name))
        });
        answer.unwrap_or_else(bad_request)
    }
}

/// The refusal of a request that is outside the protocol.
pub(crate) fn bad_request(message: String) -> Answer {
    let kind = Some("bad-request".into());
    Answer::Refused { message, kind }
}
