//! Simpler forms, boldest first.

use std::collections::HashSet;

use formproof_reference::Value;

use super::{Field, Form, methods};
use crate::{generate::shrink, specs::hal_forms::outline::Encoding};

const PLAIN_URLS: &[&str] = &["https://api.example/x", "https://api.example/y"];

pub(super) fn form(form: &Form) -> Vec<Form> {
    let with_fields = |fields| Form {
        fields,
        ..form.clone()
    };
    let mut simpler: Vec<Form> = (shrink::fewer(&form.fields).into_iter())
        .map(with_fields)
        .collect();
    let mut change = |change: &dyn Fn(&mut Form)| {
        let mut changed = form.clone();
        change(&mut changed);
        simpler.push(changed);
    };
    // A fault that has nothing to do with the encoding is one finding, not one for each.
    change(&|form| (form.encoding, form.method) = (Encoding::Json, "POST"));
    change(&|form| form.method = methods(form.encoding)[0]);
    change(&|form| form.implicit_type = false);
    change(&|form| form.targeted = false);
    simpler.extend(renamed_everywhere(&form.fields).map(with_fields));
    let fields = shrink::each(&form.fields, |simple| field(simple, form.encoding));
    simpler.extend(fields.into_iter().map(with_fields));
    simpler.retain(|candidate| {
        let mut names = HashSet::new();
        candidate != form && (candidate.fields.iter()).all(|field| names.insert(&field.name))
    });
    simpler
}

/// The first step of one path, dropped or made simpler in all the paths that share it. Changing
/// one path at a time would part those that collide.
fn renamed_everywhere(fields: &[Field]) -> impl Iterator<Item = Vec<Field>> {
    let heads = fields.iter().filter_map(|field| field.name.split_once('.'));
    heads.take(1).flat_map(move |(head, _)| {
        let replacements = shrink::name(head).into_iter().map(Some);
        [None].into_iter().chain(replacements).map(move |new| {
            let mut fields = fields.to_vec();
            for field in &mut fields {
                let (first, rest) = field
                    .name
                    .split_at(field.name.find('.').unwrap_or(field.name.len()));
                match &new {
                    _ if first != head => {}
                    Some(new) => field.name = format!("{new}{rest}"),
                    None if rest.len() > 1 => field.name = rest[1..].into(),
                    None => {}
                }
            }
            fields
        })
    })
}

fn field(field: &Field, encoding: Encoding) -> Vec<Field> {
    let mut simpler = Vec::new();
    let mut change = |change: &dyn Fn(&mut Field)| {
        let mut changed = field.clone();
        change(&mut changed);
        simpler.push(changed);
    };
    change(&|field| field.required = false);
    if let Some(Value::List(items)) = &field.given {
        for item in items.iter().take(2) {
            change(&|field| (field.given, field.options) = (Some(item.clone()), false));
        }
    } else {
        change(&|field| field.options = false);
    }
    for preset in shrink::option(&field.preset, |preset| text(preset, encoding)) {
        change(&|field| field.preset.clone_from(&preset));
    }
    let values = match &field.given {
        Some(given) => value(given, encoding),
        None => vec![Value::Text(plain(encoding)[0].into())],
    };
    for given in values {
        change(&|field| field.given = Some(given.clone()));
    }
    for name in name(&field.name) {
        change(&|field| field.name.clone_from(&name));
    }
    simpler
}

fn name(name: &str) -> Vec<String> {
    let steps: Vec<String> = name.split('.').map(String::from).collect();
    let paths = shrink::list(&steps, |step| shrink::name(step)).into_iter();
    let names = paths.map(|steps| steps.join("."));
    names.filter(|name| !name.is_empty()).collect()
}

fn value(given: &Value, encoding: Encoding) -> Vec<Value> {
    let simpler: Vec<Value> = match given {
        Value::Text(given) => return text(given, encoding).into_iter().map(Value::Text).collect(),
        Value::List(items) => {
            let lists = shrink::list(items, |item| value(item, encoding));
            return lists.into_iter().map(Value::List).collect();
        }
        Value::Number(number) => (shrink::number(number).into_iter().map(Value::Number)).collect(),
        Value::File(file) => shrink::file(file).into_iter().map(Value::File).collect(),
        Value::Bool(false) => vec![Value::Bool(true)],
        Value::Bool(true) | Value::Null => Vec::new(),
    };
    let plainest = Value::Text(plain(encoding)[0].into());
    [plainest].into_iter().chain(simpler).collect()
}

fn text(text: &str, encoding: Encoding) -> Vec<String> {
    shrink::towards(text, plain(encoding))
}

/// The plainest values; two, since the values of a selection differ.
fn plain(encoding: Encoding) -> &'static [&'static str] {
    match encoding {
        Encoding::UriList => PLAIN_URLS,
        _ => &["x", "y"],
    }
}
