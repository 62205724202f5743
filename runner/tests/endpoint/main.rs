//! `--url`, on servers that the tests start on loopback.

mod answers;
mod commands;
mod opening;
mod secrets;
mod server;

use std::{fs, path::PathBuf, process::Command};

use base64::{Engine, prelude::BASE64_STANDARD};
use serde_json::{Value, json};
use tempfile::TempDir;

const FORMPROOF: &str = env!("CARGO_BIN_EXE_formproof");
const URLENCODED: &str = "web-forms.urlencoded";
const MULTIPART: &str = "web-forms.multipart";

struct Ran {
    status: Option<i32>,
    /// Standard output, then standard error.
    text: String,
}

impl Ran {
    /// Asserts the exit status, and that the output has each of `texts`.
    #[track_caller]
    fn ends(&self, status: i32, texts: &[&str]) -> &Self {
        assert_eq!(self.status, Some(status), "{}", self.text);
        for text in texts {
            assert!(self.text.contains(text), "no {text:?} in:\n{}", self.text);
        }
        self
    }

    /// The commands shown that have `mark` in them, less their labels.
    fn commands(&self, mark: &str) -> Vec<&str> {
        let lines = self.text.lines().filter(|line| line.contains(mark));
        let labels = ["rerun ", "replay ", "request "];
        let bare = |line| {
            labels
                .iter()
                .fold(line, |l, label| str::trim_start_matches(l, label))
        };
        lines.map(|line| bare(line.trim()).trim()).collect()
    }
}

/// A case in which the field `a` has `value`.
fn field(name: &str, value: &str) -> Value {
    let body = form_urlencoded::Serializer::new(String::new())
        .append_pair("a", value)
        .finish();
    case(name, URLENCODED, json!({"body": body}), json!({"a": value}))
}

/// A case with one file, whose body is cut just after the file's bytes.
fn upload(name: &str, bytes: &[u8]) -> Value {
    let head = "--b'$x\r\nContent-Disposition: form-data; name=\"f\"; filename=\"f.bin\"\r\n\
                Content-Type: image/png\r\n\r\n";
    let pieces = [
        [head.as_bytes(), bytes].concat(),
        b"\r\n--b'$x--\r\n".into(),
    ];
    let input = json!({
        "content_type": "multipart/form-data; boundary=\"b'$x\"",
        "chunks": pieces.map(|piece| BASE64_STANDARD.encode(piece)),
    });
    let file = json!({"name": "f.bin", "type": "image/png", "body": BASE64_STANDARD.encode(bytes)});
    case(name, MULTIPART, input, json!({"f": file}))
}

fn case(name: &str, op: &str, input: Value, data: Value) -> Value {
    let expect = json!({"json": data.to_string()});
    json!({"name": name, "op": op, "about": "A point.", "input": input, "expect": expect})
}

/// A folder to work in, with cases in `my cases/t.yaml`.
struct Desk {
    folder: TempDir,
    environment: Vec<(&'static str, String)>,
}

impl Desk {
    fn new(cases: &[Value]) -> Self {
        let desk = Self {
            folder: TempDir::new().unwrap(),
            environment: Vec::new(),
        };
        fs::create_dir(desk.path("my cases")).unwrap();
        let file = json!({"cases": cases}).to_string();
        fs::write(desk.path("my cases/t.yaml"), file).unwrap();
        desk
    }

    fn with(mut self, variable: &'static str, value: &str) -> Self {
        self.environment.push((variable, value.into()));
        self
    }

    fn path(&self, file: &str) -> PathBuf {
        self.folder.path().join(file)
    }

    fn execute(&self, program: &str, arguments: &[&str]) -> Ran {
        let output = Command::new(program)
            .args(arguments)
            .current_dir(self.folder.path())
            .env("TMPDIR", self.folder.path())
            .envs(self.environment.iter().cloned())
            .output()
            .unwrap_or_else(|error| panic!("{program}: {error}"));
        Ran {
            status: output.status.code(),
            text: String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into(),
        }
    }

    /// No test rests on the machine's speed, unless it sets a time of its own.
    fn patiently(&self, start: &[&str], flags: &[&str]) -> Ran {
        let times = [["--timeout", "2m"], ["--start-timeout", "2m"]];
        let times = times.iter().filter(|[flag, _]| !flags.contains(flag));
        let times: Vec<_> = times.flatten().copied().collect();
        self.execute(FORMPROOF, &[start, &times, flags].concat())
    }

    fn run(&self, url: &str, flags: &[&str]) -> Ran {
        let start = ["run", "--cases", "my cases", "--json", "r.json"];
        self.patiently(&[&start[..], &["--url", url]].concat(), flags)
    }

    fn fuzz(&self, url: &str, flags: &[&str]) -> Ran {
        self.patiently(&["fuzz", "--url", url], flags)
    }

    fn shell(&self, line: &str) -> Ran {
        self.execute("sh", &["-c", line])
    }

    fn results(&self) -> Value {
        serde_json::from_slice(&fs::read(self.path("r.json")).unwrap()).unwrap()
    }

    /// The outcome of each case of the last run.
    fn outcomes(&self) -> String {
        let results = self.results();
        let cases = results["cases"].as_array().unwrap().iter();
        let outcomes = cases.map(|case| case["outcome"].as_str().unwrap());
        outcomes.collect::<Vec<_>>().join(" ")
    }
}
