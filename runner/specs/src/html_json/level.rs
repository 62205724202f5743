//! The grade of entries, a body or a form: its level, its size, and what may be behind a fault.

use std::collections::BTreeSet;

use arbitrary::Result;
use formproof_core::generate::{
    Grade, Tolerance, present,
    strictness::{DISPUTED, LARGE, RULING},
    tags::{EMPTY, any_pair, is_identifier, is_plain},
};
use formproof_reference::html_json::{Entry, EntryValue, Path, Step, form_data_set, parse_path};

use super::model::{self, Body, BodyVariant, Control, MARKUP_VARIANTS, MarkupVariant, Widget};

/// The sizes that the `must` cases require. Past them, an implementation may refuse.
const MODEST_INDEX: u64 = 21;
const MODEST_STEPS: usize = 12;
const PARSED_STEPS: usize = 40;
const MODEST_ENTRIES: usize = 30;
const MODEST_TEXT: usize = 64;

/// The sizes that need `--stress`. Common JSON writers stop at 100 levels.
const STRESS_INDEX: u64 = 10_000;
const STRESS_STEPS: usize = 96;
const STRESS_ENTRIES: usize = 2_000;

/// From here on, an ECMAScript number no longer tells neighbouring indices apart.
const INEXACT_INDEX: u64 = 1 << 53;

/// Pairs of entries are compared among this many at the start of a list.
const PAIRED: usize = 16;

/// The value of an index, or the highest there is.
fn index(step: &Step<'_>) -> Option<u64> {
    match step {
        Step::Key(_) => None,
        Step::Index(index) => Some(index.to_string().parse().unwrap_or(u64::MAX)),
    }
}

/// The entries' paths. One past the reference's limit has no steps.
fn paths(entries: &[Entry]) -> Vec<Path<'_>> {
    let paths = entries.iter().map(|entry| parse_path(&entry.name));
    paths.map(Result::unwrap_or_default).collect()
}

fn highest_index(paths: &[Path<'_>]) -> u64 {
    let steps = paths.iter().flat_map(|path| &path.steps);
    steps.filter_map(index).max().unwrap_or(0)
}

fn is_deeper_than(path: &Path<'_>, steps: usize) -> bool {
    path.steps.is_empty() || path.steps.len() > steps
}

fn is_file(entry: &Entry) -> bool {
    matches!(entry.value, EntryValue::File(_))
}

/// Whether `inner` leads through the place of `outer`, and further.
fn is_within(inner: &Path<'_>, outer: &Path<'_>) -> bool {
    inner.steps.len() > outer.steps.len() && inner.steps.starts_with(&outer.steps)
}

fn has_long_text(Entry { name, value }: &Entry) -> bool {
    name.split('[').any(|key| key.len() > MODEST_TEXT)
        || matches!(value, EntryValue::Text(text) if text.len() > MODEST_TEXT)
}

/// Parsing costs little, so the `must` cases ask for any index that a double tells apart.
pub(super) fn lone_name(name: &str) -> Grade {
    let (name, value) = (name.to_owned(), model::plain_value(0));
    let entries = [Entry { name, value }];
    let paths = paths(&entries);
    let may_round = |step: &Step<'_>| match step {
        Step::Index(digits) if index(step) >= Some(INEXACT_INDEX) => {
            // A double holds a power of ten, and ECMAScript prints it in full up to this one.
            let digits = digits.to_string();
            digits.len() > 21 || digits.trim_end_matches('0') != "1"
        }
        _ => false,
    };
    let mut grade = Grade::default();
    grade.weaken(paths[0].steps.iter().any(may_round), RULING);
    grade.weaken(
        highest_index(&paths) >= INEXACT_INDEX || has_long_text(&entries[0]),
        LARGE,
    );
    grade.weaken(is_deeper_than(&paths[0], PARSED_STEPS), LARGE);
    grade.tag(tags(&entries, &paths));
    grade
}

pub(super) fn entries(entries: &[Entry]) -> Grade {
    with_entries(Grade::default(), entries)
}

