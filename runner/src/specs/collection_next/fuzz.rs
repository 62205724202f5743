//! Fuzzing `query`, `submit` and `urlencode`.

use arbitrary::{Result, Unstructured};

use super::{
    generate, level,
    model::{self, Element, QueryModel, WriteModel},
    operations::{CollectionQuery, CollectionWrite, DataArray, Query, Submit, Urlencode},
    shrink,
};
use crate::{
    generate::{Grade, Profile},
    operation::Fuzz,
};

impl Fuzz for Query {
    type Model = QueryModel;

    fn generate(u: &mut Unstructured<'_>, profile: &Profile) -> Result<QueryModel> {
        generate::query(u, profile)
    }

    fn input(model: &QueryModel) -> CollectionQuery {
        model::query(model)
    }

    fn shrink(model: &QueryModel) -> Vec<QueryModel> {
        shrink::query(model)
    }

    fn grade(model: &QueryModel) -> Grade {
        level::query(model)
    }
}

impl Fuzz for Submit {
    type Model = WriteModel;

    fn generate(u: &mut Unstructured<'_>, profile: &Profile) -> Result<WriteModel> {
        generate::write(u, profile)
    }

    fn input(model: &WriteModel) -> CollectionWrite {
        model::write(model)
    }

    fn shrink(model: &WriteModel) -> Vec<WriteModel> {
        shrink::write(model)
    }

    fn grade(model: &WriteModel) -> Grade {
        level::write(model)
    }
}

impl Fuzz for Urlencode {
    type Model = Vec<Element>;

    fn generate(u: &mut Unstructured<'_>, profile: &Profile) -> Result<Vec<Element>> {
        generate::elements(u, profile)
    }

    fn input(elements: &Vec<Element>) -> DataArray {
        model::data_array(elements)
    }

    fn shrink(elements: &Vec<Element>) -> Vec<Vec<Element>> {
        shrink::elements(elements)
    }

    fn grade(elements: &Vec<Element>) -> Grade {
        level::elements(elements)
    }
}
