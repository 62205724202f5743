//! What is notable in the link to remote options.

use formproof_core::{
    generate::{
        Grade,
        strictness::{MUST, RULING},
    },
    model::Level::Advisory,
};
use formproof_reference::json::Json;
use url::Url;

use super::{
    listed_or_refused,
    text::{self, Role},
};
use crate::hal_forms::model::link::{Link, Variable};

pub(super) fn note(grade: &mut Grade, link: &Link) {
    for expression in &link.expressions {
        for each in &expression.variables {
            variable(grade, each, expression.operator);
        }
        let several = expression.variables.len() > 1;
        grade.note(several, "several variables in an expression", MUST);
        let what = match expression.operator {
            "" => "a simple expansion",
            "+" => "a reserved expansion",
            "/" => "a path expansion",
            "." => "a label expansion",
            ";" => "a parameter expansion",
            "&" => "a query continuation",
            _ => "a templated link",
        };
        grade.note(true, what, MUST);
    }
    grade.note(link.expressions.len() > 1, "several expressions", MUST);
    let stem = link.stem.0;
    grade.note(
        stem.starts_with('{'),
        "a link that starts with a variable",
        MUST,
    );
    grade.note(stem.contains('?'), "a link with a query", MUST);
    grade.note(stem.contains('%'), "a link with escapes", MUST);
    let strictness = if link.is_templated() { MUST } else { RULING };
    grade.note(!stem.is_ascii(), "a link beyond ASCII", strictness);
    grade.note(!stem.starts_with("https:"), "a relative link", MUST);
    grade.note(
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

fn variable(grade: &mut Grade, variable: &Variable, operator: &str) {
    grade.note(variable.prefix.is_some(), "a prefix of a variable", MUST);
    grade.note(variable.explodes, "an exploded variable", MUST);
    let is_inherited = variable.name == "constructor";
    grade.note(is_inherited, "a variable with a special name", MUST);
    let scalars: Vec<&Json> = match &variable.value {
        None => return grade.note(true, "an undefined variable", MUST),
        Some(Json::Array(items)) => {
            grade.note(items.is_empty(), "an empty list as a variable", MUST);
            grade.note(true, "a list as a variable", MUST);
            // RFC 6570 does not say whether a list of one empty text is empty.
            grade.weaken(operator == ";" && items[..] == ["".into()], RULING);
            items.iter().collect()
        }
        Some(Json::Object(map)) => {
            grade.note(true, "a map as a variable", MUST);
            // It has no order, and the RFC's text and algorithm differ on an empty value.
            let has_blank = map.values().any(|it| it.as_str() == Some(""));
            grade.weaken(map.len() > 1 || has_blank, RULING);
            map.values().collect()
        }
        Some(scalar) => vec![scalar],
    };
    let typed = listed_or_refused(Advisory);
    for scalar in scalars {
        match scalar {
            Json::String(value) => text::note(grade, value, Role::Value),
            Json::Number(_) => grade.note(true, "a number as a variable", typed),
            // Where it has no name, a false that is spelled as nothing looks like one left out.
            Json::Bool(_) if ["?", "&"].contains(&operator) => {
                grade.note(true, "a boolean as a variable", typed);
            }
            Json::Bool(_) => grade.note(true, "a boolean as a variable", RULING),
            _ => grade.note(true, "a null as a variable", RULING),
        }
    }
}
