//! What to expect for an input that someone typed, which has no case and no model.

use super::Operation;
use crate::{
    generate::{Grade, Tolerance},
    model::{Expect, Invariant, Level},
};

/// The reference's answer, with the room that `grade` leaves. `None` where nothing can be demanded.
pub fn by_reference<O: Operation>(input: &O::Input, grade: &Grade) -> Option<(Level, Expect)> {
    let refused = Expect::Refused(Vec::new());
    let lossless = || O::AUDIT.map(|_| (grade.audit, Expect::RefusedOr(Invariant::ValuesKept)));
    let expect = match O::reference(input) {
        // Our limits bind the reference alone.
        Err(error) if error.kind() == formproof_reference::ErrorKind::Limit => return lossless(),
        _ if grade.tolerance != Tolerance::None => return lossless(),
        Err(_) => refused,
        Ok(output) if grade.is_large => Expect::OneOf(vec![Expect::result(&output), refused]),
        Ok(output) => Expect::result(&output),
    };
    Some((grade.answer, expect))
}
