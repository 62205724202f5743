//! The fair answers to `read`.

use formproof_core::{
    generate::{
        Grade, any_of,
        strictness::{RULING, SHOULD},
    },
    model::{
        Expect,
        Level::{Must, Should},
    },
    operation::Operation,
};

use super::{
    super::{
        model::{FilledInput, JSON, Page, PageVariant, XML, stripped_address},
        operations::{HypermediaForms, HypermediaInput, Read},
    },
    Fair,
    document::{Action, is_nearly_json},
    relation::{self, ParentState, Sharing},
};

pub(super) fn fair(page: &Page, enlarged: &Page, grade: &mut Grade) -> Fair {
    for form in &enlarged.forms {
        let has_default = form.method != Some("post") || !matches!(form.enctype, Some(XML | JSON));
        grade.weaken(has_default, SHOULD);
        grade.weaken(is_nearly_json(form) || !Action::of(form).is_valid(), RULING);
        for (input, relation) in form.inputs.iter().zip(relation::of(form)) {
            grade.weaken(input.has_invalid_required() || may_be_tidied(input), SHOULD);
            let is_ruled = input.has_odd_type()
                || input.required == Some("true ")
                || (page.has(PageVariant::BareRequired) && input.has_invalid_required())
                || (!input.is("enumerated") && !input.options.is_empty())
                || (relation.parent.is_none() && relation.state != ParentState::None)
                || relation.sharing != Sharing::None;
            grade.weaken(is_ruled, RULING);
        }
    }
    // Inputs in an object are refused, or read as they would be in an array.
    let mended = Page {
        syntax: (page.syntax.clone()).only(|variant| variant != PageVariant::KeyedInputs),
        ..page.clone()
    };
    let Ok(whole) = Read::reference(&mended.document()) else {
        return [None, None];
    };
    [Must, Should].map(|level| {
        let mut readings = vec![whole.clone()];
        if page.rendering == JSON && enlarged.inputs().any(|it| !it.options.is_empty()) {
            readings.push(changed(&whole, |input| input.options = None));
        }
        if level == Must && enlarged.inputs().any(|it| it.error_type.is_some()) {
            let unreported = |it| changed(it, |input| input.error_type = None);
            readings.extend(Vec::from_iter(readings.iter().map(unreported)));
        }
        Some(any_of(readings.iter().map(Expect::result), false))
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
