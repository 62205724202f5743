//! Adapter for the multer crate, which axum and Rocket use. The documentation of `next_field`
//! promises each field in turn, which is `repeat`, and no nesting.

use std::collections::BTreeMap;
use std::io::{self, Write};

use base64::prelude::{BASE64_STANDARD, Engine};
use futures_lite::{future, stream};
use multer::Multipart;
use serde_json::{Value, json};

async fn parse(input: &Value) -> multer::Result<Value> {
    let content_type = input["content_type"].as_str().expect("a string");
    let chunks = input["chunks"].as_array().expect("a list");
    // The library reads on while pieces are ready, so without a pause it would see them joined. The
    // end has its pause too: where it comes together with the first delimiter, just after a pause,
    // the library refuses a whole body, and that is a matter of timing, not of any case's input.
    let pieces = stream::unfold(chunks.iter(), |mut rest| async move {
        future::yield_now().await;
        let chunk = rest.next()?.as_str().expect("a string");
        Some((BASE64_STANDARD.decode(chunk), rest))
    });
    let mut multipart = Multipart::new(pieces, multer::parse_boundary(content_type)?);

    let mut fields = BTreeMap::<String, Vec<Value>>::new();
    while let Some(field) = multipart.next_field().await? {
        let name = field.name().unwrap_or_default().to_owned();
        let leaf = match field.file_name().map(str::to_owned) {
            Some(file_name) => {
                let media_type = field.content_type().map(ToString::to_string);
                let body = BASE64_STANDARD.encode(field.bytes().await?);
                json!({"name": file_name, "type": media_type.unwrap_or_default(), "body": body})
            }
            None => field.text().await?.into(),
        };
        fields.entry(name).or_default().push(leaf);
    }
    let form = fields.into_iter().map(|(name, mut all)| match all.len() {
        1 => (name, all.remove(0)),
        _ => (name, Value::Array(all)),
    });
    Ok(form.collect())
}

fn main() -> io::Result<()> {
    for line in io::stdin().lines() {
        let request: Value = serde_json::from_str(&line?)?;
        let id = &request["id"];
        let answer = if request["op"] == "hello" {
            json!({"id": id, "ok": {
                "protocol": 1,
                "name": "multer (Rust)",
                "version": "3.1.0",
                "ops": ["web-forms.multipart"],
                "notations": ["repeat"],
            }})
        } else {
            match future::block_on(parse(&request["input"])) {
                Ok(form) => json!({"id": id, "ok": {"json": form.to_string()}}),
                Err(error) => json!({"id": id, "error": {"message": error.to_string()}}),
            }
        };
        writeln!(io::stdout(), "{answer}")?;
    }
    Ok(())
}
