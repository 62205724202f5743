//! What is notable in one property and its value, and how firmly each such thing binds.

use std::collections::HashSet;

use formproof_core::{
    generate::{
        Grade,
        Minimum::{Listed, Nothing, ValuesKept},
        Strictness, Tolerance,
        strictness::{DISPUTED, MUST, RULING, SHOULD},
    },
    model::Level::Should,
};
use formproof_reference::{File, Value, json::Json};
use url::Url;

use super::{
    form::{PLACED, PLACED_RULING, SPELLING},
    text::{self, Role},
};
use crate::hal_forms::{
    model::{
        as_text,
        field::{Attribute, Field, OptionSource, PATTERNS, TYPES, has_line_break},
        unit::Unit,
    },
    operations::Encoding,
};

/// The deepest path that is held against anyone. JSON lets a library limit nesting, and some stop
/// at 64 levels.
const FAIR_DEPTH: usize = 50;

/// The encoding has no way to carry it, so that nothing says what keeps it.
const NO_FORM: Strictness = DISPUTED;

pub(super) fn note(grade: &mut Grade, field: &Field, encoding: Encoding) {
    attributes(grade, field, encoding);
    given(grade, field, encoding);
    presets(grade, field);
    selection(grade, field, encoding);
    for value in field.texts() {
        value_text(grade, value, encoding);
    }
    name(grade, &field.name, encoding);
}

fn name(grade: &mut Grade, name: &str, encoding: Encoding) {
    let depth = name.split('.').count();
    grade.note_large(Unit::Levels.is_large(depth), "a deep path");
    for step in name.split('.') {
        grade.note_large(Unit::Characters.is_large(step.len()), "a long name");
        text::note(grade, step, Role::Name);
    }
    grade.note(depth > 2, "a path of three or more steps", MUST);
    grade.note(depth > 1, "a dotted name", MUST);
    match encoding {
        Encoding::Json => {
            grade.weaken(name.split('.').any(str::is_empty), RULING);
            grade.weaken(depth > FAIR_DEPTH, PLACED_RULING);
        }
        // The editions of HTML differ on whether line breaks become CRLF in pairs.
        Encoding::Query | Encoding::Urlencoded => {
            grade.weaken(has_line_break(name), Strictness::several(ValuesKept));
        }
        Encoding::Multipart => {
            // HTML, MIME and RFC 7578 each escape a name in their own way.
            let is_plain = |c: char| c.is_ascii_alphanumeric() || "._-".contains(c);
            grade.weaken(!name.chars().all(is_plain), SHOULD);
            grade.weaken(has_no_header_form(name), NO_FORM);
        }
        Encoding::UriList => {}
    }
}

fn has_no_header_form(text: &str) -> bool {
    text.contains(|c: char| c.is_ascii_control() && !"\t\r\n".contains(c))
}

fn value_text(grade: &mut Grade, value: &str, encoding: Encoding) {
    grade.note_large(Unit::Characters.is_large(value.len()), "a long value");
    if encoding == Encoding::UriList {
        if !is_uri(value) {
            grade.note(true, "a value that is no plain URI", NO_FORM);
            return grade.weaken(true, Strictness::several(ValuesKept));
        }
        let tail = value.strip_prefix("https://api.example/");
        grade.note(tail.is_none(), "a URI of another kind", MUST);
        return text::note(grade, tail.unwrap_or("x"), Role::Value);
    }
    text::note(grade, value, Role::Value);
    grade.weaken(value.is_empty(), PLACED);
    let strictness = match encoding {
        Encoding::Query | Encoding::Urlencoded => SPELLING,
        // A textarea turns CR into LF, which a client may copy.
        Encoding::Json if value.contains('\r') => PLACED_RULING,
        _ => PLACED,
    };
    grade.weaken(has_line_break(value), strictness);
}

/// Whether `text` is an absolute URI that no parser would refuse or respell.
fn is_uri(text: &str) -> bool {
    let unescaped = text.replace("%20", "").replace("%2F", "");
    let is_safe = |c: char| c.is_ascii_alphanumeric() || "-._~:/?#&=+,;()".contains(c);
    unescaped.chars().all(is_safe)
        && text.matches('#').count() < 2
        && Url::parse(text).is_ok_and(|url| url.as_str() == text)
}

