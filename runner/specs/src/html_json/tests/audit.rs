//! The audit of entries and of pages, on sound and on lossy answers.

use formproof_core::model::Invariant;
use formproof_reference::html_json::{Entry, EntryValue};

use crate::html_json::{
    audit::{check, page},
    operations::HtmlPage,
};

/// What the audit says under each invariant of the result `json` for `name=value&…`.
fn audit(fields: &str, json: &str) -> [Option<String>; 2] {
    let entry = |field: &str| match field.split_once('=') {
        Some((name, text)) => Entry {
            name: name.into(),
            value: EntryValue::Text(text.into()),
        },
        None => serde_json::from_str(field).unwrap(),
    };
    let entries: Vec<_> = fields.split('&').map(entry).collect();
    [Invariant::ValuesKept, Invariant::NothingLost].map(|invariant| {
        Some(
            check(&entries, &json.to_owned().into(), invariant)
                .err()?
                .summary,
        )
    })
}

const FILE: &str = r#"{"name":"f","file":{"name":"n","type":"t","body":"b"}}"#;

#[test]
fn any_shape_that_keeps_the_values_under_their_names_passes() {
    for (fields, json) in [
        ("a=p&a=p", r#"{"a":["p","p"]}"#),
        ("a=p&a[k]=q", r#"{"a":["p",{"k":"q"}]}"#),
        ("a[002]=p", r#"{"a":[null,null,"p"]}"#),
        ("a[00]=p", r#"{"a":{"0":"p"}}"#),
        ("a[][]=p&a[1]x=q&=r", r#"{"a[][]":"p","a[1]x":"q","":"r"}"#),
        ("a[[]=p&a[b[][]=q", r#"{"a":{"[":"p","b[":["q"]}}"#),
        // The first value fits both places, and has to leave the second its own.
        ("a=p&a[k]=p", r#"{"a":{"":"p","k":"p"}}"#),
        ("a=p&a[k]=p", r#"{"a":{"k":"p","":"p"}}"#),
        (r#"{"name":"n","value":10}"#, r#"{"n":1e1}"#),
        (FILE, r#"{"f":{"body":"b","name":"n","type":"t"}}"#),
    ] {
        assert_eq!(audit(fields, json), [None, None], "{fields}");
    }
}

#[test]
fn a_value_that_is_gone_changed_or_repeated_breaks_both_invariants() {
    for (fields, json, says) in [
        ("a=p&a=q", r#"{"a":"q"}"#, "is gone"),
        ("a=p&a=p", r#"{"a":"p"}"#, "sent 2 times"),
        ("a=p", r#"{"a":["p","p"]}"#, "repeated"),
        ("a=", r#"{"a":null}"#, "is gone"),
        ("a=1", r#"{"a":1}"#, "is gone"),
        ("a=p", r#"{"p":"a"}"#, "is gone"),
        (r#"{"name":"a","value":true}"#, r#"{"a":"true"}"#, "is gone"),
        (FILE, r#"{"f":{"name":"n","body":"b"}}"#, "the type"),
        ("a=p", r#"{"a":"p","a":"p"}"#, "duplicate key"),
    ] {
        for summary in audit(fields, json) {
            assert!(
                summary.is_some_and(|s| s.contains(says)),
                "{fields}: {json}"
            );
        }
    }
}

#[test]
fn extras_and_wrong_places_break_only_the_whole_invariant() {
    for (fields, json, says) in [
        ("a=p", r#"{"a":"p","b":"q"}"#, "invented"),
        ("a=p", r#"{"a":"p","b":null}"#, "invented"),
        ("a=p", r#"{"a":"p","b":[null]}"#, "invented"),
        ("a=p", r#"{"a":"p","b":{}}"#, "invented"),
        ("a.b=p", r#"{"a_b":"p"}"#, "misplaced"),
        ("a[b]=p", r#"{"b":{"a":"p"}}"#, "misplaced"),
        ("a[2]=p", r#"{"a":["p"]}"#, "misplaced"),
        ("a=p&b=q", r#"{"a":"q","b":"p"}"#, "misplaced"),
        ("a=p&b=p", r#"{"a":{"b":"p"},"c":"p"}"#, "misplaced"),
        (
            FILE,
            r#"{"f":{"name":"t","type":"n","body":"b"}}"#,
            "misplaced",
        ),
    ] {
        let [lenient, whole] = audit(fields, json);
        assert_eq!(lenient, None, "{fields}: {json}");
        assert!(whole.is_some_and(|s| s.contains(says)), "{fields}: {json}");
    }
}

fn verdict(controls: &str, json: &str, invariant: Invariant) -> Result<(), String> {
    let page = HtmlPage::new(format!("<form>{controls}</form>"), Default::default());
    page::check(&page, &json.to_owned().into(), invariant).map_err(|mismatch| mismatch.summary)
}

/// Answers that keep the user's data, though they are not the W3C document's.
const HARMLESS: &[(&str, &str)] = &[
    ("<input type=number name=a value=007>", r#"{"a":"007"}"#),
    ("<input type=range name=a>", r#"{"a":"50"}"#),
    (
        "<input type=number name=a value=1><input name=b value=1>",
        r#"{"a":"1","b":"1"}"#,
    ),
    (
        "<input type=number name=a value=9007199254740993>",
        r#"{"a":9007199254740992}"#,
    ),
    ("<input type=number name=a value=1e999>", r#"{"a":""}"#),
    ("<input type=checkbox name=a checked>", r#"{"a":"on"}"#),
    ("<input type=radio name=a checked>", r#"{"a":true}"#),
    ("<input name=a value=x dirname=d>", r#"{"a":"x"}"#),
    ("<input type=hidden name=_charset_>", r#"{"_charset_":""}"#),
    ("<input type=file name=f>", "{}"),
    (
        "<input type=color name=a value=red>",
        r##"{"a":"#ff0000"}"##,
    ),
    (
        "<input name=a><input type=checkbox name=b>",
        r#"{"a":"","b":""}"#,
    ),
];

#[test]
fn point_1_allows_other_readings_of_the_page() {
    for (controls, json) in HARMLESS {
        let verdict = verdict(controls, json, Invariant::ValuesKept);
        assert_eq!(verdict, Ok(()), "{controls}");
    }
}

#[test]
fn all_three_points_do_not() {
    for (controls, json) in HARMLESS {
        let verdict = verdict(controls, json, Invariant::NothingLost);
        assert!(verdict.is_err(), "{controls}");
    }
}

#[test]
fn line_breaks_may_be_lf_or_crlf_but_not_gone() {
    let controls = "<textarea name=a>x\ny</textarea>";
    for invariant in [Invariant::ValuesKept, Invariant::NothingLost] {
        assert_eq!(verdict(controls, r#"{"a":"x\ny"}"#, invariant), Ok(()));
        assert_eq!(verdict(controls, r#"{"a":"x\r\ny"}"#, invariant), Ok(()));
        assert!(verdict(controls, r#"{"a":"xy"}"#, invariant).is_err());
    }
}

#[test]
fn point_1_still_catches_real_losses() {
    for (controls, json) in [
        (
            "<input name=a value=p><input name=a value=q>",
            r#"{"a":"q"}"#,
        ),
        ("<input name=a>", "{}"),
        ("<input name=a value=ltr>", "{}"),
        ("<input name=a value=007>", r#"{"a":7}"#),
        ("<input type=number name=a value=1.5>", r#"{"a":"1"}"#),
        (
            "<input type=number name=a value=1><input name=a value=1>",
            r#"{"a":"1"}"#,
        ),
        (
            "<input type=checkbox name=a checked><input type=checkbox name=a checked>",
            r#"{"a":"on"}"#,
        ),
    ] {
        let summary = verdict(controls, json, Invariant::ValuesKept).unwrap_err();
        assert!(summary.starts_with("data lost"), "{controls}: {summary}");
    }
}

#[test]
fn point_1_still_catches_a_repeated_value() {
    let verdict = verdict(
        "<input name=a value=x>",
        r#"{"a":["x","x"]}"#,
        Invariant::ValuesKept,
    );
    assert!(verdict.unwrap_err().starts_with("data repeated"));
}
