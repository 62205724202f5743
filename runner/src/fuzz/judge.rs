//! Properties of the judge's readers, which take whatever an implementation answers.

use formproof_core::{
    compare::{json, media_type, multipart, request, uri_list, url, url::Order, urlencoded, xml},
    model::Check,
};
use formproof_reference::Request;
use serde::de::IgnoredAny;

/// One of the judge's formats.
pub(super) struct Format {
    pub(super) name: &'static str,
    reads: fn(&str) -> bool,
    same: fn(&str, &str) -> Check,
    /// Whether it makes no difference which of two readable texts is the expected one.
    is_symmetric: bool,
}

pub(super) const FORMATS: &[Format] = &[
    Format {
        name: "json",
        reads: |text| json::parse("it", text).is_ok(),
        same: json::same_text,
        is_symmetric: true,
    },
    Format {
        name: "xml",
        reads: |text| xml::read("it", text, |_| ()).is_ok(),
        same: xml::same,
        is_symmetric: true,
    },
    Format {
        name: "url",
        reads: |text| url::query(text).and_then(urlencoded::pairs).is_ok(),
        same: |a, b| url::same(a, b, Order::PerName),
        // An answer may escape a stray `%` of the expected path, but not the reverse.
        is_symmetric: false,
    },
    Format {
        name: "urlencoded",
        reads: |text| urlencoded::pairs(text).is_ok(),
        same: |a, b| urlencoded::same(a, b, Order::Any),
        is_symmetric: true,
    },
    Format {
        name: "multipart",
        reads: |text| {
            // What only a sender is forbidden has parts, and yet rightly fails against itself.
            let request = posted(text);
            multipart::parts(&request).is_ok() && multipart::same(&request, &request).is_ok()
        },
        same: |a, b| multipart::same(&posted(a), &posted(b)),
        is_symmetric: true,
    },
    Format {
        name: "media-type",
        reads: |text| media_type::parse(text).is_ok(),
        same: request::same_media_type,
        // An answer may always say UTF-8.
        is_symmetric: false,
    },
    Format {
        name: "uri-list",
        reads: |text| uri_list::uris(text).is_ok(),
        same: uri_list::same,
        is_symmetric: true,
    },
];

/// The request whose content type is the first line of `text`, and whose body is the rest.
fn posted(text: &str) -> Request {
    let (content_type, body) = text.split_once('\n').unwrap_or((text, ""));
    Request {
        method: "POST".into(),
        url: "http://x.test/".into(),
        content_type: Some(content_type.into()),
        body: Some(body.into()),
        body_base64: None,
    }
}

impl Format {
    /// What reads equals itself, and never equals what does not read.
    pub(super) fn check(&self, a: &str, b: &str) -> Result<(), String> {
        let fail = |why: &str| Err(format!("{}: {why}\n{a:?}\n{b:?}", self.name));
        let is_same = |a, b| match (self.same)(a, b) {
            Ok(()) => true,
            Err(mismatch) => {
                // Showing a difference must not panic either.
                let _ = mismatch.diff();
                false
            }
        };
        let (is_read, passes) = ((self.reads)(a), is_same(a, b));
        if !is_read {
            return Ok(());
        }
        if !is_same(a, a) {
            return fail("the first reads, but differs from itself");
        }
        if self.name == "json" && serde_json::from_str::<IgnoredAny>(a).is_err() {
            return fail("the first reads, but serde_json refuses it");
        }
        match (self.reads)(b) {
            false if passes => fail("the second does not read, but passes for the first"),
            true if self.is_symmetric && passes != is_same(b, a) => {
                fail("they are the same in one direction only")
            }
            _ => Ok(()),
        }
    }
}
