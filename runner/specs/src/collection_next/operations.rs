//! The inputs, results and operations of Collection.next+JSON.

use std::sync::OnceLock;

use formproof_core::{
    compare::url::Order,
    model::Check,
    operation::{Audit, Operation},
};
use formproof_reference::{
    Error, Request, Values,
    collection_next::{self, Field, FormLink, Item, Link, Picks, ServerError, Status, Violation},
};
use schemars::JsonSchema;
use serde::{Deserialize, Deserializer, Serialize};

use super::{
    audit::{self, given::Given, received::Received},
    compare,
    features::{self, BASE_MEDIA_TYPE, NEXT_EXTENSIONS, URLENCODED_ENCTYPE},
};
use crate::features::{FILES, TYPED_VALUES};

/// A Collection.next+JSON document, as text.
#[derive(Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct CollectionDocument {
    pub(super) document: String,
}

/// What a document says, with defaults applied. An answer gives every member; a case gives only
/// those that it is about, and the rest are not compared.
#[derive(Default, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
pub(super) struct CollectionReading {
    pub(super) version: Option<String>,
    #[serde(deserialize_with = "stated", skip_serializing_if = "Option::is_none")]
    pub(super) href: Option<Option<String>>,
    #[serde(deserialize_with = "stated", skip_serializing_if = "Option::is_none")]
    pub(super) status: Option<Option<Status>>,
    #[serde(deserialize_with = "stated", skip_serializing_if = "Option::is_none")]
    pub(super) error: Option<Option<ServerError>>,
    pub(super) links: Option<Vec<Link>>,
    /// In any order.
    pub(super) forms: Option<Vec<FormLink>>,
    pub(super) items: Option<Vec<Item>>,
    pub(super) queries: Option<Vec<collection_next::Query>>,
    /// In any order.
    pub(super) methods: Option<Vec<String>>,
    /// In any order.
    pub(super) enctypes: Option<Vec<String>>,
    pub(super) fields: Option<Vec<Field>>,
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
        compare::readings(expected, actual)
    }

    fn features(_: &CollectionDocument) -> Vec<&'static str> {
        vec![NEXT_EXTENSIONS]
    }
}

/// The rules that a document breaks, in any order.
#[derive(Serialize, Deserialize, JsonSchema)]
pub(super) struct Violations {
    pub(super) violations: Vec<Violation>,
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
        compare::violations(expected, actual)
    }

    fn features(_: &CollectionDocument) -> Vec<&'static str> {
        vec![NEXT_EXTENSIONS]
    }
}

/// A query to fill in.
#[derive(Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct CollectionQuery {
    pub(super) document: String,
    /// The relation of the query.
    pub(super) rel: String,
    pub(super) values: Values,
    #[serde(skip)]
    pub(super) given: OnceLock<Given>,
}

/// The URL that a query leads to.
#[derive(Serialize, Deserialize, JsonSchema)]
pub(super) struct QueryUrl {
    url: String,
}

impl CollectionQuery {
    pub(super) fn given(&self) -> &Given {
        self.given
            .get_or_init(|| Given::for_query(&self.document, &self.rel, &self.values))
    }
}

pub(super) struct Query;

impl Operation for Query {
    const NAME: &'static str = "collection-next.query";
    const FEATURES: &'static [&'static str] = &[NEXT_EXTENSIONS, TYPED_VALUES, FILES];
    const AUDIT: Option<Audit<Self>> = Some(|input, output, invariant| {
        let given = input.given();
        audit::check(
            given,
            &Received::from_url(&given.href, &output.url)?,
            invariant,
        )
    });
    type Input = CollectionQuery;
    type Output = QueryUrl;

    fn reference(input: &CollectionQuery) -> Result<QueryUrl, Error> {
        let url = collection_next::query(&input.document, &input.rel, &input.values)?;
        Ok(QueryUrl { url })
    }

    fn compare(input: &CollectionQuery, expected: &QueryUrl, actual: &QueryUrl) -> Check {
        compare::urls(&expected.url, &actual.url, || input.given())
    }

    fn features(input: &CollectionQuery) -> Vec<&'static str> {
        features::of_query(input)
    }
}

/// A template to fill in and send.
#[derive(Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct CollectionWrite {
    pub(super) document: String,
    pub(super) values: Values,
    /// One of the template's methods; by default the first, else POST.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) method: Option<String>,
    /// One of the template's content types; by default the type that the document was served as.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) enctype: Option<String>,
    /// The `href` of the item that a PUT or PATCH changes; by default the only item.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) item: Option<String>,
    /// The type that the document was served as; by default `application/vnd.collection.next+json`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) media_type: Option<String>,
    #[serde(skip)]
    pub(super) given: OnceLock<Given>,
}

impl CollectionWrite {
    pub(super) fn given(&self) -> &Given {
        self.given
            .get_or_init(|| Given::for_template(&self.document, &self.values))
    }
}

pub(super) struct Submit;

impl Operation for Submit {
    const NAME: &'static str = "collection-next.submit";
    const FEATURES: &'static [&'static str] = &[
        NEXT_EXTENSIONS,
        BASE_MEDIA_TYPE,
        URLENCODED_ENCTYPE,
        TYPED_VALUES,
        FILES,
    ];
    const AUDIT: Option<Audit<Self>> = Some(|input, output, invariant| {
        audit::request(input.given(), input.item.as_deref(), output, invariant)
    });
    type Input = CollectionWrite;
    type Output = Request;

    fn reference(input: &CollectionWrite) -> Result<Request, Error> {
        let mut picks = Picks::default();
        picks.method = input.method.as_deref();
        picks.enctype = input.enctype.as_deref();
        picks.item = input.item.as_deref();
        picks.media_type = input.media_type.as_deref();
        collection_next::submit(&input.document, &input.values, picks)
    }

    fn compare(input: &CollectionWrite, expected: &Request, actual: &Request) -> Check {
        compare::requests(expected, actual, || input.given())
    }

    fn features(input: &CollectionWrite) -> Vec<&'static str> {
        features::of_write(input)
    }
}

/// A `data` array, as JSON text.
#[derive(Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct DataArray {
    pub(super) json: String,
    #[serde(skip)]
    pub(super) given: OnceLock<Given>,
}

impl DataArray {
    fn given(&self) -> &Given {
        self.given.get_or_init(|| Given::for_data(&self.json))
    }
}

/// A `data` array as `application/x-www-form-urlencoded`.
#[derive(Serialize, Deserialize, JsonSchema)]
pub(super) struct TranslatedData {
    body: String,
}

pub(super) struct Urlencode;

impl Operation for Urlencode {
    const NAME: &'static str = "collection-next.urlencode";
    const FEATURES: &'static [&'static str] = &[NEXT_EXTENSIONS];
    const AUDIT: Option<Audit<Self>> = Some(|input, output, invariant| {
        let received = Received::from_translation(&output.body)?;
        audit::check(input.given(), &received, invariant)
    });
    type Input = DataArray;
    type Output = TranslatedData;

    fn reference(input: &DataArray) -> Result<TranslatedData, Error> {
        collection_next::urlencode(&input.json).map(|body| TranslatedData { body })
    }

    fn compare(input: &DataArray, expected: &TranslatedData, actual: &TranslatedData) -> Check {
        compare::translations(&expected.body, &actual.body, Order::Exact, || input.given())
    }

    fn features(_: &DataArray) -> Vec<&'static str> {
        vec![NEXT_EXTENSIONS]
    }
}
