//! What goes wrong in an answer, told in a way that does not depend on the input's names and values.
//! Users' lists of known findings hold symptoms as words, so those words never change.

use std::fmt;

use formproof_core::model::{Change, FailureKind};

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Effect {
    Value(Change),
    /// Of the values in a shrunk input, one before the last is lost.
    LosesEarlier,
    LosesLast,
    /// Beside a smaller failure, a value that plays no part in it is lost.
    AlsoLoses,
    AlsoAdds,
    /// The answer fails as a whole, or no one value can be blamed.
    Answer(FailureKind),
    /// The answer is wrong only after others, or by chance.
    DependsOnEarlier,
}

impl Effect {
    /// Each effect with its words, which follow "it".
    fn all() -> impl Iterator<Item = (Self, &'static str)> {
        let values = Change::WORDS.map(|(change, words)| (Self::Value(change), words));
        values.into_iter().chain([
            (Self::LosesEarlier, "loses an earlier value"),
            (Self::LosesLast, "loses the last value"),
            (Self::AlsoLoses, "also loses other values"),
            (Self::AlsoAdds, "also adds values"),
            (Self::Answer(FailureKind::Crash), "crashes"),
            (Self::Answer(FailureKind::Timeout), "hangs"),
            (
                Self::Answer(FailureKind::Malformed),
                "gives a malformed answer",
            ),
            (Self::Answer(FailureKind::Different), "gives a wrong answer"),
            (Self::Answer(FailureKind::Accepted), "misses a refusal"),
            (Self::Answer(FailureKind::Refused), "refuses"),
            (
                Self::Answer(FailureKind::WrongRefusal),
                "misnames a refusal",
            ),
            (Self::DependsOnEarlier, "depends on earlier requests"),
        ])
    }
}

#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Symptom {
    effect: Effect,
    /// What follows the effect's words, such as ` in body` or `: invalid JSON`.
    detail: String,
}

impl From<Effect> for Symptom {
    fn from(effect: Effect) -> Self {
        let effect = match effect {
            Effect::Answer(FailureKind::DataLost) => Effect::Value(Change::Lost),
            other => other,
        };
        let detail = String::new();
        Self { effect, detail }
    }
}

impl Symptom {
    /// The same, in one `part` of a result.
    pub(super) fn within(self, part: &str) -> Self {
        let detail = format!(" in {part}");
        Self { detail, ..self }
    }

    /// The same, told apart from others by a `topic`, which may be empty.
    pub(super) fn about(self, topic: &str) -> Self {
        let detail = match topic {
            "" => String::new(),
            _ => format!(": {topic}"),
        };
        Self { detail, ..self }
    }
}

impl fmt::Display for Symptom {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (_, words) = Effect::all()
            .find(|(effect, _)| *effect == self.effect)
            .expect("every effect has words");
        write!(f, "{words}{}", self.detail)
    }
}

/// The symptoms that a line of a list stands for.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Listed {
    Exactly(Symptom),
    /// A line from a release that told these apart by scraps of their messages.
    Any(FailureKind),
    /// Words that this release never gives. The line is kept, and matches nothing.
    Unknown,
}

/// How released lines go on after `differs: ` where an audit had objected, as to a repeated value.
const RELEASED_AUDITS: [&str; 4] = [
    "data ",
    "no input accounts for",
    "request was made of document",
    "the value of is ",
];

impl Listed {
    pub fn read(text: &str) -> Self {
        let (head, rest) = text.split_once(": ").unwrap_or((text, ""));
        match head {
            "differs" if RELEASED_AUDITS.iter().any(|it| rest.starts_with(it)) => {
                return Self::Exactly(Effect::Value(Change::Lost).into());
            }
            "differs" => return Self::Any(FailureKind::Different),
            "is malformed" => return Self::Any(FailureKind::Malformed),
            _ => {}
        }
        let readings = Effect::all().filter_map(|(effect, words)| {
            let detail = text.strip_prefix(words)?.into();
            Some(Symptom { effect, detail })
        });
        let closest = readings.min_by_key(|symptom| symptom.detail.len());
        closest.map_or(Self::Unknown, Self::Exactly)
    }

    pub(super) fn matches(&self, symptom: &Symptom) -> bool {
        match self {
            Self::Exactly(listed) => listed == symptom,
            Self::Any(kind) => symptom.effect == Effect::Answer(*kind),
            Self::Unknown => false,
        }
    }

    /// Whether it says that a value stands nowhere in the answer.
    pub(crate) fn is_loss(&self) -> bool {
        let losses = [
            Effect::Value(Change::Lost),
            Effect::LosesEarlier,
            Effect::LosesLast,
        ];
        matches!(self, Self::Exactly(symptom) if losses.contains(&symptom.effect))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_symptom_reads_back_as_itself_alone() {
        let all = Effect::all().map(|(effect, _)| Symptom::from(effect));
        let all = all.flat_map(|it| [it.clone().within("body"), it.clone().about("x"), it]);
        let all: Vec<_> = all.collect();
        for symptom in &all {
            let listed = Listed::read(&symptom.to_string());
            let matched: Vec<_> = all.iter().filter(|it| listed.matches(it)).collect();
            assert_eq!(matched, [symptom]);
        }
    }

    #[test]
    fn a_released_line_of_broken_prose_matches_its_kind_of_failure() {
        use FailureKind::{DataLost, Different, Malformed};
        let kinds = [DataLost, Different, Malformed];
        let symptoms = [
            Symptom::from(Effect::Answer(DataLost)),
            Symptom::from(Effect::Answer(Different)).about("an array in place of a string"),
            Symptom::from(Effect::Answer(Malformed)).about("invalid JSON"),
        ];
        let lines = [
            "differs: data repeated the answer has further",
            "differs: at expected got [",
            "is malformed: the answer is not valid at the JSON has duplicate key",
        ];
        assert!(Listed::read("differs: the value of is doubled").is_loss());
        for (wanted, line) in kinds.iter().zip(lines) {
            for (kind, symptom) in kinds.iter().zip(&symptoms) {
                assert_eq!(
                    Listed::read(line).matches(symptom),
                    kind == wanted,
                    "{line}"
                );
            }
        }
    }
}
