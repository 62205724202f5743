//! Fuzzing `encode-form`: the entries of `encode`, each dressed as a control.

use arbitrary::{Result, Unstructured};
use formproof_reference::html_json::{Entry, EntryValue, form_data_set};

use super::{
    super::{
        TYPED_VALUES,
        fuzz::{generate, simplify, traits},
    },
    EncodeForm, HtmlPage,
    model::{self, Control, Quirk, Widget},
};
use crate::{
    generate::{
        Profile, shrink,
        text::{self, one_in, pick},
    },
    model::Level,
    operation::Fuzz,
};

/// Each quirk with its phrase as a trait, most telling first.
const QUIRKS: &[(Quirk, &str)] = &[
    (Quirk::InComment, "a control in a comment"),
    (Quirk::InTemplate, "a control in a template"),
    (Quirk::InDatalist, "a control in a datalist"),
    (Quirk::InTableWithoutCell, "a control astray in a table"),
    (Quirk::InSparedLegend, "a control in a legend"),
    (Quirk::InDisabledFieldset, "a disabled fieldset"),
    (Quirk::UnknownForm, "a form attribute that names no form"),
    (Quirk::FormAttribute, "a form attribute"),
    (Quirk::AfterTheForm, "a control outside the form"),
    (Quirk::Dirname, "a dirname"),
    (Quirk::Slider, "a range input"),
    (Quirk::LeadingZero, "a number with a leading zero"),
    (Quirk::UpperCase, "upper-case markup"),
    (Quirk::SingleQuotes, "single quotes"),
    (Quirk::References, "a character reference"),
    (Quirk::Disabled, "a disabled control"),
    (Quirk::OptionText, "an option with no value"),
    (Quirk::Unchecked, "a choice left unmarked"),
];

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

impl Fuzz for EncodeForm {
    type Model = Vec<Control>;

    fn generate(u: &mut Unstructured<'_>, profile: &Profile) -> Result<Vec<Control>> {
        let entries = generate::entries(u, profile)?;
        let short = entries.len() <= SHORT;
        // Many forms have no quirk, so that a common fault does not hide a rare one.
        let quirky = short && one_in(u, 2)?;
        let mut controls = Vec::with_capacity(entries.len());
        for entry in entries {
            let mut control = Control {
                entry,
                widget: Widget::Plain,
                quirks: Vec::new(),
            };
            if short && control.text().is_some() {
                dress(u, &mut control, profile)?;
            }
            for mut control in with_rivals(u, control, controls.len())? {
                if quirky {
                    control.quirks.extend(quirks(u)?);
                }
                controls.push(control);
            }
        }
        Ok(controls)
    }

    fn input(controls: &Vec<Control>) -> HtmlPage {
        model::page(controls)
    }

    fn shrink(controls: &Vec<Control>) -> Vec<Vec<Control>> {
        let mut simpler = shrink::fewer(controls);
        simpler.retain(|controls| !controls.is_empty());
        simpler.extend(shrink::each(controls, plainer));
        let entries: Vec<Entry> = controls.iter().map(|c| c.entry.clone()).collect();
        let mut renamed = simplify::entries(&entries);
        renamed.retain(|entries| entries.len() == controls.len());
        simpler.extend(renamed.into_iter().map(|entries| {
            let holding = |(entry, control): (Entry, &Control)| Control {
                entry,
                ..control.clone()
            };
            entries.into_iter().zip(controls).map(holding).collect()
        }));
        simpler
    }

    fn level(controls: &Vec<Control>) -> Level {
        let entries = sent(controls);
        let breaks = |text: &str| text.contains(['\r', '\n']);
        let has_line_break = entries.iter().any(|Entry { name, value }| {
            breaks(name) || matches!(value, EntryValue::Text(text) if breaks(text))
        });
        let open = has_line_break || controls.iter().any(|c| c.has(Quirk::Dirname));
        let level = traits::level(&entries).max(Self::audit_level(controls));
        level.max(advisory_if(open))
    }

    fn audit_level(controls: &Vec<Control>) -> Level {
        let disputed = controls.iter().any(has_disputed_value);
        advisory_if(disputed || has_disputed_groups(controls))
    }

    fn is_large(controls: &Vec<Control>) -> bool {
        traits::is_large(&sent(controls))
    }

    fn is_stress(controls: &Vec<Control>) -> bool {
        // An implementation that wrongly sends a control meets its name too.
        let all: Vec<Entry> = controls.iter().map(|c| c.entry.clone()).collect();
        let has_index = |entry: &Entry| entry.name.matches(char::is_numeric).nth(3).is_some();
        traits::is_stress(&all) || (all.iter().any(has_index) && traits::is_stress(&sent(controls)))
    }

