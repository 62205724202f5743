//! Simpler forms, boldest first.

use formproof_reference::Value;
use indexmap::IndexSet;

use super::{
    form::{Field, Form, List},
    samples,
};
use crate::generate::shrink;

/// The values of a field that are each made simpler. A longer list is cut down first.
const VALUES_TRIED: usize = 8;

pub(super) fn form(form: &Form) -> Vec<Form> {
    let with = |fields| Form {
        fields,
        stray: form.stray.clone(),
    };
    let strays = shrink::option(&form.stray, |(name, _)| {
        let plain = |name| (name, Value::Text("x".into()));
        shrink::name(name).into_iter().map(plain).collect()
    });
    let strays = strays.into_iter().map(|stray| Form {
        fields: form.fields.clone(),
        stray,
    });
    let fewer = shrink::fewer(&form.fields).into_iter().map(with);
    let plainer = shrink::each(&form.fields, field).into_iter().map(with);
    (strays.chain(fewer).chain(renamed(form)).chain(plainer)).collect()
}

/// Fields that share a name are renamed together, and then each by itself.
fn renamed(form: &Form) -> Vec<Form> {
    let names: IndexSet<_> = form.fields.iter().map(|field| &field.name).collect();
    let mut simpler = Vec::new();
    if names.len() < form.fields.len() {
        for old in names.into_iter().take(VALUES_TRIED) {
            simpler.extend(shrink::name(old).into_iter().map(|new| {
                let mut form = form.clone();
                let sharing = form.fields.iter_mut().filter(|field| field.name == *old);
                sharing.for_each(|field| field.name.clone_from(&new));
                form
            }));
        }
    }
    simpler
}

fn field(field: &Field) -> Vec<Field> {
    let mut simpler = Vec::new();
    let mut add = |applies: bool, change: &dyn Fn(&mut Field)| {
        if applies {
            let mut changed = field.clone();
            change(&mut changed);
            simpler.push(changed);
        }
    };
    add(field.list.is_some(), &|it| it.list = None);
    add(field.data_type.is_some(), &|it| it.data_type = None);
    add(field.required, &|it| it.required = false);
    add(field.own.is_some(), &|it| it.own = None);
    if let Some(Value::List(items)) = &field.given {
        add(items.len() == 1, &|it| it.given = items.first().cloned());
        for fewer in shrink::fewer(items) {
            add(true, &|it| it.given = Some(Value::List(fewer.clone())));
        }
    }
    for shorter in field.list.iter().flat_map(list) {
        add(true, &|it| it.list = Some(shorter.clone()));
    }
    for name in shrink::name(&field.name) {
        add(true, &|it| it.name.clone_from(&name));
    }
    // A choice has to stay among the options, so a value changes wherever it stands.
    let given = field.given.iter().flat_map(Value::items);
    let values: IndexSet<_> = given.chain(field.written()).collect();
    for old in values.into_iter().take(VALUES_TRIED) {
        for new in typed_value(old, field.data_type) {
            add(true, &|it| replace(it, old, &new));
        }
    }
    simpler
}

fn list(list: &List) -> Vec<List> {
    let with = |multiple, default: &Option<Value>, options| List {
        multiple,
        default: default.clone(),
        options,
    };
    let mut simpler = Vec::new();
    if list.default.is_some() {
        simpler.push(with(list.multiple, &None, list.options.clone()));
    }
    if list.multiple {
        simpler.push(with(false, &list.default, list.options.clone()));
    }
    let fewer = shrink::fewer(&list.options).into_iter();
    let fewer = fewer.filter(|options| !options.is_empty());
    simpler.extend(fewer.map(|options| with(list.multiple, &list.default, options)));
    simpler
}

fn replace(field: &mut Field, old: &Value, new: &Value) {
    let given = match &mut field.given {
        Some(Value::List(items)) => items.as_mut_slice(),
        single => single.as_mut_slice(),
    };
    let lists = field.list.iter_mut();
    let listed = lists.flat_map(|list| list.default.iter_mut().chain(&mut list.options));
    let all = given.iter_mut().chain(&mut field.own).chain(listed);
    all.filter(|it| *it == old)
        .for_each(|it| it.clone_from(new));
}

/// An ordinary value of a type stays one.
fn typed_value(old: &Value, data_type: Option<&str>) -> Vec<Value> {
    let ordinary = data_type.map_or(&[][..], samples::ordinary);
    match old {
        Value::Text(text) if ordinary.contains(&text.as_str()) => {
            let plainer = shrink::towards(text, ordinary).into_iter();
            plainer.map(Value::Text).collect()
        }
        _ => value(old),
    }
}

/// Simpler scalars, down to `x` and `y`, so that two choices can differ.
pub(super) fn value(old: &Value) -> Vec<Value> {
    let simpler: Vec<Value> = match old {
        Value::Text(text) => {
            let plainer = shrink::towards(text, &["x", "y"]).into_iter();
            return plainer.map(Value::Text).collect();
        }
        Value::Number(number) => (shrink::number(number).into_iter().map(Value::Number)).collect(),
        Value::File(file) => shrink::file(file).into_iter().map(Value::File).collect(),
        Value::Bool(false) => vec![Value::Bool(true)],
        Value::Bool(true) | Value::Null | Value::List(_) => Vec::new(),
    };
    let plainest = Value::Text("x".into());
    [plainest].into_iter().chain(simpler).collect()
}
