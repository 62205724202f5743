//! A page as the text of an XML or JSON document.

use formproof_reference::json::Json;

use super::{FilledForm, FilledInput, Page, PageVariant, Size, XML};

/// What the two renderings have in common.
struct Element<'a> {
    tag: &'static str,
    attributes: Vec<(&'static str, &'a str)>,
    /// The attributes that JSON writes without quotes.
    bare: Vec<&'static str>,
    children: Vec<Element<'a>>,
}

/// The document of an enlarged page.
pub(super) fn document(page: &Page) -> String {
    let forms: Vec<_> = page.forms.iter().map(|it| form(page, it)).collect();
    let (mut text, last_input) = match page.rendering {
        XML => (xml_document(page, &forms), "<input"),
        _ => (json_document(page, &forms), "name\""),
    };
    if page.has(PageVariant::CutShort) {
        let inside_an_input = text.rfind(last_input).map(|at| at + last_input.len());
        text.truncate(inside_an_input.unwrap_or(text.trim_end().len() - 2));
    }
    if page.has(PageVariant::ByteOrderMark) {
        text.insert(0, '\u{FEFF}');
    }
    text
}

fn element<'a>(
    page: &Page,
    tag: &'static str,
    attributes: &[(&'static str, Option<&'a str>)],
    children: Vec<Element<'a>>,
) -> Element<'a> {
    let present = attributes
        .iter()
        .filter_map(|&(name, it)| Some((name, it?)));
    let mut attributes: Vec<_> = present.collect();
    if page.has(PageVariant::AttributesReversed) {
        attributes.reverse();
    }
    Element {
        tag,
        attributes,
        bare: Vec::new(),
        children,
    }
}

fn form<'a>(page: &Page, form: &'a FilledForm) -> Element<'a> {
    let attributes = [
        ("action", form.action.as_deref()),
        ("method", form.method),
        ("enctype", form.enctype),
        ("id", page.has(PageVariant::UnknownMarkup).then_some("f")),
    ];
    let inputs = form.inputs.iter().map(|it| input(page, it));
    element(page, "form", &attributes, inputs.collect())
}

fn input<'a>(page: &Page, input: &'a FilledInput) -> Element<'a> {
    let unless =
        |variant, text: &'a str| Some(text).filter(|it| !(it.is_empty() && page.has(variant)));
    let options = input.options.iter().map(|(value, parent)| {
        let value = unless(PageVariant::Valueless, value);
        let attributes = [("value", value), ("parent", parent.as_deref())];
        element(page, "option", &attributes, Vec::new())
    });
    let is_null = page.has(PageVariant::Nulls) && input.initial.is_none();
    let is_prefixed = page.has(PageVariant::PrefixedAttributes);
    let attributes = [
        ("xmlns:x", is_prefixed.then_some("urn:example:x")),
        ("x:type", is_prefixed.then_some("email")),
        ("name", unless(PageVariant::Nameless, &input.name)),
        ("type", input.keyword),
        (
            "value",
            input.initial.as_deref().or(is_null.then_some("null")),
        ),
        ("required", input.required),
        ("errorType", input.error_type.as_deref()),
        ("parent", input.parent.as_deref()),
        (
            "Required",
            page.has(PageVariant::OtherCase).then_some("true"),
        ),
        ("size", page.has(PageVariant::UnknownMarkup).then_some("3")),
    ];
    let mut element = element(page, "input", &attributes, options.collect());
    let is_bare = page.has(PageVariant::BareValues)
        && input.is("hidden")
        && PageVariant::can_bare(input.own());
    element.bare.extend((is_null || is_bare).then_some("value"));
    if page.has(PageVariant::BareRequired) && input.required.is_some_and(PageVariant::can_bare) {
        element.bare.push("required");
    }
    element
}

