//! The audit on the reference's answers to generated forms, rewritten to keep or to lose the data.

use fastrand::Rng;
use formproof_core::{
    compare,
    model::Invariant::{self, NothingLost, ValuesKept},
    operation::Operation,
};
use formproof_reference::{Request, json::Json};

use crate::{
    hypermedia_forms::{
        audit,
        model::{FilledInput, JSON, Page, XML},
        operations::Submit,
    },
    sampling::samples,
};

type Entries = Vec<(String, String)>;

/// A form that the reference sends, its request, and the entries of the body.
fn sent() -> impl Iterator<Item = (Page, Request, Entries)> {
    let pages = samples::<Submit>(1_500, &[]).filter(|page| page.large.is_none());
    pages.filter_map(|page| {
        let request = Submit::reference(&page.submission()).ok()?;
        let body = request.body.as_deref().unwrap();
        let entries: Entries = match request.content_type.as_deref() {
            Some(XML) => compare::xml::read("the body", body, |root| {
                let entries = root.children().map(|it| (it.tag_name().name(), it.text()));
                (entries.map(|(name, text)| (name.into(), text.unwrap_or_default().into())))
                    .collect()
            })
            .unwrap(),
            _ => serde_json::from_str::<indexmap::IndexMap<_, _>>(body)
                .unwrap()
                .into_iter()
                .collect(),
        };
        (body.len() < 10_000).then_some((page, request, entries))
    })
}

/// `request` with `entries` for its body, in one of the spellings that its format has for them.
fn respelled(request: &Request, entries: &Entries, random: &mut Rng) -> Request {
    let gap = random.choice(["", "\n  ", "\r\n\t"]).unwrap();
    let body = if request.content_type.as_deref() == Some(XML) {
        let elements = entries.iter().map(|(name, value)| {
            let text = value.chars().map(|c| match random.u8(..4) {
                0 if c != '\r' => format!("<![CDATA[{c}]]>"),
                1 => format!("&#x{:X};<!-- -->", u32::from(c)),
                2 if !"<>&\r".contains(c) => c.into(),
                _ => format!("&#{};", u32::from(c)),
            });
            format!("{gap}<{name}>{}</{name}>", text.collect::<String>())
        });
        let elements: String = elements.collect();
        let head = random
            .choice(["", "<?xml version='1.0' encoding='UTF-8'?>"])
            .unwrap();
        format!("{head}<request>{elements}{gap}</request>")
    } else {
        let mut string = |text: &str| match random.bool() {
            true => Json::from(text).to_string(),
            false => {
                let escapes: Vec<_> = text
                    .encode_utf16()
                    .map(|it| format!("\\u{it:04x}"))
                    .collect();
                format!("\"{}\"", escapes.concat())
            }
        };
        let members = (entries.iter())
            .map(|(name, value)| format!("{gap}{}:{}", string(name), string(value)));
        format!("{{{}}}", members.collect::<Vec<_>>().join(","))
    };
    let parameter = random.choice(["", " ; charset=\"UTF-8\""]).unwrap();
    Request {
        content_type: request.content_type.clone().map(|it| it + parameter),
        body: Some(body),
        ..request.clone()
    }
}

fn inputs_of(page: &Page) -> &[FilledInput] {
    &page.forms[page.chosen].inputs
}

fn passes(page: &Page, request: &Request, invariant: Invariant) -> bool {
    audit::check(&page.submission(), request, invariant).is_ok()
}

#[test]
fn rewrites_that_keep_the_data_pass() {
    let random = &mut Rng::with_seed(1);
    let mut count = 0;
    for (page, request, mut entries) in sent() {
        let is_multiline = |name: &str| {
            let mut inputs = inputs_of(&page).iter().filter(|input| input.name == name);
            inputs.all(|input| input.is("multiline"))
        };
        for (name, value) in &mut entries {
            if is_multiline(name) && random.bool() {
                *value = value.replace('\n', "\r\n");
            }
        }
        entries.retain(|(_, value)| !value.is_empty() || random.bool());
        random.shuffle(&mut entries);
        let mut rewritten = respelled(&request, &entries, random);
        rewritten.url = rewritten.url.replace("c=d", "%63=%64");
        for invariant in [ValuesKept, NothingLost] {
            assert!(
                passes(&page, &rewritten, invariant),
                "{page:?} {rewritten:?}"
            );
        }
        for (number, (name, _)) in entries.iter_mut().enumerate() {
            *name = format!("renamed{number}");
        }
        let renamed = respelled(&request, &entries, random);
        assert!(passes(&page, &renamed, ValuesKept), "{page:?} {renamed:?}");
        count += 1;
    }
    assert!(count > 800, "{count}");
}

