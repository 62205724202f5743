//! Random forms. Most are filled in correctly, since a refusal tests little.

use arbitrary::{Result, Unstructured};
use formproof_reference::Value;

use super::{
    features::{BASE_MEDIA_TYPE, NEXT_EXTENSIONS, URLENCODED_ENCTYPE},
    level::is_open_patch,
    model::{ADDRESSES, Element, Field, Form, List, QueryModel, WriteModel, ordinary},
};
use crate::{
    generate::{
        Profile,
        draw::{self, one_in, pick, sometimes, usually},
        text,
    },
    specs::features::{FILES, TYPED_VALUES},
};

pub(super) fn query(u: &mut Unstructured<'_>, profile: &Profile) -> Result<QueryModel> {
    let extended = profile.has(NEXT_EXTENSIONS) && !one_in(u, 3)?;
    let href = sometimes(u, 10, |u| pick(u, ADDRESSES))?.unwrap_or(ADDRESSES[0]);
    let form = form(u, profile, extended)?;
    Ok(QueryModel { href, form })
}

pub(super) fn write(u: &mut Unstructured<'_>, profile: &Profile) -> Result<WriteModel> {
    let base = !profile.has(NEXT_EXTENSIONS) || (profile.has(BASE_MEDIA_TYPE) && one_in(u, 6)?);
    let methods = ["POST", "POST", "POST", "POST", "PUT", "PATCH"];
    let mut model = WriteModel {
        base,
        method: pick(u, &methods[..methods.len() - usize::from(base)])?,
        urlencoded: !base && profile.has(URLENCODED_ENCTYPE) && one_in(u, 3)?,
        form: form(u, profile, !base)?,
        keyed: one_in(u, 8)?,
    };
    if is_open_patch(&model) {
        model.method = "PUT";
    }
    Ok(model)
}

pub(super) fn elements(u: &mut Unstructured<'_>, profile: &Profile) -> Result<Vec<Element>> {
    let mut elements = draw::list(u, 1..=5, |u| {
        let value = usually(u, 30, written)?;
        Ok((text::name(u)?, value))
    })?;
    let fillers = draw::numbered("v", long(u, profile)?);
    elements.extend(fillers.map(|text| ("f".into(), Some(Value::Text(text)))));
    if !one_in(u, 5)? {
        elements.sort_by(|a, b| a.0.cmp(&b.0));
    }
    Ok(elements)
}

/// Now and then, a length just past one of the silent caps that libraries have; else 0.
fn long(u: &mut Unstructured<'_>, profile: &Profile) -> Result<usize> {
    if !one_in(u, 64)? {
        return Ok(0);
    }
    let longest = if profile.stress { 70_000 } else { 1_001 };
    pick(u, &[21, 21, 21, 33, 33, 101, 257, longest])
}

/// `extended` allows what Collection.next+JSON adds.
fn form(u: &mut Unstructured<'_>, profile: &Profile, extended: bool) -> Result<Form> {
    let mut fields = draw::list(u, 1..=4, |u| field(u, profile, extended))?;
    // Shared names are a ruling's matter, so they are the exception.
    if !one_in(u, 6)? {
        for at in 1..fields.len() {
            if fields[..at].iter().any(|it| it.name == fields[at].name) {
                fields[at].name += &at.to_string();
            }
        }
    }
    let filler = |(name, value)| Field {
        name,
        given: Some(value),
        ..Field::default()
    };
    fields.extend(draw::fillers("f", long(u, profile)?).map(filler));
    let stray = sometimes(u, 40, |u| {
        Ok((text::odd_name(u)?, Value::Text(text::word(u)?)))
    })?;
    let mut form = Form { fields, stray };
    while let Some(at) = form.convertible_field() {
        (form.fields[at].data_type, form.fields[at].list) = (None, None);
    }
    Ok(form)
}

