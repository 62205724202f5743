//! Making one thing on a page missing, invalid or odd.

use arbitrary::{Result, Unstructured};
use formproof_core::generate::{
    Profile,
    draw::{self, one_in, pick, usually},
    large, text,
};
use formproof_reference::Value;

use super::{
    super::model::{BROKEN_ACTIONS, FilledForm, JSON, Page, Task},
    texts,
};
use crate::features::{FILES, TYPED_VALUES};

pub(super) fn page(u: &mut Unstructured<'_>, page: &mut Page, profile: &Profile) -> Result<()> {
    let at = match page.task == Task::Read || one_in(u, 10)? {
        true => u.choose_index(page.forms.len())?,
        false => page.chosen,
    };
    let is_filled = page.task != Task::Read && at == page.chosen;
    let form = &mut page.forms[at];
    match u.int_in_range(0..=23)? {
        0..=3 => attribute(u, form)?,
        4 => page.label = Some(label(u, page.rendering)?),
        5 if is_filled => {
            page.unknown_name = Some(pick(u, &["admin", "admin", "A", "toString"])?.into())
        }
        6 if is_filled => match one_in(u, 2)? && page.task == Task::Choices {
            true => page.asked = text::name(u)?,
            false => {
                form.inputs.iter_mut().for_each(|input| input.given = None);
                page.chosen = page.forms.len() + u.choose_index(2)?;
            }
        },
        6 if page.task == Task::Read => page.forms.clear(),
        _ if form.inputs.is_empty() => {}
        7..=13 if is_filled => entry(u, form, profile)?,
        14..=17 => family(u, form)?,
        _ => markup(u, form)?,
    }
    Ok(())
}

fn spelling(u: &mut Unstructured<'_>, odd: &[&'static str]) -> Result<Option<&'static str>> {
    usually(u, 4, |u| pick(u, odd))
}

