//! Requests by meaning, each body as its media type says.

use formproof_core::{
    compare::{multipart, request, uri_list, url::Order},
    model::Check,
};
use formproof_reference::Request;

use super::operations::Encoding;

pub(super) fn requests(expected: &Request, actual: &Request) -> Check {
    // The base document's examples follow the template's order, but its text does not ask it.
    let order = Order::PerName;
    let encoding = expected.content_type.as_deref().map(Encoding::of_body);
    let body = match (encoding, &expected.body) {
        (Some(Encoding::Multipart), _) => multipart::same(expected, actual),
        (Some(Encoding::UriList), Some(list)) => {
            request::text_body(actual).and_then(|body| uri_list::same(list, body))
        }
        _ => return request::same(expected, actual, order),
    };
    request::same_head(expected, actual, order)?;
    body.map_err(|mismatch| mismatch.within("the body"))
}
