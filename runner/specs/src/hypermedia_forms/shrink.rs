//! Simpler pages, boldest first.

use formproof_core::generate::{Syntax, Variants, large::Large, shrink};
use formproof_reference::Value;

use super::model::{BASE_URLS, FilledForm, FilledInput, JSON, PLAIN_ACTION, Page, Task, XML};

/// The plainest values. There are several, so that inputs that hold different ones can go on to.
const PLAIN: [&str; 4] = ["x", "y", "z", "w"];

pub(super) fn page(page: &Page) -> Vec<Page> {
    let mut simpler = Variants::of(page);
    simpler.add(|page| page.large = None);
    simpler.add(|page| page.syntax = Syntax::NONE);
    for at in (0..page.forms.len()).filter(|&at| at != page.chosen || page.task == Task::Read) {
        if page.forms.len() > 1 {
            simpler.add(|page| {
                page.forms.remove(at);
                page.chosen -= usize::from(at < page.chosen);
            });
        }
    }
    for (at, form) in page.forms.iter().enumerate() {
        let fewer = shrink::fewer_but_some(&form.inputs);
        simpler.add_each(fewer, |page, inputs| page.forms[at].inputs = inputs);
    }
    let smaller = page.large.into_iter().flat_map(Large::smaller);
    simpler.add_each(smaller, |page, large| page.large = Some(large));
    simpler.add_each(page.syntax.fewer(), |page, syntax| page.syntax = syntax);
    simpler.add(|page| page.label = None);
    simpler.add(|page| page.unknown_name = None);
    simpler.add(|page| page.chosen = page.chosen.min(page.forms.len()));
    simpler.add(|page| page.base_url = BASE_URLS[0]);
    if page.fits_xml() && page.label.is_none() {
        simpler.add(|page| page.rendering = XML);
    }
    for (at, old) in page.forms.iter().enumerate() {
        let task = if at == page.chosen {
            page.task
        } else {
            Task::Read
        };
        simpler.add_each(form(old, task), |page, form| page.forms[at] = form);
    }
    for old in page.inputs().map(|input| &input.name) {
        let is_free = |name: &String| page.inputs().all(|input| input.name != *name);
        let names = shrink::towards(old, &["a", "b", "c", "d", "e"]).into_iter();
        simpler.add_each(names.filter(is_free), |page, new| rename(page, old, &new));
    }
    // An option's value also stands in its input and in the child's options, and changes in all.
    for old in page.inputs().flat_map(FilledInput::listed) {
        let is_free = |new: &String| !page.inputs().any(|it| it.listed().any(|it| it == new));
        let plainer = shrink::towards(old, &["x", "y", "z", "w", "u", "t"]).into_iter();
        simpler.add_each(plainer.filter(is_free), |page, new| {
            replace(page, old, &new)
        });
    }
    let equal = page.equal_values();
    let mut simpler = simpler.finish();
    simpler.retain(|page| page.equal_values() <= equal);
    simpler.extend(told_apart(page).filter(|page| page.equal_values() < equal));
    simpler
}

/// `task` is what becomes of this form: one that is not in use is only read.
fn form(form: &FilledForm, task: Task) -> Vec<FilledForm> {
    let mut simpler = Variants::of(form);
    simpler.add(|form| form.method = Some("post"));
    simpler.add(|form| form.enctype = Some(XML));
    if form.enctype.is_some_and(|it| it != XML) {
        simpler.add(|form| form.enctype = Some(JSON));
    }
    for action in actions(form) {
        simpler.add(|form| form.action = Some(action));
    }
    for (at, old) in form.inputs.iter().enumerate() {
        let is_parent = (form.inputs.iter()).any(|it| it.parent.as_ref() == Some(&old.name));
        let needs_value = task == Task::Submit || (task == Task::Choices && is_parent);
        simpler.add_each(input(old, needs_value), |form, new| form.inputs[at] = new);
        if old.parent.is_some() && !is_parent {
            // Last, where it follows its parent. Inputs that are last already stay in their order.
            let follows = |it: &FilledInput| Some(&it.name) == old.parent.as_ref();
            if form.inputs[at + 1..].iter().any(follows) {
                simpler.add(|form| form.inputs[at..].rotate_left(1));
            }
        }
    }
    simpler.finish()
}

/// The plain action, and then this one less each of its parts.
fn actions(form: &FilledForm) -> Vec<String> {
    let mut simpler = vec![PLAIN_ACTION.to_owned()];
    let (action, target) = (form.action.as_deref().unwrap_or_default(), form.target());
    let place = target.split(['?', '#']).next().unwrap_or_default();
    if !place.is_empty() {
        let unmarked = action.split('#').next().unwrap_or_default();
        let moved = action.replacen(place, PLAIN_ACTION, 1);
        simpler.extend([place.into(), target.into(), unmarked.into(), moved]);
    }
    simpler
}

