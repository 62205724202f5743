//! The controls that hold entries.

use arbitrary::{Result, Unstructured};
use formproof_core::generate::{
    Profile,
    draw::{self, one_in, pick},
    text,
};
use formproof_reference::html_json::EntryValue;

use super::entries;
use crate::{
    features::TYPED_VALUES,
    html_json::model::{Control, MARKUP_VARIANTS, MarkupVariant, Widget, plain_value},
};

/// The types that accept only one format, each with valid values and near misses.
#[rustfmt::skip]
const FORMATS: &[(&str, &[&str])] = &[
    ("date", &["2014-12-01", "2000-02-29", "1900-02-29", "2014-04-31", "2014-12-1"]),
    ("month", &["2014-12", "2014-13", "0000-01"]),
    ("week", &["2015-W53", "2014-W53", "2014-w01"]),
    ("time", &["09:30", "09:30:00.250", "24:00", "9:30"]),
    ("datetime-local", &["2014-12-01T09:30", "2014-12-01 09:30:00", "2014-12-01"]),
    ("color", &["#00ff7f", "#00FF7F", "#00ff7g"]),
];

/// A longer form keeps its plain inputs, and only gets shorter.
const SHORT: usize = 16;

/// The entries of `encode`, each dressed as a control.
pub(in super::super) fn controls(
    u: &mut Unstructured<'_>,
    profile: &Profile,
) -> Result<Vec<Control>> {
    let entries = entries(u, profile)?;
    let short = entries.len() <= SHORT;
    // Many forms have no variant, so that a common fault does not hide a rare one.
    let is_varied = short && one_in(u, 2)?;
    let mut controls = Vec::with_capacity(entries.len());
    for entry in entries {
        let mut control = Control {
            entry,
            widget: Widget::Plain,
            variants: Vec::new(),
        };
        if short && control.text().is_some() {
            dress(u, &mut control, profile)?;
        }
        for mut control in with_rivals(u, control, controls.len())? {
            if is_varied {
                control.variants.extend(variants(u)?);
            }
            controls.push(control);
        }
    }
    Ok(controls)
}

/// Chooses the widget for a text, and at times a value that puts the widget to the test.
fn dress(u: &mut Unstructured<'_>, control: &mut Control, profile: &Profile) -> Result<()> {
    const TEXT_TYPES: &[&str] = &["text", "search", "tel", "password", "url", "email", "other"];
    let mut value = None;
    control.widget = match u.int_in_range(0..=19)? {
        0..=7 => Widget::Plain,
        8 => Widget::Typed("hidden"),
        9 => Widget::Typed(pick(u, TEXT_TYPES)?),
        10 => Widget::Typed(pick(u, &["submit", "button", "reset", "image"])?),
        11 => Widget::Typed("checkbox"),
        12 | 13 => Widget::Typed("radio"),
        14 | 15 => Widget::Textarea,
        16 | 17 => Widget::Select {
            multiple: one_in(u, 2)?,
        },
        18 if profile.has(TYPED_VALUES) => {
            value = Some(text::text(u)?);
            Widget::Typed("number")
        }
        _ => {
            let (kind, values) = pick(u, FORMATS)?;
            value = Some(pick(u, values)?.into());
            Widget::Typed(kind)
        }
    };
    if control.widget != Widget::Plain && one_in(u, 6)? {
        value = Some(text::awkward(u)?);
    }
    if let Some(value) = value {
        control.entry.value = EntryValue::Text(value);
    }
    Ok(())
}

/// `control`, and if it is a choice, up to two more of its name. Each may be left unmarked.
fn with_rivals(u: &mut Unstructured<'_>, control: Control, start: usize) -> Result<Vec<Control>> {
    let (Widget::Typed("checkbox" | "radio") | Widget::Select { .. }) = control.widget else {
        return Ok(vec![control]);
    };
    let mut choices = vec![control; u.int_in_range(1..=3)?];
    for (position, choice) in choices.iter_mut().enumerate() {
        if position > 0 {
            choice.entry.value = plain_value(SHORT + start + position);
        }
        (choice.variants).extend(one_in(u, 2)?.then_some(MarkupVariant::Unchecked));
        (choice.variants).extend(one_in(u, 4)?.then_some(MarkupVariant::OptionText));
    }
    Ok(choices)
}

fn variants(u: &mut Unstructured<'_>) -> Result<Vec<MarkupVariant>> {
    // These come up by chance too seldom.
    match u.int_in_range(0..=13)? {
        12 => Ok(vec![
            MarkupVariant::InSecondForm,
            MarkupVariant::FormAttribute,
        ]),
        13 => Ok(vec![
            MarkupVariant::OptionText,
            MarkupVariant::CommentInText,
        ]),
        10 => Ok(vec![MarkupVariant::Disabled]),
        11 => Ok(vec![
            MarkupVariant::AfterTheForm,
            MarkupVariant::FormAttribute,
        ]),
        _ => draw::list(u, 0..=2, |u| Ok(pick(u, MARKUP_VARIANTS)?.0)),
    }
}
