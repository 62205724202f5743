//! The audit on rewritten answers of the reference: those that keep the data, and those that do not.

use std::collections::BTreeMap;

use base64::{Engine, engine::general_purpose::STANDARD};
use formproof_core::{
    model::{Invariant, Level},
    operation::{Fuzz, Operation},
};
use formproof_reference::{Request, Value, json::Json};
use serde_json::Value as JsonValue;

use super::check;
use crate::{
    hal_forms::{
        model::{
            field::Field,
            form::{Form, MULTIPART, TARGETS, URI_LIST},
        },
        operations::{Encoding, Submit},
    },
    sampling::samples,
};

fn answer(form: &Form) -> Option<Request> {
    Submit::reference(&Submit::input(form)).ok()
}

/// The names and values of a form, without the attributes that would refuse a rewrite or undo it.
fn core(form: Form) -> Option<Form> {
    let mut fields: Vec<Field> = Vec::new();
    for field in form.fields {
        if fields.iter().all(|other| other.name != field.name) {
            fields.push(Field {
                preset: field.preset.filter(|it| it.as_str().is_some()),
                options: field
                    .options
                    .filter(|_| matches!(field.given, Some(Value::List(_)))),
                ..Field::new(field.name, field.given)
            });
        }
    }
    (!fields.is_empty()).then(|| Form {
        method: form.method,
        content_type: form.content_type,
        target: form.target.map(|_| TARGETS[1].into()),
        ..Form::plain(fields)
    })
}

/// The answer to the form with one field rewritten, if the rewrite applies to it.
fn with_field(
    form: &Form,
    at: usize,
    rewrite: fn(&mut Field, Encoding) -> Option<()>,
) -> Option<Request> {
    let mut other = form.clone();
    rewrite(&mut other.fields[at], form.encoding())?;
    answer(&other)
}

/// What the field sends, as the user's list, if its first item is not blank.
fn sent(field: &mut Field) -> Option<&mut Vec<Value>> {
    let items = match &field.given {
        Some(_) => field.items().to_vec(),
        None => vec![Value::Text(field.preset.as_ref()?.as_str()?.into())],
    };
    let first = items.first()?;
    if [Value::Null, Value::Text(String::new())].contains(first) || items[1..].contains(first) {
        return None;
    }
    field.options = None;
    match field.given.insert(Value::List(items)) {
        Value::List(items) => Some(items),
        _ => None,
    }
}

fn first_text(field: &mut Field) -> Option<&mut String> {
    match &mut sent(field)?[0] {
        Value::Text(text) => Some(text),
        _ => None,
    }
}

