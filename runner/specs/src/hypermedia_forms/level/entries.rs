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
            DISPUTED_BREAKS, FilledForm, FilledInput, JSON, Page, Quirk, fits_xml, is_address,
            is_element_name, stripped_address,
        },
    },
    standing::{Link, Sharing, Standing},
};

#[derive(Clone, PartialEq)]
pub(super) enum Fate {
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

/// Each fate, with the last level at which it passes.
#[derive(Clone)]
pub(super) struct Fates {
    is_in_json: bool,
    fates: Vec<(Fate, Level)>,
}

impl Fates {
    /// The ways to send no value.
    pub(super) fn blank(is_in_json: bool) -> Self {
        let fates = Vec::new();
        let mut blank = Self { is_in_json, fates };
        blank.blank_if(true, Should);
        blank
    }

    pub(super) fn at(&self, level: Level) -> impl Iterator<Item = &Fate> {
        let passing = self.fates.iter().filter(move |(_, up_to)| level <= *up_to);
        passing.map(|(fate, _)| fate)
    }

    fn add(&mut self, fate: Fate, up_to: Level) {
        match self.fates.iter_mut().find(|(known, _)| *known == fate) {
            Some((_, level)) => *level = up_to.max(*level),
            None => self.fates.push((fate, up_to)),
        }
    }

    /// Strings are only recommended, but the word null is a value and `007` is no number.
    fn text(&mut self, text: &str, up_to: Level) {
        self.add(Fate::Text(text.into()), up_to);
        if self.is_in_json && is_literal(text) {
            self.add(Fate::Literal(text.into()), Must);
        }
    }

    fn refused_if(&mut self, is_so: bool, up_to: Level) {
        if is_so {
            self.add(Fate::Refused, up_to);
        }
    }

