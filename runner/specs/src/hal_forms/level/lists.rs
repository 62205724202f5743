//! The lists that are fair for a property's options.

use formproof_core::{
    generate::{Minimum, REFUSED, any_of},
    model::{Expect, Level},
    operation::Operation,
};
use formproof_reference::json::Json;

use super::listing;
use crate::hal_forms::{
    model::{
        as_text,
        listing::{Format, Listing},
        variant::ListVariant,
    },
    operations::{HalOptions, ListOptions},
};

/// What is expected for an enlarged list, where that is more than its grade says.
pub(in super::super) fn expectations(listing: &Listing) -> Option<Vec<(Level, Expect)>> {
    let grade = listing::of(listing);
    if grade.answer == Level::Must || grade.minimum != Minimum::Listed {
        return None;
    }
    let none = || HalOptions {
        options: Vec::new(),
    };
    if listing.has(ListVariant::CutBody) {
        return Some(vec![
            (Level::Must, any_of([Expect::result(&none())], true)),
            (Level::Advisory, REFUSED),
        ]);
    }
    let mut fair = vec![ListOptions::reference(&listing.query()).ok()?.options];
    let mut also = |change: &dyn Fn(&mut Vec<_>)| {
        for mut list in fair.clone() {
            change(&mut list);
            if !fair.contains(&list) {
                fair.push(list);
            }
        }
    };
    // A client need not follow pages.
    also(&|list| list.truncate(listing.pages[0].len()));
    also(&|list| list.iter_mut().for_each(|it| spell_out(&mut it.value)));
    also(&|list| list.iter_mut().for_each(|it| spell_out(&mut it.prompt)));
    if listing.has(ListVariant::BlankLine) {
        also(&|list| {
            let mut blank = list[0].clone();
            (blank.prompt, blank.value) = ("".into(), "".into());
            list.insert(1, blank);
        });
    }
    // The base document lets a client ignore a list that it cannot parse.
    let is_mixed = listing.items().any(|it| it.is_bare) && listing.items().any(|it| !it.is_bare);
    if is_mixed && listing.format != Format::Csv {
        also(&Vec::clear);
    }
    let fair = fair.into_iter().map(|options| HalOptions { options });
    Some(super::expectations(&grade, &fair.collect::<Vec<_>>()))
}

/// Turns a number or a boolean into text.
fn spell_out(json: &mut Json) {
    if matches!(json, Json::Number(_) | Json::Bool(_)) {
        *json = Json::String(as_text(json));
    }
}
