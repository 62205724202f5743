//! Random lists of options.

use arbitrary::{Result, Unstructured};
use formproof_core::generate::{
    Profile, Syntax,
    draw::{list, one_in, pick, sometimes},
    large::Large,
    text,
};
use formproof_reference::json::Json;

use super::{DistinctTexts, frame, link::link};
use crate::hal_forms::{
    features::{CSV, CSV_COLUMNS, HAL_OPTIONS, PAGING, REMOTE_OPTIONS, RESPONSE_TYPE},
    model::{
        frame::Layout,
        listing::{FieldPath, Format, Item, Listing, Size, Step},
        variant::ListVariant,
    },
};

pub(in super::super) fn listing(u: &mut Unstructured<'_>, profile: &Profile) -> Result<Listing> {
    use Format::*;
    let has = |format: &Format| match format {
        Inline => true,
        _ if !profile.has(REMOTE_OPTIONS) => false,
        Json => true,
        Csv => profile.has(CSV),
        Hal => profile.has(HAL_OPTIONS),
    };
    let mut formats = vec![Json, Json, Csv, Csv, Hal, Hal, Hal, Inline, Inline];
    formats.retain(has);
    // The size comes first, so that those which suit one format alone are no rarer.
    let large = sometimes(u, 24, |u| {
        Large::draw(u, profile, &sizes(profile, &formats))
    })?;
    let is_large = large.is_some();
    let is_basic = is_large || u.ratio(3, 5)?;
    formats.retain(|format| large.is_none_or(|it| can_grow(profile, it.dimension, *format)));
    let format = match pick(u, &formats)? {
        Inline if is_basic && !is_large && has(&Json) => Json,
        format => format,
    };
    let mut listing = Listing::plain(format, Vec::new());
    listing.frame = frame(u, is_basic, bears_on_options)?;
    if one_in(u, 4)? {
        listing.name = list(u, 1..=2, text::name)?.join(".");
    }
    listing.large = large;
    if !is_large && format != Inline {
        listing.link = link(u, is_basic)?;
    }
    if !is_large && (format != Csv || profile.has(CSV_COLUMNS)) {
        name_fields(u, &mut listing)?;
    } else if format == Hal {
        listing.value_field = Some(vec![Step::Key("id".into())]);
    }
    let is_paged = format == Hal && !is_basic && profile.has(PAGING) && one_in(u, 2)?;
    let mut items = Items {
        format,
        is_basic,
        all_bare: !is_basic && format != Hal && one_in(u, 5)?,
        texts: DistinctTexts::default(),
    };
    listing.pages = list(u, if is_paged { 2..=4 } else { 1..=1 }, |u| {
        let least = usize::from(!one_in(u, 10)? || format == Csv && is_basic);
        list(u, least..=if is_large { 1 } else { 4 }, |u| items.next(u))
    })?;
    listing.syntax = Syntax::draw(u)?.only(|variant: ListVariant| {
        let changes_type = matches!(
            variant,
            ListVariant::WrongHint | ListVariant::NoHint | ListVariant::UnknownType
        );
        variant.suits(&listing)
            && (!is_basic || is_required(variant))
            && (!changes_type || profile.has(RESPONSE_TYPE))
    });
    Ok(listing)
}

/// Where the request would go plays no part, and two URLs would leave open what a link is relative to.
fn bears_on_options(layout: Layout) -> bool {
    use Layout::*;
    !matches!(
        layout,
        Htarget | NearHtarget | NoSelfLink | SelfInArray | TemplatedSelf | FetchedElsewhere
    )
}

/// Whether a `must` case has an exact answer for it.
fn is_required(variant: ListVariant) -> bool {
    use ListVariant::*;
    #[rustfmt::skip]
    const REQUIRED: &[ListVariant] = &[
        NoFinalBreak, AllQuoted, LoneItem, NothingEmbedded, OtherRelations, NestedItems, HalForms,
        WrongHint, NoHint, Capitals, Charset, Profile, Target, Selection, Neighbours, Lookalikes,
        Escapes,
    ];
    REQUIRED.contains(&variant)
}

/// What can grow in any of `formats`, more often if each format has a reader of its own for it.
fn sizes(profile: &Profile, formats: &[Format]) -> Vec<Size> {
    use Size::*;
    #[rustfmt::skip]
    let mut sizes = vec![
        Options, Options, Options, Options, Prompt, Prompt, Value, Value, Properties, FieldName,
        Index, Index, Pages, Pages, Members, Pointer, Nesting,
    ];
    sizes.retain(|size| formats.iter().any(|it| can_grow(profile, *size, *it)));
    sizes
}

