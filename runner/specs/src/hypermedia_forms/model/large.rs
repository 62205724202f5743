//! The ways in which a page grows past a cap.

use std::borrow::Cow;

use formproof_core::generate::large::{Dimension, Large, Sizes, numbered, repeated};
use formproof_reference::Value;

use super::{FilledForm, FilledInput, Page, Task};

/// What there are many of.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(in super::super) enum Size {
    Inputs,
    Options,
    Forms,
    /// Parents above one input.
    Links,
    /// Elements around an XML document's forms.
    Levels,
    /// The characters of each value, and likewise below.
    Values,
    Names,
    Action,
    ErrorTypes,
}

impl Dimension for Size {
    fn sizes(self) -> Sizes {
        use Size::*;
        // Without stress, no larger than the cases of a default run.
        match self {
            Inputs | Options | Forms => {
                Sizes::new(&[110, 300, 1_100, 1_100]).with_stress(1_100, 66_000)
            }
            Links | Levels => Sizes::new(&[40, 70, 300]).with_stress(300, 20_000),
            Values | Names | Action | ErrorTypes => {
                Sizes::new(&[300, 1_100, 9_000, 66_000, 66_000])
            }
        }
    }
}

impl Page {
    /// What is large in it, if anything is.
    pub(in super::super) fn dimension(&self) -> Option<Size> {
        self.large.map(|it| it.dimension)
    }

    pub(in super::super) fn is_stress(&self) -> bool {
        self.large.is_some_and(Large::is_stress)
    }

    /// The page with its large part written out, ahead of what it had.
    pub(in super::super) fn enlarged(&self) -> Cow<'_, Self> {
        let Some(Large {
            dimension,
            size: count,
        }) = self.large.filter(|_| self.form().is_some())
        else {
            return Cow::Borrowed(self);
        };
        let mut page = self.clone();
        let form = &mut page.forms[self.chosen];
        let padding = "x".repeat(count);
        let inputs = form.inputs.iter_mut();
        match dimension {
            Size::Inputs => drop(form.inputs.splice(..0, fillers(self.task, count))),
            Size::Options => inputs.for_each(|input| add_options(input, count)),
            Size::Forms => {
                let forms = numbered("/f", count).map(|action| FilledForm {
                    action: Some(action),
                    ..FilledForm::plain(Vec::new())
                });
                page.forms.splice(..0, forms);
                page.chosen += if self.task == Task::Read { 0 } else { count };
            }
            Size::Links => add_links(form, self, count),
            Size::Levels => {}
            Size::Values => inputs.for_each(|input| lengthen(input, &padding)),
            Size::Names => {
                let names = inputs.flat_map(|it| it.parent.iter_mut().chain([&mut it.name]));
                let names = names.chain([&mut page.asked]).filter(|it| !it.is_empty());
                names.for_each(|name| name.insert_str(0, &padding));
            }
            Size::Action => form.action = Some(format!("/s?k={padding}z")),
            Size::ErrorTypes => {
                inputs.for_each(|it| it.error_type = Some(format!("urn:example:{padding}z")));
            }
        }
        Cow::Owned(page)
    }
}

fn fillers(task: Task, count: usize) -> impl Iterator<Item = FilledInput> {
    (0..count).map(move |number| {
        let (is_hidden, value) = (number % 2 == 0, format!("w{number}"));
        FilledInput {
            name: format!("filler{number}"),
            keyword: is_hidden.then_some("hidden"),
            initial: is_hidden.then(|| value.clone()),
            given: (!is_hidden && task == Task::Submit).then_some(Value::Text(value)),
            ..FilledInput::default()
        }
    })
}

/// They share the first option's parent value, so that the enabled ones may all come last.
fn add_options(input: &mut FilledInput, count: usize) {
    if let Some((_, needed)) = input.options.first().cloned() {
        let options = numbered("filler", count).map(|value| (value, needed.clone()));
        input.options.splice(..0, options);
    }
}

/// Puts a chain between an enumerated input and its parent, which hands the parent's value down.
fn add_links(form: &mut FilledForm, page: &Page, count: usize) {
    let rank = |input: &FilledInput| (input.name == page.asked, input.parent.is_some());
    let enumerated = (0..form.inputs.len()).filter(|&at| form.inputs[at].is("enumerated"));
    let Some(child) = enumerated.max_by_key(|&at| rank(&form.inputs[at])) else {
        return;
    };
    let mut parent = form.inputs[child].parent.take();
    let top = (form.inputs.iter()).find(|input| Some(&input.name) == parent.as_ref());
    let held = top.map(FilledInput::held).filter(|it| super::fits_xml(it));
    let value = held.filter(|it| !it.is_empty()).unwrap_or("x").to_owned();
    let links: Vec<_> = numbered("link", count)
        .map(|name| FilledInput {
            keyword: Some("enumerated"),
            options: vec![(value.clone(), parent.is_some().then(|| value.clone()))],
            parent: parent.replace(name.clone()),
            given: (page.task != Task::Read).then(|| Value::Text(value.clone())),
            name,
            ..FilledInput::default()
        })
        .collect();
    form.inputs[child].parent = parent;
    form.inputs.splice(child..child, links);
}

/// Free text repeats itself, so that its line breaks and escapes multiply too.
fn lengthen(input: &mut FilledInput, padding: &str) {
    let (has_options, is_email) = (!input.options.is_empty(), input.is("email"));
    for value in input.values_mut().filter(|value| !value.is_empty()) {
        let first = value.chars().next().map_or(0, char::len_utf8);
        let before = match has_options {
            true => padding.into(),
            false if is_email => repeated(&value[..first], padding.len()),
            false => repeated(value, padding.len()),
        };
        value.insert_str(0, &before);
    }
}
