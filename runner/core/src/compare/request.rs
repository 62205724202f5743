//! HTTP requests, media types and bodies, by meaning.

use std::borrow::Cow;

use formproof_reference::Request;
use mime::Mime;
use percent_encoding::percent_decode_str;

use super::{json, media_type, url, url::Order, xml};
use crate::model::{Check, Mismatch};

/// Compares two requests. `order` applies to a query and to an urlencoded body.
pub fn same(expected: &Request, actual: &Request, order: Order) -> Check {
    same_head(expected, actual, order)?;
    match (&expected.content_type, &expected.body) {
        (Some(content_type), Some(body)) => {
            same_body(content_type, body, text_body(actual)?, order)
        }
        _ if actual
            .body
            .iter()
            .chain(&actual.body_base64)
            .all(String::is_empty) =>
        {
            Ok(())
        }
        _ => Err(Mismatch::new(
            "the request has a body, and should have none",
        )),
    }
}

/// Compares all of two requests but their bodies.
pub fn same_head(expected: &Request, actual: &Request, order: Order) -> Check {
    Mismatch::unless_equal("the method", &expected.method, &actual.method)?;
    url::same(&expected.url, &actual.url, order)?;
    match [&expected.content_type, &actual.content_type].map(Option::as_deref) {
        [Some(expected), Some(actual)] => same_media_type(expected, actual),
        [expected, actual] => Mismatch::unless_equal(
            "the content type",
            expected.unwrap_or("absent"),
            actual.unwrap_or("absent"),
        ),
    }
}

/// The `body`, unless the content type makes a receiver read other characters from it.
pub fn text_body(request: &Request) -> Result<&str, Mismatch> {
    let body = request.body.as_deref();
    let body = body.ok_or_else(|| Mismatch::new("the request has no `body`"))?;
    if let Some(content_type) = &request.content_type {
        check_charset(content_type, body)?;
    }
    Ok(body)
}

/// Checks that `content_type` is valid, and names no charset in which `body` reads otherwise.
pub fn check_charset(content_type: &str, body: &str) -> Check {
    let media_type = media_type::parse(content_type)?;
    let bytes: Cow<'_, [u8]> = match media_type.essence.as_str() {
        "application/x-www-form-urlencoded" => percent_decode_str(body).into(),
        _ => body.as_bytes().into(),
    };
    match media_type.reads(&bytes) {
        true => Ok(()),
        false => Err(Mismatch::new(format!(
            "the body is UTF-8, but is labelled {media_type}"
        ))),
    }
}

/// The type and subtype of a valid media type. [`media_type::parse`] has the parameters too.
pub fn media_type(text: &str) -> Result<Mime, Mismatch> {
    let parsed = media_type::parse(text)?.essence.parse();
    parsed.map_err(|error| {
        Mismatch::invalid(
            "media type",
            format!("the media type {text:?} is not valid: {error}"),
        )
    })
}

/// Type and subtype must match. Parameters are free, except that any charset must be UTF-8.
pub fn same_media_type(expected: &str, actual: &str) -> Check {
    let (expected, actual) = (media_type::parse(expected)?, media_type::parse(actual)?);
    Mismatch::unless_equal("the content type", &expected.essence, &actual.essence)?;
    let wanted = expected.parameter("charset").unwrap_or("utf-8");
    match actual.parameter("charset") {
        None | Some("utf-8") => Ok(()),
        Some(got) => Mismatch::unless_equal("the charset", wanted, got),
    }
}

/// Compares two bodies in the way that `content_type` calls for.
pub(crate) fn same_body(content_type: &str, expected: &str, actual: &str, order: Order) -> Check {
    let media_type = media_type(content_type)?;
    let compared = match media_type.suffix().unwrap_or(media_type.subtype()) {
        mime::JSON => json::same_text(expected, actual),
        mime::XML => xml::same(expected, actual),
        mime::WWW_FORM_URLENCODED => url::same_pairs(expected, actual, order),
        _ => Mismatch::unless_equal("the text", expected, actual),
    };
    compared.map_err(|mismatch| mismatch.within("the body"))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn request(method: &str, content_type: Option<&str>, body: Option<&str>) -> Request {
        Request {
            method: method.into(),
            url: "http://x.test/".into(),
            content_type: content_type.map(Into::into),
            body: body.map(Into::into),
            body_base64: None,
        }
    }

    #[test]
    fn a_request_is_compared_by_its_media_type() {
        let expected = request("POST", Some("application/json"), Some("[1]"));
        let same_as = |method, content_type, body| {
            same(
                &expected,
                &request(method, content_type, body),
                Order::Exact,
            )
            .is_ok()
        };
        let (json, one) = (Some("application/json"), Some("[ 1.0 ]"));
        assert!(same_as(
            "POST",
            Some("Application/JSON; charset=UTF-8"),
            one
        ));
        assert!(!same_as(
            "POST",
            Some("application/json; charset=latin1"),
            one
        ));
        assert!(!same_as("POST", Some("application/hal+json"), one));
        let spaced = Some("application/json ; charset=utf-8");
        assert!(same_as("POST", spaced, one));
        assert!(!same_as("POST", None, one));
        assert!(!same_as("PUT", json, one));
        assert!(!same_as("POST", json, Some("[2]")));
        assert!(!same_as("POST", json, None));
    }

    #[test]
    fn a_body_is_read_only_if_its_charset_reads_it_rightly() {
        for (content_type, body, is_read) in [
            ("application/xml; charset=iso-8859-1", "<a>e</a>", true),
            ("application/xml; charset=iso-8859-1", "<a>é</a>", false),
            ("application/xml; charset=utf-16", "<a>e</a>", false),
            (
                "application/x-www-form-urlencoded; charset=latin1",
                "%C3%A9",
                false,
            ),
        ] {
            let request = request("POST", Some(content_type), Some(body));
            assert_eq!(text_body(&request).is_ok(), is_read, "{content_type}");
        }
    }

    #[test]
    fn a_body_where_none_belongs_fails() {
        let [none, some] = [None, Some("{}")].map(|body| request("DELETE", None, body));
        assert_eq!(same(&none, &none, Order::Exact), Ok(()));
        assert!(same(&none, &some, Order::Exact).is_err());
    }
}
