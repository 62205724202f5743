//! The audit, on the reference's answers rewritten in ways that keep the data and ways that do not.

use fastrand::Rng;
use formproof_core::{
    model::{Invariant, wire},
    operation::{Fuzz, Operation},
};
use formproof_reference::{Request, json::Json};
use serde_json::json;

use crate::{
    collection_next::{
        audit::received::URLENCODED,
        model::{form::Form, request::QueryModel},
        operations::{Query, Submit, Urlencode},
    },
    sampling::samples,
};

const INVARIANTS: [Invariant; 2] = [Invariant::NothingLost, Invariant::ValuesKept];

/// A name and a value; a string where the answer is urlencoded.
type Pair = (String, Json);

/// How many rewritten answers were put to the audit.
#[derive(Default, Debug)]
struct Counts {
    kept: usize,
    broken: usize,
    /// Those in which the rewritten value was the document's.
    own: usize,
}

impl Counts {
    /// Audits rewritings of `pairs`. `is_required` picks those that may not be left out.
    fn audit<O: Fuzz>(
        &mut self,
        input: &O::Input,
        pairs: &[Pair],
        is_required: impl Fn(&str) -> Option<Source>,
        write: impl Fn(&[Pair], &mut Rng) -> serde_json::Value,
    ) {
        let mut random = Rng::with_seed(self.kept as u64);
        let mut verdict = |pairs: &[Pair], invariant| {
            let mut pairs = pairs.to_vec();
            random.shuffle(&mut pairs);
            let answer = write(&pairs, &mut random).to_string();
            let audited = O::AUDIT.unwrap()(input, &wire::read(&answer).unwrap(), invariant);
            (audited.is_ok(), format!("{}\n{answer}", wire::write(input)))
        };
        let is_blank = |value: &Json| *value == Json::Null || value.as_str() == Some("");
        let needed = |(name, value): &&Pair| is_required(name).is_some() && !is_blank(value);
        let least = pairs.iter().filter(|(name, _)| is_required(name).is_some());
        for kept in [pairs.to_vec(), least.cloned().collect()] {
            for invariant in INVARIANTS {
                let (passes, shown) = verdict(&kept, invariant);
                assert!(passes, "{shown}");
            }
            self.kept += 1;
        }
        let places = (0..pairs.len()).filter(|at| needed(&&pairs[*at]));
        for at in places
            .take(3)
            .chain((pairs.iter()).rposition(|it| needed(&it)))
        {
            let source = is_required(&pairs[at].0).unwrap();
            let rewritten = |edit: &dyn Fn(&mut Vec<Pair>)| {
                let mut pairs = pairs.to_vec();
                edit(&mut pairs);
                pairs
            };
            let changed = Json::from(format!("{}~", pairs[at].1).as_str());
            // Without names, a pair cannot be told from an equal one that need not be sent.
            let spelling = |value: &Json| value.to_string().trim_matches('"').to_owned();
            let is_word = |text: &str| text.parse::<f64>().is_err() && !text.ends_with("e");
            let own = spelling(&pairs[at].1);
            let alike = pairs.iter().filter(|(_, it)| spelling(it) == own).count();
            let is_unique = alike == 1 && is_word(&own) && source == Source::User;
            for (broken, shows_without_names) in [
                (rewritten(&|it| drop(it.remove(at))), is_unique),
                (rewritten(&|it| it.push(it[at].clone())), is_unique),
                (rewritten(&|it| it[at].1 = changed.clone()), is_unique),
                (rewritten(&|it| it[at].0.push('~')), false),
            ] {
                for invariant in &INVARIANTS[..=usize::from(shows_without_names)] {
                    let (passes, shown) = verdict(&broken, *invariant);
                    assert!(!passes, "{invariant:?}: {shown}");
                }
                self.broken += 1;
                self.own += usize::from(source == Source::Document);
            }
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Source {
    User,
    Document,
}

/// Where the value of `name` comes from; nothing if it is a default or a blank. A name that
/// belongs to no field is the address's.
fn source(form: &Form, name: &str) -> Option<Source> {
    let Some(field) = form.fields.iter().find(|field| field.name == name) else {
        return Some(Source::Document);
    };
    let own = field.own.as_ref().map(wire::write);
    match (&field.given, own.as_deref()) {
        (Some(_), _) => Some(Source::User),
        (None, None | Some("null" | r#""""#)) => None,
        (None, Some(_)) => Some(Source::Document),
    }
}

/// Fields that share a name, with each other or with the address, may be sent in several ways.
fn has_distinct_names(form: &Form, href: &str) -> bool {
    let mut names = foldhash::HashSet::from_iter(href.contains("a=").then_some("a"));
    names.extend(href.contains("k=").then_some("k"));
    form.unknown.is_none() && form.fields.iter().all(|field| names.insert(&field.name))
}

fn decode(text: &str) -> Vec<Pair> {
    let pairs = form_urlencoded::parse(text.as_bytes());
    let pair = |(name, value): (String, String)| (name, value.as_str().into());
    pairs.into_owned().map(pair).collect()
}

/// Any of the spellings that a server reads alike.
fn encode(pairs: &[Pair], random: &mut Rng) -> String {
    let mut escape = |text: &str| -> String {
        let byte = |byte: u8| match random.u8(0..3) {
            0 if byte == b' ' => "+".into(),
            0 | 1 if byte.is_ascii_alphanumeric() => char::from(byte).to_string(),
            1 => format!("%{byte:02x}"),
            _ => format!("%{byte:02X}"),
        };
        text.bytes().map(byte).collect()
    };
    let pair = |(name, value): &Pair| [name, value.as_str().unwrap()].map(&mut escape).join("=");
    pairs.iter().map(pair).collect::<Vec<_>>().join("&")
}

fn read_template(body: &str) -> Vec<Pair> {
    let json = Json::parse(body).unwrap();
    let data = json.get("template").unwrap().get("data").unwrap();
    let pair = |element: &Json| {
        let name = element.get("name").unwrap().as_str().unwrap();
        let value = element.get("value").cloned().unwrap_or(Json::Null);
        (name.into(), value)
    };
    data.as_array().unwrap().iter().map(pair).collect()
}

fn write_template(pairs: &[Pair], random: &mut Rng) -> String {
    let element = |(name, value): &Pair| {
        let name = Json::from(name.as_str());
        match random.bool() {
            true => format!(r#"{{"name":{name},"value":{value}}}"#),
            false => format!(r#"{{ "prompt": "P", "value": {value}, "name": {name} }}"#),
        }
    };
    let data: Vec<_> = pairs.iter().map(element).collect();
    format!(r#"{{"template": {{"data": [{}]}}}}"#, data.join(",\n"))
}

#[test]
fn of_a_query() {
    let mut counts = Counts::default();
    // The pairs are written again as text.
    let is_text = |it: &QueryModel| !it.href.stem.contains("%FF") && it.form.size() < 40;
    let models = samples::<Query>(300, &[]).filter(is_text);
    for model in models.filter(|it| has_distinct_names(&it.form, it.href.stem)) {
        let input = Query::input(&model);
        let Ok(answer) = Query::reference(&input) else {
            continue;
        };
        let answer = serde_json::to_value(answer).unwrap();
        let url = url::Url::parse(answer["url"].as_str().unwrap()).unwrap();
        counts.audit::<Query>(
            &input,
            &decode(url.query().unwrap_or_default()),
            |name| source(&model.form, name),
            |pairs, random| json!({"url": format!("http://example.org/s?{}", encode(pairs, random))}),
        );
    }
    assert!(counts.kept > 200 && counts.own > 40, "{counts:?}");
}

#[test]
fn of_a_write() {
    let mut counts = Counts::default();
    for model in samples::<Submit>(400, &[]).filter(|it| has_distinct_names(&it.form, "")) {
        if model.form.size() > 40 {
            continue;
        }
        let input = Submit::input(&model);
        let Ok(answer) = Submit::reference(&input) else {
            continue;
        };
        let body = answer.body.as_deref().unwrap();
        let is_urlencoded = answer.content_type.as_deref() == Some(URLENCODED);
        let pairs = if is_urlencoded { decode } else { read_template }(body);
        let write = if is_urlencoded {
            encode
        } else {
            write_template
        };
        counts.audit::<Submit>(
            &input,
            &pairs,
            |name| {
                source(&model.form, name)
                    .filter(|it| *it == Source::User || answer.method != "PATCH")
            },
            |pairs, random| {
                let body = Some(write(pairs, random));
                json!(Request {
                    body,
                    ..answer.clone()
                })
            },
        );
        if let Some((url, _)) = answer.url.split_once('?')
            && (answer.method == "POST" || model.names_item)
        {
            let url = url.into();
            let bare = Request {
                url,
                ..answer.clone()
            };
            assert!(Submit::AUDIT.unwrap()(&input, &bare, Invariant::ValuesKept).is_err());
        }
    }
    assert!(counts.kept > 300 && counts.own > 20, "{counts:?}");
}

#[test]
fn of_a_translation() {
    let mut counts = Counts::default();
    for model in samples::<Urlencode>(200, &[]).filter(|it| it.elements.len() < 40) {
        let input = Urlencode::input(&model);
        let Ok(answer) = Urlencode::reference(&input) else {
            continue;
        };
        let answer = serde_json::to_value(answer).unwrap();
        counts.audit::<Urlencode>(
            &input,
            &decode(answer["body"].as_str().unwrap()),
            |_| Some(Source::User),
            |pairs, random| json!({"body": encode(pairs, random)}),
        );
    }
    assert!(counts.kept > 350 && counts.broken > 1_000, "{counts:?}");
}
