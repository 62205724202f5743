//! Which shrunk failures belong together: one cause, one finding.

use super::{Finding, Signature, Symptom};

/// The most findings of one spec, kind and level. Further causes join the last of them.
const MOST_ALIKE: usize = 24;

/// The most signatures that a finding remembers.
const MOST_VARIANTS: usize = 256;

/// One of the ways in which a cause shows.
pub struct Variant {
    pub signature: Signature,
    /// A shrunk input that has it, unless that fails only after others.
    pub input: Option<String>,
    /// The symptoms that its answer has before it is shrunk.
    pub(super) rough_symptoms: Vec<Symptom>,
}

#[derive(Default)]
pub(super) struct Groups(pub(super) Vec<Finding>);

impl Groups {
    fn place(&self, new: &Finding) -> Option<usize> {
        let class = |f: &Finding| {
            let how = (!f.is_dependent()).then_some((f.failure.kind(), f.failure.level));
            (f.op.spec(), f.status, how)
        };
        let alike = (0..self.0.len()).filter(|&at| class(&self.0[at]) == class(new));
        let is_same = |at: &usize| self.0[*at].key() == new.key();
        alike
            .clone()
            .find(is_same)
            .or(alike.clone().nth(MOST_ALIKE - 1))
    }

    /// Whether `new` would stand for its group.
    pub(super) fn would_lead(&self, new: &Finding) -> bool {
        (self.place(new)).is_none_or(|at| new.size() < self.0[at].size())
    }

    /// Adds a finding to its group. Returns whether its signature is unlike all before it.
    pub(super) fn file(&mut self, mut new: Finding) -> bool {
        let Some(at) = self.place(&new) else {
            self.0.push(new);
            return true;
        };
        let group = &mut self.0[at];
        let mut variants = std::mem::take(&mut group.variants);
        let own = new.variants.pop().filter(|own| {
            variants.len() < MOST_VARIANTS
                && variants.iter().all(|it| it.signature != own.signature)
        });
        let is_new = own.is_some();
        variants.extend(own);
        if new.size() < group.size() {
            *group = new;
        }
        group.variants = variants;
        is_new
    }

    /// The variants of the findings that `filter` lets by.
    pub(super) fn variants(
        &self,
        filter: impl Fn(&Finding) -> bool + Clone,
    ) -> impl Iterator<Item = &Variant> + Clone {
        let findings = self.0.iter().filter(move |finding| filter(finding));
        findings.flat_map(|finding| &finding.variants)
    }
}

impl Variant {
    /// Whether an input with these tags may fail for its sake.
    pub(super) fn may_explain(&self, op: &str, tags: &[&str]) -> bool {
        let Signature {
            op: own,
            tags: needed,
            ..
        } = &self.signature;
        *own == op && needed.iter().all(|it| tags.contains(it))
    }
}
