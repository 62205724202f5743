//! How firmly the documents demand the reference's answer to a form. When in doubt it is advisory.

use std::collections::HashSet;

use formproof_reference::Value;
use url::Url;

use super::{
    model::{Field, Form, has_line_break},
    operations::Encoding,
};
use crate::generate::Grade;

/// The deepest path that is held against anyone. JSON lets a library limit nesting, and some stop
/// at 64 levels.
const FAIR_DEPTH: usize = 50;

/// Past this many properties, selected options or levels, an implementation may refuse.
const MODEST: usize = 30;

pub(super) fn form(form: &Form) -> Grade {
    let fields = &form.fields;
    let mut names = HashSet::new();
    let any_open = !fields.iter().all(|field| names.insert(&field.name))
        // With nothing to send, an empty body and no body are both right.
        || !fields.iter().any(has_value)
        || fields.iter().any(|field| is_open(field, form.encoding))
        || match form.encoding {
            Encoding::Json => has_conflict(fields),
            Encoding::UriList => fields.len() > 1,
            _ => false,
        };
    let is_required = matches!(form.encoding, Encoding::Json | Encoding::UriList)
        && !(form.implicit_type || form.targeted)
        && fields.iter().all(|field| is_plain(field, form.encoding));
    // Plain text has to arrive whatever else is open. Other values are as firm as the rest.
    let is_settled = |field: &Field| {
        field.given.is_none()
            || (field.items().iter().all(is_plain_text) && !is_open(field, form.encoding))
    };
    let one_list = form.encoding != Encoding::UriList || fields.len() == 1;
    let is_large = |field: &Field| field.items().len().max(field.name.split('.').count()) > MODEST;
    Grade::default()
        .should_if(!is_required)
        .advisory_if(any_open)
        .audit_as_answer_if(!(one_list && fields.iter().all(is_settled)))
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
}

/// Whether the documents leave open what becomes of this field.
fn is_open(field: &Field, encoding: Encoding) -> bool {
    let value_is_open = match &field.given {
        Some(Value::Null) => true,
        Some(Value::List(items)) => !field.options || !is_selection(items),
        Some(Value::Text(text)) if text.is_empty() && field.required => true,
        Some(_) => field.options,
        None => match &field.preset {
            Some(preset) => preset.is_empty(),
            // Only JSON is told to leave a property out, and an empty selection may still be `[]`.
            None => encoding != Encoding::Json || field.options,
        },
    };
    let has_file = (field.items().iter()).any(|item| matches!(item, Value::File(_)));
    // A text preset beside a number or file makes a template whose value does not suit its type.
    let is_ill_typed =
        field.preset.is_some() && matches!(field.input_type(encoding), Some("file" | "number"));
    let name = field.name.as_str();
    let encoding_is_open = match encoding {
        Encoding::Json => {
            // A textarea turns CR into LF, which a client may copy.
            field.texts().any(|text| text.contains('\r'))
                || name.split('.').any(str::is_empty)
                || name.split('.').count() > FAIR_DEPTH
        }
        // The editions of HTML differ on whether line breaks become CRLF here.
        Encoding::Query | Encoding::Urlencoded => field.texts().chain([name]).any(has_line_break),
        Encoding::Multipart => {
            name.contains(|c: char| c.is_ascii_control() && !"\t\r\n".contains(c))
        }
        Encoding::UriList => {
            !field.texts().all(is_uri) || field.items().iter().any(|i| !matches!(i, Value::Text(_)))
        }
    };
    value_is_open || is_ill_typed || encoding_is_open || has_file && encoding != Encoding::Multipart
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
