//! The specs whose operations can all take one input, so that a case file may write it once.

use formproof_core::{
    model::{Expect, wire::ParseError},
    operation::Op,
};
use schemars::{Schema, SchemaGenerator, json_schema};
use serde_json::value::RawValue;

use crate::web_forms;

/// How a spec puts a scenario to its operations.
pub struct ScenarioFormat {
    pub ops: &'static [Op],
    pub input_for: InputFor,
    pub(crate) input_schema: fn(&mut SchemaGenerator) -> Schema,
}

/// Gives an operation's input, from a scenario's input and expectation. The path of an error starts
/// with the scenario's key.
type InputFor = fn(&Op, &RawValue, &Expect) -> Result<Box<RawValue>, ParseError>;

static FORMATS: &[ScenarioFormat] = &[web_forms::SCENARIOS];

/// The format of the scenarios of `spec`, or a message that lists the specs that have one.
pub fn scenario_format(spec: &str) -> Result<&'static ScenarioFormat, String> {
    let spec_of = |format: &ScenarioFormat| format.ops[0].spec();
    let found = FORMATS.iter().find(|format| spec_of(format) == spec);
    found.ok_or_else(|| {
        let known: Vec<_> = FORMATS.iter().map(spec_of).collect();
        format!("{spec:?} has no scenarios; try {}", known.join(", "))
    })
}

/// The schema of a scenario's input, in any spec.
pub fn scenario_input_schema(generator: &mut SchemaGenerator) -> Schema {
    let schemas = FORMATS.iter().map(|it| (it.input_schema)(generator));
    json_schema!({"anyOf": schemas.collect::<Vec<_>>()})
}