fn input(input: &FilledInput, needs_value: bool) -> Vec<FilledInput> {
    let mut simpler = Variants::of(input);
    if input.keyword.is_some() {
        // The same value in the plainest input that can hold it.
        simpler.add(|input| {
            if needs_value && input.is("hidden") {
                input.given = input.initial.take().map(Value::Text);
            }
            (input.keyword, input.parent) = (None, None);
            input.options.clear();
        });
    }
    simpler.add(|input| input.required = None);
    simpler.add(|input| input.error_type = None);
    // Cutting a child loose is of no use while its options still name parent values.
    simpler.add(|input| {
        input.parent = None;
        input.options.iter_mut().for_each(|option| option.1 = None);
    });
    if input.required.is_some() && input.required != Some("true") {
        simpler.add(|input| input.required = Some("true"));
        simpler.add(|input| input.required = Some("false"));
    }
    let options = match input.is("enumerated") {
        true => shrink::fewer_but_some(&input.options),
        false => shrink::fewer(&input.options),
    };
    simpler.add_each(options, |input, options| input.options = options);
    for at in 0..input.options.len() {
        simpler.add(|input| input.options[at].1 = None);
    }
    values(input, needs_value, &mut simpler);
    simpler.finish()
}

fn values(input: &FilledInput, needs_value: bool, simpler: &mut Variants<'_, FilledInput>) {
    let is_hidden = input.is("hidden");
    let plain: &[&str] = if input.is("email") { &["x@x"] } else { &PLAIN };
    let is_listed = |text: &str| input.listed().any(|value| value == text);
    // What is an option changes along with it, and what is none may become one.
    let plainer = |text: &str| match input.options.first() {
        Some(_) if is_listed(text) => before_among(text, input),
        Some((first, _)) => [vec![first.clone()], shrink::towards(text, plain)].concat(),
        None => shrink::towards(text, plain),
    };
    if !is_hidden {
        if needs_value && input.given.is_none() {
            let first = input.listed().next().unwrap_or(plain[0]);
            let value = input.initial.as_deref().unwrap_or(first);
            simpler.add(|it| (it.initial, it.given) = (None, Some(Value::Text(value.into()))));
        }
        simpler.add(|input| input.initial = None);
    }
    if is_hidden || !needs_value {
        simpler.add(|input| input.given = None);
    }
    let initials = input.initial.iter().flat_map(|initial| plainer(initial));
    simpler.add_each(initials, |input, initial| input.initial = Some(initial));
    let givens = match &input.given {
        None => Vec::new(),
        Some(Value::Text(text)) => plainer(text).into_iter().map(Value::Text).collect(),
        Some(given @ Value::List(_)) => {
            [shrink::scalar(given, plain), shrink::value(given, &PLAIN)].concat()
        }
        Some(given) => shrink::scalar(given, plain),
    };
    simpler.add_each(givens, |input, given| input.given = Some(given));
}

/// The options that stand before `value`.
fn before_among(value: &str, input: &FilledInput) -> Vec<String> {
    let listed: Vec<_> = input.listed().collect();
    shrink::before(value, &listed).map(String::from).collect()
}

/// The page with one input's text replaced by another.
fn told_apart(page: &Page) -> impl Iterator<Item = Page> {
    let count = if page.equal_values() > 0 {
        page.inputs().count()
    } else {
        0
    };
    let changes = (0..count).rev().flat_map(|at| PLAIN.map(|new| (at, new)));
    changes.map(|(at, new)| {
        let mut page = page.clone();
        let input = page.inputs_mut().nth(at).filter(|it| it.options.is_empty());
        (input.into_iter().flat_map(FilledInput::values_mut)).for_each(|it| *it = new.into());
        page
    })
}

/// Renames the inputs of one name, wherever they are mentioned.
fn rename(page: &mut Page, old: &str, new: &str) {
    let mut asked = std::mem::take(&mut page.asked);
    let mentions = (page.inputs_mut()).flat_map(|it| it.parent.iter_mut().chain([&mut it.name]));
    let mentions = mentions.chain([&mut asked].into_iter().filter(|it| !it.is_empty()));
    mentions
        .filter(|it| *it == old)
        .for_each(|it| *it = new.into());
    page.asked = asked;
}

/// Replaces a value wherever an input with options has it.
fn replace(page: &mut Page, old: &str, new: &str) {
    let inputs = page.inputs_mut().filter(|input| !input.options.is_empty());
    let values = inputs.flat_map(FilledInput::values_mut);
    values
        .filter(|it| *it == old)
        .for_each(|it| *it = new.into());
}
