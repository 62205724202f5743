//! What is notable in a list of options, and how firmly each such thing binds.

use std::collections::HashSet;

use formproof_core::model::Level::{Advisory, Should};
use formproof_reference::json::Json;

use super::{
    Floor::{Fair, FairOrRefused},
    Hold, MUST, Notes, RULING, SHOULD, frame, link,
    text::{self, Role},
};
use crate::hal_forms::model::{
    as_text,
    listing::{Format, Item, Listing, Step},
    quirk::Quirk,
    stretch::Unit,
};

/// Recommended, and a client that does not refuse has to give every option.
const WHOLE: Hold = Hold::new(Should, FairOrRefused);
/// A ruling, and a client that does not refuse has to give every option.
const WHOLE_RULING: Hold = Hold::new(Advisory, FairOrRefused);

/// The notes on a list that is in full.
pub(in super::super) fn of(listing: &Listing) -> Notes {
    let mut notes = Notes::new();
    let count = listing.items().count();
    notes.size(listing.pages.len(), Unit::Items, "many pages");
    let longest = listing.pages.iter().map(Vec::len).max();
    notes.size(longest.unwrap_or(0), Unit::Items, "many options");
    notes.size(listing.fillers, Unit::Items, "many properties");
    notes.syntax(&listing.quirks, |it| quirk(listing, it));
    fields(&mut notes, listing);
    for each in listing.items() {
        item(&mut notes, listing, each);
    }
    repeats(&mut notes, listing);
    link::note(&mut notes, &listing.link);
    frame::note(&mut notes, &listing.frame, WHOLE);
    notes.note(listing.fillers > 0, "several properties", MUST);
    notes.note(listing.name.contains('.'), "a dotted name", MUST);
    for step in listing.name.split('.') {
        text::note(&mut notes, step, Role::Name);
    }
    let is_paged = listing.pages.len() > 1;
    let has_gap = is_paged && listing.pages.iter().any(Vec::is_empty);
    notes.note(has_gap, "an empty page", MUST);
    notes.note(listing.pages.len() > 2, "three or more pages", MUST);
    notes.note(is_paged, "several pages", WHOLE);
    let is_blank = listing.format == Format::Csv;
    notes.note(
        count == 0,
        "no options",
        if is_blank { RULING } else { MUST },
    );
    notes.note(count > 1, "several options", MUST);
    match listing.format {
        Format::Json => {}
        Format::Inline => notes.note(true, "inline options", WHOLE),
        Format::Csv => notes.note(true, "a CSV response", MUST),
        Format::Hal => notes.note(true, "a HAL response", MUST),
    }
    notes
}

fn quirk(listing: &Listing, quirk: Quirk) -> Hold {
    use Quirk::*;
    let has_quote = |json: &Json| json.as_str().is_some_and(|it| it.contains('"'));
    match quirk {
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

fn fields(notes: &mut Notes, listing: &Listing) {
    for (place, what) in [
        (&listing.prompt_field, "a promptField"),
        (&listing.value_field, "a valueField"),
    ] {
        let Some(place) = place else {
            continue;
        };
        notes.size(place.len(), Unit::Levels, "a long pointer");
        for step in place {
            match step {
                Step::Key(key) => {
                    notes.size(key.len(), Unit::Characters, "a long field name");
                    let is_escaped = listing.format == Format::Hal && key.contains(['~', '/']);
                    notes.note(is_escaped, "an escape in a pointer", MUST);
                    text::note(notes, key, Role::Name);
                }
                Step::Index(index) => {
                    notes.size(*index, Unit::Items, "a high index");
                    notes.note(*index > 9, "an index of two digits", MUST);
                    notes.note(*index == 0, "an index of zero", MUST);
                    let is_hal = listing.format == Format::Hal;
                    notes.note(is_hal, "a pointer into an array", MUST);
                }
            }
        }
        notes.note(place.is_empty(), "an empty pointer", MUST);
        notes.note(place.len() > 1, "a pointer of several steps", MUST);
        notes.note(true, what, MUST);
    }
    let [prompt, value] = listing.places();
    notes.note(prompt == value, "one field for both", MUST);
}

fn item(notes: &mut Notes, listing: &Listing, item: &Item) {
    let is_csv = listing.format == Format::Csv;
    notes.note(item.value.is_none(), "an option with no value", RULING);
    if item.is_bare {
        let has_fields = listing.prompt_field.is_some() || listing.value_field.is_some();
        let hold = match (has_fields, is_csv) {
            (false, _) => WHOLE,
            (true, false) => SHOULD,
            (true, true) => RULING,
        };
        notes.note(true, "a plain value", hold);
    } else {
        match &item.prompt {
            None if is_csv => notes.note(true, "an empty prompt", RULING),
            None => notes.note(true, "an option with no prompt", SHOULD),
            Some(prompt) => {
                notes.note(prompt.as_str() == Some(""), "an empty prompt", RULING);
                content(notes, listing, prompt);
            }
        }
    }
    if let Some(value) = &item.value {
        // It may serve as a prompt too.
        let is_prompt = || item.is_bare || listing.places()[0] == listing.places()[1];
        notes.weaken(value.as_str() == Some("") && is_prompt(), RULING);
        let is_scalar = !matches!(value, Json::Array(_) | Json::Object(_));
        notes.weaken(!is_scalar, RULING);
        content(notes, listing, value);
    }
}

fn content(notes: &mut Notes, listing: &Listing, json: &Json) {
    let is_hal = listing.format == Format::Hal;
    match json {
        Json::String(value) => {
            notes.size(value.len(), Unit::Characters, "a long value");
            text::note(notes, value, Role::Value);
            if listing.format == Format::Csv {
                // RFC 4180 has only visible ASCII, and line breaks in quotes.
                let is_known = |c| matches!(c, ' '..='~' | '\r' | '\n');
                notes.weaken(!value.chars().all(is_known), WHOLE);
                notes.weaken(value.starts_with('\u{feff}'), RULING);
            }
        }
        Json::Null => notes.note(true, "a null", RULING),
        Json::Array(_) | Json::Object(_) => {
            let (depth, width) = extent(json);
            notes.size(depth, Unit::Levels, "a deep prompt");
            notes.size(width, Unit::Items, "a wide prompt");
            notes.note(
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
            let hold = match listing.format {
                Format::Inline => WHOLE_RULING,
                _ if is_long || matches!(json, Json::Bool(_)) => Hold::several(FairOrRefused),
                _ => Hold::several(Fair),
            };
            notes.note(true, what, hold);
            // No case says what becomes of it inside a prompt that is a whole item.
            let is_inside = is_hal && listing.prompt_field.as_ref().is_none_or(Vec::is_empty);
            notes.weaken(is_long && is_inside, RULING);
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

fn repeats(notes: &mut Notes, listing: &Listing) {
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
        let hold = match listing.format {
            _ if same_prompt && same_value => RULING,
            Format::Csv => MUST,
            _ if same_value => WHOLE_RULING,
            _ => WHOLE,
        };
        notes.note(same_prompt, "one prompt twice", hold);
        notes.note(same_value, "one value twice", hold);
    }
    let is_mixed = listing.items().any(|it| it.is_bare) && listing.items().any(|it| !it.is_bare);
    notes.note(is_mixed, "options of two shapes", WHOLE_RULING);
}
