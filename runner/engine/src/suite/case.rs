//! A case, and the file that it is written in.

use std::sync::{LazyLock, OnceLock};

use formproof_core::{
    model::{Expect, Identity, Level, Request, Spec, wire::ParseError},
    operation::{Op, ParsedInput},
};
use formproof_reference::json::Json;
use formproof_specs as specs;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;

use super::scenario::{self, Scenario};

/// The version of the case file format that this release writes, and the newest that it reads.
pub(crate) const CASE_FORMAT: u32 = 1;

/// A file of cases, of scenarios, or of both.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(extend("anyOf" = [{"required": ["cases"]}, {"required": ["spec", "scenarios"]}]))]
pub struct CaseFile {
    /// The version of this format: 1.
    format: Option<u32>,
    /// The operation of each case that names none.
    op: Option<String>,
    /// A place for YAML anchors. It is not read.
    #[serde(default, rename = "defs")]
    #[schemars(with = "Option<Json>")]
    _defs: serde::de::IgnoredAny,
    cases: Option<Vec<WrittenCase>>,
    /// The spec that the scenarios are for.
    spec: Option<String>,
    /// The operations of each scenario that lists none, without the spec's name. By default, all.
    ops: Option<Vec<String>>,
    scenarios: Option<Vec<Scenario>>,
}

/// One input with the answers that it allows.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, expecting = "a case")]
#[schemars(rename = "Case")]
struct WrittenCase {
    /// The last part of the case's id.
    name: String,
    /// The point that the case makes.
    #[serde(default)]
    about: String,
    op: Option<String>,
    #[serde(default)]
    level: Level,
    /// Ids of clauses in the spec's `spec.yaml`.
    #[serde(default)]
    clauses: Vec<String>,
    /// The id of the document's example that the case reproduces.
    example: Option<String>,
    /// Whether the case can exhaust a naive implementation's memory, and so needs `--stress`.
    #[serde(default)]
    stress: bool,
    /// Requests that a fresh process is sent first. Their answers are not judged.
    #[serde(default)]
    after: Vec<Earlier>,
    /// The operation's input, as in the protocol.
    #[schemars(with = "Json")]
    input: Box<RawValue>,
    expect: Expect,
}

/// A request that comes before a case's own.
#[derive(Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, expecting = "a request, with `op` and `input`")]
pub struct Earlier {
    op: String,
    #[schemars(with = "Json")]
    input: Box<RawValue>,
}

impl From<&Request> for Earlier {
    fn from(request: &Request) -> Self {
        Self {
            op: request.op.into(),
            input: serde_json::from_str(&request.input).expect("a request's input is JSON"),
        }
    }
}

impl Earlier {
    fn checked(self) -> Result<Request, ParseError> {
        let op = specs::find(&self.op).map_err(|problem| parse_error("op", problem))?;
        let input = self.input.get().to_owned();
        op.parse_input(&input).map_err(|m| m.within(["input"]))?;
        Ok(Request { op: op.name, input })
    }
}

pub struct Case {
    /// `<spec>/<file stem>/<name>`, or from a scenario `<spec>/<operation>-<file stem>/<name>`.
    pub id: String,
    pub op: &'static Op,
    pub about: String,
    pub level: Level,
    pub clauses: Vec<String>,
    pub example: Option<String>,
    pub stress: bool,
    /// What a fresh process is sent first.
    pub after: Vec<Request>,
    pub(super) content: LazyLock<Content, LazyContent>,
    pub(super) parsed: OnceLock<Box<dyn ParsedInput>>,
}

/// The part of a case that can be large.
#[derive(Deserialize)]
pub(super) struct Content {
    pub(super) input: Box<RawValue>,
    pub(super) expect: Expect,
}

/// Gives a case's content, once that is needed.
pub(super) type LazyContent = Box<dyn FnOnce() -> Content + Send>;

/// For each of a file's cases and scenarios, its content, if what the file holds is a placeholder.
pub(super) struct LazyContents {
    pub(super) cases: Vec<Option<LazyContent>>,
    pub(super) scenarios: Vec<Option<LazyContent>>,
}

/// Takes a case, with the file stem in its id, or says what is wrong with it.
pub(super) type AddCase<'a> = dyn FnMut(&str, Case) -> Result<(), ParseError> + 'a;

pub(super) fn parse_error(key: &str, problem: impl Into<String>) -> ParseError {
    ParseError::new(problem).within([key])
}

pub(super) fn case_id(op: &Op, stem: &str, name: &str) -> Result<String, ParseError> {
    // These keep an id whole in a glob, a known-failure list and a file name.
    let allowed = |c: char| c.is_alphanumeric() || "-_.".contains(c);
    if name.is_empty() || !name.chars().all(allowed) {
        let problem = "a name is letters, digits, `-`, `_` and `.`";
        return Err(parse_error("name", problem));
    }
    Ok(format!("{}/{stem}/{name}", op.spec()))
}

