//! What is notable in the value itself: its shape, its scalars and its names.

use formproof_core::{
    generate::{
        Minimum,
        strictness::MUST,
        tags::{any_pair, is_plain},
    },
    model::Level::{self, Advisory, Must, Should},
};
use formproof_reference::{
    json::{Json, Number, Object},
    xforms_json::Mapping,
};

use super::Grader;
use crate::xforms_json::{
    audit::leaves::is_forbidden,
    model::{Format, InstanceVariant},
};

/// RFC 4627 lets a parser limit nesting and size. Json.org's own checker stops at 20 levels.
const ORDINARY_DEPTH: usize = 19;
const ORDINARY_LENGTH: usize = 255;

/// Past this many items, members or levels, their number is notable. Only so many are paired.
const FEW: usize = 8;

/// Whether XML holds no more of `text` than white space.
fn is_blank(text: &str) -> bool {
    (text.chars()).all(|c| c.is_ascii_whitespace() || is_forbidden(c))
}

/// Whether the page's own rule for runs of underscores may make something of `name` that reads as
/// another name.
fn may_pass_for_an_escape(name: &str) -> bool {
    let is_closed = |(at, _): (usize, &str)| {
        let rest = name[at..].trim_start_matches('_');
        (rest.trim_start_matches(|c: char| c.is_ascii_hexdigit())).starts_with('_')
    };
    name.contains(|c: char| c != '_' && !c.is_ascii_alphabetic())
        || name.match_indices("__").any(is_closed)
}

