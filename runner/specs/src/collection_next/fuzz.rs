//! Fuzzing the five operations.

use super::{
    generate, level,
    model::{
        COUNT,
        request::{self, DataModel, QueryModel, WriteModel},
        tree::{Document, Node},
    },
    operations::{CheckRules, CollectionDocument, Query, Read, Submit, Urlencode},
    shrink,
};
use crate::fuzz::fuzz;

fn spelled(Document { root, spelling }: &Document) -> CollectionDocument {
    let document = root.spell(spelling);
    CollectionDocument { document }
}

fn is_huge(document: &Document) -> bool {
    let mut is_huge = false;
    (document.root).visit(&mut |node: &Node| is_huge |= COUNT.is_stress(node.elements().len()));
    is_huge
}

fuzz!(Read: Document => {
    generate(u, profile) => generate::document::to_read(u, profile),
    input(model) => spelled(model),
    shrink(model) => shrink::document::simpler(model),
    grade(model) => level::document::reading(model),
    expectations(model) => level::document::of_reading(model, &spelled(model)),
    is_stress(model) => is_huge(model),
});

fuzz!(CheckRules: Document => {
    generate(u, profile) => generate::document::to_check(u, profile),
    input(model) => spelled(model),
    shrink(model) => shrink::document::simpler(model),
    grade(model) => level::document::checking(model),
    expectations(model) => level::document::of_checking(model),
    is_stress(model) => is_huge(model),
});

fuzz!(Query: QueryModel => {
    generate(u, profile) => generate::request::query(u, profile),
    input(model) => request::query(model),
    shrink(model) => shrink::request::query(model),
    grade(model) => level::query::grade(model),
    expectations(model) => level::query::expectations(model),
    is_stress(model) => {
        let count = model.form.size().max(model.others.count());
        COUNT.is_stress(count.max(model.href.pairs))
    },
});

fuzz!(Submit: WriteModel => {
    generate(u, profile) => generate::request::write(u, profile),
    input(model) => request::write(model),
    shrink(model) => shrink::request::write(model),
    grade(model) => level::write::grade(model),
    expectations(model) => level::write::expectations(model),
    is_stress(model) => COUNT.is_stress(model.form.size().max(model.others.count())),
});

fuzz!(Urlencode: DataModel => {
    generate(u, profile) => generate::request::data(u, profile),
    input(model) => request::data_array(model),
    shrink(model) => shrink::request::data(model),
    grade(model) => level::translation::grade(model),
    expectations(model) => level::translation::expectations(model),
    is_stress(model) => COUNT.is_stress(model.elements.len()),
});
