//! What can become of a value in a wrong answer, and the one order of how severe that is.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// What became of one value, the most severe first.
#[derive(
    Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, JsonSchema,
)]
#[serde(rename_all = "kebab-case")]
pub enum Change {
    /// It stands nowhere.
    Lost,
    /// An empty value or `null` stands in its place.
    Emptied,
    /// Another value stands in its place.
    Replaced,
    /// Only its start is left.
    Cut,
    /// It has the same characters, as a string where it was none or the reverse.
    Retyped,
    /// Only its line breaks differ.
    LineBreaks,
    /// Only its white space differs.
    WhiteSpace,
    /// Only its case differs.
    Case,
    /// It stands under other names.
    Moved,
    /// It stands once too often.
    Repeated,
    /// It was never sent.
    Added,
    /// It stands under the same names, at another position in its list.
    Shifted,
}

impl Change {
    /// Each with its words, which follow "it". Users' lists of known findings hold them.
    pub const WORDS: [(Self, &str); 12] = [
        (Self::Lost, "loses a value"),
        (Self::Emptied, "empties a value"),
        (Self::Replaced, "changes a value"),
        (Self::Cut, "cuts a value short"),
        (Self::Retyped, "changes a value's type"),
        (Self::LineBreaks, "changes line breaks"),
        (Self::WhiteSpace, "changes white space"),
        (Self::Case, "changes case"),
        (Self::Moved, "misplaces a value"),
        (Self::Repeated, "doubles a value"),
        (Self::Added, "adds a value"),
        (Self::Shifted, "puts a value at the wrong position"),
    ];

    pub fn words(self) -> &'static str {
        Self::WORDS[self as usize].1
    }

    /// Whether the value that was sent is no longer in the answer as it was.
    pub fn is_gone(self) -> bool {
        self < Self::Moved
    }

    /// Whether the answer has one value too many.
    pub fn is_extra(self) -> bool {
        matches!(self, Self::Repeated | Self::Added)
    }

    /// Whether it names a cause by itself, whatever the input looks like.
    pub fn names_a_cause(self) -> bool {
        (Self::Cut..=Self::Case).contains(&self)
    }
}