type FieldRewrite = (&'static str, fn(&mut Field, Encoding) -> Option<()>);

const KEEPING: &[FieldRewrite] = &[
    ("a list, reversed", |field, _| {
        sent(field).map(|items| items.reverse())
    }),
    ("a blank for no value", |field, _| {
        (field.given.is_none() && field.preset.is_none()).then(|| {
            (field.given, field.options) = (Some(Value::Text(String::new())), None);
        })
    }),
    ("a number or boolean as text", |field, _| {
        let first = &mut sent(field)?[0];
        *first = Value::Text(match first {
            Value::Number(number) => number.to_string(),
            Value::Bool(boolean) => boolean.to_string(),
            _ => return None,
        });
        Some(())
    }),
    ("line breaks as LF", |field, _| {
        let text = first_text(field).filter(|text| text.contains('\r'))?;
        *text = text.replace("\r\n", "\n").replace('\r', "\n");
        Some(())
    }),
];

const LOSING: &[FieldRewrite] = &[
    ("dropped", |field, _| {
        sent(field).map(|items| drop(items.remove(0)))
    }),
    ("the template's value dropped", |field, _| {
        let is_sent = field.given.is_none();
        field
            .preset
            .take()
            .filter(|text| is_sent && *text != Json::from(""))
            .map(drop)
    }),
    ("doubled", |field, _| {
        sent(field).map(|items| items.push(items[0].clone()))
    }),
    ("the replaced value sent too", |field, _| {
        let is_replaced = field.given.is_some();
        let preset = field
            .preset
            .as_ref()
            .and_then(|it| it.as_str().map(String::from))
            .filter(|text| is_replaced && !text.is_empty())?;
        sent(field).map(|items| items.push(Value::Text(preset)))
    }),
    ("lengthened", |field, _| {
        first_text(field).map(|text| text.push('q'))
    }),
    ("cut", |field, encoding| {
        let text = first_text(field).filter(|text| text.ends_with(char::is_alphanumeric))?;
        text.pop()
            .filter(|_| encoding != Encoding::UriList)
            .map(drop)
    }),
    ("another number, boolean or file", |field, _| {
        match &mut sent(field)?[0] {
            Value::Bool(boolean) => *boolean ^= true,
            Value::Number(number) => *number = 86_420.into(),
            Value::File(file) => file.body.insert_str(0, "AAAA"),
            _ => return None,
        }
        Some(())
    }),
];

/// The same request in other words.
fn respelled(form: &Form, request: &Request) -> Request {
    let mut other = request.clone();
    let respell = |pairs: &str| {
        let pairs = pairs.rsplit('&').collect::<Vec<_>>().join("&");
        pairs
            .replace('+', "%20")
            .replace('x', "%78")
            .replace("%C3", "%c3")
    };
    let body = request.body.as_deref().unwrap_or_default();
    match form.encoding() {
        Encoding::Json => other.body = Some(format!(" {}\n", body.replace('é', r"\u00e9"))),
        Encoding::Urlencoded => other.body = Some(respell(body)),
        Encoding::UriList => {
            other.body = Some(format!("# a list\r\n{}", body.replace("%2F", "%2f")))
        }
        Encoding::Query => {
            if let Some((path, query)) = request.url.split_once('?') {
                other.url = format!("{path}?{}", respell(query));
            }
        }
        Encoding::Multipart => {
            let body = STANDARD
                .decode(request.body_base64.as_ref().unwrap())
                .unwrap();
            let preamble = b"parts end at --formproof-0000000000\r\n";
            other.body_base64 = Some(STANDARD.encode([preamble, &body[..]].concat()));
        }
    }
    other
}

#[test]
fn rewrites_pass_if_and_only_if_they_keep_the_data() {
    let mut tried: BTreeMap<&str, usize> = BTreeMap::new();
    for (seed, form) in samples::<Submit>(2_000, &[]).filter_map(core).enumerate() {
        let is_settled = Submit::grade(&form).audit == Level::Must;
        let Some(request) = answer(&form).filter(|_| is_settled) else {
            continue;
        };
        let input = Submit::input(&form);
        let mut expect = |how, other: Option<Request>, keeps: bool| {
            let Some(other) = other else { return };
            *tried.entry(how).or_default() += 1;
            let strict = check(&input, &other, Invariant::NothingLost);
            assert_eq!(
                strict.is_ok(),
                keeps,
                "{how}: {strict:?}\n{form:?}\n{other:?}"
            );
            // Without places, a value may pass for the target's own, or for an equal neighbour's.
            if keeps || form.target.is_none() && form.fields.len() == 1 {
                let loose = check(&input, &other, Invariant::ValuesKept);
                assert_eq!(
                    loose.is_ok(),
                    keeps,
                    "{how}: {loose:?}\n{form:?}\n{other:?}"
                );
            }
        };
        expect("respelled", Some(respelled(&form, &request)), true);
        let at = seed % form.fields.len();
        for (rewrites, keeps) in [(KEEPING, true), (LOSING, false)] {
            for (how, rewrite) in rewrites {
                expect(how, with_field(&form, at, *rewrite), keeps);
            }
        }
        if form.target.is_some() && form.encoding() != Encoding::Query {
            let url = request.url.replace("?a=old", "");
            expect(
                "the target's query dropped",
                Some(Request { url, ..request }),
                false,
            );
        }
    }
    assert_eq!(tried.len(), KEEPING.len() + LOSING.len() + 2);
    assert!(tried.values().all(|count| *count >= 5), "{tried:?}");
}

#[test]
fn what_receivers_get_past_loses_nothing() {
    let form = |content_type, given: JsonValue| Form {
        content_type: Some(content_type),
        ..Form::plain(vec![Field::new(
            "f",
            Some(serde_json::from_str(&given.to_string()).unwrap()),
        )])
    };
    let passes = |form: &Form, content_type: &str, body: &str| {
        let request = Request {
            content_type: Some(content_type.into()),
            body: Some(body.into()),
            body_base64: None,
            ..answer(form).unwrap()
        };
        check(&Submit::input(form), &request, Invariant::NothingLost).is_ok()
    };
    let file =
        serde_json::json!({"file": {"name": "é\".txt", "type": "text/plain", "body": "aGk="}});
    let upload = form(MULTIPART, file);
    for (filename, keeps) in [
        ("filename=\"é%22.txt\"", true),
        ("filename=\"é\\\".txt\"", true),
        ("filename=\"%C3%A9%22.txt\"", true),
        ("filename=\"_.txt\"; filename*=UTF-8''%C3%A9%22.txt", true),
        ("filename=\"_%22.txt\"", false),
        ("filename=\"é\".txt\"", false),
    ] {
        let head = format!("Content-Disposition: form-data; name=f; {filename}");
        let body = format!("see --b\r\n--b\r\n{head}\r\n\r\nhi\r\n--b--\r\n");
        let content_type = "multipart/form-data; boundary=b";
        assert_eq!(passes(&upload, content_type, &body), keeps, "{filename}");
    }
    let list = form(URI_LIST, "https://x.test/%C3%A9".into());
    assert!(passes(&list, "text/uri-list", "https://x.test/%c3%a9"));
    assert!(!passes(&list, "text/uri-list", "https://x.test/é"));
}
