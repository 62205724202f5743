//! Simpler forms, boldest first.

use formproof_reference::Value;

use super::model::{ACTIONS, FilledForm, FilledInput, XML};
use crate::generate::{Variants, shrink};

pub(super) fn form(form: &FilledForm) -> Vec<FilledForm> {
    let mut simpler = Variants::of(form);
    let cuts = std::iter::successors(Some(form.fillers), |&cut| (cut > 1).then_some(cut / 2));
    simpler.add_each(cuts.filter(|&cut| cut > 0), |form, cut| form.fillers -= cut);
    simpler.add_each(shrink::fewer(&form.inputs), |it, new| it.inputs = new);
    simpler.add(|form| form.is_second = false);
    simpler.add(|form| form.rendering = XML);
    simpler.add(|form| form.action = Some(ACTIONS[0]));
    simpler.add(|form| form.method = Some("post"));
    simpler.add(|form| form.enctype = Some(XML));
    for (index, input) in form.inputs.iter().enumerate() {
        // Cutting a child loose is of no use while its options still name parent values.
        simpler.add(|form| {
            let input = &mut form.inputs[index];
            input.parent = None;
            input.options.iter_mut().for_each(|option| option.1 = None);
        });
        for name in shrink::name(&input.name) {
            simpler.add(|form| rename(form, index, name));
        }
    }
    simpler.add_each(shrink::each(&form.inputs, input), |it, new| it.inputs = new);
    // An option's value also stands in its input and in the child's options, and changes in all.
    for (value, _) in form.inputs.iter().flat_map(|input| &input.options) {
        let plainer = shrink::towards(value, &["x", "y"]);
        simpler.add_each(plainer, |form, plainer| replace(form, value, &plainer));
    }
    simpler.finish()
}

fn input(input: &FilledInput) -> Vec<FilledInput> {
    let mut simpler = Variants::of(input);
    simpler.add(|input| input.required = None);
    simpler.add(|input| input.error_type = None);
    if input.initial.is_some() || input.keyword.is_some() {
        // The same value in the plainest input that can hold it.
        simpler.add(|input| {
            input.given = Some(Value::Text(input.held().into()));
            (input.keyword, input.initial, input.parent) = (None, None, None);
            input.options.clear();
        });
    }
    if input.required.is_some() {
        simpler.add(|input| input.required = Some("true"));
    }
    simpler.add_each(shrink::fewer(&input.options), |it, new| it.options = new);
    let plain: &[&str] = if input.is("email") {
        &["x@x"]
    } else {
        &["x", "y"]
    };
    let initials = shrink::option(&input.initial, |initial| shrink::towards(initial, plain));
    simpler.add_each(initials, |input, initial| input.initial = initial);
    // Never towards no value at all, which would turn any finding into a matter of rulings.
    let givens = match &input.given {
        None => Vec::new(),
        Some(given @ Value::Text(_)) => shrink::scalar(given, plain),
        Some(Value::Bool(_)) => vec![Value::Text("x".into())],
        Some(given) => shrink::scalar(given, &["x"]),
    };
    simpler.add_each(givens, |input, given| input.given = Some(given));
    if let Some(Value::List(items)) = &input.given {
        let fewer = shrink::fewer(items).into_iter().map(Value::List);
        simpler.add_each(fewer, |input, given| input.given = Some(given));
    }
    simpler.finish()
}

/// Renames an input, along with those that share its name or name it as their parent.
fn rename(form: &mut FilledForm, index: usize, name: String) {
    if form.inputs.iter().any(|input| input.name == name) {
        return;
    }
    let old = form.inputs[index].name.clone();
    let mentions = (form.inputs.iter_mut()).flat_map(|i| i.parent.iter_mut().chain([&mut i.name]));
    mentions
        .filter(|mention| **mention == old)
        .for_each(|mention| mention.clone_from(&name));
}

/// Replaces a value wherever an input with options has it.
fn replace(form: &mut FilledForm, old: &str, new: &str) {
    for input in form
        .inputs
        .iter_mut()
        .filter(|input| !input.options.is_empty())
    {
        let given = match &mut input.given {
            Some(Value::Text(text)) => Some(text),
            _ => None,
        };
        let options = input.options.iter_mut();
        let in_options = options.flat_map(|(value, parent)| parent.iter_mut().chain([value]));
        for text in in_options.chain(given).chain(&mut input.initial) {
            if text == old {
                *text = new.into();
            }
        }
    }
}
