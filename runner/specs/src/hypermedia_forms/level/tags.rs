//! What is notable on a page, most telling first.

use std::collections::HashSet;

use formproof_core::generate::{
    present,
    tags::{BEYOND_ASCII, CAPITAL, EMPTY, PUNCTUATION},
};
use formproof_reference::{Value, json::Json};

use super::{
    super::{
        audit::resembles,
        model::{
            BASE_URLS, DISPUTED_BREAKS, FilledForm, FilledInput, JSON, PLAIN_ACTION, Page, Size,
            Task, XML, fits_xml, is_address, is_element_name, stripped_address,
        },
    },
    document::Action,
    relation::{self, ParentState, Relation, Sharing},
};

pub(super) fn of(page: &Page) -> Vec<&'static str> {
    let mut tags = Vec::from_iter(page.dimension().map(of_size));
    tags.extend(page.syntax.tags());
    tags.extend(present([
        ("another media type", page.label.is_some()),
        ("no such form", page.form().is_none()),
        ("a value for no input", page.unknown_name.is_some()),
        (
            "no such enumerated input",
            page.task == Task::Choices && !can_be_asked(page),
        ),
    ]));
    let inputs = page.forms.iter().flat_map(|form| {
        let in_use =
            page.task != Task::Read && page.form().is_some_and(|it| std::ptr::eq(it, form));
        let relations = relation::of(form).into_iter().enumerate();
        relations.map(move |(at, relation)| (form, at, relation, in_use))
    });
    let inputs: Vec<_> = inputs.collect();
    tags.extend(merged(page.forms.iter().map(of_form)));
    tags.extend(merged(inputs.iter().map(|(form, at, relation, in_use)| {
        let is_sent = *in_use && page.task == Task::Submit;
        let mut flags = of_markup(form, *at, relation);
        flags.extend(of_entry(&form.inputs[*at], relation, *in_use, is_sent));
        flags.extend(of_name(form, &form.inputs[*at].name));
        flags.extend(of_values(&form.inputs[*at]));
        flags.extend(of_type(page, &form.inputs[*at], relation));
        flags
    })));
    let any_form = |test: fn(&FilledForm) -> bool| page.forms.iter().any(test);
    tags.extend(present([
        ("equal values", page.equal_values() > 0),
        ("another base URL", page.base_url != BASE_URLS[0]),
        ("a later form", page.chosen > 0),
        ("several forms", page.forms.len() > 1),
        ("several inputs", any_form(|it| it.inputs.len() > 1)),
        ("no inputs", any_form(|it| it.inputs.is_empty())),
        ("a JSON body", any_form(|it| it.enctype == Some(JSON))),
        ("a JSON document", page.rendering == JSON),
    ]));
    tags
}

type Flags = Vec<(&'static str, bool)>;

/// The tags that any of `rows` has. Each row has the same phrases, so their order is kept.
fn merged(rows: impl Iterator<Item = Flags>) -> Vec<&'static str> {
    let either = |a: Flags, b: Flags| a.iter().zip(b).map(|(a, b)| (a.0, a.1 || b.1)).collect();
    present(rows.reduce(either).unwrap_or_default())
}

fn can_be_asked(page: &Page) -> bool {
    let mut inputs = page.form().into_iter().flat_map(|form| &form.inputs);
    page.form().is_none() || inputs.any(|it| it.is("enumerated") && it.name == page.asked)
}

fn of_size(size: Size) -> &'static str {
    match size {
        Size::Inputs => "many inputs",
        Size::Options => "many options",
        Size::Forms => "many forms",
        Size::Links => "a long chain of parents",
        Size::Levels => "deep nesting",
        Size::Values => "a long value",
        Size::Names => "a long name",
        Size::Action => "a long action",
        Size::ErrorTypes => "a long errorType",
    }
}

#[rustfmt::skip]
fn of_form(form: &FilledForm) -> Flags {
    let (action, target) = (Action::of(form), form.target());
    let place = target.split(['?', '#']).next().unwrap_or_default();
    let is_valid = action == Action::Valid;
    vec![
        ("no action", target.is_empty()),
        ("an invalid action", !target.is_empty() && matches!(action, Action::Invalid | Action::InnerSpace)),
        ("an unusual action", matches!(action, Action::Odd | Action::NonAscii | Action::QueryOnly)),
        ("no method", form.method.is_none()),
        ("another method", form.method.is_some_and(|it| it != "post")),
        ("no enctype", form.enctype.is_none()),
        ("another enctype", form.enctype.is_some_and(|it| it != XML && it != JSON)),
        ("spaces around the action", is_valid && form.action.as_deref() != Some(target)),
        ("a fragment in the action", target.contains('#')),
        ("a query in the action", is_valid && target.contains('?')),
        ("an escape in the action", target.contains('%')),
        ("a host in the action", is_valid && place.contains("//")),
        ("a relative action", is_valid && !place.contains("//") && !place.starts_with('/')),
        ("another path in the action", is_valid && place.starts_with('/') && !place.contains("//") && place != PLAIN_ACTION),
    ]
}

