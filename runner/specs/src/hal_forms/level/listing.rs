//! What is notable in a list of options, and how firmly each such thing binds.

use std::collections::HashSet;

use formproof_core::{
    generate::{
        Grade,
        Minimum::Listed,
        Strictness,
        strictness::{MUST, RULING, SHOULD},
    },
    model::Level::{Advisory, Must, Should},
};
use formproof_reference::json::Json;

use super::{
    frame, link, listed_or_refused,
    text::{self, Role},
};
use crate::hal_forms::model::{
    as_text,
    listing::{Format, Item, Listing, Step},
    unit::Unit,
    variant::ListVariant,
};

/// Recommended, and a client that does not refuse has to give every option.
const WHOLE: Strictness = listed_or_refused(Should);
/// A ruling, and a client that does not refuse has to give every option.
const WHOLE_RULING: Strictness = listed_or_refused(Advisory);

/// The grade of an enlarged list.
pub(in super::super) fn of(listing: &Listing) -> Grade {
    let mut grade = Grade::default();
    let count = listing.items().count();
    grade.note_large(Unit::Items.is_large(listing.pages.len()), "many pages");
    let longest = listing.pages.iter().map(Vec::len).max();
    grade.note_large(Unit::Items.is_large(longest.unwrap_or(0)), "many options");
    grade.note_large(Unit::Items.is_large(listing.fillers), "many properties");
    grade.note_syntax(&listing.syntax, |it| variant(listing, it));
    fields(&mut grade, listing);
    for each in listing.items() {
        item(&mut grade, listing, each);
    }
    repeats(&mut grade, listing);
    link::note(&mut grade, &listing.link);
    frame::note(&mut grade, &listing.frame, WHOLE);
    grade.note(listing.fillers > 0, "several properties", MUST);
    grade.note(listing.name.contains('.'), "a dotted name", MUST);
    for step in listing.name.split('.') {
        text::note(&mut grade, step, Role::Name);
    }
    let is_paged = listing.pages.len() > 1;
    let has_gap = is_paged && listing.pages.iter().any(Vec::is_empty);
    grade.note(has_gap, "an empty page", MUST);
    grade.note(listing.pages.len() > 2, "three or more pages", MUST);
    grade.note(is_paged, "several pages", WHOLE);
    let is_blank = listing.format == Format::Csv;
    grade.note(
        count == 0,
        "no options",
        if is_blank { RULING } else { MUST },
    );
    grade.note(count > 1, "several options", MUST);
    match listing.format {
        Format::Json => {}
        Format::Inline => grade.note(true, "inline options", WHOLE),
        Format::Csv => grade.note(true, "a CSV response", MUST),
        Format::Hal => grade.note(true, "a HAL response", MUST),
    }
    grade
}

fn variant(listing: &Listing, variant: ListVariant) -> Strictness {
    use ListVariant::*;
    let has_quote = |json: &Json| json.as_str().is_some_and(|it| it.contains('"'));
    match variant {
        UnknownProperty | NoResponse | UnknownType | WrongTop | OpenQuote | ByteOrderMark
        | Fragment | MissingPage => RULING,
        CutBody | Cycle | BlankLine | LineFeeds => WHOLE_RULING,
        BareQuotes if listing.items().flat_map(contents).any(has_quote) => WHOLE_RULING,
        LinkBesideInline | UnparsableInline | NumberColumns | RelativeSelf => SHOULD,
        TemplatedNext | NextInArray | RelativeNext => SHOULD,
        OtherPageLinks | BareQuotes | NoFinalBreak | AllQuoted | LoneItem | NothingEmbedded
        | OtherRelations | NestedItems | HalForms | WrongHint | NoHint | Capitals | Charset
        | Profile | Target | Selection | Neighbours | Lookalikes | Escapes => MUST,
    }
}

fn contents(item: &Item) -> impl Iterator<Item = &Json> {
    item.prompt.iter().chain(&item.value)
}

fn fields(grade: &mut Grade, listing: &Listing) {
    for (place, what) in [
        (&listing.prompt_field, "a promptField"),
        (&listing.value_field, "a valueField"),
    ] {
        let Some(place) = place else {
            continue;
        };
        grade.note_large(Unit::Levels.is_large(place.len()), "a long pointer");
        for step in place {
            match step {
                Step::Key(key) => {
                    grade.note_large(Unit::Characters.is_large(key.len()), "a long field name");
                    let is_escaped = listing.format == Format::Hal && key.contains(['~', '/']);
                    grade.note(is_escaped, "an escape in a pointer", MUST);
                    text::note(grade, key, Role::Name);
                }
                Step::Index(index) => {
                    grade.note_large(Unit::Items.is_large(*index), "a high index");
                    grade.note(*index > 9, "an index of two digits", MUST);
                    grade.note(*index == 0, "an index of zero", MUST);
                    let is_hal = listing.format == Format::Hal;
                    grade.note(is_hal, "a pointer into an array", MUST);
                }
            }
        }
        grade.note(place.is_empty(), "an empty pointer", MUST);
        grade.note(place.len() > 1, "a pointer of several steps", MUST);
        grade.note(true, what, MUST);
    }
    let [prompt, value] = listing.places();
    grade.note(prompt == value, "one field for both", MUST);
}

