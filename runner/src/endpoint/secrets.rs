//! Keeping headers' values and passwords out of all that is shown. Each gets the name of a shell
//! variable, which stands for it in commands and in whatever the server echoes.

use std::{borrow::Cow, fmt};

use fancy_regex::Regex;
use formproof_core::system::text::shell_line;
use percent_encoding::percent_decode_str;

/// A secret shorter than this is masked only as a whole word, or `1` would be masked in `413`.
const DISTINCT: usize = 6;

/// How JSON, HTML and URLs may spell a character that is no ASCII letter or digit.
const ESCAPED: &str = r"\\+u[0-9a-fA-F]{4}(?:\\+u[dD][c-fC-F][0-9a-fA-F]{2})?|\\+[ -~]|&#?[0-9a-zA-Z]+;|(?:%[0-9a-fA-F]{2})+|\+";

#[derive(Default)]
pub(super) struct Secrets {
    variables: Vec<String>,
    spellings: Vec<Spelling>,
}

struct Spelling {
    variable: String,
    text: String,
    /// `None` where the text is too long for a pattern, and is found only as it is.
    pattern: Option<Regex>,
}

impl Secrets {
    /// Keeps `value` secret, and returns its variable.
    pub(super) fn add(&mut self, label: &str, value: &str) -> String {
        let label = label.replace(|c: char| !c.is_ascii_alphanumeric(), "_");
        let stem = format!("FORMPROOF_{}", label.to_ascii_uppercase());
        let stem = stem.trim_end_matches('_');
        let (mut variable, mut number) = (stem.to_owned(), 1);
        while self.variables.contains(&variable) {
            number += 1;
            variable = format!("{stem}_{number}");
        }
        // A server may show what it parsed: one cookie's value, or the token after `Bearer`.
        let parts = value.split([';', ',']).flat_map(|part| {
            let after = |mark| Some(part.trim().split_once(mark)?.1.trim_matches([' ', '"']));
            [after('='), after(' ')]
        });
        let parts = parts.flatten().filter(|part| part.contains(|c| c != '='));
        for text in parts.chain([value]) {
            self.add_spelling(&variable, text);
            self.add_spelling(&variable, &percent_decode_str(text).decode_utf8_lossy());
        }
        self.variables.push(variable.clone());
        variable
    }

    /// Adds another form of the secret that `variable` stands for.
    pub(super) fn add_spelling(&mut self, variable: &str, text: &str) {
        if text.is_empty() || self.spellings.iter().any(|known| known.text == text) {
            return;
        }
        let pattern = text.chars().map(|c| match c.is_ascii_alphanumeric() {
            true => c.to_string(),
            false => format!(r"(?:{ESCAPED}|\x{{{:x}}})", u32::from(c)),
        });
        self.spellings.push(Spelling {
            variable: variable.into(),
            text: text.into(),
            pattern: Regex::new(&pattern.collect::<String>()).ok(),
        });
    }

    /// `text` with a variable for each secret. A secret that `public` has too is left: there it is
    /// the form's own data, which is shown anyway.
    pub(super) fn mask<'a>(&self, text: &'a str, public: &str) -> Cow<'a, str> {
        let mut found = Vec::new();
        for spelling in &self.spellings {
            if spelling.places(public).is_empty() {
                let places = spelling.places(text).into_iter();
                found.extend(places.map(|(start, end)| (start, end, &spelling.variable)));
            }
        }
        if found.is_empty() {
            return text.into();
        }
        found.sort_by_key(|&(start, end, _)| (start, std::cmp::Reverse(end)));
        let (mut masked, mut done) = (String::new(), 0);
        for (start, end, variable) in found {
            if start >= done {
                masked.extend([&text[done..start], "${", variable, "}"]);
            }
            done = done.max(end);
        }
        (masked + &text[done..]).into()
    }
}

impl Spelling {
    fn places(&self, text: &str) -> Vec<(usize, usize)> {
        let escaped = self.pattern.iter().flat_map(|p| p.find_iter(text));
        let escaped = escaped.map_while(Result::ok).map(|m| (m.start(), m.end()));
        let exact = text.match_indices(&self.text);
        let exact = exact.map(|(at, found)| (at, at + found.len()));
        let apart = |&(start, end): &(usize, usize)| {
            let in_word = |c: char| c.is_ascii_alphanumeric();
            self.text.len() >= DISTINCT
                || !(text[..start].ends_with(in_word) || text[end..].starts_with(in_word))
        };
        escaped.chain(exact).filter(apart).collect()
    }
}

/// One word for a POSIX shell, of quoted text and variables. An unset variable stops the command.
#[derive(Clone, Default)]
pub(super) struct Word {
    quoted: String,
    /// What follows it, not yet quoted.
    rest: String,
}

impl Word {
    pub(super) fn plain(text: &str) -> Self {
        let (quoted, rest) = (String::new(), text.into());
        Self { quoted, rest }
    }

    pub(super) fn push(&mut self, text: &str) {
        self.rest.push_str(text);
    }

    pub(super) fn push_variable(&mut self, variable: &str) {
        self.quoted = format!("{self}\"${{{variable}:?}}\"");
        self.rest.clear();
    }
}

impl fmt::Display for Word {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let rest = Some(&self.rest).filter(|rest| !rest.is_empty());
        write!(f, "{}{}", self.quoted, shell_line(rest))
    }
}

#[cfg(test)]
mod tests {
    use super::Secrets;

    #[test]
    fn a_secret_is_found_however_a_page_escapes_it() {
        let mut secrets = Secrets::default();
        secrets.add("x-key", "ab/c&d é😀'z");
        for spelling in [
            "ab/c&d é😀'z",
            r"ab\/c\u0026d \u00e9\ud83d\ude00'z",
            r"ab\\\/c&d é😀\'z",
            "ab&#x2F;c&amp;d&nbsp;&eacute;&#128512;&#39;z",
            "ab%2Fc%26d+%C3%A9%F0%9F%98%80%27z",
        ] {
            let page = format!("<{spelling}>");
            assert_eq!(secrets.mask(&page, ""), "<${FORMPROOF_X_KEY}>");
        }
    }

    #[test]
    fn the_parts_of_a_value_are_secret_and_a_short_one_only_as_a_word() {
        let mut secrets = Secrets::default();
        secrets.add("cookie", "id=s%3Aabcdef; n=1");
        secrets.add("cookie", "Bearer t0ken==");
        assert_eq!(
            secrets.mask("413 {id: s:abcdef, n: 1} a=t0ken==", ""),
            "413 {id: ${FORMPROOF_COOKIE}, n: ${FORMPROOF_COOKIE}} a=${FORMPROOF_COOKIE_2}"
        );
        assert_eq!(secrets.mask("n: 1", "n=1"), "n: 1");
    }
}
