//! A list that knows one planted fault is green on other seeds, and red for any other fault.

use std::ops::ControlFlow;

use formproof_engine::campaign::{Effort, Inputs, Known, Plan, Subjects, Summary, campaign};

use super::planted::Planted::{self, *};

const RUNS: u64 = 2_000;

/// Common faults that are alike in what they do, or in the inputs that they show on.
const FAULTS: [Planted; 6] = [
    LastValueWins,
    RepeatedIndexOverwrites,
    ValueWrapsObject,
    AppendsNest,
    EmptyValueIsNull,
    TrailingTextIgnored,
];

fn hunt(fault: Planted, seed: u64, runs: u64, effort: Effort, known: &[Known]) -> Summary {
    let plan = Plan {
        ops: vec!["html-json.encode".into()],
        inputs: Inputs::Random {
            seed,
            runs: Some(runs),
        },
        effort,
        known: known.into(),
        ..Plan::default()
    };
    let start = || Ok(Box::new(fault) as _);
    let summary = campaign(&plan, Subjects::only(&start), &mut |progress| match effort
        == Effort::Gating
        && progress.findings(|_| true) > 0
    {
        true => ControlFlow::Break(()),
        false => ControlFlow::Continue(()),
    });
    summary.unwrap()
}

#[test]
fn a_list_knows_its_own_fault_and_no_other() {
    for blessed in FAULTS {
        let found = hunt(blessed, 0, 5 * RUNS, Effort::Blessing, &[]).findings;
        let variants = found.iter().flat_map(|finding| &finding.variants);
        let known: Vec<_> = variants
            .map(|it| &it.signature)
            .flat_map(|it| it.symptoms.iter().map(|symptom| it.known(symptom)))
            .collect();
        for fault in FAULTS {
            // The first loses all that the second does.
            if (blessed, fault) == (LastValueWins, RepeatedIndexOverwrites) {
                continue;
            }
            let new = hunt(fault, 1, RUNS, Effort::Gating, &known).findings;
            let new: Vec<_> = new.iter().map(|it| (&it.signature, &it.input)).collect();
            assert_eq!(
                new.is_empty(),
                fault == blessed,
                "{blessed:?}, {fault:?}: {new:?}"
            );
        }
    }
}
