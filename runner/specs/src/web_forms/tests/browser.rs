//! The generator writes what a browser sends, and a `must` case holds nothing else.

use std::{env, fs};

use formproof_core::{generate::Syntax, model::Level};
use formproof_engine::suite::Suite;
use formproof_reference::html_json::{Entry, EntryValue};
use serde::Deserialize;

use crate::web_forms::{
    model::{Field, Leaf, Upload, wire},
    operations::{Chunk, EntryList, Multipart, Page, Source, Urlencoded},
};

fn fields<S: Source>(input: &S) -> Vec<Field> {
    let field = |Entry { name, value }| match value {
        EntryValue::Text(text) => (name, Leaf::Text(text)),
        EntryValue::File(file) => {
            let content = file.bytes().unwrap();
            let (file_name, media_type) = (file.name, file.media_type);
            (
                name,
                Leaf::File(Upload {
                    name: file_name,
                    media_type,
                    content,
                }),
            )
        }
        EntryValue::Number(number) => (name, Leaf::Text(number.to_string())),
        EntryValue::True => (name, Leaf::Text("on".into())),
    };
    input.fields().into_iter().map(field).collect()
}

fn multipart(fields: &[Field], content_type: &str) -> Vec<u8> {
    let (_, boundary) = content_type.split_once("; boundary=").unwrap();
    wire::multipart(fields, boundary, &Syntax::NONE)
}

#[test]
fn a_must_case_is_spelled_as_a_browser_spells_it() {
    let suite = Suite::built_in_around(&["web-forms/urlencoded", "web-forms/multipart"]).unwrap();
    // The reference reads a file input with nothing chosen as blank text.
    let cases = suite
        .cases
        .iter()
        .filter(|case| !case.id.ends_with("/none-chosen"));
    let cases: Vec<_> = cases.filter(|case| case.level == Level::Must).collect();
    assert!(cases.len() > 500);
    for case in cases {
        let is_the_same = if case.op.name == Urlencoded::NAME {
            let input: Urlencoded = serde_json::from_str(case.input().get()).unwrap();
            wire::urlencoded(&fields(&input), &Syntax::NONE) == input.body
        } else {
            let input: Multipart = serde_json::from_str(case.input().get()).unwrap();
            multipart(&fields(&input), &input.content_type) == input.body()
        };
        assert!(is_the_same, "{}", case.id);
    }
}

/// What reached the server when Chromium submitted the form of a case.
#[derive(Deserialize)]
struct Submission {
    id: String,
    content_type: String,
    body: Chunk,
}

#[test]
#[ignore = "evaluation/browser/submission.test.mjs runs it, on what Chromium has sent"]
fn chromium_sends_what_the_generator_writes() {
    let sent = fs::read_to_string(env::var("FORMPROOF_SUBMISSIONS").unwrap()).unwrap();
    let sent: Vec<Submission> = serde_json::from_str(&sent).unwrap();
    let suite = Suite::built_in_around(&["web-forms/form", "web-forms/entries"]).unwrap();
    let mut differences = String::new();
    for case in suite.cases.iter().filter(|case| !case.stress) {
        let fields = match case.op.name {
            Page::NAME => fields(&serde_json::from_str::<Page>(case.input().get()).unwrap()),
            _ => fields(&serde_json::from_str::<EntryList>(case.input().get()).unwrap()),
        };
        let own: Vec<_> = sent.iter().filter(|it| it.id == case.id).collect();
        let [urlencoded, parts] = own[..] else {
            panic!("{} was not sent in both encodings", case.id);
        };
        let shown = |bytes: &[u8]| bytes.escape_ascii().to_string();
        assert_eq!(urlencoded.content_type, "application/x-www-form-urlencoded");
        let pairs = [
            (
                shown(&urlencoded.body.0),
                wire::urlencoded(&fields, &Syntax::NONE),
            ),
            (
                shown(&parts.body.0),
                shown(&multipart(&fields, &parts.content_type)),
            ),
        ];
        for (chromium, ours) in pairs.iter().filter(|(chromium, ours)| chromium != ours) {
            differences += &format!("{}\n  Chromium {chromium}\n  ours     {ours}\n", case.id);
        }
    }
    assert!(differences.is_empty(), "{differences}");
}
