//! The fair answers to `submit`: each way to pick one fate for every input.

use formproof_core::model::{
    Expect, Invariant,
    Level::{self, Advisory, Must, Should},
};
use formproof_reference::{Request, json::Json};
use url::Url;

use super::{
    super::model::{FilledForm, JSON, Page, Quirk, XML, is_element_name},
    Fair,
    entries::{self, Fate, Fates},
    latitude::{Action, Latitude, is_nearly_json},
    standing,
};

/// The most requests that are listed, and the most where each is large.
const MOST_REQUESTS: usize = 100;
const MOST_LARGE_REQUESTS: usize = 12;

pub(super) fn fair(page: &Page, latitude: &mut Latitude) -> [Option<Fair>; 2] {
    let Some(form) = page.form().filter(|_| !page.has(Quirk::CutShort)) else {
        return [(); 2].map(|()| Some(Fair::refusal()));
    };
    let action = Action::of(form);
    let has_default_enctype = !matches!(form.enctype, Some(XML | JSON));
    let has_default = has_default_enctype || form.method != Some("post");
    latitude.open_if(has_default || action == Action::Invalid, Must);
    latitude.audit_if(has_default_enctype, Should);
    let is_misspelt = has_misspelt_name(page, form);
    latitude.open_if(
        action == Action::Odd || is_nearly_json(form) || is_misspelt,
        Should,
    );
    latitude.audit_if(is_misspelt, Advisory);
    latitude.refusable_if(page.stray.is_some(), Should);

    let standings = standing::of(form);
    let fates = (0..form.inputs.len()).map(|at| entries::of(page, form, &standings, at, latitude));
    let mut readings = vec![Vec::from_iter(fates)];
    readings.extend(without_options(page, form, &readings[0], latitude));
    [Must, Should].map(|level| match action {
        Action::Invalid | Action::InnerSpace if level == Should => Some(Fair::refusal()),
        _ => {
            let urls = urls(page, form, action)?;
            let mut fair = Fair::default();
            for reading in &readings {
                add_requests(
                    page,
                    form,
                    &urls,
                    reading,
                    (level, latitude.audit),
                    &mut fair,
                )?;
            }
            Some(fair)
        }
    })
}

/// Whether a lenient client would hand the stray value to an input.
pub(super) fn has_misspelt_name(page: &Page, form: &FilledForm) -> bool {
    let is_near =
        |stray: &String| (form.inputs.iter()).any(|it| it.name.eq_ignore_ascii_case(stray));
    page.stray.as_ref().is_some_and(is_near)
}

/// The fates at a client that finds no options in JSON, unless that one has to refuse the form.
fn without_options(
    page: &Page,
    form: &FilledForm,
    fates: &[Fates],
    latitude: &mut Latitude,
) -> Option<Vec<Fates>> {
    let enumerated = || form.inputs.iter().filter(|input| input.is("enumerated"));
    let is_needed = enumerated().any(|input| input.is_required() && input.parent.is_none());
    if page.rendering != JSON || is_needed || enumerated().next().is_none() {
        return None;
    }
    latitude.audit_if(true, Advisory);
    let pairs = form.inputs.iter().zip(fates);
    // A name that the body cannot carry has no empty entry either.
    let is_in_json = form.enctype == Some(JSON);
    let can_be_blank = |name: &str| !name.is_empty() && (is_in_json || is_element_name(name));
    let fates =
        pairs.map(
            |(input, fates)| match input.is("enumerated") && can_be_blank(&input.name) {
                true => Fates::blank(is_in_json),
                false => fates.clone(),
            },
        );
    Some(fates.collect())
}

fn urls(page: &Page, form: &FilledForm, action: Action) -> Option<Vec<String>> {
    let (base, target) = (Url::parse(page.base_url).ok()?, form.target());
    let mut urls = vec![base.join(target).ok()?.into()];
    if action == Action::QueryOnly {
        urls.push(base.join(&format!("./{target}")).ok()?.into());
    }
    Some(urls)
}

/// Adds the requests that `reading` allows at `level`; `None` if they cannot be listed.
fn add_requests(
    page: &Page,
    form: &FilledForm,
    urls: &[String],
    reading: &[Fates],
    (level, audit): (Level, Level),
    fair: &mut Fair,
) -> Option<()> {
    let mut choices: Vec<Vec<&Fate>> = reading.iter().map(|it| it.at(level).collect()).collect();
    for fates in &mut choices {
        fair.is_refusable |= fates.contains(&&Fate::Refused);
        fates.retain(|fate| **fate != Fate::Refused);
    }
    if choices.iter().any(Vec::is_empty) {
        return Some(());
    }
    let has = |fate: Fate| choices.iter().any(|fates| fates.contains(&&fate));
    let mut invariants = [Invariant::ValuesKept, Invariant::NothingLost].into_iter();
    if has(Fate::Open) {
        return None;
    }
    if let Some(invariant) = invariants.find(|&it| has(Fate::Kept(it))) {
        return (audit <= level).then(|| fair.results.push(Expect::RefusedOr(invariant)));
    }
    let most = match page.bulk {
        Some(_) => MOST_LARGE_REQUESTS,
        None => MOST_REQUESTS,
    };
    let count = (choices.iter()).try_fold(1, |n, it| Some(n * it.len()).filter(|&n| n <= most))?;
    let enctype = if form.enctype == Some(JSON) {
        JSON
    } else {
        XML
    };
    for mut number in 0..count {
        let entries = form
            .inputs
            .iter()
            .zip(&choices)
            .filter_map(|(input, fates)| {
                let fate = fates[number % fates.len()];
                number /= fates.len();
                entry(enctype, &input.name, fate)
            });
        let entries: Vec<_> = entries.collect();
        let body = match enctype {
            JSON => format!("{{{}}}", entries.join(",")),
            _ => format!("<request>{}</request>", entries.concat()),
        };
        fair.results.extend(urls.iter().map(|url| {
            Expect::result(&Request {
                method: "POST".into(),
                url: url.clone(),
                content_type: Some(enctype.into()),
                body: Some(body.clone()),
                body_base64: None,
            })
        }));
    }
    Some(())
}

fn entry(enctype: &str, name: &str, fate: &Fate) -> Option<String> {
    match (fate, enctype) {
        (Fate::Text(text), JSON) => Some(format!("{}:{}", Json::from(name), Json::from(&**text))),
        (Fate::Literal(json), _) => Some(format!("{}:{json}", Json::from(name))),
        (Fate::Text(text), _) => {
            let text = text.replace('&', "&amp;").replace('<', "&lt;");
            let text = text.replace('>', "&gt;").replace('\r', "&#xD;");
            Some(format!("<{name}>{text}</{name}>"))
        }
        _ => None,
    }
}
