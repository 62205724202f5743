//! What the six rules demand of the answer to a form, and what is notable in it.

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
        Datum, Form, Leaf, Upload,
        wire::{Cuts, Manner},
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
    let spots = form.spots();
    let repeated = spots
        .iter()
        .filter(|spot| matches!(spot.datum, Datum::List(Repeat, _)));
    let repeated: Vec<_> = repeated
        .filter(|spot| !form.declares(Repeat) || spot.datum.parts().len() == 1)
        .map(|spot| spot.pointer.clone())
        .collect();
    let is_guarded = |key: &str| {
        is_prototype_name(key)
            || (form.channel == Channel::RoundTrip && key.contains(['.', '[', ']']))
    };
    let may_refuse = !form.strays.is_empty()
        || is_large(form)
        || spots.iter().filter_map(|spot| spot.key).any(is_guarded);
    let expect = |keeps| {
        let result = Expect::result(&FormData {
            json: form.json().to_string().into(),
            at_least: !form.strays.is_empty(),
            one_or_all: repeated.clone(),
            keeps,
        });
        any_of([result], may_refuse)
    };

    let mut expectations = vec![(level(form), expect(Vec::new()))];
    let strays = form.strays.iter().zip(form.stray_values());
    let kept: Vec<_> = strays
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
    use Manner::*;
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
        let mut spots = form.spots().into_iter();
        spots.any(|spot| {
            let file_name = file(spot.datum).map(|file| &*file.name);
            spot.key
                .into_iter()
                .chain(file_name)
                .any(|name| name.contains('\\'))
        })
    };
    match others.into_iter().any(|manner| form.syntax.has(manner))
        || (form.channel == Channel::Multipart && has_backslash())
    {
        true => Level::Should,
        false => Level::Must,
    }
}

fn file(datum: &Datum) -> Option<&Upload> {
    match datum {
        Datum::Leaf(Leaf::File(file)) => Some(file),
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
        || form.spots().iter().any(|spot| spot.depth > LEVELS)
        || text_bytes > TEXT_BYTES
        || files > FILES
        || file_bytes > FILE_BYTES
}

/// Sizes and oddities come before notations, since a shrunk form keeps one only if it matters.
pub(super) fn grade(form: &Form) -> Grade {
    let spots = form.spots();
    let datum = |test: &dyn Fn(&Datum) -> bool| spots.iter().any(|spot| test(spot.datum));
    let keys: Vec<_> = spots.iter().filter_map(|spot| spot.key).collect();
    let texts = spots.iter().filter_map(|spot| match spot.datum {
        Datum::Leaf(Leaf::Text(text)) => Some(text.as_str()),
        _ => None,
    });
    let texts: Vec<_> = texts.collect();
    let key = |test: fn(&str) -> bool| keys.iter().copied().any(test);
    let text = |test: fn(&str) -> bool| texts.iter().copied().any(test);
    let upload = |test: fn(&Upload) -> bool| datum(&|it| file(it).is_some_and(test));
    let uses = |notation: Notation| {
        datum(
            &|it| matches!(it, Datum::List(used, _) | Datum::Object(used, _) if *used == notation),
        )
    };
    let has_equal_items = |it: &Datum| matches!(it, Datum::List(_, items) if items.array_windows().any(|[a, b]| a == b));
    #[rustfmt::skip]
    let (oddities, shapes) = (
        present([
            ("a body in pieces", form.cuts != Cuts::Rare),
            ("many fields", form.members.len() > 8),
            ("a long list or object", datum(&|it| it.parts().len() > 8)),
            ("deep nesting", spots.iter().any(|spot| spot.depth > LEVELS)),
            ("a long name", key(|key| key.len() > 64)),
            ("a long value", text(|text| text.len() > 64)),
            ("a large file", upload(|file| file.content.len() > 1_000)),
            ("the name __proto__", form.strays.iter().any(|name| name.contains("__proto__"))),
            ("a name that clashes, is malformed or leaves a gap", !form.strays.is_empty()),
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
            ("equal items", datum(&has_equal_items)),
        ]),
    );
    let mut grade = Grade::default();
    grade.weaken(true, Strictness::new(level(form), Minimum::Nothing));
    grade.weaken(is_large(form), LARGE);
    grade.tag([form.syntax.tags(), oddities, shapes].concat());
    grade
}
