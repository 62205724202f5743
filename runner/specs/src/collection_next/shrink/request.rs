//! Simpler inputs of `query`, `submit` and `urlencode`.

use formproof_core::generate::{Variants, shrink};
use formproof_reference::Value;

use super::{
    super::model::{
        form::text_of,
        page::Page,
        request::{
            Address, COLLECTIONS, DataModel, ITEMS, Neighbours, QUERIES, QueryModel, WriteModel,
        },
    },
    form,
    value::{self, NAMES, TextCounts},
};

pub(in super::super) fn query(model: &QueryModel) -> Vec<QueryModel> {
    let mut simpler = Variants::of(model);
    simpler.add(|it| it.has_twin = false);
    simpler.add(|it| it.others.is_missing = false);
    simpler.add_each(page(&model.page), |it, page| it.page = page);
    simpler.add_each(address(&model.href, QUERIES), |it, href| it.href = href);
    simpler.add_each(neighbours(&model.others), |it, fewer| it.others = fewer);
    simpler.add_each(form::simpler(&model.form), |it, form| it.form = form);
    simpler.finish()
}

pub(in super::super) fn write(model: &WriteModel) -> Vec<WriteModel> {
    let mut simpler = Variants::of(model);
    simpler.add(|it| (it.method, it.methods, it.names_item) = (None, Vec::new(), false));
    simpler.add(|it| (it.enctype, it.enctypes) = (None, Vec::new()));
    simpler.add(|it| it.media_type = None);
    if model.method == Some("PATCH") {
        simpler.add(|it| (it.method, it.methods) = (Some("PUT"), Vec::new()));
    }
    // An item that is named is plainer shown, and any other plainer gone.
    simpler.add(|it| it.others.is_missing = !it.names_item);
    simpler.add_each(shrink::fewer(&model.methods), |it, few| it.methods = few);
    simpler.add_each(shrink::fewer(&model.enctypes), |it, few| it.enctypes = few);
    simpler.add_each(page(&model.page), |it, page| it.page = page);
    simpler.add_each(address(&model.href, COLLECTIONS), |it, href| it.href = href);
    simpler.add_each(address(&model.item, ITEMS), |it, href| it.item = href);
    simpler.add_each(neighbours(&model.others), |it, fewer| it.others = fewer);
    simpler.add_each(form::simpler(&model.form), |it, form| it.form = form);
    simpler.finish()
}

pub(in super::super) fn data(model: &DataModel) -> Vec<DataModel> {
    let elements = &model.elements;
    let names: TextCounts = elements.iter().map(|(name, _)| name.as_str()).collect();
    let values = elements.iter().flat_map(|(_, value)| value);
    let texts: TextCounts = values.filter_map(text_of).collect();
    let plainer = value::each(elements, |element @ (name, value)| {
        let values = texts.value(value.as_ref().unwrap_or(&Value::Null), None);
        let mut simpler = Variants::of(element);
        simpler.add_each(names.plainer(name, NAMES), |it, name| it.0 = name);
        simpler.add_each(values, |it, value| it.1 = Some(value));
        simpler.finish()
    });
    let mut simpler = Variants::of(model);
    simpler.add_each(page(&model.page), |it, page| it.page = page);
    let fewer = shrink::fewer_but_some(elements);
    simpler.add_each(fewer, |it, fewer| it.elements = fewer);
    if let [(old, _), rest @ ..] = &elements[..]
        && rest.iter().all(|(name, _)| name == old)
    {
        let once = TextCounts::from_iter([old.as_str()]);
        simpler.add_each(once.plainer(old, NAMES), |it, new| {
            (it.elements.iter_mut()).for_each(|(name, _)| name.clone_from(&new));
        });
    }
    simpler.add_each(plainer, |it, elements| it.elements = elements);
    simpler.finish()
}

fn page(page: &Page) -> Vec<Page> {
    let mut simpler = Variants::of(page);
    simpler.add(|it| *it = Page::PLAIN);
    simpler.add_each(page.syntax.fewer(), |it, fewer| it.syntax = fewer);
    simpler.add_each(page.spelling.fewer(), |it, fewer| it.spelling = fewer);
    simpler.add_each(shrink::smaller(page.depth), |it, depth| it.depth = depth);
    simpler.finish()
}

fn address(address: &Address, stems: &[&'static str]) -> Vec<Address> {
    let mut simpler = Variants::of(address);
    simpler.add_each(shrink::smaller(address.padding), |it, size| {
        it.padding = size
    });
    simpler.add_each(shrink::smaller(address.pairs), |it, size| it.pairs = size);
    let plainer = shrink::before(address.stem, stems);
    simpler.add_each(plainer, |it, stem| it.stem = stem);
    simpler.finish()
}

fn neighbours(others: &Neighbours) -> Vec<Neighbours> {
    let mut simpler = Variants::of(others);
    simpler.add(|it| (it.before, it.after) = Default::default());
    simpler.add_each(shrink::fewer(&others.before), |it, few| it.before = few);
    simpler.add_each(shrink::fewer(&others.after), |it, few| it.after = few);
    simpler.finish()
}
