//! What is notable in a form, and how firmly each such thing binds.

use std::collections::HashSet;

use formproof_core::{
    generate::{
        Grade,
        Minimum::{Listed, Nothing, NothingLost, ValuesKept},
        Strictness,
        strictness::{MUST, RULING, SHOULD},
    },
    model::Level::{Advisory, Must, Should},
};

use super::{field, frame, listed_or_refused};
use crate::hal_forms::{
    model::{
        ORIGIN,
        field::Field,
        form::{Form, JSON, MULTIPART, TemplateVariant, URI_LIST, URLENCODED},
        frame::Layout,
        unit::Unit,
    },
    operations::Encoding,
};

/// Recommended, and the values have to arrive in any case.
pub(super) const PLACED: Strictness = Strictness::new(Should, NothingLost);
/// A ruling, and the values have to arrive in any case.
pub(super) const PLACED_RULING: Strictness = Strictness::new(Advisory, NothingLost);
/// The cases accept several requests that carry the values.
pub(super) const SPELLING: Strictness = Strictness::several(NothingLost);

/// The grade of an enlarged form.
pub(in super::super) fn of(form: &Form) -> Grade {
    let (mut grade, encoding) = (Grade::default(), form.encoding());
    grade.note_large(Unit::Items.is_large(form.fields.len()), "many properties");
    names(&mut grade, &form.fields, encoding);
    for each in &form.fields {
        field::note(&mut grade, each, encoding);
    }
    grade.note_syntax(&form.syntax, |variant| match variant {
        TemplateVariant::NoMember => MUST,
        TemplateVariant::Nameless | TemplateVariant::EmptyName if encoding == Encoding::UriList => {
            Strictness::new(Should, Nothing).or_refused()
        }
        TemplateVariant::Nameless | TemplateVariant::EmptyName => SHOULD,
        TemplateVariant::UnknownValue | TemplateVariant::NotAnObject => RULING,
    });
    frame::note(&mut grade, &form.frame, PLACED);
    target(&mut grade, form, encoding);
    method(&mut grade, form, encoding);
    content_type(&mut grade, form, encoding);

    let count = form.fields.len();
    // With nothing to send, an empty body and no body are both right.
    if !form.fields.iter().any(Field::has_value) {
        let what = ["no properties", "no values"][count.min(1)];
        let strictness = match encoding {
            Encoding::Json | Encoding::Query => Strictness::several(Listed),
            Encoding::UriList => Strictness::several(Listed).refusable_at(Must),
            Encoding::Urlencoded | Encoding::Multipart => SPELLING,
        };
        grade.note(true, what, strictness);
    }
    grade.weaken(encoding == Encoding::UriList && count != 1, RULING);
    grade.note(count > 1, "several properties", MUST);
    grade
}

fn names(grade: &mut Grade, fields: &[Field], encoding: Encoding) {
    let (mut names, mut folded) = (HashSet::new(), HashSet::new());
    let is_json = encoding == Encoding::Json;
    for field in fields {
        let is_new = names.insert(&*field.name);
        let is_open = |it: &Field| it.name == field.name && (is_json || it.given.is_some());
        if !is_new {
            let is_open = fields.iter().any(is_open);
            let strictness = if is_open { PLACED_RULING } else { PLACED };
            grade.note(true, "two properties of one name", strictness);
        }
        let differs_in_case = !folded.insert(field.name.to_lowercase()) && is_new;
        grade.note(differs_in_case, "names that differ in case", MUST);
    }
    let mut parents = HashSet::new();
    for field in fields {
        let dots = field.name.match_indices('.');
        for parent in dots.map(|(dot, _)| &field.name[..dot]) {
            if names.contains(parent) {
                let is_valued = |it: &Field| it.name == parent && it.has_value();
                match is_json && field.has_value() && fields.iter().any(is_valued) {
                    true => grade.note(true, "a path through a value", RULING),
                    false => grade.note(true, "a path through a property", MUST),
                }
            }
            grade.note(!parents.insert(parent), "paths that share a parent", MUST);
        }
    }
    if fields.len() <= Unit::Items.modest() {
        let extends = |name: &str, other: &str| {
            let rest = name.strip_prefix(other);
            rest.is_some_and(|rest| !rest.is_empty() && !rest.starts_with('.'))
        };
        let has_prefix = (names.iter()).any(|name| names.iter().any(|it| extends(name, it)));
        grade.note(has_prefix, "a name that starts with another", MUST);
    }
}

fn target(grade: &mut Grade, form: &Form, encoding: Encoding) {
    let target = form.target.as_deref();
    let has_query = target.is_some_and(|it| it.contains('?'))
        || [Layout::BaseQuery, Layout::Htarget, Layout::NearHtarget]
            .iter()
            .any(|layout| form.frame.has(*layout));
    // With no properties, the query may be replaced or kept.
    let is_bare = encoding == Encoding::Query && form.fields.is_empty();
    grade.weaken(is_bare && has_query, SPELLING);
    grade.weaken(form.frame.has(Layout::Htarget) && target.is_none(), RULING);
    let Some(target) = target else {
        return;
    };
    grade.note_large(Unit::Characters.is_large(target.len()), "a long target");
    let (what, strictness) = match target {
        _ if target.trim().is_empty() => ("a blank target", PLACED),
        _ if target.contains('[') => ("a target that is no URL", PLACED),
        _ if target.starts_with("mailto:") => ("a target that is not HTTP", RULING),
        _ if !target.is_ascii() => ("a target beyond ASCII", Strictness::several(ValuesKept)),
        _ if target.contains('?') => ("a target with a query", PLACED),
        _ if target.contains('#') => ("a target with a fragment", PLACED),
        _ if !target.starts_with("http") => ("a relative target", PLACED),
        _ if !target.starts_with(ORIGIN) => ("a target on another origin", PLACED),
        // A client may use the self link, but may not go to a third place.
        _ if target.contains('%') => ("a target with escapes", listed_or_refused(Should)),
        _ => ("a target", listed_or_refused(Should)),
    };
    grade.note(true, what, strictness);
    // Against the self link, a client may resolve it to another URL.
    let is_data_only = !target.starts_with("http");
    let has_two_bases = form.frame.has(Layout::FetchedElsewhere);
    grade.weaken(is_data_only && has_two_bases, SPELLING);
}

fn method(grade: &mut Grade, form: &Form, encoding: Encoding) {
    // A client that does not understand a method falls back to GET.
    let understood = match encoding {
        Encoding::Json => Strictness::new(Should, Listed),
        _ => PLACED,
    };
    let fallback = if form.fields.is_empty() { MUST } else { PLACED };
    let (what, strictness) = match form.method {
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
        Some("BREW") => ("an unknown method", Strictness::several(ValuesKept)),
        Some(_) => ("a method in lower case", PLACED),
        None => ("no method", RULING),
    };
    grade.note(true, what, strictness);
}

fn content_type(grade: &mut Grade, form: &Form, encoding: Encoding) {
    let (what, strictness) = match form.content_type {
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
    grade.note(true, what, if is_used { strictness } else { MUST });
}
