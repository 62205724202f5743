//! From fields that someone typed back to a model, so that the rules can be applied to them.
//!
//! The reference only proposes a shape. A member counts as data if spelling it gives its fields
//! again, and it is sound. All else is left to rule 4, so a doubt never accuses a parser.

use std::collections::{BTreeMap, VecDeque};

use formproof_core::generate::Syntax;
use formproof_reference::{
    html_json::{Entry, EntryValue},
    json::Json,
    web_forms::{
        self,
        Notation::{self, Append, Brackets, Dots, Indices, Repeat, Rows},
    },
};
use indexmap::IndexMap;

use super::{Data, Field, Form, Leaf, Upload, wire};
use crate::web_forms::operations::Channel;

/// The values that are not yet placed, by name.
type Unplaced = BTreeMap<String, VecDeque<Leaf>>;

impl Form {
    pub(in crate::web_forms) fn of_fields(
        channel: Channel,
        notations: &[Notation],
        fields: Vec<Entry>,
    ) -> Self {
        let mut form = Self::typed(channel, notations);
        let is_syntax =
            |c| (form.has_brackets() && "[]".contains(c)) || (c == '.' && form.declares(Dots));
        let mut members: IndexMap<String, Vec<Entry>> = IndexMap::new();
        for field in fields {
            let key = field.name.split(is_syntax).next().unwrap_or_default();
            members.entry(key.into()).or_default().push(field);
        }
        for (key, fields) in members {
            let data = member(&key, &fields, notations);
            form.admit(key, data);
        }
        form
    }

    /// For data that a library writes itself.
    pub(in crate::web_forms) fn of_data(json: &Json) -> Self {
        fn data(json: &Json) -> Option<Data> {
            Some(match json {
                Json::Array(items) => {
                    Data::List(Indices, items.iter().map(data).collect::<Option<_>>()?)
                }
                Json::Object(members) => {
                    let members = members
                        .iter()
                        .map(|(key, it)| Some((key.clone(), data(it)?)));
                    Data::Object(Brackets, members.collect::<Option<_>>()?)
                }
                leaf => Data::text(leaf.as_str()?),
            })
        }
        let mut form = Self::typed(Channel::RoundTrip, &[Brackets, Indices]);
        for (key, json) in json.as_object().into_iter().flatten() {
            form.admit(key.clone(), data(json));
        }
        form
    }

    /// Lets each lone text be a list of one too, as a serialiser may make of one choice among several.
    pub(in crate::web_forms) fn with_lone_choices(mut self) -> Self {
        let mut pending: Vec<_> = self.members.iter_mut().map(|(_, it)| it).collect();
        while let Some(data) = pending.pop() {
            match data {
                Data::Leaf(_) => *data = Data::List(Repeat, vec![data.clone()]),
                Data::Object(_, members) => pending.extend(members.iter_mut().map(|(_, it)| it)),
                Data::List(..) => {}
            }
        }
        self
    }

    fn typed(channel: Channel, notations: &[Notation]) -> Self {
        Self {
            channel,
            notations: notations.into(),
            members: Vec::new(),
            ambiguous_names: Vec::new(),
            is_generated: false,
            syntax: Syntax::NONE,
            cuts: wire::Cuts::Rare,
        }
    }

    fn admit(&mut self, key: String, data: Option<Data>) {
        match data.filter(|it| self.allows_key(&key, true) && self.is_sound_data(it)) {
            Some(data) => self.members.push((key, data)),
            None => self.ambiguous_names.push(key),
        }
    }
}

/// The data that `fields` spell under `key`, if they spell any.
fn member(key: &str, fields: &[Entry], notations: &[Notation]) -> Option<Data> {
    let shape = Json::parse(&web_forms::entries(fields, notations).ok()?).ok()?;
    let mut unplaced = Unplaced::new();
    for (name, leaf) in leaves(fields)? {
        unplaced.entry(name).or_default().push_back(leaf);
    }
    let data = place(shape.get(key)?, key, &mut unplaced)?;
    let mut spelled = Vec::new();
    data.spell(key, &mut spelled);
    // Indices that come out of order leave a gap for a while.
    let is_in_order = spelled
        .iter()
        .map(|(name, _)| name)
        .eq(fields.iter().map(|it| &it.name));
    let is_indexed = fields.iter().any(|field| field.name.contains("[0]"));
    (unplaced.is_empty() && (is_in_order || !is_indexed)).then_some(data)
}

/// Fills `shape`, which is called `name`, with the values whose names spell each place in it.
fn place(shape: &Json, name: &str, unplaced: &mut Unplaced) -> Option<Data> {
    let goes_on = |with: &str| {
        let start = format!("{name}{with}");
        let next = unplaced.range(start.clone()..).next();
        next.is_some_and(|(next, _)| next.starts_with(&start))
    };
    match shape {
        Json::Array(items) => {
            let steps = [("[0]", Indices), ("[][", Rows), ("[]", Append)];
            let found = steps.into_iter().find(|(step, _)| goes_on(step));
            let notation = found.map_or(Repeat, |(_, notation)| notation);
            let items = items.iter().enumerate().map(|(at, item)| {
                place(
                    item,
                    &format!("{name}{}", super::step(notation, at, "")),
                    unplaced,
                )
            });
            Some(Data::List(notation, items.collect::<Option<_>>()?))
        }
        Json::Object(members) if !unplaced.contains_key(name) => {
            let notation = if goes_on("[") { Brackets } else { Dots };
            let members = members.iter().map(|(key, it)| {
                let name = format!("{name}{}", super::step(notation, 0, key));
                Some((key.clone(), place(it, &name, unplaced)?))
            });
            Some(Data::Object(notation, members.collect::<Option<_>>()?))
        }
        _ => {
            let values = unplaced.get_mut(name)?;
            let leaf = values.pop_front()?;
            if values.is_empty() {
                unplaced.remove(name);
            }
            Some(Data::Leaf(leaf))
        }
    }
}

/// `None` if a value is neither text nor a file.
fn leaves(entries: &[Entry]) -> Option<Vec<Field>> {
    let field = |Entry { name, value }: &Entry| {
        let leaf = match value {
            EntryValue::Text(text) => Leaf::Text(text.clone()),
            EntryValue::File(file) => Leaf::File(Upload {
                name: file.name.clone(),
                media_type: file.media_type.clone(),
                content: file.bytes()?,
            }),
            EntryValue::Number(_) | EntryValue::True => return None,
        };
        Some((name.clone(), leaf))
    };
    entries.iter().map(field).collect()
}

/// The multipart body in which a browser would send `entries`, if each is text or a file.
pub fn multipart_body(entries: &[Entry]) -> Option<Vec<u8>> {
    let fields = leaves(entries)?;
    let bodies = (0_u32..).map(|tries| {
        let boundary = format!("{}{tries}", wire::BOUNDARY);
        (wire::multipart(&fields, &boundary, &Syntax::NONE), boundary)
    });
    let mut bodies = bodies.filter(|(body, boundary)| {
        memchr::memmem::find_iter(body, boundary).count() == fields.len() + 1
    });
    bodies.next().map(|(body, _)| body)
}