    fn blank_if(&mut self, is_so: bool, up_to: Level) {
        let null = self.is_in_json.then(|| Fate::Literal("null".into()));
        let blanks = [Fate::Text(String::new()), Fate::Omitted]
            .into_iter()
            .chain(null);
        blanks
            .filter(|_| is_so)
            .for_each(|fate| self.add(fate, up_to));
    }
}

fn is_literal(text: &str) -> bool {
    let may_be = text.starts_with(|c: char| c.is_ascii_digit() || "-tf[{".contains(c));
    may_be && text.trim_end() == text && Json::parse(text).is_ok()
}

pub(super) fn of(
    page: &Page,
    form: &FilledForm,
    standings: &[Standing<'_>],
    at: usize,
    grade: &mut Grade,
) -> Fates {
    let (input, standing) = (&form.inputs[at], &standings[at]);
    let mut fates = Fates {
        is_in_json: form.enctype == Some(JSON),
        fates: Vec::new(),
    };
    let is_editable = !input.is("hidden");
    let is_untouched = is_editable && input.typed().is_none() && !input.own().is_empty();
    let is_structure = |text: &str| text.starts_with(['[', '{']) && is_literal(text);
    let is_structure = fates.is_in_json && is_structure(&input.held().replace(['\r', '\n'], ""));
    grade.weaken(is_untouched || is_structure, MUST.audited_at(Should));
    if input.name.is_empty() {
        fates.add(Fate::Omitted, Should);
        return fates;
    }
    if let Some(fate) = unlisted_fate(page, input, standing, fates.is_in_json, grade) {
        fates.add(fate, Should);
        return fates;
    }
    match input.keyword {
        Some("hidden") => hidden(input, &mut fates),
        Some("enumerated") => enumerated(input, standing, &mut fates),
        Some("email") => email(input, &mut fates),
        _ => free_text(input, &mut fates),
    }
    if is_editable {
        // Sending an initial value, and letting the user replace it, are only recommended.
        fates.blank_if(is_untouched && !input.is_required(), Must);
        let is_cleared = !input.own().is_empty() && input.typed() == Some("");
        fates.blank_if(is_cleared && !input.is_required(), Must);
        let is_replaced = input.initial.is_some() && input.given.is_some();
        fates.refused_if(is_replaced || (is_untouched && input.is_required()), Must);
        let is_preset = |parent: usize| form.inputs[parent].given.is_none();
        fates.refused_if(standing.parent.is_some_and(is_preset), Must);
    }
    let is_unchanged = !is_editable || input.held() == input.own();
    fates.refused_if(input.error_type.is_some() && is_unchanged, Should);
    // In XML a client may escape a CR or refuse it.
    let has_cr = |fate: &Fate| matches!(fate, Fate::Text(text) if text.contains('\r'));
    for level in [Must, Should] {
        let is_awkward = !fates.is_in_json && fates.at(level).any(has_cr);
        fates.refused_if(is_awkward, level);
    }
    let is_owed = |fate: &Fate| matches!(fate, Fate::Text(text) if !text.is_empty());
    let may_go = |level| fates.at(level).any(|fate| *fate == Fate::Omitted);
    let has_value = fates.at(Must).any(is_owed);
    grade.weaken(has_value && may_go(Must), MUST.audited_at(Should));
    grade.weaken(has_value && may_go(Should), MUST.audited_at(Advisory));
    fates
}

/// The fate of an input whose fair entries are too many to list.
fn unlisted_fate(
    page: &Page,
    input: &FilledInput,
    standing: &Standing<'_>,
    is_in_json: bool,
    grade: &mut Grade,
) -> Option<Fate> {
    let held = input.held();
    let is_stripped = !input.is("hidden") && !input.is("enumerated");
    let is_blank =
        |c: char| !matches!(c, ' ' | '\t' | '\r' | '\n') && (c.is_whitespace() || c == '\u{FEFF}');
    // Some trim an address of control characters, and some take LF CR for one break.
    let is_disputed = standing.sharing == Sharing::Mixed
        || (input.has_odd_type() && (input.initial.is_some() || !input.options.is_empty()))
        || (input.has_odd_type()
            && input
                .keyword
                .is_some_and(|it| it.contains(['H', 'E', 'M', ' '])))
        || (input.is("multiline") && (held.contains("\n\r") || held.contains("\r\r\n")))
        || (input.is("email") && held.contains(|c: char| c.is_control() && !c.is_whitespace()))
        || standing.link == Link::Doubt;
    grade.weaken(is_disputed, MUST.audited_at(Advisory));
    let fits_the_body = || is_element_name(&input.name) && fits_xml(held) && fits_xml(input.own());
    let is_bare = (page.has(Quirk::Nulls) && input.initial.is_none())
        || (page.has(Quirk::BareValues) && input.is("hidden") && Quirk::can_bare(input.own()));
    if is_disputed {
        Some(Fate::Open)
    } else if matches!(input.given, Some(Value::File(_))) || !(is_in_json || fits_the_body()) {
        Some(Fate::Kept(ValuesKept))
    } else {
        let is_kept = input.is_given_no_text()
            || is_bare
            || input.has_odd_type()
            || standing.link == Link::Cycle
            || standing.sharing == Sharing::Alike
            || (standing.sharing == Sharing::Hidden && is_in_json)
            || (is_stripped && held.contains(DISPUTED_BREAKS))
            || (input.is("email") && held.contains(is_blank));
        is_kept.then_some(Fate::Kept(NothingLost))
    }
}

fn hidden(input: &FilledInput, fates: &mut Fates) {
    fates.text(input.own(), Should);
    fates.blank_if(input.initial.is_none(), Should);
    if let Some(forged) = input.typed() {
        fates.text(forged, Must);
        fates.blank_if(forged.is_empty(), Must);
        fates.refused_if(true, Should);
    }
}

fn free_text(input: &FilledInput, fates: &mut Fates) {
    let held = input.held();
    let line = held.replace(['\r', '\n'], "");
    if input.is("multiline") && line != held {
        let unix = held.replace("\r\n", "\n");
        let lf = unix.replace('\r', "\n");
        fates.text(&lf, Should);
        for other in [
            held,
            &unix,
            &lf.replace('\n', "\r\n"),
            &unix.replace('\n', "\r\n"),
        ] {
            fates.text(other, Must);
        }
        fates.refused_if(input.is_required() && line.trim().is_empty(), Must);
    } else if !line.is_empty() {
        fates.text(&line, Should);
    } else if input.is_required() {
        fates.refused_if(true, Should);
        fates.blank_if(held.contains('\r'), Should);
    } else {
        fates.text("", Should);
        fates.blank_if(input.given.is_none(), Should);
    }
}

fn email(input: &FilledInput, fates: &mut Fates) {
    let address = stripped_address(input.held());
    if is_address(&address) {
        return fates.text(&address, Should);
    }
    if address.is_empty() && !input.is_required() {
        fates.blank_if(true, Should);
        fates.refused_if(input.given.is_some(), Must);
        return fates.refused_if(!input.held().is_empty(), Should);
    }
    fates.refused_if(true, Should);
    if !address.is_empty() {
        // Only a ruling validates an optional address that came with the form.
        let is_own = input.given.is_none() && !input.is_required();
        fates.text(&address, if is_own { Should } else { Must });
    }
}

fn enumerated(input: &FilledInput, standing: &Standing<'_>, fates: &mut Fates) {
    let (held, is_required) = (input.held(), input.is_required());
    let is_unset = standing.link == Link::Unset;
    fates.refused_if(is_unset, Should);
    if standing.is_left_out() {
        fates.add(Fate::Omitted, Should);
        fates.blank_if(true, if is_unset { Should } else { Must });
        return fates.refused_if(is_required || !held.is_empty(), Should);
    }
    // With no association, a client may count the restricted options as disabled.
    let may_be_disabled = standing.link == Link::Invalid
        && input.has_restricted_option()
        && !input.enabled_by("").contains(&held);
    fates.blank_if(may_be_disabled, Should);
    let is_allowed = standing.allowed.contains(&held);
    if is_allowed && !held.is_empty() {
        fates.text(held, Should);
        return fates.refused_if(held.contains(char::is_whitespace), Must);
    }
    fates.blank_if(is_unset || !is_required, Should);
    let is_chosen = !held.is_empty() || input.given.is_some();
    fates.refused_if(is_required || is_chosen, Should);
    // A client may mend a value that is nearly an option.
    let near = standing
        .allowed
        .iter()
        .filter(|it| !held.is_empty() && resembles(it, held));
    near.for_each(|option| fates.text(option, Should));
}
