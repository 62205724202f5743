//! "No data lost" for a submission: each value that the user or the template gave can be read back
//! from the request, once. The request is read as its own headers say, by code that shares nothing
//! with the reference's encoders.

mod carried;
mod claims;
mod datum;
pub(super) mod outline;
mod target;
#[cfg(test)]
mod tests;

use std::collections::HashSet;

use formproof_core::{
    model::{Check, Invariant, Mismatch},
    system::text::clip,
};
use formproof_reference::Request;
use indexmap::IndexMap;

use self::{
    claims::Claim,
    datum::{Datum, Owed, Place, SHOWN},
    outline::Outline,
};
use super::operations::HalSubmission;

pub(super) fn check(input: &HalSubmission, request: &Request, invariant: Invariant) -> Check {
    let encoding = carried::encoding(request);
    let locate = |place: Place| match invariant {
        Invariant::NothingLost => place,
        Invariant::ValuesKept => Place::new(),
    };
    let mut pools: IndexMap<Place, Pool> = IndexMap::new();
    for (place, data) in carried::read(input, request, encoding)? {
        pools.entry(locate(place)).or_default().extend(data);
    }

    let outline = Outline::read(&input.document, &input.template);
    let mut claims = claims::of(&outline, &input.values, encoding);
    claims.extend(target::claims(input, &outline, request, encoding)?);
    // A claim that can be met in several ways must not take what another cannot do without.
    claims.sort_by_cached_key(|claim| {
        let mut owed = claim.readings.iter().flatten();
        (
            claim.is_optional(),
            claim.readings.len(),
            owed.any(Owed::is_loose),
        )
    });
    let mut known = HashSet::new();
    for claim in &claims {
        let pool = pools.entry(locate(claim.place.clone())).or_default();
        known.extend(pool.settle(claim)?);
    }

    let others = (claims.iter())
        .flat_map(|claim| claim.readings.iter().flatten().chain(&claim.replaced))
        .flat_map(|owed| [Some(owed.datum.clone()), owed.datum.as_text()])
        .flatten();
    known.extend(others);
    for (place, pool) in &pools {
        for datum in pool.left() {
            if known.contains(datum) {
                return Err(Mismatch::new(format!(
                    "data changed: {datum} stands once too often"
                )));
            }
            if invariant == Invariant::NothingLost {
                let at = place.join(".");
                let at = clip(&at, SHOWN);
                return Err(Mismatch::new(format!("nobody gave {datum} at {at:?}")));
            }
        }
    }
    Ok(())
}

/// What the request carries at one place and no claim has taken, with how often.
#[derive(Default)]
struct Pool {
    counts: IndexMap<Datum, usize>,
    /// Where the last one was taken. A request keeps the order as a rule, so a search starts here.
    last: usize,
}

impl Pool {
    fn extend(&mut self, data: Vec<Datum>) {
        for datum in data {
            *self.counts.entry(datum).or_default() += 1;
        }
    }

    /// Takes the first reading that is there in full.
    fn settle(&mut self, claim: &Claim) -> Result<Vec<Datum>, Mismatch> {
        let mut lost = None;
        for reading in &claim.readings {
            match self.take_all(reading) {
                Ok(taken) => return Ok(taken),
                Err(missing) => lost = lost.or(Some(missing)),
            }
        }
        lost.map_or(Ok(Vec::new()), |Owed { datum, .. }| {
            let name = clip(&claim.name, SHOWN);
            Err(Mismatch::new(format!("data lost: {datum} of {name:?}")))
        })
    }

    /// Takes all or nothing, and names what is missing.
    fn take_all<'a>(&mut self, reading: &'a [Owed]) -> Result<Vec<Datum>, &'a Owed> {
        let (loose, exact): (Vec<_>, Vec<_>) = reading.iter().partition(|owed| owed.is_loose());
        let mut taken = Vec::new();
        for owed in exact.into_iter().chain(loose) {
            let Some(datum) = self.take(owed) else {
                self.extend(taken);
                return Err(owed);
            };
            taken.push(datum);
        }
        Ok(taken)
    }

    fn take(&mut self, owed: &Owed) -> Option<Datum> {
        let is_left = |&index: &usize| self.counts[index] > 0;
        let exactly = |datum: &Datum| self.counts.get_index_of(datum).filter(is_left);
        let is_met = |&index: &usize| {
            let carried = self.counts.get_index(index);
            carried.is_some_and(|(datum, _)| owed.is_met_by(datum))
        };
        let onwards = (self.last..self.counts.len()).chain(0..self.last);
        self.last = exactly(&owed.datum)
            .or_else(|| exactly(&owed.datum.as_text()?))
            .or_else(|| onwards.filter(is_left).find(is_met))?;
        let (datum, count) = self.counts.get_index_mut(self.last)?;
        *count -= 1;
        Some(datum.clone())
    }

    fn left(&self) -> impl Iterator<Item = &Datum> {
        let left = self.counts.iter().filter(|(_, count)| **count > 0);
        left.map(|(datum, _)| datum)
    }
}
