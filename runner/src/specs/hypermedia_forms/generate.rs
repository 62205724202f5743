//! Filled-in forms from bytes.
//!
//! One odd attribute makes a whole form a matter of our rulings, and one bad value makes it a
//! refusal. So most forms keep to what the document settles, and vary only names and values; the
//! rest are then disturbed in a place or two.

use arbitrary::{Result, Unstructured};
use formproof_reference::Value;

use super::{
    features,
    model::{ACTIONS, FilledForm, FilledInput, JSON, XML},
};
use crate::{
    generate::{
        Profile,
        draw::{self, one_in, pick, sometimes, usually},
        text,
    },
    specs::features::{FILES, TYPED_VALUES},
};

pub(super) fn form(u: &mut Unstructured<'_>, profile: &Profile) -> Result<FilledForm> {
    let in_json = !profile.has(features::XML_RENDERING)
        || (profile.has(features::JSON_RENDERING) && one_in(u, 3)?);
    let mut form = FilledForm {
        rendering: if in_json { JSON } else { XML },
        action: Some(pick(u, &ACTIONS)?),
        method: Some("post"),
        enctype: Some(pick(u, &[XML, JSON])?),
        is_second: one_in(u, 10)?,
        fillers: match one_in(u, 250)? {
            true if profile.stress => 50_000,
            true => pick(u, &[30, 300, 1_100])?,
            false => 0,
        },
        inputs: Vec::new(),
    };
    for _ in draw::list(u, 1..=5, |_| Ok(()))? {
        // The document does not say how JSON spells options, or of what type `required` is.
        let whole_vocabulary = !in_json || one_in(u, 4)?;
        let input = input(u, &form, whole_vocabulary)?;
        // Anywhere, so that a parent may follow its child.
        let position = form.inputs.len() - u.choose_index(form.inputs.len() + 1)?;
        form.inputs.insert(position, input);
    }
    if one_in(u, 3)? {
        for _ in 0..u.int_in_range(1..=2)? {
            disturb(u, &mut form, profile)?;
        }
    }
    Ok(form)
}

fn input(
    u: &mut Unstructured<'_>,
    form: &FilledForm,
    whole_vocabulary: bool,
) -> Result<FilledInput> {
    let mut name = text::name(u)?;
    if form.enctype == Some(XML) {
        name.retain(|c| c.is_ascii_alphanumeric() || "_-.é".contains(c));
        if !name.starts_with(|c: char| c.is_alphabetic() || c == '_') {
            name.insert(0, 'a');
        }
    }
    while form.inputs.iter().any(|other| other.name == name) {
        name.push('b');
    }
    let mut input = FilledInput {
        name,
        ..FilledInput::default()
    };
    if whole_vocabulary {
        input.required = pick(
            u,
            &[None, None, None, Some("true"), Some("TRUE"), Some("False")],
        )?;
    }
    // Half the inputs after an enumerated one are too, or there would hardly be a chain.
    let parents: Vec<_> = form.inputs.iter().filter(|i| i.is("enumerated")).collect();
    let enumerated = whole_vocabulary && one_in(u, if parents.is_empty() { 4 } else { 2 })?;
    if enumerated {
        let parent = match parents.is_empty() {
            true => None,
            false => usually(u, 5, |u| pick(u, &parents))?,
        };
        return enumeration(u, input, parent);
    }
    let keywords = ["text", "hidden", "multiline", "password", "email"];
    input.keyword = usually(u, 6, |u| pick(u, &keywords))?;
    let value = match input.keyword {
        Some("email") => address(u)?,
        _ if one_in(u, 100)? => text::printable(u)?.repeat(pick(u, &[10, 300, 3_000, 66_000])?),
        Some("hidden") => text::printable(u)?,
        _ if form.enctype == Some(XML) => text::printable(u)?,
        _ => text::text(u)?,
    };
    match input.is("hidden") {
        true => input.initial = Some(value),
        false => input.given = Some(Value::Text(value)),
    }
    Ok(input)
}

