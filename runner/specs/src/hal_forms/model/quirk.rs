//! The ways in which a list of options departs from the plainest.

use formproof_core::generate::SyntaxVariant;

use super::listing::{Format, Listing};

#[derive(Debug, Clone, Copy, PartialEq)]
pub(in super::super) enum Quirk {
    UnknownProperty,
    NoResponse,
    UnknownType,
    CutBody,
    WrongTop,
    OpenQuote,
    ByteOrderMark,
    Fragment,
    MissingPage,
    Cycle,
    TemplatedNext,
    NextInArray,
    RelativeNext,
    OtherPageLinks,
    LinkBesideInline,
    UnparsableInline,
    NumberColumns,
    BlankLine,
    BareQuotes,
    LineFeeds,
    NoFinalBreak,
    AllQuoted,
    RelativeSelf,
    LoneItem,
    NothingEmbedded,
    OtherRelations,
    NestedItems,
    HalForms,
    WrongHint,
    NoHint,
    Capitals,
    Charset,
    Profile,
    Target,
    Selection,
    Neighbours,
    Lookalikes,
    Escapes,
}

impl SyntaxVariant for Quirk {
    const TABLE: &[(Self, u16, &str)] = &[
        (Self::UnknownProperty, 250, "an unknown property"),
        (Self::NoResponse, 250, "a link with no response"),
        (Self::UnknownType, 250, "a response of an unknown type"),
        (Self::CutBody, 40, "a response that is cut short"),
        (Self::WrongTop, 200, "a response of another shape"),
        (Self::OpenQuote, 100, "a quote that is never closed"),
        (Self::ByteOrderMark, 100, "a byte-order mark in a response"),
        (Self::Fragment, 200, "a link with a fragment"),
        (Self::MissingPage, 100, "a missing page"),
        (Self::Cycle, 6, "a cycle of pages"),
        (Self::TemplatedNext, 10, "a templated next link"),
        (Self::NextInArray, 10, "a next link in an array"),
        (Self::RelativeNext, 4, "a relative next link"),
        (Self::OtherPageLinks, 3, "links to other pages"),
        (Self::LinkBesideInline, 8, "both inline and link"),
        (Self::UnparsableInline, 100, "an unparsable inline"),
        (Self::NumberColumns, 16, "columns as numbers"),
        (Self::BlankLine, 10, "a blank line"),
        (Self::BareQuotes, 6, "bare quotes"),
        (Self::LineFeeds, 10, "bare line feeds"),
        (Self::NoFinalBreak, 4, "no final line break"),
        (Self::AllQuoted, 6, "needless quotes"),
        (Self::RelativeSelf, 20, "a relative link to an item"),
        (Self::LoneItem, 3, "an item outside an array"),
        (Self::NothingEmbedded, 2, "nothing embedded"),
        (Self::OtherRelations, 5, "other relations"),
        (Self::NestedItems, 6, "an item with items and links"),
        (Self::HalForms, 5, "a HAL-FORMS response"),
        (Self::WrongHint, 7, "a hint at another type"),
        (Self::NoHint, 6, "no hint at the type"),
        (Self::Capitals, 12, "a response type in capitals"),
        (Self::Charset, 8, "a response type with a parameter"),
        (Self::Profile, 16, "a link with a profile"),
        (Self::Target, 12, "a target"),
        (Self::Selection, 10, "a preselection"),
        (Self::Neighbours, 6, "properties of similar names"),
        (Self::Lookalikes, 3, "items with other fields"),
        (Self::Escapes, 10, "escapes in a response"),
    ];
}

impl Quirk {
    /// Whether it means anything for a list of this kind.
    pub(in super::super) fn suits(self, listing: &Listing) -> bool {
        use Quirk::*;
        let format = listing.format;
        match self {
            UnknownProperty | Target | Selection | Neighbours | Lookalikes => true,
            LinkBesideInline => format == Format::Inline,
            NoResponse | UnknownType | ByteOrderMark | Fragment | UnparsableInline | WrongHint
            | NoHint | Capitals | Charset | Profile => format != Format::Inline,
            CutBody => format == Format::Json,
            WrongTop | Escapes => matches!(format, Format::Json | Format::Hal),
            OpenQuote | NumberColumns | BareQuotes | LineFeeds | NoFinalBreak | AllQuoted => {
                format == Format::Csv
            }
            BlankLine => format == Format::Csv && listing.items().count() > 1,
            RelativeSelf | LoneItem | NothingEmbedded | OtherRelations | NestedItems | HalForms => {
                format == Format::Hal
            }
            MissingPage | Cycle | TemplatedNext | NextInArray | RelativeNext | OtherPageLinks => {
                listing.pages.len() > 1
            }
        }
    }
}
