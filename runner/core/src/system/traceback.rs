//! Finding the error in what a program wrote to standard error as it died.

use crate::system::text::clip;

/// How the line starts on which a runtime reports its own end.
const FATAL: [&str; 9] = [
    "PHP Fatal error:",
    "PHP Parse error:",
    "Fatal error:",
    "FATAL ERROR:",
    "Fatal Python error:",
    "fatal runtime error:",
    "fatal error:",
    "panic:",
    "Exception in thread ",
];

/// The line that names the error, trimmed. Python has it under the frames; Node, PHP, Ruby and
/// Rust have it above them. Of several errors it is the last, since the others were survived. In
/// text of no known shape, it is the last line that is not indented as a frame is.
pub fn error_line(stderr: &str) -> Option<&str> {
    let lines: Vec<_> = stderr.lines().collect();
    Some(lines[position(&lines)?].trim())
}

/// At most `most` lines of `stderr`, each clipped to `width`, and a mark for each gap: the error's
/// line, those next to it, and the end. `most` is at least 4.
pub fn abridged(stderr: &str, most: usize, width: usize) -> String {
    let lines: Vec<_> = stderr.lines().collect();
    let end = lines.len().saturating_sub(most);
    let kept = match position(&lines) {
        // The line before it may be its place, and those after it are the innermost frames.
        Some(at) if at < end => {
            let (from, tail) = (at.saturating_sub(1), most / 4);
            [from..from + most - tail, lines.len() - tail..lines.len()]
        }
        _ => [0..0, end..lines.len()],
    };
    let (mut shown, mut next) = (Vec::new(), 0);
    for range in kept {
        shown.extend((range.start > next).then(|| "  …".into()));
        next = range.end;
        shown.extend(lines[range].iter().map(|line| clip(line, width)));
    }
    shown.join("\n")
}

fn position(lines: &[&str]) -> Option<usize> {
    let mut found = None;
    // Whether the line before announced the error, which is then the next that is not indented.
    let mut announced = false;
    for (at, line) in lines.iter().enumerate() {
        if announces_error(line) {
            announced = true;
        } else if is_flush(line) && (std::mem::take(&mut announced) || names_error(line)) {
            found = Some(at);
        }
    }
    found
        .or_else(|| lines.iter().rposition(|line| is_flush(line)))
        .or_else(|| lines.iter().rposition(|line| !line.trim().is_empty()))
}

fn is_flush(line: &str) -> bool {
    line.starts_with(|first: char| !first.is_whitespace())
}

/// Python's heading, Rust's place of a panic, or the carets under the source that Node quotes.
fn announces_error(line: &str) -> bool {
    let bare = line.trim();
    bare == "Traceback (most recent call last):"
        || (bare.starts_with("thread '") && bare.contains(" panicked at ") && bare.ends_with(':'))
        || (!bare.is_empty() && bare.bytes().all(|byte| byte == b'^'))
}

fn names_error(line: &str) -> bool {
    let class = line.split([':', ' ']).next().unwrap_or_default();
    let is_class = class.ends_with("Error") || class.ends_with("Exception");
    let rest = &line[class.len()..];
    // Node may put a code between the class and the message.
    (is_class && (rest.is_empty() || rest.starts_with(':') || rest.starts_with(" [")))
        || FATAL.iter().any(|start| line.starts_with(start))
        // Ruby: the place, the method in quotes, and the message.
        || (line.split_once(":in ")).is_some_and(|(_, rest)| rest.contains("': "))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finds_the_error_of_each_runtime() {
        // The error's line is marked with `>`.
        let samples = [
            "Traceback (most recent call last):\n  File \"a.py\", line 1\n    f()\n    ^^^\n\
             KeyError: 1\n\nDuring handling of the above exception, another exception occurred:\n\n\
             Traceback (most recent call last):\n  File \"a.py\", line 3\n>lib.Bad: one\ntwo",
            "file:///a.mjs:3\n  throw e;\n  ^\n\n>TypeError [ERR_X]: boom\n    at f (a.mjs:3:9) {\n  \
             [cause]: Error: inner\n}\n\nNode.js v22.1.0",
            "/a.js:1\nthrow 'boom'\n^\n>boom\n(Use `node --trace-uncaught ...`)\n\nNode.js v22.1.0",
            "<--- Last few GCs --->\n>FATAL ERROR: Reached heap limit\n----- Native stack trace -----",
            "PHP Warning:  x\n>PHP Fatal error:  Uncaught Exception: boom in a.php:3\nStack trace:\n\
             #0 a.php(5): f()\n#1 {main}\n  thrown in a.php on line 3",
            ">a.rb:2:in `f': boom (RuntimeError)\n\n  f(1)\n\tfrom a.rb:4:in `<main>'",
            ">a.rb:2:in 'Object#f': one (RuntimeError)\ntwo\n\tfrom a.rb:4:in '<main>'",
            "\nthread 'main' (77) panicked at a.rs:2:5:\n>boom\nnote: run with `RUST_BACKTRACE=1`",
            ">panic: boom\n\ngoroutine 1 [running]:\nmain.main()\n\t/a.go:4\nexit status 2",
            "starting\n>sh: 1: lib: not found\n  detail\n",
            "  one\n>  two\n",
        ];
        for sample in samples {
            let marked = sample.lines().find_map(|line| line.strip_prefix('>'));
            let lines = sample.lines().map(|l| l.strip_prefix('>').unwrap_or(l));
            let stderr = lines.collect::<Vec<_>>().join("\n");
            assert_eq!(error_line(&stderr), marked.map(str::trim), "{stderr}");
        }
        assert_eq!(error_line(" \n\n"), None);
    }

    #[test]
    fn a_long_traceback_keeps_the_error_at_either_end() {
        let frames = "    at f\n".repeat(100);
        let node = format!("a\nb\nc\nRangeError: deep\n{frames}Node.js v22");
        let kept = "  …\nc\nRangeError: deep\n    at f\n  …\nNode.js v22";
        assert_eq!(abridged(&node, 4, 80), kept);
        let python = format!("Traceback (most recent call last):\n{frames}KeyError: 1");
        assert!(abridged(&python, 4, 80).ends_with("    at f\nKeyError: 1"));
        assert_eq!(abridged("a\nb", 4, 80), "a\nb");
    }
}
