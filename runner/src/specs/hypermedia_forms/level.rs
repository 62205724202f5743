//! How firmly the document demands the reference's answer to a generated form. Where in doubt, the
//! weaker level is given, since the stronger could accuse an implementation that is right.

use formproof_reference::{Error, ErrorKind, Place, Value, json::Json};

use super::{
    audit::resembles,
    model::{ACTIONS, FilledForm, FilledInput, JSON, XML},
    operations::Submit,
};
use crate::{generate::Grade, model::Level, operation::Operation};

#[rustfmt::skip]
const KEYWORDS: [&str; 6] = [
    "hidden", "enumerated", "text", "multiline", "password", "email",
];

/// Characters that some take for line breaks, and we do not.
const DISPUTED_BREAKS: [char; 5] = ['\x0B', '\x0C', '\u{85}', '\u{2028}', '\u{2029}'];

/// The document limits neither inputs nor values, so past these a client may refuse.
const MOST_FILLERS: usize = 30;
const LONGEST_VALUE: usize = 255;

pub(super) fn form(form: &FilledForm) -> Grade {
    let any_input = |test: fn(&FilledForm, &FilledInput) -> bool| {
        form.inputs.iter().any(|input| test(form, input))
    };
    let refusal = Submit::reference(&form.submission()).err();
    let has_default_enctype = !matches!(form.enctype, Some(XML | JSON));
    let in_other_case = |enctype: &str| enctype != JSON && enctype.eq_ignore_ascii_case(JSON);
    // A client may refuse a JSON form whose `required` is a string, but may not ignore it.
    let may_be_refused =
        any_input(|form, input| form.rendering == JSON && input.required.is_some());
    let audit = if any_input(is_disputed) {
        Level::Advisory
    } else if has_default_enctype || any_input(arrives_by_recommendation) {
        Level::Should
    } else {
        Level::Must
    };
    Grade {
        audit,
        ..Grade::default()
    }
    .at_most(audit)
    .at_most(
        refusal
            .as_ref()
            .map_or(Level::Must, |it| of_refusal(form, it)),
    )
    .should_if(form.method != Some("post") || any_input(is_only_recommended))
    .advisory_if(form.enctype.is_some_and(in_other_case))
    .advisory_if(may_be_refused && refusal.is_none())
    .advisory_if(any_input(markup_needs_a_ruling) || any_input(value_needs_a_ruling))
    .large_if(form.fillers > MOST_FILLERS)
    .large_if(any_input(|_, input| input.held().len() > LONGEST_VALUE))
    // The document gives several forms no root element.
    .large_if(form.is_second && form.rendering == XML)
}

/// Whether it takes a ruling to tell what the input holds. The audit allows every other reading.
fn is_disputed(form: &FilledForm, input: &FilledInput) -> bool {
    let is_plain = matches!(input.keyword, None | Some("text"));
    let sharers = || form.inputs.iter().filter(|other| other.name == input.name);
    (form.rendering == JSON && input.is("enumerated"))
        || (!is_plain && sharers().count() > 1 && sharers().any(|it| it.given.is_some()))
}

/// Whether only a "should" brings the value to the server as it is: that an initial value is sent,
/// or that a JSON body holds strings.
fn arrives_by_recommendation(form: &FilledForm, input: &FilledInput) -> bool {
    let is_untouched = input.initial.is_some() && !matches!(input.given, Some(Value::Text(_)));
    let is_structure = matches!(
        Json::parse(input.held()),
        Ok(Json::Array(_) | Json::Object(_))
    );
    (is_untouched && !input.is("hidden")) || (form.enctype == Some(JSON) && is_structure)
}

/// How firmly the reference's refusal is demanded.
fn of_refusal(form: &FilledForm, error: &Error) -> Level {
    let is_near_miss = |input: &FilledInput| {
        let mut options = input.options.iter().map(|(value, _)| value);
        options.any(|option| option != input.held() && resembles(option, input.held()))
    };
    let culprit = (form.inputs.iter()).find(|i| *error.place() == Place::Field(i.name.clone()));
    match (error.kind(), culprit) {
        (ErrorKind::InvalidDocument, None)
            if !form.action.is_some_and(|a| ACTIONS.contains(&a)) =>
        {
            Level::Should
        }
        (ErrorKind::Required, Some(_)) => Level::Must,
        (ErrorKind::InvalidValue, Some(input)) if input.is("email") => Level::Should,
        // A client may leave an optional input unset instead, or mend a value that is nearly listed.
        (ErrorKind::InvalidValue, Some(input))
            if is_required(input) && input.is("enumerated") && !is_near_miss(input) =>
        {
            Level::Must
        }
        _ => Level::Advisory,
    }
}

