//! Simpler forms.

use formproof_core::generate::{Variants, shrink};
use formproof_reference::Value;
use indexmap::IndexSet;

use super::{
    super::model::form::{Field, Form, List, text_of},
    value::{self, NAMES, TextCounts},
};

/// The values of a field that are each made simpler. A longer list is cut down first.
const VALUES_TRIED: usize = 8;

pub(super) fn simpler(form: &Form) -> Vec<Form> {
    let unknown = form.unknown.iter();
    let names = form.fields.iter().map(|field| field.name.as_str());
    let names: TextCounts = names.chain(unknown.map(|it| it.0.as_str())).collect();
    let values = (form.fields.iter()).flat_map(|field| field.values().collect::<IndexSet<_>>());
    let values = values.chain(form.unknown.iter().map(|it| &it.1));
    let texts: TextCounts = values.filter_map(text_of).collect();

    let mut simpler = Variants::of(form);
    let unknowns = shrink::option(&form.unknown, |unknown @ (name, value)| {
        let mut simpler = Variants::of(unknown);
        simpler.add_each(names.plainer(name, NAMES), |it, name| it.0 = name);
        simpler.add_each(texts.value(value, None), |it, value| it.1 = value);
        simpler.finish()
    });
    simpler.add_each(unknowns, |it, unknown| it.unknown = unknown);
    simpler.add_each(value::fewer(&form.fields), |it, fewer| it.fields = fewer);
    // Fields that share a name are renamed together, and then each by itself.
    let distinct: IndexSet<_> = form.fields.iter().map(|field| &field.name).collect();
    if distinct.len() < form.fields.len() {
        let once: TextCounts = distinct.iter().map(|name| name.as_str()).collect();
        for old in distinct.into_iter().take(VALUES_TRIED) {
            simpler.add_each(once.plainer(old, NAMES), |it, new| {
                let sharing = it.fields.iter_mut().filter(|field| field.name == *old);
                sharing.for_each(|field| field.name.clone_from(&new));
            });
        }
    }
    let plainer = value::each(&form.fields, |it| field(it, &names, &texts));
    simpler.add_each(plainer, |it, fields| it.fields = fields);
    simpler.finish()
}

fn field(field: &Field, names: &TextCounts, texts: &TextCounts) -> Vec<Field> {
    let mut simpler = Variants::of(field);
    simpler.add(|it| it.list = None);
    simpler.add(|it| it.data_type = None);
    simpler.add(|it| it.required = false);
    simpler.add(|it| it.own = None);
    if field.given.is_none() {
        let plain = texts.value(&Value::Null, None).pop();
        simpler.add(|it| it.given = it.own.take().or(plain));
    }
    if let Some(Value::List(items)) = &field.given {
        if let [only] = &items[..] {
            simpler.add(|it| it.given = Some(only.clone()));
        }
        let fewer = shrink::fewer(items).into_iter().map(Value::List);
        simpler.add_each(fewer, |it, given| it.given = Some(given));
    }
    // What was on offer stays so, or the shrink would slip into another fault.
    let offered = |list: &List| {
        let options: IndexSet<_> = list.options.iter().collect();
        field
            .given
            .iter()
            .flat_map(Value::items)
            .filter(|it| options.contains(it))
            .count()
    };
    let before = field.list.as_ref().map(offered);
    let lists = field
        .list
        .iter()
        .flat_map(list)
        .filter(|it| Some(offered(it)) == before);
    simpler.add_each(lists, |it, list| it.list = Some(list));
    simpler.add_each(names.plainer(&field.name, NAMES), |it, name| it.name = name);
    // A choice has to stay among the options, so a value changes wherever it stands.
    let values: IndexSet<_> = field.values().collect();
    for old in values.into_iter().take(VALUES_TRIED) {
        let plainer = texts.value(old, field.data_type);
        simpler.add_each(plainer, |it, new| replace(it, old, &new));
    }
    simpler.finish()
}

fn list(list: &List) -> Vec<List> {
    let mut simpler = Variants::of(list);
    simpler.add(|it| it.default = None);
    simpler.add(|it| it.multiple = false);
    let fewer = value::fewer(&list.options).into_iter();
    let fewer = fewer.filter(|options| !options.is_empty());
    simpler.add_each(fewer, |it, options| it.options = options);
    simpler.finish()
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
