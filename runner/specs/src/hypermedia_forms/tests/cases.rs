//! What the cases of this spec have to cover.

use std::collections::HashSet;

use formproof_engine::suite::Suite;

use crate::hypermedia_forms::features::{JSON_RENDERING, OF_DOCUMENTS, XML_RENDERING};

#[test]
fn each_rule_of_the_document_is_held_at_its_level_in_both_renderings() {
    let suite = Suite::load(None).unwrap();
    let spec = suite.spec("hypermedia-forms").unwrap();
    let mut held = HashSet::new();
    for case in (suite.cases.iter()).filter(|case| case.op.spec() == spec.id && !case.stress) {
        for &feature in case.parsed_input().features() {
            held.extend(case.clauses.iter().map(|id| (&**id, case.level, feature)));
        }
    }
    let mut missing = Vec::new();
    let rules = spec
        .clauses
        .iter()
        .filter(|it| !it.id.starts_with("ruling-"));
    for clause in rules.filter(|clause| clause.untestable.is_none()) {
        let renderings = match &*clause.id {
            "xml-rendering" => &[XML_RENDERING],
            "json-rendering" => &[JSON_RENDERING],
            _ => OF_DOCUMENTS,
        };
        let keys = renderings.iter().map(|&it| (&*clause.id, clause.level, it));
        missing.extend(keys.filter(|key| !held.contains(key)));
    }
    assert!(missing.is_empty(), "{missing:?}");
}
