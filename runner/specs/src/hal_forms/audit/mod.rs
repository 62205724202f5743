//! "No data lost" for a submission: each value that the user or the template gave can be read back
//! from the request, once. The request is read as its own headers say, by code that shares nothing
//! with the reference's encoders.

pub(super) mod outline;
mod received;
mod sent;
mod target;
#[cfg(test)]
mod tests;
mod value;

use std::collections::HashSet;

use formproof_core::{
    compare::pairing::Pairing,
    model::{Change, Check, Invariant, Mismatch},
    system::text::clip,
};
use formproof_reference::Request;
use indexmap::IndexMap;

use self::{
    outline::Outline,
    sent::SentField,
    value::{FormValue, Place, SHOWN, SentValue},
};
use super::operations::HalSubmission;

pub(super) fn check(input: &HalSubmission, request: &Request, invariant: Invariant) -> Check {
    let encoding = received::encoding(request);
    let locate = |place: Place| match invariant {
        Invariant::NothingLost => place,
        Invariant::ValuesKept => Place::new(),
    };
    let mut received: IndexMap<Place, Vec<FormValue>> = IndexMap::new();
    for (place, values) in received::read(input, request, encoding)? {
        received.entry(locate(place)).or_default().extend(values);
    }
    let mut pairings: IndexMap<_, _> = (received.into_iter())
        .map(|(place, values)| (place, Pairing::new(values)))
        .collect();

    let outline = Outline::read(&input.document, &input.template);
    let mut fields = sent::of(&outline, &input.values, encoding);
    fields.extend(target::fields(input, &outline, request, encoding)?);
    // A field with several readings must not take what another cannot do without.
    fields.sort_by_cached_key(|field| {
        let is_loose = field.readings.iter().flatten().any(SentValue::is_loose);
        (field.is_optional(), field.readings.len(), is_loose)
    });
    for field in &fields {
        let pairing = pairings.entry(locate(field.place.clone()));
        pair_field(pairing.or_insert_with(|| Pairing::new([])), field)?;
    }

    let extras = pairings.iter().flat_map(|(place, pairing)| {
        (pairing.unpaired()).map(move |(value, count)| (place, value, count.change()))
    });
    let mut known: Option<HashSet<_>> = None;
    for (place, value, change) in extras {
        let known =
            known.get_or_insert_with(|| fields.iter().flat_map(SentField::values).collect());
        if change == Some(Change::Repeated) || known.contains(value) {
            let detail = format!("{value} stands once too often");
            return Err(Mismatch::data(Change::Repeated, detail));
        }
        if invariant == Invariant::NothingLost {
            let detail = format!("nobody gave {value} at {:?}", clip(&place.join("."), SHOWN));
            return Err(Mismatch::data(Change::Added, detail));
        }
    }
    Ok(())
}

/// Pairs the first reading that is there in full.
fn pair_field(pairing: &mut Pairing<FormValue>, field: &SentField) -> Check {
    let mut lost = None;
    for reading in &field.readings {
        match pair_reading(pairing, reading) {
            Ok(()) => return Ok(()),
            Err(missing) => lost = lost.or(Some(missing)),
        }
    }
    lost.map_or(Ok(()), |value| {
        let detail = format!("{value} of {:?}", clip(&field.name, SHOWN));
        Err(Mismatch::data(Change::Lost, detail))
    })
}

/// Pairs all or nothing, and names what is missing.
fn pair_reading<'a>(
    pairing: &mut Pairing<FormValue>,
    reading: &'a [SentValue],
) -> Result<(), &'a FormValue> {
    let (loose, exact): (Vec<_>, Vec<_>) = reading.iter().partition(|sent| sent.is_loose());
    let mut pairs = Vec::new();
    for sent in exact.into_iter().chain(loose) {
        let text = sent.value.as_text();
        let pair = (pairing.allow(std::iter::once(&sent.value).chain(&text)))
            .or_else(|| pairing.allow_if(|received| sent.is_met_by(received)));
        let Some(pair) = pair else {
            pairs.into_iter().for_each(|pair| pairing.undo(pair));
            return Err(&sent.value);
        };
        pairs.push(pair);
    }
    Ok(())
}
