//! Keeping results small: a stress case's input, or a wrong answer, can have tens of megabytes.

use formproof_core::{
    model::{
        results::{Answered, CaseResult, Excerpt, Results},
        wire,
    },
    system::text::{clip, ends},
};

use super::readable;

/// The most bytes of an input, an expectation or an answer that results hold whole.
const WHOLE: usize = 128 << 10;

/// The characters that an excerpt has.
const EXCERPT: usize = 600;

/// Puts an excerpt in place of each large value. The gate needs them whole, and so comes first.
pub fn abridge(results: &mut Results) {
    results.cases.iter_mut().for_each(abridge_case);
}

fn abridge_case(case: &mut CaseResult) {
    if let Some(input) = case.input.take_if(|input| input.get().len() > WHOLE) {
        let shown = readable::input(&case.op, input.get());
        case.excerpts.input = Some(excerpt(input.get(), &shown));
    }
    let written = case.expect.as_ref().map(wire::write).unwrap_or_default();
    if let Some(expect) = case.expect.take_if(|_| written.len() > WHOLE) {
        case.excerpts.expect = Some(excerpt(&written, &readable::expectation(&expect)));
    }
    match &mut case.answer {
        Some(Answered::Ok(result)) if result.get().len() > WHOLE => {
            case.excerpts.answer = Some(excerpt(result.get(), &readable::result(result.get())));
            case.answer = None;
        }
        Some(Answered::Error(refusal)) => {
            for text in [&mut refusal.message].into_iter().chain(&mut refusal.kind) {
                *text = clip(text, WHOLE).into();
            }
        }
        _ => {}
    }
    if let Some(message) = &mut case.message {
        *message = clip(message, WHOLE).into();
    }
}

fn excerpt(json: &str, shown: &str) -> Excerpt {
    Excerpt {
        bytes: json.len(),
        text: ends(shown, EXCERPT).into(),
    }
}
