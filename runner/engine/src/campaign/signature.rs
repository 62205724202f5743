//! What a fault is known by, from one campaign to the next.

/// The mark of an answer that is wrong only after others, or by chance.
pub(super) const DEPENDENT: &str = "depends on earlier requests";

/// What went wrong in the answer to a shrunk input, and what is left in that input.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Signature {
    pub op: &'static str,
    /// Gravest first; never empty.
    pub marks: Vec<String>,
    /// Most telling first.
    pub tags: Vec<&'static str>,
}

/// One mark of a fault that is known.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Known {
    pub op: String,
    pub mark: String,
    pub tags: Vec<String>,
}

impl Known {
    /// Whether an input with these tags may fail for this fault's sake.
    pub(super) fn may_explain(&self, op: &str, tags: &[&str]) -> bool {
        self.op == op && self.tags.iter().all(|it| tags.contains(&it.as_str()))
    }

    /// Whether this is one of the marks of `found`. Shrinking may leave an idle tag behind, so
    /// further ones do not matter, unless this has none: it would then stand for every input.
    pub fn is_part_of(&self, found: &Signature) -> bool {
        found.marks.contains(&self.mark)
            && self.may_explain(found.op, &found.tags)
            && self.tags.is_empty() == found.tags.is_empty()
    }
}

impl Signature {
    /// Its marks that none of `known` accounts for.
    pub fn beyond<'a>(&self, known: impl Iterator<Item = &'a Known> + Clone) -> Vec<Known> {
        let is_new = |mark: &&String| {
            let mut known = known.clone();
            !known.any(|known| known.mark == **mark && known.is_part_of(self))
        };
        let entry = |mark: &String| Known {
            op: self.op.into(),
            mark: mark.clone(),
            tags: self.tags.iter().map(|&it| it.into()).collect(),
        };
        self.marks.iter().filter(is_new).map(entry).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::Signature;

    #[test]
    fn a_known_fault_covers_idle_traits_and_no_other_mark() {
        let signature = |marks: &[&str], tags: &[&'static str]| Signature {
            op: "op",
            marks: marks.iter().map(|&mark| mark.into()).collect(),
            tags: tags.into(),
        };
        let is_covered = |known: Signature, found: Signature| {
            let known = known.beyond([].iter());
            found.beyond(known.iter()).is_empty()
        };
        let known = || signature(&["loses"], &["twice"]);
        assert!(is_covered(
            known(),
            signature(&["loses"], &["odd", "twice"])
        ));
        assert!(!is_covered(known(), signature(&["loses"], &["odd"])));
        assert!(!is_covered(
            known(),
            signature(&["loses", "adds"], &["twice"])
        ));
        assert!(!is_covered(signature(&["loses"], &[]), known()));
    }
}
