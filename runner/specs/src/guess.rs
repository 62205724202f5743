//! Guesses at what a user has in hand: the operation for an input, and the spec for a library.

use formproof_core::model::results::{Outcome, Results};
use formproof_reference::json::Json;

/// The operations that `text` may be meant for, likeliest first. `extension` is that of its file.
pub fn likely_ops(text: &str, extension: &str) -> &'static [&'static str] {
    const PAGE: &[&str] = &["html-json.encode-form", "web-forms.form"];
    const FORMS: &[&str] = &[
        "hypermedia-forms.read",
        "hypermedia-forms.submit",
        "hypermedia-forms.choices",
    ];
    let lower = text.trim_start().to_ascii_lowercase();
    let has_form = lower.contains("<form");
    let is_xml = extension == "xml" || lower.starts_with("<?xml");
    let json = Json::parse(text).ok();
    // A document with a slip in its syntax should get the error of its own spec.
    let is_json = lower.starts_with('{') || extension == "json";
    let has = |key| match &json {
        Some(json) => json.get(key).is_some(),
        None => is_json && text.contains(&format!("\"{key}\"")),
    };
    match lower.chars().next().unwrap_or_default() {
        _ if matches!(extension, "html" | "htm") => PAGE,
        '<' if has_form && is_xml => FORMS,
        '<' if has_form => &[
            "html-json.encode-form",
            "web-forms.form",
            "hypermedia-forms.submit",
            "hypermedia-forms.choices",
            "hypermedia-forms.read",
        ],
        '<' if lower.contains('>') => &["xforms-json.to-json", "xforms-json.serialize"],
        _ if lower.starts_with("begin:") || matches!(extension, "ics" | "vcf") => {
            &["xforms-json.from-calendar"]
        }
        _ if is_multipart(text.as_bytes()) => &["web-forms.multipart"],
        _ if has("_templates") => &["hal-forms.submit", "hal-forms.options"],
        _ if has("collection") || has("template") => &[
            "collection-next.check",
            "collection-next.read",
            "collection-next.query",
            "collection-next.submit",
        ],
        _ if has("forms") => FORMS,
        '[' if json.is_some() => &[
            "html-json.encode",
            "web-forms.entries",
            "xforms-json.to-xml",
            "collection-next.urlencode",
        ],
        _ if is_json => &[
            "xforms-json.to-xml",
            "xforms-json.serialize",
            "web-forms.round-trip",
        ],
        _ => &[
            "html-json.decode",
            "html-json.encode",
            "web-forms.urlencoded",
            "web-forms.entries",
            "web-forms.multipart",
        ],
    }
}

/// Whether `bytes` open with a delimiter on a line of its own.
pub fn is_multipart(bytes: &[u8]) -> bool {
    bytes.starts_with(b"--") && bytes.trim_ascii_end().contains(&b'\n')
}

/// What the W3C algorithm does and other parsers of brackets do not: it pads a list with nulls, it
/// keeps a value that clashes under the empty key, and it takes a malformed name whole.
const OWN_WAYS: [&[&str]; 3] = [&["sparse"], &["set-7.3", "set-8.4"], &["path-11"]];

/// Advice for a library that fails `html-json` as one does that never claimed it: in many cases,
/// and in most of those on at least two of the algorithm's own ways. One bug seldom does both.
pub fn fairer_test(results: &Results) -> Option<&'static str> {
    let cases = results.cases.iter();
    let ran = cases.filter(|it| it.spec() == "html-json" && it.outcome != Outcome::Skip);
    let fails_most = |way: &&&[&str]| {
        let cited = ran.clone().filter(|case| {
            let about =
                |name: &&str| case.clauses.iter().any(|id| id == name) || case.id.contains(name);
            way.iter().any(about)
        });
        2 * cited.clone().filter(|it| it.outcome.is_failure()).count() > cited.count()
    };
    let failed = ran.clone().filter(|case| case.outcome.is_failure()).count();
    let works = 5 * (ran.clone().count() - failed) >= failed;
    (failed >= 20 && works && OWN_WAYS.iter().filter(fails_most).count() >= 2).then_some(
        "This library fails html-json as parsers do that never claimed that algorithm. If it is \
         one, web-forms may be the fair test: declare web-forms.urlencoded or web-forms.entries, \
         with the notations that its docs promise. `formproof init` writes such an adapter.",
    )
}
