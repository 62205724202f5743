//! XML as a conforming receiver reads its UTF-8 bytes. `roxmltree` builds the tree; this does what
//! it leaves undone.

use formproof_reference::limits::XML_ATTRIBUTES;
use roxmltree::{Document, Node, ParsingOptions};

use crate::{compare::media_type::reads_as_utf8, model::Mismatch, system::text::clip};

const SPACE: [char; 4] = [' ', '\t', '\r', '\n'];

/// What `look` makes of the root element of `text`, at any depth. `what` names the text in the
/// message.
pub fn read<T>(
    what: &str,
    text: &str,
    look: impl FnOnce(Node<'_, '_>) -> T,
) -> Result<T, Mismatch> {
    read_beside("", what, text, look)
}

/// As [`read`], for an answer that may have the attributes of the document `source`.
///
/// The parser's time grows with the square of a tag's attributes. No right answer has far more of
/// them than its source, so one that has fails unparsed.
pub fn read_beside<T>(
    source: &str,
    what: &str,
    text: &str,
    look: impl FnOnce(Node<'_, '_>) -> T,
) -> Result<T, Mismatch> {
    let invalid = |fault: String| Mismatch::invalid("XML", format!("{what} is not valid: {fault}"));
    let text = check_declaration(text).map_err(invalid)?;
    let widest = check_markup(text).map_err(invalid)?;
    if widest > XML_ATTRIBUTES && widest > XML_ATTRIBUTES + check_markup(source).unwrap_or(0) {
        return Err(Mismatch::new(format!(
            "{what} has {widest} attributes on one element, which nothing accounts for"
        )));
    }
    // XML 1.0, 2.11. The parser misses a CR that stands next to a reference.
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    let options = ParsingOptions {
        allow_dtd: true,
        ..ParsingOptions::default()
    };
    let document = Document::parse_with_options(&text, options)
        .map_err(|error| invalid(format!("malformed XML: {error}")))?;
    Ok(look(document.root_element()))
}

/// Checks the values of the declaration, which the parser skips, and gives the text to parse.
fn check_declaration(text: &str) -> Result<&str, String> {
    let unmarked = text.strip_prefix('\u{FEFF}').unwrap_or(text);
    let opened = unmarked.strip_prefix("<?xml");
    let Some(opened) = opened.filter(|rest| rest.starts_with(SPACE)) else {
        return Ok(text);
    };
    let malformed = || "malformed XML: the declaration is broken".to_owned();
    let (mut rest, after) = opened.split_once("?>").ok_or_else(malformed)?;
    let [version, encoding, standalone] = ["version", "encoding", "standalone"].map(|key| {
        let (_, value, tail) = attribute(rest).filter(|(name, ..)| *name == key)?;
        rest = tail;
        Some(value)
    });
    let is_whole = rest.trim_matches(SPACE).is_empty() && !after.starts_with('\u{FEFF}');
    if !is_whole || !matches!(standalone, None | Some("yes" | "no")) {
        return Err(malformed());
    }
    // XML 1.1 reads other characters as line ends, and many parsers refuse it.
    let version = version.ok_or_else(malformed)?;
    if version != "1.0" {
        return Err(format!("it declares XML {:?}, not 1.0", clip(version, 40)));
    }
    if let Some(label) = encoding.filter(|label| !reads_as_utf8(label, text.as_bytes())) {
        let label = clip(label, 40);
        return Err(format!("it is UTF-8, but declares the encoding {label:?}"));
    }
    match opened.starts_with(' ') {
        true => Ok(text),
        // The parser knows a declaration only by a space, and would take a second for the first.
        false if after.starts_with("<?xml ") => Err(malformed()),
        false => Ok(after),
    }
}

/// The name and value of the attribute that follows the white space at the start, and the rest.
fn attribute(text: &str) -> Option<(&str, &str, &str)> {
    let text = text.strip_prefix(SPACE)?.trim_start_matches(SPACE);
    let (name, rest) = text.split_at(text.find(['=', '>', '<'])?);
    let rest = rest.strip_prefix('=')?.trim_start_matches(SPACE);
    let quote = rest.chars().next().filter(|c| matches!(c, '"' | '\''))?;
    let (value, rest) = rest[1..].split_once(quote)?;
    Some((name.trim_end_matches(SPACE), value, rest))
}

