//! How firmly the documents demand the reference's answer to a form. When in doubt it is advisory.

use std::collections::HashSet;

use formproof_reference::Value;
use url::Url;

use super::{
    model::{Field, Form, has_line_break},
    operations::Encoding,
};
use crate::generate::{Grade, Leeway};

/// The deepest path that is held against anyone. JSON lets a library limit nesting, and some stop
/// at 64 levels.
const FAIR_DEPTH: usize = 50;

/// Past this many properties, selected options or levels, an implementation may refuse.
const MODEST: usize = 30;

/// Past this many bytes in a name or value, an implementation may refuse.
const MODEST_TEXT: usize = 255;

pub(super) fn form(form: &Form) -> Grade {
    let (fields, encoding) = (&form.fields, form.encoding);
    let mut names = HashSet::new();
    let any_open = !fields.iter().all(|field| names.insert(&field.name))
        || fields.iter().any(|field| is_open(field, encoding))
        || match encoding {
            Encoding::Json => has_conflict(fields),
            Encoding::UriList => fields.len() > 1,
            _ => false,
        };
    // A client that does not understand a method falls back to GET.
    let is_required = matches!(
        (encoding, form.method),
        (Encoding::Json, "POST") | (Encoding::UriList, "POST" | "PUT")
    ) && !(form.implicit_type || form.targeted)
        && fields.iter().all(|field| is_plain(field, encoding));
    // With nothing to send, an empty body and no body are both right.
    let has_several_answers =
        !fields.iter().any(has_value) || fields.iter().any(|field| has_spellings(field, encoding));
    let is_large = |field: &Field| {
        field.items().len().max(field.name.split('.').count()) > MODEST
            || (field.texts().chain([&*field.name])).any(|text| text.len() > MODEST_TEXT)
    };
    Grade::default()
        .should_if(!is_required)
        .advisory_if(any_open)
        .leeway_if(has_several_answers, Leeway::Spelling)
        .disputed_if(fields.iter().any(|field| has_no_form(field, encoding)))
        .large_if(fields.len() > MODEST || fields.iter().any(is_large))
}

fn is_plain_text(item: &Value) -> bool {
    matches!(item, Value::Text(text) if !text.is_empty() && !has_line_break(text))
}

fn has_value(field: &Field) -> bool {
    field.given.is_some() || field.preset.is_some()
}

/// Whether the field stays clear of all that the base document only recommends.
fn is_plain(field: &Field, encoding: Encoding) -> bool {
    field.preset.is_none()
        && !field.required
        && (!field.options || encoding == Encoding::UriList)
        && field.items().iter().all(is_plain_text)
        // The order of several values is only recommended.
        && field.items().len() < 2
}

/// Whether the cases accept several requests for this field.
fn has_spellings(field: &Field, encoding: Encoding) -> bool {
    let is_blank = match &field.given {
        Some(Value::Text(text)) => text.is_empty() && field.options,
        // In JSON an empty selection is `[]` or is left out, and a URI list may have no body.
        Some(Value::List(items)) => items.is_empty(),
        Some(Value::Null) => encoding != Encoding::Json || field.options,
        Some(_) => false,
        // Only JSON is told to leave a property out.
        None => field.preset.is_none() && (encoding != Encoding::Json || field.options),
    };
    // The editions of HTML differ on whether line breaks become CRLF in pairs.
    let is_in_pairs = matches!(encoding, Encoding::Query | Encoding::Urlencoded);
    is_blank
        || is_in_pairs && field.texts().chain([&*field.name]).any(has_line_break)
        || encoding == Encoding::UriList && !field.texts().all(is_uri)
}

/// Whether the encoding has no way to carry this field, so that nothing says what keeps it.
fn has_no_form(field: &Field, encoding: Encoding) -> bool {
    let mut items = field.items().iter();
    match encoding {
        Encoding::Json => false,
        // HTML sends a file's name alone.
        Encoding::Query | Encoding::Urlencoded => items.any(|item| matches!(item, Value::File(_))),
        Encoding::Multipart => {
            (field.name).contains(|c: char| c.is_ascii_control() && !"\t\r\n".contains(c))
        }
        Encoding::UriList => {
            !field.texts().all(is_uri) || items.any(|item| !matches!(item, Value::Text(_)))
        }
    }
}

/// Whether what becomes of this field rests on a ruling.
fn is_open(field: &Field, encoding: Encoding) -> bool {
    let value_is_open = match &field.given {
        Some(Value::Null) => true,
        Some(Value::List(items)) => !field.options || !is_selection(items),
        Some(Value::Text(text)) if text.is_empty() && field.required => true,
        Some(_) => field.options,
        None => field.preset.as_deref() == Some(""),
    };
    let has_file = (field.items().iter()).any(|item| matches!(item, Value::File(_)));
    // A text preset beside a number or file makes a template whose value does not suit its type.
    let is_ill_typed =
        field.preset.is_some() && matches!(field.input_type(encoding), Some("file" | "number"));
    // A textarea turns CR into LF, which a client may copy.
    let json_is_open = has_file
        || field.texts().any(|text| text.contains('\r'))
        || field.name.split('.').any(str::is_empty)
        || field.name.split('.').count() > FAIR_DEPTH;
    value_is_open || is_ill_typed || encoding == Encoding::Json && json_is_open
}

/// A selection is a set, of text like the examples' options. An empty one may be left out.
fn is_selection(items: &[Value]) -> bool {
    let mut seen = HashSet::new();
    !items.is_empty()
        && (items.iter())
            .all(|item| matches!(item, Value::Text(t) if !t.is_empty() && seen.insert(t)))
}

/// Whether `text` is an absolute URI that no parser would refuse or respell.
fn is_uri(text: &str) -> bool {
    let unescaped = text.replace("%20", "").replace("%2F", "");
    let is_safe = |c: char| c.is_ascii_alphanumeric() || "-._~:/?#&=+,;()".contains(c);
    unescaped.chars().all(is_safe)
        && text.matches('#').count() < 2
        && Url::parse(text).is_ok_and(|url| url.as_str() == text)
}

/// Whether a path with a value runs through another.
fn has_conflict(fields: &[Field]) -> bool {
    let valued = fields.iter().filter(|field| has_value(field));
    let names: HashSet<&str> = valued.map(|field| field.name.as_str()).collect();
    names.iter().any(|name| {
        let mut dots = name.match_indices('.');
        dots.any(|(dot, _)| names.contains(&name[..dot]))
    })
}
