//! A document of filled-in forms as a structure, and the inputs of the operations that it stands for.

mod large;
mod spell;
mod variant;

use std::collections::HashSet;

use formproof_core::generate::{Syntax, large::Large};
use formproof_reference::{Value, Values};

pub(super) use self::{large::Size, variant::PageVariant};
use super::operations::{HypermediaDocument, HypermediaQuestion, HypermediaSubmission};

pub(super) const XML: &str = "application/xml";
pub(super) const JSON: &str = "application/json";

pub(super) const PLAIN_ACTION: &str = "/s";

/// Actions that are no URL, though not empty.
pub(super) const BROKEN_ACTIONS: [&str; 4] = [
    "http://[",
    "http://example.com:web/s",
    "https://",
    "/or\r\nders",
];

/// The plainest first.
pub(super) const BASE_URLS: [&str; 4] = [
    "http://example.com/forms/f",
    "http://example.com/",
    "http://example.com/shop/forms/order?step=2",
    "https://example.com:8443/shop/",
];

#[rustfmt::skip]
pub(super) const KEYWORDS: [&str; 6] = [
    "text", "hidden", "multiline", "password", "email", "enumerated",
];

/// Characters that some take for line breaks, and we do not.
pub(super) const DISPUTED_BREAKS: [char; 5] = ['\x0B', '\x0C', '\u{85}', '\u{2028}', '\u{2029}'];

/// The operation that a page is put to.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Task {
    Read,
    Choices,
    Submit,
}

#[derive(Debug, Clone, PartialEq)]
pub(super) struct Page {
    pub(super) task: Task,
    /// [`XML`] or [`JSON`].
    pub(super) rendering: &'static str,
    /// The media type, where it is not the rendering's own.
    pub(super) label: Option<&'static str>,
    pub(super) syntax: Syntax<PageVariant>,
    /// What [`Page::enlarged`] multiplies, and to how many.
    pub(super) large: Option<Large<Size>>,
    pub(super) forms: Vec<FilledForm>,
    /// The form in use, which need not exist.
    pub(super) chosen: usize,
    pub(super) base_url: &'static str,
    /// A value of the caller's whose name, as a rule, no input has.
    pub(super) unknown_name: Option<String>,
    /// The input whose choices are wanted.
    pub(super) asked: String,
}

/// Attributes are as the document spells them; `None` is an absent one.
#[derive(Debug, Clone, PartialEq)]
pub(super) struct FilledForm {
    pub(super) action: Option<String>,
    pub(super) method: Option<&'static str>,
    pub(super) enctype: Option<&'static str>,
    pub(super) inputs: Vec<FilledInput>,
}

#[derive(Debug, Clone, Default, PartialEq)]
pub(super) struct FilledInput {
    pub(super) name: String,
    pub(super) keyword: Option<&'static str>,
    pub(super) required: Option<&'static str>,
    pub(super) error_type: Option<String>,
    pub(super) initial: Option<String>,
    pub(super) parent: Option<String>,
    /// Each option's value, and the parent value that enables it.
    pub(super) options: Vec<(String, Option<String>)>,
    /// What the user entered.
    pub(super) given: Option<Value>,
}

impl FilledInput {
    pub(super) fn is(&self, keyword: &str) -> bool {
        self.keyword == Some(keyword)
    }

    /// Whether its type is none of the document's keywords, as they are spelled there.
    pub(super) fn has_odd_type(&self) -> bool {
        self.keyword.is_some_and(|it| !KEYWORDS.contains(&it))
    }

    pub(super) fn is_required(&self) -> bool {
        (self.required).is_some_and(|text| text.eq_ignore_ascii_case("true"))
    }

    pub(super) fn has_invalid_required(&self) -> bool {
        !self.is_required() && (self.required).is_some_and(|it| !it.eq_ignore_ascii_case("false"))
    }

    /// The text that the user entered.
    pub(super) fn typed(&self) -> Option<&str> {
        match &self.given {
            Some(Value::Text(text)) => Some(text),
            _ => None,
        }
    }

    pub(super) fn is_given_no_text(&self) -> bool {
        self.given.is_some() && self.typed().is_none()
    }

    /// The initial value, or `""`.
    pub(super) fn own(&self) -> &str {
        self.initial.as_deref().unwrap_or_default()
    }

    /// The text that the user entered, or else the initial value.
    pub(super) fn held(&self) -> &str {
        self.typed().unwrap_or(self.own())
    }

    pub(super) fn listed(&self) -> impl Iterator<Item = &str> {
        self.options.iter().map(|(value, _)| value.as_str())
    }

    /// The values of the options that `parent_value` enables.
    pub(super) fn enabled_by(&self, parent_value: &str) -> Vec<&str> {
        let options = self.options.iter();
        let enabled =
            options.filter(|(_, needed)| needed.as_ref().is_none_or(|n| n == parent_value));
        enabled.map(|(value, _)| value.as_str()).collect()
    }

    pub(super) fn has_restricted_option(&self) -> bool {
        self.options.iter().any(|(_, needed)| needed.is_some())
    }