/// Checks the rules of XML and its namespaces that the parser does not, and gives the most
/// attributes that one tag has. Any other fault is left for the parser to name.
fn check_markup(text: &str) -> Result<usize, String> {
    fn past<'a>(text: &'a str, end: &str) -> &'a str {
        text.split_once(end).unwrap_or_default().1
    }
    let bad_name = |name: &str| format!("malformed XML: no name may be {:?}", clip(name, 80));
    let (mut rest, mut widest) = (text, 0);
    while let Some((_, markup)) = rest.split_once('<') {
        rest = if let Some(comment) = markup.strip_prefix("!--") {
            past(comment, "-->")
        } else if let Some(section) = markup.strip_prefix("![CDATA[") {
            past(section, "]]>")
        } else if let Some(doctype) = markup.strip_prefix("!DOCTYPE") {
            past_identifiers(doctype)?
        } else if markup.starts_with("!ENTITY") {
            return Err("the XML declares entities, which are never expanded".into());
        } else if markup.starts_with('!') {
            // It could give attributes defaults, or another normalisation.
            return Err(
                "the XML has a DTD with declarations, which the judge does not apply".into(),
            );
        } else if let Some(instruction) = markup.strip_prefix('?') {
            let (instruction, after) = instruction.split_once("?>").unwrap_or_default();
            let target = instruction.split(SPACE).next().unwrap_or_default();
            if target.contains(|c: char| c.is_ascii_punctuation() && !"-._".contains(c)) {
                return Err(bad_name(target));
            }
            after
        } else {
            let end = markup.find([' ', '\t', '\r', '\n', '>', '<']);
            let (name, mut tail) = markup.split_at(end.unwrap_or(markup.len()));
            if name.trim_start_matches('/').starts_with(':') {
                return Err(bad_name(name));
            }
            let mut count = 0;
            while let Some((name, value, after)) = attribute(tail) {
                if name.starts_with(':') || name.ends_with(":xmlns") {
                    return Err(bad_name(name));
                }
                if name.starts_with("xmlns:") && value.is_empty() {
                    return Err(format!("malformed XML: {} is empty", clip(name, 80)));
                }
                (count, tail) = (count + 1, after);
            }
            widest = widest.max(count);
            tail
        };
    }
    Ok(widest)
}

/// What follows the name and the quoted identifiers of a document type declaration.
fn past_identifiers(mut rest: &str) -> Result<&str, String> {
    while let Some(at) = rest.find(['"', '\'', '[', '>']) {
        let (mark, after) = rest[at..].split_at(1);
        if matches!(mark, "[" | ">") {
            return Ok(after);
        }
        let is_public = rest[..at].trim_end_matches(SPACE).ends_with("PUBLIC");
        let literal;
        (literal, rest) = after.split_once(mark).unwrap_or_default();
        let is_allowed = |c: char| match is_public {
            true => c.is_ascii_alphanumeric() || " \r\n-'()+,./:=?;!*#@$_%".contains(c),
            false => matches!(c, '\t' | '\n' | '\r' | ' '..='\u{FFFD}' | '\u{10000}'..),
        };
        if let Some(c) = literal.chars().find(|&c| !is_allowed(c)) {
            return Err(format!("malformed XML: the DOCTYPE holds {c:?}"));
        }
    }
    Ok("")
}

#[cfg(test)]
mod tests {
    use super::{read, read_beside};

    #[test]
    fn what_xml_allows_is_read() {
        for text in [
            "\u{FEFF}<?xml version='1.0' encoding='Utf-8' standalone='no' ?><a>é</a>",
            "<?xml\n\tversion = \"1.0\"?><a/>",
            "<?xml version='1.0' encoding='us-ascii'?><a>&#233;</a>",
            "<?xml-stylesheet href='a:b'?><a/>",
            "<!DOCTYPE a PUBLIC '-//x' '<!x>' [<!-- <!ENTITY -->]><a><![CDATA[<!ENTITY <:a]]></a>",
            "<a xmlns='' x='>'/>",
        ] {
            assert_eq!(read("it", text, |_| ()), Ok(()), "{text}");
        }
    }

    #[test]
    fn what_a_receiver_refuses_or_misreads_fails() {
        for text in [
            "<?xml version='1.0' encoding='utf-16'?><a/>",
            "<?xml version='1.0' encoding='iso-8859-1'?><a>é</a>",
            "\u{FEFF}<?xml version='1.0' encoding='us-ascii'?><a/>",
            "<?xml version='1.0' encoding=''?><a/>",
            "<?xml version='1.1'?><a/>",
            "<?xml versions='1.0'?><a/>",
            "<?xml version='1.0' standalone='true'?><a/>",
            "<?xml\tversion='1.0'?><?xml version='1.0'?><a/>",
            "<?xml\tversion='1.0'?>\u{FEFF}<a/>",
            "<!DOCTYPE a [<!ATTLIST a x CDATA '1'>]><a/>",
            "<!DOCTYPE a [<!ELEMENT>]><a/>",
            "<!DOCTYPE a PUBLIC '{' 'x'><a/>",
            "<?a=b?><a/>",
            "<:a/>",
            "<a></:a>",
            "<a :x=''/>",
            "<a p:xmlns=''/>",
            "<a xmlns:p=''/>",
        ] {
            assert!(read("it", text, |_| ()).is_err(), "{text}");
        }
    }

    #[test]
    fn a_tag_is_parsed_only_if_its_source_accounts_for_its_width() {
        let tag = |width| {
            let attributes: String = (0..width).map(|n| format!(" a{n}=''")).collect();
            format!("<a{attributes}/>")
        };
        let width = |text: &str| read_beside(&tag(1_500), "it", text, |a| a.attributes().len());
        assert_eq!(width(&tag(1_500)), Ok(1_500));
        let summary = width(&tag(60_000)).unwrap_err().summary;
        assert!(summary.contains("has 60000 attributes"), "{summary}");
    }
}
