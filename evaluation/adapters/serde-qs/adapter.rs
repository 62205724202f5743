//! Adapter for serde_qs. The crate's documentation promises `brackets` in its first paragraph,
//! `repeat` in "Repeated keys", and `indices` and `append` in "Array Formats".

use std::io::{self, Write};

use serde_json::{Deserializer, Map, Value, json};
use serde_qs::{Config, Error};

fn parse(op: &str, input: &Value) -> Result<Map<String, Value>, Error> {
    // "Query-String vs Form Encoding" names this mode for HTML forms, which escape their brackets.
    let config = Config::new().use_form_encoding(true);
    let text = |member: &str| input[member].as_str().expect("the member is a string");
    if op == "web-forms.round-trip" {
        // serde_json's limit on depth is not the library's.
        let mut reader = Deserializer::from_str(text("json"));
        reader.disable_recursion_limit();
        let data: Value = reader.into_iter().flatten().next().expect("it is JSON");
        config.deserialize_str(&config.serialize_string(&data)?)
    } else {
        config.deserialize_str(text("body"))
    }
}

fn main() -> io::Result<()> {
    for line in io::stdin().lines() {
        let request: Value = serde_json::from_str(&line?)?;
        let (id, op) = (&request["id"], request["op"].as_str().unwrap_or_default());
        let answer = if op == "hello" {
            json!({"id": id, "ok": {
                "protocol": 1,
                "name": "serde_qs",
                "version": "1.1.3",
                "ops": ["web-forms.urlencoded", "web-forms.round-trip"],
                "notations": ["repeat", "append", "indices", "brackets"],
            }})
        } else {
            match parse(op, &request["input"]) {
                Ok(form) => json!({"id": id, "ok": {"json": Value::Object(form).to_string()}}),
                Err(error) => json!({"id": id, "error": {"message": error.to_string()}}),
            }
        };
        writeln!(io::stdout(), "{answer}")?;
    }
    Ok(())
}