fn item(grade: &mut Grade, listing: &Listing, item: &Item) {
    let is_csv = listing.format == Format::Csv;
    grade.note(item.value.is_none(), "an option with no value", RULING);
    if item.is_bare {
        let has_fields = listing.prompt_field.is_some() || listing.value_field.is_some();
        let strictness = match (has_fields, is_csv) {
            (false, _) => WHOLE,
            (true, false) => SHOULD,
            (true, true) => RULING,
        };
        grade.note(true, "a plain value", strictness);
    } else {
        match &item.prompt {
            None if is_csv => grade.note(true, "an empty prompt", RULING),
            None => grade.note(true, "an option with no prompt", SHOULD),
            Some(prompt) => {
                grade.note(prompt.as_str() == Some(""), "an empty prompt", RULING);
                content(grade, listing, prompt);
            }
        }
    }
    if let Some(value) = &item.value {
        // It may serve as a prompt too.
        let is_prompt = || item.is_bare || listing.places()[0] == listing.places()[1];
        grade.weaken(value.as_str() == Some("") && is_prompt(), RULING);
        let is_scalar = !matches!(value, Json::Array(_) | Json::Object(_));
        grade.weaken(!is_scalar, RULING);
        content(grade, listing, value);
    }
}

fn content(grade: &mut Grade, listing: &Listing, json: &Json) {
    let is_hal = listing.format == Format::Hal;
    match json {
        Json::String(value) => {
            grade.note_large(Unit::Characters.is_large(value.len()), "a long value");
            text::note(grade, value, Role::Value);
            if listing.format == Format::Csv {
                // RFC 4180 has only visible ASCII, and line breaks in quotes.
                let is_known = |c| matches!(c, ' '..='~' | '\r' | '\n');
                grade.weaken(!value.chars().all(is_known), WHOLE);
                grade.weaken(value.starts_with('\u{feff}'), RULING);
            }
        }
        Json::Null => grade.note(true, "a null", RULING),
        Json::Array(_) | Json::Object(_) => {
            let (depth, width) = extent(json);
            grade.note_large(Unit::Levels.is_large(depth), "a deep prompt");
            grade.note_large(Unit::Items.is_large(width), "a wide prompt");
            grade.note(
                true,
                "an object or array",
                if is_hal { MUST } else { RULING },
            );
        }
        Json::Bool(_) | Json::Number(_) => {
            let text = as_text(json);
            let is_long = text.len() > 15;
            let what = match &*text {
                "0" | "false" => "zero or false",
                "true" => "true",
                _ if is_long => "a long number",
                _ => "a number",
            };
            // A client may give it as text.
            let strictness = match listing.format {
                Format::Inline => WHOLE_RULING,
                _ if is_long || matches!(json, Json::Bool(_)) => {
                    Strictness::several(Listed).refusable_at(Must)
                }
                _ => Strictness::several(Listed),
            };
            grade.note(true, what, strictness);
            // No case says what becomes of it inside a prompt that is a whole item.
            let is_inside = is_hal && listing.prompt_field.as_ref().is_none_or(Vec::is_empty);
            grade.weaken(is_long && is_inside, RULING);
        }
    }
}

/// How deep the first members go, and how many there are at the top.
fn extent(json: &Json) -> (usize, usize) {
    let depth = std::iter::successors(Some(json), |it| first_member(it)).count();
    (depth, json.as_object().map_or(0, |members| members.len()))
}

fn first_member(json: &Json) -> Option<&Json> {
    let in_object = || json.as_object()?.values().next();
    json.as_array().and_then(<[Json]>::first).or_else(in_object)
}

fn repeats(grade: &mut Grade, listing: &Listing) {
    let (mut prompts, mut values) = (HashSet::new(), HashSet::new());
    let [prompt_place, value_place] = listing.places();
    let text = |json: &Option<Json>| json.as_ref().map(as_text);
    for item in listing.items() {
        let has_prompt = !item.is_bare && item.prompt.is_some() && prompt_place != value_place;
        let prompt = if has_prompt {
            &item.prompt
        } else {
            &item.value
        };
        let same_prompt = !prompts.insert(text(prompt));
        let same_value = !values.insert(text(&item.value));
        let strictness = match listing.format {
            _ if same_prompt && same_value => RULING,
            Format::Csv => MUST,
            _ if same_value => WHOLE_RULING,
            _ => WHOLE,
        };
        grade.note(same_prompt, "one prompt twice", strictness);
        grade.note(same_value, "one value twice", strictness);
    }
    let is_mixed = listing.items().any(|it| it.is_bare) && listing.items().any(|it| !it.is_bare);
    grade.note(is_mixed, "options of two shapes", WHOLE_RULING);
}
