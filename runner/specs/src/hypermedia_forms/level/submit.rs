//! The fair answers to `submit`: each way to pick one treatment for every input.

use formproof_core::{
    generate::{
        Grade, REFUSED, any_of,
        strictness::{MUST, RULING, SHOULD},
    },
    model::{
        Expect, Invariant,
        Level::{self, Advisory, Must, Should},
    },
};
use formproof_reference::{Request, json::Json};
use url::Url;

use super::{
    super::model::{FilledForm, JSON, Page, PageVariant, XML, is_element_name},
    Fair,
    document::{Action, is_nearly_json},
    entries::{self, Treatment, Treatments},
    relation,
};

/// The most requests that are listed, and the most where each is large.
const MOST_REQUESTS: usize = 100;
const MOST_LARGE_REQUESTS: usize = 12;

pub(super) fn fair(page: &Page, grade: &mut Grade) -> Fair {
    let Some(form) = page.form().filter(|_| !page.has(PageVariant::CutShort)) else {
        return [(); 2].map(|()| Some(REFUSED));
    };
    let action = Action::of(form);
    let has_default_enctype = !matches!(form.enctype, Some(XML | JSON));
    let has_default = has_default_enctype || form.method != Some("post");
    grade.weaken(has_default || action == Action::Invalid, SHOULD);
    grade.weaken(has_default_enctype, MUST.audited_at(Should));
    let is_misspelt = has_misspelt_name(page, form);
    grade.weaken(
        action == Action::Odd || is_nearly_json(form) || is_misspelt,
        RULING,
    );
    grade.weaken(is_misspelt, MUST.audited_at(Advisory));
    grade.weaken(page.unknown_name.is_some(), MUST.refusable_at(Should));

    let relations = relation::of(form);
    let treatments =
        (0..form.inputs.len()).map(|at| entries::of(page, form, &relations, at, grade));
    let mut readings = vec![Vec::from_iter(treatments)];
    readings.extend(without_options(page, form, &readings[0], grade));
    [Must, Should].map(|level| match action {
        Action::Invalid | Action::InnerSpace if level == Should => Some(REFUSED),
        _ => {
            let urls = urls(page, form, action)?;
            let mut fair = Vec::new();
            for reading in &readings {
                fair.extend(requests(page, form, &urls, reading, level, grade.audit)?);
            }
            let mut treatments = readings.iter().flatten().flat_map(|it| it.at(level));
            Some(any_of(
                fair,
                treatments.any(|treatment| *treatment == Treatment::Refused),
            ))
        }
    })
}

/// Whether a lenient client would hand the value of an unknown name to an input.
pub(super) fn has_misspelt_name(page: &Page, form: &FilledForm) -> bool {
    let is_near = |unknown_name: &String| {
        (form.inputs.iter()).any(|it| it.name.eq_ignore_ascii_case(unknown_name))
    };
    page.unknown_name.as_ref().is_some_and(is_near)
}

/// The treatments at a client that finds no options in JSON, unless that one has to refuse the
/// form.
fn without_options(
    page: &Page,
    form: &FilledForm,
    treatments: &[Treatments],
    grade: &mut Grade,
) -> Option<Vec<Treatments>> {
    let enumerated = || form.inputs.iter().filter(|input| input.is("enumerated"));
    let is_needed = enumerated().any(|input| input.is_required() && input.parent.is_none());
    if page.rendering != JSON || is_needed || enumerated().next().is_none() {
        return None;
    }
    grade.weaken(true, MUST.audited_at(Advisory));
    let pairs = form.inputs.iter().zip(treatments);
    // A name that the body cannot carry has no empty entry either.
    let is_in_json = form.enctype == Some(JSON);
    let can_be_blank = |name: &str| !name.is_empty() && (is_in_json || is_element_name(name));
    let treatments = pairs.map(|(input, treatments)| {
        match input.is("enumerated") && can_be_blank(&input.name) {
            true => Treatments::blank(is_in_json),
            false => treatments.clone(),
        }
    });
    Some(treatments.collect())
}

fn urls(page: &Page, form: &FilledForm, action: Action) -> Option<Vec<String>> {
    let (base, target) = (Url::parse(page.base_url).ok()?, form.target());
    let mut urls = vec![base.join(target).ok()?.into()];
    if action == Action::QueryOnly {
        urls.push(base.join(&format!("./{target}")).ok()?.into());
    }
    Some(urls)
}

/// The requests that `reading` allows at `level`; `None` if they cannot be listed.
fn requests(
    page: &Page,
    form: &FilledForm,
    urls: &[String],
    reading: &[Treatments],
    level: Level,
    audit: Level,
) -> Option<Vec<Expect>> {
    let sent = reading.iter().map(|it| {
        it.at(level)
            .filter(|treatment| **treatment != Treatment::Refused)
    });
    let choices: Vec<Vec<&Treatment>> = sent.map(Iterator::collect).collect();
    if choices.iter().any(Vec::is_empty) {
        return Some(Vec::new());
    }
    let has = |treatment: Treatment| {
        choices
            .iter()
            .any(|treatments| treatments.contains(&&treatment))
    };
    let mut invariants = [Invariant::ValuesKept, Invariant::NothingLost].into_iter();
    if has(Treatment::Open) {
        return None;
    }
    if let Some(invariant) = invariants.find(|&it| has(Treatment::Kept(it))) {
        return (audit <= level).then(|| vec![Expect::RefusedOr(invariant)]);
    }
    let most = match page.large {
        Some(_) => MOST_LARGE_REQUESTS,
        None => MOST_REQUESTS,
    };
    let count = (choices.iter()).try_fold(1, |n, it| Some(n * it.len()).filter(|&n| n <= most))?;
    let enctype = if form.enctype == Some(JSON) {
        JSON
    } else {
        XML
    };
    let mut requests = Vec::new();
    for mut number in 0..count {
        let entries = form
            .inputs
            .iter()
            .zip(&choices)
            .filter_map(|(input, treatments)| {
                let treatment = treatments[number % treatments.len()];
                number /= treatments.len();
                entry(enctype, &input.name, treatment)
            });
        let entries: Vec<_> = entries.collect();
        let body = match enctype {
            JSON => format!("{{{}}}", entries.join(",")),
            _ => format!("<request>{}</request>", entries.concat()),
        };
        requests.extend(urls.iter().map(|url| {
            Expect::result(&Request {
                method: "POST".into(),
                url: url.clone(),
                content_type: Some(enctype.into()),
                body: Some(body.clone()),
                body_base64: None,
            })
        }));
    }
    Some(requests)
}

fn entry(enctype: &str, name: &str, treatment: &Treatment) -> Option<String> {
    match (treatment, enctype) {
        (Treatment::Text(text), JSON) => {
            Some(format!("{}:{}", Json::from(name), Json::from(&**text)))
        }
        (Treatment::Literal(json), _) => Some(format!("{}:{json}", Json::from(name))),
        (Treatment::Text(text), _) => {
            let text = text.replace('&', "&amp;").replace('<', "&lt;");
            let text = text.replace('>', "&gt;").replace('\r', "&#xD;");
            Some(format!("<{name}>{text}</{name}>"))
        }
        _ => None,
    }
}
