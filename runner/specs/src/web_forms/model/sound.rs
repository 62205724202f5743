//! Whether a model's fields can mean only its data. No other model is put to a parser.

use foldhash::HashSet;
use formproof_reference::web_forms::Notation::{Append, Brackets, Dots, Indices, Repeat, Rows};

use super::{Datum, Form, Leaf, Members, STRAY, wire};
use crate::web_forms::operations::Channel;

impl Form {
    pub(in crate::web_forms) fn is_sound(&self) -> bool {
        self.are_sound(&self.members, true)
    }

    /// Whether `key` stands for itself. `top` is whether it starts a name.
    pub(in crate::web_forms) fn allows_key(&self, key: &str, top: bool) -> bool {
        // A library that writes the fields itself has to escape a dot, or refuse.
        let is_syntax = |c| match c {
            '[' | ']' => self.has_brackets(),
            '.' => self.declares(Dots) && self.channel != Channel::RoundTrip,
            _ => false,
        };
        let is_like_an_index = key
            .chars()
            .all(|c| c.is_numeric() || c.is_whitespace() || "+-.".contains(c));
        let fits_a_header = !key.replace("\r\n", "").contains(char::is_control)
            && !["%22", "%0D", "%0A"]
                .iter()
                .any(|escape| key.to_ascii_uppercase().contains(escape));
        !key.is_empty()
            && !key.contains(is_syntax)
            && (top || !is_like_an_index)
            && (!self.is_generated || !key.contains(STRAY))
            && !["__proto__", "_charset_"].contains(&key)
            && self.allows_text(key)
            && (self.channel != Channel::Multipart || fits_a_header)
    }

    /// Whether `text` reaches the parser as it is.
    pub(in crate::web_forms) fn allows_text(&self, text: &str) -> bool {
        match self.channel {
            // It was read off the wire.
            _ if !self.is_generated => true,
            Channel::Entries | Channel::RoundTrip => true,
            Channel::Page if text.contains('\0') => false,
            _ => wire::with_crlf(text) == text && !text.contains(wire::BOUNDARY),
        }
    }

    fn are_sound(&self, members: &Members, top: bool) -> bool {
        let mut keys = HashSet::default();
        let is_sound = |(key, datum): &'_ (String, Datum)| {
            self.allows_key(key, top) && self.is_sound_datum(datum)
        };
        members.iter().all(is_sound) && members.iter().all(|(key, _)| keys.insert(key))
    }

    pub(super) fn is_sound_datum(&self, datum: &Datum) -> bool {
        match datum {
            Datum::Leaf(Leaf::Text(text)) => self.allows_text(text),
            Datum::Leaf(Leaf::File(file)) => {
                let holds_boundary =
                    memchr::memmem::find(&file.content, wire::BOUNDARY.as_bytes()).is_some();
                matches!(self.channel, Channel::Multipart | Channel::Entries)
                    && !file.name.is_empty()
                    && !holds_boundary
            }
            Datum::Object(notation, members) => {
                self.declares(*notation) && !members.is_empty() && self.are_sound(members, false)
            }
            Datum::List(Rows, rows) => {
                let is_row = |row: &Datum| match row {
                    Datum::Object(Brackets, cells) => {
                        self.are_sound(cells, false) && is_like(row, &rows[0])
                    }
                    _ => false,
                };
                self.declares(Rows)
                    && rows.first().is_some_and(starts_with_a_leaf)
                    && rows.iter().all(is_row)
            }
            Datum::List(notation, items) => {
                let is_file = |item: &Datum| matches!(item, Datum::Leaf(Leaf::File(_)));
                let is_leaf = |item: &Datum| matches!(item, Datum::Leaf(_));
                let is_spelled = match notation {
                    Repeat => {
                        let is_fair = self.declares(Repeat) || self.channel != Channel::RoundTrip;
                        is_fair && items.len() > 1 && items.iter().all(is_leaf)
                    }
                    Append => self.declares(Append) && items.iter().all(is_leaf),
                    // An index that comes twice is a clash.
                    _ => {
                        self.declares(Indices)
                            && !items.iter().any(|it| matches!(it, Datum::List(Repeat, _)))
                    }
                };
                // Many parsers keep files apart from text, and so cannot order a mixed list.
                is_spelled
                    && !items.is_empty()
                    && items.iter().all(|item| {
                        is_file(item) == is_file(&items[0]) && self.is_sound_datum(item)
                    })
            }
        }
    }
}

/// A row ends where its first field comes again, so that has to be no list.
fn starts_with_a_leaf(datum: &Datum) -> bool {
    match datum {
        Datum::Leaf(_) => true,
        Datum::Object(_, members) => members
            .first()
            .is_some_and(|(_, it)| starts_with_a_leaf(it)),
        Datum::List(..) => false,
    }
}

/// Whether two rows have the same keys, and only what a row can hold.
fn is_like(a: &Datum, b: &Datum) -> bool {
    match (a, b) {
        (Datum::Leaf(_), Datum::Leaf(_)) | (Datum::List(Append, _), Datum::List(Append, _)) => true,
        (Datum::Object(Brackets, a), Datum::Object(Brackets, b)) => {
            a.len() == b.len()
                && a.iter()
                    .zip(b)
                    .all(|(a, b)| a.0 == b.0 && is_like(&a.1, &b.1))
        }
        _ => false,
    }
}
