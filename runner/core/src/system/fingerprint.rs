//! Telling whether two of an implementation's errors are the same. Its message is all that it gives.

/// What stays of a message once the names, values and positions are gone.
pub fn fingerprint(problem: &str) -> String {
    let mut bare = String::new();
    let (mut quote, mut depth, mut last) = (None, 0_usize, ' ');
    let mut chars = problem.lines().next().unwrap_or_default().chars();
    while let Some(c) = chars.next() {
        match c {
            '\\' if quote.is_some() => drop(chars.next()),
            _ if quote.is_some() => quote = quote.filter(|&opening| opening != c),
            '"' | '`' => quote = Some(c),
            '\'' if !last.is_alphanumeric() => quote = Some(c),
            '[' | '{' | '<' => {
                bare.extend((depth == 0).then_some(c));
                depth += 1;
            }
            ']' | '}' | '>' => depth = depth.saturating_sub(1),
            _ if depth == 0 => bare.push(c),
            _ => {}
        }
        last = c;
    }
    let words = bare.split(' ').map(|w| w.trim_end_matches([',', ':', ';']));
    let is_fixed = |word: &&str| {
        matches!(*word, "[" | "{" | "<")
            || (word.len() > 1 && word.bytes().all(|byte| byte.is_ascii_alphabetic()))
    };
    let words: Vec<_> = words.filter(is_fixed).take(16).collect();
    words.join(" ")
}

#[cfg(test)]
mod tests {
    use super::fingerprint;

    #[test]
    fn fingerprint_keeps_the_kind_of_mismatch_and_drops_its_details() {
        let first = fingerprint(r#"at /a/0: expected "x", got ["x",{"k":"]"}]"#);
        assert_eq!(first, fingerprint(r#"at /key: expected "a \" b", got [1]"#));
        assert_ne!(
            first,
            fingerprint(r#"at /a/0: expected "x", got {"k":"x"}"#)
        );
        assert_ne!(first, fingerprint(r#"at /a/0: expected "x", got null"#));
        let error = fingerprint("TypeError: it can't set 'some name' on line 7");
        assert_eq!(error, "TypeError it set on line");
    }
}
