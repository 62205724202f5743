//! Entries, and the urlencoded body or the page that they are written as.

use formproof_core::{generate::Syntax, syntax_variants};
use formproof_reference::html_json::{Entry, EntryValue, Files};

use super::operations::HtmlPage;

/// The plain value of the entry at `position`: no two are equal.
pub(super) fn plain_value(position: usize) -> EntryValue {
    EntryValue::Text(match "pqrstuvw".get(position..=position) {
        Some(letter) => letter.into(),
        None => format!("v{position}"),
    })
}

syntax_variants! {
    /// A departure from the plainest spelling, which escapes all but letters, digits and brackets.
    pub(super) enum BodyVariant {
        BareText => (16, "unescaped text"),
        NoEqualsSign => (16, "a field with no equals sign"),
        EmptyFields => (32, "an empty field"),
        LowerCaseEscapes => (8, "a lower-case escape"),
        EscapedLetters => (16, "an escaped letter or digit"),
        EscapedBrackets => (2, "an escaped bracket"),
        PlusForSpace => (2, "a plus for a space"),
    }
}

/// Entries spelled as an urlencoded body, in the ways that browsers and scripts spell one.
#[derive(Clone)]
pub(super) struct Body {
    /// All their values are text.
    pub(super) entries: Vec<Entry>,
    pub(super) syntax: Syntax<BodyVariant>,
}

impl Body {
    pub(super) fn plain(entries: Vec<Entry>) -> Self {
        let syntax = Syntax::NONE;
        Self { entries, syntax }
    }

    pub(super) fn spell(&self) -> String {
        let mut body = String::with_capacity(32 * self.entries.len());
        for (position, Entry { name, value }) in self.entries.iter().enumerate() {
            body.extend((position > 0).then_some('&'));
            body.extend(self.syntax.has(BodyVariant::EmptyFields).then_some('&'));
            self.escape(&mut body, name);
            if let EntryValue::Text(text) = value
                && !(text.is_empty()
                    && !name.is_empty()
                    && self.syntax.has(BodyVariant::NoEqualsSign))
            {
                body.push('=');
                self.escape(&mut body, text);
            }
        }
        body
    }

    fn escape(&self, body: &mut String, text: &str) {
        let digits = match self.syntax.has(BodyVariant::LowerCaseEscapes) {
            true => b"0123456789abcdef",
            false => b"0123456789ABCDEF",
        };
        for c in text.chars() {
            match c {
                ' ' if self.syntax.has(BodyVariant::PlusForSpace) => body.push('+'),
                _ if self.leaves_bare(c) => body.push(c),
                _ => {
                    for byte in c.encode_utf8(&mut [0; 4]).bytes() {
                        let hex = [byte >> 4, byte & 15].map(|n| digits[usize::from(n)] as char);
                        body.extend(['%', hex[0], hex[1]]);
                    }
                }
            }
        }
    }

    fn leaves_bare(&self, c: char) -> bool {
        match c {
            '&' | '=' | '%' | '+' => false,
            '[' | ']' => !self.syntax.has(BodyVariant::EscapedBrackets),
            'a'..='z' | 'A'..='Z' | '0'..='9' => !self.syntax.has(BodyVariant::EscapedLetters),
            '*' | '-' | '.' | '_' => true,
            _ => self.syntax.has(BodyVariant::BareText),
        }
    }
}

