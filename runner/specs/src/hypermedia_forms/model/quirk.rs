//! The ways in which a document departs from its plainest spelling.

use formproof_core::generate::SyntaxVariant;

use super::{JSON, XML};

#[derive(Debug, Clone, Copy, PartialEq)]
pub(in super::super) enum Quirk {
    CutShort,
    Unclosed,
    FormInForm,
    DuplicateMember,
    BareArray,
    KeyedInputs,
    Nameless,
    Valueless,
    Entities,
    ByteOrderMark,
    Latin1,
    Namespace,
    WrappedInputs,
    OtherCase,
    PrefixedAttributes,
    UnknownMarkup,
    Nulls,
    BareValues,
    BareRequired,
    Root,
    Comments,
    LiteralBreaks,
    Escapes,
    Declaration,
    SingleQuotes,
    EndTags,
    Indented,
    AttributesReversed,
    ValuesReversed,
}

impl SyntaxVariant for Quirk {
    const TABLE: &[(Self, u16, &str)] = &[
        (Self::CutShort, 120, "a document that is cut short"),
        (Self::Unclosed, 250, "an input that is not closed"),
        (Self::FormInForm, 250, "a form inside a form"),
        (Self::DuplicateMember, 250, "a duplicate member"),
        (Self::BareArray, 250, "an array for a document"),
        (Self::KeyedInputs, 80, "inputs in an object"),
        (Self::Nameless, 2, "an input with no name"),
        (Self::Valueless, 12, "an option with no value"),
        (Self::Entities, 80, "a declared entity"),
        (Self::ByteOrderMark, 200, "a byte-order mark"),
        (Self::Latin1, 25, "a declared encoding"),
        (Self::Namespace, 200, "a default namespace"),
        (Self::WrappedInputs, 200, "inputs inside another element"),
        (Self::OtherCase, 200, "markup in another letter case"),
        (Self::PrefixedAttributes, 200, "prefixed attributes"),
        (Self::UnknownMarkup, 100, "unknown markup"),
        (Self::Nulls, 30, "a null member"),
        (Self::BareValues, 4, "a number or boolean in the document"),
        (Self::BareRequired, 2, "required as no string"),
        (Self::Root, 30, "a form below the root"),
        (Self::Comments, 10, "markup in comments"),
        (Self::LiteralBreaks, 12, "a literal break in an attribute"),
        (Self::Escapes, 10, "needless escapes"),
        (Self::Declaration, 10, "an XML declaration"),
        (Self::SingleQuotes, 10, "single quotes"),
        (Self::EndTags, 10, "end tags"),
        (Self::Indented, 8, "white space in the markup"),
        (Self::AttributesReversed, 8, "attributes in another order"),
        (Self::ValuesReversed, 3, "values in another order"),
    ];
}

impl Quirk {
    pub(in super::super) fn suits(self, rendering: &str) -> bool {
        use Quirk::*;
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

    /// Whether [`Quirk::BareValues`] or [`Quirk::BareRequired`] writes `text` without quotes.
    pub(in super::super) fn can_bare(text: &str) -> bool {
        matches!(text, "true" | "false") || text.parse::<i64>().is_ok_and(|n| n.to_string() == text)
    }
}
