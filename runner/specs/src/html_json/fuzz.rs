//! Fuzzing the four operations. All but `parse-path` start from a list of entries.

use formproof_reference::html_json::Entry;

use super::{
    generate, level,
    model::{self, Body, Control},
    operations::{ControlName, Decode, Encode, EncodeForm, Entries, ParsePath, UrlencodedBody},
    shrink,
};
use crate::{features::FILES, fuzz::fuzz};

fuzz!(ParsePath: String => {
    generate(u, _) => generate::lone_name(u),
    input(name) => ControlName { name: name.clone() },
    shrink(name) => shrink::one_name(name),
    grade(name) => level::lone_name(name),
    spaces(bounds, _) => generate::names(bounds).into_iter().collect(),
});

fuzz!(Encode: Vec<Entry> => {
    generate(u, profile) => generate::entries(u, profile),
    input(entries) => Entries { entries: entries.clone() },
    shrink(entries) => shrink::entries(entries),
    grade(entries) => level::entries(entries),
    is_stress(entries) => level::is_stress(entries),
    spaces(bounds, profile) => generate::spaces(bounds, profile.has(FILES)),
});

fuzz!(Decode: Body => {
    generate(u, profile) => generate::body(u, profile),
    input(body) => UrlencodedBody::new(body.spell()),
    shrink(body) => shrink::body(body),
    grade(body) => level::body(body),
    is_stress(body) => level::is_stress(&body.entries),
    spaces(bounds, _) => {
        let spaces = generate::spaces(bounds, false).into_iter();
        spaces.map(|space| space.map(Body::plain)).collect()
    },
});

fuzz!(EncodeForm: Vec<Control> => {
    generate(u, profile) => generate::controls(u, profile),
    input(controls) => model::page(controls),
    shrink(controls) => shrink::controls(controls),
    grade(controls) => level::controls(controls),
    is_stress(controls) => level::is_stressful_form(controls),
});
