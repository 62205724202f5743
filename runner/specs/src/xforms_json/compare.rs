//! Submissions, and XML instances that were made from JSON, up to what the page leaves open.

use formproof_core::{
    compare::{self, xml::Format},
    model::Check,
};
use formproof_reference::{
    json::Json,
    xforms_json::{Mapping, Submission},
};
use roxmltree::{Attribute, Node};

use super::{audit::leaves::is_forbidden, operations::InstanceSource};

pub(super) fn submissions(
    input: &InstanceSource,
    expected: &Submission,
    actual: &Submission,
) -> Check {
    compare::request::same_media_type(&expected.content_type, &actual.content_type)?;
    let compared = match (is_json(&input.media_type), is_json(&expected.content_type)) {
        (from_json, true) => {
            compare::json::same_text(&expected.body, &actual.body).or_else(|fault| {
                // A processor may remember the empty containers that its instance cannot show.
                let is_whole = from_json && is_whole(&input.document, &actual.body);
                if is_whole { Ok(()) } else { Err(fault) }
            })
        }
        (true, false) => instances(input.mapping, &expected.body, &actual.body),
        // XML that stays XML need not follow a mapping, so all its order counts.
        (false, false) => compare::xml::same(&expected.body, &actual.body),
    };
    compared.map_err(|mismatch| mismatch.within("the body"))
}

/// Whether `body` is the JSON `source`, less the characters that XML forbids in its strings.
fn is_whole(source: &str, body: &str) -> bool {
    let Ok(mut source) = Json::parse(source) else {
        return false;
    };
    let mut pending = vec![&mut source];
    while let Some(value) = pending.pop() {
        match value {
            Json::String(text) => text.retain(|c| !is_forbidden(c)),
            Json::Array(items) => pending.extend(items),
            Json::Object(members) => pending.extend(members.values_mut()),
            _ => {}
        }
    }
    compare::json::same_text(&source.to_string(), body).is_ok()
}

pub(super) fn is_json(media_type: &str) -> bool {
    let media = compare::request::media_type(media_type);
    media.is_ok_and(|media| media.suffix().unwrap_or(media.subtype()) == mime::JSON)
}

pub(super) fn instances(mapping: Mapping, expected: &str, actual: &str) -> Check {
    let revised = mapping == Mapping::Revised;
    compare::xml::same_in(&Instance { revised }, expected, actual)
}

struct Instance {
    revised: bool,
}

impl Format for Instance {
    /// An object's members have no order. An array's items share one name, so that a stable sort
    /// by name keeps theirs.
    fn arrange(&self, _: Node<'_, '_>, children: &mut Vec<Node<'_, '_>>) {
        children.sort_by_cached_key(|child| {
            (self.spell(child.tag_name().name()), child.attribute("name"))
        });
    }

    /// An escape may have any number of hex digits, and the page gives them no case. It says that
    /// a single underscore need not be escaped, not that it must not be.
    fn spell(&self, name: &str) -> String {
        if !self.revised {
            return name.to_owned();
        }
        let has_run = replace_escapes(name, String::from).contains("__");
        replace_escapes(name, |c| match c {
            '_' if !has_run => c.into(),
            _ => format!("__{:X}_", u32::from(c)),
        })
    }

    fn is_default(&self, attribute: Attribute<'_, '_>) -> bool {
        let said = (attribute.namespace(), attribute.name(), attribute.value());
        self.revised && said == (None, "nil", "false")
    }

    fn is_container(&self, element: Node<'_, '_>) -> bool {
        match self.revised {
            true => matches!(element.attribute("type"), Some("object" | "array")),
            false => element.parent_element().is_none(),
        }
    }
}

/// `name`, with what `replace` makes of each character that it escapes as `__2A_`.
pub(super) fn replace_escapes(name: &str, replace: impl Fn(char) -> String) -> String {
    // Split at underscores, an escape is an empty piece and a code, with a piece on either side.
    let pieces: Vec<&str> = name.split('_').collect();
    let (mut out, mut rest) = (pieces[0].to_owned(), &pieces[1..]);
    while let [piece, others @ ..] = rest {
        if let ["", code, next, after @ ..] = rest
            && let Some(c) = u32::from_str_radix(code, 16).ok().and_then(char::from_u32)
        {
            out.extend([&replace(c), *next]);
            rest = after;
        } else {
            out.extend(["_", piece]);
            rest = others;
        }
    }
    out
}
