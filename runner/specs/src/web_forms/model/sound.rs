//! Whether a model's fields can mean only its data. No other model is put to a parser.

use foldhash::HashSet;
use formproof_reference::web_forms::Notation::{Append, Brackets, Dots, Indices, Repeat, Rows};

use super::{AMBIGUOUS_STEM, Data, Form, Leaf, Members, wire};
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
            && (!self.is_generated || !key.contains(AMBIGUOUS_STEM))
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
        let is_sound =
            |(key, data): &'_ (String, Data)| self.allows_key(key, top) && self.is_sound_data(data);
        members.iter().all(is_sound) && members.iter().all(|(key, _)| keys.insert(key))
    }

    pub(super) fn is_sound_data(&self, data: &Data) -> bool {
        match data {
            Data::Leaf(Leaf::Text(text)) => self.allows_text(text),
            Data::Leaf(Leaf::File(file)) => {
                let holds_boundary =
                    memchr::memmem::find(&file.content, wire::BOUNDARY.as_bytes()).is_some();
                matches!(self.channel, Channel::Multipart | Channel::Entries)
                    && !file.name.is_empty()
                    && !holds_boundary
            }
            Data::Object(notation, members) => {
                self.declares(*notation) && !members.is_empty() && self.are_sound(members, false)
            }
            Data::List(Rows, rows) => {
                let is_row = |row: &Data| match row {
                    Data::Object(Brackets, cells) => {
                        self.are_sound(cells, false) && is_like(row, &rows[0])
                    }
                    _ => false,
                };
                self.declares(Rows)
                    && rows.first().is_some_and(starts_with_a_leaf)
                    && rows.iter().all(is_row)
            }
            Data::List(notation, items) => {
                let is_file = |item: &Data| matches!(item, Data::Leaf(Leaf::File(_)));
                let is_leaf = |item: &Data| matches!(item, Data::Leaf(_));
                let is_spelled = match notation {
                    Repeat => {
                        let is_fair = self.declares(Repeat) || self.channel != Channel::RoundTrip;
                        is_fair && items.len() > 1 && items.iter().all(is_leaf)
                    }
                    Append => self.declares(Append) && items.iter().all(is_leaf),
                    // An index that comes twice is a clash.
                    _ => {
                        self.declares(Indices)
                            && !items.iter().any(|it| matches!(it, Data::List(Repeat, _)))
                    }
                };
                // Many parsers keep files apart from text, and so cannot order a mixed list.
                is_spelled
                    && !items.is_empty()
                    && items
                        .iter()
                        .all(|item| is_file(item) == is_file(&items[0]) && self.is_sound_data(item))
            }
        }
    }
}

/// A row ends where its first field comes again, so that has to be no list.
fn starts_with_a_leaf(data: &Data) -> bool {
    match data {
        Data::Leaf(_) => true,
        Data::Object(_, members) => members
            .first()
            .is_some_and(|(_, it)| starts_with_a_leaf(it)),
        Data::List(..) => false,
    }
}

/// Whether two rows have the same keys, and only what a row can hold.
fn is_like(a: &Data, b: &Data) -> bool {
    match (a, b) {
        (Data::Leaf(_), Data::Leaf(_)) | (Data::List(Append, _), Data::List(Append, _)) => true,
        (Data::Object(Brackets, a), Data::Object(Brackets, b)) => {
            a.len() == b.len()
                && a.iter()
                    .zip(b)
                    .all(|(a, b)| a.0 == b.0 && is_like(&a.1, &b.1))
        }
        _ => false,
    }
}
