//! The ways to send a form that lose and change nothing, as the `kept-*` cases list them.

use formproof_core::{
    generate::{Grade, any_of},
    model::{Expect, Invariant, Level},
};
use formproof_reference::{Value, collection_next};
use indexmap::IndexSet;

use super::{
    super::{
        audit::given::is_blank,
        model::{
            form::{Field, Form},
            request::{self, Element},
        },
    },
    MODEST,
    form::Channel,
};

/// The most ways that are listed for a modest form, and for a large one.
const MOST_LISTED: [usize; 2] = [32, 4];

/// The elements that are sent for one value or field, each with its value if it has one.
type Sent = Vec<Option<Value>>;

/// Each choice of one from every part, joined; nothing if there are more than `most`.
pub(super) fn product<T: Clone>(
    parts: impl IntoIterator<Item = Vec<Vec<T>>>,
    most: usize,
) -> Option<Vec<Vec<T>>> {
    let mut all = vec![Vec::new()];
    for part in parts {
        if let [only] = &part[..] {
            all.iter_mut().for_each(|it| it.extend_from_slice(only));
            continue;
        }
        if all.len() * part.len() > most {
            return None;
        }
        let joined =
            |start: &Vec<T>| Vec::from_iter(part.iter().map(|it| [&start[..], it].concat()));
        all = all.iter().flat_map(joined).collect();
    }
    Some(all)
}

/// How a form is sent.
#[derive(Clone, Copy)]
pub(super) struct Sending {
    pub(super) channel: Channel,
    /// Whether a field that is left out stays as it was, as in a PATCH.
    pub(super) is_partial: bool,
}

impl Sending {
    /// Each fair `data` array: none if only a refusal is fair, and nothing if they cannot be listed.
    pub(super) fn data_arrays(self, form: &Form) -> Option<Vec<Vec<Element>>> {
        let is_renamed = |field: &Field| field.name_level(self.channel) != Level::Must;
        if form.fills_a_shared_name() || form.fields.iter().any(is_renamed) {
            return None;
        }
        let most = MOST_LISTED[usize::from(form.size() > MODEST)];
        let mut parts = Vec::new();
        for field in &form.fields {
            let named =
                |way: Sent| Vec::from_iter(way.into_iter().map(|it| (field.name.clone(), it)));
            let ways = match field.given {
                Some(_) if field.entered().is_empty() => self.unfilled(field),
                Some(_) => product(
                    field.entered().iter().map(|it| self.entered(field, it)),
                    most,
                )?,
                None => self.untouched(field),
            };
            let ways = IndexSet::<Sent>::from_iter(ways);
            parts.push(ways.into_iter().map(named).collect());
        }
        let unknown = form.unknown.iter().cloned();
        parts.extend(unknown.map(|(name, value)| vec![vec![(name, Some(value))]]));
        product(parts, most)
    }

    /// Whether a client may refuse the form.
    pub(super) fn may_refuse(self, form: &Form) -> bool {
        let is_settled = |field: &Field| {
            let is_emptied = field.given == Some(Value::Text(String::new()));
            field.level(self.channel) == Level::Must || (is_emptied && field.is_basic())
        };
        !form.fields.iter().all(is_settled)
            || form.unknown.is_some()
            || (form.fields.is_empty() && self.channel != Channel::Query)
    }

    /// The ways to send one of the user's values.
    fn entered(self, field: &Field, value: &Value) -> Vec<Sent> {
        if !is_blank(value) {
            return self.filled(field, value);
        }
        let mut ways = self.unfilled(field);
        if field.is_basic() && *value != Value::Null {
            ways = vec![vec![Some(value.clone())], Vec::new()];
        }
        // The translation has a pair for a null, and a PATCH needs one to erase a value.
        let is_owed = self.channel == Channel::Urlencoded && *value == Value::Null;
        let erases = self.is_partial && field.entered().len() == 1;
        ways.retain(|way| !way.is_empty() || !(erases || (is_owed && field.is_basic())));
        ways
    }

