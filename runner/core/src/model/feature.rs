//! What an input can need of an implementation.

/// Stands in `notations` for reading each input in those that it lists, as the reference does.
pub const FROM_INPUT: &str = "from-input";

/// What the name of a feature asks for.
#[derive(Clone, Copy)]
pub enum Requirement<'a> {
    /// Only that the name is not in `without`.
    Plain,
    /// `notation:a|b`: one of those notations is declared.
    AnyNotation(&'a str),
    /// `no-notation:a|b`: none of them is.
    NoNotation(&'a str),
}

impl<'a> Requirement<'a> {
    pub fn of(feature: &'a str) -> Self {
        match feature.split_once(':') {
            Some(("notation", names)) => Self::AnyNotation(names),
            Some(("no-notation", names)) => Self::NoNotation(names),
            _ => Self::Plain,
        }
    }

    pub fn is_notation(self) -> bool {
        !matches!(self, Self::Plain)
    }
}

/// Whether an implementation that declares `without` and `notations` may be asked for `feature`.
pub(crate) fn has_feature(without: &[String], notations: &[String], feature: &str) -> bool {
    let declares = |name: &str| notations.iter().any(|declared| declared == name);
    let fits = match Requirement::of(feature) {
        Requirement::Plain => true,
        _ if declares(FROM_INPUT) => true,
        Requirement::AnyNotation(names) => names.split('|').any(declares),
        Requirement::NoNotation(names) => !names.split('|').any(declares),
    };
    fits && !without.iter().any(|lacking| lacking == feature)
}
