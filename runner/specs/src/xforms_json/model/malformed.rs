//! Documents of the main mapping that end in something other than JSON or XML.

use super::Format::{self, Json, Xml};

/// In each template, the first `#` stands for the members of a sound document.
#[derive(Debug, PartialEq)]
pub(in super::super) struct Malformed {
    pub(in super::super) what: &'static str,
    pub(in super::super) format: Format,
    template: &'static str,
    /// What a lenient parser may make of it, in the other format. `None` if anything goes.
    readings: Option<&'static [&'static str]>,
    /// Whether our own ruling allows the first reading too.
    pub(in super::super) is_tolerated: bool,
}

const fn malformed(
    what: &'static str,
    format: Format,
    template: &'static str,
    readings: Option<&'static [&'static str]>,
) -> Malformed {
    Malformed {
        what,
        format,
        template,
        readings,
        is_tolerated: false,
    }
}

const IN_XML: &str = "<json>#<last>end</last></json>";
const IN_JSON: &str = r#"{#,"last":"end"}"#;

#[rustfmt::skip]
pub(in super::super) const MALFORMED: &[Malformed] = &[
    malformed("an unquoted name", Json, r#"{#,last:"end"}"#, Some(&[IN_XML])),
    malformed("a comma after the last member", Json, r#"{#,"last":"end",}"#, Some(&[IN_XML])),
    malformed("a comma after the last item", Json, r#"{#,"last":["end",]}"#,
        Some(&["<json>#<last starts='array'>end</last></json>"])),
    malformed("JSON that is cut short", Json, r#"{#,"last":"end""#, Some(&[IN_XML])),
    malformed("a second JSON value", Json, r#"{#} {"last":"end"}"#, Some(&[IN_XML])),
    malformed("a repeated name in JSON", Json, r#"{#,"last":"first","last":"end"}"#, Some(&[
        IN_XML,
        "<json>#<last>first</last><last>end</last></json>",
        "<json>#<last starts='array'>first</last><last>end</last></json>",
    ])),
    malformed("a bare NaN", Json, r#"{#,"last":NaN}"#, Some(&[
        "<json>#<last type='number'>NaN</last></json>",
        "<json>#<last type='number'>nan</last></json>",
        "<json>#<last>NaN</last></json>",
    ])),
    Malformed {
        is_tolerated: true,
        ..malformed("a lone surrogate", Json, r#"{#,"last":"e\ud83dnd"}"#,
            Some(&[IN_XML, "<json>#<last>e\u{FFFD}nd</last></json>"]))
    },
    malformed("XML that is cut short", Xml, "<json>#<last>end", Some(&[IN_JSON])),
    malformed("a second root", Xml, "<json>#</json><json><last>end</last></json>",
        Some(&[IN_JSON, r#"[{#},{"last":"end"}]"#])),
    malformed("an undeclared entity", Xml, "<json>#<last>e&nbsp;nd</last></json>",
        Some(&[r#"{#,"last":"e\u00a0nd"}"#, r#"{#,"last":"e&nbsp;nd"}"#])),
    Malformed {
        is_tolerated: true,
        ..malformed("an internal entity", Xml,
            r#"<!DOCTYPE json [<!ENTITY e "end">]><json>#<last>&e;</last></json>"#, Some(&[IN_JSON]))
    },
    malformed("an external entity", Xml,
        r#"<!DOCTYPE json [<!ENTITY e SYSTEM "formproof-no-such-file.txt">]><json>#<last>&e;</last></json>"#,
        Some(&[])),
    malformed("tags that do not match", Xml, "<json>#<last>end</other></json>", None),
    malformed("a reference to a control", Xml, "<json>#<last>&#x8;</last></json>", None),
];

impl Malformed {
    /// The malformed document, given the `sound` one.
    pub(super) fn document(&self, sound: &str) -> Option<String> {
        fill(self.template, sound)
    }

    /// The fair results, given the result for the sound document.
    pub(in super::super) fn readings(&self, sound: &str) -> Option<Vec<String>> {
        self.readings?.iter().map(|it| fill(it, sound)).collect()
    }
}

fn fill(template: &str, sound: &str) -> Option<String> {
    let within = |open, close| sound.strip_prefix(open)?.strip_suffix(close);
    let members = within("{", "}").or(within("<json>", "</json>"))?;
    Some(template.replacen('#', members, 1))
}
