//! How firmly the document around a template binds.

use formproof_core::{
    generate::{
        Grade,
        Minimum::Nothing,
        Strictness,
        strictness::{DISPUTED, MUST, SHOULD},
    },
    model::Level::Should,
};

use super::listed_or_refused;
use crate::hal_forms::model::{
    frame::{Frame, Layout},
    unit::Unit,
};

/// `mild` is the strictness of what is only recommended, but leaves no doubt about the values.
pub(super) fn note(grade: &mut Grade, frame: &Frame, mild: Strictness) {
    use Layout::*;
    grade.note_large(Unit::Items.is_large(frame.fillers), "many templates");
    grade.note(frame.fillers > 0, "several templates", MUST);
    // A client may ignore all templates but the default.
    let keyed = listed_or_refused(Should).or_refused();
    grade.weaken(frame.is_keyed(), keyed);
    grade.note_syntax(&frame.layout, |layout| match layout {
        State | Escapes | WhiteSpace | OwnKey => MUST,
        EarlierTemplate if frame.is_keyed() && frame.has(NoDefault) => MUST,
        LaterTemplate if frame.is_keyed() => MUST,
        NoDefault if frame.is_keyed() => MUST,
        LaterTemplate | RelativeSelf | FetchedElsewhere | BaseQuery | OtherLinks
        | UnknownMembers => mild,
        EarlierTemplate | NoDefault | EmbeddedTemplate | CutShort | NoTemplates => {
            Strictness::new(Should, Nothing)
        }
        Htarget | NearHtarget => SHOULD,
        NoLinks => SHOULD.or_refused(),
        UnknownKey | ByteOrderMark | NoSelfLink | SelfInArray | TemplatedSelf => DISPUTED,
    });
}
