//! A campaign as the results of a run, so that every reporter can show it. Each finding is a
//! failed case, and the right answers of each operation are one case that passed.

use formproof_core::{
    model::{
        Level, Oracle,
        results::{CaseResult, Outcome, PassedBy, Results, Settings, SuiteInfo},
    },
    operation::Op,
};
use formproof_specs as specs;
use sha2::{Digest, Sha256};

use super::{End, Finding, FindingStatus, Inputs, Plan, Summary};

impl Summary {
    pub fn results(&self, plan: &Plan) -> Results {
        let found = self
            .findings
            .iter()
            .chain(&self.known)
            .chain(&self.set_aside);
        let mut cases: Vec<_> = found.map(failed).collect();
        let by = |by| (plan.oracle == Oracle::NoDataLost).then_some(by);
        for op in &self.scope.ops {
            cases.extend(self.counts.passed.get(op.name).map(|runs| CaseResult {
                passed_by: by(PassedBy::Keeping),
                about: format!("{runs} generated inputs were answered rightly"),
                ..of_op(op, "runs", plan, Outcome::Pass)
            }));
        }
        if let Some((request, message)) = &self.ordinary_refusal {
            let op = specs::find(request.op).expect("it was fuzzed");
            cases.push(CaseResult {
                passed_by: by(PassedBy::RefusingOrdinary),
                message: Some(format!("refused ordinary input: {message}")),
                input: serde_json::from_str(&request.input).ok(),
                ..of_op(op, "refusal", plan, Outcome::Pass)
            });
        }
        cases.extend(
            self.scope
                .left_out
                .iter()
                .map(|(op, why)| of_op(op, "runs", plan, Outcome::Skip).skipped(why.clone())),
        );
        let campaign = self.description(plan);
        let digest = Sha256::digest(&campaign);
        let suite = SuiteInfo {
            version: formproof_cases::VERSION.into(),
            digest: digest.iter().map(|byte| format!("{byte:02x}")).collect(),
            custom: true,
            campaign: Some(campaign),
            specs: Vec::new(),
        };
        let settings = Settings {
            strict: plan.strict,
            stress: plan.stress,
            oracle: plan.oracle,
            ops: plan.ops.clone(),
            shard: plan.shard,
            ..Settings::default()
        };
        Results {
            interrupted: matches!(self.end, End::Stopped(_)),
            warnings: self.warnings.clone(),
            ..Results::new(self.identity.clone(), suite, settings, cases)
        }
    }

    /// What all the shards of a campaign have in common.
    fn description(&self, plan: &Plan) -> String {
        let mut words = match plan.inputs {
            Inputs::Random { seed, runs } => {
                let runs = runs.map(|runs| format!("{runs} runs"));
                [format!("seed {seed}")].into_iter().chain(runs).collect()
            }
            Inputs::Exhaustive(bounds) => vec![format!(
                "every input to {} characters and {} entries",
                bounds.length, bounds.entries
            )],
        };
        words.extend(
            plan.time
                .map(|time| humantime::format_duration(time).to_string()),
        );
        words.extend(
            self.old
                .iter()
                .map(|old| format!("against {} {}", old.name, old.version)),
        );
        words.join(", ")
    }
}

fn of_op(op: &Op, what: &str, plan: &Plan, outcome: Outcome) -> CaseResult {
    let shard = plan
        .shard
        .map(|it| format!("-{}-of-{}", it.index, it.count));
    let id = format!(
        "{}/{}/{what}{}",
        op.spec(),
        op.name,
        shard.unwrap_or_default()
    );
    CaseResult::bare(id, op.name, Level::Must, outcome)
}

fn failed(finding: &Finding) -> CaseResult {
    let Finding { op, failure, .. } = finding;
    let result = CaseResult {
        known: finding.status == FindingStatus::Known,
        reason: finding.reason.clone(),
        about: finding.headline(),
        ..CaseResult::bare(finding.id(), op.name, failure.level, Outcome::Fail)
    };
    let answer = finding.answer.clone();
    result.failed(&finding.input, &failure.expect, answer, &failure.mismatch)
}
