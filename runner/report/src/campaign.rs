//! The report of a campaign for a terminal: the findings, the most severe first, then what was covered.

use std::{
    io::{self, Write},
    ops::Range,
    path::Path,
    time::Duration,
};

use formproof_core::{
    model::{Answer, Oracle, results::Results},
    system::text::{clip, count, one_line},
};
use formproof_engine::{
    campaign::{End, Finding, Inputs, Plan, Replay, Summary},
    gate::findings::ListChanges,
};
use indicatif::HumanCount;

use super::{
    readable,
    terminal::{self, BAD, DIM, GOOD, NOTE, SHOWN, field, stderr_field},
};

/// The most characters of an input on a line of its own.
const EXCERPT: usize = 110;

/// The most spans in an excerpt, and the bytes that are shown on each side of one.
const SPANS: usize = 4;
const MARGIN: usize = 14;

/// The most earlier requests that are shown. The case file has them all.
const EARLIER: usize = 3;

pub struct Report<'a> {
    pub plan: &'a Plan,
    pub summary: &'a Summary,
    /// The same campaign, held to any list of known failures.
    pub results: &'a Results,
    /// For each finding, the commands that repeat it.
    pub replays: &'a [Option<String>],
    pub elapsed: Duration,
}

impl Report<'_> {
    pub fn write(&self, out: &mut dyn Write) -> io::Result<()> {
        let summary = self.summary;
        for (finding, replay) in summary.findings.iter().zip(self.replays) {
            details(out, finding, replay.as_deref())?;
            writeln!(out)?;
        }
        for finding in &summary.known {
            let reason = finding
                .reason
                .as_ref()
                .map(|reason| format!("  # {reason}"));
            let line = brief(finding) + &reason.unwrap_or_default();
            writeln!(out, "{DIM}known{DIM:#} {}", one_line(&line))?;
        }
        for finding in &summary.set_aside {
            writeln!(out, "{NOTE}note{NOTE:#} {}", one_line(&brief(finding)))?;
            let typed = readable::input(finding.op.name, &finding.input);
            let input = match typed.len() <= EXCERPT && !typed.contains('\n') {
                true => typed,
                false => excerpt(&finding.input, &finding.relevant_spans),
            };
            writeln!(out, "     {DIM}{}{DIM:#}", one_line(&input))?;
        }
        if let Some((request, message)) = &summary.ordinary_refusal {
            let op = request.op;
            writeln!(
                out,
                "{NOTE}note{NOTE:#} the shortest ordinary input that {op} refused"
            )?;
            field(
                out,
                "input",
                &clip(&readable::input(op, &request.input), SHOWN),
            )?;
            field(out, "refusal", &clip(message, SHOWN))?;
        }
        terminal::stale(out, self.results, true)?;
        for warning in &summary.warnings {
            writeln!(out, "{NOTE}warning{NOTE:#}: {}", one_line(warning))?;
        }
        self.coverage(out)?;
        self.verdict(out)
    }

    fn coverage(&self, out: &mut dyn Write) -> io::Result<()> {
        let Self {
            plan,
            summary,
            elapsed,
            ..
        } = self;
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

        if let Some(old) = &summary.old {
            let shared = HumanCount(counts.shared);
            let text = format!(
                "{} {}, which does no better on {shared} of those",
                old.name, old.version
            );
            field(out, "against", &one_line(&text))?;
        }
        let ops: Vec<_> = summary.scope.ops.iter().map(|op| op.name).collect();
        field(out, "ops", &ops.join(", "))?;
        for (op, why) in &summary.scope.left_out {
            field(out, "left out", &why.message(op.name))?;
        }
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
            (
                counts.withheld,
                "that resemble a crash or time-out that it has met",
            ),
        ] {
            if number > 0 {
                field(out, "not sent", &format!("{} {why}", HumanCount(number)))?;
            }
        }
        match (&summary.end, plan.inputs) {
            (End::Stopped(why), _) if self.results.at_fault() => {
                field(out, "partial", &why.to_string())
            }
            // The command ends with the error, which says why.
            (End::Stopped(_), _) => field(out, "partial", "it stopped before the inputs ran out"),
            (End::Early, Inputs::Random { runs: None, .. }) | (End::Complete, _) => Ok(()),
            (End::Early, _) => field(out, "partial", "the time ran out before the inputs did"),
        }
    }

    fn verdict(&self, out: &mut dyn Write) -> io::Result<()> {
        let Self {
            plan,
            summary,
            results,
            ..
        } = self;
        let is_gated = results.settings.known_failures;
        let what = if is_gated { "new finding" } else { "finding" };
        match summary.findings.len() {
            0 if summary.counts.refused == summary.counts.runs => return Ok(()),
            0 if results.interrupted => write!(out, "{NOTE}no verdict{NOTE:#}: no {what}s so far")?,
            0 if summary.counts.refused_ordinary > 0 => {
                write!(out, "{NOTE}no verdict{NOTE:#}: it refuses ordinary input")?
            }
            0 if plan.shard.is_some_and(|shard| shard.count > 1) => {
                write!(out, "{NOTE}partial{NOTE:#}: no {what}s in this shard")?
            }
            0 if summary.old.is_some() && results.at_fault() => write!(out, "no {what}s")?,
            0 if summary.old.is_some() => write!(out, "{GOOD}no worse than the old one{GOOD:#}")?,
            0 => write!(out, "{GOOD}no {what}s{GOOD:#}")?,
            found => write!(out, "{BAD}{}{BAD:#}", count(found, what))?,
        }
        if let notes @ 1.. = summary.set_aside.len() {
            write!(
                out,
                "; --strict would add the {} above",
                count(notes, "note")
            )?;
        }
        writeln!(out)?;
        match is_gated || !results.claim_changes.is_empty() {
            true => terminal::gate(out, results),
            false => Ok(()),
        }
    }
}