#[rustfmt::skip]
fn of_markup(form: &FilledForm, at: usize, relation: &Relation<'_>) -> Flags {
    let input = &form.inputs[at];
    let listed: Vec<_> = input.listed().collect();
    let distinct: HashSet<_> = listed.iter().collect();
    let is_near = |a: &&str| listed.iter().any(|b| a != b && resembles(a, b));
    vec![
        EMPTY.in_names(&[&input.name]),
        ("inputs of one name", relation.sharing != Sharing::None),
        ("a cycle of parents", relation.state == ParentState::Cycle),
        ("an invalid parent", relation.parent.is_none() && relation.state != ParentState::None),
        ("an unknown type", input.has_odd_type()),
        ("an invalid required", input.has_invalid_required()),
        ("options outside an enumerated input", !input.is("enumerated") && !listed.is_empty()),
        ("no options", input.is("enumerated") && listed.is_empty()),
        ("an errorType", input.error_type.is_some()),
        ("required in capitals", input.required.is_some_and(|it| it.contains(char::is_uppercase))),
        ("an option listed twice", distinct.len() < listed.len()),
        ("options that are nearly equal", listed.iter().any(is_near)),
        ("an empty option", listed.contains(&"")),
        ("a parent after its child", relation.parent > Some(at)),
        ("a chain of parents", relation.parent.is_some_and(|it| form.inputs[it].parent.is_some())),
    ]
}

#[rustfmt::skip]
fn of_entry(input: &FilledInput, relation: &Relation<'_>, in_use: bool, is_sent: bool) -> Flags {
    let (held, is_hidden) = (input.held(), input.is("hidden"));
    let is_chosen = input.is("enumerated") && !held.is_empty();
    let is_listed = input.listed().any(|value| value == held);
    let address = stripped_address(held);
    vec![
        ("a file", matches!(input.given, Some(Value::File(_)))),
        ("a list of values", matches!(input.given, Some(Value::List(_)))),
        ("a null", matches!(input.given, Some(Value::Null))),
        ("a typed value", matches!(input.given, Some(Value::Number(_) | Value::Bool(_)))),
        ("a value for a hidden input", is_hidden && input.given.is_some()),
        ("a value that is no option", is_chosen && !is_listed),
        ("a disabled option chosen", is_chosen && is_listed && !relation.allowed.contains(&held)),
        ("a child with no option", in_use && relation.is_left_out()),
        ("an unset parent", in_use && relation.state == ParentState::Unset),
        ("an invalid address", input.is("email") && !address.is_empty() && !is_address(&address)),
        ("an unusual address", input.is("email") && is_address(&address) && address != "x@x"),
        ("a replaced initial value", !is_hidden && input.initial.is_some() && input.given.is_some()),
        ("an initial value", !is_hidden && input.initial.is_some() && input.given.is_none()),
        ("an empty value", held.is_empty() && (input.typed().is_some() || input.initial.is_some())),
        ("an unset input", is_sent && input.given.is_none() && input.initial.is_none()),
    ]
}

#[rustfmt::skip]
fn of_name(form: &FilledForm, name: &str) -> Flags {
    let others = || form.inputs.iter().map(|it| &*it.name).filter(|it| *it != name);
    let is_named = !name.is_empty();
    vec![
        ("names that differ in case", others().any(|it| it.eq_ignore_ascii_case(name))),
        ("a name that starts with another", is_named && others().any(|it| it.starts_with(name))),
        ("a name that is no XML name", is_named && !is_element_name(name)),
        BEYOND_ASCII.in_names(&[name]),
        CAPITAL.in_names(&[name]),
        PUNCTUATION.in_names(&[name]),
        ("a name that is a word", name.len() > 1 && name.bytes().all(|it| it.is_ascii_alphanumeric())),
    ]
}

#[rustfmt::skip]
fn of_values(input: &FilledInput) -> Flags {
    let values: Vec<_> = input.listed().chain([input.own(), input.held()]).collect();
    let any = |test: &dyn Fn(&str) -> bool| values.iter().copied().any(test);
    let is_symbol = |c: char| c.is_ascii_punctuation() && !"<>&\"'\\".contains(c);
    vec![
        ("a character that XML forbids", any(&|it| !fits_xml(it))),
        ("a rare line break", any(&|it| it.contains(DISPUTED_BREAKS))),
        ("a carriage return", any(&|it| it.contains('\r'))),
        ("several line feeds", any(&|it| it.matches('\n').nth(1).is_some())),
        ("a line feed", any(&|it| it.contains('\n'))),
        ("a space or tab", any(&|it| it.contains([' ', '\t']))),
        ("markup in a value", any(&|it| it.contains(['<', '>', '&']))),
        ("a quote or backslash", any(&|it| it.contains(['"', '\'', '\\']))),
        ("a character past U+FFFF", any(&|it| it.contains(|c| c > '\u{FFFF}'))),
        BEYOND_ASCII.in_values(&values),
        ("a numeral or literal", any(&|it| it.parse::<f64>().is_ok() || Json::parse(it).is_ok())),
        (PUNCTUATION.of_value, !input.is("email") && any(&|it| it.contains(is_symbol))),
        CAPITAL.in_values(&values),
    ]
}

#[rustfmt::skip]
fn of_type(page: &Page, input: &FilledInput, relation: &Relation<'_>) -> Flags {
    let is_child = relation.parent.is_some();
    vec![
        ("a required input", input.is_required()),
        ("required set to false", input.required.is_some() && !input.is_required() && !input.has_invalid_required()),
        ("a restricted option", is_child && input.has_restricted_option()),
        ("an unrestricted option in a child", is_child && !input.enabled_by("").is_empty()),
        ("several options", input.options.len() > 1),
        ("an enumerated input", input.is("enumerated") && page.task != Task::Choices),
        ("a hidden input", input.is("hidden")),
        ("an email input", input.is("email")),
        ("a password input", input.is("password")),
        ("a multiline input", input.is("multiline")),
        ("the type text", input.is("text")),
    ]
}