/// An entry, and the markup that holds it. Whether it is sent is for HTML to say.
#[derive(Clone, PartialEq)]
pub(super) struct Control {
    pub(super) entry: Entry,
    /// Only text has a choice: a number, `true` and a file each have one kind of input.
    pub(super) widget: Widget,
    pub(super) variants: Vec<MarkupVariant>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Widget {
    Plain,
    /// An input of this type.
    Typed(&'static str),
    Textarea,
    /// An option. Neighbours of one name share their select.
    Select {
        multiple: bool,
    },
}

/// A departure from the plainest markup. One that does not suit its control changes nothing.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum MarkupVariant {
    Unchecked,
    Disabled,
    InDisabledFieldset,
    InSparedLegend,
    InDatalist,
    InTemplate,
    InComment,
    InTableWithoutCell,
    AfterTheForm,
    InSecondForm,
    FormAttribute,
    UnknownForm,
    Dirname,
    Slider,
    LeadingZero,
    OptionText,
    CommentInText,
    UpperCase,
    SingleQuotes,
    References,
}

/// Each variant with its phrase as a tag, most telling first.
pub(super) const MARKUP_VARIANTS: &[(MarkupVariant, &str)] = &[
    (MarkupVariant::InComment, "a control in a comment"),
    (MarkupVariant::InTemplate, "a control in a template"),
    (MarkupVariant::InDatalist, "a control in a datalist"),
    (
        MarkupVariant::InTableWithoutCell,
        "a control astray in a table",
    ),
    (MarkupVariant::InSparedLegend, "a control in a legend"),
    (MarkupVariant::InDisabledFieldset, "a disabled fieldset"),
    (
        MarkupVariant::UnknownForm,
        "a form attribute that names no form",
    ),
    (MarkupVariant::FormAttribute, "a form attribute"),
    (MarkupVariant::InSecondForm, "a second form"),
    (MarkupVariant::AfterTheForm, "a control outside the form"),
    (MarkupVariant::CommentInText, "a comment inside text"),
    (MarkupVariant::Dirname, "a dirname"),
    (MarkupVariant::Slider, "a range input"),
    (MarkupVariant::LeadingZero, "a number with a leading zero"),
    (MarkupVariant::UpperCase, "upper-case markup"),
    (MarkupVariant::SingleQuotes, "single quotes"),
    (MarkupVariant::References, "a character reference"),
    (MarkupVariant::Disabled, "a disabled control"),
    (MarkupVariant::OptionText, "an option with no value"),
    (MarkupVariant::Unchecked, "a choice left unmarked"),
];

/// The markup that a variant puts around its control, innermost first.
const WRAPPERS: &[(MarkupVariant, &str, &str)] = &[
    (MarkupVariant::InTableWithoutCell, "<table>", "</table>"),
    (MarkupVariant::InDatalist, "<datalist>", "</datalist>"),
    (
        MarkupVariant::InSparedLegend,
        "<fieldset disabled><legend>",
        "</legend></fieldset>",
    ),
    (
        MarkupVariant::InDisabledFieldset,
        "<fieldset disabled>",
        "</fieldset>",
    ),
    (MarkupVariant::InSecondForm, "<form id=h>", "</form>"),
    (MarkupVariant::InTemplate, "<template>", "</template>"),
    (MarkupVariant::InComment, "<!--", "-->"),
];

pub(super) fn page(controls: &[Control]) -> HtmlPage {
    let (mut inside, mut after) = (String::new(), String::new());
    for group in groups(controls) {
        let html = match group[0].has(MarkupVariant::AfterTheForm)
            || group[0].has(MarkupVariant::InSecondForm)
        {
            true => &mut after,
            false => &mut inside,
        };
        *html += &markup(group);
    }
    let mut files = Files::new();
    for Control { entry, .. } in controls {
        if let EntryValue::File(file) = &entry.value {
            // The name as the parser will read it.
            let name = entry.name.replace('\0', "\u{fffd}");
            files.entry(name).or_default().push(file.clone());
        }
    }
    let html = format!("<form id=f enctype='application/json' novalidate>{inside}</form>{after}");
    HtmlPage::new(html, files)
}

/// The controls that make up each element: the options of a select, or the files of an input.
pub(super) fn groups(controls: &[Control]) -> impl Iterator<Item = &[Control]> {
    controls.chunk_by(|a, b| {
        let options = a.is_option() && b.is_option();
        a.entry.name == b.entry.name && (options || (a.is_file() && b.is_file()))
    })
}

fn markup(group: &[Control]) -> String {
    let first = &group[0];
    let mut html = element(group);
    for (_, open, close) in WRAPPERS.iter().filter(|(variant, ..)| first.has(*variant)) {
        html = format!("{open}{html}{close}");
    }
    html
}

fn element(group: &[Control]) -> String {
    let control = &group[0];
    let input = |kind: &str, value: Option<&str>, flag: Option<&str>| {
        let kind = Some(kind).filter(|kind| !kind.is_empty());
        let mut rest = String::new();
        rest.extend(kind.map(|kind| control.attribute("type", &control.keyword(kind))));
        rest.extend(value.map(|value| control.attribute("value", value)));
        rest.extend(flag.map(|flag| control.flag(flag)));
        control.start_tag("input", &rest)
    };
    let checked = (!control.has(MarkupVariant::Unchecked)).then_some("checked");
    match (&control.entry.value, control.widget) {
        (EntryValue::File(_), _) => input("file", None, (group.len() > 1).then_some("multiple")),
        (EntryValue::True, _) => input("checkbox", None, checked),
        (EntryValue::Number(number), _) => {
            let digits = number.as_str().trim_start_matches('-');
            let sign = number.as_str().strip_suffix(digits).unwrap_or_default();
            let zero = control.either(MarkupVariant::LeadingZero, "0", "");
            let kind = control.either(MarkupVariant::Slider, "range", "number");
            input(kind, Some(&format!("{sign}{zero}{digits}")), None)
        }
        (EntryValue::Text(text), Widget::Plain) => input("", Some(text), None),
        (EntryValue::Text(text), Widget::Typed(kind @ ("checkbox" | "radio"))) => {
            input(kind, Some(text), checked)
        }
        (EntryValue::Text(text), Widget::Typed(kind)) => input(kind, Some(text), None),
        (EntryValue::Text(text), Widget::Textarea) => {
            let start = control.start_tag("textarea", "");
            format!("{start}{}</textarea>", control.content(text))
        }
        (EntryValue::Text(_), Widget::Select { multiple }) => {
            let flag = multiple.then(|| control.flag("multiple"));
            let start = control.start_tag("select", &flag.unwrap_or_default());
            let options: String = group.iter().map(Control::option).collect();
            format!("{start}{options}</select>")
        }
    }
}

impl Control {
    pub(super) fn is_file(&self) -> bool {
        matches!(self.entry.value, EntryValue::File(_))
    }

