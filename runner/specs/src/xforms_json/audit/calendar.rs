//! "No data lost" for a calendar. The page fixes no mapping for one, and a fair one may split a
//! value or undo its escapes, so what is counted is the words of values and parameters.

use formproof_core::{
    compare::{self, pairing::Pairing, walk::own_text},
    model::{Change, Check, Mismatch},
    system::text::clip,
};
use roxmltree::Node;

use super::leaves::is_forbidden;

pub(in super::super) fn check(text: &str, answer: &str) -> Check {
    let unfolded = (text.replace("\r\n", "\n").replace("\n ", "")).replace("\n\t", "");
    let lines = unfolded.trim_start_matches('\u{FEFF}').lines();
    let sent: Vec<_> = lines.flat_map(data).flat_map(words).collect();

    let received = compare::xml::read_beside(&room_for(&unfolded), "the answer", answer, received)?;
    let mut pairing = Pairing::new(received.iter().map(|(word, place)| (word, *place)));
    for word in &sent {
        pairing.require([(word, Place::Text), (word, Place::Attribute)]);
    }
    sent.iter().try_for_each(|word| {
        let (change, what) = match pairing.count(&(word, Place::Text)).change() {
            Some(Change::Lost) => (Change::Lost, "is gone or changed"),
            Some(change) => (change, "stands more often than it was sent"),
            None => return Ok(()),
        };
        Err(Mismatch::data(
            change,
            format!("{:?} {what}", clip(word, 80)),
        ))
    })
}

/// An attribute may only happen to spell a word, so one that is left over is no repeat.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Place {
    Text,
    Attribute,
}

fn received(root: Node<'_, '_>) -> Vec<(String, Place)> {
    let mut found = Vec::new();
    for element in root.descendants().filter(Node::is_element) {
        found.extend(
            words(&own_text(element))
                .into_iter()
                .map(|word| (word, Place::Text)),
        );
        let in_attributes = element.attributes().flat_map(|it| words(it.value()));
        found.extend(in_attributes.map(|word| (word, Place::Attribute)));
    }
    found
}

/// A tag with an attribute for each parameter that the richest line of `text` can have.
fn room_for(text: &str) -> String {
    let most = text.lines().map(|line| line.matches(';').count()).max();
    format!("<a{}/>", " b=''".repeat(most.unwrap_or(0)))
}

/// The values of the parameters of `line`, then its own. A line with no colon is all value.
fn data(line: &str) -> Vec<&str> {
    let mut is_quoted = false;
    let mut is_bare = |c: char, wanted: char| {
        is_quoted ^= c == '"';
        c == wanted && !is_quoted
    };
    let Some((head, value)) = line.split_once(|c| is_bare(c, ':')) else {
        return vec![line];
    };
    let mut parts = head.split(|c| is_bare(c, ';'));
    let name = parts.next().unwrap_or_default().to_ascii_uppercase();
    let parameters = parts.map(|part| part.split_once('=').map_or(part, |(_, value)| value));
    let is_property = !matches!(name.as_str(), "BEGIN" | "END");
    parameters.chain(is_property.then_some(value)).collect()
}

fn words(text: &str) -> Vec<String> {
    let text = text.replace("\\n", " ").replace("\\N", " ");
    let text = text.replace(|c| is_forbidden(c) || c == '\u{FFFD}', "");
    let runs = text.split(|c: char| !c.is_alphanumeric());
    runs.filter(|run| !run.is_empty())
        .map(String::from)
        .collect()
}
