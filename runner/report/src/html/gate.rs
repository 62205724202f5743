//! What the page of one implementation opens on: the gate's state, and what is new.

use formproof_core::{
    model::results::{CaseResult, Results},
    system::text::count,
};
use formproof_specs as specs;

use super::data::{block, line};
use crate::{
    causes::{self, Cause},
    readable,
};

/// The most stale entries and dropped claims here. The certificate has them all.
const TROUBLES: usize = 10;

pub(super) struct Gate<'a> {
    pub(super) tone: &'static str,
    pub(super) state: &'static str,
    pub(super) tallies: Vec<Tally>,
    pub(super) advice: Option<&'static str>,
    /// What turns the gate red, apart from failures.
    pub(super) troubles: Vec<String>,
    pub(super) causes: Vec<Card<'a>>,
}

pub(super) struct Tally {
    pub(super) words: String,
    /// The fragment that lists them.
    pub(super) link: Option<&'static str>,
}

/// The smallest new failure of one cause.
pub(super) struct Card<'a> {
    pub(super) heading: String,
    pub(super) id: &'a str,
    pub(super) link: String,
    pub(super) others: String,
    pub(super) fields: Vec<(&'static str, String)>,
}

impl<'a> Gate<'a> {
    pub(super) fn of(run: &'a Results) -> Self {
        let (tone, state) = match (run.at_fault(), run.interrupted) {
            (true, _) => ("bad", "The gate is red"),
            (false, true) => ("middling", "The run was interrupted"),
            (false, false) => ("good", "The gate is green"),
        };
        let tally = |n: usize, noun, link| Tally {
            words: count(n, noun),
            link: (n > 0).then_some(link),
        };
        let mut tallies = vec![
            tally(run.new_failures().count(), "new failure", "show=red"),
            tally(run.known_failures().count(), "known failure", "show=known"),
        ];
        if let tolerated @ 1.. = run.tolerated_failures().count() {
            let mut tally = tally(tolerated, "failure", "show=new");
            tally.words += " that only --strict would count";
            tallies.push(tally);
        }

        let stale = run.stale.iter().map(ToString::to_string);
        let dropped = run.dropped_claims().map(ToString::to_string);
        let refuser = run
            .refuses_everything()
            .then(|| "every input was refused".into());
        let mut troubles = refuser.into_iter().chain(dropped).chain(stale);
        let mut shown: Vec<_> = (&mut troubles).take(TROUBLES).map(|it| line(&it)).collect();
        shown.extend(
            Some(troubles.count())
                .filter(|n| *n > 0)
                .map(|n| format!("and {n} more")),
        );
        Self {
            tone,
            state,
            tallies,
            advice: specs::fairer_test(run),
            troubles: shown,
            causes: causes::of(run, run.new_failures())
                .iter()
                .map(card)
                .collect(),
        }
    }
}

fn card<'a>(cause: &Cause<'a>) -> Card<'a> {
    let case: &CaseResult = cause.cases[0];
    let mut link = form_urlencoded::Serializer::new(String::new());
    link.extend_pairs([("q", &*case.id), ("show", "all"), ("by", "topic")]);
    let shown = readable::FailureText::of(case);
    let fields = [
        ("input", shown.input),
        ("expected", shown.expect),
        ("answer", shown.answer),
        ("problem", Some(case.headline())),
    ];
    let fields = fields.into_iter();
    Card {
        heading: format!("It {}", cause.headline),
        id: &case.id,
        link: link.finish(),
        others: match cause.cases.len() - 1 {
            0 => String::new(),
            more => format!(", and {} like it", count(more, "more case")),
        },
        fields: fields
            .filter_map(|(label, text)| Some((label, block(&text?))))
            .collect(),
    }
}
