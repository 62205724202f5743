//! What may fairly become of one input when its form is submitted.

use formproof_core::{
    generate::{Grade, strictness::MUST},
    model::{
        Invariant::{self, NothingLost, ValuesKept},
        Level::{self, Advisory, Must, Should},
    },
};
use formproof_reference::{Value, json::Json};

use super::{
    super::{
        audit::resembles,
        model::{
            DISPUTED_BREAKS, FilledForm, FilledInput, JSON, Page, PageVariant, fits_xml,
            is_address, is_element_name, stripped_address,
        },
    },
    relation::{ParentState, Relation, Sharing},
};

#[derive(Clone, PartialEq)]
pub(super) enum Treatment {
    Text(String),
    /// A JSON value that is no string.
    Literal(String),
    Omitted,
    /// The whole form is refused.
    Refused,
    /// Whatever passes the audit.
    Kept(Invariant),
    /// No case above `advisory` says.
    Open,
}

/// Each treatment, with the last level at which it passes.
#[derive(Clone)]
pub(super) struct Treatments {
    is_in_json: bool,
    treatments: Vec<(Treatment, Level)>,
}

impl Treatments {
    /// The ways to send no value.
    pub(super) fn blank(is_in_json: bool) -> Self {
        let treatments = Vec::new();
        let mut blank = Self {
            is_in_json,
            treatments,
        };
        blank.blank_if(true, Should);
        blank
    }

    pub(super) fn at(&self, level: Level) -> impl Iterator<Item = &Treatment> {
        let passing = self
            .treatments
            .iter()
            .filter(move |(_, up_to)| level <= *up_to);
        passing.map(|(treatment, _)| treatment)
    }

    fn add(&mut self, treatment: Treatment, up_to: Level) {
        match self
            .treatments
            .iter_mut()
            .find(|(known, _)| *known == treatment)
        {
            Some((_, level)) => *level = up_to.max(*level),
            None => self.treatments.push((treatment, up_to)),
        }
    }

    /// Strings are only recommended, but the word null is a value and `007` is no number.
    fn text(&mut self, text: &str, up_to: Level) {
        self.add(Treatment::Text(text.into()), up_to);
        if self.is_in_json && is_literal(text) {
            self.add(Treatment::Literal(text.into()), Must);
        }
    }

    fn refused_if(&mut self, is_so: bool, up_to: Level) {
        if is_so {
            self.add(Treatment::Refused, up_to);
        }
    }

    fn blank_if(&mut self, is_so: bool, up_to: Level) {
        let null = self.is_in_json.then(|| Treatment::Literal("null".into()));
        let blanks = [Treatment::Text(String::new()), Treatment::Omitted]
            .into_iter()
            .chain(null);
        blanks
            .filter(|_| is_so)
            .for_each(|treatment| self.add(treatment, up_to));
    }
}

fn is_literal(text: &str) -> bool {
    let may_be = text.starts_with(|c: char| c.is_ascii_digit() || "-tf[{".contains(c));
    may_be && text.trim_end() == text && Json::parse(text).is_ok()
}

