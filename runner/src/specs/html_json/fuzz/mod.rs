//! Fuzzing `encode` and `decode`. The model of both is a list of entries.

mod body;
pub(super) mod generate;
#[cfg(test)]
mod planted;
pub(super) mod simplify;
mod spaces;
#[cfg(test)]
mod tests;
pub(super) mod traits;

use arbitrary::{Result, Unstructured};
use formproof_reference::html_json::Entry;

use self::body::Body;
use super::{Decode, Encode, Entries, FILES, TYPED_VALUES, UrlencodedBody};
use crate::{
    generate::{Bounds, Profile, Space},
    model::Level,
    operation::Fuzz,
};

impl Fuzz for Encode {
    type Model = Vec<Entry>;

    fn generate(u: &mut Unstructured<'_>, profile: &Profile) -> Result<Vec<Entry>> {
        generate::entries(u, profile)
    }

    fn input(entries: &Vec<Entry>) -> Entries {
        let entries = entries.clone();
        Entries { entries }
    }

    fn shrink(entries: &Vec<Entry>) -> Vec<Vec<Entry>> {
        simplify::entries(entries)
    }

    fn level(entries: &Vec<Entry>) -> Level {
        traits::level(entries)
    }

    fn is_large(entries: &Vec<Entry>) -> bool {
        traits::is_large(entries)
    }

    fn is_stress(entries: &Vec<Entry>) -> bool {
        traits::is_stress(entries)
    }

    fn traits(entries: &Vec<Entry>) -> Vec<&'static str> {
        traits::of(entries)
    }

    fn spaces(bounds: Bounds, profile: &Profile) -> Vec<Space<Vec<Entry>>> {
        spaces::within(bounds, profile.has(FILES))
    }
}

impl Fuzz for Decode {
    type Model = Body;

    fn generate(u: &mut Unstructured<'_>, profile: &Profile) -> Result<Body> {
        let only_text = Profile {
            without: vec![FILES.into(), TYPED_VALUES.into()],
            stress: profile.stress,
        };
        Body::generate(generate::entries(u, &only_text)?, u)
    }

    fn input(body: &Body) -> UrlencodedBody {
        UrlencodedBody { body: body.spell() }
    }

    fn shrink(body: &Body) -> Vec<Body> {
        body.shrink()
    }

    fn level(body: &Body) -> Level {
        traits::level(&body.entries).max(Self::audit_level(body))
    }

    /// It takes a ruling to say what values are in a body that no browser sends.
    fn audit_level(body: &Body) -> Level {
        match body.is_a_browsers() {
            true => Level::Must,
            false => Level::Advisory,
        }
    }

    fn is_large(body: &Body) -> bool {
        traits::is_large(&body.entries)
    }

    fn is_stress(body: &Body) -> bool {
        traits::is_stress(&body.entries)
    }

    fn traits(body: &Body) -> Vec<&'static str> {
        body.traits().chain(traits::of(&body.entries)).collect()
    }

    fn spaces(bounds: Bounds, _: &Profile) -> Vec<Space<Body>> {
        let spaces = spaces::within(bounds, false).into_iter();
        spaces.map(|space| space.map(Body::plain)).collect()
    }
}
