//! Simpler forms, boldest first.

use std::collections::HashSet;

use formproof_reference::Value;

use super::{
    model::{Field, Form, methods},
    operations::Encoding,
};
use crate::generate::{Variants, shrink};

const PLAIN_URLS: &[&str] = &["https://api.example/x", "https://api.example/y"];

pub(super) fn form(form: &Form) -> Vec<Form> {
    let with_fields = |form: &mut Form, fields| form.fields = fields;
    let mut simpler = Variants::of(form);
    simpler.add_each(shrink::fewer(&form.fields), with_fields);
    // A fault that has nothing to do with the encoding is one finding, not one for each.
    simpler.add(|it| (it.encoding, it.method) = (Encoding::Json, "POST"));
    simpler.add(|it| it.method = methods(it.encoding)[0]);
    simpler.add(|it| it.implicit_type = false);
    simpler.add(|it| it.targeted = false);
    simpler.add_each(renamed_everywhere(&form.fields), with_fields);
    let plainer = shrink::each(&form.fields, |it| field(it, plain(form.encoding)));
    simpler.add_each(plainer, with_fields);
    let mut simpler = simpler.finish();
    simpler.retain(|candidate| {
        let mut names = HashSet::new();
        candidate != form && (candidate.fields.iter()).all(|field| names.insert(&field.name))
    });
    simpler
}

/// The first step of one path, dropped or made simpler in all the paths that share it. Changing
/// one path at a time would part those that collide.
fn renamed_everywhere(fields: &[Field]) -> impl Iterator<Item = Vec<Field>> {
    let heads = fields.iter().filter_map(|field| field.name.split_once('.'));
    heads.take(1).flat_map(move |(head, _)| {
        let replacements = shrink::name(head).into_iter().map(Some);
        [None].into_iter().chain(replacements).map(move |new| {
            let mut fields = fields.to_vec();
            for field in &mut fields {
                let (first, rest) = field
                    .name
                    .split_at(field.name.find('.').unwrap_or(field.name.len()));
                match &new {
                    _ if first != head => {}
                    Some(new) => field.name = format!("{new}{rest}"),
                    None if rest.len() > 1 => field.name = rest[1..].into(),
                    None => {}
                }
            }
            fields
        })
    })
}

fn field(field: &Field, plain: &[&str]) -> Vec<Field> {
    let mut simpler = Variants::of(field);
    simpler.add(|it| it.required = false);
    match &field.given {
        Some(Value::List(items)) => simpler.add_each(items.iter().take(2), |it, item| {
            (it.given, it.options) = (Some(item.clone()), false);
        }),
        _ => simpler.add(|it| it.options = false),
    }
    let presets = shrink::option(&field.preset, |preset| shrink::towards(preset, plain));
    simpler.add_each(presets, |it, preset| it.preset = preset);
    let values = shrink::value(field.given.as_ref().unwrap_or(&Value::Null), plain);
    simpler.add_each(values, |it, given| it.given = Some(given));
    simpler.add_each(name(&field.name), |it, name| it.name = name);
    simpler.finish()
}

fn name(name: &str) -> Vec<String> {
    let steps: Vec<String> = name.split('.').map(String::from).collect();
    let paths = shrink::list(&steps, |step| shrink::name(step)).into_iter();
    let names = paths.map(|steps| steps.join("."));
    names.filter(|name| !name.is_empty()).collect()
}

/// The plainest values; two, since the values of a selection differ.
fn plain(encoding: Encoding) -> &'static [&'static str] {
    match encoding {
        Encoding::UriList => PLAIN_URLS,
        _ => &["x", "y"],
    }
}
