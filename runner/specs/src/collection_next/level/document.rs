//! What is expected of `read` and `check`.

use formproof_core::{
    generate::{
        Grade, REFUSED, Strictness, Tolerance, any_of,
        strictness::{LARGE, RULING, SHOULD},
    },
    model::{Expect, Level, wire},
    operation::Operation,
};
use formproof_reference::{collection_next::Severity, json::Json};
use serde_json::json;

use super::{
    super::{
        model::{
            grammar::Kind,
            tree::{Document, JsonVariant},
        },
        operations::{CollectionDocument, Read},
    },
    fair::product,
    inspection::{Inspection, Report},
    tags,
};

/// The most lists of violations that are named as fair.
const MOST_LISTED: usize = 16;

/// What the whole of the text adds to the inspection of its tree.
fn inspection(Document { root, spelling }: &Document) -> Inspection<'_> {
    let mut inspection = Inspection::of(root);
    if spelling.has(JsonVariant::ByteOrderMark) {
        (inspection.reading, inspection.checking) = (Level::Advisory, Level::Advisory);
    }
    if JsonVariant::is_malformed(spelling) || Kind::of_root(root) == Kind::Body {
        inspection.reading = Level::Advisory;
    }
    inspection
}

fn noted(mut grade: Grade, document: &Document, inspection: &Inspection) -> Grade {
    let is_body = Kind::of_root(&document.root) == Kind::Body;
    let mut oddities = Vec::from_iter(inspection.oddities.iter().copied());
    let mut parts = Vec::from_iter(inspection.parts.iter().copied());
    oddities.sort_unstable();
    parts.sort_unstable();
    grade.weaken(inspection.is_large, LARGE);
    grade.tag(document.spelling.tags());
    grade.tag(is_body.then_some("the body of a write"));
    grade.tag(oddities);
    grade.tag(tags::of_types(inspection.types.iter().copied()));
    grade.tag(tags::of_pairs(&inspection.names, &inspection.values));
    grade.tag(parts);
    grade
}

pub(in super::super) fn reading(document: &Document) -> Grade {
    let inspection = inspection(document);
    let mut grade = Grade::default();
    grade.weaken(true, Strictness::at(inspection.reading));
    grade.weaken(inspection.is_foreign, SHOULD);
    noted(grade, document, &inspection)
}

/// As in the cases, each level names the members that it binds, and the rest are not compared.
pub(in super::super) fn of_reading(
    document: &Document,
    input: &CollectionDocument,
) -> Option<Vec<(Level, Expect)>> {
    let inspection = inspection(document);
    let Ok(reading) = Read::reference(input) else {
        let version = document.root.get("collection")?.get("version")?.text()?;
        let is_only_violation =
            inspection.violations.len() == 1 && !JsonVariant::is_malformed(&document.spelling);
        let as_written = vec![Expect::result(&json!({"version": version}))];
        return (is_only_violation && matches!(version, "1.1" | "2.0")).then(|| {
            vec![
                (Level::Must, any_of(as_written, true)),
                (Level::Advisory, REFUSED),
            ]
        });
    };
    let reading = Json::parse(&wire::write(&reading)).ok()?;
    let members = reading.as_object()?;
    let mut expectations = Vec::new();
    let mut last = None;
    for level in [Level::Must, Level::Should, Level::Advisory] {
        let binds = |name: &str| inspection.members.get(name).is_none_or(|it| *it <= level);
        let bound = Vec::from_iter(members.iter().filter(|(name, _)| binds(name)));
        // A client is only recommended to pass over foreign markup.
        let may_refuse = inspection.is_large || (inspection.is_foreign && level == Level::Must);
        let asked = Some((bound.len(), may_refuse));
        if level >= inspection.reading && std::mem::replace(&mut last, asked) != asked {
            let result = Json::from_iter(bound.into_iter().map(|(k, v)| (k.clone(), v.clone())));
            expectations.push((level, any_of([Expect::result(&result)], may_refuse)));
        }
    }
    Some(expectations)
}

pub(in super::super) fn checking(document: &Document) -> Grade {
    let inspection = inspection(document);
    let is_body = Kind::of_root(&document.root) == Kind::Body;
    let mut grade = Grade::default();
    grade.weaken(true, Strictness::at(inspection.checking));
    grade.weaken(is_body, RULING);
    grade.weaken(
        reports(&inspection).is_none(),
        RULING.tolerating(Tolerance::Values),
    );
    noted(grade, document, &inspection)
}

/// Each fair list of violations, unless there are too many. Of two members with one name, a
/// checker may look into either.
fn reports(inspection: &Inspection) -> Option<Vec<Vec<Report>>> {
    let ways = |violation: &Vec<Report>| violation.iter().map(|it| vec![it.clone()]).collect();
    let is_clear = inspection.repeats == 0 || inspection.violations.len() == 1;
    product(inspection.violations.iter().map(ways), MOST_LISTED)
        .filter(|_| is_clear && inspection.hidden_repeats == 0)
}

fn result<'a>(reports: impl IntoIterator<Item = &'a Report>) -> Expect {
    let violation =
        |(pointer, level): &(String, Severity)| json!({"pointer": pointer, "level": level});
    let violations = Vec::from_iter(reports.into_iter().flatten().map(violation));
    Expect::result(&json!({"violations": violations}))
}

pub(in super::super) fn of_checking(document: &Document) -> Option<Vec<(Level, Expect)>> {
    let inspection = inspection(document);
    let at_root = Some((String::new(), Severity::Must));
    if JsonVariant::is_malformed(&document.spelling) {
        return Some(vec![(Level::Must, any_of([result([&at_root])], true))]);
    }
    let lists = reports(&inspection)?;
    let results = || Vec::from_iter(lists.iter().map(result));
    let is_headless = document.root.get("collection").is_none();
    let may_refuse = inspection.is_large || inspection.repeats > 0;
    if Kind::of_root(&document.root) == Kind::Root {
        let expect = any_of(results(), may_refuse || is_headless);
        return Some(vec![(inspection.checking, expect)]);
    }
    // A checker that knows no such document misses the collection, or refuses.
    let missing = lists
        .iter()
        .map(|list| result(list.iter().chain([&at_root])));
    let fair = results()
        .into_iter()
        .chain(missing)
        .chain([result([&at_root])]);
    Some(vec![
        (inspection.checking, any_of(fair, true)),
        (Level::Advisory, any_of(results(), may_refuse)),
    ])
}