fn can_grow(profile: &Profile, size: Size, format: Format) -> bool {
    match size {
        Size::Pages if !profile.has(PAGING) => false,
        Size::Index if format == Format::Csv => profile.has(CSV_COLUMNS),
        _ => size.suits(format),
    }
}

fn name_fields(u: &mut Unstructured<'_>, listing: &mut Listing) -> Result<()> {
    let format = listing.format;
    listing.prompt_field = sometimes(u, 2, |u| place(u, format))?;
    listing.value_field = sometimes(u, 2, |u| place(u, format))?;
    if format == Format::Hal && one_in(u, 12)? {
        listing.prompt_field = Some(Vec::new());
    }
    let [prompt, value] = listing.places();
    if prompt[0] == value[0] && (prompt != value || !one_in(u, 3)?) {
        (listing.prompt_field, listing.value_field) = match format {
            Format::Csv => (Some(vec![Step::Index(1)]), Some(vec![Step::Index(0)])),
            _ => (Some(vec![key("value")]), Some(vec![key("prompt")])),
        };
    }
    Ok(())
}

fn key(key: &str) -> Step {
    Step::Key(key.into())
}

fn place(u: &mut Unstructured<'_>, format: Format) -> Result<FieldPath> {
    #[rustfmt::skip]
    const KEYS: &[&str] = &[
        "a.b", "/a", "a/b/c", "m~n~", "~1", "~0", "a%20b", "a b", "0", "1", "value", "prompt", "Id",
    ];
    let name = |u: &mut Unstructured<'_>| match one_in(u, 3)? {
        true => pick(u, KEYS).map(key),
        false => text::name(u).map(Step::Key),
    };
    Ok(match format {
        Format::Inline | Format::Json => vec![name(u)?],
        Format::Csv => vec![Step::Index(pick(u, &[0, 1, 2, 2, 3, 10, 12])?)],
        Format::Hal => {
            let first = if one_in(u, 24)? { key("") } else { name(u)? };
            let rest = list(u, 0..=2, |u| match u.int_in_range(0..=11)? {
                0..=6 => name(u),
                7 => Ok(key("")),
                _ => pick(u, &[0, 0, 1, 10]).map(Step::Index),
            })?;
            [vec![first], rest].concat()
        }
    })
}

struct Items {
    format: Format,
    is_basic: bool,
    all_bare: bool,
    texts: DistinctTexts,
}

impl Items {
    fn next(&mut self, u: &mut Unstructured<'_>) -> Result<Item> {
        let mut item = Item {
            prompt: Some(self.content(u, true)?),
            value: Some(self.content(u, false)?),
            is_bare: self.all_bare,
        };
        let is_csv = self.format == Format::Csv;
        match u.int_in_range(0..=99)? {
            90..=93 if self.format == Format::Hal => {
                let label = r#"{"en": "Red", "rgb": [255, 0], "warm": false, "x": null, "y": {}}"#;
                item.prompt = Json::parse(label).ok();
            }
            _ if self.is_basic => {}
            80..=84 if !is_csv => item.prompt = None,
            85..=89 if self.format != Format::Hal => item.is_bare ^= true,
            98 if !is_csv => item.prompt = Some(Json::Null),
            99 if !is_csv => item.value = None,
            _ => {}
        }
        if item.is_bare {
            item.prompt = None;
        }
        Ok(item)
    }

    fn content(&mut self, u: &mut Unstructured<'_>, is_prompt: bool) -> Result<Json> {
        const TYPED: &[&str] = &["0", "0", "false", "true", "7", "0.5", "9007199254740993"];
        let (is_csv, is_basic) = (self.format == Format::Csv, self.is_basic);
        if !is_basic && !is_csv && one_in(u, if is_prompt { 30 } else { 7 })? {
            return Ok(Json::parse(pick(u, TYPED)?).expect("these are JSON"));
        }
        let earlier = self.texts.0.iter().min().cloned();
        if let Some(earlier) = earlier.filter(|it| !it.is_empty())
            && (!is_basic || is_csv)
            && one_in(u, 10)?
        {
            return Ok(Json::String(earlier));
        }
        let may_be_empty = !is_prompt || !is_basic && one_in(u, 3)?;
        let is_allowed = |text: &str| {
            let is_known = |c| matches!(c, ' '..='~' | '\r' | '\n');
            (may_be_empty || !text.is_empty())
                && (!is_csv || !is_basic || text.chars().all(is_known))
        };
        self.texts.such_that(u, is_allowed).map(Json::String)
    }
}
