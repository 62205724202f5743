//! The tags that a spec implements, and how an answer is judged through them.

mod fuzz;
mod generated;
mod judge;
mod op;
mod parsed;
mod reference;
#[cfg(test)]
mod tests;

use schemars::JsonSchema;
use serde::{Serialize, de::DeserializeOwned};

pub use self::{
    fuzz::Fuzz,
    generated::{GeneratedInput, Target},
    judge::Failure,
    op::Op,
    parsed::ParsedInput,
    reference::by_reference,
};
use crate::{
    generate::Grade,
    model::{Expect, Invariant, Level, Mismatch},
};

/// An operation of the protocol, defined in one place.
///
/// Inputs and results are always read from JSON text. They must not use `#[serde(flatten)]` or
/// untagged enums around a `Json`, `Number` or `Value`.
pub trait Operation: Sized + Send + Sync + 'static {
    /// `<spec>.<operation>`.
    const NAME: &'static str;
    /// Has `#[serde(deny_unknown_fields)]`.
    type Input: Serialize + DeserializeOwned + JsonSchema + Send + Sync;
    /// Has not: an answer may carry more. A case's expectation is checked for unknown keys anyway.
    type Output: Serialize + DeserializeOwned + JsonSchema;

    /// The reference's result.
    fn reference(input: &Self::Input) -> Result<Self::Output, formproof_reference::Error>;

    /// Whether `actual` means the same as `expected`.
    ///
    /// An expectation is validated by comparing it with itself, so equal text is no short cut.
    fn compare(
        input: &Self::Input,
        expected: &Self::Output,
        actual: &Self::Output,
    ) -> Result<(), Mismatch>;

    /// Every name that [`Operation::features`] can give.
    const FEATURES: &'static [&'static str] = &[];

    /// The features that `input` needs, and that an implementation may declare in `without`.
    fn features(_input: &Self::Input) -> Vec<&'static str> {
        Vec::new()
    }

    /// The check for "no data lost", where the operation turns values into a document or request.
    const AUDIT: Option<Audit<Self>> = None;

    /// Whether a right answer may lose a value. A wrong one is then not blamed for that.
    const EXCUSES_LOSS: bool = false;

    /// What a case's result leaves open, which a comparison of values has to allow for.
    fn open_ends(_expected: Self::Output) -> OpenEnds {
        OpenEnds::default()
    }

    /// Whether it has [`PROTO`] in an encoding, such as base64, in which its JSON does not show that.
    fn hides_proto(_input: &Self::Input) -> bool {
        false
    }

    /// The input as a person would read it, where its JSON does not show that.
    fn readable(_input: &Self::Input) -> Option<String> {
        None
    }

    /// What is fair to expect for an input that has no case, as far as its text shows.
    fn expectation(input: &Self::Input) -> Option<(Level, Expect)> {
        by_reference::<Self>(input, &Grade::default())
    }
}

/// A name with this key can leave its mark on every object of a JavaScript process.
pub const PROTO: &str = "__proto__";

/// What an expected result leaves open.
#[derive(Default)]
pub struct OpenEnds {
    /// The answer may have further values.
    pub allows_more: bool,
    /// Values that have to stand in the answer, wherever that is.
    pub keeps: Vec<String>,
}

/// Checks a result against its input alone, without the reference's help.
pub type Audit<O> =
    fn(&<O as Operation>::Input, &<O as Operation>::Output, Invariant) -> Result<(), Mismatch>;