    /// Its values wherever they stand, and the parent values that its options name.
    pub(super) fn values_mut(&mut self) -> impl Iterator<Item = &mut String> {
        let typed = match &mut self.given {
            Some(Value::Text(text)) => Some(text),
            _ => None,
        };
        let options = self.options.iter_mut();
        let in_options = options.flat_map(|(value, parent)| parent.iter_mut().chain([value]));
        in_options.chain(typed).chain(&mut self.initial)
    }
}

impl FilledForm {
    pub(super) fn plain(inputs: Vec<FilledInput>) -> Self {
        Self {
            action: Some(PLAIN_ACTION.into()),
            method: Some("post"),
            enctype: Some(XML),
            inputs,
        }
    }

    /// The action, less the spaces around it.
    pub(super) fn target(&self) -> &str {
        self.action.as_deref().unwrap_or_default().trim_matches(' ')
    }
}

impl Page {
    pub(super) fn has(&self, variant: PageVariant) -> bool {
        self.syntax.has(variant) && variant.suits(self.rendering)
    }

    pub(super) fn form(&self) -> Option<&FilledForm> {
        self.forms.get(self.chosen)
    }

    /// The inputs of every form.
    pub(super) fn inputs(&self) -> impl Iterator<Item = &FilledInput> {
        self.forms.iter().flat_map(|form| &form.inputs)
    }

    pub(super) fn inputs_mut(&mut self) -> impl Iterator<Item = &mut FilledInput> {
        self.forms.iter_mut().flat_map(|form| &mut form.inputs)
    }

    /// How many inputs hold the same free text as an earlier one of their form.
    pub(super) fn equal_values(&self) -> usize {
        let repeats = |form: &FilledForm| {
            let free = (form.inputs.iter()).filter(|it| it.options.is_empty() && !it.is("email"));
            let held = free.map(FilledInput::held).filter(|it| !it.is_empty());
            let mut seen = HashSet::new();
            held.filter(|it| !seen.insert(*it)).count()
        };
        self.forms.iter().map(repeats).sum()
    }

    /// Whether an XML document could hold all that this one does.
    pub(super) fn fits_xml(&self) -> bool {
        self.inputs().all(|input| {
            let mut texts = input.listed().chain([&input.name, input.own()]);
            texts.all(fits_xml) && input.parent.as_deref().is_none_or(fits_xml)
        })
    }

    pub(super) fn document(&self) -> HypermediaDocument {
        HypermediaDocument {
            document: spell::document(&self.enlarged()),
            media_type: self.label.unwrap_or(self.rendering).into(),
        }
    }

    pub(super) fn choices_input(&self) -> HypermediaQuestion {
        let submission = self.submission();
        HypermediaQuestion {
            document: submission.document,
            media_type: submission.media_type,
            form: submission.form,
            values: submission.values,
            input: self.enlarged().asked.clone(),
        }
    }

    pub(super) fn submission(&self) -> HypermediaSubmission {
        let page = self.enlarged();
        HypermediaSubmission {
            document: spell::document(&page),
            media_type: self.label.unwrap_or(self.rendering).into(),
            form: Some(page.chosen).filter(|&index| index > 0),
            base_url: self.base_url.into(),
            values: page.values(),
        }
    }

    fn values(&self) -> Values {
        let inputs = self.form().into_iter().flat_map(|form| &form.inputs);
        let named = inputs.filter(|input| !input.name.is_empty());
        let given = named.filter_map(|input| Some((input.name.clone(), input.given.clone()?)));
        let unknown_name =
            (self.unknown_name.clone()).map(|name| (name, Value::Text("stray".into())));
        let mut values: Values = given.chain(unknown_name).collect();
        if self.has(PageVariant::ValuesReversed) {
            values.reverse();
        }
        values
    }
}

/// Whether XML 1.0 can carry each character.
pub(super) fn fits_xml(text: &str) -> bool {
    (text.chars()).all(|c| matches!(c, '\t' | '\n' | '\r' | ' '..='\u{fffd}' | '\u{10000}'..))
}

/// Whether `c` may stand in a name in every edition of XML. They disagree on rarer letters.
pub(super) fn is_sure_in_a_name(c: char) -> bool {
    c.is_ascii_alphanumeric() || "_-.éöß名前日本".contains(c)
}

/// Whether every edition of XML lets an element have this name. All reserve the prefix `xml`.
pub(super) fn is_element_name(name: &str) -> bool {
    name.starts_with(|c: char| c.is_alphabetic() || c == '_')
        && name.chars().all(is_sure_in_a_name)
        && !name
            .get(..3)
            .is_some_and(|it| it.eq_ignore_ascii_case("xml"))
}

/// An email value as it is sent.
pub(super) fn stripped_address(value: &str) -> String {
    value.replace(['\r', '\n'], "").trim_ascii().into()
}

/// The document's grammar, written a second time so that a campaign checks the reference's.
pub(super) fn is_address(text: &str) -> bool {
    let is_made_of = |text: &str, symbols: &str| {
        !text.is_empty() && (text.chars()).all(|c| c.is_ascii_alphanumeric() || symbols.contains(c))
    };
    let is_label = |it: &str| is_made_of(it, "-") && it.len() < 64 && it.trim_matches('-') == it;
    text.split_once('@').is_some_and(|(local, domain)| {
        is_made_of(local, ".!#$%&'*+/=?^_`{|}~-") && domain.split('.').all(is_label)
    })
}
