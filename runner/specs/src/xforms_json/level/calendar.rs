//! What is notable in a calendar. The page fixes no mapping for one, so our answer is advisory, and
//! a `must` asks only that the words are kept or the text refused.

use formproof_core::{
    generate::{Grade, Remark, Syntax, tags::any_pair},
    model::{
        Expect, Invariant,
        Level::{self, Advisory, Must},
    },
};

use super::{STRESS_COUNT, STRESS_LENGTH};
use crate::xforms_json::{
    audit::leaves::is_forbidden,
    model::calendar::{Calendar, Manner, Part, Property},
};

/// Past these, a count or a length is notable, and may be refused.
const FEW: usize = 8;
const SHORT: usize = 255;

pub(in super::super) fn grade(calendar: &Calendar) -> Grade {
    let mut survey = Survey(Vec::new());
    let top = &calendar.parts;
    survey.note("a folded line", calendar.fold.is_some());
    let components = top.iter().filter(|it| matches!(it, Part::Component(..)));
    let components = components.count();
    survey.note("a second calendar", components > 1);
    survey.note("a line outside any component", components < top.len());
    survey.parts(top, 0);
    Grade::from(survey.0)
        .at_most(Advisory)
        .disputed_if(calendar.syntax.has(Manner::ParameterOnBegin))
        .noting(calendar.syntax.tags())
}

/// Firmest first, given the reference's answer.
pub(in super::super) fn expectations(calendar: &Calendar, ours: Expect) -> Vec<(Level, Expect)> {
    let grade = grade(calendar);
    let lenient = match &ours {
        Expect::Refused(_) => ours.clone(),
        _ => Expect::OneOf(vec![ours.clone(), Expect::Refused(Vec::new())]),
    };
    let mut expectations = vec![(grade.audit, Expect::RefusedOr(Invariant::ValuesKept))];
    expectations.extend(is_prose(calendar).then(|| (Must, lenient.clone())));
    expectations.push((Advisory, if grade.is_large { lenient } else { ours }));
    expectations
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
        values.len() > STRESS_COUNT || values.iter().any(|it| it.len() > STRESS_LENGTH)
    };
    parts.len() > STRESS_COUNT
        || parts.iter().any(|part| match part {
            Part::Component(_, inner) => is_stress(inner),
            Part::Property(it) => {
                it.value.len() > STRESS_LENGTH || it.parameters.iter().any(|(_, it)| is_huge(it))
            }
            Part::Stray(_) => false,
        })
}

/// Whether two of the first few `names` are one, in whatever case.
fn has_repeat<'a>(names: impl Iterator<Item = &'a String>) -> bool {
    any_pair(names.take(FEW), |a, b| a.eq_ignore_ascii_case(b))
}

struct Survey(Vec<Remark>);

impl Survey {
    fn add(&mut self, remark: Remark, is_there: bool) {
        if is_there && !self.0.contains(&remark) {
            self.0.push(remark);
        }
    }

    fn note(&mut self, what: &'static str, is_there: bool) {
        self.add(Remark::new(what, Advisory), is_there);
    }

    fn common(&mut self, what: &'static str, is_there: bool) {
        self.add(Remark::new(what, Advisory).common(), is_there);
    }

    fn large(&mut self, what: &'static str, is_there: bool) {
        self.add(Remark::new(what, Advisory).large(), is_there);
    }

    fn parts(&mut self, parts: &[Part], depth: usize) {
        self.large("many lines", parts.len() > FEW);
        self.large("deep nesting", depth > FEW);
        self.common("several parts in a component", depth > 0 && parts.len() > 1);
        let (mut components, mut properties) = (Vec::new(), Vec::new());
        for part in parts {
            match part {
                Part::Component(name, inner) => {
                    components.push(name);
                    self.common("an inner component", depth > 0);
                    self.note("an empty component", inner.is_empty());
                    self.common("a component that is no event", !name.starts_with("VEVENT"));
                    self.parts(inner, depth + 1);
                }
                Part::Property(property) => {
                    properties.push(&property.name);
                    self.property(property);
                }
                Part::Stray(_) => self.note("a line with no colon", true),
            }
        }
        self.note("a repeated component", has_repeat(components.into_iter()));
        self.note("a repeated property", has_repeat(properties.into_iter()));
    }

    fn property(
        &mut self,
        Property {
            name,
            parameters,
            value,
        }: &Property,
    ) {
        self.note(
            "a name that starts with a digit",
            name.starts_with(char::is_numeric),
        );
        self.note("a grouped property", name.contains('.'));
        let names = || parameters.iter().map(|(name, _)| name);
        let is_mixed = |name: &String| name.contains(char::is_lowercase);
        self.note(
            "a name in mixed case",
            is_mixed(name) || names().any(is_mixed),
        );
        self.note(
            "a name that holds BEGIN or END",
            name.contains("BEGIN") || name.contains("END"),
        );
        self.note("an empty value", value.is_empty());
        self.large("a long value", value.len() > SHORT);
        self.large("many parameters", parameters.len() > FEW);
        self.common("a parameter", !parameters.is_empty());
        self.note("a repeated parameter", has_repeat(names()));
        self.text(value);
        for (_, values) in parameters {
            self.note("a parameter of several values", values.len() > 1);
            self.large(
                "a long parameter",
                values.len() > FEW || values.iter().any(|it| it.len() > SHORT),
            );
            for value in values {
                self.note(
                    "a parameter that needs quotes",
                    value.contains([':', ';', ',']),
                );
                self.text(value);
            }
        }
    }

    fn text(&mut self, text: &str) {
        for c in text.chars() {
            let what = match c {
                'a'..='z' | '0'..='9' => continue,
                // No `must` case says what becomes of it.
                _ if is_forbidden(c) => {
                    self.add(Remark::weak("a character that XML forbids", Advisory), true);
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
            self.note(what, true);
        }
    }
}
