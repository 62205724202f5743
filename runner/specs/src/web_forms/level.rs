//! What the six rules require of the answer to a form, and what is notable in it.

use formproof_core::{
    generate::{
        Grade, Minimum, Strictness, any_of, present,
        strictness::LARGE,
        tags::{
            BEYOND_ASCII, CONTROL, EMPTY, LEADING_DIGIT, LINE_BREAK, PUNCTUATION, SPACE,
            is_identifier,
        },
    },
    model::{Expect, Level},
};
use formproof_reference::web_forms::Notation::{
    self, Append, Brackets, Dots, Indices, Repeat, Rows,
};

use super::{
    features::is_prototype_name,
    model::{
        Data, Form, Leaf, Upload,
        wire::{Cuts, WireVariant},
    },
    operations::{Channel, FormData},
};

/// The ordinary sizes of rule 5, as docs/specs/web-forms.md states them.
const FIELDS: usize = 100;
const LEVELS: usize = 4;
const NAME_BYTES: usize = 200;
const TEXT_BYTES: usize = 32 << 10;
const FILES: usize = 10;
const FILE_BYTES: usize = 256 << 10;

/// Firmest first.
pub(super) fn expectations(form: &Form) -> Vec<(Level, Expect)> {
    let locations = form.locations();
    let repeated = locations
        .iter()
        .filter(|location| matches!(location.data, Data::List(Repeat, _)));
    let repeated: Vec<_> = repeated
        .filter(|location| !form.declares(Repeat) || location.data.parts().len() == 1)
        .map(|location| location.pointer.clone())
        .collect();
    let is_guarded = |key: &str| {
        is_prototype_name(key)
            || (form.channel == Channel::RoundTrip && key.contains(['.', '[', ']']))
    };
    let may_refuse = !form.ambiguous_names.is_empty()
        || is_large(form)
        || locations
            .iter()
            .filter_map(|location| location.key)
            .any(is_guarded);
    let expect = |keeps| {
        let result = Expect::result(&FormData {
            json: form.json().to_string().into(),
            at_least: !form.ambiguous_names.is_empty(),
            one_or_all: repeated.clone(),
            keeps,
        });
        any_of([result], may_refuse)
    };

    let mut expectations = vec![(level(form), expect(Vec::new()))];
    let ambiguous_names = form.ambiguous_names.iter().zip(form.ambiguous_values());
    let kept: Vec<_> = ambiguous_names
        .filter(|(name, _)| !name.contains("__proto__"))
        .map(|(_, value)| value)
        .collect();
    if form.declares(Repeat) && !kept.is_empty() {
        expectations.push((Level::Should, expect(kept)));
    }
    expectations
}

/// `Should` for what no browser sends, and for a backslash, on which HTML and RFC 7578 differ.
fn level(form: &Form) -> Level {
    use WireVariant::*;
    let others = [
        BareBrackets,
        EscapedSpaces,
        LowerCaseEscapes,
        BareNames,
        TypedText,
        LowerCaseHeaders,
        NoFinalLineBreak,
    ];
    let has_backslash = || {
        let mut locations = form.locations().into_iter();
        locations.any(|location| {
            let file_name = file(location.data).map(|file| &*file.name);
            location
                .key
                .into_iter()
                .chain(file_name)
                .any(|name| name.contains('\\'))
        })
    };
    match others.into_iter().any(|variant| form.syntax.has(variant))
        || (form.channel == Channel::Multipart && has_backslash())
    {
        true => Level::Should,
        false => Level::Must,
    }
}

fn file(data: &Data) -> Option<&Upload> {
    match data {
        Data::Leaf(Leaf::File(file)) => Some(file),
        _ => None,
    }
}

