//! Actions, names, values, options and addresses.

use arbitrary::{Result, Unstructured};
use formproof_core::generate::{
    draw::{self, one_in, pick, sometimes},
    text,
};

use super::super::model::{FilledForm, PLAIN_ACTION, XML, is_element_name, is_sure_in_a_name};

/// A valid action.
pub(super) fn action(u: &mut Unstructured<'_>) -> Result<String> {
    #[rustfmt::skip]
    const PLACES: &[&str] = &[
        "confirm", "../orders/./", "../t/./u", "a/b/", "/Orders/", "/a%2Fb/c%20d",
        "//api.example.org/orders", "http://api.example.org/orders", "HTTP://example.com/Orders",
        "https://example.org:8443/a%2Fb", "http://[2001:db8::1]:8080/orders",
    ];
    #[rustfmt::skip]
    const QUERIES: &[&str] = &[
        "?c=d&e=f", "?c=d&e=f", "?a=1&b=2", "?t=1&u=&t=2", "?next=http://example.org/done",
        "?q=a%26b%20c",
    ];
    let place = sometimes(u, 2, |u| pick(u, PLACES))?.unwrap_or(PLAIN_ACTION);
    let query = sometimes(u, 3, |u| pick(u, QUERIES))?.unwrap_or_default();
    let fragment = if one_in(u, 12)? { "#top" } else { "" };
    let [before, after] = [(); 2].map(|()| pick(u, &["", "", "", "", "", "", " ", "  "]));
    Ok([before?, place, query, fragment, after?].concat())
}

pub(super) fn error_type(u: &mut Unstructured<'_>) -> Result<String> {
    const URIS: &[&str] = &[
        "urn:example:taken",
        "http://example.com/errors?a=1&b=2#taken",
        "HTTP://Example.com:80/a/../%7eerrors",
    ];
    pick(u, URIS).map(String::from)
}

/// A name that the form does not have yet, and that its body can carry.
pub(super) fn name(u: &mut Unstructured<'_>, form: &FilledForm) -> Result<String> {
    /// Names that HTML, the form's own markup or a builder of bodies gives a meaning.
    #[rustfmt::skip]
    const LOADED: &[&str] = &[
        "email", "password", "request", "action", "method", "input", "option", "br", "_charset_",
        "userId", "_c-1", "größe", "名前", "a[c]", "d[]", " a b ", " ", "say \"hi\"\\",
    ];
    let mut name = match u.int_in_range(0..=7)? {
        6 if !form.inputs.is_empty() => {
            let other = &u.choose(&form.inputs)?.name;
            match u.int_in_range(0..=5)? {
                0..=2 => other.to_ascii_uppercase(),
                3 => format!("{other}.b"),
                4 => format!("{other}1"),
                _ => format!("{other} "),
            }
        }
        7 => pick(u, LOADED)?.into(),
        _ => text::name(u)?,
    };
    if form.enctype == Some(XML) {
        name.retain(is_sure_in_a_name);
        if !is_element_name(&name) {
            name.insert(0, 'a');
        }
    }
    let is_taken = |name: &str| form.inputs.iter().any(|other| other.name == name);
    while is_taken(&name) {
        let letter = ["a", "b", "c", "d"].into_iter().find(|it| !is_taken(it));
        name = letter.map_or(format!("{name}b"), String::from);
    }
    Ok(name)
}

/// Free text. Plain values carry `number`, so that one is not mistaken for another.
pub(super) fn value(u: &mut Unstructured<'_>, is_for_xml: bool, number: usize) -> Result<String> {
    #[rustfmt::skip]
    const TRICKY: &[&str] = &[
        "0", "0", "false", "null", "42", "007", "1.50", "9007199254740993", " ", "\n", "\r\n",
        " \t ", "x]]>y", "</a><b>x</b><a>", "&amp; &#65; &nbsp;", "&lt;", "x\",\"b\":\"1", "x\\",
        "C:\\new\\readme", "$& $1 %s {0} \\1", "a+b%2F/c==", "crème €5", "e\u{301}\u{fb01}\u{a0}.",
        "🍕", "\u{7f}\u{d7ff}\u{e000}\u{fffd}", "It's-a Me",
    ];
    const GAPS: &[&str] = &[
        "\n", "\n", "\n", "\r\n", "\r\n", "\r", "\n\n", "\r\n\r\n", " ", "  ", " \n\t", "\t",
    ];
    let word = format!("v{number}");
    Ok(match u.int_in_range(0..=9)? {
        1 if one_in(u, 6)? => word + pick(u, &["\0y", "\u{2}y", "\u{1b}", "\u{ffff}"])?,
        0 | 1 => word,
        2..=4 => {
            let most = if one_in(u, 6)? { 12 } else { 2 };
            let gaps = (0..u.int_in_range(0..=most)?).map(|_| pick(u, GAPS));
            let lines: String =
                (gaps.map(|gap| Ok(format!("{}x", gap?)))).collect::<Result<_>>()?;
            let [before, after] = [(); 2].map(|()| sometimes(u, 3, |u| pick(u, GAPS)));
            [before?.unwrap_or(""), &word, &lines, after?.unwrap_or("")].concat()
        }
        5 | 6 => pick(u, TRICKY)?.into(),
        _ => {
            let text = match is_for_xml && !one_in(u, 6)? {
                true => text::printable(u)?,
                false => text::text(u)?,
            };
            match text.as_str() {
                "x" | "y" | "z" | "w" => word + &text,
                _ => text,
            }
        }
    })
}

