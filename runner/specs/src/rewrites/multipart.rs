//! Rewrites of `multipart/form-data` bodies (RFC 2046, 5.1.1, and RFC 7578). The text is the
//! boundary, LF, and the body.

use fastrand::Rng;

use super::{Effect::*, Rewrite, mixed_case, pick};

#[rustfmt::skip]
pub(super) const REWRITES: &[Rewrite] = &[
    (Keeps, "another boundary", |text, random| {
        Body::of(text)?.under(pick(random, &["'()+_,-./:=? z", "--", &"7".repeat(70)]))
    }),
    (Keeps, "a preamble that mentions the boundary", |text, _| {
        let (boundary, body) = text.split_once('\n')?;
        Some(format!("{boundary}\nparts follow --{boundary}\r\n{body}"))
    }),
    (Keeps, "an epilogue", |text, _| Some(format!("{text}the end\r\n"))),
    (Keeps, "no last line end", |text, _| text.strip_suffix("\r\n").map(Into::into)),
    (Keeps, "padding", |text, random| delimiter(text, random, |line| line.replace("\r\n", " \t\r\n"))),
    (Keeps, "the spelling of a header", |text, random| part(text, random, |head, _, random| {
        let start = mixed_case("content-disposition:\tform-data ;name", random);
        *head = head.replacen("Content-Disposition: form-data; name", &start, 1);
    })),
    (Keeps, "a folded header", |text, random| part(text, random, |head, _, _| {
        *head = head.replacen("; ", ";\r\n ", 1);
    })),
    (Keeps, "header order", |text, random| part(text, random, |head, _, _| {
        *head = Vec::from_iter(head.rsplit("\r\n")).join("\r\n");
    })),
    (Keeps, "the default type, spelled out", |text, random| field(text, random, |head, _, random| {
        *head += pick(random, &["\r\nContent-Type: text/plain", "\r\nContent-Type: Text/Plain ; charset=\"UTF-8\""]);
    })),
    (Keeps, "the default type, left out", |text, _| {
        Some(text.replace("\"\r\nContent-Type: text/plain\r\n\r\n", "\"\r\n\r\n"))
    }),
    (Offends, "filename* beside filename", |text, random| part(text, random, |head, _, _| {
        let name = head.split_once("\"; filename=\"").and_then(|(_, rest)| rest.split_once('"'));
        if let Some((name, _)) = name {
            let escaped: String = name.chars().map(|c| format!("%{:02X}", u32::from(c))).collect();
            *head = head.replacen("\"; filename=", &format!("\"; filename*=UTF-8''{escaped}; filename="), 1);
        }
    })),
    (Offends, "another header", |text, random| part(text, random, |head, content, _| {
        *head += &format!("\r\nContent-Length: {}", content.chars().count());
    })),
    (Breaks, "a boundary that RFC 2046 lacks", |text, random| {
        Body::of(text)?.under(pick(random, &["a*b", "ab ", &"7".repeat(71)]))
    }),
    (Differs, "junk before the first delimiter", |text, _| Some(text.replacen('\n', "\njunk", 1))),
    (Breaks, "junk after a delimiter", |text, random| delimiter(text, random, |line| line.replace("\r\n", "x\r\n"))),
    (Breaks, "LF after a delimiter", |text, random| delimiter(text, random, |line| line.replace('\r', ""))),
    (Breaks, "no closing delimiter", |text, _| Some(format!("{}\r\n", text.strip_suffix("--\r\n")?))),
    (Breaks, "a broken header", |text, random| part(text, random, |head, _, random| {
        *head += pick(random, &["\nX: 1", "\r\nX", "\r\nContent-Disposition: form-data; name=other"]);
    })),
    (Breaks, "a false transfer encoding", |text, random| part(text, random, |head, _, _| {
        *head += "\r\nContent-Transfer-Encoding: base64";
    })),
    (Breaks, "a false charset", |text, random| field(text, random, |head, _, _| {
        *head += "\r\nContent-Type: text/plain; charset=utf-16";
    })),
    (Breaks, "text that is not UTF-8", |text, random| field(text, random, |_, content, _| content.push('\u{E9}'))),
    (Differs, "one more line end", |text, random| part(text, random, |_, content, _| *content += "\r\n")),
];

/// Each part's headers and content.
struct Body(Vec<(String, String)>);

impl Body {
    /// Reads a body that is written as browsers write it.
    fn of(text: &str) -> Option<Self> {
        let (boundary, body) = text.split_once('\n')?;
        let body = format!("\r\n{body}");
        let parts = body.strip_suffix(&format!("\r\n--{boundary}--\r\n"))?;
        let delimiter = format!("\r\n--{boundary}\r\n");
        let parts = parts.split(&delimiter).skip(1).map(|part| {
            let (head, content) = part.split_once("\r\n\r\n")?;
            Some((head.into(), content.into()))
        });
        parts.collect::<Option<_>>().map(Self)
    }

    fn under(&self, boundary: &str) -> Option<String> {
        let mut text = format!("{boundary}\n");
        for (head, content) in &self.0 {
            if content.contains(&format!("--{boundary}")) {
                return None;
            }
            text += &format!("--{boundary}\r\n{head}\r\n\r\n{content}\r\n");
        }
        Some(format!("{text}--{boundary}--\r\n"))
    }
}

type Change = fn(&mut String, &mut String, &mut Rng);

fn part(text: &str, random: &mut Rng, change: Change) -> Option<String> {
    change_part(text, random, "", change)
}

/// Changes a part that is no file.
fn field(text: &str, random: &mut Rng, change: Change) -> Option<String> {
    change_part(text, random, "\r\nContent-Type", change)
}

/// Changes a part whose headers lack `unwanted`, unless that is empty.
fn change_part(text: &str, random: &mut Rng, unwanted: &str, change: Change) -> Option<String> {
    let mut body = Body::of(text)?;
    let parts =
        (body.0.iter_mut()).filter(|part| unwanted.is_empty() || !part.0.contains(unwanted));
    let (head, content) = random.choice(parts.collect::<Vec<_>>())?;
    change(head, content, random);
    body.under(text.split('\n').next()?)
}

/// Changes one delimiter's line, which comes with its end.
fn delimiter(text: &str, random: &mut Rng, change: fn(&str) -> String) -> Option<String> {
    let start = format!("--{}", text.split('\n').next()?);
    let lines: Vec<_> = text.split_inclusive('\n').collect();
    super::change_one(&lines, random, |line, _| {
        line.starts_with(&start).then(|| change(line))
    })
}
