//! The fair answers to `read`.

use formproof_core::{
    model::{
        Expect,
        Level::{Must, Should},
    },
    operation::Operation,
};

use super::{
    super::{
        model::{FilledInput, JSON, Page, Quirk, XML, stripped_address},
        operations::{HypermediaForms, HypermediaInput, Read},
    },
    Fair,
    latitude::{Action, Latitude, is_nearly_json},
    standing::{self, Link, Sharing},
};

pub(super) fn fair(page: &Page, expanded: &Page, latitude: &mut Latitude) -> [Option<Fair>; 2] {
    for form in &expanded.forms {
        let has_default = form.method != Some("post") || !matches!(form.enctype, Some(XML | JSON));
        latitude.open_if(has_default, Must);
        latitude.open_if(is_nearly_json(form) || !Action::of(form).is_valid(), Should);
        for (input, standing) in form.inputs.iter().zip(standing::of(form)) {
            latitude.open_if(input.has_invalid_required() || may_be_tidied(input), Must);
            let is_ruled = input.has_odd_type()
                || input.required == Some("true ")
                || (page.has(Quirk::BareRequired) && input.has_invalid_required())
                || (!input.is("enumerated") && !input.options.is_empty())
                || (standing.parent.is_none() && standing.link != Link::None)
                || standing.sharing != Sharing::None;
            latitude.open_if(is_ruled, Should);
        }
    }
    // Inputs in an object are refused, or read as they would be in an array.
    let mended = Page {
        quirks: (page.quirks.clone()).only(|quirk| quirk != Quirk::KeyedInputs),
        ..page.clone()
    };
    let Ok(whole) = Read::reference(&mended.document()) else {
        return [None, None];
    };
    [Must, Should].map(|level| {
        let mut readings = vec![whole.clone()];
        if page.rendering == JSON && expanded.inputs().any(|it| !it.options.is_empty()) {
            readings.push(changed(&whole, |input| input.options = None));
        }
        if level == Must && expanded.inputs().any(|it| it.error_type.is_some()) {
            let unreported = |it| changed(it, |input| input.error_type = None);
            readings.extend(Vec::from_iter(readings.iter().map(unreported)));
        }
        Some(Fair {
            results: readings.iter().map(Expect::result).collect(),
            is_refusable: false,
        })
    })
}

/// Whether only a `should` keeps a client from stripping, masking or normalising what it reads.
fn may_be_tidied(input: &FilledInput) -> bool {
    let own = input.own();
    let is_tidied = match input.keyword {
        Some("hidden" | "enumerated") => false,
        Some("password") => !own.is_empty(),
        Some("email") => stripped_address(own).trim() != own,
        Some("multiline") => own.contains('\r'),
        _ => own.contains(['\r', '\n']),
    };
    is_tidied || (input.error_type.as_ref()).is_some_and(|uri| uri.contains(char::is_uppercase))
}

fn changed(forms: &HypermediaForms, change: fn(&mut HypermediaInput)) -> HypermediaForms {
    let mut forms = forms.clone();
    (forms.forms.iter_mut().flat_map(|form| &mut form.inputs)).for_each(change);
    forms
}