fn with_entries(mut grade: Grade, entries: &[Entry]) -> Grade {
    let paths = paths(entries);
    let highest = highest_index(&paths);
    grade.weaken(
        highest >= INEXACT_INDEX || meets_a_file(entries, &paths),
        RULING,
    );
    grade.weaken(
        entries.len() > MODEST_ENTRIES || highest > MODEST_INDEX,
        LARGE,
    );
    grade.weaken(
        paths.iter().any(|path| is_deeper_than(path, MODEST_STEPS)),
        LARGE,
    );
    grade.weaken(entries.iter().any(has_long_text), LARGE);
    grade.tag(tags(entries, &paths));
    grade
}

/// Whether a later entry may meet a file or its flag, which takes a ruling.
fn meets_a_file(entries: &[Entry], paths: &[Path<'_>]) -> bool {
    let mut files = (0..entries.len()).filter(|&at| is_file(&entries[at]));
    files.any(|file| {
        (file + 1..entries.len()).any(|later| {
            let path = &paths[later];
            let lands_on_object = path.steps == paths[file].steps
                || paths[..later]
                    .iter()
                    .any(|earlier| is_within(earlier, path));
            is_within(path, &paths[file]) || (lands_on_object && !is_file(&entries[later]))
        })
    })
}

pub(super) fn is_stress(entries: &[Entry]) -> bool {
    // This runs for every input, and nearly all are small at a glance.
    let is_small = |Entry { name, .. }: &Entry| {
        name.len() < STRESS_STEPS && name.bytes().filter(u8::is_ascii_digit).count() < 5
    };
    if entries.len() > STRESS_ENTRIES || entries.iter().all(is_small) {
        return entries.len() > STRESS_ENTRIES;
    }
    let paths = paths(entries);
    // In an object an index is only a key. A file can wrap that object in an array again.
    let in_object = |entry: usize, depth: usize| {
        let made_by = |earlier: &Path<'_>| {
            matches!(earlier.steps.get(depth), Some(Step::Key(_)))
                && earlier.steps[..depth] == paths[entry].steps[..depth]
        };
        paths[..entry].iter().any(made_by) && !entries.iter().any(is_file)
    };
    paths.iter().enumerate().any(|(entry, path)| {
        let mut steps = path.steps.iter().enumerate();
        is_deeper_than(path, STRESS_STEPS)
            || steps
                .any(|(depth, step)| index(step) >= Some(STRESS_INDEX) && !in_object(entry, depth))
    })
}

