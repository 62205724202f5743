//! What is notable in a calendar. The page fixes no mapping for one, so our answer is advisory, and
//! a `must` asks only that the words are kept or the text refused.

use formproof_core::{
    generate::{
        Grade, Syntax, any_of, present,
        strictness::{DISPUTED, RULING},
        tags::{EMPTY, LEADING_DIGIT, any_pair},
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
    let components = top.iter().filter(|it| matches!(it, Part::Component(..)));
    let components = components.count();
    note_each(
        &mut grade,
        [
            ("a folded line", calendar.fold.is_some()),
            ("a second calendar", components > 1),
            ("a line outside any component", components < top.len()),
        ],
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
fn has_repeat<'a>(names: impl IntoIterator<Item = &'a String>) -> bool {
    let first = names.into_iter().take(FEW);
    any_pair(first, |a, b| a.eq_ignore_ascii_case(b))
}

/// Notes the tags whose flag is set.
fn note_each<const N: usize>(grade: &mut Grade, flags: [(&'static str, bool); N]) {
    for (tag, is_so) in flags {
        grade.note(is_so, tag, RULING);
    }
}

fn note_parts(grade: &mut Grade, parts: &[Part], depth: usize) {
    grade.note_large(parts.len() > FEW, "many lines");
    grade.note_large(depth > FEW, "deep nesting");
    let has_several = depth > 0 && parts.len() > 1;
    grade.tag(has_several.then_some("several parts in a component"));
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
    grade.note(has_repeat(components), "a repeated component", RULING);
    grade.note(has_repeat(properties), "a repeated property", RULING);
}

fn note_property(grade: &mut Grade, property: &Property) {
    let Property {
        name,
        parameters,
        value,
    } = property;
    let names = || parameters.iter().map(|(name, _)| name);
    let is_mixed = |name: &String| name.contains(char::is_lowercase);
    let holds_a_keyword = name.contains("BEGIN") || name.contains("END");
    note_each(
        grade,
        [
            LEADING_DIGIT.in_names(&[name]),
            ("a grouped property", name.contains('.')),
            ("a name in mixed case", names().chain([name]).any(is_mixed)),
            ("a name that holds BEGIN or END", holds_a_keyword),
            ("a repeated parameter", has_repeat(names())),
            EMPTY.in_values(&[value]),
        ],
    );
    grade.note_large(value.len() > SHORT, "a long value");
    grade.note_large(parameters.len() > FEW, "many parameters");
    grade.tag(present([("a parameter", !parameters.is_empty())]));

    note_text(grade, value);
    for (_, values) in parameters {
        grade.note(values.len() > 1, "a parameter of several values", RULING);
        let is_long = values.len() > FEW || values.iter().any(|it| it.len() > SHORT);
        grade.note_large(is_long, "a long parameter");
        for value in values {
            let needs_quotes = value.contains([':', ';', ',']);
            grade.note(needs_quotes, "a parameter that needs quotes", RULING);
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
