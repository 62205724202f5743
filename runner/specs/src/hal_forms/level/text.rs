//! What is notable in a name or a value.

use formproof_core::generate::{
    Grade,
    strictness::MUST,
    tags::{
        BEYOND_ASCII, CAPITAL, CONTROL, EMPTY, LEADING_DIGIT, LINE_BREAK, PUNCTUATION, SPACE,
        TextTag, is_identifier,
    },
};

/// Which of the two phrases of each class names a text.
#[derive(Clone, Copy)]
pub(super) enum Role {
    Name,
    Value,
}

/// Line breaks, quotes, percent signs and all beyond ASCII have tags of their own here, so the
/// wider classes leave them out.
const CLASSES: &[TextTag] = &[
    EMPTY,
    LINE_BREAK,
    TextTag {
        test: |it| it.contains(|c: char| c.is_ascii_control() && !"\r\n".contains(c)),
        ..CONTROL
    },
    BEYOND_ASCII,
    SPACE,
    TextTag {
        test: |it| it.contains(['"', '\'', '\\']),
        of_name: "a quote or backslash in a name",
        of_value: "a quote or backslash in a value",
    },
    TextTag {
        test: |it| it.contains('%'),
        of_name: "a percent sign in a name",
        of_value: "a percent sign in a value",
    },
    TextTag {
        test: |it| it.contains(|c: char| c.is_ascii_punctuation() && !"\"'\\%".contains(c)),
        ..PUNCTUATION
    },
    TextTag {
        test: |it| it.starts_with(|c: char| c.is_ascii_digit()),
        ..LEADING_DIGIT
    },
    TextTag {
        test: |it| it.contains(|c: char| c.is_ascii_uppercase()),
        ..CAPITAL
    },
    TextTag {
        test: |it| it.len() < 20 && is_identifier(it),
        of_name: "a name that is a word",
        of_value: "a value that is a word",
    },
];

/// Notes the classes of `text`, which bind no less firmly by themselves.
pub(super) fn note(grade: &mut Grade, text: &str, role: Role) {
    // The texts that fill a large input are of no class, and there are many.
    if text.ends_with(|c: char| c.is_ascii_digit())
        && text.starts_with(|c: char| c.is_ascii_lowercase())
        && text
            .bytes()
            .all(|c| c.is_ascii_lowercase() || c.is_ascii_digit())
    {
        return;
    }
    for class in CLASSES {
        let tag = match role {
            Role::Name => class.of_name,
            Role::Value => class.of_value,
        };
        grade.note((class.test)(text), tag, MUST);
    }
}
