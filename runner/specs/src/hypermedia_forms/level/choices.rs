//! The fair answers to `choices`.

use formproof_core::{
    generate::{
        Grade, any_of,
        strictness::{MUST, RULING},
    },
    model::{
        Expect,
        Level::{Must, Should},
    },
};

use super::{
    super::{
        model::{FilledInput, JSON, Page},
        operations::HypermediaChoices,
    },
    Fair,
    relation::{self, ParentState, Sharing},
};

pub(super) fn fair(page: &Page, grade: &mut Grade) -> Fair {
    let Some(form) = page.form() else {
        return [None, None];
    };
    let is_asked = |input: &FilledInput| input.is("enumerated") && input.name == page.asked;
    let Some(asked) = form.inputs.iter().position(is_asked) else {
        return [None, None];
    };
    let relations = relation::of(form);
    let is_disallowed = |at: usize| {
        let (input, allowed) = (&form.inputs[at], &relations[at].allowed);
        input.is("enumerated") && !input.held().is_empty() && !allowed.contains(&input.held())
    };
    for (at, input) in form.inputs.iter().enumerate() {
        let is_forged = input.is("hidden") && input.given.is_some();
        grade.weaken(
            is_disallowed(at) || is_forged || input.is_given_no_text(),
            MUST.refusable_at(Should),
        );
        grade.weaken(
            input.given.is_some() && input.initial.is_some(),
            MUST.refusable_at(Must),
        );
    }
    grade.weaken(page.unknown_name.is_some(), MUST.refusable_at(Should));
    grade.weaken(super::submit::has_misspelt_name(page, form), RULING);

    let (input, relation) = (&form.inputs[asked], &relations[asked]);
    let mut offers = vec![relation.allowed.clone()];
    // A client may find no options in JSON, or offer none until each parent is chosen.
    let mut may_be_none = page.rendering == JSON;
    match relation.state {
        ParentState::Doubt => return [None, None],
        ParentState::Cycle if input.has_restricted_option() => return [None, None],
        ParentState::Invalid if input.has_restricted_option() => offers.push(input.enabled_by("")),
        ParentState::None | ParentState::Invalid | ParentState::Cycle => {}
        ParentState::Set | ParentState::Unset => {
            for at in std::iter::successors(relation.parent, |&at| relations[at].parent) {
                let is_unset = form.inputs[at].held().is_empty();
                grade.weaken(is_disallowed(at), RULING);
                grade.weaken(is_unset, MUST.refusable_at(Should));
                may_be_none |= is_unset;
            }
        }
    }
    grade.weaken(relation.sharing != Sharing::None, RULING);
    if may_be_none && offers.iter().all(|offer| !offer.is_empty()) {
        offers.push(Vec::new());
    }
    let result = |offer: &Vec<&str>| {
        let values = offer.iter().map(|&value| value.into()).collect();
        Expect::result(&HypermediaChoices { values })
    };
    [(); 2].map(|()| Some(any_of(offers.iter().map(result), false)))
}
