//! Right answers, rewritten at random and put to the judge of their operation. No rewrite uses the
//! readers that it tests.

mod answers;
mod json;
mod media_type;
mod multipart;
mod uri_list;
mod url;
mod xml;

use std::collections::BTreeMap;

use fastrand::Rng;
use formproof_core::model::{Answer, Expect, Invariant};

use self::answers::{Format, Right};

/// How many answers of one operation each rewrite is tried on.
const TRIALS: usize = 25;
/// Where an operation has fewer answers than this, they come round again.
const OFFERS: usize = 1_000;
/// How often each rewrite must have changed an answer, and have been audited.
const OFTEN: usize = 15;

/// What a rewrite does to an answer.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Effect {
    /// It passes the comparison and the audit.
    Keeps,
    /// It fails both.
    Breaks,
    /// It fails the comparison, and loses no data.
    Offends,
    /// It fails the comparison. Whether data is lost depends on the input.
    Differs,
}

/// A name, and a function that gives `None` or the same text where it does not apply.
type Rewrite = (Effect, &'static str, fn(&str, &mut Rng) -> Option<String>);

fn hold(format: Format, rewrites: &[Rewrite]) {
    let mut random = Rng::with_seed(1);
    let mut by_op: BTreeMap<&str, Vec<(&Right, String)>> = BTreeMap::new();
    for right in answers::all() {
        if let Some(text) = right.get(format) {
            by_op.entry(right.op.name).or_default().push((right, text));
        }
    }
    let mut faults = Vec::new();
    for rewrite @ &(effect, name, _) in rewrites {
        let (mut compared, mut audited) = (0, 0);
        for (op, rights) in &mut by_op {
            random.shuffle(rights);
            match try_out(format, rewrite, rights, &mut random) {
                Ok(counts) => (compared, audited) = (compared + counts.0, audited + counts.1),
                Err(story) => faults.push(format!("{op}: {name:?}, which {effect:?}: {story}")),
            }
        }
        if compared < OFTEN || (audited < OFTEN && effect != Effect::Differs) {
            faults.push(format!(
                "{name:?}: only {compared} compared, {audited} audited"
            ));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

/// How many rewritten answers were compared and audited, or the first that was misjudged.
fn try_out(
    format: Format,
    &(effect, _, rewrite): &Rewrite,
    rights: &[(&Right, String)],
    random: &mut Rng,
) -> Result<(usize, usize), String> {
    let (mut compared, mut audited) = (0, 0);
    let audits = if effect == Effect::Differs { 0 } else { TRIALS };
    // Some rewrites suit few answers, and then take each in several ways.
    for (right, text) in rights.iter().cycle().take(OFFERS.max(rights.len())) {
        let may_audit = audited < audits && right.carries_data_in(format);
        if compared >= TRIALS && !may_audit {
            continue;
        }
        let Some(new) = rewrite(text, random).filter(|new| new != text) else {
            continue;
        };
        if right.is_outline() {
            continue;
        }
        let answer = Answer::Ok(right.with(format, &new));
        let ask = |judge: &str, expect: &Expect, passes: bool| {
            let verdict = right.parsed.judge(expect, &answer);
            let said = verdict.map_err(|mismatch| mismatch.summary);
            let story = || {
                format!(
                    "the {judge} says {said:?}\n  {}\n  {text:?}\n  {new:?}",
                    right.origin
                )
            };
            (said.is_ok() == passes).then_some(()).ok_or_else(story)
        };
        ask("comparison", &right.expect, effect == Effect::Keeps)?;
        compared += 1;
        if may_audit && right.loses_nothing() {
            let expect = Expect::RefusedOr(Invariant::NothingLost);
            ask("audit", &expect, effect != Effect::Breaks)?;
            audited += 1;
        }
    }
    Ok((compared, audited))
}

fn pick<'a>(random: &mut Rng, choices: &[&'a str]) -> &'a str {
    choices[random.usize(..choices.len())]
}

fn mixed_case(text: &str, random: &mut Rng) -> String {
    let flip = |c: char| match random.bool() {
        true => c.to_ascii_uppercase(),
        false => c.to_ascii_lowercase(),
    };
    text.chars().map(flip).collect()
}

/// `text`, with one of the places that hold `old` changed.
fn replace_one(text: &str, old: &str, new: &str, random: &mut Rng) -> Option<String> {
    let (at, _) = random.choice(text.match_indices(old).collect::<Vec<_>>())?;
    Some([&text[..at], new, &text[at + old.len()..]].concat())
}

/// `tokens` joined, with one of those that `change` takes changed.
fn change_one(
    tokens: &[&str],
    random: &mut Rng,
    change: impl Fn(&str, &mut Rng) -> Option<String>,
) -> Option<String> {
    let mut order: Vec<_> = (0..tokens.len()).collect();
    random.shuffle(&mut order);
    let mut changed = order.into_iter();
    let (at, new) = changed.find_map(|at| Some((at, change(tokens[at], random)?)))?;
    Some([tokens[..at].concat(), new, tokens[at + 1..].concat()].concat())
}

#[test]
fn json_is_judged_as_a_receiver_reads_it() {
    hold(Format::Json, json::REWRITES);
}

#[test]
fn xml_is_judged_as_a_receiver_reads_it() {
    hold(Format::Xml, xml::REWRITES);
}

#[test]
fn urls_are_judged_as_a_receiver_reads_them() {
    hold(Format::Url, url::OF_URLS);
    hold(Format::Query, &[url::OF_PAIRS, url::LEFT_BARE].concat());
}

#[test]
fn urlencoded_bodies_are_judged_as_a_receiver_reads_them() {
    hold(
        Format::Urlencoded,
        &[url::OF_PAIRS, url::LEFT_BARE].concat(),
    );
    hold(Format::FullyEscaped, url::OF_PAIRS);
}

#[test]
fn media_types_are_judged_as_a_receiver_reads_them() {
    hold(Format::MediaType, media_type::REWRITES);
}

#[test]
fn multipart_is_judged_as_a_receiver_reads_it() {
    hold(Format::Multipart, multipart::REWRITES);
}

#[test]
fn uri_lists_are_judged_as_a_receiver_reads_them() {
    hold(Format::UriList, uri_list::REWRITES);
}
