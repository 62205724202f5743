//! Fuzzing the four operations. The three that carry a JSON value start from one [`Model`].

use formproof_core::{
    generate::{present, same_as},
    model::Expect,
    operation::{Fuzz, Operation},
};
use serde_json::json;

use super::{
    generate, level,
    model::{Format, Model, calendar::Calendar},
    operations::{
        CalendarText, FromCalendar, InstanceSource, JsonSource, Submit, ToJson, ToXml, XmlSource,
    },
    shrink,
};
use crate::fuzz::fuzz;

/// All that tells one of the three operations from the others.
pub(super) trait Conversion: Operation {
    /// The formats that it may go from and to.
    const DIRECTIONS: &[(Format, Format)];

    fn request(model: &Model, document: String) -> Self::Input;

    /// The answer that holds `document`.
    fn result(model: &Model, document: String) -> Expect;
}

impl Conversion for ToXml {
    const DIRECTIONS: &[(Format, Format)] = &[(Format::Json, Format::Xml)];

    fn request(&Model { mapping, .. }: &Model, json: String) -> JsonSource {
        JsonSource { json, mapping }
    }

    fn result(_: &Model, xml: String) -> Expect {
        Expect::result(&json!({ "xml": xml }))
    }
}

impl Conversion for ToJson {
    const DIRECTIONS: &[(Format, Format)] = &[(Format::Xml, Format::Json)];

    fn request(&Model { mapping, .. }: &Model, xml: String) -> XmlSource {
        XmlSource { xml, mapping }
    }

    fn result(_: &Model, json: String) -> Expect {
        Expect::result(&json!({ "json": json }))
    }
}

impl Conversion for Submit {
    /// The round trip comes up twice as often, since only this operation makes it.
    const DIRECTIONS: &[(Format, Format)] = &[
        (Format::Json, Format::Json),
        (Format::Json, Format::Json),
        (Format::Json, Format::Xml),
        (Format::Xml, Format::Json),
        (Format::Xml, Format::Xml),
    ];

    fn request(model: &Model, document: String) -> InstanceSource {
        InstanceSource {
            document,
            media_type: model.source.spell(model.from),
            mapping: model.mapping,
            submit_as: model.target.map(|label| label.spell(model.to)),
        }
    }

    fn result(model: &Model, body: String) -> Expect {
        Expect::result(&json!({ "content_type": model.content_type(), "body": body }))
    }
}

fn reference<O: Fuzz>(model: &O::Model) -> Expect {
    same_as(&O::reference(&O::input(model)))
}

fuzz!(ToXml, ToJson, Submit: Model => {
    generate(u, profile) => generate::model(u, profile, Self::DIRECTIONS),
    input(model) => Self::request(model, model.document().unwrap_or_default()),
    shrink(model) => shrink::model(model),
    grade(model) => {
        let (from, to) = Self::DIRECTIONS[0];
        let mut grade = level::grade(model);
        grade.tag(present([
            ("a source in XML", model.from != from),
            ("a submission as XML", model.to != to),
        ]));
        grade
    },
    expectations(model) => {
        let result = |document| Self::result(model, document);
        level::expectations(model, || reference::<Self>(model), result)
    },
    is_stress(model) => level::is_stress(&model.value),
    spaces(bounds, profile) => {
        let (from, to) = Self::DIRECTIONS[0];
        generate::names(bounds, profile, from, to)
    },
});

fuzz!(FromCalendar: Calendar => {
    generate(u, profile) => generate::calendar::calendar(u, profile),
    input(calendar) => CalendarText { text: calendar.spell() },
    shrink(calendar) => shrink::calendar::calendar(calendar),
    grade(calendar) => level::calendar::grade(calendar),
    expectations(calendar) => {
        let ours = reference::<Self>(calendar);
        Some(level::calendar::expectations(calendar, ours))
    },
    is_stress(calendar) => level::calendar::is_stress(&calendar.parts),
});