    /// The ways to send a value that is not blank: as it is, or converted without loss.
    fn filled(self, field: &Field, value: &Value) -> Vec<Sent> {
        let is_offered = field.list.iter().any(|list| list.offers([value]));
        let converted = field.conversions(std::slice::from_ref(value));
        let mut values = Vec::from_iter(converted.into_iter().flat_map(|(_, to)| to));
        for value in values.clone() {
            match value {
                Value::Text(time) if field.data_type == Some("datetime") => {
                    values.push(Value::Text(time.replace('Z', ".000Z")));
                }
                Value::Bool(flag) if self.channel == Channel::Query => {
                    values.push(Value::Text(flag.to_string()));
                }
                _ => {}
            }
        }
        match value {
            Value::File(_) => {}
            // A list may offer what its type forbids, and then neither rule comes first.
            Value::Text(_) | Value::Number(_) if field.is_boolean() && !is_offered => {}
            Value::Text(text) if self.channel == Channel::Query => {
                let lines = text.replace("\r\n", "\n").replace('\r', "\n");
                values.extend([value.clone(), Value::Text(lines.replace('\n', "\r\n"))]);
            }
            _ => values.push(value.clone()),
        }
        let values = IndexSet::<Value>::from_iter(values).into_iter();
        values.map(|value| vec![Some(value)]).collect()
    }

    /// The ways to say that a field has no value.
    fn unfilled(self, field: &Field) -> Vec<Sent> {
        let filler = match field.is_boolean() {
            true => Some(Value::Bool(false)),
            false => (self.channel == Channel::Json).then(|| Value::Text(String::new())),
        };
        let mut ways = vec![vec![None], Vec::new()];
        ways.extend(filler.iter().flat_map(|it| self.filled(field, it)));
        if field.is_boolean() && self.channel == Channel::Query {
            ways.push(vec![Some(Value::Text("false".into()))]);
        }
        ways
    }

    fn untouched(self, field: &Field) -> Vec<Sent> {
        let own = field.own.as_ref().filter(|own| !is_blank(own));
        let mut ways = own.map_or_else(Vec::new, |own| self.filled(field, own));
        let is_offered = field.list.iter().all(|list| list.offers(own));
        if own.is_none() || !is_offered || field.own_misfits() {
            let default = field.list.iter().flat_map(|list| &list.default);
            let default = default.filter(|default| !is_blank(default));
            ways.extend(default.flat_map(|default| self.filled(field, default)));
            ways.extend(self.unfilled(field));
        }
        ways.extend(self.is_partial.then(Vec::new));
        ways
    }
}

/// `elements` as an urlencoded body or a query.
pub(super) fn translated(elements: &[Element]) -> String {
    let data = request::data_array(&elements.to_vec().into());
    collection_next::urlencode(&data.json).expect("each element has a name and a scalar")
}

/// What is fair for a form whose bodies cannot be listed. The audit knows all that a basic field
/// may send.
pub(super) fn unlisted(form: &Form) -> Expect {
    Expect::RefusedOr(match form.fields.iter().all(Field::is_basic) {
        true => Invariant::NothingLost,
        false => Invariant::ValuesKept,
    })
}

/// No loss, then what is `fair` by the `must` cases, and then the `reference`'s answer.
pub(super) fn expectations(grade: &Grade, fair: Expect, reference: Expect) -> Vec<(Level, Expect)> {
    let fair = match fair {
        Expect::Refused(_) => return vec![(Level::Must, fair)],
        Expect::RefusedOr(_) => (grade.audit, fair),
        listed => (Level::Must, any_of([listed], grade.is_large)),
    };
    let kept = (Level::Must, Expect::RefusedOr(Invariant::ValuesKept));
    let kept = (grade.audit == Level::Must).then_some(kept);
    grade.expectations(kept.into_iter().chain([fair]), reference)
}
