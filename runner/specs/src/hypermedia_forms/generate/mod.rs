//! Pages from bytes.
//!
//! One odd attribute can make a whole page a matter of our rulings, and one bad value makes it a
//! refusal. So most pages keep to what the document settles; the rest are mutated in one place.

mod inputs;
mod mutate;
mod texts;

use arbitrary::{Result, Unstructured};
use formproof_core::generate::{
    Profile, Syntax,
    draw::{one_in, pick, sometimes},
    large::Large,
};

use super::{
    features,
    model::{BASE_URLS, FilledForm, JSON, Page, PageVariant, Size, Task, XML, fits_xml},
};

pub(super) fn page(u: &mut Unstructured<'_>, profile: &Profile, task: Task) -> Result<Page> {
    let in_json = !profile.has(features::XML_RENDERING)
        || (profile.has(features::JSON_RENDERING) && one_in(u, 3)?);
    let mut page = Page {
        task,
        rendering: if in_json { JSON } else { XML },
        label: None,
        syntax: Syntax::draw(u)?,
        large: sometimes(u, 50, |u| Large::draw(u, profile, sizes(task)))?,
        forms: Vec::new(),
        chosen: 0,
        base_url: match task {
            Task::Submit => pick(u, &BASE_URLS)?,
            _ => BASE_URLS[0],
        },
        unknown_name: None,
        asked: String::new(),
    };
    let form = form(u, &page, true)?;
    if task == Task::Choices {
        let mut enumerated: Vec<_> = form.inputs.iter().filter(|i| i.is("enumerated")).collect();
        if enumerated.iter().any(|input| input.parent.is_some()) && !one_in(u, 5)? {
            enumerated.retain(|input| input.parent.is_some());
        }
        page.asked = pick(u, &enumerated)?.name.clone();
    }
    page.forms.push(form);
    if one_in(u, 6)? {
        add_neighbours(u, &mut page)?;
    }
    if page.large.is_none() && one_in(u, 4)? {
        mutate::page(u, &mut page, profile)?;
    }
    tidy(&mut page);
    Ok(page)
}

/// What can grow for this operation, each as often as it should come up.
fn sizes(task: Task) -> &'static [Size] {
    use Size::*;
    match task {
        Task::Read => &[
            Inputs, Inputs, Options, Options, Forms, Levels, Values, Values, Names, Action,
            ErrorTypes,
        ],
        Task::Choices => &[
            Options, Options, Options, Links, Links, Values, Values, Inputs, Forms,
        ],
        Task::Submit => &[
            Values, Values, Values, Values, Values, Inputs, Inputs, Inputs, Options, Options,
            Links, Forms, Names, Action,
        ],
    }
}

fn form(u: &mut Unstructured<'_>, page: &Page, is_chosen: bool) -> Result<FilledForm> {
    let mut form = FilledForm {
        action: Some(texts::action(u)?),
        enctype: Some(pick(u, &[XML, JSON])?),
        ..FilledForm::plain(Vec::new())
    };
    let needs_options = matches!(page.dimension(), Some(Size::Options | Size::Links));
    let needs_options = page.task == Task::Choices || (is_chosen && needs_options);
    if needs_options || !one_in(u, 40)? {
        inputs::fill(u, page, &mut form, needs_options)?;
    }
    if page.task == Task::Read || !is_chosen {
        form.inputs.iter_mut().for_each(|input| input.given = None);
    }
    Ok(form)
}

/// Other forms on either side. They draw on the same few names, so each has namesakes to leak.
fn add_neighbours(u: &mut Unstructured<'_>, page: &mut Page) -> Result<()> {
    for _ in 0..u.int_in_range(1..=2)? {
        let neighbour = form(u, page, false)?;
        let at = u.choose_index(page.forms.len() + 1)?;
        page.forms.insert(at, neighbour);
        page.chosen += usize::from(at <= page.chosen && page.task != Task::Read);
    }
    Ok(())
}

/// Takes out what the rendering cannot spell, and the syntax variants that would not show.
fn tidy(page: &mut Page) {
    if page.rendering == XML {
        for input in page.inputs_mut() {
            let options = input.options.iter_mut();
            let texts = options.flat_map(|(value, parent)| parent.iter_mut().chain([value]));
            let texts = texts.chain(&mut input.initial).chain(&mut input.parent);
            for text in texts.chain([&mut input.name]) {
                text.retain(|c| fits_xml(c.encode_utf8(&mut [0; 4])));
            }
        }
    }
    let shows = |variant: PageVariant| {
        let mut inputs = page.inputs();
        variant.suits(page.rendering)
            && match variant {
                PageVariant::Nameless => inputs.any(|it| it.name.is_empty()),
                PageVariant::Valueless => inputs.any(|it| it.listed().any(str::is_empty)),
                PageVariant::BareValues => {
                    inputs.any(|it| it.is("hidden") && PageVariant::can_bare(it.own()))
                }
                PageVariant::BareRequired => {
                    inputs.any(|it| it.required.is_some_and(PageVariant::can_bare))
                }
                PageVariant::ValuesReversed => inputs.filter(|it| it.given.is_some()).count() > 1,
                // Six times the size, for nothing that a short text would not show.
                PageVariant::Escapes | PageVariant::Comments => page.large.is_none(),
                _ => true,
            }
    };
    page.syntax = page.syntax.clone().only(shows);
}
