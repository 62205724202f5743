//! Rewrites of XML 1.0 documents.

use fastrand::Rng;

use super::{Effect::*, Rewrite, change_one, mixed_case, pick};

#[rustfmt::skip]
pub(super) const REWRITES: &[Rewrite] = &[
    (Keeps, "a declaration", |text, random| {
        let (space, name) = (pick(random, &[" ", "\t", "\r\n "]), mixed_case("utf-8", random));
        after(&format!("<?xml{space}version='1.0' encoding = \"{name}\" standalone='yes' ?>\n"), text)
    }),
    (Keeps, "ASCII, declared as such", |text, random| {
        let name = pick(random, &["us-ascii", "ISO-8859-1"]);
        after(&format!("<?xml version='1.0' encoding='{name}'?>"), text).filter(|_| text.is_ascii())
    }),
    (Keeps, "a prolog", |text, random| {
        after(pick(random, &["\u{FEFF}", "<!DOCTYPE a>", "<!-- <!ENTITY -->", "<?a b?>\n"]), text)
    }),
    (Keeps, "references", |text, random| content(text, random, |run, random| {
        let refer = |c| match random.bool() {
            true => format!("&#{};", u32::from(c)),
            false => format!("&#x0{:x};", u32::from(c)),
        };
        (!run.contains(['&', '\r'])).then(|| run.chars().map(refer).collect())
    })),
    (Keeps, "CDATA", |text, random| content(text, random, |run, _| {
        (!run.contains('&')).then(|| format!("<![CDATA[{run}]]>"))
    })),
    (Keeps, "a comment in text", |text, random| content(text, random, |run, _| {
        let (first, rest) = run.split_at(run.chars().next()?.len_utf8());
        (!run.starts_with(['&', '\r'])).then(|| format!("{first}<!---->{rest}"))
    })),
    (Keeps, "other line ends", |text, random| {
        after("", &text.replace('\n', pick(random, &["\r", "\r\n"]))).filter(|_| !text.contains('\r'))
    }),
    (Keeps, "white space in a tag", |text, random| tag(text, random, |open, end, _| {
        Some(format!("{open}\r\n\t{end}"))
    })),
    (Keeps, "an unused namespace", |text, random| tag(text, random, |open, end, _| {
        Some(format!("{open} xmlns:unused='urn:x'{end}"))
    })),
    (Keeps, "an end tag for an empty element", |text, random| tag(text, random, |open, end, _| {
        let name = open[1..].split_whitespace().next()?;
        (end == "/>").then(|| format!("{open}><!----></{name}>"))
    })),
    (Keeps, "indentation", |text, random| {
        let tokens = tokens(text)?;
        let opens = |at: &usize| is_start(tokens[*at]) && tokens[at - 1].starts_with("</");
        let at = random.choice((1..tokens.len()).filter(opens).collect::<Vec<_>>())?;
        let is_plain = |pair: &[&str]| pair[0].starts_with('<') || !is_start(pair[1]);
        let indented = [tokens[..at].concat(), tokens[at..].concat()].join("\n  ");
        tokens.windows(2).all(is_plain).then_some(indented)
    }),
    (Breaks, "a declaration of UTF-16", |text, _| after("<?xml version='1.0' encoding='utf-16'?>", text)),
    (Breaks, "UTF-8, declared as Latin-1", |text, _| {
        after("<?xml version='1.0' encoding='iso-8859-1'?>", text).filter(|_| !text.is_ascii())
    }),
    (Breaks, "another version", |text, random| {
        after(&format!("<?xml version='{}'?>", pick(random, &["1.1", "2.0", "1", ""])), text)
    }),
    (Breaks, "a broken prolog", |text, random| after(pick(random, &[
        " <?xml version='1.0'?>", "<?xml encoding='utf-8'?>", "<?XML version='1.0'?>",
        "<?xml version='1.0' standalone='true'?>", "<?xml version='1.0'encoding='utf-8'?>",
        "\u{FEFF}\u{FEFF}", "<!-- -- -->", "<?a:b?>", "<?a'b'?>", "<!DOCTYPE a [<!ELEMENT>]>",
    ]), text)),
    (Breaks, "text after the end", |text, random| {
        Some([text, pick(random, &["x", "<a/>", "\0", "&#32;", "<![CDATA[]]>"])].concat())
    }),
    (Breaks, "a cut", |text, _| text.trim_end().strip_suffix('>').map(Into::into)),
    (Breaks, "what text cannot hold", |text, random| content(text, random, |run, random| {
        let bad = ["&", "<", "]]>", "\u{1}", "&#1;", "&#xD800;", "\u{FFFF}", "&nbsp;", "&#X41;"];
        Some([run, pick(random, &bad)].concat())
    })),
    (Breaks, "a broken attribute", |text, random| tag(text, random, |open, end, random| {
        let bad = [" xmlns:p=''", " p:xmlns=''", " xmlns:xmlns='u'", " z", " z=1", " z='' z=''", " p:z=''"];
        Some([open, pick(random, &bad), end].concat())
    })),
    (Breaks, "an empty prefix", |text, random| tag(text, random, |open, end, _| {
        Some(format!("<:{}{end}", &open[1..]))
    })),
    (Differs, "a raw CR", |text, random| content(text, random, |run, _| {
        run.contains("&#xD;").then(|| run.replacen("&#xD;", "\r", 1))
    })),
    (Differs, "longer text", |text, random| content(text, random, |run, _| Some(format!("{run} ")))),
    (Differs, "another attribute", |text, random| tag(text, random, |open, end, _| {
        Some(format!("{open} added=''{end}"))
    })),
];

fn after(prolog: &str, text: &str) -> Option<String> {
    tokens(text).map(|_| [prolog, text].concat())
}

/// The tags and the runs of text of a document that has nothing else.
fn tokens(mut text: &str) -> Option<Vec<&str>> {
    if text.contains("<!") || text.contains("<?") || !text.starts_with('<') {
        return None;
    }
    let mut tokens = Vec::new();
    while !text.is_empty() {
        let mut quote = None;
        let closes = |c| {
            match quote {
                None if c == '"' || c == '\'' => quote = Some(c),
                Some(open) if open == c => quote = None,
                _ => {}
            }
            c == '>' && quote.is_none()
        };
        let end = match text.starts_with('<') {
            true => text.find(closes)? + 1,
            false => text.find('<').unwrap_or(text.len()),
        };
        tokens.push(&text[..end]);
        text = &text[end..];
    }
    Some(tokens)
}

fn is_start(token: &str) -> bool {
    token.starts_with('<') && !token.starts_with("</")
}

/// Changes one run of text that is more than white space.
fn content(
    text: &str,
    random: &mut Rng,
    change: fn(&str, &mut Rng) -> Option<String>,
) -> Option<String> {
    change_one(&tokens(text)?, random, |token, random| {
        change(token, random).filter(|_| !token.starts_with('<') && !token.trim().is_empty())
    })
}

/// Changes one start tag, which comes apart before its `>` or `/>`.
fn tag(
    text: &str,
    random: &mut Rng,
    change: fn(&str, &str, &mut Rng) -> Option<String>,
) -> Option<String> {
    change_one(&tokens(text)?, random, |token, random| {
        let open = token.strip_suffix("/>").or(token.strip_suffix('>'));
        let open = open.filter(|_| is_start(token))?;
        change(open, &token[open.len()..], random)
    })
}
