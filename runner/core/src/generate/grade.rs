//! How firmly a document demands the answer to a generated input, and what is notable in it.
//!
//! A grade starts at `must` and each call can only weaken it, so that an input is held as firmly as
//! the weakest thing in it, and nobody is accused of missing a ruling.

use crate::model::Level::{self, Advisory, Must, Should};

/// What may differ among the answers that the cases accept, beyond what `compare` allows.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Tolerance {
    #[default]
    None,
    /// How a value is written. The audit knows each way, and alone judges the answer.
    Spelling,
    /// Which values are sent. Any well-formed answer passes.
    Values,
}

#[derive(Debug, Clone, Default)]
#[must_use]
pub struct Grade {
    /// How firmly the reference's answer is demanded: `Advisory` where that rests on a ruling or a
    /// limit of ours, or where the document allows an answer that `compare` does not.
    pub answer: Level,
    /// How firmly the audit binds. Lost data is a fault whatever `answer` says, unless it takes a
    /// ruling of ours to tell which values were submitted, or what counts as keeping them.
    pub audit: Level,
    /// Whether the input is so large that an implementation may refuse it by a limit of its own.
    pub is_large: bool,
    /// With any, not even `--strict` demands the reference's answer.
    pub tolerance: Tolerance,
    /// What is notable in the input, most telling first, in phrases such as "a repeated name".
    ///
    /// The first tag of a shrunk input names its cause. Users' lists of known findings hold all
    /// of them, so a tag keeps its words, and has no `;`, `|` or `#`.
    pub tags: Vec<&'static str>,
}

impl Grade {
    /// The answer binds no more firmly than `level`.
    pub fn at_most(mut self, level: Level) -> Self {
        self.answer = self.answer.max(level);
        self
    }

    pub fn should_if(self, recommended: bool) -> Self {
        self.at_most(if recommended { Should } else { Must })
    }

    pub fn advisory_if(self, open: bool) -> Self {
        self.at_most(if open { Advisory } else { Must })
    }

    /// Where the values themselves are `disputed`, both the answer and the audit are advisory.
    pub fn disputed_if(self, disputed: bool) -> Self {
        self.advisory_if(disputed).audit_as_answer_if(disputed)
    }

    /// Where the values are `unsettled`, the audit binds only as firmly as the answer does so far.
    pub fn audit_as_answer_if(mut self, unsettled: bool) -> Self {
        if unsettled {
            self.audit = self.answer;
        }
        self
    }

    pub fn tolerance_if(mut self, open: bool, tolerance: Tolerance) -> Self {
        if open {
            self.tolerance = self.tolerance.max(tolerance);
        }
        self.advisory_if(open)
    }

    pub fn large_if(mut self, large: bool) -> Self {
        self.is_large |= large;
        self
    }

    /// Adds tags, less telling than those so far.
    pub fn noting(mut self, tags: impl IntoIterator<Item = &'static str>) -> Self {
        self.tags.extend(tags);
        self
    }
}

/// One notable thing, met on a walk through an input. Remarks collect into a [`Grade`].
#[derive(Clone, Copy, PartialEq)]
pub struct Remark {
    what: &'static str,
    answer: Level,
    audit: Level,
    is_large: bool,
    /// Lower is more telling.
    rank: u8,
}

impl Remark {
    /// Neither the answer nor the audit binds more firmly than `level`.
    pub fn weak(what: &'static str, level: Level) -> Self {
        Self {
            audit: level,
            ..Self::new(what, level)
        }
    }

    pub fn new(what: &'static str, answer: Level) -> Self {
        Self {
            what,
            answer,
            audit: Must,
            is_large: false,
            rank: 1,
        }
    }

    pub fn large(self) -> Self {
        Self {
            is_large: true,
            rank: 0,
            ..self
        }
    }

    /// Something that most inputs have.
    pub fn common(self) -> Self {
        Self { rank: 2, ..self }
    }
}

impl From<Vec<Remark>> for Grade {
    fn from(mut remarks: Vec<Remark>) -> Self {
        remarks.sort_by_key(|remark| (remark.rank, remark.what));
        remarks.dedup();
        remarks.iter().fold(Self::default(), |mut grade, remark| {
            grade.audit = grade.audit.max(remark.audit);
            grade
                .at_most(remark.answer)
                .large_if(remark.is_large)
                .noting([remark.what])
        })
    }
}
