//! Entries spelled as an urlencoded body, in the ways that browsers and scripts spell one.

use arbitrary::{Result, Unstructured};
use formproof_reference::html_json::{Entry, EntryValue};

use super::simplify;
use crate::generate::text::one_in;

/// A departure from the plainest spelling, which escapes all but letters, digits and brackets.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Habit {
    EscapedBrackets,
    EscapedLetters,
    LowerCaseEscapes,
    PlusForSpace,
    // No browser has the habits below.
    BareText,
    NoEqualsSign,
    EmptyFields,
}

/// Each habit, one in how many bodies has it, and its phrase as a trait.
const HABITS: &[(Habit, u16, &str)] = &[
    (Habit::BareText, 16, "unescaped text"),
    (Habit::NoEqualsSign, 16, "a field with no equals sign"),
    (Habit::EmptyFields, 32, "an empty field"),
    (Habit::LowerCaseEscapes, 8, "a lower-case escape"),
    (Habit::EscapedLetters, 16, "an escaped letter or digit"),
    (Habit::EscapedBrackets, 2, "an escaped bracket"),
    (Habit::PlusForSpace, 2, "a plus for a space"),
];

#[derive(Clone)]
pub(in super::super) struct Body {
    /// All their values are text.
    pub(super) entries: Vec<Entry>,
    habits: Vec<Habit>,
}

impl Body {
    pub(super) fn plain(entries: Vec<Entry>) -> Self {
        let habits = Vec::new();
        Self { entries, habits }
    }

    pub(super) fn generate(entries: Vec<Entry>, u: &mut Unstructured<'_>) -> Result<Self> {
        let mut habits = Vec::new();
        for &(habit, rarity, _) in HABITS {
            habits.extend(one_in(u, rarity)?.then_some(habit));
        }
        Ok(Self { entries, habits })
    }

    fn has(&self, habit: Habit) -> bool {
        self.habits.contains(&habit)
    }

    pub(super) fn is_a_browsers(&self) -> bool {
        let lenient = [Habit::BareText, Habit::NoEqualsSign, Habit::EmptyFields];
        !lenient.into_iter().any(|habit| self.has(habit))
            && self.entries.iter().all(|entry| !entry.name.is_empty())
    }

    pub(super) fn traits(&self) -> impl Iterator<Item = &'static str> {
        let present = HABITS.iter().filter(|(habit, ..)| self.has(*habit));
        present.map(|(.., phrase)| *phrase)
    }

    pub(super) fn spell(&self) -> String {
        let mut body = String::with_capacity(32 * self.entries.len());
        for (position, Entry { name, value }) in self.entries.iter().enumerate() {
            body.extend((position > 0).then_some('&'));
            body.extend(self.has(Habit::EmptyFields).then_some('&'));
            self.escape(&mut body, name);
            if let EntryValue::Text(text) = value
                && !(text.is_empty() && !name.is_empty() && self.has(Habit::NoEqualsSign))
            {
                body.push('=');
                self.escape(&mut body, text);
            }
        }
        body
    }

    fn escape(&self, body: &mut String, text: &str) {
        let digits = match self.has(Habit::LowerCaseEscapes) {
            true => b"0123456789abcdef",
            false => b"0123456789ABCDEF",
        };
        for c in text.chars() {
            match c {
                ' ' if self.has(Habit::PlusForSpace) => body.push('+'),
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
            '[' | ']' => !self.has(Habit::EscapedBrackets),
            'a'..='z' | 'A'..='Z' | '0'..='9' => !self.has(Habit::EscapedLetters),
            '*' | '-' | '.' | '_' => true,
            _ => self.has(Habit::BareText),
        }
    }

    pub(super) fn shrink(&self) -> Vec<Self> {
        let without = |dropped: &Habit| Self {
            entries: self.entries.clone(),
            habits: self
                .habits
                .iter()
                .copied()
                .filter(|h| h != dropped)
                .collect(),
        };
        let of = |entries| Self {
            entries,
            habits: self.habits.clone(),
        };
        let simpler = simplify::entries(&self.entries).into_iter().map(of);
        self.habits.iter().map(without).chain(simpler).collect()
    }
}
