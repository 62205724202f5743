//! What a receiver reads from a request.

use formproof_core::{
    compare::{json, multipart, request::text_body, uri_list, url, urlencoded},
    model::Mismatch,
};
use formproof_reference::Request;

use super::{
    outline,
    value::{FormValue, Place, leaves, one_break, place},
};
use crate::hal_forms::operations::{Encoding, HalSubmission};

pub(super) fn encoding(request: &Request) -> Encoding {
    match is_bodiless(request) && !outline::has_body(&request.method) {
        true => Encoding::Query,
        false => Encoding::of_body(request.content_type.as_deref().unwrap_or_default()),
    }
}

fn is_bodiless(request: &Request) -> bool {
    let mut bodies = request.body.iter().chain(&request.body_base64);
    bodies.all(String::is_empty)
}

pub(super) fn query(
    input: &HalSubmission,
    request: &Request,
) -> Result<Vec<(String, String)>, Mismatch> {
    urlencoded::pairs_beside(&input.document, url::query(&request.url)?)
}

/// All the values that the request carries.
pub(super) fn read(
    input: &HalSubmission,
    request: &Request,
    encoding: Encoding,
) -> Result<Vec<(Place, Vec<FormValue>)>, Mismatch> {
    let text = |text: &str| FormValue::Text(one_break(text));
    let pairs = |pairs: Vec<(String, String)>| {
        let pairs = pairs.iter();
        pairs
            .map(|(name, value)| (place(name, encoding), vec![text(value)]))
            .collect()
    };
    Ok(match encoding {
        Encoding::Query => pairs(query(input, request)?),
        _ if is_bodiless(request) => Vec::new(),
        Encoding::Urlencoded => pairs(urlencoded::pairs(text_body(request)?)?),
        Encoding::Json => leaves(json::parse("the body", text_body(request)?)?.root()),
        Encoding::UriList => {
            let uris = uri_list::uris(text_body(request)?)?.into_iter();
            let uris = uris.filter(|uri| !uri.is_empty()).map(uri_list::normalised);
            vec![(Place::new(), uris.map(FormValue::Text).collect())]
        }
        Encoding::Multipart => {
            let parts = multipart::parts(request)?.into_iter().map(|part| {
                let value = match part.filename.clone() {
                    Some(name) => FormValue::File {
                        name,
                        media_type: part.media_type(),
                        content: part.content,
                    },
                    None => text(part.text()?),
                };
                Ok((place(&part.name, encoding), vec![value]))
            });
            parts.collect::<Result<_, Mismatch>>()?
        }
    })
}
