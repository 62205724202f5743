//! "No data lost" for a calendar. The page fixes no mapping for one, and a fair one may split a
//! value or undo its escapes, so what is counted is the words of values and parameters.

use foldhash::HashMap;
use formproof_core::{
    compare,
    model::{Check, Mismatch},
    system::text::clip,
};
use roxmltree::Node;

use super::{instance::own_text, leaves::is_forbidden};

pub(in super::super) fn check(text: &str, answer: &str) -> Check {
    let unfolded = (text.replace("\r\n", "\n").replace("\n ", "")).replace("\n\t", "");
    let lines = unfolded.trim_start_matches('\u{FEFF}').lines();
    let sent: Vec<_> = lines.flat_map(data).flat_map(words).collect();

    let found = compare::xml::read_beside(&room_for(&unfolded), "the answer", answer, tally)?;
    let mut counts: HashMap<&str, usize> = HashMap::default();
    for word in &sent {
        *counts.entry(word).or_default() += 1;
    }
    for word in &sent {
        let (in_text, anywhere) = found.get(word).copied().unwrap_or_default();
        let (fault, what) = match counts[word.as_str()] {
            count if anywhere < count => ("lost", "is gone or changed"),
            count if in_text > count => ("repeated", "stands more often than it was sent"),
            _ => continue,
        };
        let word = clip(word, 80);
        return Err(Mismatch::new(format!("data {fault}: {word:?} {what}")));
    }
    Ok(())
}

/// How often each word stands in text, and how often anywhere.
fn tally(root: Node<'_, '_>) -> HashMap<String, (usize, usize)> {
    let mut found: HashMap<String, (usize, usize)> = HashMap::default();
    for element in root.descendants().filter(Node::is_element) {
        for word in words(&own_text(element)) {
            let (in_text, anywhere) = found.entry(word).or_default();
            (*in_text, *anywhere) = (*in_text + 1, *anywhere + 1);
        }
        for word in element.attributes().flat_map(|a| words(a.value())) {
            found.entry(word).or_default().1 += 1;
        }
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