fn find_op(name: Option<&str>) -> Result<Option<&'static Op>, ParseError> {
    let found = name.map(specs::find).transpose();
    found.map_err(|problem| parse_error("op", problem))
}

/// Places an error of the item at `index` of the list under the key `list`.
pub(super) fn in_item(list: &str, index: usize, parse_error: ParseError) -> ParseError {
    parse_error.within([list.into(), index.to_string()])
}

impl CaseFile {
    /// Gives `add` each case, with an id for a file called `stem`.
    pub(super) fn expand(
        self,
        stem: &str,
        contents: LazyContents,
        add: &mut AddCase<'_>,
    ) -> Result<(), ParseError> {
        if let Some(format) = self.format.filter(|format| *format != CASE_FORMAT) {
            let problem = format!("this formproof reads format {CASE_FORMAT}, not {format}");
            return Err(parse_error("format", problem));
        }
        if self.cases.is_none() && self.scenarios.is_none() {
            return Err(ParseError::new("missing field `cases` or `scenarios`"));
        }

        let file_op = find_op(self.op.as_deref())?;
        let mut lazy = contents.cases.into_iter();
        for (index, case) in self.cases.into_iter().flatten().enumerate() {
            let case = case.into_case(file_op, stem, lazy.next().flatten());
            (case.and_then(|case| add(stem, case))).map_err(|m| in_item("cases", index, m))?;
        }

        let Some(scenarios) = self.scenarios else {
            let problem = "only a file with `scenarios` has this key";
            return match (self.spec, self.ops) {
                (Some(_), _) => Err(parse_error("spec", problem)),
                (_, Some(_)) => Err(parse_error("ops", problem)),
                (None, None) => Ok(()),
            };
        };
        let missing = || parse_error("scenarios", "the file names no `spec` for them");
        let format = specs::scenario_format(&self.spec.ok_or_else(missing)?);
        let format = format.map_err(|problem| parse_error("spec", problem))?;
        scenario::check_ops(format, self.ops.iter().flatten())
            .map_err(|problem| parse_error("ops", problem))?;
        let mut lazy = contents.scenarios.into_iter();
        for (index, scenario) in scenarios.into_iter().enumerate() {
            scenario
                .expand(
                    format,
                    self.ops.as_deref(),
                    stem,
                    lazy.next().flatten(),
                    add,
                )
                .map_err(|m| in_item("scenarios", index, m))?;
        }
        Ok(())
    }
}

impl WrittenCase {
    fn into_case(
        self,
        file_op: Option<&'static Op>,
        stem: &str,
        lazy: Option<LazyContent>,
    ) -> Result<Case, ParseError> {
        let op = find_op(self.op.as_deref())?.or(file_op);
        let op =
            op.ok_or_else(|| parse_error("op", "neither the case nor its file has an `op`"))?;
        let after = self.after.into_iter().enumerate();
        let after = after.map(|(index, it)| it.checked().map_err(|m| in_item("after", index, m)));
        let (input, expect) = (self.input, self.expect);
        Ok(Case {
            id: case_id(op, stem, &self.name)?,
            op,
            about: self.about,
            level: self.level,
            clauses: self.clauses,
            example: self.example,
            stress: self.stress,
            after: after.collect::<Result<_, _>>()?,
            content: LazyLock::new(lazy.unwrap_or_else(|| Box::new(|| Content { input, expect }))),
            parsed: OnceLock::new(),
        })
    }
}

impl Case {
    pub fn input(&self) -> &RawValue {
        &self.content.input
    }

    pub fn expect(&self) -> &Expect {
        &self.content.expect
    }

    pub fn parsed_input(&self) -> &dyn ParsedInput {
        let parse = || self.op.parse_input(self.input().get());
        let parse = || parse().expect("a user's case is checked on loading, and ours by the tests");
        &**self.parsed.get_or_init(parse)
    }

    /// A feature that the case needs and `who` lacks.
    pub fn lacking(&self, who: &Identity) -> Option<&'static str> {
        if self.op.all_features.iter().all(|feature| who.has(feature)) {
            return None;
        }
        self.parsed_input().lacking(who)
    }

    /// Checks the input and expectation against the operation, and the citations against `spec`.
    pub(super) fn check(&self, spec: Option<&Spec>) -> Result<(), ParseError> {
        let parsed = self.op.parse_input(self.input().get());
        let parsed = parsed.map_err(|m| m.within(["input"]))?;
        let parsed = self.parsed.get_or_init(|| parsed);
        (parsed.check(self.expect())).map_err(|m| m.within(["expect"]))?;

        let unknown = |key, id| parse_error(key, format!("{} lists no {id:?}", self.op.spec()));
        let is_clause = |id: &String| spec.is_some_and(|spec| spec.clause(id).is_some());
        if let Some(id) = self.clauses.iter().find(|id| !is_clause(id)) {
            return Err(unknown("clauses", id));
        }
        match &self.example {
            Some(id) if spec.is_none_or(|spec| spec.example(id).is_none()) => {
                Err(unknown("example", id))
            }
            _ => Ok(()),
        }
    }
}
