//! The operations of XForms instances and submissions in JSON.

mod audit;
mod fuzz;
mod instance;
mod leaves;
#[cfg(test)]
mod tests;

use formproof_reference::{
    Error,
    xforms_json::{self, Mapping, Submission},
};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use self::audit::Document;
use crate::{
    compare,
    model::Check,
    operation::{Audit, Op, Operation},
};

pub(super) const OPS: &[Op] = &[
    Op::fuzzed::<ToXml>(),
    Op::fuzzed::<ToJson>(),
    Op::fuzzed::<Submit>(),
    Op::of::<FromCalendar>(),
];

/// Each mapping, with the feature that stands for it.
const MAPPINGS: [(Mapping, &str); 4] = [
    (Mapping::Starts, "mapping:starts"),
    (Mapping::MarkedStrings, "mapping:marked-strings"),
    (Mapping::MarkedNonStrings, "mapping:marked-non-strings"),
    (Mapping::Revised, "mapping:revised"),
];

const MAPPING_FEATURES: &[&str] = &[MAPPINGS[0].1, MAPPINGS[1].1, MAPPINGS[2].1, MAPPINGS[3].1];

fn features_of(mapping: Mapping) -> Vec<&'static str> {
    let needed = MAPPINGS.iter().filter(|(known, _)| *known == mapping);
    needed.map(|(_, feature)| *feature).collect()
}

/// JSON text, and the mapping that is to make an XForms instance of it.
#[derive(Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
struct JsonSource {
    json: String,
    mapping: Mapping,
}

/// An XForms instance, as XML text.
#[derive(Serialize, Deserialize, JsonSchema)]
struct InstanceXml {
    xml: String,
}

struct ToXml;

impl Operation for ToXml {
    const NAME: &'static str = "xforms-json.to-xml";
    const FEATURES: &'static [&'static str] = MAPPING_FEATURES;
    const AUDIT: Option<Audit<Self>> = Some(|input, output, invariant| {
        let (sent, answer) = (Document::Json(&input.json), Document::Xml(&output.xml));
        audit::check(sent, answer, input.mapping, invariant)
    });
    type Input = JsonSource;
    type Output = InstanceXml;

    fn reference(input: &JsonSource) -> Result<InstanceXml, Error> {
        xforms_json::to_xml(&input.json, input.mapping).map(|xml| InstanceXml { xml })
    }

    fn compare(input: &JsonSource, expected: &InstanceXml, actual: &InstanceXml) -> Check {
        instance::same(input.mapping, &expected.xml, &actual.xml)
    }

    fn features(input: &JsonSource) -> Vec<&'static str> {
        features_of(input.mapping)
    }
}

/// An XForms instance as XML text, and the mapping that it follows.
#[derive(Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
struct XmlSource {
    xml: String,
    mapping: Mapping,
}

/// An XForms instance, as JSON text.
#[derive(Serialize, Deserialize, JsonSchema)]
struct InstanceJson {
    json: String,
}

struct ToJson;

impl Operation for ToJson {
    const NAME: &'static str = "xforms-json.to-json";
    const FEATURES: &'static [&'static str] = MAPPING_FEATURES;
    const AUDIT: Option<Audit<Self>> = Some(|input, output, invariant| {
        let (sent, answer) = (Document::Xml(&input.xml), Document::Json(&output.json));
        audit::check(sent, answer, input.mapping, invariant)
    });
    type Input = XmlSource;
    type Output = InstanceJson;

    fn reference(input: &XmlSource) -> Result<InstanceJson, Error> {
        xforms_json::to_json(&input.xml, input.mapping).map(|json| InstanceJson { json })
    }

    fn compare(_: &XmlSource, expected: &InstanceJson, actual: &InstanceJson) -> Check {
        compare::json::same_text(&expected.json, &actual.json)
    }

    fn features(input: &XmlSource) -> Vec<&'static str> {
        features_of(input.mapping)
    }
}

/// A document to make an XForms instance of, and then to submit.
#[derive(Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
struct InstanceSource {
    document: String,
    /// The media type that `document` came in.
    media_type: String,
    mapping: Mapping,
    /// The submission's `mediatype` attribute.
    #[serde(rename = "as", default, skip_serializing_if = "Option::is_none")]
    submit_as: Option<String>,
}

impl InstanceSource {
    fn document(&self) -> Document<'_> {
        Document::new(&self.document, &self.media_type)
    }
}

struct Submit;

impl Operation for Submit {
    const NAME: &'static str = "xforms-json.serialize";
    const FEATURES: &'static [&'static str] = MAPPING_FEATURES;
    const AUDIT: Option<Audit<Self>> = Some(|input, output, invariant| {
        let answer = Document::new(&output.body, &output.content_type);
        audit::check(input.document(), answer, input.mapping, invariant)
    });
    type Input = InstanceSource;
    type Output = Submission;

    fn reference(input: &InstanceSource) -> Result<Submission, Error> {
        let submit_as = input.submit_as.as_deref();
        xforms_json::serialize(&input.document, &input.media_type, submit_as, input.mapping)
    }

    fn compare(input: &InstanceSource, expected: &Submission, actual: &Submission) -> Check {
        compare::request::same_media_type(&expected.content_type, &actual.content_type)?;
        let wanted = Document::new(&expected.body, &expected.content_type);
        let compared = match (input.document(), wanted) {
            (_, Document::Json(json)) => compare::json::same_text(json, &actual.body),
            (Document::Json(_), Document::Xml(xml)) => {
                instance::same(input.mapping, xml, &actual.body)
            }
            // XML that stays XML need not follow a mapping, so all its order counts.
            (Document::Xml(_), Document::Xml(xml)) => compare::xml::same(xml, &actual.body),
        };
        compared.map_err(|mismatch| mismatch.within("the body"))
    }

    fn features(input: &InstanceSource) -> Vec<&'static str> {
        features_of(input.mapping)
    }
}

/// An iCalendar or vCard text.
#[derive(Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
struct CalendarText {
    text: String,
}

struct FromCalendar;

impl Operation for FromCalendar {
    const NAME: &'static str = "xforms-json.from-calendar";
    type Input = CalendarText;
    type Output = InstanceXml;

    fn reference(input: &CalendarText) -> Result<InstanceXml, Error> {
        xforms_json::from_calendar(&input.text).map(|xml| InstanceXml { xml })
    }

    fn compare(_: &CalendarText, expected: &InstanceXml, actual: &InstanceXml) -> Check {
        compare::xml::same(&expected.xml, &actual.xml)
    }
}