fn is_large(form: &Form) -> bool {
    let fields = form.fields();
    let (mut text_bytes, mut files, mut file_bytes) = (0, 0, 0);
    for (name, leaf) in &fields {
        text_bytes += name.len();
        match leaf {
            Leaf::Text(text) => text_bytes += text.len(),
            Leaf::File(file) => (files, file_bytes) = (files + 1, file_bytes + file.content.len()),
        }
    }
    fields.len() > FIELDS
        || fields.iter().any(|(name, _)| name.len() > NAME_BYTES)
        || form
            .locations()
            .iter()
            .any(|location| location.depth > LEVELS)
        || text_bytes > TEXT_BYTES
        || files > FILES
        || file_bytes > FILE_BYTES
}

/// Sizes and oddities come before notations, since a shrunk form keeps one only if it matters.
pub(super) fn grade(form: &Form) -> Grade {
    let locations = form.locations();
    let data = |test: &dyn Fn(&Data) -> bool| locations.iter().any(|location| test(location.data));
    let keys: Vec<_> = locations
        .iter()
        .filter_map(|location| location.key)
        .collect();
    let texts = locations.iter().filter_map(|location| match location.data {
        Data::Leaf(Leaf::Text(text)) => Some(text.as_str()),
        _ => None,
    });
    let texts: Vec<_> = texts.collect();
    let key = |test: fn(&str) -> bool| keys.iter().copied().any(test);
    let text = |test: fn(&str) -> bool| texts.iter().copied().any(test);
    let upload = |test: fn(&Upload) -> bool| data(&|it| file(it).is_some_and(test));
    let uses = |notation: Notation| {
        data(&|it| matches!(it, Data::List(used, _) | Data::Object(used, _) if *used == notation))
    };
    let has_equal_items = |data: &Data| match data {
        Data::List(_, items) => items.array_windows().any(|[a, b]| a == b),
        _ => false,
    };
    #[rustfmt::skip]
    let (oddities, shapes) = (
        present([
            ("a body in pieces", form.cuts != Cuts::Rare),
            ("many fields", form.members.len() > 8),
            ("a long list or object", data(&|it| it.parts().len() > 8)),
            ("deep nesting", locations.iter().any(|location| location.depth > LEVELS)),
            ("a long name", key(|key| key.len() > 64)),
            ("a long value", text(|text| text.len() > 64)),
            ("a large file", upload(|file| file.content.len() > 1_000)),
            ("the name __proto__", form.ambiguous_names.iter().any(|name| name.contains("__proto__"))),
            ("a name that clashes, is malformed or leaves a gap", !form.ambiguous_names.is_empty()),
            ("a special name", key(is_identifier)),
            BEYOND_ASCII.in_names(&keys),
            CONTROL.in_names(&keys),
            SPACE.in_names(&keys),
            PUNCTUATION.in_names(&keys),
            LEADING_DIGIT.in_names(&keys),
            ("an odd file name", upload(|file| !["f.txt", "g.png"].contains(&&*file.name))),
            ("an empty file", upload(|file| file.content.is_empty())),
            ("a line break in a file", upload(|file| file.content.iter().any(|b| b"\r\n".contains(b)))),
            ("a file", upload(|_| true)),
            EMPTY.in_values(&texts),
            LINE_BREAK.in_values(&texts),
            BEYOND_ASCII.in_values(&texts),
            ("an odd value", text(|text| !matches!(text.as_bytes(), [] | [b'v'..=b'z'] | [b'v', b'0'..=b'9', ..]))),
        ]),
        present([
            ("rows", uses(Rows)),
            ("a repeated name", uses(Repeat)),
            ("an appended list", uses(Append)),
            ("an indexed list", uses(Indices)),
            ("a dotted key", uses(Dots)),
            ("a key in brackets", uses(Brackets)),
            ("equal items", data(&has_equal_items)),
        ]),
    );
    let mut grade = Grade::default();
    grade.weaken(true, Strictness::new(level(form), Minimum::Nothing));
    grade.weaken(is_large(form), LARGE);
    grade.tag([form.syntax.tags(), oddities, shapes].concat());
    grade
}
