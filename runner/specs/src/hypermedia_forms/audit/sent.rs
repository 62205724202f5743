//! What a request has to carry for each input, and for each value of the caller's.

use std::collections::HashMap;

use formproof_reference::{Value, Values};
use indexmap::{IndexMap, IndexSet};

use super::{fields::Field, spellings};

/// One value in the body.
pub(super) struct SentValue<'a> {
    pub(super) name: &'a str,
    /// The value before it is stripped.
    pub(super) held: String,
    /// It may arrive as any one of these.
    pub(super) spellings: IndexSet<String>,
    pub(super) is_optional: bool,
    /// The initial value, if the caller gave another.
    pub(super) replaced: Option<&'a str>,
}

impl<'a> SentValue<'a> {
    fn new(field: &'a Field, given: Option<&Value>) -> Self {
        let typed = given.map(spellings::of_given).unwrap_or_default();
        let keeps_own = typed.is_empty() || field.is("hidden");
        let own = keeps_own.then_some(&field.initial);
        let mut sent = Self {
            name: &field.name,
            held: own.or(typed.first()).cloned().unwrap_or_default(),
            spellings: IndexSet::new(),
            // No entry has the empty name, and null may clear an input.
            is_optional: field.name.is_empty()
                || (given.is_some() && typed.is_empty() && !field.is("hidden")),
            replaced: (!keeps_own).then_some(&field.initial),
        };
        // Leaving a hidden value alone is only recommended, so the caller's is as good.
        for value in own.into_iter().chain(&typed) {
            sent.allow(field, value);
        }
        sent
    }

    fn allow(&mut self, field: &Field, value: &str) {
        self.spellings.extend(spellings::as_sent(field, value));
        self.is_optional |= self.spellings.contains("");
    }
}

pub(super) fn of<'a>(values: &'a Values, fields: &'a [Field]) -> Vec<SentValue<'a>> {
    let mut sent: Vec<_> = fields.iter().map(|it| SentValue::new(it, None)).collect();
    let mut called: IndexMap<&str, Vec<usize>> = IndexMap::new();
    for (index, field) in fields.iter().enumerate() {
        called.entry(&field.name).or_default().push(index);
    }
    let mut further = Vec::new();
    for (name, value) in values {
        let items = match value.items() {
            [] => &[Value::Null],
            items => items,
        };
        let Some(inputs) = called.get(name.as_str()) else {
            // Only inputs make entries, so the document orders this value to be left out.
            further.extend(items.iter().map(|item| SentValue {
                name,
                held: String::new(),
                spellings: spellings::of_given(item).into_iter().collect(),
                is_optional: true,
                replaced: None,
            }));
            continue;
        };
        for (&index, item) in inputs.iter().zip(items.iter().cycle()) {
            sent[index] = SentValue::new(&fields[index], Some(item));
        }
        // A single value may go to one input of its name alone, and leave the others as they were.
        let mut editable = inputs.iter().filter(|&&index| !fields[index].is("hidden"));
        if let (Some(&first), true) = (editable.next(), items.len() < inputs.len()) {
            for &index in editable {
                for initial in [index, first].map(|index| &fields[index].initial) {
                    sent[index].allow(&fields[index], initial);
                }
            }
        }
        let last = &fields[inputs[inputs.len() - 1]];
        let surplus = items.iter().skip(inputs.len());
        further.extend(
            surplus
                .filter(|item| !matches!(item, Value::Null))
                .map(|item| {
                    let value = SentValue::new(last, Some(item));
                    SentValue {
                        is_optional: value.is_optional
                            || last.is("hidden")
                            || last.is("enumerated"),
                        ..value
                    }
                }),
        );
    }
    for index in unlisted(fields, &sent) {
        sent[index].is_optional = true;
    }
    sent.extend(further);
    sent
}

/// The enumerated inputs whose value no option surely allows, which the document keeps from being
/// sent. An option is sure if it names no parent value, or the one that a sure parent holds.
fn unlisted(fields: &[Field], sent: &[SentValue<'_>]) -> Vec<usize> {
    let enumerated = || (0..fields.len()).filter(|&i| fields[i].is("enumerated"));
    let first: HashMap<_, _> = enumerated().rev().map(|i| (&fields[i].name, i)).collect();
    let is_listed = |index: usize, parent_value: &str| {
        let mut options = fields[index].options.iter();
        options.any(|(value, needed)| *value == sent[index].held && needed == parent_value)
    };
    let mut children = vec![Vec::new(); fields.len()];
    for child in enumerated() {
        if let Some(&parent) = first.get(&fields[child].parent) {
            children[parent].push(child);
        }
    }
    let mut is_sure = vec![false; fields.len()];
    let mut pending: Vec<_> = enumerated().filter(|&index| is_listed(index, "")).collect();
    while let Some(index) = pending.pop() {
        is_sure[index] = true;
        let children = children[index].drain(..);
        pending.extend(children.filter(|&child| is_listed(child, &sent[index].held)));
    }
    enumerated().filter(|&index| !is_sure[index]).collect()
}