/// One to four values. Those of a family are equal to a loose comparison, or contain one another.
pub(super) fn options(u: &mut Unstructured<'_>, number: usize) -> Result<Vec<String>> {
    #[rustfmt::skip]
    const FAMILIES: &[&[&str]] = &[
        &["tea", "te", "TEA", "iced tea", "tea,milk", " tea "],
        &["0", "00", "1", "01", "1.0", "10"],
        &["é", "e\u{301}", "", "true", "false", "ham & egg", " Extra\nLarge ", "x\ry"],
    ];
    let kind = u.int_in_range(0..=7)?;
    let mut values = Vec::new();
    for at in 0..draw::list(u, 1..=4, |_| Ok(()))?.len() + usize::from(one_in(u, 2)?) {
        let value = match kind {
            // Not in the order of the alphabet, which a client might impose.
            0..=2 => format!("{}{number}", ["m", "z", "k", "q", "d"][at]),
            3 | 4 => pick(u, FAMILIES[0])?.into(),
            5 | 6 => pick(u, FAMILIES[kind - 4])?.into(),
            _ => text::printable(u)?,
        };
        if !values.contains(&value) {
            values.push(value);
        }
    }
    Ok(values)
}

/// A value that a careless client takes for one of `options`.
pub(super) fn near_miss(u: &mut Unstructured<'_>, options: &[&str]) -> Result<String> {
    let option = pick(u, options)?;
    Ok(match u.int_in_range(0..=8)? {
        0 | 1 => option.to_uppercase(),
        2 => format!("{option} "),
        3 => format!("{option}\n"),
        4 => option.chars().skip(1).collect(),
        5 => option.chars().take(1).collect(),
        6 => options.join(","),
        7 => format!("{option}.0"),
        _ => pick(u, &["0", "1", "toString", "length", "m0", "m1", "tea"])?.into(),
    })
}

/// An address that is mostly valid once it is stripped, and otherwise a near miss.
pub(super) fn address(u: &mut Unstructured<'_>) -> Result<String> {
    #[rustfmt::skip]
    const LOCAL: &[&str] = &[
        "a", "b", "Mario.Z", ".a", "a.", "a..b", "a+b", "09", "'&%", "/=?^_`{|}~-!#$*",
    ];
    #[rustfmt::skip]
    const DOMAIN: &[&str] = &[
        "b", "example.com", "Example.COM", "192.0.2.999", "a-b.example", "xn--bcher-kva.example",
    ];
    #[rustfmt::skip]
    const MISS: &[&str] = &[
        "@", ".", "-", "_", " x", ",", "\"", "é", "\u{212a}", "\u{663}", "\u{a0}", "\u{c}", "\0",
        "Mario <", "[", "\nb@c",
    ];
    let mut pieces = vec![pick(u, LOCAL)?.into(), "@".into(), pick(u, DOMAIN)?.into()];
    match u.int_in_range(0..=23)? {
        18 | 19 => pieces.push(format!(".{}", "x".repeat(63))),
        20 => pieces.push(format!(".{}", "x".repeat(64))),
        21 => pieces[0] = "x".repeat(65),
        22 => pieces[2] = "label.".repeat(44) + "example",
        23 => drop(pieces.remove(u.choose_index(3)?)),
        _ => {}
    }
    for (rarity, extras) in [(7, MISS), (4, &["\n", "\r\n", "\r"][..])] {
        if one_in(u, rarity)? {
            pieces.insert(u.choose_index(pieces.len() + 1)?, pick(u, extras)?.into());
        }
    }
    let ends = ["", "", "", "", "", " ", "\t", " \n", "\n "];
    let [before, after] = [(); 2].map(|()| pick(u, &ends));
    Ok([before?, &pieces.concat(), after?].concat())
}
