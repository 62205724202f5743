//! What a server reads from an answer. Nothing here comes from the reference's encoders.

use formproof_reference::{Request, Value, json::Json};
use url::Url;

use super::given::{Booleans, Pair, name_text, spread, text_pairs};
use crate::{compare, model::Mismatch};

pub(in super::super) const URLENCODED: &str = "application/x-www-form-urlencoded";

pub(in super::super) struct Sent {
    pub(in super::super) pairs: Vec<Pair>,
    /// How booleans may be written, if every value has become text.
    pub(in super::super) as_text: Option<Booleans>,
}

impl Sent {
    pub(in super::super) fn from_url(url: &str) -> Result<Self, Mismatch> {
        let url = Url::parse(url);
        let url = url.map_err(|error| Mismatch::new(format!("the URL is not valid: {error}")))?;
        Ok(Self {
            as_text: Some(Booleans::DigitsOrWords),
            ..Self::from_pairs(url.query().unwrap_or_default())
        })
    }

    pub(in super::super) fn from_pairs(text: &str) -> Self {
        Self {
            pairs: text_pairs(text).collect(),
            as_text: Some(Booleans::Digits),
        }
    }

    /// Values in an array, where none should be, have still arrived.
    pub(in super::super) fn from_request(request: &Request) -> Result<Self, Mismatch> {
        let body = compare::request::text_body(request)?;
        if is_media_type(&request.content_type, URLENCODED) {
            return Ok(Self::from_pairs(body));
        }
        let data = template_data(body)?;
        let pairs = (data.iter()).flat_map(|(name, value)| spread(&name_text(name), value));
        Ok(Self {
            pairs: pairs.collect(),
            as_text: None,
        })
    }
}

pub(in super::super) fn is_media_type(text: &Option<String>, essence: &str) -> bool {
    let media_type = text.as_deref().map(compare::request::media_type);
    matches!(media_type, Some(Ok(it)) if it.essence_str() == essence)
}

/// The name and value of each element of a body's `template.data`; no value is null.
///
/// Other members are passed over, since a client may send back the template that it filled in.
pub(in super::super) fn template_data(body: &str) -> Result<Vec<(Json, Value)>, Mismatch> {
    let json = Json::parse(body);
    let json = json.map_err(|error| Mismatch::new(format!("the body is not valid: {error}")))?;
    let data = json
        .get("template")
        .and_then(|it| it.get("data")?.as_array());
    let data = data.ok_or_else(|| Mismatch::new("the body has no array at /template/data"))?;
    let element = |(at, element): (usize, &Json)| {
        let fault = |what| Mismatch::new(format!("the body has {what} at /template/data/{at}"));
        let name = element.get("name").ok_or_else(|| fault("no name"))?;
        let value = element.get("value").cloned().unwrap_or(Json::Null);
        let value = Value::try_from(value).map_err(|_| fault("a value that is not a scalar"))?;
        Ok((name.clone(), value))
    };
    data.iter().enumerate().map(element).collect()
}
