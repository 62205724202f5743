//! What YAML would cost to parse, found in one pass ahead of the parser.
//!
//! `serde_yaml` holds all of a document's events before it gives the first, and looks through every
//! open bracket for each token. So this tells scalars and comments from structure as its scanner
//! does. It builds nothing, and leaves every fault of syntax for the parser to name.

/// The parser's own limit, which it applies too late.
const DEEPEST: usize = 128;

/// Each indicator stands for a node, and a file's budget has room for no more.
const MOST_INDICATORS: usize = 1 << 20;

/// A `%TAG` prefix is copied to every node that uses it.
const DIRECTIVE_BYTES: usize = 256;

const BREAKS: [char; 5] = ['\n', '\r', '\u{85}', '\u{2028}', '\u{2029}'];

/// The offset at which `text` passes a limit, and which.
pub(super) type LimitError = (usize, String);

/// The bytes of the longest scalar that may be read as a number.
pub(super) fn prescan(text: &str) -> Result<usize, LimitError> {
    let mut scanner = Scanner {
        text,
        rest: text,
        ..Scanner::default()
    };
    while scanner.find_token() {
        let offset = scanner.offset();
        scanner.token();
        for (count, limit, unit) in [
            (scanner.depth, DEEPEST, "levels of nesting"),
            (scanner.indicators, MOST_INDICATORS, "nodes"),
            (
                scanner.directive_bytes,
                DIRECTIVE_BYTES,
                "bytes of directives",
            ),
        ] {
            if count > limit {
                return Err((
                    offset,
                    format!("the YAML is past the limit of {limit} {unit}"),
                ));
            }
        }
    }
    Ok(scanner.longest_number)
}

#[derive(Default)]
struct Scanner<'a> {
    text: &'a str,
    rest: &'a str,
    line_start: usize,
    /// The open brackets and braces.
    depth: usize,
    /// The column of each open block collection.
    indents: Vec<usize>,
    /// Where the node began that a colon would make a key.
    key_column: Option<usize>,
    indicators: usize,
    directive_bytes: usize,
    /// Whether a tag could make a number of a scalar that is not plain.
    has_standard_tags: bool,
    longest_number: usize,
}

/// Whether `text` is empty or starts with white space.
fn is_blank(text: &str) -> bool {
    text.is_empty() || text.starts_with([' ', '\t']) || text.starts_with(BREAKS)
}

