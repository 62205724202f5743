//! The audit's verdicts: on chosen answers, and on the reference's answers once rewritten.

use formproof_core::{
    generate::Syntax,
    model::{
        Expect,
        Invariant::{NothingLost, ValuesKept},
        wire,
    },
};
use formproof_engine::suite::Suite;
use formproof_reference::{
    json::{Json, Number},
    xforms_json::{
        Mapping::{MarkedNonStrings, MarkedStrings, Revised, Starts},
        from_calendar, to_json, to_xml,
    },
};

use super::{Document, calendar, check, leaves::is_forbidden};
use crate::{
    sampling::samples,
    shortcuts::Shortcuts,
    xforms_json::{
        model::{Format, InstanceVariant, Model},
        operations::{JsonSource, ToJson, ToXml},
        tests::root,
    },
};

#[test]
fn the_audit_names_each_kind_of_loss() {
    // The mapping, the JSON, a lossy instance, how the verdict begins, and whether the values are kept.
    #[rustfmt::skip]
    let rows = [
        (Starts, r#"{"8a":1}"#, "<8a type='number'>1</8a>", "the answer is not valid", false),
        (Starts, r#"{"a":["x","y"]}"#, "<a starts='array'>x</a>", r#"data lost: "y" at /a/1"#, false),
        (Starts, r#"{"a":""}"#, "", r#"data lost: "" at /a"#, false),
        (Starts, r#"{"a":"x\r"}"#, "<a>x\r</a>", "data lost", false),
        (Starts, r#"{"a":1}"#, "<a>1</a>", "data lost: 1 at /a", false),
        (Starts, r#"{"a":9007199254740993}"#, "<a type='number'>9007199254740992</a>", "data lost", false),
        (Starts, r#"{"a":"x"}"#, "<a>x</a><b>x</b>", r#"data repeated: "x" at /b"#, false),
        (Starts, r#"{"a":""}"#, "<a/><b/>", r#"data repeated: "" at /b"#, false),
        (Starts, r#"{"a":"x\by"}"#, "<a>x</a>", r#"data lost: "xy" at /a"#, false),
        (Starts, r#"{"*a":"x"}"#, "<_a>x</_a>", r#"data misplaced: "x" at /*a"#, true),
        (Starts, r#"{"a":["x"]}"#, "<a>x</a>", "data misplaced", true),
        (Starts, r#"{"a":["x","y"]}"#, "<a starts='array'>x</a><a starts='array'>y</a>", "data misplaced", true),
        (Starts, r#"{"a":[["x"]]}"#, "<a starts='array'>x</a>", "data misplaced", true),
        (Starts, r#"{"a":[],"b":"x"}"#, "<a starts='array'/><b>x</b>", r#"data invented: "" at /a/0"#, true),
        (MarkedStrings, r#"{"a":"1"}"#, "<a>1</a>", "data lost", false),
        (MarkedNonStrings, r#"{"a":["x","y"]}"#, "<a array='true'>x</a><a>y</a>", "data misplaced", true),
        (Revised, r#"{"a":null}"#, "<a/>", "data lost: null", false),
        (Revised, r#"{"a":[]}"#, "<a type='object'/>", "data misplaced: [] at /a", true),
        (Revised, r#"{"__2A_":"x"}"#, "<__2A_>x</__2A_>", "data misplaced", true),
    ];
    for (mapping, json, content, verdict, values_kept) in rows {
        let xml = root(mapping, content);
        let audit = |to| check(Document::Json(json), Document::Xml(&xml), mapping, to);
        let summary = audit(NothingLost).unwrap_err().summary;
        assert!(summary.starts_with(verdict), "{json}: {summary}");
        assert_eq!(audit(ValuesKept).is_ok(), values_kept, "{json}");
    }
}

#[test]
fn the_audit_fires_on_the_way_back_too() {
    let xml = Document::Xml("<json><a starts='array'>x</a><b type='boolean'>false</b></json>");
    let passes = |answer| check(xml, answer, Starts, NothingLost).is_ok();
    assert!(passes(Document::Json(r#"{"b":false,"a":["x"]}"#)));
    assert!(!passes(Document::Json(r#"{"b":true,"a":["x"]}"#)));
    assert!(!passes(Document::Json(r#"{"b":false,"a":"x"}"#)));
    assert!(!passes(Document::Json(
        r#"{"b":false,"a":["x"],"a":["x"]}"#
    )));
    assert!(passes(xml));
    let renamed = "<data><a starts='array'>x</a><b type='boolean'>false</b></data>";
    assert!(!passes(Document::Xml(renamed)));
}

#[test]
fn the_audit_forgives_only_the_mappings_own_losses() {
    let sent = Document::Json(r#"{"a":[],"b":{"c":[]},"d":"x\by"}"#);
    let passes = |mapping, back| check(sent, Document::Json(back), mapping, NothingLost);
    assert_eq!(passes(Starts, r#"{"b":"","d":"xy"}"#), Ok(()));
    assert_eq!(passes(MarkedStrings, r#"{"b":null,"d":"xy"}"#), Ok(()));
    assert_eq!(check(sent, sent, Starts, NothingLost), Ok(()));
    assert!(passes(Starts, r#"{"b":null,"d":"xy"}"#).is_err());
    assert!(passes(Starts, r#"{"d":"xy"}"#).is_err());
    assert!(passes(Revised, r#"{"b":{"c":[]},"d":"xy"}"#).is_err());
}

/// Whether `input` asks for the XML of a null in one of the marked versions.
fn has_a_marked_null(input: &str) -> bool {
    fn has_null(value: &Json) -> bool {
        match value {
            Json::Array(items) => items.iter().any(has_null),
            Json::Object(members) => members.values().any(has_null),
            scalar => *scalar == Json::Null,
        }
    }
    wire::read(input).is_ok_and(|JsonSource { json, mapping }| {
        !matches!(mapping, Starts | Revised) && Json::parse(&json).is_ok_and(|it| has_null(&it))
    })
}

#[test]
fn the_audit_agrees_with_every_result_that_a_case_expects() {
    let mut audited = 0;
    for case in Suite::load(None).unwrap().cases {
        if case.op.spec() != "xforms-json" || case.stress {
            continue;
        }
        // A choice may hold answers that move a value, as the page's printed nulls even drop one.
        let (allowed, invariant) = match case.expect() {
            Expect::OneOf(_) if has_a_marked_null(case.input().get()) => continue,
            Expect::OneOf(allowed) => (allowed.as_slice(), ValuesKept),
            one => (std::slice::from_ref(one), NothingLost),
        };
        for expect in allowed {
            if let Expect::Result(expected) = expect {
                let verdict = case.op.audit(case.input().get(), expected.get(), invariant);
                assert_eq!(verdict, Ok(()), "{}", case.id);
                audited += 1;
            }
        }
    }
    assert!(audited > 200);
}

#[test]
fn an_answer_is_not_repaired_before_it_is_read() {
    let sent = Document::Json(r#"{"a":"x"}"#);
    for answer in [
        Document::Json(r#"{"a":"x\u0000"}"#),
        Document::Json(r#"{"a":"x","b":[]}"#),
        Document::Json("\u{FEFF}{\"a\":\"x\"}"),
        Document::Xml("<?xml version='1.0' encoding='utf-16'?><json><a>x</a></json>"),
        Document::Xml("<json><a b='c'>x</a></json>"),
    ] {
        assert!(check(sent, answer, Starts, NothingLost).is_err());
    }
    let spaced = Document::Xml("<json><a type='number'> 1</a></json>");
    assert!(check(Document::Json(r#"{"a":1}"#), spaced, Starts, ValuesKept).is_err());
}

#[test]
fn xml_that_no_mapping_writes_has_values_too() {
    #[rustfmt::skip]
    let rows = [
        ("<a id='7'>x</a>", r#"{"a":{"@id":7,"$":"x"}}"#, r#"{"a":"x"}"#),
        ("<a>x <b>y</b> z</a>", r#"{"a":["x",{"b":"y"},"z"]}"#, r#"{"a":{"b":"y"}}"#),
        ("<a type='number'> +010. </a>", r#"{"a":10}"#, r#"{"a":8}"#),
        ("<a type='number'>-.5</a>", r#"{"a":-0.5}"#, r#"{"a":0.5}"#),
        ("<a type='number'/>", r#"{"a":""}"#, r#"{"a":0}"#),
        ("<a type='boolean'>1</a>", r#"{"a":true}"#, r#"{"a":false}"#),
        ("<a type='integer'>1</a>", r#"{"a":1}"#, r#"{"a":null}"#),
    ];
    for (content, kept, lost) in rows {
        let xml = root(Starts, content);
        let audit = |json| {
            check(
                Document::Xml(&xml),
                Document::Json(json),
                Starts,
                ValuesKept,
            )
        };
        assert_eq!(audit(kept), Ok(()), "{content}");
        assert!(audit(lost).is_err(), "{content}");
    }
}

#[test]
fn a_value_leaves_its_own_spelling_to_one_that_has_no_other_left() {
    let xml = root(Starts, "<a type='number'/><b nil='1'> </b>");
    let answer = Document::Json(r#"{"b":null,"a":""}"#);
    for invariant in [ValuesKept, NothingLost] {
        assert_eq!(
            check(Document::Xml(&xml), answer, Starts, invariant),
            Ok(())
        );
    }
}

#[test]
fn an_unknown_notation_is_named_as_a_possible_cause() {
    let sent = Document::Json(r#"{"a":1}"#);
    let verdict = |xml| check(sent, Document::Xml(xml), Starts, ValuesKept).unwrap_err();
    let other = verdict("<object><integer key='a'>1</integer></object>");
    assert!(other.summary.contains("needs XML in the input's mapping"));
    assert!(verdict("<json/>").summary.ends_with("is gone or changed"));
}

/// `value` as XPath's `json-to-xml` writes it, with or without its option `escape`.
fn as_xpath(value: &Json, key: Option<&str>, escape: bool) -> String {
    let spell = |text: &str| -> String {
        let one = |c| match c {
            '\\' if escape => r"\\".into(),
            _ if escape && is_forbidden(c) => format!("\\u{:04X}", u32::from(c)),
            _ if is_forbidden(c) => "\u{FFFD}".into(),
            _ => format!("&#{};", u32::from(c)),
        };
        text.chars().map(one).collect()
    };
    let inner = |key, value| as_xpath(value, key, escape);
    let (name, content): (_, String) = match value {
        Json::Object(all) => (
            "map",
            all.iter()
                .map(|(k, v)| inner(Some(k.as_str()), v))
                .collect(),
        ),
        Json::Array(all) => ("array", all.iter().map(|v| inner(None, v)).collect()),
        Json::String(text) => ("string", spell(text)),
        Json::Number(_) => ("number", value.to_string()),
        Json::Bool(_) => ("boolean", value.to_string()),
        Json::Null => ("null", String::new()),
    };
    let key = key.map(|key| format!("key='{}' escaped-key='{escape}'", spell(key)));
    let (key, namespace) = (
        key.unwrap_or_default(),
        "http://www.w3.org/2005/xpath-functions",
    );
    format!("<{name} xmlns='{namespace}' escaped='{escape}' {key}>{content}</{name}>")
}

#[test]
fn xpaths_json_to_xml_loses_nothing() {
    for Model { value, mapping, .. } in samples::<ToXml>(500, &[]) {
        for (escape, invariant) in [(true, NothingLost), (false, ValuesKept)] {
            let xml = as_xpath(&value, None, escape);
            let verdict = check(
                Document::Tree(&value),
                Document::Xml(&xml),
                mapping,
                invariant,
            );
            assert_eq!(verdict, Ok(()), "{xml}");
        }
    }
}

#[derive(Debug, Clone, Copy)]
enum Difference {
    Drop,
    Double,
    Change,
    Retype,
}

/// What stands for `value` once `difference` is done to the scalar that `countdown` reaches zero at.
fn rewritten(value: &Json, difference: Difference, countdown: &mut isize) -> Vec<Json> {
    let mut inner = |value| rewritten(value, difference, countdown);
    match value {
        Json::Array(items) => return vec![Json::Array(items.iter().flat_map(inner).collect())],
        Json::Object(members) => {
            let copies = members.iter().flat_map(|(name, member)| {
                let names = [name.clone(), format!("{name}-again")];
                names.into_iter().zip(inner(member))
            });
            return vec![copies.collect()];
        }
        _ => *countdown -= 1,
    }
    match (difference, value) {
        _ if *countdown != -1 => vec![value.clone()],
        (Difference::Drop, _) => Vec::new(),
        (Difference::Double, _) => vec![value.clone(); 2],
        (Difference::Change, Json::String(text)) => vec![Json::String(format!("{text} "))],
        (Difference::Change, Json::Bool(value)) => vec![Json::Bool(!value)],
        (Difference::Change, _) | (_, Json::String(_)) => vec![Json::Number(Number::from(77))],
        (Difference::Retype, _) => vec![Json::String(value.to_string())],
    }
}

fn reversed(value: &Json) -> Json {
    match value {
        Json::Array(items) => Json::Array(items.iter().map(reversed).collect()),
        Json::Object(all) => all.iter().rev().map(|(k, v)| (k, reversed(v))).collect(),
        scalar => scalar.clone(),
    }
}

#[test]
fn rewritten_answers_pass_only_if_they_keep_the_data() {
    let (mut random, mut caught) = (fastrand::Rng::with_seed(1), 0);
    let neutral = {
        use InstanceVariant::*;
        [
            Indented,
            Escaped,
            EscapedLetters,
            Prolog,
            Cdata,
            OddTags,
            CommentInText,
            CrLf,
        ]
    };
    let syntax = samples::<ToJson>(600, &[]).map(|it| it.syntax.only(|it| neutral.contains(&it)));
    for (Model { value, mapping, .. }, syntax) in samples::<ToXml>(600, &[]).zip(syntax) {
        let Ok(instance) = to_xml(&value.to_string(), mapping) else {
            continue;
        };
        let back = Json::parse(&to_json(&instance, mapping).unwrap()).unwrap();
        // The verdicts on `answer` in each direction: from either format, to either.
        let verdicts = |answer: &Json, syntax: &Syntax<InstanceVariant>, invariant| {
            let [json, xml] = [Format::Json, Format::Xml].map(|format| {
                let mut model = Model::plain(answer.clone(), mapping, format, format);
                model.syntax = syntax.clone();
                model.document().unwrap()
            });
            let (source, instance) = (Document::Tree(&value), Document::Xml(&instance));
            [
                check(source, Document::Xml(&xml), mapping, invariant),
                check(source, Document::Json(&json), mapping, invariant),
                check(instance, Document::Json(&json), mapping, invariant),
                check(instance, Document::Xml(&xml), mapping, ValuesKept),
            ]
        };
        for verdict in verdicts(&reversed(&back), &syntax, NothingLost) {
            assert_eq!(verdict, Ok(()), "{value} in {mapping:?}, {syntax:?}");
        }
        // An empty element may be a value or a container, so only its place can show a change to it.
        let has_blanks = mapping != Revised
            && ["\"\"", "null"]
                .iter()
                .any(|it| back.to_string().contains(it));
        let invariant = if has_blanks { NothingLost } else { ValuesKept };
        let mut scalars = -1;
        rewritten(&back, Difference::Drop, &mut scalars);
        for difference in [
            Difference::Drop,
            Difference::Double,
            Difference::Change,
            Difference::Retype,
        ] {
            let Some(mut at) = random.choice(0..-1 - scalars) else {
                continue;
            };
            let [answer] = &rewritten(&back, difference, &mut at)[..] else {
                continue;
            };
            let verdicts = verdicts(answer, &Syntax::NONE, invariant);
            for verdict in &verdicts[..if has_blanks { 3 } else { 4 }] {
                assert!(verdict.is_err(), "{value} as {answer} in {mapping:?}");
            }
            caught += 1;
        }
    }
    assert!(caught > 1500, "{caught}");
}

#[test]
fn a_calendars_words_are_counted_in_any_shape() {
    let text = "BEGIN:VCARD\r\nN;X-A=\"p:q\";X-B=r:Doe;Jo\r\n hn\\nSr\r\nEND:VCARD\r\n";
    let ours = from_calendar(text).unwrap();
    let split = "<vcard><n><a>p:q</a><b>r</b><sur>Doe</sur><given>John\nSr</given></n></vcard>";
    for kept in [&ours, split] {
        assert_eq!(calendar::check(text, kept), Ok(()));
    }
    for (from, to) in [
        (" X-B=\"r\"", ""),
        ("p:q", "p"),
        ("John", "Jo"),
        ("Doe", "Doe Doe"),
    ] {
        let verdict = calendar::check(text, &ours.replace(from, to));
        assert!(verdict.is_err(), "{from}");
    }
}
