//! Fuzzing the four operations. The three that carry a JSON value start from one [`Model`].

use arbitrary::{Result, Unstructured};
use formproof_core::{
    generate::{Bounds, Grade, Profile, Space, present, same_as},
    model::{Expect, Level},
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

/// All that tells one of the three operations from the others.
pub(super) trait Trip: Operation {
    /// The formats that it may go from and to.
    const WAYS: &[(Format, Format)];

    fn request(model: &Model, document: String) -> Self::Input;

    /// The answer that holds `document`.
    fn result(model: &Model, document: String) -> Expect;
}

impl Trip for ToXml {
    const WAYS: &[(Format, Format)] = &[(Format::Json, Format::Xml)];

    fn request(&Model { mapping, .. }: &Model, json: String) -> JsonSource {
        JsonSource { json, mapping }
    }

    fn result(_: &Model, xml: String) -> Expect {
        Expect::result(&json!({ "xml": xml }))
    }
}

impl Trip for ToJson {
    const WAYS: &[(Format, Format)] = &[(Format::Xml, Format::Json)];

    fn request(&Model { mapping, .. }: &Model, xml: String) -> XmlSource {
        XmlSource { xml, mapping }
    }

    fn result(_: &Model, json: String) -> Expect {
        Expect::result(&json!({ "json": json }))
    }
}

impl Trip for Submit {
    /// The round trip comes up twice as often, since only this operation makes it.
    const WAYS: &[(Format, Format)] = &[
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

macro_rules! fuzz {
    ($op:ty) => {
        impl Fuzz for $op {
            type Model = Model;

            fn generate(u: &mut Unstructured<'_>, profile: &Profile) -> Result<Model> {
                generate::model(u, profile, Self::WAYS)
            }

            fn input(model: &Model) -> Self::Input {
                Self::request(model, model.document().unwrap_or_default())
            }

            fn shrink(model: &Model) -> Vec<Model> {
                shrink::model(model)
            }

            fn grade(model: &Model) -> Grade {
                let (from, to) = Self::WAYS[0];
                let mut grade = level::grade(model);
                grade.tag(present([
                    ("a source in XML", model.from != from),
                    ("a submission as XML", model.to != to),
                ]));
                grade
            }

            fn expectations(model: &Model) -> Option<Vec<(Level, Expect)>> {
                level::expectations(
                    model,
                    || reference::<Self>(model),
                    |it| Self::result(model, it),
                )
            }

            fn is_stress(model: &Model) -> bool {
                level::is_stress(&model.value)
            }

            fn spaces(bounds: Bounds, profile: &Profile) -> Vec<Space<Model>> {
                let (from, to) = Self::WAYS[0];
                generate::names(bounds, profile, from, to)
            }
        }
    };
}

fuzz!(ToXml);
fuzz!(ToJson);
fuzz!(Submit);

impl Fuzz for FromCalendar {
    type Model = Calendar;

    fn generate(u: &mut Unstructured<'_>, profile: &Profile) -> Result<Calendar> {
        generate::calendar::calendar(u, profile)
    }

    fn input(calendar: &Calendar) -> CalendarText {
        let text = calendar.spell();
        CalendarText { text }
    }

    fn shrink(calendar: &Calendar) -> Vec<Calendar> {
        shrink::calendar::calendar(calendar)
    }

    fn grade(calendar: &Calendar) -> Grade {
        level::calendar::grade(calendar)
    }

    fn expectations(calendar: &Calendar) -> Option<Vec<(Level, Expect)>> {
        Some(level::calendar::expectations(
            calendar,
            reference::<Self>(calendar),
        ))
    }

    fn is_stress(calendar: &Calendar) -> bool {
        level::calendar::is_stress(&calendar.parts)
    }
}