fn xml_document(page: &Page, forms: &[Element<'_>]) -> String {
    let mut out = String::new();
    if page.has(PageVariant::Latin1) {
        out += r#"<?xml version="1.0" encoding="ISO-8859-1"?>"#;
    } else if page.has(PageVariant::Declaration) {
        out += r#"<?xml version="1.0" encoding="UTF-8"?>"#;
    }
    let mut around = match page.large {
        Some(large) if large.dimension == Size::Levels => vec!["forms"; large.size],
        _ => Vec::new(),
    };
    if around.is_empty() && (forms.len() != 1 || page.has(PageVariant::Root)) {
        around.push("forms");
    }
    if page.has(PageVariant::FormInForm) {
        around.push("form");
    }
    if page.has(PageVariant::Entities) {
        let root = around.first().unwrap_or(&"form");
        out += &format!(r#"<!DOCTYPE {root} [<!ENTITY v "v"><!ENTITY x "x">]>"#);
    }
    out.extend(around.iter().flat_map(|tag| ["<", tag, ">"]));
    forms.iter().for_each(|form| xml(page, form, &mut out));
    out.extend(around.iter().rev().flat_map(|tag| ["</", tag, ">"]));
    out
}

fn xml(page: &Page, element: &Element<'_>, out: &mut String) {
    let tag = element.tag;
    let (line, gap, equals) = match page.has(PageVariant::Indented) {
        true => ("\r\n  ", "\r\n\t", " = "),
        false => ("", " ", "="),
    };
    if page.has(PageVariant::Comments) {
        *out += &format!(r#"<!-- <{tag} name="old" value="old"/> --><?{tag} name="pi"?>"#);
    }
    let is_wrapped = tag == "input" && page.has(PageVariant::WrappedInputs);
    out.extend([line, if is_wrapped { "<fieldset><" } else { "<" }, tag]);
    if tag == "form" && page.has(PageVariant::Namespace) {
        *out += r#" xmlns="urn:example:shop""#;
    }
    for (name, value) in &element.attributes {
        out.extend([gap, name, equals]);
        xml_attribute(page, name, value, out);
    }
    let has_text = tag != "input" && page.has(PageVariant::UnknownMarkup);
    let is_unclosed = tag == "input" && page.has(PageVariant::Unclosed);
    if element.children.is_empty() && !(page.has(PageVariant::EndTags) || has_text || is_unclosed) {
        *out += "/>";
    } else {
        out.push('>');
        if has_text {
            *out += r#"Label<![CDATA[<input name="text"/>]]><hint name="h" value="h"/>"#;
        }
        (element.children.iter()).for_each(|child| xml(page, child, out));
        if !is_unclosed {
            out.extend([line, "</", tag, line, ">"]);
        }
    }
    if is_wrapped {
        *out += "</fieldset>";
    }
}

fn xml_attribute(page: &Page, name: &str, value: &str, out: &mut String) {
    let [single, escapes, literal, entities] = [
        PageVariant::SingleQuotes,
        PageVariant::Escapes,
        PageVariant::LiteralBreaks,
        PageVariant::Entities,
    ]
    .map(|variant| page.has(variant));
    let quote = if single { '\'' } else { '"' };
    out.push(quote);
    for (at, c) in value.chars().enumerate() {
        match c {
            // A parser turns each of these into one space.
            ' ' if literal => *out += ["\n", "\t", "\r\n"][at % 3],
            'v' | 'x' if entities && name == "value" => out.extend(['&', c, ';']),
            _ if escapes && at % 2 == 0 => *out += &format!("&#x{:X};", u32::from(c)),
            '\t' | '\n' | '\r' => *out += &format!("&#{};", u32::from(c)),
            _ if escapes && !c.is_ascii() => *out += &format!("&#{};", u32::from(c)),
            '<' => *out += "&lt;",
            '>' if escapes => *out += "&gt;",
            '&' => *out += "&amp;",
            '"' if !single => *out += "&quot;",
            '\'' if single => *out += "&apos;",
            _ => out.push(c),
        }
    }
    out.push(quote);
}

fn json_document(page: &Page, forms: &[Element<'_>]) -> String {
    let forms = json_list(page, "[]", forms.iter().map(|form| json(page, form)));
    match page.has(PageVariant::BareArray) {
        true => forms,
        false => json_list(page, "{}", [format!("\"forms\":{forms}")].into_iter()),
    }
}

fn json(page: &Page, element: &Element<'_>) -> String {
    let members =
        element
            .attributes
            .iter()
            .map(|(name, value)| match element.bare.contains(name) {
                true => format!("\"{name}\":{value}"),
                false => format!("\"{name}\":{}", json_string(page, value)),
            });
    let mut members: Vec<_> = members.collect();
    let children = element.children.iter().map(|child| json(page, child));
    if element.tag == "form" {
        let inputs = match page.has(PageVariant::KeyedInputs) {
            true => {
                let keyed = (element.children.iter().zip(children)).map(|(input, text)| {
                    let name = input.attributes.iter().find(|it| it.0 == "name");
                    format!("{}:{text}", json_string(page, name.map_or("", |it| it.1)))
                });
                json_list(page, "{}", keyed)
            }
            false => json_list(page, "[]", children),
        };
        if page.has(PageVariant::DuplicateMember) {
            members.push("\"inputs\":[]".into());
        }
        members.push(format!("\"inputs\":{inputs}"));
    } else if !element.children.is_empty() {
        members.push(format!("\"options\":{}", json_list(page, "[]", children)));
    }
    if page.has(PageVariant::AttributesReversed) && !element.children.is_empty() {
        members.rotate_right(1);
    }
    json_list(page, "{}", members.into_iter())
}

fn json_list(page: &Page, brackets: &str, items: impl Iterator<Item = String>) -> String {
    let gap = if page.has(PageVariant::Indented) {
        "\r\n\t "
    } else {
        ""
    };
    let items = Vec::from_iter(items).join(&format!(",{gap}"));
    [&brackets[..1], gap, &items, gap, &brackets[1..]].concat()
}

fn json_string(page: &Page, text: &str) -> String {
    if !page.has(PageVariant::Escapes) {
        return Json::from(text).to_string();
    }
    let units = text.encode_utf16().map(|unit| match unit {
        0x2F => "\\/".into(),
        _ => format!("\\u{unit:04x}"),
    });
    format!("\"{}\"", String::from_iter(units))
}
