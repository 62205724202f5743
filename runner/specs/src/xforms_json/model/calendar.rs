//! A calendar as a tree of components and properties, and the lines that spell it.

use formproof_core::{generate::Syntax, syntax_variants};

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Calendar {
    /// A sound calendar has one part here, which is a component.
    pub(in super::super) parts: Vec<Part>,
    pub(in super::super) syntax: Syntax<CalendarVariant>,
    /// After how many characters each line is folded.
    pub(in super::super) fold: Option<usize>,
}

#[derive(Debug, Clone, PartialEq)]
pub(in super::super) enum Part {
    Component(String, Vec<Part>),
    Property(Property),
    /// A line with no colon.
    NoColon(String),
}

#[derive(Debug, Clone, PartialEq)]
pub(in super::super) struct Property {
    pub(in super::super) name: String,
    pub(in super::super) parameters: Vec<(String, Vec<String>)>,
    /// As it is written, with its escapes.
    pub(in super::super) value: String,
}

impl Part {
    pub(in super::super) fn property(name: &str, value: String) -> Self {
        Self::Property(Property {
            name: name.into(),
            parameters: Vec::new(),
            value,
        })
    }
}

syntax_variants! {
    /// A departure from how RFC 5545 writes its examples.
    pub(in super::super) enum CalendarVariant {
        NeverEnded => (40, "a component with no END"),
        WrongEnd => (80, "the END of another component"),
        ParameterOnBegin => (120, "a parameter on BEGIN"),
        ByteOrderMark => (40, "a byte-order mark"),
        BlankLines => (24, "a blank line"),
        TrailingSpace => (40, "a space after a component's name"),
        LowerCase => (10, "names in lower case"),
        NeedlessQuotes => (8, "a parameter in needless quotes"),
        TabFolds => (3, "a tab that marks a fold"),
        NoFinalBreak => (10, "no final line break"),
        BareLineFeeds => (4, "lines that end in LF"),
    }
}

impl Calendar {
    pub(in super::super) fn plain(parts: Vec<Part>) -> Self {
        Self {
            parts,
            syntax: Syntax::NONE,
            fold: None,
        }
    }

    pub(in super::super) fn spell(&self) -> String {
        let mut lines = Vec::new();
        self.add_lines(&self.parts, &mut lines);
        let is_end = |line: &String| line.to_ascii_uppercase().starts_with("END:");
        while self.syntax.has(CalendarVariant::NeverEnded)
            && lines.pop_if(|it| is_end(it)).is_some()
        {}
        let end = self.either(CalendarVariant::BareLineFeeds, "\n", "\r\n");
        let fold = [end, self.either(CalendarVariant::TabFolds, "\t", " ")].concat();
        let folded = lines.iter().map(|line| {
            let chars: Vec<char> = line.chars().collect();
            let pieces = chars.chunks(self.fold.unwrap_or(usize::MAX));
            pieces
                .map(String::from_iter)
                .collect::<Vec<_>>()
                .join(&fold)
        });
        let between = [end, self.either(CalendarVariant::BlankLines, end, "")].concat();
        let text = folded.collect::<Vec<_>>().join(&between);
        let mark = self.either(CalendarVariant::ByteOrderMark, "\u{FEFF}", "");
        [
            mark,
            &text,
            self.either(CalendarVariant::NoFinalBreak, "", end),
        ]
        .concat()
    }

    fn add_lines(&self, parts: &[Part], lines: &mut Vec<String>) {
        for part in parts {
            match part {
                Part::Component(name, inner) => {
                    let parameter = self.either(CalendarVariant::ParameterOnBegin, ";X-A=1", "");
                    let space = self.either(CalendarVariant::TrailingSpace, " ", "");
                    let ended = self.either(CalendarVariant::WrongEnd, "X-OTHER", name);
                    lines.push(self.cased(&format!("BEGIN{parameter}:{name}{space}")));
                    self.add_lines(inner, lines);
                    lines.push(self.cased(&format!("END:{ended}{space}")));
                }
                Part::Property(property) => lines.push(self.line(property)),
                Part::NoColon(text) => lines.push(text.clone()),
            }
        }
    }

    fn line(&self, property: &Property) -> String {
        let quoted = |value: &String| match value.contains([':', ';', ','])
            || self.syntax.has(CalendarVariant::NeedlessQuotes)
        {
            true => format!("\"{value}\""),
            false => value.clone(),
        };
        let mut line = self.cased(&property.name);
        for (name, values) in &property.parameters {
            let values: Vec<_> = values.iter().map(quoted).collect();
            line.extend([";", &self.cased(name), "=", &values.join(",")]);
        }
        line + ":" + &property.value
    }

    fn cased(&self, name: &str) -> String {
        self.either(
            CalendarVariant::LowerCase,
            name.to_ascii_lowercase(),
            name.into(),
        )
    }

    fn either<T>(&self, variant: CalendarVariant, with: T, without: T) -> T {
        if self.syntax.has(variant) {
            with
        } else {
            without
        }
    }
}
