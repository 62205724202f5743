//! What is notable in a form, and how firmly each such thing binds.

use std::collections::HashSet;

use formproof_core::model::Level::{Advisory, Should};

use super::{
    Floor::{self, Fair, FairOrRefused, Placed},
    Hold, MUST, Notes, RULING, SHOULD, field, frame,
};
use crate::hal_forms::{
    model::{
        ORIGIN,
        field::Field,
        form::{Extra, Form, JSON, MULTIPART, URI_LIST, URLENCODED},
        frame::Layout,
        stretch::Unit,
    },
    operations::Encoding,
};

/// Recommended, and the values have to arrive in any case.
pub(super) const PLACED: Hold = Hold::new(Should, Placed);
/// A ruling, and the values have to arrive in any case.
pub(super) const PLACED_RULING: Hold = Hold::new(Advisory, Placed);
/// The cases accept several requests that carry the values.
pub(super) const SPELLING: Hold = Hold::several(Placed);

/// The notes on a form that is in full.
pub(in super::super) fn of(form: &Form) -> Notes {
    let (mut notes, encoding) = (Notes::new(), form.encoding());
    notes.size(form.fields.len(), Unit::Items, "many properties");
    names(&mut notes, &form.fields, encoding);
    for each in &form.fields {
        field::note(&mut notes, each, encoding);
    }
    notes.syntax(&form.extras, |extra| match extra {
        Extra::NoMember => MUST,
        Extra::Nameless | Extra::EmptyName if encoding == Encoding::UriList => {
            Hold::disputed(Should).or_refused()
        }
        Extra::Nameless | Extra::EmptyName => SHOULD,
        Extra::StrayValue | Extra::NotAnObject => RULING,
    });
    frame::note(&mut notes, &form.frame, PLACED);
    target(&mut notes, form, encoding);
    method(&mut notes, form, encoding);
    content_type(&mut notes, form, encoding);

    let count = form.fields.len();
    // With nothing to send, an empty body and no body are both right.
    if !form.fields.iter().any(Field::has_value) {
        let what = ["no properties", "no values"][count.min(1)];
        let floor = match encoding {
            Encoding::Json | Encoding::Query => Fair,
            Encoding::UriList => FairOrRefused,
            Encoding::Urlencoded | Encoding::Multipart => Placed,
        };
        notes.note(true, what, Hold::several(floor));
    }
    notes.weaken(encoding == Encoding::UriList && count != 1, RULING);
    notes.note(count > 1, "several properties", MUST);
    notes
}

fn names(notes: &mut Notes, fields: &[Field], encoding: Encoding) {
    let (mut names, mut folded) = (HashSet::new(), HashSet::new());
    let is_json = encoding == Encoding::Json;
    for field in fields {
        let is_new = names.insert(&*field.name);
        let is_open = |it: &Field| it.name == field.name && (is_json || it.given.is_some());
        if !is_new {
            let is_open = fields.iter().any(is_open);
            let hold = if is_open { PLACED_RULING } else { PLACED };
            notes.note(true, "two properties of one name", hold);
        }
        let differs_in_case = !folded.insert(field.name.to_lowercase()) && is_new;
        notes.note(differs_in_case, "names that differ in case", MUST);
    }
    let mut parents = HashSet::new();
    for field in fields {
        let dots = field.name.match_indices('.');
        for parent in dots.map(|(dot, _)| &field.name[..dot]) {
            if names.contains(parent) {
                let is_valued = |it: &Field| it.name == parent && it.has_value();
                match is_json && field.has_value() && fields.iter().any(is_valued) {
                    true => notes.note(true, "a path through a value", RULING),
                    false => notes.note(true, "a path through a property", MUST),
                }
            }
            notes.note(!parents.insert(parent), "paths that share a parent", MUST);
        }
    }
    if fields.len() <= Unit::Items.modest() {
        let extends = |name: &str, other: &str| {
            let rest = name.strip_prefix(other);
            rest.is_some_and(|rest| !rest.is_empty() && !rest.starts_with('.'))
        };
        let has_prefix = (names.iter()).any(|name| names.iter().any(|it| extends(name, it)));
        notes.note(has_prefix, "a name that starts with another", MUST);
    }
}

