//! The operations that turn values into a URL, a request or a body.

use formproof_reference::{
    Error, Request, Values,
    collection_next::{self, Picks},
};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{
    BASE_MEDIA_TYPE, FILES, NEXT_EXTENSIONS, TYPED_VALUES, URLENCODED_ENCTYPE, audit, compare,
    given::Given,
    sent::{Sent, URLENCODED, is_media_type},
};
use crate::{
    compare::url::Order,
    model::Check,
    operation::{Audit, Operation},
    specs::features,
};

/// A query to fill in.
#[derive(Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct CollectionQuery {
    pub(super) document: String,
    /// The relation of the query.
    pub(super) rel: String,
    pub(super) values: Values,
}

/// The URL that a query leads to.
#[derive(Serialize, Deserialize, JsonSchema)]
pub(super) struct QueryUrl {
    url: String,
}

impl CollectionQuery {
    fn given(&self) -> Given {
        Given::for_query(&self.document, &self.rel, &self.values)
    }
}

pub(super) struct Query;

impl Operation for Query {
    const NAME: &'static str = "collection-next.query";
    const FEATURES: &'static [&'static str] = &[NEXT_EXTENSIONS, TYPED_VALUES, FILES];
    const AUDIT: Option<Audit<Self>> = Some(|input, output, invariant| {
        audit::check(&input.given(), Sent::from_url(&output.url)?, invariant)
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
        let mut needed = features::of_values(&input.values);
        needed.extend(input.given().extended.then_some(NEXT_EXTENSIONS));
        needed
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
}

impl CollectionWrite {
    fn given(&self) -> Given {
        Given::for_template(&self.document, &self.values)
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
        audit::check(&input.given(), Sent::from_request(output)?, invariant)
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
        let base = is_media_type(&input.media_type, collection_next::BASE_MEDIA_TYPE);
        let urlencoded = is_media_type(&input.enctype, URLENCODED);
        let extended = !base || input.enctype.is_some() || input.given().extended;
        let mut needed = features::of_values(&input.values);
        needed.extend(base.then_some(BASE_MEDIA_TYPE));
        needed.extend(urlencoded.then_some(URLENCODED_ENCTYPE));
        needed.extend(extended.then_some(NEXT_EXTENSIONS));
        needed
    }
}

/// A `data` array, as JSON text.
#[derive(Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct DataArray {
    pub(super) json: String,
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
        let sent = Sent::from_pairs(&output.body);
        audit::check(&Given::for_data(&input.json), sent, invariant)
    });
    type Input = DataArray;
    type Output = TranslatedData;

    fn reference(input: &DataArray) -> Result<TranslatedData, Error> {
        collection_next::urlencode(&input.json).map(|body| TranslatedData { body })
    }

    fn compare(input: &DataArray, expected: &TranslatedData, actual: &TranslatedData) -> Check {
        let given = || Given::for_data(&input.json);
        compare::translations(&expected.body, &actual.body, Order::Exact, given)
    }

    fn features(_: &DataArray) -> Vec<&'static str> {
        vec![NEXT_EXTENSIONS]
    }
}
