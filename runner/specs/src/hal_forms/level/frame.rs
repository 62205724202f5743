//! How firmly the document around a template binds.

use formproof_core::model::Level::{Advisory, Should};

use super::{Floor, Hold, MUST, Notes};
use crate::hal_forms::model::{
    frame::{Frame, Layout},
    stretch::Unit,
};

/// `mild` is the hold of what is only recommended, but leaves no doubt about the values.
pub(super) fn note(notes: &mut Notes, frame: &Frame, mild: Hold) {
    use Layout::*;
    notes.size(frame.fillers, Unit::Items, "many templates");
    notes.note(frame.fillers > 0, "several templates", MUST);
    // A client may ignore all templates but the default.
    let keyed = Hold::new(Should, Floor::FairOrRefused).or_refused();
    notes.weaken(frame.is_keyed(), keyed);
    notes.syntax(&frame.layout, |layout| match layout {
        State | Escapes | WhiteSpace | OwnKey => MUST,
        EarlierTemplate if frame.is_keyed() && frame.has(NoDefault) => MUST,
        LaterTemplate if frame.is_keyed() => MUST,
        NoDefault if frame.is_keyed() => MUST,
        LaterTemplate | RelativeSelf | FetchedElsewhere | BaseQuery | OtherLinks
        | UnknownMembers => mild,
        EarlierTemplate | NoDefault | EmbeddedTemplate | CutShort | NoTemplates => {
            Hold::disputed(Should)
        }
        Htarget | NearHtarget => super::SHOULD,
        NoLinks => super::SHOULD.or_refused(),
        UnknownKey | ByteOrderMark | NoSelfLink | SelfInArray | TemplatedSelf => {
            Hold::disputed(Advisory)
        }
    });
}
