//! Fuzzing the five operations.

use arbitrary::{Result, Unstructured};
use formproof_core::{
    generate::{Grade, Profile},
    model::{Expect, Level},
    operation::Fuzz,
};

use super::{
    generate, level,
    model::{
        COUNT,
        request::{self, DataModel, QueryModel, WriteModel},
        tree::{Document, Node},
    },
    operations::{
        CheckRules, CollectionDocument, CollectionQuery, CollectionWrite, DataArray, Query, Read,
        Submit, Urlencode,
    },
    shrink,
};

fn spelled(Document { root, spelling }: &Document) -> CollectionDocument {
    let document = root.spell(spelling);
    CollectionDocument { document }
}

fn is_huge(document: &Document) -> bool {
    let mut is_huge = false;
    (document.root).visit(&mut |node: &Node| is_huge |= COUNT.is_stress(node.elements().len()));
    is_huge
}

impl Fuzz for Read {
    type Model = Document;

    fn generate(u: &mut Unstructured<'_>, profile: &Profile) -> Result<Document> {
        generate::document::to_read(u, profile)
    }

    fn input(model: &Document) -> CollectionDocument {
        spelled(model)
    }

    fn shrink(model: &Document) -> Vec<Document> {
        shrink::document::simpler(model)
    }

    fn grade(model: &Document) -> Grade {
        level::document::reading(model)
    }

    fn expectations(model: &Document) -> Option<Vec<(Level, Expect)>> {
        level::document::of_reading(model, &spelled(model))
    }

    fn is_stress(model: &Document) -> bool {
        is_huge(model)
    }
}

impl Fuzz for CheckRules {
    type Model = Document;

    fn generate(u: &mut Unstructured<'_>, profile: &Profile) -> Result<Document> {
        generate::document::to_check(u, profile)
    }

    fn input(model: &Document) -> CollectionDocument {
        spelled(model)
    }

    fn shrink(model: &Document) -> Vec<Document> {
        shrink::document::simpler(model)
    }

    fn grade(model: &Document) -> Grade {
        level::document::checking(model)
    }

    fn expectations(model: &Document) -> Option<Vec<(Level, Expect)>> {
        level::document::of_checking(model)
    }

    fn is_stress(model: &Document) -> bool {
        is_huge(model)
    }
}

impl Fuzz for Query {
    type Model = QueryModel;

    fn generate(u: &mut Unstructured<'_>, profile: &Profile) -> Result<QueryModel> {
        generate::request::query(u, profile)
    }

    fn input(model: &QueryModel) -> CollectionQuery {
        request::query(model)
    }

    fn shrink(model: &QueryModel) -> Vec<QueryModel> {
        shrink::request::query(model)
    }

    fn grade(model: &QueryModel) -> Grade {
        level::query::grade(model)
    }

    fn expectations(model: &QueryModel) -> Option<Vec<(Level, Expect)>> {
        level::query::expectations(model)
    }

    fn is_stress(model: &QueryModel) -> bool {
        COUNT.is_stress((model.form.size().max(model.others.count())).max(model.href.pairs))
    }
}

impl Fuzz for Submit {
    type Model = WriteModel;

    fn generate(u: &mut Unstructured<'_>, profile: &Profile) -> Result<WriteModel> {
        generate::request::write(u, profile)
    }

    fn input(model: &WriteModel) -> CollectionWrite {
        request::write(model)
    }

    fn shrink(model: &WriteModel) -> Vec<WriteModel> {
        shrink::request::write(model)
    }

    fn grade(model: &WriteModel) -> Grade {
        level::write::grade(model)
    }

    fn expectations(model: &WriteModel) -> Option<Vec<(Level, Expect)>> {
        level::write::expectations(model)
    }

    fn is_stress(model: &WriteModel) -> bool {
        COUNT.is_stress(model.form.size().max(model.others.count()))
    }
}

impl Fuzz for Urlencode {
    type Model = DataModel;

    fn generate(u: &mut Unstructured<'_>, profile: &Profile) -> Result<DataModel> {
        generate::request::data(u, profile)
    }

    fn input(model: &DataModel) -> DataArray {
        request::data_array(model)
    }

    fn shrink(model: &DataModel) -> Vec<DataModel> {
        shrink::request::data(model)
    }

    fn grade(model: &DataModel) -> Grade {
        level::translation::grade(model)
    }

    fn expectations(model: &DataModel) -> Option<Vec<(Level, Expect)>> {
        level::translation::expectations(model)
    }

    fn is_stress(model: &DataModel) -> bool {
        COUNT.is_stress(model.elements.len())
    }
}
