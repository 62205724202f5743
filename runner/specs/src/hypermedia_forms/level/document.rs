//! The freedom that a page's document gives a client, whichever operation is asked of it.

use formproof_core::{
    generate::{
        Grade,
        strictness::{LARGE, MUST, RULING},
    },
    model::Level::{Advisory, Must, Should},
};

use super::{
    super::model::{
        BROKEN_ACTIONS, FilledForm, FilledInput, JSON, Page, PageVariant, Size, Task, XML,
        fits_xml, is_address, is_element_name, stripped_address,
    },
    relation::{self, ParentState, Relation, Sharing},
};

/// The document sets no limits, so past these a client may refuse.
const MOST_ITEMS: usize = 30;
const LONGEST_TEXT: usize = 255;
const LONGEST_ADDRESS: usize = 320;

/// Its `answer` is the firmest level at which the fair answers can be listed.
pub(super) fn grade(page: &Page) -> Grade {
    let mut grade = Grade::default();
    of_spelling(&mut grade, page);
    grade.weaken(is_large(page), LARGE);
    for form in &page.forms {
        of_form(&mut grade, page, form);
    }
    grade
}

fn of_spelling(grade: &mut Grade, page: &Page) {
    use PageVariant::*;
    let any = |variants: &[PageVariant]| variants.iter().any(|&variant| page.has(variant));
    let has_charset = page.label.is_some_and(|it| it.ends_with("iso-8859-1"));
    let may_refuse = has_charset || any(&[Latin1, Entities]) || page.forms.is_empty();
    grade.weaken(may_refuse, MUST.or_refused());

    // The document gives several forms no root element.
    let is_deep = matches!(page.dimension(), Some(Size::Levels));
    let has_root = page.forms.len() != 1 || is_deep || page.has(Root);
    grade.weaken(has_root && page.rendering == XML, MUST.refusable_at(Should));
    let has_odd_json = any(&[KeyedInputs, Nulls, BareValues]);
    grade.weaken(has_odd_json, MUST.refusable_at(Should));

    // Whether there is a form at all, and what inputs it has, is for a ruling to say.
    let is_disputed = any(&[Unclosed, FormInForm, DuplicateMember, BareArray, Valueless])
        || any(&[Namespace, WrappedInputs, OtherCase, PrefixedAttributes])
        || page.label == Some("text/html")
        || (page.has(KeyedInputs) && page.task != Task::Read)
        || (page.has(CutShort) && (page.task != Task::Submit || page.rendering == JSON))
        || (page.has(CutShort) && has_root);
    let is_unreadable = is_disputed || any(&[CutShort, Entities]);
    grade.weaken(is_unreadable, MUST.audited_at(Advisory));
    let is_deeper_than_owed =
        page.is_stress() && matches!(page.dimension(), Some(Size::Links | Size::Levels));
    let is_ruled = any(&[ByteOrderMark, UnknownMarkup])
        || (page.label.is_some() && !has_charset)
        || (any(&[Entities, Nulls, BareValues]) && page.task != Task::Submit);
    grade.weaken(is_disputed || is_ruled || is_deeper_than_owed, RULING);
}

/// What a client may find wrong with a form as it reads it, even if another is in use.
fn of_form(grade: &mut Grade, page: &Page, form: &FilledForm) {
    grade.weaken(!Action::of(form).is_valid(), MUST.refusable_at(Should));
    let has_other_method = form.method.is_some_and(|it| it != "post");
    grade.weaken(has_other_method, MUST.refusable_at(Must));
    let is_odd = form.enctype.is_some_and(|it| it != XML && it != JSON);
    let level = if is_nearly_json(form) { Should } else { Must };
    grade.weaken(is_odd, MUST.refusable_at(level));
    for (input, relation) in form.inputs.iter().zip(relation::of(form)) {
        let is_ruled = is_only_ruled_valid(page, form, input, &relation);
        grade.weaken(is_ruled, MUST.refusable_at(Should));
        let is_faulty = relation.state == ParentState::Invalid || input.has_invalid_required();
        grade.weaken(is_faulty, MUST.refusable_at(Must));
        let is_unlisted = input.listed().all(|value| value != input.own());
        let is_preset = input.is("enumerated") && !input.own().is_empty();
        grade.weaken(is_preset && is_unlisted, MUST.or_refused());
    }
}

fn is_only_ruled_valid(
    page: &Page,
    form: &FilledForm,
    input: &FilledInput,
    relation: &Relation<'_>,
) -> bool {
    let is_enumerated = input.is("enumerated");
    let fits_the_body = || is_element_name(&input.name) && fits_xml(input.own());
    let is_invalid_child = relation.state == ParentState::Invalid
        && (input.has_restricted_option() || input.is("hidden"));
    let is_invalid_address =
        input.is("email") && input.initial.is_some() && !is_address(&stripped_address(input.own()));
    input.name.is_empty()
        || relation.sharing != Sharing::None
        || input.has_odd_type()
        || input.required == Some("true ")
        || is_enumerated == input.options.is_empty()
        || matches!(relation.state, ParentState::Cycle | ParentState::Doubt)
        || input.parent.as_ref() == Some(&input.name)
        || is_invalid_child
        || (input.is("hidden") && input.is_required() && input.own().is_empty())
        || is_invalid_address
        // The document names no array of options, and gives `required` no JSON type.
        || (page.rendering == JSON && (is_enumerated || input.required.is_some()))
        || (form.enctype != Some(JSON) && !fits_the_body())
}

/// Whether a lenient client would take the enctype for the JSON keyword, though it is not.
pub(super) fn is_nearly_json(form: &FilledForm) -> bool {
    let essence = form.enctype.and_then(|it| it.split(';').next());
    form.enctype != Some(JSON) && essence.is_some_and(|it| it.to_uppercase() == "APPLICATION/JSON")
}

fn is_large(page: &Page) -> bool {
    let is_long = |input: &FilledInput, text: &str| match text.split_once('@') {
        Some((local, _)) if input.is("email") => {
            local.len() > LONGEST_TEXT || text.len() > LONGEST_ADDRESS
        }
        _ => text.len() > LONGEST_TEXT,
    };
    let has_long_text = |input: &FilledInput| {
        let error_type = input.error_type.as_deref().unwrap_or_default();
        let mut texts = input
            .listed()
            .chain([&input.name, input.own(), input.held(), error_type]);
        texts.any(|text| is_long(input, text))
    };
    let is_counted = |size| {
        !matches!(
            size,
            Size::Values | Size::Names | Size::Action | Size::ErrorTypes
        )
    };
    page.large
        .is_some_and(|it| is_counted(it.dimension) && it.size > MOST_ITEMS)
        || page.forms.iter().any(|it| it.target().len() > LONGEST_TEXT)
        || page.inputs().any(has_long_text)
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Action {
    Valid,
    /// RFC 2396 and RFC 3986 resolve it differently.
    QueryOnly,
    NonAscii,
    /// Valid only by a ruling.
    Odd,
    InnerSpace,
    Invalid,
}

impl Action {
    pub(super) fn of(form: &FilledForm) -> Self {
        match form.target() {
            it if it.is_empty() || BROKEN_ACTIONS.contains(&it) => Self::Invalid,
            it if it.contains(['@', '\t']) => Self::Odd,
            it if it.contains(' ') => Self::InnerSpace,
            it if !it.is_ascii() => Self::NonAscii,
            it if it.starts_with('?') => Self::QueryOnly,
            _ => Self::Valid,
        }
    }

    pub(super) fn is_valid(self) -> bool {
        matches!(self, Self::Valid | Self::QueryOnly)
    }
}
