//! The operations that take a document and nothing else: `read` and `check`.

use std::collections::BTreeMap;

use formproof_reference::{
    Error,
    collection_next::{self, Field, FormLink, Item, Link, Query, ServerError, Status, Violation},
};
use schemars::JsonSchema;
use serde::{Deserialize, Deserializer, Serialize};

use super::NEXT_EXTENSIONS;
use crate::{
    compare,
    model::{Check, Mismatch, wire},
    operation::Operation,
};

/// A Collection.next+JSON document, as text.
#[derive(Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct CollectionDocument {
    document: String,
}

/// What a document says, with defaults applied. An answer gives every member; a case gives only
/// those that it is about, and the rest are not compared.
#[derive(Default, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
pub(super) struct CollectionReading {
    version: Option<String>,
    #[serde(deserialize_with = "stated", skip_serializing_if = "Option::is_none")]
    href: Option<Option<String>>,
    #[serde(deserialize_with = "stated", skip_serializing_if = "Option::is_none")]
    status: Option<Option<Status>>,
    #[serde(deserialize_with = "stated", skip_serializing_if = "Option::is_none")]
    error: Option<Option<ServerError>>,
    links: Option<Vec<Link>>,
    /// In any order.
    forms: Option<Vec<FormLink>>,
    items: Option<Vec<Item>>,
    queries: Option<Vec<Query>>,
    /// In any order.
    methods: Option<Vec<String>>,
    /// In any order.
    enctypes: Option<Vec<String>>,
    fields: Option<Vec<Field>>,
}

/// Tells a member that is null from one that is not mentioned.
fn stated<'de, D: Deserializer<'de>, T: Deserialize<'de>>(json: D) -> Result<Option<T>, D::Error> {
    T::deserialize(json).map(Some)
}

pub(super) struct Read;

impl Operation for Read {
    const NAME: &'static str = "collection-next.read";
    const FEATURES: &'static [&'static str] = &[NEXT_EXTENSIONS];
    type Input = CollectionDocument;
    type Output = CollectionReading;

    fn reference(input: &CollectionDocument) -> Result<CollectionReading, Error> {
        let collection = collection_next::read(&input.document)?;
        Ok(CollectionReading {
            version: Some(collection.version),
            href: Some(collection.href),
            status: Some(collection.status),
            error: Some(collection.error),
            links: Some(collection.links),
            forms: Some(collection.forms),
            items: Some(collection.items),
            queries: Some(collection.queries),
            methods: Some(collection.methods),
            enctypes: Some(collection.enctypes),
            fields: Some(collection.fields),
        })
    }

    fn compare(_: &Self::Input, expected: &Self::Output, actual: &Self::Output) -> Check {
        let (a, b) = (expected, actual);
        let members = [
            member("version", &a.version, &b.version),
            member("href", &a.href, &b.href),
            member("status", &a.status, &b.status),
            member("error", &a.error, &b.error),
            member("links", &a.links, &b.links),
            member("forms", &sorted(&a.forms), &sorted(&b.forms)),
            member("items", &a.items, &b.items),
            member("queries", &a.queries, &b.queries),
            member("methods", &sorted(&a.methods), &sorted(&b.methods)),
            member("enctypes", &sorted(&a.enctypes), &sorted(&b.enctypes)),
            member("fields", &a.fields, &b.fields),
        ];
        let compared = members.into_iter().flatten().reduce(Result::and);
        compared.unwrap_or_else(|| Err(Mismatch::new("the expectation names no member")))
    }

    fn features(_: &CollectionDocument) -> Vec<&'static str> {
        vec![NEXT_EXTENSIONS]
    }
}

/// Compares one member, if it is expected. One that the answer leaves out is null or empty.
fn member<T>(name: &str, expected: &Option<T>, actual: &Option<T>) -> Option<Check>
where
    T: Serialize + Default,
{
    let empty = T::default();
    let compared = compare::json::same_value(expected.as_ref()?, actual.as_ref().unwrap_or(&empty));
    Some(compared.map_err(|mismatch| mismatch.within(&format!("`{name}`"))))
}

fn sorted<T: Serialize>(list: &Option<Vec<T>>) -> Option<Vec<&T>> {
    let mut list: Vec<_> = list.as_ref()?.iter().collect();
    list.sort_by_cached_key(wire::write);
    Some(list)
}

/// The rules that a document breaks, in any order.
#[derive(Serialize, Deserialize, JsonSchema)]
pub(super) struct Violations {
    violations: Vec<Violation>,
}

impl Violations {
    /// A line for each pointer, with the strictest level that is reported there. How many rules
    /// one wrong member breaks is a matter of taste.
    fn outline(&self) -> String {
        let mut strictest = BTreeMap::new();
        for Violation { pointer, level, .. } in &self.violations {
            let known = strictest.entry(pointer).or_insert(level);
            *known = level.max(known);
        }
        let line = |(pointer, level)| format!("{} at {pointer:?}\n", wire::write(level));
        strictest.into_iter().map(line).collect()
    }
}

pub(super) struct CheckRules;

impl Operation for CheckRules {
    const NAME: &'static str = "collection-next.check";
    const FEATURES: &'static [&'static str] = &[NEXT_EXTENSIONS];
    type Input = CollectionDocument;
    type Output = Violations;

    fn reference(input: &CollectionDocument) -> Result<Violations, Error> {
        collection_next::check(&input.document).map(|violations| Violations { violations })
    }

    fn compare(_: &CollectionDocument, expected: &Violations, actual: &Violations) -> Check {
        Mismatch::unless_same_lines(expected.outline(), actual.outline())
    }

    fn features(_: &CollectionDocument) -> Vec<&'static str> {
        vec![NEXT_EXTENSIONS]
    }
}