/// Writes what blessing changed in the list at `path`.
pub fn blessing(out: &mut dyn Write, path: &Path, changes: &ListChanges) -> io::Result<()> {
    for line in &changes.added {
        writeln!(out, "{NOTE}added{NOTE:#} {}", one_line(line))?;
    }
    for line in &changes.removed {
        writeln!(out, "{GOOD}removed{GOOD:#} {}", one_line(line))?;
    }
    let (added, removed, path) = (
        changes.added.len(),
        changes.removed.len(),
        path.to_string_lossy(),
    );
    writeln!(
        out,
        "Blessed {}: {added} added, {removed} removed",
        one_line(&path)
    )
}

fn details(out: &mut dyn Write, finding: &Finding, replay: Option<&str>) -> io::Result<()> {
    let Finding { op, failure, .. } = finding;
    let kind = failure.kind().label().to_uppercase();
    let cause = (finding.cause).map_or(String::new(), |cause| format!(", with {cause}"));
    writeln!(
        out,
        "{BAD}{kind}{BAD:#} in {}{cause} ({})",
        op.name, failure.level
    )?;
    field(out, "fault", &finding.signature.words())?;
    let earlier = finding.earlier();
    for request in earlier.iter().take(EARLIER) {
        field(
            out,
            "after",
            &format!("{} {}", request.op, clip(&request.input, SHOWN)),
        )?;
    }
    if let more @ 1.. = earlier.len().saturating_sub(EARLIER) {
        field(out, "after", &count(more, "more request"))?;
    }
    let input = readable::input(op.name, &finding.input);
    field(out, "input", &clip(&input, SHOWN))?;
    if finding.input.len() > SHOWN && !finding.relevant_spans.is_empty() {
        field(
            out,
            "turns on",
            &excerpt(&finding.input, &finding.relevant_spans),
        )?;
    }
    field(
        out,
        "expect",
        &clip(&readable::expectation(&failure.expect), SHOWN),
    )?;
    match &finding.answer {
        Answer::Ok(result) => field(out, "answer", &clip(&readable::result(result), SHOWN))?,
        Answer::Crash { stderr, .. } | Answer::Timeout { stderr, .. } => stderr_field(out, stderr)?,
        _ => {}
    }
    field(out, "problem", &clip(&failure.mismatch.summary, 2 * SHOWN))?;
    if let others @ [_, ..] = &finding.other_ops()[..] {
        field(out, "also in", &others.join(", "))?;
    }
    let never = "none, since a fresh process does not fail on this input alone, nor after the same \
                 requests: its answers depend on earlier requests, or on chance";
    let label = match finding.replay {
        Replay::Never => field(out, "replay", never).map(|()| "request")?,
        Replay::Unshrunk => {
            field(out, "note", "the campaign ended before this was shrunk").map(|()| "replay")?
        }
        Replay::Alone | Replay::After(_) => "replay",
    };
    replay.map_or(Ok(()), |replay| field(out, label, replay))
}

fn brief(finding: &Finding) -> String {
    let Finding { op, failure, .. } = finding;
    let kind = failure.kind().label();
    format!(
        "{kind} in {} ({}): {}",
        op.name,
        failure.level,
        finding.headline()
    )
}

/// The input if it is short, and otherwise the spans that matter, with a little around each.
fn excerpt(input: &str, relevant_spans: &[Range<usize>]) -> String {
    if input.len() <= EXCERPT || relevant_spans.is_empty() {
        return clip(input, EXCERPT).into();
    }
    let (mut text, mut shown) = (String::new(), 0);
    // Where there are many, the values come last, and the document's trappings first.
    let relevant_spans = &relevant_spans[relevant_spans.len().saturating_sub(SPANS)..];
    for span in relevant_spans {
        let length = span.len().min(EXCERPT / relevant_spans.len());
        let around = [
            span.start.saturating_sub(MARGIN),
            span.start + length + MARGIN,
        ];
        let [start, end] = around.map(|at| input.floor_char_boundary(at).max(shown));
        text.extend((start > shown).then_some('…'));
        text.push_str(&input[start..end]);
        shown = end;
    }
    text.extend((shown < input.len()).then_some('…'));
    text
}

#[cfg(test)]
mod tests {
    use super::excerpt;

    #[test]
    fn an_excerpt_has_each_span_that_matters_and_little_else() {
        let input = ["é".repeat(100), "x".repeat(200), "ü".repeat(100)].join("null");
        let shown = excerpt(&input, &[200..204, 404..408]);
        let sides = ["é".repeat(7), "x".repeat(14), "ü".repeat(7)];
        let [first, middle, last] = &sides;
        assert_eq!(shown, format!("…{first}null{middle}…{middle}null{last}…"));
        assert_eq!(excerpt("short", &[1..2, 3..4]), "short");
    }
}
