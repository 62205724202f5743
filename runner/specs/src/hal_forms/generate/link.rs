//! Random links, plain and templated.

use arbitrary::{Result, Unstructured};
use formproof_core::generate::{
    draw::{list, one_in, pick, sometimes, usually},
    text,
};
use formproof_reference::json::Json;

use crate::hal_forms::model::link::{Expression, Link, OPERATORS, STEMS, Variable};

/// Not in the order of the alphabet, and one more than a link can use.
const NAMES: [&str; 7] = ["q", "lang", "a_1", "Q", "constructor", "page", "id"];

pub(super) fn link(u: &mut Unstructured<'_>, is_basic: bool) -> Result<Link> {
    let mut link = Link::PLAIN;
    if one_in(u, 2)? {
        link.stem = pick(u, STEMS)?;
    }
    if link.stem.0.is_ascii() && !one_in(u, 3)? {
        return Ok(link);
    }
    let mut operators = list(u, 1..=2, |u| match one_in(u, 3)? {
        true => Ok("?"),
        false => pick(u, OPERATORS),
    })?;
    operators.sort_by_key(|operator| OPERATORS.iter().position(|it| it == operator));
    operators.dedup();
    let mut names = NAMES.into_iter();
    for operator in operators {
        let operator = if link.stem.0.contains('?') {
            "&"
        } else {
            operator
        };
        let variables = list(u, 1..=3, |u| {
            variable(u, names.next().unwrap_or("z"), operator, is_basic)
        })?;
        link.expressions.push(Expression {
            operator,
            variables,
        });
    }
    Ok(link)
}

fn variable(
    u: &mut Unstructured<'_>,
    name: &'static str,
    operator: &str,
    is_basic: bool,
) -> Result<Variable> {
    let scalar = |u: &mut Unstructured<'_>| scalar(u, operator, is_basic);
    let value = usually(u, 6, |u| {
        Ok(match u.int_in_range(0..=9)? {
            7 | 8 => Json::Array(list(u, 0..=3, scalar)?),
            9 => Json::from_iter([(pick(u, &["k", "k é"])?, scalar(u)?)]),
            _ if !is_basic && one_in(u, 30)? => Json::Null,
            _ => scalar(u)?,
        })
    })?;
    let is_text = matches!(value, Some(Json::String(_)));
    let is_composite = matches!(value, Some(Json::Array(_) | Json::Object(_)));
    let prefix = sometimes(u, 5, |u| u.int_in_range(1..=3))?;
    Ok(Variable {
        name,
        value,
        explodes: is_composite && one_in(u, 2)?,
        prefix: prefix.filter(|_| is_text && operator != "+"),
    })
}

fn scalar(u: &mut Unstructured<'_>, operator: &str, is_basic: bool) -> Result<Json> {
    const TYPED: &[&str] = &["0", "0", "false", "true", "7", "9007199254740993"];
    const RESERVED: &[&str] = &["x", "a/b", "a,b;c=d", "a b", "%20", "100%", "é", "a:b@c"];
    const OTHER: &[&str] = &[
        "",
        "0",
        "a/b",
        "dark red",
        "é(*)!~'",
        "%20",
        "écru",
        "😀😀x",
        "a+b",
    ];
    Ok(match u.int_in_range(0..=3)? {
        3 if !is_basic => Json::parse(pick(u, TYPED)?).expect("these are JSON"),
        _ if operator == "+" => pick(u, RESERVED)?.into(),
        0 => Json::String(text::text(u)?),
        1 => Json::String(text::word(u)?),
        _ => pick(u, OTHER)?.into(),
    })
}
