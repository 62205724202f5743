//! An SVG badge, a row for each implementation. Its description holds the rest of the certificate.

use askama::Template;
use formproof_core::{
    model::{
        certificate::DATA_ONLY,
        results::Results,
        verdict::{SpecScore, Tone, Verdict},
    },
    system::text::{count, one_line},
};
use indexmap::IndexMap;

/// In pixels.
const ROW_HEIGHT: usize = 20;
const ROW_GAP: usize = 4;
const PADDING: usize = 6;

/// The most specs that are named beside one verdict.
const NAMED_SPECS: usize = 2;

/// Each has a contrast of at least 4.5 with white.
const GREEN: &str = "#1a7f37";
const AMBER: &str = "#9a6700";
const RED: &str = "#cf222e";

#[derive(Template)]
#[template(path = "badge.svg")]
struct Badge {
    width: usize,
    height: usize,
    title: String,
    description: Vec<String>,
    rows: Vec<Row>,
}

#[derive(Default)]
struct Row {
    y: usize,
    width: usize,
    segments: Vec<Segment>,
}

struct Segment {
    x: usize,
    text_width: usize,
    text: String,
    colour: &'static str,
}

pub fn render(runs: &[Results]) -> String {
    let rows = runs.iter().enumerate();
    let rows: Vec<_> = rows.map(|(n, run)| row(run, n)).collect();
    let words = |row: &Row| Vec::from_iter(row.segments.iter().map(|s| &*s.text)).join(", ");
    let badge = Badge {
        width: rows.iter().map(|row| row.width).max().unwrap_or_default(),
        height: rows.len() * (ROW_HEIGHT + ROW_GAP) - ROW_GAP,
        title: Vec::from_iter(rows.iter().map(words)).join("; "),
        description: runs.iter().flat_map(description).collect(),
        rows,
    };
    badge.render().expect("writing to memory succeeds") + "\n"
}

fn row(run: &Results, position: usize) -> Row {
    let mut row = Row {
        y: position * (ROW_HEIGHT + ROW_GAP),
        ..Row::default()
    };
    row.push("formproof", "#24292f");
    row.push(&run.who(), "#57606a");
    let mut by_verdict: IndexMap<Verdict, Vec<SpecScore>> = IndexMap::new();
    for score in run.scores() {
        let alike = by_verdict.entry(score.verdict).or_default();
        alike.push(score);
    }
    for (verdict, scores) in by_verdict {
        let colour = match verdict.tone() {
            Tone::Good => GREEN,
            Tone::Middling => AMBER,
            Tone::Bad => RED,
            Tone::Blank => continue,
        };
        let subject = match scores.len() {
            _ if run.suite.campaign.is_some() => "fuzzing".into(),
            _ if run.suite.custom => "custom".into(),
            ..=NAMED_SPECS => Vec::from_iter(scores.iter().map(|s| s.spec)).join(", "),
            many => count(many, "spec"),
        };
        let mut text = format!("{subject}: {}", verdict.label());
        let ran = count(scores.iter().map(SpecScore::ran).sum(), "case");
        let refused: usize = scores.iter().map(SpecScore::refused).sum();
        if refused > 0 {
            text = format!("{text} ({ran}, {refused} refused)");
        } else if matches!(verdict, Verdict::KeepsData | Verdict::CasesPass) {
            // These hold of however few cases ran.
            text = format!("{text} ({ran})");
        }
        row.push(&text, colour);
    }
    if let failures @ 1.. = run.strict_failures() {
        row.push(
            &format!("strict: {} below must", count(failures, "failure")),
            RED,
        );
    }
    row
}

impl Row {
    fn push(&mut self, text: &str, colour: &'static str) {
        let text = one_line(text).into_owned();
        let text_width = width_of(&text);
        self.segments.push(Segment {
            x: self.width,
            text_width,
            text,
            colour,
        });
        self.width += text_width + 2 * PADDING;
    }
}

/// About the width of `text` in Verdana at 11 pixels. The SVG fits the text to it, in any font.
fn width_of(text: &str) -> usize {
    let tenths = text.chars().map(|c| match c {
        'i' | 'j' | 'l' | '.' | ',' | '\'' => 33,
        ' ' | 'f' | 'r' | 't' | 'I' | '-' | ':' | '(' | ')' | '/' => 44,
        'm' | 'w' | 'M' | 'W' | '\u{2E80}'.. => 102,
        'A'..='Z' | '0'..='9' => 72,
        _ => 65,
    });
    tenths.sum::<usize>().div_ceil(10)
}

fn description(run: &Results) -> Vec<String> {
    let (suite, digest) = (run.suite.name(), &run.suite.digest);
    let mut lines = vec![format!("{} on {suite}, digest {digest}", run.who())];
    lines.extend(run.suite.notice().map(String::from));
    lines.extend(run.is_data_only().then(|| DATA_ONLY.into()));
    let facts = run.facts().into_iter();
    lines.extend(facts.map(|(label, fact)| format!("{label}: {fact}")));
    for score in run.scores() {
        let (spec, verdict) = (score.spec, score.verdict.label());
        lines.push(format!("{spec}: {verdict}; {}", score.tally()));
        lines.extend(score.omissions());
    }
    lines.iter().map(|line| one_line(line).into()).collect()
}
