//! Fuzzing the four operations. All but `parse-path` start from a list of entries.

use arbitrary::{Result, Unstructured};
use formproof_core::{
    generate::{Bounds, Grade, Profile, Space},
    operation::Fuzz,
};
use formproof_reference::html_json::Entry;

use super::{
    generate, level,
    model::{self, Body, Control},
    operations::{
        ControlName, Decode, Encode, EncodeForm, Entries, HtmlPage, ParsePath, UrlencodedBody,
    },
    shrink,
};
use crate::features::FILES;

impl Fuzz for ParsePath {
    type Model = String;

    fn generate(u: &mut Unstructured<'_>, _: &Profile) -> Result<String> {
        generate::lone_name(u)
    }

    fn input(name: &String) -> ControlName {
        let name = name.clone();
        ControlName { name }
    }

    fn shrink(name: &String) -> Vec<String> {
        shrink::one_name(name)
    }

    fn grade(name: &String) -> Grade {
        level::lone_name(name)
    }

    fn spaces(bounds: Bounds, _: &Profile) -> Vec<Space<String>> {
        generate::names(bounds).into_iter().collect()
    }
}

impl Fuzz for Encode {
    type Model = Vec<Entry>;

    fn generate(u: &mut Unstructured<'_>, profile: &Profile) -> Result<Vec<Entry>> {
        generate::entries(u, profile)
    }

    fn input(entries: &Vec<Entry>) -> Entries {
        let entries = entries.clone();
        Entries { entries }
    }

    fn shrink(entries: &Vec<Entry>) -> Vec<Vec<Entry>> {
        shrink::entries(entries)
    }

    fn grade(entries: &Vec<Entry>) -> Grade {
        level::entries(entries)
    }

    fn is_stress(entries: &Vec<Entry>) -> bool {
        level::is_stress(entries)
    }

    fn spaces(bounds: Bounds, profile: &Profile) -> Vec<Space<Vec<Entry>>> {
        generate::spaces(bounds, profile.has(FILES))
    }
}

impl Fuzz for Decode {
    type Model = Body;

    fn generate(u: &mut Unstructured<'_>, profile: &Profile) -> Result<Body> {
        generate::body(u, profile)
    }

    fn input(body: &Body) -> UrlencodedBody {
        UrlencodedBody::new(body.spell())
    }

    fn shrink(body: &Body) -> Vec<Body> {
        shrink::body(body)
    }

    fn grade(body: &Body) -> Grade {
        level::body(body)
    }

    fn is_stress(body: &Body) -> bool {
        level::is_stress(&body.entries)
    }

    fn spaces(bounds: Bounds, _: &Profile) -> Vec<Space<Body>> {
        let spaces = generate::spaces(bounds, false).into_iter();
        spaces.map(|space| space.map(Body::plain)).collect()
    }
}

impl Fuzz for EncodeForm {
    type Model = Vec<Control>;

    fn generate(u: &mut Unstructured<'_>, profile: &Profile) -> Result<Vec<Control>> {
        generate::controls(u, profile)
    }

    fn input(controls: &Vec<Control>) -> HtmlPage {
        model::page(controls)
    }

    fn shrink(controls: &Vec<Control>) -> Vec<Vec<Control>> {
        shrink::controls(controls)
    }

    fn grade(controls: &Vec<Control>) -> Grade {
        level::controls(controls)
    }

    fn is_stress(controls: &Vec<Control>) -> bool {
        level::is_stressful_form(controls)
    }
}
