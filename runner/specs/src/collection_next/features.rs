//! The features that an input needs, for `without`.

use formproof_core::generate::present;
use formproof_reference::collection_next;

use super::{
    audit::received::{URLENCODED, is_media_type},
    operations::{CollectionQuery, CollectionWrite},
};
use crate::features::of_values;

/// Anything that a client of plain Collection+JSON does not know.
pub(super) const NEXT_EXTENSIONS: &str = "next-extensions";

/// Writing to a document that was served as plain Collection+JSON.
pub(super) const BASE_MEDIA_TYPE: &str = "base-media-type";

/// Sending a template as `application/x-www-form-urlencoded`, which no client has to.
pub(super) const URLENCODED_ENCTYPE: &str = "urlencoded-enctype";

pub(super) fn of_query(input: &CollectionQuery) -> Vec<&'static str> {
    let mut needed = of_values(&input.values);
    needed.extend(input.given().extended.then_some(NEXT_EXTENSIONS));
    needed
}

pub(super) fn of_write(input: &CollectionWrite) -> Vec<&'static str> {
    let base = is_media_type(&input.media_type, collection_next::BASE_MEDIA_TYPE);
    let of_request = present([
        (BASE_MEDIA_TYPE, base),
        (
            URLENCODED_ENCTYPE,
            is_media_type(&input.enctype, URLENCODED),
        ),
        (
            NEXT_EXTENSIONS,
            !base || input.enctype.is_some() || input.given().extended,
        ),
    ]);
    [of_values(&input.values), of_request].concat()
}
