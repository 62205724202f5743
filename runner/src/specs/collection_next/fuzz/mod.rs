//! Fuzzing `query`, `submit` and `urlencode`: the documents that go around a generated form.

mod form;
mod generate;
mod samples;
mod simplify;
mod traits;

use arbitrary::{Result, Unstructured};
use formproof_reference::{Value, collection_next, json::Json};

use self::form::{Channel, Form, is_portable, object, scalar};
use super::{
    BASE_MEDIA_TYPE, NEXT_EXTENSIONS, URLENCODED_ENCTYPE,
    requests::{CollectionQuery, CollectionWrite, DataArray, Query, Submit, Urlencode},
    sent::URLENCODED,
};
use crate::{
    generate::{
        Profile, shrink,
        text::{self, one_in, pick},
    },
    model::Level,
    operation::Fuzz,
};

const COLLECTION: &str = "http://example.org/c";
const ITEM: &str = "http://example.org/c/1";
const REL: &str = "search";

/// The most fields, options or elements that every implementation is asked to take.
const MODEST: usize = 31;

/// The addresses of queries. What happens to all but the first is a ruling.
const ADDRESSES: &[&str] = &[
    "http://example.org/s",
    "http://example.org/s?a=x",
    "http://example.org/s?",
    "http://example.org/s?k=a%26b+c#top",
    "s",
];

fn document<const N: usize>(members: [(&str, Option<Json>); N]) -> String {
    let head = [
        ("version", Some("1.0".into())),
        ("href", Some(COLLECTION.into())),
    ];
    let members = head.into_iter().chain(members);
    let collection = members.filter_map(|(key, json)| Some((key, json?)));
    object([("collection", Some(collection.collect()))]).to_string()
}

#[derive(Clone)]
pub(crate) struct QueryModel {
    href: &'static str,
    form: Form,
}

impl Fuzz for Query {
    type Model = QueryModel;

    fn generate(u: &mut Unstructured<'_>, profile: &Profile) -> Result<QueryModel> {
        let extended = profile.has(NEXT_EXTENSIONS) && !one_in(u, 3)?;
        let href = match one_in(u, 10)? {
            true => pick(u, ADDRESSES)?,
            false => ADDRESSES[0],
        };
        let form = generate::form(u, profile, extended)?;
        Ok(QueryModel { href, form })
    }

    fn input(QueryModel { href, form }: &QueryModel) -> CollectionQuery {
        let query = object([
            ("href", Some((*href).into())),
            ("rel", Some(REL.into())),
            ("data", (!form.fields.is_empty()).then(|| form.data())),
        ]);
        CollectionQuery {
            document: document([("queries", Some(Json::Array(vec![query])))]),
            rel: REL.into(),
            values: form.values(),
        }
    }

    fn shrink(QueryModel { href, form }: &QueryModel) -> Vec<QueryModel> {
        let plainer = ADDRESSES.iter().take_while(|plainer| *plainer != href);
        let forms = simplify::form(form).into_iter().map(|form| (href, form));
        (plainer.map(|href| (href, form.clone())).chain(forms))
            .map(|(href, form)| QueryModel { href, form })
            .collect()
    }

    fn level(model: &QueryModel) -> Level {
        match model.href == ADDRESSES[0] {
            true => model.form.level(Channel::Query),
            false => Level::Advisory,
        }
    }

    fn audit_level(model: &QueryModel) -> Level {
        match model.href == ADDRESSES[0] {
            true => model.form.audit_level(Channel::Query),
            false => Level::Advisory,
        }
    }

    fn is_large(model: &QueryModel) -> bool {
        model.form.size() > MODEST
    }

    fn traits(model: &QueryModel) -> Vec<&'static str> {
        let address = (model.href != ADDRESSES[0]).then_some("an unusual address");
        address
            .into_iter()
            .chain(traits::of_form(&model.form))
            .collect()
    }
}

#[derive(Clone)]
pub(crate) struct WriteModel {
    /// Whether the document is served as plain Collection+JSON.
    base: bool,
    method: &'static str,
    urlencoded: bool,
    form: Form,
}

impl Fuzz for Submit {
    type Model = WriteModel;

    fn generate(u: &mut Unstructured<'_>, profile: &Profile) -> Result<WriteModel> {
        let base = !profile.has(NEXT_EXTENSIONS) || (profile.has(BASE_MEDIA_TYPE) && one_in(u, 6)?);
        let methods = ["POST", "POST", "POST", "POST", "PUT", "PATCH"];
        Ok(WriteModel {
            base,
            method: pick(u, &methods[..methods.len() - usize::from(base)])?,
            urlencoded: !base && profile.has(URLENCODED_ENCTYPE) && one_in(u, 3)?,
            form: generate::form(u, profile, !base)?,
        })
    }

