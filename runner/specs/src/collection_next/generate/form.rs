//! Random forms, filled in.

use arbitrary::Result;
use formproof_core::generate::{draw, large, text};
use formproof_reference::Value;
use indexmap::IndexSet;

use super::{
    super::model::form::{Field, Form, List, TYPES, ordinary},
    value::Generator,
};
use crate::features::{FILES, TYPED_VALUES};

impl Generator<'_, '_> {
    /// `extended` allows what Collection.next+JSON adds.
    pub(super) fn form(&mut self, extended: bool) -> Result<Form> {
        let mut last = None;
        let most = self.pick(&[2, 3, 5])?;
        let mut fields = self.list(1..=most, |generator| {
            let name = generator.name(last.as_deref())?;
            last = Some(name.clone());
            generator.field(name, extended)
        })?;
        let is_sharing = self.one_in(8)?;
        for at in 1..fields.len() {
            let name = fields[at].name.clone();
            let Some(first) = fields[..at].iter().position(|it| it.name == name) else {
                continue;
            };
            if !is_sharing {
                fields[at].name += &at.to_string();
            } else if self.one_in(2)? {
                // A form for editing repeats a field for each value that it has.
                for at in [first, at] {
                    fields[at] = untouched(name.clone(), self.written()?);
                }
            }
        }
        let mut unknown = None;
        if self.one_in(50)? {
            let name = self.name(last.as_deref())?;
            let is_taken = fields.iter().any(|field| field.name == name);
            unknown = Some((name, Value::Text(self.word()))).filter(|_| !is_taken);
        }
        Ok(Form { fields, unknown })
    }

    /// Takes one part of `form` past a cap.
    pub(super) fn enlarge(&mut self, form: &mut Form, extended: bool) -> Result<()> {
        let name = String::from("large");
        let mut field = Field {
            name: name.clone(),
            ..Field::default()
        };
        let choice = self.u.int_in_range(0..=7)?;
        if choice < 3 {
            let length = self.length()?;
            let text = self.long_text(length)?;
            match choice {
                0 => field.given = Some(Value::Text(text)),
                1 => field = untouched(name, Value::Text(text)),
                _ => (field.name, field.given) = (text, Some(Value::Text(self.word()))),
            }
        } else {
            let count = self.count()?;
            let values: Vec<_> = large::numbered("v", count).map(Value::Text).collect();
            let last = values[count - 1].clone();
            field.given = Some(match choice {
                3..=5 => last,
                _ => Value::List(values.clone()),
            });
            if choice < 5 {
                let filler = |(name, value)| match choice {
                    3 => untouched(name, value),
                    _ => Field {
                        name,
                        given: Some(value),
                        ..Field::default()
                    },
                };
                (form.fields).extend(large::fillers("f", count - 1).map(filler));
            } else if extended && (choice < 7 || self.one_in(2)?) {
                field.list = Some(List {
                    multiple: choice > 5,
                    default: None,
                    options: values,
                });
            }
        }
        form.fields.push(field);
        Ok(())
    }

    fn field(&mut self, name: String, extended: bool) -> Result<Field> {
        let mut field = Field {
            name,
            required: extended && self.one_in(8)?,
            ..Field::default()
        };
        if extended && self.one_in(3)? {
            let has_typed = self.profile.has(TYPED_VALUES);
            let usable = |name: &&str| has_typed || !ordinary(name).is_empty();
            // The two types that come with a rule are drawn more often.
            let types = [TYPES, &["boolean", "boolean", "integer"]].concat();
            field.data_type = Some(self.pick(&types)?).filter(usable);
        }
        let (data_type, is_careless) = (field.data_type, self.one_in(4)?);
        let value = |generator: &mut Self| match data_type {
            None => generator.entered(),
            Some(name) if is_careless && generator.one_in(2)? => generator.borderline(name),
            Some(name) => generator.fitting(name),
        };
        if extended && self.one_in(4)? {
            let (list, chosen) = self.choice(value, data_type.is_none())?;
            field.given = Some(chosen);
            if self.one_in(4)? {
                field.own = Some(match self.u.int_in_range(0..=7)? {
                    6 => Value::Text(String::new()),
                    7 => Value::Text(self.word()),
                    _ => self.u.choose(&list.options)?.clone(),
                });
            }
            field.list = Some(list);
        } else {
            field.given = Some(match self.one_in(16)? {
                true => self.several(value)?,
                false => value(self)?,
            });
            field.own = match (self.u.int_in_range(0..=7)?, data_type) {
                (5 | 6, Some(_)) => Some(value(self)?),
                (4..=6, None) => Some(self.written()?),
                (7, None) => Some(Value::Text(String::new())),
                _ => None,
            };
        }
        match self.u.int_in_range(0..=199)? {
            177..=196 => field.given = None,
            197 | 198 => field.given = Some(self.entered()?),
            199 if self.profile.has(FILES) => field.given = Some(Value::File(text::file(self.u)?)),
            _ => {}
        }
        Ok(field)
    }

    fn several(&mut self, value: impl Fn(&mut Self) -> Result<Value>) -> Result<Value> {
        let mut values = self.list(0..=3, value)?;
        if self.one_in(4)? {
            values.extend(values.first().cloned());
        }
        Ok(Value::List(values))
    }

    /// A list, and a choice from it.
    fn choice(
        &mut self,
        value: impl Fn(&mut Self) -> Result<Value>,
        is_untyped: bool,
    ) -> Result<(List, Value)> {
        let mut options = IndexSet::<Value>::from_iter(self.list(1..=4, &value)?);
        if is_untyped && self.profile.has(TYPED_VALUES) && self.one_in(8)? {
            let one = self.one_in(2)?;
            let digit = Value::Text(u8::from(one).to_string());
            let mut alike = [
                Value::Number(i64::from(one).into()),
                Value::Bool(one),
                digit,
            ];
            alike.rotate_left(self.u.choose_index(3)?);
            options = alike.into();
        }
        let options = Vec::from_iter(options);
        let multiple = self.one_in(2)?;
        let mut chosen = options[self.u.choose_index(options.len())?..].to_vec();
        let is_several = if multiple {
            !self.one_in(3)?
        } else {
            self.one_in(5)?
        };
        if self.one_in(2)? {
            chosen.reverse();
        }
        match self.u.int_in_range(0..=19)? {
            18 if is_several => chosen.clear(),
            19 if is_several => chosen.push(value(self)?),
            19 => chosen[0] = value(self)?,
            _ => {}
        }
        let chosen = match is_several {
            true => Value::List(chosen),
            false => chosen.swap_remove(0),
        };
        let list = List {
            multiple,
            default: draw::sometimes(self.u, 2, |u| u.choose(&options).cloned())?,
            options,
        };
        Ok((list, chosen))
    }
}

fn untouched(name: String, own: Value) -> Field {
    Field {
        name,
        own: Some(own),
        ..Field::default()
    }
}
