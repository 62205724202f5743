//! The ways in which a document departs from its plainest spelling.

use formproof_core::syntax_variants;

use super::{JSON, XML};

syntax_variants! {
    pub(in super::super) enum PageVariant {
        CutShort => (120, "a document that is cut short"),
        Unclosed => (250, "an input that is not closed"),
        FormInForm => (250, "a form inside a form"),
        DuplicateMember => (250, "a duplicate member"),
        BareArray => (250, "an array for a document"),
        KeyedInputs => (80, "inputs in an object"),
        Nameless => (2, "an input with no name"),
        Valueless => (12, "an option with no value"),
        Entities => (80, "a declared entity"),
        ByteOrderMark => (200, "a byte-order mark"),
        Latin1 => (25, "a declared encoding"),
        Namespace => (200, "a default namespace"),
        WrappedInputs => (200, "inputs inside another element"),
        OtherCase => (200, "markup in another letter case"),
        PrefixedAttributes => (200, "prefixed attributes"),
        UnknownMarkup => (100, "unknown markup"),
        Nulls => (30, "a null member"),
        BareValues => (4, "a number or boolean in the document"),
        BareRequired => (2, "required as no string"),
        Root => (30, "a form below the root"),
        Comments => (10, "markup in comments"),
        LiteralBreaks => (12, "a literal break in an attribute"),
        Escapes => (10, "needless escapes"),
        Declaration => (10, "an XML declaration"),
        SingleQuotes => (10, "single quotes"),
        EndTags => (10, "end tags"),
        Indented => (8, "white space in the markup"),
        AttributesReversed => (8, "attributes in another order"),
        ValuesReversed => (3, "values in another order"),
    }
}

impl PageVariant {
    pub(in super::super) fn suits(self, rendering: &str) -> bool {
        use PageVariant::*;
        match self {
            DuplicateMember | BareArray | KeyedInputs | Nulls | BareValues | BareRequired => {
                rendering == JSON
            }
            Unclosed | FormInForm | Entities | Latin1 | Namespace | WrappedInputs
            | PrefixedAttributes | Root | Comments | LiteralBreaks | Declaration | SingleQuotes
            | EndTags => rendering == XML,
            CutShort | Nameless | Valueless | ByteOrderMark | OtherCase | UnknownMarkup
            | Escapes | Indented | AttributesReversed | ValuesReversed => true,
        }
    }

    /// Whether [`PageVariant::BareValues`] or [`PageVariant::BareRequired`] writes `text` without
    /// quotes.
    pub(in super::super) fn can_bare(text: &str) -> bool {
        matches!(text, "true" | "false") || text.parse::<i64>().is_ok_and(|n| n.to_string() == text)
    }
}
