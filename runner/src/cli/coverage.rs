//! `formproof coverage`.

use std::io::{self, Write};

use formproof_core::{
    model::Spec,
    system::{
        error::Result,
        text::{count, one_line},
    },
};
use formproof_engine::suite::{Case, Selection};
use formproof_report::terminal::{BAD, DIM};

use super::{Status, options::SuiteArgs};

/// The cases named on each row, unless all are asked for.
const NAMED: usize = 2;

#[derive(clap::Args)]
#[command(after_help = "Example:\n  formproof coverage --spec hal-forms --verbose")]
pub(super) struct Args {
    /// Only this spec; may be repeated
    #[arg(long = "spec", value_name = "ID")]
    specs: Vec<String>,
    #[command(flatten)]
    suite: SuiteArgs,
    /// Name every case
    #[arg(short, long)]
    verbose: bool,
}

pub(super) fn execute(args: Args, out: &mut dyn Write) -> Result<Status> {
    let suite = args.suite.load()?;
    let selection = Selection {
        specs: args.specs,
        ..Selection::default()
    };
    let cases = suite.select(&selection)?;
    let named = if args.verbose { usize::MAX } else { NAMED };
    let mut gaps = Vec::new();
    for spec in &suite.specs {
        let own = cases
            .iter()
            .copied()
            .filter(|case| case.op.spec() == spec.id);
        let own: Vec<_> = own.collect();
        let asked_for = selection.specs.contains(&spec.id);
        if !own.is_empty() || asked_for || (suite.built_in && selection.specs.is_empty()) {
            gaps.extend(write_spec(out, spec, &own, named)?);
        }
    }
    match gaps.is_empty() {
        true => writeln!(out, "Every example and testable clause has a case.")?,
        false => writeln!(
            out,
            "{BAD}No case{BAD:#} for {}",
            one_line(&gaps.join(", "))
        )?,
    }
    Ok(Status::at_fault_if(!gaps.is_empty()))
}

/// Writes a row for each clause and example, and returns those that lack a case.
fn write_spec(
    out: &mut dyn Write,
    spec: &Spec,
    cases: &[&Case],
    named: usize,
) -> io::Result<Vec<String>> {
    let total = count(cases.len(), "case");
    writeln!(out, "{}: {} ({total})", spec.id, one_line(&spec.title))?;
    let citing = |cites: &dyn Fn(&Case) -> bool| -> Vec<&str> {
        let ids = cases.iter().filter(|case| cites(case));
        ids.map(|case| &case.id[spec.id.len() + 1..]).collect()
    };
    let clauses = spec.clauses.iter().map(|clause| {
        let ids = citing(&|case| case.clauses.contains(&clause.id));
        (
            clause.level.to_string(),
            &clause.id,
            ids,
            &clause.untestable,
        )
    });
    let examples = spec.examples.iter().map(|example| {
        let ids = citing(&|case| case.example.as_ref() == Some(&example.id));
        ("example".into(), &example.id, ids, &None)
    });
    let mut gaps = Vec::new();
    for (kind, id, ids, untestable) in clauses.chain(examples) {
        write!(out, "  {kind:<8} {:<32} ", one_line(id))?;
        match untestable {
            Some(why) => writeln!(out, "{DIM}untestable: {}{DIM:#}", one_line(why.trim_end()))?,
            None if ids.is_empty() => {
                gaps.push(format!("{} {id}", spec.id));
                writeln!(out, "{BAD}no case{BAD:#}")?;
            }
            None => {
                let more = if ids.len() > named { ", …" } else { "" };
                let shown = ids[..ids.len().min(named)].join(", ");
                writeln!(out, "{:>3}  {}{more}", ids.len(), one_line(&shown))?;
            }
        }
    }
    writeln!(out)?;
    Ok(gaps)
}