    pub(super) fn text(&self) -> Option<&str> {
        match &self.entry.value {
            EntryValue::Text(text) => Some(text),
            _ => None,
        }
    }

    fn is_option(&self) -> bool {
        self.text().is_some() && matches!(self.widget, Widget::Select { .. })
    }

    pub(super) fn has(&self, variant: MarkupVariant) -> bool {
        use MarkupVariant::{AfterTheForm, InComment, InSecondForm, InTemplate, UnknownForm};
        // A file has to be chosen in an input of the form.
        let leaves_form = matches!(
            variant,
            AfterTheForm | InSecondForm | InComment | InTemplate | UnknownForm
        );
        self.variants.contains(&variant) && !(leaves_form && self.is_file())
    }

    fn either<T>(&self, variant: MarkupVariant, with: T, without: T) -> T {
        if self.has(variant) { with } else { without }
    }

    fn start_tag(&self, tag: &str, rest: &str) -> String {
        let name = self.attribute("name", &self.entry.name);
        let mut html = format!("<{}{name}{rest}", self.keyword(tag));
        if self.has(MarkupVariant::Disabled) && !self.is_option() {
            html += &self.flag("disabled");
        }
        if self.has(MarkupVariant::UnknownForm) || self.has(MarkupVariant::FormAttribute) {
            html += &self.attribute("form", self.either(MarkupVariant::UnknownForm, "g", "f"));
        }
        if self.has(MarkupVariant::Dirname) {
            html += &self.attribute("dirname", "dir");
        }
        html + ">"
    }

    fn option(&self) -> String {
        let text = self.text().unwrap_or_default();
        let selected = self.either(MarkupVariant::Unchecked, "", " selected");
        let disabled = self.either(MarkupVariant::Disabled, " disabled", "");
        let (value, label) = match self.has(MarkupVariant::OptionText) {
            true => (String::new(), self.content(text)),
            false => (self.attribute("value", text), "label".into()),
        };
        format!("<option{value}{selected}{disabled}>{label}</option>")
    }

    /// The text of an element. A comment is no part of an option's, but is of a textarea's.
    fn content(&self, text: &str) -> String {
        // It would end the comment that holds the control.
        let has_comment =
            self.has(MarkupVariant::CommentInText) && !self.has(MarkupVariant::InComment);
        let comment = if has_comment { "<!-- note -->" } else { "" };
        let (first, rest) = text.split_at(text.chars().next().map_or(0, char::len_utf8));
        [&self.escape(first), comment, &self.escape(rest)].concat()
    }

    fn keyword(&self, word: &str) -> String {
        self.either(
            MarkupVariant::UpperCase,
            word.to_ascii_uppercase(),
            word.into(),
        )
    }

    fn flag(&self, name: &str) -> String {
        format!(" {}", self.keyword(name))
    }

    fn attribute(&self, name: &str, value: &str) -> String {
        let quote = self.either(MarkupVariant::SingleQuotes, '\'', '"');
        format!("{}={quote}{}{quote}", self.flag(name), self.escape(value))
    }

    fn escape(&self, text: &str) -> String {
        let mut html = String::with_capacity(text.len());
        for c in text.chars() {
            // A reference to a C1 control stands for another character.
            let by_choice = self.has(MarkupVariant::References) && !c.is_control();
            match by_choice || matches!(c, '&' | '<' | '>' | '"' | '\'' | '\r') {
                true => html += &format!("&#{};", u32::from(c)),
                false => html.push(c),
            }
        }
        html
    }
}
