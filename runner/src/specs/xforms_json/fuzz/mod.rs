//! Fuzzing the three operations that carry a JSON value. All start from one [`Model`].

mod remarks;
mod spelling;
#[cfg(test)]
mod tests;
mod tree;

use arbitrary::{Result, Unstructured};
use formproof_reference::{
    Error,
    json::Json,
    xforms_json::{Mapping, to_json, to_xml},
};

use self::{remarks::Remark, spelling::Spelling};
use super::{InstanceSource, JsonSource, MAPPINGS, Submit, ToJson, ToXml, XmlSource};
use crate::{
    generate::{
        Bounds, Profile, Space,
        text::{one_in, pick},
    },
    model::Level,
    operation::Fuzz,
};

/// A value, and its way from one format to another.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Model {
    value: Json,
    mapping: Mapping,
    spelling: Spelling,
    from: Format,
    to: Format,
    /// Whether `as` is given even where it is the default.
    names_target: bool,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Format {
    Json,
    Xml,
}

impl Format {
    fn media_type(self) -> String {
        match self {
            Self::Json => "application/json".into(),
            Self::Xml => "application/xml".into(),
        }
    }
}

fn mappings(profile: &Profile) -> Vec<Mapping> {
    let claimed = MAPPINGS.iter().filter(|(_, name)| profile.has(name));
    claimed.map(|(mapping, _)| *mapping).collect()
}

/// What comes back of `value` after a trip through `mapping`.
fn through(value: &Json, mapping: Mapping) -> Result<Json, Error> {
    Json::parse(&to_json(&to_xml(&value.to_string(), mapping)?, mapping)?)
}

impl Model {
    fn plain(value: Json, mapping: Mapping, from: Format, to: Format) -> Self {
        Self {
            value,
            mapping,
            spelling: Spelling::Plain,
            from,
            to,
            names_target: false,
        }
    }

    fn generate(
        u: &mut Unstructured<'_>,
        profile: &Profile,
        from: Format,
        to: Format,
    ) -> Result<Self> {
        let mapping = pick(u, &mappings(profile))?;
        let spelling = Spelling::generate(u, from, mapping)?;
        // What a mapping cannot carry has no XML to start from, and is seldom worth asking for.
        let anything = mapping == Mapping::Revised || (from == Format::Json && one_in(u, 8)?);
        let mut value = tree::generate(u, anything)?;
        if from == Format::Xml {
            // What the mapping loses is not in the input, and must not be remarked on.
            value = through(&value, mapping).map_err(|_| arbitrary::Error::IncorrectFormat)?;
        }
        Ok(Self {
            spelling,
            ..Self::plain(value, mapping, from, to)
        })
    }

    fn instance(&self) -> Option<String> {
        to_xml(&self.value.to_string(), self.mapping).ok()
    }

    fn is_carried(&self) -> bool {
        self.mapping == Mapping::Revised || self.instance().is_some()
    }

    /// The input document. There is none in XML for a value that the mapping cannot carry.
    fn document(&self) -> Option<String> {
        match self.from {
            Format::Json => Some(self.spelling.json(&self.value)),
            Format::Xml => self.spelling.xml(&self.instance()?),
        }
    }

    fn shrink(&self) -> Vec<Self> {
        let with = |change: &dyn Fn(&mut Self)| {
            let mut changed = self.clone();
            change(&mut changed);
            changed
        };
        let mut simpler = vec![
            with(&|model| model.spelling = Spelling::Plain),
            with(&|model| model.names_target = false),
        ];
        if self.spelling.suits(Mapping::Starts) {
            simpler.push(with(&|model| model.mapping = Mapping::Starts));
        }
        simpler.retain(|model| model != self);
        simpler.extend(
            tree::shrink(&self.value)
                .into_iter()
                .map(|value| Self { value, ..*self }),
        );
        // A shrink must not slip from a fault into what only a ruling forbids.
        if self.is_carried() {
            simpler.retain(Self::is_carried);
        }
        simpler
    }

    fn weakest(&self, level: impl Fn(&Remark) -> Level) -> Level {
        remarks::on(self)
            .iter()
            .map(level)
            .max()
            .unwrap_or(Level::Must)
    }
}

/// Every name over a few characters that the escapes are made of, or are needed for.
fn names(bounds: Bounds, profile: &Profile, from: Format, to: Format) -> Vec<Space<Model>> {
    const ALPHABET: [char; 5] = ['a', '_', '*', '2', 'A'];
    let claimed = MAPPINGS.iter().filter(|(_, name)| profile.has(name));
    let space = |&(mapping, feature): &(Mapping, &str)| {
        let (length, alphabet) = (bounds.length, String::from_iter(ALPHABET));
        let description =
            format!("every name of 1 to {length} characters from {alphabet}, in {feature}");
        Space::sequences(description, ALPHABET.into(), length, move |name| {
            let value = Json::from_iter([(name.collect::<String>(), Json::from("x"))]);
            Model::plain(value, mapping, from, to)
        })
    };
    claimed.map(space).collect()
}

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
        let (from, to) = pick(u, O::WAYS)?;
        let names_target = from == to && one_in(u, 3)?;
        let model = Model::generate(u, profile, from, to)?;
        Ok(Model {
            names_target,
            ..model
        })
    }

    fn input(model: &Model) -> O::Input {
        O::request(model, model.document().unwrap_or_default())
    }

    fn shrink(model: &Model) -> Vec<Model> {
        model.shrink()
    }

    fn level(model: &Model) -> Level {
        model.weakest(|remark| remark.answer)
    }

    fn audit_level(model: &Model) -> Level {
        model.weakest(|remark| remark.audit)
    }

    fn is_large(model: &Model) -> bool {
        remarks::on(model).iter().any(|remark| remark.is_large)
    }

    fn traits(model: &Model) -> Vec<&'static str> {
        remarks::on(model)
            .iter()
            .map(|remark| remark.what)
            .collect()
    }

    fn spaces(bounds: Bounds, profile: &Profile) -> Vec<Space<Model>> {
        let (from, to) = O::WAYS[0];
        names(bounds, profile, from, to)
    }
}