impl Scanner<'_> {
    fn offset(&self) -> usize {
        self.text.len() - self.rest.len()
    }

    /// In bytes. Only ASCII can stand before a token whose column matters.
    fn column(&self) -> usize {
        self.offset() - self.line_start
    }

    /// The least column of a scalar's further lines.
    fn margin(&self) -> usize {
        self.indents.last().map_or(0, |indent| indent + 1)
    }

    fn next(&mut self) -> Option<char> {
        let mut chars = self.rest.chars();
        let c = chars.next()?;
        self.rest = chars.as_str();
        if BREAKS.contains(&c) {
            self.line_start = self.offset();
            self.key_column = self.key_column.filter(|_| self.depth > 0);
        }
        Some(c)
    }

    /// `wanted` takes no line break.
    fn skip_while(&mut self, wanted: impl Fn(char) -> bool) {
        self.rest = self.rest.trim_start_matches(wanted);
    }

    fn skip_line(&mut self) {
        self.skip_while(|c| !BREAKS.contains(&c));
    }

    fn skip_blanks(&mut self) {
        while is_blank(self.rest) && self.next().is_some() {}
    }

    fn is_at_document_mark(&self) -> bool {
        let after = (self.rest.strip_prefix("---")).or_else(|| self.rest.strip_prefix("..."));
        self.column() == 0 && after.is_some_and(is_blank)
    }

    fn find_token(&mut self) -> bool {
        loop {
            self.skip_blanks();
            if self.column() == 0 && self.rest.starts_with('\u{FEFF}') {
                self.next();
                self.line_start = self.offset() - 1;
            } else if self.rest.starts_with('#') {
                self.skip_line();
            } else {
                return !self.rest.is_empty();
            }
        }
    }

    fn token(&mut self) {
        let (start, column, in_flow) = (self.offset(), self.column(), self.depth > 0);
        while !in_flow && self.indents.pop_if(|indent| *indent > column).is_some() {}
        if self.is_at_document_mark() {
            self.rest = &self.rest[3..];
            return self.indents.clear();
        }
        let Some(first) = self.next() else { return };
        let is_alone = is_blank(self.rest);
        if (first == '-' && is_alone) || (matches!(first, '?' | ':') && (is_alone || in_flow)) {
            self.indicators += 1;
            if !in_flow {
                let key_column = self.key_column.take().filter(|_| first == ':');
                let indent = key_column.unwrap_or(column);
                self.indents
                    .extend((indent >= self.margin()).then_some(indent));
            }
            return;
        }
        self.key_column.get_or_insert(column);
        match first {
            '[' | '{' => (self.depth, self.indicators) = (self.depth + 1, self.indicators + 1),
            ']' | '}' => self.depth = self.depth.saturating_sub(1),
            ',' => self.indicators += 1,
            '%' if column == 0 => {
                self.skip_line();
                self.directive_bytes += self.column();
                self.has_standard_tags = true;
            }
            '&' | '*' => self.skip_while(|c| c.is_ascii_alphanumeric() || matches!(c, '-' | '_')),
            '!' => self.tag(),
            '\'' | '"' => self.quoted(first),
            '|' | '>' if !in_flow => self.block_scalar(),
            _ => self.plain(),
        }
        if self.has_standard_tags || matches!(first, '0'..='9' | '+' | '-' | '.') {
            self.longest_number = self.longest_number.max(self.offset() - start);
        }
    }

    fn tag(&mut self) {
        self.has_standard_tags |= self.rest.starts_with(['!', '<']);
        let is_verbatim = self.rest.starts_with('<');
        self.skip_while(|c| {
            c.is_ascii_graphic() && c != '>' && (is_verbatim || !",[]{}".contains(c))
        });
        self.rest = self.rest.strip_prefix('>').unwrap_or(self.rest);
    }

    /// A doubled single quote reads here as two scalars in a row, which comes to the same.
    fn quoted(&mut self, quote: char) {
        while let Some(c) = self.next().filter(|c| *c != quote) {
            if c == '\\' && quote == '"' {
                self.next();
            }
        }
    }

    fn plain(&mut self) {
        let in_flow = self.depth > 0;
        loop {
            self.skip_while(|c| c.is_ascii_alphanumeric());
            if is_blank(self.rest) {
                self.skip_blanks();
                let is_outdented = !in_flow && self.column() < self.margin();
                let is_over = self.rest.is_empty() || self.rest.starts_with('#');
                if is_over || is_outdented || self.is_at_document_mark() {
                    return;
                }
            }
            let ends_a_key = self.rest.strip_prefix(':').is_some_and(is_blank);
            if ends_a_key || (in_flow && self.rest.starts_with([',', '[', ']', '{', '}'])) {
                return;
            }
            self.next();
        }
    }

    fn block_scalar(&mut self) {
        let header = self.rest.trim_start_matches(['+', '-']).chars().next();
        let stated = header.and_then(|digit| digit.to_digit(10));
        let mut indent = stated.map(|more| self.indents.last().unwrap_or(&0) + more as usize);
        let mut least = self.margin().max(1);
        loop {
            self.skip_line();
            if self.next().is_none() {
                return;
            }
            self.skip_while(|c| c == ' ');
            least = least.max(self.column());
            if !self.rest.starts_with(BREAKS) && self.column() < *indent.get_or_insert(least) {
                return;
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::prescan;
    use crate::suite::read_yaml;

    #[test]
    fn brackets_in_scalars_and_comments_are_no_nesting() {
        for text in [
            "a: '@'",
            "a: 'it''s @'",
            "a: \"\\\" @\"",
            "a: b @",
            "a: b\n  @",
            "- a: b\n   @\n  c: d",
            "a: b # @",
            "a: |\n  @\n\n  @\nb: c",
            "a:\n- >-\n\n @",
            "a: |2\n    b\n  @",
            "a: [b, # @\n  '@', {c: \"@\"}]",
            "? a\n: !join\n  - |\n   @",
            "--- &x\na: -@",
        ] {
            let text = text.replace('@', &"[".repeat(200));
            assert!(read_yaml(&text).is_some(), "{text}");
        }
    }

    #[test]
    fn nothing_hides_nesting() {
        for (text, opening) in [
            ("@", "["),
            ("a: @", "{a: "),
            ("a: @", "[']', "),
            ("a: @", "[ # ]\n "),
            ("a: @", "[it's, "),
            ("a: @", "!join [&x "),
            ("a: @", "[!<]> "),
            ("a: it's\nb: @", "["),
            ("a: b#'\nc: @", "["),
            ("a: |\n  '\nb: @", "["),
            ("- a: |\n  b: @", "["),
            ("- a: b\n  ? @", "["),
            ("a: '\\'\nb: @", "["),
            ("# c\u{2028}@", "["),
            ("a\n--- @", "["),
        ] {
            let nested = |levels| prescan(&text.replace('@', &opening.repeat(levels)));
            assert!(
                nested(128).is_ok() && nested(129).is_err(),
                "{text:?} {opening:?}"
            );
        }
    }
}
