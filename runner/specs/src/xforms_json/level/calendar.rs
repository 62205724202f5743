//! What is notable in a calendar. The page fixes no mapping for one, so our answer is advisory, and
//! a `must` asks only that the words are kept or the text refused.

use formproof_core::{
    generate::{
        Grade, Syntax, any_of, present,
        strictness::{DISPUTED, RULING},
        tags::any_pair,
    },
    model::{
        Expect, Invariant,
        Level::{self, Must},
    },
};

use crate::xforms_json::{
    audit::leaves::is_forbidden,
    model::{
        COUNT, LENGTH,
        calendar::{Calendar, CalendarVariant, Part, Property},
    },
};

/// Past these, a count or a length is notable, and may be refused.
const FEW: usize = 8;
const SHORT: usize = 255;

pub(in super::super) fn grade(calendar: &Calendar) -> Grade {
    let mut grade = Grade::default();
    grade.weaken(true, RULING);
    grade.weaken(
        calendar.syntax.has(CalendarVariant::ParameterOnBegin),
        DISPUTED,
    );
    let top = &calendar.parts;
    grade.note(calendar.fold.is_some(), "a folded line", RULING);
    let components = top.iter().filter(|it| matches!(it, Part::Component(..)));
    let components = components.count();
    grade.note(components > 1, "a second calendar", RULING);
    grade.note(
        components < top.len(),
        "a line outside any component",
        RULING,
    );
    note_parts(&mut grade, top, 0);
    grade.sort_tags();
    grade.tag(calendar.syntax.tags());
    grade
}

/// Firmest first, given the reference's answer.
pub(in super::super) fn expectations(calendar: &Calendar, ours: Expect) -> Vec<(Level, Expect)> {
    let grade = grade(calendar);
    let kept = (grade.audit, Expect::RefusedOr(Invariant::ValuesKept));
    let prose = is_prose(calendar).then(|| (Must, any_of([ours.clone()], true)));
    grade.expectations([kept].into_iter().chain(prose), ours)
}

/// Whether it is an event's summary such as the page's example shows, with nothing to interpret.
fn is_prose(calendar: &Calendar) -> bool {
    let [Part::Component(name, parts)] = &calendar.parts[..] else {
        return false;
    };
    let [Part::Property(only)] = &parts[..] else {
        return false;
    };
    let is_text = |c: char| matches!(c, ' '..='~') && !"\\,;:".contains(c);
    (&**name, &*only.name) == ("VEVENT", "SUMMARY")
        && (calendar.fold, &calendar.syntax) == (None, &Syntax::NONE)
        && only.parameters.is_empty()
        && !only.value.is_empty()
        && only.value.trim() == only.value
        && only.value.chars().all(is_text)
}

pub(in super::super) fn is_stress(parts: &[Part]) -> bool {
    let is_huge = |values: &[String]| {
        COUNT.is_stress(values.len()) || values.iter().any(|it| LENGTH.is_stress(it.len()))
    };
    COUNT.is_stress(parts.len())
        || parts.iter().any(|part| match part {
            Part::Component(_, inner) => is_stress(inner),
            Part::Property(it) => {
                LENGTH.is_stress(it.value.len()) || it.parameters.iter().any(|(_, it)| is_huge(it))
            }
            Part::NoColon(_) => false,
        })
}

/// Whether two of the first few `names` are one, in whatever case.
fn has_repeat<'a>(names: impl Iterator<Item = &'a String>) -> bool {
    any_pair(names.take(FEW), |a, b| a.eq_ignore_ascii_case(b))
}

fn note_parts(grade: &mut Grade, parts: &[Part], depth: usize) {
    grade.note_large(parts.len() > FEW, "many lines");
    grade.note_large(depth > FEW, "deep nesting");
    grade.tag(present([(
        "several parts in a component",
        depth > 0 && parts.len() > 1,
    )]));
    let (mut components, mut properties) = (Vec::new(), Vec::new());
    for part in parts {
        match part {
            Part::Component(name, inner) => {
                components.push(name);

                grade.note(inner.is_empty(), "an empty component", RULING);
                grade.tag(present([
                    ("an inner component", depth > 0),
                    ("a component that is no event", !name.starts_with("VEVENT")),
                ]));
                note_parts(grade, inner, depth + 1);
            }
            Part::Property(property) => {
                properties.push(&property.name);
                note_property(grade, property);
            }
            Part::NoColon(_) => grade.note(true, "a line with no colon", RULING),
        }
    }
    grade.note(
        has_repeat(components.into_iter()),
        "a repeated component",
        RULING,
    );
    grade.note(
        has_repeat(properties.into_iter()),
        "a repeated property",
        RULING,
    );
}

fn note_property(grade: &mut Grade, property: &Property) {
    let Property {
        name,
        parameters,
        value,
    } = property;
    grade.note(
        name.starts_with(char::is_numeric),
        "a name that starts with a digit",
        RULING,
    );
    grade.note(name.contains('.'), "a grouped property", RULING);
    let names = || parameters.iter().map(|(name, _)| name);
    let is_mixed = |name: &String| name.contains(char::is_lowercase);
    grade.note(
        is_mixed(name) || names().any(is_mixed),
        "a name in mixed case",
        RULING,
    );
    grade.note(
        name.contains("BEGIN") || name.contains("END"),
        "a name that holds BEGIN or END",
        RULING,
    );
    grade.note(value.is_empty(), "an empty value", RULING);
    grade.note_large(value.len() > SHORT, "a long value");
    grade.note_large(parameters.len() > FEW, "many parameters");
    grade.tag(present([("a parameter", !parameters.is_empty())]));
    grade.note(has_repeat(names()), "a repeated parameter", RULING);
    note_text(grade, value);
    for (_, values) in parameters {
        grade.note(values.len() > 1, "a parameter of several values", RULING);
        grade.note_large(
            values.len() > FEW || values.iter().any(|it| it.len() > SHORT),
            "a long parameter",
        );
        for value in values {
            grade.note(
                value.contains([':', ';', ',']),
                "a parameter that needs quotes",
                RULING,
            );
            note_text(grade, value);
        }
    }
}

fn note_text(grade: &mut Grade, text: &str) {
    for c in text.chars() {
        let what = match c {
            'a'..='z' | '0'..='9' => continue,
            // No `must` case says what becomes of it.
            _ if is_forbidden(c) => {
                grade.note(true, "a character that XML forbids", DISPUTED);
                continue;
            }
            'A'..='Z' => "a capital in a value",
            ' ' | '\t' => "white space in text",
            ':' | ';' | ',' | '=' => "a separator in text",
            '\\' => "an escape in text",
            '"' => "a quote in text",
            '<' | '>' | '&' => "markup in a value",
            '\u{80}'.. => "a value beyond ASCII",
            _ => "punctuation in a value",
        };
        grade.note(true, what, RULING);
    }
}
