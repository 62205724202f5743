//! What a fault is known by, from one campaign to the next.

use super::{Listed, Symptom};

/// What went wrong in the answer to a shrunk input, and what is left in that input.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Signature {
    pub op: &'static str,
    /// The most severe first; never empty.
    pub symptoms: Vec<Symptom>,
    /// The most telling first.
    pub tags: Vec<&'static str>,
}

/// One symptom of a fault that is known.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Known {
    pub op: &'static str,
    pub symptom: Listed,
    pub tags: Vec<String>,
}

impl Known {
    /// Whether an input with these tags may fail for this fault's sake.
    pub(super) fn may_explain(&self, op: &str, tags: &[&str]) -> bool {
        self.op == op && self.tags.iter().all(|it| tags.contains(&it.as_str()))
    }

    /// Whether this is one of the symptoms of `found`.
    pub(crate) fn is_part_of(&self, found: &Signature) -> bool {
        found.symptoms.iter().any(|it| self.covers(found, it))
    }

    /// Shrinking may leave an idle tag behind, so further ones do not matter, unless this has none:
    /// it would then stand for every input.
    fn covers(&self, found: &Signature, symptom: &Symptom) -> bool {
        self.symptom.matches(symptom)
            && self.may_explain(found.op, &found.tags)
            && self.tags.is_empty() == found.tags.is_empty()
    }
}

impl Signature {
    /// Its symptoms that none of `known` accounts for.
    pub fn beyond<'a>(&self, known: impl Iterator<Item = &'a Known> + Clone) -> Vec<&Symptom> {
        let is_new = |symptom: &&Symptom| !known.clone().any(|it| it.covers(self, symptom));
        self.symptoms.iter().filter(is_new).collect()
    }

    /// What makes one of its symptoms known.
    pub fn known(&self, symptom: &Symptom) -> Known {
        Known {
            op: self.op,
            symptom: Listed::Exactly(symptom.clone()),
            tags: self.tags.iter().map(|&it| it.into()).collect(),
        }
    }

    /// The symptoms in words, which follow "it".
    pub fn words(&self) -> String {
        let symptoms: Vec<_> = self.symptoms.iter().map(Symptom::to_string).collect();
        symptoms.join(" and ")
    }
}

#[cfg(test)]
mod tests {
    use formproof_core::model::Change::{self, Added, Lost};

    use super::Signature;
    use crate::campaign::symptom::Effect;

    #[test]
    fn a_known_fault_covers_idle_tags_and_no_other_symptom() {
        let signature = |changes: &[Change], tags: &[&'static str]| Signature {
            op: "op",
            symptoms: changes.iter().map(|&it| Effect::Value(it).into()).collect(),
            tags: tags.into(),
        };
        let is_covered = |known: Signature, found: Signature| {
            let known = [known.known(&known.symptoms[0])];
            found.beyond(known.iter()).is_empty()
        };
        let known = || signature(&[Lost], &["twice"]);
        assert!(is_covered(known(), signature(&[Lost], &["odd", "twice"])));
        assert!(!is_covered(known(), signature(&[Lost], &["odd"])));
        assert!(!is_covered(known(), signature(&[Lost, Added], &["twice"])));
        assert!(!is_covered(signature(&[Lost], &[]), known()));
    }
}
