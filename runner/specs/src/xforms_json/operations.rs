//! The inputs, results and operations of XForms instances in JSON.

use formproof_core::{
    compare::{
        json::{self, JsonText},
        request, xml,
    },
    model::Check,
    operation::{Audit, Operation},
};
use formproof_reference::{
    Error,
    xforms_json::{self, Mapping, Submission},
};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{
    audit::{self, Document},
    compare,
    features::{self, MAPPING_FEATURES},
};

/// JSON text, and the mapping that is to make an XForms instance of it.
#[derive(Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct JsonSource {
    pub(super) json: String,
    pub(super) mapping: Mapping,
}

/// An XForms instance, as XML text.
#[derive(Serialize, Deserialize, JsonSchema)]
pub(super) struct InstanceXml {
    pub(super) xml: String,
}

pub(super) struct ToXml;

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
        compare::instances(input.mapping, &expected.xml, &actual.xml)
    }

    fn features(input: &JsonSource) -> Vec<&'static str> {
        features::of_mapping(input.mapping)
    }
}

/// An XForms instance as XML text, and the mapping that it follows.
#[derive(Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct XmlSource {
    pub(super) xml: String,
    pub(super) mapping: Mapping,
}

/// An XForms instance, as JSON text.
#[derive(Serialize, Deserialize, JsonSchema)]
pub(super) struct InstanceJson {
    json: JsonText,
}

pub(super) struct ToJson;

impl Operation for ToJson {
    const NAME: &'static str = "xforms-json.to-json";
    const FEATURES: &'static [&'static str] = MAPPING_FEATURES;
    const AUDIT: Option<Audit<Self>> = Some(|input, output, invariant| {
        let answer = Document::Tree(output.json.tree("the answer")?);
        audit::check(Document::Xml(&input.xml), answer, input.mapping, invariant)
    });
    type Input = XmlSource;
    type Output = InstanceJson;

    fn reference(input: &XmlSource) -> Result<InstanceJson, Error> {
        xforms_json::to_json(&input.xml, input.mapping)
            .map(|json| InstanceJson { json: json.into() })
    }

    fn compare(_: &XmlSource, expected: &InstanceJson, actual: &InstanceJson) -> Check {
        json::same(&expected.json, &actual.json)
    }

    fn features(input: &XmlSource) -> Vec<&'static str> {
        features::of_mapping(input.mapping)
    }
}

/// A document to make an XForms instance of, and then to submit.
#[derive(Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct InstanceSource {
    pub(super) document: String,
    /// The media type that `document` came in.
    pub(super) media_type: String,
    pub(super) mapping: Mapping,
    /// The submission's `mediatype` attribute.
    #[serde(rename = "as", default, skip_serializing_if = "Option::is_none")]
    pub(super) submit_as: Option<String>,
}

pub(super) struct Submit;

impl Operation for Submit {
    const NAME: &'static str = "xforms-json.serialize";
    const FEATURES: &'static [&'static str] = MAPPING_FEATURES;
    const AUDIT: Option<Audit<Self>> = Some(|input, output, invariant| {
        request::check_charset(&output.content_type, &output.body)?;
        let answer = Document::new(&output.body, &output.content_type);
        let sent = Document::new(&input.document, &input.media_type);
        audit::check(sent, answer, input.mapping, invariant)
    });
    type Input = InstanceSource;
    type Output = Submission;

    fn reference(input: &InstanceSource) -> Result<Submission, Error> {
        let submit_as = input.submit_as.as_deref();
        xforms_json::serialize(&input.document, &input.media_type, submit_as, input.mapping)
    }

    fn compare(input: &InstanceSource, expected: &Submission, actual: &Submission) -> Check {
        compare::submissions(input, expected, actual)
    }

    fn features(input: &InstanceSource) -> Vec<&'static str> {
        features::of_mapping(input.mapping)
    }
}

/// An iCalendar or vCard text.
#[derive(Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct CalendarText {
    pub(super) text: String,
}

pub(super) struct FromCalendar;

impl Operation for FromCalendar {
    const NAME: &'static str = "xforms-json.from-calendar";
    const AUDIT: Option<Audit<Self>> =
        Some(|input, output, _| audit::calendar::check(&input.text, &output.xml));
    type Input = CalendarText;
    type Output = InstanceXml;

    fn reference(input: &CalendarText) -> Result<InstanceXml, Error> {
        xforms_json::from_calendar(&input.text).map(|xml| InstanceXml { xml })
    }

    fn compare(_: &CalendarText, expected: &InstanceXml, actual: &InstanceXml) -> Check {
        xml::same(&expected.xml, &actual.xml)
    }
}
