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

/// The version of the case file format that this release writes, and the newest that it reads.
pub const CASE_FORMAT: u32 = 1;

/// A file of cases.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct CaseFile {
    /// The version of this format: 1.
    format: Option<u32>,
    /// The operation of each case that names none.
    op: Option<String>,
    /// A place for YAML anchors. It is not read.
    #[serde(default, rename = "defs")]
    #[schemars(with = "Option<Json>")]
    _defs: serde::de::IgnoredAny,
    cases: Vec<WrittenCase>,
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
    /// `<spec>/<file stem>/<name>`.
    pub id: String,
    pub op: &'static Op,
    pub about: String,
    pub level: Level,
    pub clauses: Vec<String>,
    pub example: Option<String>,
    pub stress: bool,
    /// What a fresh process is sent first.
    pub after: Vec<Request>,
    content: LazyLock<Content, LazyContent>,
    parsed: OnceLock<Box<dyn ParsedInput>>,
}

/// The part of a case that can be large.
#[derive(Deserialize)]
pub(super) struct Content {
    input: Box<RawValue>,
    expect: Expect,
}

/// Gives a case's content, once that is needed.
pub(super) type LazyContent = Box<dyn FnOnce() -> Content + Send>;

fn parse_error(key: &str, problem: impl Into<String>) -> ParseError {
    ParseError::new(problem).within([key])
}

impl CaseFile {
    /// The cases, with ids for a file called `stem`. `folded` has the content of each case whose
    /// own is a placeholder.
    pub(super) fn into_cases(
        self,
        stem: &str,
        folded: Vec<Option<LazyContent>>,
    ) -> Result<Vec<Case>, ParseError> {
        let mut folded = folded.into_iter();
        if let Some(format) = self.format.filter(|format| *format != CASE_FORMAT) {
            let problem = format!("this formproof reads format {CASE_FORMAT}, not {format}");
            return Err(parse_error("format", problem));
        }
        let find = |name: &str| specs::find(name).map_err(|problem| parse_error("op", problem));
        let default = self.op.as_deref().map(find).transpose()?;
        let build = |case: WrittenCase| {
            let op = case.op.as_deref().map(find).transpose()?.or(default);
            let op =
                op.ok_or_else(|| parse_error("op", "neither the case nor its file has an `op`"))?;
            // These keep an id whole in a glob, a known-failure list and a file name.
            let allowed = |c: char| c.is_alphanumeric() || "-_.".contains(c);
            if case.name.is_empty() || !case.name.chars().all(allowed) {
                return Err(parse_error(
                    "name",
                    "a name is letters, digits, `-`, `_` and `.`",
                ));
            }
            let after = case.after.into_iter().enumerate().map(|(index, earlier)| {
                (earlier.checked()).map_err(|m| m.within(["after".into(), index.to_string()]))
            });
            Ok(Case {
                after: after.collect::<Result<_, _>>()?,
                id: format!("{}/{stem}/{}", op.spec(), case.name),
                op,
                about: case.about,
                level: case.level,
                clauses: case.clauses,
                example: case.example,
                stress: case.stress,
                content: LazyLock::new(folded.next().flatten().unwrap_or_else(|| {
                    let (input, expect) = (case.input, case.expect);
                    Box::new(|| Content { input, expect })
                })),
                parsed: OnceLock::new(),
            })
        };
        let cases = self.cases.into_iter().map(build).enumerate();
        cases
            .map(|(index, case)| case.map_err(|m| in_case(index, m)))
            .collect()
    }
}

/// Places a fault of the case at `index` in its file.
pub(super) fn in_case(index: usize, parse_error: ParseError) -> ParseError {
    parse_error.within(["cases".into(), index.to_string()])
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
        let mut needed = self.parsed_input().features().iter().copied();
        needed.find(|feature| !who.has(feature))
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