fn markup_needs_a_ruling(form: &FilledForm, input: &FilledInput) -> bool {
    let name = &input.name;
    // The editions of XML disagree on rarer letters, and all reserve the prefix `xml`.
    let surely_an_xml_name = name.starts_with(|c: char| c.is_alphabetic() || c == '_')
        && (name.chars()).all(|c| c.is_ascii_alphanumeric() || "_-.é".contains(c))
        && !name.to_ascii_lowercase().starts_with("xml");
    let option_parents = || {
        input
            .options
            .iter()
            .filter_map(|(_, parent)| parent.as_ref())
    };
    let associated = parent_of(form, input).is_some();

    name.is_empty()
        || form
            .inputs
            .iter()
            .filter(|other| other.name == *name)
            .count()
            > 1
        || (form.enctype != Some(JSON) && !surely_an_xml_name)
        || input
            .keyword
            .is_some_and(|keyword| !KEYWORDS.contains(&keyword))
        || input.is("enumerated") == input.options.is_empty()
        || input.error_type.is_some()
        || (!associated && (input.parent.is_some() || option_parents().next().is_some()))
        || option_parents().any(String::is_empty)
        || is_in_or_below_a_cycle(form, input)
}

fn value_needs_a_ruling(form: &FilledForm, input: &FilledInput) -> bool {
    let value = input.held();
    if is_left_out(form, input) {
        return is_required(input) || input.given.is_some() || input.initial.is_some();
    }
    let by_type = match input.keyword {
        Some("hidden") => input.given.is_some() || (value.is_empty() && is_required(input)),
        Some("enumerated") => value.is_empty() && !is_required(input),
        Some("email") => {
            (value.trim().is_empty() && !is_required(input))
                || !value
                    .chars()
                    .all(|c| matches!(c, ' '..='~' | '\t' | '\r' | '\n'))
        }
        _ => value.contains(DISPUTED_BREAKS),
    };
    let has_open_cr = match input.keyword {
        // In XML a client may escape it or refuse.
        Some("hidden" | "enumerated") => form.enctype != Some(JSON) && value.contains('\r'),
        // LF CR and CR CR LF are one break to some, and two to us.
        Some("multiline") => value.contains("\n\r") || value.contains("\r\r\n"),
        _ => false,
    };
    let unset = input.given.is_none() && input.initial.is_none();

    by_type
        || has_open_cr
        || (unset && !is_required(input))
        || !matches!(input.given, None | Some(Value::Text(_)))
        || parent_of(form, input).is_some_and(|parent| parent.held().is_empty())
}

/// Whether the input's entry rests on a sentence that says "should".
fn is_only_recommended(form: &FilledForm, input: &FilledInput) -> bool {
    let value = input.held();
    let bare = value.replace(['\r', '\n'], "");
    let looks_typed = bare.trim().parse::<f64>().is_ok() || Json::parse(&bare).is_ok();
    let false_by_default = |text: &str| !is_required(input) && !text.eq_ignore_ascii_case("false");

    input.required.is_some_and(false_by_default)
        || (input.initial.is_some() && !input.is("hidden"))
        || (input.is("multiline") && value.contains(['\r', '\n']))
        || (input.is("enumerated") && value.contains(char::is_whitespace))
        || (form.enctype == Some(JSON) && looks_typed)
        || is_left_out(form, input)
}

fn is_required(input: &FilledInput) -> bool {
    input
        .required
        .is_some_and(|text| text.eq_ignore_ascii_case("true"))
}

fn is_left_out(form: &FilledForm, input: &FilledInput) -> bool {
    parent_of(form, input).is_some_and(|parent| {
        !parent.held().is_empty() && input.enabled_by(parent.held()).is_empty()
    })
}

fn is_in_or_below_a_cycle(form: &FilledForm, input: &FilledInput) -> bool {
    let mut chain = std::iter::successors(Some(input), |input| parent_of(form, input));
    chain.nth(form.inputs.len()).is_some()
}

fn parent_of<'a>(form: &'a FilledForm, child: &FilledInput) -> Option<&'a FilledInput> {
    let name = child.parent.as_ref().filter(|_| child.is("enumerated"))?;
    (form.inputs.iter()).find(|parent| parent.is("enumerated") && parent.name == *name)
}
