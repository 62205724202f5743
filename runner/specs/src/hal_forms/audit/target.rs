//! The values that the document puts in the query of the request's URL.

use formproof_core::{
    model::{Change, Mismatch},
    system::text::clip,
};
use formproof_reference::Request;
use percent_encoding::percent_decode_str;
use url::Url;

use super::{
    outline::{Outline, has_body},
    received,
    sent::SentField,
    value::{SHOWN, SentValue, Spelling, one_break},
};
use crate::hal_forms::operations::{Encoding, HalSubmission};

/// Checks that a request with a body keeps its target's query. Without one, the base document has
/// the query replaced, so its pairs are fields that need not arrive.
pub(super) fn fields(
    input: &HalSubmission,
    outline: &Outline,
    request: &Request,
    encoding: Encoding,
) -> Result<Vec<SentField>, Mismatch> {
    let targets = targets(input, outline, request);
    if encoding == Encoding::Query {
        let pairs = targets.iter().flat_map(Url::query_pairs);
        let fields = pairs.map(|(name, value)| {
            let sent = SentValue::text(&one_break(&value), Spelling::Exact);
            SentField::new(&name, encoding, vec![vec![sent], Vec::new()])
        });
        return Ok(fields.collect());
    }
    let mut kept = received::query(input, request)?;
    kept.sort();
    let lost: Option<Vec<_>> = (targets.iter())
        .map(|url| (url.query_pairs().into_owned()).find(|pair| kept.binary_search(pair).is_err()))
        .collect();
    match lost.unwrap_or_default().first() {
        Some((name, _)) if has_body(&request.method) => {
            let name = clip(name, SHOWN);
            Err(Mismatch::data(
                Change::Lost,
                format!("{name:?} of the target's query"),
            ))
        }
        _ => Ok(Vec::new()),
    }
}

/// The document's URLs that the request may have gone to, by their paths. Which one it should have
/// is no matter of data.
fn targets(input: &HalSubmission, outline: &Outline, request: &Request) -> Vec<Url> {
    let (Ok(base), Ok(sent)) = (Url::parse(&input.base_url), Url::parse(&request.url)) else {
        return Vec::new();
    };
    let htarget = base.query_pairs().find(|(name, _)| name == "_htarget");
    let htarget = htarget.as_ref().map(|(_, value)| value.as_ref());
    let references = outline.targets(base.as_str()).chain(htarget);
    (references.filter(|reference| !reference.trim().is_empty()))
        .filter_map(|reference| base.join(reference).ok())
        .filter(|url| url.origin() == sent.origin() && segments(url).eq(segments(&sent)))
        .collect()
}

/// Decoded, since an optional escape makes no other path.
fn segments(url: &Url) -> impl Iterator<Item = Vec<u8>> {
    let segments = url.path().split('/');
    segments.map(|segment| percent_decode_str(segment).collect())
}
