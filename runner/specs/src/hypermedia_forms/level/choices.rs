//! The fair answers to `choices`.

use formproof_core::model::{
    Expect,
    Level::{Must, Should},
};

use super::{
    super::{
        model::{FilledInput, JSON, Page},
        operations::HypermediaChoices,
    },
    Fair,
    latitude::Latitude,
    standing::{self, Link, Sharing},
};

pub(super) fn fair(page: &Page, latitude: &mut Latitude) -> [Option<Fair>; 2] {
    let Some(form) = page.form() else {
        return [None, None];
    };
    let is_asked = |input: &FilledInput| input.is("enumerated") && input.name == page.asked;
    let Some(asked) = form.inputs.iter().position(is_asked) else {
        return [None, None];
    };
    let standings = standing::of(form);
    let is_disallowed = |at: usize| {
        let (input, allowed) = (&form.inputs[at], &standings[at].allowed);
        input.is("enumerated") && !input.held().is_empty() && !allowed.contains(&input.held())
    };
    for (at, input) in form.inputs.iter().enumerate() {
        let is_forged = input.is("hidden") && input.given.is_some();
        latitude.refusable_if(
            is_disallowed(at) || is_forged || input.is_given_no_text(),
            Should,
        );
        latitude.refusable_if(input.given.is_some() && input.initial.is_some(), Must);
    }
    latitude.refusable_if(page.stray.is_some(), Should);
    latitude.open_if(super::submit::has_misspelt_name(page, form), Should);

    let (input, standing) = (&form.inputs[asked], &standings[asked]);
    let mut offers = vec![standing.allowed.clone()];
    // A client may find no options in JSON, or offer none until each parent is chosen.
    let mut may_be_none = page.rendering == JSON;
    match standing.link {
        Link::Doubt => return [None, None],
        Link::Cycle if input.has_restricted_option() => return [None, None],
        Link::Invalid if input.has_restricted_option() => offers.push(input.enabled_by("")),
        Link::None | Link::Invalid | Link::Cycle => {}
        Link::Set | Link::Unset => {
            for at in std::iter::successors(standing.parent, |&at| standings[at].parent) {
                let is_unset = form.inputs[at].held().is_empty();
                latitude.open_if(is_disallowed(at), Should);
                latitude.refusable_if(is_unset, Should);
                may_be_none |= is_unset;
            }
        }
    }
    latitude.open_if(standing.sharing != Sharing::None, Should);
    if may_be_none && offers.iter().all(|offer| !offer.is_empty()) {
        offers.push(Vec::new());
    }
    let result = |offer: &Vec<&str>| {
        let values = offer.iter().map(|&value| value.into()).collect();
        Expect::result(&HypermediaChoices { values })
    };
    [(); 2].map(|()| {
        Some(Fair {
            results: offers.iter().map(result).collect(),
            is_refusable: false,
        })
    })
}
