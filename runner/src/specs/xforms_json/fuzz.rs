//! Fuzzing the three operations that carry a JSON value. All start from one [`Model`].

use arbitrary::{Result, Unstructured};

use super::{
    generate, level,
    model::{Format, Model},
    operations::{InstanceSource, JsonSource, Submit, ToJson, ToXml, XmlSource},
    shrink,
};
use crate::{
    generate::{Bounds, Grade, Profile, Space},
    operation::Fuzz,
};

/// All that tells one of the three operations from the others.
pub(super) trait Trip: crate::operation::Operation {
    /// The formats that it may go from and to.
    const WAYS: &[(Format, Format)];

    fn request(model: &Model, document: String) -> Self::Input;
}

impl Trip for ToXml {
    const WAYS: &[(Format, Format)] = &[(Format::Json, Format::Xml)];

    fn request(&Model { mapping, .. }: &Model, json: String) -> JsonSource {
        JsonSource { json, mapping }
    }
}

impl Trip for ToJson {
    const WAYS: &[(Format, Format)] = &[(Format::Xml, Format::Json)];

    fn request(&Model { mapping, .. }: &Model, xml: String) -> XmlSource {
        XmlSource { xml, mapping }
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
        let names_target = model.names_target || model.from != model.to;
        InstanceSource {
            document,
            media_type: model.from.media_type(),
            mapping: model.mapping,
            submit_as: names_target.then(|| model.to.media_type()),
        }
    }
}

impl<O: Trip> Fuzz for O {
    type Model = Model;

    fn generate(u: &mut Unstructured<'_>, profile: &Profile) -> Result<Model> {
        generate::model(u, profile, O::WAYS)
    }

    fn input(model: &Model) -> O::Input {
        O::request(model, model.document().unwrap_or_default())
    }

    fn shrink(model: &Model) -> Vec<Model> {
        shrink::model(model)
    }

    fn grade(model: &Model) -> Grade {
        level::model(model)
    }

    fn spaces(bounds: Bounds, profile: &Profile) -> Vec<Space<Model>> {
        let (from, to) = O::WAYS[0];
        generate::names(bounds, profile, from, to)
    }
}
