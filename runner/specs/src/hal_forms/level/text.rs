//! What is notable in a name or a value.

use super::{MUST, Notes};

/// Which of the two phrases of each class names a text.
#[derive(Clone, Copy)]
pub(super) enum Role {
    Name,
    Value,
}

type Class = (fn(&str) -> bool, [&'static str; 2]);

#[rustfmt::skip]
const CLASSES: &[Class] = &[
    (str::is_empty, ["an empty name", "an empty value"]),
    (|it| it.contains(['\r', '\n']), ["a line break in a name", "a line break in a value"]),
    (|it| it.contains(|c: char| c.is_ascii_control() && !"\r\n".contains(c)),
        ["a control character in a name", "a control character in a value"]),
    (|it| !it.is_ascii(), ["a name outside ASCII", "a value outside ASCII"]),
    (|it| it.contains(' '), ["a space in a name", "a space in a value"]),
    (|it| it.contains(['"', '\'', '\\']),
        ["a quote or backslash in a name", "a quote or backslash in a value"]),
    (|it| it.contains('%'), ["a percent sign in a name", "a percent sign in a value"]),
    (|it| it.contains(|c: char| c.is_ascii_punctuation() && !"\"'\\%".contains(c)),
        ["punctuation in a name", "punctuation in a value"]),
    (|it| it.starts_with(|c: char| c.is_ascii_digit()),
        ["a name that starts with a digit", "a value that starts with a digit"]),
    (|it| it.contains(|c: char| c.is_ascii_uppercase()),
        ["a capital in a name", "a capital in a value"]),
    (|it| (3..20).contains(&it.len()) && it.bytes().all(|c| c == b'_' || c.is_ascii_alphabetic()),
        ["a name that is a word", "a value that is a word"]),
];

/// Notes the classes of `text`, which bind no less firmly by themselves.
pub(super) fn note(notes: &mut Notes, text: &str, role: Role) {
    // The texts that fill a large input are of no class, and there are many.
    if text.ends_with(|c: char| c.is_ascii_digit())
        && text.starts_with(|c: char| c.is_ascii_lowercase())
        && text
            .bytes()
            .all(|c| c.is_ascii_lowercase() || c.is_ascii_digit())
    {
        return;
    }
    for (is_so, phrases) in CLASSES {
        notes.note(is_so(text), phrases[role as usize], MUST);
    }
}
