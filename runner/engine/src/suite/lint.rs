//! The rules for the built-in cases, which a run takes on trust.

use std::{
    collections::{HashMap, HashSet},
    sync::LazyLock,
};

use formproof_core::model::{Answer, Expect, Level, results::SuiteInfo, wire};

use super::{Case, Source, Suite, expand::Node, yaml};

/// Expanding and checking every case is slow, so the tests share one copy.
static WHOLE: LazyLock<Suite> = LazyLock::new(|| {
    let untrusted = Source::built_in().map(|source| Source::new(source.path, source.text.into()));
    Suite::from_sources(untrusted.collect()).unwrap_or_else(|error| panic!("{error}"))
});

#[test]
fn every_case_is_well_formed_cited_and_distinct() {
    let suite = &*WHOLE;
    let mut faults = Vec::new();
    let mut inputs = HashMap::new();
    for case in &suite.cases {
        let mut unless = |holds: bool, fault: &str| {
            faults.extend((!holds).then(|| format!("{}: {fault}", case.id)));
        };
        let spec = suite.spec(case.op.spec()).unwrap();
        let cited = || case.clauses.iter().map(|id| spec.clause(id).unwrap());
        let firm_enough = cited().any(|clause| clause.level <= case.level);
        unless(firm_enough, "no cited clause is as firm as the case");
        unless(
            cited().all(|c| c.untestable.is_none()),
            "cites an untestable clause",
        );
        let is_out_of_reach = spec.profile && case.stress && case.level == Level::Must;
        unless(!is_out_of_reach, "a profile's verdict needs no --stress");
        unless(!case.about.is_empty(), "says nothing `about` itself");
        let plain = |c: char| matches!(c, 'a'..='z' | '0'..='9' | '-' | '/');
        unless(case.id.chars().all(plain), "the id is not kebab-case");
        // One input may be judged twice: by the document's word, and by our ruling.
        if let Some(twin) = inputs.insert((case.op.name, case.input().get(), case.level), &case.id)
        {
            unless(false, &format!("has the input of {twin}"));
        }
    }
    assert!(faults.is_empty(), "\n{}", faults.join("\n"));
}

#[test]
fn a_case_is_expanded_only_on_demand_and_to_what_it_says() {
    let (lazy, whole) = (Suite::load(None).unwrap(), &*WHOLE);
    assert_eq!(lazy.cases.len(), whole.cases.len());
    // The stress cases are expanded where they are run.
    for (lazy, whole) in lazy
        .cases
        .iter()
        .zip(&whole.cases)
        .filter(|(case, _)| !case.stress)
    {
        assert_eq!(lazy.input().get(), whole.input().get(), "{}", whole.id);
        let [lazy, expected] = [lazy, whole].map(|case| wire::write(case.expect()));
        assert_eq!(lazy, expected, "{}", whole.id);
    }

    let text = "op: html-json.decode\ncases:\n- {name: a, stress: true, expect: {refused: true}, \
        input: {body: !join [!repeat {times: 999999999999, item: x}]}}";
    let source = |trusted| Source {
        trusted,
        ..Source::new("past-the-budget.yaml", text.into())
    };
    assert!(Suite::from_sources(vec![source(true)]).is_ok());
    assert!(Suite::from_sources(vec![source(false)]).is_err());
}

#[test]
fn clause_and_example_ids_are_unique() {
    let suite = Suite::load(None).unwrap();
    assert_eq!(suite.specs.len(), formproof_specs::ids().count());
    for spec in &suite.specs {
        let clauses = spec.clauses.iter().map(|clause| ("clause", &clause.id));
        let examples = spec.examples.iter().map(|example| ("example", &example.id));
        let mut seen = HashSet::new();
        for id in clauses.chain(examples) {
            assert!(seen.insert(id), "{}: {id:?}", spec.id);
        }
    }
}

#[test]
fn no_released_id_changes() {
    let suite = Suite::load(None).unwrap();
    let ids: HashSet<&str> = suite.cases.iter().map(|case| case.id.as_str()).collect();
    let released: HashSet<&str> = include_str!("../../../tests/released-ids.txt")
        .lines()
        .collect();
    let gone: Vec<_> = released.difference(&ids).collect();
    assert!(gone.is_empty(), "users' lists name these ids: {gone:?}");
    let new: Vec<_> = ids.difference(&released).collect();
    assert!(
        new.is_empty(),
        "add these to tests/released-ids.txt: {new:?}"
    );
}

/// A large case takes the right answer or a refusal, so only this holds the reference to its limits.
#[test]
fn the_reference_refuses_what_is_past_its_limits_and_nothing_else() {
    let is_refused = |case: &&Case| {
        let answer = case.op.reference(case.input().get()).unwrap();
        matches!(answer, Answer::Refused { kind: Some(kind), .. } if kind == "limit")
    };
    let refused = WHOLE.cases.iter().filter(is_refused);
    let refused: HashSet<&str> = refused.map(|case| case.id.as_str()).collect();
    let listed = include_str!("../../../tests/reference-limits.txt")
        .lines()
        .collect();
    let amiss: Vec<_> = refused.symmetric_difference(&listed).collect();
    assert!(
        amiss.is_empty(),
        "tests/reference-limits.txt is wrong on {amiss:?}"
    );
}

/// How many cases and scenarios the files of `spec` list.
fn written_count(spec: &str) -> usize {
    let count = |source: Source| {
        let mut root = yaml::parse(&source.text, true).unwrap();
        ["cases", "scenarios"].map(|list| match root.member(list) {
            Some(Node::List(items)) => items.len(),
            _ => 0,
        })
    };
    let files = Source::built_in().filter(|source| source.path.starts_with(spec));
    files.flat_map(count).sum()
}

#[test]
fn the_readme_gives_each_spec_its_number_of_cases_and_scenarios() {
    let readme = include_str!("../../../../README.md");
    for info in SuiteInfo::from(&Suite::load(None).unwrap()).specs {
        let start = format!("| [`{}`]", info.spec.id);
        let row = readme.lines().find(|line| line.starts_with(&start));
        let end = format!("| {} |", info.cases);
        assert!(
            row.is_some_and(|row| row.replace(',', "").ends_with(&end)),
            "{start} … {end}"
        );
        let written = written_count(&info.spec.id);
        let scenarios = format!(" {written} scenarios");
        assert!(
            written == info.cases || row.is_some_and(|row| row.contains(&scenarios)),
            "{start} …{scenarios}"
        );
    }
}

#[test]
fn no_case_requires_a_refusal_for_a_limit_alone() {
    fn requires_a_limit(expect: &Expect) -> bool {
        match expect {
            Expect::Refused(kinds) => *kinds == ["limit"],
            Expect::OneOf(allowed) => allowed.iter().all(requires_a_limit),
            Expect::Result(_) | Expect::RefusedOr(_) => false,
        }
    }
    let unfair = WHOLE.cases.iter().filter(|c| requires_a_limit(c.expect()));
    let ids: Vec<_> = unfair.map(|case| &case.id).collect();
    assert!(ids.is_empty(), "a right answer fails these: {ids:?}");
}
