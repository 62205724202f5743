//! Taking an endpoint's secrets out of wrong results, once they have been judged as they came.
//!
//! The account of a mismatch quotes scraps of the result, in which a secret could no longer be
//! found. So the result is masked whole, and the account is written anew. The judgement stands.

use formproof_core::model::{
    Answer, Expect, Mismatch,
    results::{Answered, Results},
    wire,
};
use formproof_engine::campaign::Summary;
use formproof_specs as specs;
use serde_json::value::RawValue;

use crate::endpoint::Route;

pub(super) fn results(route: &Route, results: &mut Results) {
    for case in &mut results.cases {
        let input = case.input.as_deref().map(RawValue::get);
        if let (Some(input), Some(expect), Some(Answered::Ok(result))) =
            (input, &case.expect, &case.answer)
            && let Some((answer, mismatch)) = retold(route, &case.op, input, expect, result.get())
        {
            case.answer = Some(answer.into());
            case.diff = mismatch.diff();
            case.message = Some(mismatch.summary);
        }
    }
}

pub(super) fn findings(route: &Route, summary: &mut Summary) {
    let all = summary.findings.iter_mut().chain(&mut summary.set_aside);
    for finding in all.chain(&mut summary.known) {
        let (op, input, expect) = (finding.op.name, &finding.input, &finding.failure.expect);
        if let Answer::Ok(result) = &finding.answer
            && let Some((answer, mismatch)) = retold(route, op, input, expect, result)
        {
            finding.answer = answer;
            let kind = finding.failure.kind();
            finding.failure.mismatch = mismatch;
            finding.failure.mismatch.kind = kind;
        }
    }
}

/// The masked answer and what is wrong with it, if `result` has a secret.
pub(super) fn retold(
    route: &Route,
    op: &str,
    input: &str,
    expect: &Expect,
    result: &str,
) -> Option<(Answer, Mismatch)> {
    let public = format!("{input} {}", wire::write(expect));
    let answer = Answer::Ok(route.masked(result, &public)?);
    let parsed = specs::find(op)
        .ok()
        .and_then(|op| op.parse_input(input).ok());
    let mismatch = parsed.and_then(|parsed| parsed.judge(expect, &answer).err());
    let hidden = || Mismatch::new("the answer is wrong where a secret is masked");
    Some((answer, mismatch.unwrap_or_else(hidden)))
}
