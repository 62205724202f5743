//! A scenario: one written case, which expands into a case for each of several operations. The
//! spec knows how each operation takes the input; this file knows what the cases share.

use std::{
    collections::BTreeMap,
    sync::{Arc, LazyLock, OnceLock},
};

use formproof_core::{
    model::{Expect, Level, wire::ParseError},
    operation::Op,
};
use formproof_specs::{self as specs, ScenarioFormat};
use schemars::JsonSchema;
use serde::Deserialize;
use serde_json::value::RawValue;

use super::case::{AddCase, Case, Content, LazyContent, case_id, parse_error};

/// One input with the answers that it allows, for several operations.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, expecting = "a scenario")]
pub(super) struct Scenario {
    /// The last part of each case's id.
    name: String,
    /// The point that the scenario makes.
    #[serde(default)]
    about: String,
    /// The operations that get a case, in place of the file's.
    ops: Option<Vec<String>>,
    #[serde(default)]
    level: Level,
    /// Ids of clauses in the spec's `spec.yaml`.
    #[serde(default)]
    clauses: Vec<String>,
    /// Whether it can exhaust a naive implementation's memory, and so needs `--stress`.
    #[serde(default)]
    stress: bool,
    #[schemars(schema_with = "specs::scenario_input_schema")]
    input: Box<RawValue>,
    expect: Expect,
    /// What differs for an operation. One that is named here gets a case, whatever `ops` says.
    #[serde(default, rename = "for")]
    overrides: BTreeMap<String, Overrides>,
}

/// What one operation's case has in place of the scenario's.
#[derive(Default, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, expecting = "the keys that differ")]
struct Overrides {
    about: Option<String>,
    level: Option<Level>,
    clauses: Option<Vec<String>>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[schemars(schema_with = "specs::scenario_input_schema")]
    input: Option<Box<RawValue>>,
    expect: Option<Expect>,
}

impl Overrides {
    /// The keys that it has, among those that a later check can find wrong.
    fn keys(&self) -> Vec<&'static str> {
        let clauses = self.clauses.as_ref().map(|_| "clauses");
        let input = self.input.as_ref().map(|_| "input");
        let expect = self.expect.as_ref().map(|_| "expect");
        [clauses, input, expect].into_iter().flatten().collect()
    }
}

/// The operation's name without its spec's, as a scenario gives it.
fn short_name(op: &Op) -> &'static str {
    &op.name[op.spec().len() + 1..]
}

/// What stands for the file's stem in the id of a scenario's case for `op`.
pub(super) fn stem_for(op: &Op, stem: &str) -> String {
    format!("{}-{stem}", short_name(op))
}

/// Fails on the first of `names` that is no operation of `format`.
pub(super) fn check_ops<'a>(
    format: &ScenarioFormat,
    names: impl IntoIterator<Item = &'a String>,
) -> Result<(), String> {
    let known: Vec<_> = format.ops.iter().map(short_name).collect();
    match names
        .into_iter()
        .find(|name| !known.contains(&name.as_str()))
    {
        Some(name) => Err(format!(
            "unknown operation {name:?}; try {}",
            known.join(", ")
        )),
        None => Ok(()),
    }
}

impl Scenario {
    /// Gives `add` each of its cases. `lazy` has the content, if the scenario's is a placeholder.
    pub(super) fn expand(
        mut self,
        format: &'static ScenarioFormat,
        file_ops: Option<&[String]>,
        stem: &str,
        lazy: Option<LazyContent>,
        add: &mut AddCase<'_>,
    ) -> Result<(), ParseError> {
        check_ops(format, self.ops.iter().flatten()).map_err(|it| parse_error("ops", it))?;
        check_ops(format, self.overrides.keys()).map_err(|it| parse_error("for", it))?;
        let listed = self.ops.as_deref().or(file_ops);
        if listed.is_some_and(<[_]>::is_empty) && self.overrides.is_empty() {
            return Err(parse_error("ops", "the scenario has no operation"));
        }

        let lazy = lazy.map(|content| Arc::new(LazyLock::new(content)));
        for op in format.ops {
            let name = short_name(op);
            let is_listed = listed.is_none_or(|names| names.iter().any(|it| it == name));
            let own = self.overrides.remove(name);
            let Some(own) = own.or_else(|| is_listed.then(Overrides::default)) else {
                continue;
            };
            let own_keys = own.keys();
            let locate = |error: ParseError| match error.path.first() {
                Some(key) if own_keys.contains(&key.as_str()) => error.within(["for", name]),
                _ => error,
            };
            let content = move |input: &RawValue, expect: &Expect| {
                let expect = own.expect.unwrap_or_else(|| expect.clone());
                let input = (format.input_for)(op, own.input.as_deref().unwrap_or(input), &expect)?;
                Ok::<_, ParseError>(Content { input, expect })
            };
            let content: LazyContent = match lazy.clone() {
                Some(shared) => Box::new(move || {
                    content(&shared.input, &shared.expect).expect("the tests check built-in cases")
                }),
                None => {
                    let content = content(&self.input, &self.expect).map_err(locate)?;
                    Box::new(|| content)
                }
            };
            let stem = stem_for(op, stem);
            let case = Case {
                id: case_id(op, &stem, &self.name)?,
                op,
                about: own.about.unwrap_or_else(|| self.about.clone()),
                level: own.level.unwrap_or(self.level),
                clauses: own.clauses.unwrap_or_else(|| self.clauses.clone()),
                example: None,
                stress: self.stress,
                after: Vec::new(),
                content: LazyLock::new(content),
                parsed: OnceLock::new(),
            };
            add(&stem, case).map_err(locate)?;
        }
        Ok(())
    }
}