fn given(grade: &mut Grade, field: &Field, encoding: Encoding) {
    match &field.given {
        None if field.has_value() => {}
        None => {
            let strictness = match encoding {
                _ if field.has(Attribute::Required) => MUST,
                Encoding::Json if field.options.is_some() => Strictness::several(Listed),
                // HTML has a value for a box, a slider or a colour that is left alone.
                Encoding::Json if field.kind.is_some_and(has_own_default) => SPELLING,
                Encoding::Json | Encoding::UriList => MUST,
                // Only JSON is told to leave a property out.
                _ => SPELLING,
            };
            grade.note(true, "a property with no value", strictness);
            grade.weaken(
                field.kind.is_some_and(has_own_default),
                Strictness::several(ValuesKept),
            );
        }
        Some(Value::Null) if encoding == Encoding::Json && field.options.is_none() => {
            grade.note(true, "a null", PLACED_RULING);
        }
        Some(Value::Null) => grade.note(true, "a null", SPELLING),
        Some(Value::List(items)) => {
            grade.note_large(Unit::Items.is_large(items.len()), "a long list");
            // In JSON an empty selection is `[]` or is left out, and a URI list may have no body.
            grade.note(items.is_empty(), "an empty list", SPELLING);
            let has_null = items.contains(&Value::Null);
            grade.note(has_null, "a null in a list", RULING);
            // Outside JSON it may be sent as a blank.
            grade.weaken(has_null && encoding != Encoding::Json, NO_FORM);
            let is_bare = field.options.is_none();
            grade.note(is_bare, "a list without options", PLACED_RULING);
            let mut seen = HashSet::new();
            let repeats = !items.iter().all(|item| seen.insert(item));
            grade.note(repeats, "a value twice in a list", PLACED_RULING);
            grade.note(items.len() > 1, "several values", MUST);
        }
        Some(_) => {}
    }
    for item in field.items() {
        match item {
            Value::Bool(boolean) => {
                grade.note(true, ["false", "true"][usize::from(*boolean)], PLACED);
                let is_box = field.kind == Some("checkbox");
                grade.weaken(is_box && encoding != Encoding::Json, SPELLING);
            }
            Value::Number(number) if number.as_str() == "0" => grade.note(true, "a zero", PLACED),
            Value::Number(_) => grade.note(true, "a number", PLACED),
            Value::File(upload) => file(grade, upload, encoding),
            Value::Text(_) | Value::Null | Value::List(_) => {}
        }
        let is_text = matches!(item, Value::Text(_));
        grade.weaken(encoding == Encoding::UriList && !is_text, NO_FORM);
        grade.weaken(field.options.is_some() && !is_text, PLACED_RULING);
    }
}

fn has_own_default(kind: &str) -> bool {
    ["checkbox", "range", "color"].contains(&kind)
}

fn file(grade: &mut Grade, file: &File, encoding: Encoding) {
    grade.note_large(
        Unit::Characters.is_large(file.name.len()),
        "a long file name",
    );
    grade.note_large(Unit::Characters.is_large(file.body.len()), "a large file");
    let strictness = match encoding {
        Encoding::Multipart => PLACED,
        Encoding::Json => RULING,
        // HTML sends a file's name alone.
        _ => NO_FORM,
    };
    let is_plain = |c: char| c.is_ascii_alphanumeric() || c == '.';
    grade.note(!file.name.chars().all(is_plain), "an odd file name", MUST);
    grade.weaken(has_line_break(&file.name), Strictness::new(Should, Nothing));
    grade.note(file.body.is_empty(), "an empty file", MUST);
    let bytes = file.bytes().unwrap_or_default();
    let is_text = bytes.iter().all(u8::is_ascii_graphic);
    grade.note(!is_text, "a file that is not plain text", MUST);
    grade.note(file.media_type.is_empty(), "a file with no type", MUST);
    let has_parameter = file.media_type.contains(';');
    grade.note(has_parameter, "a file type with a parameter", MUST);
    grade.note(true, "a file", strictness);
}

fn presets(grade: &mut Grade, field: &Field) {
    let is_used = field.given.is_none();
    if let Some(preset) = &field.preset {
        let (what, strictness) = match preset {
            Json::String(text) if text.is_empty() && is_used => {
                ("an empty value in the template", PLACED_RULING)
            }
            // The examples send such text as a boolean.
            Json::String(text) if ["true", "false"].contains(&&**text) && is_used => {
                ("a boolean as text in the template", SPELLING)
            }
            Json::String(_) => ("a value in the template", PLACED),
            Json::Null => ("a null in the template", RULING),
            Json::Array(_) => ("a list in the template", PLACED_RULING),
            Json::Object(_) => ("an object in the template", RULING),
            Json::Number(_) | Json::Bool(_) => ("a typed value in the template", PLACED_RULING),
        };
        grade.note(true, what, strictness);
    }
    grade.note_large(
        Unit::Items.is_large(field.selected.len()),
        "a long preselection",
    );
    grade.note(!field.selected.is_empty(), "a preselection", PLACED);
    let mut seen = HashSet::new();
    let repeats = !field.selected.iter().all(|it| seen.insert(as_text(it)));
    grade.note(repeats, "a value twice in a list", NO_FORM);
    let is_typed = field.selected.iter().any(|it| it.as_str().is_none());
    grade.note(is_typed, "a typed value in the template", PLACED_RULING);
    let is_word = |it: &Json| matches!(it.as_str(), Some("true" | "false"));
    grade.weaken(field.selected.iter().any(is_word), SPELLING);
    let has_preset = field.presets().next().is_some();
    grade.note(has_preset && !is_used, "a replaced value", PLACED);
}

