//! What every report says of a run, worded once. Each format has still to escape it.

use crate::{
    model::{
        Level, Oracle, Spec,
        results::{CaseResult, Results, Settings, SuiteInfo},
    },
    system::text::{clip, count, shell_line},
};

/// The most characters shown of a name, and of a line of other people's text.
pub const NAME: usize = 80;
pub const LINE: usize = 300;

pub const DATA_ONLY: &str = "Held to “no data lost” alone: every submitted value is kept, \
    or the input is refused. Refusals are counted, and one of ordinary input withholds the good \
    verdict. This says nothing of conformance to a spec.";

const CUSTOM: &str = "These are custom cases, not formproof's suite. The results certify no spec.";

const CAMPAIGN: &str = "These are the findings of a campaign of generated inputs, each shrunk to a \
    case. The results certify no spec.";

impl SuiteInfo {
    /// What has to be said of results that are not of formproof's own suite.
    pub fn notice(&self) -> Option<&'static str> {
        match self.campaign {
            Some(_) => Some(CAMPAIGN),
            None => self.custom.then_some(CUSTOM),
        }
    }

    pub fn name(&self) -> String {
        let version = clip(&self.version, NAME);
        match &self.campaign {
            Some(what) => format!("a campaign ({}), formproof {version}", clip(what, LINE)),
            None if self.custom => format!("custom cases, formproof {version}"),
            None => format!("suite {version}"),
        }
    }

    /// The name, and enough of the digest to tell two suites apart.
    pub fn heading(&self) -> String {
        match self.campaign {
            Some(_) => self.name(),
            None => format!("{}, digest {:.12}", self.name(), self.digest),
        }
    }

    pub fn spec(&self, id: &str) -> Option<&Spec> {
        let mut specs = self.specs.iter().map(|info| &info.spec);
        specs.find(|spec| spec.id == id)
    }
}

impl Settings {
    /// The settings as they were typed, less any path.
    pub fn flags(&self) -> String {
        let mut words = self.globs.clone();
        words.extend(
            self.specs
                .iter()
                .flat_map(|id| ["--spec".into(), id.clone()]),
        );
        words.extend(self.ops.iter().flat_map(|op| ["--op".into(), op.clone()]));
        words.extend(
            self.shard
                .iter()
                .flat_map(|s| ["--shard".into(), s.to_string()]),
        );
        words.extend(self.strict.then(|| "--strict".into()));
        words.extend(self.stress.then(|| "--stress".into()));
        if self.oracle == Oracle::NoDataLost {
            words.extend(["--oracle".into(), "no-data-lost".into()]);
        }
        words.extend(self.known_failures.then(|| "--known-failures".into()));
        match words.is_empty() {
            true => "the defaults".into(),
            false => shell_line(words),
        }
    }
}

impl Results {
    /// The implementation's name and version.
    pub fn who(&self) -> String {
        let who = &self.implementation;
        format!("{} {}", clip(&who.name, NAME), clip(&who.version, NAME))
    }

    /// Whether the implementation was held to "no data lost" alone, and so to no spec.
    pub fn is_data_only(&self) -> bool {
        self.settings.oracle == Oracle::NoDataLost
    }

    /// The operations that the implementation declared, its notations, and what it lacks.
    pub fn claims(&self) -> String {
        let list = |names: &[String]| clip(&names.join(", "), 4 * LINE).into_owned();
        let who = &self.implementation;
        if who.ops.is_empty() {
            return "not recorded".into();
        }
        let more = [("notations", &who.notations), ("without", &who.without)].into_iter();
        let more = more.filter(|(_, names)| !names.is_empty());
        let more = more.map(|(what, names)| format!("; {what} {}", list(names)));
        list(&who.ops) + &more.collect::<String>()
    }

    /// Whether the run passes, which is its exit status, and why.
    pub fn gate(&self) -> String {
        let known = self.known_failures().count();
        let worse = self.new_failures().filter(|case| case.is_worse()).count();
        let new = match known > 0 || self.settings.known_failures {
            true => "new failure",
            false => "failure",
        };
        let tallies = [
            (self.new_failures().count() - worse, new),
            (worse, "worse failure"),
            (self.dropped_claims().count(), "dropped claim"),
            (self.stale.len(), "stale listing"),
            (known, "known failure"),
        ];
        let tallies = tallies.into_iter().filter(|(n, _)| *n > 0);
        let mut tallies: Vec<_> = tallies.map(|(n, what)| count(n, what)).collect();
        let milder = self.milder_failures().count();
        tallies.extend((milder > 0).then(|| format!("{milder} of them milder than listed")));
        tallies
            .extend((self.refuses_everything()).then(|| "nothing passed but by a refusal".into()));
        tallies.extend(self.interrupted.then(|| "the run was interrupted".into()));
        let colour = match (self.at_fault(), self.interrupted) {
            (true, _) => "red",
            (false, true) => "undecided",
            (false, false) => "green",
        };
        let tallies = tallies.join(", ");
        match self.strict_failures() {
            _ if tallies.is_empty() => colour.into(),
            0 => format!("{colour}: {tallies}"),
            n => format!(
                "{colour}: {tallies}; --strict counts {} below must, which no verdict does",
                count(n, "failure")
            ),
        }
    }

    /// How many failures fail the run under `--strict`, and yet change no verdict.
    pub fn strict_failures(&self) -> usize {
        let failures = self.new_failures();
        failures
            .filter(|case| case.level != Level::Must && !case.known)
            .count()
    }

    pub fn known_failures(&self) -> impl Iterator<Item = &CaseResult> {
        let cases = self.cases.iter();
        cases.filter(|case| case.known && case.outcome.is_failure() && !case.is_worse())
    }

    /// The spec whose clauses explain a failure. "No data lost" alone has none.
    pub fn spec_cited_by(&self, case: &CaseResult) -> Option<&Spec> {
        self.suite
            .spec(case.spec())
            .filter(|_| !self.is_data_only())
    }

    /// Labelled statements that, with the suite and the scores, make a certificate.
    pub fn facts(&self) -> Vec<(&'static str, String)> {
        let mut facts = vec![
            ("Declares", self.claims()),
            ("Run with", self.settings.flags()),
            ("Gate", self.gate()),
        ];
        let changes = self.claim_changes.iter().map(ToString::to_string);
        facts.extend(changes.map(|text| ("Claim", clip(&text, LINE).into())));
        let warnings = self.warnings.iter().map(|text| clip(text, 2 * LINE));
        facts.extend(warnings.map(|text| ("Warning", text.into())));
        facts
    }
}

impl CaseResult {
    /// The first line of why the case failed, or was skipped or refused.
    pub fn headline(&self) -> String {
        if let Some(drift) = self.drift.as_ref().filter(|drift| drift.worse) {
            return clip(&drift.to_string(), 2 * LINE).into();
        }
        let line = self.message.as_ref().and_then(|text| text.lines().next());
        clip(line.unwrap_or_default(), LINE).into()
    }

    /// Why this failure does not fail the run.
    pub fn excuse(&self) -> String {
        if let Some(drift) = &self.drift {
            return format!("known failure, {}", clip(&drift.to_string(), 2 * LINE));
        }
        match (self.known, &self.reason) {
            (true, Some(reason)) => format!("known failure: {}", clip(reason, LINE)),
            (true, None) => format!("known failure: {}", self.headline()),
            (false, _) => format!("fails at {}: {}", self.level, self.headline()),
        }
    }
}