    fn traits(controls: &Vec<Control>) -> Vec<&'static str> {
        let present = |quirk| controls.iter().any(|control| control.has(quirk));
        let quirks = QUIRKS.iter().filter(|(quirk, _)| present(*quirk));
        let mut widgets: Vec<_> = controls.iter().filter_map(widget_trait).collect();
        widgets.sort_unstable();
        widgets.dedup();
        let of_markup = quirks.map(|(_, phrase)| *phrase).chain(widgets);
        of_markup.chain(traits::of(&sent(controls))).collect()
    }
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
            choice.entry.value = generate::plain_value(SHORT + start + position);
        }
        (choice.quirks).extend(one_in(u, 2)?.then_some(Quirk::Unchecked));
        (choice.quirks).extend(one_in(u, 4)?.then_some(Quirk::OptionText));
    }
    Ok(choices)
}

fn quirks(u: &mut Unstructured<'_>) -> Result<Vec<Quirk>> {
    // These two come up by chance too seldom.
    match u.int_in_range(0..=11)? {
        10 => Ok(vec![Quirk::Disabled]),
        11 => Ok(vec![Quirk::AfterTheForm, Quirk::FormAttribute]),
        _ => text::list(u, 0..=2, |u| Ok(pick(u, QUIRKS)?.0)),
    }
}

fn plainer(control: &Control) -> Vec<Control> {
    let with = |widget, quirks| Control {
        entry: control.entry.clone(),
        widget,
        quirks,
    };
    let fewer = shrink::fewer(&control.quirks).into_iter();
    let mut simpler: Vec<_> = fewer.map(|quirks| with(control.widget, quirks)).collect();
    if control.widget != Widget::Plain {
        simpler.push(with(Widget::Plain, control.quirks.clone()));
    }
    simpler
}

/// The entries that the form sends.
fn sent(controls: &[Control]) -> Vec<Entry> {
    let page = model::page(controls);
    form_data_set(&page.html, &page.files).unwrap_or_default()
}

fn advisory_if(open: bool) -> Level {
    if open { Level::Advisory } else { Level::Must }
}

/// Whether it takes a ruling, or one edition of HTML, to say what the control sends.
fn has_disputed_value(control: &Control) -> bool {
    let by_widget = match (control.widget, control.text()) {
        (Widget::Typed("number" | "datetime-local"), Some(_)) => true,
        // Browsers may write a domain in Punycode.
        (Widget::Typed("email"), Some(text)) => !text.is_ascii(),
        // Anything but a hash and six characters may be a colour to CSS.
        (Widget::Typed("color"), Some(text)) => !(text.starts_with('#') && text.len() == 7),
        (Widget::Typed("hidden"), _) => control.entry.name.eq_ignore_ascii_case("_charset_"),
        _ => false,
    };
    let is_slider =
        matches!(control.entry.value, EntryValue::Number(_)) && control.has(Quirk::Slider);
    by_widget || is_slider || control.has(Quirk::InDatalist)
}

/// Whether files have to be dealt among inputs of one name, or have no named input, or whether the
/// HTML of 2014, which ignored letter case there, could see fewer radio groups.
fn has_disputed_groups(controls: &[Control]) -> bool {
    let names = |wanted: fn(&Control) -> bool| -> Vec<&str> {
        let firsts = model::groups(controls).map(|group| &group[0]);
        (firsts
            .filter(|control| wanted(control))
            .map(|c| &*c.entry.name))
        .collect()
    };
    let any_pair = |names: &[&str], test: fn(&str, &str) -> bool| {
        (0..names.len()).any(|at| names[..at].iter().any(|earlier| test(earlier, names[at])))
    };
    let files = names(Control::is_file);
    let radios = names(|control| control.widget == Widget::Typed("radio"));
    files.contains(&"")
        || any_pair(&files, |a, b| a == b)
        || any_pair(&radios, |a, b| {
            a != b && (a.eq_ignore_ascii_case(b) || !a.is_ascii() || !b.is_ascii())
        })
}

