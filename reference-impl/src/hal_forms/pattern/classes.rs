//! Respelling the classes that `regress` 0.12 misreads under the `v` flag. It rejects any two
//! punctuators in a row, as in `[<>]`, where ECMAScript reserves only the same one twice. It also
//! drops the `a` of `[a&b]`, and reads `[\b]` as a letter.

const PUNCTUATORS: &str = "&!#$%*+,.:;<=>?@^`~";

/// The same pattern, with each lone punctuator and each backspace in a class as a `\x` escape.
pub(super) fn respell(regex: &str) -> String {
    let (mut respelled, mut rest, mut depth) = (String::new(), regex, 0_usize);
    while let Some(first) = rest.chars().next() {
        let bytes = match rest.as_bytes() {
            [b'\\', b'p' | b'P', b'{', ..] => rest.find('}').unwrap_or(2) + 1,
            [b'\\', ..] => rest.chars().take(2).map(char::len_utf8).sum(),
            [b'[', b'^', ..] => 2,
            _ if PUNCTUATORS.contains(first) => rest.len() - rest.trim_start_matches(first).len(),
            _ => first.len_utf8(),
        };
        let token;
        (token, rest) = rest.split_at(bytes);
        match first {
            '[' => depth += 1,
            ']' => depth = depth.saturating_sub(1),
            _ => {}
        }
        if depth > 0 && token == r"\b" {
            respelled.push_str(r"\x08");
        } else if depth > 0 && bytes == 1 && PUNCTUATORS.contains(first) {
            respelled.push_str(&format!(r"\x{:02X}", u32::from(first)));
        } else {
            respelled.push_str(token);
        }
    }
    respelled
}
