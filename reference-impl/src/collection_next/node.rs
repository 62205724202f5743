//! A place in a document: a JSON value with its pointer, so that every complaint can say where.

use crate::{Error, ErrorKind, Value, json::Json};

pub(super) struct Node<'a> {
    pub(super) json: &'a Json,
    pub(super) pointer: String,
}

impl<'a> Node<'a> {
    pub(super) fn root(json: &'a Json) -> Self {
        let pointer = String::new();
        Self { json, pointer }
    }

    /// The member called `key`, even if it is null. No key of the format needs escaping.
    pub(super) fn member(&self, key: &str) -> Option<Self> {
        Some(Self {
            json: self.json.get(key)?,
            pointer: format!("{}/{key}", self.pointer),
        })
    }

    pub(super) fn elements(&self) -> Result<Vec<Self>, Error> {
        let elements = self.json.as_array();
        let elements = elements.ok_or_else(|| self.invalid("expected an array"))?;
        let node = |(index, json)| Self {
            json,
            pointer: format!("{}/{index}", self.pointer),
        };
        Ok(elements.iter().enumerate().map(node).collect())
    }

    /// A member of what has to be an object. Servers often write null for one that they lack.
    pub(super) fn optional(&self, key: &str) -> Result<Option<Self>, Error> {
        if self.json.as_object().is_none() {
            return Err(self.invalid("expected an object"));
        }
        Ok(self.member(key).filter(|node| *node.json != Json::Null))
    }

    pub(super) fn required(&self, key: &str) -> Result<Self, Error> {
        self.optional(key)?.ok_or_else(|| self.lacks(key))
    }

    /// Reads the member called `key`, if there is one.
    pub(super) fn read<T>(
        &self,
        key: &str,
        read: impl FnOnce(&Self) -> Result<T, Error>,
    ) -> Result<Option<T>, Error> {
        self.optional(key)?.as_ref().map(read).transpose()
    }

    /// The elements of the array called `key`; none if there is no such member.
    pub(super) fn array(&self, key: &str) -> Result<Vec<Self>, Error> {
        Ok(self.read(key, Self::elements)?.unwrap_or_default())
    }

    /// Reads each element of the array called `key`.
    pub(super) fn read_each<T>(
        &self,
        key: &str,
        read: impl FnMut(&Self) -> Result<T, Error>,
    ) -> Result<Vec<T>, Error> {
        self.array(key)?.iter().map(read).collect()
    }

    /// As [`Self::read_each`], but passes over an element that lacks one of the members `needed`.
    pub(super) fn read_each_having<T>(
        &self,
        key: &str,
        needed: &[&str],
        read: impl FnMut(&Self) -> Result<T, Error>,
    ) -> Result<Vec<T>, Error> {
        let is_whole = |node: &&Self| needed.iter().all(|key| node.required(key).is_ok());
        self.array(key)?.iter().filter(is_whole).map(read).collect()
    }

    /// Base 4 only recommends strings, so a number is read as it is spelled.
    pub(super) fn text(&self) -> Result<String, Error> {
        match self.json {
            Json::String(text) => Ok(text.clone()),
            Json::Number(number) => Ok(number.to_string()),
            _ => Err(self.invalid("expected a string")),
        }
    }

    /// Base 6.6: a VALUE is never an array or an object.
    pub(super) fn value(&self) -> Result<Value, Error> {
        match self.json {
            Json::Null => Ok(Value::Null),
            Json::Bool(value) => Ok(Value::Bool(*value)),
            Json::Number(number) => Ok(Value::Number(number.clone())),
            Json::String(text) => Ok(Value::Text(text.clone())),
            Json::Array(_) | Json::Object(_) => {
                Err(self.invalid("expected a string, a number, true, false or null"))
            }
        }
    }

    /// Only the literal `true` switches `required` or `multiple` on.
    pub(super) fn flag(&self, key: &str) -> bool {
        self.json.get(key) == Some(&Json::Bool(true))
    }

    pub(super) fn lacks(&self, key: &str) -> Error {
        self.invalid(format!("`{key}` is missing"))
    }

    pub(super) fn invalid(&self, message: impl Into<String>) -> Error {
        Error::new(ErrorKind::InvalidDocument, message).at_pointer(&self.pointer)
    }
}
