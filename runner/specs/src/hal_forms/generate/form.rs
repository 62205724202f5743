//! Random forms.

use arbitrary::{Result, Unstructured};
use formproof_core::generate::{
    Profile, Syntax,
    draw::{one_in, pick, sometimes},
    large::Large,
};

use super::{field::Fields, frame};
use crate::{
    features::FILES,
    hal_forms::{
        features::{self, DOTTED_PATHS, OPTIONS},
        model::form::{
            CONTENT_TYPES, Form, JSON, METHODS, MULTIPART, Size, TARGETS, TemplateVariant,
            URI_LIST, URLENCODED,
        },
        operations::Encoding,
    },
};

pub(in super::super) fn form(u: &mut Unstructured<'_>, profile: &Profile) -> Result<Form> {
    let is_large = one_in(u, 20)?;
    let is_basic = is_large || u.ratio(2, 5)?;
    let mut form = Form::plain(Vec::new());
    match is_basic && !is_large {
        true if profile.has(features::URI_LIST) && one_in(u, 7)? => {
            (form.method, form.content_type) = (pick(u, &METHODS[..2])?, Some(URI_LIST));
        }
        true if one_in(u, 8)? => form.method = pick(u, &METHODS[1..3])?,
        true => {}
        false => choose_encoding(u, profile, &mut form, is_large)?,
    }
    let encoding = form.encoding();
    form.frame = frame(u, is_basic, |_| true)?;
    if is_large {
        form.large = Some(Large::draw(u, profile, &sizes(profile, encoding))?);
    } else if !is_basic {
        form.target = sometimes(u, 5, |u| pick(u, TARGETS).map(String::from))?;
    } else if one_in(u, 16)? {
        form.target = Some(pick(u, &[TARGETS[0], TARGETS[2]])?.into());
    } else if one_in(u, 30)? {
        form.frame.fillers = 2;
    }
    let count = match encoding {
        Encoding::UriList if is_large => 0..=0,
        Encoding::UriList if is_basic || !one_in(u, 12)? => 1..=1,
        _ if is_large => 0..=1,
        _ if one_in(u, 40)? => 0..=0,
        _ => 1..=5,
    };
    form.fields = Fields::new(profile, encoding, is_basic).list(u, count)?;
    let is_bare = form.fields.is_empty() && !is_large;
    if is_bare && is_basic && one_in(u, 2)? {
        form.method = pick(u, &[Some(""), Some("SEND IT")])?;
    }
    form.syntax = Syntax::draw(u)?.only(|variant| match variant {
        TemplateVariant::NoMember => is_bare,
        _ => !is_basic,
    });
    Ok(form)
}

fn choose_encoding(
    u: &mut Unstructured<'_>,
    profile: &Profile,
    form: &mut Form,
    is_large: bool,
) -> Result<()> {
    let labels = [
        JSON, JSON, JSON, URLENCODED, URLENCODED, MULTIPART, MULTIPART, URI_LIST,
    ];
    form.content_type = match pick(u, &labels)? {
        _ if !is_large && one_in(u, 12)? => pick(u, CONTENT_TYPES)?,
        label => Some(label),
    };
    let is_lacking = match form.content_type {
        Some(MULTIPART) => !profile.has(features::MULTIPART),
        Some(URI_LIST) => !profile.has(features::URI_LIST),
        _ => false,
    };
    if is_lacking {
        form.content_type = Some(URLENCODED);
    }
    form.method = match u.int_in_range(0..=15)? {
        0..=8 => Some("POST"),
        9 | 10 => pick(u, &METHODS[1..3])?,
        11 | 12 => Some("GET"),
        _ if is_large => Some("GET"),
        13 => pick(u, &METHODS[4..6])?,
        _ => pick(u, METHODS)?,
    };
    Ok(())
}

/// What can grow in this encoding. What an encoder handles comes up more often than what a reader
/// of the document does, since each encoding has its own.
fn sizes(profile: &Profile, encoding: Encoding) -> Vec<Size> {
    use Size::*;
    let mut sizes = vec![Value, Value, Selection, Selection, Preset, Preselection];
    if encoding != Encoding::UriList {
        sizes.extend([Properties, Properties, Name, Name]);
    }
    match encoding {
        Encoding::Json => sizes.extend([Path, Path, Options, Templates, Target]),
        Encoding::Multipart => sizes.extend([File, File, Filename, Files, Lines]),
        _ => {}
    }
    sizes.retain(|size| match size {
        Selection | Preselection | Options => profile.has(OPTIONS),
        File | Filename | Files => profile.has(FILES),
        Path => profile.has(DOTTED_PATHS),
        _ => true,
    });
    sizes
}
