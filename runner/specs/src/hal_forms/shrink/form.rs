//! Simpler forms.

use std::collections::HashSet;

use formproof_core::generate::{Syntax, Variants, shrink};
use formproof_reference::{Value, json::Json};

use super::{PLAIN, SMALL, dotted_name, frame, json, large, repeats};
use crate::hal_forms::{
    model::{
        field::{Attribute, Field, OptionSource, PATTERNS, TYPES},
        form::{CONTENT_TYPES, Form, METHODS, TARGETS},
    },
    operations::Encoding,
};

const PLAIN_URLS: &[&str] = &[
    "https://api.example/x",
    "https://api.example/y",
    "https://api.example/z",
];

pub(in super::super) fn form(form: &Form) -> Vec<Form> {
    let with_fields = |form: &mut Form, fields| form.fields = fields;
    let mut simpler = Variants::of(form);
    simpler.add_each(shrink::fewer(&form.fields), with_fields);
    if form.large.is_some_and(|it| it.size <= SMALL) {
        simpler.add(|it| *it = form.enlarged().into_owned());
    }
    simpler.add_each(large(&form.large), |it, large| it.large = large);
    simpler.add_each(frame(&form.frame), |it, frame| it.frame = frame);
    simpler.add_each(form.syntax.fewer(), |it, syntax| it.syntax = syntax);
    // A fault that has nothing to do with the encoding is one finding, not one for each.
    simpler.add(|it| (it.method, it.content_type) = (METHODS[0], CONTENT_TYPES[0]));
    let methods = shrink::before(form.method, METHODS);
    simpler.add_each(methods, |it, method| it.method = method);
    let labels = shrink::before(form.content_type, CONTENT_TYPES);
    simpler.add_each(labels, |it, label| it.content_type = label);
    let targets = shrink::option(&form.target, |target| {
        let plainer = shrink::before(target.as_str(), TARGETS);
        plainer.map(String::from).collect()
    });
    simpler.add_each(targets, |it, target| it.target = target);
    simpler.add_each(renamed_everywhere(&form.fields), with_fields);
    let plain = match form.encoding() {
        Encoding::UriList => PLAIN_URLS,
        _ => PLAIN,
    };
    let plainer = shrink::each(&form.fields, |it| field(it, plain));
    simpler.add_each(plainer, with_fields);

    let names = |form: &Form| repeats(form.fields.iter().map(|field| &*field.name));
    let values = |form: &Form| repeats(form.fields.iter().flat_map(Field::texts));
    let mut simpler = simpler.finish();
    simpler.retain(|it| {
        it != form && names(it) <= names(form) && values(it) <= values(form) && is_coherent(it)
    });
    simpler
}

/// Whether only the first field of each name has a value from the user.
fn is_coherent(form: &Form) -> bool {
    let mut names = HashSet::new();
    (form.fields.iter()).all(|field| names.insert(&field.name) || field.given.is_none())
}

/// The first step of one path, dropped or made simpler in all the paths that share it. Changing
/// one path at a time would part those that collide.
fn renamed_everywhere(fields: &[Field]) -> impl Iterator<Item = Vec<Field>> {
    let heads = fields
        .iter()
        .map(|field| field.name.split('.').next().unwrap_or_default());
    let shared = heads
        .clone()
        .filter(move |head| heads.clone().filter(|it| it == head).count() > 1);
    shared.take(1).flat_map(move |head| {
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
    let texts = || plain.iter().map(|text| Value::Text((*text).into()));
    if !matches!(field.given, Some(Value::Text(_))) {
        simpler.add_each(texts(), |it, text| *it = Field::new(&it.name, Some(text)));
    }
    simpler.add(|it| it.attributes = Syntax::NONE);
    simpler.add_each(field.attributes.fewer(), |it, attributes| {
        it.attributes = attributes
    });
    let kinds = shrink::option(&field.kind, |kind| {
        let kinds = TYPES.iter().map(|row| row.0);
        kinds.take_while(|it| it != kind).collect()
    });
    simpler.add_each(kinds, |it, kind| it.kind = kind);
    let patterns = shrink::option(&field.regex, |regex| {
        let patterns = PATTERNS.iter().map(|row| row.0);
        patterns.take_while(|it| it != regex).collect()
    });
    simpler.add_each(patterns, |it, regex| it.regex = regex);
    let without_options = |it: &mut Field| {
        (it.options, it.selected, it.spare) = (None, Vec::new(), 0);
        it.attributes = it
            .attributes
            .clone()
            .only(|attribute: Attribute| !attribute.needs_options());
    };
    if let Some(Value::List(items)) = &field.given {
        simpler.add_each(items.iter().take(4), |it, item| {
            it.given = Some(item.clone());
            without_options(it);
        });
    }
    simpler.add(without_options);
    simpler.add(|it| it.spare = 0);
    let offers = field.options.into_iter();
    let offers = offers.flat_map(|source| shrink::before(source, OptionSource::ALL));
    simpler.add_each(offers, |it, source| it.options = Some(source));
    let selections = shrink::list(&field.selected, |it| json(it, plain));
    simpler.add_each(selections, |it, selected| it.selected = selected);
    let mut presets = shrink::option(&field.preset, |it| json(it, plain));
    presets.retain(|preset| !preset.as_ref().is_some_and(is_hollow));
    simpler.add_each(presets, |it, preset| it.preset = preset);
    let values = match &field.given {
        Some(value @ (Value::Text(_) | Value::List(_))) => shrink::value(value, plain),
        Some(value) => texts().chain(shrink::value(value, plain)).collect(),
        None => texts().collect(),
    };
    simpler.add_each(values, |it, given| it.given = Some(given));
    simpler.add_each(dotted_name(&field.name), |it, name| it.name = name);
    simpler.finish()
}

/// An empty list or object as a template's value is in no case.
fn is_hollow(json: &Json) -> bool {
    json.as_array().is_some_and(<[Json]>::is_empty)
        || json.as_object().is_some_and(|it| it.is_empty())
}
