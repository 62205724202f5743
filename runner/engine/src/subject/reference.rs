//! The built-in reference as an [`Implementation`].

use formproof_core::{
    model::{Answer, FROM_INPUT, Identity},
    system::text::clip,
};
use formproof_reference::ErrorKind;
use formproof_specs as specs;

use super::{Implementation, input_size};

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
        if let Err(message) = input_size::check(input) {
            let kind = Some(ErrorKind::Limit.as_str().into());
            return Answer::Refused { message, kind };
        }
        let answer = specs::find(&clip(op, 200)).and_then(|op| {
            let answer = op.reference(input);
            answer.map_err(|parse_error| format!("bad input for {}: {parse_error}", op.name))
        });
        answer.unwrap_or_else(bad_request)
    }
}

/// The refusal of a request that is outside the protocol.
pub(crate) fn bad_request(message: String) -> Answer {
    let (message, kind) = (clip(&message, 2_000).into(), Some("bad-request".into()));
    Answer::Refused { message, kind }
}
