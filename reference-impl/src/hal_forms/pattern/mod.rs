//! Base, "`regex`": matching by the rules of HTML's `pattern` attribute.

mod classes;
mod cost;
mod shape;

use regress::{Regex, backends};

use self::shape::Shape;
use crate::{
    Error, ErrorKind,
    limits::{self, Allowance},
};

/// HTML compiles with `v`. The engine applies the rules that `v` shares with `u` only under both.
const FLAGS: &str = "uv";

/// How a class comes to hold strings. The engine tries each in turn, unseen by [`cost`].
const CLASS_STRINGS: [&str; 4] = [r"\q{", r"\p{RGI_", r"\p{Basic_Emoji", r"\p{Emoji_Keycap"];

/// The steps that the patterns of one operation have left, however many values they have.
pub(super) struct Matcher(Allowance);

impl Matcher {
    pub(super) fn new() -> Self {
        let unit = "steps for all the regexes of a template";
        Self(Allowance::new(limits::PATTERN_STEPS, unit))
    }

    /// Refuses a value that is not empty and does not match as a whole. An unparsable `regex` is
    /// ignored.
    pub(super) fn check<'a>(
        &mut self,
        regex: &str,
        values: impl Iterator<Item = &'a str>,
    ) -> Result<(), Error> {
        let mut values = values.filter(|value| !value.is_empty()).peekable();
        if values.peek().is_none() {
            return Ok(());
        }
        let Some((anchored, shape)) = compile(regex, &mut self.0)? else {
            return Ok(());
        };
        for value in values {
            // The default backend loses count of nested loops, and never ends on `(\1?(?:a?){2})*`.
            let find = || backends::find::<backends::PikeVMExecutor>(&anchored, value, 0).next();
            if !cost::may_match(&shape, value, &mut self.0)? || find().is_none() {
                let message = format!("the value does not match the regex {regex:?}");
                return Err(Error::new(ErrorKind::InvalidValue, message));
            }
        }
        Ok(())
    }
}

/// `None` for a pattern that ECMAScript rejects. One that is merely too much for us is an error,
/// since ignoring it would let any value by.
fn compile(regex: &str, steps: &mut Allowance) -> Result<Option<(Regex, Shape)>, Error> {
    if regex.len() > limits::PATTERN_BYTES {
        return Err(limits::exceeded(limits::PATTERN_BYTES, "bytes in a regex"));
    }
    if CLASS_STRINGS.iter().any(|opening| regex.contains(opening)) {
        let message = "the work of matching a regex with strings in a class cannot be bounded";
        return Err(Error::new(ErrorKind::Limit, message));
    }
    steps.spend(cost::of_compiling(regex))?;
    let regex = &classes::respell(regex);
    // The pattern has to parse alone, or its parentheses could pair with those of the anchors.
    let anchored = Regex::with_flags(regex, FLAGS)
        .and_then(|_| Regex::with_flags(&format!("^(?:{regex})$"), FLAGS));
    match anchored {
        Ok(anchored) => Ok(Shape::read(regex).map(|shape| (anchored, shape))),
        Err(_) if nesting(regex) >= DEEPEST => {
            let message = "the regex is nested too deeply";
            Err(Error::new(ErrorKind::Limit, message))
        }
        Err(_) => Ok(None),
    }
}

/// The engine gives up on this many groups and classes within each other, with no error of its own
/// kind.
const DEEPEST: usize = 255;

fn nesting(regex: &str) -> usize {
    let (mut bytes, mut depth, mut deepest) = (regex.bytes(), 0_usize, 0);
    while let Some(byte) = bytes.next() {
        match byte {
            b'\\' => drop(bytes.next()),
            b'(' | b'[' => depth += 1,
            b')' | b']' => depth = depth.saturating_sub(1),
            _ => {}
        }
        deepest = deepest.max(depth);
    }
    deepest
}

#[cfg(test)]
mod tests {
    use super::*;

    fn outcome(regex: &str, value: &str) -> Result<(), ErrorKind> {
        Matcher::new()
            .check(regex, [value].into_iter())
            .map_err(|error| error.kind())
    }

    #[test]
    fn everyday_patterns_bind_and_are_within_the_budget() {
        let (slug, long) = ("word-".repeat(60) + "end", "x".repeat(200_000));
        for (regex, good, bad) in [
            (r"[\p{L}\p{N} ]{1,255}", "Zoë 7", "<>"),
            (r"[a-z]+(-[a-z]+)*", slug.as_str(), "a--b"),
            (r"([A-Z][a-z]+)+", "OneTwoThreeFourFiveSixSeven", "one"),
            (r"(\d+(,|$))+", "123456789012,123456789012345678", "1,,2"),
            (r"(?=.*\d)(?=.*[A-Z]).{8,}", "Password1", "password1"),
            (r"(?!(\d)\1{10})\d{11}", "12345678901", "11111111111"),
            (r"(?<q>['_]).*\k<q>", "'a'", "'a_"),
            (r".+(?<!\.tmp)", "a.txt", "a.tmp"),
            (r"(?i:[a-c]+)d", "AbCd", "AbCD"),
            (r"[\w--\d]\x41\u0042\u{43}\cI", "aABC\t", "1ABC\t"),
            (r"\uD83C\uDF55{2}?", "🍕🍕", "🍕"),
            (r"[\w.%+\-]+@[a-z.]+", "a.b+c@d.e", "a b@d.e"),
            (r"[a&b][\b][\p{sc=Greek}&&\p{Lu}]", "a\u{8}Ω", "abΩ"),
            (r"(\1?(?:a?){2})*", "a", "a1"),
            (r"[^<>]*", long.as_str(), "<"),
        ] {
            assert_eq!(outcome(regex, good), Ok(()), "{regex}");
            assert_eq!(outcome(regex, bad), Err(ErrorKind::InvalidValue), "{regex}");
        }
    }

    #[test]
    fn a_pattern_that_the_v_flag_rejects_is_ignored() {
        for regex in [
            r"[\w-]+", r"[(]", r"[..]", r"\b+", r"[+-]", r"\-", r"a{", r"(?i)a", r"a)(b", r"\1",
        ] {
            assert_eq!(outcome(regex, "!"), Ok(()), "{regex}");
        }
    }

    #[test]
    fn hostile_patterns_are_refused() {
        let nested = "(".repeat(255) + &")".repeat(255);
        for regex in [
            "(a+)+b",
            "(a|a)*b",
            "(?:a?){80}a{80}b",
            "a*a*a*a*a*a*b",
            "(?=(a*)*b)",
            "a*(?<=b(a|a)*)",
            "(?i:(A|a)*)b",
            r"(\x61|\u0061)*b",
            r"(a)(?:\1|\1)*b",
            "(?:){99999999999999999999999}",
            "(?:(?:(?:|){9}){9}){9}b",
            r"[\q{a|a}]*b",
            &nested,
            &"a".repeat(limits::PATTERN_BYTES + 1),
        ] {
            let outcome = outcome(regex, &"a".repeat(80));
            assert_eq!(outcome, Err(ErrorKind::Limit), "{regex}");
        }
    }

    #[test]
    fn the_largest_patterns_fit_the_stack() {
        let deep = "(".repeat(254) + "a" + &")".repeat(254);
        for regex in ["|".repeat(limits::PATTERN_BYTES - 1) + "a", deep] {
            assert_eq!(outcome(&regex, "a"), Ok(()));
        }
    }
}