/// Sizes and oddities come before clashes, since a shrunk input keeps one only if it matters.
fn tags(entries: &[Entry], paths: &[Path<'_>]) -> Vec<&'static str> {
    let name = |test: fn(&str) -> bool| entries.iter().any(|entry| test(&entry.name));
    let value = |test: fn(&EntryValue) -> bool| entries.iter().any(|entry| test(&entry.value));
    let text = |test: fn(&str) -> bool| {
        (entries.iter()).any(|entry| matches!(&entry.value, EntryValue::Text(text) if test(text)))
    };
    let path = |test: fn(&Path<'_>) -> bool| paths.iter().any(test);
    let key = |test: fn(&str) -> bool| {
        let mut steps = paths.iter().flat_map(|path| &path.steps);
        steps.any(|step| matches!(step, Step::Key(key) if test(key)))
    };
    let pair = |test: &dyn Fn(usize, usize) -> bool| {
        any_pair(0..entries.len().min(PAIRED), |a, b| test(*a, *b))
    };
    let forks = |a: usize, b: usize| {
        let mut steps = paths[a].steps.iter().zip(&paths[b].steps);
        let fork = steps.find(|(a, b)| a != b);
        fork.is_some_and(|(a, b)| index(a).is_some() != index(b).is_some())
    };
    let parting_keys = |test: fn(&str, &str) -> bool| {
        pair(&|a, b| {
            let mut steps = paths[a].steps.iter().zip(&paths[b].steps);
            let fork = steps.find(|(a, b)| a != b);
            matches!(fork, Some((Step::Key(a), Step::Key(b))) if test(a, b) || test(b, a))
        })
    };
    #[rustfmt::skip]
    let tags = [
        ("many entries", entries.len() > 8),
        ("a deep path", path(|path| is_deeper_than(path, 5))),
        ("a high index", highest_index(paths) > 9),
        ("long text", entries.iter().any(has_long_text)),
        (EMPTY.of_name, name(str::is_empty)),
        ("a malformed name", path(|path| matches!(path.steps[..], [Step::Key(key)] if key.contains('[')))),
        ("keys that differ in case", parting_keys(|a, b| a.to_lowercase() == b.to_lowercase())),
        ("a key that starts with another", entries.len() <= 8 && parting_keys(|a, b| !b.is_empty() && a.starts_with(b))),
        ("a special key", key(is_identifier)),
        ("an odd key", key(|key| !is_identifier(key) && !is_plain(key))),
        ("an index with a leading zero", name(|name| {
            name.as_bytes().array_windows().any(|window| matches!(window, [b'[', b'0', b'0'..=b'9']))
        })),
        ("a file", entries.iter().any(is_file)),
        ("a number or true", value(|v| matches!(v, EntryValue::Number(_) | EntryValue::True))),
        (EMPTY.of_value, text(str::is_empty)),
        ("an odd value", text(|text| !text.is_empty() && !is_plain(text))),
        ("equal values", pair(&|a, b| entries[a].value == entries[b].value)),
        ("a path through a value", pair(&|a, b| is_within(&paths[b], &paths[a]))),
        ("a value where a path goes on", pair(&|a, b| is_within(&paths[a], &paths[b]))),
        ("an index beside a key", pair(&forks)),
        ("a repeated append", pair(&|a, b| paths[a] == paths[b] && paths[a].append)),
        ("a repeated name", pair(&|a, b| paths[a].steps == paths[b].steps)),
        ("an array within an array", path(|path| path.steps.iter().filter_map(index).count() > 1)),
        ("an index above zero", highest_index(paths) > 0),
        ("an append", path(|path| path.append)),
        ("an index", path(|path| path.steps.iter().any(|step| matches!(step, Step::Index(_))))),
        ("a nested key", path(|path| path.steps.iter().skip(1).any(|s| matches!(s, Step::Key(_))))),
    ];
    present(tags)
}

/// It takes a ruling to read a body that no browser sends, but seldom to say what values it has.
pub(super) fn body(Body { entries, syntax }: &Body) -> Grade {
    let lenient = [
        BodyVariant::BareText,
        BodyVariant::NoEqualsSign,
        BodyVariant::EmptyFields,
    ];
    let is_lenient = lenient.into_iter().any(|variant| syntax.has(variant))
        || entries.iter().any(|entry| entry.name.is_empty());
    // A blank may be a field with no value, or none at all. A bare `;` may end a field.
    let is_unclear = |Entry { name, value }: &Entry| {
        let splits = |text: &str| syntax.has(BodyVariant::BareText) && text.contains(';');
        splits(name) || matches!(value, EntryValue::Text(text) if text.is_empty() || splits(text))
    };
    let mut grade = Grade::default();
    grade.weaken(is_lenient, RULING);
    grade.weaken(is_lenient && entries.iter().any(is_unclear), DISPUTED);
    grade.tag(syntax.tags());
    with_entries(grade, entries)
}

pub(super) fn controls(controls: &[Control]) -> Grade {
    let entries = sent(controls);
    let breaks = |text: &str| text.contains(['\r', '\n']);
    let has_line_break = entries.iter().any(|Entry { name, value }| {
        breaks(name) || matches!(value, EntryValue::Text(text) if breaks(text))
    });
    let has = |variant| controls.iter().any(|control| control.has(variant));
    let widgets: BTreeSet<_> = controls.iter().filter_map(widget_tag).collect();
    let tolerance = controls.iter().map(tolerance).max().unwrap_or_default();
    let mut grade = Grade::default();
    grade.weaken(has(MarkupVariant::Dirname), RULING);
    grade.weaken(
        controls.iter().any(has_disputed_value) || has_disputed_files(controls),
        DISPUTED,
    );
    grade.weaken(has_line_break, RULING.tolerating(Tolerance::Spelling));
    grade.weaken(tolerance != Tolerance::None, RULING.tolerating(tolerance));
    grade.weaken(
        has_disputed_radios(controls),
        RULING.tolerating(Tolerance::Values),
    );
    grade.tag(present(
        MARKUP_VARIANTS
            .iter()
            .map(|&(variant, phrase)| (phrase, has(variant))),
    ));
    grade.tag(widgets);
    with_entries(grade, &entries)
}

pub(super) fn is_stressful_form(controls: &[Control]) -> bool {
    // An implementation that wrongly sends a control meets its name too.
    let all: Vec<Entry> = controls.iter().map(|c| c.entry.clone()).collect();
    let has_index = |entry: &Entry| entry.name.matches(char::is_numeric).nth(3).is_some();
    is_stress(&all) || (all.iter().any(has_index) && is_stress(&sent(controls)))
}

/// The entries that the form sends.
pub(super) fn sent(controls: &[Control]) -> Vec<Entry> {
    let page = model::page(controls);
    form_data_set(&page.html, &page.files).unwrap_or_default()
}

/// How browsers, or editions of HTML, may fairly differ on what the control sends.
fn tolerance(control: &Control) -> Tolerance {
    // The reference finds no input for such a file, and a browser finds one that sends nothing.
    if control.is_file() && control.entry.name.is_empty() {
        return Tolerance::Values;
    }
    let (Widget::Typed(kind), Some(text)) = (control.widget, control.text()) else {
        return Tolerance::None;
    };
    let may_round = |number: f64| !number.is_normal() || text.len() > f64::DIGITS as usize;
    match kind {
        // Browsers may write a domain in Punycode.
        "email" if !text.is_ascii() => Tolerance::Values,
        // Anything but a hash and six characters may be a colour to CSS.
        "color" if !(text.starts_with('#') && text.len() == 7) => Tolerance::Values,
        "hidden" if control.entry.name.eq_ignore_ascii_case("_charset_") => Tolerance::Values,
        "number" if text.parse().is_ok_and(may_round) => Tolerance::Spelling,
        _ => Tolerance::None,
    }
}

/// Whether it takes a ruling to say what the control sends.
fn has_disputed_value(control: &Control) -> bool {
    let is_ruled = matches!(control.widget, Widget::Typed("number" | "datetime-local"));
    let is_slider =
        matches!(control.entry.value, EntryValue::Number(_)) && control.has(MarkupVariant::Slider);
    (is_ruled && control.text().is_some()) || is_slider || control.has(MarkupVariant::InDatalist)
}

/// The first control of each element that is `wanted`.
fn elements(controls: &[Control], wanted: fn(&Control) -> bool) -> impl Iterator<Item = &Control> {
    let firsts = model::groups(controls).map(|group| &group[0]);
    firsts.filter(move |control| wanted(control))
}

/// Whether files have to be dealt among inputs of one name.
fn has_disputed_files(controls: &[Control]) -> bool {
    any_pair(elements(controls, Control::is_file), |a, b| {
        a.entry.name == b.entry.name
    })
}

/// Whether a radio button may fairly be seen to uncheck one outside its group. The HTML of 2014
/// ignored letter case there, and Chromium lets a button join the form around it before it reads
/// a `form` attribute that names none.
fn has_disputed_radios(controls: &[Control]) -> bool {
    let is_checked =
        |c: &Control| c.widget == Widget::Typed("radio") && !c.has(MarkupVariant::Unchecked);
    any_pair(elements(controls, is_checked), |earlier, later| {
        let (a, b) = (&earlier.entry.name, &later.entry.name);
        match a == b {
            true => {
                later.has(MarkupVariant::UnknownForm) && !later.has(MarkupVariant::AfterTheForm)
            }
            false => a.eq_ignore_ascii_case(b) || !a.is_ascii() || !b.is_ascii(),
        }
    })
}

fn widget_tag(control: &Control) -> Option<&'static str> {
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
