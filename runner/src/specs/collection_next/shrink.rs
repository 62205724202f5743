//! Simpler forms, boldest first.

use formproof_reference::Value;
use indexmap::IndexSet;

use super::model::{ADDRESSES, Element, Field, Form, List, QueryModel, WriteModel, ordinary};
use crate::generate::{Variants, shrink};

/// The values of a field that are each made simpler. A longer list is cut down first.
const VALUES_TRIED: usize = 8;

/// The plainest values; two, so that two choices can differ.
const PLAIN: &[&str] = &["x", "y"];

pub(super) fn query(model: &QueryModel) -> Vec<QueryModel> {
    let mut simpler = Variants::of(model);
    simpler.add_each(shrink::before(model.href, ADDRESSES), |it, href| {
        it.href = href
    });
    simpler.add_each(form(&model.form), |it, form| it.form = form);
    simpler.finish()
}

/// The media type stays, since an implementation may lack either.
pub(super) fn write(model: &WriteModel) -> Vec<WriteModel> {
    let mut simpler = Variants::of(model);
    simpler.add(|it| it.method = "POST");
    simpler.add(|it| it.urlencoded = false);
    simpler.add(|it| it.keyed = false);
    simpler.add_each(form(&model.form), |it, form| it.form = form);
    simpler.finish()
}

pub(super) fn elements(elements: &[Element]) -> Vec<Vec<Element>> {
    shrink::list(elements, |element @ (name, value)| {
        let values = shrink::scalar(value.as_ref().unwrap_or(&Value::Null), PLAIN);
        let mut simpler = Variants::of(element);
        simpler.add_each(shrink::name(name), |it, name| it.0 = name);
        simpler.add_each(values, |it, value| it.1 = Some(value));
        simpler.finish()
    })
}

fn form(form: &Form) -> Vec<Form> {
    let mut simpler = Variants::of(form);
    let strays = shrink::option(&form.stray, |(name, _)| {
        let plain = |name| (name, Value::Text("x".into()));
        shrink::name(name).into_iter().map(plain).collect()
    });
    simpler.add_each(strays, |it, stray| it.stray = stray);
    simpler.add_each(shrink::fewer(&form.fields), |it, fewer| it.fields = fewer);
    // Fields that share a name are renamed together, and then each by itself.
    let names: IndexSet<_> = form.fields.iter().map(|field| &field.name).collect();
    if names.len() < form.fields.len() {
        for old in names.into_iter().take(VALUES_TRIED) {
            simpler.add_each(shrink::name(old), |it, new| {
                let sharing = it.fields.iter_mut().filter(|field| field.name == *old);
                sharing.for_each(|field| field.name.clone_from(&new));
            });
        }
    }
    let plainer = shrink::each(&form.fields, field);
    simpler.add_each(plainer, |it, fields| it.fields = fields);
    let mut simpler = simpler.finish();
    simpler.retain(|form| form.convertible_field().is_none());
    simpler
}

fn field(field: &Field) -> Vec<Field> {
    let mut simpler = Variants::of(field);
    simpler.add(|it| it.list = None);
    simpler.add(|it| it.data_type = None);
    simpler.add(|it| it.required = false);
    simpler.add(|it| it.own = None);
    if let Some(Value::List(items)) = &field.given {
        if let [only] = &items[..] {
            simpler.add(|it| it.given = Some(only.clone()));
        }
        let fewer = shrink::fewer(items).into_iter().map(Value::List);
        simpler.add_each(fewer, |it, given| it.given = Some(given));
    }
    let lists = field.list.iter().flat_map(list);
    simpler.add_each(lists, |it, list| it.list = Some(list));
    simpler.add_each(shrink::name(&field.name), |it, name| it.name = name);
    // A choice has to stay among the options, so a value changes wherever it stands.
    let given = field.given.iter().flat_map(Value::items);
    let values: IndexSet<_> = given.chain(field.written()).collect();
    for old in values.into_iter().take(VALUES_TRIED) {
        let plainer = typed_value(old, field.data_type);
        simpler.add_each(plainer, |it, new| replace(it, old, &new));
    }
    simpler.finish()
}

fn list(list: &List) -> Vec<List> {
    let mut simpler = Variants::of(list);
    simpler.add(|it| it.default = None);
    simpler.add(|it| it.multiple = false);
    let fewer = shrink::fewer_but_some(&list.options);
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

/// An ordinary value of a type stays one.
fn typed_value(old: &Value, data_type: Option<&str>) -> Vec<Value> {
    let ordinary = data_type.map_or(&[][..], ordinary);
    let is_ordinary = matches!(old, Value::Text(text) if ordinary.contains(&text.as_str()));
    shrink::scalar(old, if is_ordinary { ordinary } else { PLAIN })
}
