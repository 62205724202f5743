//! Simpler calendars, down to an event with a summary.

use formproof_core::generate::{Variants, shrink};

use super::{PARTS, shallower, short_list, text, unused};
use crate::xforms_json::model::calendar::{Calendar, Part, Property};

pub(in super::super) fn calendar(calendar: &Calendar) -> Vec<Calendar> {
    let mut simpler = Variants::of(calendar);
    simpler.add_each(calendar.syntax.fewer(), |it, syntax| it.syntax = syntax);
    simpler.add(|it| it.fold = None);
    // This makes every fold that another width could, and so stands for them all.
    simpler.add(|it| it.fold = it.fold.and(Some(1)));
    let mut texts = Vec::new();
    add_texts(&calendar.parts, &mut texts);
    let free = unused(&texts);
    let mut tops = short_list(&calendar.parts, |it| part(it, free));
    // A shrink must not slip into a calendar that is malformed for another reason.
    let loose = |parts: &[Part]| parts.iter().filter(|it| !is_component(it)).count();
    tops.retain(|parts| loose(parts) <= loose(&calendar.parts));
    simpler.add_each(tops, |it, parts| it.parts = parts);
    simpler.finish()
}

fn is_component(part: &Part) -> bool {
    matches!(part, Part::Component(..))
}

fn add_texts<'a>(parts: &'a [Part], texts: &mut Vec<&'a str>) {
    for part in parts {
        match part {
            Part::Component(_, inner) => add_texts(inner, texts),
            Part::Property(it) => {
                let values = it.parameters.iter().flat_map(|(_, values)| values);
                texts.extend(values.chain([&it.value]).map(String::as_str));
            }
            Part::NoColon(line) => texts.push(line),
        }
    }
}

fn part(old: &Part, free: &str) -> Vec<Part> {
    let chain = std::iter::successors(Some(old), |it| match it {
        Part::Component(_, inner) => inner.iter().find(|it| is_component(it)),
        _ => None,
    });
    if let Some(inner) = shallower(&chain.collect::<Vec<_>>()) {
        return inner;
    }
    let plain = Part::property("SUMMARY", free.into());
    match old {
        Part::Component(name, inner) => {
            let mut simpler: Vec<Part> = inner.iter().take(PARTS).cloned().collect();
            // An empty component has faults of its own.
            let lists = match inner.is_empty() {
                true => vec![vec![plain]],
                false => short_list(inner, |it| part(it, free)),
            };
            simpler.extend(
                lists
                    .into_iter()
                    .map(|it| Part::Component(name.clone(), it)),
            );
            let names = shrink::before(&**name, &["VEVENT"]);
            simpler.extend(names.map(|it| Part::Component(it.into(), inner.clone())));
            simpler
        }
        Part::Property(old) => property(old, free)
            .into_iter()
            .map(Part::Property)
            .collect(),
        Part::NoColon(line) => {
            let lines = text(line, free).into_iter().map(Part::NoColon);
            [plain].into_iter().chain(lines).collect()
        }
    }
}

fn property(old: &Property, free: &str) -> Vec<Property> {
    let mut simpler = Variants::of(old);
    simpler.add(|it| it.parameters.clear());
    let parameters = short_list(&old.parameters, |(name, values)| {
        let lists = short_list(values, |it| text(it, free)).into_iter();
        let names = shrink::before(&**name, &["TYPE", "CN"]);
        let renamed = names.map(|it| (it.into(), values.clone()));
        lists.map(|it| (name.clone(), it)).chain(renamed).collect()
    });
    simpler.add_each(parameters, |it, parameters| it.parameters = parameters);
    let mut values = text(&old.value, free);
    values.retain(|it| has_only_known_escapes(it));
    simpler.add_each(values, |it, value| it.value = value);
    let names = shrink::before(&*old.name, &["SUMMARY", "UID", "TEL"]);
    simpler.add_each(names, |it, name| it.name = name.into());
    simpler.finish()
}

/// Parsers may fairly differ on what a backslash does before anything else.
fn has_only_known_escapes(value: &str) -> bool {
    let mut chars = value.chars();
    while chars.any(|c| c == '\\') {
        if !chars.next().is_some_and(|c| "\\,;nN".contains(c)) {
            return false;
        }
    }
    true
}
