//! The names, values and sizes of one input.

use arbitrary::{Result, Unstructured};
use formproof_core::generate::{
    Profile,
    draw::{self, one_in, pick},
    large::{LETTERS, repeated},
    text,
};
use formproof_reference::{Value, json::Number};

use super::super::model::{COUNT, DEPTH, LENGTH, form::ordinary};
use crate::features::TYPED_VALUES;

/// Draws for one input, and sees to it that no plain word comes twice.
pub(super) struct Generator<'a, 'b> {
    pub(super) u: &'a mut Unstructured<'b>,
    pub(super) profile: &'a Profile,
    words: usize,
}

impl<'a, 'b> Generator<'a, 'b> {
    pub(super) fn new(u: &'a mut Unstructured<'b>, profile: &'a Profile) -> Self {
        Self {
            u,
            profile,
            words: 0,
        }
    }

    pub(super) fn one_in(&mut self, n: u16) -> Result<bool> {
        one_in(self.u, n)
    }

    pub(super) fn pick<T: Copy>(&mut self, choices: &[T]) -> Result<T> {
        pick(self.u, choices)
    }

    /// The first of `choices`, but once in `n` times any of them.
    pub(super) fn mostly_first<T: Copy>(&mut self, n: u16, choices: &[T]) -> Result<T> {
        match self.one_in(n)? {
            true => self.pick(choices),
            false => Ok(choices[0]),
        }
    }

    /// As [`draw::list`].
    pub(super) fn list<T>(
        &mut self,
        lengths: std::ops::RangeInclusive<usize>,
        mut item: impl FnMut(&mut Self) -> Result<T>,
    ) -> Result<Vec<T>> {
        let slots = draw::list(self.u, lengths, |_| Ok(()))?;
        slots.iter().map(|()| item(self)).collect()
    }

    pub(super) fn word(&mut self) -> String {
        self.words += 1;
        let letter = "xyzwpqrstu".get(self.words - 1..self.words);
        letter.map_or_else(|| format!("w{}", self.words), String::from)
    }

    pub(super) fn text(&mut self) -> Result<String> {
        Ok(match self.u.int_in_range(0..=15)? {
            // A replacement that is made only once leaves the second.
            14 => text::awkward(self.u)?.repeat(2),
            15 => format!("x{}", char::from(self.u.int_in_range(1..=0x7f_u8)?)),
            _ => match text::text(self.u)? {
                word if matches!(word.as_str(), "x" | "y" | "z" | "w") => self.word(),
                other => other,
            },
        })
    }

    /// A name, which is now and then nearly that of a `sibling`.
    pub(super) fn name(&mut self, sibling: Option<&str>) -> Result<String> {
        let Some(sibling) = sibling.filter(|_| self.one_in(5).unwrap_or(false)) else {
            return text::name(self.u);
        };
        Ok(match self.one_in(3)? {
            true => [sibling, self.pick(&[".b", "[0]", "[]", " "])?].concat(),
            false => text::kin(self.u, sibling)?,
        })
    }

    /// A value that can travel in `values`.
    pub(super) fn entered(&mut self) -> Result<Value> {
        let typed = self.profile.has(TYPED_VALUES);
        Ok(match self.u.int_in_range(0..=31)? {
            23..=27 if typed => self.number()?,
            28..=30 if typed => Value::Bool(self.one_in(2)?),
            31 => Value::Null,
            _ => Value::Text(self.text()?),
        })
    }

    /// A value for the text of a document, where a number may have any spelling.
    pub(super) fn written(&mut self) -> Result<Value> {
        Ok(match self.u.int_in_range(0..=31)? {
            0..=19 => Value::Text(self.text()?),
            20..=22 => Value::Number(text::spelled_number(self.u)?),
            23 | 24 => self.number()?,
            25 => match self.pick(&["9007199254740993", "-9007199254740993", "1e+21", ""])? {
                "" => spelled(&"1234567891".repeat(30))?,
                spelling => spelled(spelling)?,
            },
            26..=29 => Value::Bool(self.one_in(2)?),
            _ => Value::Null,
        })
    }

