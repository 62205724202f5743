//! The registry of specs: the only place in the runner that names them.
//!
//! This crate is internal to `formproof`, and may change in any release.

#![allow(missing_docs, reason = "what is public here is no interface")]

mod features;
mod fuzz;
mod guess;
mod plain;
#[cfg(test)]
mod rewrites;
#[cfg(test)]
mod sampling;
mod scenario;
#[cfg(test)]
mod shortcuts;
pub mod typed;

mod collection_next;
mod hal_forms;
mod html_json;
mod hypermedia_forms;
mod web_forms;
mod xforms_json;

use formproof_core::{
    model::{FROM_INPUT, Identity},
    operation::Op,
};

pub use self::{
    guess::{fairer_test, is_multipart, likely_ops},
    plain::plain_request,
    scenario::{ScenarioFormat, scenario_format, scenario_input_schema},
    web_forms::multipart_body,
};

#[rustfmt::skip]
static SPECS: &[&[Op]] = &[
    html_json::OPS,
    hypermedia_forms::OPS,
    xforms_json::OPS,
    collection_next::OPS,
    hal_forms::OPS,
    web_forms::OPS,
];

pub fn ops() -> impl Iterator<Item = &'static Op> {
    SPECS.iter().copied().flatten()
}

pub fn ids() -> impl Iterator<Item = &'static str> {
    SPECS.iter().map(|ops| ops[0].spec())
}

/// The operation called `name`, or a message that lists the likely ones.
pub fn find(name: &str) -> Result<&'static Op, String> {
    ops().find(|op| op.name == name).ok_or_else(|| {
        let spec = ids().find(|spec| name.starts_with(spec));
        let likely = ops().filter(|op| spec.is_none_or(|spec| op.spec() == spec));
        let likely: Vec<_> = likely.map(|op| op.name).collect();
        format!("unknown operation {name:?}; try {}", likely.join(", "))
    })
}

/// Those of `names` that are notations, which an input can list.
pub fn known_notations(names: &[String]) -> Vec<String> {
    let is_known = |name: &&String| {
        web_forms::NOTATIONS
            .iter()
            .any(|(_, known, _)| known == name)
    };
    names.iter().filter(is_known).cloned().collect()
}

/// Fails, with the names that there are, if `name` is no notation.
pub fn check_notation(name: &str) -> Result<(), String> {
    let known = web_forms::NOTATIONS.map(|(_, name, _)| name);
    match known.contains(&name) || name == FROM_INPUT {
        true => Ok(()),
        false => Err(format!(
            "unknown notation {name:?}; try {}",
            known.join(", ")
        )),
    }
}

/// A warning for each operation, feature and notation that `who` names and this release does not know. They
/// are no errors, since the adapter may have been written for a later one.
pub fn unknown_claims(who: &Identity) -> Vec<String> {
    let unknown_ops = who.ops.iter().filter_map(|op| find(op).err());
    let known = |name: &str| ops().any(|op| op.all_features.contains(&name));
    let features = who.without.iter().filter(|feature| !known(feature));
    let features = features.map(|feature| format!("unknown feature {feature:?} in `without`"));
    let notations = who
        .notations
        .iter()
        .filter_map(|name| check_notation(name).err());
    let all = unknown_ops.chain(features).chain(notations);
    all.map(|problem| format!("{} declares an {problem}", who.name))
        .collect()
}
