//! The ways in which a submission names a format.

use super::Format;

#[derive(Debug, Clone, Copy, PartialEq)]
pub(in super::super) enum Label {
    Plain,
    Charset,
    UpperCase,
    /// For XML only.
    TextXml,
    Suffix,
    SpacedParameter,
    OtherCharset,
    Unknown,
}

impl Label {
    pub(in super::super) fn spell(self, format: Format) -> String {
        let (own, other) = match format {
            Format::Json => ("json", "xml"),
            Format::Xml => ("xml", "json"),
        };
        match self {
            Self::Plain => format!("application/{own}"),
            Self::Charset => format!("application/{own}; charset=UTF-8"),
            Self::UpperCase => format!("Application/{}", own.to_ascii_uppercase()),
            Self::TextXml => "text/xml".into(),
            Self::Suffix => format!("application/vnd.example.{other}+{own}"),
            Self::SpacedParameter => format!("application/{own} ; charset=utf-8"),
            Self::OtherCharset => format!("application/{own}; charset=ISO-8859-1"),
            Self::Unknown => format!("application/{own}-seq"),
        }
    }
}
