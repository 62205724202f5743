//! One input against the oracles, with no campaign around it.

use formproof_core::{
    generate::Profile,
    model::{Answer, Expect, Invariant, Level, Oracle},
};
use formproof_engine::subject::{Implementation, Reference, Subject};
use formproof_specs as specs;

/// A few digits can ask for megabytes of padding, and reading that back would stall a fuzzer.
const LONGEST_CHECKED: usize = 256 << 10;

/// Generates an input of the operation `op` from `bytes`, and holds `implementation` to it as
/// `formproof fuzz` does by default.
///
/// ```
/// # fn main() -> Result<(), String> {
/// let mut library = formproof::Reference;
/// formproof::fuzz::check(&mut library, "html-json.encode", b"any bytes at all")?;
/// # Ok(())
/// # }
/// ```
///
/// # Errors
///
/// What is wrong, and the input. An unknown `op` is an error too.
pub fn check(
    implementation: &mut impl Implementation,
    op: &str,
    bytes: &[u8],
) -> Result<(), String> {
    examine(implementation, op, bytes, Level::Must)
}

/// Generates an input of the operation `op` from `bytes`, and checks that the reference either
/// refuses it or loses no data.
///
/// # Errors
///
/// What was lost, and the input.
pub fn check_reference(op: &str, bytes: &[u8]) -> Result<(), String> {
    examine(&mut Reference, op, bytes, Level::Advisory)
}

fn examine(subject: &mut dyn Subject, op: &str, bytes: &[u8], least: Level) -> Result<(), String> {
    let target = specs::find(op)?.fuzz;
    let profile = Profile::of(&subject.identity(), false);
    let generated = target.generate(bytes, &profile);
    let Some(generated) = generated.filter(|generated| generated.suits(&profile)) else {
        return Ok(());
    };
    let request = generated.request();
    let answer = subject.ask(&request).map_err(|error| error.to_string())?;
    match generated.examine(&answer, Oracle::Differential) {
        Some(fault) if fault.level <= least => {
            Err(format!("{}\n{}", fault.mismatch.summary, request.input))
        }
        _ => Ok(()),
    }
}

/// Puts `input`, which may be any text, to the reference as the JSON input of `op`. Unless that
/// refuses, its result must be well formed and, where `op` has such a check, lose no data. It
/// must also be one that `formproof try` accepts. A result of over 256 KiB is not looked at.
///
/// # Errors
///
/// What is wrong with the result, and the input.
pub fn check_input(op: &str, input: &str) -> Result<(), String> {
    let op = specs::find(op)?;
    let (Ok(parsed), Ok(answer)) = (op.parse_input(input), op.reference(input)) else {
        return Ok(());
    };
    let result = match &answer {
        Answer::Ok(result) if result.len() <= LONGEST_CHECKED => result,
        _ => return Ok(()),
    };
    let itself = Expect::Result(serde_json::from_str(result).map_err(|error| error.to_string())?);
    let whole = op
        .has_audit
        .then_some(Expect::RefusedOr(Invariant::NothingLost));
    let typed = parsed.expectation().map(|(_, expect)| expect);
    let mut expectations = std::iter::once(itself).chain(whole).chain(typed);
    let checked = expectations.try_for_each(|expect| parsed.judge(&expect, &answer));
    checked.map_err(|mismatch| format!("{}\n{input}\n{result}", mismatch.summary))
}
