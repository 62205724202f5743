//! Random forms. Most are filled in correctly, since a refusal tests little.

use arbitrary::{Result, Unstructured};
use formproof_reference::Value;

use super::{
    super::{FILES, TYPED_VALUES},
    form::{Field, Form, List},
    samples,
};
use crate::generate::{
    Profile,
    text::{self, one_in, pick},
};

/// Now and then, a length just past one of the silent caps that libraries have.
pub(super) fn long(u: &mut Unstructured<'_>, profile: &Profile) -> Result<Option<usize>> {
    if !one_in(u, 64)? {
        return Ok(None);
    }
    let longest = if profile.stress { 70_000 } else { 1_001 };
    pick(u, &[21, 21, 21, 33, 33, 101, 257, longest]).map(Some)
}

/// `extended` allows what Collection.next+JSON adds.
pub(super) fn form(u: &mut Unstructured<'_>, profile: &Profile, extended: bool) -> Result<Form> {
    let mut fields = text::list(u, 1..=4, |u| field(u, profile, extended))?;
    // Shared names are a ruling's matter, so they are the exception.
    if !one_in(u, 6)? {
        for at in 1..fields.len() {
            if fields[..at].iter().any(|it| it.name == fields[at].name) {
                fields[at].name += &at.to_string();
            }
        }
    }
    let filler = |at| Field {
        name: format!("f{at}"),
        given: Some(Value::Text(format!("v{at}"))),
        ..Field::default()
    };
    fields.extend((0..long(u, profile)?.unwrap_or(0)).map(filler));
    let stray = match one_in(u, 40)? {
        true => Some((text::odd_name(u)?, Value::Text(text::word(u)?))),
        false => None,
    };
    Ok(Form { fields, stray })
}

fn field(u: &mut Unstructured<'_>, profile: &Profile, extended: bool) -> Result<Field> {
    let mut field = Field {
        name: text::name(u)?,
        required: extended && one_in(u, 5)?,
        ..Field::default()
    };
    if extended && one_in(u, 4)? {
        let usable = |name: &&str| profile.has(TYPED_VALUES) || !samples::ordinary(name).is_empty();
        field.data_type = Some(pick(u, samples::TYPES)?).filter(usable);
    }
    let value = |u: &mut Unstructured<'_>| typed(u, profile, field.data_type);
    if extended && one_in(u, 3)? {
        let (list, chosen) = list(u, profile, value)?;
        field.given = Some(chosen);
        field.own = sometimes(u, 8, |u| u.choose(&list.options).cloned())?;
        field.list = Some(list);
    } else {
        field.given = Some(match one_in(u, 12)? {
            true => Value::List(text::list(u, 0..=3, value)?),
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
    let drawn = text::list(u, 1..=4, value)?.into_iter();
    let mut options: Vec<_> = drawn
        .collect::<indexmap::IndexSet<_>>()
        .into_iter()
        .collect();
    let more = long(u, profile)?;
    options.extend((0..more.unwrap_or(0)).map(|at| Value::Text(format!("v{at}"))));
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
        Some(name) if one_in(u, 6)? => Value::Text(pick(u, samples::borderline(name))?.into()),
        Some("number" | "integer") => Value::Number(text::number(u)?),
        Some("boolean") => Value::Bool(one_in(u, 2)?),
        Some(name) => Value::Text(pick(u, samples::ordinary(name))?.into()),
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
pub(super) fn written(u: &mut Unstructured<'_>) -> Result<Value> {
    Ok(match u.int_in_range(0..=9)? {
        7 => Value::Number(text::spelled_number(u)?),
        8 => Value::Bool(one_in(u, 2)?),
        9 => Value::Null,
        _ => Value::Text(text::text(u)?),
    })
}

/// Something, once in `n` times.
fn sometimes<'a, T>(
    u: &mut Unstructured<'a>,
    n: u16,
    make: impl FnOnce(&mut Unstructured<'a>) -> Result<T>,
) -> Result<Option<T>> {
    one_in(u, n)?.then(|| make(u)).transpose()
}
