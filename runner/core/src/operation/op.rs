//! An operation behind a `dyn`, whose inputs and results are JSON text.

use std::marker::PhantomData;

use schemars::{Schema, SchemaGenerator};

use super::{Fuzz, OpenEnds, Operation, ParsedInput, Target, parsed::Parsed};
use crate::model::{
    Answer,
    wire::{self, ParseError},
};

pub trait Untyped: Send + Sync {
    /// Parses an input, for all that is to be asked of it.
    fn parse_input(&self, input: &str) -> Result<Box<dyn ParsedInput>, ParseError>;
    /// The schemas of the input and the result.
    fn schemas(&self, generator: &mut SchemaGenerator) -> (Schema, Schema);
    fn reference(&self, input: &str) -> Result<Answer, ParseError>;
    /// See [`Operation::open_ends`].
    fn open_ends(&self, expected: &str) -> OpenEnds;
}

/// The type that stands for `O` behind a `dyn`.
pub(super) struct Erased<O>(PhantomData<O>);

impl<O: Operation> Untyped for Erased<O> {
    fn parse_input(&self, input: &str) -> Result<Box<dyn ParsedInput>, ParseError> {
        Ok(Box::new(Parsed::<O>::read(input)?))
    }

    fn schemas(&self, generator: &mut SchemaGenerator) -> (Schema, Schema) {
        let input = generator.subschema_for::<O::Input>();
        (input, generator.subschema_for::<O::Output>())
    }

    fn reference(&self, input: &str) -> Result<Answer, ParseError> {
        Ok(match O::reference(&wire::read(input)?) {
            Ok(output) => Answer::Ok(wire::write(&output)),
            Err(error) => error.into(),
        })
    }

    fn open_ends(&self, expected: &str) -> OpenEnds {
        wire::read(expected).map(O::open_ends).unwrap_or_default()
    }
}

/// An entry of the registry of operations.
pub struct Op {
    pub name: &'static str,
    pub all_features: &'static [&'static str],
    pub has_audit: bool,
    pub fuzz: &'static dyn Target,
    untyped: &'static dyn Untyped,
}

impl Op {
    pub const fn of<O: Fuzz>() -> Self {
        Self {
            name: O::NAME,
            all_features: O::FEATURES,
            has_audit: O::AUDIT.is_some(),
            fuzz: &Erased::<O>(PhantomData),
            untyped: &Erased::<O>(PhantomData),
        }
    }

    /// The id of the spec that the operation belongs to.
    pub fn spec(&self) -> &'static str {
        self.name.split('.').next().unwrap_or(self.name)
    }
}

impl std::ops::Deref for Op {
    type Target = dyn Untyped;

    fn deref(&self) -> &Self::Target {
        self.untyped
    }
}
