//! What is notable in the link to remote options.

use formproof_core::model::Level::Advisory;
use formproof_reference::json::Json;
use url::Url;

use super::{
    Floor::FairOrRefused,
    Hold, MUST, Notes, RULING,
    text::{self, Role},
};
use crate::hal_forms::model::link::{Link, Variable};

pub(super) fn note(notes: &mut Notes, link: &Link) {
    for expression in &link.expressions {
        for each in &expression.variables {
            variable(notes, each, expression.operator);
        }
        let several = expression.variables.len() > 1;
        notes.note(several, "several variables in an expression", MUST);
        let what = match expression.operator {
            "" => "a simple expansion",
            "+" => "a reserved expansion",
            "/" => "a path expansion",
            "." => "a label expansion",
            ";" => "a parameter expansion",
            "&" => "a query continuation",
            _ => "a templated link",
        };
        notes.note(true, what, MUST);
    }
    notes.note(link.expressions.len() > 1, "several expressions", MUST);
    let stem = link.stem.0;
    notes.note(
        stem.starts_with('{'),
        "a link that starts with a variable",
        MUST,
    );
    notes.note(stem.contains('?'), "a link with a query", MUST);
    notes.note(stem.contains('%'), "a link with escapes", MUST);
    let hold = if link.is_templated() { MUST } else { RULING };
    notes.note(!stem.is_ascii(), "a link beyond ASCII", hold);
    notes.note(!stem.starts_with("https:"), "a relative link", MUST);
    notes.note(
        !is_settled(&link.url()) || is_taken_for_a_scheme(link),
        "a URL that parsers respell",
        RULING,
    );
}

/// Whether the first segment of a relative reference may hold a colon (RFC 3986, 4.2).
fn is_taken_for_a_scheme(link: &Link) -> bool {
    !link.stem.0.contains('/') && link.url()[link.stem.1.len()..].contains(':')
}

/// Whether every client looks for the response under this very text.
fn is_settled(url: &str) -> bool {
    let path = url["https://".len()..]
        .split('?')
        .next()
        .unwrap_or_default();
    Url::parse(url).is_ok_and(|parsed| parsed.as_str() == url)
        && !url.contains(['#', '[', ']'])
        && !url.ends_with('?')
        && !path.contains("//")
        && !path.ends_with(';')
}

fn variable(notes: &mut Notes, variable: &Variable, operator: &str) {
    notes.note(variable.prefix.is_some(), "a prefix of a variable", MUST);
    notes.note(variable.explodes, "an exploded variable", MUST);
    let is_inherited = variable.name == "constructor";
    notes.note(is_inherited, "a variable with a special name", MUST);
    let scalars: Vec<&Json> = match &variable.value {
        None => return notes.note(true, "an undefined variable", MUST),
        Some(Json::Array(items)) => {
            notes.note(items.is_empty(), "an empty list as a variable", MUST);
            notes.note(true, "a list as a variable", MUST);
            // RFC 6570 does not say whether a list of one empty text is empty.
            notes.weaken(operator == ";" && items[..] == ["".into()], RULING);
            items.iter().collect()
        }
        Some(Json::Object(map)) => {
            notes.note(true, "a map as a variable", MUST);
            // It has no order, and the RFC's text and algorithm differ on an empty value.
            let has_blank = map.values().any(|it| it.as_str() == Some(""));
            notes.weaken(map.len() > 1 || has_blank, RULING);
            map.values().collect()
        }
        Some(scalar) => vec![scalar],
    };
    let typed = Hold::new(Advisory, FairOrRefused);
    for scalar in scalars {
        match scalar {
            Json::String(value) => text::note(notes, value, Role::Value),
            Json::Number(_) => notes.note(true, "a number as a variable", typed),
            // Where it has no name, a false that is spelled as nothing looks like one left out.
            Json::Bool(_) if ["?", "&"].contains(&operator) => {
                notes.note(true, "a boolean as a variable", typed);
            }
            Json::Bool(_) => notes.note(true, "a boolean as a variable", RULING),
            _ => notes.note(true, "a null as a variable", RULING),
        }
    }
}
