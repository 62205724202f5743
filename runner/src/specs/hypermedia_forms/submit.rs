//! `hypermedia-forms.submit`: from a form and the user's values to a request.

use formproof_reference::{Error, Request, Values, hypermedia_forms, xml};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{audit, features};
use crate::{
    compare::{self, url::Order},
    model::Check,
    operation::{Audit, Operation},
};

/// A hypermedia form, and what the user put into it.
#[derive(Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct HypermediaSubmission {
    pub(super) document: String,
    /// An XML or JSON media type.
    pub(super) media_type: String,
    /// Which of the document's forms, counted from 0. Absent for the first.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(super) form: Option<usize>,
    /// Where the document was fetched from.
    pub(super) base_url: String,
    pub(super) values: Values,
}

pub(super) struct Submit;

impl Operation for Submit {
    const NAME: &'static str = "hypermedia-forms.submit";
    const FEATURES: &'static [&'static str] = features::ALL;
    const AUDIT: Option<Audit<Self>> = Some(audit::check);
    type Input = HypermediaSubmission;
    type Output = Request;

    fn reference(input: &HypermediaSubmission) -> Result<Request, Error> {
        hypermedia_forms::submit(
            &input.document,
            &input.media_type,
            input.form.unwrap_or_default(),
            &input.base_url,
            &input.values,
        )
    }

    fn compare(_: &HypermediaSubmission, expected: &Request, actual: &Request) -> Check {
        compare::request::same(expected, actual, Order::Exact).or_else(
            |mismatch| match is_empty_xml(expected) && is_empty_xml(actual) {
                true => compare::request::same_head(expected, actual, Order::Exact),
                false => Err(mismatch),
            },
        )
    }

    fn features(input: &HypermediaSubmission) -> Vec<&'static str> {
        features::needed(&input.media_type, &input.values)
    }
}

/// Whether the body is a `request` element with no entries. White space in it is layout, although
/// in any other element without children it would be a value.
fn is_empty_xml(request: &Request) -> bool {
    let body = request.body.as_deref().unwrap_or_default();
    xml::parse_unbounded(body).is_ok_and(|document| {
        let root = document.root_element();
        root.tag_name() == "request".into()
            && root.attributes().len() == 0
            && root.children().all(|node| {
                node.is_text() && node.text().is_some_and(|text| text.trim_ascii().is_empty())
            })
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn accepts(content_type: &str, expected: &str, actual: &str) -> bool {
        let input = r#"{"document": "", "media_type": "", "base_url": "", "values": {}}"#;
        let [expected, actual] = [expected, actual].map(|body| Request {
            method: "POST".into(),
            url: "http://example.com/".into(),
            content_type: Some(content_type.into()),
            body: Some(body.into()),
            body_base64: None,
        });
        Submit::compare(&serde_json::from_str(input).unwrap(), &expected, &actual).is_ok()
    }

    #[test]
    fn an_xml_body_may_be_laid_out_freely_but_not_reordered_or_padded() {
        let accepts = |body| {
            accepts(
                "application/xml",
                "<request><a>&lt;</a><b/></request>",
                body,
            )
        };
        assert!(accepts(
            "<?xml version='1.0'?>\n<request>\n <a><![CDATA[<]]></a>\n <b></b>\n</request>"
        ));
        assert!(!accepts("<request><b/><a>&lt;</a></request>"));
        assert!(!accepts("<request><a>&lt;</a><b> </b></request>"));
        assert!(!accepts("<request><a>&lt;</a></request>"));
        assert!(!accepts("<request/>"));
    }

    #[test]
    fn white_space_in_an_empty_request_is_layout() {
        let accepts = |body| accepts("application/xml", "<request/>", body);
        assert!(accepts("<request>\n</request>"));
        for body in [
            "<request>x</request>",
            "<request><a/></request>",
            "<request xmlns='urn:x'/>",
            "<request a=''/>",
            "<form/>",
            "",
        ] {
            assert!(!accepts(body), "{body}");
        }
    }

    #[test]
    fn a_json_body_may_be_reordered_but_not_retyped() {
        let accepts = |body| accepts("application/json", r#"{"a":"1","b":"é"}"#, body);
        assert!(accepts(r#"{ "b": "\u00e9", "a": "1" }"#));
        assert!(!accepts(r#"{"a":1,"b":"é"}"#));
        assert!(!accepts(r#"{"a":"1","a":"1","b":"é"}"#));
    }
}
