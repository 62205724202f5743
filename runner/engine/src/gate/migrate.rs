//! Giving results from earlier releases the members that they lack: those have why a case was
//! skipped, and how it failed, in words alone.

use formproof_core::model::{
    Answer, FailureKind, Mismatch, Refusal, Skip,
    results::{Answered, CaseResult, Outcome},
};
use formproof_specs as specs;

pub(super) fn case(case: &mut CaseResult) {
    match case.outcome {
        Outcome::Skip if case.skip.is_none() => case.skip = skip(case),
        Outcome::Crash => case.failure = Some(FailureKind::Crash),
        Outcome::Timeout => case.failure = Some(FailureKind::Timeout),
        Outcome::Fail if case.failure.is_none() => {
            let mismatch = judged_again(case);
            case.failure = Some(match (&mismatch, &case.answer) {
                (Some(mismatch), _) => mismatch.kind,
                (None, Some(Answered::Error(_))) => FailureKind::Refused,
                (None, _) => FailureKind::Different,
            });
            case.change = mismatch.and_then(|mismatch| mismatch.change);
        }
        _ => {}
    }
}

/// The skip whose words the case has, which those releases had as this one does.
fn skip(case: &CaseResult) -> Option<Skip> {
    let message = case.message.as_deref()?;
    let feature = message.rsplit(' ').next()?.into();
    let released = [
        Skip::UndeclaredOp,
        Skip::OtherNotations,
        Skip::Without(feature),
        Skip::NoAudit,
        Skip::NeedsStress,
        Skip::Interrupted,
        Skip::NoSpace,
        Skip::NewOp,
        Skip::NoInput,
    ];
    (released.into_iter()).find(|skip| skip.message(&case.op) == message)
}

/// `None` where only excerpts were kept.
fn judged_again(case: &CaseResult) -> Option<Mismatch> {
    let answer = match case.answer.clone()? {
        Answered::Ok(result) => Answer::Ok(result.get().into()),
        Answered::Error(Refusal { message, kind }) => Answer::Refused { message, kind },
        Answered::Stderr(_) => return None,
    };
    let op = specs::find(&case.op).ok()?;
    let parsed = op.parse_input(case.input.as_ref()?.get()).ok()?;
    parsed.judge(case.expect.as_ref()?, &answer).err()
}

#[cfg(test)]
mod tests {
    use formproof_core::model::Change;
    use serde_json::{Value, json};

    use super::*;

    fn migrated(mut stored: Value) -> CaseResult {
        let usual = json!({
            "id": "html-json/a/b", "op": "html-json.decode", "level": "must", "clauses": [],
            "known": false,
        });
        for (key, value) in usual.as_object().unwrap() {
            stored[key] = value.clone();
        }
        let mut read = serde_json::from_str(&stored.to_string()).unwrap();
        case(&mut read);
        read
    }

    #[test]
    fn a_released_skip_gets_its_reason() {
        for (message, skip) in [
            ("html-json.decode is not declared", Some(Skip::UndeclaredOp)),
            ("meant for other notations", Some(Skip::OtherNotations)),
            (
                "declared without files",
                Some(Skip::Without("files".into())),
            ),
            ("needs --stress", Some(Skip::NeedsStress)),
            ("for no known reason", None),
        ] {
            let case = migrated(json!({"outcome": "skip", "message": message}));
            assert_eq!((case.skip, case.message.as_deref()), (skip, Some(message)));
        }
    }

    #[test]
    fn a_released_failure_gets_its_kind_from_what_it_holds() {
        let answered = |answer: Value| {
            let case = migrated(json!({
                "outcome": "fail", "input": {"body": "a=p"}, "expect": {"json": r#"{"a":"p"}"#},
                "answer": answer, "failure": "of a later release",
            }));
            (case.failure.unwrap(), case.change)
        };
        let lost = (FailureKind::DataLost, Some(Change::Lost));
        assert_eq!(answered(json!({"ok": {"json": "{}"}})), lost);
        assert_eq!(
            answered(json!({"ok": {"json": "{"}})).0,
            FailureKind::Malformed
        );
        assert_eq!(
            answered(json!({"error": {"message": "no"}})).0,
            FailureKind::Refused
        );
        assert_eq!(answered(Value::Null), (FailureKind::Different, None));
    }
}