fn selection(grade: &mut Grade, field: &Field, encoding: Encoding) {
    let Some(source) = field.options else {
        return;
    };
    grade.note_large(Unit::Items.is_large(field.spare), "many options");
    let what = match source {
        OptionSource::Link => "options",
        OptionSource::Values => "inline options",
        OptionSource::Pairs => "options with prompts",
        OptionSource::NamedFields => "options with a valueField",
    };
    let is_chosen = field.given.is_some();
    let is_required = encoding == Encoding::UriList || !is_chosen;
    grade.note(true, what, if is_required { MUST } else { PLACED });
    // The order of several values is only recommended.
    let is_sorted = field.items().iter().map(order).is_sorted();
    grade.weaken(!is_sorted, PLACED);
    match &field.given {
        Some(Value::List(_) | Value::Null) => {}
        Some(Value::Text(text)) if text.is_empty() => grade.weaken(true, SPELLING),
        Some(_) => grade.note(true, "a lone value for options", PLACED_RULING),
        None => grade.weaken(
            field.preset.is_some() && field.selected.is_empty(),
            SPELLING,
        ),
    }
    grade.weaken(field.texts().any(str::is_empty), PLACED_RULING);
}

fn order(item: &Value) -> Option<&str> {
    match item {
        Value::Text(text) => Some(text),
        _ => None,
    }
}

fn attributes(grade: &mut Grade, field: &Field, encoding: Encoding) {
    let is_used = field.given.is_none();
    let is_barred = field.has(Attribute::ReadOnly) || field.kind == Some("hidden") && is_used;
    grade.note_syntax(&field.attributes, |attribute| match attribute {
        Attribute::Display if !field.has_value() => MUST,
        Attribute::Required if is_barred || field.texts().any(str::is_empty) => PLACED_RULING,
        Attribute::ReadOnly if is_used => PLACED,
        Attribute::ReadOnly => Strictness::several(ValuesKept).audited_at(Should),
        // No document says what the variables are.
        Attribute::Templated if is_used => NO_FORM.tolerating(Tolerance::Values),
        // A client may check these, or ignore them.
        Attribute::TightBounds => PLACED.or_refused(),
        Attribute::AtMostOne | Attribute::Reversed => SPELLING,
        Attribute::AtLeastTwo | Attribute::Unlisted => PLACED_RULING,
        Attribute::OddFlags if !field.has_value() => SPELLING,
        _ => PLACED,
    });
    if let Some((_, level, _)) = PATTERNS.iter().find(|row| Some(row.0) == field.regex) {
        let strictness = match level {
            Should => PLACED,
            _ => RULING,
        };
        grade.note(true, "a regex", strictness);
        let is_text = field.items().iter().all(|it| matches!(it, Value::Text(_)));
        grade.weaken(is_barred || !is_text, PLACED_RULING);
        // HTML strips line breaks before it matches, and a textarea has no pattern.
        grade.weaken(field.texts().any(has_line_break), SPELLING);
    }
    input_type(grade, field, encoding);
}

fn input_type(grade: &mut Grade, field: &Field, encoding: Encoding) {
    let kind = field.input_type(encoding);
    let (what, strictness) = match field.kind {
        None => ("", MUST),
        Some(_) if encoding == Encoding::UriList => ("a URI list of another type", RULING),
        Some("text" | "textarea") => ("a type of plain text", MUST),
        Some("hidden") => ("a hidden property", PLACED),
        Some("password" | "search" | "tel") => ("a type of special text", PLACED),
        Some("x-slider") => ("an unknown type", PLACED),
        Some("number" | "range") if !field.has_value() => ("a numeric type", MUST),
        Some("number" | "range") => ("a numeric type", SPELLING),
        Some("checkbox") => ("a checkbox", SPELLING),
        Some("email" | "url" | "color") => ("a type with a syntax", PLACED),
        Some(_) => ("a type of date or time", PLACED),
    };
    grade.note(field.kind.is_some(), what, strictness);
    // A client may sanitise a value that does not suit its type.
    let samples = TYPES.iter().find(|row| Some(row.0) == kind);
    let samples = samples.map_or(&[][..], |row| row.1);
    let suits = |item: &Value| match item {
        Value::Text(text) => samples.contains(&&**text),
        Value::Number(_) => kind == Some("number"),
        Value::Bool(_) => kind == Some("checkbox"),
        Value::Null | Value::File(_) | Value::List(_) => false,
    };
    let is_sample = |it: &Json| samples.contains(&&*as_text(it));
    let is_replaced = field.given.is_some();
    let is_ill_typed = !samples.is_empty()
        && encoding != Encoding::UriList
        && !(field.items().iter().all(suits) && (is_replaced || field.presets().all(is_sample)));
    grade.note(is_ill_typed, "a value of another type", NO_FORM);
    let is_typed = !samples.is_empty() && encoding != Encoding::UriList || kind == Some("file");
    grade.weaken(is_typed && !field.presets().all(is_sample), PLACED_RULING);
}
