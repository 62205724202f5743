//! What a server reads from an answer. Nothing here comes from the reference's encoders.

use formproof_core::{
    compare::{self, urlencoded},
    model::Mismatch,
};
use formproof_reference::{Request, Value, json::Json};

use super::given::{Booleans, Pair, name_text, spread};

pub(in super::super) const URLENCODED: &str = "application/x-www-form-urlencoded";

pub(in super::super) struct Received {
    pub(super) pairs: Vec<Pair>,
    /// How booleans may be written, if every value has become text.
    pub(super) as_text: Option<Booleans>,
    /// Whether a field that is left out stays as it was, as in a PATCH.
    pub(super) is_partial: bool,
    /// Whether leaving out an empty value says something else than sending it.
    pub(super) blanks_matter: bool,
}

impl Received {
    pub(in super::super) fn from_url(href: &str, url: &str) -> Result<Self, Mismatch> {
        Ok(Self::of_text(
            query_pairs(href, url)?,
            Booleans::DigitsOrWords,
        ))
    }

    /// The translation of a `data` array, which has a pair for every element.
    pub(in super::super) fn from_translation(body: &str) -> Result<Self, Mismatch> {
        Ok(Self {
            blanks_matter: true,
            ..Self::of_text(urlencoded::pairs(body)?, Booleans::Digits)
        })
    }

    /// Values in an array, where none should be, have still arrived.
    pub(super) fn from_request(request: &Request) -> Result<Self, Mismatch> {
        let body = compare::request::text_body(request)?;
        let (pairs, as_text) = if is_media_type(&request.content_type, URLENCODED) {
            let translation = Self::from_translation(body)?;
            (translation.pairs, translation.as_text)
        } else {
            let data = template_data(body)?.into_iter();
            let pairs = data
                .flat_map(|(name, value)| spread(&name_text(&name), &value.unwrap_or(Value::Null)));
            (pairs.collect(), None)
        };
        let is_partial = request.method == "PATCH";
        Ok(Self {
            pairs,
            as_text,
            is_partial,
            blanks_matter: is_partial,
        })
    }

    fn of_text(pairs: TextPairs, booleans: Booleans) -> Self {
        let pair = |(name, value)| (name, Value::Text(value));
        Self {
            pairs: pairs.into_iter().map(pair).collect(),
            as_text: Some(booleans),
            is_partial: false,
            blanks_matter: false,
        }
    }
}

pub(in super::super) type TextPairs = Vec<(String, String)>;

/// A broken escape passes only where it is handed on from `href`.
pub(in super::super) fn query_pairs(href: &str, url: &str) -> Result<TextPairs, Mismatch> {
    urlencoded::pairs_beside(href, compare::url::query(url)?)
}

pub(in super::super) fn is_media_type(text: &Option<String>, essence: &str) -> bool {
    let media_type = text.as_deref().map(compare::media_type::parse);
    matches!(media_type, Some(Ok(it)) if it.essence == essence)
}

/// The name of each element of a body's `template.data`, and its value if it has one.
///
/// Other members are passed over, since a client may send back the template that it filled in.
pub(in super::super) fn template_data(body: &str) -> Result<Vec<(Json, Option<Value>)>, Mismatch> {
    let json = compare::json::parse("the body", body)?;
    let data = (json.root())
        .get("template")
        .and_then(|it| it.get("data")?.as_array());
    let data = data.ok_or_else(|| Mismatch::new("the body has no array at /template/data"))?;
    let element = |(at, element): (usize, &Json)| {
        let fault = |what| Mismatch::new(format!("the body has {what} at /template/data/{at}"));
        let name = element.get("name").ok_or_else(|| fault("no name"))?;
        // Nothing deep is cloned, since the body may be of any depth.
        let is_flat = |json: &Json| json.as_array().is_none() && json.as_object().is_none();
        if !is_flat(name) {
            return Err(fault("a name that is not a scalar"));
        }
        let value = element.get("value").map(|json| {
            let items = json.as_array().unwrap_or(std::slice::from_ref(json));
            let value = items
                .iter()
                .all(is_flat)
                .then(|| json.clone().try_into().ok());
            value
                .flatten()
                .ok_or_else(|| fault("a value that is not a scalar"))
        });
        let value = value.transpose()?;
        Ok((name.clone(), value))
    };
    data.iter().enumerate().map(element).collect()
}
