//! What is notable in a generated input, and how much the page demands of each such thing.

use formproof_reference::{
    json::{Json, Number},
    xforms_json::Mapping,
};

use super::{
    audit::leaves::is_forbidden,
    model::{Format, Model, Spelling},
};
use crate::{
    generate::{Grade, Remark},
    model::Level::{self, Advisory, Must, Should},
};

/// RFC 4627 lets a parser limit nesting and size. Json.org's own checker stops at 20 levels.
const ORDINARY_DEPTH: usize = 19;
const ORDINARY_LENGTH: usize = 255;

pub(super) fn model(model: &Model) -> Grade {
    let remarks = Vec::new();
    let mut survey = Survey { model, remarks };
    survey.root();
    survey.remarks.into()
}

/// Whether XML holds no more of `text` than white space.
fn is_blank(text: &str) -> bool {
    (text.chars()).all(|c| c.is_ascii_whitespace() || is_forbidden(c))
}

struct Survey<'a> {
    model: &'a Model,
    remarks: Vec<Remark>,
}

impl Survey<'_> {
    fn add(&mut self, remark: Remark) {
        self.remarks.push(remark);
    }

    fn is_revised(&self) -> bool {
        self.model.mapping == Mapping::Revised
    }

    fn is_marked(&self) -> bool {
        !self.is_revised() && self.model.mapping != Mapping::Starts
    }

    /// `Must` in the revised mapping, which spells out what the others leave open.
    fn if_revised(&self) -> Level {
        if self.is_revised() { Must } else { Advisory }
    }

    /// Whether an empty element is read back, which in `starts` may be a string or an object.
    fn reads_blank(&self) -> bool {
        self.model.to == Format::Json && !self.is_revised()
    }

    fn root(&mut self) {
        match &self.model.value {
            Json::Object(_) => {}
            Json::Array(_) => self.add(Remark::new("an array at the root", self.if_revised())),
            // Outside the revised mapping, this root cannot be told from an indented `{}`.
            Json::String(text) if is_blank(text) && !self.is_revised() => {
                self.add(Remark::weak("a scalar at the root", Advisory));
            }
            _ => self.add(Remark::new("a scalar at the root", Advisory)),
        }
        match self.model.spelling {
            Spelling::Plain => {}
            Spelling::Indented => self.add(Remark::new("indentation", Must)),
            Spelling::Escaped => self.add(Remark::new("needless escapes", Must)),
            Spelling::Unusual => self.add(Remark::new("CDATA and other XML spellings", Must)),
            Spelling::Explicit => self.add(Remark::new("a nil attribute with no effect", Should)),
        }
        self.value(&self.model.value, 0);
    }

    fn value(&mut self, value: &Json, depth: usize) {
        if depth == ORDINARY_DEPTH {
            self.add(Remark::new("deep nesting", Must).large());
        }
        match value {
            Json::String(text) => self.string(text),
            Json::Number(number) => self.number(number),
            Json::Bool(_) => self.add(Remark::new("a boolean", Must).common()),
            // As the page prints them, both marked versions leave a null out.
            Json::Null if self.is_marked() && self.model.from == Format::Json => {
                self.add(Remark::weak("a null", Advisory));
            }
            Json::Null if self.is_marked() => self.add(Remark::new("a null", Advisory)),
            Json::Null => self.add(Remark::new("a null", Must).common()),
            Json::Array(items) => {
                self.length(items.len());
                self.add(match items.len() {
                    0 => Remark::new("an empty array", self.if_revised()),
                    1 => Remark::new("an array of one", Must).common(),
                    _ => Remark::new("an array of several", Must).common(),
                });
                for item in items {
                    if matches!(item, Json::Array(_)) {
                        self.add(Remark::new("an array in an array", self.if_revised()));
                    }
                    self.value(item, depth + 1);
                }
            }
            Json::Object(members) => {
                self.length(members.len());
                if members.is_empty() {
                    let is_open = self.is_marked() || (depth > 0 && self.reads_blank());
                    self.add(Remark::new(
                        "an empty object",
                        if is_open { Advisory } else { Must },
                    ));
                } else if depth > 0 {
                    self.add(Remark::new("an inner object", Must).common());
                }
                for (name, member) in members.iter() {
                    self.name(name);
                    self.value(member, depth + 1);
                }
            }
        }
    }

    fn length(&mut self, length: usize) {
        if length > ORDINARY_LENGTH {
            self.add(Remark::new("great length", Must).large());
        }
    }

    fn string(&mut self, text: &str) {
        self.length(text.len());
        if text.chars().all(is_forbidden) {
            let is_open = self.reads_blank() && self.model.mapping != Mapping::MarkedStrings;
            self.add(Remark::new(
                "an empty string",
                if is_open { Advisory } else { Must },
            ));
        }
        if self.model.spelling == Spelling::Explicit && !text.is_empty() && is_blank(text) {
            self.add(Remark::new("white space in a nil element", Advisory));
        }
        if text.trim() != text {
            self.add(Remark::new("white space around a string", Must));
        }
        if Json::parse(text).is_ok() {
            self.add(Remark::new("a string that spells another value", Must));
        }
        // Only the discussion speaks of controls, and it does not have the marked versions in mind.
        let controls = if self.is_marked() { Advisory } else { Should };
        for c in text.chars() {
            self.add(match c {
                '\u{FFFE}' | '\u{FFFF}' => Remark::new("a non-character in a string", Advisory),
                '\r' => Remark::new("a carriage return in a string", controls),
                _ if c.is_control() => Remark::new("a control character in a string", controls),
                '<' | '>' | '&' | '"' | '\'' | '\\' => Remark::new("markup in a string", Must),
                '\u{80}'.. => Remark::new("a string beyond ASCII", Must).common(),
                _ => continue,
            });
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
        let level = if is_usual || is_digits || self.model.to == Format::Json {
            Must
        } else {
            Advisory
        };
        let survives = Number::new(&format!("{double:e}")).as_ref() == Some(number);
        self.add(match (survives && double.abs() < 1e16, is_usual) {
            (false, _) => Remark::new("a number beyond a double", level).large(),
            (true, false) => Remark::new("a number of unusual spelling", level),
            (true, true) => Remark::new("a number", Must).common(),
        });
    }

    fn name(&mut self, name: &str) {
        self.length(name.len());
        // The marked versions show only plain names.
        let shown = if self.is_marked() { Advisory } else { Must };
        match name.chars().next() {
            None => self.add(Remark::new("the empty name", self.if_revised())),
            Some('0'..='9' | '-' | '.' | '\u{B7}' | '\u{300}'..='\u{345}') => {
                self.add(Remark::new(
                    "a name that no element may start with",
                    self.if_revised(),
                ));
            }
            Some(_) => {}
        }
        if name.contains("__") {
            let level = if self.is_revised() { Advisory } else { Must };
            self.add(Remark::new("a run of underscores in a name", level));
        }
        for c in name.chars() {
            self.add(match c {
                'a'..='z' | 'A'..='Z' | '0'..='9' | '_' | '-' | '.' => continue,
                // XML 1.0 alone allows it, so even what is well formed takes a ruling.
                ':' if (self.model.from, self.model.to) == (Format::Json, Format::Xml) => {
                    Remark::weak("a colon in a name", Advisory)
                }
                ':' => Remark::new("a colon in a name", Advisory),
                _ if is_forbidden(c) => {
                    Remark::new("a forbidden character in a name", self.if_revised())
                }
                '\0'..='\u{7F}' => Remark::new("an illegal character in a name", shown),
                // Latin-1, accents, dashes and quotes, ideographs, private use.
                '\u{80}'..='\u{FF}'
                | '\u{300}'..='\u{345}'
                | '\u{2010}'..='\u{2027}'
                | '\u{4E00}'..='\u{9FA5}'
                | '\u{F0000}'.. => Remark::new("a name beyond ASCII", shown),
                _ => Remark::new("a name on which editions of XML may differ", Advisory),
            });
        }
    }
}
