//! The ways in which a list of options departs from the plainest.

use formproof_core::syntax_variants;

use super::listing::{Format, Listing};

syntax_variants! {
    pub(in super::super) enum ListVariant {
        UnknownProperty => (250, "an unknown property"),
        NoResponse => (250, "a link with no response"),
        UnknownType => (250, "a response of an unknown type"),
        CutBody => (40, "a response that is cut short"),
        WrongTop => (200, "a response of another shape"),
        OpenQuote => (100, "a quote that is never closed"),
        ByteOrderMark => (100, "a byte-order mark in a response"),
        Fragment => (200, "a link with a fragment"),
        MissingPage => (100, "a missing page"),
        Cycle => (6, "a cycle of pages"),
        TemplatedNext => (10, "a templated next link"),
        NextInArray => (10, "a next link in an array"),
        RelativeNext => (4, "a relative next link"),
        OtherPageLinks => (3, "links to other pages"),
        LinkBesideInline => (8, "both inline and link"),
        UnparsableInline => (100, "an unparsable inline"),
        NumberColumns => (16, "columns as numbers"),
        BlankLine => (10, "a blank line"),
        BareQuotes => (6, "bare quotes"),
        LineFeeds => (10, "bare line feeds"),
        NoFinalBreak => (4, "no final line break"),
        AllQuoted => (6, "needless quotes"),
        RelativeSelf => (20, "a relative link to an item"),
        LoneItem => (3, "an item outside an array"),
        NothingEmbedded => (2, "nothing embedded"),
        OtherRelations => (5, "other relations"),
        NestedItems => (6, "an item with items and links"),
        HalForms => (5, "a HAL-FORMS response"),
        WrongHint => (7, "a hint at another type"),
        NoHint => (6, "no hint at the type"),
        Capitals => (12, "a response type in capitals"),
        Charset => (8, "a response type with a parameter"),
        Profile => (16, "a link with a profile"),
        Target => (12, "a target"),
        Selection => (10, "a preselection"),
        Neighbours => (6, "properties of similar names"),
        Lookalikes => (3, "items with other fields"),
        Escapes => (10, "escapes in a response"),
    }
}

impl ListVariant {
    /// Whether it means anything for a list of this kind.
    pub(in super::super) fn suits(self, listing: &Listing) -> bool {
        use ListVariant::*;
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