#[test]
fn rewrites_that_lose_double_or_change_a_value_fail() {
    let differences: [fn(&mut Entries, usize); 6] = [
        |entries, at| drop(entries.remove(at)),
        |entries, at| entries[at].1.clear(),
        |entries, at| entries.push(("copy".into(), entries[at].1.clone())),
        |entries, at| entries[at].1 = entries[at].1.repeat(2),
        |entries, at| entries[at].1.insert(0, '¤'),
        |entries, at| entries[at].1 = entries[at].1.replacen(char::is_alphanumeric, "¤", 1),
    ];
    let random = &mut Rng::with_seed(2);
    let (mut count, mut hidden) = (0, 0);
    for (page, request, entries) in sent() {
        // Where a name is shared, or the caller's value may clear an input, the audit is lenient.
        let is_settled = inputs_of(&page).iter().all(|input| {
            let is_shared = inputs_of(&page)
                .iter()
                .filter(|it| it.name == input.name)
                .count()
                > 1;
            let may_clear = input.initial.is_some() && input.given.is_some();
            let restricts = input.options.iter().any(|(_, parent)| parent.is_some());
            let has_parent = (inputs_of(&page).iter()).any(|it| {
                it.is("enumerated") && it != input && Some(&it.name) == input.parent.as_ref()
            });
            !is_shared && !may_clear && (has_parent || !restricts)
        });
        let is_required = |&at: &usize| entries[at].1.contains(char::is_alphanumeric);
        let required: Vec<_> = (0..entries.len()).filter(is_required).collect();
        let Some(at) = random.choice(required).filter(|_| is_settled) else {
            continue;
        };
        for (number, difference) in differences.into_iter().enumerate() {
            let mut lossy = entries.clone();
            difference(&mut lossy, at);
            let lossy = respelled(&request, &lossy, random);
            assert!(
                !passes(&page, &lossy, NothingLost),
                "{number}: {page:?} {lossy:?}"
            );
            // A copy could be the value of a child that need not be sent.
            let is_sure = number != 2 || entries.len() == inputs_of(&page).len();
            assert!(
                !is_sure || !passes(&page, &lossy, ValuesKept),
                "{number}: {page:?} {lossy:?}"
            );
        }
        count += 1;
        hidden += usize::from(
            inputs_of(&page)
                .iter()
                .any(|it| it.is("hidden") && it.name == entries[at].0),
        );
    }
    assert!(count > 600 && hidden > 50, "{count}, {hidden} hidden");
}

#[test]
fn a_request_that_a_receiver_would_misread_fails() {
    let mut with_query = 0;
    for (page, request, _) in sent().take(400) {
        let body = request.body.as_deref().unwrap();
        let (marked, other) = match request.content_type.as_deref() {
            Some(XML) => (
                format!("<?xml version='1.0' encoding='utf-16'?>{body}"),
                JSON,
            ),
            _ => (format!("\u{FEFF}{body}"), XML),
        };
        let mut lossy = vec![
            Request {
                body: Some(marked),
                ..request.clone()
            },
            Request {
                content_type: Some(other.into()),
                ..request.clone()
            },
        ];
        if request.url.contains("&e=f") {
            with_query += 1;
            lossy.extend(["", "&e=f&e=f", "&e=F", "&e=f "].map(|pair| Request {
                url: request.url.replace("&e=f", pair),
                ..request.clone()
            }));
        }
        for lossy in lossy {
            assert!(!passes(&page, &lossy, ValuesKept), "{lossy:?}");
        }
    }
    assert!(with_query > 20, "{with_query}");
}
