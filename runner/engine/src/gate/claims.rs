//! Holding what an implementation declares to what its list has on record.

use std::collections::BTreeSet;

use formproof_core::{
    model::{
        Identity, Requirement,
        drift::{ClaimChange, Declaration, Declared},
        results::Results,
    },
    operation::Op,
    system::text::one_line,
};
use formproof_specs as specs;

pub(super) type Claims = BTreeSet<Declaration>;

/// What `who` declares, with each name as a list can hold it.
fn declared(who: &Identity) -> Claims {
    let lists = [
        (Declared::Op, &who.ops),
        (Declared::Notation, &who.notations),
        (Declared::Without, &who.without),
    ];
    let each = lists.into_iter().flat_map(|(kind, names)| {
        let names = names.iter().map(|name| one_line(name).trim().to_owned());
        names
            .filter(|name| !name.is_empty())
            .map(move |name| Declaration { kind, name })
    });
    each.collect()
}

/// How the run's claims differ from those `recorded`, of which a list may have none.
pub(super) fn changes(recorded: &Claims, results: &Results) -> Vec<ClaimChange> {
    if recorded.is_empty() {
        return Vec::new();
    }
    let declared = declared(&results.implementation);
    let differing = recorded.symmetric_difference(&declared);
    let differing = differing.filter(|what| is_within_filter(what, results));
    let changes = differing.map(|what| ClaimChange {
        dropped: declared.contains(what) == (what.kind == Declared::Without),
        what: what.clone(),
    });
    changes.collect()
}

/// What `old` claims, within the filter of `results`, and their implementation does not.
pub fn dropped_since(old: &Identity, results: &Results) -> Vec<ClaimChange> {
    let mut changes = changes(&declared(old), results);
    changes.retain(|change| change.dropped);
    changes
}

/// The record that is true of the run. Outside its filter, a record stays as it was.
pub(super) fn blessed(recorded: &Claims, results: &Results) -> Claims {
    if recorded.is_empty() {
        return declared(&results.implementation);
    }
    let changed = changes(recorded, results).into_iter().map(|it| it.what);
    recorded ^ &changed.collect()
}

/// Whether the declaration bears on an operation that the run's filter lets through.
fn is_within_filter(what: &Declaration, results: &Results) -> bool {
    let settings = &results.settings;
    let allows = |names: &[String], name| names.is_empty() || names.iter().any(|it| it == name);
    let is_chosen = |op: &Op| {
        allows(&settings.ops, op.name)
            && allows(&settings.specs, op.spec())
            && (settings.globs.is_empty() || results.cases.iter().any(|case| case.op == op.name))
    };
    let bears_on = |op: &&Op| match what.kind {
        Declared::Op => op.name == what.name,
        Declared::Notation => op
            .all_features
            .iter()
            .any(|it| Requirement::of(it).is_notation()),
        Declared::Without => op.all_features.contains(&what.name.as_str()),
    };
    // A name that this release does not know is the business of an unfiltered run.
    specs::ops().filter(bears_on).any(is_chosen) || specs::ops().all(is_chosen)
}
