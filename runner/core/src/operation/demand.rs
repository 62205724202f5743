//! What is wrong with an answer to an input that says itself what is demanded.

use super::{Failure, FailureKind, Operation, judge::Reply};
use crate::model::{Answer, Expect, Level};

/// The first of `expectations` that `answer` does not meet.
pub(super) fn unmet<O: Operation>(
    input: &O::Input,
    expectations: Vec<(Level, Expect)>,
    answer: &Answer,
) -> Option<Failure> {
    let reply = Reply::<O>::read(answer);
    expectations.into_iter().find_map(|(level, expect)| {
        let problem = reply.meets(input, &expect).err()?.summary;
        let kind = match (answer, &reply) {
            (Answer::Crash { .. }, _) => FailureKind::Crash,
            (Answer::Timeout { .. }, _) => FailureKind::Timeout,
            (Answer::Refused { .. }, _) => FailureKind::Refused,
            _ if matches!(expect, Expect::Refused(_)) => FailureKind::Accepted,
            (_, Reply::Result(Ok(actual))) if O::compare(input, actual, actual).is_ok() => {
                match problem.starts_with(FailureKind::DataLost.label()) {
                    true => FailureKind::DataLost,
                    false => FailureKind::Different,
                }
            }
            _ => FailureKind::Malformed,
        };
        Some(Failure {
            kind,
            level,
            expect,
            problem,
        })
    })
}
