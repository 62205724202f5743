//! What is expected of the URL of a query.

use formproof_core::{
    generate::{
        Grade, REFUSED, any_of, present, same_as,
        strictness::{DISPUTED, LARGE, RULING},
    },
    model::{Expect, Level},
    operation::Operation,
};
use formproof_reference::Value;
use serde_json::json;

use super::{
    super::{
        model::{
            page::{CollectionVariant, OTHER_NAME, OTHER_VALUE},
            request::{self, Element, QUERIES, QueryModel, TWIN},
        },
        operations::Query,
    },
    MODEST, MODEST_TEXT,
    fair::{self, Sending, translated},
    form::Channel,
    tags,
};

const SENDING: Sending = Sending {
    channel: Channel::Query,
    is_partial: false,
};

/// Whether it takes a ruling to say where the pairs go.
fn is_crowded(model: &QueryModel) -> bool {
    let is_taken = model.href.stem.contains(['?', '#']) || model.href.pairs > 0;
    is_taken && (!model.form.fields.is_empty() || model.href.stem.contains('#'))
}

/// Whether a client may use another query, or make other pairs, than any that we could list.
fn is_open(model: &QueryModel) -> bool {
    model.href.is_data_only() || model.page.has(CollectionVariant::Nameless)
}

fn firmness(model: &QueryModel) -> Grade {
    let QueryModel { href, others, .. } = model;
    let mut grade = model.form.grade(Channel::Query);
    model.page.weaken(&mut grade);
    grade.weaken(is_crowded(model), RULING);
    grade.weaken(is_open(model) || model.has_twin, DISPUTED);
    grade.weaken(
        href.padding > MODEST_TEXT || href.pairs.max(others.count()) > MODEST,
        LARGE,
    );
    grade
}

pub(in super::super) fn grade(model: &QueryModel) -> Grade {
    let others = ["many queries", "an earlier query", "a later query"];
    let mut grade = firmness(model);
    grade.tag(present([
        ("no query of the relation", model.others.is_missing),
        ("two queries of one relation", model.has_twin),
    ]));
    grade.tag(tags::of_neighbours(&model.others, others));
    grade.tag(tags::of_address(&model.href, QUERIES[0]));
    grade.tag(model.page.tags());
    grade.tag(tags::of_form(&model.form));
    grade
}

pub(in super::super) fn expectations(model: &QueryModel) -> Option<Vec<(Level, Expect)>> {
    let QueryModel { page, form, .. } = model;
    let grade = firmness(model);
    let is_open = is_open(model) || page.is_open() || form.is_open(Channel::Query);
    if grade.answer == Level::Must || is_open {
        return None;
    }
    let fair = match SENDING.data_arrays(form) {
        _ if model.others.is_missing => REFUSED,
        None => fair::unlisted(form),
        Some(arrays) => {
            let urls = arrays.iter().flat_map(|data| urls(model, data));
            let results = urls.map(|url| Expect::result(&json!({"url": url})));
            let is_unusual = is_crowded(model) || model.has_twin || page.may_be_refused();
            any_of(results, is_unusual || SENDING.may_refuse(form))
        }
    };
    Some(fair::expectations(
        &grade,
        fair,
        same_as(&Query::reference(&request::query(model))),
    ))
}

/// The fair URLs for these pairs. A field follows the pair of its name in the `href`, or replaces it.
fn urls(model: &QueryModel, elements: &[Element]) -> Vec<String> {
    let href = model.href.text();
    let sent = href.split('#').next().unwrap_or_default();
    let (path, query) = sent.split_once('?').unwrap_or((sent, ""));
    let is_replaced = |pair: &str| {
        let name = pair.split('=').next();
        (model.form.fields.iter()).any(|field| Some(field.name.as_str()) == name)
    };
    let rest = Vec::from_iter(query.split('&').filter(|pair| !is_replaced(pair))).join("&");
    let url = |path: &str, query: &str, elements: &[Element]| {
        let pairs = [query, &translated(elements)].join("&");
        format!("{path}?{}", pairs.trim_matches('&'))
    };
    let mut urls = vec![url(path, query, elements)];
    urls.extend((rest != query).then(|| url(path, &rest, elements)));
    if model.has_twin {
        let extra = (OTHER_NAME.into(), Some(Value::Text(OTHER_VALUE.into())));
        urls.push(url(TWIN, "", &[elements, &[extra]].concat()));
    }
    urls
}