    /// A number that every language holds exactly. Some have more digits than `%g` keeps.
    fn number(&mut self) -> Result<Value> {
        match self.one_in(5)? {
            true => spelled(self.pick(&["4111111111111111", "1234567.891", "100", "-2.5"])?),
            false => text::number(self.u).map(Value::Number),
        }
    }

    /// A value that is plainly of the type.
    pub(super) fn fitting(&mut self, data_type: &str) -> Result<Value> {
        Ok(match (data_type, ordinary(data_type)) {
            ("boolean", _) => Value::Bool(self.one_in(2)?),
            ("number", _) => self.number()?,
            ("integer", _) => {
                let whole = [1, 0, 0, 2, -7, 42, 1 << 31, 1 << 32, (1 << 53) - 1];
                Value::Number(self.pick(&whole)?.into())
            }
            (_, []) => Value::Text(self.word()),
            (_, texts) => Value::Text(self.pick(texts)?.into()),
        })
    }

    /// A value on either side of the edge of the type.
    pub(super) fn borderline(&mut self, data_type: &str) -> Result<Value> {
        let is_text = !ordinary(data_type).is_empty();
        Ok(match self.u.int_in_range(0..=7)? {
            6 | 7 if !is_text && self.profile.has(TYPED_VALUES) => match data_type {
                "integer" => spelled(self.pick(&["1.5", "-0.25"])?)?,
                "boolean" => spelled(self.pick(&["1", "0", "2"])?)?,
                _ => Value::Bool(true),
            },
            5 if self.one_in(2)? => Value::Null,
            5 => Value::Text(String::new()),
            _ => Value::Text(self.pick(edges(data_type))?.into()),
        })
    }

    pub(super) fn count(&mut self) -> Result<usize> {
        COUNT.draw(self.u, self.profile)
    }

    pub(super) fn length(&mut self) -> Result<usize> {
        LENGTH.draw(self.u, self.profile)
    }

    pub(super) fn depth(&mut self) -> Result<usize> {
        DEPTH.draw(self.u, self.profile)
    }

    pub(super) fn long_text(&mut self, length: usize) -> Result<String> {
        let piece = self.mostly_first(3, &[LETTERS, "* é"])?;
        Ok(repeated(piece, length))
    }
}

pub(super) fn spelled(number: &str) -> Result<Value> {
    let number = Number::new(number).ok_or(arbitrary::Error::IncorrectFormat);
    number.map(Value::Number)
}

#[rustfmt::skip]
fn edges(data_type: &str) -> &'static [&'static str] {
    match data_type {
        "tel" => &["1\t2", "(", " 1 ", "555\n0100", "555\r0100"],
        "email" => &[
            "a@b", "a..b@c.d", "a@b-.c", "a b@c.d", "a@", "ré@b.c", "a@b.c,d@e.f", "A <a@b.c>",
            "a@b.c\n",
        ],
        "url" => &[
            "a:b", "//a.b", "http://", "http://a.b/c d", "http://a.b/é", "www.example.org/a",
            "http://example.org/A%2fb?#Top",
        ],
        "date" => &[
            "1900-02-29", "2022-02-29", "2023-04-31", "12345-01-01", "0001-01-01", "0000-01-01",
            "2012-3-6", "2023-01-05T10:20Z",
        ],
        "datetime" => &[
            "2012-03-26T24:00Z", "2012-03-26T10:20", "2012-03-26 10:20:30Z",
            "2012-03-26T10:20:30+02:00", "2012-03-26T10:20:30.1234567Z",
        ],
        "month" => &["2012-13", "2012-00", "2012-3", "12345-01", "2023-01-05"],
        "boolean" => &["maybe", "true", "false", "false", "0"],
        _ => &["12", "12abc", "two", "9007199254740993"],
    }
}
