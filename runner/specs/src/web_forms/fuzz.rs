//! Fuzzing the five operations. All start from one [`Form`], and differ in how they write it.

use arbitrary::{Result, Unstructured};
use base64::{Engine, engine::general_purpose::STANDARD};
use formproof_core::{
    generate::{Grade, Profile},
    model::{Expect, Level},
    operation::Fuzz,
};
use formproof_reference::{
    File,
    html_json::{Entry, EntryValue},
};

use super::{
    generate, level,
    model::{COUNT, Form, Leaf, wire},
    operations::{Chunk, EntryList, Multipart, Page, Parse, RoundTrip, Source, Urlencoded},
    shrink,
};

impl<S: Source + for<'a> From<&'a Form>> Fuzz for Parse<S> {
    type Model = Form;

    fn generate(u: &mut Unstructured<'_>, profile: &Profile) -> Result<Form> {
        generate::form(u, profile, S::CHANNEL)
    }

    fn input(form: &Form) -> S {
        form.into()
    }

    fn shrink(form: &Form) -> Vec<Form> {
        shrink::form(form)
    }

    fn grade(form: &Form) -> Grade {
        level::grade(form)
    }

    fn expectations(form: &Form) -> Option<Vec<(Level, Expect)>> {
        Some(level::expectations(form))
    }

    fn is_stress(form: &Form) -> bool {
        let mut counts = form.members.iter().map(|(_, it)| it.parts().len());
        COUNT.is_stress(form.members.len()) || counts.any(|count| COUNT.is_stress(count))
    }
}

impl From<&Form> for Urlencoded {
    fn from(form: &Form) -> Self {
        Self {
            body: wire::urlencoded(&form.fields(), &form.syntax),
            notations: form.notations.clone(),
        }
    }
}

impl From<&Form> for Multipart {
    fn from(form: &Form) -> Self {
        let body = wire::multipart(&form.fields(), wire::BOUNDARY, &form.syntax);
        Self {
            content_type: format!("multipart/form-data; boundary={}", wire::BOUNDARY),
            chunks: (form.cuts.apply(&body).into_iter())
                .map(|piece| Chunk(piece.into()))
                .collect(),
            notations: form.notations.clone(),
        }
    }
}

impl From<&Form> for EntryList {
    fn from(form: &Form) -> Self {
        let entries = form.fields().into_iter().map(|(name, leaf)| {
            let value = match leaf {
                Leaf::Text(text) => EntryValue::Text(text),
                Leaf::File(file) => EntryValue::File(File {
                    name: file.name,
                    media_type: file.media_type,
                    body: STANDARD.encode(file.content),
                }),
            };
            Entry { name, value }
        });
        Self {
            entries: entries.collect(),
            notations: form.notations.clone(),
        }
    }
}

impl From<&Form> for Page {
    fn from(form: &Form) -> Self {
        Self {
            html: wire::page(&form.fields(), &form.syntax),
            notations: form.notations.clone(),
        }
    }
}

impl From<&Form> for RoundTrip {
    fn from(form: &Form) -> Self {
        let json = form.json().to_string().into();
        Self { json }
    }
}