fn field(u: &mut Unstructured<'_>, profile: &Profile, extended: bool) -> Result<Field> {
    let mut field = Field {
        name: text::name(u)?,
        required: extended && one_in(u, 5)?,
        ..Field::default()
    };
    if extended && one_in(u, 4)? {
        let usable = |name: &&str| profile.has(TYPED_VALUES) || !ordinary(name).is_empty();
        field.data_type = Some(pick(u, TYPES)?).filter(usable);
    }
    let value = |u: &mut Unstructured<'_>| typed(u, profile, field.data_type);
    if extended && one_in(u, 3)? {
        let (list, chosen) = list(u, profile, value)?;
        field.given = Some(chosen);
        field.own = sometimes(u, 8, |u| u.choose(&list.options).cloned())?;
        field.list = Some(list);
    } else {
        field.given = Some(match one_in(u, 12)? {
            true => Value::List(draw::list(u, 0..=3, value)?),
            false => value(u)?,
        });
        field.own = sometimes(u, 3, |u| match field.data_type {
            Some(_) => value(u),
            None => written(u),
        })?;
    }
    match u.int_in_range(0..=79)? {
        70..=76 => field.given = None,
        77 | 78 => field.given = Some(scalar(u, profile)?),
        79 if profile.has(FILES) => field.given = Some(Value::File(text::file(u)?)),
        _ => {}
    }
    Ok(field)
}

/// A list, and a choice from it.
fn list<'a>(
    u: &mut Unstructured<'a>,
    profile: &Profile,
    value: impl FnMut(&mut Unstructured<'a>) -> Result<Value>,
) -> Result<(List, Value)> {
    let drawn = draw::list(u, 1..=4, value)?.into_iter();
    let mut options = Vec::from_iter(drawn.collect::<indexmap::IndexSet<_>>());
    options.extend(draw::numbered("v", long(u, profile)?).map(Value::Text));
    let multiple = one_in(u, 2)?;
    let several = match multiple {
        true => !one_in(u, 4)?,
        false => one_in(u, 12)?,
    };
    let chosen = match several {
        true => {
            let skipped = u.choose_index(options.len().min(4))?;
            let mut chosen = options[skipped..].to_vec();
            if one_in(u, 2)? {
                chosen.reverse();
            }
            Value::List(chosen)
        }
        false => u.choose(&options)?.clone(),
    };
    let list = List {
        multiple,
        default: sometimes(u, 3, |u| u.choose(&options).cloned())?,
        options,
    };
    Ok((list, chosen))
}

/// A value for a field of this type, if it has one.
fn typed(u: &mut Unstructured<'_>, profile: &Profile, data_type: Option<&str>) -> Result<Value> {
    Ok(match data_type {
        None => scalar(u, profile)?,
        Some(name) if one_in(u, 6)? => Value::Text(pick(u, borderline(name))?.into()),
        Some("number" | "integer") => Value::Number(text::number(u)?),
        Some("boolean") => Value::Bool(one_in(u, 2)?),
        Some(name) => Value::Text(pick(u, ordinary(name))?.into()),
    })
}

/// A value that can travel in `values`.
fn scalar(u: &mut Unstructured<'_>, profile: &Profile) -> Result<Value> {
    let typed = profile.has(TYPED_VALUES);
    Ok(match u.int_in_range(0..=31)? {
        24..=27 if typed => Value::Number(text::number(u)?),
        28..=30 if typed => Value::Bool(one_in(u, 2)?),
        31 => Value::Null,
        _ => Value::Text(text::text(u)?),
    })
}

/// A value for the text of a document, where a number may have any spelling.
fn written(u: &mut Unstructured<'_>) -> Result<Value> {
    Ok(match u.int_in_range(0..=9)? {
        7 => Value::Number(text::spelled_number(u)?),
        8 => Value::Bool(one_in(u, 2)?),
        9 => Value::Null,
        _ => Value::Text(text::text(u)?),
    })
}

const TYPES: &[&str] = &[
    "tel", "email", "url", "date", "datetime", "month", "number", "integer", "boolean",
];

/// Text on either side of the edge of the type's grammar.
fn borderline(data_type: &str) -> &'static [&'static str] {
    match data_type {
        "tel" => &["1\t2", "(", " 1 "],
        "email" => &["a@b", "a..b@c.d", "a@b-.c", "a b@c.d", "a@", "é@b.c"],
        "url" => &["a:b", "//a.b", "http://", "http://a.b/c d", "http://a.b/é"],
        "date" => &[
            "1900-02-29",
            "2023-04-31",
            "12345-01-01",
            "0000-01-01",
            "2012-3-6",
        ],
        "datetime" => &["2012-03-26T24:00Z", "2012-03-26T10:20", "2012-03-26T10:20Z"],
        "month" => &["2012-13", "2012-00", "2012-3", "12345-01"],
        _ => &["1,5", "0x1", "1a", "maybe", ""],
    }
}
