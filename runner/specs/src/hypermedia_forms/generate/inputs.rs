//! The inputs of a valid form, and what the user does with each.

use arbitrary::{Result, Unstructured};
use formproof_core::generate::draw::{self, one_in, pick, sometimes, usually};
use formproof_reference::Value;

use super::{
    super::model::{FilledForm, FilledInput, JSON, Page, Task, XML, stripped_address},
    texts,
};

pub(super) fn fill(
    u: &mut Unstructured<'_>,
    page: &Page,
    form: &mut FilledForm,
    needs_options: bool,
) -> Result<()> {
    let count = draw::list(u, 1..=5, |_| Ok(()))?.len() + usize::from(needs_options);
    for number in 0..count {
        let parents: Vec<_> = form.inputs.iter().filter(|i| i.is("enumerated")).collect();
        let mut input = FilledInput {
            name: texts::name(u, form)?,
            required: sometimes(u, 3, |u| {
                pick(
                    u,
                    &["true", "true", "true", "TRUE", "tRuE", "false", "False"],
                )
            })?,
            error_type: sometimes(u, 16, texts::error_type)?,
            ..FilledInput::default()
        };
        // Half the inputs after an enumerated one are too, or there would hardly be a chain.
        let rarity = if parents.is_empty() { 5 } else { 2 };
        if (needs_options && number < 2) || one_in(u, rarity)? {
            let parent = match parents.is_empty() {
                true => None,
                false => usually(u, 5, |u| parent(u, &parents))?,
            };
            // A client that finds no options in JSON then has to refuse, and cannot just drop them.
            if page.rendering == JSON && parent.is_none() && one_in(u, 2)? {
                input.required = Some("true");
            }
            enumeration(u, page, &mut input, parent, number)?;
        } else {
            free_text(u, page, &mut input, form.enctype == Some(XML), number)?;
        }
        // Anywhere, so that a parent may follow its child.
        let position = form.inputs.len() - u.choose_index(form.inputs.len() + 1)?;
        form.inputs.insert(position, input);
    }
    Ok(())
}

/// By preference a child, so that chains grow.
fn parent<'a>(u: &mut Unstructured<'_>, parents: &[&'a FilledInput]) -> Result<&'a FilledInput> {
    match parents.iter().rfind(|it| it.parent.is_some()) {
        Some(child) if one_in(u, 2)? => Ok(child),
        _ => pick(u, parents),
    }
}

fn free_text(
    u: &mut Unstructured<'_>,
    page: &Page,
    input: &mut FilledInput,
    is_for_xml: bool,
    number: usize,
) -> Result<()> {
    let keywords = ["text", "hidden", "multiline", "password", "email"];
    input.keyword = usually(u, 6, |u| pick(u, &keywords))?;
    let is_email = input.is("email");
    let value = |u: &mut Unstructured<'_>, number| match is_email {
        true => texts::address(u),
        false => texts::value(u, is_for_xml, number),
    };
    // What `required` makes of a value depends on whether it is stripped first, and of what.
    let mut first = match input.is_required() && one_in(u, 10)? {
        true => pick(u, &["\n", "\n\n", " ", "\t", "0"])?.into(),
        false => value(u, number)?,
    };
    if input.is("hidden") {
        input.initial = Some(first);
        return Ok(());
    }
    // That `read` leaves such a value unstripped, and a password unmasked, is only recommended.
    if page.task == Task::Read && !one_in(u, 12)? {
        first = match input.keyword {
            Some("password") => return Ok(()),
            Some("email") => stripped_address(&first),
            Some("multiline") => first.replace('\r', ""),
            _ => first.replace(['\r', '\n'], ""),
        };
    }
    enter(u, page, input, first, |u| value(u, number + 10))
}

fn enumeration(
    u: &mut Unstructured<'_>,
    page: &Page,
    input: &mut FilledInput,
    parent: Option<&FilledInput>,
    number: usize,
) -> Result<()> {
    input.keyword = Some("enumerated");
    input.parent = parent.map(|parent| parent.name.clone());
    let is_left_out = one_in(u, 8)?;
    for value in texts::options(u, number)? {
        let needed = |u: &mut Unstructured<'_>| -> Result<Option<String>> {
            let Some(parent) = parent else {
                return Ok(None);
            };
            let value = match u.int_in_range(0..=3)? {
                _ if is_left_out => (parent.listed().find(|it| *it != parent.held())).unwrap_or(""),
                0 => "",
                1 => parent.held(),
                _ => u.choose(&parent.options)?.0.as_str(),
            };
            Ok(parent
                .listed()
                .find(|it| *it == value && !it.is_empty())
                .map(String::from))
        };
        input.options.push((value.clone(), needed(u)?));
        if parent.is_some() && one_in(u, 6)? {
            input.options.push((value, needed(u)?));
        }
    }
    let enabled = input.enabled_by(parent.map_or("", FilledInput::held));
    let listed: Vec<_> = input.listed().collect();
    let other = pick(u, &listed)?.to_owned();
    let choice = match u.int_in_range(0..=19)? {
        19 if page.task == Task::Submit => texts::near_miss(u, &listed)?,
        17 | 18 => other.clone(),
        _ if !enabled.is_empty() => pick(u, &enabled)?.into(),
        // A child with no option may still hold what it had before its parent changed.
        8..=16 => other.clone(),
        _ => return Ok(()),
    };
    // A value that came with the form has to be checked like one that was chosen.
    if !enabled.contains(&&*choice) && one_in(u, 3)? {
        input.initial = Some(choice);
        return Ok(());
    }
    enter(u, page, input, choice, |_| Ok(other))
}

/// Mostly the user types `value`. Or it is the initial value, or replaces `other`, or is cleared.
fn enter(
    u: &mut Unstructured<'_>,
    page: &Page,
    input: &mut FilledInput,
    value: String,
    other: impl FnOnce(&mut Unstructured<'_>) -> Result<String>,
) -> Result<()> {
    let last = match page.task {
        Task::Read => 4,
        _ if page.large.is_some() => 4,
        _ => 23,
    };
    let (initial, typed) = match (page.task, last - u.int_in_range(0..=last)?) {
        (Task::Read, 0..=2) => (Some(value), None),
        (_, 5 | 6) => (Some(value), None),
        (_, 7 | 8) => (Some(other(u)?), Some(value)),
        (_, 9) => (Some(value), Some(String::new())),
        (_, 10 | 11) => (None, None),
        (_, 12) => (None, Some(String::new())),
        _ => (None, Some(value)),
    };
    (input.initial, input.given) = (initial, typed.map(Value::Text));
    Ok(())
}