fn widget_trait(control: &Control) -> Option<&'static str> {
    control.text()?;
    Some(match control.widget {
        Widget::Plain => return None,
        Widget::Textarea => "a textarea",
        Widget::Select { multiple: true } => "a multiple select",
        Widget::Select { multiple: false } => "a select",
        Widget::Typed("checkbox") => "a checkbox",
        Widget::Typed("radio") => "a radio button",
        Widget::Typed("hidden") => "a hidden input",
        Widget::Typed("number") => "text in a number input",
        Widget::Typed("submit" | "button" | "reset" | "image") => "a button",
        Widget::Typed(_) => "a typed input",
    })
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;
    use crate::{operation::Operation, specs::html_json::FILES};

    fn forms(profile: &Profile) -> impl Iterator<Item = Vec<Control>> {
        (0..1500).map(|seed| {
            let mut bytes = [0; 1024];
            fastrand::Rng::with_seed(seed).fill(&mut bytes);
            EncodeForm::generate(&mut Unstructured::new(&bytes), profile).unwrap()
        })
    }

    fn control(name: &str, value: &str, widget: Widget, quirks: &[Quirk]) -> Control {
        let (name, value) = (name.into(), EntryValue::Text(value.into()));
        Control {
            entry: Entry { name, value },
            widget,
            quirks: quirks.into(),
        }
    }

    #[test]
    fn every_quirk_comes_up_and_most_forms_are_binding() {
        let forms: Vec<_> = forms(&Profile::default()).collect();
        let seen: BTreeSet<_> = forms.iter().flat_map(EncodeForm::traits).collect();
        for (_, phrase) in QUIRKS {
            assert!(seen.contains(phrase), "{phrase}");
        }
        let binding = forms
            .iter()
            .filter(|form| EncodeForm::level(form) == Level::Must);
        assert!(binding.count() > forms.len() / 2);
    }

    #[test]
    fn no_form_needs_a_feature_that_is_lacking() {
        let profile = Profile {
            without: vec![FILES.into(), TYPED_VALUES.into()],
            stress: false,
        };
        for page in forms(&profile).map(|form| model::page(&form)) {
            assert!(EncodeForm::features(&page).is_empty(), "{}", page.html);
        }
    }

    #[test]
    fn markup_in_a_name_or_value_stays_text() {
        let text = "\"'></textarea></select>&amp;<!--\u{85}é";
        let select = Widget::Select { multiple: false };
        let spellings = [Quirk::SingleQuotes, Quirk::References, Quirk::OptionText];
        for widget in [Widget::Plain, Widget::Textarea, select] {
            for quirks in [&[][..], &spellings[..1], &spellings] {
                let form = [control(text, text, widget, quirks)];
                assert_eq!(sent(&form), [form[0].entry.clone()]);
            }
        }
    }

    #[test]
    fn what_html_leaves_open_is_advisory() {
        let radio = |name| control(name, "x", Widget::Typed("radio"), &[]);
        let one = |value, widget, quirks| vec![control("a", value, widget, quirks)];
        for (form, level) in [
            (one("x\ny", Widget::Plain, &[]), Level::Must),
            (one("x\ny", Widget::Textarea, &[]), Level::Advisory),
            (one("#00FF7F", Widget::Typed("color"), &[]), Level::Must),
            (one("red", Widget::Typed("color"), &[]), Level::Advisory),
            (one("x", Widget::Typed("number"), &[]), Level::Advisory),
            (one("x", Widget::Plain, &[Quirk::Dirname]), Level::Advisory),
            (
                one("x", Widget::Plain, &[Quirk::InDatalist]),
                Level::Advisory,
            ),
            (vec![radio("a"), radio("a")], Level::Must),
            (vec![radio("a"), radio("A")], Level::Advisory),
        ] {
            let html = model::page(&form).html;
            assert_eq!(EncodeForm::level(&form), level, "{html}");
        }
    }

    #[test]
    fn forms_with_one_fault_shrink_to_one_page() {
        // It fails an implementation that knows nothing of fieldsets.
        let fails = |form: &Vec<Control>| {
            let page = model::page(form);
            let misread = page.html.replace("<fieldset disabled>", "<fieldset>");
            form_data_set(&page.html, &page.files) != form_data_set(&misread, &page.files)
        };
        let shrunk = |mut form: Vec<Control>| {
            while let Some(simpler) = EncodeForm::shrink(&form).into_iter().find(fails) {
                form = simpler;
            }
            model::page(&form).html
        };
        let profile = Profile::default();
        let pages: BTreeSet<_> = forms(&profile).filter(fails).take(20).map(shrunk).collect();
        let smallest = "<form id=f enctype='application/json' novalidate>\
            <fieldset disabled><input name=\"a\" value=\"p\"></fieldset></form>";
        assert_eq!(pages, BTreeSet::from([smallest.to_owned()]));
    }
}
