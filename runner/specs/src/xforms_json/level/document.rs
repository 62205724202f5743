//! What is notable around the value: the mapping, the media types, and spellings, edits and syntax
//! errors.

use formproof_core::{
    generate::{Minimum, SyntaxVariant},
    model::Level::{Advisory, Must, Should},
};
use formproof_reference::xforms_json::Mapping;

use super::Grader;
use crate::xforms_json::model::{Change, Format, InstanceVariant, Label};

impl Grader<'_> {
    pub(super) fn document(&mut self) {
        let model = self.model;
        match model.mapping {
            Mapping::MarkedStrings => self.common("the mapping that marks strings"),
            Mapping::MarkedNonStrings => self.common("the mapping that marks non-strings"),
            Mapping::Revised => self.common("the revised mapping"),
            _ => {}
        }
        self.label(model.source, false);
        if let Some(target) = model.target {
            self.label(target, true);
            if model.from == model.to {
                self.note("a mediatype that keeps the format");
            }
        }
        for &(variant, _, what) in InstanceVariant::TABLE {
            if model.syntax.has(variant) {
                self.variant(variant, what);
            }
        }
        if let Some(edit) = model.edit {
            self.change(edit.change);
        }
        if let Some(malformed) = model.malformed {
            // The audit finds no values in what it cannot parse.
            self.rule(malformed.what, Advisory, Minimum::Nothing);
        }
    }

    fn label(&mut self, label: Label, is_target: bool) {
        let is_relabelled = self.model.stays_xml() && self.model.target.is_some();
        let (what, level, minimum) = match label {
            Label::Plain => return,
            Label::Charset => return self.note("a media type with a charset"),
            Label::UpperCase => return self.note("a media type in upper case"),
            Label::TextXml if is_target => {
                ("the media type text/xml", Advisory, Minimum::ValuesKept)
            }
            Label::TextXml if is_relabelled => {
                ("the media type text/xml", Advisory, Minimum::Listed)
            }
            Label::TextXml => return self.note("the media type text/xml"),
            Label::Suffix => ("a media type with a suffix", Advisory, Minimum::Listed),
            Label::SpacedParameter => ("a space in a media type", Advisory, Minimum::Nothing),
            Label::OtherCharset => ("a charset other than UTF-8", Advisory, Minimum::Nothing),
            Label::Unknown => ("an unknown media type", Advisory, Minimum::Nothing),
        };
        self.rule(what, level, minimum);
    }

    fn variant(&mut self, variant: InstanceVariant, what: &'static str) {
        use InstanceVariant::*;
        let is_json = self.model.from == Format::Json;
        let (level, minimum) = match variant {
            Indented | Escaped | EscapedLetters | Prolog | Cdata | OddTags | PaddedEscapes => {
                return self.note(what);
            }
            CrLf => (if is_json { Must } else { Should }, Minimum::NothingLost),
            NilTrue | NilFalse | StringType => {
                return self.mapped(what, Should, Minimum::NothingLost);
            }
            ByteOrderMark if is_json => (Advisory, Minimum::Listed),
            OtherEncoding if self.model.stays_xml() => (Advisory, Minimum::Nothing),
            ByteOrderMark | OtherEncoding | CommentInText | CommentBetween => {
                (Advisory, Minimum::NothingLost)
            }
            UnusedNamespace => (Advisory, Minimum::ValuesKept),
            DocumentType => (Advisory, Minimum::Nothing),
        };
        self.rule(what, level, minimum);
    }

    fn change(&mut self, change: Change) {
        use Change::*;
        let what = match change {
            NamesakeBefore => "a namesake before a member",
            NamesakeAfter => "a namesake after a member",
            MarkedNamesake => "a namesake that is marked as an item",
            Alias => "a namesake under another tag",
            ItemsApart => "items that stand apart",
            LooseText => "text in a container",
            Attribute => "an unknown attribute",
            Prefix => "an element with a prefix",
            DefaultNamespace => "a default namespace",
            UnknownType => "an unknown type",
            ElementInScalar => "an element in a scalar",
            TextInNull => "text in a null",
            Typed("") => "a cleared number or boolean",
            Typed(_) => "text typed over a number or boolean",
            EmptiedAndNil => "a typed element that is nil",
            UntypedParent => "a parent with no type",
            RootName => "a root of another name",
            ItemName => "an item of another name",
            HugeEscape => "an escape of no character",
        };
        let (level, minimum) = match change {
            EmptiedAndNil => (Should, Minimum::Nothing),
            Typed("") if self.is_revised() => (Should, Minimum::NothingLost),
            Typed(_) | UntypedParent | HugeEscape => (Advisory, Minimum::NothingLost),
            _ => (Advisory, Minimum::ValuesKept),
        };
        self.mapped(what, level, minimum);
    }
}