fn target(notes: &mut Notes, form: &Form, encoding: Encoding) {
    let target = form.target.as_deref();
    let has_query = target.is_some_and(|it| it.contains('?'))
        || [Layout::BaseQuery, Layout::Htarget, Layout::NearHtarget]
            .iter()
            .any(|layout| form.frame.has(*layout));
    // With no properties, the query may be replaced or kept.
    let is_bare = encoding == Encoding::Query && form.fields.is_empty();
    notes.weaken(is_bare && has_query, SPELLING);
    notes.weaken(form.frame.has(Layout::Htarget) && target.is_none(), RULING);
    let Some(target) = target else {
        return;
    };
    notes.size(target.len(), Unit::Characters, "a long target");
    let (what, hold) = match target {
        _ if target.trim().is_empty() => ("a blank target", PLACED),
        _ if target.contains('[') => ("a target that is no URL", PLACED),
        _ if target.starts_with("mailto:") => ("a target that is not HTTP", RULING),
        _ if !target.is_ascii() => ("a target beyond ASCII", Hold::several(Floor::Open)),
        _ if target.contains('?') => ("a target with a query", PLACED),
        _ if target.contains('#') => ("a target with a fragment", PLACED),
        _ if !target.starts_with("http") => ("a relative target", PLACED),
        _ if !target.starts_with(ORIGIN) => ("a target on another origin", PLACED),
        // A client may use the self link, but may not go to a third place.
        _ if target.contains('%') => ("a target with escapes", Hold::new(Should, FairOrRefused)),
        _ => ("a target", Hold::new(Should, FairOrRefused)),
    };
    notes.note(true, what, hold);
    // Against the self link, a client may resolve it to another URL.
    let is_data_only = !target.starts_with("http");
    let has_two_bases = form.frame.has(Layout::FetchedElsewhere);
    notes.weaken(is_data_only && has_two_bases, SPELLING);
}

fn method(notes: &mut Notes, form: &Form, encoding: Encoding) {
    // A client that does not understand a method falls back to GET.
    let understood = match encoding {
        Encoding::Json => Hold::new(Should, Fair),
        _ => PLACED,
    };
    let fallback = if form.fields.is_empty() { MUST } else { PLACED };
    let (what, hold) = match form.method {
        Some("POST") => return,
        Some("PUT") if encoding == Encoding::UriList => ("PUT", MUST),
        Some("PUT") => ("PUT", understood),
        Some("PATCH") => ("PATCH", understood),
        Some("GET") => ("GET", PLACED),
        Some("DELETE") => ("DELETE", PLACED),
        Some("HEAD") => ("HEAD", PLACED),
        Some("OPTIONS") => ("OPTIONS", RULING),
        Some("") => ("an empty method", fallback),
        Some("SEND IT") => ("a method that is no token", fallback),
        Some("BREW") => ("an unknown method", Hold::several(Floor::Open)),
        Some(_) => ("a method in lower case", PLACED),
        None => ("no method", RULING),
    };
    notes.note(true, what, hold);
}

fn content_type(notes: &mut Notes, form: &Form, encoding: Encoding) {
    let (what, hold) = match form.content_type {
        Some(JSON) => return,
        Some(URLENCODED) => ("urlencoded", PLACED),
        Some(MULTIPART) => ("multipart", PLACED),
        Some(URI_LIST) => ("a URI list", MUST),
        None | Some("") => ("no content type", PLACED),
        Some(label) if label.ends_with("+json") => ("a type with a JSON suffix", SPELLING),
        Some(label) if label.starts_with(JSON) => ("a content type with a parameter", PLACED),
        Some(label) if label.contains(';') => ("a content type with a parameter", PLACED_RULING),
        Some(label) if label.starts_with('A') => ("a content type in capitals", RULING),
        Some(_) => ("an unknown content type", PLACED),
    };
    let is_used = encoding != Encoding::Query;
    notes.note(true, what, if is_used { hold } else { MUST });
}
