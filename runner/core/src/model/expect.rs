//! What a case accepts as an answer.

use std::borrow::Cow;

use formproof_reference::ErrorKind;
use indexmap::IndexMap;
use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::{Deserialize, Deserializer, Serialize, Serializer, de::Error as _};
use serde_json::{json, value::RawValue};

/// How much of "no data lost" is required.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Invariant {
    /// Every value stands once and unchanged, under its name, and nothing else stands.
    NothingLost,
    /// Every value stands once and unchanged, wherever that is.
    ValuesKept,
}

/// What an answer is held to.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Oracle {
    /// The answer that the document requires
    #[default]
    Differential,
    /// Only that every value is kept: fair to parsers that never claimed the spec
    NoDataLost,
}

#[derive(Debug, Clone)]
pub enum Expect {
    /// This result, by meaning.
    Result(Box<RawValue>),
    /// A refusal: of one of these kinds, if any is listed and the answer gives one.
    Refused(Vec<String>),
    /// Any of these, none of which is itself a choice.
    OneOf(Vec<Expect>),
    /// A refusal, or a result that passes the operation's audit.
    RefusedOr(Invariant),
}

impl Expect {
    pub fn result(result: &impl Serialize) -> Self {
        let raw = serde_json::value::to_raw_value(result);
        Self::Result(raw.expect("our types have only string keys"))
    }

    /// The first particular result among the accepted answers, as JSON text.
    pub fn first_result(&self) -> Option<&str> {
        match self {
            Self::Result(result) => Some(result.get()),
            Self::OneOf(allowed) => allowed.iter().find_map(Self::first_result),
            Self::Refused(_) | Self::RefusedOr(_) => None,
        }
    }

    pub fn names_a_result(&self) -> bool {
        self.first_result().is_some()
    }

    pub fn allows_a_refusal(&self) -> bool {
        match self {
            Self::Result(_) => false,
            Self::OneOf(allowed) => allowed.iter().any(Self::allows_a_refusal),
            Self::Refused(_) | Self::RefusedOr(_) => true,
        }
    }

    /// Reads one from a results file, to which a later release may have added members.
    pub(super) fn read_stored<'de, D: Deserializer<'de>>(
        deserializer: D,
    ) -> Result<Option<Self>, D::Error> {
        let raw = Option::<Box<RawValue>>::deserialize(deserializer)?;
        let read = raw.map(|raw| Self::read(&raw, false, true));
        read.transpose().map_err(D::Error::custom)
    }

    fn read(raw: &RawValue, nested: bool, stored: bool) -> Result<Self, String> {
        let members: IndexMap<String, &RawValue> =
            serde_json::from_str(raw.get()).map_err(|_| "an expectation is a mapping")?;
        let is_special = |key: &&String| ["refused", "one_of", "refused_or"].contains(&&***key);
        let Some(key) = members.keys().find(is_special) else {
            return Ok(Self::Result(raw.to_owned()));
        };
        if members.len() > 1 && !stored {
            return Err(format!(
                "`{key}` stands alone; list alternatives in `one_of`"
            ));
        }
        let value = members[key].get();
        match key.as_str() {
            "refused" => refusal_kinds(value).map(Self::Refused),
            "refused_or" => (serde_json::from_str(value).map(Self::RefusedOr))
                .map_err(|_| "`refused_or` is nothing-lost or values-kept".into()),
            _ => match serde_json::from_str::<Vec<&RawValue>>(value) {
                Ok(allowed) if !allowed.is_empty() && !nested => {
                    let allowed = allowed.into_iter().map(|raw| Self::read(raw, true, stored));
                    allowed.collect::<Result<_, _>>().map(Self::OneOf)
                }
                _ => Err("`one_of` is a list of results and refusals".into()),
            },
        }
    }
}

fn kind_names() -> Vec<&'static str> {
    ErrorKind::ALL.iter().map(|kind| kind.as_str()).collect()
}

fn refusal_kinds(json: &str) -> Result<Vec<String>, String> {
    if json == "true" {
        return Ok(Vec::new());
    }
    let single = || serde_json::from_str(json).map(|kind| vec![kind]);
    let kinds: Vec<String> = serde_json::from_str(json)
        .or_else(|_| single())
        .unwrap_or_default();
    let known = kind_names();
    if kinds.is_empty() || !kinds.iter().all(|kind| known.contains(&kind.as_str())) {
        let known = known.join(", ");
        return Err(format!(
            "`refused` is true, or one or more of {known}; not {json}"
        ));
    }
    Ok(kinds)
}

impl<'de> Deserialize<'de> for Expect {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::read(&Box::<RawValue>::deserialize(deserializer)?, false, false)
            .map_err(D::Error::custom)
    }
}

impl Serialize for Expect {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Result(result) => result.serialize(serializer),
            Self::Refused(kinds) if kinds.is_empty() => serializer.collect_map([("refused", true)]),
            Self::Refused(kinds) => serializer.collect_map([("refused", kinds)]),
            Self::OneOf(allowed) => serializer.collect_map([("one_of", allowed)]),
            Self::RefusedOr(invariant) => serializer.collect_map([("refused_or", invariant)]),
        }
    }
}

impl JsonSchema for Expect {
    fn schema_name() -> Cow<'static, str> {
        "Expect".into()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        let kind = json!({"enum": kind_names()});
        let special = json!({
            "refused": {"anyOf": [{"const": true}, kind, {"type": "array", "items": kind, "minItems": 1}]},
            "one_of": {"type": "array", "items": generator.subschema_for::<Self>(), "minItems": 1},
            "refused_or": generator.subschema_for::<Invariant>(),
        });
        json_schema!({
            "description": "The operation's result, or an object with just one of these members.",
            "type": "object",
            "properties": special,
        })
    }
}