fn label(u: &mut Unstructured<'_>, rendering: &str) -> Result<&'static str> {
    let labels = match rendering {
        JSON => [
            "application/json; charset=iso-8859-1",
            "application/vnd.example.xml-forms+json; charset=utf-8",
            "Application/JSON",
        ],
        _ => [
            "application/xml; charset=iso-8859-1",
            "application/vnd.example.shop+xml",
            "Text/XML; charset=utf-8",
        ],
    };
    pick(
        u,
        &[
            labels[0],
            labels[0],
            labels[0],
            labels[1],
            labels[2],
            "text/html",
        ],
    )
}

fn attribute(u: &mut Unstructured<'_>, form: &mut FilledForm) -> Result<()> {
    #[rustfmt::skip]
    const ACTIONS: &[&str] = &[
        "", " ", "/new order", "?step=3", "/café", "http://mario@example.com/s", "\n\t/s\r\n",
    ];
    #[rustfmt::skip]
    const ENCTYPES: &[&str] = &[
        "", "text/xml", "text/json", "application/x-www-form-urlencoded", "multipart/form-data",
        "application/json-patch+json", "Application/JSON", "application/json; charset=utf-8",
        "application/j\u{17f}on",
    ];
    match u.int_in_range(0..=5)? {
        0 | 1 => form.action = Some(pick(u, ACTIONS)?.into()),
        2 => form.action = spelling(u, &BROKEN_ACTIONS)?.map(String::from),
        3 => form.method = spelling(u, &["", "POST", "get", "PUT", "delete"])?,
        _ => form.enctype = spelling(u, ENCTYPES)?,
    }
    Ok(())
}

fn markup(u: &mut Unstructured<'_>, form: &mut FilledForm) -> Result<()> {
    #[rustfmt::skip]
    const TYPES: &[&str] = &[
        "", "EMAIL", "Hidden", "MultiLine", "Enumerated", " email", "number", "checkbox", "submit",
    ];
    let at = u.choose_index(form.inputs.len())?;
    let other_name = u.choose(&form.inputs)?.name.clone();
    let input = &mut form.inputs[at];
    match u.int_in_range(0..=10)? {
        0 => input.keyword = spelling(u, TYPES)?,
        1 => input.required = Some(pick(u, &["", "1", "yes", "required", "true "])?),
        2 => input.name = text::odd_name(u)?,
        3 => input.name = pick(u, &["8a", "a b", "tags[]", "a/><b", "a\n", "dc:title"])?.into(),
        4 => (input.name, input.given) = (String::new(), None),
        5 => input.name = other_name,
        6 | 7 => {
            // Two hidden inputs of one name are the only twins whose values nobody disputes.
            input.keyword = Some("hidden");
            (input.initial, input.given) = (Some(input.held().into()), None);
            input.options.clear();
            let mut twin = input.clone();
            twin.initial = usually(u, 3, |u| texts::value(u, true, 20))?.or(twin.initial);
            form.inputs.push(twin);
        }
        8 if input.options.is_empty() => input.options.push(("p".into(), None)),
        8 => input.options.clear(),
        9 => input.initial = Some(text::printable(u)?),
        _ => input.initial = input.initial.is_none().then(String::new),
    }
    Ok(())
}

/// A parent that is unknown, of the wrong type or the input itself, or a cycle.
fn family(u: &mut Unstructured<'_>, form: &mut FilledForm) -> Result<()> {
    let count = form.inputs.len();
    let child = form.inputs.iter().position(|input| input.parent.is_some());
    let at = child.unwrap_or(u.choose_index(count)?);
    let name = form.inputs[at].name.clone();
    let parent = form.inputs[at].parent.clone();
    let above = (form.inputs.iter()).position(|input| Some(&input.name) == parent.as_ref());
    let other_name = u.choose(&form.inputs)?.name.clone();
    match (u.int_in_range(0..=7)?, above) {
        (0, Some(above)) => form.inputs[above].parent = Some(name),
        (1 | 2, Some(above)) => {
            let input = &mut form.inputs[above];
            input.keyword = pick(u, &[None, Some("hidden")])?;
            if input.is("hidden") {
                (input.initial, input.given) = (Some(input.held().into()), None);
            }
            input.options.clear();
        }
        (3, Some(_)) => {
            let needed = &mut form.inputs[at].options[0].1;
            *needed = Some(pick(u, &["", "unlisted"])?.into());
        }
        (4, _) => form.inputs[at].parent = spelling(u, &["", "nobody", "A"])?.map(String::from),
        _ => form.inputs[u.choose_index(count)?].parent = Some(other_name),
    }
    Ok(())
}

/// A value of the caller's that the input was not made for.
fn entry(u: &mut Unstructured<'_>, form: &mut FilledForm, profile: &Profile) -> Result<()> {
    let enumerated = form.inputs.iter().rposition(|input| input.is("enumerated"));
    let hidden = form.inputs.iter().position(|input| input.is("hidden"));
    let anywhere = u.choose_index(form.inputs.len())?;
    let (at, given) = match (u.int_in_range(0..=7)?, enumerated, hidden) {
        (0..=2, Some(at), _) => {
            let listed: Vec<_> = form.inputs[at].listed().collect();
            (at, Value::Text(texts::near_miss(u, &listed)?))
        }
        (3, _, Some(at)) => (at, Value::Text(pick(u, &["forged", ""])?.into())),
        (0 | 3, ..) => (anywhere, Value::Text(text::awkward(u)?)),
        _ => (anywhere, not_text(u, profile)?),
    };
    form.inputs[at].given = Some(given);
    Ok(())
}

fn not_text(u: &mut Unstructured<'_>, profile: &Profile) -> Result<Value> {
    Ok(match u.int_in_range(0..=6)? {
        0 | 1 if profile.has(TYPED_VALUES) => Value::Number(text::number(u)?),
        2 if profile.has(TYPED_VALUES) => Value::Bool(u.arbitrary()?),
        3 if profile.has(FILES) => Value::File(text::file(u)?),
        4 => Value::Null,
        _ => {
            let count = draw::list(u, 0..=3, |_| Ok(()))?.len();
            Value::List(large::numbered("item", count).map(Value::Text).collect())
        }
    })
}
