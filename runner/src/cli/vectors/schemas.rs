//! JSON Schemas, generated from the types. What the types leave open, that an operation's name
//! decides the shape of its input and result, is added here.

use formproof_core::model::{Expect, Spec, results::StoredResults};
use formproof_engine::{
    subject::protocol::{self, AnswerLine, Greeting, RequestLine},
    suite::CaseFile,
};
use formproof_specs as specs;
use schemars::{
    JsonSchema, Schema, SchemaGenerator, generate::SchemaSettings, json_schema,
    transform::RecursiveTransform,
};
use serde_json::{Value, json};

use super::Vectors;

/// Each schema, with the stem of its file's name.
pub(super) fn all() -> [(&'static str, Schema); 5] {
    [
        ("protocol", protocol()),
        ("cases", case_file()),
        ("spec", schemars::schema_for!(Spec)),
        ("vectors", vectors()),
        ("results", results()),
    ]
}

/// A later release may add a member to any object of the results.
fn results() -> Schema {
    let open = RecursiveTransform(|schema: &mut Schema| {
        if schema.get("additionalProperties") == Some(&Value::Bool(false)) {
            schema.remove("additionalProperties");
        }
    });
    let settings = SchemaSettings::default().with_transform(open);
    (settings.into_generator()).into_root_schema_for::<StoredResults>()
}

/// A reference to the definition `<op>.<part>`.
fn part(op: &str, part: &str) -> Value {
    json!({"$ref": format!("#/$defs/{op}.{part}")})
}

fn define(generator: &mut SchemaGenerator, op: &str, part: &str, schema: impl Into<Value>) {
    (generator.definitions_mut()).insert(format!("{op}.{part}"), schema.into());
}

/// A generator that holds `<op>.input` and `<op>.result` for every operation.
fn with_operations() -> SchemaGenerator {
    let mut generator = SchemaGenerator::default();
    for op in specs::ops() {
        let (input, result) = op.schemas(&mut generator);
        define(&mut generator, op.name, "input", input);
        define(&mut generator, op.name, "result", result);
    }
    generator
}

/// Applies `then` to an object whose `op` is `op`.
fn when_op(op: &str, then: Value) -> Value {
    json!({"if": {"properties": {"op": {"const": op}}, "required": ["op"]}, "then": then})
}

fn protocol() -> Schema {
    let mut generator = with_operations();
    let hello = json!({
        "type": "object",
        "properties": {"protocol": {"const": protocol::VERSION}},
        "required": ["protocol"],
    });
    define(&mut generator, protocol::HELLO, "input", hello);
    let greeting = generator.subschema_for::<Greeting>();
    define(&mut generator, protocol::HELLO, "result", greeting);

    let names = specs::ops().map(|op| op.name).chain([protocol::HELLO]);
    let names: Vec<_> = names.collect();
    let input = |op: &&str| when_op(op, json!({"properties": {"input": part(op, "input")}}));
    let results: Vec<_> = names.iter().map(|op| part(op, "result")).collect();
    let mut request = generator.subschema_for::<RequestLine>();
    request.insert("properties".into(), json!({"op": {"enum": names}}));
    request.insert("allOf".into(), names.iter().map(input).collect());
    let mut answer = generator.subschema_for::<AnswerLine>();
    let either = json!([
        {"properties": {"ok": {"anyOf": results}}, "required": ["ok"]},
        {"properties": {"error": {"type": "object"}}, "required": ["error"]},
    ]);
    answer.insert("oneOf".into(), either);
    // Only a line that is no request can lack a number to repeat.
    let no_request =
        json!({"properties": {"kind": {"enum": ["bad-request", "limit"]}}, "required": ["kind"]});
    let numbered = json!([
        {"properties": {"id": generator.subschema_for::<u64>()}},
        {"properties": {"error": no_request}, "required": ["error"], "not": {"required": ["ok"]}},
    ]);
    answer.insert("anyOf".into(), numbered);
    let definitions = generator.definitions_mut();
    definitions.insert("request".into(), request.into());
    definitions.insert("answer".into(), answer.into());

    json_schema!({
        "$schema": generator.settings().meta_schema,
        "title": "Protocol",
        "description": "A line of the protocol. An answer does not name its operation: \
            check its `ok` against `#/$defs/<op>.result`.",
        "anyOf": [{"$ref": "#/$defs/request"}, {"$ref": "#/$defs/answer"}],
        "$defs": generator.take_definitions(true),
    })
}

/// The schema of `T`, which has `cases`, each held to the operation that it names.
fn holding_cases<T: JsonSchema>(more_rules: impl Iterator<Item = Value>) -> Schema {
    let mut generator = with_operations();
    let expect = generator.subschema_for::<Expect>();
    for op in specs::ops() {
        let own = part(op.name, "expect");
        let alone = ["refused", "refused_or", "one_of"].map(|key| json!({"required": [key]}));
        let rule = json!({
            "allOf": [expect],
            "if": {"anyOf": alone},
            "then": {"maxProperties": 1, "properties": {"one_of": {"items": own}}},
            "else": part(op.name, "result"),
        });
        define(&mut generator, op.name, "expect", rule);
        let case = json!({"properties": {"input": part(op.name, "input"), "expect": own}});
        define(&mut generator, op.name, "case", case);
    }
    let names: Vec<_> = specs::ops().map(|op| op.name).collect();
    let op = json!({"enum": names});
    let by_op = names.iter().map(|op| when_op(op, part(op, "case")));
    let case = json!({"properties": {"op": op}, "allOf": by_op.collect::<Value>()});
    let rule = json!({"properties": {"op": op, "cases": {"items": case}}});
    let mut schema = generator.into_root_schema_for::<T>();
    schema.insert("allOf".into(), more_rules.chain([rule]).collect());
    schema
}

fn vectors() -> Schema {
    holding_cases::<Vectors>(std::iter::empty())
}

fn case_file() -> Schema {
    // A case that names no operation has the file's.
    holding_cases::<CaseFile>(specs::ops().map(|op| {
        let case = json!({"if": {"required": ["op"]}, "else": part(op.name, "case")});
        when_op(op.name, json!({"properties": {"cases": {"items": case}}}))
    }))
}
