//! How firmly the answer to a generated input is expected, and what is notable in the input.
//!
//! A grade starts at `must` and each call can only weaken it, so that an input is held as firmly as
//! the weakest thing in it, and nobody is accused of missing a ruling.

use super::{
    Syntax, SyntaxVariant, any_of,
    strictness::{LARGE, Minimum, Strictness, Tolerance},
};
use crate::model::{Expect, Level};

#[derive(Debug, Clone, Default)]
#[must_use]
pub struct Grade {
    /// How firmly the reference's answer is expected: `Advisory` where that rests on a ruling or a
    /// limit of ours, or where the document allows an answer that `compare` does not.
    pub answer: Level,
    /// How firmly the audit binds. Lost data is a fault whatever `answer` says, unless it takes a
    /// ruling of ours to tell which values were submitted, or what counts as keeping them.
    pub audit: Level,
    /// Whether the input is so large that an implementation may refuse it by a limit of its own.
    pub is_large: bool,
    /// With any, not even `--strict` expects the reference's answer.
    pub tolerance: Tolerance,
    /// Only a spec that lists its own expectations heeds this.
    pub minimum: Minimum,
    /// The last level at which such a spec lets a refusal pass, if the input is not large.
    pub refusable: Option<Level>,
    /// What is notable in the input, most telling first. The first tag of a shrunk input names its
    /// cause.
    pub tags: Vec<&'static str>,
    /// One for each tag.
    ranks: Vec<Rank>,
}

/// How telling a tag is; the most first.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    Size,
    Noted,
    Plain,
}

impl Grade {
    /// If it `is_so`, the grade asks for no more than `strictness` does.
    pub fn weaken(&mut self, is_so: bool, strictness: Strictness) {
        if is_so {
            self.answer = self.answer.max(strictness.answer);
            self.audit = self.audit.max(strictness.audit);
            self.minimum = self.minimum.max(strictness.minimum);
            self.tolerance = self.tolerance.max(strictness.tolerance);
            self.refusable = self.refusable.max(strictness.refusable);
            self.is_large |= strictness.is_large;
        }
    }

    /// As [`Self::weaken`], for something that has a tag.
    pub fn note(&mut self, is_so: bool, tag: &'static str, strictness: Strictness) {
        self.weaken(is_so, strictness);
        if is_so {
            self.insert(tag, Rank::Noted);
        }
    }

    /// Notes a size that may be refused. Its tag comes before those of other things.
    pub fn note_large(&mut self, is_so: bool, tag: &'static str) {
        self.weaken(is_so, LARGE);
        if is_so {
            self.insert(tag, Rank::Size);
        }
    }

    /// Notes each variant that `syntax` has.
    pub fn note_syntax<V: SyntaxVariant>(
        &mut self,
        syntax: &Syntax<V>,
        strictness: impl Fn(V) -> Strictness,
    ) {
        for &(variant, _, tag) in V::TABLE.iter().filter(|row| syntax.has(row.0)) {
            self.note(true, tag, strictness(variant));
        }
    }

    /// Adds tags that weaken nothing. They come after all that are noted.
    pub fn tag(&mut self, tags: impl IntoIterator<Item = &'static str>) {
        tags.into_iter()
            .for_each(|tag| self.insert(tag, Rank::Plain));
    }

    /// Sorts the tags of each rank, so that their order does not depend on that of the input.
    pub fn sort_tags(&mut self) {
        let mut start = 0;
        for run in self.ranks.chunk_by(Rank::eq) {
            self.tags[start..][..run.len()].sort_unstable();
            start += run.len();
        }
    }

    /// A tag stands once, at the highest rank that it was given.
    fn insert(&mut self, tag: &'static str, rank: Rank) {
        if let Some(at) = self.tags.iter().position(|known| *known == tag) {
            if self.ranks[at] <= rank {
                return;
            }
            self.tags.remove(at);
            self.ranks.remove(at);
        }
        let at = self.ranks.partition_point(|known| *known <= rank);
        self.tags.insert(at, tag);
        self.ranks.insert(at, rank);
    }

    pub fn allows_a_refusal(&self, level: Level) -> bool {
        self.is_large || Some(level) <= self.refusable
    }

    /// The `looser` expectations, and the `reference`'s answer as firmly as this grade expects it;
    /// firmest first.
    pub fn expectations(
        &self,
        looser: impl IntoIterator<Item = (Level, Expect)>,
        reference: Expect,
    ) -> Vec<(Level, Expect)> {
        let mut all = Vec::from_iter(looser);
        if self.tolerance == Tolerance::None {
            all.push((self.answer, any_of([reference], self.is_large)));
        }
        all.sort_by_key(|(level, _)| *level);
        all
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::generate::strictness::{DISPUTED, MUST, SHOULD};

    #[test]
    fn the_weakest_thing_sets_the_level_and_a_size_gives_the_first_tag() {
        let mut grade = Grade::default();
        grade.tag(["a number"]);
        grade.note(true, "a null", SHOULD);
        grade.note(false, "a file", DISPUTED);
        grade.note(true, "many items", MUST);
        grade.note_large(true, "many items");
        grade.tag(["a null"]);
        assert_eq!((grade.answer, grade.audit), (Level::Should, Level::Must));
        assert_eq!(grade.tags, ["many items", "a null", "a number"]);
    }
}
