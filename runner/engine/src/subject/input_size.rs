//! The reference's limits on an input's own JSON, checked before any of it is built.

use formproof_reference::limits::{DEPTH, NODES};

/// Says which limit `json` is past, if any. Text that is no JSON is left for its reader to refuse.
pub(super) fn check(json: &str) -> Result<(), String> {
    let past = |limit, unit| Err(format!("past the limit of {limit} {unit} in an input"));
    let (mut rest, mut depth, mut values) = (json.as_bytes(), 0_usize, 1);
    // The usual input is too short to pass either.
    if rest.len() <= DEPTH {
        return Ok(());
    }
    while let Some(byte) = rest.split_off_first() {
        match byte {
            b'"' => rest = past_string(rest),
            b',' => values += 1,
            b'[' | b'{' => {
                depth += 1;
                values += usize::from(!matches!(rest.first(), Some(b']' | b'}')));
            }
            b']' | b'}' => depth = depth.saturating_sub(1),
            _ => {}
        }
        if depth > DEPTH {
            return past(DEPTH, "levels of nesting");
        }
        if values > NODES {
            return past(NODES, "values");
        }
    }
    Ok(())
}

/// What follows the quote that closes a string.
fn past_string(mut rest: &[u8]) -> &[u8] {
    while let Some(at) = memchr::memchr(b'"', rest) {
        let escapes = rest[..at].iter().rev().take_while(|byte| **byte == b'\\');
        let is_escaped = escapes.count() % 2 == 1;
        rest = &rest[at + 1..];
        if !is_escaped {
            return rest;
        }
    }
    &[]
}

#[cfg(test)]
mod tests {
    use super::check;

    #[test]
    fn only_brackets_outside_strings_count() {
        let deep = "[".repeat(1_001);
        assert_eq!(check(&format!(r#"{{"a":"\"{deep}"}}"#)), Ok(()));
        assert!(check(&format!(r#"{{"a\\":{deep}"#)).is_err());
    }
}
