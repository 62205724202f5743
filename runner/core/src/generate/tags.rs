//! Tags: phrases such as "a repeated name" that say what is notable in a generated input.
//!
//! Users' lists of known findings hold them. So a tag has no `;`, `|` or `#`, and one that is
//! reworded gets a row in `RENAMED`.

/// Each tag of an earlier release that has other words today.
const RENAMED: &[(&str, &str)] = &[
    ("a blank value", "an empty value"),
    ("a capital in a string", "a capital in a value"),
    ("a capital in text", "a capital in a value"),
    ("a control character", "a control character in a value"),
    (
        "a key that begins another",
        "a key that starts with another",
    ),
    ("a line break", "a line break in a value"),
    ("a link outside ASCII", "a link beyond ASCII"),
    ("a long filename", "a long file name"),
    ("a long string", "a long value"),
    ("a long text", "a long value"),
    ("a name outside ASCII", "a name beyond ASCII"),
    (
        "a name that begins another",
        "a name that starts with another",
    ),
    (
        "a name that starts another",
        "a name that starts with another",
    ),
    ("a null value", "a null"),
    ("a string beyond ASCII", "a value beyond ASCII"),
    ("a target outside ASCII", "a target beyond ASCII"),
    ("a value outside ASCII", "a value beyond ASCII"),
    ("a word as a name", "a name that is a word"),
    ("a word for a name", "a name that is a word"),
    ("an empty string", "an empty value"),
    ("an odd filename", "an odd file name"),
    ("deep markup", "deep nesting"),
    ("markup in a string", "markup in a value"),
    ("markup in text", "markup in a value"),
    ("punctuation", "punctuation in a value"),
    ("punctuation in a string", "punctuation in a value"),
    ("punctuation in text", "punctuation in a value"),
    ("text beyond ASCII", "a value beyond ASCII"),
    ("the empty name", "an empty name"),
    ("zero", "a zero"),
];

/// Today's words for a tag that an earlier release may have stored.
pub fn current_tag(stored: &str) -> &str {
    let row = RENAMED.iter().find(|(released, _)| *released == stored);
    row.map_or(stored, |(_, current)| current)
}

/// The names whose flag is set, in order: the tags or the features of an input.
pub fn present(flags: impl IntoIterator<Item = (&'static str, bool)>) -> Vec<&'static str> {
    let set = flags.into_iter().filter(|(_, is_set)| *is_set);
    set.map(|(name, _)| name).collect()
}

/// A kind of text, with its tag as a name and as a value.
#[derive(Clone, Copy)]
pub struct TextTag {
    pub test: fn(&str) -> bool,
    pub of_name: &'static str,
    pub of_value: &'static str,
}

impl TextTag {
    /// The tag, and whether any of `names` earns it.
    pub fn in_names(self, names: &[&str]) -> (&'static str, bool) {
        (self.of_name, names.iter().copied().any(self.test))
    }

    /// The tag, and whether any of `values` earns it.
    pub fn in_values(self, values: &[&str]) -> (&'static str, bool) {
        (self.of_value, values.iter().copied().any(self.test))
    }
}

pub const EMPTY: TextTag = TextTag {
    test: str::is_empty,
    of_name: "an empty name",
    of_value: "an empty value",
};
pub const LINE_BREAK: TextTag = TextTag {
    test: |text| text.contains(['\r', '\n']),
    of_name: "a line break in a name",
    of_value: "a line break in a value",
};
pub const CONTROL: TextTag = TextTag {
    test: |text| text.contains(char::is_control),
    of_name: "a control character in a name",
    of_value: "a control character in a value",
};
pub const BEYOND_ASCII: TextTag = TextTag {
    test: |text| !text.is_ascii(),
    of_name: "a name beyond ASCII",
    of_value: "a value beyond ASCII",
};
pub const SPACE: TextTag = TextTag {
    test: |text| text.contains(' '),
    of_name: "a space in a name",
    of_value: "a space in a value",
};
pub const PUNCTUATION: TextTag = TextTag {
    test: |text| text.contains(|c: char| c.is_ascii_punctuation()),
    of_name: "punctuation in a name",
    of_value: "punctuation in a value",
};
pub const LEADING_DIGIT: TextTag = TextTag {
    test: |text| text.starts_with(char::is_numeric),
    of_name: "a name that starts with a digit",
    of_value: "a value that starts with a digit",
};
pub const CAPITAL: TextTag = TextTag {
    test: |text| text.contains(char::is_uppercase),
    of_name: "a capital in a name",
    of_value: "a capital in a value",
};

/// Whether `text` is a lower-case letter and perhaps a number, as plain names and values are.
pub fn is_plain(text: &str) -> bool {
    matches!(text.as_bytes(), [b'a'..=b'z', rest @ ..] if rest.iter().all(u8::is_ascii_digit))
}

/// Whether `text` could mean something to a host language, as `length` and `__proto__` do.
pub fn is_identifier(text: &str) -> bool {
    text.len() > 2 && (text.bytes()).all(|byte| byte.is_ascii_alphabetic() || byte == b'_')
}

/// Whether `test` holds of two of `items`, given the earlier one first. This takes quadratic time.
pub fn any_pair<T>(items: impl IntoIterator<Item = T>, test: impl Fn(&T, &T) -> bool) -> bool {
    let items = Vec::from_iter(items);
    (0..items.len()).any(|at| items[..at].iter().any(|earlier| test(earlier, &items[at])))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_stored_tag_reaches_todays_words_in_one_step() {
        assert_eq!(current_tag("a name outside ASCII"), BEYOND_ASCII.of_name);
        assert_eq!(current_tag("a repeated name"), "a repeated name");
        for (_, current) in RENAMED {
            assert_eq!(current_tag(current), *current);
        }
    }
}
