//! Random forms, whose paths share parents and collide.

use std::collections::HashSet;

use arbitrary::{Result, Unstructured};
use formproof_reference::{Value, limits};

use super::{
    features::{ABSENT_VALUES, DOTTED_PATHS, MULTIPART, OPTIONS, URI_LIST},
    model::{Field, Form, methods},
    operations::Encoding,
};
use crate::{
    generate::{
        Profile,
        draw::{self, one_in, pick, sometimes},
        text,
    },
    specs::features::{FILES, TYPED_VALUES},
};

pub(super) fn form(u: &mut Unstructured<'_>, profile: &Profile) -> Result<Form> {
    use Encoding::*;
    let weighted = [
        Json, Json, Json, Json, Query, Urlencoded, Multipart, Multipart, UriList,
    ];
    let encoding = match pick(u, &weighted)? {
        Multipart if !profile.has(MULTIPART) => Urlencoded,
        UriList if !profile.has(URI_LIST) => Query,
        encoding => encoding,
    };
    let generator = Generator { profile, encoding };
    let method = pick(u, methods(encoding))?;
    let implicit_type = encoding == Json && one_in(u, 8)?;
    let targeted = one_in(u, 8)?;
    let most = match encoding {
        UriList if !one_in(u, 16)? => 1,
        _ => 5,
    };
    let mut fields = draw::list(u, 1..=most, |u| generator.field(u))?;
    // `values` has one entry a name, so namesakes would only hide each other.
    let mut names = HashSet::new();
    fields.retain(|field| names.insert(field.name.clone()));
    if encoding != UriList && one_in(u, 100)? {
        let count = draw::past_a_cap(u, profile, &[22, 130, 1_001], 20_000)?;
        // No other generator makes such a name.
        let filler = |(name, value)| Field {
            name,
            given: Some(value),
            ..Field::default()
        };
        fields.extend(draw::fillers("field", count).map(filler));
    }
    Ok(Form {
        method,
        encoding,
        implicit_type,
        targeted,
        fields,
    })
}

struct Generator<'a> {
    profile: &'a Profile,
    encoding: Encoding,
}

impl Generator<'_> {
    /// Whether `feature`, which only JSON needs, is at hand.
    fn has_for_json(&self, feature: &str) -> bool {
        self.encoding != Encoding::Json || self.profile.has(feature)
    }

    fn field(&self, u: &mut Unstructured<'_>) -> Result<Field> {
        let name = self.name(u)?;
        let preset = sometimes(u, 6, |u| self.text(u))?;
        let may_lack = self.has_for_json(ABSENT_VALUES);
        let has_options = self.profile.has(OPTIONS);
        let given = match u.int_in_range(0..=31)? {
            20..=23 if has_options => Some(self.list(u)?),
            24..=27 if preset.is_some() => None,
            28..=30 if may_lack => None,
            31 if may_lack && one_in(u, 4)? => Some(Value::Null),
            _ => Some(self.single(u)?),
        };
        let options = match &given {
            Some(Value::List(items)) => !items.iter().any(|item| matches!(item, Value::File(_))),
            Some(_) => false,
            None => has_options && one_in(u, 4)?,
        };
        Ok(Field {
            name,
            given,
            preset,
            options,
            required: one_in(u, 12)?,
        })
    }

    fn name(&self, u: &mut Unstructured<'_>) -> Result<String> {
        if !self.has_for_json(DOTTED_PATHS) {
            return Ok(text::name(u)?.replace('.', "_"));
        }
        if self.encoding == Encoding::Json && one_in(u, 200)? {
            let depth = draw::past_a_cap(u, self.profile, &[7, 22, 40], limits::DEPTH + 1)?;
            return Ok(vec!["k"; depth].join("."));
        }
        let most = match self.encoding {
            Encoding::Json => 4,
            _ => 2,
        };
        let path = draw::list(u, 1..=most, text::name)?.join(".");
        Ok(match u.int_in_range(0..=99)? {
            97 => format!(".{path}"),
            98 => format!("{path}."),
            99 => format!("{path}[]"),
            _ => path,
        })
    }

    fn list(&self, u: &mut Unstructured<'_>) -> Result<Value> {
        if one_in(u, 60)? {
            let count = draw::past_a_cap(u, self.profile, &[22, 130, 1_001], 50_000)?;
            let items = draw::numbered("urn:item:", count).map(Value::Text);
            return Ok(Value::List(items.collect()));
        }
        let any_kind = one_in(u, 5)?;
        let mut items = draw::list(u, 0..=4, |u| match any_kind {
            true => self.single(u),
            false => self.text(u).map(Value::Text),
        })?;
        if !one_in(u, 8)? {
            items.dedup();
        }
        Ok(Value::List(items))
    }

    fn single(&self, u: &mut Unstructured<'_>) -> Result<Value> {
        let typed = self.profile.has(TYPED_VALUES) && self.encoding != Encoding::UriList;
        let files = self.profile.has(FILES);
        Ok(match u.int_in_range(0..=11)? {
            7 if typed => Value::Bool(u.arbitrary()?),
            8 if typed => Value::Number(text::number(u)?),
            9..=11 if files && (self.encoding == Encoding::Multipart || one_in(u, 50)?) => {
                Value::File(text::file(u)?)
            }
            _ => Value::Text(self.text(u)?),
        })
    }

    fn text(&self, u: &mut Unstructured<'_>) -> Result<String> {
        #[rustfmt::skip]
        const TAILS: &[&str] = &[
            "", "", "/", "/1", "%20a", "%2F", ",b", ";v=1", "?q=a+b&r=", "#top", "(1)", "=",
        ];
        if self.encoding != Encoding::UriList || one_in(u, 16)? {
            return text::text(u);
        }
        let tail = match one_in(u, 8)? {
            true => text::awkward(u)?,
            false => pick(u, TAILS)?.into(),
        };
        Ok(format!("https://api.example/{}{tail}", text::word(u)?))
    }
}