    fn input(model: &WriteModel) -> CollectionWrite {
        let enctype = model.urlencoded.then(|| URLENCODED.to_owned());
        let offering = |value: &str| {
            let option = object([("value", Some(value.into()))]);
            object([("options", Some(Json::Array(vec![option])))])
        };
        let template = object([
            (
                "method",
                (model.method == "PATCH").then(|| offering("PATCH")),
            ),
            ("enctype", enctype.as_deref().map(offering)),
            ("data", Some(model.form.data())),
        ]);
        let changes = model.method != "POST";
        let items = changes.then(|| Json::Array(vec![object([("href", Some(ITEM.into()))])]));
        CollectionWrite {
            document: document([("items", items), ("template", Some(template))]),
            values: model.form.values(),
            method: changes.then(|| model.method.into()),
            enctype,
            item: changes.then(|| ITEM.into()),
            media_type: model.base.then(|| collection_next::BASE_MEDIA_TYPE.into()),
        }
    }

    /// The media type stays, since an implementation may lack either.
    fn shrink(model: &WriteModel) -> Vec<WriteModel> {
        let with = |method, urlencoded, form| WriteModel {
            base: model.base,
            method,
            urlencoded,
            form,
        };
        let mut simpler = Vec::new();
        if model.method != "POST" {
            simpler.push(with("POST", model.urlencoded, model.form.clone()));
        }
        if model.urlencoded {
            simpler.push(with(model.method, false, model.form.clone()));
        }
        let forms = simplify::form(&model.form).into_iter();
        simpler.extend(forms.map(|form| with(model.method, model.urlencoded, form)));
        simpler
    }

    fn level(model: &WriteModel) -> Level {
        model.form.level(Channel::Body)
    }

    fn audit_level(model: &WriteModel) -> Level {
        model.form.audit_level(Channel::Body)
    }

    fn is_large(model: &WriteModel) -> bool {
        model.form.size() > MODEST
    }

    fn traits(model: &WriteModel) -> Vec<&'static str> {
        let method = (model.method != "POST").then_some("a change to an item");
        let enctype = model.urlencoded.then_some("an urlencoded body");
        let form = traits::of_form(&model.form);
        method.into_iter().chain(form).chain(enctype).collect()
    }
}

/// An element of a `data` array: its name, and its value if it has one.
type Element = (String, Option<Value>);

impl Fuzz for Urlencode {
    type Model = Vec<Element>;

    fn generate(u: &mut Unstructured<'_>, profile: &Profile) -> Result<Vec<Element>> {
        let mut elements = text::list(u, 1..=5, |u| {
            let value = (!one_in(u, 30)?).then(|| generate::written(u));
            Ok((text::name(u)?, value.transpose()?))
        })?;
        let filler = |at| ("f".into(), Some(Value::Text(format!("v{at}"))));
        elements.extend((0..generate::long(u, profile)?.unwrap_or(0)).map(filler));
        if !one_in(u, 5)? {
            elements.sort_by(|a, b| a.0.cmp(&b.0));
        }
        Ok(elements)
    }

    fn input(elements: &Vec<Element>) -> DataArray {
        let element = |(name, value): &Element| {
            let value = value.as_ref().map(scalar);
            object([("name", Some(name.as_str().into())), ("value", value)])
        };
        let json = Json::Array(elements.iter().map(element).collect()).to_string();
        DataArray { json }
    }

    fn shrink(elements: &Vec<Element>) -> Vec<Vec<Element>> {
        shrink::list(elements, |(name, value)| {
            let values = match value {
                Some(value) => simplify::value(value),
                None => vec![Value::Text("x".into())],
            };
            let names = shrink::name(name).into_iter();
            (names.map(|name| (name, value.clone())))
                .chain(values.into_iter().map(|value| (name.clone(), Some(value))))
                .collect()
        })
    }

    fn level(elements: &Vec<Element>) -> Level {
        let settled = |(_, value): &Element| value.as_ref().is_some_and(is_portable);
        // The rules set no order, so a map may sort the names, or put those of digits first.
        let is_index = |name: &str| name.parse::<u64>().is_ok();
        let in_order = |(a, _): &Element, (b, _): &Element| a == b || (a < b && !is_index(b));
        match elements.iter().all(settled) && elements.iter().is_sorted_by(|a, b| in_order(a, b)) {
            // A `data` array is only recommended to have elements.
            true if elements.is_empty() => Level::Should,
            true => Level::Must,
            false => Level::Advisory,
        }
    }

    /// The document's own sample code rounds a number to a double.
    fn audit_level(elements: &Vec<Element>) -> Level {
        match elements
            .iter()
            .flat_map(|(_, value)| value)
            .all(is_portable)
        {
            true => Level::Must,
            false => Level::Advisory,
        }
    }

    fn is_large(elements: &Vec<Element>) -> bool {
        elements.len() > MODEST
    }

    fn traits(elements: &Vec<Element>) -> Vec<&'static str> {
        let names: Vec<_> = elements.iter().map(|(name, _)| name.as_str()).collect();
        let values: Vec<_> = elements.iter().flat_map(|(_, value)| value).collect();
        let mut traits = traits::of_pairs(&names, &values);
        traits.extend((values.len() < names.len()).then_some("no value"));
        traits
    }
}

#[cfg(test)]
mod tests;