fn enumeration(
    u: &mut Unstructured<'_>,
    mut input: FilledInput,
    parent: Option<&FilledInput>,
) -> Result<FilledInput> {
    input.keyword = Some("enumerated");
    input.parent = parent.map(|parent| parent.name.clone());
    input.options = draw::list(u, 1..=4, |u| {
        let needed = match parent {
            Some(parent) if !one_in(u, 4)? => Some(u.choose(&parent.options)?.0.clone()),
            _ => None,
        };
        let value = text::printable(u)?;
        Ok((if value.is_empty() { "0".into() } else { value }, needed))
    })?;
    let enabled = input.enabled_by(parent.map_or("", FilledInput::held));
    let chosen = match enabled.is_empty() {
        true => None,
        false if one_in(u, 8)? => Some(u.choose(&input.options)?.0.as_str()),
        false => Some(pick(u, &enabled)?),
    };
    input.given = chosen.map(|value| Value::Text(value.into()));
    Ok(input)
}

/// An address that is mostly valid once it is stripped, and otherwise a near miss.
fn address(u: &mut Unstructured<'_>) -> Result<String> {
    #[rustfmt::skip]
    const LOCAL: &[&str] = &[
        "a", "A.b", ".", "a..b", "a+b", "0", "'&%", "/=?^_`{|}~-!#$*",
    ];
    const DOMAIN: &[&str] = &["b", "B.c", "1.2", "a-b.c", "a--b"];
    const MISS: &[&str] = &[
        "@", ".", "-", "_", " x", ",", "\"", "é", "\u{212a}", "\u{a0}",
    ];
    let mut pieces = vec![pick(u, LOCAL)?.into(), "@".into(), pick(u, DOMAIN)?.into()];
    if one_in(u, 8)? {
        pieces.push(format!(".{}", "x".repeat(pick(u, &[63, 63, 64])?)));
    }
    if one_in(u, 6)? {
        pieces.insert(u.choose_index(pieces.len() + 1)?, pick(u, MISS)?.into());
    }
    if one_in(u, 4)? {
        pieces.insert(
            u.choose_index(pieces.len() + 1)?,
            pick(u, &["\n", "\r\n"])?.into(),
        );
    }
    let [before, after] = [(); 2].map(|()| pick(u, &["", "", "", " ", "\t", " \n"]));
    Ok([before?, &pieces.concat(), after?].concat())
}

/// Makes one attribute or value missing, invalid or odd.
fn disturb(u: &mut Unstructured<'_>, form: &mut FilledForm, profile: &Profile) -> Result<()> {
    let spelling = |u: &mut Unstructured<'_>, odd: &[&'static str]| usually(u, 3, |u| pick(u, odd));
    let other_name = u.choose(&form.inputs)?.name.clone();
    let index = u.choose_index(form.inputs.len())?;
    let input = &mut form.inputs[index];
    match u.int_in_range(0..=16)? {
        0 => form.action = spelling(u, &["", " ", "/a b", "http://[", "http://example.com:x/"])?,
        1 => form.method = spelling(u, &["", "POST", "get", "put"])?,
        2 => form.enctype = spelling(u, &["", "text/xml", "text/json", "Application/JSON"])?,
        3 => input.keyword = spelling(u, &["", "EMAIL", "Hidden", "number", "hidden"])?,
        4 => input.required = spelling(u, &["", "1", "required", "true"])?,
        5 => input.error_type = Some("http://example.com/errors/taken"),
        6 => input.name = text::odd_name(u)?,
        7 if one_in(u, 8)? => input.name.clear(),
        7 => input.name = other_name,
        8 => input.parent = sometimes(u, 4, text::name)?.or(Some(other_name)),
        9 => input.given = None,
        10 => input.initial = Some(text::printable(u)?),
        11 => (input.initial, input.given) = (Some(input.held().into()), None),
        12 => input.given = Some(Value::Text(String::new())),
        13 | 14 => input.given = Some(Value::Text(text::text(u)?)),
        15 => {
            if input.is("enumerated") {
                input.options.push((String::new(), None));
            }
            input.initial = Some(input.held().into());
            input.given = Some(Value::Text(String::new()));
        }
        _ => input.given = Some(not_text(u, profile)?),
    }
    Ok(())
}

fn not_text(u: &mut Unstructured<'_>, profile: &Profile) -> Result<Value> {
    Ok(match u.int_in_range(0..=5)? {
        0 | 1 if profile.has(TYPED_VALUES) => Value::Number(text::number(u)?),
        2 if profile.has(TYPED_VALUES) => Value::Bool(u.arbitrary()?),
        3 if profile.has(FILES) => Value::File(text::file(u)?),
        4 => Value::Null,
        _ => Value::List(draw::list(u, 0..=3, |u| text::word(u).map(Value::Text))?),
    })
}
