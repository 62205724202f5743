//! The report of a campaign for a terminal: the findings, gravest first, then what was covered.

use std::{
    io::{self, Write},
    time::Duration,
};

use indicatif::HumanCount;

use super::terminal::{BAD, GOOD, NOTE, SHOWN, field, input_field, stderr_field};
use crate::{
    campaign::{End, Finding, Inputs, Plan, Summary},
    model::{Answer, Oracle, wire},
    system::text::{clip, count, one_line},
};

/// `replays` has, for each finding that was saved, the command that replays it. One more entry may
/// follow, for the unrepeatable finding.
pub(crate) fn write(
    out: &mut dyn Write,
    plan: &Plan,
    summary: &Summary,
    replays: &[Option<String>],
    elapsed: Duration,
) -> io::Result<()> {
    for (finding, replay) in summary.findings.iter().zip(replays) {
        details(out, finding)?;
        if let Some(replay) = replay {
            field(out, "replay", replay)?;
        }
        writeln!(out)?;
    }
    if let Some(finding) = &summary.unrepeatable {
        details(out, finding)?;
        let why = "none, since a fresh process does not fail on this input alone: its answers \
                   depend on earlier requests, or on chance";
        field(out, "replay", why)?;
        if let Some(Some(request)) = replays.get(summary.findings.len()) {
            field(out, "request", request)?;
        }
        writeln!(out)?;
    }
    for Finding {
        op, fault, input, ..
    } in &summary.set_aside
    {
        let (symptom, input) = (fault.symptom.label(), clip(input, 120));
        let what = format!("{symptom} in {} ({}): {input}", op.name, fault.level);
        writeln!(out, "{NOTE}note{NOTE:#} {}", one_line(&what))?;
    }
    if let Some((request, message)) = &summary.ordinary_refusal {
        writeln!(
            out,
            "{NOTE}note{NOTE:#} the shortest ordinary input that {} refused",
            request.op
        )?;
        field(out, "input", &clip(&request.input, SHOWN))?;
        field(out, "refusal", &clip(message, SHOWN))?;
    }
    for warning in &summary.warnings {
        writeln!(out, "{NOTE}warning{NOTE:#}: {}", one_line(warning))?;
    }
    coverage(out, plan, summary, elapsed)?;
    verdict(out, plan, summary)
}

fn details(out: &mut dyn Write, finding: &Finding) -> io::Result<()> {
    let Finding { op, fault, .. } = finding;
    let symptom = fault.symptom.label().to_uppercase();
    let cause = (finding.cause).map_or(String::new(), |cause| format!(", with {cause}"));
    writeln!(
        out,
        "{BAD}{symptom}{BAD:#} in {}{cause} ({})",
        op.name, fault.level
    )?;
    input_field(out, op.name, &finding.input)?;
    field(out, "expect", &clip(&wire::write(&fault.expect), SHOWN))?;
    match &finding.answer {
        Answer::Ok(result) => field(out, "answer", &clip(result, SHOWN))?,
        Answer::Crash { stderr, .. } | Answer::Timeout { stderr, .. } => stderr_field(out, stderr)?,
        Answer::Refused { .. } => {}
    }
    field(out, "problem", &fault.problem)
}

fn coverage(
    out: &mut dyn Write,
    plan: &Plan,
    summary: &Summary,
    elapsed: Duration,
) -> io::Result<()> {
    let Summary {
        identity, counts, ..
    } = summary;
    let (name, version) = (one_line(&identity.name), one_line(&identity.version));
    let (runs, seconds) = (HumanCount(counts.runs), elapsed.as_secs_f64());
    write!(out, "{name} {version}: {runs} runs in {seconds:.1} s")?;
    match plan.inputs {
        Inputs::Random { seed, .. } => write!(out, ", seed {seed}")?,
        Inputs::Exhaustive(_) => write!(out, ", exhaustive")?,
    }
    if let Some(shard) = plan.shard {
        write!(out, ", shard {shard}")?;
    }
    if plan.oracle == Oracle::NoDataLost {
        write!(out, ", held to \"no data lost\" alone")?;
    }
    let (refused, failed) = (HumanCount(counts.refused), HumanCount(counts.failed));
    write!(out, "; {refused} refused")?;
    if counts.refused_ordinary > 0 {
        write!(
            out,
            " ({} of them ordinary input)",
            HumanCount(counts.refused_ordinary)
        )?;
    }
    writeln!(out, ", {failed} failed")?;

    field(out, "ops", &summary.ops.join(", "))?;
    if !identity.notations.is_empty() {
        field(out, "reads", &one_line(&identity.notations.join(", ")))?;
    }
    if !identity.without.is_empty() {
        field(out, "without", &one_line(&identity.without.join(", ")))?;
    }
    for (op, description, size) in &summary.spaces {
        field(
            out,
            "space",
            &format!("{op}: {description} ({} inputs)", HumanCount(*size)),
        )?;
    }
    for (number, why) in [
        (
            counts.unsuitable,
            "that need --stress or a feature that it lacks",
        ),
        (counts.withheld, "that resemble a crash or time-out above"),
    ] {
        if number > 0 {
            field(out, "not sent", &format!("{} {why}", HumanCount(number)))?;
        }
    }
    match (&summary.end, plan.inputs) {
        (End::Stopped(why), _) => field(out, "partial", &why.to_string()),
        (End::Early, Inputs::Random { runs: None, .. }) | (End::Complete, _) => Ok(()),
        (End::Early, _) => field(out, "partial", "the time ran out before the inputs did"),
    }
}

fn verdict(out: &mut dyn Write, plan: &Plan, summary: &Summary) -> io::Result<()> {
    let found = summary.findings.len() + usize::from(summary.unrepeatable.is_some());
    match found {
        0 if summary.counts.refused == summary.counts.runs => return Ok(()),
        0 if summary.counts.refused_ordinary > 0 => {
            write!(out, "{NOTE}no verdict{NOTE:#}: it refuses ordinary input")?
        }
        0 if plan.shard.is_some_and(|shard| shard.count > 1) => {
            write!(out, "{NOTE}partial{NOTE:#}: no findings in this shard")?
        }
        0 => write!(out, "{GOOD}no findings{GOOD:#}")?,
        _ => write!(out, "{BAD}{}{BAD:#}", count(found, "finding"))?,
    }
    match summary.set_aside.len() {
        0 => writeln!(out),
        notes => writeln!(
            out,
            "; --strict would add the {} above",
            count(notes, "note")
        ),
    }
}