pub(super) fn of(
    page: &Page,
    form: &FilledForm,
    relations: &[Relation<'_>],
    at: usize,
    grade: &mut Grade,
) -> Treatments {
    let (input, relation) = (&form.inputs[at], &relations[at]);
    let mut treatments = Treatments {
        is_in_json: form.enctype == Some(JSON),
        treatments: Vec::new(),
    };
    let is_editable = !input.is("hidden");
    let is_untouched = is_editable && input.typed().is_none() && !input.own().is_empty();
    let is_structure = |text: &str| text.starts_with(['[', '{']) && is_literal(text);
    let is_structure =
        treatments.is_in_json && is_structure(&input.held().replace(['\r', '\n'], ""));
    grade.weaken(is_untouched || is_structure, MUST.audited_at(Should));
    if input.name.is_empty() {
        treatments.add(Treatment::Omitted, Should);
        return treatments;
    }
    if let Some(treatment) = unlisted_treatment(page, input, relation, treatments.is_in_json, grade)
    {
        treatments.add(treatment, Should);
        return treatments;
    }
    match input.keyword {
        Some("hidden") => hidden(input, &mut treatments),
        Some("enumerated") => enumerated(input, relation, &mut treatments),
        Some("email") => email(input, &mut treatments),
        _ => free_text(input, &mut treatments),
    }
    if is_editable {
        // Sending an initial value, and letting the user replace it, are only recommended.
        treatments.blank_if(is_untouched && !input.is_required(), Must);
        let is_cleared = !input.own().is_empty() && input.typed() == Some("");
        treatments.blank_if(is_cleared && !input.is_required(), Must);
        let is_replaced = input.initial.is_some() && input.given.is_some();
        treatments.refused_if(is_replaced || (is_untouched && input.is_required()), Must);
        let is_preset = |parent: usize| form.inputs[parent].given.is_none();
        treatments.refused_if(relation.parent.is_some_and(is_preset), Must);
    }
    let is_unchanged = !is_editable || input.held() == input.own();
    treatments.refused_if(input.error_type.is_some() && is_unchanged, Should);
    // In XML a client may escape a CR or refuse it.
    let has_cr =
        |treatment: &Treatment| matches!(treatment, Treatment::Text(text) if text.contains('\r'));
    for level in [Must, Should] {
        let is_awkward = !treatments.is_in_json && treatments.at(level).any(has_cr);
        treatments.refused_if(is_awkward, level);
    }
    let is_owed =
        |treatment: &Treatment| matches!(treatment, Treatment::Text(text) if !text.is_empty());
    let may_go = |level| {
        treatments
            .at(level)
            .any(|treatment| *treatment == Treatment::Omitted)
    };
    let has_value = treatments.at(Must).any(is_owed);
    grade.weaken(has_value && may_go(Must), MUST.audited_at(Should));
    grade.weaken(has_value && may_go(Should), MUST.audited_at(Advisory));
    treatments
}

/// The treatment of an input whose fair entries are too many to list.
fn unlisted_treatment(
    page: &Page,
    input: &FilledInput,
    relation: &Relation<'_>,
    is_in_json: bool,
    grade: &mut Grade,
) -> Option<Treatment> {
    let held = input.held();
    let is_stripped = !input.is("hidden") && !input.is("enumerated");
    let is_blank =
        |c: char| !matches!(c, ' ' | '\t' | '\r' | '\n') && (c.is_whitespace() || c == '\u{FEFF}');
    // Some trim an address of control characters, and some take LF CR for one break.
    let is_disputed = relation.sharing == Sharing::Mixed
        || (input.has_odd_type() && (input.initial.is_some() || !input.options.is_empty()))
        || (input.has_odd_type()
            && input
                .keyword
                .is_some_and(|it| it.contains(['H', 'E', 'M', ' '])))
        || (input.is("multiline") && (held.contains("\n\r") || held.contains("\r\r\n")))
        || (input.is("email") && held.contains(|c: char| c.is_control() && !c.is_whitespace()))
        || relation.state == ParentState::Doubt;
    grade.weaken(is_disputed, MUST.audited_at(Advisory));
    let fits_the_body = || is_element_name(&input.name) && fits_xml(held) && fits_xml(input.own());
    let is_bare = (page.has(PageVariant::Nulls) && input.initial.is_none())
        || (page.has(PageVariant::BareValues)
            && input.is("hidden")
            && PageVariant::can_bare(input.own()));
    if is_disputed {
        Some(Treatment::Open)
    } else if matches!(input.given, Some(Value::File(_))) || !(is_in_json || fits_the_body()) {
        Some(Treatment::Kept(ValuesKept))
    } else {
        let is_kept = input.is_given_no_text()
            || is_bare
            || input.has_odd_type()
            || relation.state == ParentState::Cycle
            || relation.sharing == Sharing::Alike
            || (relation.sharing == Sharing::Hidden && is_in_json)
            || (is_stripped && held.contains(DISPUTED_BREAKS))
            || (input.is("email") && held.contains(is_blank));
        is_kept.then_some(Treatment::Kept(NothingLost))
    }
}

fn hidden(input: &FilledInput, treatments: &mut Treatments) {
    treatments.text(input.own(), Should);
    treatments.blank_if(input.initial.is_none(), Should);
    if let Some(forged) = input.typed() {
        treatments.text(forged, Must);
        treatments.blank_if(forged.is_empty(), Must);
        treatments.refused_if(true, Should);
    }
}

fn free_text(input: &FilledInput, treatments: &mut Treatments) {
    let held = input.held();
    let line = held.replace(['\r', '\n'], "");
    if input.is("multiline") && line != held {
        let unix = held.replace("\r\n", "\n");
        let lf = unix.replace('\r', "\n");
        treatments.text(&lf, Should);
        for other in [
            held,
            &unix,
            &lf.replace('\n', "\r\n"),
            &unix.replace('\n', "\r\n"),
        ] {
            treatments.text(other, Must);
        }
        treatments.refused_if(input.is_required() && line.trim().is_empty(), Must);
    } else if !line.is_empty() {
        treatments.text(&line, Should);
    } else if input.is_required() {
        treatments.refused_if(true, Should);
        treatments.blank_if(held.contains('\r'), Should);
    } else {
        treatments.text("", Should);
        treatments.blank_if(input.given.is_none(), Should);
    }
}

fn email(input: &FilledInput, treatments: &mut Treatments) {
    let address = stripped_address(input.held());
    if is_address(&address) {
        return treatments.text(&address, Should);
    }
    if address.is_empty() && !input.is_required() {
        treatments.blank_if(true, Should);
        treatments.refused_if(input.given.is_some(), Must);
        return treatments.refused_if(!input.held().is_empty(), Should);
    }
    treatments.refused_if(true, Should);
    if !address.is_empty() {
        // Only a ruling validates an optional address that came with the form.
        let is_own = input.given.is_none() && !input.is_required();
        treatments.text(&address, if is_own { Should } else { Must });
    }
}

fn enumerated(input: &FilledInput, relation: &Relation<'_>, treatments: &mut Treatments) {
    let (held, is_required) = (input.held(), input.is_required());
    let is_unset = relation.state == ParentState::Unset;
    treatments.refused_if(is_unset, Should);
    if relation.is_left_out() {
        treatments.add(Treatment::Omitted, Should);
        treatments.blank_if(true, if is_unset { Should } else { Must });
        return treatments.refused_if(is_required || !held.is_empty(), Should);
    }
    // With no association, a client may count the restricted options as disabled.
    let may_be_disabled = relation.state == ParentState::Invalid
        && input.has_restricted_option()
        && !input.enabled_by("").contains(&held);
    treatments.blank_if(may_be_disabled, Should);
    let is_allowed = relation.allowed.contains(&held);
    if is_allowed && !held.is_empty() {
        treatments.text(held, Should);
        return treatments.refused_if(held.contains(char::is_whitespace), Must);
    }
    treatments.blank_if(is_unset || !is_required, Should);
    let is_chosen = !held.is_empty() || input.given.is_some();
    treatments.refused_if(is_required || is_chosen, Should);
    // A client may mend a value that is nearly an option.
    let near = relation
        .allowed
        .iter()
        .filter(|it| !held.is_empty() && resembles(it, held));
    near.for_each(|option| treatments.text(option, Should));
}