impl Grader<'_> {
    /// `Must` in the revised mapping, which spells out what the others leave open.
    fn if_revised(&self) -> Level {
        if self.is_revised() { Must } else { Advisory }
    }

    /// Whether an empty element is read back, which in `starts` may be a string or an object.
    fn reads_blank(&self) -> bool {
        self.model.to == Format::Json && !self.is_revised()
    }

    /// What is kept of something that the page has no XML for. It has to come back all the same.
    fn if_unwritten(&self) -> Minimum {
        match self.model.from == self.model.to {
            true => Minimum::NothingLost,
            false => Minimum::ValuesKept,
        }
    }

    pub(super) fn root(&mut self) {
        let scalar = "a scalar at the root";
        match &self.model.value {
            Json::Object(_) => {}
            Json::Array(_) => {
                self.mapped(
                    "an array at the root",
                    self.if_revised(),
                    self.if_unwritten(),
                );
            }
            _ if self.is_revised() && self.model.to == Format::Json => {
                self.mapped(scalar, Advisory, Minimum::NothingLost);
            }
            // Outside the revised mapping, this root cannot be told from an indented `{}`.
            Json::String(text) if is_blank(text) && !self.is_revised() => {
                self.mapped(scalar, Advisory, Minimum::Nothing);
            }
            _ => self.mapped(scalar, Advisory, Minimum::ValuesKept),
        }
        self.value(&self.model.value, 0);
    }

    fn value(&mut self, value: &Json, depth: usize) {
        self.size("deep nesting", depth, FEW, ORDINARY_DEPTH - 1);
        match value {
            Json::String(text) => self.string(text),
            Json::Number(number) => self.number(number),
            Json::Bool(true) => self.common("a boolean"),
            Json::Bool(false) => self.common("a boolean that is false"),
            // As the page prints them, both marked versions leave a null out.
            Json::Null if self.is_marked() && self.model.from == Format::Json => {
                self.mapped("a null", Advisory, Minimum::Nothing);
            }
            Json::Null if self.is_marked() => self.mapped("a null", Advisory, Minimum::NothingLost),
            Json::Null => self.common("a null"),
            Json::Array(items) => self.array(items, depth),
            Json::Object(members) => self.object(members, depth),
        }
    }

    /// Notes a size past `notable`. One past `ordinary` may be refused.
    fn size(&mut self, what: &'static str, size: usize, notable: usize, ordinary: usize) {
        self.grade.note(size > notable, what, MUST);
        self.grade.note_large(size > ordinary, what);
    }

    /// Only the discussion says what the attributes of an empty element mean.
    fn empty(&mut self, what: &'static str, level: Level, minimum: Minimum) {
        let syntax = &self.model.syntax;
        match syntax.has(InstanceVariant::NilFalse) || syntax.has(InstanceVariant::StringType) {
            true => self.mapped(what, Should, Minimum::Nothing),
            false => self.mapped(what, level, minimum),
        }
    }

    fn array(&mut self, items: &[Json], depth: usize) {
        self.size("many items", items.len(), FEW, ORDINARY_LENGTH);
        match items.len() {
            0 => self.empty("an empty array", self.if_revised(), self.if_unwritten()),
            1 => self.common("an array of one"),
            _ => self.common("an array of several"),
        }
        if any_pair(items.iter().take(FEW), |a, b| a == b) {
            self.common("equal items");
        }
        for item in items {
            if matches!(item, Json::Array(_)) {
                self.mapped(
                    "an array in an array",
                    self.if_revised(),
                    self.if_unwritten(),
                );
            }
            self.value(item, depth + 1);
        }
    }

    fn object(&mut self, members: &Object, depth: usize) {
        self.size("many members", members.len(), FEW, ORDINARY_LENGTH);
        if members.is_empty() {
            let is_open = self.is_marked() || (depth > 0 && self.reads_blank());
            let minimum = if self.is_marked() {
                self.if_unwritten()
            } else {
                Minimum::NothingLost
            };
            self.empty(
                "an empty object",
                if is_open { Advisory } else { Must },
                minimum,
            );
        } else if depth > 0 {
            self.common("an inner object");
        }
        if members.len() > 1 {
            self.common("several members");
        }
        let names = || members.iter().map(|(name, _)| name.as_str()).take(FEW);
        let tag = |name: &str| name.replace(|c: char| !c.is_alphanumeric(), "_");
        if any_pair(names(), |a, b| a.to_lowercase() == b.to_lowercase()) {
            self.note("names that differ in case");
        }
        if any_pair(names(), |a, b| a.starts_with(b) || b.starts_with(a)) {
            self.note("a name that starts with another");
        }
        if any_pair(names(), |a, b| tag(a) == tag(b)) {
            self.note("names that differ in punctuation");
        }
        for (name, member) in members.iter() {
            self.name(name);
            self.value(member, depth + 1);
        }
    }

    fn string(&mut self, text: &str) {
        if is_plain(text) && text.len() <= FEW {
            return;
        }
        self.size("a long value", text.len(), 64, ORDINARY_LENGTH);
        if text.chars().all(is_forbidden) {
            let is_open = self.reads_blank() && self.model.mapping != Mapping::MarkedStrings;
            self.empty(
                "an empty value",
                if is_open { Advisory } else { Must },
                Minimum::NothingLost,
            );
        }
        if self.model.syntax.has(InstanceVariant::NilTrue) && !text.is_empty() && is_blank(text) {
            self.mapped("white space in a nil element", Advisory, Minimum::Nothing);
        }
        if text.trim() != text {
            self.note("white space around a string");
        }
        if Json::parse(text).is_ok() || text.parse::<f64>().is_ok() {
            self.note("a string that spells another value");
        }
        // Only the discussion speaks of controls, and it does not have the marked versions in mind.
        let controls = if self.is_marked() { Advisory } else { Should };
        for c in text.chars() {
            let (what, level) = match c {
                'a'..='z' | '0'..='9' => continue,
                'A'..='Z' => ("a capital in a value", Must),
                '\u{FFFE}' | '\u{FFFF}' => ("a non-character in a string", Advisory),
                '\r' => ("a carriage return in a string", controls),
                '\n' | '\t' => ("a line feed or tab in a string", controls),
                _ if is_forbidden(c) => ("a forbidden control in a string", controls),
                _ if c.is_control() => ("a legal control in a string", controls),
                '<' | '>' | '&' => ("markup in a value", Must),
                '"' | '\'' | '\\' => ("a quote or backslash in a string", Must),
                ' ' => ("a space in a string", Must),
                '\u{10000}'.. => ("a string beyond 16 bits", Must),
                '\u{80}'.. => ("a value beyond ASCII", Must),
                _ => ("punctuation in a value", Must),
            };
            self.mapped(what, level, Minimum::NothingLost);
        }
    }

    fn number(&mut self, number: &Number) {
        let spelled = number.as_str();
        let double = spelled.parse::<f64>().unwrap_or(f64::NAN);
        let is_digits = spelled.bytes().all(|byte| byte.is_ascii_digit());
        // What every language prints after a trip through its numbers. JSON is compared by value.
        let is_usual = double.to_string() == spelled
            && spelled != "-0"
            && (double == 0.0 || double.abs() >= 0.001);
        let survives = Number::new(&format!("{double:e}")).as_ref() == Some(number);
        let is_exact = survives && double.abs() < 1e16;
        self.grade.note_large(!is_exact, "a number beyond a double");
        if !is_usual && !is_digits {
            let level = if self.model.to == Format::Json {
                Must
            } else {
                Advisory
            };
            self.mapped("a number of unusual spelling", level, Minimum::NothingLost);
        }
        self.common(match spelled {
            _ if double == 0.0 => "a zero",
            _ if spelled.len() > FEW => "a number of many digits",
            _ if spelled.contains('.') => "a fraction",
            _ if spelled.starts_with('-') => "a negative number",
            _ => "a number",
        });
    }

    fn name(&mut self, name: &str) {
        if is_plain(name) && name.len() <= FEW {
            return;
        }
        self.size("a long name", name.len(), 64, ORDINARY_LENGTH);
        // The marked versions show only plain names.
        let shown = if self.is_marked() { Advisory } else { Must };
        // The main mapping says how to read a `name` attribute, whatever was the reason for it.
        let minimum = match (self.model.from, self.model.mapping) {
            (Format::Xml, Mapping::Starts) => Minimum::NothingLost,
            _ => self.if_unwritten(),
        };
        match name.chars().next() {
            None => self.mapped("an empty name", self.if_revised(), minimum),
            Some('0'..='9' | '-' | '.' | '\u{B7}' | '\u{300}'..='\u{345}') => {
                self.mapped(
                    "a name that no element may start with",
                    self.if_revised(),
                    minimum,
                );
            }
            Some(_) => {}
        }
        if name.contains("__") {
            let level = if self.is_revised() { Advisory } else { Must };
            let minimum = if may_pass_for_an_escape(name) {
                Minimum::ValuesKept
            } else {
                minimum
            };
            self.mapped("a run of underscores in a name", level, minimum);
        }
        if (2..=64).contains(&name.len()) && name.bytes().all(|byte| byte.is_ascii_alphabetic()) {
            self.common("a name that is a word");
        }
        for c in name.chars() {
            let (what, level) = match c {
                'a'..='z' | '0'..='9' => continue,
                'A'..='Z' => ("a capital in a name", Must),
                '_' => ("an underscore in a name", Must),
                '-' | '.' => ("a hyphen or dot in a name", Must),
                // XML 1.0 alone allows it, so even what is well formed takes a ruling.
                ':' if (self.model.from, self.model.to) == (Format::Json, Format::Xml) => {
                    self.mapped("a colon in a name", Advisory, Minimum::Nothing);
                    continue;
                }
                ':' => ("a colon in a name", Advisory),
                _ if is_forbidden(c) => ("a forbidden character in a name", self.if_revised()),
                '\t' | '\n' | '\r' => ("a line break or tab in a name", shown),
                '<' | '>' | '&' | '"' | '\'' | '\\' => ("markup in a name", shown),
                '\0'..='\u{7F}' => ("an illegal character in a name", shown),
                // Latin-1, accents, dashes and quotes, ideographs, private use.
                '\u{80}'..='\u{FF}'
                | '\u{300}'..='\u{345}'
                | '\u{2010}'..='\u{2027}'
                | '\u{4E00}'..='\u{9FA5}'
                | '\u{F0000}'.. => ("a name beyond ASCII", shown),
                // A parser of an earlier edition cannot read it, even to pass it on.
                _ => {
                    self.rule(
                        "a name on which editions of XML may differ",
                        Advisory,
                        minimum,
                    );
                    continue;
                }
            };
            self.mapped(what, level, minimum);
        }
    }
}
